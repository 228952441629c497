import numpy as np
import pytest

from hs_reserve_selection.hs_algorithm import Boundaries, Occurrences, Problem
from hs_reserve_selection.hs_algorithm.report.patches import Patches


def pieces(parcels, pairs):
    groups = [{parcel} for parcel in parcels]
    for pair in pairs:
        joined = [group for group in groups if group & set(pair)]
        groups = [group for group in groups if group not in joined] + [set().union(*joined)] * bool(joined)
    return groups


@pytest.mark.parametrize("seed", range(20))
def test_patches_and_links_match_a_recount(seed):
    rng = np.random.default_rng(seed)
    pairs = [(a, b) for a in range(12) for b in range(a) if rng.random() < 0.2]
    holds = rng.random((12, 6)) < 0.2
    problem = Problem(
        Occurrences.from_matrix(holds, parcels=range(12)),
        boundaries=Boundaries.from_records(*zip(*pairs), [1] * len(pairs)),
    )
    chosen = {parcel for parcel in range(12) if rng.random() < 0.75}
    patches = Patches(problem, chosen)

    def species(parcels):
        return set(np.flatnonzero(holds[list(parcels)].any(axis=0)))

    expected = pieces(chosen, pairs)
    assert sorted(patch.parcels for patch in patches.each({})) == sorted(map(sorted, expected))
    for patch in patches.each({}):
        assert patch.species == len(species(patch.parcels))
        assert set(patch.only_here) == species(patch.parcels) - species(chosen - set(patch.parcels))
    assert patches.is_link.tolist() == [
        len(pieces(chosen - {parcel}, pairs)) > len(expected)
        and species(chosen - {parcel}) == species(chosen)
        for parcel in sorted(chosen)
    ]
