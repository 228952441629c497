"""The curves over limits and over compactness, and the stages of an order, against all selections."""

import itertools
import os
from fractions import Fraction

import numpy as np
import pytest

from hs_reserve_selection.hs_algorithm import Boundaries, InputError, Occurrences, Problem, Quota
from hs_reserve_selection.hs_algorithm.solver.analysis.compactness import compactness_curve
from hs_reserve_selection.hs_algorithm.solver.analysis.comparison import Comparison
from hs_reserve_selection.hs_algorithm.solver.analysis.curve import Unmet, coverage_curve, least_limit
from hs_reserve_selection.hs_algorithm.solver.analysis.stages import rivals_of, schedule
from hs_reserve_selection.hs_algorithm.solver.clock import Clock
from hs_reserve_selection.hs_algorithm.solver.run import Run

SEEDS = range(int(os.environ.get("BRUTE_FORCE_SEEDS", 6)))
MIXES = [
    ("shortfall",),
    ("weight",),
    ("quotas",),
    ("patches",),
    ("shortfall", "compact"),
    ("previous", "quotas"),
]


def one_species_each(costs, **options):
    return Problem(Occurrences.from_records(list(costs), list(costs)), costs=costs, **options)


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("extras", MIXES, ids="+".join)
@pytest.mark.parametrize("time_limit", [None, 0])
def test_each_step_is_bounded_or_unmet_under_any_rules(random_case, extras, seed, time_limit):
    case = random_case(f"curve{extras}{seed}", by_count=True, extras=extras)
    by, key = ("budget", "budget") if "costs" in case.options and seed % 2 else ("parcels", "max_parcels")
    limits = [least_limit(case.problem, by) + step for step in range(4)]
    allowed = [case.selections(**{key: limit}) for limit in limits]

    try:
        curve = coverage_curve(case.problem, limits, by, time_limit=time_limit)
    except InputError:
        assert not allowed[-1] or time_limit == 0
        return

    for selections, step in zip(allowed, curve):
        if isinstance(step, Unmet):
            assert step.is_proven or time_limit == 0
            assert not (step.is_proven and selections)
            continue
        optimum, reference = max(map(case.value, selections)), (step.reference or step.best).parcels
        assert set(step.best.parcels) in selections
        assert case.stated(step.bound) >= optimum - 1e-8
        assert step.proven_optimal or time_limit == 0
        assert not step.proven_optimal or case.value(reference) >= optimum - 1e-8
    assert len(curve) == len(limits)


@pytest.mark.parametrize("seed", range(3))
def test_the_curve_ends_no_lower_than_one_search_at_its_limit(seed):
    occurrences = Occurrences.from_matrix(np.random.default_rng(seed).random((150, 300)) < 0.04)
    problem = Problem(occurrences, max_parcels=9)

    *_, last = coverage_curve(problem, [3, 9], effort=0.01, seed=seed, time_limit=None)

    run = Run(problem, seed, Clock())
    run.find_best(effort=0.01)
    assert last.best.score >= run.result().best.score


def test_a_step_too_small_for_a_quota_is_unmet_and_the_curve_goes_on():
    problem = one_species_each({"a": 1, "b": 1, "c": 1}, quotas=[Quota("east", {"b": 1, "c": 1}, at_least=2)])
    first, second, third = coverage_curve(problem, [1, 2, 3])
    assert first.is_proven
    assert "east" in first.reason
    assert (second.best.parcels, third.best.score) == (("b", "c"), 3)


def loss_and_boundary(case, parcels):
    return -case.value(parcels), case.boundary(parcels)


@pytest.mark.parametrize("seed", range(2 * len(SEEDS)))
@pytest.mark.parametrize("extras", [(), ("shortfall",), ("quotas",), ("patches",), ("worst",)], ids="+".join)
@pytest.mark.parametrize("time_limit", [None, 0])
def test_each_point_is_the_most_compact_for_its_allowance(random_case, extras, seed, time_limit):
    case = random_case(f"compact{extras}{seed}", extras=("compact", *extras))
    plans = [loss_and_boundary(case, each) for each in case.selections()]
    try:
        points, [first, *_] = compactness_curve(case.problem, time_limit=time_limit)
    except InputError:
        assert not plans or time_limit == 0
        return

    reference, found = (
        first.best.parcels,
        [loss_and_boundary(case, each.selection.parcels) for each in points],
    )
    tie = case.tie(reference)
    assert time_limit == 0 or found[0][0] == pytest.approx(min(plans)[0], abs=1e-9)
    assert all(a.allowance < b.allowance for a, b in zip(points, points[1:]))
    assert all(a[1] - b[1] > tie for a, b in zip(found, found[1:]))
    for point, (loss, boundary) in zip(points, found):
        case.options["allowance"] = min(point.allowance, 1e99)
        allowed = case.within_allowance(reference)
        if case.min_set:
            weight = Fraction(point.weight)
            best = min(a + weight * b for a, b in plans)
            assert time_limit == 0 or loss + weight * boundary == pytest.approx(best, 1e-8, 1e-8)
            allowed = [each for each in case.selections() if -case.value(each) <= loss]
        least = min(map(case.boundary, allowed))
        assert set(point.selection.parcels) in allowed
        assert point.least_boundary <= least + 1e-9
        assert not point.is_proven or boundary <= least + tie + 1e-9
        assert point.is_proven or case.min_set or time_limit == 0


