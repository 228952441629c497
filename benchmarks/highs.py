"""The rival: the textbook integer program, solved by HiGHS on one thread.

It is written from a Problem's own arrays and shares nothing with the solver's model, so it checks that too.
"""

from __future__ import annotations

import math
import time
from typing import Any, NamedTuple

import highspy
import numpy as np
from scipy import sparse

from hs_algorithm import Problem, Selection, evaluate

from .flows import add_flows, patches_of

MOST_WAITING = 3  # times a limit in processor seconds: HiGHS does not ask whether to stop in every phase
LARGE_COST = 1e6  # HiGHS itself warns above this
USUAL_COST = 1e4  # what larger ones are scaled to
ROW_SIZE = 100  # what a target of amounts is scaled to, since HiGHS's tolerances are absolute
ROUNDING = 1e-9  # relative: what a recount may differ by


class Answer(NamedTuple):
    """Values are recounted from the parcels. With a preference, they are the boundary or the changes."""

    best: Selection | None  # None if it found none that keeps the rules
    bound: float
    proven: bool
    seconds: float
    seconds_to_gap: float | None  # None if it never proved the gap that was asked for
    gains: list[tuple[float, float]]  # the time and value of each better selection

    @property
    def value(self) -> float | None:
        return self.value_at(math.inf)

    def value_at(self, seconds: float) -> float | None:
        return next((value for time, value in reversed(self.gains) if time <= seconds), None)


def measure_of(problem: Problem, selection: Selection) -> float:
    """What the problem optimises last: the boundary or the changes if it has a preference."""
    return getattr(selection, {None: "value", "compact": "boundary", "previous": "changes"}[problem.prefer])


def has_boundary_term(problem: Problem) -> bool:
    return bool(problem.boundary_weight) or problem.prefer == "compact"


def is_maximised(problem: Problem) -> bool:
    return problem.objective == "max_cover" and problem.prefer is None


def solve_with_highs(
    problem: Problem,
    time_limit: float,
    gap: float = 0.0,
    at_least: float = 0.0,
    reference: Selection | None = None,
    by_processor: bool = False,
    by_outline: bool = False,
) -> Answer:
    """Ends at a proof, at the time limit, or once it has proven the `gap` and run for `at_least` seconds.

    reference: what a preference measures its allowance from. Without one, HiGHS first finds its own.
    by_processor: count the time limit in processor seconds.
    by_outline: state the boundary with a variable for each parcel, and not for each pair of neighbours.
    Building the program is not timed, just as building a Problem is not.
    """
    worst = None
    if problem.prefer is not None:
        reference = reference or solve_with_highs(problem.replace(prefer=None, allowance=0), time_limit).best
        if reference is None:
            raise ValueError("HiGHS found no selection to measure the allowance from.")
        worst = _worst_allowed(problem, reference)
    program = _Program(problem, worst, by_outline)
    if reference is not None and problem.prefer == "compact" and problem.objective != "min_set":
        program.keep_the_land(reference)
    highs, unit = program.for_highs()
    if problem.has_patch_rules:
        add_flows(highs, problem)
    highs.setOptionValue("time_limit", float(time_limit) * (MOST_WAITING if by_processor else 1))
    if by_processor:
        ends = time.process_time() + time_limit
        highs.cbMipInterrupt.subscribe(lambda event: event.interrupt(time.process_time() > ends))
    found: list[tuple[float, np.ndarray]] = []
    within_gap: list[float] = []

    def keep(seconds: float, solution: Any) -> None:
        found.append((seconds, np.asarray(solution)[: len(problem.parcels)] > 0.5))

    def watch(event: Any) -> None:
        if event.data_out.mip_gap <= gap:
            within_gap.append(time.perf_counter() - started)
            event.interrupt(within_gap[-1] >= at_least)

    highs.cbMipImprovingSolution.subscribe(
        lambda event: keep(time.perf_counter() - started, event.data_out.mip_solution)
    )
    if gap:
        highs.cbMipInterrupt.subscribe(watch)
    started: float = time.perf_counter()
    highs.run()
    seconds, info = time.perf_counter() - started, highs.getInfo()
    if highs.getSolution().value_valid:
        keep(seconds, highs.getSolution().col_value)
    is_optimal = highs.getModelStatus() == highspy.HighsModelStatus.kOptimal
    if is_optimal or info.mip_gap <= gap:
        within_gap.append(seconds)
    best, gains = _recount(problem, found, worst)
    proven = is_optimal and _keeps_rules(problem, found[-1][1], worst)
    return Answer(best, unit * info.mip_dual_bound, proven, seconds, min(within_gap, default=None), gains)


def _worst_allowed(problem: Problem, reference: Selection) -> float:
    sign = 1 if problem.objective == "max_cover" else -1
    origin = reference.value
    if problem.prefer == "previous":
        previous = evaluate(problem, problem.previous or ())
        new = problem.mask(previous.parcels) & (problem.locked_in_counts | ~problem.is_locked_in)
        limits = (new.sum(), problem.max_parcels), (problem.cost[new].sum(), problem.budget)
        if problem.objective == "min_set" or any(most and used >= 0.95 * most for used, most in limits):
            origin = sign * min(sign * origin, sign * previous.value)
    locked = evaluate(problem, problem.labels(problem.is_locked_in))
    return origin - sign * (problem.allowance * abs(origin - locked.value) + ROUNDING * abs(origin))


