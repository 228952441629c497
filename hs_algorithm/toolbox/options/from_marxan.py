"""Recognises an imported Marxan project, whose targets, costs and locks are easily left behind."""

from __future__ import annotations

from ...formats.table.cells import name_key
from .study import Study

# Marks the imported occurrences. Unlike metadata, columns survive in every format.
MARXAN_ID = "marxan_id"
# The first release wrote no mark, and gave the parcels just these fields.
IMPORTED_FIELDS = ["parcel", "cost", "locked_in", "locked_out"]


def is_from_marxan(study: Study) -> bool:
    occurrences = study.tables.get("OCCURRENCES")
    if occurrences is None or not occurrences.find("amount"):
        return False
    if occurrences.find(MARXAN_ID):
        return True
    if study.table.find("richness"):  # with no mark, the species were tabulated here
        return False
    names = list(map(name_key, study.table.names))
    return any(names[start : start + len(IMPORTED_FIELDS)] == IMPORTED_FIELDS for start in range(len(names)))
