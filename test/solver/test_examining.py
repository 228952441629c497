"""Irreplaceability and the assessment of a reserve, against a listing of all selections and by pencil."""

import itertools
import math
import os
import random
from dataclasses import replace

import numpy as np
import pytest

from hs_reserve_selection.hs_algorithm import Boundaries, InputError, Occurrences, Problem, Quota
from hs_reserve_selection.hs_algorithm.solver.analysis import irreplaceability as analysis
from hs_reserve_selection.hs_algorithm.solver.analysis import refusals
from hs_reserve_selection.hs_algorithm.solver.analysis.assessment import assess
from hs_reserve_selection.hs_algorithm.solver.analysis.irreplaceability import irreplaceability, replacement
from hs_reserve_selection.hs_algorithm.solver.analysis.probing import Probe
from hs_reserve_selection.hs_algorithm.solver.analysis.refusals import Refusals
from hs_reserve_selection.hs_algorithm.solver.clock import Clock, Interrupted
from hs_reserve_selection.hs_algorithm.solver.problem.coverage import Coverage
from hs_reserve_selection.hs_algorithm.solver.run import Run
from hs_reserve_selection.hs_algorithm.solver.search.incumbent import Incumbent

RULES = ("shortfall", "weight", "quotas", "patches")
MIXES = [(), *((rule,) for rule in RULES), RULES[:3], RULES, ("compact",), ("previous", "quotas")]
WORST_OFF = [("worst",), ("worst", "weight"), ("worst", "quotas", "patches")]
SEEDS = range(int(os.environ.get("BRUTE_FORCE_SEEDS", 4)))


def every_mix(test, mixes=MIXES):
    mixes = pytest.mark.parametrize("extras", mixes, ids="+".join)
    return pytest.mark.parametrize("seed", SEEDS)(mixes(test))


def every_mix_and_aim(test):
    return every_mix(test, MIXES + WORST_OFF)


def solvable(random_case, name, extras):
    cases = (random_case(f"{name}{extras}{attempt}", extras=extras) for attempt in range(99))
    return next(case for case in cases if max(map(len, case.selections()), default=0) > 1)


def in_place(case, plan, parcels):
    """What a stand-in must better. It may not set the worst-off back."""
    if case.options.get("objective") != "min_largest_shortfall":
        return case.value(parcels)
    is_set_back = case.largest_shortfall(parcels) > case.largest_shortfall(plan)
    return -math.inf if is_set_back else case.credit(parcels)


def check_losses(case, plan, replacements, origin=None, cancelled=False):
    """What holds however short the time. `origin` is the value that losses count from."""
    allowed, origin = case.selections(), case.value(plan) if origin is None else origin
    slack = 1e-8 + 1e-15 * float(case.cost(case.parcels))
    for each in replacements:
        others = [s for s in allowed if each.parcel not in s]
        assert each.locked == (each.parcel in case.locked_in)
        if not others:
            assert not each.possible
            assert each.locked or each.needed == each.proven
            continue
        loss = float(origin - max(map(case.value, others)))
        assert not each.needed
        assert each.least_loss <= loss + slack
        assert not each.proven or each.loss == each.least_loss == pytest.approx(loss, abs=slack)
        if each.possible and "prefer" not in case.options:  # all its figures are those of one real plan
            figures = each.loss, each.species_lost, each.score_lost, each.extra_cost
            assert pytest.approx(figures, abs=slack) in [
                (
                    float(origin - case.value(s)),
                    len(case.covered(plan)) - len(case.covered(s)),
                    float(case.score(plan) - case.score(s)),
                    float(case.cost(s) - case.cost(plan)),
                )
                for s in others
            ]
        if cancelled and each.stand_in_count is None:
            continue
        rest = plan - {each.parcel}
        left_empty = in_place(case, plan, rest) if rest in allowed else -math.inf
        able = [
            p
            for p in set(case.parcels) - plan
            if (s := rest | {p}) in allowed
            and case.credit(s) >= case.credit(plan)
            and in_place(case, plan, s) > left_empty
        ]
        assert list(each.stand_ins) == sorted(able, key=lambda p: (case.cost([p]), p))
        assert each.stand_in_count == len(able)


