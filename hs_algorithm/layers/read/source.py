"""A vector layer as a run takes it at the start. Every feature that the plugin reads comes through here."""

from __future__ import annotations

import copy
import itertools
import os
import threading
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any

from qgis.core import (
    Qgis,
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsDataSourceUri,
    QgsExpressionContext,
    QgsFeature,
    QgsFeatureRequest,
    QgsFeedback,
    QgsFields,
    QgsGeometry,
    QgsProviderRegistry,
    QgsRectangle,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)
from qgis.PyQt.QtCore import Qt

from ...errors import InputError
from ...messages import tr
from ..datasets import gdal_errors
from ..feedback import check_cancel
from ..redaction import layer_title, without_secrets
from .files import LayerFile, file_behind

BATCH_CELLS = 50_000  # read between two looks for a fault; few enough for Cancel to answer quickly
_KEEPS_IDS = ("GPKG", "SQLite")  # other files number their features anew when they are saved


class Source:
    """Make it on the layer's thread. It then serves any thread, even after the layer has been removed.

    Its methods are named like those of a `QgsFeatureSource`, which would point at the layer for ever.
    """

    def __init__(
        self,
        layer: QgsVectorLayer,
        title: str = "",
        ids: Collection[int] | None = None,
        limit: int = -1,
        expression: str = "",
    ) -> None:
        """ids, limit, expression: take only some of the features, as Processing can."""
        self.title = title or layer_title(layer)
        self.layer_id = layer.id()
        self.provider = layer.providerType()
        self.storage = layer.storageType()
        self.uri_parts = QgsProviderRegistry.instance().decodeUri(self.provider, layer.source())
        self.condition = without_secrets(f"|subset={layer.subsetString()}").partition("=")[2]  # its filter
        self.key_fields = layer.primaryKeyAttributes()
        self.is_spatial = layer.isSpatial()
        self.is_edited = layer.isModified()
        self.is_partial = ids is not None or limit >= 0 or bool(expression)
        self.file: LayerFile | None = None if self.is_partial else file_behind(layer)
        self.scope = layer.createExpressionContextScope()
        self._properties = {key: layer.customProperty(key) for key in layer.customPropertyKeys()}
        self._fields = layer.fields()
        self._wkb_type = layer.wkbType()
        self._crs = layer.crs()
        self._ids = None if ids is None else set(ids)
        self._limit = limit
        self._expression = expression
        self._expression_context = layer.createExpressionContext() if expression else QgsExpressionContext()
        self._count = self._counted(layer)
        # A database that fails to count gives 0.
        self._is_count_exact = self._count > 0 and ids is None and _counts_exactly(layer)
        self._saved_at = self._last_saved()
        self._features = QgsVectorLayerFeatureSource(layer)
        self._held: dict[int, QgsFeature] | None = None
        self._columns: Mapping[int, Callable[[int], Any]] = {}
        # None if this is the whole layer, or if that can't be had.
        self._whole = _unfiltered(layer) if self.is_partial or layer.subsetString() else None
        if self.provider == "virtual":  # its features can't outlive the layer
            self._held = {feature.id(): feature for feature in self.getFeatures()}

    def fields(self) -> QgsFields:
        return self._fields

    def customProperty(self, key: str) -> Any:
        return self._properties.get(key)

    def wkbType(self) -> Any:
        return self._wkb_type

    def sourceCrs(self) -> QgsCoordinateReferenceSystem:
        return self._crs

    def sourceExtent(self) -> QgsRectangle:
        """It takes a pass over the shapes."""
        extent = QgsRectangle()
        for feature in self.getFeatures(QgsFeatureRequest().setNoAttributes()):
            if feature.hasGeometry():
                extent.combineExtentWith(feature.geometry().boundingBox())
        return extent

    def featureCount(self) -> int:
        """It may be an estimate, or -1."""
        return self._count

    @property
    def whole(self) -> Source | None:
        """With the features that a selection or a filter leaves out. None if they can't be had."""
        return self._whole if self.is_partial or self.condition else self

    def getFeatures(self, request: QgsFeatureRequest | None = None) -> Iterator[QgsFeature]:
        """All the features, or those of the request's ids. Raises InputError if the read breaks off."""
        request = QgsFeatureRequest(request) if request else QgsFeatureRequest()
        return self._read(request) if self._held is None else self._recalled(self._held, request)

    def shapes(
        self, feedback: QgsFeedback, ids: Iterable[int] | None = None
    ) -> Iterator[tuple[int, QgsGeometry]]:
        """The id and the geometry of every feature, or of these."""
        request = QgsFeatureRequest().setNoAttributes()
        for feature in self.getFeatures(request if ids is None else request.setFilterFids(list(ids))):
            check_cancel(feedback)
            yield feature.id(), feature.geometry()

    def held(
        self, ids: Sequence[int], columns: Mapping[int, Callable[[int], Any]], feedback: QgsFeedback
    ) -> Source:
        """These features in memory, so that nothing that happens to the layer or its file can change them.

        columns: for each field that has been read already, what gives its value at a position in `ids`.
        """
        others = [index for index in range(self._fields.count()) if index not in columns]
        found = {}
        for feature in self.getFeatures(QgsFeatureRequest().setSubsetOfAttributes(others)):
            check_cancel(feedback)
            if columns:  # even empty, a thousand species would take gigabytes
                feature = QgsFeature(feature)
                feature.setAttributes([feature.attribute(index) for index in others])
            found[feature.id()] = feature
        if not found.keys() >= set(ids):
            raise self.changed()
        source = copy.copy(self)
        source._held = {feature_id: found[feature_id] for feature_id in ids}
        source._columns = columns
        source._count = len(ids)
        return source

    def changed(self) -> InputError:
        return InputError(
            tr("{layer} changed while it was being read. Run the tool again.", layer=self.title)
        )

    def _recalled(self, held: dict[int, QgsFeature], request: QgsFeatureRequest) -> Iterator[QgsFeature]:
        wanted = set(request.filterFids()) if _has_ids(request) else held
        is_bare = request.flags() == QgsFeatureRequest().setNoAttributes().flags()
        is_bare = is_bare and not request.subsetOfAttributes()
        for row, (feature_id, feature) in enumerate(held.items()):
            if feature_id not in wanted:
                continue
            if self._columns and not is_bare:
                own = iter(feature.attributes())
                feature = QgsFeature(feature)
                feature.setAttributes(
                    [
                        self._columns[index](row) if index in self._columns else next(own)
                        for index in range(self._fields.count())
                    ]
                )
            yield feature

    def _read(self, request: QgsFeatureRequest) -> Iterator[QgsFeature]:
        """A provider ends its iterator quietly at a fault, so we listen for one, and count."""
        is_whole_pass = not _has_ids(request)
        if self._expression:
            request.setFilterExpression(self._expression)
            request.setExpressionContext(self._expression_context)
        elif self._ids is not None and is_whole_pass:
            request.setFilterFids(list(self._ids))
        size, done = BATCH_CELLS // (self._fields.count() + 1) + 1, 0
        complaints: list[str] = []
        with _logged(complaints):
            iterator = self._features.getFeatures(request)
        ids = self._ids
        features = iterator if ids is None else (each for each in iterator if each.id() in ids)
        limited = itertools.islice(features, self._limit if self._limit >= 0 else None)
        while True:
            batch: list[QgsFeature] = []
            try:
                with gdal_errors(), _logged(complaints):
                    batch += itertools.islice(limited, size)
            except RuntimeError as error:
                raise self._broken(done + len(batch), str(error)) from None
            if not batch:
                break
            done += len(batch)
            yield from batch
        if self._last_saved() != self._saved_at:
            raise self.changed()
        is_counted = is_whole_pass and self._is_count_exact and done <= self._count
        if done < self._count if is_counted else complaints:
            raise self._broken(done, complaints[0] if complaints else "")

    def _broken(self, done: int, cause: str) -> InputError:
        if self._last_saved() != self._saved_at:
            return self.changed()
        if self._count > done:
            fault = tr(
                "Only {done:,} of the {count:,} rows of {layer} could be read.",
                done=done,
                count=self._count,
                layer=self.title,
            )
        else:
            fault = tr("Reading {layer} failed after {done:,} rows.", done=done, layer=self.title)
        remedy = tr("Repair the file or the connection, reload the layer, and run the tool again.")
        # A database may quote its connection.
        causes = [
            without_secrets(line) if "=" in line or "://" in line else line for line in cause.splitlines()
        ]
        return InputError("\n".join(filter(None, [f"{fault} {remedy}", *causes])))

    def _counted(self, layer: QgsVectorLayer) -> int:
        if self._expression or (self.file and self.file.driver == "CSV" and not self.file.has_geometry):
            return -1  # it would take a pass of its own
        count = layer.featureCount() if self._ids is None else len(self._ids)
        return min(count, self._limit) if self._limit >= 0 else count

    def _last_saved(self) -> int | None:
        path = self.uri_parts.get("path")
        is_renumbered = self.provider in ("ogr", "delimitedtext") and self.storage not in _KEEPS_IDS
        return os.stat(path).st_mtime_ns if is_renumbered and path and os.path.isfile(path) else None


