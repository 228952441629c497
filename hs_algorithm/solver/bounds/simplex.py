"""The exact optimum of a relaxation with few rows, by the dual simplex method, for a batch of cases at once.

Each row gets two more columns, for its shortfall and its surplus, priced at the two ends of its dual's
range. Every column then has two finite ends, so any basis is a valid start, and a branch resumes from its
parent's. Only the duals are used for proof, through the certificate, so rounding here can't mislead.
"""

from __future__ import annotations

from contextlib import suppress

import numpy as np

from ..clock import Clock
from .program import Point, Program

STEEP = 1e6  # times the largest gain: the price of breaking a row that must hold
PERTURBATION = 1e-10  # relative; keeps equal gains from tying, which would make the steps cycle
FEASIBLE = 1e-10  # a basic column this near its range is within it
LEAST_PIVOT = 1e-9
PIVOTS_PER_ROW = 20  # at most; a few are usual


def carried_over(point: Point, program: Program, kept: np.ndarray) -> Point:
    """The point in a program whose rows are those `kept` of the point's own, and then new ones."""
    old, new, columns = point.duals.shape[1], len(program.need), len(program)
    pairs = len(program.pairs)
    place = np.full(old, -1)
    place[kept], place[old - pairs :] = np.arange(len(kept)), np.arange(program.rows, new)
    duals = np.zeros((1, new))
    duals[0, place[place >= 0]] = point.duals[0, place >= 0]
    renumbered = np.concatenate(
        [np.arange(columns), *(np.where(place < 0, -1, first + place) for first in (columns, columns + new))]
    )
    basic = renumbered[point.basis[0, :old].astype(np.intp)]
    basic = np.append(basic[basic >= 0], columns + new + np.arange(len(kept), program.rows))
    if len(basic) == new and point.basis.size:
        slacks = np.vstack([np.eye(new), -np.eye(new)])
        matrix = np.where(
            basic[:, None] < columns, program.matrix[basic % columns], slacks[np.maximum(basic - columns, 0)]
        )
        with suppress(np.linalg.LinAlgError):
            return Point(point.x, duals, np.append(basic, np.linalg.inv(matrix.T))[None])
    return Point(point.x, duals, np.zeros((1, 0)))


