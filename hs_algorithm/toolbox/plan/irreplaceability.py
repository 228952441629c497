"""hsreserve:irreplaceability: what is lost if a parcel of the plan can't be had, and what can stand in."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsField,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingParameterFeatureSink,
)

from ...layers import compat
from ...layers.feedback import check_cancel
from ...layers.write import styles
from ...layers.write.output import Outputs
from ...messages import tr
from ...report import sentences
from ...report.irreplaceability import foremost, irreplaceability_page
from ...report.sentences import refusals
from ...report.wording import Wording
from ...solver.analysis.irreplaceability import Replacement, irreplaceability
from ...solver.problem.occurrences import Label
from ...solver.problem.problem import Problem
from ..options.common_outputs import add_report_output, add_totals, totals
from ..options.given_reserve import GivenReserve
from ..options.group import GroupedAlgorithm, Options
from ..options.inputs import BASICS, PLANNING_DATA, SPATIAL, read_inputs
from ..options.overlap import Overlap
from ..options.parameters import optional_layer
from ..options.problem.aim import ChosenAim
from ..options.problem.limits import Limits
from ..options.problem.parcel_layer import ParcelLayer
from ..options.search.seed_and_time import SeedAndTime
from ..options.words import Words
from .reports import report_run
from .stages import reading, searching
from .writer import Writer


class PlanLimits(Limits):
    IS_REQUIRED = False

    @staticmethod
    def help_texts() -> tuple[str, str]:
        return (
            tr("Not for the least cost. With a plan and no limit, its number of parcels is the limit."),
            tr("Not for the least cost. The most that a plan may cost. It needs a cost field."),
        )


class GivenPlan(GivenReserve):
    @staticmethod
    def labels() -> tuple[str, str]:
        return tr("Plan, by expression (found if empty)"), tr("Plan, as polygons")


class Irreplaceability(GroupedAlgorithm):
    OPTIONS = (
        ParcelLayer,
        ChosenAim,
        PlanLimits,
        GivenPlan,
        Overlap,
        *PLANNING_DATA,
        *SPATIAL,
        SeedAndTime,
        Words,
    )
    UP_FRONT = (*BASICS, "OBJECTIVE", "MAX_PARCELS", "BUDGET", "SELECTION", "RESERVES")
    GROUP = "examine"

    def name(self) -> str:
        return "irreplaceability"

    def displayName(self) -> str:
        return tr("Irreplaceability and replacements")

    def shortHelpString(self) -> str:
        return tr(
            'Answers "what if we can\'t buy that one?" Each parcel of a plan is locked out in turn and the '
            "plan is solved again. You get the parcels that no plan can do without and, for the others, "
            "the loss that was found, the least that it could be, and the parcels that can stand in one "
            "for one. On the map, a loss that is not proven is hatched.\n"
            "Give the plan by an expression or as polygons, such as the output of HS Reserve Selection. "
            "Without one, the best plan is found first.\n"
            "A parcel may be replaceable at no loss and yet have no stand-in: then it takes several swaps. "
            "The figures hold for one parcel at a time, and do not add up."
        )

    def add_outputs(self) -> None:
        self.add(
            QgsProcessingParameterFeatureSink("OUTPUT", tr("Irreplaceability")),
            tr("The parcels of the plan, each with what is lost without it."),
        )
        self.add(
            optional_layer("OUTPUT_STAND_INS", tr("Stand-ins"), load=True),
            tr("Each parcel that can replace one of the plan, one for one, with no loss of coverage."),
        )
        add_report_output(self)
        add_totals(self, tr("Every loss is proven"))
        self.addOutput(QgsProcessingOutputNumber("IRREPLACEABLE", tr("Parcels that can't go without a loss")))
        self.addOutput(QgsProcessingOutputNumber("PARCELS_NEEDED", tr("Parcels that every plan needs")))

    def answer(self, options: Options, feedback: QgsProcessingFeedback, outputs: Outputs) -> dict[str, Any]:
        if options.question.aim != "min_set" and not options[GivenPlan].is_given:
            options[PlanLimits].require()
        inputs = read_inputs(options, reading(feedback))
        problem, writer = inputs.problem, Writer(inputs, outputs, feedback)
        parcels = options[GivenPlan].parcels or None
        writer.check_room("OUTPUT", _columns())

        problem, wording = _limited(problem, parcels, feedback), inputs.wording
        found = irreplaceability(problem, parcels, **options.search_keywords(), stop=searching(feedback))
        check_cancel(feedback)

        _write_stand_ins(writer, found.replacements)
        values = {each.parcel: _values(each) for each in found.replacements}
        labelled = [each.parcel for each in foremost(refusals.by_loss(found.replacements))]
        style = styles.irreplaceability(writer.id_column, labelled, refusals.loss_name(problem, wording))
        writer.write_selection("OUTPUT", list(values), tr("Irreplaceability"), style, _columns(), values)
        if outputs.wanted("OUTPUT_REPORT"):
            run = report_run(options, inputs, writer)
            outputs.write_file("OUTPUT_REPORT", irreplaceability_page(run, found))

        feedback.pushInfo(sentences.achievement(problem, found.plan, wording))
        if found.solved is not None:
            feedback.pushInfo(sentences.certainty(problem, found.solved, wording))
        for caution in sentences.cut_short([found.solved]):
            feedback.pushWarning(caution)
        _log(feedback, problem, found.replacements, wording)
        proven = all(each.proven for each in found.replacements)
        if not found.replacements and found.solved is not None:  # time may have run out before any plan
            proven = found.solved.proven_optimal
        return {
            **totals(problem, found.plan, proven),
            "IRREPLACEABLE": sum(each.is_costly for each in found.replacements),
            "PARCELS_NEEDED": sum(each.needed for each in found.replacements),
        }


def _limited(problem: Problem, plan: Sequence[Label] | None, feedback: QgsProcessingFeedback) -> Problem:
    """A given plan with no limit is held to its own number of parcels."""
    if not plan or problem.aim.requires_all or (problem.max_parcels, problem.budget) != (None, None):
        return problem
    size = int((problem.mask(plan) | problem.is_locked_in).sum())
    feedback.pushInfo(tr("No limit is set, so the limit is the plan's number of parcels: {:,}.").format(size))
    return problem.replace(max_parcels=size, locked_in_counts=True)


def _columns() -> list[QgsField]:
    return [
        compat.field("hs_needed", int, tr("No plan exists without it")),
        compat.field("hs_lost", int, tr("Species lost after solving again")),
        compat.field("hs_score", float, tr("Score lost after solving again")),
        compat.field("hs_extra", float, tr("Extra cost after solving again")),
        compat.field("hs_proven", int, tr("The loss is proven")),
        compat.field("hs_n_stand", int, tr("Number of stand-ins")),
        compat.field("hs_standin", str, tr("Stand-ins")),
        compat.field("hs_loss", float, tr("Loss found")),
        compat.field("hs_least", float, tr("Least possible loss")),
    ]


def _values(each: Replacement) -> list[Any]:
    measures = [each.species_lost, each.score_lost, each.extra_cost]
    stand_ins = [each.stand_in_count, refusals.stand_in_names(each) or None]
    return [int(each.needed), *measures, int(each.proven), *stand_ins, each.loss, each.least_loss]


def _write_stand_ins(writer: Writer, replacements: Sequence[Replacement]) -> None:
    replaces = QgsField(writer.id_field)
    replaces.setName("replaces")
    replaces.setAlias(tr("Stands in for"))
    rows = ((parcel, [parcel, each.parcel]) for each in replacements for parcel in each.stand_ins)
    style = styles.stand_ins([each.parcel for each in replacements if each.stand_ins])
    writer.write_shapes("OUTPUT_STAND_INS", [writer.id_field, replaces], rows, tr("Stand-ins"), style)


def _log(
    feedback: QgsProcessingFeedback, problem: Problem, replacements: Sequence[Replacement], wording: Wording
) -> None:
    for caution in refusals.refusal_doubts(replacements):
        feedback.pushWarning(caution)
    answers = [
        refusals.refusal_answer(replacements),
        refusals.refusal_certainty(problem, replacements, wording),
    ]
    for sentence in filter(None, [*refusals.refusal_remarks(problem, replacements), *answers]):
        feedback.pushInfo(sentence)
