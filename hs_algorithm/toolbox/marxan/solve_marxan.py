"""hsreserve:solvemarxan"""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any, cast

import numpy as np
from qgis.core import (
    QgsProcessingFeedback,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFolderDestination,
)

from ...errors import InputError, listing
from ...formats.marxan.project import Project
from ...formats.marxan.solutions import check_results_folder, solution_files, zoning_files
from ...layers.geometry.shapes import may_hold_polygons
from ...layers.write.output import Outputs
from ...messages import tr
from ...solver.problem.boundaries import Boundaries
from ...solver.problem.problem import Problem
from ...solver.problem.result import Result, Selection
from ..algorithm import Algorithm
from ..options.group import Options
from ..options.inputs import Inputs, joined_keywords, read_study
from ..options.parameters import LARGEST_BUDGET, optional_number
from ..options.problem.other_limits import OtherLimits
from ..options.problem.parcel_layer import FeatureSource
from ..options.spatial.boundary_weight import DECIMALS
from ..options.spatial.neighbours import needing_boundaries
from ..options.spatial.patch_rules import PatchRules, few_neighbours
from ..options.spatial.preference import Compactness
from ..options.study import ProblemGroup, Study
from ..options.words import Words
from ..parcels import Parcels
from ..plan.best_selection import SEARCH, BestSelection, find_plan
from ..plan.tool import PlanningRun
from ..plan.zone_layers import add_zone_table
from ..tables import LayerTable
from .project_files import ProjectFiles


class Overrides(ProblemGroup):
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
        )
        label = tr("Plan without the rules that are not modelled")
        algorithm.add(
            QgsProcessingParameterBoolean("SKIP_UNMODELLED", label, False, optional=True),
            tr("Otherwise a project with clump sizes, a cost threshold or the like stops the run."),
        )

    def __init__(self, options: Options) -> None:
        self.weight = options.optional_number("BOUNDARY_WEIGHT")
        self.needs_boundaries = tr("A boundary weight (BOUNDARY_WEIGHT)") if self.weight else ""
        self.lower_targets = options.flag("LOWER_TARGETS")
        self._skips_unmodelled = options.flag("SKIP_UNMODELLED")

    def refuse_unmodelled(self, project: Project) -> None:
        if project.unmodelled and not self._skips_unmodelled:
            remedy = tr(
                "The plan would not be the one that the project asks for. Change the project, or tick "
                "'Plan without the rules that are not modelled' (SKIP_UNMODELLED)."
            )
            raise InputError("\n".join([*project.unmodelled, remedy]))


class Units(FeatureSource):
    """The project's planning units, with the fields that its import would have."""

    def open(self, study: Study) -> None:
        files = study.options[ProjectFiles]
        self.project = files.read(study.feedback, with_spf=False)
        study.options[Overrides].refuse_unmodelled(self.project)
        study.parcels = files.unit_map(self.project, study.feedback).as_parcels(study.feedback)
        self.features, self.title = study.parcels.source, tr("the planning unit layer (PARCELS)")
        self.has_polygons = may_hold_polygons(self.features)

    def read_parcels(self, study: Study) -> None:
        parcels = cast(Parcels, study.parcels)
        study.labels, study.table = parcels.labels, LayerTable(parcels.source)
        study.table.rows = np.array(parcels.feature_ids)
        study.zone_names = list(self.project.zones.names.values()) if self.project.zones else []


class SolveMarxan(BestSelection):
    GROUP = "marxan"
    AIM = "min_set"
    OPTIONS = (ProjectFiles, Units, Compactness, Overrides, PatchRules, OtherLimits, *SEARCH)
    UP_FRONT = ("INPUT", "PARCELS", "ID_FIELD", "PREFER", "ALLOWANCE", "BOUNDARY_WEIGHT", "ALTERNATIVES")

    def name(self) -> str:
        return "solvemarxan"

    def displayName(self) -> str:
        return tr("Solve a Marxan project")

    def tags(self) -> list[str]:
        return tr(
            "conservation,planning,minimum set,blm,boundary,connectivity,minpatch,cluz,qmarxan,zones"
        ).split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Finds the reserve that meets every target of a Marxan project with the least cost + BLM x "
            "boundary, and says how far from the best possible it can at most be. It takes the project's "
            "costs, locks, targets, boundary file and BLM. There is no spf to calibrate, and Marxan need not "
            "be installed.\n"
            "To do without a BLM too, set the boundary weight to 0, prefer a compact reserve, and give an "
            "allowance: 0.05 spends up to 5% more on compactness. The rules on patches, such as a least "
            "area, are kept by the search itself, with no repair afterwards.\n"
            "A project of Marxan with Zones gives a zoning, with its costs, locks and targets by zone.\n"
            "Give the planning unit layer to get a map. A rule that is not modelled here, such as a clump "
            "size, stops the run."
        )

    def add_outputs(self) -> None:
        super().add_outputs()
        add_zone_table(self)
        self.add(
            QgsProcessingParameterFolderDestination(
                "OUTPUT_RESULTS", tr("Folder for results in Marxan's format"), None, True, False
            ),
            tr(
                "Gets _best and _ssoln, as .txt for CLUZ and as .csv for QMarxan. "
                "Results that Marxan wrote are never replaced."
            ),
        )

    def read(self, options: Options, feedback: QgsProcessingFeedback) -> Inputs:
        return _inputs(read_study(options, feedback))

    def plan(self, run: PlanningRun) -> dict[str, Any]:
        project, options, outputs = run.options[Units].project, run.options, run.outputs
        outputs.protect(project.paths)
        folder = Path(self.parameterAsFileOutput(options.parameters, "OUTPUT_RESULTS", options.context))
        if outputs.wanted("OUTPUT_RESULTS"):
            check_results_folder(folder, project.scenario)
        run.layers.check_room("OUTPUT")

        result, unruled = find_plan(run)
        if outputs.wanted("OUTPUT_RESULTS"):
            _write_results(project, result, folder, outputs, run.feedback)
        run.say(_zoning_score(project, result.best) if project.zones else _score(run.problem, result.best))
        return self.write(run, result, unruled)


