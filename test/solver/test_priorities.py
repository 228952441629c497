"""The order of purchase, against a pencil, every permutation and a plain greedy."""

import itertools

import numpy as np
import pytest

from hs_reserve_selection.hs_algorithm import InputError, Occurrences, Problem, priorities
from hs_reserve_selection.hs_algorithm.solver.analysis.ordering import moves, purchases, subsets
from hs_reserve_selection.hs_algorithm.solver.analysis.priorities import order_of_purchase


class Case:
    """A random problem, and the definition in plain dense arithmetic."""

    def __init__(self, seed, parcels, species):
        rng = np.random.default_rng(seed)
        shape = parcels, species
        self.amounts = (rng.random(shape) < 0.35) * (rng.integers(1, 9, shape) if seed % 3 else 1.0)
        self.amounts[rng.integers(parcels, size=species), np.arange(species)] += 1
        self.cost = (
            rng.choice([0, 1, 2, 3, 5, 8, 13], parcels, p=[0.04, *[0.16] * 6])
            if seed % 4
            else np.ones(parcels)
        )
        self.weight = np.append(1, rng.integers(0, 4, species - 1)) if seed % 2 else np.ones(species)
        self.target = np.ceil(rng.random(species) * 0.6 * self.amounts.sum(axis=0)) * (
            np.arange(species) != 2
        )
        self.locked_in, self.locked_out = ([0], [1]) if seed % 5 < 2 else ([], [])
        self.offered = list(range(2 * len(self.locked_in), parcels))
        self.counts = (self.target > 0) & (self.weight > 0)
        self.problem = Problem(
            Occurrences.from_matrix(self.amounts, list(range(parcels)), list(range(species))),
            costs=dict(enumerate(self.cost.tolist())),
            weights=dict(enumerate(self.weight.tolist())),
            targets=dict(enumerate(self.target.tolist())),
            target_unit="amount",
            locked_in=self.locked_in,
            locked_out=self.locked_out,
        )

    def shares(self, held):
        return np.minimum(1, held[..., self.counts] / self.target[self.counts])

    def mean(self, held):
        return np.average(self.shares(held), axis=-1, weights=self.weight[self.counts])

    def held(self, orders):
        return self.amounts[self.locked_in].sum(axis=0) + self.amounts[orders].cumsum(axis=-2)

    def value(self, orders):
        return (self.cost[orders] * self.mean(self.held(orders))).sum(axis=-1)

    def greedy(self):
        order = [parcel for parcel in self.offered if not self.cost[parcel]]
        while left := [parcel for parcel in self.offered if parcel not in order]:
            held = self.amounts[self.locked_in + order].sum(axis=0)
            gains = self.mean(held + self.amounts[left]) - self.mean(held)
            order.append(left[np.round(gains / self.cost[left], 13).argmax()])
        return order


def problem_of(holdings, **options):
    records = [(parcel, species) for parcel, held in holdings.items() for species in held]
    return Problem(Occurrences.from_records(*zip(*records)), **options)


def test_the_richest_parcel_is_passed_over_when_two_others_make_it_needless():
    # Best value next holds 6, 8 and 10 of the ten species. West, east and the middle hold 5, 10 and 10.
    problem = problem_of({"middle": "cdefgh", "west": "abcde", "east": "fghij"})
    found = order_of_purchase(problem)
    assert found.parcels[2] == "middle"
    assert (found.value, found.greedy_value) == pytest.approx((2.5, 2.4))
    assert found.useful == 2


def test_free_parcels_that_help_come_first_and_the_needless_come_last_with_the_richest_ahead():
    holdings = {"poor": "a", "rich": "ab", "dear": "abc", "gift": "ab", "had": "d"}
    costs = {"poor": 1, "rich": 1, "dear": 9, "gift": 0, "had": 5, "bare": 0}
    assert priorities(problem_of(holdings, costs=costs, locked_in=["had"])) == [
        "gift",
        "dear",
        "rich",
        "poor",
        "bare",
    ]


def test_a_plan_may_name_locked_parcels_and_none_of_them_is_bought():
    problem = problem_of(
        {"in": "a", "out": "bcd", "x": "ab", "y": "cd", "z": "bcd"}, locked_in=["in"], locked_out=["out"]
    )
    assert priorities(problem, ["x", "in", "y", "out", "x"]) == ["y", "x"]
    assert priorities(problem, ["in"]) == priorities(problem, []) == []
    with pytest.raises(InputError, match="no parcel 'w'"):
        priorities(problem, ["x", "w"])


def test_with_nothing_to_gain_every_parcel_is_still_ranked():
    found = order_of_purchase(problem_of({"x": "a", "y": "ab"}, targets=0))
    assert (found.parcels, found.useful) == (["y", "x"], 0)
    assert found.mean_share.tolist() == found.worst_share.tolist() == [1, 1, 1]


@pytest.mark.parametrize("is_exact", [True, False], ids=["by subsets", "by moves"])
@pytest.mark.parametrize("seed", range(30))
def test_no_permutation_is_better(seed, is_exact, monkeypatch):
    if not is_exact:
        monkeypatch.setattr(subsets, "MOST_PARCELS", 0)
    case = Case(seed, 7, 9)
    found = order_of_purchase(case.problem)
    assert sorted(found.parcels) == case.offered
    assert case.value(found.parcels) == pytest.approx(
        case.value(np.array(list(itertools.permutations(case.offered)))).max(), rel=1e-11
    )
    assert found.proven_optimal == is_exact


@pytest.mark.parametrize("seed", range(12))
def test_a_long_order_beats_the_best_value_next_and_its_curves_are_true(seed, monkeypatch):
    monkeypatch.setattr(moves, "PATIENCE", 1)
    monkeypatch.setattr(purchases.Purchases.blocks, "__defaults__", (500,))
    case = Case(seed, 200, 25)
    found = order_of_purchase(case.problem)
    held = np.vstack([case.amounts[case.locked_in].sum(axis=0), case.held(found.parcels)])

    assert sorted(found.parcels) == case.offered
    assert found.greedy_value == pytest.approx(case.value(case.greedy()), rel=1e-11)
    assert found.value == pytest.approx(case.value(found.parcels), rel=1e-11)
    assert found.value > found.greedy_value
    assert found.spent[1:] == pytest.approx(case.cost[found.parcels].cumsum())
    assert found.mean_share == pytest.approx(case.mean(held))
    assert found.worst_share == pytest.approx(case.shares(held).min(axis=1))
    assert case.mean(held)[found.useful - 1] < case.mean(held)[found.useful] == case.mean(held)[-1]


def test_the_same_problem_gives_the_same_order_and_progress_rises():
    case, steps = Case(1, 40, 12), []
    found = order_of_purchase(case.problem, stop=steps.append)
    assert found.parcels == priorities(case.problem)
    assert found.stopped_by is None
    assert steps == sorted(steps)
    assert 0 <= steps[0] < steps[-1] <= 1


@pytest.mark.parametrize("polls", [0, 5, 150])
def test_a_cancelled_search_stops_at_once_with_a_whole_order(polls):
    case, count = Case(1, 200, 25), itertools.count()
    found = order_of_purchase(case.problem, stop=lambda done: next(count) >= polls)
    assert next(count) == polls + 1
    assert (found.stopped_by, sorted(found.parcels)) == ("cancel", case.offered)
    assert found.value == pytest.approx(case.value(found.parcels))


def test_without_time_nothing_is_claimed():
    found = order_of_purchase(Case(1, 200, 25).problem, time_limit=0)
    assert (found.stopped_by, found.greedy_value, found.proven_optimal) == ("time_limit", None, False)
