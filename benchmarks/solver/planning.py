"""The data sets of presence, with the options that a planner adds."""

from __future__ import annotations

from collections.abc import Iterator

from .. import cases
from ..cases import Data
from ..page import Block, Table
from .runs import EQUAL_TIME_CAPTION, EQUAL_TIME_HEADER, at_equal_time


def tables(data: Data) -> Iterator[Block]:
    caption = (
        "These data sets have no costs or reserves, so those are generated: log-normal costs around 100, "
        "three parcels locked in and a fifth locked out. Weights run from 1 to 10 by rarity. "
    )
    rows = at_equal_time(cases.PLANNING, data)
    yield Table("Options at equal time", caption + EQUAL_TIME_CAPTION, EQUAL_TIME_HEADER, rows)
