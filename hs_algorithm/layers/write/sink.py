"""One output layer: opened without harm to its neighbours, written with checks, styled or removed."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from typing import Any, ClassVar

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDataSourceUri,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFieldConstraints,
    QgsFields,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterDefinition,
    QgsProcessingParameters,
    QgsProcessingUtils,
    QgsProperty,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ...errors import InputError
from .. import compat
from ..feedback import check_cancel, tr
from .places import Place, sink_place, sink_text

Style = Callable[[QgsVectorLayer], None]
Row = tuple["QgsGeometry | None", Sequence[Any]]

# GDAL writes wider CSV and XLSX files, but reads back only their first 2,000 columns.
COLUMN_LIMITS = {
    ".shp": 255,
    ".dbf": 255,
    ".gpkg": 1998,
    ".sqlite": 1998,
    ".csv": 2000,
    ".xlsx": 2000,
    ".ods": 2000,
}
STYLE_NAME = "HS Reserve Selection"
_FORMULA = re.compile(r"(?![+-][\d.,]+([eE][+-]?\d+)?\Z)'*[=+\-@\t\r]")


def as_csv_text(value: Any) -> Any:
    """Put an apostrophe before text that a spreadsheet would run as a formula."""
    return f"'{value}" if isinstance(value, str) and _FORMULA.match(value) else value


class _Unticker(QgsProcessingLayerPostProcessorInterface):
    # The context deletes each in the end, but does not keep its Python half alive until then.
    _waiting: ClassVar[list[_Unticker]] = []

    def __init__(self) -> None:
        super().__init__()
        self._waiting[:] = [*(each for each in self._waiting if not sip.isdeleted(each)), self]

    def postProcessLayer(self, layer: Any, context: QgsProcessingContext, feedback: Any) -> None:
        node = context.project().layerTreeRoot().findLayer(layer.id()) if context.project() else None
        if node is not None:
            node.setItemVisibilityChecked(False)


class Sink:
    def __init__(
        self,
        definition: QgsProcessingParameterDefinition,
        value: Any,
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self._definition, self._value, self._context, self._feedback = definition, value, context, feedback
        self._appends = isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping()
        self._aliases: list[str] = []
        self._names: list[str] = []
        self._title = ""
        self._made_file = False
        self._style: Style | None = None
        self.place = sink_place(sink_text(value, context))
        self.suffix = self.place.suffix if self.place else ""
        self.id = ""  # how Processing finds the layer, once it is opened

    def write(
        self,
        fields: Sequence[QgsField],
        rows: Iterable[Row],
        wkb_type: Any,
        crs: QgsCoordinateReferenceSystem,
        title: str,
        style: Style | None,
    ) -> None:
        self._title, self._style = title, style
        columns = self._columns(fields)
        sink = self._open(columns, wkb_type, crs)
        try:
            count = self._fill(sink, columns, rows)
        finally:
            # A file is complete, and can be removed, only once its writer is gone.
            sip.delete(sink)
        self._check_count(count)

    def remove(self) -> None:
        self._take_from_loading()
        if self.place and (self._made_file or (self.id and not self.place.layer and not self._appends)):
            self.place.delete_file()
        elif self._context.temporaryLayerStore().mapLayer(self.id):
            self._context.temporaryLayerStore().removeMapLayer(self.id)
        elif self.id and self.suffix == ".gpkg" and not self._appends:
            self.place.delete_layer()
        elif self.id:
            self._feedback.pushWarning(
                tr("The output '{}' may be incomplete. Do not use it.").format(self._definition.description())
            )

    def present(self, context: QgsProcessingContext, height: int, hidden: bool) -> None:
        """Name and style the layer. QGIS allows this only on the main thread, after the run."""
        if self._appends:
            return
        if self.suffix == ".gpkg":
            stored = QgsVectorLayer(self.id, self._title, "ogr")
            self._dress(stored)
            fault = compat.save_default_style(stored, STYLE_NAME)
            if fault:
                self._feedback.pushWarning(tr("The style was not saved in {}: {}").format(self.id, fault))
        will_load = context.willLoadLayerOnCompletion(self.id)
        if will_load:
            details = context.layerToLoadOnCompletionDetails(self.id)
            details.layerSortKey = height  # has no effect before QGIS 3.32
            if hidden and not details.postProcessor():
                details.setPostProcessor(_Unticker())
            if self._title and details.name in ("", self._definition.description()):
                details.name = self._title
        layer = QgsProcessingUtils.mapLayerFromString(self.id, context, will_load)
        if isinstance(layer, QgsVectorLayer):
            if self._title and layer.providerType() == "memory":
                layer.setName(self._title)
            self._dress(layer)

    def _columns(self, fields: Sequence[QgsField]) -> QgsFields:
        columns = QgsFields()
        for field in fields:
            column = QgsField(field)
            column.setConstraints(QgsFieldConstraints())  # an id that was unique may now repeat
            column.setAlias("")  # set by `present`: QGIS warns of aliases in most formats
            if self.suffix == ".csv":
                column.setName(as_csv_text(field.name()))
            if not columns.append(column):
                raise InputError(
                    tr("The output would have two columns named '{}'. Rename one.").format(field.name())
                )
        self._names, self._aliases = columns.names(), [field.alias() for field in fields]
        return columns

    def _open(self, columns: QgsFields, wkb_type: Any, crs: QgsCoordinateReferenceSystem) -> QgsFeatureSink:
        value = self._value if self._appends else self._sparing_other_layers()
        self._made_file = self.place is not None and not self.place.path.exists()
        try:
            sink, self.id = QgsProcessingParameters.parameterAsSink(
                self._definition, {self._definition.name(): value}, columns, wkb_type, crs, self._context
            )
        except compat.ProcessingException as error:
            raise self._failure(str(error)) from error
        if sink is None:
            raise self._failure(tr("it could not be created"))
        if self.place and self.place.is_shapefile and wkb_type == compat.WKB_NONE:
            self._rename(str(self.place.path.with_suffix(".dbf")))  # a table gets no .shp file
        return sink

    def _take_from_loading(self) -> QgsProcessingContext.LayerDetails | None:
        to_load: Any = self._context.layersToLoadOnCompletion()
        details = to_load.pop(self.id, None)
        self._context.setLayersToLoadOnCompletion(to_load)
        return details

    def _rename(self, new_id: str) -> None:
        details, self.id = self._take_from_loading(), new_id
        if details:
            self._context.addLayerToLoadOnCompletion(new_id, details)

    def _sparing_other_layers(self) -> Any:
        """QGIS replaces a whole GeoPackage unless it is told which layer to write."""
        if self.place is None:
            return self._value
        path = self.place.main_file()
        if self.suffix == ".gpkg" and self.place.layer is None and self.place.holds_more_than(path.stem):
            self.place = Place(path, path.stem)
            self._feedback.pushInfo(
                tr("{} holds other layers. They are kept, and the result is its layer '{}'.").format(
                    path, path.stem
                )
            )
        text = str(path)
        if self.place.layer:
            uri = QgsDataSourceUri()
            uri.setDatabase(text)
            uri.setDataSource("", self.place.layer, "geom")
            text = f"ogr:{uri.uri()}"
        if not isinstance(self._value, QgsProcessingOutputLayerDefinition):
            return text
        value = QgsProcessingOutputLayerDefinition(self._value)
        value.sink = QgsProperty.fromValue(text)
        return value

    def _fill(self, sink: QgsFeatureSink, columns: QgsFields, rows: Iterable[Row]) -> int:
        count, is_csv, no_geometry = 0, self.suffix == ".csv", QgsGeometry()
        feature = QgsFeature(columns)
        for geometry, values in rows:
            if count % 256 == 0:
                check_cancel(self._feedback)
            feature.setGeometry(no_geometry if geometry is None else geometry)
            feature.setAttributes(list(map(as_csv_text, values) if is_csv else values))
            if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
                raise self._failure(sink.lastError())
            count += 1
        if not sink.flushBuffer():
            raise self._failure(sink.lastError())
        return count

    def _check_count(self, count: int) -> None:
        """A disk that fills while the file is being closed raises no error."""
        if count and self.suffix in (".gpkg", ".shp", ".dbf", ".csv") and not self._appends:
            layer = QgsVectorLayer(self.id, "", "ogr")
            whole = layer.isValid() and layer.featureCount() == count
            del layer
            if not whole:
                raise self._failure(tr("not every row reached the file"))

    def _dress(self, layer: QgsVectorLayer) -> None:
        for name, alias in zip(self._names, self._aliases):
            if alias and layer.fields().lookupField(name) >= 0:
                layer.setFieldAlias(layer.fields().lookupField(name), alias)
        if self._style and layer.isSpatial():
            self._style(layer)

    def _failure(self, cause: str) -> InputError:
        return InputError(
            tr(
                "The output {} can't be written: {}. Check that the disk has room and that no other "
                "program has the file open, or choose another file or format."
            ).format(self.place or self._definition.description(), cause.strip().rstrip("."))
        )
