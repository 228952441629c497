"""Tiny zoning problems with every option, and their answers by trying every zoning."""

import itertools
import math
import operator
import random
from types import SimpleNamespace

import pytest

from hs_reserve_selection.hs_algorithm import (
    Boundaries,
    InputError,
    Occurrences,
    Phylogeny,
    Problem,
    Quota,
    Zone,
    evaluate,
    solve,
)

CLOSE = 1e-7
CONFIDENCE = 0.6
SIGNS = {
    "max_cover": -1,
    "min_set": 1,
    "min_shortfall": 1,
    "min_largest_shortfall": 1,
}  # so that less is better


def random_case(seed):
    """Plain lists, from which `keywords` makes the problem and `measure` counts a zoning."""
    rng = random.Random(seed)

    def maybe(chance, value, otherwise=None):
        return value if rng.random() < chance else otherwise

    def some(items, chance):
        return [item for item in items if rng.random() < chance]

    zones = range(rng.choice([2, 3, 3, 4, 5]))
    parcels = range(rng.randint(2, {2: 8, 3: 6, 4: 5, 5: 4}[len(zones)]))
    species = range(rng.randint(1, 4))
    scale = rng.choice([1, 1, 0.1, 1e6, math.pi])
    case = SimpleNamespace(zones=zones, parcels=parcels, species=species)
    case.amount = [[rng.choice([0, 0, 1, 2, 3.5]) for _ in species] for _ in parcels]
    for kind in species:
        case.amount[rng.choice(parcels)][kind] = rng.randint(1, 4)
    case.cost = [scale * rng.randint(0, 9) for _ in parcels]
    case.factor = [maybe(0.6, rng.choice([0.5, 1, 2]) if zone else 0) for zone in zones]
    case.zone_cost = [
        [scale * rng.randint(0, 6) if factor is None else factor * cost for cost in case.cost]
        for factor in case.factor
    ]
    case.form = [rng.choice(["number", "species", "parcel"]) for _ in zones]
    case.part = []
    for zone, form in enumerate(case.form):
        levels = [0, 0, 0, 0.25] if zone == 0 else [1, 1, 0.5] if zone == zones[-1] else [0, 0.25, 0.5, 1]
        number, by_species = rng.choice(levels), [rng.choice(levels) for _ in species]
        draw = {"number": lambda _: number, "species": by_species.__getitem__}  # noqa: B023
        case.part.append(
            [[draw[form](s) if form in draw else rng.choice(levels) for s in species] for _ in parcels]
        )
    targets = [("percent", 20), ("percent", 50), ("amount", 1), ("amount", 1.5), ("parcels", 1)]
    case.target = [rng.choice(targets) for _ in species]
    case.zone_target = [{kind: rng.choice(targets) for kind in some(species, 0.05)} for _ in zones]
    case.weight = [rng.choice([1, 1, 2, 0.5]) for _ in species]
    case.locked = {parcel: rng.choice(zones) for parcel in some(parcels, 0.1)}
    case.barred = {parcel: rng.choice(zones) for parcel in some(parcels, 0.2) if parcel not in case.locked}
    rest = [parcel for parcel in parcels if parcel not in case.locked and parcel not in case.barred]
    case.locked_in = some(rest, 0.05)
    case.locked_out = [parcel for parcel in some(rest, 0.05) if parcel not in case.locked_in]
    case.sides = [(*pair, rng.randint(1, 3)) for pair in some(itertools.combinations(parcels, 2), 0.5)]
    case.sides += [(parcel, parcel, rng.randint(1, 2)) for parcel in [0, *some(parcels[1:], 0.4)]]
    case.multiplier = {
        pair: rng.choice([0, 0.5, 2, 4, 7]) for pair in some(itertools.combinations(zones, 2), 0.5)
    }
    for zone in some(zones, 0.15):
        case.multiplier[zone, zone] = min(multiplier(case, zone, z) for z in zones if z != zone) / 2
    case.edge_factor = rng.choice([0, 0.5, 1])
    case.objective = rng.choice(["min_set", *SIGNS])
    case.boundary_weight = maybe(
        0.6, rng.choice([0.05, 0.3, 1]) * (scale if case.objective == "min_set" else 0.2), 0
    )
    case.max_parcels = case.budget = None
    if case.objective != "min_set":
        case.max_parcels = maybe(0.5, rng.randint(1, len(parcels)))
        case.budget = maybe(0.3 if case.max_parcels else 1, scale * (rng.randint(2, 20) + 0.01))
    case.quotas = []
    for _ in some(range(2), 0.2):
        factors = maybe(0.7, {zone: rng.choice([1, 1, 0.5]) for zone in rng.sample(zones, rng.randint(1, 2))})
        amounts = {parcel: rng.choice([1, 1, 2, 3, -1]) for parcel in some(parcels, 0.8)}
        least = rng.randint(0, 3)
        case.quotas.append(
            (amounts, *rng.choice([(least, None), (None, least + 1), (least, least + 1)]), factors)
        )
    case.previous = [rng.choice(zones) for _ in parcels]
    case.benefit = [rng.randint(-2, 6) for _ in parcels]
    case.prefer = maybe(0.4, rng.choice(["compact", "previous", "benefit"]))
    case.allowance = rng.choice([0, 0.1, 0.5]) if case.prefer else 0
    case.alternatives = 0 if case.prefer else maybe(0.3, 3, 0)
    case.kind = rng.choice(["plain", "plain", "futures", "expected", "confidence", "tree"])
    _make_uncertain(case)
    return case


