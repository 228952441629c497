"""Pick, from the good selections that a search has met, those that differ most."""

from __future__ import annotations

import numpy as np

from ..search.incumbent import Search

TRIES = 8  # ways of breaking ties, since an unlucky early pick crowds the later ones


def spread(search: Search, count: int, min_difference: int) -> list[np.ndarray]:
    """At most `count` selections. Every pair, the best included, differs by `min_difference` or more."""
    if not count:
        return []
    pool = [search.best, *search.kept()]
    difference = _differences(pool)
    rng = np.random.default_rng(0)
    tries = [_farthest_first(difference, count, min_difference, rng.random(len(pool))) for _ in range(TRIES)]
    chosen = max(tries, key=lambda picks: (len(picks), *_apartness(difference, [0, *picks])))
    if len(chosen) < count and min_difference > 1:
        chosen = max(chosen, _most_that_fit(difference, count, min_difference), key=len)
    return [pool[index] for index in chosen]


def _differences(pool: list[np.ndarray]) -> np.ndarray:
    """For each pair, the smaller of what either has and the other lacks."""
    parcels, columns = np.unique(np.concatenate(pool), return_inverse=True)
    members = np.zeros((len(pool), len(parcels)), np.float32)
    members[np.arange(len(pool)).repeat([len(selected) for selected in pool]), columns] = 1
    members = members[:, ~members.all(axis=0)]
    sizes = members.sum(axis=1)
    return np.minimum.outer(sizes, sizes) - members @ members.T


def _farthest_first(difference: np.ndarray, count: int, least: int, luck: np.ndarray) -> list[int]:
    chosen: list[int] = []
    nearest, total = difference[0], difference[0] + luck
    while len(chosen) < count and nearest.max() >= least:
        chosen.append(int(np.where(nearest == nearest.max(), total, -1).argmax()))
        nearest, total = np.minimum(nearest, difference[chosen[-1]]), total + difference[chosen[-1]]
    return chosen


def _apartness(difference: np.ndarray, picks: list[int]) -> tuple[float, float]:
    """The least and the summed difference over all pairs."""
    pairs = difference[np.ix_(picks, picks)][np.triu_indices(len(picks), 1)]
    return float(pairs.min(initial=np.inf)), float(pairs.sum())


def _most_that_fit(difference: np.ndarray, count: int, least: int) -> list[int]:
    """Take each time the selection that rules out the fewest others."""
    chosen: list[int] = []
    left = np.flatnonzero(difference[0] >= least)
    while len(chosen) < count and len(left):
        is_apart = difference[np.ix_(left, left)] >= least
        pick = is_apart.sum(axis=1).argmax()
        chosen.append(int(left[pick]))
        left = left[is_apart[pick]]
    return chosen
