import base64
import itertools
import math
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from qgis.PyQt.QtGui import QColor, QImage, qGray

from hs_reserve_selection.hs_algorithm import palette
from hs_reserve_selection.hs_algorithm.report import colours
from hs_reserve_selection.hs_algorithm.report.drawing.maps import DOT, PIN, Mark, ParcelMap
from hs_reserve_selection.hs_algorithm.report.drawing.shapes import MARGIN, place


def box(left, bottom, right, top):
    return [(left, bottom), (right, bottom), (right, top), (left, top), (left, bottom)]


@pytest.fixture
def placed(shapes_of):
    """The box of each parcel on the map."""

    def boxes(rings, **options):
        paths = place(shapes_of(rings, **options), list(rings), 1000).paths
        return [path.boundingRect() for path in paths.values()]

    return boxes


def test_north_is_up_and_east_is_right(placed):
    south_west, north_east = placed({"a": [box(0, 0, 1, 1)], "b": [box(5, 5, 6, 6)]})
    assert north_east.x() > south_west.x()
    assert north_east.y() < south_west.y()


def test_a_degree_of_longitude_is_half_as_long_at_60_north(placed):
    (parcel,) = placed({"a": [box(10, 59, 14, 61)]}, in_degrees=True)
    assert parcel.width() == pytest.approx(parcel.height())


@pytest.mark.parametrize(
    "edges",
    [
        [(179, 180), (-180, -179)],
        [(178.5, 179.5), (179.5, -179.5), (-179.5, -178.5)],
        [(-1, 0), (0, 1)],
    ],
)
def test_neighbours_across_the_antimeridian_or_greenwich_stay_neighbours(placed, edges):
    west, east, *_ = placed({i: [box(w, 0, e, 1)] for i, (w, e) in enumerate(edges)}, in_degrees=True)
    assert (east.left(), east.width()) == pytest.approx((west.right(), west.width()))


def test_points_are_drawn_and_parcels_without_geometry_are_not(placed):
    origin, other = placed({"origin": [[(0, 0)]], "nothing": [], "other": [[(3, 4)]]})
    assert origin.width() == pytest.approx(other.width())
    assert origin.width() > 0


@pytest.mark.parametrize("rings", [{}, {"wood": [[]]}])
def test_nothing_to_draw_gives_no_map(shapes_of, rings):
    assert ParcelMap(shapes_of(rings), ["wood"]).figure([]) is None


def test_a_parcel_in_parts_is_labelled_on_its_widest(shapes_of):
    rings = {"parts": [box(0, 0, 1, 1), box(5, 5, 9, 9)], "twin": [box(5, 5, 9, 9)]}
    parts, twin = ParcelMap(shapes_of(rings), list(rings)).figure([], {0: "1", 1: "2"}).pins
    assert parts.centre == twin.centre


def test_labels_of_small_neighbours_do_not_hide_each_other(shapes_of):
    rings = {i: [box(i, 0, i + 1, 1)] for i in range(4)} | {4: [box(1000, 1000, 1001, 1001)]}
    pins = (
        ParcelMap(shapes_of(rings), range(5))
        .figure([Mark("Chosen", "red", np.ones(5, bool))], dict(enumerate("12345")))
        .pins
    )
    assert len(pins) == 5
    assert min(math.dist(a.spot, b.spot) for a, b in itertools.combinations(pins, 2)) >= 2 * PIN


@pytest.mark.parametrize("in_degrees", [False, True])
def test_scale_bar_is_round_and_as_long_as_that_distance_on_the_map(shapes_of, in_degrees):
    shapes = shapes_of({"a": [box(0, 59.5, 10, 60.5)]}, in_degrees=in_degrees, km_per_unit=25)
    figure = ParcelMap(shapes, ["a"], size=1000 + 2 * MARGIN).figure([])
    assert figure.scale_bar == ("50 km", 200)  # 250 km are 1,000 pixels