def rival_sites(offers):
    """One species, which any one parcel covers. offers: {parcel: (cost, outer edge)}"""
    edges = Boundaries.from_records(list(offers), list(offers), [edge for _, edge in offers.values()])
    costs = {parcel: cost for parcel, (cost, _) in offers.items()}
    occurrences = Occurrences.from_records(list(offers), ["owl"] * len(offers))
    return Problem(occurrences, costs=costs, boundaries=edges, objective="min_set")


@pytest.mark.parametrize("money", [1e-3, 1, 1e7])
def test_the_curve_finds_every_corner_in_range_whatever_the_units(money):
    offers = {"tie": (100, 60), "a": (100, 50), "b": (101, 40), "c": (105, 30), "d": (130, 20)}
    offers.update(above_the_chord=(120, 29), too_dear=(400, 1))
    curve = compactness_curve(rival_sites({p: (cost * money, edge) for p, (cost, edge) in offers.items()}))
    assert [point.selection.parcels for point in curve.points] == [("a",), ("b",), ("c",), ("d",)]
    assert [point.allowance for point in curve.points] == pytest.approx([0, 0.01, 0.05, 0.3], rel=0.011)
    assert all(point.is_proven for point in curve.points)


def test_a_curve_with_nothing_in_range_goes_on_to_the_next_plan():
    curve = compactness_curve(rival_sites({"a": (1, 50), "b": (3, 10), "c": (90, 1)}))
    assert [(point.selection.parcels, point.allowance) for point in curve.points] == [
        (("a",), 0),
        (("b",), 2),
    ]


def test_a_curve_of_compactness_needs_boundaries():
    with pytest.raises(InputError, match="needs boundaries"):
        compactness_curve(one_species_each({"a": 1}, max_parcels=1))


def test_unspent_money_carries_over_to_the_next_stage():
    problem = one_species_each({"w": 0.1, "x": 0.2, "y": 0.5, "z": 2})
    order, _, stages = schedule(problem, None, [0.3, 0.4, 0.1])
    assert [order.parcels[stage.start : stage.end] for stage in stages] == [["w", "x"], [], ["y"]]
    # Fifths of 2.8 end at 0.56, 1.12 and so on, and those that buy nothing are no stage.
    assert [stage.end for stage in schedule(problem).stages] == [2, 3, 4]


@pytest.mark.parametrize("seed", range(3 * len(SEEDS)))
def test_each_stage_is_set_beside_the_least_shortfall_for_its_money(random_case, seed):
    case = random_case(f"stages{seed}")
    order, _, stages = schedule(case.problem, case.available, [0, 1, 2] * (seed % 2))
    weights = case.options.get("weights", {})
    total = sum(weights.get(species, 1) for species, target in case.targets.items() if target) or 1
    free = [parcel for parcel in case.available if parcel not in case.locked_in]
    subsets = [each for size in range(len(free) + 1) for each in itertools.combinations(free, size)]

    rivals = rivals_of(case.problem, stages)

    assert len(rivals) == len(stages)
    for stage, rival in zip(stages, rivals):
        spent = case.cost(order.parcels[: stage.end])
        within = [each for each in subsets if float(case.cost(each)) <= float(spent) * (1 + 3e-16)]
        least = min(case.shortfall([*case.locked_in, *each]) for each in within)
        assert stage.mean_share == pytest.approx(1 - case.shortfall(stage.selection.parcels) / total)
        assert (rival.mean_share, rival.bound) == pytest.approx([1 - float(least) / total] * 2, abs=1e-8)


def test_overlap_leaves_out_the_locked_in_parcels():
    problem = one_species_each(dict.fromkeys("abcde", 1), locked_in=["a"])
    comparison = Comparison(problem, {"A": list("abc"), "B": list("acde"), "C": list("ac")})
    assert (comparison.overlap(0, 1), comparison.overlap(0, 2), comparison.overlap()) == (1 / 4, 1 / 2, 1 / 4)
    assert (comparison.added.tolist(), comparison.dropped.tolist()) == ([0, 2, 0], [0, 1, 1])
    assert problem.labels(comparison.is_disputed) == ("b", "d", "e")
