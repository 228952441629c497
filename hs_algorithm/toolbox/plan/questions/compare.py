"""hsreserve:compare: two or more plans, side by side."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from qgis.core import (
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingParameterFeatureSink,
)

from ....errors import listing
from ....layers import compat
from ....layers.write import styles
from ....layers.write.output import Outputs
from ....messages import tr
from ....report.questions.comparison import areas, comparison_page, differences
from ....report.sentences.differences import comparison_answer, comparison_cautions
from ....solver.analysis.comparison import Comparison
from ....solver.problem.occurrences import Label
from ...options.common_outputs import add_report_output
from ...options.group import GroupedAlgorithm, Options
from ...options.inputs import BASICS, read_inputs
from ...options.parameters import optional_layer
from ...options.problem.parcel_layer import ParcelLayer
from ...options.spatial.neighbours import AlwaysNeighbours
from ...options.words import Words
from ..reports import report_run
from ..stages import reading
from ..writer import Writer, selection_columns, selection_values
from .common import UNLIMITED_DATA, plan_columns, plan_values
from .given_plans import GivenPlans


class Compare(GroupedAlgorithm):
    OPTIONS = (ParcelLayer, GivenPlans, *UNLIMITED_DATA, AlwaysNeighbours, Words)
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
            "counted as it is, with the costs and targets that you give here. Nothing is searched for."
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

    def answer(self, options: Options, feedback: QgsProcessingFeedback, outputs: Outputs) -> dict[str, Any]:
        inputs = read_inputs(options, reading(feedback))
        given, writer = options[GivenPlans], Writer(inputs, outputs, feedback)

        comparison = Comparison(inputs.problem, given.plans)

        _write_differences(writer, comparison, given.titles)
        _write_plans(outputs, comparison, given.titles, given.km2)
        _write_species(outputs, comparison)
        if outputs.wanted("OUTPUT_REPORT"):
            run = report_run(options, inputs, writer)
            outputs.write_file("OUTPUT_REPORT", comparison_page(run, comparison, given.titles))

        for caution in comparison_cautions(comparison):
            feedback.pushWarning(caution)
        feedback.pushInfo(
            listing(tr("{} is {}").format(*named) for named in zip(comparison.names, given.titles)) + "."
        )
        feedback.pushInfo(inputs.wording.titled(comparison_answer(comparison, inputs.wording)))
        return {"CHANGES": int(comparison.is_disputed.sum()), "OVERLAP": comparison.overlap()}


def _write_differences(writer: Writer, comparison: Comparison, titles: Sequence[str]) -> None:
    parcels, names = comparison.problem.parcels, comparison.names
    marks = [mark for mark in reversed(differences(comparison)) if mark.parcels.any()]
    fields = [
        writer.id_field,
        compat.field("status", str, tr("Class on the map")),
        compat.field("n_plans", int, tr("Plans that hold it")),
        *(
            compat.field(f"in_{name.lower()}", int, tr("In {}: {}").format(name, title))
            for name, title in zip(names, titles)
        ),
    ]
    held = np.vstack([comparison.uses, comparison.masks]).T
    rows = (
        (parcels[position], [parcels[position], mark.meaning, *held[position].tolist()])
        for mark in marks
        for position in np.flatnonzero(mark.parcels).tolist()
    )
    of_one = {f"Only in {name}": f" ({title})" for name, title in zip(names, titles)}
    classes = [
        (mark.meaning + of_one.get(mark.meaning, ""), f"\"status\" = '{mark.meaning}'", mark.colour)
        for mark in marks
    ]
    writer.write_shapes("OUTPUT", fields, rows, tr("Differences between plans"), styles.categories(classes))


def _write_plans(
    outputs: Outputs, comparison: Comparison, titles: Sequence[str], km2: Mapping[Label, float]
) -> None:
    fields = [
        compat.field("plan", str, tr("Plan")),
        compat.field("name", str, tr("Layer or file")),
        compat.field("n_parcels", int, tr("Parcels selected")),
        *selection_columns(),
        *plan_columns(),
        compat.field("km2", float, tr("Area (km²)")),
        compat.field("new_km2", float, tr("Area that is not locked in (km²)")),
        compat.field("added", int, tr("Parcels that A lacks")),
        compat.field("dropped", int, tr("Parcels of A that it lacks")),
        compat.field("overlap", float, tr("Overlap with A")),
    ]
    measured = [
        areas(comparison, km2, masks) if km2 else [None] * len(titles)
        for masks in (comparison.masks, comparison.new)
    ]
    rows = (
        [
            comparison.names[row],
            titles[row],
            len(plan.parcels),
            *selection_values(plan),
            *plan_values(plan),
            *(column[row] for column in measured),
            int(comparison.added[row]),
            int(comparison.dropped[row]),
            comparison.overlap(0, row),
        ]
        for row, plan in enumerate(comparison.selections)
    )
    outputs.write_table("OUTPUT_PLANS", fields, rows, name=tr("Plans side by side"))


def _write_species(outputs: Outputs, comparison: Comparison) -> None:
    problem = comparison.problem
    fields = [
        compat.field("species", str, tr("Species")),
        compat.field("target", float, tr("Target")),
        compat.field("total", float, tr("Total in all parcels")),
    ]
    columns = [problem.target, problem.total]
    for name, held, covered in zip(comparison.names, comparison.held, comparison.covered):
        fields.append(compat.field(f"held_{name.lower()}", float, tr("Held in {}").format(name)))
        fields.append(compat.field(f"covered_{name.lower()}", int, tr("Covered by {}").format(name)))
        columns += [held, covered.astype(int)]
    rows = zip(map(str, problem.species), *(column.tolist() for column in columns))
    outputs.write_table("OUTPUT_SPECIES", fields, rows, name=tr("Species by plan"))
