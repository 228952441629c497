"""Any two options work together, or are refused by name."""

import itertools

import pytest

from hs_reserve_selection.hs_algorithm import (
    Boundaries,
    InputError,
    Occurrences,
    Phylogeny,
    Problem,
    Quota,
    Zone,
    solve,
)
from hs_reserve_selection.hs_algorithm.solver.problem.aims import AIMS, PREFERENCES
from hs_reserve_selection.hs_algorithm.solver.problem.problem import KEYWORDS

ROW = "abcd"
OCCURRENCES = Occurrences.from_matrix([[1, 0], [0.5, 0], [0, 0.5], [0, 1]], ROW, ["owl", "elk"])
FUTURES = Occurrences.from_records(
    "abcdc", ["owl"] * 3 + ["elk"] * 2, [1, 1, 1, 1, 0.5], [1, 1, 2, None, None]
)
COSTS = {"costs": {"a": 1, "b": 2, "c": 2, "d": 3}}
SIDES = {"boundaries": Boundaries.from_records("abc", "bcd", [1, 1, 1])}
# Each option with what it needs.
OPTIONS = {
    "objective=max_cover": {"objective": "max_cover"},
    "objective=min_set": {"objective": "min_set"},
    "objective=min_shortfall": {"objective": "min_shortfall"},
    "objective=min_largest_shortfall": {"objective": "min_largest_shortfall"},
    "max_parcels": {"max_parcels": 3},
    "budget": {"budget": 5, **COSTS},
    "weights": {"weights": {"elk": 3}},
    "targets": {"targets": 30, "target_unit": "percent"},
    "locked_in": {"locked_in": ["b"], "locked_in_counts": False},
    "locked_out": {"locked_out": ["d"], "lower_targets": True},
    "boundary_weight": {"boundary_weight": 0.1, "edge_factor": 0.5, **SIDES},
    "max_patches": {"max_patches": 1, **SIDES},
    "max_new_patches": {"max_new_patches": 1, **SIDES},
    "min_patch_size": {"min_patch_size": 4, "areas": dict.fromkeys(ROW, 2), **SIDES},
    "quotas": {"quotas": [Quota("west", {"a": 1, "b": 1}, at_least=1, at_most=1)]},
    "futures": {"occurrences": FUTURES, "baseline": 1},
    "probabilities": {"probabilities": True},
    "confidence": {"probabilities": True, "confidence": 0.5},
    "phylogeny": {"phylogeny": Phylogeny.from_newick("(owl:1,elk:2);")},
    "prefer=compact": {"prefer": "compact", "allowance": 0.1, **SIDES},
    "prefer=previous": {"prefer": "previous", "previous": ["b", "c"], "allowance": 0.1},
    "prefer=benefit": {"prefer": "benefit", "benefits": {"b": 5, "c": -1}, "allowance": 0.1},
    "zones": {
        "zones": [Zone("open", 0, 0), Zone("part", 0.5, 0.5), Zone("full", 1, 1)],
        "zone_boundaries": {("open", "full"): 3},
    },
}
REFUSED = {  # with the words that name the pair
    frozenset(pair): words
    for firsts, seconds, words in [
        (["objective=min_set"], ["max_parcels", "budget"], "minimum set has no limit"),
        (["zones"], ["max_patches", "max_new_patches", "min_patch_size"], "Patch rules .* zones"),
        (["probabilities"], [f"objective={aim}" for aim in list(AIMS)[1:]], "an aim .* probabilities"),
        (["probabilities"], ["futures"], "futures, .* probabilities"),
        (["targets"], ["probabilities", "confidence"], "Probabilities take no targets"),
        (["phylogeny"], ["targets", "weights"], "phylogeny takes no targets or weights"),
        (["phylogeny"], ["futures"], "phylogeny takes no futures"),
    ]
    for pair in itertools.product(firsts, seconds)
}
PAIRS = [(a, b) for a, b in itertools.combinations(OPTIONS, 2) if a.split("=")[0] != b.split("=")[0]]


def test_every_option_is_among_the_pairs():
    assert {"occurrences"}.union(*OPTIONS.values()) == set(KEYWORDS)
    assert {each.get("objective") for each in OPTIONS.values()} == {None, *AIMS}
    assert {each.get("prefer") for each in OPTIONS.values()} == {None, *PREFERENCES}


@pytest.mark.parametrize(("first", "second"), PAIRS)
def test_two_options_work_together_or_are_refused_by_name(first, second):
    keywords = {"occurrences": OCCURRENCES, **OPTIONS[first], **OPTIONS[second]}
    if keywords.get("objective") != "min_set":
        keywords.setdefault("max_parcels", 4)

    if words := REFUSED.get(frozenset([first, second])):
        with pytest.raises(InputError, match=words) as raised:
            Problem(**keywords)
        assert "_" not in str(raised.value)  # the tools show it too, and have other names for the keywords
    else:
        result = solve(Problem(**keywords))
        assert result.proven_optimal
        assert result.best.species_covered > 0
