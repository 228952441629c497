"""The connected pieces of a selection, and the rules on them."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .charges import Pairs
from .graph import components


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
    max_new: float = math.inf  # of those with no reserve
    min_size: float = 0.0  # of those with a parcel

    def allow(self, selected: np.ndarray) -> bool:
        nodes = np.append(selected, self.reserves)
        patch = patch_numbers(self.contacts, nodes)
        size = np.bincount(patch, self.area[nodes])
        old = len(np.unique(patch[len(selected) :]))
        return (
            len(size) <= self.max_patches
            and len(size) - old <= self.max_new
            and bool((size[patch[: len(selected)]] >= self.min_size).all())
        )


class Network:
    """The map as a part of a model sees it: its open parcels, then the anchors.

    An anchor is a connected piece of what is selected whatever happens: reserves and fixed parcels.
    """

    def __init__(self, rules: PatchRules, free: np.ndarray, fixed: np.ndarray) -> None:
        """free, fixed: rows of the whole model."""
        self.rules, self.parcels = rules, len(free)
        held, contacts = np.append(fixed, rules.reserves), rules.contacts
        anchor = len(free) + patch_numbers(contacts, held)
        count = int(anchor.max(initial=len(free) - 1)) + 1
        self.node = node = np.full(contacts.parcels, -1)  # of each node of the rules
        node[free], node[held] = np.arange(len(free)), anchor
        first, second = node[contacts.first], node[contacts.second]
        is_link = (first >= 0) & (second >= 0) & (first != second)
        self.links = Pairs.merged(first[is_link], second[is_link], contacts.price[is_link], count)
        self.area = np.bincount(node[node >= 0], rules.area[node >= 0], count).astype(float)
        self.is_old = np.bincount(anchor[len(fixed) :], minlength=count) > 0  # holds a reserve
        self.is_bare = self.is_old & (np.bincount(anchor[: len(fixed)], minlength=count) == 0)  # and no more

    def __len__(self) -> int:
        return len(self.area)

    @property
    def anchors(self) -> range:
        return range(self.parcels, len(self))

    @cached_property
    def neighbours(self) -> list[list[int]]:
        return self.links.neighbours.as_lists

    @cached_property
    def island(self) -> np.ndarray:
        """For each node, the lowest one that any selection could join it to."""
        return components(self.links.first, self.links.second, len(self))
