"""Boundaries and areas from shapes, against a pencil, GEOS and Marxan projects' own boundary files."""

import csv
import itertools
import math

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeedback,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsRectangle,
    QgsVectorLayer,
)

from hs_reserve_selection.hs_algorithm import InputError
from hs_reserve_selection.hs_algorithm.layers.feedback import Cancelled
from hs_reserve_selection.hs_algorithm.layers.geometry import box_pairs
from hs_reserve_selection.hs_algorithm.layers.geometry.boundaries import measure_areas, measure_boundaries

pytestmark = pytest.mark.usefixtures("qgis_app")

TRUE_SCALE = "PROJ:+proj=tmerc +ellps=WGS84 +units=m"  # near its origin
DEGREES = "EPSG:4326"
RADIUS, FLATTENING = 6378.137, 1 / 298.257223563
EQUATOR_DEGREE, MERIDIAN_DEGREE = 111.3195, 110.5744  # km, the second from 0 to 1 north


def parallel_degree(latitude):
    reduced = math.atan((1 - FLATTENING) * math.tan(math.radians(latitude)))
    return math.radians(RADIUS * math.cos(reduced))


def geometry(shape):
    """From WKT, a box as a tuple, or corners."""
    if shape is None or isinstance(shape, QgsGeometry):
        return shape or QgsGeometry()
    if isinstance(shape, str):
        return QgsGeometry.fromWkt(shape)
    if isinstance(shape, tuple):
        return QgsGeometry.fromRect(QgsRectangle(*shape))
    return QgsGeometry.fromPolygonXY([[QgsPointXY(x, y) for x, y in shape]])


def layer_of(shapes, crs=TRUE_SCALE, kind="MultiPolygon"):
    layer = QgsVectorLayer(kind, "parcels", "memory")
    layer.setCrs(QgsCoordinateReferenceSystem(crs))
    for shape in shapes:
        feature = QgsFeature()
        feature.setGeometry(geometry(shape))
        assert layer.dataProvider().addFeature(feature)
    return layer


def call(measure, layer, field=None, feedback=None, **options):
    """The labels are 0, 1, 2... or the values of a field."""
    context, features = QgsProcessingContext(), list(layer.getFeatures())
    labels = [int(feature[field]) for feature in features] if field else range(len(features))
    source, ids = QgsProcessingFeatureSource(layer, context), [feature.id() for feature in features]
    return measure(source, ids, labels, context.transformContext(), feedback or QgsFeedback(), **options)


def as_dict(found):
    pairs = (tuple(sorted(found.parcels[end] for end in pair)) for pair in zip(found.first, found.second))
    return dict(zip(pairs, found.lengths.tolist()))


def km(shapes, **options):
    found, warnings = call(measure_boundaries, layer_of(shapes, **options))
    assert not [warning for warning in warnings if "Hardly any" not in warning]
    return as_dict(found)


def shared(lengths):
    return {pair: length for pair, length in lengths.items() if pair[0] != pair[1]}


def by_geos(shapes):
    """In km, for a mosaic in metres whose shared corners are exactly equal."""
    lengths = {(index, index): shape.length() / 1000 for index, shape in enumerate(shapes)}
    for (a, first), (b, second) in itertools.combinations(enumerate(shapes), 2):
        if first.boundingBoxIntersects(second):
            lengths[a, b] = first.intersection(second).length() / 1000
            lengths[a, a] -= lengths[a, b]
            lengths[b, b] -= lengths[a, b]
    return {pair: length for pair, length in lengths.items() if length > 1e-9}


