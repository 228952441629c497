import itertools
import math

import numpy as np
import pytest

from hs_reserve_selection.hs_algorithm.report.drawing import raster
from hs_reserve_selection.hs_algorithm.report.drawing.maps import PIN, Mark, parcel_map
from hs_reserve_selection.hs_algorithm.report.drawing.outlines import WIDTH, Outlines, Shapes, fit


def box(left, bottom, right, top):
    return [(left, bottom), (right, bottom), (right, top), (left, top), (left, bottom)]


def placed(rings, in_degrees=False):
    """The centre and the size of each parcel on the map."""
    return fit(Outlines(rings, in_degrees), list(rings)).boxes(len(rings))


def test_north_is_up_and_east_is_right():
    (south_west, north_east), _ = placed({"a": [box(0, 0, 1, 1)], "b": [box(5, 5, 6, 6)]})
    assert north_east[0] > south_west[0]
    assert north_east[1] < south_west[1]


def test_a_degree_of_longitude_is_half_as_long_at_60_north():
    shapes = fit(Outlines({"a": [box(10, 59, 14, 61)]}, in_degrees=True), ["a"])
    width, height = np.ptp(shapes.points, axis=0)
    assert width == pytest.approx(height)


def test_neighbours_across_the_antimeridian_stay_neighbours():
    (west, east), sides = placed({"w": [box(179, 0, 180, 1)], "e": [box(-180, 0, -179, 1)]}, in_degrees=True)
    assert east[0] - west[0] == pytest.approx(sides[0], rel=1e-3)


def test_neighbours_across_greenwich_stay_neighbours():
    (west, east), sides = placed({"w": [box(-1, 0, 0, 1)], "e": [box(0, 0, 1, 1)]}, in_degrees=True)
    assert east[0] - west[0] == pytest.approx(sides[0], rel=1e-3)


def test_a_parcel_in_parts_is_labelled_on_its_widest():
    (parts, twin), _ = placed({"parts": [box(0, 0, 1, 1), box(5, 5, 9, 9)], "twin": [box(5, 5, 9, 9)]})
    assert parts.tolist() == twin.tolist()


def test_points_are_drawn_and_parcels_without_geometry_are_not():
    _, (point, nothing) = placed({"point": [[(3, 4)]], "nothing": []})
    assert point > 0
    assert math.isnan(nothing)


@pytest.mark.parametrize("rings", [{}, {"wood": [[]]}, {"wood": [[(math.nan, math.inf)]]}])
def test_nothing_to_draw_gives_no_map(farms, rings):
    assert parcel_map(farms(), Outlines(rings), [], {}) is None


def test_labels_of_small_neighbours_do_not_hide_each_other(farms, parse):
    problem = farms()
    rings = {parcel: [box(i, 0, i + 1, 1)] for i, parcel in enumerate(problem.parcels)}
    rings["dune"] = [box(1000, 1000, 1001, 1001)]
    marks = [Mark("Chosen", "#000000", problem.mask(problem.parcels))]

    figure = parcel_map(problem, Outlines(rings), marks, dict(enumerate("12345")))

    labels = parse(f"<body>{figure}</body></html>").body.findall(".//text")
    spots = [(float(label.get("x")), float(label.get("y"))) for label in labels]
    assert len(spots) == 5
    assert min(math.dist(*pair) for pair in itertools.combinations(spots, 2)) > 2 * PIN - 1


def shapes_in_pixels(parcels):
    rings = [(parcel, ring) for parcel, own in enumerate(parcels) for ring in own]
    vertices = [(point, i, parcel) for i, (parcel, ring) in enumerate(rings) for point in ring]
    points, ring, parcel = map(np.array, zip(*vertices))
    return Shapes(points.astype(float), ring, parcel, height=12)


def test_picture_keeps_holes_overlaps_and_specks():
    ring_with_hole = [box(0, 0, 4, 3), box(1, 1, 2, 2)]
    triangle = [[(3, 0), (7.2, 0), (3, 4.2)]]
    speck = [box(7.1, 2.1, 7.2, 2.2)]

    pixels = raster.paint(shapes_in_pixels([ring_with_hole, triangle, speck]), np.array([1, 0, 2]))

    assert pixels.shape == (12, WIDTH)
    assert pixels[:4, :8].tolist() == [
        [2, 2, 2, 2, 1, 1, 1, 0],
        [2, 0, 2, 2, 1, 1, 0, 0],
        [2, 2, 2, 2, 1, 0, 0, 3],
        [0, 0, 0, 1, 0, 0, 0, 0],
    ]
    assert np.count_nonzero(pixels) == 19


def test_picture_separates_large_parcels():
    pixels = raster.paint(shapes_in_pixels([[box(0, 0, 20, 9)], [box(20, 0, 40, 9)]]), np.array([0, 0]))
    assert pixels[5, 19:22].tolist() == [1, 0, 1]
