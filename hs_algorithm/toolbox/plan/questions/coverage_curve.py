"""hsreserve:coveragecurve: the best coverage for each number of parcels, or each step of a budget."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFeatureSink,
)

from ....errors import InputError
from ....layers import compat
from ....layers.write import styles
from ....messages import tr
from ....question import Question
from ....report import sentences
from ....report.questions.curve import curve_page
from ....report.sentences.curves import step_result, unmet_steps
from ....solver.analysis.curve import MAX_STEPS, Unmet, coverage_curve, least_limit
from ....solver.problem.problem import Problem
from ....solver.problem.result import Result
from ...algorithm import Algorithm
from ...options.common_outputs import add_report_output, add_totals, totals
from ...options.group import OptionGroup, Options
from ...options.inputs import BASICS, PLANNING_DATA, SPATIAL
from ...options.parameters import LARGEST_BUDGET, number, optional_layer
from ...options.problem.limits import Limits
from ...options.problem.parcel_layer import ParcelLayer
from ...options.search.seed_and_time import SeedAndTime
from ...options.words import Words
from ..columns import SCORES, SHAPES, column, plan_columns
from ..tool import PlanningRun, PlanningTool

BUDGET_STEPS = 10  # by default: enough to show the bend, and each step is a search of its own


class CurveLimits(Limits):
    OTHERS_SUFFICE = False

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


class CoverageCurve(PlanningTool):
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

    def plan(self, run: PlanningRun) -> dict[str, Any]:
        problem = run.problem
        by = "parcels" if problem.budget is None else "budget"
        limits = _limits(problem, by, run.options[Step].size)
        steps = run.search(coverage_curve, problem, limits, by)
        _write(run, by, limits, steps)

        unmet = {limit: step for limit, step in zip(limits, steps) if isinstance(step, Unmet)}
        results = [step for step in steps if isinstance(step, Result)]
        remarks, limits = unmet_steps(problem, unmet, by), limits[len(unmet) :]
        run.write_report(curve_page, limits, results, by, remarks)
        run.warn([*remarks, *sentences.cut_short(results)])
        run.say(sentences.curve_answer(problem, limits, results, by, run.wording))
        return {**totals(problem, results[-1].best, all(map(_is_proven, steps))), "STEPS": len(steps)}


def _is_proven(step: Result | Unmet) -> bool:
    return step.is_proven if isinstance(step, Unmet) else step.proven_optimal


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
            tr("The step is {step:g}. Use a number above 0; a whole one if it counts parcels.", step=step)
        )
    if (most - least) / step > MAX_STEPS:
        raise InputError(
            tr(
                "The curve would have over {most:,} steps. Use a larger step (STEP) or a lower limit.",
                most=MAX_STEPS,
            )
        )
    # Rounded, so that three steps of 0.1 are a budget of 0.3.
    multiples = range(max(math.floor(least / step), 1), math.ceil(most / step))
    between = [
        multiple * step if by == "parcels" else float(f"{multiple * step:.15g}") for multiple in multiples
    ]
    start = [least] if problem.is_locked_in.any() else []
    return sorted({most, *(limit for limit in [*start, *between] if least <= limit < most)})


def _write(run: PlanningRun, by: str, limits: Sequence[float], steps: Sequence[Result | Unmet]) -> None:
    plans = [step.best if isinstance(step, Result) else None for step in steps]
    bounds = [step.bound if isinstance(step, Result) else None for step in steps]
    kind, label = (float, tr("Budget")) if by == "budget" else (int, tr("Most parcels"))
    heads = [column("step", int, tr("Step"), range(1, len(steps) + 1)), column("limit", kind, label, limits)]
    columns = [
        *heads,
        *plan_columns(plans, "n_parcels", *SCORES),
        column("bound", float, tr("No selection has a better value than"), bounds),
        column("proven", int, tr("Proven the best"), map(_is_proven, steps)),
        *plan_columns(plans, "value", *SHAPES),
    ]
    run.write_table("OUTPUT", columns)

    labels = [step_result(run.problem, limit, by, plan, run.wording) for limit, plan in zip(limits, plans)]
    run.layers.write_plans("OUTPUT_SELECTIONS", plans, heads, SCORES, styles.steps(labels))
