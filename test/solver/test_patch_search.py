"""The search and the bounds under patch rules, against a listing of all selections on small grids."""

import functools
import itertools
import math
import os
import random

import numpy as np
import pytest

from hs_reserve_selection.hs_algorithm import Boundaries, InputError, Occurrences, Problem, Quota, solve
from hs_reserve_selection.hs_algorithm.solver.bounds import branching
from hs_reserve_selection.hs_algorithm.solver.model.patches import Network
from hs_reserve_selection.hs_algorithm.solver.model.pieces import Pieces
from hs_reserve_selection.hs_algorithm.solver.patches import builder, listing, small_sets
from hs_reserve_selection.hs_algorithm.solver.patches.moves import PatchMoves
from hs_reserve_selection.hs_algorithm.solver.problem.formulation import Formulation

AIMS = "max_cover", "min_set", "min_shortfall"
SEEDS = range(int(os.environ.get("BRUTE_FORCE_SEEDS", 6)))


def sides(width, height):
    cells = range(width * height)
    return [(p, p + 1) for p in cells if (p + 1) % width] + [(p, p + width) for p in cells[:-width]]


def patches(parcels, pairs):
    found = [{p} for p in parcels]
    for a, b in pairs:
        if a in parcels and b in parcels:
            joined = [patch for patch in found if a in patch or b in patch]
            found = [patch for patch in found if patch not in joined] + [set().union(*joined)]
    return found


class Grid:
    """A random problem on 4 x 4 parcels, in whole numbers."""

    def __init__(self, aim, seed, rules=None, extras=True):
        rng = random.Random(f"{aim}{seed}")
        self.aim, self.pairs = aim, [pair for pair in sides(4, 4) if rng.random() < 0.92]
        top = rng.choice([1, 3])
        self.amounts = np.array(
            [[rng.randint(1, top) * (rng.random() < 0.2) for _ in range(8)] for _ in range(16)]
        )
        self.amounts[rng.sample(range(16), 8), range(8)] = top
        self.costs, self.areas = (
            np.array([rng.randint(1, most) for _ in range(16)]) for most in (9, rng.choice([1, 3]))
        )
        self.targets = np.minimum(top, self.amounts.sum(axis=0))
        self.locked = rng.sample(range(16), rng.choice([0, 0, 1, 3]))
        choices = {"max_patches": rng.randint(1, 3), "max_new_patches": rng.randint(0, 2)}
        choices["min_patch_size"] = rng.randint(2, 5)
        self.rules = rules or dict(rng.sample(sorted(choices.items()), rng.choice([1, 1, 2])))
        self.limits = {} if aim == "min_set" else rng.choice([{"max_parcels": 5}, {"budget": 22}])
        self.weight = rng.choice([0, 0, 0.25]) * extras
        self.quota = rng.sample(range(16), 5) if extras and rng.random() < 0.3 else []
        self.problem = Problem(
            Occurrences.from_matrix(self.amounts),
            objective=aim,
            costs=dict(enumerate(self.costs.tolist())),
            areas=dict(enumerate(self.areas.tolist())),
            targets=dict(enumerate(self.targets.tolist())),
            target_unit="amount",
            locked_in=self.locked,
            locked_in_counts=False,
            boundaries=Boundaries.from_records(*zip(*self.pairs), [1] * len(self.pairs)),
            boundary_weight=self.weight,
            quotas=[Quota("q", dict.fromkeys(self.quota, 1), 2, 3)] if self.quota else (),
            **self.rules,
            **self.limits,
        )

    def keeps_patch_rules(self, parcels):
        found, rules = patches(set(parcels), self.pairs), self.rules
        return (
            len(found) <= rules.get("max_patches", 16)
            and sum(patch.isdisjoint(self.locked) for patch in found) <= rules.get("max_new_patches", 16)
            and all(
                self.areas[list(patch)].sum() >= rules.get("min_patch_size", 0)
                for patch in found
                if patch.difference(self.locked)
            )
        )

    def values(self, masks):
        """More is better; -inf where a rule other than those on patches is broken."""
        held, bought = masks @ self.amounts, masks & ~np.isin(range(16), self.locked)
        value = {
            "max_cover": (held >= self.targets).sum(axis=1),
            "min_set": np.where((held >= self.targets).all(axis=1), -(masks @ self.costs), -np.inf),
            "min_shortfall": -np.maximum(1 - held / self.targets, 0).sum(axis=1),
        }[self.aim] - self.weight * sum(masks[:, a] != masks[:, b] for a, b in self.pairs)
        is_allowed = masks[:, self.locked].all(axis=1) & (
            bought.sum(axis=1) <= self.limits.get("max_parcels", 16)
        )
        is_allowed &= bought @ self.costs <= self.limits.get("budget", math.inf)
        if self.quota:
            is_allowed &= np.isin(masks[:, self.quota].sum(axis=1), [2, 3])
        return np.where(is_allowed, value, -np.inf)

    @functools.cached_property
    def optimum(self):
        masks = (np.arange(2**16)[:, None] >> np.arange(16) & 1).astype(bool)
        values = self.values(masks)
        ranked = np.argsort(-values)[: np.isfinite(values).sum()]
        return next(
            (values[i] for i in ranked if self.keeps_patch_rules(np.flatnonzero(masks[i]).tolist())), None
        )

    def value(self, selection):
        assert self.keeps_patch_rules(selection.parcels)
        return self.values(np.isin(range(16), selection.parcels)[None])[0]

    def solved(self, **options):
        if self.optimum is None:
            with pytest.raises(InputError, match="No selection"):
                solve(self.problem, **options)
            return None
        result = solve(self.problem, **options)
        assert (result.bound if self.aim == "max_cover" else -result.bound) >= self.optimum - 1e-9
        assert not result.proven_optimal or self.value(result.best) == pytest.approx(self.optimum)
        return result


