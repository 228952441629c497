"""How each kind of case is built. Every function takes the data, a data set's name and the case's options."""

from __future__ import annotations

from typing import Any

import numpy as np

from hs_algorithm import Occurrences, Phylogeny, Problem, Quota, Zone

from . import generated
from .data import BASELINE, Data, overlay_boundaries, overlay_keywords

PART_OF_PARCELS, PART_OF_SPECIES = 0.7, 0.8
PLAN_PERCENT, RASTER_PERCENT, LANDSCAPE_SPECIES = 30, 17, 50
BUDGET_GAP = 0.002  # how near the cheapest a plan must be, for its cost to stand for "the money"


def by_presence(data: Data, name: str, part: int | None = None, **options: Any) -> Problem:
    occurrences = data.occurrences(name) if part is None else _random_part(data.occurrences(name), part)
    parcels = occurrences.parcels
    rng = np.random.default_rng(1)  # the data sets have no costs or reserves, so these are generated
    if options.pop("costs", False) or "budget" in options:
        options["costs"] = dict(zip(parcels, np.ceil(rng.lognormal(np.log(100), 0.6, len(parcels)))))
    if options.pop("weights", False):
        ranges = np.maximum(occurrences.matrix.with_values(None).column_sums(), 1)
        options["weights"] = dict(zip(occurrences.species, np.ceil(10 / np.sqrt(ranges))))
    if options.pop("locks", False):
        shuffled = [parcels[index] for index in rng.permutation(len(parcels))]
        options.update(locked_in=shuffled[:3], locked_out=shuffled[3 : len(parcels) // 5])
    if "percent" in options:
        options.update(targets=options.pop("percent"), target_unit="percent")
    return Problem(occurrences, lower_targets="objective" in options, **options)


def most_compact(data: Data, name: str, max_parcels: int, allowance: float) -> Problem:
    """Of the Oregon birds, whose hexagons are those under the tree ranges."""
    occurrences = data.occurrences(name)
    sides = overlay_boundaries(data.arrays("ranges-oregon-trees"), type(occurrences.parcels[0]))
    return Problem(
        occurrences, max_parcels=max_parcels, boundaries=sides, prefer="compact", allowance=allowance
    )


def marxan(data: Data, name: str, weight: float = 0.0, allowance: float | None = None) -> Problem:
    """With the project's own costs, locks and targets. Every species weighs 1."""
    keywords: dict[str, Any] = {**data.marxan(name), "boundary_weight": weight, "weights": None}
    if allowance is not None:
        keywords.update(prefer="compact", allowance=allowance)
    elif not weight:
        keywords["boundaries"] = None
    return Problem(**keywords)


def raster(data: Data, name: str, weight: float, split: int = 1) -> Problem:
    """A split cell's cost, amounts and sides are shared among its parts, so the landscape is the same."""
    arrays = data.arrays(name)
    costs, amounts = (
        arrays[key].astype(float).repeat(split, -1).repeat(split, -2) / split**2
        for key in ("costs", "amounts")
    )
    return generated.raster_problem(costs, amounts, RASTER_PERCENT, weight / split)


def landscape(data: Data, name: str, parcels: int, weight: float | None = None) -> Problem:
    costs, amounts = generated.fields(data.size(parcels), LANDSCAPE_SPECIES, name == "generated-dense")
    return generated.raster_problem(costs, amounts, PLAN_PERCENT, weight)


def compact_landscape(data: Data, name: str, parcels: int, species: int, allowance: float) -> Problem:
    problem = generated.raster_problem(
        *generated.fields(data.size(parcels), species, False), PLAN_PERCENT, 0.0
    )
    return problem.replace(prefer="compact", allowance=allowance)


def zoned_landscape(data: Data, name: str, parcels: int, species: int, zones: int) -> Problem:
    """Each species has a target overall and one in the strict zone, which wants a buffer."""
    problem = generated.raster_problem(
        *generated.fields(data.size(parcels), species, False), PLAN_PERCENT, 0.5
    )
    buffers = [
        Zone(f"buffer {level}", 0.8 * level / (zones - 1), level / (zones - 1))
        for level in range(1, zones - 1)
    ]
    every = [Zone("open", 0, 0), *buffers, Zone("strict", 1, 1, targets=RASTER_PERCENT)]
    return problem.replace(zones=every, zone_boundaries={("open", "strict"): 4})


def stack(data: Data, name: str, parcels: int, species: int) -> Problem:
    costs, occurrences = generated.sparse_stack(data.size(parcels), species)
    return Problem(occurrences, objective="min_set", costs=costs, targets=PLAN_PERCENT, target_unit="percent")


def round_ranges(data: Data, name: str, parcels: int, species: int, max_parcels: int) -> Problem:
    return Problem(generated.round_ranges(data.size(parcels), data.size(species)), max_parcels=max_parcels)


def zoned(data: Data, name: str, weight: float) -> Problem:
    keywords: dict[str, Any] = {**data.marxan(name), "boundary_weight": weight, "weights": None}
    return Problem(**keywords)


def futures(data: Data, name: str, of: str) -> Problem:
    """of: whose range the targets are a part of: "each future", or "today"."""
    arrays = data.arrays(name)
    bands, cells = np.nonzero(arrays["amounts"])
    return Problem(
        Occurrences.from_records(cells, arrays["species"][bands], futures=arrays["futures"][bands]),
        objective="min_set",
        costs=dict(enumerate(arrays["costs"].tolist())),
        locked_in=np.flatnonzero(arrays["locked_in"]).tolist(),
        targets=PLAN_PERCENT,
        target_unit="percent",
        baseline=BASELINE if of == "today" else None,
    )


def chances(data: Data, name: str, **options: Any) -> Problem:
    if "confidence" in options:
        options.update(objective="min_set", lower_targets=True)
    return Problem(Occurrences.from_matrix(data.arrays(name)["amounts"].T), probabilities=True, **options)


def diversity(data: Data, name: str, max_parcels: int) -> Problem:
    tree = Phylogeny.from_newick(data.newick(name))
    return Problem(data.occurrences(name), max_parcels=max_parcels, phylogeny=tree)


def overlay(data: Data, name: str, percent: float = PLAN_PERCENT, equal_costs: bool = False) -> Problem:
    return Problem(**overlay_keywords(data.arrays(name), not equal_costs), targets=percent)


def shortfall(data: Data, name: str, money: float) -> Problem:
    """money: the share, of what meeting every target adds to the locked-in parcels, that may be spent."""
    problem = marxan(data, name) if name.startswith("marxan") else overlay(data, name)
    bought = data.published_plan(name, problem, BUDGET_GAP) & ~problem.is_locked_in
    budget = money * float(problem.cost[bought].sum())
    return problem.replace(objective="min_shortfall", budget=budget, locked_in_counts=False)


def worst_off(data: Data, name: str, money: float) -> Problem:
    return shortfall(data, name, money).replace(objective="min_largest_shortfall")


def refusal(data: Data, name: str, refusals: int, allowance: float) -> Problem:
    """The owners are drawn from the plan's purchases, passing over any without which a target is lost."""
    problem = overlay(data, name)
    plan, is_out = data.published_plan(name, problem, 0), problem.is_locked_out.copy()
    wanted = is_out.sum() + refusals
    for parcel in np.random.default_rng(0).permutation(np.flatnonzero(plan & ~problem.is_locked_in)):
        is_out[parcel] = is_out.sum() < wanted
        is_out[parcel] &= problem.covered(problem.held(~is_out)).sum() == problem.species_total
    return problem.replace(
        locked_out=problem.labels(is_out),
        previous=problem.labels(plan),
        prefer="previous",
        allowance=allowance,
    )


def regional_shares(data: Data, name: str, share: float) -> Problem:
    """The quarters meet at the median of the parcels' centres, and each must have this share of its area."""
    arrays = data.arrays(name)
    quarters = (arrays["centres"] > np.median(arrays["centres"], axis=0)) @ [1, 2]
    quotas = []
    for number, quarter in enumerate(["south-west", "south-east", "north-west", "north-east"]):
        parcels, areas = (arrays[key][quarters == number] for key in ("parcels", "areas"))
        shares = dict(zip(parcels.tolist(), (areas / areas.sum()).tolist()))
        quotas.append(Quota(quarter, shares, at_least=share))
    return overlay(data, name).replace(quotas=quotas)


def _random_part(whole: Occurrences, seed: int) -> Occurrences:
    rng, matrix = np.random.default_rng(seed), whole.matrix
    parcels, species = (
        np.sort(rng.choice(count, round(share * count), replace=False))
        for count, share in ((len(whole.parcels), PART_OF_PARCELS), (len(whole.species), PART_OF_SPECIES))
    )
    table = np.zeros((len(whole.parcels), len(whole.species)), bool)
    table[np.arange(len(table)).repeat(np.diff(matrix.starts)), matrix.columns] = True
    return Occurrences.from_matrix(table[np.ix_(parcels, species)])