LEFT, RIGHT = (0, 0, 1000, 1000), (1000, 0, 2000, 1000)
SIDE_BY_SIDE = {(0, 0): 3, (0, 1): 1, (1, 1): 3}
FRAME = "Polygon((0 0, 3e3 0, 3e3 3e3, 0 3e3, 0 0), (1e3 1e3, 2e3 1e3, 2e3 2e3, 1e3 2e3, 1e3 1e3))"
PENCIL = {
    "side by side": ([LEFT, RIGHT], SIDE_BY_SIDE),
    "alone": ([LEFT], {(0, 0): 4}),
    "corner to corner": ([LEFT, (1000, 1000, 2000, 2000)], {(0, 0): 4, (1, 1): 4}),
    "drawn opposite ways round": ([LEFT, [(1000, 0), (1000, 1000), (2000, 1000), (2000, 0)]], SIDE_BY_SIDE),
    "repeated corners": ([LEFT, [(1000, 0), (1000, 0), (2000, 0), (2000, 1000), (1000, 1000)]], SIDE_BY_SIDE),
    "a T-junction": (
        [LEFT, (1000, 0, 2000, 300), (1000, 300, 2000, 1500)],
        {(0, 0): 3, (0, 1): 0.3, (0, 2): 0.7, (1, 1): 1.3, (1, 2): 1, (2, 2): 2.7},
    ),
    "a small gap": ([LEFT, (1003, 0, 2003, 1000)], SIDE_BY_SIDE),
    "a small overlap": ([LEFT, (997, 0, 1997, 1000)], SIDE_BY_SIDE),
    "a sliver between": ([LEFT, (1015, 0, 2015, 1000)], SIDE_BY_SIDE),
    "a road between": ([LEFT, (1025, 0, 2025, 1000)], {(0, 0): 4, (1, 1): 4}),
    "a sliver between large cells": (
        [(0, 0, 1e4, 1e4), (10_100, 0, 20_100, 1e4)],
        {(0, 0): 30, (0, 1): 10, (1, 1): 30},
    ),
    "a short contact": ([LEFT, (1000, 985, 2000, 1985)], {(0, 0): 3.985, (0, 1): 0.015, (1, 1): 3.985}),
    "an overlap of 10 m": ([(0, 0, 1010, 1000), RIGHT], {(0, 0): 3.01, (0, 1): 1.01, (1, 1): 2.99}),
    "an overlap of 80 m": ([(0, 0, 1080, 1000), RIGHT], {(0, 0): 3.08, (0, 1): 1.08, (1, 1): 2.92}),
    "overlapping corners": ([LEFT, (990, 990, 1990, 1990)], {(0, 0): 4, (1, 1): 4}),
    "a path between gardens": ([(0, 0, 20, 20), (21, 0, 41, 20)], {(0, 0): 0.08, (1, 1): 0.08}),
    "an empty hole": ([FRAME], {(0, 0): 16}),
    "a filled hole": ([FRAME, (1000, 1000, 2000, 2000)], {(0, 0): 12, (0, 1): 4}),
    "two parts": (
        [
            "MultiPolygon(((0 0, 1e3 0, 1e3 1e3, 0 1e3, 0 0)), ((2e3 0, 3e3 0, 3e3 1e3, 2e3 1e3, 2e3 0)))",
            RIGHT,
        ],
        {(0, 0): 6, (0, 1): 2, (1, 1): 2},
    ),
    "heights": (["PolygonZM((0 0 9 1, 1e3 0 900 2, 1e3 1e3 0 3, 0 1e3 9 4, 0 0 9 1))", RIGHT], SIDE_BY_SIDE),
}


@pytest.mark.parametrize(("shapes", "expected"), PENCIL.values(), ids=PENCIL)
def test_lengths_that_a_pencil_gives(shapes, expected):
    assert km(shapes) == pytest.approx(expected, rel=1e-5)


def test_curved_parcels_share_their_arc():
    arc = "CircularString(0 -1000, 1000 0, 0 1000)"
    half_disc = f"CurvePolygon(CompoundCurve({arc}, (0 1000, 0 -1000)))"
    bitten = f"CurvePolygon(CompoundCurve({arc}, (0 1000, 2000 1000, 2000 -1000, 0 -1000)))"
    expected = {(0, 0): 2, (0, 1): math.pi, (1, 1): 6}
    assert km([half_disc, bitten], kind="CurvePolygon") == pytest.approx(expected, rel=1e-4)


def test_a_narrow_wedge_between_two_parcels_makes_them_meet_at_a_corner():
    assert shared(km([LEFT, [(1000, 0), (2000, 0), (2000, 1000), (1050, 1000)]])) == {}


def test_a_stretch_belongs_to_the_nearest_parcel_only():
    assert km([LEFT, (1000, -1, 1002, 1001), (1002, 0, 2000, 1000)])[0, 1] == pytest.approx(1)


@pytest.mark.parametrize("noise", [1e-9, 1e-4, 0.01, 1.5])
def test_noise_joins_no_corners_and_opens_no_outer_edge(noise):
    rng, corners = np.random.default_rng(0), np.array([(0, 0), (1, 0), (1, 1), (0, 1)])
    exact = [1000.0 * (corners + place) for place in np.ndindex(8, 8)]
    noisy = [ring + rng.uniform(-noise, noise, ring.shape) for ring in exact]
    assert km(noisy) == pytest.approx(by_geos([geometry(ring) for ring in exact]), abs=0.01)


