"""A group of options declares and reads itself, and a tool lists its groups."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, TypeVar

from qgis.core import QgsProcessingContext, QgsProcessingFeatureSource

from ...errors import Findings, InputError
from ...layers.write.places import plain_value
from ..algorithm import Algorithm


class OptionGroup:
    """The class declares some parameters. An instance holds their values in one run."""

    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        """Add the parameters to a tool."""

    def __init__(self, options: Options) -> None:
        """Take the values, but read no data. Groups listed later are not yet in `options`."""


class SearchGroup(OptionGroup):
    keywords: dict[str, Any]  # for `solve` and the analyses


class GroupedAlgorithm(Algorithm):
    """A subclass gives `OPTIONS` and `add_outputs`, and starts `execute` by making its `Options`."""

    OPTIONS: Sequence[type[OptionGroup]] = ()  # in the order of the dialog; a repeat is ignored

    def initAlgorithm(self, configuration: Any = None) -> None:
        for group in dict.fromkeys(self.OPTIONS):
            group.declare(self)
        self.add_outputs()

    def add_outputs(self) -> None:
        """They follow the options."""


Group = TypeVar("Group", bound=OptionGroup)
Choice = TypeVar("Choice")


class Options:
    """The groups of a tool, with the values of one run. Raises one InputError for all their faults."""

    def __init__(
        self, algorithm: GroupedAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> None:
        self.algorithm, self.parameters, self.context = algorithm, parameters, context
        self._groups: list[OptionGroup] = []
        findings = Findings()
        for group in dict.fromkeys(algorithm.OPTIONS):
            with findings.collected():
                self._groups.append(group(self))
        findings.raise_errors()

    def __getitem__(self, kind: type[Group]) -> Group:
        [group] = self.all(kind)
        return group

    def all(self, kind: type[Group]) -> list[Group]:
        return [group for group in self._groups if isinstance(group, kind)]

    def search_keywords(self) -> dict[str, Any]:
        return {name: value for group in self.all(SearchGroup) for name, value in group.keywords.items()}

    def has_source(self, key: str) -> bool:
        """Whether a layer or a file is named, even one that can't be opened."""
        return bool(plain_value(self.parameters.get(key), self.context))

    def source(self, key: str) -> QgsProcessingFeatureSource | None:
        source = self.algorithm.parameterAsSource(self.parameters, key, self.context)
        if source is None and self.has_source(key):
            raise InputError(self.algorithm.invalidSourceError(self.parameters, key))
        return source

    def text(self, key: str) -> str:
        return self.algorithm.parameterAsString(self.parameters, key, self.context).strip()

    def flag(self, key: str) -> bool:
        return self.algorithm.parameterAsBoolean(self.parameters, key, self.context)

    def choice(self, key: str, choices: Sequence[Choice]) -> Choice:
        return choices[self.algorithm.parameterAsEnum(self.parameters, key, self.context)]

    def whole_number(self, key: str) -> int:
        return self.algorithm.parameterAsInt(self.parameters, key, self.context)

    def number(self, key: str) -> float:
        return self.algorithm.parameterAsDouble(self.parameters, key, self.context)

    def optional_number(self, key: str) -> float | None:
        """None when it is not set, which `number` would read as 0."""
        if not self.text(key):
            return None
        value = self.number(key)
        return int(value) if value.is_integer() else value