@pytest.fixture(autouse=True)
def patient(monkeypatch):
    """A busy machine must not cut the quick phases short."""
    monkeypatch.setattr(analysis, "LEAST_SECONDS", 20)


@every_mix_and_aim
def test_each_loss_is_that_of_the_best_plan_without_the_parcel(random_case, extras, seed):
    case = solvable(random_case, f"best{seed}", extras)

    found = irreplaceability(case.problem, seed=seed)

    assert tuple(each.parcel for each in found.replacements) == found.plan.parcels
    check_losses(
        case, frozenset(found.plan.parcels), found.replacements, max(map(case.value, case.selections()))
    )
    assert all(each.proven for each in found.replacements)


@every_mix_and_aim
def test_any_given_plan_is_examined_and_one_parcel_alone_gets_the_same_answer(random_case, extras, seed):
    case = solvable(random_case, f"given{seed}", extras)
    plan = random.Random(seed).choice([s for s in case.selections() if s])

    found = irreplaceability(case.problem, plan).replacements
    alone = replacement(case.problem, plan, max(plan), time_limit=None)

    origin = max(map(case.value, case.selections())) if "prefer" in case.options else None
    check_losses(case, plan, [*found, alone], origin)
    assert all(each.proven for each in [*found, alone])


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("extras", MIXES[:-2] + WORST_OFF, ids="+".join)
@pytest.mark.parametrize("cut", ["no time", "no search"])
def test_when_cut_short_the_truth_lies_between_the_two_losses(random_case, monkeypatch, cut, extras, seed):
    case = solvable(random_case, f"{cut}{seed}", extras)
    plan = random.Random(seed).choice(sorted(case.selections(), key=case.value)[-3:])
    monkeypatch.setattr(Refusals, "search", lambda *_: None)

    found = irreplaceability(case.problem, plan, time_limit=0 if cut == "no time" else None)

    check_losses(case, plan, found.replacements)
    if not {"quotas", "patches"} & set(extras):
        assert all(each.possible or each.needed or each.locked for each in found.replacements)


@pytest.mark.parametrize("seed", range(4))
def test_reworking_alone_finds_the_cheapest_fit_to_amounts_without_each_parcel(seed):
    rng = np.random.default_rng(seed)
    amounts, costs = rng.random((14, 4)), rng.integers(50, 100, 14)
    problem = Problem(
        Occurrences.from_matrix(amounts),
        objective="min_set",
        costs=dict(enumerate(costs.tolist())),
        targets=40,
        target_unit="percent",
    )
    every = np.array(list(itertools.product([0, 1], repeat=14)))
    every = every[(every @ amounts >= 0.4 * amounts.sum(axis=0)).all(axis=1)]
    run = Run(problem, seed, Clock())
    run.reference.offer(run.formulation.rows(every[(every @ costs).argmin()] > 0))
    whole, model = run.reference, run.reference.model
    probe = Probe(whole, model.restrict(np.arange(len(model))), Clock())
    assert probe.can_rework

    for row in whole.best.tolist():
        only_it = np.arange(len(model)) == row
        refused = replace(model, limits=model.limits.plus(only_it.astype(float), upper=0.0))
        trial = Incumbent(refused, whole.rng, Clock())
        trial.offer(np.flatnonzero(~only_it))
        for _ in range(5):
            probe.rework(row, trial)
        least = (every[every[:, run.formulation.positions[row]] == 0] @ costs).min()
        assert run.formulation.selection(trial.best).cost == least
        assert -trial.bound <= least + 1e-6


@pytest.mark.parametrize("seed", SEEDS)
def test_losses_are_still_exact_after_a_spell_of_reworking(monkeypatch, seed):
    rng, turns = np.random.default_rng(seed), itertools.count()
    occurrences, rework = Occurrences.from_matrix(rng.random((14, 4))), Probe.rework
    costs = dict(enumerate(rng.random(14).tolist()))
    problem = Problem(occurrences, objective="min_set", costs=costs, targets=40, target_unit="percent")
    exact = irreplaceability(problem, time_limit=None).replacements

    def a_few_turns(*arguments):
        if next(turns) == 6:
            raise Interrupted("time_limit")
        rework(*arguments)

    monkeypatch.setattr(Probe, "rework", a_few_turns)
    monkeypatch.setattr(refusals, "AMPLE_SLICE", 1e300)
    found = irreplaceability(problem, time_limit=1e6).replacements

    assert next(turns) > 0
    assert [each.loss for each in found] == pytest.approx([each.loss for each in exact])
    assert all(each.proven for each in found)


