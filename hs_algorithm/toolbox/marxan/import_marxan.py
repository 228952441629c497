"""hsreserve:importmarxan"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsField,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
)

from ...errors import InputError, listing
from ...formats.boundaries import BOUNDARY_FIELDS, DIRECTED_FIELD, boundary_rows
from ...formats.marxan.importing import Project, read_project
from ...formats.marxan.units import LOCKED_IN, LOCKED_OUT, Units
from ...formats.table.cells import id_key
from ...formats.table.parcel_ids import unique_ids
from ...layers import compat
from ...layers.feedback import check_cancel, tr
from ...layers.write import styles
from ...layers.write.output import Outputs, kept_columns
from ...layers.write.sink import Row
from ..algorithm import Algorithm
from ..tables import LayerTable, open_table

UNIT_ID_FIELDS = ("parcel", "puid", "pu_id", "unit_id")
GENERAL_ID_FIELDS = ("id", "fid")  # these may match the units' ids by chance


@dataclass(frozen=True)
class _Features:
    """What a map adds to the units."""

    rows: dict[int, tuple[QgsGeometry, list[Any]]]  # by the unit's position
    fields: list[QgsField]
    wkb_type: Any
    crs: QgsCoordinateReferenceSystem


class ImportMarxan(Algorithm):
    GROUP = "marxan"

    def name(self) -> str:
        return "importmarxan"

    def displayName(self) -> str:
        return tr("Import a Marxan project")

    def shortHelpString(self) -> str:
        return tr(
            "Reads a Marxan project's planning units, costs, locks, amounts, targets and boundaries.\n\n"
            "To solve it, give the outputs to 'Smallest reserve covering all species' as the parcels, "
            "the occurrence table, the targets by species and the boundaries. Choose cost as the cost field, "
            "locked_in and locked_out as the locks, and the boundary weight that the log gives.\n\n"
            "What is not modelled here, such as clump sizes, is named in the log."
        )

    def initAlgorithm(self, configuration: Any = None) -> None:
        self.add(
            QgsProcessingParameterFile(
                "INPUT",
                tr("Marxan parameter file (input.dat)"),
                fileFilter=tr("Marxan files (*.dat *.DAT);;All files (*.*)"),
            ),
            tr("It names pu.dat, spec.dat and puvspr.dat, which are looked for from its own folder."),
        )
        self.add(
            QgsProcessingParameterFeatureSource(
                "PARCELS", tr("Planning unit layer"), [compat.ANY_GEOMETRY], optional=True
            ),
            tr(
                "Gives the units their shapes and its fields. Without it they are points at xloc and yloc, "
                "or a plain table."
            ),
        )
        self.add(
            QgsProcessingParameterField(
                "ID_FIELD", tr("Planning unit id"), parentLayerParameterName="PARCELS", optional=True
            ),
            tr("The field that holds the ids of pu.dat. By default, the first of these: {}.").format(
                listing(UNIT_ID_FIELDS + GENERAL_ID_FIELDS)
            ),
        )
        self.add(
            QgsProcessingParameterFeatureSink("OUTPUT", tr("Parcels")),
            tr("A row for each planning unit: parcel, cost, locked_in, locked_out and the layer's fields."),
        )
        self.add(
            _table("OUTPUT_OCCURRENCES", tr("Occurrences")),
            tr("A row for each species in each parcel: parcel, species and amount."),
        )
        self.add(
            _table("OUTPUT_SPECIES_SETTINGS", tr("Targets and weights by species")),
            tr("A row for each species: species, target, unit and weight."),
        )
        self.add(
            _table("OUTPUT_BOUNDARIES", tr("Boundaries")),
            tr("A row for each pair of neighbours and each outer edge: id1, id2, boundary and directed."),
        )
        self.addOutput(QgsProcessingOutputNumber("BOUNDARY_WEIGHT", tr("Boundary weight (BLM)")))

    def execute(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
        outputs: Outputs,
    ) -> dict[str, Any]:
        def progress(share: float) -> None:
            check_cancel(feedback)
            feedback.setProgress(50 * share)

        path = Path(self.parameterAsFile(parameters, "INPUT", context))
        project = read_project(path, progress, outputs.wanted("OUTPUT_BOUNDARIES"))
        outputs.protect(project.paths)
        for warning in project.warnings:
            feedback.pushWarning(warning)

        units, layer = (
            project.units,
            open_table(self, parameters, "PARCELS", context, feedback, span=(50, 60)),
        )
        if isinstance(layer, LayerTable) and layer.layer.isSpatial():
            id_name = self.parameterAsString(parameters, "ID_FIELD", context) or _guess_id(layer, feedback)
            features = _joined(layer, id_name, units, _kept(layer, units, outputs, feedback), feedback)
        elif layer is not None:
            raise InputError(tr("{} has no shapes. Choose a map layer, or none.").format(layer.title))
        else:
            features = _points(units)
        _write_parcels(units, features, outputs)
        _write_tables(project, outputs)
        feedback.pushInfo(
            tr("Imported {:,} parcels ({:,} locked in, {:,} locked out) and {:,} species.").format(
                len(units.ids),
                (units.status == LOCKED_IN).sum(),
                (units.status == LOCKED_OUT).sum(),
                len(project.species),
            )
        )
        _tell_of_boundaries(project, feedback)
        return {"BOUNDARY_WEIGHT": project.boundary_weight}


def _tell_of_boundaries(project: Project, feedback: QgsProcessingFeedback) -> None:
    if project.boundaries:
        feedback.pushInfo(
            tr(
                "To price boundaries as Marxan does, use their table with a boundary weight of {:.15g}."
            ).format(project.boundary_weight)
        )
    elif project.boundary_weight:
        feedback.pushWarning(
            tr(
                "The project has a boundary term, with the weight {:.15g}. To plan with it, ask for the "
                "output Boundaries (OUTPUT_BOUNDARIES)."
            ).format(project.boundary_weight)
        )


def _table(key: str, label: str) -> QgsProcessingParameterFeatureSink:
    return QgsProcessingParameterFeatureSink(key, label, compat.ANY_TABLE, optional=True)


def _guess_id(layer: LayerTable, feedback: QgsProcessingFeedback) -> str:
    if name := layer.find(*UNIT_ID_FIELDS):
        feedback.pushInfo(tr("The shapes are joined by field {} of {}.").format(name, layer.title))
    elif name := layer.find(*GENERAL_ID_FIELDS):
        feedback.pushWarning(
            tr(
                "The shapes are joined by field {} of {}. If another field holds the ids of pu.dat, choose "
                "it as the planning unit id (ID_FIELD)."
            ).format(name, layer.title)
        )
    else:
        raise InputError(
            tr("Choose the field of {} that holds the ids of pu.dat (ID_FIELD): {}.").format(
                layer.title, listing(layer.names)
            )
        )
    return name


def _kept(layer: LayerTable, units: Units, outputs: Outputs, feedback: QgsProcessingFeedback) -> list[int]:
    """The positions of the layer's fields that go into the output."""
    added = _unit_fields(units)
    kept, limit = kept_columns(layer.source.fields().toList(), added), outputs.column_limit("OUTPUT")
    if limit is not None and len(added) + len(kept) > limit:
        feedback.pushWarning(
            tr("The fields of {} were left out, because the output's format holds at most {:,}.").format(
                layer.title, limit
            )
        )
        return []
    return kept