@pytest.mark.parametrize(("seed", "noise"), [(0, 0), (1, 0), (2, 0.2), (3, 0.2)])
def test_a_turned_cadastre_has_the_contacts_that_geos_finds_in_the_tidy_one(seed, noise):
    rng, boxes = np.random.default_rng(seed), [(0, 0, 40, 40)]
    for _ in range(120):
        west, south, east, north = box = boxes.pop(0)
        if east - west > max(north - south, 1):
            cut = int(rng.integers(west + 1, east))
            boxes += [(west, south, cut, north), (cut, south, east, north)]
        elif north - south > 1:
            cut = int(rng.integers(south + 1, north))
            boxes += [(west, south, east, cut), (west, cut, east, north)]
        else:
            boxes.append(box)
    tidy = [50.0 * np.array([(w, s), (e, s), (e, n), (w, n)]) for w, s, e, n in boxes[10:]]
    turned = [ring @ [[0.8, 0.6], [-0.6, 0.8]] + rng.uniform(-noise, noise, ring.shape) for ring in tidy]
    assert km(turned) == pytest.approx(by_geos([geometry(ring) for ring in tidy]), abs=1e-6 + noise / 100)


def test_cells_clipped_to_a_coast_with_a_lake_agree_with_geos():
    angles = np.linspace(0, 2 * np.pi, 2000, endpoint=False)
    shore = (4000 + 700 * np.sin(9 * angles))[:, None] * np.column_stack([np.cos(angles), np.sin(angles)])
    land = geometry(shore).difference(geometry(shore / 5))
    cells = (
        geometry((x, y, x + 1000, y + 1000)) for x, y in itertools.product(range(-5100, 5000, 1000), repeat=2)
    )
    parcels = [part for part in map(land.intersection, cells) if not part.isEmpty()]
    assert km(parcels) == pytest.approx(by_geos(parcels), abs=1e-5)


@pytest.mark.parametrize("spacing", [0.05, 3, 20])
def test_a_river_that_each_bank_has_drawn_with_its_own_corners(spacing):
    def bank(start, back):
        x = np.unique([0, *np.arange(start, 1000, spacing), 1000])
        return np.vstack([np.column_stack([x, 30 * np.sin(x * np.pi / 100)]), [1000, back], [0, back]])

    north, south = bank(0, 1000), bank(spacing / 3, -1000)
    river = np.hypot(*np.diff(north[:-2], axis=0).T).sum() / 1000
    assert km([north, south]) == pytest.approx({(0, 0): 3, (0, 1): river, (1, 1): 3}, rel=0.005)


@pytest.mark.parametrize(
    "shapes",
    [
        [(10, 0, 11, 1), (11, 0, 12, 1)],
        [(179, 0, 180, 1), (-180, 0, -179, 1)],
        [(359, 0, 360, 1), (0, 0, 1, 1)],
        [[(179.5, 0), (-179.5, 0), (-179.5, 1), (179.5, 1)], (-179.5, 0, -178.5, 1)],
        [(179.5, 0, 180.5, 1), (-179.5, 0, -178.5, 1)],
        [
            "MultiPolygon(((179.5 0, 180 0, 180 0.3, 180 1, 179.5 1, 179.5 0)), "
            "((-180 0, -179.5 0, -179.5 1, -180 1, -180 0)))",
            (-179.5, 0, -178.5, 1),
        ],
    ],
    ids=["plain", "either side of 180", "either side of 360", "jumping", "past 180", "cut in two"],
)
def test_two_cells_of_one_degree_measure_the_same_wherever_the_map_is_cut(shapes):
    outer = MERIDIAN_DEGREE + EQUATOR_DEGREE + parallel_degree(1)
    expected = {(0, 0): outer, (0, 1): MERIDIAN_DEGREE, (1, 1): outer}
    assert km(shapes, crs=DEGREES) == pytest.approx(expected, rel=1e-5)
    areas, _ = call(measure_areas, layer_of(shapes, DEGREES))
    assert areas == pytest.approx({0: 12308.5, 1: 12308.5}, rel=1e-4)


def test_long_sides_follow_their_parallel_and_meet_in_parts():
    lengths = shared(km([(0, 60, 40, 70), (3.3, 70, 17, 75), (25, 70, 50, 75)], crs=DEGREES))
    assert lengths == pytest.approx(
        {(0, 1): 13.7 * parallel_degree(70), (0, 2): 15 * parallel_degree(70)}, rel=1e-4
    )