def _make_uncertain(case):
    """With futures, columns 0 and 1 are one species in two futures, and so are 2 and 3."""
    aims = {"expected": ["max_cover"], "tree": ["max_cover"], "confidence": ["max_cover", "min_set"]}
    if case.objective not in aims.get(case.kind, SIGNS) or (case.kind == "futures" and len(case.species) % 2):
        case.kind = "plain"
    if case.kind == "futures":
        case.form = ["species" if form == "parcel" else form for form in case.form]
        case.part = [[[part[0][s - s % 2] for s in case.species]] * len(part) for part in case.part]
        case.target = [case.target[s - s % 2] for s in case.species]
        case.weight = [case.weight[s - s % 2] for s in case.species]
        case.zone_target = [
            {s: own[s - s % 2] for s in case.species if s - s % 2 in own} for own in case.zone_target
        ]
    elif case.kind == "tree":
        case.target = [("parcels", 1) for _ in case.species]
    elif case.kind != "plain":
        case.amount = [[amount / 4 for amount in row] for row in case.amount]


def multiplier(case, one, other):
    return case.multiplier.get((min(one, other), max(one, other)), 1 if one != other else 0)


def name(zone):
    return f"zone {zone}"


def keywords(case):
    step = 2 if case.kind == "futures" else 1

    def by_species(values):
        return {kind: value for kind, value in dict(values).items() if kind % step == 0}

    def contribution(zone):
        part = case.part[zone]
        if case.form[zone] == "parcel":
            held = [[part[p][s] * case.amount[p][s] for s in case.species] for p in case.parcels]
            return Occurrences.from_matrix(held)
        return part[0][0] if case.form[zone] == "number" else by_species(enumerate(part[0]))

    zones = [
        Zone(
            name(zone),
            dict(enumerate(case.zone_cost[zone])) if case.factor[zone] is None else case.factor[zone],
            contribution(zone),
            by_species((kind, target) for kind, (_, target) in case.zone_target[zone].items()),
            by_species((kind, unit) for kind, (unit, _) in case.zone_target[zone].items()),
            locked_in=[parcel for parcel, own in case.locked.items() if own == zone],
            locked_out=[parcel for parcel, own in case.barred.items() if own == zone],
        )
        for zone in case.zones
    ]
    same = "objective max_parcels budget locked_in locked_out boundary_weight edge_factor prefer allowance"
    cells = [(p, s - s % 2, case.amount[p][s], f"future {s % 2}") for p in case.parcels for s in case.species]
    weights = {"weights": by_species(enumerate(case.weight))}
    targets = {
        "targets": by_species((kind, target) for kind, (_, target) in enumerate(case.target)),
        "target_unit": by_species((kind, unit) for kind, (unit, _) in enumerate(case.target)),
    }
    tips = [f"{kind}:{case.weight[kind]}" for kind in case.species]
    clade = f"({','.join(tips[:2])}):3"
    by_kind = {
        "plain": {**weights, **targets},
        "futures": {**weights, **targets, "occurrences": Occurrences.from_records(*zip(*cells))},
        "expected": {**weights, "probabilities": True},
        "confidence": {**weights, "probabilities": True, "confidence": CONFIDENCE},
        "tree": {"phylogeny": Phylogeny.from_newick(f"({','.join([clade, *tips[2:]])});")},
    }
    return {
        **{key: getattr(case, key) for key in same.split()},
        "occurrences": Occurrences.from_matrix(case.amount),
        "costs": dict(enumerate(case.cost)),
        "boundaries": Boundaries.from_records(*zip(*case.sides)),
        "zones": zones,
        "zone_boundaries": {(name(b), name(a)): value for (a, b), value in case.multiplier.items()},
        "quotas": [
            Quota("quota", amounts, least, most, factors and {name(z): f for z, f in factors.items()})
            for amounts, least, most, factors in case.quotas
        ],
        "previous": dict(enumerate(map(name, case.previous))),
        "benefits": dict(enumerate(case.benefit)),
        **by_kind[case.kind],
    }


