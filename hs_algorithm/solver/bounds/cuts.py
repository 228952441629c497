"""Further rows that every whole selection keeps, but that fractions of parcels break.

A target that takes 3.2 parcels takes 4. Mixed-integer rounding makes that step for any row that must hold.
"""

from __future__ import annotations

import numpy as np

from ..clock import Clock
from ..model.limits import ROUNDING
from ..model.model import Model
from ..model.sparse import Sparse
from .program import Point, Program
from .simplex import carried_over
from .solvers import SIMPLEX_ROWS, solver_for

MOST_CELLS = 1_500_000  # columns x rows; with more, cuts take longer than the search
ROUNDS = 12  # later ones add little
SLACK = 1e-3  # a cut that the fractions keep by more than this is dropped
STEPS, STEP_ROUNDS = 50, 6  # where the primal-dual steps must find the fractions
LEAST_DEPTH = 0.005  # the distance by which a cut must put the fractions out of bounds
LEAST_REMAINDER = 0.01  # rounding up a need that is nearly whole gives rows too steep to trust
FRACTIONAL = 0.01  # a share further than this from 0 and 1
MOST_DIVISORS = 8  # the largest entries of fractional parcels; small ones seldom give a deep cut
SAFETY = 1e-10  # relative: what a cut gives away to rounding


def strengthened(model: Model, program: Program, clock: Clock, point: Point) -> tuple[Program, Point]:
    """The program with the cuts that matter at its optimum, and a point to go on from."""
    if (model.by_presence and model.is_covering) or len(program) * len(program.need) > MOST_CELLS:
        return program, point
    if model.credit.is_partial and len(program) == len(model) and len(program.need) <= SIMPLEX_ROWS:
        program, point = _with_lacks(program, point)
    hard = np.flatnonzero(program.ceiling[: program.rows] == np.inf)
    if not len(hard):
        return program, point
    rows, needs = program.matrix[:, hard].T, program.need[hard] - ROUNDING * len(program)
    cuts, cut_needs, stronger = np.zeros((0, len(program))), np.zeros(0), program
    room = SIMPLEX_ROWS - len(program.need) if len(program.need) <= SIMPLEX_ROWS else program.rows
    for _ in range(ROUNDS):
        solver = solver_for(model, stronger, clock)
        for _ in range(1 if solver.is_exact else STEP_ROUNDS):
            point = solver.advance(point, STEPS)
        x, binds = point.x[0], cuts @ point.x[0] < cut_needs + SLACK
        is_tight = rows @ x - needs < np.abs(rows).max(axis=1)
        found = [_deepest_cut(row, need, x, len(model)) for row, need in zip(rows[is_tight], needs[is_tight])]
        found = sorted((cut for cut in found if cut[0] > LEAST_DEPTH), key=lambda cut: -cut[0])
        found = found[: room - int(binds.sum())]
        if not found:
            break
        cuts = np.vstack([cuts[binds], *(cut[1] for cut in found)])
        cut_needs = np.append(cut_needs[binds], [cut[2] for cut in found])
        stronger = program.with_sides(Sparse.from_dense(cuts.T), cut_needs)
        point = carried_over(point, stronger, np.flatnonzero(np.append(np.ones(program.rows, bool), binds)))
    return stronger, point


def _with_lacks(program: Program, point: Point) -> tuple[Program, Point]:
    """The same relaxation with a column for each shortfall, so that its row must hold and can be rounded."""
    rewarded = np.flatnonzero(program.penalty < np.inf)
    lacks = np.maximum(1 - program.shares.column_sums(point.x[0]), 0)[rewarded]
    widened = program.with_columns(rewarded, -program.penalty[rewarded])
    return widened, Point(np.append(point.x, lacks)[None], point.duals, np.zeros((1, 0)))


def _deepest_cut(
    row: np.ndarray, need: float, x: np.ndarray, parcels: int
) -> tuple[float, np.ndarray, float]:
    """Of the roundings of `row . x >= need`, the one that x breaks most: its depth, row and need.

    A rounding counts the parcels that are mostly taken as losses from having them all, and divides by a
    fractional parcel's entry. Counting none so, and dividing by the largest, gives the fewest parcels needed.
    """
    columns = np.flatnonzero(row)
    entries, x, is_whole = row[columns], x[columns], columns < parcels
    sizes = np.abs(entries[is_whole & (x > FRACTIONAL) & (x < 1 - FRACTIONAL)])
    if not len(sizes):
        return 0.0, row, need
    divisors = np.append(np.sort(sizes)[-MOST_DIVISORS:], np.abs(entries[is_whole]).max())
    divisors = np.outer(divisors, [1, 1 / 2, 1 / 4]).ravel()
    # Tries x entries: with no parcel counted as a loss, with the taken ones, and with the mostly taken.
    is_loss = (np.array([x > 2, x > 1 - FRACTIONAL, x > 0.5]) & is_whole).repeat(len(divisors), axis=0)
    divisors = np.tile(divisors, 3)
    scaled_need = (need - is_loss @ entries) / divisors
    remainder = scaled_need % 1
    scaled = np.where(is_loss, -entries, entries) / divisors[:, None]
    step = np.maximum(remainder, LEAST_REMAINDER)[:, None]
    rounded = np.floor(scaled) + np.minimum(scaled % 1 / step, 1)
    rounded[:, ~is_whole] = np.maximum(scaled[:, ~is_whole], 0) / step
    cut = np.where(is_loss, -rounded, rounded)
    cut_need = np.ceil(scaled_need) + (cut * is_loss).sum(axis=1)
    depth = (cut_need - cut @ x) / np.maximum(np.linalg.norm(cut, axis=1), 1)
    best = np.where(remainder >= LEAST_REMAINDER, depth, -np.inf).argmax()
    if remainder[best] < LEAST_REMAINDER:
        return 0.0, row, need
    whole_row, size = np.zeros(len(row)), max(abs(cut_need[best]), np.abs(cut[best]).max(), 1)
    whole_row[columns] = cut[best] / size
    return depth[best], whole_row, cut_need[best] / size - SAFETY * (1 + np.abs(whole_row).sum())