def _joined(
    layer: LayerTable, id_name: str, units: Units, kept: list[int], feedback: QgsProcessingFeedback
) -> _Features:
    [column] = layer.read([id_name])
    keys = unique_ids(column)
    # After an export that renumbered, a layer may hold either the user's ids or Marxan's.
    positions = max(
        (
            {id_key(name): unit for unit, name in enumerate(names)}
            for names in (units.labels, units.ids.tolist())
        ),
        key=lambda candidate: len(candidate.keys() & keys),
    )
    joined = {fid: positions[key] for fid, key in zip(column.rows.tolist(), keys) if key in positions}
    if not joined:
        raise InputError(
            tr(
                "No value in field {} of {} is the id of a unit, such as {}. "
                "Choose another planning unit id (ID_FIELD), or another layer."
            ).format(id_name, layer.title, listing(units.labels[:3]))
        )
    if others := [key for key in keys if key not in positions]:
        feedback.pushWarning(
            tr("These features of {} are not units of the project, and were left out: {}.").format(
                layer.title, listing(others)
            )
        )
    if shapeless := sorted(set(range(len(units.ids))) - set(joined.values())):
        feedback.pushWarning(
            tr("These units are not in {}, and were kept without a shape: {}.").format(
                layer.title, listing(units.labels[unit] for unit in shapeless)
            )
        )
    source, rows = layer.source, {}
    for feature in source.getFeatures(QgsFeatureRequest(), compat.SKIP_GEOMETRY_CHECKS):
        check_cancel(feedback)
        if feature.id() in joined:
            values = feature.attributes()
            rows[joined[feature.id()]] = feature.geometry(), [values[index] for index in kept]
    return _Features(
        rows, [source.fields().at(index) for index in kept], source.wkbType(), source.sourceCrs()
    )


