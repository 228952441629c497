"""hsreserve:solvemarxan"""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFolderDestination,
)

from ...errors import InputError, listing
from ...formats.marxan.importing import Project
from ...formats.marxan.solutions import check_results_folder, solution_files
from ...layers.feedback import check_cancel, tr
from ...layers.geometry.boundaries import measure_boundaries
from ...layers.geometry.shapes import may_hold_polygons
from ...layers.write.output import Outputs
from ...report.wording import Wording
from ...solver.problem.boundaries import Boundaries
from ...solver.problem.problem import Problem
from ...solver.problem.result import Result
from ...solver.solve import solve
from ..algorithm import Algorithm
from ..options.group import OptionGroup, Options
from ..options.inputs import Inputs
from ..options.parameters import LARGEST_BUDGET, optional_number
from ..options.spatial.boundary_weight import DECIMALS
from ..options.spatial.preference import PREFERENCES, Preference
from ..options.words import Words
from ..parcels import Parcels
from ..plan.best_selection import SEARCH, BestSelection
from ..plan.stages import reading, searching
from ..plan.writer import Writer
from .project_files import ProjectFiles


class Compactness(Preference):
    """A project has no previous plan to stay close to."""

    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        super().declare(algorithm)
        choice: Any = algorithm.parameterDefinition("PREFER")
        choice.setOptions(choice.options()[: PREFERENCES.index("previous")])


class Overrides(OptionGroup):
    """What may be asked otherwise than the project's files do."""

    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        label = tr("Boundary weight (instead of the project's BLM)")
        algorithm.add(
            optional_number("BOUNDARY_WEIGHT", label, None, LARGEST_BUDGET, DECIMALS),
            tr(
                "What each unit of length in the boundary file costs. 0 finds the cheapest reserve. "
                "If the project has no such file, it is per km, measured from the planning unit layer."
            ),
        )
        algorithm.add(
            QgsProcessingParameterBoolean("LOWER_TARGETS", tr("Lower targets that are out of reach"), False),
            tr("Where Marxan would miss a target that can't be met, hold all that is available instead."),
            advanced=True,
        )

    def __init__(self, options: Options) -> None:
        self.weight = options.optional_number("BOUNDARY_WEIGHT")
        self.lower_targets = options.flag("LOWER_TARGETS")


class SolveMarxan(BestSelection):
    GROUP = "marxan"
    OPTIONS = (ProjectFiles, Compactness, Overrides, *SEARCH)

    def name(self) -> str:
        return "solvemarxan"

    def displayName(self) -> str:
        return tr("Solve a Marxan project")

    def tags(self) -> list[str]:
        return tr("conservation,planning,minimum set,blm,boundary,connectivity,cluz,qmarxan").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Finds the reserve that meets every target of a Marxan project with the least cost + BLM x "
            "boundary, and says how far from the best possible it can at most be. It takes the project's "
            "costs, locks, targets, boundary file and BLM. There is no spf to calibrate, and Marxan need not "
            "be installed.\n"
            "To do without a BLM too, set the boundary weight to 0, prefer a compact reserve, and give an "
            "allowance: 0.05 spends up to 5% more on compactness.\n"
            "Give the planning unit layer to get a map. What is not modelled here, such as clump sizes, is "
            "named in the log."
        )

    def add_outputs(self) -> None:
        super().add_outputs()
        self.add(
            QgsProcessingParameterFolderDestination(
                "OUTPUT_RESULTS", tr("Folder for results in Marxan's format"), None, True, False
            ),
            tr(
                "Gets _best and _ssoln, as .txt for CLUZ and as .csv for QMarxan. "
                "Results that Marxan wrote are never replaced."
            ),
        )

    def execute(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
        outputs: Outputs,
    ) -> dict[str, Any]:
        options, early = Options(self, parameters, context), reading(feedback)
        project = options[ProjectFiles].read(early, outputs)
        folder = Path(self.parameterAsFileOutput(parameters, "OUTPUT_RESULTS", context))
        if outputs.wanted("OUTPUT_RESULTS"):
            check_results_folder(folder, project.scenario)
        inputs = _inputs(project, options, early)
        Writer(inputs, outputs, feedback).check_room("OUTPUT")

        result = solve(inputs.problem, **options.search_keywords(), stop=searching(feedback))
        check_cancel(feedback)
        if outputs.wanted("OUTPUT_RESULTS"):
            _write_results(project, result, folder, outputs, feedback)
        return self.write_plan(options, inputs, result, feedback, outputs)


def _inputs(project: Project, options: Options, feedback: QgsProcessingFeedback) -> Inputs:
    files, overrides, preference = options[ProjectFiles], options[Overrides], options[Compactness]
    parcels = files.unit_map(project, feedback).as_parcels(options.context, feedback)
    keywords, warnings = project.problem_keywords(), list(files.warnings)
    keywords.update(preference.keywords(keywords["occurrences"]), lower_targets=overrides.lower_targets)
    if overrides.weight is not None:
        keywords["boundary_weight"] = overrides.weight
    is_measured = not project.boundaries and bool(overrides.weight or preference.needs_boundaries)
    if is_measured:
        keywords["boundaries"] = _measured(parcels, options.context, feedback, warnings)
    elif project.boundaries:
        feedback.pushInfo(_weight_note(project.boundary_weight, keywords["boundary_weight"]))

    problem = Problem(**keywords)
    for warning in problem.warnings:
        feedback.pushWarning(warning)
    wording = Wording(options[Words].title, options[Words].noun, boundary_unit="km" if is_measured else "")
    return Inputs(problem, parcels, [], warnings, wording)


def _weight_note(own: float, used: float) -> str:
    if used == own:
        return tr("The boundary weight is the project's BLM, {:.15g}.").format(own)
    return tr("The boundary weight is {:.15g}, instead of the project's BLM, {:.15g}.").format(used, own)


def _measured(
    parcels: Parcels, context: QgsProcessingContext, feedback: QgsProcessingFeedback, warnings: list[str]
) -> Boundaries:
    if not may_hold_polygons(parcels.source):
        raise InputError(
            tr(
                "A boundary weight or a compact reserve needs to know which units are neighbours, but the "
                "project has no boundaries. Name a boundary file as BOUNDNAME, or give the units' polygons "
                "(PARCELS)."
            )
        )
    feedback.pushInfo(tr("The project has no boundaries, so they are measured from the shapes, in km."))
    span = feedback.progress(), 100
    boundaries, doubts = measure_boundaries(
        parcels.source, parcels.feature_ids, parcels.labels, context.transformContext(), feedback, span
    )
    for doubt in doubts:
        feedback.pushWarning(doubt)
    warnings += doubts
    return boundaries


def _write_results(
    project: Project, result: Result, folder: Path, outputs: Outputs, feedback: QgsProcessingFeedback
) -> None:
    if others := check_results_folder(folder, project.scenario):  # again: Marxan may have run meanwhile
        message = tr("{} also holds results of a Marxan run, which do not describe this plan: {}.")
        feedback.pushWarning(message.format(folder, listing(others)))
    selections = [each.parcels for each in (result.best, *result.alternatives)]
    outputs.write_folder(
        "OUTPUT_RESULTS", solution_files(project.units, project.scenario, selections[0], selections)
    )
    message = tr("{}_ssoln counts the best selection and its alternatives, {:,} in all.")
    feedback.pushInfo(message.format(project.scenario, len(selections)))
