"""Reads the Newick format of trees, in one pass and with no recursion."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from typing import NamedTuple

from ...errors import InputError
from ...messages import tr

MAX_CHARACTERS = 50_000_000  # the tree of all seed plants takes about half
MAX_NODES = 1_000_000
EXCERPT = 30  # characters shown of the text at a fault

_TOKEN = re.compile(
    r"""\s+ | \[[^\]]*\] | (?P<mark>[(),:;]) | (?P<quoted>(?:'[^']*')+|"[^"]*")
    | (?P<plain>[^(),:;\[\]'"][^(),:;\[\]]*) | (?P<stray>.)""",
    re.VERBOSE,
)


class Nodes(NamedTuple):
    """The root comes first, and each node after its parent."""

    parent: list[int]  # -1 for the root
    name: list[str]
    length: list[float]  # of the branch to the parent; NaN if there is none


def read_newick(text: str) -> Nodes:
    if len(text) > MAX_CHARACTERS:
        raise InputError(
            tr(
                "The tree has over {most:,} characters. Prune it to the species of the study.",
                most=MAX_CHARACTERS,
            )
        )
    text = text.lstrip("\ufeff \t\r\n")
    if text[:6].upper() == "#NEXUS":
        raise InputError(
            tr(
                "The tree is in the NEXUS format, and Newick is needed. In FigTree, use File > Export Trees "
                'and choose Newick. In R, use ape::write.tree(ape::read.nexus("tree.nex"), "tree.nwk").'
            )
        )
    nodes = Nodes([-1], [""], [math.nan])
    node = 0
    last = "("  # the kind of the token before
    for kind, word, place in _tokens(text):
        is_inside = nodes.parent[node] >= 0
        if last == ";" and kind == "(":
            raise InputError(tr("The text holds more than one tree. Give one, such as their consensus."))
        if kind == "(" and last in ("(", ","):
            node = _add_child(nodes, node)
        elif kind == "," and last != ":" and is_inside:
            node = _add_child(nodes, nodes.parent[node])
        elif kind == ")" and last != ":" and is_inside:
            node = nodes.parent[node]
        elif kind == "word" and last in ("(", ",", ")"):
            nodes.name[node] = word
        elif kind == "word" and last == ":":
            nodes.length[node] = _length(word, text, place)
            kind = "length"
        elif not (kind == ":" and last in ("(", ",", ")", "word")) and (kind != ";" or is_inside):
            raise _fault(text, place)
        last = kind
    if node:
        raise InputError(tr("The tree ends before all its brackets are closed. Save the whole tree again."))
    if len(nodes.parent) == 1:
        raise _fault(text, 0)
    return nodes


def _tokens(text: str) -> Iterator[tuple[str, str, int]]:
    """A mark or "word", the word, and its place. Comments and the spaces around words are left out."""
    for match in _TOKEN.finditer(text):
        word = match.group()
        if match.lastgroup == "mark":
            yield word, "", match.start()
        elif match.lastgroup == "quoted":
            yield "word", word[1:-1].replace("''", "'"), match.start()
        elif match.lastgroup == "plain":  # some programs wrap their lines anywhere
            yield "word", "".join(word.splitlines()).strip(), match.start()
        elif match.lastgroup == "stray":
            raise _fault(text, match.start())


def _add_child(nodes: Nodes, parent: int) -> int:
    if len(nodes.parent) == MAX_NODES:
        raise InputError(
            tr("The tree has over {most:,} nodes. Prune it to the species of the study.", most=MAX_NODES)
        )
    nodes.parent.append(parent)
    nodes.name.append("")
    nodes.length.append(math.nan)
    return len(nodes.parent) - 1


def _length(word: str, text: str, place: int) -> float:
    try:
        length = float(word)
    except ValueError:
        raise _fault(text, place) from None
    if not 0 <= length < math.inf:
        raise InputError(
            tr(
                "The tree has a branch of length {given}. Make each length zero or more.",
                given=word[:EXCERPT],
            )
        )
    return length


def _fault(text: str, place: int) -> InputError:
    return InputError(
        tr(
            "The tree can't be read at character {place:,}: {excerpt}. Give it in the Newick format, such "
            "as ((owl:1,hawk:1):2,elk:3); and put quotes around a name that has brackets, commas or colons.",
            place=place + 1,
            excerpt=repr(text[place : place + EXCERPT]),
        )
    )
