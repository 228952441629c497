"""The pages' tables, and the columns that several of them share."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from itertools import zip_longest
from typing import NamedTuple

from ..errors import listing
from ..messages import alike, tenths_down, tr
from ..solver.problem.problem import Problem
from ..solver.problem.result import Selection
from .blocks import Aside, Block, Fold
from .sentences.aims import aim_words
from .sentences.terms import spending_name
from .wording import PLAIN, Wording, qualified

MOST_ROWS = 200
LEADING_ROWS = 10  # of a ranking, which stay in view when it folds away
MOST_SWAPS = 12
MOST_OPEN_ROWS, MOST_OPEN_LINES = 20, 40  # about half a printed page; a longer table folds away
LINE, NUMBER_WIDTH = 110, 10  # characters, of a printed table and of a column of numbers


class PageColumn(NamedTuple):
    heading: str
    cells: Sequence[object]
    kind: str = "text"  # or "number", which is set to the right


class PageTable:
    """The columns that are not None. A row's details, if any, run across the page beneath it."""

    def __init__(self, *columns: PageColumn | None, details: Sequence[str] = ()) -> None:
        self.columns = [column for column in columns if column]
        self.rows = list(zip_longest(zip(*(column.cells for column in self.columns)), details))

    def listed(self, total: int, introduction: str = "", leading: int = 0) -> list[Block]:
        """Folded away if it is long, but for its `leading` rows. `total` counts what has no row, too."""
        if not self.rows:
            return [tr("There are none.")]
        rest = tr(
            "These are the first {shown:,} of {total:,}. The tool's other outputs can list them all.",
            shown=len(self.rows),
            total=total,
        )
        whole = [introduction, self, Aside(rest) if total > len(self.rows) else None]
        if len(self.rows) <= MOST_OPEN_ROWS and self._lines() <= MOST_OPEN_LINES:
            return whole
        first = PageTable(*(column._replace(cells=column.cells[:leading]) for column in self.columns))
        return [first if leading else None, Fold(tr("The list of {count:,}", count=len(self.rows)), whole)]

    def _lines(self) -> int:
        """As printed, roughly. The text wraps in the room that the numbers leave."""
        texts = [column.cells for column in self.columns if column.kind == "text"]
        room = max(LINE - NUMBER_WIDTH * (len(self.columns) - len(texts)), LINE // 5)
        wrapped = sum(sum(len(str(cell)) for cell in cells) // room for cells in zip(*texts))
        return len(self.rows) + wrapped + sum(math.ceil(len(detail or "") / LINE) for _, detail in self.rows)


def numbers(heading: str, values: Iterable[float], unit: str = "") -> PageColumn:
    return PageColumn(qualified(heading, unit), alike(list(values)), "number")


def shares(heading: str, values: Iterable[float | None]) -> PageColumn:
    cells = [
        "" if share is None else tr("{percent:.1f}%", percent=tenths_down(100 * share)) for share in values
    ]
    return PageColumn(heading, cells, "number")


def spending(problem: Problem, new_costs: Iterable[float], wording: Wording) -> PageColumn | None:
    return numbers(spending_name(problem), new_costs, wording.cost_unit) if problem.has_costs else None


def merits(problem: Problem, plans: Sequence[Selection], wording: Wording) -> list[PageColumn]:
    """The columns by which plans are compared."""
    aim = aim_words(problem, wording).plain()
    columns = [
        numbers(
            tr("Parcels protected") if problem.zones else tr("Parcels in all"),
            [len(plan.parcels) for plan in plans],
        ),
        numbers(wording.covered, [plan.species_covered for plan in plans]),
        spending(problem, [plan.new_cost for plan in plans], wording),
        numbers(aim.name(), [aim.shown(aim.measured(plan)) for plan in plans]) if aim.has_column else None,
    ]
    if problem.boundary is not None:
        columns.append(numbers(tr("Boundary"), [plan.boundary or 0 for plan in plans], wording.boundary_unit))
        columns.append(numbers(tr("Patches"), [plan.patches or 0 for plan in plans]))
    if problem.benefit is not None:
        columns.append(numbers(tr("Benefit"), [plan.benefit or 0 for plan in plans], wording.benefit))
    if problem.is_previous is not None:
        columns.append(numbers(tr("Changes"), [plan.changes or 0 for plan in plans]))
    return list(filter(None, columns))


def swaps(changes: Sequence[tuple[Selection, Selection]], wording: Wording = PLAIN) -> list[PageColumn]:
    """How to get from one plan to another: the parcels by name or, if there are many, their number."""
    if changes and changes[0][0].zones is not None:
        return [numbers(tr("Parcels in another zone"), (_rezoned(*pair) for pair in changes))]
    left = [_only_in(before, after) for before, after in changes]
    taken = [_only_in(after, before) for before, after in changes]
    if max(map(len, left + taken), default=0) > MOST_SWAPS:
        return [
            numbers(tr("Parcels left out"), map(len, left)),
            numbers(tr("Parcels taken"), map(len, taken)),
        ]
    return [
        PageColumn(tr("Leave out"), [listing(map(wording.parcel, each), MOST_SWAPS) for each in left]),
        PageColumn(tr("Take"), [listing(map(wording.parcel, each), MOST_SWAPS) for each in taken]),
    ]


def _only_in(selection: Selection, other: Selection) -> list[object]:
    shared = set(other.parcels)
    return [parcel for parcel in selection.parcels if parcel not in shared]


def _rezoned(before: Selection, after: Selection) -> int:
    return len((before.zones or {}).items() - (after.zones or {}).items())
