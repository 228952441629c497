"""The headline's short form of a gap never claims more than the bound does."""

from types import SimpleNamespace

import numpy as np
import pytest

from hs_reserve_selection.hs_algorithm import Occurrences, Problem, Result, evaluate
from hs_reserve_selection.hs_algorithm.panel.sentences import headline, limits
from hs_reserve_selection.hs_algorithm.panel.state.plan import Plan
from hs_reserve_selection.hs_algorithm.report.limits import StatedLimit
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


def test_a_limit_in_percent_is_answered_in_percent():
    occurrences = Occurrences.from_records(["park", "field"], ["otter", "crane"])
    cap = StatedLimit("area", occurrences.parcels, np.array([30.0, 170.0]), None, (20, True))
    problem = Problem(occurrences, quotas=[cap])
    result = Result(evaluate(problem, ["park"]), (), 1, True, 0, 0, 0.0, "proof")

    [said] = limits(Plan(SimpleNamespace(problem=problem, wording=PLAIN), None, result))

    assert said == "area: 15% (at most 20%), which binds."
