"""hsreserve:compactnesscurve: what each step toward a compact reserve costs."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsProcessingOutputBoolean,
    QgsProcessingOutputNumber,
    QgsProcessingParameterFeatureSink,
)

from ....layers import compat
from ....layers.write import styles
from ....messages import tr
from ....report.questions.compactness import compactness_page
from ....report.sentences import compactness as words
from ....solver.analysis.compactness import Point, compactness_curve
from ...options.common_outputs import add_report_output
from ...options.inputs import BASICS, PLANNING_DATA
from ...options.parameters import optional_layer
from ...options.problem.limits import AimAndLimits
from ...options.problem.other_limits import OtherLimits
from ...options.problem.parcel_layer import ParcelLayer
from ...options.search.seed_and_time import SeedAndTime
from ...options.spatial.neighbours import RequiredNeighbours
from ...options.spatial.patch_rules import PatchRules
from ...options.spatial.regions import Regions
from ...options.words import Words
from ..columns import SCORES, SHAPES, column, plan_columns
from ..tool import PlanningRun, PlanningTool


class CompactnessCurve(PlanningTool):
    AIM = "min_set"
    OPTIONS = (
        ParcelLayer,
        AimAndLimits,
        *PLANNING_DATA,
        RequiredNeighbours,
        PatchRules,
        Regions,
        OtherLimits,
        Words,
        SeedAndTime,
    )
    UP_FRONT = (*BASICS, "OBJECTIVE", "MAX_PARCELS", "BUDGET", "SPECIES_SETTINGS", "LOCKED_IN_AREAS")
    GROUP = "spend"

    def name(self) -> str:
        return "compactnesscurve"

    def displayName(self) -> str:
        return tr("The price of compactness")

    def tags(self) -> list[str]:
        return tr("boundary,blm,calibrate,trade-off,fragmentation,marxan").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Shows what fewer, larger reserves would cost: up to a dozen plans, from the best for your aim "
            "to those that spend up to 50% more for a short boundary. There is no range to choose.\n"
            "The report has the curve and a small map of each plan. Each plan comes with the allowance and "
            "the boundary weight (Marxan's BLM) that lead to it in the other tools, and with a bound.\n"
            "With no limit, the aim is to cover every species at the least cost."
        )

    def add_outputs(self) -> None:
        self.add(
            QgsProcessingParameterFeatureSink("OUTPUT", tr("The price of compactness"), compat.ANY_TABLE),
            tr("A row per plan: its cost, boundary and patches, its allowance and weight, and its bound."),
        )
        self.add(
            optional_layer("OUTPUT_SELECTIONS", tr("Plans"), load=True),
            tr("The parcels of each plan. Tick one plan at a time in the Layers panel."),
        )
        add_report_output(self)
        self.addOutput(QgsProcessingOutputNumber("STEPS", tr("Plans on the curve")))
        self.addOutput(QgsProcessingOutputBoolean("PROVEN_OPTIMAL", tr("Every plan is proven")))

    def plan(self, run: PlanningRun) -> dict[str, Any]:
        curve = run.search(compactness_curve, run.problem)
        points, wording = curve.points, run.wording
        _write(run, points)
        run.write_report(compactness_page, curve)
        run.warn(words.compactness_cautions(curve))
        answer = words.compactness_answer(run.problem, points, wording)
        run.say(wording.titled(f"{answer} {words.compactness_verdict(points).text}"))
        return {"STEPS": len(points), "PROVEN_OPTIMAL": all(point.is_proven for point in points)}


def _write(run: PlanningRun, points: Sequence[Point]) -> None:
    plans = [point.selection for point in points]
    steps = column("step", int, tr("Plan"), range(1, len(points) + 1))
    allowances = (point.allowance if math.isfinite(point.allowance) else None for point in points)
    columns = [
        steps,
        *plan_columns(plans, "n_parcels", *SCORES, *SHAPES),
        column("allowance", float, tr("Allowance that admits it"), allowances),
        column("weight", float, tr("Boundary weight that gives it"), (p.weight for p in points)),
        column(
            "bound", float, tr("Least boundary possible at its price"), (p.least_boundary for p in points)
        ),
        column("proven", int, tr("Proven the most compact at its price"), (p.is_proven for p in points)),
    ]
    run.write_table("OUTPUT", columns)

    labels = [
        tr(
            "Plan {step}. {caption}",
            step=step,
            caption=words.caption(run.problem, points, point, run.wording),
        )
        for step, point in enumerate(points, 1)
    ]
    style, name = styles.steps(labels), tr("Plans by compactness")
    run.layers.write_plans("OUTPUT_SELECTIONS", plans, [steps], (*SCORES, *SHAPES), style, name)
