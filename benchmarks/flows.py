"""A limit on patches as HiGHS can take it: one commodity flows from a root in each patch to its parcels."""

from __future__ import annotations

import highspy
import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from hs_algorithm import Problem


def _contacts(problem: Problem) -> sparse.csr_matrix:
    given, count = problem.boundaries, len(problem.parcels)
    if given is None:
        raise ValueError("The problem has no boundaries.")
    positions, touch = problem.positions(given.parcels), (given.lengths > 0) & (given.first != given.second)
    ends = positions[given.first[touch]], positions[given.second[touch]]
    one_way = sparse.csr_matrix((np.ones(len(ends[0])), ends), (count, count))
    return one_way + one_way.T


def patches_of(problem: Problem, selected: np.ndarray) -> np.ndarray:
    """The patch of each parcel of a mask, counted apart from the solver."""
    return connected_components(_contacts(problem)[selected][:, selected], directed=False)[1]


def add_flows(highs: highspy.Highs, problem: Problem) -> None:
    """The program's first variables are the parcels. Each locked-in patch is one node."""
    if problem.max_patches is None or problem.max_new_patches is not None or problem.min_patch_size:
        raise ValueError("Of the patch rules, only the limit on all patches has a flow formulation here.")
    is_locked, free = problem.is_locked_in, np.flatnonzero(~problem.is_locked_in)
    node = np.empty(len(is_locked), int)
    node[free], node[is_locked] = np.arange(len(free)), len(free) + patches_of(problem, is_locked)
    nodes, first_new = node.max() + 1, highs.getNumCol()
    is_reserve = np.arange(nodes) >= len(free)
    tails, heads = np.unique(node[np.array(_contacts(problem).nonzero())], axis=1)
    tails, heads = tails[tails != heads], heads[tails != heads]

    # Where nothing but the link is asked for, only the reserves draw on the flow, which is much tighter.
    only_links = problem.objective == "min_set" and not problem.target.any()
    draws = is_reserve if only_links else np.ones(nodes, bool)
    most = min(draws.sum(), problem.limits_left()[0] + is_reserve.sum())
    can_be_root = np.arange(nodes) == nodes - 1 if is_reserve.any() and problem.max_patches == 1 else draws
    upper = np.concatenate([can_be_root, np.full(nodes + len(tails), most)])
    highs.addVars(len(upper), np.zeros(len(upper)), upper)
    highs.changeColsIntegrality(nodes, first_new + np.arange(nodes), np.ones(nodes, np.uint8))

    variables = sparse.identity(highs.getNumCol(), format="csr")
    taken = variables[np.unique(node, return_index=True)[1]]
    root, spring, flow = (
        variables[first_new:][part] for part in np.split(np.arange(len(upper)), [nodes, 2 * nodes])
    )
    inflow, outflow = (sparse.identity(nodes, format="csr")[ends].T @ flow for ends in (heads, tails))
    for rows, least, at_most in (
        (spring + inflow - outflow - sparse.diags(1.0 * draws) @ taken, 0, 0),
        (spring - most * root, -np.inf, 0),
        (root - taken, -np.inf, 0),
        (inflow - (most - 1) * (taken - root), -np.inf, 0),
        (root.sum(axis=0), 0, problem.max_patches),
    ):
        rows = sparse.csr_matrix(rows)
        sides = np.full((rows.shape[0], 2), [least, at_most], float).T.copy()
        highs.addRows(rows.shape[0], *sides, rows.nnz, rows.indptr[:-1], rows.indices, rows.data)
