"""A phylogeny from a file."""

from __future__ import annotations

from pathlib import Path

from ..errors import within
from ..solver.problem.newick import MAX_CHARACTERS
from ..solver.problem.phylogeny import Phylogeny
from .table.cells import LOST_LETTER, require_legible
from .table.text_file import open_text


def read_tree(path: Path, encoding: str = "") -> Phylogeny:
    """encoding: that of the file, if it is not Unicode."""
    text = _text(path, "")
    if encoding and LOST_LETTER in text:
        text = _text(path, encoding)
    with within(path.name):
        phylogeny = Phylogeny.from_newick(text)
    require_legible(phylogeny.names, path.name)
    return phylogeny


def _text(path: Path, encoding: str) -> str:
    with open_text(path, encoding=encoding) as file:
        return file.read(MAX_CHARACTERS + 1)
