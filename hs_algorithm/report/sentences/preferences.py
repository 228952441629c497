"""The words of each preference, which is what an allowance is spent on."""

from __future__ import annotations

import math

from ...messages import alike, percent_up, tr, trn
from ...solver.problem.problem import Problem
from ...solver.problem.result import Selection
from ..wording import Wording
from .terms import outline


class Compact:
    def __init__(self, wording: Wording) -> None:
        self._wording = wording

    def measured(self, selection: Selection) -> float:
        """What the preference's bound speaks of."""
        return selection.boundary or 0.0

    def asked(self) -> str:
        return tr("A compact reserve is preferred.")

    def within(self, gap: str) -> str:
        return tr("Within {gap} of the most compact possible", gap=gap)

    def proven(self) -> str:
        return tr("No plan within the allowance has less boundary.")

    def unproven(self, reached: float, bound: float) -> str:
        gap = percent_up(reached / bound - 1)
        return tr("Its boundary is at most {gap} over the least that the allowance permits.", gap=gap)

    def bought(self, before: Selection, after: Selection) -> str:
        if self._wording.length(self.measured(before)) == self._wording.length(self.measured(after)):
            return tr(
                "The allowance cut the boundary by too little to show. An allowance of 0 avoids its price."
            )
        return tr(
            "The allowance cut the boundary from {before} to {after}.",
            before=outline(before, self._wording),
            after=outline(after, self._wording),
        )


class FewestChanges:
    def measured(self, selection: Selection) -> float:
        return selection.changes or 0

    def asked(self) -> str:
        return tr("The fewest changes to the previous plan are preferred.")

    def within(self, gap: str) -> str:
        return tr("Within {gap} of the fewest changes possible", gap=gap)

    def proven(self) -> str:
        return tr("No plan within the allowance has fewer changes.")

    def unproven(self, reached: float, bound: float) -> str:
        return trn(
            "Any plan within the allowance makes at least {count:,} change.",
            "Any plan within the allowance makes at least {count:,} changes.",
            math.ceil(bound - 1e-6),
        )

    def bought(self, before: Selection, after: Selection) -> str:
        return tr(
            "The allowance cut the changes from {before:,} to {after:,}.",
            before=before.changes,
            after=after.changes,
        )


class MostBenefit:
    def __init__(self, wording: Wording) -> None:
        self._name = wording.benefit or tr("benefit")

    def measured(self, selection: Selection) -> float:
        return selection.benefit or 0.0

    def asked(self) -> str:
        return tr("The plan with the most {benefit} is preferred.", benefit=self._name)

    def within(self, gap: str) -> str:
        return tr("Within {gap} of the most {benefit} possible", gap=gap, benefit=self._name)

    def proven(self) -> str:
        return tr("No plan within the allowance has more {benefit}.", benefit=self._name)

    def unproven(self, reached: float, bound: float) -> str:
        gap = percent_up(1 - reached / bound)
        return tr(
            "Its {benefit} is at most {gap} under the most that the allowance permits.",
            benefit=self._name,
            gap=gap,
        )

    def bought(self, before: Selection, after: Selection) -> str:
        first, last = alike([self.measured(before), self.measured(after)])
        return tr(
            "The allowance raised {benefit} from {before} to {after}.",
            benefit=self._name,
            before=first,
            after=last,
        )


def preference_words(problem: Problem, wording: Wording) -> Compact | FewestChanges | MostBenefit:
    if problem.prefer == "previous":
        return FewestChanges()
    return Compact(wording) if problem.prefer == "compact" else MostBenefit(wording)
