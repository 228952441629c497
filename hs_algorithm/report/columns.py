"""Columns that several of the pages' tables share."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..errors import listing
from ..solver.problem.problem import Problem
from ..solver.problem.result import Selection
from .markup import Column, Markup, tag
from .sentences import has_weights, number

MOST_ROWS = 200
MOST_SWAPS = 30


def numbers(heading: str, values: Sequence[float] | np.ndarray) -> Column:
    return Column(heading, [number(value) for value in values], "number")


def merits(problem: Problem, selections: Sequence[Selection]) -> list[Column | None]:
    """The columns by which selections are compared."""
    return [
        numbers("Parcels", [len(each.parcels) for each in selections]),
        numbers("Species covered", [each.species_covered for each in selections]),
        numbers("Score", [each.score for each in selections]) if has_weights(problem) else None,
        numbers("Cost", [each.cost for each in selections]) if problem.has_costs else None,
    ]


def swaps(changes: Sequence[tuple[Selection, Selection]]) -> list[Column]:
    """The columns that say how to get from one selection to another."""
    return [
        Column("Leave out", [_only_in(before, after) for before, after in changes]),
        Column("Take", [_only_in(after, before) for before, after in changes]),
    ]


def _only_in(selection: Selection, other: Selection) -> str:
    shared = set(other.parcels)
    return listing((parcel for parcel in selection.parcels if parcel not in shared), MOST_SWAPS)


def left_out(total: int, things: str) -> Markup | None:
    if total <= MOST_ROWS:
        return None
    return tag(
        "p",
        f"These are the first {MOST_ROWS} of {total:,} {things}. The tool's other outputs can list them all.",
        class_="aside",
    )
