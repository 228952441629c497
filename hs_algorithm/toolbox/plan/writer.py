"""Puts the columns of a result on the shapes of its parcels."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsField,
    QgsProcessingFeedback,
)

from ...layers.feedback import check_cancel
from ...layers.write import styles
from ...layers.write.output import Outputs, kept_columns
from ...layers.write.presentation import Style
from ...layers.write.rows import Row
from ...messages import tr
from ...report.patches import Patches
from ...solver.problem.coverage import Coverage
from ...solver.problem.occurrences import Label
from ...solver.problem.result import Selection
from ..options.inputs import Inputs
from ..results import IS_RESULT, QUESTION
from .columns import Column, column, fields_of, parcels_of, per_parcel, plan_columns, rows_of

WRITING_STARTS = 90  # percent of the progress bar


class Writer:
    def __init__(self, inputs: Inputs, outputs: Outputs, feedback: QgsProcessingFeedback) -> None:
        self.problem = inputs.problem
        self._inputs, self._outputs, self._feedback = inputs, outputs, feedback
        self._source = inputs.parcels.source

    def ids(self, parcels: Iterable[Label], name: str = "parcel", label: str = "") -> Column:
        field = QgsField(self._inputs.parcels.id_field)
        field.setName(name)
        field.setAlias(label or tr("Parcel"))
        return Column(field, list(parcels))

    def locks(self, parcels: Sequence[Label]) -> Column:
        return column(
            "hs_locked", int, tr("Locked in"), self.problem.is_locked_in[self.problem.positions(parcels)]
        )

    def check_room(self, key: str, extra: int = 0) -> None:
        """Refuse now, and not after the search, a format that `write_selection` would overfill."""
        added = fields_of([*self._new_ids([]), *([] if self.problem.zones else self._contributions([]))])
        self._outputs.check_columns(key, len(self._own_columns(key, added, extra)) + len(added) + extra)

    def write_selection(
        self,
        key: str,
        parcels: Sequence[Label],
        style: Style = styles.selection,
        extra: Sequence[Column] = (),
        name: str = "",
    ) -> None:
        """The parcels with their own attributes, what each contributes, and extra columns in their order."""
        if self._outputs.wanted(key):
            self.write_parcels(key, parcels, [*self._contributions(parcels), *extra], style, name)

    def write_parcels(
        self, key: str, parcels: Sequence[Label], extra: Sequence[Column], style: Style, name: str = ""
    ) -> None:
        """The parcels with their own attributes, and extra columns in their order."""
        if not self._outputs.wanted(key):
            return
        columns = [*self._new_ids(parcels), *extra]
        fields, added = self._source.fields(), fields_of(columns)
        own = self._own_columns(key, added)
        if len(own) < len(kept_columns(fields.toList(), added)):
            self._feedback.pushWarning(
                tr("The species columns are left out of {key}: its format can't hold so many.", key=key)
            )
        values = dict(zip(parcels, rows_of(columns)))

        def rows() -> Iterator[Row]:
            for label, feature in self.features(parcels, with_attributes=True):
                attributes = feature.attributes()
                yield feature.geometry(), [*(attributes[index] for index in own), *values[label]]

        self._write(key, [*map(fields.at, own), *added], rows(), name, style)
        self._outputs.tag(key, QUESTION, self._inputs.question.to_json())

    def write_shapes(
        self, key: str, parcels: Sequence[Label], columns: Sequence[Column], style: Style, name: str = ""
    ) -> None:
        """Each row on the shape of its parcel. A parcel may come many times."""
        if self._outputs.wanted(key):
            shapes = {label: feature.geometry() for label, feature in self.features(parcels)}
            self._write(key, fields_of(columns), zip(map(shapes.get, parcels), rows_of(columns)), name, style)

    def write_plans(
        self,
        key: str,
        plans: Sequence[Selection | None],
        heads: Sequence[Column],
        measures: Sequence[str],
        style: Style,
        name: str = "",
    ) -> None:
        """A row for each parcel of each plan. heads: tell the plans apart. measures: for `plan_columns`."""
        if self._outputs.wanted(key):
            parcels = parcels_of(plans)
            figures = per_parcel(plan_columns(plans, *measures), plans)
            columns = [*per_parcel(heads, plans), self.ids(parcels), *figures, self.locks(parcels)]
            self.write_shapes(key, parcels, columns, style, name)

    def km2(self, parcels: Sequence[Label]) -> dict[Label, float]:
        return self._inputs.parcels.km2_if_known(parcels, self._feedback)

    def features(
        self, parcels: Iterable[Label], with_attributes: bool = False
    ) -> Iterator[tuple[Label, QgsFeature]]:
        labels = {self._inputs.parcels.feature_id[label]: label for label in parcels}
        request = QgsFeatureRequest() if with_attributes else QgsFeatureRequest().setNoAttributes()
        for feature in self._source.getFeatures(request.setFilterFids(list(labels))):
            check_cancel(self._feedback)
            yield labels[feature.id()], feature

    def _contributions(self, parcels: Sequence[Label]) -> list[Column]:
        coverage = Coverage(self.problem, parcels)
        order = coverage.positions.searchsorted(self.problem.positions(parcels))
        columns = [
            column("hs_species", int, tr("Species in the parcel"), coverage.richness[order]),
            column("hs_unique", int, tr("Covered species lost if it goes"), coverage.unique.lengths[order]),
            self.locks(parcels),
        ]
        if self.problem.contacts is not None:
            patches = Patches(self.problem, parcels)
            columns.append(column("hs_patch", int, tr("Patch"), patches.numbers[order]))
            columns.append(column("hs_link", int, tr("Only there to connect"), patches.is_link[order]))
        return columns

    @property
    def id_column(self) -> str:
        """The column of a written selection that holds the ids."""
        return "parcel" if self._needs_id() else str(self._inputs.parcels.id_name)

    def _new_ids(self, parcels: Sequence[Label]) -> list[Column]:
        return [self.ids(parcels)] if self._needs_id() else []

    def _needs_id(self) -> bool:
        """A feature id does not survive copying, so it gets a column of its own."""
        return (self._inputs.parcels.id_name or "fid").casefold() == "fid"

    def _own_columns(self, key: str, added: Sequence[QgsField], extra: int = 0) -> list[int]:
        fields, limit = self._source.fields(), self._outputs.column_limit(key)
        own = kept_columns(fields.toList(), added)
        if limit is None or len(own) + len(added) + extra <= limit:
            return own
        species = set(self._inputs.species_fields)
        return [index for index in own if fields.at(index).name() not in species]

    def _write(
        self, key: str, fields: Sequence[QgsField], rows: Iterable[Any], name: str, style: Style
    ) -> None:
        wkb_type, crs = self._source.wkbType(), self._source.sourceCrs()
        self._outputs.write_layer(key, fields, rows, wkb_type, crs, name=name, style=style)
        self._outputs.tag(key, IS_RESULT, "yes")
        self._feedback.setProgress(max(self._feedback.progress(), WRITING_STARTS) + 2)
