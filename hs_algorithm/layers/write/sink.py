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
    QgsFeatureStore,
    QgsFeedback,
    QgsFields,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterDefinition,
    QgsProcessingParameters,
    QgsProperty,
    QgsRemappingProxyFeatureSink,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ...errors import InputError, listing
from ...messages import tr
from .. import compat, datasets
from . import geopackage, proofread
from .places import DATABASES, Place, sink_place, sink_text
from .presentation import load_instead
from .rows import Row, add_rows
from .server import ServerTable, server_fault, sink_table
from .staging import Commit, Staging, check_closed, spare_name, unwritable, writing

# These hold several layers, but GDAL can't change one without spoiling the formulas or styles of the rest.
_DOCUMENTS = (".xlsx", ".ods", ".kml", ".gml")
_USELESS_ALONE = (".qix", ".sbn", ".sbx", "-wal", "-shm", "-journal")  # indexes and logs


@dataclass(frozen=True)
class Contents:
    columns: QgsFields
    rows: Iterable[Row]
    wkb_type: Any
    crs: QgsCoordinateReferenceSystem
    is_plain: bool = False  # a table of nothing but Python's numbers, text and None

    @property
    def is_spatial(self) -> bool:
        return self.wkb_type != compat.WKB_NONE


class Sink:
    """A temporary layer, which replaces nothing and so is written at once."""

    is_live = False  # whether it is written only by `commit`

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
        self.table = None if self.place or _is_temporary(self._text) else sink_table(self._text)
        self.suffix = self.place.suffix if self.place else ""
        self.id = ""  # how Processing finds the layer, once it is written

    def check(self) -> None:
        """Refuse, before the work, what would fail or do harm after it."""

    def write(self, contents: Contents, staging: Staging) -> None:
        self._write_to(self._text, contents)

    def commit(self, commit: Commit, staging: Staging) -> None:
        """Do what moving the staged files does not."""

    def discard(self) -> None:
        load_instead(self._context, self.id, None)
        self._context.temporaryLayerStore().removeMapLayer(self.id)

    def _write_to(self, destination: str, contents: Contents) -> int:
        """Make a new layer. Returns the number of rows."""
        value = QgsProcessingOutputLayerDefinition(self._value if _is_defined(self._value) else "")
        value.sink = QgsProperty.fromValue(destination)
        value.createOptions = {**value.createOptions, "fileEncoding": "UTF-8"}  # not the system's code page
        parameters = {self._definition.name(): value}
        try:
            sink, self.id = QgsProcessingParameters.parameterAsSink(
                self._definition, parameters, contents.columns, contents.wkb_type, contents.crs, self._context
            )
        except compat.ProcessingException as error:
            raise self._failure(str(error).replace(destination, str(self.place))) from None
        if sink is None:
            raise self._failure(tr("it could not be created"))
        try:
            count = add_rows(sink, contents.columns, contents.rows, self.suffix == ".csv", self._feedback)
            if count is None:
                raise self._failure(sink.lastError())
            # QGIS asks for a spatial index even on a table in a database, and GDAL calls that a failure.
            is_indexed_table = not contents.is_spatial and destination.startswith("ogr:")
            with writing(self.place or self.description), datasets.gdal_errors(strict=not is_indexed_table):
                sip.delete(sink)  # many formats do most of their writing as they close
        finally:
            if not sip.isdeleted(sink):
                sip.delete(sink)
        return count

    def _append_to(self, layer: QgsVectorLayer, contents: Contents) -> list[int]:
        """In one transaction, where the format has them. Returns the ids of the new rows."""
        if not layer.isValid():
            raise self._failure(tr("there is no such layer to add to"))
        mapping = self._value.remappingDefinition()
        mapping.setSourceCrs(contents.crs)
        mapping.setDestinationCrs(layer.crs())
        mapping.setDestinationWkbType(layer.wkbType())
        mapping.setDestinationFields(layer.fields())
        store = QgsFeatureStore()
        remapper = QgsRemappingProxyFeatureSink(mapping, store)
        self._context.expressionContext().setFields(contents.columns)
        remapper.setExpressionContext(self._context.expressionContext())
        remapper.setTransformContext(self._context.transformContext())
        add_rows(remapper, contents.columns, contents.rows, self.suffix == ".csv", QgsFeedback())
        is_added, added = layer.dataProvider().addFeatures(store.features())
        if not is_added:
            raise self._failure(" ".join(layer.dataProvider().errors()))
        return [feature.id() for feature in added]

    def _load_as(self, source: str) -> None:
        load_instead(self._context, self.id, source)
        self.id = source
        if self.appends and self._value.destinationProject:  # QGIS does that only for a sink of its own
            name, project = self._value.destinationName or self.description, self._value.destinationProject
            details = QgsProcessingContext.LayerDetails(name, project, self._definition.name())
            self._context.addLayerToLoadOnCompletion(source, details)

    def _failure(self, cause: str) -> InputError:
        if self.table:
            return unwritable(self.table, server_fault(cause), tr("Choose another table, or a file."))
        return unwritable(self.place or self.description, cause)


