import numpy as np
import pytest
from qgis.core import QgsGeometry, QgsPointXY

from hs_reserve_selection.hs_algorithm.layers.geometry.rings import outline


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
