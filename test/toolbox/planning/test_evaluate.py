import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsProcessingException,
    QgsProject,
)


@pytest.fixture
def evaluate(run, strip):
    layers = dict.fromkeys(["OUTPUT", "OUTPUT_SPECIES", "OUTPUT_SAME_COUNT", "OUTPUT_SAME_COST"], "memory:")
    return lambda **given: run("hsreserve:evaluate", **{"INPUT": strip, **layers, **given})


@pytest.fixture
def reserves(make_layer, stretch):
    """In degrees: all of A, 60% of B, and twice the same 30% of D."""
    to_degrees = QgsCoordinateTransform(
        QgsCoordinateReferenceSystem("EPSG:32610"),
        QgsCoordinateReferenceSystem("EPSG:4326"),
        QgsProject.instance(),
    )
    shapes = [stretch(0, 1.6), stretch(3, 3.3), stretch(3, 3.3)]
    for shape in shapes:
        shape.transform(to_degrees)
    return make_layer(["name:string"], [(shape, "park") for shape in shapes], crs="EPSG:4326")


def test_twins_each_add_nothing_and_the_same_means_cover_more(evaluate, rows, feedback, tmp_path):
    found = evaluate(
        SELECTION="parcel in ('A', 'C', 'D')", COST_FIELD="cost", OUTPUT_REPORT=tmp_path / "r.html"
    )

    assert rows(found["OUTPUT"], "parcel", "hs_unique", "hs_idle") == [("A", 2, 0), ("C", 0, 1), ("D", 0, 1)]
    assert [name for name, covered in rows(found["OUTPUT_SPECIES"], "species", "covered") if not covered] == [
        "s5",
        "s7",
        "s8",
    ]
    assert (found["SPECIES_COVERED"], found["TOTAL_COST"], found["PARCELS_IDLE"]) == (5, 10, 2)
    assert (found["SAME_COUNT_SCORE"], found["SAME_COST_SCORE"], found["SAME_COST_BOUND"]) == (7, 6, 6)
    assert rows(found["OUTPUT_SAME_COUNT"], "parcel") == ["B", "C", "E"]
    assert rows(found["OUTPUT_SAME_COST"], "parcel") == ["B", "C"]
    assert "Species missed (2): s5, s7." in feedback.log
    assert "hsreserve:evaluate" in (tmp_path / "r.html").read_text(encoding="utf-8")


def test_without_costs_there_is_no_comparison_by_money(evaluate):
    found = evaluate(SELECTION="parcel = 'A'")
    assert found["SAME_COUNT_SCORE"] == 4
    assert not found["SAME_COST_SCORE"]
    assert found["OUTPUT_SAME_COST"].featureCount() == 0


@pytest.mark.parametrize(
    ("parameters", "parcels"),
    [
        ({}, "AB"),
        ({"MIN_OVERLAP": 100}, "A"),
        ({"MIN_OVERLAP": 60}, "AB"),
        ({"MIN_OVERLAP": 61}, "A"),
        ({"MIN_OVERLAP": 0}, "ABD"),  # C only touches
        ({"SELECTION": "parcel = 'E'"}, "ABE"),
    ],
)
def test_polygons_in_another_crs_take_parcels_by_their_share(evaluate, reserves, rows, parameters, parcels):
    assert rows(evaluate(RESERVES=reserves, **parameters)["OUTPUT"], "parcel") == list(parcels)


def test_a_reserve_is_needed_and_must_hold_a_parcel(evaluate):
    with pytest.raises(QgsProcessingException, match="No reserve is given"):
        evaluate()
    with pytest.raises(QgsProcessingException, match="holds no parcel"):
        evaluate(SELECTION="cost > 99")


def test_an_overlap_needs_polygons_and_a_crs(evaluate, reserves, make_layer):
    table = make_layer(["owl:integer"], [(None, 1)], kind="None")
    with pytest.raises(QgsProcessingException, match="no polygons"):
        evaluate(INPUT=table, RESERVES=reserves)
    reserves.setCrs(QgsCoordinateReferenceSystem())
    with pytest.raises(QgsProcessingException, match="No CRS"):
        evaluate(RESERVES=reserves)


def test_locked_in_parcels_outside_the_reserve_are_named(evaluate, feedback):
    evaluate(SELECTION="parcel = 'A'", LOCKED_IN="parcel = 'F'")

    assert "not in the reserve, so its rivals need not hold them either: F." in feedback.warnings
