"""hsreserve:compactnesscurve: what each step toward a compact reserve costs."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsProcessingFeedback,
    QgsProcessingOutputBoolean,
    QgsProcessingOutputNumber,
    QgsProcessingParameterFeatureSink,
)

from ....layers import compat
from ....layers.feedback import check_cancel
from ....layers.write import styles
from ....layers.write.output import Outputs
from ....messages import tr
from ....question import Question
from ....report.questions.compactness import compactness_page
from ....report.sentences import compactness as words
from ....report.wording import Wording
from ....solver.analysis.compactness import Point, compactness_curve
from ....solver.problem.aims import AIMS
from ...algorithm import Algorithm
from ...options.common_outputs import add_report_output
from ...options.group import GroupedAlgorithm, Options
from ...options.inputs import BASICS, PLANNING_DATA, read_inputs
from ...options.parameters import optional_layer
from ...options.problem.aim import aim_parameter
from ...options.problem.limits import Limits
from ...options.problem.parcel_layer import ParcelLayer
from ...options.search.seed_and_time import SeedAndTime
from ...options.spatial.neighbours import RequiredNeighbours
from ...options.spatial.patch_rules import PatchRules
from ...options.spatial.regions import Regions
from ...options.words import Words
from ..reports import report_run
from ..stages import reading, searching
from ..writer import Writer, selection_columns, selection_values
from .common import locked_column, plan_columns, plan_values


class AimAndLimits(Limits):
    """Without a choice, the limits say what the aim is."""

    IS_REQUIRED = False

    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        algorithm.add(
            aim_parameter(default=None),
            tr("By default the most species if you give a limit, and otherwise the least cost."),
        )
        super().declare(algorithm)

    def __init__(self, options: Options) -> None:
        super().__init__(options)
        if not AIMS[options.question.aim].requires_all:
            self.require()


class CompactnessCurve(GroupedAlgorithm):
    OPTIONS = (
        ParcelLayer,
        AimAndLimits,
        *PLANNING_DATA,
        RequiredNeighbours,
        PatchRules,
        Regions,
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

    def aim(self, values: Question) -> str:
        is_stated = any(key in values for key in ("OBJECTIVE", "MAX_PARCELS", "BUDGET"))
        return super().aim(values) if is_stated else "min_set"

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

    def answer(self, options: Options, feedback: QgsProcessingFeedback, outputs: Outputs) -> dict[str, Any]:
        inputs = read_inputs(options, reading(feedback))
        problem, wording, writer = inputs.problem, inputs.wording, Writer(inputs, outputs, feedback)

        curve = compactness_curve(problem, **options.search_keywords(), stop=searching(feedback))
        check_cancel(feedback)

        points = curve.points
        _write_curve(outputs, points)
        _write_plans(writer, points, wording)
        if outputs.wanted("OUTPUT_REPORT"):
            run = report_run(options, inputs, writer)
            outputs.write_file("OUTPUT_REPORT", compactness_page(run, curve))

        for caution in words.compactness_cautions(curve):
            feedback.pushWarning(caution)
        answer = words.compactness_answer(problem, points, wording)
        feedback.pushInfo(wording.titled(f"{answer} {words.compactness_certainty(points)}"))
        return {"STEPS": len(points), "PROVEN_OPTIMAL": all(point.is_proven for point in points)}


def _write_curve(outputs: Outputs, points: Sequence[Point]) -> None:
    fields = [
        compat.field("step", int, tr("Plan")),
        compat.field("n_parcels", int, tr("Parcels selected")),
        *selection_columns(),
        *plan_columns(),
        compat.field("allowance", float, tr("Allowance that admits it")),
        compat.field("weight", float, tr("Boundary weight that gives it")),
        compat.field("bound", float, tr("Least boundary possible at its price")),
        compat.field("proven", int, tr("Proven the most compact at its price")),
    ]
    rows = (
        [
            step,
            len(point.selection.parcels),
            *selection_values(point.selection),
            *plan_values(point.selection),
            point.allowance if math.isfinite(point.allowance) else None,
            point.weight,
            point.least_boundary,
            int(point.is_proven),
        ]
        for step, point in enumerate(points, 1)
    )
    outputs.write_table("OUTPUT", fields, rows, name=tr("The price of compactness"))


def _write_plans(writer: Writer, points: Sequence[Point], wording: Wording) -> None:
    fields = [
        compat.field("step", int, tr("Plan")),
        writer.id_field,
        *selection_columns(),
        *plan_columns(),
        locked_column(),
    ]
    locked = set(writer.problem.labels(writer.problem.is_locked_in))
    rows = (
        (
            parcel,
            [
                step,
                parcel,
                *selection_values(point.selection),
                *plan_values(point.selection),
                int(parcel in locked),
            ],
        )
        for step, point in enumerate(points, 1)
        for parcel in point.selection.parcels
    )
    labels = [
        tr("Plan {}. {}").format(step, words.caption(writer.problem, points, point, wording))
        for step, point in enumerate(points, 1)
    ]
    writer.write_shapes("OUTPUT_SELECTIONS", fields, rows, tr("Plans by compactness"), styles.steps(labels))