def _points(units: Units) -> _Features:
    locations = [] if units.locations is None else units.locations.tolist()
    rows: dict[int, tuple[QgsGeometry, list[Any]]] = {
        unit: (QgsGeometry.fromPointXY(QgsPointXY(x, y)), [])
        for unit, (x, y) in enumerate(locations)
        if not math.isnan(x + y)
    }
    return _Features(rows, [], compat.WKB_POINT if rows else compat.WKB_NONE, QgsCoordinateReferenceSystem())


def _unit_fields(units: Units) -> list[QgsField]:
    """The planning tools know an imported project by these, in this order."""
    return [
        compat.field("parcel", type(units.labels[0]), tr("Parcel")),
        compat.field("cost", float, tr("Cost")),
        compat.field("locked_in", int, tr("Locked in")),
        compat.field("locked_out", int, tr("Locked out")),
    ]


def _write_parcels(units: Units, features: _Features, outputs: Outputs) -> None:
    def rows() -> Iterator[Row]:
        unmapped = None, [None] * len(features.fields)
        for unit, (cost, status) in enumerate(zip(units.costs.tolist(), units.status.tolist())):
            shape, own = features.rows.get(unit, unmapped)
            yield shape, (units.labels[unit], cost, int(status == LOCKED_IN), int(status == LOCKED_OUT), *own)

    outputs.write_layer(
        "OUTPUT",
        [*_unit_fields(units), *features.fields],
        rows(),
        features.wkb_type,
        features.crs,
        name=tr("Marxan parcels"),
        style=styles.locks,
    )


def _write_tables(project: Project, outputs: Outputs) -> None:
    id_type = type(project.units.labels[0])
    parcel, species = (
        compat.field("parcel", id_type, tr("Parcel")),
        compat.field("species", str, tr("Species")),
    )
    outputs.write_table(
        "OUTPUT_OCCURRENCES",
        [parcel, species, compat.field("amount", float, tr("Amount"))],
        project.occurrences(),
        name=tr("Marxan occurrences"),
    )
    outputs.write_table(
        "OUTPUT_SPECIES_SETTINGS",
        [
            species,
            compat.field("target", float, tr("Target")),
            compat.field("unit", str, tr("Unit of the target")),
            compat.field("weight", float, tr("Weight")),
        ],
        ((entry.name, entry.target, entry.unit, entry.weight) for entry in project.species),
        name=tr("Marxan targets"),
    )
    outputs.write_table(
        "OUTPUT_BOUNDARIES",
        list(map(compat.field, (*BOUNDARY_FIELDS, DIRECTED_FIELD), (id_type, id_type, float, int))),
        boundary_rows(project.boundaries) if project.boundaries else (),
        name=tr("Marxan boundaries"),
    )
