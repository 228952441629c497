"""The user's own words for a plan and for what it protects."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from ..messages import number, rough
from ..solver.problem.occurrences import Label

NOUNS = {"species": "species", "habitats": "habitat", "features": "feature"}  # with the singular


@dataclass(frozen=True)
class Wording:
    """Every page and every sentence takes one as `wording`. It changes no result."""

    title: str = ""
    noun: str = "species"  # one of NOUNS
    names: Mapping[Any, str] = field(default_factory=dict)  # to show, by label in `problem.species`
    unit: str = ""  # of the amounts, such as "km²"
    boundary_unit: str = ""  # "km" if the boundaries were measured; a table's unit is unknown
    cost_unit: str = ""  # such as "AUD million"

    @property
    def singular(self) -> str:
        return NOUNS[self.noun]

    def count(self, amount: float) -> str:
        return f"{number(amount)} {self.singular if amount == 1 else self.noun}"

    def name(self, species: Label) -> str:
        return self.names.get(species) or str(species)

    def length(self, boundary: float) -> str:
        return f"{rough(boundary)} {self.boundary_unit}" if self.boundary_unit else number(boundary)

    def titled(self, sentence: str) -> str:
        return f"{self.title}: {sentence}" if self.title else sentence


PLAIN = Wording()


def count(amount: float, noun: str, plural: str = "") -> str:
    return f"{number(amount)} {noun if amount == 1 else plural or noun + 's'}"


def telling_apart(target: float, short: Iterable[float]) -> Callable[[float], str]:
    """How to write a target and the amounts that fall short of it, so that they don't look alike."""
    return number if rough(target) in map(rough, short) else rough
