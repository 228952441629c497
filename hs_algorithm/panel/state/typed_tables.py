"""Small tables that are typed in the panel. A question holds each as lines of CSV, in place of a layer."""

from __future__ import annotations

import csv
import hashlib
import io
from collections.abc import Iterable, Sequence
from pathlib import Path

from qgis.core import QgsProcessingUtils

from ...layers.write.staging import writing
from ...question import Question

COLUMNS = {
    "LIMITS": ("field", "min", "max", "zone"),
    "REGION_SETTINGS": ("region", "min", "max"),
    "ZONES": ("zone", "cost", "contribution", "target", "locked_in", "locked_out", "colour"),
    "ZONE_SETTINGS": ("zone", "species", "contribution", "target", "unit"),
    "ZONE_BOUNDARIES": ("zone1", "zone2", "multiplier"),
}


def is_typed(question: Question, key: str) -> bool:
    return key in COLUMNS and isinstance(question.get(key), tuple)


def to_lines(rows: Iterable[Sequence[str]]) -> tuple[str, ...]:
    """rows: the header first. Blank rows are left out, and so is a header with none under it."""
    lines = []
    for row in filter(any, rows):
        line = io.StringIO()
        csv.writer(line).writerow(row)
        lines.append(line.getvalue().removesuffix("\r\n"))
    return tuple(lines) if len(lines) > 1 else ()


def to_rows(lines: Iterable[str]) -> list[list[str]]:
    return list(csv.reader(lines))


def table_path(folder: Path, key: str) -> Path:
    return folder / f"{key.lower()}.csv"


def with_files(question: Question, folder: Path | None = None) -> Question:
    """As a tool takes it. Temporary files are named by their contents, so a new table is a new value."""
    for key in COLUMNS:
        if is_typed(question, key):
            text = "\n".join([*question.get(key), ""]).encode("utf-8")
            place = folder or Path(QgsProcessingUtils.tempFolder(), hashlib.sha256(text).hexdigest()[:16])
            path = table_path(place, key)
            with writing(path):
                place.mkdir(exist_ok=True)
                if not path.exists():  # it may be being read
                    path.write_bytes(text)
            question = question.with_values(**{key: str(path)})
    return question
