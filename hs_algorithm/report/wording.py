"""The user's own words for a plan and for what it protects.

A noun can't be dropped into a sentence, since other words must agree with it. So each phrase that holds the
noun is written out for every noun, and sentences take only whole quantities, such as "3 of 7 habitats".
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from ..messages import number, rough, tr, trn
from ..solver.problem.occurrences import Label

NOUNS = ("species", "habitats", "features")


@dataclass(frozen=True)
class Wording:
    """Every page and every sentence takes one as `wording`. It changes no result."""

    title: str = ""
    noun: str = "species"  # one of NOUNS
    names: Mapping[Any, str] = field(default_factory=dict)  # to show, by label in `problem.species`
    unit: str = ""  # of the amounts, such as "km²"
    boundary_unit: str = ""  # "km" if the boundaries were measured; a table's unit is unknown
    cost_unit: str = ""  # such as "AUD million"
    parcel: Callable[[Label], str] = field(default=str, compare=False)  # how to name one
    groups: Mapping[Any, str] = field(default_factory=dict)  # by label, like `names`
    benefit: str = ""  # the name of its field, such as "carbon"
    target_rule: str = ""  # the expression that gave the targets
    zone_colours: Mapping[str, str] = field(default_factory=dict)  # where the planner chose them

    def name(self, species: Label) -> str:
        return self.names.get(species) or str(species)

    def titled(self, sentence: str) -> str:
        return labelled(self.title, sentence) if self.title else sentence

    def money(self, cost: float) -> str:
        return with_unit(rough(cost), self.cost_unit)

    def length(self, boundary: float) -> str:
        return with_unit(rough(boundary), self.boundary_unit)

    def count(self, count: float) -> str:
        return self._by_noun(
            trn("{count:n} species", "{count:n} species", count),
            trn("{count:n} habitat", "{count:n} habitats", count),
            trn("{count:n} feature", "{count:n} features", count),
        )

    def some_of(self, some: int, count: int) -> str:
        if some == count > 1:
            return self._by_noun(
                tr("all {count:,} species", count=count),
                tr("all {count:,} habitats", count=count),
                tr("all {count:,} features", count=count),
            )
        return tr("{some:,} of {all}", some=some, all=self.count(count))

    @property
    def each(self) -> str:
        return self._by_noun(tr("each species"), tr("each habitat"), tr("each feature"))

    # Headings and labels.

    @property
    def heading(self) -> str:
        return self._by_noun(tr("Species"), tr("Habitat"), tr("Feature"))

    @property
    def covered(self) -> str:
        return self._by_noun(tr("Species covered"), tr("Habitats covered"), tr("Features covered"))

    @property
    def missed(self) -> str:
        return self._by_noun(tr("Species missed"), tr("Habitats missed"), tr("Features missed"))

    @property
    def held(self) -> str:
        return self._by_noun(tr("Species held"), tr("Habitats held"), tr("Features held"))

    @property
    def lost(self) -> str:
        return self._by_noun(tr("Species lost"), tr("Habitats lost"), tr("Features lost"))

    def _by_noun(self, *phrases: str) -> str:
        return phrases[NOUNS.index(self.noun)]


PLAIN = Wording()


def parcels(count: float) -> str:
    return trn("{count:n} parcel", "{count:n} parcels", count)


def patches(count: int | None) -> str:
    return trn("{count:,} patch", "{count:,} patches", count or 0)


def with_unit(written: str, unit: str) -> str:
    return f"{written} {unit}".strip()


def labelled(label: str, text: object) -> str:
    return tr("{label}: {text}", label=label, text=text)


def qualified(text: object, remark: str) -> str:
    """Such as a heading with its unit."""
    return tr("{text} ({remark})", text=text, remark=remark) if remark else str(text)


def span(low: str, high: str) -> str:
    return low if low == high else tr("{low} to {high}", low=low, high=high)


def paragraph(*sentences: str) -> str:
    return " ".join(filter(None, sentences))


def telling_apart(target: float, short: Iterable[float]) -> Callable[[float], str]:
    """How to write a target and the amounts that fall short of it, so that they don't look alike."""
    return number if rough(target) in map(rough, short) else rough
