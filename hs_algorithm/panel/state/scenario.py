"""A question with a name, and the plan that last answered it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from ...solver.problem.occurrences import Label

TOOLS = ("select", "minimumset", "minimumshortfall")  # one for each aim
LOCKS = IN, OUT, FREE = "in", "out", "free"
LAYER_KEYS = ("INPUT", "OCCURRENCES", "SPECIES_SETTINGS")
FIELD_KEYS = ("ID_FIELD", "SPECIES_FIELDS", "COST_FIELD", "LOCKED_IN", "LOCKED_OUT")  # of INPUT
TABLE_KEYS = tuple(f"OCCURRENCE_{part}_FIELD" for part in ("PARCEL", "SPECIES", "AMOUNT"))  # of OCCURRENCES
MOST_COMPACTNESS = 20  # the steps of the slider
# There is a plan to look at before anything is typed, and a meeting is not kept waiting.
FIRST_PARAMETERS = {"MAX_PARCELS": 10, "TIME_LIMIT": 10}


@dataclass(frozen=True)
class Scenario:
    name: str
    tool: str = TOOLS[0]
    parameters: Mapping[str, Any] = field(default_factory=FIRST_PARAMETERS.copy)  # the tools'; layers by id
    layer_names: Mapping[str, str] = field(default_factory=dict)  # by parameter, to say which is gone
    compactness: int = 0
    clicks: Mapping[Label, str] = field(default_factory=dict)  # one of LOCKS; they overrule the expressions
    parcels: tuple[Label, ...] | None = None  # the plan
    is_answered: bool = False  # whether that plan was found for this very question, or for an earlier one

    def with_parameters(self, **changes: Any) -> Scenario:
        """None takes a parameter out."""
        merged = {**self.parameters, **changes}
        return replace(self, parameters={key: value for key, value in merged.items() if value is not None})

    def with_clicks(self, parcels: Iterable[Label], lock: str | None) -> Scenario:
        """None leaves the parcels to the expressions again."""
        merged = {**self.clicks, **dict.fromkeys(parcels, lock)}
        return replace(self, clicks={parcel: each for parcel, each in merged.items() if each})

    def with_other_ids(self) -> Scenario:
        """The old ids may well exist among the new ones, and would mean other parcels."""
        return replace(self, clicks={}, parcels=None)

    def has_ids_of(self, other: Scenario) -> bool:
        """Whether an id means the same parcel in both."""
        return all(self.parameters.get(key) == other.parameters.get(key) for key in ("INPUT", "ID_FIELD"))

    def clicked(self, lock: str) -> list[Label]:
        return [parcel for parcel, each in self.clicks.items() if each == lock]