def _has_ids(request: QgsFeatureRequest) -> bool:
    return request.filterType() != QgsFeatureRequest().filterType()


def _counts_exactly(layer: QgsVectorLayer) -> bool:
    """A shapefile counts its deleted rows too."""
    return (
        layer.storageType() != "ESRI Shapefile"
        and not QgsDataSourceUri(layer.source()).useEstimatedMetadata()
    )


def _unfiltered(layer: QgsVectorLayer) -> Source | None:
    if not layer.subsetString():
        return Source(layer)
    whole: Any = layer.clone()
    if layer.providerType() == "ogr":  # clearing its filter would open the file for writing
        whole.setDataSource(layer.source().partition("|subset=")[0], layer.name(), "ogr")
    else:
        whole.setSubsetString("")
    return Source(whole) if whole.isValid() and not whole.subsetString() else None


@contextmanager
def _logged(complaints: list[str]) -> Iterator[None]:
    """Adds the warnings that this thread logs meanwhile: that is how a database tells of a fault."""
    thread = threading.get_ident()

    def hear(text: str, tag: str, level: Any) -> None:
        if threading.get_ident() == thread and level in (
            Qgis.MessageLevel.Warning,
            Qgis.MessageLevel.Critical,
        ):
            complaints.append(text)

    signal: Any = QgsApplication.messageLog().messageReceived[str, str, Qgis.MessageLevel]
    signal.connect(hear, Qt.ConnectionType.DirectConnection)
    try:
        yield
    finally:
        signal.disconnect(hear)