def test_a_grid_of_the_whole_world_has_no_outer_edge_and_no_contact_across_a_pole():
    cells = [(x, y, x + 60, y + 60) for x in range(-180, 180, 60) for y in (-90, -30, 30)]
    lengths = km(cells, crs=DEGREES)
    assert len(lengths) == len(shared(lengths)) == 6 * 3 + 6 * 2
    assert sum(call(measure_areas, layer_of(cells, DEGREES))[0].values()) == pytest.approx(
        510_065_622, rel=1e-4
    )


def test_web_mercator_is_measured_on_the_ground_and_joined_at_its_rim():
    rim, north = math.pi * RADIUS * 1000, RADIUS * 1000 * math.log(math.tan(math.radians(75)))  # 60 degrees
    shapes = [(rim - 1000, north, rim, north + 1000), (-rim, north, 1000 - rim, north + 1000)]
    expected = {pair: length / 2 for pair, length in SIDE_BY_SIDE.items()}
    assert km(shapes, crs="EPSG:3857") == pytest.approx(expected, rel=0.003)
    assert call(measure_areas, layer_of(shapes, "EPSG:3857"))[0] == pytest.approx(
        {0: 0.25, 1: 0.25}, rel=0.005
    )


def test_feet_become_km():
    expected = {pair: 0.3048 * length for pair, length in SIDE_BY_SIDE.items()}
    assert km([LEFT, RIGHT], crs=TRUE_SCALE.replace("=m", "=ft")) == pytest.approx(expected)


def test_areas_leave_out_holes_and_a_tidy_layer_gets_no_warning():
    layer = layer_of([FRAME, (1000, 1000, 2000, 2000)])
    assert call(measure_areas, layer) == (pytest.approx({0: 8, 1: 1}), [])
    assert call(measure_boundaries, layer)[1] == []


def test_missing_and_invalid_shapes_are_named_and_the_rest_is_measured():
    bow_tie = [(0, 0), (1000, 750), (1000, 0), (0, 750)]
    layer = layer_of([bow_tie, RIGHT, None, "Polygon((0 0, 9 9, 0 0, 0 0))"])
    found, (invalid, missing) = call(measure_boundaries, layer)
    assert as_dict(found) == pytest.approx({(0, 0): 3.25, (0, 1): 0.75, (1, 1): 3.25})
    assert "repaired: 0." in invalid
    assert "no polygon" in missing
    assert "2, 3." in missing
    assert call(measure_areas, layer) == (pytest.approx({0: 0.375, 1: 1, 2: 0, 3: 0}), [invalid, missing])


def test_a_parcel_that_hangs_over_the_rim_of_a_world_map_gets_a_warning():
    layer = layer_of([(17e6, 0, 17.5e6, 5e5), (17.5e6, 0, 18.5e6, 5e5)], "ESRI:54009")
    found, (edges,) = call(measure_boundaries, layer)
    assert shared(as_dict(found)).keys() == {(0, 1)}
    areas, (area,) = call(measure_areas, layer)
    assert areas == pytest.approx({0: 250_000, 1: 500_000}, rel=0.01)
    assert all("off the map" in warning and ": 1." in warning for warning in (edges, area))


@pytest.mark.parametrize("crs", ["", 'WKT:LOCAL_CS["site",UNIT["metre",1]]'])
def test_without_a_crs_the_map_is_taken_for_metres(crs):
    layer = layer_of([LEFT, RIGHT], crs)
    found, (warning,) = call(measure_boundaries, layer)
    assert as_dict(found) == pytest.approx(SIDE_BY_SIDE)
    assert "no CRS" in warning
    assert call(measure_areas, layer) == (pytest.approx({0: 1, 1: 1}), [warning])


def test_scattered_parcels_get_a_warning():
    scattered = [LEFT, RIGHT, *((x, 5000, x + 900, 5900) for x in range(0, 5000, 1000))]
    (warning,) = call(measure_boundaries, layer_of(scattered))[1]
    assert "Hardly any parcels touch: 2 of 7" in warning


@pytest.mark.parametrize("measure", [measure_boundaries, measure_areas])
@pytest.mark.parametrize(
    ("shapes", "options", "message"),
    [
        (["Point(0 0)"], {"kind": "Point"}, "no polygons"),
        ([None], {"kind": "None"}, "no polygons"),
        ([None], {}, "no polygons"),
        ([LEFT], {"crs": DEGREES}, "in degrees, but its coordinates reach"),
        ([(9e7, 0, 9e7 + 9, 9)], {"crs": "EPSG:3035"}, "off the map"),
    ],
)
def test_a_layer_that_cannot_be_measured_is_refused(measure, shapes, options, message):
    with pytest.raises(InputError, match=message):
        call(measure, layer_of(shapes, **options))


