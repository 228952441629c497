"""The parcels of INPUT: their ids, and the features that they stand for."""

from __future__ import annotations

import os
import struct
import zlib
from collections.abc import Collection, Container, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateTransformContext,
    QgsFeedback,
    QgsField,
    QgsProcessingFeedback,
    QgsVectorLayer,
)

from ..errors import InputError, listing
from ..formats.occurrences.long import FEATURE_ID_OF, Records
from ..formats.table.cells import garbled, id_key, name_key, text
from ..formats.table.column import Column
from ..formats.table.parcel_ids import typed_ids, unique_ids
from ..formats.table.table import Table
from ..layers import compat
from ..layers.geometry.boundaries import measure_areas
from ..layers.read.memory import memory_table
from ..layers.read.source import Source
from ..messages import tr
from ..solver.problem.occurrences import MAX_PARCELS, Label, Occurrences, check_size
from .tables import LayerTable
from .values import Values

MOST_COPIED_CELLS = 2_000_000  # copying more from a file into a layer takes longer than solving


@dataclass(frozen=True)
class Parcels:
    source: Source  # held in memory; it may have no geometry
    feature_ids: list[int]
    labels: list[Label]  # in the same order
    id_field: QgsField  # named "parcel", of the type of the labels
    id_name: str | None  # None if the labels are the feature ids

    @cached_property
    def feature_id(self) -> dict[Label, int]:
        return dict(zip(self.labels, self.feature_ids))

    @property
    def origin(self) -> str:
        """What the feature ids belong to: the name of the file, with its layer if one was named."""
        parts = self.source.uri_parts
        if not os.path.exists(parts.get("path") or ""):
            return text(self.source.title)
        file, inner = Path(parts.get("vsiSuffix") or parts["path"]), parts.get("layerName")
        return text(f"{file.name}|{inner}" if inner and inner != file.stem else file.name)

    def km2_if_known(self, labels: Sequence[Label], feedback: QgsFeedback) -> dict[Label, float]:
        """For an output. Empty if they can't be measured: a plan needs no shapes, so the run goes on."""
        ids = [self.feature_id[label] for label in labels]
        try:
            context = QgsCoordinateTransformContext()  # no datum shift changes an area
            return measure_areas(self.source, ids, labels, context, feedback)[0]
        except InputError:
            return {}

    def numbering(self, feedback: QgsProcessingFeedback) -> str:
        """The origin, with a checksum of which feature id lies where, whatever is filtered or selected."""
        checksum = 0
        for feature_id, shape in (self.source.whole or self.source).shapes(feedback):
            centre = shape.boundingBox().center() if not shape.isNull() else (0, 0)
            # A sum, since the features may come in any order.
            checksum += zlib.crc32(struct.pack("<qdd", feature_id, centre[0], centre[1]))
        return f"{self.origin} #{checksum % 2**32:08x}"