@pytest.fixture
def no_branching(monkeypatch):
    monkeypatch.setattr(branching, "MOST_RULED_PARCELS", -1)
    monkeypatch.setattr(PatchMoves, "stall", 6)


@pytest.fixture
def search_alone(monkeypatch, no_branching):
    monkeypatch.setattr(small_sets, "MOST_PARCELS", -1)


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("aim", AIMS)
def test_the_search_alone_finds_the_optimum(search_alone, aim, seed):
    grid = Grid(aim, seed)

    if result := grid.solved(seed=seed):
        assert grid.value(result.best) == pytest.approx(grid.optimum)


@pytest.mark.parametrize("seed", SEEDS[:3])
@pytest.mark.parametrize("aim", AIMS)
def test_a_map_worked_in_windows_keeps_the_rules(search_alone, monkeypatch, aim, seed):
    monkeypatch.setattr(builder, "WINDOW", 5)
    monkeypatch.setattr(PatchMoves, "stall", 3)
    grid = Grid(aim, seed)

    if result := grid.solved(seed=seed, alternatives=2, tolerance=0.3):
        assert all(grid.value(each) > -math.inf for each in (result.best, *result.alternatives))


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("rules", [{"max_patches": 1}, {"max_new_patches": 0}], ids=str)
@pytest.mark.parametrize("aim", ["max_cover", "min_shortfall"])
def test_listing_connected_sets_proves_the_optimum_with_no_search_to_help(
    no_branching, monkeypatch, aim, rules, seed
):
    monkeypatch.setattr(builder.Builder, "build", lambda *_, **__: None)
    monkeypatch.setattr(listing, "SCOUTED_ROOTS", 0)
    monkeypatch.setattr(listing, "WIDTHS", (3, 10_000))
    monkeypatch.setattr(small_sets, "MOST_OFFERS", 10_000)
    grid = Grid(aim, seed, rules, extras=False)

    if result := grid.solved():
        assert result.proven_optimal


@pytest.mark.parametrize("seed", range(20))
def test_a_parcel_may_go_or_come_just_when_the_rest_keeps_the_rules(seed):
    grid, rng = Grid("min_set", seed), random.Random(seed)
    formulation = Formulation(grid.problem, np.random.default_rng(0))
    model, label = formulation.model, formulation.positions.tolist()
    pieces, selected = Pieces(Network(model.patches, model.ids, model.fixed)), set(grid.locked)

    for node in (rng.randrange(len(model)) for _ in range(300)):
        is_in, is_allowed = label[node] in selected, grid.keeps_patch_rules(selected ^ {label[node]})
        assert pieces.keep_rules() == grid.keeps_patch_rules(selected)
        if pieces.keep_rules():
            assert is_allowed or not (is_in and pieces.can_drop(node))  # with what it remembers
            pieces.forget()
            assert (pieces.can_drop if is_in else pieces.can_add)(node) == is_allowed
        if is_allowed or not pieces.keep_rules() or rng.random() < 0.1:
            pieces.remove([node]) if is_in else pieces.add(node)
            selected ^= {label[node]}


def land(width, height, homes, cut=(), **options):
    """homes: {species: parcels}. cut: pairs of parcels that do not touch after all."""
    pairs = [pair for pair in sides(width, height) if pair not in cut] + [
        (p, p) for p in range(width * height)
    ]
    records = [(parcel, species) for species, parcels in homes.items() for parcel in parcels]
    return Problem(
        Occurrences.from_records(*zip(*records)),
        boundaries=Boundaries.from_records(*zip(*pairs), [1] * len(pairs)),
        **{"objective": "min_set", **options},
    )


