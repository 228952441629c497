"""Routines on a graph whose nodes are numbered from 0. Its links are a square matrix, or that as lists."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from .sparse import Sparse


def components(first: np.ndarray, second: np.ndarray, count: int) -> np.ndarray:
    """For each of `count` nodes, the lowest node that the links join it to."""
    root = np.arange(count)
    while len(first):
        root[np.maximum(first, second)] = np.minimum(first, second)
        while ((above := root[root]) != root).any():
            root = above
        apart = root[first] != root[second]
        first = root[first[apart]]
        second = root[second[apart]]
    return root


def rings(links: Sparse, centres: np.ndarray) -> Iterator[np.ndarray]:
    """The centres, then the nodes one step away, two steps away, and so on."""
    is_seen = np.zeros(len(links), bool)
    ring = np.unique(centres)
    while len(ring):
        yield ring
        is_seen[ring] = True
        ring = links.take(ring).columns
        ring = np.unique(ring[~is_seen[ring]])


def nearest(links: Sparse, centres: np.ndarray, count: float) -> np.ndarray:
    """A mask of whole rings around the centres, until they have `count` nodes."""
    is_near = np.zeros(len(links), bool)
    for ring in rings(links, centres):
        is_near[ring] = True
        count -= len(ring)
        if count <= 0:
            break
    return is_near


def spread(neighbours: list[list[int]], start: int, is_open: Callable[[int], object], most: int) -> list[int]:
    """Up to `most` nodes, breadth first through the open ones. For a few nodes it is quicker than `rings`."""
    found = [start]
    seen = {start}
    for node in found:
        if len(found) >= most:
            break
        fresh = [other for other in neighbours[node] if other not in seen and is_open(other)]
        found += fresh
        seen.update(fresh)
    return found[:most]


class Branch(NamedTuple):
    """The nodes `order[start:stop]` of a depth-first search, which only `node` joins to any others."""

    node: int
    start: int
    stop: int


def depth_first(
    neighbours: list[list[int]], roots: Iterable[int], has: Sequence[int]
) -> tuple[list[int], list[Branch]]:
    """Hopcroft and Tarjan's search among the nodes that `has` marks: the order of visit, and the branches."""
    rank: dict[int, int] = {}
    branches = []
    for root in roots:
        if root in rank:
            continue
        rank[root] = len(rank)
        path = [(root, iter(neighbours[root]))]
        lows = [rank[root]]  # for each node on the path, the earliest node that its branch touches
        while path:
            node, others = path[-1]
            for other in others:
                if other in rank:
                    if rank[other] < lows[-1]:
                        lows[-1] = rank[other]
                elif has[other]:
                    rank[other] = len(rank)
                    path.append((other, iter(neighbours[other])))
                    lows.append(rank[other])
                    break
            else:
                path.pop()
                low = lows.pop()
                if path and low >= rank[path[-1][0]]:
                    branches.append(Branch(path[-1][0], rank[node], len(rank)))
                elif path and low < lows[-1]:
                    lows[-1] = low
    return list(rank), branches


def articulation_points(links: Sparse) -> np.ndarray:
    """True for each node whose loss would split its component."""
    count = len(links)
    _, branches = depth_first(links.as_lists, range(count), [True] * count)
    is_root = components(links.rows(), links.columns, count) == np.arange(count)
    hanging = np.bincount(np.array([branch.node for branch in branches], np.intp), minlength=count)
    return hanging > is_root  # all but a root also have the rest of their component