class _FileSink(Sink):
    """A layer in a file, which is written aside."""

    place: Place

    def check(self) -> None:
        if self.suffix == ".gpkg" and self.place.is_database():  # it is changed where it is
            with writing(self.place):
                geopackage.check_unlocked(self.place.path)
            return
        for file in self.place.files():
            if file.name.endswith("-wal") and file.exists() and self.place.is_database():
                raise unwritable(self.place, tr("it is in use"), tr("Close it, or write a GeoPackage."))
            check_closed(file)
        if self.suffix in _DOCUMENTS and (others := self._other_layers()):
            cause = tr("it holds other sheets or layers, which would be lost: {names}", names=listing(others))
            raise unwritable(self.place, cause, tr("Choose another file."))

    def write(self, contents: Contents, staging: Staging) -> None:
        self.check()  # again, since the work may have been long
        self._spare_other_layers()
        with writing(self.place):
            staged = replace(self.place, path=staging.aside(self.place.path))
            self._copy_what_stays(staged)
        in_bulk = contents.is_plain and self.suffix == ".gpkg" and not self.appends
        rows, contents = contents.rows, replace(contents, rows=()) if in_bulk else contents
        if self.appends:
            layer = QgsVectorLayer(str(staged), "", "ogr")
            try:
                count = layer.featureCount() + len(self._append_to(layer, contents))
            finally:
                sip.delete(layer)
        elif staged.layer and self.suffix in DATABASES:
            # Older QGIS takes all that follows the first dot of a database's name for its ending.
            dotless = replace(staged, path=staged.path.with_name(spare_name() + self.suffix))
            with writing(self.place):
                if staged.path.exists():
                    staged.path.rename(dotless.path)
                count = self._write_to(_destination(dotless), contents)
                dotless.path.rename(staged.path)
        else:
            count = self._write_to(_destination(staged), contents)
            staged = self._as_written(contents)
        with writing(self.place):
            if in_bulk:
                count = geopackage.fill_table(staged, contents.columns.names(), rows, self._feedback)
            proofread.check_rows(staged, count)
        self.place = replace(staged, path=self.place.path.with_name(staged.path.name))
        self._load_as(str(self.place))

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

    def _other_layers(self) -> list[str]:
        """Those in the file that this output does not stand for. Formats drop some marks from a name."""
        names = self.place.layers()
        if self.appends and len(names) == 1:
            return []
        own = re.sub(r"[\W_]", "", self.place.layer or self.place.path.stem).casefold()
        others = [name for name in names if re.sub(r"[\W_]", "", name).casefold() != own]
        return others if len(names) - len(others) <= 1 else names

    def _spare_other_layers(self) -> None:
        """QGIS replaces a whole database unless it is told which layer to write."""
        if self.place.layer or self.appends or not self.place.is_database():
            return
        path = self.place.path
        # The name that GDAL gave the layer of an earlier run.
        name = path.stem if self.suffix == ".gpkg" else re.sub("[-#']", "_", path.stem.lower())
        has_others = self.place.layers() != [name]
        if has_others or self.suffix != ".gpkg":  # GDAL does not list every table of an SQLite file
            self.place = Place(path, name)
        if has_others:
            self._feedback.pushInfo(
                tr(
                    "{file} holds other layers. They are kept, and the result is its layer '{name}'.",
                    file=path,
                    name=name,
                )
            )

    def _copy_what_stays(self, staged: Place) -> None:
        is_added_to = self.appends or (self.place.is_database() and self.suffix != ".gpkg")
        if is_added_to and not staged.path.exists():
            for file in filter(Path.is_file, self.place.files()):
                shutil.copyfile(file, staged.path.with_name(file.name))
        if staged.layer and staged.is_database() and not self.appends:
            with datasets.open_dataset(staged.path, update=True, strict=False) as dataset:
                if dataset.GetLayerByName(staged.layer):  # QGIS can't replace a table that is not listed
                    datasets.sql(dataset, f"DELLAYER:{staged.layer}")

    def _as_written(self, contents: Contents) -> Place:
        """QGIS and GDAL may alter the name: they add an ending, or put it in lower case."""
        name, _, layer = self.id.partition("|layername=")
        path = Path(name)
        if self.place.is_shapefile:  # a table gets no .shp file
            path = path.with_suffix(".shp" if contents.is_spatial else ".dbf")
        return Place(path, layer or None)


