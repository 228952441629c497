"""Evolutionary history as goals: one for each branch of a tree, with its length as the reward."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import Any

import numpy as np

from ...errors import InputError, listing
from ...messages import tr
from ..model.sparse import Sparse
from .goals import Goals
from .newick import Nodes, read_newick
from .occurrences import Label, check_size

Range = tuple[np.ndarray, np.ndarray]  # parcels, and the amount in each


class Phylogeny:
    """Rooted, with branch lengths. Build it with `from_newick`. A branch has its lower node's number."""

    def __init__(self, nodes: Nodes) -> None:
        self.parent = nodes.parent
        self.length = np.array([0.0, *nodes.length[1:]])  # the history ends at the root
        inner = set(nodes.parent)
        tips = [(_key(name), node) for node, name in enumerate(nodes.name) if name and node not in inner]
        self._tip = dict(tips)
        self.names = list(self._tip)
        if not (self.length > 0).any():
            raise InputError(
                tr("The tree has no branch lengths, so it can't measure diversity. Save it with its lengths.")
            )
        if len(missing := np.flatnonzero(np.isnan(self.length))):
            raise InputError(
                tr(
                    "These branches of the tree have no length: {branches}. Give each a length, with a point "
                    "for decimals.",
                    branches=listing(nodes.name[node] or tr("one with no name") for node in missing.tolist()),
                )
            )
        if repeated := [name for name, count in Counter(name for name, _ in tips).items() if count > 1]:
            raise InputError(
                tr(
                    "These tips are in the tree more than once: {names}. Keep one of each.",
                    names=listing(repeated),
                )
            )

    @classmethod
    def from_newick(cls, text: str) -> Phylogeny:
        if not isinstance(text, str):
            raise InputError("Give the tree as text, such as Path('tree.nwk').read_text().")
        return cls(read_newick(text))

    def __repr__(self) -> str:
        return f"<Phylogeny of {len(self._tip):,} tips, {math.fsum(self.length):g} long>"

    def tips(self, species: Sequence[Label]) -> list[int]:
        """The node of each species."""
        if unknown := [name for name in species if _key(name) not in self._tip]:
            raise InputError(
                tr(
                    "These species are not tips of the tree: {species}. Spell them as the tree does, such "
                    "as {example}; add them to it; or leave them out.",
                    species=listing(unknown),
                    example=next(iter(self._tip), ""),
                )
            )
        return [self._tip[_key(name)] for name in species]

    def species_under(self, branches: Sequence[int], species: Sequence[Label]) -> list[np.ndarray]:
        """The nodes under a branch follow its own, up to the first whose parent lies before it."""
        tips, parent = np.array(self.tips(species)), np.append(self.parent, -1)
        ends = (node + 1 + int((parent[node + 1 :] < node).argmax()) for node in branches)
        return [np.flatnonzero((tips >= node) & (tips < end)) for node, end in zip(branches, ends)]

    def branch_goals(self, names: Sequence[Label], species: Goals, combine: np.ufunc) -> Goals:
        """A goal per node. combine: gives a branch's amount in a parcel from those of the tips under it."""
        by_species = species.amounts.transposed
        amounts = by_species.entries()
        below: dict[int, list[Range]] = defaultdict(list)
        for tip, start, stop in zip(self.tips(names), by_species.starts, by_species.starts[1:]):
            below[tip].append((by_species.columns[start:stop], amounts[start:stop]))
        ranges = []
        sizes = np.zeros(len(self.parent), np.intp)
        entries = 0
        for node in reversed(range(len(self.parent))):
            if node in below:
                ranges.append(_united(below.pop(node), combine))
                below[self.parent[node]].append(ranges[-1])
                sizes[node] = len(ranges[-1][0])
                entries += len(ranges[-1][0])
                check_size(occurrences=entries)
        parcels, amounts = map(np.concatenate, zip(*reversed(ranges)))
        matrix = Sparse.from_lengths(sizes, parcels, None, len(species.amounts)).with_values(amounts)
        target = np.full(len(sizes), species.target.max())
        return Goals.of(matrix.transposed, target, self.length.copy(), np.full(len(sizes), -1))


def built_phylogeny(given: Any, _: str) -> Phylogeny:
    if not isinstance(given, Phylogeny):
        raise InputError("Build the phylogeny with Phylogeny.from_newick.")
    return given


def _key(name: Label) -> str:
    return " ".join(str(name).replace("_", " ").split())


def _united(ranges: list[Range], combine: np.ufunc) -> Range:
    if len(ranges) == 1:
        return ranges[0]
    parcels, amounts = map(np.concatenate, zip(*ranges))
    order = parcels.argsort(kind="stable")
    parcels = parcels[order]
    is_first = np.ones(len(parcels), bool)
    is_first[1:] = parcels[1:] != parcels[:-1]
    return parcels[is_first], combine.reduceat(amounts[order], is_first.nonzero()[0])
