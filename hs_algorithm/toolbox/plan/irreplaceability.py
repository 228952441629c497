"""hsreserve:irreplaceability: what is lost if a parcel of the plan can't be had, and what can stand in."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsField,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingParameterFeatureSink,
)

from ...errors import listing
from ...layers import compat
from ...layers.feedback import check_cancel, tr
from ...layers.write import styles
from ...layers.write.output import Outputs
from ...layers.write.sink import Style
from ...report import sentences
from ...solver.analysis.irreplaceability import Replacement, irreplaceability
from ...solver.problem.occurrences import Label
from ...solver.problem.problem import Problem
from ...solver.problem.result import Selection
from ..options.common_outputs import add_totals, totals
from ..options.given_reserve import GivenReserve
from ..options.group import GroupedAlgorithm, Options
from ..options.inputs import PLANNING_DATA, read_groups
from ..options.overlap import Overlap
from ..options.parameters import optional_layer
from ..options.problem.aim import ChosenAim
from ..options.problem.limits import Limits
from ..options.problem.parcel_layer import ParcelLayer
from ..options.search.seed_and_time import SeedAndTime
from .stages import reading, searching
from .writer import Writer

ROUNDING = 1e-12  # a loss below this share of the plan's value comes from adding floats


class PlanLimits(Limits):
    IS_REQUIRED = False

    @staticmethod
    def help_texts() -> tuple[str, str]:
        return (
            tr("For the first aim. If a plan is given and no limit, its own number of parcels is the limit."),
            tr("For the first aim: the most that a plan may cost. It needs a cost field."),
        )


class GivenPlan(GivenReserve):
    @staticmethod
    def labels() -> tuple[str, str]:
        return tr("Plan, by expression (found if empty)"), tr("Plan, as polygons")


class Irreplaceability(GroupedAlgorithm):
    OPTIONS = (ParcelLayer, ChosenAim, PlanLimits, GivenPlan, Overlap, *PLANNING_DATA, SeedAndTime)

    def name(self) -> str:
        return "irreplaceability"

    def displayName(self) -> str:
        return tr("Irreplaceability and replacements")

    def shortHelpString(self) -> str:
        return tr(
            'Answers "what if we can\'t buy that one?" Each parcel of a plan is locked out in turn and the '
            "plan is solved again. You get the species or the money that this loses, whether that figure "
            "is proven, and the parcels that can stand in for it one for one.\n"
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
        add_totals(self, tr("Every loss is proven"))
        self.addOutput(QgsProcessingOutputNumber("IRREPLACEABLE", tr("Parcels that can't go without a loss")))

    def execute(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
        outputs: Outputs,
    ) -> dict[str, Any]:
        options = Options(self, parameters, context)
        if options[ChosenAim].objective == "max_cover" and not options[GivenPlan].is_given:
            options[PlanLimits].require()
        inputs = read_groups(options, reading(feedback))
        problem, writer = inputs.problem, Writer(inputs, outputs, feedback)
        parcels = options[GivenPlan].parcels or None
        writer.check_room("OUTPUT", _columns())

        found = irreplaceability(
            _limited(problem, parcels, feedback),
            parcels,
            **options.search_keywords(),
            stop=searching(feedback),
        )
        check_cancel(feedback)

        _write_stand_ins(writer, found.replacements)
        values = {each.parcel: _values(each) for each in found.replacements}
        writer.write_selection(
            "OUTPUT",
            list(values),
            tr("Irreplaceability"),
            _style(problem, writer.id_column),
            _columns(),
            values,
        )

        costly = [each.parcel for each in found.replacements if _is_irreplaceable(problem, found.plan, each)]
        feedback.pushInfo(sentences.reserve_covers(problem, found.plan, inputs.wording))
        if found.solved is not None:
            feedback.pushInfo(sentences.certainty(problem, found.solved, inputs.wording))
            for caution in sentences.cut_short([found.solved]):
                feedback.pushWarning(caution)
        _log(feedback, found.replacements, costly)
        proven = all(each.proven for each in found.replacements)
        if not found.replacements and found.solved is not None:  # time may have run out before any plan
            proven = found.solved.proven_optimal
        return {**totals(problem, found.plan, proven), "IRREPLACEABLE": len(costly)}


def _limited(problem: Problem, plan: Sequence[Label] | None, feedback: QgsProcessingFeedback) -> Problem:
    """A given plan with no limit is held to its own number of parcels."""
    if not plan or problem.objective == "min_set" or (problem.max_parcels, problem.budget) != (None, None):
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
    ]


def _values(each: Replacement) -> list[Any]:
    needed = not each.possible and not each.locked
    losses = [each.species_lost, each.score_lost, each.extra_cost]
    return [int(needed), *losses, int(each.proven), len(each.stand_ins), listing(each.stand_ins) or None]


def _is_irreplaceable(problem: Problem, plan: Selection, each: Replacement) -> bool:
    if not each.possible:
        return not each.locked
    loss, total = (
        (each.extra_cost, plan.cost) if problem.objective == "min_set" else (each.score_lost, plan.score)
    )
    return (loss or 0) > ROUNDING * total


def _style(problem: Problem, id_column: str) -> Style:
    if problem.objective == "min_set":
        loss = "hs_extra", tr("Extra cost: {}") if problem.has_costs else tr("Extra parcels: {}")
    elif sentences.has_weights(problem):
        loss = "hs_score", tr("Score lost: {}")
    else:
        loss = "hs_lost", tr("Species lost: {}")
    return styles.irreplaceability(id_column, *loss)


def _write_stand_ins(writer: Writer, replacements: Sequence[Replacement]) -> None:
    replaces = QgsField(writer.id_field)
    replaces.setName("replaces")
    replaces.setAlias(tr("Stands in for"))
    rows = ((parcel, [parcel, each.parcel]) for each in replacements for parcel in each.stand_ins)
    style = styles.stand_ins([each.parcel for each in replacements if each.stand_ins])
    writer.write_shapes("OUTPUT_STAND_INS", [writer.id_field, replaces], rows, tr("Stand-ins"), style)


def _log(
    feedback: QgsProcessingFeedback, replacements: Sequence[Replacement], costly: Sequence[Label]
) -> None:
    free = [each for each in replacements if not each.locked]
    unproven = [each.parcel for each in free if not each.proven]
    if unproven:
        feedback.pushWarning(
            tr("The loss is not proven for these parcels: {}. A longer time limit may prove it.").format(
                listing(unproven)
            )
        )
    elif free:
        feedback.pushInfo(tr("Each plan without one parcel is proven the best possible."))
    if costly:
        sentence = tr("Parcels that can't be replaced without a loss: {:,} of {:,} ({}).")
        if unproven:
            sentence = tr("Parcels for which no replacement without a loss was found: {:,} of {:,} ({}).")
        feedback.pushInfo(sentence.format(len(costly), len(free), listing(costly)))
    elif free:
        feedback.pushInfo(tr("Any one parcel that is not locked in can be replaced without a loss."))
    else:
        feedback.pushInfo(tr("The plan has no parcel to replace, other than any that are locked in."))
