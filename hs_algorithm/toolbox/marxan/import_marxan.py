"""hsreserve:importmarxan"""

from __future__ import annotations

import math
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
)

from ...errors import InputError, listing
from ...formats.marxan.importing import LOCKED_IN, LOCKED_OUT, Project, Units, read_project
from ...formats.table.cells import id_key
from ...formats.table.parcel_ids import unique_ids
from ...layers import compat
from ...layers.feedback import check_cancel, tr
from ...layers.write import styles
from ...layers.write.output import Outputs
from ..algorithm import Algorithm
from ..tables import LayerTable, open_table

UNIT_ID_FIELDS = ("parcel", "puid", "pu_id", "unit_id")
GENERAL_ID_FIELDS = ("id", "fid")  # these may match the units' ids by chance


class ImportMarxan(Algorithm):
    GROUP = "marxan"

    def name(self) -> str:
        return "importmarxan"

    def displayName(self) -> str:
        return tr("Import a Marxan project")

    def shortHelpString(self) -> str:
        return tr(
            "Reads a Marxan project's planning units, costs, locks, amounts and targets.\n\n"
            "To solve it, give the three outputs to 'Smallest reserve covering all species' as the parcels, "
            "the occurrence table and the targets by species. Choose cost as the cost field, and locked_in "
            "and locked_out as the locks.\n\n"
            "What is not modelled here, such as the boundary term, is named in the log."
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
                "Gives the units their shapes. Without it they are points at xloc and yloc, or a plain table."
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
            tr("A row for each planning unit: parcel, cost, locked_in and locked_out."),
        )
        self.add(
            _table("OUTPUT_OCCURRENCES", tr("Occurrences")),
            tr("A row for each species in each parcel: parcel, species and amount."),
        )
        self.add(
            _table("OUTPUT_SPECIES_SETTINGS", tr("Targets and weights by species")),
            tr("A row for each species: species, target, unit and weight."),
        )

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

        project = read_project(Path(self.parameterAsFile(parameters, "INPUT", context)), progress)
        outputs.protect(project.paths)
        for warning in project.warnings:
            feedback.pushWarning(warning)

        units, layer = (
            project.units,
            open_table(self, parameters, "PARCELS", context, feedback, span=(50, 60)),
        )
        if isinstance(layer, LayerTable) and layer.layer.isSpatial():
            id_name = self.parameterAsString(parameters, "ID_FIELD", context) or _guess_id(layer, feedback)
            shapes = _shapes(layer, id_name, units, feedback)
            wkb_type, crs = layer.source.wkbType(), layer.source.sourceCrs()
        elif layer is not None:
            raise InputError(tr("{} has no shapes. Choose a map layer, or none.").format(layer.title))
        else:
            shapes, crs = _points(units), QgsCoordinateReferenceSystem()
            wkb_type = compat.WKB_POINT if shapes else compat.WKB_NONE
        _write(project, shapes, wkb_type, crs, outputs)
        feedback.pushInfo(
            tr("Imported {:,} parcels ({:,} locked in, {:,} locked out) and {:,} species.").format(
                len(units.ids),
                (units.status == LOCKED_IN).sum(),
                (units.status == LOCKED_OUT).sum(),
                len(project.species),
            )
        )
        return {}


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


def _shapes(
    layer: LayerTable, id_name: str, units: Units, feedback: QgsProcessingFeedback
) -> dict[int, QgsGeometry]:
    """{position of a unit: its shape}"""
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
    shapes = {}
    for feature in layer.source.getFeatures(
        QgsFeatureRequest().setNoAttributes(), compat.SKIP_GEOMETRY_CHECKS
    ):
        check_cancel(feedback)
        if feature.id() in joined:
            shapes[joined[feature.id()]] = feature.geometry()
    return shapes


def _points(units: Units) -> dict[int, QgsGeometry]:
    locations = [] if units.locations is None else units.locations.tolist()
    return {
        unit: QgsGeometry.fromPointXY(QgsPointXY(x, y))
        for unit, (x, y) in enumerate(locations)
        if not math.isnan(x + y)
    }


def _write(
    project: Project,
    shapes: dict[int, QgsGeometry],
    wkb_type: Any,
    crs: QgsCoordinateReferenceSystem,
    outputs: Outputs,
) -> None:
    units = project.units
    parcel, species = (
        compat.field("parcel", type(units.labels[0]), tr("Parcel")),
        compat.field("species", str, tr("Species")),
    )
    outputs.write_layer(
        "OUTPUT",
        [
            parcel,
            compat.field("cost", float, tr("Cost")),
            compat.field("locked_in", int, tr("Locked in")),
            compat.field("locked_out", int, tr("Locked out")),
        ],
        (
            (shapes.get(unit), (label, cost, int(status == LOCKED_IN), int(status == LOCKED_OUT)))
            for unit, (label, cost, status) in enumerate(
                zip(units.labels, units.costs.tolist(), units.status.tolist())
            )
        ),
        wkb_type,
        crs,
        name=tr("Marxan parcels"),
        style=styles.locks,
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