def test_with_no_search_every_parcel_of_a_large_plan_gets_its_loss(monkeypatch):
    """Each species lives in two parcels of its own, which cost 1 and 3."""
    pairs = np.arange(4_200)
    occurrences = Occurrences.from_records(pairs.tolist(), (pairs // 2).tolist())
    problem = Problem(occurrences, objective="min_set", costs={p: 1 + 2 * (p % 2) for p in pairs.tolist()})
    monkeypatch.setattr(Refusals, "search", lambda *_: None)

    found = irreplaceability(problem).replacements

    assert [(each.parcel, each.loss, each.stand_ins) for each in found] == [
        (parcel, 2, (parcel + 1,)) for parcel in range(0, 4_200, 2)
    ]
    assert all(0 <= each.least_loss <= 2 for each in found)


def test_a_long_list_of_stand_ins_is_counted_in_full_and_named_from_the_cheapest(monkeypatch):
    monkeypatch.setattr(analysis, "MOST_SWAPS", 5)
    costs = {parcel: 100 - parcel for parcel in range(30)}
    problem = Problem(Occurrences.from_matrix(np.ones((30, 1))), objective="min_set", costs=costs)

    (found,) = irreplaceability(problem).replacements

    assert (found.stand_in_count, found.stand_ins) == (29, tuple(range(28, 18, -1)))


@pytest.fixture
def valley():
    """West, gap and east in a row, each with four sides of length 1. The gap holds no species."""
    first, second = ["west", "gap", "west", "gap", "east"], ["gap", "east", "west", "gap", "east"]
    sides = Boundaries.from_records(first, second, [1, 1, 3, 0, 3])
    occurrences = Occurrences.from_records(["west", "east"], ["otter", "crane"])
    return lambda **options: Problem(occurrences, boundaries=sides, **options)


@pytest.mark.parametrize(
    ("options", "role"),
    [
        ({}, "nothing"),
        ({"max_patches": 1}, "patches"),
        ({"max_patches": 2}, "nothing"),
        ({"max_new_patches": 0, "locked_in": ["west"]}, "patches"),
        ({"max_new_patches": 0, "locked_in": ["west", "east"]}, "nothing"),
        ({"boundary_weight": 0.01}, "boundary"),
        ({"prefer": "compact"}, "boundary"),
        ({"prefer": "previous", "previous": ["gap"]}, "previous"),
        ({"quotas": [Quota("middle", {"gap": 1}, at_least=1)]}, "quota"),
    ],
)
def test_a_parcel_with_no_species_is_idle_only_if_nothing_else_needs_it(valley, options, role):
    found = assess(valley(**options), ["west", "gap", "east"])

    assert found.roles == {"west": "target", "east": "target", "gap": role}
    assert found.idle == ("gap",) * (role == "nothing")


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"max_parcels": 1}, "does not keep the limit of 1 parcel"),
        ({"max_parcels": 3, "locked_out": ["east"]}, "locked-out parcels: east"),
        ({"max_parcels": 3, "max_patches": 1}, "does not keep the limit of 1 on patches"),
        ({"max_parcels": 3, "quotas": [Quota("middle", {"gap": 1}, at_least=1)]}, "keep the quota middle"),
    ],
)
def test_a_plan_that_breaks_a_rule_is_refused_by_its_name(valley, options, message):
    with pytest.raises(InputError, match=message):
        irreplaceability(valley(**options), ["west", "east"])


def test_a_parcel_outside_the_plan_has_no_replacement(valley):
    with pytest.raises(InputError, match="does not hold gap"):
        replacement(valley(max_parcels=2), ["west", "east"], "gap")


def test_contributions_add_up_to_the_mean_progress():
    """Of 4 wanted, the first species has 8, which its parcels share 3 to 1. The second has 1."""
    problem = Problem(Occurrences.from_matrix([[6, 0], [2, 1], [0, 9]]), targets=4, target_unit="amount")
    assert Coverage(problem, [0, 1]).contribution == pytest.approx([0.75 / 2, (0.25 + 0.25) / 2])