def test_picture_painted_on_a_thread_keeps_holes_overlaps_and_specks(shapes_of):
    rings = {
        "holed": [box(0, 0, 40, 40), box(10, 10, 20, 20)],
        "beneath": [box(30, 0, 100, 100)],
        "speck": [box(10.1, 80.1, 10.2, 80.2)],
        **{filler: [box(99, 99, 100, 100)] for filler in range(100)},
    }
    marks = [
        Mark(name, name, np.arange(len(rings)) == i) for i, name in ((1, "blue"), (0, "red"), (2, "lime"))
    ]

    with ThreadPoolExecutor() as pool:
        figure = pool.submit(
            ParcelMap(shapes_of(rings), list(rings), 100 + 2 * MARGIN).figure, marks
        ).result()

    image = QImage.fromData(base64.b64decode(figure.pictures[0].removeprefix("data:image/png;base64,")))
    expected = {(5, 5): "red", (15, 15): "white", (35, 5): "red", (50, 5): "blue", (10, 80): "lime"}
    for (x, y), colour in expected.items():
        assert image.pixelColor(MARGIN + x, MARGIN + 99 - y) == QColor(colour)


def test_chosen_locked_in_and_other_parcels_differ_in_grey():
    chosen, locked, *land = (
        qGray(QColor(c).rgb()) for c in (palette.SELECTED, palette.LOCKED_IN, *palette.LAND)
    )
    assert chosen + 60 < locked < min(land) - 60


def test_other_fills_have_a_dark_edge_where_grey_would_confuse_them():
    fills = (palette.ADDED, palette.DROPPED, palette.IDLE, palette.GREY, *palette.ramp(7))
    assert {colours.edge(fill) for fill in fills} == {palette.INK} != {colours.edge(palette.LOCKED_IN)}
    assert palette.DROPPED in colours.HATCHED
    assert palette.ADDED not in colours.HATCHED


@pytest.mark.parametrize(("across", "is_on_it"), [(10, True), (60, False)])
def test_a_label_lies_on_its_parcel_if_it_fits_and_otherwise_on_no_marked_one(shapes_of, across, is_on_it):
    cells = list(itertools.product(range(across), repeat=2))
    shapes = shapes_of({cell: [box(*cell, cell[0] + 1, cell[1] + 1)] for cell in cells})
    block = np.array([3 <= x <= 7 and 3 <= y <= 7 for x, y in cells])

    figure = ParcelMap(shapes, cells).figure([Mark("Chosen", "red", block)], {cells.index((5, 5)): "1"})

    (pin,) = figure.pins
    sides = np.abs(np.subtract(pin.spot, pin.centre)).max() / (figure.width / across)
    assert sides == 0 if is_on_it else 2.5 < sides < 6


def test_a_label_of_two_digits_leaves_the_dot_of_a_speck_in_view(shapes_of):
    rings = {
        "land": [box(0, 0, 1000, 1000)],
        **{i: [box(500, 20 * i, 501, 20 * i + 1)] for i in range(20, 26)},
    }
    specks = Mark("Chosen", "red", np.arange(len(rings)) > 0)
    figure = ParcelMap(shapes_of(rings), list(rings)).figure([specks], {i: str(20 + i) for i in range(1, 7)})
    gaps = np.abs([np.subtract(pin.spot, dot) for pin in figure.pins for dot, _ in figure.dots])
    assert (gaps >= (PIN + DOT - 1, PIN - 1)).any(axis=1).all()


def test_a_border_runs_between_regions_even_across_a_sliver_and_each_is_named_inside_itself(shapes_of):
    rings = {"a": [box(0, 0, 300, 500)], "b": [box(300, 0, 598, 500)], "c": [box(600, 0, 1000, 500)]}
    regions = {"West": np.array([0, 1]), "East": np.array([2])}

    figure = ParcelMap(shapes_of(rings), list(rings), 1000 + 2 * MARGIN, regions).figure([])

    (west, west_x, _), (east, east_x, _) = figure.names
    assert (west, east) == ("West", "East")
    assert 200 < west_x - MARGIN < 400 < 700 < east_x - MARGIN < 900
    lines = figure.pictures[-1]
    image = QImage.fromData(base64.b64decode(lines.removeprefix("data:image/png;base64,")))
    inked = [x for x in range(-10, 1010) if image.pixelColor(MARGIN + x, 250).alpha()]
    assert inked
    assert set(inked) <= set(range(594, 605))
