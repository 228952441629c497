"""One test for each thing that the paper changes in Harmony Search."""

import numpy as np
import pytest

from hs_reserve_selection.hs_algorithm import HarmonySettings, Occurrences, Problem, solve
from hs_reserve_selection.hs_algorithm.solver.methods import harmony
from hs_reserve_selection.hs_algorithm.solver.methods.harmony import selection_rates
from hs_reserve_selection.hs_algorithm.solver.problem.formulation import Formulation
from hs_reserve_selection.hs_algorithm.solver.search.memory import Improviser, Memory


def model_of(richness, max_parcels):
    """Parcels that share no species, in the order given."""
    parcels = np.arange(len(richness)).repeat(richness)
    problem = Problem(Occurrences.from_records(parcels, range(len(parcels))), max_parcels=max_parcels)
    return Formulation(problem, np.random.default_rng(0), np.arange(len(richness))).model


def improviser_of(model, remembered=(), **changes):
    settings = HarmonySettings(memory_size=len(remembered) or 1, **changes)
    memory = Memory(len(model), settings)
    for selected in remembered:
        memory.consider(np.array(selected), 1.0)
    return Improviser(model, selection_rates(model, settings.alpha), memory, np.random.default_rng(0))


def shares(draw, parcels, times=4000):
    return np.bincount(np.concatenate([draw() for _ in range(times)]), minlength=parcels) / times


def test_selection_rate_follows_richness_and_adds_up_to_p():
    assert selection_rates(model_of([1, 2, 3, 4], 2), alpha=1) == pytest.approx([0.2, 0.4, 0.6, 0.8])


def test_alpha_scales_the_selection_rate():
    assert selection_rates(model_of([1, 2, 3, 4], 1), alpha=1.5) == pytest.approx([0.15, 0.3, 0.45, 0.6])


def test_parcels_are_visited_in_descending_rate_until_p_are_taken():
    improviser = improviser_of(model_of([2, 5, 3], 1), alpha=1)

    # The richest is asked first and says yes half the time; the next is asked in the other half, and so on.
    assert shares(improviser.at_random, 3) == pytest.approx([0.5 * 0.7 * 0.2, 0.5, 0.5 * 0.3], abs=0.02)


def test_memory_is_copied_without_pitch_adjustment():
    improviser = improviser_of(model_of([1] * 6, 4), [[1, 4]], memory_rate=1, diversify_every=0)

    assert shares(lambda: improviser.improvise(1), 6).tolist() == [0, 1, 0, 0, 1, 0]


def test_memory_rate_mixes_the_memory_with_the_selection_rate():
    improviser = improviser_of(model_of([1] * 4, 4), [[0, 1], [0, 2]], memory_rate=0.8, alpha=0.5)

    expected = [0.8 + 0.1, 0.4 + 0.1, 0.4 + 0.1, 0.1]
    assert shares(lambda: improviser.improvise(1), 4) == pytest.approx(expected, abs=0.025)


def test_every_tenth_iteration_forces_in_a_species_that_the_memory_lacks():
    improviser = improviser_of(model_of([5, 4, 1], 2), [[0, 1]], memory_rate=1)

    forced = [iteration for iteration in range(1, 31) if 2 in improviser.improvise(iteration)]

    assert forced == [10, 20, 30]
    assert sorted(improviser.improvise(10)) == [0, 2]


def test_memory_holds_at_most_two_identical_selections():
    memory = Memory(3, HarmonySettings())

    for selected in [0, 1], [1, 0], [0, 1], [0, 2]:
        memory.consider(np.array(selected), 2.0)

    assert memory.votes.tolist() == [3, 2, 1]


def test_a_new_selection_replaces_the_worst_only_if_it_is_better():
    memory = Memory(4, HarmonySettings(memory_size=2))

    for parcel, value in enumerate([5, 3, 4, 4]):
        memory.consider(np.array([parcel]), value)

    assert memory.votes.tolist() == [1, 0, 1, 0]


def test_first_memory_is_the_best_of_five_times_its_size(monkeypatch):
    seen = []

    class Watched(Memory):
        def consider(self, selected, value):
            super().consider(selected, value)
            seen.append((value, sorted(self.values)))

    monkeypatch.setattr(harmony, "Memory", Watched)
    matrix = np.random.default_rng(0).random((40, 60)) < 0.2

    problem = Problem(Occurrences.from_matrix(matrix), max_parcels=5)
    solve(problem, "harmony", harmony=HarmonySettings(memory_size=4, max_iterations=0))

    assert len(seen) == 20
    assert seen[-1][1] == sorted(value for value, _ in seen)[-4:]


def test_search_runs_for_the_iterations_asked():
    matrix = [[1, 1, 1, 1, 0, 0, 0], [1, 1, 0, 0, 1, 0, 0], [0, 0, 1, 1, 0, 1, 0], [0, 0, 0, 0, 0, 0, 1]]
    problem = Problem(Occurrences.from_matrix(matrix), max_parcels=2)

    result = solve(problem, "harmony", harmony=HarmonySettings(max_iterations=50))

    assert (result.iterations, result.stopped_by) == (50, "iterations")
    assert not result.proven_optimal


def test_better_selections_are_recalled_more_often():
    memory = Memory(3, HarmonySettings())
    for parcel, value in enumerate([2, 3, 1]):
        memory.consider(np.array([parcel]), value)
    rng = np.random.default_rng(0)

    pairs = np.array([memory.recall(2, rng) for _ in range(2000)])[:, :, 0]

    assert (pairs[:, 0] != pairs[:, 1]).all()
    poorest, middle, best = np.bincount(pairs[:, 0])[[2, 0, 1]]
    assert 0 < poorest < middle < best
