"""hsreserve:evaluate: what a given reserve covers, and what the same means could cover."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import (
    QgsField,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingParameterFeatureSink,
)

from ... import palette
from ...errors import InputError, listing
from ...layers import compat
from ...layers.feedback import check_cancel
from ...layers.write import styles
from ...layers.write.output import Outputs
from ...messages import tr
from ...report import sentences
from ...report.evaluation import evaluation_page
from ...report.sentences import evaluations
from ...report.wording import Wording
from ...solver.analysis.assessment import Assessment, assess
from ...solver.problem.coverage import Coverage, held_inside
from ...solver.problem.occurrences import Label
from ...solver.problem.problem import Problem
from ..options.common_outputs import add_report_output, add_species_output, add_totals, totals
from ..options.given_reserve import EvaluatedReserve, GivenReserve
from ..options.group import GroupedAlgorithm, Options
from ..options.inputs import BASICS, PLANNING_DATA, SPATIAL, read_inputs
from ..options.overlap import Overlap
from ..options.parameters import optional_layer
from ..options.problem.aim import ChosenAim
from ..options.problem.parcel_layer import ParcelLayer
from ..options.search.seed_and_time import SeedAndTime
from ..options.spatial.neighbours import AlwaysNeighbours, Neighbours
from ..options.words import Words
from .reports import report_run
from .stages import reading, searching
from .writer import Writer

MEASURED = tuple(AlwaysNeighbours if group is Neighbours else group for group in SPATIAL)


class Evaluate(GroupedAlgorithm):
    OPTIONS = (
        ParcelLayer,
        EvaluatedReserve,
        Overlap,
        ChosenAim,
        *PLANNING_DATA,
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
            "Give the reserve by an expression on the parcels, or as a layer of polygons.\n"
            "A parcel is idle if it could go without the loss of a species, and no rule or preference that "
            "you set needs it. That holds for one parcel at a time: of two that hold the same species, "
            "either can go, but not both.\n"
            "The reserve is counted as given. The selections that it is compared with keep to the locks "
            "and the rules.\n"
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
        add_report_output(self)
        add_totals(self, tr("The comparisons are proven the best possible"))
        for key, label in (
            ("PARCELS_IDLE", tr("Parcels that could each go")),
            ("SAME_COUNT_SCORE", tr("Best score with as many parcels")),
            ("SAME_COUNT_BOUND", tr("Bound on the score with as many parcels")),
            ("SAME_COST_SCORE", tr("Best score for the same money")),
            ("SAME_COST_BOUND", tr("Bound on the score for the same money")),
        ):
            self.addOutput(QgsProcessingOutputNumber(key, label))

    def answer(self, options: Options, feedback: QgsProcessingFeedback, outputs: Outputs) -> dict[str, Any]:
        if not options[GivenReserve].is_given:
            raise InputError(
                tr("No reserve is given. Give an expression (SELECTION) or polygons (RESERVES).")
            )
        inputs = read_inputs(options, reading(feedback))
        problem, writer = inputs.problem, Writer(inputs, outputs, feedback)
        parcels = options[GivenReserve].parcels
        columns = [
            compat.field("hs_idle", int, tr("Could go, if the others stay")),
            compat.field("hs_role", str, tr("What it is there for")),
            compat.field("hs_share", float, tr("Contribution to the targets (%)")),
        ]
        writer.check_room("OUTPUT", columns)

        assessment = assess(problem, parcels, **options.search_keywords(), stop=searching(feedback))
        check_cancel(feedback)

        _write_rivals(writer, assessment)
        style = styles.contributions if sentences.has_targets(problem) else styles.reserve
        values = _values(problem, assessment)
        writer.write_selection("OUTPUT", parcels, tr("Evaluated reserve"), style, columns, values)
        writer.write_species(assessment.selection, _inside(problem, options[GivenReserve].shares))
        if outputs.wanted("OUTPUT_REPORT"):
            run = report_run(options, inputs, writer)
            outputs.write_file("OUTPUT_REPORT", evaluation_page(run, assessment))

        _log(feedback, problem, assessment, inputs.wording)
        return _numbers(problem, assessment)


def _values(problem: Problem, assessment: Assessment) -> dict[Label, list[Any]]:
    idle, parcels = set(assessment.idle), assessment.selection.parcels
    percents = (100 * Coverage(problem, parcels).contribution).tolist()
    return {
        parcel: [int(parcel in idle), assessment.roles[parcel], percent]
        for parcel, percent in zip(parcels, percents)
    }


def _inside(problem: Problem, shares: dict[Label, float]) -> list[tuple[QgsField, np.ndarray]]:
    inside = held_inside(problem, shares)
    percent = np.divide(100 * inside, problem.total, out=np.zeros(len(inside)), where=problem.total > 0)
    return [
        (compat.field("inside", float, tr("Inside the reserve")), inside),
        (compat.field("inside_pct", float, tr("Inside the reserve (%)")), percent),
    ]


def _write_rivals(writer: Writer, assessment: Assessment) -> None:
    for key, name, rival in (
        ("OUTPUT_SAME_COUNT", tr("Best with as many parcels"), assessment.same_count),
        ("OUTPUT_SAME_COST", tr("Best for the same money"), assessment.same_cost),
    ):
        writer.write_selection(key, rival.best.parcels if rival else (), name, styles.plain(palette.ORANGE))


def _log(feedback: QgsProcessingFeedback, problem: Problem, assessment: Assessment, wording: Wording) -> None:
    missed = problem.is_found & ~Coverage(problem, assessment.selection.parcels).covered
    names = [wording.name(name) for name, is_missed in zip(problem.species, missed) if is_missed]
    if names:
        feedback.pushInfo(
            tr("{} missed ({:,}): {}.").format(wording.noun.capitalize(), len(names), listing(names))
        )
    for sentence in evaluations.contributions(problem, assessment):
        feedback.pushInfo(sentence)
    outside = problem.is_locked_in & ~problem.mask(assessment.selection.parcels)
    if outside.any():
        feedback.pushWarning(
            tr(
                "These locked-in parcels are not in the reserve, so its rivals need not hold them either: "
                "{}. To count them, add them to the reserve."
            ).format(listing(parcel for parcel, is_outside in zip(problem.parcels, outside) if is_outside))
        )
    for caution in evaluations.evaluation_cautions(problem, assessment):
        feedback.pushWarning(caution)
    feedback.pushInfo(sentences.evaluation_answer(problem, assessment, wording))


def _numbers(problem: Problem, assessment: Assessment) -> dict[str, Any]:
    rivals = {"SAME_COUNT": assessment.same_count, "SAME_COST": assessment.same_cost}
    proven = all(rival.proven_optimal for rival in rivals.values() if rival) and not assessment.failures
    numbers = {**totals(problem, assessment.selection, proven), "PARCELS_IDLE": len(assessment.idle)}
    for prefix, rival in rivals.items():
        numbers[f"{prefix}_SCORE"] = rival.best.score if rival else None
        numbers[f"{prefix}_BOUND"] = float(rival.bound) if rival else None
    return numbers