def breaches(case, parcels):
    """How far each rule on quotas and patches is broken."""
    options, patches = case.options, case.patches(parcels) if case.pairs else []
    areas = [
        sum(options.get("areas", {}).get(p, 1) for p in patch) for patch in patches if patch - case.locked_in
    ]
    found = [
        len(patches) - options.get("max_patches", math.inf),
        sum(not patch & case.locked_in for patch in patches) - options.get("max_new_patches", math.inf),
        sum(round(area, 9) < options.get("min_patch_size", 0) for area in areas),
    ]
    for amounts, least, most in case.quotas:
        total = sum(amounts.get(p, 0) for p in parcels)
        found += [0 if least is None else least - total, 0 if most is None else total - most]
    return [max(round(each, 9), 0) for each in found]


@every_mix
def test_idle_parcels_can_go_with_no_loss_of_any_kind(random_case, extras, seed):
    case, rng = random_case(f"idle{extras}{seed}", extras=extras), random.Random(seed)
    reserve = frozenset(rng.sample(case.parcels, rng.randint(2, len(case.parcels))))

    found = assess(case.problem, reserve, time_limit=0)

    is_linear = case.options.get("objective") == "min_shortfall"
    short = set(case.targets) - case.covered(reserve)
    assert set(found.idle) == {
        p
        for p in reserve
        if case.covered(rest := reserve - {p}) == case.covered(reserve)
        and not (is_linear and any(case.matrix[p][s] for s in short))
        and case.charge(rest) <= case.charge(reserve)
        and ("prefer" not in case.options or case.preferred(rest) <= case.preferred(reserve))
        and all(after <= now for after, now in zip(breaches(case, rest), breaches(case, reserve)))
    }


@every_mix
def test_rivals_are_the_best_for_the_same_means_under_the_same_rules(random_case, extras, seed):
    case = random_case(f"rivals{extras}{seed}", by_count=True, extras=extras)
    reserve = case.locked_in | set(random.Random(seed).sample(case.available, 2))

    found = assess(case.problem, reserve)

    rivals = [(found.same_count, {"max_parcels": len(reserve)})]
    if "costs" in case.options:
        rivals.append((found.same_cost, {"max_parcels": math.inf, "budget": float(case.cost(reserve))}))
    for rival, limits in rivals:
        if allowed := case.selections(locked_in_counts=True, **limits):
            best = max(map(case.value, allowed))
            assert best - case.value((rival.reference or rival.best).parcels) <= case.leeway(best)
            assert frozenset(rival.best.parcels) in allowed
        else:
            assert rival is None
    assert len(found.failures) == sum(rival is None for rival, _ in rivals)


@pytest.mark.parametrize("polls", [0, 3, 30])
def test_a_cancelled_run_still_tells_no_untruth(random_case, polls):
    case, count = solvable(random_case, "cancel", ("weight",)), itertools.count()
    plan = max(case.selections(), key=len)

    found = irreplaceability(case.problem, plan, stop=lambda _: next(count) >= polls).replacements

    assert {each.parcel for each in found} == plan
    check_losses(case, plan, found, cancelled=True)


@pytest.mark.parametrize("seed", range(60))
def test_the_cheapest_plan_holds_as_much_of_every_target_as_the_reserve(random_case, seed):
    case = random_case(f"as much{seed}")
    reserve = {*case.locked_in, *case.available[seed % 3 :: 1 + seed % 2]}

    cheapest = assess(case.problem, reserve).cheapest

    if not case.min_set or not reserve:
        assert cheapest is None
        return
    assert cheapest.proven_optimal
    subsets = (itertools.combinations(case.available, size) for size in range(len(case.available) + 1))
    as_much = [
        set(each)
        for each in itertools.chain(*subsets)
        if case.locked_in <= set(each)
        and all(
            case.held(s, each) >= min(target, case.held(s, reserve)) for s, target in case.targets.items()
        )
    ]
    assert set(cheapest.best.parcels) in as_much
    assert case.cost(cheapest.best.parcels) == min(map(case.cost, as_much))
    assert cheapest.best.species_covered == len(case.covered(cheapest.best.parcels))
