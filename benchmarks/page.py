"""The generated page. Each part of the benchmark prints its blocks as they come, and has one section."""

from __future__ import annotations

import importlib
import platform
import re
import time
from collections.abc import Iterable, Iterator, Mapping, Sequence
from importlib.metadata import version
from pathlib import Path
from typing import NamedTuple, Union

from .cases import Data
from .measure import MISSED

OPENING = """# Benchmark tables

`make benchmark` writes this page, so don't edit it. [Benchmarks](benchmarks.md) has the method and the data. A row with a count stands for so many cases of one data set, with their range; a case that misses a target has its own. Measured with {tools}.
"""  # noqa: E501
NOT_RUN = "This part has not been run."
FIGURE = re.compile(r"-?[\d,.]+%?")


class Table(NamedTuple):
    title: str  # may be empty, as may the caption
    caption: str  # what was run, and within which limits
    header: Sequence[str]
    rows: Iterable[Sequence[object]]  # a generator, so that each row shows as soon as it is measured
    is_grouped: bool = False  # whether the page has a row per data set, and one for each miss


class Picture(NamedTuple):
    name: str  # of its file, in the folder of images
    description: str
    svg: str


Block = Union[Table, Picture, str]


class Page:
    def __init__(self, path: Path, titles: Mapping[str, str]) -> None:
        """titles: of the sections, by the names of their parts and in their order."""
        self._path, self._titles = path, titles

    def replace(self, name: str, text: str) -> None:
        """Rewrite one section, and leave the others as they are."""
        old = self._path.read_text("utf-8") if self._path.exists() else ""
        pieces = re.split(r"(?m)^<!-- part: (\w+) -->\n## .*\n", old)
        texts = {**dict(zip(pieces[1::2], pieces[2::2])), name: text}
        sections = (
            f"<!-- part: {part} -->\n## {title}\n\n{texts.get(part, NOT_RUN).strip()}\n"
            for part, title in self._titles.items()
        )
        tools = (
            f"Python {platform.python_version()}, numpy {version('numpy')} and highspy {version('highspy')}"
        )
        self._path.write_text("\n".join([OPENING.format(tools=tools), *sections]), "utf-8")


def run_part(module: str, data: Data, folder: Path) -> str:
    """The part's section. Every row is printed, in a group or not. folder: where the page is."""
    started, lines = time.perf_counter(), []
    for block in importlib.import_module(f"{__package__}.{module}").tables(data):
        lines += ["", _text(block, folder)]
    closing = f"\n`ONLY={module.split('.')[-1]}` took {time.perf_counter() - started:.0f} s."
    print(closing, flush=True)
    return "\n".join([*lines, closing])


def _text(block: Block, folder: Path) -> str:
    if isinstance(block, str):
        print(block, flush=True)
        return block
    if isinstance(block, Picture):
        (folder / "images").mkdir(exist_ok=True)
        (folder / "images" / block.name).write_text(block.svg, "utf-8")
        return f"![{block.description}](images/{block.name})"
    head = "\n\n".join(
        filter(None, [block.title and f"### {block.title}", block.caption, _line(block.header)])
    )
    print(head, flush=True)
    rows = []
    for row in block.rows:
        if len(row) != len(block.header):
            raise ValueError(f"The row {row} does not fit the header {block.header}.")
        rows.append(list(map(str, row)))
        print(_line(rows[-1]), flush=True)
    shown = grouped(rows) if block.is_grouped else rows
    return "\n".join([head, "|" + "---|" * len(block.header), *map(_line, shown)])


def _line(cells: Sequence[str]) -> str:
    return f"| {' | '.join(cells)} |"


def grouped(rows: Sequence[list[str]]) -> Iterator[list[str]]:
    """Rows whose names agree up to the first comma become one. A row with a miss stays as it is."""
    groups: dict[str, list[list[str]]] = {}
    for row in rows:
        groups.setdefault(row[0].split(", ")[0], []).append(row)
    for name, group in groups.items():
        passed = [row for row in group if not row[-1].startswith(MISSED)]
        if len(passed) > 1:
            yield [f"{name} ({len(passed)})", *map(_range, list(zip(*passed))[1:])]
        yield from (row for row in group if len(passed) < 2 or row not in passed)


def _range(cells: Sequence[str]) -> str:
    """From the least figure to the greatest, and then any words."""
    ends = [end for cell in cells for end in cell.split(" to ")]
    figures = sorted(filter(FIGURE.fullmatch, ends), key=lambda end: float(re.sub("[,%]", "", end)))
    words = dict.fromkeys(end for end in ends if not FIGURE.fullmatch(end))
    return ", or ".join(filter(None, [" to ".join(dict.fromkeys(figures[:1] + figures[-1:])), *words]))
