"""Reserves and plans as other programs and databases give them."""

import math

import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY, QgsProcessingException

WDPA = ["WDPAID:integer", "STATUS:string", "DESIG_ENG:string", "REP_AREA:double"]
BIOSPHERE = "UNESCO-MAB Biosphere Reserve"


@pytest.fixture
def reserve(run, strip, rows):
    def parcels(layer, **options):
        output = run("hsreserve:evaluate", INPUT=strip, RESERVES=layer, OUTPUT="memory:", **options)["OUTPUT"]
        return "".join(rows(output, "parcel"))

    return parcels


@pytest.fixture
def sites(make_layer, stretch):
    def make(*kinds):
        return make_layer(WDPA, [(stretch(km, km + 1), km, *kind, 1) for km, kind in enumerate(kinds)])

    return make


@pytest.fixture
def solutions(make_layer, stretch):
    """solutions(field="110000") is every parcel, with a digit of each text."""

    def make(with_ids=True, **fields):
        names = ["parcel:string" if with_ids else "name:string", *(f"{name}:double" for name in fields)]
        rows = enumerate(zip("ABCDEF", *fields.values()))
        return make_layer(names, [(stretch(km, km + 1), p, *map(int, marks)) for km, (p, *marks) in rows])

    return make


def test_proposed_sites_and_unescos_biosphere_reserves_are_no_reserves(reserve, sites, feedback):
    layer = sites(
        ("Designated", "National Park"),
        ("Proposed", "National Park"),
        ("Designated", BIOSPHERE),
        ("Designated", "Biosphere Reserve"),  # a national kind, as in Mexico
    )

    assert reserve(layer) == "AD"
    assert "1 proposed or abolished, and 1 UNESCO-MAB" in feedback.warnings


@pytest.mark.parametrize("status", ["Proposed", "Degazetted", "De-designated"])
def test_the_wdpas_words_are_known_without_its_other_fields(reserve, make_layer, stretch, status):
    rows = [(stretch(0, 1), "Designated"), (stretch(1, 2), status)]

    assert reserve(make_layer(["STATUS:string"], rows)) == "A"


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_a_plan_of_parcels_with_no_crs_can_be_evaluated(
    run, reserve, strip, make_layer, stretch, tmp_path, suffix
):
    strip.setCrs(QgsCoordinateReferenceSystem())
    plan = run("hsreserve:select", INPUT=strip, MAX_PARCELS=1, OUTPUT=tmp_path / f"plan.{suffix}")["OUTPUT"]
    assert reserve(plan) == "A"

    with pytest.raises(QgsProcessingException, match="No CRS"):
        reserve(make_layer([], [(stretch(0, 1.7),)]))


def test_a_layer_of_nothing_but_proposals_is_meant(reserve, sites):
    assert reserve(sites(("Proposed", "Park"), ("Designated", BIOSPHERE))) == "AB"


def test_a_proposed_site_is_not_locked_in_but_can_be_locked_out(run, strip, sites, rows):
    layer = sites(("Designated", "Park"), ("Proposed", "Park"))

    def best(count, **locks):
        return rows(
            run("hsreserve:select", INPUT=strip, MAX_PARCELS=count, OUTPUT="memory:", **locks)["OUTPUT"],
            "parcel",
        )

    assert best(1, LOCKED_IN_AREAS=layer) == ["A"]
    assert not {"A", "B"} & set(best(2, LOCKED_OUT_AREAS=layer))


@pytest.mark.parametrize(("percent", "expected"), [(78, "AC"), (79, "A")])
def test_a_point_with_an_area_is_a_circle(reserve, make_layer, percent, expected):
    def point(km):
        return QgsGeometry.fromPointXY(QgsPointXY(500_000 + 1000 * km, 5_000_500))

    # The first reaches the corners of A; the second just fits into C, and covers 78.5% of it.
    rows = [(point(0.5), 1, "Designated", "Park", math.pi / 2), (point(2.5), 2, "Designated", "Park", 0.785)]

    assert reserve(make_layer(WDPA, rows, "Point"), MIN_OVERLAP=percent) == expected


@pytest.mark.parametrize("with_ids", [True, False])
def test_a_field_of_0_and_1_marks_the_plan(run, strip, reserve, solutions, feedback, with_ids):
    plans = [solutions(with_ids, solution_1="110000"), solutions(with_ids, Selected="011100")]

    compared = run("hsreserve:compare", INPUT=strip, PLANS=plans, OUTPUT="memory:")

    assert (compared["CHANGES"], compared["OVERLAP"]) == (3, 0.25)
    assert "every parcel" not in feedback.warnings
    assert reserve(plans[1]) == "BCD"


@pytest.mark.parametrize("header", ["parcel,solution_1", "parcel,selected"])
def test_the_previous_plan_may_be_such_a_table(run, strip, table_file, header):
    previous = table_file(f"{header}\nA,0\nB,1\nC,1\nD,0\nE,NA\nF,0\n")

    result = run(
        "hsreserve:select",
        INPUT=strip,
        MAX_PARCELS=2,
        LOCKED_OUT="parcel = 'D'",
        PREVIOUS=previous,
        OUTPUT="memory:",
    )

    assert result["CHANGES"] == 0


@pytest.mark.parametrize("with_ids", [True, False])
@pytest.mark.parametrize(
    "fields",
    [
        {"solution_1": "110000", "solution_2": "001100"},
        {"keep": "110000"},
        {"zone": "221111"},
        {"runs": "940000"},
    ],
)
def test_an_unclear_field_is_asked_about(run, strip, solutions, fields, with_ids):
    plan = solutions(with_ids, **fields)

    with pytest.raises(QgsProcessingException, match=", ".join(fields)):
        run("hsreserve:compare", INPUT=strip, PLANS=[plan, plan], OUTPUT="memory:")


def test_a_layer_that_is_filtered_to_one_solution_is_taken_whole(reserve, solutions):
    plan = solutions(solution_1="110000", solution_2="011100")
    plan.setSubsetString("solution_2 = 1")

    assert reserve(plan) == "BCD"


def test_parks_smaller_than_any_parcel_count_for_the_part_inside(run, make_layer, stretch, tmp_path):
    parcels = make_layer(["owl:double", "tit:double"], [(stretch(0, 1), 10, 0), (stretch(1, 2), 30, 5)])
    parks = make_layer(["name:string"], [(stretch(a, b), "park") for a, b in [(0.8, 1.1), (0.9, 1.3)]])
    settings = {"SPECIES_FIELDS": ["owl", "tit"], "TARGET": 30, "TARGET_UNIT": 2, "OUTPUT": "memory:"}
    outputs = {"OUTPUT_SPECIES": "memory:", "OUTPUT_REPORT": str(tmp_path / "gaps.html")}

    table = run("hsreserve:evaluate", INPUT=parcels, RESERVES=parks, **settings, **outputs)["OUTPUT_SPECIES"]

    found = [row[name] for row in table.getFeatures() for name in ("held", "inside", "inside_pct")]
    assert found == pytest.approx([0, 0.2 * 10 + 0.3 * 30, 27.5, 0, 1.5, 30], rel=1e-4)
