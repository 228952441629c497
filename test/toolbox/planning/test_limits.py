"""Limits on anything, on the strip. Its costs are 5, 2, 2, 3, 10 and 1, and each parcel has 1 km²."""

import re

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from hs_reserve_selection.hs_algorithm import Occurrences, Problem, Zone, solve
from hs_reserve_selection.hs_algorithm.layers import compat
from hs_reserve_selection.hs_algorithm.report.limits import StatedLimit, limits_used
from hs_reserve_selection.hs_algorithm.report.wording import Wording

CARBON = "map_get(map('A', 10, 'B', 0, 'C', 0, 'D', 30, 'E', 0, 'F', 60), parcel)"


@pytest.fixture
def limited(run, rows, strip, table_file, tmp_path):
    strip.addExpressionField(CARBON, compat.field("carbon t", float))

    def plan(limits, tool="minimumset", **parameters):
        table = table_file(f"field,min,max\n{limits}\n") if limits else None
        given = {"INPUT": strip, "COST_FIELD": "cost", "LIMITS": table, "SPECIES_PATTERN": "s?", **parameters}
        found = run(f"hsreserve:{tool}", **given, OUTPUT="memory:", OUTPUT_REPORT=tmp_path / "plan.html")
        return "".join(rows(found["OUTPUT"], "parcel"))

    return plan


@pytest.mark.parametrize(
    ("limits", "expected"),
    [
        ("", "BCE"),
        ("carbon t,60,", "BCEF"),
        ("carbon t,61,", "BDEF"),
        ("carbon t,25%,50%", "BDE"),
        ("parcel = 'C',,0", "BDE"),
        ("area_km2,60%,\ncarbon t,,60", "BCEF"),
    ],
)
def test_the_cheapest_plan_keeps_each_limit(limited, limits, expected):
    assert limited(limits) == expected


def test_a_cap_on_the_area_is_limit_enough(limited):
    assert limited("area_km2,,34%", "select") == "BC"
    assert limited("", "select", REGION_MAX=34) == "BC"
    with pytest.raises(QgsProcessingException, match="Nothing limits"):
        limited("area_km2,34%,", "select")


def test_a_least_share_with_no_regions_is_of_the_whole_area(limited):
    assert limited("", REGION_MIN=60) == "BCEF"


@pytest.mark.parametrize("fourth", [(0.2, 0.3), (0.5, 1.5)])
def test_land_that_two_parcels_share_does_not_count_twice_toward_a_share(run, make_layer, stretch, fourth):
    def chosen(*last):
        rows = [(stretch(*kms), 1) for kms in [(0, 1), (1, 2), (2, 3), last]]
        parcels = make_layer(["owl:integer"], rows)
        return run("hsreserve:minimumset", INPUT=parcels, REGION_MIN=60, OUTPUT="memory:")["PARCELS_SELECTED"]

    assert chosen(2.95, 3.1) == 2  # a badly drawn small neighbour
    with pytest.raises(QgsProcessingException, match="lie on top of each other"):
        chosen(*fourth)


def test_a_field_that_is_limited_is_no_species(limited, strip, feedback):
    strip.addExpressionField("to_int(parcel = 'C')", compat.field("private", int))
    assert limited("private,,0\ncarbon t,0,", SPECIES_PATTERN="") == "BDE"
    assert "Fields taken as species (8)" in feedback.log


def test_the_report_says_what_is_used_and_what_binds(limited, tmp_path):
    limited("carbon t,60,\narea_km2,,100%")
    page = re.sub(r"(<[^>]*>|\s)+", " ", (tmp_path / "plan.html").read_text(encoding="utf-8"))
    assert "The limit on carbon t is at least 60." in page
    assert "carbon t at least 60 60 60.0% Binds" in page
    assert "area (km²) at most 100% 4 66.6% Has room" in page


def test_plans_are_compared_against_a_limit(run, strip, table_file, tmp_path, feedback):
    for name, parcels in {"one": "B C E", "two": "A D E"}.items():
        (tmp_path / f"{name}.csv").write_text("\n".join(["parcel", *parcels.split()]))
    run(
        "hsreserve:compare",
        INPUT=strip,
        PLANS=[str(tmp_path / "one.csv"), str(tmp_path / "two.csv")],
        LIMITS=table_file("field,max\ncost,15\n"),
        OUTPUT="memory:",
        OUTPUT_REPORT=tmp_path / "both.html",
    )
    page = re.sub(r"(<[^>]*>|\s)+", " ", (tmp_path / "both.html").read_text(encoding="utf-8"))
    assert "cost (at most 15) 14 18" in page
    assert "B breaks the limit on cost: it has 18, and at most 15 is asked for." in feedback.warnings
    assert "A breaks" not in feedback.warnings


def test_a_limit_by_zone_is_summed_over_every_parcel():
    """Each parcel has a catch of 10. The limited zone keeps half, so 75% allows it only one of the two."""
    catch = {"open": np.array([10.0, 10]), "limited": np.array([5.0, 5]), "closed": np.zeros(2)}
    limit = StatedLimit("catch", ["a", "b"], catch, (75, True), None)
    zones = [Zone("open", 0, 0), Zone("limited", 1, 0.5), Zone("closed", 1, 1)]
    occurrences = Occurrences.from_records(["a", "b"], ["cod", "cod"], [4, 2])
    problem = Problem(
        occurrences, objective="min_set", targets=2, target_unit="amount", zones=zones, quotas=[limit]
    )
    best = solve(problem).best
    assert best.zones == {"a": "limited", "b": "open"}
    [use] = limits_used(problem, best, Wording())
    assert (use.used, use.share, use.binds) == (15, 0.75, True)


@pytest.mark.parametrize(
    ("limits", "words"),
    [
        ("cabron,1,", "row 2 of table.csv.*lacks: cabron"),
        ("cost,1,\ncost +,1,", "row 3 of table.csv.*can't be read"),
        ("parcel,1,", "not a number"),
        ('"if(cost > 5, NULL, 1)",1,', "gives no number in feature 5.*coalesce"),
        ("cost,90%,10", "row 2.*at least 90%, at most 10.*no more than the max"),
        ("cost,,", "row 2.*needs a field, and a min or a max"),
        ("cost,130%,", "130%. in row 2"),
        ("@zone = 'open',1,", "speaks of zones"),
        ("carbon t,90,\ncost,,15", r"carbon t \(at least 90\).*cost \(at most 15\)"),
    ],
)
def test_a_bad_limit_is_named(limited, limits, words):
    with pytest.raises(QgsProcessingException, match=words):
        limited(limits)


@pytest.mark.parametrize(("most", "taken"), [("20%", "43.48%"), ("4", "10")])
def test_a_conflict_speaks_in_the_unit_of_the_limit(limited, most, taken):
    """E costs 10 of 23."""
    with pytest.raises(QgsProcessingException, match=rf"locked-in parcels alone take {taken}\. "):
        limited(f"cost,,{most}", "select", LOCKED_IN="parcel = 'E'")