class _ServerSink(Sink):
    """A table on a server. It is written under a spare name; where tables can't be swapped, under its own."""

    table: ServerTable
    _written: ServerTable | None = None

    def check(self) -> None:
        with writing(self.table, tr("Choose another table, or a file.")):
            if self.table.is_replaceable:
                self.table.try_replacing()
            elif self.table.exists():
                cause = tr("the table exists, and could not be put back if the run failed")
                raise unwritable(self.table, cause, tr("Delete it first, or choose another name."))

    def write(self, contents: Contents, staging: Staging) -> None:
        self.check()  # again, since the work may have been long
        self._written = self.table.spare() if self.table.is_replaceable else self.table
        self._write_to(self._written.source(contents.is_spatial), contents)
        self._load_as(self.table.source(contents.is_spatial))

    def commit(self, commit: Commit, staging: Staging) -> None:
        if self._written and self.table.is_replaceable:
            with writing(self.table, tr("Choose another table, or a file.")):
                self.table.replace_with(self._written, commit)

    def discard(self) -> None:
        super().discard()
        if self._written:
            self._written.drop()


class _LiveSink(Sink):
    """Rows to add to a table that can't be copied aside: on a server, or in a GeoPackage. They wait."""

    is_live = True

    def write(self, contents: Contents, staging: Staging) -> None:
        self._contents = replace(contents, rows=[(shape, list(values)) for shape, values in contents.rows])

    def commit(self, commit: Commit, staging: Staging) -> None:
        provider, uri = (self.table.provider, self.table.login) if self.table else ("ogr", str(self.place))
        layer = QgsVectorLayer(uri, "", provider)
        added = self._append_to(layer, self._contents)
        commit.on_failure(lambda: layer.dataProvider().deleteFeatures(added))
        self._load_as(f"{provider}://{uri}" if self.table else uri)


def sink_for(
    definition: QgsProcessingParameterDefinition,
    value: Any,
    context: QgsProcessingContext,
    feedback: QgsProcessingFeedback,
) -> Sink:
    text = sink_text(value, context)
    place = sink_place(text)
    if _is_temporary(text):
        kind = Sink
    elif _appends(value) and (place is None or place.suffix == ".gpkg"):
        kind = _LiveSink
    else:
        kind = _FileSink if place else _ServerSink
    return kind(definition, value, context, feedback)


def _is_temporary(text: str) -> bool:
    return text == QgsProcessing.TEMPORARY_OUTPUT or text.startswith("memory:")


def _is_defined(value: Any) -> bool:
    return isinstance(value, QgsProcessingOutputLayerDefinition)


def _appends(value: Any) -> bool:
    return _is_defined(value) and value.useRemapping()


def _destination(place: Place) -> str:
    if not place.layer:
        return str(place.path.with_suffix(".shp") if place.suffix == ".dbf" else place.path)
    uri = QgsDataSourceUri()
    uri.setDatabase(str(place.path))
    uri.setDataSource("", place.layer, "geom")
    return f"ogr:{uri.uri()}"
