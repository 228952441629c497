"""What GDAL does not say of a sheet in an XLSX or ODS file: what is hidden, and what is a percentage."""

from __future__ import annotations

import re
import zipfile
import zlib
from collections.abc import Iterator
from xml.parsers import expat

from .files import LayerFile, unreadable_sheet

Element = tuple[str, dict[str, str]]  # its name and attributes, without their prefixes

_PIECE_BYTES = 1 << 16  # parsed at a time, so that a search can stop early
_PERCENT_FORMATS = ("9", "10")  # built into XLSX: 0% and 0.00%
_LITERAL = re.compile(r'"[^"]*"|[\\_*].')  # in a number format; a percent sign there does not scale
_HIDDEN_IN_XLSX = re.compile(rb' hidden="(?:1|true)"')
_HIDDEN_IN_ODS = re.compile(rb':visibility="(?:collapse|filter)"')


class Sheet:
    """An XLS file is not XML, so nothing in it is found to be hidden or a percentage."""

    def __init__(self, file: LayerFile, name: str) -> None:
        self._file, self.name = file, name

    def is_hidden(self) -> bool:
        if self._file.driver == "XLSX":
            return self._xlsx_entry().get("state", "visible") != "visible"
        content, hiding, style = self._part("content.xml"), set(), None
        if b':display="false"' in content:
            for tag, attributes in self._elements(content):
                if tag == "style":
                    style = attributes.get("name")
                elif tag == "table-properties" and attributes.get("display") == "false":
                    hiding.add(style)
                elif tag == "table" and attributes.get("name") == self.name:
                    return attributes.get("style-name") in hiding
        return False

    def hides_cells(self) -> bool:
        """Whether a row or a column is hidden, by hand or by a filter."""
        if self._file.driver == "XLSX":
            return bool(_HIDDEN_IN_XLSX.search(self._xlsx_cells()))
        return bool(_HIDDEN_IN_ODS.search(self._part("content.xml"))) and any(
            attributes.get("visibility", "visible") != "visible" for _, attributes in self._ods_elements()
        )

    def percent_rows(self, column: int) -> set[int]:
        """The rows, from 1, in which a column, from 0, is formatted as a percentage."""
        return set(self._xlsx_percents(column) if self._file.driver == "XLSX" else self._ods_percents(column))

    def _xlsx_entry(self) -> dict[str, str]:
        elements = self._elements(self._part("xl/workbook.xml"))
        return next(
            (entry for tag, entry in elements if tag == "sheet" and entry.get("name") == self.name), {}
        )

    def _xlsx_cells(self) -> bytes:
        wanted = self._xlsx_entry().get("id")
        for _, link in self._elements(self._part("xl/_rels/workbook.xml.rels")):
            if "Target" in link and link.get("Id") == wanted:
                return self._part("xl/" + link["Target"].lstrip("/").removeprefix("xl/"))
        return b""

    def _xlsx_percent_styles(self) -> set[str]:
        is_percent = dict.fromkeys(_PERCENT_FORMATS, True)
        styles, section = [], ""
        for tag, attributes in self._elements(self._part("xl/styles.xml")):
            if tag in ("numFmts", "cellStyleXfs", "cellXfs", "dxfs"):
                section = tag
            elif (section, tag) == ("numFmts", "numFmt"):
                shown = _LITERAL.sub("", attributes.get("formatCode", ""))
                is_percent[attributes.get("numFmtId", "")] = "%" in shown
            elif (section, tag) == ("cellXfs", "xf"):
                styles.append(is_percent.get(attributes.get("numFmtId", "0")))
        return {str(number) for number, shows_percent in enumerate(styles) if shows_percent}

    def _xlsx_percents(self, column: int) -> Iterator[int]:
        styles, row, position = self._xlsx_percent_styles(), 0, -1
        for tag, attributes in self._elements(self._xlsx_cells() if styles else b""):
            if tag == "row":
                row, position = int(attributes.get("r", row + 1)), -1
            elif tag == "c":
                position = _column_of(attributes["r"]) if "r" in attributes else position + 1
                if (
                    position == column
                    and attributes.get("s", "0") in styles
                    and attributes.get("t", "n") == "n"
                ):
                    yield row

    def _ods_elements(self) -> Iterator[Element]:
        is_inside = False
        for tag, attributes in self._elements(self._part("content.xml")):
            if tag == "table":
                is_inside = attributes.get("name") == self.name
            elif is_inside:
                yield tag, attributes

    def _ods_percents(self, column: int) -> Iterator[int]:
        rows, columns = range(1, 1), range(0)  # equal neighbours are written once
        for tag, attributes in self._ods_elements():
            if tag == "table-row":
                rows = range(rows.stop, rows.stop + int(attributes.get("number-rows-repeated", 1)))
                columns = range(0)
            elif tag in ("table-cell", "covered-table-cell"):
                columns = range(
                    columns.stop, columns.stop + int(attributes.get("number-columns-repeated", 1))
                )
                if column in columns and attributes.get("value-type") == "percentage":
                    yield from rows

    def _part(self, name: str) -> bytes:
        """A file within the workbook; empty if there is none."""
        if not zipfile.is_zipfile(self._file.path):
            return b""
        try:
            with zipfile.ZipFile(self._file.path) as archive:
                return archive.read(name) if name in archive.namelist() else b""
        except (OSError, EOFError, RuntimeError, zlib.error, zipfile.BadZipFile) as error:
            raise unreadable_sheet(self._file, error) from error

    def _elements(self, xml: bytes) -> Iterator[Element]:
        found: list[Element] = []
        parser = expat.ParserCreate()
        parser.StartElementHandler = lambda tag, attributes: found.append(
            (tag.rpartition(":")[2], {key.rpartition(":")[2]: value for key, value in attributes.items()})
        )
        for start in range(0, len(xml), _PIECE_BYTES):
            try:
                parser.Parse(xml[start : start + _PIECE_BYTES])
            except expat.ExpatError as error:
                raise unreadable_sheet(self._file, error) from error
            yield from found
            found.clear()


def _column_of(reference: str) -> int:
    """0 for A7, and 26 for AA7."""
    number = 0
    for letter in reference.rstrip("0123456789"):
        number = 26 * number + ord(letter) - ord("A") + 1
    return number - 1
