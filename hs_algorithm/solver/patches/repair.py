"""Make a selection keep the patch rules: a patch that breaks one is grown, joined to another, or dropped."""

from __future__ import annotations

import math
from collections.abc import Collection
from heapq import heapify, heappop, heappush

import numpy as np

from ..model.pieces import Piece
from .walk import PatchWalk

LONGEST_LINK = 0.5  # of all that the limits allow; a patch that lies further off is dropped
LEAST_LINK_COST = 0.1  # of its outlay: what a parcel on a link costs, however much it holds


class Repair:
    def __init__(
        self, walk: PatchWalk, worth: np.ndarray, strictness: float, kept: Collection[int] = ()
    ) -> None:
        """worth: of having each parcel. kept: parcels whose patches are dropped only as a last resort.

        strictness: a patch is dropped if keeping it costs more than its worth divided by this. 0 keeps all.
        """
        self._walk, self._pieces, self._strictness, self._kept = walk, walk.pieces, strictness, kept
        self._network, self._worth = walk.network, worth.data
        self._link_cost = link_costs(walk, worth).data

    def run(self) -> bool:
        """Whether it succeeded."""
        pieces = self._pieces
        while pieces.room < 0:
            if not self._lessen():
                return False
        while small := [piece for piece in pieces.all if pieces.is_small(piece)]:
            for piece in sorted(small, key=self._rank):
                self._walk.clock.check()
                if piece in pieces.all and pieces.is_small(piece) and not self._enlarge(piece):
                    return False
        return True

    def _rank(self, piece: Piece) -> float:
        """Small patches mostly go first, as a search from them is short."""
        return len(piece.nodes) * self._walk.rng.random()

    def _lessen(self) -> bool:
        """Join or drop patches while there are too many. False if none could be."""
        pieces, rules = self._pieces, self._network.rules
        before, longest = len(pieces.all), LONGEST_LINK * self._walk.state.means()
        ranked = sorted(pieces.all, key=self._rank)
        for piece in ranked:
            is_excess = len(pieces.all) > rules.max_patches or (pieces.room < 0 and not piece.reserves)
            if is_excess and piece in pieces.all:
                self._walk.clock.check()
                loss = self._loss(piece)
                if link := self._link(piece, loss if self._is_anchored(piece) else min(loss, longest))[1]:
                    self._walk.add(link)
                elif loss < math.inf:
                    self._drop(piece)
        if len(pieces.all) < before:
            return True
        ranked.sort(key=lambda piece: not piece.nodes.isdisjoint(self._kept))
        return any(self._drop(piece) for piece in ranked if not self._is_anchored(piece))

    def _enlarge(self, piece: Piece) -> bool:
        loss = self._loss(piece)
        cost, growth = self._growth(piece) if loss > 0 else (math.inf, [])
        if growth and (link := self._link(piece, min(cost, loss)))[1]:
            cost, growth = link
        if growth and cost <= loss:
            self._walk.add(growth)
            return True
        return self._drop(piece)

    def _is_anchored(self, piece: Piece) -> bool:
        return max(piece.nodes) >= self._network.parcels

    def _loss(self, piece: Piece) -> float:
        """The most that is worth paying to keep the piece."""
        parcels = [node for node in piece.nodes if node < self._network.parcels]
        is_bound = len(parcels) < len(piece.nodes) and (self._pieces.room < 0 or not self._can_shed(piece))
        if is_bound or not self._strictness or not piece.nodes.isdisjoint(self._kept):
            return math.inf
        return sum(map(self._worth.__getitem__, parcels)) / self._strictness

    def _can_shed(self, piece: Piece) -> bool:
        """Whether its anchors may stand alone, however small."""
        return all(self._network.is_bare[node] for node in piece.nodes if node >= self._network.parcels) and (
            self._pieces.room >= piece.reserves - 1
        )

    def _drop(self, piece: Piece) -> bool:
        if not self._can_shed(piece) and self._is_anchored(piece):
            return False
        self._walk.remove([node for node in piece.nodes if node < self._network.parcels])
        return True

    def _link(self, piece: Piece, most: float) -> tuple[float, list[int]]:
        """Dijkstra's cheapest way to another patch, and its cost. No way if that would exceed `most`."""
        has, neighbours, link_cost = self._pieces.has, self._network.neighbours, self._link_cost
        came_from = dict.fromkeys(piece.nodes, -1)
        edge = {other: -1 for node in piece.nodes for other in neighbours[node] if not has[other]}
        came_from.update(edge)
        queue = [(link_cost[node], node) for node in edge]
        heapify(queue)
        while queue and queue[0][0] <= most:
            cost, node = heappop(queue)
            for other in neighbours[node]:
                if other in came_from:
                    continue
                if has[other]:
                    way = [node]
                    while came_from[way[-1]] >= 0:
                        way.append(came_from[way[-1]])
                    return cost, way[::-1]
                came_from[other] = node
                heappush(queue, (cost + link_cost[other], other))
        return math.inf, []

    def _growth(self, piece: Piece) -> tuple[float, list[int]]:
        """The best neighbours for their area, until it is large enough, and their cost. None on an islet."""
        network, pieces, pairs = self._network, self._pieces, self._walk.model.minimised.pairs
        area, least = network.area.data, network.rules.min_size
        size, cost = piece.area, 0.0
        growth: list[int] = []
        taken, joined = set(piece.nodes), {piece}
        price: dict[int, float] = {}
        queue: list[tuple[float, int]] = []

        def offer(node: int, saving: float = 0.0) -> None:
            price[node] = price.get(node, -self._worth[node]) - saving
            heappush(queue, (price[node] / max(min(area[node], least - size), 1e-9 * least), node))

        fresh = list(piece.nodes)
        while True:
            for node in fresh:
                for other in network.neighbours[node]:
                    if other in taken or other in price:
                        continue
                    if not pieces.has[other]:
                        offer(other)
                    elif (met := pieces.of[other]) not in joined:
                        joined.add(met)
                        size += met.area
                        if size < least:
                            taken |= met.nodes
                            fresh += met.nodes
            if size >= least:
                return cost, growth
            while queue and queue[0][1] in taken:
                heappop(queue)
            if not queue:
                return math.inf, []
            node = heappop(queue)[1]
            taken.add(node)
            growth.append(node)
            size, cost, fresh = size + area[node], cost + price[node], [node]
            if len(pairs):  # a neighbour now adds less boundary
                for other, shared in zip(
                    pairs.neighbours.row(node).tolist(),
                    np.asarray(pairs.neighbours.row_values(node)).tolist(),
                ):
                    if other not in taken and not pieces.has[other] and other in network.neighbours[node]:
                        offer(other, 2 * shared)


def link_costs(walk: PatchWalk, worth: np.ndarray) -> np.ndarray:
    """What it costs to lead a link through each parcel: above zero, and less where it holds more."""
    return np.maximum(-worth, LEAST_LINK_COST * walk.state.outlay)
