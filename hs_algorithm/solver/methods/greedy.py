"""Add the parcel that does the most for its price, until none fits or helps."""

from __future__ import annotations

from ..model.sparse import NOTHING
from ..search.completion import complete
from ..search.incumbent import Incumbent


def greedy(incumbent: Incumbent) -> str:
    incumbent.step = "greedy"
    incumbent.offer(complete(incumbent.model, NOTHING, incumbent.clock))
    incumbent.clock.check()
    return "iterations"
