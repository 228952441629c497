"""The parcels of INPUT: their ids, and the features that they stand for."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsField,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeedback,
    QgsVectorLayer,
)

from ..errors import InputError, listing
from ..formats.table.cells import text
from ..formats.table.column import Column
from ..formats.table.parcel_ids import typed_ids, unique_ids
from ..formats.table.table import Table
from ..layers import compat
from ..layers.feedback import tr
from ..layers.read.memory import memory_table
from ..solver.problem.occurrences import MAX_PARCELS, Label, check_size
from .tables import LayerTable, open_table

MOST_COPIED_CELLS = 2_000_000  # copying more from a file into a layer takes longer than solving


@dataclass(frozen=True)
class Parcels:
    source: QgsProcessingFeatureSource  # it may have no geometry
    feature_ids: list[int]
    labels: list[Label]  # in the same order
    id_field: QgsField  # named "parcel", of the type of the labels
    id_name: str | None  # None if the labels are the feature ids
    layer: QgsVectorLayer  # keeps alive what `source` reads


class ParcelReader:
    """Reads INPUT in one pass: first `read` the fields needed, then ask for the `parcels`."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
        span: tuple[float, float] = (0, 100),
    ) -> None:
        self._context, self._feedback = context, feedback
        asked = algorithm.parameterAsString(parameters, "ID_FIELD", context)
        table = open_table(algorithm, parameters, "INPUT", context, feedback, [asked or "parcel"], span)
        if table is None:
            raise InputError(tr("No parcels were given. Choose a layer or a table as INPUT."))
        if isinstance(table, LayerTable):
            check_size(parcels=table.source.featureCount())
        table.most_rows = 2 * MAX_PARCELS  # some may be blank
        self.table: Table = table
        self.id_name = asked or table.find("parcel")
        self.columns: dict[int, Column] = {}

    def read(self, positions: Collection[int] = ()) -> None:
        table = self.table
        wanted = {*positions, *([table.position(self.id_name)] if self.id_name else [])}
        order = sorted(wanted if isinstance(table, LayerTable) else range(len(table.names)))
        self.columns = dict(zip(order, table.read_at(order)))
        check_size(parcels=len(table.rows))
        if unnamed := [
            p + 1 for p, c in self.columns.items() if p and not c.name and any(map(text, c.cells))
        ]:
            table.note(
                tr("These columns of {table} have no name, so they were not used: {numbers}.").format(
                    table=table.title, numbers=listing(unnamed)
                )
            )
        if not len(table.rows):
            raise InputError(
                tr("{table} has no parcels. Choose another layer, or check its selection and filter.").format(
                    table=table.title
                )
            )

    def column(self, name: str) -> Column:
        return self.columns[self.table.position(name)]

    def parcels(self, dispensable: Collection[int] = ()) -> Parcels:
        """dispensable: the columns that need not be copied from a large file into its layer."""
        table, ids = self.table, self.column(self.id_name) if self.id_name else None
        kind, labels = self._labels(ids)
        if isinstance(table, LayerTable):
            source, layer, feature_ids = table.source, table.layer, table.rows.tolist()
            id_name = source.fields().at(table.position(ids.name)).name() if ids else None
        else:
            layer = self._as_layer(ids, kind, labels, dispensable)
            source = QgsProcessingFeatureSource(layer, self._context)
            feature_ids, id_name = list(range(1, len(labels) + 1)), ids.name if ids else None
        return Parcels(source, feature_ids, labels, compat.field("parcel", kind), id_name, layer)

    def all_ids(self) -> set[str]:
        """The ids of the whole layer, with those that a selection or a filter leaves out."""
        table = self.table
        if not isinstance(table, LayerTable) or not self.id_name:
            return set()
        layer: Any = table.layer
        if layer.subsetString():
            layer = layer.clone()
            layer.setSubsetString("")
        whole = LayerTable(QgsProcessingFeatureSource(layer, self._context), layer, None, table.progress)
        return set(whole.read([self.id_name])[0].ids()[0])

    def _labels(self, ids: Column | None) -> tuple[type, list[Any]]:
        is_layer = isinstance(self.table, LayerTable)
        if ids is None:
            return int, self.table.rows.tolist() if is_layer else list(range(1, len(self.table.rows) + 1))
        keys = unique_ids(ids)
        labels: list[Any] = [ids.cells[code] for code in ids.codes.tolist()] if is_layer else typed_ids(keys)
        if isinstance(labels[0], float):
            return float, [
                int(label) if label.is_integer() and abs(label) < 2**53 else label for label in labels
            ]
        return type(labels[0]), labels

    def _as_layer(
        self, ids: Column | None, kind: type, labels: list[Label], dispensable: Collection[int]
    ) -> QgsVectorLayer:
        columns = self.columns
        if dispensable and len(columns) * len(labels) > MOST_COPIED_CELLS:
            self.table.note(
                tr("{table} is large, so its species columns are not copied to the outputs.").format(
                    table=self.table.title
                )
            )
            columns = {position: columns[position] for position in columns if position not in dispensable}
        typed = [
            (column.name, kind, labels) if column is ids else (column.name, *column.typed())
            for column in columns.values()
            if column.name or any(column.cells)
        ]
        return memory_table(self.table.title, typed or [("parcel", kind, labels)], self._feedback)


def read_parcels(
    algorithm: QgsProcessingAlgorithm,
    parameters: dict[str, Any],
    context: QgsProcessingContext,
    feedback: QgsProcessingFeedback,
) -> Parcels:
    """INPUT and ID_FIELD alone."""
    reader = ParcelReader(algorithm, parameters, context, feedback)
    reader.read()
    return reader.parcels()
