"""The tools whose questions the panel asks. Its settings are their parameters."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from ...layers import compat
from ...question import Question
from ...solver.problem.aims import AIMS
from ...toolbox.options.group import OBJECTIVES
from ...toolbox.options.problem.parcel_layer import ParcelLayer
from ...toolbox.snapshots import LAYER_TYPES

PLANNING = ("select", "minimumset", "minimumshortfall", "zoning")


def named(name: str) -> Any:
    """The provider's own instance: look at it, but neither run nor keep it."""
    return _provider().algorithm(name)


def planning_tools() -> list[Any]:
    return list(map(named, PLANNING))


def follow_up_tools() -> list[Any]:
    """The others that take a question about a layer of parcels."""
    return [
        each
        for each in _provider().algorithms()
        if ParcelLayer in getattr(each, "OPTIONS", ()) and each.name() not in PLANNING
    ]


def tool_for(question: Question) -> Any:
    tools = [named("zoning")] if "ZONES" in question else planning_tools()
    return next(each for each in tools if has_aim(each, question.aim))


def idle_keys(question: Question) -> tuple[str, ...]:
    """The least cost takes no limits. A scenario keeps them, for when its aim changes back."""
    return ("MAX_PARCELS", "BUDGET") if AIMS[question.aim].requires_all else ()


def in_effect(question: Question) -> Question:
    return question.with_values(**dict.fromkeys(idle_keys(question)))


def has_aim(tool: Any, aim: str) -> bool:
    stating = tool.parameters_for(Question(aim))
    return tool.aim(Question(values=stating)) == aim


def settings() -> list[list[str]]:
    """The keys of each group of options, but for those that the dialogs hide or the aim states."""
    groups = []
    for tool in planning_tools():
        stating = {key for aim in OBJECTIVES for key in tool.aim_values(aim)}
        for keys in tool.group_keys.values():
            shown = [key for key in keys if not tool.parameterDefinition(key).flags() & compat.HIDDEN]
            groups.append([key for key in shown if key not in stating])
    return groups


def definition(key: str) -> Any:
    """None if no planning tool has such a parameter."""
    return next(filter(None, (each.parameterDefinition(key) for each in planning_tools())), None)


def is_layer(key: str) -> bool:
    found = definition(key)
    return found is not None and found.type() in LAYER_TYPES


def parent_of(key: str) -> str:
    """The layer whose fields a parameter speaks of, if any."""
    found = definition(key)
    return found.parentLayerParameterName() if found and found.type() in ("field", "expression") else ""


def _provider() -> Any:
    return QgsApplication.processingRegistry().providerById("hsreserve")
