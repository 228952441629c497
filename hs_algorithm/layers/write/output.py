"""The one way that an algorithm writes: every output is checked first, and none is left half done."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsField,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
)

from ...errors import InputError
from .. import compat
from ..feedback import check_cancel, tr
from .places import Place, check_folder, input_places, sink_text
from .sink import COLUMN_LIMITS, Row, Sink, Style

_INPUT_TYPES = ("source", "vector", "raster", "layer", "multilayer", "file")


def kept_columns(own: Iterable[QgsField], added: Iterable[QgsField]) -> list[int]:
    """The positions of the input's columns that are copied to an output which adds others.

    An added column replaces its namesake. `fid` and `geom` are left out: a GeoPackage has its own.
    """
    taken = {"fid", "geom", *(field.name().casefold() for field in added)}
    return [index for index, field in enumerate(own) if field.name().casefold() not in taken]


class Outputs:
    """The outputs of one run. Writing one that the user did not ask for does nothing."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self._feedback = feedback
        self._inputs: list[Place] = []
        self._claimed: list[Place] = []
        self._sinks: dict[str, Sink] = {}
        self._paths: dict[str, Path] = {}  # of file and folder outputs
        self._written: list[Path] = []
        self._hidden: set[str] = set()
        self.results: dict[str, str] = {}  # where each output went

        for definition in algorithm.parameterDefinitions():
            if definition.type() in _INPUT_TYPES:
                self._inputs += input_places(parameters.get(definition.name()), context)
        for definition in algorithm.destinationParameterDefinitions():
            key = definition.name()
            value = parameters.get(key) or definition.defaultValue()
            if not sink_text(value, context):
                continue
            if definition.type() == "sink":
                self._sinks[key] = Sink(definition, value, context, feedback)
                self._claim(self._sinks[key].place)
                continue
            path = self._paths[key] = Path(algorithm.parameterAsFileOutput(parameters, key, context))
            if definition.type() == "folderDestination":
                check_folder(next(folder for folder in (path, *path.parents) if folder.exists()), path)
            else:
                self._claim(Place(path))

    def wanted(self, key: str) -> bool:
        return key in self._sinks or key in self._paths

    def protect(self, paths: Iterable[Path]) -> None:
        """Keep outputs off further input files, such as those that an input names."""
        self._inputs += map(Place, paths)
        for place in self._claimed:
            self._check_not_input(place)

    def column_limit(self, key: str) -> int | None:
        return COLUMN_LIMITS.get(self._sinks[key].suffix) if key in self._sinks else None

    def check_columns(self, key: str, count: int, remedy: str = "") -> None:
        """Refuse more columns than the format holds. Call it as soon as the count is known."""
        limit = self.column_limit(key)
        if limit is not None and count > limit:
            fault = tr("The output {} would have {:,} columns, but its format holds at most {:,}.")
            remedy = remedy or tr("Remove columns from the input, or choose a format that holds more.")
            raise InputError(f"{fault.format(self._sinks[key].place, count, limit)} {remedy}")

    def write_layer(
        self,
        key: str,
        fields: Sequence[QgsField],
        rows: Iterable[Row],
        wkb_type: Any,
        crs: QgsCoordinateReferenceSystem,
        *,
        name: str = "",
        style: Style | None = None,
    ) -> None:
        """Write rows of (geometry, values). Values are Python's own, not numpy's."""
        if key in self._sinks:
            check_cancel(self._feedback)
            self.check_columns(key, len(fields))
            self._sinks[key].write(fields, rows, wkb_type, crs, name, style)
            self.results[key] = self._sinks[key].id

    def write_table(
        self, key: str, fields: Sequence[QgsField], rows: Iterable[Sequence[Any]], *, name: str = ""
    ) -> None:
        no_crs = QgsCoordinateReferenceSystem()
        self.write_layer(key, fields, ((None, row) for row in rows), compat.WKB_NONE, no_crs, name=name)

    def write_file(self, key: str, text: str) -> None:
        if key in self._paths:
            self._write_text(self._paths[key], [text])
            self.results[key] = str(self._paths[key])

    def write_folder(self, key: str, files: dict[str, Iterable[str]]) -> None:
        """Write {path within the folder: pieces of text}. Other files in the folder are kept."""
        if key in self._paths:
            for name in files:
                self._check_not_input(Place(self._paths[key] / name))
            for name, pieces in files.items():
                self._write_text(self._paths[key] / name, pieces)
            self.results[key] = str(self._paths[key])

    def hide(self, key: str) -> None:
        """Load a layer unticked, so that it does not cover the answer."""
        self._hidden.add(key)

    def discard(self) -> None:
        """Remove what this run wrote, so that a part is not taken for the whole."""
        for sink in reversed(self._sinks.values()):
            sink.remove()
        for path in self._written:
            if path.is_file():
                path.unlink()

    def present(self, context: QgsProcessingContext) -> None:
        """Name and style the layers. On the map, each lies above those written before it."""
        for height, key in enumerate(self.results):
            if key in self._sinks:
                self._sinks[key].present(context, height, key in self._hidden)

    def _claim(self, place: Place | None) -> None:
        if place is None:
            return
        self._check_not_input(place)
        if any(place.overlaps(other) for other in self._claimed):
            raise InputError(
                tr("Two outputs would be written to {}. Give each its own file or layer name.").format(place)
            )
        place.check_writable()
        self._claimed.append(place)

    def _check_not_input(self, place: Place) -> None:
        for source in self._inputs:
            # An input that names no layer is the first in its file.
            if place.overlaps(source) and (
                source.layer or not place.layer or place.overlaps(Place(source.path, *source.layers()[:1]))
            ):
                raise InputError(
                    tr(
                        "The output {} would overwrite an input. Choose another file, or another layer name "
                        "in a GeoPackage."
                    ).format(place)
                )

    def _write_text(self, path: Path, pieces: Iterable[str]) -> None:
        check_cancel(self._feedback)
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            with path.open("w", encoding="utf-8", newline="") as file:
                self._written.append(path)
                for piece in pieces:
                    check_cancel(self._feedback)
                    file.write(piece)
        except OSError as error:
            raise InputError(
                tr("The output {} can't be written: {}. Choose another place.").format(path, error.strerror)
            ) from error
