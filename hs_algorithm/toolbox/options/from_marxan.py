"""Recognises an imported Marxan project, whose targets, costs and locks are easily left behind."""

from __future__ import annotations

from ...formats.table.cells import name_key
from .study import Study

# The import has always written these, in this order. Unlike metadata, columns survive in every format.
IMPORTED_FIELDS = ["parcel", "cost", "locked_in", "locked_out"]


def is_from_marxan(study: Study) -> bool:
    occurrences = study.tables.get("OCCURRENCES")
    if occurrences is None or not occurrences.find("amount"):
        return False
    if study.table.find("richness"):  # then the species were tabulated here
        return False
    names = list(map(name_key, study.table.names))
    return any(names[start : start + len(IMPORTED_FIELDS)] == IMPORTED_FIELDS for start in range(len(names)))