def _recount(
    problem: Problem, found: list[tuple[float, np.ndarray]], worst: float | None
) -> tuple[Selection | None, list[tuple[float, float]]]:
    """HiGHS's tolerance can leave a target just short. Such a selection does not count."""
    best, sign = None, 1 if is_maximised(problem) else -1
    gains: list[tuple[float, float]] = []
    for seconds, selected in found:
        selection = evaluate(problem, problem.labels(selected))
        value = measure_of(problem, selection)
        if (not gains or sign * value > sign * gains[-1][1]) and _keeps_rules(problem, selected, worst):
            best = selection
            gains.append((seconds, value))
    return best, gains


def _keeps_rules(problem: Problem, selected: np.ndarray, worst: float | None) -> bool:
    selection, bought = evaluate(problem, problem.labels(selected)), selected & ~problem.is_locked_in
    parcels, money = problem.limits_left()
    kept = [bought.sum() <= parcels, math.fsum(problem.cost[bought]) <= money]
    for quota in problem.quotas:
        least, most = quota.sides
        kept.append(least <= math.fsum(quota.amounts.get(each, 0) for each in selection.parcels) <= most)
    if problem.objective == "min_set":
        kept.append(selection.species_covered == problem.covered(problem.available).sum())
    if problem.max_patches is not None:
        kept.append(len(set(patches_of(problem, selected))) <= problem.max_patches)
    if worst is not None:
        kept.append(
            selection.value >= worst if problem.objective == "max_cover" else selection.value <= worst
        )
    return all(kept)


