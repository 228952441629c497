"""hsreserve:irreplaceability: what is lost if a parcel of the plan can't be had, and what can stand in."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from qgis.core import (
    QgsProcessingOutputNumber,
    QgsProcessingParameterFeatureSink,
)

from ...layers.write import styles
from ...messages import tr
from ...report import sentences
from ...report.irreplaceability import foremost, irreplaceability_page
from ...report.limits import stated_limits
from ...report.sentences import refusals
from ...solver.analysis.irreplaceability import Replacement, irreplaceability
from ...solver.problem.occurrences import Label
from ..options.common_outputs import add_report_output, add_totals, totals
from ..options.given_reserve import GivenReserve
from ..options.group import Options
from ..options.inputs import BASICS, PLANNING_DATA, SPATIAL
from ..options.overlap import Overlap
from ..options.parameters import optional_layer
from ..options.problem.aim import ChosenAim
from ..options.problem.limits import Limits
from ..options.problem.parcel_layer import ParcelLayer
from ..options.search.seed_and_time import SeedAndTime
from ..options.words import Words
from .columns import Column, column
from .tool import PlanningRun, PlanningTool


class PlanLimits(Limits):
    IS_REQUIRED = False

    @staticmethod
    def help_texts() -> tuple[str, str]:
        return (
            tr("Not for the least cost. With a plan and no limit, its number of parcels is the limit."),
            tr("Not for the least cost. The most that a plan may cost. It needs a cost field."),
        )

    def __init__(self, options: Options) -> None:
        super().__init__(options)
        has_plan = options.text("SELECTION") or options.has_source("RESERVES")
        if options.question.aim != "min_set" and not has_plan:
            self.require()


class AnyAim(ChosenAim):
    WITH_WORST_OFF = True


class GivenPlan(GivenReserve):
    @staticmethod
    def labels() -> tuple[str, str]:
        return tr("Plan, by expression (found if empty)"), tr("Plan, as polygons")


class Irreplaceability(PlanningTool):
    OPTIONS = (
        ParcelLayer,
        AnyAim,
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

    def plan(self, run: PlanningRun) -> dict[str, Any]:
        run.layers.check_room("OUTPUT", len(_columns([])))
        parcels, wording = run.options[GivenPlan].parcels or None, run.wording
        run = _limited(run, parcels)
        problem = run.problem
        found = run.search(irreplaceability, problem, parcels)
        replacements = found.replacements

        _write_stand_ins(run, replacements)
        labelled = [each.parcel for each in foremost(refusals.by_loss(replacements))]
        style = styles.irreplaceability(run.layers.id_column, labelled, refusals.loss_name(problem, wording))
        run.layers.write_selection(
            "OUTPUT", [each.parcel for each in replacements], style, _columns(replacements)
        )
        run.write_report(irreplaceability_page, found)

        run.say(sentences.achievement(problem, found.plan, wording))
        if found.solved is not None:
            run.say(sentences.certainty(problem, found.solved, wording))
        run.warn([*sentences.cut_short([found.solved]), *refusals.refusal_doubts(replacements)])
        run.say(*refusals.refusal_remarks(problem, replacements), refusals.refusal_answer(replacements))
        run.say(refusals.refusal_certainty(problem, replacements, wording))
        proven = all(each.proven for each in replacements)
        if not replacements and found.solved is not None:  # time may have run out before any plan
            proven = found.solved.proven_optimal
        return {
            **totals(problem, found.plan, proven),
            "IRREPLACEABLE": sum(each.is_costly for each in replacements),
            "PARCELS_NEEDED": sum(each.needed for each in replacements),
        }


def _limited(run: PlanningRun, plan: Sequence[Label] | None) -> PlanningRun:
    """A given plan with no limit is held to its own number of parcels."""
    problem = run.problem
    caps = [problem.max_parcels, problem.budget, *(limit.at_most for limit in stated_limits(problem))]
    has_limit = set(caps) != {None}
    if not plan or problem.aim.requires_all or has_limit:
        return run
    size = int((problem.mask(plan) | problem.is_locked_in).sum())
    run.say(tr("No limit is set, so the limit is the plan's number of parcels: {count:,}.", count=size))
    limited = problem.replace(max_parcels=size, locked_in_counts=True)
    return replace(run, inputs=replace(run.inputs, problem=limited))


def _columns(found: Sequence[Replacement]) -> list[Column]:
    return [
        column("hs_needed", int, tr("No plan exists without it"), (each.needed for each in found)),
        column("hs_lost", int, tr("Species lost after solving again"), (each.species_lost for each in found)),
        column("hs_score", float, tr("Score lost after solving again"), (each.score_lost for each in found)),
        column("hs_extra", float, tr("Extra cost after solving again"), (each.extra_cost for each in found)),
        column("hs_proven", int, tr("The loss is proven"), (each.proven for each in found)),
        column("hs_n_stand", int, tr("Number of stand-ins"), (each.stand_in_count for each in found)),
        column("hs_standin", str, tr("Stand-ins"), (refusals.stand_in_names(each) or None for each in found)),
        column("hs_loss", float, tr("Loss found"), (each.loss for each in found)),
        column("hs_least", float, tr("Least possible loss"), (each.least_loss for each in found)),
    ]


def _write_stand_ins(run: PlanningRun, replacements: Sequence[Replacement]) -> None:
    stand_ins = [parcel for each in replacements for parcel in each.stand_ins]
    replaced = [each.parcel for each in replacements for _ in each.stand_ins]
    columns = [run.layers.ids(stand_ins), run.layers.ids(replaced, "replaces", tr("Stands in for"))]
    style = styles.stand_ins(list(dict.fromkeys(replaced)))
    run.layers.write_shapes("OUTPUT_STAND_INS", stand_ins, columns, style)
