"""The columns and rows of a layer, as a format can take them."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from typing import Any

from qgis.core import (
    QgsFeature,
    QgsFeatureSink,
    QgsFeedback,
    QgsField,
    QgsFieldConstraints,
    QgsFields,
    QgsGeometry,
)

from ...errors import InputError
from ...messages import tr
from ..feedback import check_cancel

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
_FORMULA = re.compile(r"(?![+-][\d.,]+([eE][+-]?\d+)?\Z)'*[=+\-@\t\r]")
_ROWS_BETWEEN_POLLS = 256  # of Cancel; few enough to answer at once, many enough to cost nothing


def as_csv_text(value: Any) -> Any:
    """Put an apostrophe before text that a spreadsheet would run as a formula."""
    return f"'{value}" if isinstance(value, str) and _FORMULA.match(value) else value


def plain_columns(fields: Sequence[QgsField], is_csv: bool) -> QgsFields:
    columns = QgsFields()
    for field in fields:
        column = QgsField(field)
        column.setConstraints(QgsFieldConstraints())  # an id that was unique may now repeat
        column.setAlias("")  # set after the run: QGIS warns of aliases in most formats
        if is_csv:
            column.setName(as_csv_text(field.name()))
        if not columns.append(column):
            raise InputError(
                tr("The output would have two columns named '{name}'. Rename one.", name=field.name())
            )
    return columns


def add_rows(
    sink: QgsFeatureSink, columns: QgsFields, rows: Iterable[Row], is_csv: bool, feedback: QgsFeedback
) -> int | None:
    """Returns how many there were, or None if the sink refused one."""
    count, feature, no_geometry = 0, QgsFeature(columns), QgsGeometry()
    for geometry, values in rows:
        if count % _ROWS_BETWEEN_POLLS == 0:
            check_cancel(feedback)
        feature.setGeometry(no_geometry if geometry is None else geometry)
        feature.setAttributes(list(map(as_csv_text, values) if is_csv else values))
        if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
            return None
        count += 1
    return count if sink.flushBuffer() else None
