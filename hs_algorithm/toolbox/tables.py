"""Opens any table parameter, file or layer, as a `Table`."""

from __future__ import annotations

from collections.abc import Callable, Container, Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterString,
)

from ..errors import InputError
from ..formats.table.column import Column
from ..formats.table.delimited import TextTable
from ..formats.table.reading import OnProgress
from ..formats.table.rows import SheetTable
from ..formats.table.table import Block, Table
from ..formats.table.text_file import TABLE_SUFFIXES
from ..layers import compat
from ..layers.feedback import polling
from ..layers.read.arrow import StepAside, arrow_blocks
from ..layers.read.attributes import feature_blocks
from ..layers.read.files import GDAL_COLUMNS, SPREADSHEETS, LayerFile, is_encoding, read_sheet
from ..layers.read.source import Source
from ..layers.read.workbook import Sheet
from ..layers.redaction import without_secrets
from ..messages import tr

_NUMBERED_FIELDS = (["field_1", "field_2"], ["Field1", "Field2"])  # as GDAL names them


class TableParameter(QgsProcessingParameterFeatureSource):
    """Any layer, and also the text files that GDAL can't open but we can."""

    def __init__(self, key: str, description: str, optional: bool = False) -> None:
        super().__init__(key, description, [compat.ANY_TABLE], optional=optional)

    def checkValueIsAcceptable(self, value: Any, context: QgsProcessingContext | None = None) -> bool:
        return _is_text_file(value) or super().checkValueIsAcceptable(value, context)


class EncodingParameter(QgsProcessingParameterString):
    """Every tool that reads text files has one."""

    def __init__(self) -> None:
        super().__init__("ENCODING", tr("Encoding of text files"), optional=True)
        self.setFlags(self.flags() | compat.ADVANCED)
        self.setHelp(tr("For text files that are not Unicode: windows-1252, ISO-8859-2 or Shift_JIS, say."))


def check_encoding(name: str) -> None:
    if name and not is_encoding(name):
        raise InputError(
            tr(
                "'Encoding of text files' (ENCODING) is {name}, which is unknown. Give a name like "
                "windows-1252.",
                name=name,
            )
        )


class LayerTable(Table):
    def __init__(self, source: Source, progress: OnProgress = None) -> None:
        file = self.file = source.file
        super().__init__(file.path.name if file else source.title, source.fields().names(), progress)
        self.source = source
        self.is_typed_by_hand = source.wkbType() == compat.WKB_NONE
        self.is_numbered = source.key_fields == [0] and source.fields().at(0).isNumeric()
        if source.storage in ("CSV", *SPREADSHEETS) and len(self.names) >= GDAL_COLUMNS:
            raise InputError(
                tr(
                    "QGIS shows only the first {limit:,} columns of {table}. Give it as a CSV file with no "
                    "geometry, selection, filter or edits, or give the species as a long table.",
                    limit=GDAL_COLUMNS,
                    table=self.title,
                )
            )
        if source.storage in ("CSV", *SPREADSHEETS) and self.names[:2] in _NUMBERED_FIELDS:
            raise InputError(
                tr(
                    "QGIS found no header in {table}, as happens when a column is named by a number. Give it "
                    "with no geometry, selection, filter or edits, or start every name with a letter.",
                    table=self.title,
                )
            )

    def place(self, row: int) -> str:
        return tr("feature {row} of {table}", row=row, table=self.title)

    def read_at(self, positions: Sequence[int]) -> list[Column]:
        with suppress(StepAside):
            return super().read_at(positions)
        self.file = None
        return super().read_at(positions)

    def blocks(self, positions: Sequence[int]) -> Iterator[Block]:
        count, done, names = self.source.featureCount(), 0, self.source.fields().names()
        self.check_size(count, len(positions))
        if self.file:
            blocks = arrow_blocks(self.file, [names[position] for position in positions], count)
        else:
            blocks = feature_blocks(self.source, positions)
        for block in blocks:
            done += len(block[0])
            self.progress(done / max(count, done, 1))
            yield block


class WorkbookTable(SheetTable):
    """One sheet of a spreadsheet file. GDAL gives its cells, but not how they look to the user."""

    def __init__(self, file: LayerFile, expected: Sequence[str], progress: Callable[[float], None]) -> None:
        name, rows, sheets = read_sheet(file, progress)
        self.sheet, self.has_other_sheets = Sheet(file, name), sheets > 1
        super().__init__(file.path.name, rows, expected, progress)
        if isinstance(file.layer, int) and self.sheet.is_hidden():
            raise InputError(
                tr(
                    "The sheet '{sheet}' of {file} is hidden, but comes first. Name the sheet to read, "
                    "as in {file}|layername=NAME.",
                    sheet=name,
                    file=self.title,
                )
            )
        if self.sheet.hides_cells():
            raise InputError(
                tr(
                    "The sheet '{sheet}' of {file} has hidden or filtered rows or columns. Show those that "
                    "should count, delete the others, and save the file.",
                    sheet=name,
                    file=self.title,
                )
            )

    def percent_rows(self, name: str) -> Container[int]:
        return self.sheet.percent_rows(self.position(name))


def open_table(
    given: Any,
    key: str,
    encoding: str,
    feedback: QgsProcessingFeedback,
    expected: Sequence[str] = (),
    span: tuple[float, float] | None = None,
) -> Table | None:
    """None if nothing is given. Reading moves the progress bar over `span`, and logs its notes.

    given: the value of a parameter, with its layer taken.
    expected: names that the header is likely to hold, which help to tell it from a title.
    """
    if not given:
        return None
    file = given.file if isinstance(given, Source) else None
    progress = polling(feedback, span)
    table: Table
    if _is_text_file(given):
        table = TextTable(given, expected, progress, encoding=encoding)
    elif file and file.driver == "CSV" and not file.has_geometry:
        table = TextTable(file.path, expected, progress, file.member, encoding or file.encoding)
    elif file and file.driver in SPREADSHEETS:
        table = WorkbookTable(file, expected, progress)
        if table.has_other_sheets:
            feedback.pushInfo(
                tr(
                    "Reading the sheet '{sheet}' of {file}. To read another, give {file}|layername=NAME.",
                    sheet=table.sheet.name,
                    file=table.title,
                )
            )
    elif isinstance(given, Source):
        table = LayerTable(given, progress)
    else:
        raise InputError(
            tr(
                "{given} can't be opened for {key}. Check the path, and that it is a layer or a table.",
                given=without_secrets(given.source() if isinstance(given, QgsMapLayer) else given),
                key=key,
            )
        )
    table.log_to(feedback.pushWarning)
    return table


def _is_text_file(value: Any) -> bool:
    return (
        isinstance(value, str)
        and value.lower().removesuffix(".gz").endswith((*TABLE_SUFFIXES, ".zip"))
        and Path(value).is_file()
    )
