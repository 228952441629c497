"""The cheapest plan that meets targets of amounts, with no boundary term."""

from __future__ import annotations

from collections.abc import Iterator

from .. import cases
from ..cases import Data
from ..page import Block, Table
from .runs import EQUAL_TIME_CAPTION, EQUAL_TIME_HEADER, at_equal_time


def tables(data: Data) -> Iterator[Block]:
    caption = "Each data set keeps its own costs and locks, but for the cases with equal costs. "
    rows = at_equal_time(cases.AMOUNTS, data)
    yield Table("Least cost at equal time", caption + EQUAL_TIME_CAPTION, EQUAL_TIME_HEADER, rows)