def _inputs(study: Study) -> Inputs:
    options, feedback = study.options, study.feedback
    project, overrides = options[Units].project, options[Overrides]
    stated = project.problem_keywords()
    asked = (group.keywords(stated["occurrences"]) for group in options.all(ProblemGroup))
    keywords = joined_keywords([stated, *asked])
    keywords.update(lower_targets=overrides.lower_targets, boundaries=_boundaries(project, study))
    if overrides.weight is not None:
        keywords["boundary_weight"] = overrides.weight
    if project.boundaries:
        feedback.pushInfo(_weight_note(project.boundary_weight, keywords["boundary_weight"]))
    if options[PatchRules].least_km2:
        keywords["areas"] = study.km2

    problem, warnings = Problem(**keywords), list(study.warnings)
    for warning in problem.warnings:
        feedback.pushWarning(warning)
    wording = replace(options[Words].wording, boundary_unit="" if project.boundaries else "km")
    return Inputs(options.question, problem, cast(Parcels, study.parcels), [], warnings, wording)


def _weight_note(own: float, used: float) -> str:
    if used == own:
        return tr("The boundary weight is the project's BLM, {blm:.15g}.", blm=own)
    return tr(
        "The boundary weight is {weight:.15g}, instead of the project's BLM, {blm:.15g}.",
        weight=used,
        blm=own,
    )


def _boundaries(project: Project, study: Study) -> Boundaries | None:
    """The project's own, or else measured if an option needs them."""
    for_patches = study.options[PatchRules].is_given
    if project.boundaries:
        for doubt in few_neighbours(project.boundaries, len(study.labels)) if for_patches else ():
            study.warn(doubt)
        return project.boundaries
    reason = needing_boundaries(study.options)
    if not reason:
        return None
    if not study.has_polygons:
        raise InputError(
            tr(
                "{option} needs to know which units are neighbours, but the project has no boundaries. "
                "Name a boundary file as BOUNDNAME, or give the units' polygons (PARCELS).",
                option=reason,
            )
        )
    study.feedback.pushInfo(tr("The project has no boundaries, so they are measured from the shapes, in km."))
    return study.source.boundaries(study, for_patches)


def _score(problem: Problem, best: Selection) -> str:
    """To set beside a row of Marxan's _sum file."""
    if not problem.boundary_weight:
        return tr("In Marxan's terms, Score = Cost = {cost:n}.", cost=best.cost)
    return tr(
        "In Marxan's terms, Score {score:n} = Cost {cost:n} + BLM {blm:.15g} x Connectivity {boundary:n}.",
        score=best.value,
        cost=best.cost,
        blm=problem.boundary_weight,
        boundary=best.boundary or 0,
    )


def _zoning_score(project: Project, best: Selection) -> str:
    boundary = (best.boundary or 0.0) if project.boundaries else 0.0
    strength = project.boundary_weight * boundary + project.fixed_score
    return tr(
        "In the terms of Marxan with Zones, with the project's BLM, Score {score:n} = Cost {cost:n} + "
        "Connection Strength {strength:n}.",
        score=best.cost + strength,
        cost=best.cost,
        strength=strength,
    )


def _write_results(
    project: Project, result: Result, folder: Path, outputs: Outputs, feedback: QgsProcessingFeedback
) -> None:
    if others := check_results_folder(folder, project.scenario):  # again: Marxan may have run meanwhile
        feedback.pushWarning(
            tr(
                "{folder} also holds results of a Marxan run, which do not describe this plan: {files}.",
                folder=folder,
                files=listing(others),
            )
        )
    selections, units, scenario = [result.best, *result.alternatives], project.units, project.scenario
    if project.zones:
        files = zoning_files(units, scenario, project.zones.names, [each.zones or {} for each in selections])
    else:
        files = solution_files(units, scenario, result.best.parcels, [each.parcels for each in selections])
    outputs.write_folder("OUTPUT_RESULTS", files)
    feedback.pushInfo(
        tr(
            "{scenario}_ssoln counts the best selection and its alternatives, {count:,} in all.",
            scenario=project.scenario,
            count=len(selections),
        )
    )
