"""One problem being solved: the way from the user's labels to a search, and back."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from .allowance import Ties, within_allowance
from .bounds.certificate import simple_bound
from .bounds.program import Program
from .clock import Clock, Interrupted
from .conflict import no_selection
from .levels import level_alternatives, search_levels
from .methods.alternatives import find_alternatives
from .methods.annealing import annealing
from .methods.exact import exact
from .methods.greedy import greedy
from .methods.harmony import harmony
from .methods.hybrid import hybrid, moves_for
from .methods.interchange import interchange
from .methods.tie_break import break_ties
from .numbers import whole
from .problem.choices import Plan
from .problem.formulation import Formulation
from .problem.preferences import Preference, preference_of
from .problem.problem import Problem
from .problem.result import Progress, Result, Selection
from .problem.worst_off import WorstOff
from .search.diversity import pick_alternatives
from .search.incumbent import Incumbent
from .search.settings import HarmonySettings

DEFAULT_SETTINGS = HarmonySettings()
OVERTIME = 0.25  # seconds past the limit, at most, to finish a first selection
REFERENCE_SHARE = 0.4  # of the search's time, for the best selection without the preference
PREFERENCE_SHARE = 0.85  # of the rest, for the most preferred; what is left is for its ties
TIE_EFFORT = 0.2  # of the usual search


class Run:
    def __init__(
        self, problem: Problem, seed: int, clock: Clock, preference: Preference | None = None
    ) -> None:
        """preference: in place of the problem's own."""
        rng = np.random.default_rng(whole(seed, 0, "The seed"))
        self.problem, self._clock = problem, clock
        self.formulation = Formulation(problem, rng)
        model = WorstOff.of(self.formulation) if problem.aim.is_for_worst_off else self.formulation.model
        self.reference = Incumbent(model, rng, clock)  # of the value
        self.incumbent = self.reference  # of the preference, once the reference is settled
        self._preference = preference or preference_of(problem)
        self._ties: Ties | None = None
        self._suggested: list[np.ndarray] = []
        self._stopped_by = "proof"
        self._has_all_alternatives = False

    def keep_alternatives(self, tolerance: float, on_new: bool) -> None:
        """Keep the selections that are met within this part of the best, or of what it adds to the locks."""
        self.reference.tolerance = tolerance
        self.reference.origin = self.formulation.baseline(self.reference.model) if on_new else 0.0

    def suggest(self, plan: Plan) -> None:
        """Start from a selection known to be good, such as the answer to a neighbouring problem."""
        self._suggested.append(self.formulation.rows(self.problem.choices.mask(plan)))
        self._offer_with_completion(self._suggested[-1], self._clock)

    def take_reference(self, result: Result) -> None:
        """In place of a search, from an answer to the same problem with no preference."""
        self.reference.offer(self._rows(result.best))
        self.reference.tighten(-math.inf if result.proven_optimal else self.problem.aim.sign * result.bound)

    def find_best(
        self,
        method: str = "hybrid",
        settings: HarmonySettings = DEFAULT_SETTINGS,
        time_share: float = 1.0,
        effort: float = 1.0,
    ) -> None:
        """Raises InputError if no selection keeps the rules, or none was found."""
        clock = self._clock.part(time_share, time_share)
        if self.problem.previous is not None:
            self.suggest(self.problem.previous)
        share = 1.0 if self._preference is None else REFERENCE_SHARE
        first = clock.part(share, share)
        # The time that is set aside for later phases is of no use without a selection.
        first.may_overrun = lambda: not self.reference.exists and self._clock.remaining() > 0
        self._search(method, settings, effort, first)
        if not self.reference.exists:
            raise no_selection(self.formulation, self.reference, self._stopped_by, self._clock)
        if self._preference is not None:
            self.spend_allowance(self._preference, clock, method, settings, effort)

    def spend_allowance(
        self,
        preference: Preference,
        clock: Clock,
        method: str = "hybrid",
        settings: HarmonySettings = DEFAULT_SETTINGS,
        effort: float = 1.0,
        known: Sequence[Selection] = (),
    ) -> None:
        """The second half of `find_best`, once the reference is settled. known: plans to start from."""
        self._suggested += map(self._rows, known)
        reference = self.reference
        model = within_allowance(self.formulation, preference, reference)
        incumbent = self.incumbent = Incumbent(model, reference.rng, clock)
        incumbent.iteration = reference.iteration
        if reference.tolerance is not None:
            incumbent.tolerance = math.inf  # the allowance is what limits them
        incumbent.offer(reference.best)
        incumbent.found_by = reference.found_by
        for selected in (*self._suggested, *(selected for _, selected in reference.kept())):
            incumbent.offer(selected)
        tie = preference.tie(self.formulation.selection(reference.best))
        self._ties = Ties(incumbent, tie, [reference.best, *self._suggested])
        reference_stopped_by = self._stopped_by
        self._search(method, settings, effort, clock.part(PREFERENCE_SHARE, PREFERENCE_SHARE))
        if self._stopped_by == "proof" and not reference.proven:
            self._stopped_by = reference_stopped_by
        incumbent.clock = clock.part(1.0)
        try:
            search = search_levels if self.problem.aim.is_for_worst_off else hybrid
            self._ties.search(reference.value, lambda trial: search(trial, settings, TIE_EFFORT * effort))
        except Interrupted as interruption:
            self._stopped_by = interruption.reason

    def find_alternatives(self, count: int, min_difference: int) -> None:
        self.incumbent.clock = self._clock.part(until=1.0)
        try:
            self.incumbent.clock.check()
            find = level_alternatives if self.problem.aim.is_for_worst_off else find_alternatives
            self._has_all_alternatives = find(self.incumbent, count, self._apart(min_difference))
        except Interrupted as interruption:
            self._stopped_by = interruption.reason

    def result(self, count: int = 0, min_difference: int = 1) -> Result:
        incumbent, reference, selection = self.incumbent, self.reference, self.formulation.selection
        chosen = incumbent.best if self._ties is None else self._ties.best()
        best, proven = selection(chosen), incumbent.proven and reference.proven
        others = tuple(
            map(selection, pick_alternatives(incumbent, count, self._apart(min_difference), chosen))
        )
        unpreferred = best if incumbent is reference else selection(reference.best)
        finished = self._stopped_by not in ("time_limit", "cancel")
        result = Result(
            best=best,
            alternatives=others,
            bound=unpreferred.value if reference.proven else self._stated(reference.bound),
            proven_optimal=proven,
            iterations=incumbent.iteration,
            found_at=incumbent.found_at,
            found_by=incumbent.found_by,
            seconds=self._clock.elapsed(),
            stopped_by="proof" if proven and finished else self._stopped_by,
            no_more_alternatives=self._has_all_alternatives and len(others) < count,
            history=tuple(
                Progress(moment - self._clock.started, iteration, self._stated(value), self._stated(bound))
                for moment, iteration, value, bound in reference.history
            ),
        )
        if self._preference is None or incumbent is reference:
            return result
        bound = incumbent.value if incumbent.proven else incumbent.bound
        return replace(result, reference=unpreferred, preferred_bound=_stated(bound, self._preference.sign))

    def _apart(self, swaps: int) -> int:
        """The columns that one selection has and another lacks. Two changes of zone are one swap."""
        return 2 * swaps if self.problem.zones else swaps

    def _rows(self, selection: Selection) -> np.ndarray:
        return self.formulation.rows(self.problem.choices.mask(selection.plan))

    def _stated(self, value: float) -> float:
        return _stated(value, self.problem.aim.sign)

    def _search(self, method: str, settings: HarmonySettings, effort: float, clock: Clock) -> None:
        incumbent = self.incumbent
        incumbent.clock = clock
        try:
            clock.check()
            self._stopped_by = _apply(method, incumbent, settings, effort)
        except Interrupted as interruption:
            self._stopped_by = interruption.reason
            # A search cut off as it starts has few parcels or none, though a greedy selection is near.
            if incumbent.iteration == 0 and not (incumbent.exists and incumbent.model.required.any()):
                self._offer_with_completion(
                    incumbent.best, Clock(OVERTIME, lambda _: self._clock.is_cancelled())
                )

    def _offer_with_completion(self, selected: np.ndarray, clock: Clock) -> None:
        incumbent = self.incumbent
        incumbent.step = "given"
        incumbent.offer(selected)
        incumbent.step = "greedy"
        completed = moves_for(incumbent, incumbent.model, DEFAULT_SETTINGS).completed(selected, clock)
        if completed is not None:
            incumbent.offer(completed)


def _stated(value: float, sign: int) -> float:
    """A model's value as the planner states it. What is minimised is never below zero."""
    return value if sign > 0 else max(0.0, -value)


def _apply(method: str, incumbent: Incumbent, settings: HarmonySettings, effort: float) -> str:
    """Returns why the method stopped."""
    if isinstance(incumbent.model, WorstOff):
        return search_levels(incumbent, settings, effort)
    incumbent.tighten(simple_bound(Program.of(incumbent.model)))
    if method in ("hybrid", "exact"):
        stopped_by = hybrid(incumbent, settings, effort) if method == "hybrid" else exact(incumbent)
        break_ties(incumbent, settings)
        return stopped_by
    if len(incumbent.model.shares.columns) == 0:
        incumbent.tighten(-math.inf)
        return "proof"
    if method == "greedy":
        return greedy(incumbent)
    incumbent.model.shares.transpose(incumbent.clock.check)
    if method == "harmony":
        return harmony(incumbent, settings)
    return annealing(incumbent) if method == "annealing" else interchange(incumbent)
