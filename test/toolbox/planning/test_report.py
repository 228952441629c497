"""What the tools hand to their reports."""

import re

import pytest
from qgis.core import QgsGeometry, QgsWkbTypes


@pytest.fixture
def report(run, tmp_path):
    def text_of(tool, **parameters):
        run(f"hsreserve:{tool}", **parameters, OUTPUT="memory:", OUTPUT_REPORT=tmp_path / "r.html")
        return " ".join(re.sub("<[^>]+>", " ", (tmp_path / "r.html").read_text("utf-8")).split())

    return text_of


def test_new_spending_area_scale_and_display_names_reach_the_page(report, strip, feedback, tmp_path):
    names = tmp_path / "names.csv"
    names.write_text("species,display_name\ns7,Barn owl\n")

    text = report("minimumset", INPUT=strip, COST_FIELD="cost", LOCKED_IN="cost = 10", SPECIES_SETTINGS=names)

    headline = "2 new parcels costing 4 and the 1 locked in together cover all 7 species."
    assert headline in text
    assert headline in feedback.log
    assert "Area added 2 km²" in text
    assert " 1 km " in text  # the scale bar, at most a quarter of the 6 km
    assert "Barn owl" in text
    assert "Try a tolerance (TOLERANCE) of 0.006" in feedback.log  # 2% of 4 is 0.57% of 14


@pytest.mark.parametrize(
    ("kind", "crs", "shapes"),
    [
        ("Polygon", "EPSG:32610", ["Polygon((0 0, 900 0, 0 900, 0 0))", ""]),
        ("Polygon", "EPSG:4326", ["Polygon((0 0, 900 0, 0 900, 0 0))"] * 2),  # metres, taken for degrees
        ("Polygon", "", ["Polygon((0 0, 900 0, 0 900, 0 0))"] * 2),
        ("Point", "EPSG:32610", ["Point(0 0)", "Point(900 0)"]),
        ("Polygon", "EPSG:32610", ["", ""]),
    ],
)
def test_parcels_that_cannot_be_measured_give_a_report_with_no_area(report, make_layer, kind, crs, shapes):
    rows = [(QgsGeometry.fromWkt(wkt), i, 1 - i) for i, wkt in enumerate(shapes)]
    text = report("minimumset", INPUT=make_layer(["owl:integer", "wren:integer"], rows, kind, crs))
    assert "2 parcels cover all 2 species." in text
    assert "km²" not in text


def test_the_first_sheet_has_the_unit_the_regions_and_the_layer_for_context(report, strip, make_layer):
    line = QgsGeometry.fromRect(strip.extent()).convertToType(QgsWkbTypes.LineGeometry)
    roads = make_layer(["n:integer"], [(line, 1)], "LineString", strip.crs().authid())
    roads.setName("Main roads")

    text = report(
        "minimumset",
        INPUT=strip,
        COST_FIELD="cost",
        COST_UNIT="EUR million",
        REPORT_CONTEXT=roads,
        REGION_FIELD="parcel",
    )

    assert "The reserve protects 50% of the area. It costs 14 EUR million." in text
    assert " A B C D E F " in text  # on the map
    assert "Border of a region Main roads" in text


def test_a_layer_for_context_that_lies_elsewhere_is_a_warning(report, strip, make_layer):
    towns = make_layer(["n:integer"], [(QgsGeometry.fromWkt("Point(140 -40)"), 1)], "Point", "EPSG:4326")
    assert "lies on the map, so it is not drawn" in report("minimumset", INPUT=strip, REPORT_CONTEXT=towns)


def test_the_question_is_printed_without_its_defaults_and_without_a_page_of_ids(report, strip):
    listed = "map_exist(map({}), parcel)".format(", ".join(f"'{n}', 1" for n in range(400)))
    text = report("select", INPUT=strip, MAX_PARCELS=2, LOCKED_OUT=listed)
    assert "(MAX_PARCELS) 2 " in text
    assert "(SEED) 0 " in text
    assert "(TIME_LIMIT)" not in text
    assert "map_exist" not in text
