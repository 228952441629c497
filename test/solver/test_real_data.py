"""The optima published with the data sets, which HiGHS proved."""

import csv
import functools
import gzip
import itertools

import pytest

from hs_reserve_selection.hs_algorithm import HarmonySettings, Occurrences, Problem, solve
from hs_reserve_selection.hs_algorithm.formats.marxan.importing import read_project

OREGON = [179, 203, 222, 227, 232, 235, 238, 240, 241, 243, 244, 245, 246, 247, 248]


@functools.cache
def records(folder):
    with gzip.open(folder / "occurrences.csv.gz", "rt", encoding="utf-8") as file:
        return [(row["parcel"], row["species"]) for row in csv.DictReader(file)]


def problem_of(folder, **options):
    return Problem(Occurrences.from_records(*zip(*records(folder))), **options)


def recount(folder, parcels):
    return len({species for parcel, species in records(folder) if parcel in parcels})


@pytest.mark.parametrize(("count", "optimum"), list(enumerate(OREGON, 1)))
def test_oregon_is_proven_on_each_of_ten_seeds(real_data, count, optimum):
    problem = problem_of(real_data / "oregon-birds", max_parcels=count)

    results = [solve(problem, seed=seed) for seed in range(10)]

    assert {(result.best.species_covered, result.proven_optimal) for result in results} == {(optimum, True)}


@pytest.mark.parametrize(
    ("data", "count", "optimum"),
    [
        ("acacia-australia", 20, 377),
        ("acacia-australia", 60, 491),
        ("trees-southern-africa", 10, 1306),
        ("plants-france", 5, 2711),
    ],
)
def test_other_optima_are_proven(real_data, data, count, optimum):
    result = solve(problem_of(real_data / data, max_parcels=count), time_limit=None)

    assert (recount(real_data / data, result.best.parcels), result.bound) == (optimum, optimum)


@pytest.mark.parametrize(
    ("data", "fewest"),
    [("oregon-birds", 15), ("acacia-australia", 77), ("trees-southern-africa", 35), ("plants-france", 124)],
)
def test_minimum_sets_are_proven(real_data, data, fewest):
    problem = problem_of(real_data / data, objective="min_set")

    result = solve(problem, time_limit=None)

    assert (len(result.best.parcels), result.bound) == (fewest, fewest)
    assert recount(real_data / data, set(result.best.parcels)) == len(problem.species)


def test_oregon_alternatives_are_optimal_and_far_apart(real_data):
    folder = real_data / "oregon-birds"

    result = solve(problem_of(folder, max_parcels=10), alternatives=25, min_difference=2)

    selections = [set(selection.parcels) for selection in (result.best, *result.alternatives)]
    assert [recount(folder, parcels) for parcels in selections] == [243] * 26
    assert min(len(first - second) for first, second in itertools.combinations(selections, 2)) >= 2


def test_no_tasmanian_feature_is_left_much_shorter_than_it_must_be(real_data):
    keywords = read_project(next((real_data / "marxan-tasmania").glob("input*.dat"))).problem_keywords()
    problem = Problem(**keywords).replace(objective="min_largest_shortfall", budget=88e6, boundary_weight=0)

    result = solve(problem, time_limit=None, harmony=HarmonySettings(max_iterations=3))

    assert 0.99 * 0.4648 <= result.bound <= 0.4649  # HiGHS found 0.4648, and proved 0.4647
    assert 0.4647 <= result.best.largest_shortfall <= 0.468


def test_rounding_one_parcel_at_a_time_wastes_little_of_a_budget(real_data):
    """HiGHS has 1.1820 after 40 s, and a bound of 1.1809. Rounding all at once is 0.6% behind or more."""
    project = read_project(real_data / "marxan-british-columbia" / "input.dat").problem_keywords()
    asked = {"objective": "min_shortfall", "budget": 5_812_637_900, "locked_in_counts": False}
    problem = Problem(**{**project, "weights": None, "boundaries": None, "boundary_weight": 0, **asked})

    result = solve(problem, time_limit=None, harmony=HarmonySettings(max_iterations=2))

    assert result.bound <= 1.1820
    assert 1.1809 <= result.best.value <= 1.004 * 1.1820
