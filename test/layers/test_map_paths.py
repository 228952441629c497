import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY, QgsRectangle

from hs_reserve_selection.hs_algorithm.layers.geometry.map_paths import km_per_unit, map_path


def outline(geometry, span):
    path, rings = map_path(geometry, span), []
    for vertex in map(path.elementAt, range(path.elementCount())):
        rings += [[]] * vertex.isMoveTo()
        rings[-1].append([vertex.x, vertex.y])
    return list(map(np.array, rings))


@pytest.mark.parametrize(
    ("wkt", "rings"),
    [
        ("Point(1 2)", [[[1, 2]]]),
        ("LineString(0 0, 2 4)", [[[1, 2]]]),
        ("PolygonZ((0 0 9, 1 0 9, 1 1 9, 0 0 9))", [[[0, 0], [1, 0], [1, 1], [0, 0]]]),
        (
            "MultiPolygon(((0 0, 9 0, 9 9, 0 0), (5 1, 6 1, 6 2, 5 1)))",
            [[[0, 0], [9, 0], [9, 9], [0, 0]], [[5, 1], [6, 1], [6, 2], [5, 1]]],
        ),
        ("Polygon EMPTY", []),
        ("Point(nan nan)", []),
    ],
)
def test_a_simple_shape_keeps_its_corners(wkt, rings):
    assert [ring.tolist() for ring in outline(QgsGeometry.fromWkt(wkt), 100)] == rings


def test_a_detailed_parcel_is_thinned_but_keeps_its_shape_on_the_widest_map():
    disc = QgsGeometry.fromPointXY(QgsPointXY(0, 0)).buffer(1, 1000)
    (ring,) = outline(disc, 1e9)
    x, y = ring.T
    assert len(ring) < 50
    assert abs(x @ np.roll(y, 1) - y @ np.roll(x, 1)) / 2 == pytest.approx(np.pi, rel=0.03)


@pytest.mark.parametrize(
    ("crs", "box", "km"),
    [
        ("EPSG:32610", (499_000, 5e6, 501_000, 5_001_000), 0.001),
        ("EPSG:3857", (0, 8_399_238, 1000, 8_400_238), 0.0005),  # doubles lengths at 60 degrees north
        ("EPSG:4326", (10, 59.5, 11, 60.5), 55.8),
    ],
)
def test_scale_is_that_on_the_ground(qgis_app, crs, box, km):
    crs, box = QgsCoordinateReferenceSystem(crs), QgsRectangle(*box)
    assert km_per_unit(box, crs) == pytest.approx(km, rel=0.005)


@pytest.mark.parametrize("crs", ["", "EPSG:4326"])
def test_metres_with_no_crs_or_taken_for_degrees_have_no_scale(qgis_app, crs):
    assert km_per_unit(QgsRectangle(-5000, -5000, 5000, 5000), QgsCoordinateReferenceSystem(crs)) is None
