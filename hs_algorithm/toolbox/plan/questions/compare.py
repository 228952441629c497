"""hsreserve:compare: two or more plans, side by side."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from qgis.core import (
    QgsExpression,
    QgsProcessingOutputNumber,
    QgsProcessingParameterFeatureSink,
)

from ....layers import compat
from ....layers.write import styles
from ....messages import in_english, tr
from ....report.questions.comparison import areas, comparison_page, differences
from ....report.questions.zonings import agreement, zonings_page
from ....report.sentences.differences import comparison_answer, comparison_cautions
from ....report.wording import qualified
from ....solver.analysis.comparison import Comparison
from ....solver.problem.occurrences import Label
from ...options.common_outputs import add_report_output
from ...options.inputs import BASICS, UNLIMITED_DATA
from ...options.parameters import optional_layer
from ...options.problem.other_limits import OtherLimits
from ...options.problem.parcel_layer import ParcelLayer
from ...options.problem.zones import OptionalZones
from ...options.spatial.neighbours import AlwaysNeighbours
from ...options.words import Words
from ..columns import SCORES, SHAPES, Column, column, plan_columns
from ..tool import PlanningRun, PlanningTool
from .given_plans import GivenPlans


class Compare(PlanningTool):
    OPTIONS = (ParcelLayer, GivenPlans, *UNLIMITED_DATA, OptionalZones, AlwaysNeighbours, OtherLimits, Words)
    UP_FRONT = (*BASICS, "PLANS", "SPECIES_SETTINGS", "LOCKED_IN_AREAS")
    GROUP = "examine"

    def name(self) -> str:
        return "compare"

    def displayName(self) -> str:
        return tr("Compare plans")

    def tags(self) -> list[str]:
        return tr("difference,overlap,scenarios,marxan").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Sets two or more plans side by side: a map of where they differ, and their new spending, area, "
            "boundary, patches, overlap and progress toward each target.\n"
            "A plan may come from any of these tools or from Marxan, or be any layer of parcels. Each is "
            "counted as it is, with the costs and targets that you give here. Nothing is searched for.\n"
            "To compare zonings, give their table of zones (ZONES), under Advanced Parameters."
        )

    def add_outputs(self) -> None:
        self.add(
            QgsProcessingParameterFeatureSink("OUTPUT", tr("Differences")),
            tr("The parcels of any plan, each with the plans that hold it."),
        )
        self.add(
            optional_layer("OUTPUT_PLANS", tr("Plans side by side"), compat.ANY_TABLE),
            tr("A row per plan: its cost, area, boundary and patches, and how it differs from the first."),
        )
        self.add(
            optional_layer("OUTPUT_SPECIES", tr("Species by plan"), compat.ANY_TABLE),
            tr("A row per species: its target, and how much of it each plan holds."),
        )
        add_report_output(self)
        self.addOutput(QgsProcessingOutputNumber("CHANGES", tr("Parcels in some plans but not in all")))
        self.addOutput(
            QgsProcessingOutputNumber("OVERLAP", tr("Share of the new parcels that is in all plans"))
        )

    def plan(self, run: PlanningRun) -> dict[str, Any]:
        given, wording = run.options[GivenPlans], run.wording
        comparison = Comparison(run.problem, given.plans)
        if run.problem.zones:
            _write_zone_differences(run, comparison)
        else:
            _write_differences(run, comparison, given.titles)
        run.write_table("OUTPUT_PLANS", _plans(comparison, given.titles, given.km2))
        run.write_table("OUTPUT_SPECIES", _species(comparison))
        run.write_report(zonings_page if run.problem.zones else comparison_page, comparison, given.titles)

        run.warn(comparison_cautions(comparison))
        named = zip(comparison.names, given.titles)
        run.say(" ".join(tr("{letter} is {plan}.", letter=letter, plan=title) for letter, title in named))
        run.say(wording.titled(comparison_answer(comparison, wording)))
        return {"CHANGES": int(comparison.is_disputed.sum()), "OVERLAP": comparison.overlap()}


def _write_differences(run: PlanningRun, comparison: Comparison, titles: Sequence[str]) -> None:
    problem, names = comparison.problem, comparison.names
    with in_english():
        statuses = [mark.meaning for mark in differences(comparison)]
    marks = [(status, mark) for status, mark in zip(statuses, differences(comparison)) if mark.parcels.any()]
    marks.reverse()
    meanings = {parcel: status for status, mark in marks for parcel in problem.labels(mark.parcels)}
    parcels = list(meanings)
    positions = problem.positions(parcels)
    columns = [
        run.layers.ids(parcels),
        column("status", str, tr("Class on the map"), meanings.values()),
        column("n_plans", int, tr("Plans that hold it"), comparison.uses[positions]),
    ]
    legend = {}
    for name, title, mask in zip(names, titles, comparison.masks):
        label = tr("In {letter}: {plan}", letter=name, plan=title)
        columns.append(column(f"in_{name.lower()}", int, label, mask[positions]))
        only = tr("Only in {plan}", plan=name)
        legend[only] = qualified(only, title)
    classes = [
        (
            legend.get(mark.meaning, mark.meaning),
            QgsExpression.createFieldEqualityExpression("status", status),
            mark.colour,
        )
        for status, mark in marks
    ]
    name = tr("Differences between plans")
    run.layers.write_shapes("OUTPUT", parcels, columns, styles.categories(classes), name)


def _write_zone_differences(run: PlanningRun, comparison: Comparison) -> None:
    problem, marks = run.problem, agreement(comparison, run.wording)
    with in_english():
        statuses = [mark.meaning for mark in agreement(comparison, run.wording)]
    columns = [
        run.layers.ids(problem.parcels),
        column("status", str, tr("Class on the map"), np.select([it.parcels for it in marks], statuses, "")),
        column("n_plans", int, tr("Plans that protect it"), comparison.uses),
        *(
            column(f"zone_{name.lower()}", str, tr("Zone in {plan}", plan=name), (plan.zones or {}).values())
            for name, plan in zip(comparison.names, comparison.selections)
        ),
    ]
    classes = [
        (mark.meaning, QgsExpression.createFieldEqualityExpression("status", status), mark.colour)
        for status, mark in zip(statuses, marks)
    ]
    name = tr("Differences between plans")
    run.layers.write_shapes("OUTPUT", problem.parcels, columns, styles.categories(classes), name)


def _plans(comparison: Comparison, titles: Sequence[str], km2: Mapping[Label, float]) -> list[Column]:
    whole, new = (
        areas(comparison, km2, masks) if km2 else [None] * len(titles)
        for masks in (comparison.masks, comparison.new)
    )
    overlaps = (comparison.overlap(0, row) for row in range(len(titles)))
    return [
        column("plan", str, tr("Plan"), comparison.names),
        column("name", str, tr("Layer or file"), titles),
        *plan_columns(comparison.selections, "n_parcels", *SCORES, *SHAPES),
        column("km2", float, tr("Area (km²)"), whole),
        column("new_km2", float, tr("Area that is not locked in (km²)"), new),
        column("added", int, tr("Parcels that A lacks"), comparison.added),
        column("dropped", int, tr("Parcels of A that it lacks"), comparison.dropped),
        column("overlap", float, tr("Overlap with A"), overlaps),
    ]


def _species(comparison: Comparison) -> list[Column]:
    problem = comparison.problem
    columns = [
        column("species", str, tr("Species"), problem.species),
        column("target", float, tr("Target"), problem.target),
        column("total", float, tr("Total in all parcels"), problem.total),
    ]
    for name, held, covered in zip(comparison.names, comparison.held, comparison.covered):
        columns.append(column(f"held_{name.lower()}", float, tr("Held in {plan}", plan=name), held))
        columns.append(column(f"covered_{name.lower()}", int, tr("Covered by {plan}", plan=name), covered))
    return columns
