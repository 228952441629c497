"""Pick alternatives from the selections that a search has met: the best, and of equals the most unlike."""

from __future__ import annotations

import numpy as np

from .incumbent import Incumbent

TRIES = 8  # ways of breaking ties, since an unlucky early pick crowds the later ones


def pick_alternatives(
    incumbent: Incumbent, count: int, min_difference: int, best: np.ndarray | None = None
) -> list[np.ndarray]:
    """At most `count`, best first. Every pair, the best included, differs by `min_difference` or more.

    best: the selection that they go with, if it is not the incumbent's.
    """
    if not count:
        return []
    kept = sorted(incumbent.kept(), key=lambda item: -item[0])
    pool = [incumbent.best if best is None else best, *(selected for _, selected in kept)]
    values = [value for value, _ in kept]
    # Selections of one value share a grade. The lower the better.
    is_worse = -np.diff([incumbent.value, *values]) > incumbent.resolution.noise(incumbent.value)
    grade, difference = np.append(0, is_worse.cumsum()), _differences(pool)
    rng = np.random.default_rng(0)
    tries = [
        _farthest_first(difference, grade, count, min_difference, rng.random(len(pool)))
        for _ in range(TRIES if len(pool) > count + 1 or min_difference > 1 else 1)
    ]
    chosen = max(
        tries, key=lambda picks: (len(picks), -grade[picks].sum(), *_apartness(difference, [0, *picks]))
    )
    if len(chosen) < count and min_difference > 1:
        chosen = max(chosen, _most_that_fit(difference, count, min_difference), key=len)
    chosen.sort(key=lambda index: (grade[index], incumbent.model.spent(pool[index])))
    return [pool[index] for index in chosen]


def differs_from_all(selected: np.ndarray, others: list[np.ndarray], min_difference: int) -> bool:
    members = set(selected.tolist())
    return all(
        min(len(other), len(members)) - len(members.intersection(other.tolist())) >= min_difference
        for other in others
    )


def _differences(pool: list[np.ndarray]) -> np.ndarray:
    """For each pair, the smaller of what either has and the other lacks."""
    everyone = np.concatenate(pool)
    holders = np.bincount(everyone, minlength=1)
    is_disputed = (holders > 0) & (holders < len(pool))
    members = np.zeros((len(pool), int(is_disputed.sum())), np.float32)
    owner, counts = np.arange(len(pool)).repeat([len(selected) for selected in pool]), is_disputed[everyone]
    members[owner[counts], (is_disputed.cumsum() - 1)[everyone[counts]]] = 1
    sizes = members.sum(axis=1)
    return np.minimum.outer(sizes, sizes) - members @ members.T


def _farthest_first(
    difference: np.ndarray, grade: np.ndarray, count: int, least: int, luck: np.ndarray
) -> list[int]:
    """Each pick is of the best grade that is left, and as far as can be from the nearest earlier pick."""
    chosen: list[int] = []
    nearest, total = difference[0], difference[0] + luck
    priority = -1.0 * grade * (float(difference.max()) + 1)
    while len(chosen) < count and nearest.max() >= least:
        appeal = np.where(nearest >= least, priority + nearest, -np.inf)
        chosen.append(int(np.where(appeal == appeal.max(), total, -1).argmax()))
        nearest, total = np.minimum(nearest, difference[chosen[-1]]), total + difference[chosen[-1]]
    return chosen


def _apartness(difference: np.ndarray, picks: list[int]) -> tuple[float, float]:
    """The least and the summed difference over all pairs."""
    pairs = difference[np.ix_(picks, picks)][~np.eye(len(picks), dtype=bool)]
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
