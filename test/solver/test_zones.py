"""Zonings, by pencil and against brute force."""

from collections import Counter
from dataclasses import replace

import numpy as np
import pytest

from hs_reserve_selection.hs_algorithm import (
    Boundaries,
    HarmonySettings,
    InputError,
    Occurrences,
    Problem,
    Quota,
    Zone,
    evaluate,
    solve,
)
from hs_reserve_selection.hs_algorithm.solver.analysis.revision.follow import follow, still_allowed
from hs_reserve_selection.hs_algorithm.solver.analysis.zone_accounts import zone_accounts
from hs_reserve_selection.test.solver import zonings

OPEN, BUFFER, STRICT = Zone("open", 0, 0), Zone("buffer", 0.4, 0.5), Zone("strict", 1, 1)
SHORT = HarmonySettings(max_iterations=2)


def shore(**changes):
    """Five parcels in a row that cost 10 each. The seals are in the middle, and 80% must be kept."""
    keywords = {
        "occurrences": Occurrences.from_matrix([[0], [1], [8], [1], [0]], "abcde", ["seal"]),
        "objective": "min_set",
        "costs": dict.fromkeys("abcde", 10),
        "targets": 80,
        "target_unit": "percent",
        "boundaries": Boundaries.from_records("abcd", "bcde", [1, 1, 1, 1]),
        "zones": [OPEN, BUFFER, STRICT],
    }
    return Problem(**{**keywords, **changes})


def initials(selection):
    return "".join(zone[0] for zone in selection.zones.values())


def field(side, seed):
    """A square of cells with smooth costs and four smooth species: too many to branch on."""
    rng = np.random.default_rng(seed)
    east, north = np.divmod(np.arange(side**2), side)
    waves = 1.2 + np.sin(np.column_stack([east, north]) @ rng.normal(size=(2, 5)) / 4 + rng.random(5) * 6)
    cell = np.arange(side**2).reshape(side, side)
    first, second = np.append(cell[1:], cell[:, 1:]), np.append(cell[:-1], cell[:, :-1])
    return {
        "occurrences": Occurrences.from_matrix(waves[:, 1:]),
        "objective": "min_set",
        "costs": dict(enumerate(waves[:, 0] + 1)),
        "targets": 30,
        "target_unit": "percent",
        "boundaries": Boundaries.from_records(first, second, np.ones(len(first))),
        "boundary_weight": 0.3,
    }


def test_tiny_zonings_with_every_option_agree_with_brute_force():
    outcomes = Counter(zonings.check(zonings.random_case(seed)) for seed in range(30))

    assert set(outcomes) == {"proven", "none"}


def test_a_dear_boundary_between_open_and_strict_makes_a_buffer():
    plain = solve(shore(boundary_weight=2)).best
    buffered = solve(shore(boundary_weight=2, zone_boundaries={("open", "strict"): 5})).best

    assert (initials(plain), plain.value) == ("oosoo", 10 + 2 * 2)
    assert (initials(buffered), buffered.value) == ("obsbo", 18 + 2 * 4)
    assert buffered.parcels == ("b", "c", "d")


def test_each_zone_is_accounted_for():
    problem = shore(zones=[OPEN, BUFFER, replace(STRICT, targets=90)])
    _, buffer, strict = zone_accounts(problem, {"b": "buffer", "c": "strict", "d": "buffer"})

    assert (buffer.area, buffer.cost, buffer.patches, buffer.amounts[0], buffer.given[0]) == (2, 8, 2, 2, 1)
    assert (strict.given[0], strict.target[0], strict.is_met[0]) == (8, 9, False)


def test_two_zones_are_the_problem_without_zones():
    plain = Problem(**field(16, seed=1))
    zoned = plain.replace(zones=[OPEN, STRICT])
    one, two = solve(plain, harmony=SHORT), solve(zoned, harmony=SHORT)

    assert evaluate(zoned, one.best.parcels).value == pytest.approx(one.best.value)
    assert two.bound <= one.best.value
    assert one.bound <= two.best.value <= 1.01 * one.best.value


def test_a_map_with_a_buffer_and_a_use_is_zoned_near_its_bound():
    keywords = field(36, seed=2)
    catch = Quota("catch", keywords["costs"], at_least=0.6 * sum(keywords["costs"].values()), zones=["open"])
    zones = [OPEN, BUFFER, replace(STRICT, targets=15)]
    problem = Problem(**keywords, zones=zones, zone_boundaries={("open", "strict"): 4}, quotas=[catch])
    result = solve(problem, harmony=SHORT, time_limit=None)

    assert result.bound <= result.best.value <= 1.02 * result.bound
    assert result.best.species_covered == 4
    assert zone_accounts(problem, result.best.zones)[2].is_met.all()
    assert sum(catch.amounts[p] for p, zone in result.best.zones.items() if zone == "open") >= catch.at_least


def test_a_multiplier_that_all_but_forbids_a_contact_leaves_the_zoning_near_its_bound():
    apart = {"zones": [OPEN, BUFFER, STRICT], "zone_boundaries": {("buffer", "strict"): 10_000}}
    result = solve(Problem(**field(24, seed=2), **apart), harmony=SHORT, time_limit=None)

    assert result.best.value <= 1.1 * result.bound


def test_a_free_parcel_does_not_weaken_the_bound():
    """The two cheap parcels hold 2 of the 300 seals that are needed. The buffer gives the rest at 80 each."""
    costs = dict(enumerate([0, 0.001, *[100] * 998]))
    seals = Occurrences.from_matrix(np.ones((1000, 1)))
    result = solve(shore(occurrences=seals, costs=costs, targets=30, boundaries=None), harmony=SHORT)

    assert result.bound == pytest.approx(298 * 80, rel=1e-3)
    assert result.best.value == pytest.approx(298 * 80, rel=1e-3)


