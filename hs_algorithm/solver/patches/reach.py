"""What the patch rules put out of reach, and the least that linking the reserves must cost."""

from __future__ import annotations

import math
from heapq import heappop, heappush

import numpy as np

from ..clock import Clock
from ..model.model import FULL, Model
from ..model.patches import Network
from ..model.sparse import Sparse

LEEWAY = 1 + 1e-9  # for sums in another order
GROWTH = 1.3  # of the land around a reserve, before it is another's turn


def spare_patches(network: Network) -> float:
    """How many more patches are allowed than there are islands with an anchor."""
    return network.rules.max_patches - len(np.unique(network.island[network.parcels :]))


def needed_islands(amounts: Sparse, island: np.ndarray, need: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Pairs of an island and a goal that can't get what it needs from the other islands."""
    keys, pair = np.unique(amounts.cells(island), return_inverse=True)
    islands, goals = np.divmod(keys, max(amounts.width, 1))
    elsewhere = amounts.column_sums()[goals] * LEEWAY - np.bincount(pair, amounts.entries(), len(keys))
    is_needed = elsewhere < need[goals]
    return islands[is_needed], goals[is_needed]


def within_reach(model: Model, network: Network) -> np.ndarray | None:
    """False for each parcel that is in no selection which keeps the rules. None if the islands allow none."""
    rules, parcels, island = network.rules, len(model), network.island
    is_roomy = np.bincount(island, network.area)[island] * LEEWAY >= rules.min_size
    needed = np.unique(island[parcels:])
    if model.required.any() and island.any():
        needed = np.union1d(needed, needed_islands(model.shares, island[:parcels], FULL * model.required)[0])
    new = np.setdiff1d(needed, island[network.is_old])
    spare = min(rules.max_patches - len(needed), rules.max_new - len(new))
    if spare < 0 or not (is_roomy | network.is_bare)[parcels:].all():
        return None
    is_near = (is_roomy & (np.isin(island, needed) | (spare > 0)))[:parcels]
    largest = np.sort(network.area[:parcels])[::-1][: int(min(model.limits.most_parcels, parcels))]
    if spare_patches(network) > 0 and rules.max_new and largest.sum() * LEEWAY >= rules.min_size:
        return is_near
    is_near &= np.isin(island[:parcels], island[parcels:])
    for cost, most in model.limits.ceilings():
        is_near &= _near_anchors(network, cost.tolist(), most * LEEWAY)
    return is_near


def _near_anchors(network: Network, cost: list[float], most: float) -> np.ndarray:
    is_near = [False] * network.parcels + [True] * len(network.anchors)
    queue = [(0.0, anchor) for anchor in network.anchors]
    while queue:
        distance, node = heappop(queue)
        for other in network.neighbours[node]:
            if not is_near[other] and distance + cost[other] <= most:
                is_near[other] = True
                heappush(queue, (distance + cost[other], other))
    return np.array(is_near[: network.parcels], bool)


def least_link(network: Network, cost: np.ndarray, clock: Clock) -> float:
    """No parcels that join the anchors of each island have a smaller sum of costs, which are zero or more.

    This is Wong's dual ascent. Lead the links away from one anchor, the root. Some link must enter any
    land that holds another anchor but not the root, so the least cost still unpaid on entering it is certain.
    """
    neighbours, costs = network.neighbours, cost.tolist() + [0.0] * len(network.anchors)
    by_size = sorted(network.anchors, key=lambda anchor: len(neighbours[anchor]))
    roots = set({network.island[anchor]: anchor for anchor in by_size}.values())
    waiting, queue = set(by_size), [(0, anchor) for anchor in sorted(set(by_size) - roots)]
    unpaid: dict[int, list[float]] = {}  # on entering a node from each of its neighbours
    total = 0.0
    while queue:
        clock.check()
        size, anchor = heappop(queue)
        settled: dict[int, float] = {}
        best, edge = {anchor: 0.0}, [(0.0, anchor)]
        while True:  # Dijkstra's search, against the direction of the links
            radius, node = heappop(edge)
            if node in settled:
                continue
            is_linked = node in waiting and node != anchor
            if is_linked or (radius > 0 and len(settled) > GROWTH * size):
                break
            settled[node] = radius
            for other, price in zip(
                neighbours[node], unpaid.setdefault(node, [costs[node]] * len(neighbours[node]))
            ):
                if radius + price < best.get(other, math.inf):
                    best[other] = radius + price
                    heappush(edge, (radius + price, other))
        total += radius
        for node, distance in settled.items():
            unpaid[node] = [
                max(price - max(settled.get(other, radius) - distance, 0), 0)
                for other, price in zip(neighbours[node], unpaid[node])
            ]
        if is_linked:
            waiting.remove(anchor)
        else:
            heappush(queue, (len(settled), anchor))
    return total / LEEWAY
