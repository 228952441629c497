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

OPENING = """# Benchmark tables

`make benchmark` writes this page, so don't edit it. [Benchmarks](benchmarks.md) has the method, the data and a summary.
"""  # noqa: E501
NOT_RUN = "This part has not been run."


class Table(NamedTuple):
    title: str
    caption: str  # what was run, and within which limits
    header: Sequence[str]
    rows: Iterable[Sequence[object]]  # a generator, so that each row shows as soon as it is measured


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
        self._path.write_text("\n".join([OPENING, *sections]), "utf-8")


def run_part(module: str, data: Data, folder: Path) -> str:
    """The part's section. folder: where the page is."""
    started, lines = time.perf_counter(), []
    for block in importlib.import_module(f"{__package__}.{module}").tables(data):
        for line in _lines(block, folder):
            print(line, flush=True)
            lines.append(line)
    tools = f"Python {platform.python_version()}, numpy {version('numpy')}, highspy {version('highspy')}"
    closing = f"\n`ONLY={module.split('.')[-1]}` took {time.perf_counter() - started:.0f} s, with {tools}."
    print(closing, flush=True)
    return "\n".join([*lines, closing])


def _lines(block: Block, folder: Path) -> Iterator[str]:
    yield ""
    if isinstance(block, str):
        yield block
    elif isinstance(block, Picture):
        (folder / "images").mkdir(exist_ok=True)
        (folder / "images" / block.name).write_text(block.svg, "utf-8")
        yield f"![{block.description}](images/{block.name})"
    else:
        yield f"### {block.title}\n\n{block.caption}\n"
        yield f"| {' | '.join(block.header)} |\n|{' --- |' * len(block.header)}"
        for row in block.rows:
            if len(row) != len(block.header):
                raise ValueError(f"The row {row} does not fit the table '{block.title}'.")
            yield f"| {' | '.join(map(str, row))} |"
