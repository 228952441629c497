"""Why no selection was found: the fewest rules that can't be kept together, with the figures."""

from __future__ import annotations

import math
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..errors import InputError, listing
from .clock import Clock, Interrupted
from .methods.hybrid import hybrid
from .methods.settings import HarmonySettings
from .model.charges import Charges
from .model.model import Model
from .patches.obstacles import obstacles
from .problem.checks import apart, area_unit
from .problem.formulation import Formulation
from .search.incumbent import Incumbent

MOST_SECONDS = 10.0  # for all the trials; a list that is not the shortest is still true
TRIAL_SHARE = 0.2  # of the time that is left, for each
EFFORT = 0.1  # of the usual search
UNRULED = {"max_patches": math.inf, "max_new_patches": math.inf, "min_size": 0.0}


class Rule(NamedTuple):
    kind: str  # "species", "limit", or a key of UNRULED
    number: int  # of the species or the limit, in the model
    words: str
    unit: str = ""  # of a limit's figures


def no_selection(formulation: Formulation, incumbent: Incumbent, stopped_by: str, clock: Clock) -> InputError:
    clock_left = Clock(min(clock.remaining(), MOST_SECONDS), lambda _: clock.is_cancelled())
    doubt = ""
    for obstacle in obstacles(formulation.problem, clock_left):
        if obstacle.is_certain:
            return InputError(f"No selection can keep every rule. {obstacle.words}")
        doubt = obstacle.words
    trials = _Trials(formulation, incumbent.rng, clock_left)
    rules = trials.rules()
    if not incumbent.proven:
        ending = {"time_limit": " in the time allowed", "cancel": " before the run was cancelled"}
        hardest = [rule.words for rule in rules if rule.kind != "species"] or ["the targets"]
        doubt = (
            doubt
            or f"In the way: {listing(hardest)}. Loosen one of these, or allow more time or another seed."
        )
        return InputError(
            f"No selection that keeps every rule was found{ending.get(stopped_by, '')}, "
            f"though one may exist. {doubt}"
        )
    rules, figures = trials.with_figures(trials.smallest_conflict([], rules))
    together = "This rule can't be kept" if len(rules) == 1 else "These rules can't be kept together"
    locks = formulation.problem.is_locked_in.any() or formulation.problem.is_locked_out.any()
    return InputError(
        f"No selection can keep every rule. {together}{', given the locks' if locks else ''}: "
        f"{listing(rule.words for rule in rules)}. {figures}"
        f"Loosen {'the rule' if len(rules) == 1 else 'one of them'}"
        f"{', or change the locks' if locks else ''}."
    )


class _Trials:
    """Solves the model again with some of its rules only."""

    def __init__(self, formulation: Formulation, rng: np.random.Generator, clock: Clock) -> None:
        self._formulation, self._rng, self._clock = formulation, rng, clock

    def rules(self) -> list[Rule]:
        formulation, problem = self._formulation, self._formulation.problem
        names = formulation.limit_names  # the quotas come last
        units = [""] * (len(names) - len(problem.quotas)) + [getattr(q, "unit", "") for q in problem.quotas]
        rules = [Rule("limit", number, *named) for number, named in enumerate(zip(names, units))]
        for kind, given, words in (
            ("max_patches", problem.max_patches, "the limit of {:,} on patches"),
            ("max_new_patches", problem.max_new_patches, "the limit of {:,} on new patches"),
            ("min_size", problem.min_patch_size or None, "the least patch size of {:,.10g}{}"),
        ):
            if given is not None:
                rules.append(Rule(kind, 0, words.format(given, area_unit(given))))
        for number in np.flatnonzero(formulation.model.required).tolist():
            species = formulation.species[number]
            rules.append(
                Rule(
                    "species",
                    number,
                    f"the target of {problem.target[species]:,.6g} for {problem.species[species]}",
                )
            )
        return rules

    def smallest_conflict(self, kept: list[Rule], doubted: list[Rule]) -> list[Rule]:
        """Junker's QuickXplain: those of `doubted` that make a conflict with `kept`, as all of them do."""
        if kept and self._are_impossible(kept):
            return []
        if len(doubted) <= 1 or not self._clock.remaining():
            return doubted
        first, second = doubted[: len(doubted) // 2], doubted[len(doubted) // 2 :]
        second = self.smallest_conflict(kept + first, second)
        return self.smallest_conflict(kept + second, first) + second

    def with_figures(self, rules: list[Rule]) -> tuple[list[Rule], str]:
        """How far a limit in the conflict would have to move, for the others to be kept. It is put first."""
        formulation, limits = self._formulation, self._formulation.model.limits
        for rule in (rule for rule in rules if rule.kind == "limit"):
            others = [other for other in rules if other is not rule]
            model, locked = self._model(others), formulation.limit_offsets[rule.number]
            usage = limits.only(np.arange(len(limits)) == rule.number).usage.dense()[:, 0]
            for sign, side in (1, limits.upper[rule.number]), (-1, limits.lower[rule.number]):
                if math.isinf(side):
                    continue
                nearest = -sign * self._solved(replace(model, charges=Charges.linear(sign * usage))).bound
                if not math.isfinite(nearest + locked) or sign * nearest <= sign * side:
                    continue
                figure = apart(float(nearest + locked), float(side + locked)) + rule.unit
                if sign > 0 and not others and not nearest and locked:
                    return rules, f"The locked-in parcels alone take {figure}. "
                subject = "With the others kept, the first" if others else "It"
                change = "would have to allow at least" if sign > 0 else "can ask for at most"
                return [rule, *others], f"{subject} {change} {figure}. "
        return rules, ""

    def _are_impossible(self, rules: list[Rule]) -> bool:
        trial = self._solved(self._model(rules))
        return trial.proven and not trial.exists

    def _solved(self, model: Model) -> Incumbent:
        trial = Incumbent(model, self._rng, self._clock.part(until=1.0, time_share=TRIAL_SHARE))
        with suppress(Interrupted):
            hybrid(trial, HarmonySettings(), EFFORT)
        return trial

    def _model(self, rules: list[Rule]) -> Model:
        """The model with these rules and no aim, so that any selection that keeps them is the best."""
        model = self._formulation.model

        def kept(kind: str, count: int) -> np.ndarray:
            return np.isin(np.arange(count), [rule.number for rule in rules if rule.kind == kind])

        species, kinds = kept("species", model.shares.width), {rule.kind for rule in rules}
        dropped = {kind: value for kind, value in UNRULED.items() if kind not in kinds}
        return replace(
            model,
            shares=model.shares.keep_columns(species),
            reward=np.zeros(int(species.sum())),
            required=species[species],
            linear=False,
            charges=Charges.linear(np.zeros(len(model))),
            limits=model.limits.only(kept("limit", len(model.limits))),
            offset=0.0,
            patches=model.patches and (replace(model.patches, **dropped) if dropped != UNRULED else None),  # type: ignore[arg-type]
        )
