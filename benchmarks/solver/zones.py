"""Projects for Marxan with Zones, against their best known plans."""

from __future__ import annotations

from collections.abc import Iterator

from .. import cases
from ..cases import Data
from ..page import Block, Table
from .runs import KNOWN_HEADER, against_known

SECONDS, WITHIN = 10, 0.005


def tables(data: Data) -> Iterator[Block]:
    caption = f"The least cost plus weighted boundary, in {SECONDS} s. The target: within {WITHIN:.1%}."
    yield Table("", caption, KNOWN_HEADER, against_known(cases.ZONES, data, SECONDS, WITHIN), is_grouped=True)
