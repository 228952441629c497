"""The relaxation and its cuts, on cases small enough for a pencil."""

import numpy as np
import pytest

from hs_algorithm import Occurrences, Problem
from hs_algorithm.solver.bounds.relaxation import Relaxation
from hs_algorithm.solver.clock import Clock
from hs_algorithm.solver.problem.formulation import Formulation

TENS = Occurrences.from_records(list("abcdef"), ["heath"] * 6, [10] * 6)


def bounds_before_and_after_cuts(problem):
    """As costs or shortfalls, so no selection has less."""
    model = Formulation(problem, np.random.default_rng(0)).model
    relaxation = Relaxation(model, np.arange(1), Clock())
    relaxation.improve()
    before = -relaxation.bound
    relaxation.add_cuts()
    return before, -relaxation.bound


def test_a_target_that_takes_three_parcels_and_a_fifth_takes_four():
    problem = Problem(TENS, objective="min_set", targets=32, target_unit="amount")
    assert bounds_before_and_after_cuts(problem) == pytest.approx((3.2, 4))


def test_a_shortfall_cannot_be_made_up_by_part_of_a_parcel():
    # Each target of 15 takes a parcel and a half. Three whole parcels meet one, and leave the other 5 short.
    occurrences = Occurrences.from_records(list("abcd"), ["heath", "heath", "bog", "bog"], [10] * 4)
    problem = Problem(occurrences, objective="min_shortfall", targets=15, target_unit="amount", max_parcels=3)
    assert bounds_before_and_after_cuts(problem) == pytest.approx((0, 5 / 15), abs=1e-6)
