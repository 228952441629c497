"""What each parcel of a selection is there for: what would be worse if it alone went.

The selection need not keep the rules. One that it breaks counts only if it would be broken further.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .charges import Charges
from .graph import depth_first
from .limits import ROUNDING
from .model import FULL, Model
from .patches import PatchRules, patch_numbers
from .sparse import mask


class Uses(NamedTuple):
    """Each is true or false for every selected parcel."""

    credit: np.ndarray  # a goal would earn less, or a required one be lost
    limit: np.ndarray
    patches: np.ndarray
    charge: np.ndarray  # the charges would rise, as when it closes a gap
    preference: np.ndarray

    @property
    def is_spare(self) -> np.ndarray:
        return ~np.any(self, axis=0)


def uses(model: Model, selected: np.ndarray) -> Uses:
    """For a whole model. The selection may include the nodes that its patch rules call reserves."""
    is_in = mask(selected, len(model))
    never = np.zeros(len(selected), bool)

    own = model.shares.take(selected)
    held = own.column_sums()
    earns_less = (held[own.columns] - own.entries() < FULL) & (model.credit(held) > 0)[own.columns]

    limits, usage = model.limits, model.limits.usage.take(selected)
    used = limits.used(selected)
    left = used[usage.columns] - usage.entries()
    is_broken = left < np.minimum(limits.lower, used)[usage.columns]
    is_broken |= left > np.maximum(limits.upper, used)[usage.columns]

    def lowers(charges: Charges) -> np.ndarray:
        return (charges.marginal(is_in) < -ROUNDING * charges.sizes)[selected]

    return Uses(
        own.reduce_rows(earns_less, np.logical_or),
        usage.reduce_rows(is_broken, np.logical_or),
        never if model.patches is None else holds_patches_together(model.patches, selected),
        lowers(model.charges),
        never if model.preference is None else lowers(model.preference.charges),
    )


def holds_patches_together(rules: PatchRules, selected: np.ndarray) -> np.ndarray:
    """True for each parcel whose loss makes too many patches, or one more that is too small."""
    nodes = np.append(selected, np.setdiff1d(rules.reserves, selected))
    is_reserve = np.isin(nodes, rules.reserves)
    own = np.column_stack([is_reserve, ~is_reserve, rules.area[nodes]])
    contacts = rules.contacts.among(nodes)
    patch = patch_numbers(contacts, np.arange(len(nodes)))
    whole = np.column_stack([np.bincount(patch, column) for column in own.T])
    order, branches = depth_first(contacts.neighbours.as_lists, range(len(nodes)), [True] * len(nodes))
    joint, start, stop = np.array(branches, np.intp).reshape(-1, 3).T
    running = np.vstack([np.zeros(3), own[order].cumsum(axis=0)])
    cut_off = running[stop] - running[start]

    def counts(pieces: np.ndarray) -> np.ndarray:
        """From (reserves, parcels, area) to whether each is (a patch, a new one, too small)."""
        reserves, parcels, area = pieces.T
        is_small = (parcels > 0) & (area < rules.min_size)
        return 1 * np.column_stack([reserves + parcels > 0, (parcels > 0) & (reserves == 0), is_small])

    # Without a node, its patch falls into the branches that are cut off, and the rest.
    now = counts(whole).sum(axis=0)
    after = now - counts(whole[patch])
    rest = whole[patch] - own
    np.add.at(after, joint, counts(cut_off))
    np.subtract.at(rest, joint, cut_off)
    most = np.maximum(now, [rules.max_patches, rules.max_new, 0])
    return (after + counts(rest) > most).any(axis=1)[: len(selected)]
