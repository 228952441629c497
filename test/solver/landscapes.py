"""Generated problems of a real size, which branching alone can't solve."""

import numpy as np

from hs_reserve_selection.hs_algorithm import Boundaries, Occurrences, Problem, Quota


def ranges(side, species, seed, radii):
    """Cells x species: a round range with holes for each, in which the amounts fall off from the middle."""
    rng = np.random.default_rng(seed)
    row, column = np.divmod(np.arange(side * side)[:, None], side)
    distance = np.hypot(row - side * rng.random(species), column - side * rng.random(species))
    nearness = 1 - distance / (side * rng.uniform(*radii, species))
    luck = rng.random(nearness.shape)
    return np.ceil(100 * np.maximum(nearness, 0) * luck) * (luck > 0.4)


def sides(side):
    cells = np.arange(side * side).reshape(side, side)
    first = np.append(cells[:-1], cells[:, :-1])
    second = np.append(cells[1:], cells[:, 1:])
    return Boundaries.from_records(first.tolist(), second.tolist(), [1] * len(first))


def minimum_set(side, species, seed, **options):
    costs = np.random.default_rng(seed).integers(50, 150, side * side)
    return Problem(
        Occurrences.from_matrix(ranges(side, species, seed, (0.2, 0.5))),
        costs=dict(enumerate(costs.tolist())),
        **{"objective": "min_set", "targets": 20, "target_unit": "percent", **options},
    )


def covering():
    return Problem(Occurrences.from_matrix(ranges(25, 1000, 1, (0.05, 0.2)) > 0), max_parcels=20)


def amounts():
    return minimum_set(20, 15, 2)


def boundary():
    return minimum_set(24, 12, 3, boundaries=sides(24), boundary_weight=40)


def allowance():
    return minimum_set(18, 6, 4, boundaries=sides(18), prefer="compact", allowance=0.15)


def shortfall():
    return minimum_set(20, 40, 5, objective="min_shortfall", budget=2500)


def shares():
    strips = [Quota(f"strip {k}", dict.fromkeys(range(k * 100, k * 100 + 100), 1), 12, 14) for k in range(4)]
    return minimum_set(20, 15, 6, quotas=strips)


def patches():
    """By construction, the best of 30 cells in 2 patches hold 30 x 8 species: those of two winding paths.

    No cell has over 8. Those on the paths have their own, and all others draw theirs from 200 more.
    """
    side, rng = 24, np.random.default_rng(7)
    is_present = np.zeros((side * side, 440), bool)
    for cell in range(side * side):
        is_present[cell, 240 + rng.choice(200, 8, replace=False)] = True
    paths = [start + np.cumsum(rng.choice([1, side], 15)) for start in (0, 6 * side + 8)]
    for number, cell in enumerate(np.concatenate(paths)):
        is_present[cell] = np.arange(440) // 8 == number
    return Problem(Occurrences.from_matrix(is_present), max_parcels=30, boundaries=sides(side), max_patches=2)