def protects(case, zone):
    return zone > 0 and any(
        case.part[zone][p][s] * case.amount[p][s] for p in case.parcels for s in case.species
    )


def allowed_zones(case, parcel):
    if parcel in case.locked or parcel in case.locked_in:
        return [case.locked.get(parcel, case.zones[-1])]
    is_out = parcel in case.locked_out
    return [z for z in case.zones if z != case.barred.get(parcel) and not (is_out and protects(case, z))]


def lacking(case, kind, unit, target, parts):
    amounts = [row[kind] > 0 if unit == "parcels" else row[kind] for row in case.amount]
    need = target / 100 * sum(amounts) if unit == "percent" else target
    short = 1 - sum(amount * part for amount, part in zip(amounts, parts)) / need
    return short if short > CLOSE else 0


def measure(case, zoning):
    protected = [parcel for parcel, zone in enumerate(zoning) if protects(case, zone)]
    lacks = [
        lacking(case, kind, *case.target[kind], [case.part[z][p][kind] for p, z in enumerate(zoning)])
        for kind in case.species
    ]
    earned = [weight * (not lack) for weight, lack in zip(case.weight, lacks)]
    if case.kind == "futures":
        earned = list(map(min, earned[::2], earned[1::2]))
    elif case.kind == "tree":
        clade = [
            max(case.part[z][p][s] * bool(case.amount[p][s]) for s in case.species[:2])
            for p, z in enumerate(zoning)
        ]
        earned.append(3 * (sum(clade) >= 1))
    elif case.kind != "plain":
        absent = [
            math.prod(1 - case.amount[p][s] * case.part[z][p][s] for p, z in enumerate(zoning))
            for s in case.species
        ]
        lacks = absent if case.kind == "expected" else [1 - chance < CONFIDENCE for chance in absent]
        earned = [weight * (1 - lack) for weight, lack in zip(case.weight, lacks)]
    cost = sum(case.zone_cost[zone][parcel] for parcel, zone in enumerate(zoning))
    boundary = sum(
        length * (multiplier(case, zoning[a], zoning[b]) if a != b else case.edge_factor * (a in protected))
        for a, b, length in case.sides
    )
    best_parts = [
        [max(case.part[z][p][s] for z in allowed_zones(case, p)) for p in case.parcels] for s in case.species
    ]
    within_reach = [1 - lacking(case, s, *case.target[s], best_parts[s]) for s in case.species]
    aims = {
        "min_largest_shortfall": max([0] + [1 - (1 - a) / b for a, b in zip(lacks, within_reach) if b]),
        "min_set": cost,
        "max_cover": -sum(earned),
        "min_shortfall": sum(map(operator.mul, case.weight, lacks)) / (2 if case.kind == "futures" else 1),
    }
    rules = [
        case.objective != "min_set" or not any(lacks),
        case.budget is None or cost <= case.budget,
        case.max_parcels is None or len(protected) <= case.max_parcels,
    ]
    for zone, targets in enumerate(case.zone_target):
        rules += [not lacking(case, s, *targets[s], [own == zone for own in zoning]) for s in targets]
    for amounts, least, most, factors in case.quotas:
        used = sum(a * (factors.get(zoning[p], 0) if factors else p in protected) for p, a in amounts.items())
        rules += [least is None or used >= least, most is None or used <= most]
    return SimpleNamespace(
        zoning=zoning,
        is_allowed=all(rules),
        loss=aims[case.objective] + case.boundary_weight * boundary,
        cost=cost,
        protected=protected,
        compact=boundary,
        previous=sum(now != before for now, before in zip(zoning, case.previous)),
        benefit=-sum(case.benefit[parcel] for parcel in protected),
    )


