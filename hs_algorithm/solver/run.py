"""One problem being solved: the way from the user's labels to a search, and back."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence

import numpy as np

from .analysis.alternatives import find_alternatives
from .analysis.diversity import spread
from .bounds.lagrangian import simple_bound
from .clock import Clock, Interrupted
from .methods.annealing import annealing
from .methods.exact import exact
from .methods.greedy import complete, greedy
from .methods.harmony import harmony
from .methods.hybrid import hybrid
from .methods.interchange import interchange
from .methods.settings import HarmonySettings
from .methods.tie_break import cheapen
from .model.model import Model
from .numbers import whole
from .problem.occurrences import Label
from .problem.problem import Problem
from .problem.result import Progress, Result, Selection, selection_of
from .search.incumbent import Search

DEFAULT_SETTINGS = HarmonySettings()
OVERTIME = 0.25  # seconds past the limit, at most, to finish a first selection


class Run:
    def __init__(self, problem: Problem, seed: int, clock: Clock) -> None:
        rng = np.random.default_rng(whole(seed, 0, "The seed"))
        self._problem, self._clock = problem, clock
        model, self._positions = Model.from_problem(problem, rng)
        self.search = Search(model, rng, clock)
        self._stopped_by = "proof"
        self._has_all_alternatives = False

    def suggest(self, parcels: Iterable[Label]) -> None:
        """Start from a selection known to be good, such as the answer to a neighbouring problem."""
        search = self.search
        selected = np.flatnonzero(self._problem.mask(parcels)[self._positions])
        search.offer(selected)
        search.offer(complete(search.model, search.model.within_limits(selected), search.clock))

    def find_best(
        self, method: str = "hybrid", settings: HarmonySettings = DEFAULT_SETTINGS, time_share: float = 1.0
    ) -> None:
        search = self.search
        search.clock = self._clock.part(until=0.7 if time_share < 1 else 1.0, time_share=time_share)
        try:
            search.clock.check()
            search.tighten(simple_bound(search.model))
            self._stopped_by = _apply(method, search, settings)
        except Interrupted as interruption:
            self._stopped_by = interruption.reason
            self._finish_first_selection()

    def _finish_first_selection(self) -> None:
        """A search cut off as it starts has few parcels or none, though a greedy selection is near."""
        search, model = self.search, self.search.model
        has_room = not model.min_set and len(search.best) < model.max_parcels
        if not len(search.best) or (has_room and search.iteration == 0):
            overtime = Clock(OVERTIME, lambda _: self._clock.is_cancelled())
            search.offer(complete(model, search.best, overtime))

    def find_alternatives(self, count: int, min_difference: int) -> None:
        self.search.clock = self._clock.part(until=1.0)
        try:
            self.search.clock.check()
            self._has_all_alternatives = find_alternatives(self.search, count, min_difference)
        except Interrupted as interruption:
            self._stopped_by = interruption.reason

    def result(self, count: int = 0, min_difference: int = 1) -> Result:
        search = self.search
        best = self._selection(search.best)
        others = [self._selection(selected) for selected in spread(search, count, min_difference)]
        # The search maximises minus the cost of a minimum set; the user reads the cost.
        bound = abs(search.bound)
        if search.proven:
            bound = best.cost if search.model.min_set else best.score
        finished = self._stopped_by not in ("time_limit", "cancel")
        return Result(
            best=best,
            alternatives=_best_first(others, search.model.min_set),
            bound=bound,
            proven_optimal=search.proven,
            iterations=search.iteration,
            found_at=search.found_at,
            seconds=self._clock.elapsed(),
            stopped_by="proof" if search.proven and finished else self._stopped_by,
            no_more_alternatives=self._has_all_alternatives and len(others) < count,
            history=tuple(
                Progress(step.seconds - self._clock.started, step.iteration, abs(step.value), abs(step.bound))
                for step in search.history
            ),
        )

    def _selection(self, selected: np.ndarray) -> Selection:
        mask = self._problem.is_locked_in.copy()
        mask[self._positions[selected]] = True
        return selection_of(self._problem, mask)


def _apply(method: str, search: Search, settings: HarmonySettings) -> str:
    """Returns why the method stopped."""
    if method in ("hybrid", "exact"):
        stopped_by = hybrid(search, settings) if method == "hybrid" else exact(search)
        cheapen(search, settings)
        return stopped_by
    if len(search.model.shares.columns) == 0:
        search.tighten(-math.inf)
        return "proof"
    if method == "greedy":
        return greedy(search)
    search.model.shares.transpose(search.clock.check)
    if method == "harmony":
        return harmony(search, settings)
    return annealing(search) if method == "annealing" else interchange(search)


def _best_first(selections: Sequence[Selection], min_set: bool) -> tuple[Selection, ...]:
    return tuple(
        sorted(selections, key=lambda selection: (0 if min_set else -selection.score, selection.cost))
    )
