"""A project's planning units as features, with the shapes and fields of the user's layer."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsMemoryProviderUtils,
    QgsPointXY,
    QgsProcessingFeedback,
)

from ...errors import InputError, listing
from ...formats.marxan.project import Project
from ...formats.marxan.units import LOCKED_IN, LOCKED_OUT, Units
from ...formats.table.cells import id_key
from ...formats.table.parcel_ids import unique_ids
from ...layers import compat
from ...layers.feedback import check_cancel
from ...layers.read.source import Source
from ...layers.write.output import kept_columns
from ...layers.write.rows import Row
from ...messages import tr
from ..parcels import Parcels
from ..plan.columns import Column, column, fields_of, rows_of
from ..tables import LayerTable
from .zone_tables import zone_columns

UNIT_ID_FIELDS = ("parcel", "puid", "pu_id", "unit_id")
GENERAL_ID_FIELDS = ("id", "fid")  # these may match the units' ids by chance


@dataclass(frozen=True)
class UnitMap:
    project: Project
    features: dict[int, tuple[QgsGeometry, list[Any]]]  # a shape and its own values, by the unit's position
    wkb_type: Any
    crs: QgsCoordinateReferenceSystem
    own_fields: list[QgsField] = field(default_factory=list)

    @classmethod
    def from_locations(cls, project: Project) -> UnitMap:
        locations = [] if project.units.locations is None else project.units.locations.tolist()
        points: dict[int, tuple[QgsGeometry, list[Any]]] = {
            unit: (QgsGeometry.fromPointXY(QgsPointXY(x, y)), [])
            for unit, (x, y) in enumerate(locations)
            if not math.isnan(x + y)
        }
        return cls(
            project, points, compat.WKB_POINT if points else compat.WKB_NONE, QgsCoordinateReferenceSystem()
        )

    @classmethod
    def from_layer(
        cls, project: Project, layer: LayerTable, id_name: str, feedback: QgsProcessingFeedback
    ) -> UnitMap:
        """What does not match is noted in `layer`."""
        joined = _joined(layer, id_name or _guess_id(layer, feedback), project.units)
        source, features = layer.source, {}
        kept = kept_columns(source.fields().toList(), fields_of(_unit_columns(project)))
        for feature in source.getFeatures(QgsFeatureRequest()):
            check_cancel(feedback)
            if feature.id() in joined:
                values = feature.attributes()
                features[joined[feature.id()]] = feature.geometry(), [values[index] for index in kept]
        return cls(
            project, features, source.wkbType(), source.sourceCrs(), list(map(source.fields().at, kept))
        )

    @property
    def fields(self) -> list[QgsField]:
        return [*fields_of(_unit_columns(self.project)), *self.own_fields]

    def rows(self) -> Iterator[Row]:
        unmapped = None, [None] * len(self.own_fields)
        for unit, values in enumerate(rows_of(_unit_columns(self.project))):
            shape, own = self.features.get(unit, unmapped)
            yield shape, (*values, *own)

    def without_own_fields(self) -> UnitMap:
        shapes: dict[int, tuple[QgsGeometry, list[Any]]] = {
            unit: (shape, []) for unit, (shape, _) in self.features.items()
        }
        return replace(self, features=shapes, own_fields=[])

    def as_parcels(self, feedback: QgsProcessingFeedback) -> Parcels:
        """As a planning tool would read them from the import's layer."""
        fields = QgsFields()
        for each in map(QgsField, self.fields):
            if not each.isNumeric():  # a memory layer would refuse a longer text, which a file may hold
                each.setLength(0)
            fields.append(each)
        layer: Any = QgsMemoryProviderUtils.createMemoryLayer(
            tr("Marxan parcels"), fields, self.wkb_type, self.crs
        )
        layer.setCrs(self.crs)  # with none, it would be in degrees
        provider, feature_ids = layer.dataProvider(), []
        for shape, values in self.rows():
            check_cancel(feedback)
            feature = QgsFeature(fields)
            feature.setGeometry(QgsGeometry() if shape is None else shape)
            feature.setAttributes(list(values))
            is_added, added = provider.addFeatures([feature])
            if not is_added:
                raise InputError(
                    tr(
                        "Unit {unit} does not fit its layer: {cause} Correct that feature, or leave out the "
                        "planning unit layer (PARCELS).",
                        unit=values[0],
                        cause=provider.lastError(),
                    )
                )
            feature_ids.append(added[0].id())
        return Parcels(Source(layer), feature_ids, self.project.units.labels, fields.at(0), "parcel")


def _unit_columns(project: Project) -> list[Column]:
    units = project.units
    ids = column("parcel", type(units.labels[0]), tr("Parcel"), units.labels)
    if project.zones:
        return [ids, *zone_columns(project.zones, units)]
    return [
        ids,
        column("cost", float, tr("Cost"), units.costs),
        column("locked_in", int, tr("Locked in"), units.status == LOCKED_IN),
        column("locked_out", int, tr("Locked out"), units.status == LOCKED_OUT),
    ]


def _guess_id(layer: LayerTable, feedback: QgsProcessingFeedback) -> str:
    if name := layer.find(*UNIT_ID_FIELDS):
        feedback.pushInfo(
            tr("The shapes are joined by field {field} of {layer}.", field=name, layer=layer.title)
        )
    elif name := layer.find(*GENERAL_ID_FIELDS):
        layer.note(
            tr(
                "The shapes are joined by field {field} of {layer}. If another field holds the ids of "
                "pu.dat, choose it as the planning unit id (ID_FIELD).",
                field=name,
                layer=layer.title,
            )
        )
    else:
        raise InputError(
            tr(
                "Choose the field of {layer} that holds the ids of pu.dat (ID_FIELD): {names}.",
                layer=layer.title,
                names=listing(layer.names),
            )
        )
    return name


def _joined(layer: LayerTable, id_name: str, units: Units) -> dict[int, int]:
    """{feature id: the position of its unit}"""
    [ids] = layer.read([id_name])
    keys = unique_ids(ids)
    # After an export that renumbered, a layer may hold either the user's ids or Marxan's.
    positions = max(
        (
            {id_key(name): unit for unit, name in enumerate(names)}
            for names in (units.labels, units.ids.tolist())
        ),
        key=lambda candidate: len(candidate.keys() & keys),
    )
    joined = {fid: positions[key] for fid, key in zip(ids.rows.tolist(), keys) if key in positions}
    if not joined:
        raise InputError(
            tr(
                "No value in field {field} of {layer} is the id of a unit, such as {ids}. "
                "Choose another planning unit id (ID_FIELD), or another layer.",
                field=id_name,
                layer=layer.title,
                ids=listing(units.labels[:3]),
            )
        )
    if others := [key for key in keys if key not in positions]:
        layer.note(
            tr(
                "These features of {layer} are not units of the project, and were left out: {ids}.",
                layer=layer.title,
                ids=listing(others),
            )
        )
    if shapeless := sorted(set(range(len(units.ids))) - set(joined.values())):
        layer.note(
            tr(
                "These units are not in {layer}, and were kept without a shape: {ids}.",
                layer=layer.title,
                ids=listing(units.labels[unit] for unit in shapeless),
            )
        )
    return joined