GRID = [(x, y, x + 1000, y + 1000) for x in range(0, 4000, 1000) for y in range(0, 4000, 1000)]


@pytest.mark.parametrize(
    "shapes",
    [
        [LEFT, RIGHT] * 500,
        [*GRID, GRID[5]],
        [*GRID, (1500, 1500, 2500, 2500)],
        [*GRID, (1100, 1100, 1200, 1200)],
        [*GRID, (1000, 1000, 3000, 3000)],
    ],
    ids=["many copies", "one copy", "across four", "within one", "the union of four"],
)
def test_stacked_parcels_are_refused(shapes):
    with pytest.raises(InputError, match="on top of each other"):
        km(shapes)


def test_a_ragged_overlap_gives_the_outline_of_the_union():
    ragged = [(0, 0), (1000, 0), (1090, 300), (1030, 500), (1120, 800), (1000, 1000), (0, 1000)]
    lengths = km([ragged, RIGHT])
    assert lengths[0, 1] > 1
    assert lengths[0, 0] + lengths[1, 1] == pytest.approx(6, rel=1e-5)


@pytest.mark.parametrize(("scale", "km2"), [(0.998, 1), (1.002, 1), (0.99, pytest.approx(1 / 0.99**2))])
def test_areas_are_those_on_the_map_if_it_keeps_them_within_half_a_percent(scale, km2):
    assert call(measure_areas, layer_of([LEFT], f"{TRUE_SCALE} +k={scale}"))[0] == {0: km2}


def test_only_the_given_features_count_and_labels_follow_their_ids():
    layer, context = layer_of([LEFT, RIGHT, (2000, 0, 4000, 1000)]), QgsProcessingContext()
    source = QgsProcessingFeatureSource(layer, context)
    found, _ = measure_boundaries(source, [3, 2], ["c", "b"], context.transformContext(), QgsFeedback())
    assert as_dict(found) == pytest.approx({("b", "b"): 3, ("b", "c"): 1, ("c", "c"): 5})


@pytest.mark.parametrize("measure", [measure_boundaries, measure_areas])
def test_cancel_is_heard(measure):
    impatient = QgsFeedback()
    impatient.cancel()
    with pytest.raises(Cancelled):
        call(measure, layer_of([LEFT]), feedback=impatient)


@pytest.mark.parametrize("count", [0, 1, 2, 3, 64, 300])
def test_the_tree_finds_the_same_boxes_as_trying_every_pair(count, monkeypatch):
    monkeypatch.setattr(box_pairs, "BATCH", 50)
    rng = np.random.default_rng(count)
    low, groups = rng.random((count, 3)), rng.integers(0, 4, count)
    high = low + rng.random((count, 3)) ** 3 + 1 / (count + 1)
    batches = box_pairs.box_pairs(low, high, groups, QgsFeedback())
    assert sorted(sorted(pair) for batch in batches for pair in zip(*batch)) == [
        [a, b]
        for a, b in itertools.combinations(range(count), 2)
        if groups[a] != groups[b] and (low[a] <= high[b]).all() and (low[b] <= high[a]).all()
    ]


def boundary_file(folder):
    lines = (folder / "input" / "bound.dat").read_text().replace("\t", ",").splitlines()
    return {tuple(sorted((int(a), int(b)))): float(length) for a, b, length in csv.reader(lines[1:])}


def measured(path, field):
    return as_dict(call(measure_boundaries, QgsVectorLayer(str(path)), field)[0])


def test_tasmanian_hexagons_give_their_own_boundary_file(real_data):
    folder = real_data / "marxan-tasmania"
    expected = {pair: metres / 1000 for pair, metres in boundary_file(folder).items()}
    assert measured(folder / "pulayer" / "pulayer.shp", "PUID") == pytest.approx(expected)


def test_irregular_units_have_the_contacts_of_their_own_boundary_file(real_data):
    folder = real_data / "marxan-tasmania-irregular"
    lengths = measured(folder / "pulayer" / "pulayer.shp", "PU_ID")
    expected = {pair: metres / 1000 for pair, metres in boundary_file(folder).items()}
    assert lengths.keys() == expected.keys()
    # The file's lengths are on the map, and its coasts are longer than those of the shapes.
    assert shared(lengths) == pytest.approx(shared(expected), rel=0.04)


def test_reef_hexagons_have_the_neighbours_of_their_own_boundary_file(real_data):
    folder = real_data / "marxan-great-barrier-reef"
    assert shared(measured(folder / "hex_planning_units.shp", "FID")).keys() == boundary_file(folder).keys()
