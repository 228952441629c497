"""The data of a scenario, read once by the tools' own option groups, and the problems that it can state."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingMultiStepFeedback,
    QgsProject,
)

from ...solver.analysis.revision.follow import known, weight_for
from ...solver.problem.problem import Problem
from ...toolbox.algorithm import LARGEST_INTEGER
from ...toolbox.options.group import Options
from ...toolbox.options.inputs import Inputs, problem_keywords, read_inputs
from ...toolbox.options.problem.limits import Limits
from ...toolbox.options.problem.locks import LockedInCounts
from ...toolbox.options.problem.targets import Targets
from ...toolbox.options.spatial.patch_rules import PatchRules
from ...toolbox.options.study import ProblemGroup
from ..map.shapes import Shapes
from .scenario import FIELD_KEYS, IN, LAYER_KEYS, MOST_COMPACTNESS, OUT, TABLE_KEYS, TOOLS, Scenario

DATA_KEYS = (*LAYER_KEYS, *FIELD_KEYS, *TABLE_KEYS, "SPECIES_PATTERN")  # a change means reading again
TARGET_KEYS = ("TARGET", "TARGET_UNIT")
PATCH_KEYS = ("MAX_PATCHES", "MAX_NEW_PATCHES", "MIN_PATCH_KM2")
QUESTION = (Limits, LockedInCounts, PatchRules)  # their keywords need no data


def tool(name: str) -> Any:
    return QgsApplication.processingRegistry().createAlgorithmById(f"hsreserve:{name}")


def options_apart(algorithm: Any, parameters: dict[str, Any], project: QgsProject) -> Options:
    """For another thread: with the layers looked up already, and a context that has no project.

    To look a layer up, Processing frees the project's cached variables, which crashes QGIS if a widget is
    filling them at that moment.
    """
    context = QgsProcessingContext()
    context.setTransformContext(project.transformContext())
    context.setExpressionContext(project.createExpressionContext())
    layers = {key: project.mapLayer(parameters[key]) for key in LAYER_KEYS if key in parameters}
    return Options(algorithm, {**parameters, **layers}, context)


class Request:
    """What is to be read for a scenario. Boundaries and areas take long, so they wait until needed."""

    def __init__(self, scenario: Scenario) -> None:
        given = scenario.parameters
        self.data = {key: given[key] for key in DATA_KEYS if key in given}
        self.targets = {key: given[key] for key in TARGET_KEYS if key in given}
        self.measures: dict[str, float] = {}  # values that make the groups measure, and bind no plan
        if scenario.compactness or any(key in given for key in PATCH_KEYS):
            self.measures["BOUNDARY_WEIGHT"] = 0
        if "MIN_PATCH_KM2" in given:
            self.measures["MIN_PATCH_KM2"] = 1e-12

    def serves(self, scenario: Scenario) -> bool:
        wanted = Request(scenario)
        return self.data == wanted.data and self.measures.keys() >= wanted.measures.keys()

    def options(self, project: QgsProject) -> Options:
        parameters = {**self.data, **self.targets, **self.measures, "MAX_PARCELS": LARGEST_INTEGER}
        return options_apart(tool(TOOLS[0]), parameters, project)


class _Log(QgsProcessingMultiStepFeedback):
    def __init__(self, feedback: QgsProcessingFeedback) -> None:
        super().__init__(1, feedback)
        self.lines: list[str] = []

    def pushInfo(self, text: str | None) -> None:
        self.lines.append(str(text))


class Reading:
    def __init__(self, request: Request, options: Options, feedback: QgsProcessingFeedback) -> None:
        self.request, self._options = request, options
        log = _Log(feedback)
        self.inputs = read_inputs(options, log)
        self.log = log.lines  # such as which fields were taken as species
        self.shapes = Shapes(self.inputs.parcels, feedback)
        self._with_targets = request.targets, self.inputs.problem

    def locks(self, scenario: Scenario) -> tuple[np.ndarray, np.ndarray]:
        """Masks of the parcels that are locked in, and out, by the expressions and the clicks together."""
        problem = self.inputs.problem
        unclicked = ~problem.mask(known(problem, scenario.clicks))
        return (
            problem.is_locked_in & unclicked | problem.mask(known(problem, scenario.clicked(IN))),
            problem.is_locked_out & unclicked | problem.mask(known(problem, scenario.clicked(OUT))),
        )

    def ask(self, scenario: Scenario, options: Options) -> Inputs:
        """options: of the scenario's own tool, with nothing read. Raises InputError if it is impossible."""
        problem = self._for_targets(Request(scenario).targets, options[Targets])
        groups: list[ProblemGroup] = [
            each for each in options.all(ProblemGroup) if isinstance(each, QUESTION)
        ]
        question = {
            "objective": options.question.aim,
            "max_parcels": None,
            **problem_keywords(groups, problem.occurrences),
        }
        del question["areas"]
        locked_in, locked_out = map(problem.labels, self.locks(scenario))
        problem = problem.replace(
            **question, locked_in=locked_in, locked_out=locked_out, lower_targets=options[Targets].lower
        )
        if scenario.compactness:
            weight = weight_for(problem, scenario.compactness / MOST_COMPACTNESS)
            problem = problem.replace(boundary_weight=weight)
        return replace(self.inputs, problem=problem)

    def _for_targets(self, values: dict[str, Any], targets: Targets) -> Problem:
        last_values, problem = self._with_targets
        if values != last_values:
            read = self._options[Targets]
            targets.settings = read.settings
            groups = [targets if group is read else group for group in self._options.all(ProblemGroup)]
            problem = Problem(problem.occurrences, **problem_keywords(groups, problem.occurrences))
            self._with_targets = values, problem
        return problem
