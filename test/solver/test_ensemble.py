"""The default method's use of the harmony memory."""

import numpy as np
import pytest

from hs_reserve_selection.hs_algorithm import HarmonySettings, Occurrences, Problem, solve
from hs_reserve_selection.hs_algorithm.solver.clock import Clock
from hs_reserve_selection.hs_algorithm.solver.methods.ensemble import recall
from hs_reserve_selection.hs_algorithm.solver.methods.harmony import Memory
from hs_reserve_selection.hs_algorithm.solver.model.model import Model
from hs_reserve_selection.hs_algorithm.solver.search.incumbent import Search
from hs_reserve_selection.hs_algorithm.solver.search.neighbourhood import Neighbourhoods, undecided


def model_of(richness, max_parcels):
    """Parcels that share no species, in the order given."""
    parcels = np.arange(len(richness)).repeat(richness)
    problem = Problem(Occurrences.from_records(parcels, range(len(parcels))), max_parcels=max_parcels)
    model, _ = Model.from_problem(problem, InOrder())
    return model


class InOrder:
    def permutation(self, positions):
        return positions


def test_better_selections_are_recalled_more_often():
    memory = Memory(model_of([2, 3, 1], 1), HarmonySettings())
    for parcel, value in enumerate([2, 3, 1]):
        memory.consider(np.array([parcel]), value)
    rng = np.random.default_rng(0)
    pairs = np.array([recall(memory, 2, rng) for _ in range(4000)])
    assert (pairs[:, 0] != pairs[:, 1]).all()
    odds = np.array([0.65, 1, 0.65**2])
    assert np.bincount(pairs[:, 0]) / 4000 == pytest.approx(odds / odds.sum(), abs=0.03)


def test_a_merge_leaves_open_only_what_the_selections_dispute():
    part = undecided(model_of([1, 2, 3, 4, 5, 6], 3), [np.array([0, 1, 2]), np.array([0, 2, 4])])
    assert (part.fixed.tolist(), part.ids.tolist()) == ([0, 2], [1, 4])
    assert (part.offset, part.max_parcels) == (1 + 3, 1)


@pytest.mark.parametrize("seed", range(12))
def test_reworking_finds_the_richest_of_parcels_that_share_nothing(seed):
    model = model_of([9, 1, 8, 2, 7, 3], 3)
    search = Search(model, np.random.default_rng(seed), Clock())
    halves = np.full(6, 0.5)
    better = Neighbourhoods(search, model, halves, halves).improve(
        np.array([0, 1, 3]), [np.array([2, 4, 5])], halves
    )
    assert sorted(better) == [0, 2, 4]
    assert search.value == 9 + 8 + 7


@pytest.mark.parametrize("memory_size", [1, 2, 3, 1000])
def test_any_size_of_memory_gives_a_whole_answer(memory_size):
    rng = np.random.default_rng(0)
    holds = rng.random((150, 200)) < 0.1
    problem = Problem(Occurrences.from_records(*np.nonzero(holds)), max_parcels=15, targets=2)
    result = solve(problem, harmony=HarmonySettings(memory_size=memory_size, max_iterations=3))
    assert result.iterations == 3
    assert len(result.best.parcels) <= 15
    assert result.best.score == (holds[list(result.best.parcels)].sum(axis=0) >= 2).sum()
