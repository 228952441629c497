"""The rival for zones: the textbook integer program, with a table of zones x zones for each pair."""

from __future__ import annotations

import math
import time

import highspy
import numpy as np
from scipy import sparse

from hs_algorithm import Problem, evaluate
from hs_algorithm.solver.problem.rules import Limit

from .highs import ROW_SIZE, USUAL_COST, Answer


def zone_with_highs(problem: Problem, time_limit: float) -> Answer:
    """For the least cost, with no outer edges. An answer that is short of a target does not count."""
    zoning, contacts = problem.zoning, problem.contacts
    if zoning is None or contacts is None:
        raise ValueError("The problem needs zones and boundaries.")
    zones, parcels = zoning.allowed.shape
    pairs = len(contacts) if problem.boundary_weight else 0
    tables = np.outer(zoning.multipliers, problem.boundary_weight * contacts.price[:pairs])
    costs = np.append(zoning.cost, tables)
    unit = costs.max() / USUAL_COST

    highs = highspy.Highs()
    for option, value in {"output_flag": False, "threads": 1, "mip_rel_gap": 0.0}.items():
        highs.setOptionValue(option, value)
    highs.setOptionValue("time_limit", float(time_limit))
    highs.addVars(len(costs), np.zeros(len(costs)), np.append(zoning.allowed, np.ones(tables.size)))
    highs.changeColsCost(len(costs), np.arange(len(costs)), costs / unit)
    highs.changeColsIntegrality(len(zoning), np.arange(len(zoning)), np.ones(len(zoning), np.uint8))

    def add(rows: sparse.spmatrix, least: float, most: float) -> None:
        rows, sides = sparse.csr_matrix(rows), np.ones(rows.shape[0])
        highs.addRows(
            len(sides), least * sides, most * sides, rows.nnz, rows.indptr[:-1], rows.indices, rows.data
        )

    add(sparse.kron(np.ones((1, zones)), sparse.eye(parcels)), 1, 1)
    amounts = problem.holdings
    held = sparse.csr_matrix(
        (amounts.entries(), amounts.columns, amounts.starts), (len(amounts), amounts.width)
    )
    has_target = problem.target > 0
    add(sparse.diags(ROW_SIZE / problem.target[has_target]) @ held[:, has_target].T, ROW_SIZE, math.inf)
    limits = [rule for rule in problem.rules if isinstance(rule, Limit)]
    for limit in limits:
        scale = ROW_SIZE / (abs(limit.lower if math.isfinite(limit.lower) else limit.upper) or ROW_SIZE)
        add(np.bincount(limit.parcels, scale * limit.amounts)[None], scale * limit.lower, scale * limit.upper)
    each, every = sparse.eye(zones), np.ones((1, zones))
    for end, sums in (contacts.first, sparse.kron(each, every)), (contacts.second, sparse.kron(every, each)):
        if pairs:
            shares = sparse.kron(each, sparse.eye(parcels, format="csr")[end])
            add(sparse.hstack([-shares, sparse.kron(sums, sparse.eye(pairs))]), 0, 0)

    found = []
    highs.cbMipImprovingSolution.subscribe(
        lambda event: found.append(
            (time.perf_counter(), np.array(event.data_out.mip_solution[: len(zoning)]) > 0.5)
        )
    )
    started = time.perf_counter()
    highs.run()
    seconds = time.perf_counter() - started
    if highs.getSolution().value_valid:
        found.append((started + seconds, np.array(highs.getSolution().col_value[: len(zoning)]) > 0.5))
    best, gains = None, []
    for moment, taken in found:
        keeps_limits = all(limit.lower <= limit.used(taken) <= limit.upper for limit in limits)
        if keeps_limits and not problem.lacking(problem.held(taken)).any():
            best = evaluate(problem, zoning.zones(taken))
            gains.append((moment - started, best.value))
    is_proven = highs.getModelStatus() == highspy.HighsModelStatus.kOptimal
    return Answer(best, unit * highs.getInfo().mip_dual_bound, is_proven, seconds, None, gains)
