"""What a planner asks, as one frozen value with no data in it."""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from types import MappingProxyType
from typing import Any

from .errors import InputError
from .messages import tr

VERSION = 1  # of the JSON, which is stored with every plan


@dataclass(frozen=True)
class Question:
    """A tool reads its parameters into it, the panel edits it, and a plan's layer stores it.

    aim: the `objective` of a `Problem`.
    values: by Processing key, each a number, a truth value, a text or a tuple of texts. A choice is its
        position in the dialog, and a layer is its id or its source without secrets. What is not set has
        no entry.
    """

    aim: str = "max_cover"
    values: Mapping[str, Any] = field(default_factory=dict)

    def __post_init__(self) -> None:
        frozen = {
            key: tuple(value) if isinstance(value, list) else value for key, value in self.values.items()
        }
        values = {key: value for key, value in frozen.items() if value not in (None, "", ())}
        object.__setattr__(self, "values", MappingProxyType(values))

    def __hash__(self) -> int:
        return hash((self.aim, frozenset(self.values.items())))

    def __contains__(self, key: str) -> bool:
        return key in self.values

    def get(self, key: str, default: Any = None) -> Any:
        return self.values.get(key, default)

    def with_values(self, **changes: Any) -> Question:
        """None takes a value out."""
        return Question(self.aim, {**self.values, **changes})

    def to_json(self) -> str:
        return json.dumps({"version": VERSION, "aim": self.aim, "values": dict(self.values)}, sort_keys=True)

    @classmethod
    def from_json(cls, text: str) -> Question:
        try:
            stored = json.loads(text)
            if stored["version"] <= VERSION:
                return cls(str(stored["aim"]), dict(stored["values"]))
        except (ValueError, LookupError, TypeError):
            raise InputError(tr("The stored question is damaged, and can't be opened.")) from None
        raise InputError(tr("The stored question is from a newer version of the plugin. Update it."))