def check(case):
    """Raises AssertionError on a false claim. Returns "none", "proven", "best" or "missed"."""
    zonings = itertools.product(*(allowed_zones(case, parcel) for parcel in case.parcels))
    plans = {zoning: plan for zoning in zonings if (plan := measure(case, zoning)).is_allowed}
    try:
        problem = Problem(**keywords(case))
    except InputError:
        assert not plans
        return "none"
    try:
        result = solve(problem, time_limit=None, alternatives=case.alternatives, tolerance=0.25)
    except InputError as error:
        is_proven = "No selection can keep every rule" in str(error)
        assert not (is_proven and plans)
        return "none" if is_proven else "missed"

    def recounted(selection):
        plan = plans[tuple(int(selection.zones[parcel][-1]) for parcel in case.parcels)]
        assert (sign * selection.value, selection.cost) == pytest.approx((plan.loss, plan.cost), abs=CLOSE)
        assert (selection.boundary, selection.changes) == (pytest.approx(plan.compact), plan.previous)
        assert list(selection.parcels) == plan.protected
        assert evaluate(problem, selection.zones) == selection
        return plan

    sign, least = SIGNS[case.objective], min(plan.loss for plan in plans.values())
    noise = CLOSE * (1 + abs(least))
    best, reference = recounted(result.best), recounted(result.reference or result.best)
    assert sign * result.bound <= least + noise
    is_best = reference.loss <= least + noise
    if case.prefer:
        is_best &= _check_preference(case, result, plans.values(), best, reference)
    _check_alternatives(result, plans.values(), [best, *map(recounted, result.alternatives)])
    assert is_best or not result.proven_optimal
    return "proven" if result.proven_optimal else "best" if is_best else "missed"


def _check_preference(case, result, plans, best, reference):
    """Whether the best is the most preferred within the allowance."""
    cheapest = [min(allowed_zones(case, p), key=lambda z: case.zone_cost[z][p]) for p in case.parcels]
    origins = [reference.loss]
    if case.prefer == "previous":  # under a limit, which of the two counts depends on the room that is left
        worse = max(reference.loss, measure(case, case.previous).loss)
        origins = [worse] if case.objective == "min_set" else [reference.loss, worse]
    ceilings = [o + case.allowance * abs(o - measure(case, cheapest).loss) for o in origins]
    noise = 1e-10 * (1 + abs(reference.loss))
    assert best.loss <= max(ceilings) + 100 * noise
    within = [plan for plan in plans if plan.loss <= min(ceilings) + noise]
    if case.prefer == "compact" and case.objective != "min_set":
        locked = sum(
            len(zones := allowed_zones(case, p)) == 1 and protects(case, zones[0]) for p in case.parcels
        )
        part = 1 if case.max_parcels else 0.99 * (1 - case.allowance)
        within = [
            p for p in within if len(p.protected) - locked >= part * (len(reference.protected) - locked)
        ]
        assert best in within
    least = min(getattr(plan, case.prefer) for plan in within)
    assert result.preferred_bound * (-1 if case.prefer == "benefit" else 1) <= least + CLOSE
    return getattr(best, case.prefer) <= least + CLOSE + 0.005 * reference.compact * (
        case.prefer == "compact"
    )


def _check_alternatives(result, plans, found):
    def differ(one, other):
        return sum(a != b for a, b in zip(one.zoning, other.zoning)) >= 2

    ceiling = found[0].loss + 0.25 * abs(found[0].loss)
    assert all(differ(*pair) for pair in itertools.combinations(found, 2))
    assert all(plan.loss <= ceiling + CLOSE * (1 + abs(ceiling)) for plan in found)
    if result.no_more_alternatives:
        near = [plan for plan in plans if plan.loss < ceiling - CLOSE * (1 + abs(ceiling))]
        assert not any(all(differ(plan, other) for other in found) for plan in near)