class Simplex:
    """A point's `basis` holds the basic columns' numbers, then the inverse of their matrix."""

    is_exact = True

    def __init__(self, program: Program, clock: Clock) -> None:
        self._program, self._clock = program, clock
        rows = len(program.need)
        self._matrix = np.vstack([program.matrix, np.eye(rows), -np.eye(rows)])
        self._reach = np.tile(np.abs(program.matrix).sum(axis=0) + np.abs(program.need) + 1, 2)
        sizes = np.concatenate([np.abs(program.gain), program.ceiling[program.ceiling < np.inf]])
        self._steep = STEEP * (sizes.max() or 1.0)
        typical = np.median(sizes[sizes > 0]) if sizes.any() else 1.0
        self._jitter = PERTURBATION * (1 + np.random.default_rng(0).random(len(self._matrix)))
        self._typical = typical

    def advance(
        self,
        point: Point,
        steps: int,
        low: np.ndarray | float = 0.0,
        high: np.ndarray | float = 1.0,
        ceiling: np.ndarray | None = None,
    ) -> Point:
        program = self._program
        (cases, columns), rows = point.x.shape, len(program.need)
        ceiling = program.ceiling if ceiling is None else ceiling
        if point.basis.shape[1]:
            basic = point.basis[:, :rows].astype(np.intp)
            inverse = point.basis[:, rows:].reshape(cases, rows, rows).copy()
        else:  # every row's surplus
            basic = np.tile(np.arange(columns + rows, columns + 2 * rows), (cases, 1))
            inverse = np.tile(-np.eye(rows), (cases, 1, 1))
        # Deep in a tree most columns are decided in every case of the batch, and can be left out.
        x, high = (np.array(np.broadcast_to(end, point.x.shape), float) for end in (low, high))
        is_live = np.append((x < high).any(axis=0), np.ones(2 * rows, bool))
        is_live[basic] = True
        live, own = np.flatnonzero(is_live), np.flatnonzero(is_live[:columns])
        gain, least, most = np.zeros((3, cases, len(live)))
        gain[:, : len(own)], least[:, : len(own)], most[:, : len(own)] = (
            program.gain[own],
            x[:, own],
            high[:, own],
        )
        gain[:, len(own) : -rows], gain[:, -rows:] = -np.minimum(ceiling, self._steep), program.floor
        gain -= self._jitter[live] * (np.abs(gain) + self._typical)
        most[:, len(own) :] = self._reach
        x[:, own] = 0
        basic = live.searchsorted(basic)
        solved, duals = self._solve(
            self._matrix[live], program.need - x @ program.matrix, gain, least, most, basic, inverse
        )
        x[:, own] = np.clip(solved, least, most)[:, : len(own)]
        return Point(
            x,
            np.clip(np.nan_to_num(duals), program.floor, np.minimum(ceiling, self._steep)),
            np.hstack([live[basic], inverse.reshape(cases, -1)]),
        )

    def values(self, point: Point) -> np.ndarray:
        """What each case is worth, less the offset, with a row that must hold broken at a steep price."""
        program = self._program
        lack = program.need - point.x @ program.matrix
        price = np.where(lack > FEASIBLE, np.minimum(program.ceiling, self._steep), program.floor)
        return point.x @ program.gain - (price * lack).sum(axis=1)

    def _solve(
        self,
        matrix: np.ndarray,
        need: np.ndarray,
        gain: np.ndarray,
        least: np.ndarray,
        most: np.ndarray,
        basic: np.ndarray,
        inverse: np.ndarray,
    ) -> tuple[np.ndarray, np.ndarray]:
        """Pivots `basic` and `inverse` in place. A case drops out of the batch once it is solved."""
        all_x, all_duals = np.empty(gain.shape), np.empty(basic.shape)
        cases, all_basic, all_inverse = np.arange(len(gain)), basic, inverse
        for pivots_left in range(PIVOTS_PER_ROW * need.shape[1], -1, -1):
            self._clock.check()
            case = np.arange(len(cases))[:, None]
            duals = -(gain[case, basic][:, None] @ inverse)[:, 0]
            margin = duals @ matrix.T
            margin += gain
            x = np.where(margin > 0, most, least)
            x[case, basic] = margin[case, basic] = 0
            x_basic = (inverse @ (need - x @ matrix)[:, :, None])[:, :, 0]
            excess = x_basic - np.clip(x_basic, least[case, basic], most[case, basic])
            is_open = (np.abs(excess).max(axis=1) > FEASIBLE) & (pivots_left > 0)
            if not is_open.all():
                x[case, basic] = x_basic
                done = cases[~is_open]
                all_x[done], all_duals[done] = x[~is_open], duals[~is_open]
                all_basic[done], all_inverse[done] = basic[~is_open], inverse[~is_open]
                if not is_open.any():
                    break
                cases, need, gain, least, most, basic, inverse, margin, excess = (
                    array[is_open]
                    for array in (cases, need, gain, least, most, basic, inverse, margin, excess)
                )
            self._pivot(matrix, basic, inverse, margin, excess, most - least)
        return all_x, all_duals

    def _pivot(
        self,
        matrix: np.ndarray,
        basic: np.ndarray,
        inverse: np.ndarray,
        margin: np.ndarray,
        excess: np.ndarray,
        span: np.ndarray,
    ) -> None:
        """The column that is most steeply out of range leaves. The one that enters is where, in the order
        in which the margins change sign, moving columns to their other end has made up its excess.
        """
        case = np.arange(len(basic))
        slot = (excess**2 / np.einsum("cij,cij->ci", inverse, inverse)).argmax(axis=1)
        leaving, excess = inverse[case, slot], excess[case, slot]
        slope = (leaving * np.sign(excess)[:, None]) @ matrix.T
        relief = np.abs(slope) * span
        can_enter = (slope * margin < 0) & (relief > LEAST_PIVOT * span) & (span > 0)
        turns_at = np.divide(-margin, slope, out=np.full(slope.shape, np.inf), where=can_enter)
        order = turns_at.argsort(axis=1)
        passed = (relief[case[:, None], order].cumsum(axis=1) < np.abs(excess)[:, None] - FEASIBLE).sum(
            axis=1
        )
        candidates = can_enter.sum(axis=1)
        entering = order[case, np.minimum(passed, candidates - 1)]
        entering = np.where(candidates > 0, entering, basic[case, slot])  # only rounding leaves none

        column = (inverse @ matrix[entering][:, :, None])[:, :, 0]
        leaving /= column[case, slot][:, None]
        inverse -= column[:, :, None] * leaving[:, None]
        inverse[case, slot], basic[case, slot] = leaving, entering
