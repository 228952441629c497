"""The one way that an algorithm writes: every output is checked first, and all go into place or none."""

from __future__ import annotations

import itertools
import os
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsField,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
)

from ...errors import InputError, listing
from ...messages import tr
from .. import compat
from ..feedback import check_cancel
from ..geometry.cells import Cells
from . import proofread
from .geotiff import Legend, write_geotiff
from .places import Place, sink_text
from .presentation import Look, Style, reload_open_layers
from .rows import COLUMN_LIMITS, Row, plain_columns
from .server import ServerTable
from .sink import Contents, Sink, sink_for
from .sources import Sources
from .staging import Commit, Staging, check_closed, check_file, check_folder, nearest_existing, writing


def kept_columns(own: Iterable[QgsField], added: Iterable[QgsField]) -> list[int]:
    """The positions of the input's columns that are copied to an output which adds others.

    An added column replaces its namesake. `fid` and `geom` are left out: a GeoPackage has its own.
    """
    taken = {"fid", "geom", *(field.name().casefold() for field in added)}
    return [index for index, field in enumerate(own) if field.name().casefold() not in taken]


class Outputs:
    """The outputs of one run. Writing one that the user did not ask for does nothing.

    No file changes before `all_or_none` ends, so a tool can't read back what it has written.
    """

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
        sources: Sources | None = None,
    ) -> None:
        self._feedback = feedback
        self._sources = sources or Sources(context)
        self._staging = Staging()
        self._claimed: list[Place] = []
        self._claimed_tables: set[tuple[str, ...]] = set()
        self._sinks: dict[str, Sink] = {}
        self._looks: dict[str, Look] = {}  # of the layers written
        self._paths: dict[str, Path] = {}  # of file and folder outputs
        self._rasters: dict[str, Look] = {}
        self._hidden: set[str] = set()
        self.results: dict[str, str] = {}  # where each output goes

        for definition in algorithm.destinationParameterDefinitions():
            key = definition.name()
            value = parameters.get(key) or definition.defaultValue()
            if not sink_text(value, context):
                continue
            if definition.type() == "sink":
                sink = self._sinks[key] = sink_for(definition, value, context, feedback)
                if sink.place:
                    self._claim(sink.place, sink.place.parts())
                    check_folder(sink.place.path.parent, sink.place.path)
                elif sink.table:
                    self._claim_table(sink.table)
                sink.check()
                continue
            is_raster = definition.type() == "rasterDestination"  # which may also be loaded
            name_of = algorithm.parameterAsOutputLayer if is_raster else algorithm.parameterAsFileOutput
            path = self._paths[key] = Path(name_of(parameters, key, context))
            if definition.type() == "folderDestination":
                check_folder(nearest_existing(path), path)
            else:
                self._claim(Place(path), [Place(path)])
                check_folder(path.parent, path)
                _check_ending(definition, path)
                check_closed(path)

    def wanted(self, key: str) -> bool:
        return key in self._sinks or key in self._paths

    def protect(self, paths: Iterable[Path]) -> None:
        """Keep outputs off further input files, such as those that an input names."""
        self._sources.places += map(Place, paths)
        for place in self._claimed:
            self._check_not_input(place, place)

    def column_limit(self, key: str) -> int | None:
        return COLUMN_LIMITS.get(self._sinks[key].suffix) if key in self._sinks else None

    def check_columns(self, key: str, count: int, remedy: str = "") -> None:
        """Refuse more columns than the format holds. Call it as soon as the count is known."""
        limit = self.column_limit(key)
        if limit is not None and count > limit:
            raise InputError(
                tr(
                    "The output {output} would have {count:,} columns, but its format holds at most "
                    "{limit:,}. {remedy}",
                    output=self._sinks[key].place,
                    count=count,
                    limit=limit,
                    remedy=remedy or tr("Remove columns from the input, or choose a format that holds more."),
                )
            )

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
        is_plain: bool = False,
    ) -> None:
        """Write rows of (geometry, values). Values are Python's own, not numpy's."""
        if key in self._sinks:
            check_cancel(self._feedback)
            self.check_columns(key, len(fields))
            sink = self._sinks[key]
            columns = plain_columns(fields, sink.suffix == ".csv")
            sink.write(Contents(columns, rows, wkb_type, crs, is_plain), self._staging)
            aliases = dict(zip(columns.names(), (field.alias() for field in fields)))
            self._looks[key] = Look(name or sink.description, sink.description, style, aliases)
            self.results[key] = sink.id

    def write_table(
        self,
        key: str,
        fields: Sequence[QgsField],
        rows: Iterable[Sequence[Any]],
        *,
        name: str = "",
        is_plain: bool = False,
    ) -> None:
        """is_plain: the values are nothing but numbers, text and None, which can be written faster."""
        no_crs = QgsCoordinateReferenceSystem()
        self.write_layer(
            key,
            fields,
            zip(itertools.repeat(None), rows),
            compat.WKB_NONE,
            no_crs,
            name=name,
            is_plain=is_plain,
        )

    def write_raster(self, key: str, cells: Cells, values: np.ndarray, legend: Legend) -> None:
        """A GeoTIFF with a value for each of the cells: whole numbers below 255, or fractions."""
        if key in self._paths:
            check_cancel(self._feedback)
            path = self._paths[key]
            with writing(path):
                write_geotiff(path, cells, values, legend, self._staging)
            self._rasters[key] = Look("", "", legend.dress, {})
            self.results[key] = str(path)

    def write_file(self, key: str, text: str) -> None:
        if key in self._paths:
            self._write_text(self._paths[key], [text])
            self.results[key] = str(self._paths[key])

    def write_folder(self, key: str, files: Mapping[str, Iterable[str] | None]) -> None:
        """Write {path within the folder: pieces of text}. None removes a file; those not named are kept."""
        if key in self._paths:
            for name, pieces in files.items():
                place = Place(self._paths[key] / name)
                self._claim(place, [place])
                if pieces is None:
                    self._staging.retire(place.path)
                else:
                    self._write_text(place.path, pieces)
            self.results[key] = str(self._paths[key])

    def tag(self, key: str, name: str, text: str) -> None:
        """Give a layer that has been written a custom property. Of files, only a GeoPackage keeps it."""
        if key in self._looks:
            self._looks[key].properties[name] = text

    def hide(self, key: str) -> None:
        """Load a layer unticked, so that it does not cover the answer."""
        self._hidden.add(key)

    @contextmanager
    def all_or_none(self) -> Iterator[None]:
        """What the block writes goes into place at its end. After a failure or Cancel, none of it does."""
        try:
            yield
            check_cancel(self._feedback)
            self._commit()
        except BaseException:
            for sink in self._sinks.values():
                sink.discard()
            self._staging.clear()
            raise

    def _commit(self) -> None:
        """Put every output in place, or raise InputError and leave all as it was."""
        written = {key: self._sinks[key] for key in self._looks}
        self._check_staged()
        commit = Commit()
        try:
            with commit:
                for sink in (sink for sink in written.values() if not sink.is_live):
                    sink.commit(commit, self._staging)
                self._staging.put_in_place(commit)
                for sink in (sink for sink in written.values() if sink.is_live):  # the hardest to take back
                    sink.commit(commit, self._staging)
        except (OSError, RuntimeError) as error:
            if commit.is_settled:
                raise
            kept, self._staging = self._staging.earlier_files(), Staging()  # so that they are not cleared
            raise InputError(
                tr(
                    "The run failed, and not every earlier output could be put back ({cause}). "
                    "Look for: {places}.",
                    cause=error,
                    places=listing(kept) or tr("a layer whose name starts with hsreserve_"),
                )
            ) from error
        self._staging.clear()
        self.results.update({key: sink.id for key, sink in written.items()})

    def present(self, context: QgsProcessingContext) -> None:
        """Name and style the layers. On the map, each lies above those written before it."""
        for height, (key, look) in enumerate(self._looks.items()):
            sink = self._sinks[key]
            if sink.place:
                reload_open_layers(sink.place.path, context)
            if not sink.appends:
                if sink.suffix == ".gpkg":
                    look.store(sink.id, self._feedback)
                look.show(sink.id, context, height, key in self._hidden)
        for height, (key, raster) in enumerate(self._rasters.items()):
            reload_open_layers(self._paths[key], context)
            raster.show(self.results[key], context, height, key in self._hidden)

    def _claim(self, output: Place, parts: Sequence[Place]) -> None:
        for part in parts:
            self._check_not_input(part, output)
            if any(part.overlaps(other) for other in self._claimed):
                raise _written_twice(part)
            check_file(part.path)
        self._claimed += parts

    def _claim_table(self, table: ServerTable) -> None:
        with writing(table, tr("Check the connection, or write to a file.")):
            identity = table.identity()
        if identity in self._sources.server_tables():
            raise _overwrites_input(table, table.name)
        if identity in self._claimed_tables:
            raise _written_twice(table)
        self._claimed_tables.add(identity)

    def _check_not_input(self, part: Place, output: Place) -> None:
        for source in filter(part.overlaps, self._sources.places):
            raise _overwrites_input(output, source)

    def _check_staged(self) -> None:
        """Only now is it certain which files the formats have made."""
        for target, file in self._staging.files().items():
            place = Place(target)
            if not any(map(place.overlaps, self._claimed)):
                self._check_not_input(place, place)
            with writing(target):
                proofread.check_room(file)

    def _write_text(self, path: Path, pieces: Iterable[str]) -> None:
        check_cancel(self._feedback)
        with writing(path):
            staged = self._staging.aside(Path(os.path.realpath(path)))  # a link stays a link
            with staged.open("w", encoding="utf-8", newline="") as file:
                for piece in pieces:
                    check_cancel(self._feedback)
                    file.write(piece)


def _written_twice(output: object) -> InputError:
    return InputError(
        tr("Two outputs would be written to {output}. Give each its own file or layer name.", output=output)
    )


def _overwrites_input(output: object, source: object) -> InputError:
    return InputError(
        tr(
            "The output {output} would overwrite an input, {source}. Choose another file, or another layer "
            "name in a GeoPackage or database.",
            output=output,
            source=source,
        )
    )


def _check_ending(definition: Any, path: Path) -> None:
    """The name of a file must not promise another format than the one that the tool writes."""
    endings = re.findall(r"\*(\.\w+)", definition.fileFilter().lower())
    ending = path.suffix.lower()
    if endings and ending and ending not in endings and not (ending == ".htm" and ".html" in endings):
        fault = tr(
            "'{label}' ({key}) is written as {format}, so it can't be named {name}. Name it {better}.",
            label=definition.description(),
            key=definition.name(),
            format=endings[0][1:].upper(),
            name=path.name,
            better=path.with_suffix(endings[0]).name,
        )
        advice = [tr("For a PDF, open that in a browser and print it.")] if ending == ".pdf" else []
        raise InputError(" ".join([fault, *advice]))
