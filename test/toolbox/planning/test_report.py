"""What the tools hand to their reports."""

import re

import pytest
from qgis.core import QgsGeometry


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
    assert "Area added 2 km² on top of 1 km² locked in" in text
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
