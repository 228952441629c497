"""The linear relaxation of a model: its bound, and which parcels it favours."""

from __future__ import annotations

import math

import numpy as np

from ..clock import Clock
from ..model.model import Model
from ..model.presolve import merge_goals
from .certificate import certify
from .cuts import strengthened
from .program import Point, Program, Solver
from .sifting import Sifting, start_from_sample
from .solvers import SIMPLEX_ROWS, solver_for
from .working_set import WorkingSet

WORKING_ENTRIES = 8_000  # a covering model with more occurrences is solved on its promising parcels
HUGE = 150_000  # parcels: a relaxation of more starts from a sample of them
SHORTLIST = 500  # promising parcels, beyond twice those that the relaxation uses
IN_USE = 0.01  # the least share of a parcel that counts as taking it
FIRST_STEPS, MORE_STEPS, MOST_STEPS = 20, 4, 60  # per round: short rounds adapt the step sizes sooner
MOST_ROUNDS = 200
WIDEST_GAP = 0.01  # of the bound: progress is measured against the gap, or this if that is less
NARROWEST_GAP = 1e-4  # likewise: a bound whose limit is the very value to beat would never settle
LOOSENESS = 0.2  # of the gap: how far the bound may still be from the relaxation's own value


class Relaxation:
    """Call `improve` until `settled`. The bound is valid for the whole model at any time."""

    def __init__(self, model: Model, selected: np.ndarray, clock: Clock, start: Point | None = None) -> None:
        self.model, self._clock = model, clock
        self.program = program = Program.of(model)
        self.bound = math.inf
        self.margin = np.zeros(len(model))  # see `certify`
        self.rounds = 0
        self._bounds: list[float] = []
        clock.check()
        is_huge = len(model) > HUGE and model.is_fine_grained
        self.point = start or (
            start_from_sample(program, clock) if is_huge else program.first_point(selected)
        )
        self._solver: Solver | Sifting | WorkingSet
        is_large = model.is_covering and len(selected) and len(model.shares.columns) > WORKING_ENTRIES
        if is_huge and not len(program.pairs):
            self._solver = Sifting(program, clock)
        elif is_large and (model.by_presence or program.rows > SIMPLEX_ROWS):
            self._solver = WorkingSet(program, selected, clock)
            self.point.x[:] = 0.0
            self.point.x[0, selected] = 0.5
            self._raw_margin = program.margins(self.point.duals)
        else:
            self._solver = solver_for(model, program, clock)

    @property
    def x(self) -> np.ndarray:
        """The share of each parcel that the relaxation takes."""
        return self.point.x[0, : len(self.model)]

    def improve(self) -> None:
        self._clock.check()
        steps = min(FIRST_STEPS + MORE_STEPS * self.rounds, MOST_STEPS)
        if isinstance(self._solver, WorkingSet):
            self.point = self._solver.advance(self.point, steps, self._raw_margin[0])
        else:
            self.point = self._solver.advance(self.point, steps)
        self.rounds += 1
        self._clock.check()
        self._raw_margin = self.program.margins(self.point.duals)
        bound, margin = certify(self.program, self.point.duals, self._raw_margin)
        if bound[0] < self.bound:
            self.bound, self.margin = float(bound[0]), margin[0, : len(self.model)]
        self._bounds.append(self.bound)

    @property
    def is_exact(self) -> bool:
        return self._solver.is_exact

    def add_cuts(self) -> None:
        """Tighten an exact relaxation with further rows."""
        self.program, self.point = strengthened(self.model, self.program, self._clock, self.point)
        self._solver = solver_for(self.model, self.program, self._clock)
        self.improve()

    def settled(self, to_beat: float, precision: float = 0.02) -> bool:
        """Whether the bound has proved its point, or its last rounds closed under `precision` of the gap."""
        if self.bound < to_beat or self.rounds >= (1 if self.is_exact else MOST_ROUNDS):
            return True
        window = 4 + self.rounds // 4
        if self.rounds <= window:
            return False
        fall = self._bounds[-1 - window] - self.bound
        gap = max(self.bound - to_beat, NARROWEST_GAP * abs(self.bound))
        if fall > precision * min(gap, WIDEST_GAP * abs(self.bound)):
            return False
        return self.bound - self.rough_value() <= LOOSENESS * gap

    def rough_value(self) -> float:
        """What the present fractions are worth, with the rows that they break charged at their duals."""
        program, x = self.program, self.point.x[0]
        if isinstance(self._solver, WorkingSet):
            supplied = np.append(self._solver.held, program.sides.column_sums(x))
        else:
            supplied = program.supplied(x)
        return program.rough_value(x, self.point.duals[0], supplied)

    def core(self, at_least: float) -> tuple[np.ndarray, np.ndarray]:
        """The parcels still open to a selection of this value, and those it can't do without."""
        is_decided = self.bound - np.abs(self.margin) < at_least
        return np.flatnonzero(~is_decided), np.flatnonzero(is_decided & (self.margin > 0))

    def favoured(self) -> np.ndarray:
        return np.flatnonzero(self.x > IN_USE)

    def promising(self, at_least: float) -> np.ndarray:
        """The likeliest parcels for a selection of this value, as rows of the whole model."""
        likely, favoured = np.flatnonzero(self.bound + self.margin >= at_least), self.favoured()
        most = SHORTLIST + 2 * len(favoured)
        if len(likely) > most:
            likely = likely[np.argsort(-self.margin[likely], kind="stable")[:most]]
        return np.union1d(self.model.lift(likely), self.model.ids[favoured])

    def shortlist(self, at_least: float, including: np.ndarray) -> Model:
        """The promising parcels and these others, as a model small enough to search quickly."""
        return self.model.restrict(self.model.locate(np.append(self.promising(at_least), including)))

    def promising_core(self, at_least: float, including: np.ndarray) -> Model:
        """The choice among those of the same parcels that are in the core."""
        free, needed = self.core(at_least)
        return merge_goals(self.model.restrict(free[self._is_listed(free, at_least, including)], needed))

    def is_all_promising(self, at_least: float, including: np.ndarray) -> bool:
        """Whether that is the whole core."""
        return bool(self._is_listed(self.core(at_least)[0], at_least, including).all())

    def _is_listed(self, parcels: np.ndarray, at_least: float, including: np.ndarray) -> np.ndarray:
        return np.isin(self.model.ids[parcels], np.append(self.promising(at_least), including))

    def row_prices(self) -> np.ndarray:
        return self.program.row_prices(self.point.duals[0])

    def share_of(self, part: Model) -> np.ndarray:
        """`x` for the parcels of any part of the same whole model."""
        return self._carried(self.x, part, if_fixed=1.0, if_absent=0.0)

    def margin_of(self, part: Model) -> np.ndarray:
        return self._carried(self.margin, part, if_fixed=math.inf, if_absent=-math.inf)

    def _carried(self, numbers: np.ndarray, part: Model, if_fixed: float, if_absent: float) -> np.ndarray:
        ids, fixed = self.model.ids, self.model.fixed
        whole = np.full(1 + max(rows.max(initial=0) for rows in (part.ids, ids, fixed)), if_absent)
        whole[ids], whole[fixed] = numbers, if_fixed
        return whole[part.ids]
