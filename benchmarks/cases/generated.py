"""Generated landscapes: larger than any public data set, or small enough for a smoke run."""

from __future__ import annotations

import math

import numpy as np

from hs_algorithm import Boundaries, Occurrences, Problem

PATCH_CELLS = 6, 30  # the least and the most that a smooth field varies over
STACK_FIELDS = 20


def round_ranges(parcels: int, species: int = 5_000, richness: int = 40, seed: int = 0) -> Occurrences:
    """A square landscape of round ranges, a few wide and most narrow, with about `richness` per parcel."""
    rng, side = np.random.default_rng(seed), int(np.ceil(np.sqrt(parcels)))
    areas = np.minimum(rng.lognormal(0, 1.8, species), 100)
    radii = np.sqrt(areas / areas.sum() * richness * parcels / np.pi / 0.7)
    ranges = []
    for (x, y), radius in zip(rng.uniform(0, side, (species, 2)), radii):
        near_x, near_y = (np.arange(max(int(c - radius), 0), min(int(c + radius) + 1, side)) for c in (x, y))
        inside = np.hypot(near_x - x, near_y[:, None] - y) <= radius + 0.75
        cells = (near_y[:, None] * side + near_x)[inside & (rng.random(inside.shape) < 0.8)]
        ranges.append(cells[cells < parcels].astype(np.int32))
    columns = np.arange(species, dtype=np.int32).repeat([len(cells) for cells in ranges])
    return Occurrences(range(parcels), range(species), np.concatenate(ranges), columns)


def fields(parcels: int, species: int, is_dense: bool, seed: int = 0) -> tuple[np.ndarray, np.ndarray]:
    """A raster of costs, and one of amounts for each species. Unless dense, a species has 2 to 30% of it."""
    rng, side = np.random.default_rng(seed), math.isqrt(parcels - 1) + 1
    frequency = np.hypot(np.fft.fftfreq(side)[:, None], np.fft.rfftfreq(side))

    def smooth() -> np.ndarray:
        width = min(rng.uniform(*PATCH_CELLS), side / 8)
        spectrum = np.fft.rfft2(rng.normal(size=(side, side))) * np.exp(-((np.pi * width * frequency) ** 2))
        field = np.fft.irfft2(spectrum, (side, side))
        return (field - field.mean()) / field.std()

    costs = np.exp(0.5 * smooth() + rng.normal(0, 0.3, (side, side)))
    costs.flat[parcels:] = np.nan
    amounts = np.empty((species, side, side), np.float32)
    for layer in amounts:
        field = smooth()
        is_range = is_dense | (field > np.quantile(field, rng.uniform(0.7, 0.98)))
        layer[:] = is_range * np.exp(field / 2) * rng.uniform(0.5, 1, field.shape)
    return costs, amounts


def sparse_stack(parcels: int, species: int, seed: int = 0) -> tuple[np.ndarray, Occurrences]:
    """Costs, and species that each have 2 to 18% of the cells. They are a few fields, shifted about."""
    rng, (costs, layers) = np.random.default_rng(seed), fields(parcels, STACK_FIELDS, True, seed)
    ranges, amounts = [], []
    for number in range(species):
        shift = rng.integers(len(costs), size=2)
        layer = np.roll(layers[number % STACK_FIELDS], shift, (0, 1)).ravel()[:parcels]
        ranges.append(np.flatnonzero(layer > np.quantile(layer, rng.uniform(0.82, 0.98))))
        amounts.append(layer[ranges[-1]])
    columns = np.arange(species).repeat([len(cells) for cells in ranges])
    entries = np.concatenate(ranges), columns, np.concatenate(amounts)
    return costs.ravel()[:parcels], Occurrences(range(parcels), range(species), *entries)


def raster_problem(costs: np.ndarray, amounts: np.ndarray, percent: float, weight: float | None) -> Problem:
    """The minimum set with a parcel for each cell that has a cost. With no weight, it has no boundaries."""
    is_parcel = ~np.isnan(costs)
    return Problem(
        Occurrences.from_matrix(amounts[:, is_parcel].T),
        objective="min_set",
        costs=dict(enumerate(costs[is_parcel].tolist())),
        targets=percent,
        target_unit="percent",
        boundaries=None if weight is None else cell_sides(is_parcel),
        boundary_weight=weight or 0.0,
    )


def cell_sides(is_parcel: np.ndarray) -> Boundaries:
    """Each side is 1 long. The parcels are numbered row by row."""
    count = int(is_parcel.sum())
    numbers = np.full(is_parcel.shape, -1)
    numbers[is_parcel] = np.arange(count)
    first = np.concatenate([numbers[:-1].ravel(), numbers[:, :-1].ravel()])
    second = np.concatenate([numbers[1:].ravel(), numbers[:, 1:].ravel()])
    is_shared = (first >= 0) & (second >= 0)
    first, second = first[is_shared], second[is_shared]
    outer = 4 - np.bincount(np.append(first, second), minlength=count)
    edges = np.flatnonzero(outer)
    lengths = np.append(np.ones(len(first)), outer[edges])
    return Boundaries(range(count), np.append(first, edges), np.append(second, edges), lengths)
