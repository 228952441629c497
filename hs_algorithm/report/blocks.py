"""What a page is built of.

A block is a paragraph, as a string, or anything that has a macro of its class's name in templates/. A plain
list is its blocks in turn, and None or an empty string is left out. The templates hold no words.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

from ..messages import tr

Block = Any


class Section(NamedTuple):
    heading: str
    blocks: list[Block]


class Aside(NamedTuple):
    text: str


class Notes(NamedTuple):
    """Cautions, which stand out."""

    items: Sequence[str]


class Points(NamedTuple):
    items: Sequence[tuple[str, str]]  # each a lead, in bold, and its text


class Definitions(NamedTuple):
    items: Sequence[tuple[str, str]]


class Fold(NamedTuple):
    """It is not printed, unless the reader opens it first."""

    summary: str
    blocks: list[Block]

    @property
    def note(self) -> str:
        return tr("in the HTML file only")


class Figure(NamedTuple):
    name: str
    value: str
    remark: str = ""


class Figures(NamedTuple):
    items: Sequence[Figure]


class Key(NamedTuple):
    meaning: str
    colours: Sequence[str] = ()
    symbol: str = ""  # in place of a swatch: "line", or a class of style.css, such as "tick"


class Legend(NamedTuple):
    keys: Sequence[Key]
