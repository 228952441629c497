"""The connected pieces of a selection, and the rules on them."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .charges import Pairs


def components(first: np.ndarray, second: np.ndarray, count: int) -> np.ndarray:
    """For each of `count` nodes, the lowest node that the links join it to."""
    root = np.arange(count)
    while len(first):
        root[np.maximum(first, second)] = np.minimum(first, second)
        while ((above := root[root]) != root).any():
            root = above
        first, second = root[first], root[second]
        apart = first != second
        first, second = first[apart], second[apart]
    return root


def patch_numbers(contacts: Pairs, selected: np.ndarray) -> np.ndarray:
    """The patch of each selected parcel, numbered from 0."""
    inside = contacts.among(selected)
    return np.unique(components(inside.first, inside.second, len(selected)), return_inverse=True)[1]


@dataclass(frozen=True, eq=False)
class PatchRules:
    """Its nodes are the parcels of the whole model, then the existing reserves: one per locked-in patch."""

    contacts: Pairs
    area: np.ndarray
    reserves: np.ndarray  # the nodes that are existing reserves
    max_patches: float = math.inf
    max_new_patches: float = math.inf  # of those with no reserve
    min_size: float = 0.0  # of those with a parcel

    def allow(self, selected: np.ndarray) -> bool:
        nodes = np.append(selected, self.reserves)
        patch = patch_numbers(self.contacts, nodes)
        size = np.bincount(patch, self.area[nodes])
        old = len(np.unique(patch[len(selected) :]))
        return (
            len(size) <= self.max_patches
            and len(size) - old <= self.max_new_patches
            and bool((size[patch[: len(selected)]] >= self.min_size).all())
        )
