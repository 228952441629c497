"""Problems too large for brute force, which need the working set, the core and deep branching."""

import numpy as np
import pytest

from hs_reserve_selection.hs_algorithm import Occurrences, Problem, solve
from hs_reserve_selection.hs_algorithm.solver.bounds import relaxation


def optimum(matrix, cost, weight, target, max_parcels=np.inf, budget=np.inf, objective="max_cover"):
    """The integer program, written from the raw numbers."""
    pytest.importorskip("scipy", minversion="1.9")
    from scipy.optimize import Bounds, LinearConstraint, milp

    min_set, (parcels, species) = objective == "min_set", matrix.shape
    rows = [
        LinearConstraint(np.hstack([matrix.T, -np.diag(target)]), 0, np.inf),
        LinearConstraint(
            np.hstack([[np.ones(parcels), cost], np.zeros((2, species))]), 0, [max_parcels, budget]
        ),
    ]
    bounds = Bounds(np.append(np.zeros(parcels), np.full(species, min_set)), 1)
    terms = np.append(cost * min_set, -weight * (not min_set))
    return abs(
        round(milp(terms, constraints=rows, integrality=1, bounds=bounds, options={"mip_rel_gap": 0}).fun)
    )


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize(
    "options",
    [{"max_parcels": 7}, {"budget": 150}, {"max_parcels": 6, "budget": 150}, {"objective": "min_set"}],
    ids=str,
)
def test_proof_agrees_with_an_integer_solver(monkeypatch, options, seed):
    if seed % 2:
        monkeypatch.setattr(relaxation, "WORKING_ENTRIES", 0)
    rng = np.random.default_rng(seed)
    matrix = (rng.random((45, 40)) < 0.08) * rng.integers(1, 4, (45, 40))
    matrix[rng.integers(45, size=40), np.arange(40)] = 3
    cost, weight = rng.integers(10, 50, 45), rng.integers(1, 6, 40)
    target = rng.integers(1, 4, 40) if seed >= 2 else np.ones(40)
    expected = optimum(matrix, cost, weight, target, **options)
    by_label = {"costs": cost, "weights": weight, "targets": target}
    options = {**options, **{name: dict(enumerate(values)) for name, values in by_label.items()}}

    result = solve(Problem(Occurrences.from_matrix(matrix), target_unit="amount", **options), time_limit=None)

    assert (result.best.cost if "objective" in options else result.best.score) == expected
    assert result.bound == expected or (seed >= 2 and result.bound > expected and not result.proven_optimal)


def test_dominance_is_checked_species_by_species_where_their_signature_bits_collide():
    # Species 0 and 512 share a bit. Parcel 1 seems to hold all that parcel 2 does, but lacks species 512.
    matrix = np.zeros((4, 1030), bool)
    matrix[0, 2:512] = matrix[0, 513:] = True
    matrix[1, [0, 1, 2]] = matrix[2, [1, 512]] = matrix[3, 512] = True
    problem = Problem(Occurrences.from_matrix(matrix), max_parcels=2, weights={512: 5})

    assert solve(problem).best.parcels == (0, 2)
