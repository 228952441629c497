"""Recognises an imported Marxan project, whose targets, costs and locks are easily left behind."""

from __future__ import annotations

from .study import Study

# Marks the imported occurrences. Unlike metadata, columns survive in every format.
MARXAN_ID = "marxan_id"


def is_from_marxan(study: Study) -> bool:
    occurrences = study.tables.get("OCCURRENCES")
    return occurrences is not None and bool(occurrences.find("amount") and occurrences.find(MARXAN_ID))
