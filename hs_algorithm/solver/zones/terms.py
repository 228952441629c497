"""A table of multipliers between zones, as a sum of terms that each have a dual in a box.

Let x(S) be a parcel's share in a set of zones. For neighbours i and j, a cut costs |x_i(S) - x_j(S)|, and a
hinge max(0, x_i(S) - x_j(T)). Cuts give by far the better bound, but their sum obeys the triangle
inequality. So they carry the table's shortest paths, and hinges the excess, such as that of a buffer.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

import numpy as np

NEGLIGIBLE = 1e-9  # of the largest multiplier: leaving such a term out only weakens the bound


class Terms(NamedTuple):
    first: np.ndarray  # terms x zones: the set S
    second: np.ndarray  # the set T, which for a cut is S
    price: np.ndarray
    is_cut: np.ndarray


def terms_of(multipliers: np.ndarray) -> Terms:
    return _terms(tuple(map(tuple, multipliers.tolist())))


@lru_cache(maxsize=4)
def _terms(rows: tuple[tuple[float, ...], ...]) -> Terms:
    left = np.array(rows)
    least = NEGLIGIBLE * left.max()
    terms = []
    for inside, price in _cuts(shortest_paths(left)):
        if price > least:
            terms.append((inside, inside, price, True))
            left -= price * (inside[:, None] != inside)
    while left.max() > least:
        near = left[(left > least).sum(axis=1).argmax()] > least
        far = (left[near] > least).all(axis=0)
        price = left[np.ix_(near, far)].min()
        terms += [(near, ~far, price, False), (far, ~near, price, False)]
        left -= price * (np.outer(near, far) | np.outer(far, near))
    *sets, prices, is_cut = zip(*terms) if terms else ((),) * 4
    first, second = (np.array(each, float).reshape(-1, len(rows)) for each in sets)
    return Terms(first, second, np.array(prices, float), np.array(is_cut, bool))


def shortest_paths(table: np.ndarray) -> np.ndarray:
    for via in range(len(table)):
        table = np.minimum(table, table[:, via, None] + table[via])
    return table


def _cuts(distance: np.ndarray) -> Iterator[tuple[np.ndarray, float]]:
    """Bandelt and Dress's split decomposition: each set of zones, with its isolation index."""
    zones = np.arange(len(distance))
    for bits in range(1, 2 ** (len(zones) - 1)):
        inside = (bits >> zones) % 2 == 1
        across = distance[inside][:, ~inside]
        crossed = across[:, None, :, None] + across[None, :, None, :]
        apart = distance[inside][:, inside][:, :, None, None] + distance[~inside][:, ~inside]
        yield inside, float((np.maximum(crossed, crossed.swapaxes(2, 3)) - apart).min()) / 2
