"""Futures, probabilities and phylogenies, against the best known plans."""

from __future__ import annotations

from collections.abc import Iterator

from .. import cases
from ..brute_force import KINDS, UncertainCase
from ..cases import Data
from ..page import Block, Table
from .runs import KNOWN_HEADER, against_known

SECONDS, WITHIN = 5, 0.001
TINY_PROBLEMS = 2_000


def tables(data: Data) -> Iterator[Block]:
    caption = (
        f"Victoria's futures, the mosses' chances and two phylogenies, in {SECONDS} s. The target: within "
        f"{WITHIN:.1%}."
    )
    rows = against_known(cases.UNCERTAIN, data, SECONDS, WITHIN)
    yield Table("", caption, KNOWN_HEADER, rows, is_grouped=True)
    count = data.size(TINY_PROBLEMS)
    proven = sum(UncertainCase(seed, KINDS[seed % len(KINDS)]).check() for seed in range(count))
    yield f"Against brute force, {count:,} tiny problems gave no false claim, and {proven:,} were proven."
