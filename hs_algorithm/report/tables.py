"""The pages' tables, and the columns that several of them share."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from itertools import zip_longest
from typing import NamedTuple

from ..errors import listing
from ..messages import number
from ..solver.problem.problem import Problem
from ..solver.problem.result import Selection
from .sentences import has_weights
from .wording import Wording

MOST_ROWS = 200
LEADING_ROWS = 10  # of a ranking, which stay in view when it folds away
MOST_SWAPS = 30
MOST_OPEN_ROWS, MOST_OPEN_LINES = 20, 40  # about half a printed page; a longer table folds away
LINE, NUMBER_WIDTH = 110, 10  # characters, of a printed table and of a column of numbers


class PageColumn(NamedTuple):
    heading: str
    cells: Sequence[object]
    kind: str = "text"  # or "number", which is set to the right


class PageTable:
    """The columns that are not None. `total` counts the `things`, with those that have no row.

    A row's details, if any, run across the page beneath it.
    """

    def __init__(
        self, things: str, total: int, *columns: PageColumn | None, details: Sequence[str] = ()
    ) -> None:
        self.things, self.total = things, total
        self.columns = [column for column in columns if column]
        self.rows = list(zip_longest(zip(*(column.cells for column in self.columns)), details))
        self.is_long = len(self.rows) > MOST_OPEN_ROWS or self._lines() > MOST_OPEN_LINES

    def _lines(self) -> int:
        """As printed, roughly. The text wraps in the room that the numbers leave."""
        texts = [column.cells for column in self.columns if column.kind == "text"]
        room = max(LINE - NUMBER_WIDTH * (len(self.columns) - len(texts)), LINE // 5)
        wrapped = sum(sum(len(str(cell)) for cell in cells) // room for cells in zip(*texts))
        return len(self.rows) + wrapped + sum(math.ceil(len(detail or "") / LINE) for _, detail in self.rows)


def numbers(heading: str, values: Iterable[float]) -> PageColumn:
    return PageColumn(heading, [number(value) for value in values], "number")


def merits(problem: Problem, selections: Sequence[Selection], wording: Wording) -> list[PageColumn | None]:
    """The columns by which selections are compared."""
    added = [problem.mask(each.parcels) & ~problem.is_locked_in for each in selections]
    has_new_spending = problem.has_costs and problem.is_locked_in.any()
    return [
        numbers("Parcels", [len(each.parcels) for each in selections]),
        numbers(f"{wording.noun.capitalize()} covered", [each.species_covered for each in selections]),
        numbers("Score", [each.score for each in selections]) if has_weights(problem) else None,
        numbers("New spending", [problem.cost[new].sum() for new in added]) if has_new_spending else None,
        numbers("Cost", [each.cost for each in selections]) if problem.has_costs else None,
        *_other_measures(problem, selections, wording),
    ]


def _other_measures(problem: Problem, selections: Sequence[Selection], wording: Wording) -> list[PageColumn]:
    has_shape, unit = problem.boundary is not None, wording.boundary_unit
    measures = [
        ("Relative shortfall", "relative_shortfall", problem.aim.credits_progress),
        (f"Boundary ({unit})" if unit else "Boundary", "boundary", has_shape),
        ("Patches", "patches", has_shape),
        ("Changes", "changes", problem.is_previous is not None),
    ]
    return [
        numbers(heading, [getattr(each, name) for each in selections])
        for heading, name, is_known in measures
        if is_known
    ]


def swaps(changes: Sequence[tuple[Selection, Selection]]) -> list[PageColumn]:
    """The columns that say how to get from one selection to another."""
    return [
        PageColumn("Leave out", [_only_in(before, after) for before, after in changes]),
        PageColumn("Take", [_only_in(after, before) for before, after in changes]),
    ]


def _only_in(selection: Selection, other: Selection) -> str:
    shared = set(other.parcels)
    return listing((parcel for parcel in selection.parcels if parcel not in shared), MOST_SWAPS)
