"""What the benchmark's figures rest on: the rival's program, the stand-ins, and the page."""

import pytest

pytest.importorskip("highspy")

from benchmarks.highs import solve_with_highs
from benchmarks.page import Page
from benchmarks.solver.ablation import standing_in
from hs_algorithm import Occurrences, Problem, evaluate, solve
from hs_algorithm.solver.methods.harmony import selection_rates
from hs_algorithm.solver.search.memory import Improviser

EXTRAS = [
    (),
    ("weight",),
    ("shortfall",),
    ("quotas", "weight"),
    ("compact",),
    ("compact", "shortfall", "weight"),
    ("previous",),
    ("worst", "weight", "quotas"),
]


@pytest.mark.parametrize("seed", range(12))
@pytest.mark.parametrize("extras", EXTRAS, ids="+".join)
def test_the_rival_finds_the_optimum_of_brute_force(random_case, extras, seed):
    cases = (random_case(f"rival{extras}{seed} {attempt}", extras=extras) for attempt in range(99))
    # HiGHS can't weigh 0.001 against 1e12.
    case = next(each for each in cases if each.problem.cost.max() < 1e12 and each.selections())
    allowed = case.selections()
    optimum = max(map(case.value, allowed))
    expected = case.stated(optimum)
    reference = max(allowed, key=case.value)
    if "prefer" in case.options:
        expected = min(map(case.preferred, case.within_allowance(reference)))

    answer = solve_with_highs(
        case.problem, 10, reference=evaluate(case.problem, reference), by_outline=bool(seed % 2)
    )

    assert answer.proven
    assert case.allows(answer.best.parcels)
    assert (answer.value, answer.bound) == pytest.approx((float(expected),) * 2, abs=1e-5)


def test_a_stand_in_is_used_and_then_removed():
    problem, sizes = Problem(Occurrences.from_matrix([[1, 0], [0, 1], [0, 1]]), max_parcels=2), []

    def spy(model, alpha):
        sizes.append(len(model))
        return selection_rates(model, alpha)

    with standing_in({selection_rates: spy}):
        solve(problem, "harmony")
    solve(problem, "harmony")

    assert sizes == [3]


def test_a_stand_in_that_is_never_called_is_a_fault():
    with (
        pytest.raises(RuntimeError, match="no longer calls selection_rates"),
        standing_in({selection_rates: max}),
    ):
        pass


def test_a_private_name_has_no_stand_in():
    with pytest.raises(ValueError, match="not a public part"), standing_in({Improviser.__init__: max}):
        pass


def test_a_part_replaces_its_own_section_alone(tmp_path):
    path = tmp_path / "tables.md"
    page = Page(path, {"first": "One", "second": "Two", "third": "Three"})

    page.replace("second", "### Kept\n\n| 2 |")
    page.replace("first", "old")
    page.replace("first", "new")

    assert path.read_text().split("\n\n", 2)[2] == (
        "<!-- part: first -->\n## One\n\nnew\n\n"
        "<!-- part: second -->\n## Two\n\n### Kept\n\n| 2 |\n\n"
        "<!-- part: third -->\n## Three\n\nThis part has not been run.\n"
    )
