"""What each parcel of a selection is there for: what would be worse if it alone went.

The selection need not keep the rules. One that it breaks counts only if it would be broken further.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .charges import Charges
from .limits import ROUNDING
from .model import FULL, Model
from .patches import PatchRules
from .sparse import Sparse


class Uses(NamedTuple):
    """Each is true or false for every selected parcel."""

    credit: np.ndarray  # a species would earn less, or a required one be lost
    limit: np.ndarray
    patches: np.ndarray
    charge: np.ndarray  # the charges would rise, as when it closes a gap
    preference: np.ndarray

    @property
    def is_spare(self) -> np.ndarray:
        return ~np.any(self, axis=0)


def uses(model: Model, selected: np.ndarray) -> Uses:
    """For a whole model. The selection may include the nodes that its patch rules call reserves."""
    is_in, never = np.zeros(len(model), bool), np.zeros(len(selected), bool)
    is_in[selected] = True

    own = model.shares.take(selected)
    held = own.column_sums()[own.columns]
    earns_less = (held - own.entries() < FULL) & (model.linear | (held >= FULL))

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
    order, parent, root, is_cut_off = _depth_first(rules.contacts.among(nodes).neighbours)
    below = own.copy()
    for node in reversed(order):
        if parent[node] != node:
            below[parent[node]] += below[node]

    def tally(pieces: np.ndarray) -> np.ndarray:
        """From (reserves, parcels, area) to whether each is (a patch, a new one, too small)."""
        reserves, parcels, area = pieces.T
        is_small = (parcels > 0) & (area < rules.min_size)
        return np.column_stack([reserves + parcels > 0, (parcels > 0) & (reserves == 0), is_small]).astype(
            int
        )

    # Without a node, its patch falls into the branches that are cut off, and the rest.
    now = tally(below[root == np.arange(len(nodes))]).sum(axis=0)
    after, rest = now - tally(below[root]), below[root] - own
    np.add.at(after, parent[is_cut_off], tally(below[is_cut_off]))
    np.subtract.at(rest, parent[is_cut_off], below[is_cut_off])
    most = np.maximum(now, [rules.max_patches, rules.max_new_patches, 0])
    return (after + tally(rest) > most).any(axis=1)[: len(selected)]


def _depth_first(links: Sparse) -> tuple[list[int], np.ndarray, np.ndarray, np.ndarray]:
    """Hopcroft and Tarjan's search: the order of visit, then each node's parent and root, and whether
    its branch hangs by its parent alone.
    """
    starts, ends, count = links.starts.tolist(), links.columns.tolist(), len(links)
    order: list[int] = []
    parent, root, rank = list(range(count)), list(range(count)), [-1] * count
    stack = [(node, node) for node in range(count)]
    while stack:
        node, above = stack.pop()
        if rank[node] < 0:
            rank[node], parent[node], root[node] = len(order), above, root[above]
            order.append(node)
            stack.extend((other, node) for other in ends[starts[node] : starts[node + 1]] if rank[other] < 0)
    reach = list(rank)  # the earliest node that each branch touches
    for node in reversed(order):
        reach[node] = min([reach[node], *(rank[other] for other in ends[starts[node] : starts[node + 1]])])
        reach[parent[node]] = min(reach[parent[node]], reach[node])
    is_cut_off = [parent[node] != node and reach[node] >= rank[parent[node]] for node in range(count)]
    return order, np.array(parent, np.intp), np.array(root, np.intp), np.array(is_cut_off, bool)
