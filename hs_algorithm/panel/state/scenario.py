"""A question with a name, the clicks that go with it, and the plans that last answered it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from ...question import Question
from .identity import Choice, Identity

LOCKS = IN, OUT, FREE = "in", "out", "free"
MOST_COMPACTNESS = 20  # the steps of the slider
# There is a plan to look at before anything is typed, and a meeting is not kept waiting.
FIRST_QUESTION = Question(values={"MAX_PARCELS": 10, "TIME_LIMIT": 10})


class Click(NamedTuple):
    lock: str  # one of LOCKS
    zones: tuple[str, ...] = ()  # the one that it is painted into, or those that it is barred from

    @property
    def is_bar(self) -> bool:
        return self.lock == OUT and bool(self.zones)


@dataclass(frozen=True)
class Scenario:
    name: str
    question: Question = FIRST_QUESTION  # its layers are ids in the project
    layer_names: Mapping[str, str] = field(default_factory=dict)  # by parameter, to say which is gone
    compactness: int = 0
    clicks: Mapping[Identity, Click] = field(default_factory=dict)  # they overrule the question's locks
    parcels: tuple[Choice, ...] | None = None  # the plan on screen
    is_answered: bool = False  # whether that plan was found for this very question, or for an earlier one
    others: tuple[tuple[Choice, ...], ...] = ()  # the other plans, each by how it differs from that one
    shown: int = 0  # how many of them come before it

    def with_values(self, **changes: Any) -> Scenario:
        """None takes a value out."""
        return replace(self, question=self.question.with_values(**changes))

    def reopened(self) -> Scenario:
        """Its plan is now only a start for the next."""
        return replace(self, is_answered=False, others=(), shown=0)

    @property
    def plans(self) -> list[set[Choice]]:
        """In their order, with the one on screen."""
        own = set(self.parcels or ())
        others = [own.symmetric_difference(each) for each in self.others]
        return [*others[: self.shown], own, *others[self.shown :]]

    @property
    def remembered(self) -> list[Identity]:
        """Every parcel that it names."""
        chosen = (parcel for plan in (self.parcels or (), *self.others) for parcel, _ in plan)
        return list(dict.fromkeys([*self.clicks, *chosen]))
