"""What the benchmark's figures rest on: the rival's program and the page."""

import pytest

pytest.importorskip("highspy")

from benchmarks.highs import solve_with_highs
from benchmarks.page import Page, grouped
from hs_algorithm import evaluate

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


def test_a_group_becomes_its_range_and_a_miss_keeps_its_row():
    rows = [
        ["birds, P = 1", "9 to 1,200", "0.5%", "yes"],
        ["birds, P = 2", "3", "7%", "**no: gap**"],
        ["birds, P = 3", "80", "no plan", "yes"],
        ["trees, P = 1", "4", "0%", "yes"],
    ]

    assert list(grouped(rows)) == [["birds (2)", "9 to 1,200", "0.5%, or no plan", "yes"], rows[1], rows[3]]
