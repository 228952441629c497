"""HTML and SVG built so that text stays text: whatever did not come from `tag` is escaped."""

from __future__ import annotations

import html
from collections.abc import Iterable, Sequence
from itertools import zip_longest
from typing import NamedTuple


class Markup(str):
    """Finished markup. Joining or formatting it gives a plain `str`, which is escaped like any other."""


class Column(NamedTuple):
    heading: str
    cells: Sequence[object]
    kind: str = "text"  # or "number", which is set to the right


def tag(name: str, /, *children: object, **attributes: object) -> Markup:
    """An element. A child may be a list of children, or None. `class_` is class, `a_b` is a-b."""
    pairs = "".join(
        f' {key.rstrip("_").replace("_", "-")}="{html.escape(_text(value))}"'
        for key, value in attributes.items()
    )
    if name == "meta":
        return Markup(f"<meta{pairs}>")
    return Markup(f"<{name}{pairs}>{_content(children)}</{name}>")


def section(heading: str, *children: object) -> Markup:
    return tag("section", tag("h2", heading), *children)


def bullets(items: Sequence[object], kind: str = "plain") -> Markup | None:
    return tag("ul", [tag("li", item) for item in items], class_=kind) if items else None


def table(*columns: Column | None, details: Sequence[str] = ()) -> Markup:
    """A table of the columns that are not None. A row's details, if any, run across the page beneath it."""
    shown = [column for column in columns if column]
    headings = [tag("th", column.heading, class_=column.kind, scope="col") for column in shown]
    rows = [
        tag(
            "tbody",
            tag("tr", [tag("td", cell, class_=column.kind) for column, cell in zip(shown, cells)]),
            tag("tr", tag("td"), tag("td", detail, colspan=len(shown) - 1), class_="detail")
            if detail
            else None,
        )
        for cells, detail in zip_longest(zip(*(column.cells for column in shown)), details)
    ]
    return tag("div", tag("table", tag("thead", tag("tr", headings)), rows), class_="table")


def definitions(pairs: Iterable[tuple[object, object]], kind: str = "plain") -> Markup:
    return tag("dl", [tag("div", tag("dt", term), tag("dd", value)) for term, value in pairs], class_=kind)


def legend(entries: Iterable[tuple[Markup, str]]) -> Markup:
    return tag("figcaption", [tag("span", symbol, text) for symbol, text in entries])


def _content(child: object) -> str:
    if isinstance(child, (list, tuple)):
        return "".join(map(_content, child))
    if isinstance(child, Markup):
        return child
    return "" if child is None else html.escape(_text(child))


def _text(value: object) -> str:
    return str(round(value, 1) if isinstance(value, float) else value)
