"""hsreserve:evaluate: what a given reserve covers, and what the same means could cover."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsProcessingContext, QgsProcessingOutputNumber, QgsProcessingParameterFeatureSink

from ... import palette
from ...errors import InputError, listing
from ...layers.write import styles
from ...layers.write.presentation import Style
from ...messages import tr
from ...report import sentences
from ...report.evaluation import evaluation_page, gap_page, zoning_page
from ...report.gaps import Gaps, estimate_note
from ...report.sentences import evaluations
from ...report.sentences.zonings import broken_rules
from ...report.wording import labelled
from ...solver.analysis.assessment import Assessment, assess
from ...solver.problem.coverage import Coverage
from ...solver.problem.problem import Problem
from ...solver.problem.result import Result
from ..options.common_outputs import add_report_output, add_species_output, add_totals, totals
from ..options.given_reserve import EvaluatedReserve, GivenReserve
from ..options.group import Options
from ..options.inputs import BASICS, PLANNING_DATA, SPATIAL
from ..options.overlap import Overlap
from ..options.parameters import optional_layer
from ..options.problem.aim import ChosenAim
from ..options.problem.parcel_layer import ParcelLayer
from ..options.problem.zones import OptionalZones
from ..options.search.seed_and_time import SeedAndTime
from ..options.spatial.neighbours import AlwaysNeighbours, Neighbours
from ..options.words import Words
from .columns import Column, column, species_columns
from .tool import PlanningRun, PlanningTool
from .zone_layers import add_zone_table, write_zone_table, write_zoning

MEASURED = tuple(AlwaysNeighbours if group is Neighbours else group for group in SPATIAL)


class Evaluate(PlanningTool):
    OPTIONS = (
        ParcelLayer,
        EvaluatedReserve,
        Overlap,
        ChosenAim,
        *PLANNING_DATA,
        OptionalZones,
        *MEASURED,
        SeedAndTime,
        Words,
    )
    UP_FRONT = (*BASICS, "SELECTION", "RESERVES", "OBJECTIVE", "SPECIES_SETTINGS")
    GROUP = "examine"

    def name(self) -> str:
        return "evaluate"

    def displayName(self) -> str:
        return tr("Evaluate a reserve")

    def tags(self) -> list[str]:
        return tr("conservation,gap analysis,protected areas,coverage").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Tells which species an existing or proposed reserve covers and misses, its boundary and "
            "patches, what each parcel contributes, and how much more the same number of parcels or the "
            "same money could cover.\n"
            "Give the reserve by an expression on the parcels, or as a layer of polygons. Where those cut "
            "across parcels, the report is a gap analysis, which counts each parcel for its part inside.\n"
            "A parcel is idle if it could go without the loss of a species, and no rule or preference that "
            "you set needs it. That holds for one parcel at a time: of two that hold the same species, "
            "either can go, but not both.\n"
            "The reserve is counted as given. The selections that it is compared with keep to the locks "
            "and the rules.\n"
            "To evaluate a zoning, give it in the same ways, and its table of zones (ZONES).\n"
            "To weigh the boundary of a plan, choose the aim that it was made for, since that sets the unit "
            "of the weight."
        )

    def add_outputs(self) -> None:
        self.add(
            QgsProcessingParameterFeatureSink("OUTPUT", tr("Evaluated reserve")),
            tr("The parcels of the reserve, with what each contributes."),
        )
        add_species_output(self, load=True)
        self.add(
            optional_layer("OUTPUT_SAME_COUNT", tr("Best with as many parcels")),
            tr("The best selection of no more parcels than the reserve has."),
        )
        self.add(
            optional_layer("OUTPUT_SAME_COST", tr("Best for the same money")),
            tr("The best selection that costs no more than the reserve. Empty without a cost field."),
        )
        self.add(
            optional_layer("OUTPUT_CHEAPEST", tr("Cheapest that meets as much")),
            tr("The cheapest plan that holds as much of every target. Only for the least-cost aim."),
        )
        add_zone_table(self)
        add_report_output(self)
        add_totals(self, tr("The comparisons are proven the best possible"))
        for key, label in (
            ("PARCELS_IDLE", tr("Parcels that could each go")),
            ("SAME_COUNT_SCORE", tr("Best score with as many parcels")),
            ("SAME_COUNT_BOUND", tr("Bound on the score with as many parcels")),
            ("SAME_COST_SCORE", tr("Best score for the same money")),
            ("SAME_COST_BOUND", tr("Bound on the score for the same money")),
            ("CHEAPEST_COST", tr("Least cost found that meets as much")),
            ("CHEAPEST_BOUND", tr("Bound on the cost that meets as much")),
        ):
            self.addOutput(QgsProcessingOutputNumber(key, label))

    def take(self, parameters: dict[str, Any], context: QgsProcessingContext) -> Options:
        options = super().take(parameters, context)
        if not options[GivenReserve].is_given:
            raise InputError(
                tr("No reserve is given. Give an expression (SELECTION) or polygons (RESERVES).")
            )
        return options

    def plan(self, run: PlanningRun) -> dict[str, Any]:
        problem = run.problem
        run.layers.check_room("OUTPUT", extra=3)
        given = run.options[GivenReserve]
        assessment = run.search(assess, problem, given.zoning if problem.zones else given.parcels)
        rivals = {
            "SAME_COUNT": assessment.same_count,
            "SAME_COST": assessment.same_cost,
            "CHEAPEST": assessment.cheapest,
        }
        (_write_zoning if problem.zones else _write_reserve)(run, assessment, rivals)

        proven = all(rival.proven_optimal for rival in rivals.values() if rival) and not assessment.failures
        numbers = {
            **totals(problem, assessment.selection, proven),
            "PARCELS_IDLE": None if problem.zones else len(assessment.idle),
        }
        for name, rival in rivals.items():
            measure = "cost" if name == "CHEAPEST" else "score"
            numbers[f"{name}_{measure.upper()}"] = getattr(rival.best, measure) if rival else None
            numbers[f"{name}_BOUND"] = float(rival.bound) if rival else None
        return numbers


def _write_reserve(run: PlanningRun, assessment: Assessment, rivals: dict[str, Result | None]) -> None:
    problem, reserve = run.problem, assessment.selection
    for name, rival in rivals.items():
        parcels = rival.best.parcels if rival else ()
        run.layers.write_selection(f"OUTPUT_{name}", parcels, styles.plain(palette.ORANGE))
    gaps = Gaps(problem, run.options[GivenReserve].shares)
    style: Style = styles.contributions if sentences.has_targets(problem) else styles.reserve
    style = styles.plain(palette.LOCKED_IN) if gaps.is_estimate else style
    run.layers.write_selection("OUTPUT", reserve.parcels, style, _roles(problem, assessment))
    run.write_table("OUTPUT_SPECIES", species_columns(problem, reserve) + _inside(gaps))
    if gaps.is_estimate:
        words = run.options[Words]
        words.context = words.context or run.options.parameters["RESERVES"]  # draws their outlines
        run.write_report(gap_page, assessment, gaps)
    else:
        run.write_report(evaluation_page, assessment)
    _log(run, assessment, gaps)


def _write_zoning(run: PlanningRun, assessment: Assessment, rivals: dict[str, Result | None]) -> None:
    problem, zoning = run.problem, assessment.selection
    for name, rival in rivals.items():
        if rival:
            write_zoning(run, f"OUTPUT_{name}", rival.best)
    write_zoning(run, "OUTPUT", zoning)
    write_zone_table(run, zoning)
    run.write_table("OUTPUT_SPECIES", species_columns(problem, zoning))
    run.write_report(zoning_page, assessment)
    run.warn([*broken_rules(problem, zoning), *evaluations.evaluation_cautions(problem, assessment)])
    run.say(sentences.evaluation_answer(problem, assessment, run.wording))


def _roles(problem: Problem, assessment: Assessment) -> list[Column]:
    idle, parcels = set(assessment.idle), assessment.selection.parcels
    percents = 100 * Coverage(problem, parcels).contribution
    return [
        column("hs_idle", int, tr("Could go, if the others stay"), (parcel in idle for parcel in parcels)),
        column("hs_role", str, tr("What it is there for"), map(assessment.roles.get, parcels)),
        column("hs_share", float, tr("Contribution to the targets (%)"), percents),
    ]


def _inside(gaps: Gaps) -> list[Column]:
    problem, inside = gaps.problem, gaps.held
    percent = np.divide(100 * inside, problem.total, out=np.zeros(len(inside)), where=problem.total > 0)
    return [
        column("inside", float, tr("Inside the reserve"), inside),
        column("inside_pct", float, tr("Inside the reserve (%)"), percent),
    ]


def _log(run: PlanningRun, assessment: Assessment, gaps: Gaps) -> None:
    problem, wording, parcels = run.problem, run.wording, assessment.selection.parcels
    if names := [wording.name(name) for name, is_missed in zip(problem.species, gaps.is_gap) if is_missed]:
        run.say(
            tr(
                "{missed} ({count:,}): {names}.",
                missed=wording.missed,
                count=len(names),
                names=listing(names),
            )
        )
    if not gaps.is_estimate:
        run.say(*evaluations.contributions(problem, assessment))
    if outside := problem.labels(problem.is_locked_in & ~problem.mask(parcels)):
        run.feedback.pushWarning(
            tr(
                "These locked-in parcels are not in the reserve, so its rivals need not hold them either: "
                "{parcels}. To count them, add them to the reserve.",
                parcels=listing(outside),
            )
        )
    run.warn(evaluations.evaluation_cautions(problem, assessment))
    answer = sentences.evaluation_answer(problem, assessment, wording)
    if gaps.is_estimate:
        run.say(labelled(tr("Counted by whole parcels"), answer), estimate_note(), gaps.answer(wording))
    else:
        run.say(answer)
