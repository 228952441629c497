"""Turns selections into the layers and tables that the planning tools have in common."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFeatureRequest,
    QgsField,
    QgsProcessingFeedback,
)

from ...errors import InputError
from ...layers import compat
from ...layers.feedback import check_cancel
from ...layers.geometry.boundaries import measure_areas
from ...layers.write import styles
from ...layers.write.output import Outputs, kept_columns
from ...layers.write.sink import Style
from ...messages import tr
from ...report.patches import Patches
from ...solver.problem.coverage import Coverage
from ...solver.problem.occurrences import Label
from ...solver.problem.result import Selection
from ..options.inputs import Inputs
from ..results import IS_RESULT, QUESTION
from .stages import SEARCH_ENDS


class Writer:
    def __init__(self, inputs: Inputs, outputs: Outputs, feedback: QgsProcessingFeedback) -> None:
        self.problem, self.id_field = inputs.problem, QgsField(inputs.parcels.id_field)
        self.id_field.setAlias(tr("Parcel"))
        self._inputs, self._outputs, self._feedback = inputs, outputs, feedback
        self._source = inputs.parcels.source
        self._feature_id = dict(zip(inputs.parcels.labels, inputs.parcels.feature_ids))

    def check_room(self, key: str, extra: Sequence[QgsField] = ()) -> None:
        """Refuse now, and not after the search, a format that `write_selection` would overfill."""
        added = self._added_columns(extra)
        self._outputs.check_columns(key, len(self._own_columns(key, added)) + len(added))

    def write_selection(
        self,
        key: str,
        parcels: Iterable[Label],
        name: str,
        style: Style = styles.selection,
        extra: Sequence[QgsField] = (),
        extra_values: dict[Label, list[Any]] | None = None,
    ) -> None:
        """The parcels with their own attributes, what each contributes, and any extra columns."""
        if not self._outputs.wanted(key):
            return
        fields, added = self._source.fields(), self._added_columns(extra)
        own = self._own_columns(key, added)
        if len(own) < len(kept_columns(fields.toList(), added)):
            self._feedback.pushWarning(
                tr("The species columns are left out of '{}': its format can't hold so many.").format(name)
            )
        values = self._contributions(parcels)
        for label, row in values.items():
            row[:0] = [label] if self._needs_id() else []
            row += extra_values[label] if extra_values else []

        def rows() -> Iterator[Any]:
            for label, feature in self.features(values, with_attributes=True):
                attributes = feature.attributes()
                yield feature.geometry(), [*(attributes[index] for index in own), *values[label]]

        self._write(key, [*map(fields.at, own), *added], rows(), name, style)
        self._outputs.tag(key, QUESTION, self._inputs.question.to_json())

    def write_shapes(
        self,
        key: str,
        fields: Sequence[QgsField],
        rows: Iterable[tuple[Label, Sequence[Any]]],
        name: str,
        style: Style,
    ) -> None:
        """Each row of values on the shape of its parcel. A parcel may come many times."""
        if self._outputs.wanted(key):
            rows = list(rows)
            shapes = {label: feature.geometry() for label, feature in self.features(dict(rows))}
            self._write(key, fields, ((shapes[label], values) for label, values in rows), name, style)

    def write_species(self, selection: Selection, extra: Sequence[tuple[QgsField, np.ndarray]] = ()) -> None:
        problem, coverage = self.problem, Coverage(self.problem, selection.parcels)
        fields = [
            compat.field("species", str, tr("Species")),
            compat.field("covered", int, tr("Covered")),
            compat.field("held", float, tr("Held in the selection")),
            compat.field("target", float, tr("Target")),
            compat.field("shortfall", float, tr("Short of the target")),
            compat.field("total", float, tr("Total in all parcels")),
            *(field for field, _ in extra),
        ]
        columns = (
            coverage.covered.astype(int),
            coverage.held,
            problem.target,
            coverage.shortfall,
            problem.total,
            *(values for _, values in extra),
        )
        rows = zip(map(str, problem.species), *(column.tolist() for column in columns))
        self._outputs.write_table("OUTPUT_SPECIES", fields, rows, name=tr("Species coverage"))

    def km2(self, parcels: Sequence[Label]) -> dict[Label, float]:
        """Empty if they can't be measured: a plan needs no shapes, so the run goes on."""
        ids, standstill = [self._feature_id[label] for label in parcels], (self._feedback.progress(),) * 2
        try:
            context = QgsCoordinateTransformContext()  # no datum shift changes an area
            return measure_areas(self._source, ids, parcels, context, self._feedback, standstill)[0]
        except InputError:
            return {}

    def features(
        self, parcels: Iterable[Label], with_attributes: bool = False
    ) -> Iterator[tuple[Label, QgsFeature]]:
        labels = {self._feature_id[label]: label for label in parcels}
        request = QgsFeatureRequest() if with_attributes else QgsFeatureRequest().setNoAttributes()
        for feature in self._source.getFeatures(request.setFilterFids(list(labels))):
            check_cancel(self._feedback)
            yield labels[feature.id()], feature

    def _contributions(self, parcels: Iterable[Label]) -> dict[Label, list[Any]]:
        coverage = Coverage(self.problem, parcels)
        locked = self.problem.is_locked_in[coverage.positions]
        rows = np.column_stack([coverage.richness, coverage.unique.lengths, locked]).tolist()
        if self.problem.contacts is not None:
            patches = Patches(self.problem, [self.problem.parcels[i] for i in coverage.positions])
            for row, number, is_link in zip(rows, patches.numbers.tolist(), patches.is_link.tolist()):
                row += [number, int(is_link)]
        return {self.problem.parcels[position]: row for position, row in zip(coverage.positions, rows)}

    @property
    def id_column(self) -> str:
        """The column of a written selection that holds the ids."""
        return self.id_field.name() if self._needs_id() else str(self._inputs.parcels.id_name)

    def _needs_id(self) -> bool:
        """A feature id does not survive copying, so it gets a column of its own."""
        return (self._inputs.parcels.id_name or "fid").casefold() == "fid"

    def _added_columns(self, extra: Sequence[QgsField]) -> list[QgsField]:
        patch_columns = [
            compat.field("hs_patch", int, tr("Patch")),
            compat.field("hs_link", int, tr("Only there to connect")),
        ]
        return [
            *([self.id_field] if self._needs_id() else []),
            compat.field("hs_species", int, tr("Species in the parcel")),
            compat.field("hs_unique", int, tr("Covered species lost if it goes")),
            compat.field("hs_locked", int, tr("Locked in")),
            *(patch_columns if self.problem.contacts is not None else []),
            *extra,
        ]

    def _own_columns(self, key: str, added: Sequence[QgsField]) -> list[int]:
        fields, limit = self._source.fields(), self._outputs.column_limit(key)
        own = kept_columns(fields.toList(), added)
        if limit is None or len(own) + len(added) <= limit:
            return own
        species = set(self._inputs.species_fields)
        return [index for index in own if fields.at(index).name() not in species]

    def _write(
        self, key: str, fields: Sequence[QgsField], rows: Iterable[Any], name: str, style: Style
    ) -> None:
        wkb_type, crs = self._source.wkbType(), self._source.sourceCrs()
        self._outputs.write_layer(key, fields, rows, wkb_type, crs, name=name, style=style)
        self._outputs.tag(key, IS_RESULT, "yes")
        self._feedback.setProgress(max(self._feedback.progress(), SEARCH_ENDS) + 2)


def selection_columns() -> list[QgsField]:
    """Describe a whole selection, on each of its rows."""
    return [
        compat.field("n_covered", int, tr("Species covered")),
        compat.field("score", float, tr("Score")),
        compat.field("cost", float, tr("Cost of the selection")),
    ]


def selection_values(selection: Selection) -> list[Any]:
    return [selection.species_covered, selection.score, selection.cost]