class _Program:
    """The variables are the parcels, the credit of each species, and those of the boundary."""

    def __init__(self, problem: Problem, worst: float | None, by_outline: bool) -> None:
        self._problem, self._parcels = problem, len(problem.parcels)
        is_reachable = problem.covered(problem.available)
        is_linear = problem.objective in ("min_shortfall", "min_largest_shortfall")
        self._species = np.flatnonzero(problem.is_found & (problem.target > 0) if is_linear else is_reachable)
        self._first_pair = self._parcels + len(self._species)
        self._rows: list[tuple[Any, np.ndarray, np.ndarray]] = []
        boundary = self._add_boundary(by_outline)
        self._add_targets()
        self._add_limits()
        self._terms, self._offset = self._value(boundary)
        if worst is not None:
            side = "lower" if problem.objective == "max_cover" else "upper"
            self._add_row(self._terms, **{side: worst - self._offset})
            self._terms, self._offset = (boundary, 0.0) if problem.prefer == "compact" else self._changes()

    def keep_the_land(self, reference: Selection) -> None:
        problem = self._problem
        by_count = problem.max_parcels is not None
        land = (1.0 if by_count else problem.area) * ~problem.is_locked_in
        part = 1 if by_count else 0.99 * (1 - problem.allowance)
        self._add_row(land, lower=part * land[problem.mask(reference.parcels)].sum())

    def for_highs(self) -> tuple[highspy.Highs, float]:
        """The program, and the unit of its objective."""
        problem, highs = self._problem, highspy.Highs()
        for option, value in {"output_flag": False, "threads": 1, "mip_rel_gap": 0.0}.items():
            highs.setOptionValue(option, value)
        lower, upper, every = np.zeros(self._width), np.ones(self._width), np.arange(self._width)
        lower[: self._parcels], upper[: self._parcels] = problem.is_locked_in, ~problem.is_locked_out
        highs.addVars(self._width, lower, upper)
        unit = _unit(self._terms)
        highs.changeColsCost(self._width, every, self._terms / unit)
        highs.changeObjectiveOffset(self._offset / unit)
        if is_maximised(problem):
            highs.changeObjectiveSense(highspy.ObjSense.kMaximize)
        is_whole = every < self._parcels
        if problem.objective == "max_cover":
            # A species that one occurrence covers needs no whole variable, and HiGHS is the faster without.
            by_presence = (problem.unit == "parcels") & (problem.target == 1)
            is_whole[self._parcels : self._first_pair] = ~by_presence[self._species]
        highs.changeColsIntegrality(self._width, every, is_whole.astype(np.uint8))
        for rows, least, most in self._rows:
            highs.addRows(len(least), least, most, rows.nnz, rows.indptr[:-1], rows.indices, rows.data)
        return highs, unit

    def _add_boundary(self, by_outline: bool) -> np.ndarray:
        """In either of prioritizr's two formulations. Returns its terms."""
        problem, given = self._problem, self._problem.boundaries
        if given is None or not has_boundary_term(problem):
            self._width = self._first_pair
            return np.zeros(self._width)
        positions = problem.positions(given.parcels)
        first, second, lengths = positions[given.first], positions[given.second], given.lengths
        is_edge = first == second
        own = problem.edge_factor * np.bincount(first[is_edge], lengths[is_edge], self._parcels)
        first, second, lengths = first[~is_edge], second[~is_edge], lengths[~is_edge]
        add = self._add_outlines if by_outline else self._add_pairs
        of_parcels, further = add(first, second, lengths, given.directed)
        return np.concatenate([own + of_parcels, np.zeros(len(self._species)), further])

    def _add_pairs(
        self, first: np.ndarray, second: np.ndarray, lengths: np.ndarray, directed: bool
    ) -> tuple[np.ndarray, np.ndarray]:
        """A pair's variable is 1 when only its first parcel is selected."""
        self._width = self._first_pair + len(lengths)
        variables = sparse.identity(self._width, format="csr")
        self._add_rows(variables[self._first_pair :] - variables[first] + variables[second], lower=0.0)
        if directed:
            return np.zeros(self._parcels), lengths
        # |a - b| = 2 max(a - b, 0) - a + b
        return np.bincount(second, lengths, self._parcels) - np.bincount(
            first, lengths, self._parcels
        ), 2 * lengths

    def _add_outlines(
        self, first: np.ndarray, second: np.ndarray, lengths: np.ndarray, directed: bool
    ) -> tuple[np.ndarray, np.ndarray]:
        """A selected parcel's variable is the part of its outline that it shares with selected neighbours."""
        count = self._parcels
        shared = sparse.csr_matrix((lengths, (first, second)), (count, count))
        shared = shared if directed else shared + shared.T
        outline = shared @ np.ones(count)
        self._width = self._first_pair + count
        variables = sparse.identity(self._width, format="csr")
        taken, inside = variables[:count], variables[self._first_pair :]
        self._add_rows(taken - inside, lower=0.0)
        self._add_rows(
            sparse.diags(1 / np.where(outline > 0, outline, 1)) @ shared @ taken - inside, lower=0.0
        )
        return outline, -outline

    def _add_targets(self) -> None:
        problem, holdings = self._problem, self._problem.holdings
        amounts = np.minimum(holdings.entries(), problem.target[holdings.columns])
        held = sparse.csr_matrix(
            (amounts, holdings.columns, holdings.starts), (self._parcels, holdings.width)
        )
        species = self._species[problem.target[self._species] > 0]
        target = problem.target[species]
        scale = np.where(problem.unit[species] == "parcels", 1.0, ROW_SIZE / target)
        rows = (sparse.diags(scale) @ held.T.tocsr()[species]).tocsr()
        if problem.objective == "min_set":
            self._add_rows(rows, lower=scale * target)
        elif problem.objective == "min_largest_shortfall":  # the first credit serves every species
            lowered = np.minimum(target, problem.available[species]) * (problem.weight[species] > 0)
            self._add_rows(sparse.hstack([rows, -(scale * lowered)[:, None]]), lower=0.0)
        else:
            credit = sparse.diags(problem.target[self._species]).tocsr()[self._species.searchsorted(species)]
            self._add_rows(sparse.hstack([rows, -sparse.diags(scale) @ credit]), lower=0.0)

    def _add_limits(self) -> None:
        problem = self._problem
        for usage, limit in (np.ones(self._parcels), problem.max_parcels), (problem.cost, problem.budget):
            if limit is not None:
                self._add_row(usage * (problem.locked_in_counts | ~problem.is_locked_in), upper=limit)
        for quota in problem.quotas:
            amounts = np.array([quota.amounts.get(parcel, 0.0) for parcel in problem.parcels])
            self._add_row(amounts, *quota.sides)

    def _value(self, boundary: np.ndarray) -> tuple[np.ndarray, float]:
        """The terms and the constant of a selection's value."""
        problem, terms = self._problem, self._problem.boundary_weight * boundary
        credits, weights = slice(self._parcels, self._first_pair), problem.weight[self._species]
        if problem.objective == "min_set":
            terms[: self._parcels] += problem.cost
            return terms, 0.0
        if problem.objective == "min_largest_shortfall":
            terms[self._parcels] = -1
            return terms, 1.0
        terms[credits] = -weights
        return (-terms, 0.0) if problem.objective == "max_cover" else (terms, float(weights.sum()))

    def _changes(self) -> tuple[np.ndarray, float]:
        terms, is_previous = np.zeros(self._width), np.asarray(self._problem.is_previous)
        terms[: self._parcels] = np.where(is_previous, -1, 1)
        return terms, float(is_previous.sum())

    def _add_row(self, terms: np.ndarray, lower: float = -math.inf, upper: float = math.inf) -> None:
        unit = _unit(terms)
        self._add_rows(terms[None] / unit, lower / unit, upper / unit)

    def _add_rows(self, rows: Any, lower: Any = -math.inf, upper: Any = math.inf) -> None:
        count = rows.shape[0]
        self._rows.append((sparse.csr_matrix(rows), np.full(count, lower), np.full(count, upper)))


def _unit(terms: np.ndarray) -> float:
    """HiGHS stalls on costs in the millions. Dividing by a power of two loses no digit."""
    largest = np.abs(terms).max()
    return 2.0 ** math.ceil(math.log2(largest / USUAL_COST)) if largest > LARGE_COST else 1.0
