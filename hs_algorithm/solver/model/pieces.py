"""The patches of a selection that changes a few parcels at a time."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from .patches import Network, PatchRules

LEAST_DETOUR, DETOUR_SHARE = 10, 16  # nodes searched for a way round a parcel: so many, and 1 in so many


@dataclass(eq=False)
class Piece:
    nodes: set[int]
    area: float
    reserves: int  # the anchors in it that hold one
    loose: set[int] | None = None  # the nodes that could go when all were last looked at, if they have been
    is_tight: bool = False  # whether its size is what keeps a parcel in it


class Pieces:
    """It may break the rules. `can_add` and `can_drop` say if one that keeps them still would."""

    def __init__(self, network: Network, selected: Iterable[int] = ()) -> None:
        self.network, self._rules = network, network.rules
        self._neighbours, self._area = network.neighbours, network.area.tolist()
        self._is_old, self._is_bare = network.is_old.tolist(), network.is_bare.tolist()
        # Python reads single items from the buffers, and numpy reads all at once from views of them.
        self.has, self._stuck = bytearray(len(network)), bytearray(len(network))
        self.is_in = np.frombuffer(self.has, bool)[: network.parcels]
        self.is_stuck = np.frombuffer(self._stuck, bool)[: network.parcels]  # when it was last looked at
        self.touching = np.zeros(len(network), np.intp)  # the selected neighbours of each node
        self._touching = self.touching.data
        self.of: dict[int, Piece] = {}  # by node
        self.all: dict[Piece, None] = {}  # a set with an order, so that a seed gives one result
        self.new = 0  # the pieces with no reserve
        nodes = [*selected, *network.anchors]
        for node in nodes:
            self._mark(node, 1)
        self._gather(set(nodes))

    @property
    def room(self) -> float:
        """How many more new patches are allowed; negative if there are too many."""
        return min(self._rules.max_patches - len(self.all), self._rules.max_new_patches - self.new)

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
        if len(piece.nodes) == 1:
            return True
        if piece.area - self._area[node] >= self._rules.min_size and self._detour(node, piece) is not None:
            return True
        if piece.loose is None or node in piece.loose:
            self._find_stuck(piece)
        else:
            self._stuck[node] = 1
            piece.is_tight |= piece.area - self._area[node] < self._rules.min_size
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
        elif piece.loose is not None or len(joined) > 1:
            self._unstick(node, piece, is_changed=len(joined) > 1 or piece.is_tight)
        self._mark(node, 1)
        piece.nodes.add(node)
        piece.area += self._area[node]
        self.of[node] = piece

    def remove(self, nodes: Iterable[int]) -> None:
        room = self.room
        torn: dict[Piece, None] = {}
        for node in nodes:
            piece = self.of.pop(node)
            if len(piece.nodes) == 1 or piece in torn or self._detour(node, piece) is None:
                torn[piece] = None
            piece.nodes.remove(node)
            piece.area -= self._area[node]
            self._mark(node, -1)
        for piece in torn:
            self._close(piece)
            for node in piece.nodes:
                self._stuck[node] = 0
            self._gather(piece.nodes)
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
        freed = None if is_changed else self._detour(node, piece)
        if freed is None:
            freed, piece.loose, piece.is_tight = piece.nodes, None, False
        elif piece.loose:
            piece.loose.difference_update(self._neighbours[node])
        for other in freed:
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

    def _gather(self, left: set[int]) -> None:
        """Make pieces of these nodes, using up the set."""
        while left:
            nodes = [left.pop()]
            for node in nodes:
                for other in self._neighbours[node]:
                    if other in left:
                        left.remove(other)
                        nodes.append(other)
            area, reserves = (
                sum(map(self._area.__getitem__, nodes)),
                sum(map(self._is_old.__getitem__, nodes)),
            )
            self.of.update(dict.fromkeys(nodes, self._open(Piece(set(nodes), area, reserves))))

    def _detour(self, node: int, piece: Piece) -> set[int] | None:
        """Nodes that join the node's neighbours without it, if a short search finds some."""
        if self._touching[node] < 2:
            return set()
        has, neighbours = self.has, self._neighbours
        first, *others = (other for other in neighbours[node] if has[other])
        wanted, seen, queue = set(others), {node, first}, [first]
        most = LEAST_DETOUR + len(piece.nodes) // DETOUR_SHARE
        for near in queue:
            for other in neighbours[near]:
                if has[other] and other not in seen:
                    seen.add(other)
                    queue.append(other)
                    wanted.discard(other)
            if not wanted or len(queue) > most:
                break
        return None if wanted else seen

    def _find_stuck(self, piece: Piece) -> None:
        """Mark each node of the piece whose leaving would break a rule."""
        rules, area, cut_off = self._rules, self._area, self._cut_off(piece)
        room, new_room = rules.max_patches - len(self.all) + 1, rules.max_new_patches - self.new
        new_room += not piece.reserves
        for node in piece.nodes:
            self._stuck[node] = 0
            if node not in cut_off and piece.area - area[node] >= rules.min_size:
                continue
            parts = cut_off.get(node, [])
            if len(parts) > room:
                self._stuck[node] = 1
                continue
            count, size, reserves = len(piece.nodes) - 1, piece.area - area[node], piece.reserves
            for part in parts:
                count, size, reserves = count - part[0], size - part[1], reserves - part[2]
            if count:
                parts.append((count, size, reserves))
            small = sum(part[1] < rules.min_size for part in parts)
            is_small = small > (self._small_reserves_on(node) if small and piece.reserves else 0)
            piece.is_tight |= is_small and len(parts) == 1
            self._stuck[node] = is_small or len(parts) > room or sum(not part[2] for part in parts) > new_room
        piece.loose = {node for node in piece.nodes if not self._stuck[node]}

    def _small_reserves_on(self, node: int) -> int:
        """Those that touch nothing else. Left alone, they need not have the least size."""
        return sum(
            self._is_bare[other] and self._touching[other] == 1 and self._area[other] < self._rules.min_size
            for other in self._neighbours[node]
        )

    def _cut_off(self, piece: Piece) -> dict[int, list[tuple[int, float, int]]]:
        """Hopcroft and Tarjan's search: the nodes, area and reserves of each part that hangs on one node."""
        has, neighbours, areas, is_old = self.has, self._neighbours, self._area, self._is_old
        root = next(iter(piece.nodes))
        order = {root: 0}
        parts: dict[int, list[tuple[int, float, int]]] = {}
        stack: list = []
        node, others, low, area, reserves = root, iter(neighbours[root]), 0, 0.0, 0
        while True:
            for other in others:
                if has[other]:
                    if other not in order:
                        stack.append((node, others, low, area, reserves))
                        low = order[other] = len(order)
                        node, others, area, reserves = (
                            other,
                            iter(neighbours[other]),
                            areas[other],
                            is_old[other],
                        )
                        break
                    if order[other] < low:
                        low = order[other]
            else:
                if not stack:
                    return parts
                part, reached = (len(order) - order[node], area, reserves), low
                node, others, low, area, reserves = stack.pop()
                if reached >= order[node]:
                    parts.setdefault(node, []).append(part)
                low, area, reserves = min(low, reached), area + part[1], reserves + part[2]


class Whittler:
    """Lets the parcels of a selection go one by one, for as long as it keeps the rules."""

    def __init__(self, rules: PatchRules, selected: np.ndarray, ids: np.ndarray, fixed: np.ndarray) -> None:
        """ids: each parcel's row in the whole model. fixed: further rows of it, which stay."""
        self._node = {parcel: node for node, parcel in enumerate(selected.tolist())}
        self._pieces = Pieces(Network(rules, ids[selected], fixed), range(len(selected)))
        self._is_allowed = self._pieces.keep_rules()

    def renew(self) -> None:
        """A refusal may be out of date if parcels have gone since this was called."""
        self._pieces.forget()

    def release(self, parcel: int) -> bool:
        node = self._node[parcel]
        if not (self._is_allowed and self._pieces.can_drop(node)):
            return False
        self._pieces.remove([node])
        return True
