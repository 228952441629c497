"""What the three tabulate tools share: the parcels that they read, and the two outputs."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsField,
    QgsGeometry,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingMultiStepFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingParameterCrs,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProviderRegistry,
)

from ...errors import InputError, listing
from ...layers import compat
from ...layers.feedback import check_cancel, tr
from ...layers.geometry.projection import Projection, crs_name
from ...layers.geometry.shapes import ShapeReader, has_crs, require_polygons
from ...layers.write import styles
from ...layers.write.output import Outputs, kept_columns
from ...layers.write.sink import COLUMN_LIMITS, Row
from ...solver.problem.occurrences import Occurrences
from ..algorithm import Algorithm
from ..parcels import Parcels, read_parcels

NO_COLUMNS, PRESENCE_COLUMNS, AMOUNT_COLUMNS = range(3)
_RESERVED_COLUMNS = ("parcel", "richness", "fid", "geom")


class Outlines:
    """The parcels' valid polygons, in the order of their labels."""

    def __init__(
        self, parcels: Parcels, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        self.labels, self.crs = parcels.labels, parcels.source.sourceCrs()
        self._context, self._feedback = context, feedback
        title = tr("the parcel layer")
        require_polygons(parcels.source, title)
        shapes, by_id = ShapeReader(title, self.crs), {}
        for feature in parcels.source.getFeatures(QgsFeatureRequest().setNoAttributes()):
            check_cancel(feedback)
            by_id[feature.id()] = shapes.read(feature.geometry())
        shapes.report(feedback)
        self.polygons = [by_id[feature_id] for feature_id in parcels.feature_ids]
        self._projected: dict[str, list[QgsGeometry]] = {}

    def in_crs(self, crs: QgsCoordinateReferenceSystem) -> list[QgsGeometry]:
        """Parcels go to the data, since a range or raster may reach far beyond the parcels' own map."""
        key = crs.toWkt()
        if key not in self._projected:
            projection, moved = Projection(self.crs, crs, self._context.transformContext()), []
            for polygon in self.polygons:
                check_cancel(self._feedback)
                moved.append(projection.polygon(polygon))
            pairs = zip(self.labels, self.polygons, moved)
            if lost := [label for label, own, new in pairs if new.isEmpty() and not own.isEmpty()]:
                message = tr(
                    "These parcels lie off the map of {}, and get nothing from data in that CRS: {}."
                )
                self._feedback.pushWarning(message.format(crs_name(crs), listing(lost)))
            self._projected[key] = moved
        return self._projected[key]


class Tabulate(Algorithm):
    """A subclass gives `add_data_parameters` and `tabulate`."""

    GROUP = "prepare"

    def add_data_parameters(self) -> None:
        raise NotImplementedError

    def tabulate(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
        outlines: Outlines,
    ) -> Occurrences:
        """The amount of every species that the data name, also of those that are in no parcel."""
        raise NotImplementedError

    def initAlgorithm(self, configuration: Any = None) -> None:
        self.add(
            QgsProcessingParameterFeatureSource("INPUT", tr("Parcels"), [compat.POLYGONS]),
            tr("Hexagons, or any other polygons."),
        )
        self.add_data_parameters()
        self.add(
            QgsProcessingParameterField("ID_FIELD", tr("Parcel id"), None, "INPUT", optional=True),
            tr("If empty: the field 'parcel', or else the feature id. Both outputs have it as 'parcel'."),
            advanced=True,
        )
        choices = [tr("None"), tr("Presence (0 or 1)"), tr("Amounts")]
        self.add(
            QgsProcessingParameterEnum("SPECIES_COLUMNS", tr("A column per species"), choices, False, 0),
            tr("Adds the species to the parcel layer too. The table of occurrences is enough for planning."),
            advanced=True,
        )
        self.add(
            QgsProcessingParameterFeatureSink("OUTPUT_OCCURRENCES", tr("Occurrences"), compat.ANY_TABLE),
            tr("A row for each species in each parcel: parcel, species, amount."),
        )
        self.add(
            QgsProcessingParameterFeatureSink(
                "OUTPUT", tr("Parcels with richness"), compat.POLYGONS, optional=True
            ),
            tr("Every parcel, with its own fields and its number of species."),
        )
        self.addOutput(QgsProcessingOutputNumber("SPECIES_TOTAL", tr("Species found in the parcels")))

    def add_data_crs(self, description: str) -> None:
        parameter = QgsProcessingParameterCrs("DATA_CRS", description, optional=True)
        self.add(parameter, tr("Data that have their own CRS keep it."))

    def execute(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
        outputs: Outputs,
    ) -> dict[str, Any]:
        steps = QgsProcessingMultiStepFeedback(3, feedback)
        parcels = read_parcels(self, parameters, context, steps)
        outlines = Outlines(parcels, context, feedback)
        steps.setCurrentStep(1)
        occurrences = _found_species(self.tabulate(parameters, context, steps, outlines), feedback)
        steps.setCurrentStep(2)
        columns = self.parameterAsEnum(parameters, "SPECIES_COLUMNS", context)
        if outputs.wanted("OUTPUT"):
            _write_parcels(outputs, parcels, occurrences, columns, feedback)
        _write_occurrences(outputs, parcels, occurrences, steps)
        feedback.pushInfo(
            tr("{:,} species found, in {:,} of the {:,} parcels.").format(
                len(occurrences.species), np.count_nonzero(occurrences.matrix.lengths), len(parcels.labels)
            )
        )
        return {"SPECIES_TOTAL": len(occurrences.species)}

    def data_layers(
        self, key: str, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> list[QgsMapLayer]:
        """In a model, QGIS drops a file that it can't open without a word."""
        given, layers = parameters.get(key), []
        for item in given if isinstance(given, list) and given else [given]:
            found = self.parameterAsLayerList(
                {**parameters, key: [item] if isinstance(given, list) else item}, key, context
            )
            if not found:
                raise InputError(tr("'{}' can't be opened for {}. Check the path.").format(item or "", key))
            layers += found
        return layers

    def data_crs(
        self,
        own: QgsCoordinateReferenceSystem,
        title: str,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
    ) -> QgsCoordinateReferenceSystem:
        for crs in (own, self.parameterAsCrs(parameters, "DATA_CRS", context)):
            if has_crs(crs):
                return crs
        raise InputError(
            tr(
                "{} has no CRS. Choose the one that its coordinates are in (DATA_CRS), such as EPSG:4326 for "
                "GPS degrees."
            ).format(title)
        )


def layer_title(layer: QgsMapLayer, context: QgsProcessingContext) -> str:
    """The name that the user knows. Processing cuts the name of a file that it opens at the first dot."""
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    opened_here = context.temporaryLayerStore().mapLayer(layer.id()) is not None
    if parts.get("path") and (opened_here or not layer.name()):
        return parts.get("layerName") or Path(parts.get("vsiSuffix") or parts["path"]).stem
    return layer.name()


def _found_species(named: Occurrences, feedback: QgsProcessingFeedback) -> Occurrences:
    """Without the species that are in no parcel, and the rest in the order of the alphabet."""
    matrix = named.matrix
    is_found = np.bincount(matrix.columns, minlength=matrix.width) > 0
    if not is_found.any():
        raise InputError(
            tr(
                "No species was found in any parcel. Check that the data and the parcels overlap on the "
                "map, that each has the right CRS, and what the log says was left out."
            )
        )
    if not is_found.all():
        missing = [named.species[index] for index in np.flatnonzero(~is_found)]
        message = tr("Species found in no parcel, and left out ({:,}): {}.")
        feedback.pushWarning(message.format(len(missing), listing(missing)))
    order = sorted(np.flatnonzero(is_found).tolist(), key=lambda index: named.species[index].casefold())
    positions = np.zeros(matrix.width, int)
    positions[order] = np.arange(len(order))
    species = [named.species[index] for index in order]
    return Occurrences(named.parcels, species, matrix.rows(), positions[matrix.columns], matrix.entries())


def _write_occurrences(
    outputs: Outputs, parcels: Parcels, occurrences: Occurrences, feedback: QgsProcessingFeedback
) -> None:
    matrix, amounts = occurrences.matrix, occurrences.matrix.entries()

    def rows() -> Iterator[tuple[Any, str, float]]:
        for index, label in enumerate(parcels.labels):
            feedback.setProgress(100 * index / len(matrix))
            own = slice(*matrix.starts[index : index + 2])
            for species, amount in zip(matrix.columns[own].tolist(), amounts[own].tolist()):
                yield label, occurrences.species[species], amount

    species, amount = compat.field("species", str, tr("Species")), compat.field("amount", float, tr("Amount"))
    outputs.write_table(
        "OUTPUT_OCCURRENCES", [parcels.id_field, species, amount], rows(), name=tr("Occurrences")
    )


def _write_parcels(
    outputs: Outputs,
    parcels: Parcels,
    occurrences: Occurrences,
    columns: int,
    feedback: QgsProcessingFeedback,
) -> None:
    source, matrix, amounts = parcels.source, occurrences.matrix, occurrences.matrix.entries()
    own_fields = source.fields().toList()
    species_fields = _species_fields(occurrences, columns, own_fields, feedback)
    added = [compat.field("richness", int, tr("Species richness")), *species_fields]
    kept = kept_columns(own_fields, [parcels.id_field, *added])
    fields = [parcels.id_field, *(own_fields[index] for index in kept), *added]
    if species_fields:
        remedy = tr("Leave out the column per species: the table of occurrences holds the same, at any size.")
        outputs.check_columns("OUTPUT", len(fields), remedy)
        is_shapefile = outputs.column_limit("OUTPUT") == COLUMN_LIMITS[".shp"]
        if is_shapefile and any(len(field.name().encode()) > 10 for field in species_fields):
            feedback.pushWarning(tr("A shapefile cuts species names to 10 letters. A GeoPackage keeps them."))
    positions = {feature_id: index for index, feature_id in enumerate(parcels.feature_ids)}

    def rows() -> Iterator[Row]:
        for feature in source.getFeatures():
            index, values = positions[feature.id()], feature.attributes()
            own = slice(*matrix.starts[index : index + 2])
            cells = np.zeros(len(species_fields), float if columns == AMOUNT_COLUMNS else int)
            if species_fields:
                cells[matrix.columns[own]] = amounts[own] if columns == AMOUNT_COLUMNS else 1
            richness = int(matrix.lengths[index])
            yield (
                feature.geometry(),
                [parcels.labels[index], *(values[i] for i in kept), richness, *cells.tolist()],
            )

    name, style = tr("Species richness"), styles.richness("richness")
    outputs.write_layer(
        "OUTPUT", fields, rows(), source.wkbType(), source.sourceCrs(), name=name, style=style
    )


def _species_fields(
    occurrences: Occurrences, columns: int, own_fields: list[QgsField], feedback: QgsProcessingFeedback
) -> list[QgsField]:
    if columns == NO_COLUMNS:
        return []
    names = [f"sp_{name}" if name.casefold() in _RESERVED_COLUMNS else name for name in occurrences.species]
    taken = {field.name().casefold() for field in own_fields}
    if replaced := [name for name in names if name.casefold() in taken]:
        message = tr("In the output, these fields of the parcels give way to species of the same name: {}.")
        feedback.pushWarning(message.format(listing(replaced)))
    return [compat.field(name, float if columns == AMOUNT_COLUMNS else int) for name in names]
