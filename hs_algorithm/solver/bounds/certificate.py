"""The Lagrangian bound: the only source of proof.

Give each row a dual between 0 and its penalty, and each pair one within plus or minus its price. No
selection is then worth more than `offset - duals . need` plus the margins that are above zero. That holds
for any duals, so a poor choice of them can weaken a bound but never falsify it.
"""

from __future__ import annotations

import numpy as np

from .program import Program

SAFETY = 2e-12  # relative to the terms summed; covers their rounding, and the leeway in FULL


def certify(
    program: Program,
    duals: np.ndarray,
    margin: np.ndarray,
    taken: np.ndarray | None = None,
    allowed: np.ndarray | None = None,
) -> tuple[np.ndarray, np.ndarray]:
    """The bound for each of a batch of cases, and each column's margin in it.

    duals: cases x duals. margin: `program.margins(duals)`.
    taken, allowed: cases x columns, what is decided; by default nothing is.
    Taking a parcel whose margin is negative, or refusing one whose margin is positive, lowers the
    bound by the size of that margin.
    """
    if taken is None or allowed is None:
        taken, allowed = np.zeros(margin.shape, bool), np.ones(margin.shape, bool)
    is_free = allowed & ~taken
    paid = duals @ program.need
    side_duals = duals[:, program.goals : program.rows]
    if len(program) and program.sides.width == 1 and program.sides.entries().max(initial=0) <= 0:
        usage, capacity = -program.sides.as_dense[:, 0], -program.row_need[-1]
        margin = margin + side_duals * usage
        price = _best_price(np.where(is_free, margin, 0.0), usage, capacity - taken @ usage)[:, None]
        margin -= price * usage
        paid -= (price - side_duals)[:, 0] * capacity
        side_duals = np.maximum(price, side_duals)
    counted = taken | (is_free & (margin > 0))
    size = (
        np.abs(duals).sum(axis=1)
        + side_duals @ np.minimum(program.side_sizes, len(program))
        + (np.abs(margin) + np.abs(program.gain)).sum(axis=1, where=counted)
        + program.penalty[program.penalty < np.inf].sum()
    )
    return program.offset - paid + margin.sum(axis=1, where=counted) + SAFETY * size, margin


def simple_bound(program: Program) -> float:
    """The bound with each goal at its reward: the richest parcels, as if they shared no goals."""
    duals = np.zeros((1, len(program.need)))
    duals[0, : program.goals] = np.where(program.penalty < np.inf, program.penalty, 0)
    return float(certify(program, duals, program.margins(duals))[0][0])


def _best_price(worth: np.ndarray, usage: np.ndarray, room: np.ndarray) -> np.ndarray:
    """The best dual for a lone cap: the worth per unit of the first parcel that does not fit a knapsack."""
    ratio = np.maximum(worth, 0.0) / np.where(usage > 0, usage, np.inf)
    cases = np.arange(len(ratio))
    order = np.argsort(-ratio, axis=1)
    fitting = (usage[order].cumsum(axis=1) <= room[:, None]).sum(axis=1)
    first_out = order[cases, np.minimum(fitting, len(usage) - 1)]
    return np.where(fitting < len(usage), ratio[cases, first_out], 0.0)