class ParcelReader:
    """Reads INPUT in one pass: first `read` the fields needed, then ask for the `parcels`."""

    def __init__(self, values: Values, feedback: QgsProcessingFeedback, span: tuple[float, float]) -> None:
        self._feedback = feedback
        asked = values.text("ID_FIELD")
        table = values.table("INPUT", feedback, [asked or "parcel"], span)
        if table is None:
            raise InputError(tr("No parcels were given. Choose a layer or a table as INPUT."))
        if isinstance(table, LayerTable):
            check_size(parcels=table.source.featureCount())
        table.most_rows = 2 * MAX_PARCELS  # some may be blank
        self.table: Table = table
        self.id_name = asked or table.find("parcel")
        self.columns: dict[int, Column] = {}
        self.source = table.source if isinstance(table, LayerTable) else None  # a file gets one in `parcels`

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
                tr(
                    "These columns of {table} have no name, so they were not used: {numbers}.",
                    table=table.title,
                    numbers=listing(unnamed),
                )
            )
        if not len(table.rows):
            raise InputError(
                tr(
                    "{table} has no parcels. Choose another layer, or check its selection and filter.",
                    table=table.title,
                )
            )

    def column(self, name: str) -> Column:
        return self.columns[self.table.position(name)]

    def parcels(self, dispensable: Collection[int] = ()) -> Parcels:
        """dispensable: the columns that no expression uses, which need not be copied from a large table."""
        table, ids = self.table, self.column(self.id_name) if self.id_name else None
        kind, labels = self._labels(ids)
        if isinstance(table, LayerTable):
            fields, feature_ids = table.source.fields(), table.rows.tolist()
            known = {p: self.columns[p].cell for p in dispensable if fields.at(p).isNumeric()}
            source = table.source.held(feature_ids, known, self._feedback)
            id_name = fields.at(table.position(ids.name)).name() if ids else None
        else:
            feature_ids, id_name = list(range(1, len(labels) + 1)), ids.name if ids else None
            self.source = Source(self._as_layer(ids, kind, labels, dispensable))
            source = self.source.held(feature_ids, {}, self._feedback)
        return Parcels(source, feature_ids, labels, compat.field("parcel", kind), id_name)

    def joined(self, records: Records, parcels: Parcels) -> Occurrences:
        """The records of a long table, each in the parcel that its id stands for."""
        keys = list(map(id_key, self.table.cancellable(parcels.labels)))
        if _joins_by_feature_id(records, parcels, keys, self._feedback):
            keys = list(map(str, parcels.feature_ids))
            return records.occurrences(parcels.labels, keys, lambda: self.all_ids(of_features=True))
        return records.occurrences(parcels.labels, keys, self.all_ids)

    def all_ids(self, of_features: bool = False) -> Container[str]:
        """The ids of the whole layer, with those that a selection or a filter leaves out."""
        if not isinstance(self.table, LayerTable):
            return set()
        if self.table.source.whole is None:
            return _AnyId()
        whole = LayerTable(self.table.source.whole, self.table.progress)
        names = [] if of_features or not self.id_name else [self.id_name]
        if not all(map(whole.find, names)):  # a joined or virtual field, which only the project's layer has
            return _AnyId()
        columns = whole.read(names)
        return set(columns[0].ids()[0] if columns else map(str, whole.rows.tolist()))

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
                tr(
                    "{table} is large, so its species columns are not copied to the outputs.",
                    table=self.table.title,
                )
            )
            columns = {position: columns[position] for position in columns if position not in dispensable}
        if lossy := [column.name for column in columns.values() if garbled([column.name, *column.cells])]:
            self.table.note(
                tr(
                    "Some letters of these fields can't be read, and are lost from their copies in the "
                    "outputs: {names}. To keep them, set 'Encoding of text files' (ENCODING).",
                    names=listing(lossy),
                )
            )
        typed = [
            (column.name, kind, labels) if column is ids else (column.name, *column.typed())
            for column in columns.values()
            if column.name or any(column.cells)
        ]
        return memory_table(self.table.title, typed or [("parcel", kind, labels)], self._feedback)


class _AnyId:
    """Stands for ids that can't be listed. Rows with an unknown id are then skipped with a warning."""

    def __contains__(self, key: object) -> bool:
        return True


def _joins_by_feature_id(
    records: Records, parcels: Parcels, keys: list[str], feedback: QgsProcessingFeedback
) -> bool:
    """Feature ids mean nothing in another field, and change when a layer is saved anew."""
    origins = records.feature_ids_of()
    if not origins:
        return False
    names = [origin.rpartition(" #")[0] or origin for origin in origins]
    words = {"table": records.table.title, "origin": listing(names), "field": parcels.id_name}
    has_same_name = set(names) == {parcels.origin}
    is_same_layer = has_same_name and origins == [parcels.numbering(feedback)]
    ids_differ = keys != list(map(str, parcels.feature_ids))
    is_tabulated = (
        name_key(parcels.id_name) == "parcel" and parcels.source.fields().lookupField("richness") >= 0
    )
    if len(origins) == 1 and is_tabulated and not is_same_layer:  # a tabulate tool wrote the ids into it
        return False
    if not is_same_layer:
        cause = (
            tr(
                "{table} is keyed on the feature ids of another {origin}, or its parcels have changed since.",
                **words,
            )
            if has_same_name
            else tr(
                "{table} is keyed on the feature ids of {origin}, which may be other parcels in {layer}.",
                **words,
                layer=parcels.origin,
            )
        )
        remedy = tr(
            "Use that layer or the parcels that the tabulate tool wrote, or tabulate again with a parcel id "
            "(ID_FIELD). If the ids do match, remove the field {marker}.",
            marker=FEATURE_ID_OF,
        )
        raise InputError(f"{cause} {remedy}")
    if ids_differ:
        message = tr(
            "{table} is keyed on the feature ids of {origin}, so it was joined by those and not by {field}. "
            "They change when features are deleted or sorted, so it is safer to tabulate again with "
            "ID_FIELD={field}.",
            **words,
        )
        records.table.note(message)
    return True
