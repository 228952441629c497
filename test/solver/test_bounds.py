"""The relaxation and its cuts, by pencil and against an independent solver."""

import numpy as np
import pytest

from hs_algorithm import Boundaries, Occurrences, Problem
from hs_algorithm.solver.bounds.certificate import certify
from hs_algorithm.solver.bounds.primal_dual import PrimalDual
from hs_algorithm.solver.bounds.program import Program
from hs_algorithm.solver.bounds.relaxation import Relaxation
from hs_algorithm.solver.bounds.simplex import Simplex
from hs_algorithm.solver.clock import Clock
from hs_algorithm.solver.model.exchanges import entries_at, product
from hs_algorithm.solver.model.sparse import Sparse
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


def relaxed_by_scipy(shares, cost, budget, weight):
    """The least cost or, within a budget, shortfall; plus the weighted boundary of parcels in a row."""
    linprog = pytest.importorskip("scipy.optimize").linprog
    parcels, goals = shares.shape
    pairs = parcels - 1
    steps = np.diff(np.eye(parcels), axis=0)
    rows = np.block(
        [
            [-shares.T, -np.eye(goals) * bool(budget), np.zeros((goals, pairs))],
            [steps, np.zeros((pairs, goals)), -np.eye(pairs)],
            [-steps, np.zeros((pairs, goals)), -np.eye(pairs)],
            [cost[None] * bool(budget), np.zeros((1, goals + pairs))],
        ]
    )
    most = np.concatenate([-np.ones(goals), np.zeros(2 * pairs), [budget]])
    terms = np.concatenate([cost * (not budget), np.ones(goals), np.full(pairs, weight)])
    return linprog(terms, rows, most, bounds=(0, 1), method="highs").fun


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize(("budget", "weight"), [(0, 0), (0, 2), (8, 0), (8, 0.1)])
@pytest.mark.parametrize(("solver", "rounds", "within"), [(Simplex, 1, 1e-6), (PrimalDual, 40, 2e-3)])
def test_the_relaxation_is_solved_as_an_independent_solver_does(solver, rounds, within, budget, weight, seed):
    rng = np.random.default_rng(seed)
    shares, cost = 0.4 * rng.random((50, 12)) * (rng.random((50, 12)) < 0.5), rng.uniform(1, 9, 50)
    problem = Problem(
        Occurrences.from_matrix(shares),
        costs=dict(enumerate(cost)),
        targets=1,
        target_unit="amount",
        boundaries=Boundaries.from_records(range(49), range(1, 50), [1] * 49),
        boundary_weight=weight,
        **({"objective": "min_shortfall", "budget": budget} if budget else {"objective": "min_set"}),
    )
    program = Program.of(Formulation(problem, rng).model)
    point, steps = program.first_point(np.arange(5)), solver(program, Clock())
    for _ in range(rounds):
        point = steps.advance(point, 60)

    bound = -certify(program, point.duals, program.margins(point.duals))[0][0]

    optimum = relaxed_by_scipy(shares, cost, budget, weight)
    assert optimum * (1 - within) <= bound <= optimum * (1 + 1e-8)


def test_a_product_of_large_tables_does_not_overflow_32_bit_indices():
    size = 70_000  # its square is over 2**32
    places = np.arange(size + 1, dtype=np.int32)
    reversal = Sparse(places, places[size - 1 :: -1], None, size)

    twice = product(reversal, reversal)

    assert twice.columns.tolist() == list(range(size))
    assert entries_at(twice, places[[size - 1] * 2], places[[size - 1, 0]]).tolist() == [1, 0]
