"""Finds good duals for the bound, by solving the linear relaxation approximately.

The steps are those of the primal-dual hybrid gradient method with Halpern's anchoring. They need
only matrix products, so a whole batch of branches moves at once. Step sizes follow the current
point, which makes them indifferent to the units of costs and weights.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NamedTuple, Protocol

import numpy as np

from ..clock import Clock
from .products import Products
from .program import Point, Program

PARCEL_FLOOR = 0.005  # keeps a parcel at zero able to move
DUAL_FLOOR = 0.03  # likewise for a row's dual, relative to its usual size
BALANCE = 0.3  # of the rows' steps against the parcels'
# With pairs, a patch must be able to spread at its edge, and the rows must keep up with the pairs.
PAIRED_FLOOR, PAIRED_BALANCE = 0.1, 1.5
PAIR_SIZE = 0.5  # of a pair's price: the size that its dual is taken to have
LEAST_LOAD = 1e-4  # caps the step of a row that nothing can move
CHECK_EVERY = 8  # steps; on a busy machine, threaded matrix products can each stall for long


class Side(NamedTuple):
    """The columns or the rows of a batch of cases."""

    start: np.ndarray
    step: np.ndarray
    low: Any  # an array, or one number for all
    high: Any
    pull: np.ndarray  # the gains, or the needs

    def among(self, kept: np.ndarray) -> Side:
        return Side(*(array.compress(kept, axis=-1) for array in self))


class Matrix(Protocol):
    @property
    def precision(self) -> type[np.floating]: ...

    def earned(self, duals: np.ndarray) -> np.ndarray: ...

    def supplied(self, x: np.ndarray) -> np.ndarray: ...


class PrimalDual:
    is_exact = False

    def __init__(
        self, program: Program, clock: Clock, batched: bool = False, usual: np.ndarray | None = None
    ) -> None:
        self._usual = program.usual if usual is None else usual
        self._program, self._clock, self._is_batched = program, clock, batched
        self._products = Products(program, batched)
        self.gain = program.gain  # a dive changes it

    def advance(
        self,
        point: Point,
        steps: int,
        low: np.ndarray | float = 0.0,
        high: np.ndarray | float = 1.0,
        ceiling: np.ndarray | None = None,
    ) -> Point:
        program, products = self._program, self._products
        ceiling = program.ceiling if ceiling is None else ceiling
        x_step, dual_step = self._step_sizes(point, np.subtract(high, low, dtype=float), ceiling)
        columns = Side(point.x, x_step, low, high, self.gain)
        rows = Side(point.duals, dual_step, program.floor, ceiling, program.need)
        if self._is_batched and isinstance(low, np.ndarray) and not len(program.pairs):
            x, duals = self._steps_where_open(columns, rows, steps)
        else:
            x, duals = halpern_steps(products, columns, rows, steps, self._clock)
        # Rounding to single precision must not leave a dual outside its range, where it proves nothing.
        return Point(x.astype(float), np.maximum(np.minimum(duals, ceiling), program.floor), point.basis)

    def _steps_where_open(self, columns: Side, rows: Side, steps: int) -> tuple[np.ndarray, np.ndarray]:
        """Deep in a tree, most columns and many rows are decided in every case, and can be left out."""
        is_open, is_priced = (columns.low < columns.high).any(axis=0), (rows.high > 0).any(axis=0)
        x, duals = np.where(is_open, 0.0, columns.low), np.zeros(rows.start.shape)
        rows = rows._replace(pull=rows.pull - self._products.supplied(x.astype(self._products.precision)))
        x[:, is_open], duals[:, is_priced] = halpern_steps(
            self._products.among(is_open, is_priced),
            columns.among(is_open),
            rows.among(is_priced),
            steps,
            self._clock,
        )
        return x, duals

    def _step_sizes(
        self, point: Point, room: np.ndarray, ceiling: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """Each variable moves in proportion to its size, and inversely to the sizes of those it meets."""
        program, rows = self._program, self._program.rows
        floor, balance = (PAIRED_FLOOR, PAIRED_BALANCE) if len(program.pairs) else (PARCEL_FLOOR, BALANCE)
        x_size = (point.x + floor) * (room + 1e-6)
        dual_size = np.empty(point.duals.shape)
        dual_size[:, :rows] = balance * (point.duals[:, :rows] + DUAL_FLOOR * self._usual)
        dual_size[:, rows:] = PAIR_SIZE * program.pairs.price
        dual_size *= ceiling > 0
        pull, load = self._products.sizes(x_size, dual_size)
        least_pull = 1e-12 * self._usual.min(initial=1)
        return x_size / np.maximum(pull, least_pull), dual_size / np.maximum(load, LEAST_LOAD)


def halpern_steps(
    matrix: Matrix,
    columns: Side,
    rows: Side,
    steps: int,
    clock: Clock,
    project: Callable[[np.ndarray], None] | None = None,
) -> tuple[np.ndarray, np.ndarray]:
    """project: moves the columns, in place, to the nearest allowed point. By default that is in their box."""
    x, x_step, low, high, gain, duals, dual_step, bottom, top, need = (
        np.asarray(array, matrix.precision) for array in (*columns, *rows)
    )
    has_gain = gain.any()
    x_anchor, dual_anchor = next_x, next_duals = x, duals
    for step in range(steps):
        if step % CHECK_EVERY == CHECK_EVERY - 1:
            clock.check()
        next_x = matrix.earned(duals)
        if has_gain:
            next_x += gain
        next_x *= x_step
        next_x += x
        if project is None:
            np.minimum(np.maximum(next_x, low, out=next_x), high, out=next_x)
        else:
            project(next_x)
        x = _reflected(next_x, x)
        next_duals = matrix.supplied(x)
        np.subtract(need, next_duals, out=next_duals)
        next_duals *= dual_step
        next_duals += duals
        np.minimum(np.maximum(next_duals, bottom, out=next_duals), top, out=next_duals)
        duals = _reflected(next_duals, duals)
        for moving, anchor in (x, x_anchor), (duals, dual_anchor):
            moving -= anchor
            moving *= (step + 1) / (step + 2)
            moving += anchor
    return next_x, next_duals


def _reflected(new: np.ndarray, old: np.ndarray) -> np.ndarray:
    reflected = new - old
    reflected += new
    return reflected