def test_the_cheapest_link_of_three_reserves_meets_in_the_middle_and_is_proven():
    # The reserves at (0, 5), (10, 0) and (10, 10) need 10 + 10 steps, so 21 parcels.
    result = solve(land(11, 11, {"otter": [5]}, locked_in=[5, 110, 120], max_patches=1))

    assert len(result.best.parcels) == 21
    assert result.proven_optimal


def test_the_bound_knows_that_a_small_parcel_needs_neighbours(search_alone):
    # Without the rule 4 parcels do. With it, each corner needs a patch of 2.
    result = solve(land(9, 9, {corner: [corner] for corner in (0, 8, 72, 80)}, min_patch_size=2))

    assert result.best.cost == result.bound == 8


def test_alternatives_are_other_ways_round_and_keep_the_rules():
    problem = land(8, 8, {"otter": [0], "crane": [63]}, max_patches=1)

    result = solve(problem, alternatives=4, min_difference=5)

    plans = [set(each.parcels) for each in (result.best, *result.alternatives)]
    assert [(len(plan), len(patches(plan, sides(8, 8)))) for plan in plans] == [(15, 1)] * 5
    assert all(len(one - other) >= 5 for one, other in itertools.combinations(plans, 2))


def test_the_most_compact_plan_within_the_allowance_keeps_the_least_size(search_alone):
    # Each patch of 4 has the least boundary as a square, of 8.
    problem = land(9, 9, {"otter": [10], "crane": [70]}, min_patch_size=4, prefer="compact")

    best = solve(problem).best

    assert (best.cost, best.boundary, best.patches) == (8, 16, 2)


@pytest.mark.parametrize("rules", [{"max_patches": 1}, {"min_patch_size": 5}], ids=str)
def test_a_run_with_no_time_still_has_an_easy_plan(rules):
    best = solve(land(8, 8, {"otter": [0], "crane": [63]}, **rules), time_limit=0).best

    found = patches(set(best.parcels), sides(8, 8))
    assert best.species_covered == 2
    assert len(found) <= rules.get("max_patches", 2)
    assert min(map(len, found)) >= rules.get("min_patch_size", 1)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (
            {"locked_in": [0, 59], "max_patches": 1, "cut": [(30, 31)]},
            "2 separate islands.*each island: 0, 59.*patches from 1 to 2",
        ),
        (
            {"locked_in": [0, 59], "max_patches": 1, "locked_out": [20, 21]},
            "cuts the reserve at parcel 0 off from the one at parcel 59.*include 20. ",
        ),
        (
            {"min_patch_size": 3, "cut": [(57, 58)]},
            "target for crane .*least patch size of 3: parcels 59. Lower that size to 2,",
        ),
        (
            {"min_patch_size": 5000, "cut": [(57, 58)], "areas": dict.fromkeys(range(60), 1234.9)},
            "Lower that size to 2,460,",
        ),
        ({"max_new_patches": 0}, "only locked-in parcels can be extended, and there are none"),
        (
            {"max_patches": 1, "cut": [(30, 31)]},
            r"otter \(parcel 0\), crane \(parcel 59\).*patches from 1 to at least 2",
        ),
        (
            {"locked_in": [0], "max_new_patches": 0, "cut": [(30, 31)]},
            r"crane \(parcel 59\).*new patches from 0 to at least 1",
        ),
        (
            {"locked_in": [0, 59], "max_patches": 1, "objective": "max_cover", "max_parcels": 59},
            "limit on parcels of 59 is too low to link the reserves. That takes 60 by",
        ),
        (
            {
                "locked_in": [0, 59],
                "max_patches": 1,
                "objective": "max_cover",
                "budget": 100,
                "costs": {**dict.fromkeys(range(60), 1), 7: 500},
            },
            "budget of 100 is too low to link the reserves. That takes 559 by",
        ),
    ],
)
def test_what_makes_it_impossible_is_named_without_a_search(monkeypatch, options, words):
    monkeypatch.delattr(PatchMoves, "improvise")

    with pytest.raises(InputError, match=f"^No selection can keep every rule.*{words}"):
        solve(land(60, 1, {"otter": [0], "crane": [59]}, **options))


def test_a_search_that_finds_nothing_does_not_call_it_impossible():
    quota = Quota("north", dict.fromkeys(range(60), 1), at_most=59)

    with pytest.raises(InputError, match="in the time allowed, though one may exist"):
        solve(land(60, 1, {"otter": [0], "crane": [59]}, max_patches=1, quotas=[quota]), time_limit=0)