def test_a_parcel_that_costs_nothing_is_protected_only_if_it_is_needed():
    """Of 100 parcels, every other has a seal."""
    seals = Occurrences.from_matrix(np.arange(100)[:, None] % 2)
    free = {"costs": dict.fromkeys(range(100), 0), "boundaries": None, "zones": [OPEN, STRICT]}

    assert len(solve(shore(occurrences=seals, targets=20, **free)).best.parcels) == 10


def test_a_zoning_with_hundreds_of_targets_is_near_its_bound():
    rng = np.random.default_rng(0)
    places, centres = np.argwhere(np.ones((18, 18))), 18 * rng.random((300, 1, 2))
    ranges = np.linalg.norm(places - centres, axis=2) < rng.uniform(1, 6, (300, 1))
    keywords = {
        **field(18, seed=0),
        "occurrences": Occurrences.from_matrix(ranges.T),
        "boundary_weight": 0.03,
    }
    problem = Problem(**keywords, zones=[OPEN, BUFFER, STRICT], zone_boundaries={("open", "strict"): 4})
    result = solve(problem, harmony=SHORT)

    assert result.best.value <= 1.15 * result.bound


def test_a_conflict_names_the_zone_target_and_the_quota():
    cap = Quota("no-take", dict.fromkeys("abcde", 1), at_most=1, zones=["strict"])

    with pytest.raises(InputError, match="can't be kept together") as raised:
        solve(shore(zones=[OPEN, BUFFER, replace(STRICT, targets=90)], quotas=[cap]))
    assert "the quota no-take (at most 1), the target of 9 for seal in the zone strict." in str(raised.value)
    assert "at least 2." in str(raised.value)


def test_the_next_plan_keeps_a_painted_parcel_and_all_that_it_can_of_the_last():
    problem = shore(targets=90)
    last = {"a": "open", "b": "buffer", "c": "strict", "d": "buffer", "e": "open"}
    painted = problem.replace(zones=[OPEN, replace(BUFFER, locked_in=["e"]), STRICT])

    assert still_allowed(problem, last).cost == 18
    assert still_allowed(painted, last) is None
    assert initials(follow(painted, last).best) == "obsbb"


@pytest.mark.parametrize(
    ("build", "words"),
    [
        (lambda: Zone("farm", -1, 0), "zone farm has the cost -1"),
        (lambda: Zone("farm", 1, 50), "zone farm has the contribution 50"),
        (lambda: Zone("farm", 1, {"seal": 1.5}), "not from 0 to 1 for these species: seal"),
        (lambda: shore(zones=[STRICT]), "only one zone"),
        (lambda: shore(zones=[OPEN, STRICT, STRICT]), "used more than once: strict"),
        (lambda: shore(zones=[Zone(str(n), 1, 1) for n in range(13)]), "13 zones, and the limit is 12"),
        (lambda: shore(zones=[OPEN, Zone("farm", 1, {"eel": 1})]), "match no species: eel"),
        (lambda: shore(zones=[OPEN, Zone("farm", {"a": 1}, 1)]), r"farm: .* no cost \(NULL\): b, c, d, e"),
        (
            lambda: shore(zones=[OPEN, Zone("farm", 1, Occurrences.from_records("b", ["seal"], [2]))]),
            "over 1: seal in parcel b",
        ),
        (lambda: shore(zones=[OPEN, BUFFER]), r"seal \(needs 8, has 5\)"),
        (
            lambda: shore(zones=[OPEN, replace(STRICT, targets=100, locked_out=["b"])]),
            r"strict: .*needs 10, has 9",
        ),
        (
            lambda: shore(zones=[replace(OPEN, locked_in=["a"]), STRICT], locked_in=["a"]),
            "zones open, strict: a",
        ),
        (
            lambda: shore(zones=[replace(OPEN, locked_out=["a"]), STRICT], locked_out=["a"]),
            "from every zone: a",
        ),
        (lambda: shore(zones=[OPEN, STRICT, Zone("port", 0, 0)], locked_in=["a"]), "port protects nothing"),
        (lambda: shore(zone_boundaries={("open", "park"): 2}), "no zone 'park'"),
        (lambda: shore(zone_boundaries={("open", "strict"): -2}), "has the multiplier -2"),
        (lambda: shore(zone_boundaries={("open", "strict"): 2, ("strict", "open"): 3}), "two multipliers"),
        (lambda: shore(zone_boundaries={("open", "open"): 2}), "open is dearer beside itself"),
        (lambda: shore(quotas=[Quota("cap", {"a": 1}, at_most=1, zones=["park"])]), "no zone 'park'"),
        (lambda: shore(previous={"a": "park"}), "no zone 'park'"),
        (lambda: shore(boundaries=Boundaries.from_records("a", "b", [1], directed=True)), "directed"),
        (lambda: solve(shore(), "exact"), "can't honour zones"),
    ],
)
def test_bad_zones_are_named(build, words):
    with pytest.raises(InputError, match=words):
        build()


def test_too_many_parcels_in_too_many_zones_are_refused():
    occurrences = Occurrences(range(130_000), ["seal"], np.array([0]), np.array([0]))

    with pytest.raises(InputError, match="1,560,000 choices, and the limit is 1,500,000"):
        Problem(occurrences, objective="min_set", zones=[Zone(str(n), 1, 1) for n in range(12)])
