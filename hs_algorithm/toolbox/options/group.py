"""A group of options declares and reads itself, and a tool lists its groups."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from typing import Any, TypeVar

from qgis.core import QgsProcessingContext, QgsProject

from ...errors import Findings
from ...layers import compat
from ...question import Question
from ..algorithm import Algorithm
from ..snapshots import LAYER_TYPES
from ..values import Values

# In the order of the dialogs' OBJECTIVE, not all of which have the last.
OBJECTIVES = ("max_cover", "min_set", "min_shortfall", "min_largest_shortfall")


class OptionGroup:
    """The class declares some parameters. An instance holds their values in one run."""

    IS_BASIS = False  # other groups build on what it reads, so with another value all is read again

    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        """Add the parameters to a tool."""

    def __init__(self, options: Options) -> None:
        """Take the values, but read no data. Groups listed later are not yet in `options`."""

    def depends_on(self, options: Options) -> list[Any]:
        """While these stay the same, what the group has read serves another question too."""
        return [options.question.get(key) for key in options.algorithm.group_keys[type(self)]]


class SearchGroup(OptionGroup):
    keywords: dict[str, Any]  # for `solve` and the analyses


class GroupedAlgorithm(Algorithm):
    """A tool that is asked a `Question`. A subclass gives `OPTIONS` and `add_outputs`."""

    OPTIONS: Sequence[type[OptionGroup]] = ()  # in the order of the dialog; a repeat is ignored
    UP_FRONT: Collection[str] = ()  # the inputs that the dialog opens with; the rest are under Advanced
    AIM = OBJECTIVES[0]  # unless the tool's parameters state another

    def initAlgorithm(self, configuration: Any = None) -> None:
        self.group_keys: dict[type[OptionGroup], list[str]] = {}
        for group in dict.fromkeys(self.OPTIONS):
            before = len(self.parameterDefinitions())
            group.declare(self)
            self.group_keys[group] = [each.name() for each in self.parameterDefinitions()[before:]]
        for parameter in self.parameterDefinitions():
            if parameter.name() not in self.UP_FRONT:
                parameter.setFlags(parameter.flags() | compat.ADVANCED)
        self.add_outputs()

    def add_outputs(self) -> None:
        """They follow the options."""

    def take(self, parameters: dict[str, Any], context: QgsProcessingContext) -> Options:
        return Options(self, parameters, context)

    def aim(self, values: Question) -> str:
        """The aim that the values of this tool's parameters state."""
        if "OBJECTIVE" in values:
            return OBJECTIVES[values.get("OBJECTIVE")]
        return "max_cover" if "MAX_PARCELS" in values or "BUDGET" in values else self.AIM

    def aim_values(self, aim: str) -> dict[str, Any]:
        """The reverse of `aim`."""
        choice: Any = self.parameterDefinition("OBJECTIVE")
        return {"OBJECTIVE": min(OBJECTIVES.index(aim), len(choice.options()) - 1)} if choice else {}

    def parameters_for(self, question: Question) -> dict[str, Any]:
        """As much of a question as this tool takes, to run it or to fill in its dialog."""
        parameters = {}
        for key, value in {**question.values, **self.aim_values(question.aim)}.items():
            definition: Any = self.parameterDefinition(key)
            if definition and (definition.type() != "enum" or definition.checkValueIsAcceptable(value)):
                parameters[key] = list(value) if isinstance(value, tuple) else value
        return parameters


Group = TypeVar("Group", bound=OptionGroup)


class Options(Values):
    """The question of one run, and the tool's groups with their part of it. Make it on the main thread.

    Raises one InputError for the faults of all the groups.
    """

    algorithm: GroupedAlgorithm

    def __init__(
        self, algorithm: GroupedAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> None:
        super().__init__(algorithm, parameters, context)
        aim = algorithm.aim(self.question)
        stating = {
            key: v for key, v in algorithm.aim_values(aim).items() if algorithm.parameterDefinition(key)
        }
        self.question = Question(aim, {**self.question.values, **stating})
        self._groups: list[OptionGroup] = []
        findings = Findings()
        for group in algorithm.group_keys:
            with findings.collected():
                self._groups.append(group(self))
        findings.raise_errors()

    @classmethod
    def for_question(
        cls,
        algorithm: GroupedAlgorithm,
        question: Question,
        project: QgsProject,
        outputs: Mapping[str, Any] | None = None,
    ) -> Options:
        """For use outside Processing, on any thread. The question's layers may be ids in the project.

        The context has no project. To look a layer up, Processing frees the project's cached variables,
        which crashes QGIS if a widget is filling them at that moment.
        """
        context = QgsProcessingContext()
        context.setTransformContext(project.transformContext())
        context.setExpressionContext(project.createExpressionContext())
        parameters = algorithm.parameters_for(question)
        for key, value in parameters.items():
            if algorithm.parameterDefinition(key).type() in LAYER_TYPES and isinstance(value, str):
                parameters[key] = project.mapLayer(value) or value
        return cls(algorithm, {**parameters, **(outputs or {})}, context)

    def __getitem__(self, kind: type[Group]) -> Group:
        [group] = self.all(kind)
        return group

    def all(self, kind: type[Group]) -> list[Group]:
        return [group for group in self._groups if isinstance(group, kind)]

    def take_over(self, earlier: Options) -> list[OptionGroup]:
        """Use the groups of an earlier question whose values have not changed, and return those.

        None is used if a group that the others build on has changed.
        """
        alike = {
            type(old): old
            for old in earlier._groups
            for new in self._groups
            if type(new) is type(old) and new.depends_on(self) == old.depends_on(earlier)
        }
        if any(group.IS_BASIS and type(group) not in alike for group in self._groups):
            return []
        self._groups = [alike.get(type(group), group) for group in self._groups]
        return list(alike.values())

    def search_keywords(self) -> dict[str, Any]:
        return {name: value for group in self.all(SearchGroup) for name, value in group.keywords.items()}
