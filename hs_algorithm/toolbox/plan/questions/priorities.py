"""hsreserve:priorities: what to buy first."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsProcessingOutputBoolean,
    QgsProcessingOutputNumber,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterString,
)

from .... import palette
from ....errors import InputError, listing
from ....layers import compat
from ....layers.write import styles
from ....messages import tr
from ....report.questions.order import order_page, stage_classes, stage_cost
from ....report.sentences.orders import order_answer, order_cautions
from ....solver.analysis.priorities import PurchaseOrder
from ....solver.analysis.stages import Rival, Stage, rivals_of, schedule
from ....solver.clock import Clock
from ....solver.numbers import quantity
from ...algorithm import Algorithm
from ...options.common_outputs import add_report_output
from ...options.given_reserve import GivenReserve
from ...options.group import OptionGroup, Options
from ...options.inputs import BASICS, UNLIMITED_DATA
from ...options.parameters import optional_layer
from ...options.problem.other_limits import OtherLimits
from ...options.problem.parcel_layer import ParcelLayer
from ...options.search.seed_and_time import SeedAndTime
from ...options.spatial.neighbours import Neighbours
from ...options.spatial.patch_rules import PatchRules
from ...options.spatial.preference import Compactness
from ...options.spatial.regions import Regions
from ...options.words import Words
from ..columns import Column, column, plan_columns
from ..tool import PlanningRun, PlanningTool

MOST_STAGES = 50
ORDER_SHARE = 0.6  # of the time limit, at most
SEARCH_SHARE = 0.75  # for the order and its rivals, which use all that they get, so that writing fits too


class GivenPlan(GivenReserve):
    @staticmethod
    def labels() -> tuple[str, str]:
        return tr("Plan to put in order, by expression"), tr("Plan to put in order, as polygons")


class StageBudgets(OptionGroup):
    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        algorithm.add(
            QgsProcessingParameterString("STAGE_BUDGETS", tr("Budget of each stage"), optional=True),
            tr(
                "The new money of each stage, such as 200; 300; 500. Without costs, numbers of parcels. "
                "What a stage can't spend carries over. By default, five like sums."
            ),
        )

    def __init__(self, options: Options) -> None:
        # A comma with no space after it might be inside a number.
        texts = (
            re.split(r";|,\s", options.text("STAGE_BUDGETS").rstrip(";"))
            if options.text("STAGE_BUDGETS")
            else []
        )
        self.budgets = list(map(quantity, texts))
        if unclear := [repr(text.strip()) for text, budget in zip(texts, self.budgets) if math.isnan(budget)]:
            raise InputError(
                tr(
                    "The budgets of the stages (STAGE_BUDGETS) can't be read at {texts}. Give numbers of "
                    "zero or more, with a decimal point, no thousands separators, and semicolons between, "
                    "such as 1500; 2000.5.",
                    texts=listing(unclear, 3),
                )
            )
        if len(texts) > MOST_STAGES:
            raise InputError(
                tr(
                    "There are {count:,} stages. Give {most} budgets or fewer.",
                    count=len(texts),
                    most=MOST_STAGES,
                )
            )


class CompactStages(Compactness):
    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        super().declare(algorithm)
        algorithm.parameterDefinition("PREFER").setHelp(
            tr("With a compact reserve, each stage is chosen for its shape too, as money may end with any.")
        )
        algorithm.parameterDefinition("ALLOWANCE").setHelp(
            tr("How much a stage may give up for its shape: 0.05 is 5% of what its money could gain.")
        )

    def __init__(self, options: Options) -> None:
        super().__init__(options)
        if self.prefer and self.allowance >= 1:
            raise InputError(
                tr(
                    "The allowance (ALLOWANCE) is {share:g}, which is {share:.0%}, so a stage could give up "
                    "all its gain and buy nothing. Give less than 1: for 5%, give 0.05.",
                    share=self.allowance,
                )
            )


class Priorities(PlanningTool):
    OPTIONS = (
        ParcelLayer,
        GivenPlan,
        StageBudgets,
        *UNLIMITED_DATA,
        CompactStages,
        Neighbours,
        PatchRules,
        Regions,
        OtherLimits,
        Words,
        SeedAndTime,
    )
    UP_FRONT = (*BASICS, "SELECTION", "RESERVES", "STAGE_BUDGETS", "SPECIES_SETTINGS", "LOCKED_IN_AREAS")
    GROUP = "spend"

    def name(self) -> str:
        return "priorities"

    def displayName(self) -> str:
        return tr("Order of purchase")

    def tags(self) -> list[str]:
        return tr("priority,ranking,schedule,stages,zonation").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Says what to buy first, so that the targets are as nearly met as they can be whenever the money "
            "stops. Every stage contains the one before.\n"
            "Give a plan, such as the output of another tool, to order its parcels. Without one, the whole "
            "landscape is ranked, as in Zonation. Locked-in parcels are taken as already bought.\n"
            "The report shows the mean and the worst-off species against spending, and how much better a "
            "plan made for each stage's money alone could do.\n"
            "Prefer a compact reserve to keep each stage together. Every stage keeps the patch rules and "
            "the greatest shares and limits, and the last keeps the least ones too."
        )

    def add_outputs(self) -> None:
        self.add(
            QgsProcessingParameterFeatureSink("OUTPUT", tr("Order of purchase")),
            tr("The parcels with their rank and stage, and the spending and the shares met after each."),
        )
        self.add(
            optional_layer("OUTPUT_STAGES", tr("Stages"), compat.ANY_TABLE),
            tr("A row per stage: what it buys and achieves, beside the best plan for the same money."),
        )
        add_report_output(self)
        self.addOutput(QgsProcessingOutputNumber("STAGES", tr("Stages")))
        self.addOutput(QgsProcessingOutputNumber("NEW_COST", tr("Spending in all stages")))
        self.addOutput(QgsProcessingOutputBoolean("PROVEN_OPTIMAL", tr("Proven the best order")))

    def plan(self, run: PlanningRun) -> dict[str, Any]:
        problem, plan, wording = run.problem, run.options[GivenPlan], run.wording
        run.layers.check_room("OUTPUT", extra=5)
        warnings = []
        if barred := problem.labels(problem.mask(plan.parcels) & problem.is_locked_out):
            warnings.append(
                tr(
                    "These parcels of the plan are locked out, so they are not in the order: {parcels}.",
                    parcels=listing(barred),
                )
            )

        seconds = run.options.number("TIME_LIMIT")
        clock = Clock(SEARCH_SHARE * seconds)
        parcels, budgets = plan.parcels if plan.is_given else None, run.options[StageBudgets].budgets
        order, wanted, stages = run.search(
            schedule, problem, parcels, budgets, time_limit=ORDER_SHARE * seconds, stop=run.stop(0, 0.5)
        )
        rivals = []
        if run.outputs.wanted("OUTPUT_STAGES") or run.outputs.wanted("OUTPUT_REPORT"):
            rivals = run.search(
                rivals_of, problem, stages, time_limit=clock.remaining(), stop=run.stop(0.5, 1)
            )

        _write_order(run, order, wanted, stages)
        run.write_table("OUTPUT_STAGES", _stage_columns(order, stages, rivals), tr("Stages of purchase"))
        run.write_report(order_page, order, wanted, stages, rivals, warnings)
        run.warn([*warnings, *order_cautions(order, stages, wording)])
        run.say(wording.titled(" ".join(order_answer(problem, order, stages, rivals, wording))))
        spent = stages[-1].selection.new_cost if stages else 0.0
        return {"STAGES": len(stages), "NEW_COST": spent, "PROVEN_OPTIMAL": order.proven_optimal}


def _write_order(run: PlanningRun, order: PurchaseOrder, wanted: int, stages: Sequence[Stage]) -> None:
    """The locked-in parcels are stage 0, so that a filter on the stage gives a whole reserve."""
    problem = run.problem
    locked = problem.labels(problem.is_locked_in)
    ranks = [0] * len(locked) + list(range(1, len(order.parcels) + 1))
    stage_of = {0: 0} | {rank + 1: stage.number for stage in stages for rank in range(stage.start, stage.end)}
    columns = [
        column("hs_rank", int, tr("Rank (1 is first)"), (rank or None for rank in ranks)),
        column("hs_stage", int, tr("Stage"), map(stage_of.get, ranks)),
        column("hs_spent", float, tr("New spending up to here"), order.spent[ranks]),
        column("hs_mean", float, tr("Mean share of the targets met"), order.mean_share[ranks]),
        column("hs_worst", float, tr("Share met for the worst-off species"), order.worst_share[ranks]),
    ]
    classes = [
        (label, f'"hs_rank" > {first} AND "hs_rank" <= {last}', colour)
        for label, colour, first, last in stage_classes(problem, order, wanted, stages)
    ]
    classes += [(tr("Locked in"), '"hs_locked" = 1', palette.LOCKED_IN)] * bool(locked)
    run.layers.write_selection("OUTPUT", [*locked, *order.parcels], styles.categories(classes), columns)


def _stage_columns(order: PurchaseOrder, stages: Sequence[Stage], rivals: Sequence[Rival]) -> list[Column]:
    held = [stage.selection for stage in stages]
    best_means = (rival.mean_share for rival in rivals)
    return [
        column("stage", int, tr("Stage"), (stage.number for stage in stages)),
        column("budget", float, tr("Its budget"), (stage.budget for stage in stages)),
        column("n_parcels", int, tr("Parcels that it buys"), (stage.end - stage.start for stage in stages)),
        column("cost", float, tr("Their cost"), (stage_cost(order, stage) for stage in stages)),
        column("spent", float, tr("New spending by its end"), (reserve.new_cost for reserve in held)),
        *plan_columns(held, "n_covered"),
        column("mean", float, tr("Mean share of the targets met"), (stage.mean_share for stage in stages)),
        column("worst", float, tr("Share met for the worst-off species"), (s.worst_share for s in stages)),
        column("best_mean", float, tr("Mean share of the best plan found for that money"), best_means),
        column("bound", float, tr("No plan has a mean share above"), (rival.bound for rival in rivals)),
        *plan_columns(held, "boundary", "patches"),
    ]
