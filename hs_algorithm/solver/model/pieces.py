"""The patches of a selection that changes a few parcels at a time."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import accumulate
from operator import attrgetter
from typing import NamedTuple

import numpy as np

from .graph import depth_first, spread
from .patches import Network

NEARBY = 14  # nodes searched for a way round a parcel, before the whole patch is

Part = tuple[int, float, int]  # its nodes, area and reserves


class Split(NamedTuple):
    cut_off: list[list[int]]  # the parts that a node joins to the rest of its patch
    seen: Iterable[int]


@dataclass(eq=False)
class Piece:
    nodes: set[int]
    area: float
    reserves: int  # the anchors in it that hold one
    loose: set[int] | None = None  # the nodes that could go when all were last looked at, if they have been
    has_stuck: bool = False
    is_tight: bool = False  # whether its size is what keeps a parcel in it


@dataclass(eq=False)
class _Search:
    nodes: list[int]
    edge: list[int]
    area: float


_AREA, NO_SPLIT = attrgetter("area"), Split([], ())


class Pieces:
    """The patches of a selection, which need not keep the patch rules.

    If it does keep them, `can_add` and `can_drop` say whether it still would after the change.
    """

    def __init__(self, network: Network, selected: Iterable[int] = ()) -> None:
        self.network, self._rules = network, network.rules
        self._neighbours, self._area = network.neighbours, network.area.tolist()
        self._is_old, self._is_bare = network.is_old.tolist(), network.is_bare.tolist()
        # Python reads single items from the buffers, and numpy reads all at once from views of them.
        self.has, self._stuck = bytearray(len(network)), bytearray(len(network))
        self.is_stuck = np.frombuffer(self._stuck, bool)[: network.parcels]  # when it was last looked at
        self.touching = np.zeros(len(network), np.intp)  # the selected neighbours of each node
        self._touching = self.touching.data
        self.of: dict[int, Piece] = {}  # by node
        self.all: dict[Piece, None] = {}  # a set with an order, so that a seed gives one result
        self.new = 0  # the pieces with no reserve
        nodes = [*selected, *network.anchors]
        for node in nodes:
            self._mark(node, 1)
        for node in nodes:
            if node not in self.of:
                self._enter(spread(self._neighbours, node, self.has.__getitem__, len(nodes)))

    @property
    def room(self) -> float:
        """How many more new patches are allowed; negative if there are too many."""
        return min(self._rules.max_patches - len(self.all), self._rules.max_new - self.new)

    def is_small(self, piece: Piece) -> bool:
        if piece.area >= self._rules.min_size:
            return False
        return len(piece.nodes) > 1 or not self._is_bare[next(iter(piece.nodes))]

    def keep_rules(self) -> bool:
        return self.room >= 0 and not any(map(self.is_small, self.all))

    def beside(self, node: int) -> list[Piece]:
        return list({self.of[other]: None for other in self._neighbours[node] if self.has[other]})

    def can_add(self, node: int) -> bool:
        joined = self.beside(node)
        area = self._area[node] + sum(piece.area for piece in joined)
        return area >= self._rules.min_size and (bool(joined) or self.room > 0)

    def can_drop(self, node: int) -> bool:
        """A refusal is remembered, and may be out of date until `forget` is called."""
        if self._stuck[node]:
            return False
        piece = self.of[node]
        if self.room == math.inf:  # only sizes matter, and those show nearby
            sides = self._sides(node, enough=self._rules.min_size)
        elif node in (piece.loose or ()):
            sides = self._sides(node)
        else:
            sides = self._sides(node, most=NEARBY)
        if sides is not None:
            self._judge(node, piece, [self._sum(side) for side in sides.cut_off])
        elif piece.loose is None:
            cut_off = self._cut_off(piece)
            for other in piece.nodes:
                self._judge(other, piece, cut_off.get(other, []))
            piece.loose = {other for other in piece.nodes if not self._stuck[other]}
        else:
            self._stuck[node] = piece.has_stuck = True
        return not self._stuck[node]

    def forget(self) -> None:
        self.is_stuck[:] = False
        for piece in self.all:
            piece.loose = None

    def add(self, node: int) -> None:
        room, joined = self.room, self.beside(node) or [self._open(Piece(set(), 0.0, 0))]
        piece = joined[0] if len(joined) == 1 else max(joined, key=lambda piece: len(piece.nodes))
        for other in joined:
            if other is not piece:
                self._merge(piece, other)
        if self.room > room:
            self.forget()
        elif piece.has_stuck or len(joined) > 1:
            self._unstick(node, piece, is_changed=len(joined) > 1 or piece.is_tight)
        self._mark(node, 1)
        piece.nodes.add(node)
        piece.area += self._area[node]
        self.of[node] = piece

    def remove(self, nodes: Iterable[int]) -> None:
        room = self.room
        for node in nodes:
            sides, piece = self._sides(node), self.of.pop(node)
            self._mark(node, -1)
            for side in [[node], *(sides.cut_off if sides else ())]:
                _, area, reserves = self._sum(side)
                piece.nodes.difference_update(side)
                piece.area -= area
                piece.reserves -= reserves
                self.new += bool(reserves and not piece.reserves)
                if side[0] != node:
                    self._enter(side)
            if not piece.nodes:
                self._close(piece)
        if self.room > room:
            self.forget()

    def _mark(self, node: int, change: int) -> None:
        self.has[node], self._stuck[node] = change > 0, 0
        for other in self._neighbours[node]:
            self._touching[other] += change
            if change < 0:
                self._stuck[other] = 0

    def _unstick(self, node: int, piece: Piece, is_changed: bool) -> None:
        """Before the node is added: it frees the nodes on any ring that it closes."""
        sides = None if is_changed else self._sides(node, most=NEARBY)
        if sides is None:
            piece.loose, piece.is_tight, piece.has_stuck = None, False, False
        elif piece.loose:
            piece.loose.difference_update(self._neighbours[node])
        for other in piece.nodes if sides is None else sides.seen:
            self._stuck[other] = 0

    def _open(self, piece: Piece) -> Piece:
        self.all[piece] = None
        self.new += not piece.reserves
        return piece

    def _close(self, piece: Piece) -> None:
        del self.all[piece]
        self.new -= not piece.reserves

    def _merge(self, piece: Piece, other: Piece) -> None:
        self._close(other)
        self.new -= bool(other.reserves and not piece.reserves)
        piece.nodes |= other.nodes
        piece.area += other.area
        piece.reserves += other.reserves
        self.of.update(dict.fromkeys(other.nodes, piece))

    def _enter(self, nodes: list[int]) -> None:
        """Make a piece of them."""
        self.of.update(dict.fromkeys(nodes, self._open(Piece(set(nodes), *self._sum(nodes)[1:]))))
        for node in nodes:
            self._stuck[node] = 0

    def _sum(self, nodes: list[int]) -> Part:
        return len(nodes), sum(map(self._area.__getitem__, nodes)), sum(map(self._is_old.__getitem__, nodes))

    def _sides(self, node: int, enough: float = math.inf, most: float = math.inf) -> Split | None:
        """Search from each neighbour by turns, until all but one of the searches have met or run out.

        enough: the area at which a side counts as part of the rest. None after `most` nodes.
        """
        if self._touching[node] < 2:
            return NO_SPLIT
        has, neighbours, area = self.has, self._neighbours, self._area
        owner = {other: _Search([other], [other], area[other]) for other in neighbours[node] if has[other]}
        searches = list(owner.values())
        cut_off: list[list[int]] = []
        while len(searches) > 1 and (search := min(searches, key=_AREA)).area < enough:
            if len(owner) > most:
                return None
            edge, search.edge = search.edge, []
            for near in edge:
                for other in neighbours[near]:
                    if not has[other] or other == node or (met := owner.get(other)) is search:
                        continue
                    if met is None:
                        owner[other] = search
                        search.nodes.append(other)
                        search.edge.append(other)
                        search.area += area[other]
                    else:
                        searches.remove(met)
                        if len(searches) == 1:
                            return Split(cut_off, owner)
                        owner.update(dict.fromkeys(met.nodes, search))
                        search.nodes += met.nodes
                        search.edge += met.edge
                        search.area += met.area
            if not search.edge:
                searches.remove(search)
                cut_off.append(search.nodes)
        return Split(cut_off, owner)

    def _judge(self, node: int, piece: Piece, parts: list[Part]) -> None:
        """Mark the node as stuck or not. parts: what would fall off the rest of the piece without it."""
        rules = self._rules
        count, area, reserves = len(piece.nodes) - 1, piece.area - self._area[node], piece.reserves
        if len(self.all) + len(parts) - 1 > rules.max_patches:
            self._stuck[node] = piece.has_stuck = True
            return
        for part in parts:
            count, area, reserves = count - part[0], area - part[1], reserves - part[2]
        parts = [*parts, (count, area, reserves)] if count else parts
        small, new = 0, self.new - (not piece.reserves)
        for _, area, reserves in parts:
            small += area < rules.min_size
            new += not reserves
        is_small = small > (self._small_reserves_on(node) if small and piece.reserves else 0)
        is_stuck = is_small or len(self.all) + len(parts) - 1 > rules.max_patches or new > rules.max_new
        self._stuck[node] = is_stuck
        piece.has_stuck |= is_stuck
        piece.is_tight |= is_small and len(parts) == 1

    def _small_reserves_on(self, node: int) -> int:
        """Those that touch nothing else. Left alone, they need not have the least size."""
        return sum(
            self._is_bare[other] and self._touching[other] == 1 and self._area[other] < self._rules.min_size
            for other in self._neighbours[node]
        )

    def _cut_off(self, piece: Piece) -> dict[int, list[Part]]:
        """For each node of the piece, the parts that hang on it alone."""
        order, branches = depth_first(self._neighbours, [next(iter(piece.nodes))], self.has)
        areas = [0.0, *accumulate(map(self._area.__getitem__, order))]
        reserves = [0, *accumulate(map(self._is_old.__getitem__, order))]
        parts: dict[int, list[Part]] = {}
        for node, start, stop in branches:
            part = stop - start, areas[stop] - areas[start], reserves[stop] - reserves[start]
            parts.setdefault(node, []).append(part)
        return parts
