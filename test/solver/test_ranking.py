"""The ranking of a landscape, against a pencil."""

import numpy as np
import pytest

from hs_reserve_selection.hs_algorithm import InputError, Occurrences, Problem
from hs_reserve_selection.hs_algorithm.solver.analysis.ranking import rank_parcels


def ranked(amounts, area=None, stop=None, **options):
    problem = Problem(Occurrences.from_matrix(np.array(amounts, float)), **options)
    return rank_parcels(problem, np.ones(len(amounts)) if area is None else np.array(area, float), stop)


def test_one_species_is_ranked_by_its_amount_for_the_cost():
    ranking = ranked([[1], [4], [3], [2]], costs={0: 0.25, 1: 2, 2: 1, 3: 4})

    assert ranking.order.tolist() == [0, 2, 1, 3]
    assert ranking.rank.tolist() == [1, 0.5, 0.75, 0.25]
    assert ranking.mean_share[[0, 24, 25, 50, 75, 100]] == pytest.approx([0, 0, 0.1, 0.4, 0.8, 1])
    assert ranking.cost[[25, 50, 100]].tolist() == [0.25, 1.25, 7.25]


def test_a_species_in_poor_company_is_not_left_to_the_end():
    # Two species share 100 parcels, and a third is alone in 100 more. With x of the first kind and y of the
    # second, 2 (1 - x)² + (1 - y)² is least at x = 2/3 and y = 1/3. By richness, y would be 0.
    ranking = ranked([[1, 1, 0]] * 100 + [[0, 0, 1]] * 100)

    assert ranking.held[50] == pytest.approx([2 / 3, 2 / 3, 1 / 3], abs=0.03)


def test_weights_count_as_that_many_species():
    ranking = ranked([[1, 0]] * 100 + [[0, 1]] * 100, weights={0: 2, 1: 1})

    assert ranking.held[50] == pytest.approx([2 / 3, 1 / 3], abs=0.03)


def test_reserves_come_first_and_the_rest_complements_them():
    amounts = [[8, 0], [0, 0], [2, 0], [0, 1], [0, 9]]

    ranking = ranked(amounts, locked_in=[0, 1], locked_out=[4])

    # The last of the first species is worth 0.2 x 0.1, and the first of the second 0.1 x 0.95.
    assert ranking.order.tolist() == [0, 1, 3, 2, 4]


def test_what_is_free_comes_first_unless_it_is_empty():
    assert ranked([[5], [0], [1]], costs={0: 1, 1: 0, 2: 0}).order.tolist() == [2, 0, 1]


def test_a_rank_is_a_share_of_the_area():
    ranking = ranked([[3], [2], [1]], area=[1, 2, 7])

    assert ranking.rank == pytest.approx([1, 0.9, 0.7])
    assert ranking.worst_share[[10, 30, 99]] == pytest.approx([1 / 2, 5 / 6, 5 / 6])


def test_it_needs_a_species_that_counts_and_can_be_cancelled():
    with pytest.raises(InputError, match="weight"):
        ranked([[1]], weights=0)
    asked = []
    assert ranked([[1], [2]], stop=lambda done: not asked.append(done)).order.tolist() == [1, 0]
    assert len(asked) == 1
