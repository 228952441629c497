"""hsreserve:coveragecurve: the best coverage for each number of parcels, or each step of a budget."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFeatureSink,
)

from ....errors import InputError
from ....layers import compat
from ....layers.feedback import check_cancel
from ....layers.write import styles
from ....layers.write.output import Outputs
from ....messages import tr
from ....question import Question
from ....report import sentences
from ....report.questions.curve import curve_page
from ....report.sentences.curves import step_result, unmet_steps
from ....report.wording import Wording
from ....solver.analysis.curve import MAX_STEPS, Unmet, coverage_curve, least_limit
from ....solver.problem.problem import Problem
from ....solver.problem.result import Result
from ...algorithm import Algorithm
from ...options.common_outputs import add_report_output, add_totals, totals
from ...options.group import GroupedAlgorithm, OptionGroup, Options
from ...options.inputs import BASICS, PLANNING_DATA, SPATIAL, read_inputs
from ...options.parameters import LARGEST_BUDGET, number, optional_layer
from ...options.problem.limits import Limits
from ...options.problem.parcel_layer import ParcelLayer
from ...options.search.seed_and_time import SeedAndTime
from ...options.words import Words
from ..reports import report_run
from ..stages import reading, searching
from ..writer import Writer, selection_columns, selection_values
from .common import locked_column, plan_columns, plan_values

BUDGET_STEPS = 10  # by default: enough to show the bend, and each step is a search of its own


class CurveLimits(Limits):
    @staticmethod
    def help_texts() -> tuple[str, str]:
        return (
            tr("The curve runs up to this many parcels. With a budget, it is a limit at every step."),
            tr("If given, the curve runs over steps of money up to this. It needs a cost field."),
        )


class Step(OptionGroup):
    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        algorithm.add(
            number("STEP", tr("Step (parcels or money)"), None, LARGEST_BUDGET),
            tr("From one point of the curve to the next. By default one parcel, or a tenth of the budget."),
            advanced=True,
        )

    def __init__(self, options: Options) -> None:
        self.size = options.optional_number("STEP")


class CurveAim(OptionGroup):
    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        algorithm.add(
            QgsProcessingParameterBoolean(
                "LEAST_SHORTFALL", tr("Count progress toward the targets"), False, True
            ),
            tr("Each step then gets closest to the targets. Otherwise a target counts only when it is met."),
        )


class CoverageCurve(GroupedAlgorithm):
    OPTIONS = (ParcelLayer, CurveLimits, Step, CurveAim, *PLANNING_DATA, *SPATIAL, Words, SeedAndTime)
    UP_FRONT = (*BASICS, "MAX_PARCELS", "BUDGET", "LEAST_SHORTFALL", "SPECIES_SETTINGS", "LOCKED_IN_AREAS")
    GROUP = "spend"

    def name(self) -> str:
        return "coveragecurve"

    def displayName(self) -> str:
        return tr("Coverage curve")

    def shortHelpString(self) -> str:
        return tr(
            "Shows what more land or money would buy: the most species that 1, 2, 3... parcels can cover, "
            "up to the number that you give. With a budget, it runs over steps of the budget instead.\n"
            "With targets that the budget can't all meet, count progress toward them: the curve then shows "
            "the mean share of the targets that is met.\n"
            "Each step comes with a bound that no selection can beat.\n"
            "Each step is a plan of its own: the best 10 parcels need not contain the best 9. So the curve "
            "is not an order in which to buy. To build on parcels that you have, lock them in."
        )

    def aim(self, values: Question) -> str:
        return "min_shortfall" if values.get("LEAST_SHORTFALL") else "max_cover"

    def aim_values(self, aim: str) -> dict[str, Any]:
        return {"LEAST_SHORTFALL": aim not in ("max_cover", "min_set")}

    def add_outputs(self) -> None:
        self.add(
            QgsProcessingParameterFeatureSink("OUTPUT", tr("Coverage curve"), compat.ANY_TABLE),
            tr("A row per step: its limit, the species covered, the bound, and whether it is proven."),
        )
        self.add(
            optional_layer("OUTPUT_SELECTIONS", tr("Selection at each step"), load=True),
            tr("The parcels of each step. Tick one step at a time in the Layers panel."),
        )
        add_report_output(self)
        add_totals(self)
        self.addOutput(QgsProcessingOutputNumber("STEPS", tr("Steps of the curve")))

    def answer(self, options: Options, feedback: QgsProcessingFeedback, outputs: Outputs) -> dict[str, Any]:
        inputs = read_inputs(options, reading(feedback))
        problem, writer = inputs.problem, Writer(inputs, outputs, feedback)
        by = "parcels" if problem.budget is None else "budget"
        limits = _limits(problem, by, options[Step].size)

        steps = coverage_curve(problem, limits, by, **options.search_keywords(), stop=searching(feedback))
        check_cancel(feedback)

        _write_curve(outputs, by, limits, steps)
        _write_selections(writer, by, limits, steps, inputs.wording)
        unmet = {limit: step for limit, step in zip(limits, steps) if isinstance(step, Unmet)}
        results, remarks = (
            [step for step in steps if isinstance(step, Result)],
            unmet_steps(problem, unmet, by),
        )
        limits = limits[len(unmet) :]
        if outputs.wanted("OUTPUT_REPORT"):
            run = report_run(options, inputs, writer)
            outputs.write_file("OUTPUT_REPORT", curve_page(run, limits, results, by, remarks))

        for caution in [*remarks, *sentences.cut_short(results)]:
            feedback.pushWarning(caution)
        feedback.pushInfo(sentences.curve_answer(problem, limits, results, by, inputs.wording))
        proven = all(result.proven_optimal for result in results) and all(
            each.is_proven for each in unmet.values()
        )
        return {**totals(problem, results[-1].best, proven), "STEPS": len(steps)}


def _limits(problem: Problem, by: str, step: float | None) -> list[float]:
    """The multiples of the step that the locks allow, with the least that they allow and the most asked."""
    least = least_limit(problem, by)
    if by == "budget":
        most = problem.budget or 0.0
        step = (most / BUDGET_STEPS or 1) if step is None else step
    else:
        most = min(problem.max_parcels or 1, len(problem.parcels))
        step = 1 if step is None else step
    if step <= 0 or (by == "parcels" and step % 1):
        raise InputError(
            tr("The step is {:g}. Use a number above 0; a whole one if it counts parcels.").format(step)
        )
    if (most - least) / step > MAX_STEPS:
        raise InputError(
            tr("The curve would have over {:,} steps. Use a larger step (STEP) or a lower limit.").format(
                MAX_STEPS
            )
        )
    # Rounded, so that three steps of 0.1 are a budget of 0.3.
    multiples = range(max(math.floor(least / step), 1), math.ceil(most / step))
    between = [
        multiple * step if by == "parcels" else float(f"{multiple * step:.15g}") for multiple in multiples
    ]
    start = [least] if problem.is_locked_in.any() else []
    return sorted({most, *(limit for limit in [*start, *between] if least <= limit < most)})


def _step_columns(by: str) -> list[Any]:
    limit = (
        compat.field("limit", float, tr("Budget"))
        if by == "budget"
        else compat.field("limit", int, tr("Most parcels"))
    )
    return [compat.field("step", int, tr("Step")), limit]


def _write_curve(outputs: Outputs, by: str, limits: Sequence[float], steps: Sequence[Result | Unmet]) -> None:
    fields = [
        *_step_columns(by),
        compat.field("n_parcels", int, tr("Parcels selected")),
        *selection_columns(),
        compat.field("bound", float, tr("No selection has a better value than")),
        compat.field("proven", int, tr("Proven the best")),
        compat.field("value", float, tr("Value that is optimised")),
        *plan_columns(),
    ]

    def row(step: Result | Unmet) -> list[Any]:
        if isinstance(step, Unmet):
            return [int(step.is_proven) if field.name() == "proven" else None for field in fields[2:]]
        best, certainty = step.best, [float(step.bound), int(step.proven_optimal)]
        return [len(best.parcels), *selection_values(best), *certainty, best.value, *plan_values(best)]

    rows = ([number, limit, *row(step)] for number, (limit, step) in enumerate(zip(limits, steps), 1))
    outputs.write_table("OUTPUT", fields, rows, name=tr("Coverage curve"))


def _write_selections(
    writer: Writer, by: str, limits: Sequence[float], steps: Sequence[Result | Unmet], wording: Wording
) -> None:
    locked = set(writer.problem.labels(writer.problem.is_locked_in))
    plans = [step.best if isinstance(step, Result) else None for step in steps]
    rows = (
        (parcel, [number, limit, parcel, *selection_values(best), int(parcel in locked)])
        for number, (limit, best) in enumerate(zip(limits, plans), 1)
        if best
        for parcel in best.parcels
    )
    labels = [step_result(writer.problem, limit, by, best, wording) for limit, best in zip(limits, plans)]
    fields = [*_step_columns(by), writer.id_field, *selection_columns(), locked_column()]
    writer.write_shapes("OUTPUT_SELECTIONS", fields, rows, tr("Selection at each step"), styles.steps(labels))
