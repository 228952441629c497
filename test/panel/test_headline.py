"""The headline's short form of a gap never claims more than the bound does."""

from types import SimpleNamespace

import pytest

from hs_reserve_selection.hs_algorithm import Occurrences, Problem, Result, evaluate
from hs_reserve_selection.hs_algorithm.panel.sentences import headline
from hs_reserve_selection.hs_algorithm.panel.state.plan import Plan
from hs_reserve_selection.hs_algorithm.report.wording import PLAIN


@pytest.mark.parametrize(
    ("bound", "words"),
    [
        (1020, "by more than 10 (50% of the new spending)."),  # over the 20 that must still be spent
        (1029.999, "Within 0.1% of the best possible."),
        (1000, "no useful bound on how much better one could be."),
    ],
)
def test_the_gap_is_a_share_of_the_new_spending(bound, words):
    occurrences = Occurrences.from_records(["park", "field"], ["otter", "crane"])
    problem = Problem(occurrences, objective="min_set", costs={"park": 1000, "field": 30}, locked_in=["park"])
    result = Result(evaluate(problem, ["park", "field"]), (), bound, False, 0, 0, 0.0, "time_limit")

    _, proof = headline(Plan(SimpleNamespace(problem=problem, wording=PLAIN), None, result))

    assert proof.endswith(words)
