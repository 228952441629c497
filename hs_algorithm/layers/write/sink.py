"""One output layer, and the way by which it reaches each kind of destination."""

from __future__ import annotations

import re
import shutil
from collections.abc import Iterable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDataSourceUri,
    QgsFeedback,
    QgsFields,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterDefinition,
    QgsProcessingParameters,
    QgsProperty,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ...messages import tr
from .. import compat, datasets
from . import geopackage, proofread
from .places import Place, sink_place, sink_text
from .presentation import Style, load_instead
from .rows import COLUMN_LIMITS, Row, add_rows
from .staging import Commit, Staging, unwritable, writing

__all__ = ["COLUMN_LIMITS", "Contents", "Row", "Sink", "Style", "sink_for"]

_USELESS_ALONE = (".qix", ".sbn", ".sbx", "-wal", "-shm", "-journal")  # indexes and logs


@dataclass(frozen=True)
class Contents:
    columns: QgsFields
    rows: Iterable[Row]
    wkb_type: Any
    crs: QgsCoordinateReferenceSystem


class Sink:
    """A temporary layer, which replaces nothing and so is written at once."""

    is_live = False

    def __init__(
        self,
        definition: QgsProcessingParameterDefinition,
        value: Any,
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self._definition, self._value, self._context, self._feedback = definition, value, context, feedback
        self._text = sink_text(value, context)
        self.description = definition.description()
        self.appends = _appends(value)
        self.place = sink_place(self._text)
        self.suffix = self.place.suffix if self.place else ""
        self.id = ""  # how Processing finds the layer, once it is written

    def write(self, contents: Contents, staging: Staging) -> None:
        self._write_to(self._text, contents, self._feedback)

    def commit(self, commit: Commit, staging: Staging) -> None:
        """Do what moving the staged files does not."""

    def discard(self) -> None:
        load_instead(self._context, self.id, None)
        self._context.temporaryLayerStore().removeMapLayer(self.id)

    def _write_to(self, destination: str, contents: Contents, feedback: QgsFeedback) -> int:
        """Returns the number of rows."""
        value: Any = destination
        if isinstance(self._value, QgsProcessingOutputLayerDefinition):
            value = QgsProcessingOutputLayerDefinition(self._value)
            value.sink = QgsProperty.fromValue(destination)
        if self.appends:  # for a named layer, QGIS sets them too late and appends empty rows
            self._context.expressionContext().setFields(contents.columns)
        output, parameters = self.place or self.description, {self._definition.name(): value}
        try:
            sink, self.id = QgsProcessingParameters.parameterAsSink(
                self._definition, parameters, contents.columns, contents.wkb_type, contents.crs, self._context
            )
        except compat.ProcessingException as error:
            raise unwritable(output, str(error).replace(destination, str(output))) from error
        if sink is None:
            raise unwritable(output, tr("it could not be created"))
        try:
            count = add_rows(sink, contents.columns, contents.rows, self.suffix == ".csv", feedback)
            if count is None:
                raise unwritable(output, sink.lastError())
            # QGIS asks for a spatial index even on a table in a database, and GDAL calls that a failure.
            is_indexed_table = contents.wkb_type == compat.WKB_NONE and destination.startswith("ogr:")
            with writing(output), datasets.gdal_errors(strict=not is_indexed_table):
                sip.delete(sink)  # many formats do most of their writing as they close
        finally:
            if not sip.isdeleted(sink):
                sip.delete(sink)
        return count


class _FileSink(Sink):
    """A layer in a file, which is written aside."""

    place: Place

    def write(self, contents: Contents, staging: Staging) -> None:
        self._spare_other_layers()
        with writing(self.place):
            staged = replace(self.place, path=staging.aside(self.place.path))
            before = self._copy_what_stays(staged)
        count = self._write_to(_destination(staged), contents, self._feedback)
        self._context.temporaryLayerStore().removeMapLayer(self.id)  # QGIS may have opened one to append to
        written = staged if self.appends else self._as_written(contents)
        with writing(self.place):
            proofread.check_rows(written, before + count)
        self.place = replace(written, path=self.place.path.with_name(written.path.name))
        load_instead(self._context, self.id, str(self.place))
        self.id = str(self.place)

    def commit(self, commit: Commit, staging: Staging) -> None:
        path = self.place.path
        if self.suffix == ".gpkg" and self.place.is_database():
            with writing(self.place):
                geopackage.put_layer(staging.withhold(path), path, self.place.layer or path.stem, commit)
            return
        # An index or a projection of the earlier file would not fit the new one.
        for file in self.place.files():
            if path.exists() or file.name.endswith(_USELESS_ALONE):
                staging.retire(file)

    def _spare_other_layers(self) -> None:
        """QGIS replaces a whole database unless it is told which layer to write."""
        if self.place.layer or self.appends or not self.place.is_database():
            return
        path = self.place.path
        name = (
            re.sub("[-#']", "_", path.stem.lower()) if self.suffix == ".sqlite" else path.stem
        )  # as GDAL does
        if self.place.layers() != [name]:
            self.place = Place(path, name)
            note = tr("{} holds other layers. They are kept, and the result is its layer '{}'.")
            self._feedback.pushInfo(note.format(path, name))

    def _copy_what_stays(self, staged: Place) -> int:
        """A file that is added to is copied first. Returns the number of rows that the new ones follow."""
        if (self.appends or self.place.layer) and self.suffix != ".gpkg" and not staged.path.exists():
            for file in filter(Path.is_file, self.place.files()):
                if file.name.endswith("-wal"):
                    raise unwritable(self.place, tr("it is in use"), tr("Close it, or write a GeoPackage."))
                shutil.copyfile(file, staged.path.with_name(file.name))
        return max(QgsVectorLayer(str(staged), "", "ogr").featureCount(), 0) if self.appends else 0

    def _as_written(self, contents: Contents) -> Place:
        """QGIS and GDAL may alter the name: they add an ending, or put it in lower case."""
        name, _, layer = self.id.partition("|layername=")
        path = Path(name)
        if self.place.is_shapefile:  # a table gets no .shp file
            path = path.with_suffix(".dbf" if contents.wkb_type == compat.WKB_NONE else ".shp")
        return Place(path, layer or None)


class _LiveSink(Sink):
    """A table that can't be written aside: on a server, or added to in a GeoPackage. Its rows wait."""

    is_live = True

    def write(self, contents: Contents, staging: Staging) -> None:
        self._contents = replace(contents, rows=[(shape, list(values)) for shape, values in contents.rows])

    def commit(self, commit: Commit, staging: Staging) -> None:
        destination = self._text
        if self.appends and self.place and self.suffix == ".gpkg":
            destination = _destination(self.place)
            commit.on_failure(self._keep_only, set(self._layer().allFeatureIds()))
        self._write_to(destination, self._contents, QgsFeedback())  # too late to cancel

    def _layer(self) -> QgsVectorLayer:
        return QgsVectorLayer(str(self.place), "", "ogr")

    def _keep_only(self, feature_ids: set[int]) -> None:
        layer = self._layer()
        if layer.isValid():
            layer.dataProvider().deleteFeatures(list(set(layer.allFeatureIds()) - feature_ids))


def sink_for(
    definition: QgsProcessingParameterDefinition,
    value: Any,
    context: QgsProcessingContext,
    feedback: QgsProcessingFeedback,
) -> Sink:
    text = sink_text(value, context)
    place = sink_place(text)
    if text == QgsProcessing.TEMPORARY_OUTPUT or text.startswith("memory:"):
        kind = Sink
    elif place is None or text.startswith("spatialite:") or (_appends(value) and place.suffix == ".gpkg"):
        kind = _LiveSink
    else:
        kind = _FileSink
    return kind(definition, value, context, feedback)


def _appends(value: Any) -> bool:
    return isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping()


def _destination(place: Place) -> str:
    if not place.layer:
        return str(place.path.with_suffix(".shp") if place.suffix == ".dbf" else place.path)
    uri = QgsDataSourceUri()
    uri.setDatabase(str(place.path))
    uri.setDataSource("", place.layer, "geom")
    return f"ogr:{uri.uri()}"
