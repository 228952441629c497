"""Decides which records count, by the settings SCREENING and FILTER, and tells the user of the rest."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Mapping, Sequence

import numpy as np
from qgis.core import QgsExpression, QgsExpressionContext, QgsProcessingParameterEnum

from ...errors import InputError, within
from ...formats.occurrences.screening import Flag, Verdict
from ...formats.occurrences.sightings import is_absent
from ...formats.table.column import Column
from ...formats.table.table import Table
from ...layers.read import expressions
from ...layers.read.memory import memory_table
from ...layers.read.source import Source
from ...messages import tr
from ..tables import LayerTable
from .job import Job

_LEAST_LEFT_OUT = (Verdict.WRONG, Verdict.DOUBTFUL, Verdict.UNUSABLE)  # for each option


def screening_options() -> list[str]:
    return [
        tr("Leave out what is plainly wrong, and warn of what is doubtful"),
        tr("Leave out what is doubtful too"),
        tr("Keep both, with a warning"),
    ]


def screening_parameter() -> QgsProcessingParameterEnum:
    return QgsProcessingParameterEnum("SCREENING", tr("Suspect data"), screening_options(), False, 0, True)


class Sieve:
    def __init__(self, screening: int, noun: str, warn: Callable[[str], None]) -> None:
        self._noun, self._warn = noun, warn
        self._least_left_out = _LEAST_LEFT_OUT[screening]
        self._counts: Counter[tuple[str, Verdict]] = Counter()

    def keeps(self, reason: str, verdict: Verdict, count: int) -> bool:
        """Whether so many records stay in spite of the reason. They are counted for the report."""
        self._counts[reason, verdict] += count
        return verdict < self._least_left_out

    def passed(self, flags: Sequence[Flag]) -> np.ndarray:
        """Which records count. One that is left out is counted under its first reason only."""
        passed = np.ones(len(flags[0].mask), bool)
        for flag in sorted(flags, key=lambda flag: -flag.verdict):
            if not self.keeps(flag.reason, flag.verdict, int(np.count_nonzero(flag.mask & passed))):
                passed &= ~flag.mask
        return passed

    def report(self) -> None:
        options = screening_options()
        for (reason, verdict), count in (+self._counts).items():
            values = {"items": self._noun, "reason": reason, "count": count}
            if verdict < self._least_left_out:
                line = tr(
                    "{items} kept but doubtful, {reason}: {count:,}. To leave them out, set SCREENING to 1 "
                    "({option}).",
                    option=options[1],
                    **values,
                )
            elif verdict == Verdict.UNUSABLE:
                line = tr("{items} left out, {reason}: {count:,}.", **values)
            else:
                line = tr(
                    "{items} left out, {reason}: {count:,}. To keep them, set SCREENING to 2 ({option}).",
                    option=options[2],
                    **values,
                )
            self._warn(line)


class Filter:
    """FILTER, for one table. Read its `positions` with the other columns, and give them to `flags`."""

    def __init__(self, job: Job, table: Table) -> None:
        self._job, self._table, self._text = job, table, job.values.text("FILTER")
        self.fields = expressions.fields_used(self._text) if self._text else set()
        found = [] if isinstance(table, LayerTable) else filter(None, map(table.find, sorted(self.fields)))
        self.positions = sorted({table.position(name) for name in found})

    def flags(self, columns: Mapping[int, Column]) -> list[Flag]:
        if not self._text:
            return []
        for position in self.positions:
            columns[position].legible_cells()
        with within(self._table.title):
            passes = self._evaluate(columns)
        fails = {value: is_absent(value or 0) for value in set(passes)}
        return [Flag(tr("by the filter"), Verdict.UNUSABLE, np.array([fails[each] for each in passes], bool))]

    def _evaluate(self, columns: Mapping[int, Column]) -> list[object]:
        job, table = self._job, self._table
        if isinstance(table, LayerTable):
            source, ids = table.source, table.rows.tolist()
        elif QgsExpression(self._text).needsGeometry():
            raise InputError(
                tr("A plain table has no geometry. In FILTER, use the fields of its coordinates.")
            )
        else:  # the rows as we read them, since QGIS would take other rows and make all fields text
            typed = [(columns[position].name, *columns[position].typed()) for position in self.positions]
            layer = memory_table(table.title, typed or [("row", int, table.rows.tolist())], job.feedback)
            source, ids = Source(layer), list(range(1, len(table.rows) + 1))
        scope = QgsExpressionContext(job.values.scope)
        values = expressions.evaluate(self._text, source, scope, job.feedback)
        return [values[each] for each in ids]
