"""The limits, search settings and outputs that several planning tools offer."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingMultiStepFeedback,
    QgsProcessingOutputBoolean,
    QgsProcessingOutputNumber,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
)

from ...errors import InputError
from ...layers import compat
from ...layers.feedback import progress, tr
from ...solver.problem.problem import Problem
from ...solver.problem.result import Selection
from ..algorithm import Algorithm

SEARCH_ENDS = 90  # on the progress bar
LARGEST_BUDGET = 1e18  # without a maximum, the dialog stops at 999,999,999


def whole_number(key: str, label: str, default: int | None, least: int) -> QgsProcessingParameterNumber:
    return QgsProcessingParameterNumber(key, label, compat.INTEGER, default, default is None, least)


def number(key: str, label: str, default: float | None, most: float) -> QgsProcessingParameterNumber:
    parameter = QgsProcessingParameterNumber(key, label, compat.DOUBLE, default, default is None, 0, most)
    parameter.setMetadata({"widget_wrapper": {"decimals": 3}})
    return parameter


def optional_layer(
    key: str, label: str, kind: Any = compat.ANY_GEOMETRY, load: bool = False
) -> QgsProcessingParameterFeatureSink:
    return QgsProcessingParameterFeatureSink(key, label, kind, optional=True, createByDefault=load)


def optional_number(
    algorithm: Algorithm, parameters: dict[str, Any], key: str, context: QgsProcessingContext
) -> float | None:
    """None when it is not set, which `parameterAsDouble` would read as 0."""
    if not algorithm.parameterAsString(parameters, key, context):
        return None
    value = algorithm.parameterAsDouble(parameters, key, context)
    return int(value) if value.is_integer() else value


def add_limits(algorithm: Algorithm, parcels_help: str, budget_help: str) -> None:
    algorithm.add(
        whole_number("MAX_PARCELS", tr("Number of parcels to select, at most"), None, 1), parcels_help
    )
    algorithm.add(number("BUDGET", tr("Budget"), None, LARGEST_BUDGET), budget_help)


def read_limits(
    algorithm: Algorithm, parameters: dict[str, Any], context: QgsProcessingContext, needed: bool = True
) -> dict[str, Any]:
    limits = {
        key.lower(): optional_number(algorithm, parameters, key, context) for key in ("MAX_PARCELS", "BUDGET")
    }
    if needed and all(limit is None for limit in limits.values()):
        raise InputError(
            tr("No limit is set. Give a number of parcels (MAX_PARCELS), a budget (BUDGET), or both.")
        )
    return limits


def add_search(algorithm: Algorithm) -> None:
    algorithm.add(
        whole_number("SEED", tr("Random seed"), 0, 0),
        tr("The same input and seed give the same answer, unless the time limit cuts the search short."),
        advanced=True,
    )
    algorithm.add(
        number("TIME_LIMIT", tr("Time limit (seconds)"), 60, 1e7),
        tr("For all the searching in this run. At the limit you get the best found, and how good it is."),
        advanced=True,
    )


def read_search(
    algorithm: Algorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> dict[str, Any]:
    time_limit = algorithm.parameterAsDouble(parameters, "TIME_LIMIT", context)
    if time_limit <= 0:
        raise InputError(tr("A TIME_LIMIT of 0 leaves no time to search. For no limit, give a large number."))
    return {"seed": algorithm.parameterAsInt(parameters, "SEED", context), "time_limit": time_limit}


def reading(feedback: QgsProcessingFeedback) -> QgsProcessingFeedback:
    """Gives the reading the first fifth of the progress bar."""
    return QgsProcessingMultiStepFeedback(5, feedback)


def searching(feedback: QgsProcessingFeedback) -> Callable[[float], bool]:
    """The solver's `stop`, which moves the bar on from the reading."""
    return progress(feedback, 20, SEARCH_ENDS)


def add_species_output(algorithm: Algorithm, load: bool = False) -> None:
    algorithm.add(
        optional_layer("OUTPUT_SPECIES", tr("Species coverage"), compat.ANY_TABLE, load),
        tr("A row per species: whether it is covered, how much is held, its target and any shortfall."),
    )


def add_report_output(algorithm: Algorithm) -> None:
    algorithm.add(
        QgsProcessingParameterFileDestination(
            "OUTPUT_REPORT", tr("Report"), tr("HTML files (*.html)"), optional=True
        ),
        tr("One page to hand on, with the answer in plain words and a map. It needs no network."),
    )


def add_totals(algorithm: Algorithm, proven_label: str = "") -> None:
    for key, label in (
        ("SPECIES_COVERED", tr("Species covered")),
        ("SPECIES_TOTAL", tr("Species in all parcels")),
        ("PARCELS_SELECTED", tr("Parcels selected")),
        ("TOTAL_COST", tr("Total cost")),
        ("SCORE", tr("Score (summed weight of the species covered)")),
    ):
        algorithm.addOutput(QgsProcessingOutputNumber(key, label))
    algorithm.addOutput(
        QgsProcessingOutputBoolean("PROVEN_OPTIMAL", proven_label or tr("Proven the best possible"))
    )


def totals(problem: Problem, selection: Selection, proven: bool) -> dict[str, Any]:
    return {
        "SPECIES_COVERED": selection.species_covered,
        "SPECIES_TOTAL": problem.species_total,
        "PARCELS_SELECTED": len(selection.parcels),
        "TOTAL_COST": selection.cost,
        "SCORE": selection.score,
        "PROVEN_OPTIMAL": bool(proven),
    }
