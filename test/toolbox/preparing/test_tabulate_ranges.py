import numpy as np
import pytest
from pyproj import Transformer
from qgis.core import QgsGeometry, QgsProcessingException, QgsVectorFileWriter

DEGREES = "EPSG:4326"


def near(amounts, rel=1e-5):
    return pytest.approx(amounts, rel=rel)


def test_overlapping_polygons_of_one_species_count_once(tabulate, squares, layer, feedback):
    rows = [
        ((0, 0, 1500, 500), "Oak"),
        ((500, 0, 1500, 1000), "oak "),
        ((0, 0, 1000, 1000), "Elm"),
        ((0, 0, 9, 9), None),
    ]

    found = tabulate("ranges", INPUT=squares, RANGES=[layer(rows, "binomial:string")])

    assert found == near({(1, "Oak"): 0.75, (2, "Oak"): 0.5, (1, "Elm"): 1})  # the elm only touches parcel 2
    assert "merged" in feedback.warnings
    assert "no species name: 1" in feedback.warnings


def test_a_species_in_two_layers_with_different_crs_counts_once(tabulate, layer, box_km2):
    east, north = Transformer.from_crs(4326, 6933, always_xy=True).transform(2, 1)
    maps = [layer([((0, 0, 1.5, 1),)], crs=DEGREES, name="Oak"), layer([((0, 0, east, north),)], name="OAK")]

    found = tabulate("ranges", INPUT=layer([((-1, -1, 3, 3),)], crs=DEGREES), RANGES=maps)

    assert found == near({(1, "Oak"): box_km2(0, 0, 2, 1)})


def test_an_intricate_range_agrees_with_a_plain_overlay_of_each_parcel(tabulate, layer):
    angles = np.linspace(0, 2 * np.pi, 1500, endpoint=False)
    radii = 4000 + 1500 * np.sin(9 * angles) + np.random.default_rng(0).uniform(0, 300, len(angles))
    corners = [f"{r * np.cos(a)} {r * np.sin(a)}" for a, r in zip(angles, radii)]
    hole = "-1200 -1200,1200 -1200,1200 1200,-1200 1200,-1200 -1200"
    star = f"POLYGON(({','.join([*corners, corners[0]])}),({hole}))"
    parcels = layer(
        [((x, y, x + 1000, y + 1000),) for x in range(-7000, 5000, 1000) for y in range(-7000, 7000, 1000)]
    )

    found = tabulate("ranges", INPUT=parcels, RANGES=[layer([(star,)], name="a")])

    areas = {
        p.id(): p.geometry().intersection(QgsGeometry.fromWkt(star)).area() for p in parcels.getFeatures()
    }
    assert found == pytest.approx(
        {(n, "a"): area / 1e6 for n, area in areas.items() if area}, rel=1e-5, abs=1e-8
    )


@pytest.mark.parametrize(
    ("shape", "km2"),
    [
        pytest.param("POLYGON((0 0,1000 1000,1000 0,0 1000,0 0))", 0.5, id="bow tie"),
        pytest.param(
            "MULTIPOLYGON(((0 0,600 0,600 500,0 500,0 0)),((400 0,1000 0,1000 500,400 500,400 0)))",
            0.5,
            id="parts overlap",
        ),
    ],
)
def test_invalid_ranges_and_parcels_are_repaired(tabulate, squares, layer, feedback, shape, km2):
    invalid = layer([(shape,)], name="a")

    assert tabulate("ranges", INPUT=squares, RANGES=[invalid]) == near({(1, "a"): km2})
    assert tabulate("ranges", INPUT=invalid, RANGES=[squares]) == near({(1, "layer"): km2})
    assert "repaired in a: 1" in feedback.warnings


def test_curves_and_heights_are_flattened(tabulate, squares, layer):
    circle = layer([("CURVEPOLYGONZ(CIRCULARSTRINGZ(0 500 9,1000 500 9,0 500 9))",)], kind="CurvePolygonZ")

    assert tabulate("ranges", INPUT=squares, RANGES=[circle]) == near({(1, "layer"): np.pi / 4}, 1e-3)


def test_the_filter_leaves_out_polygons(tabulate, squares, layer, feedback):
    rows = [((1000 * n, 0, 1000 * n + 1000, 1000), "Oak", code) for n, code in enumerate([1, 5, None])]
    ranges = [layer(rows, "tree:string", "presence:integer")]

    found = tabulate("ranges", INPUT=squares, RANGES=ranges, SPECIES_FIELD="tree", FILTER="presence = 1")

    assert found == near({(1, "Oak"): 1})
    assert "by the filter: 2" in feedback.warnings


def test_slivers_are_named_and_a_least_overlap_removes_them(tabulate, squares, layer, feedback):
    ranges = [layer([((-900, 0, 5, 1000), "Rim"), ((750, 0, 2005, 1000), "Wide")], "species:string")]

    assert tabulate("ranges", INPUT=squares, RANGES=ranges)[1, "Rim"] == near(0.005)
    assert "only by slivers, under 1% of any parcel: Rim." in feedback.warnings
    assert tabulate("ranges", INPUT=squares, RANGES=ranges, MIN_OVERLAP=25) == near(
        {(1, "Wide"): 0.25, (2, "Wide"): 1}
    )
    assert "under 25% of the parcel: 2." in feedback.warnings
    assert "left out (1): Rim" in feedback.warnings


@pytest.mark.parametrize("parcel_crs", [4326, 3857])
@pytest.mark.parametrize("range_crs", [4326, 3857, 6933])
def test_areas_are_those_on_the_ground_in_any_crs(tabulate, layer, box_km2, parcel_crs, range_crs):
    def box_in(code, *box):
        corners = Transformer.from_crs(4326, code, always_xy=True).transform_bounds(*box)
        return layer([(corners,)], crs=f"EPSG:{code}")

    found = tabulate(
        "ranges", INPUT=box_in(parcel_crs, 10, 60, 12, 62), RANGES=[box_in(range_crs, -50, 61, 50, 80)]
    )

    assert found == near({(1, "layer"): box_km2(10, 61, 12, 62)})


@pytest.mark.parametrize(
    ("shapes", "crs"),
    [
        pytest.param([(170, -30, 180, 0), (-180, -30, -170, 0)], DEGREES, id="cut at 180"),
        pytest.param([(170, -30, 190, 0)], DEGREES, id="past 180"),
        pytest.param(["POLYGON((170 -30,-170 -30,-170 0,170 0,170 -30))"], DEGREES, id="jump"),
        pytest.param([(-180, -90, 180, 90)], DEGREES, id="whole world"),
        pytest.param(
            [(19e6, -4e6, 20037508.342789244, 0), (-20037508.342789244, -4e6, -19e6, 0)],
            "EPSG:3857",
            id="Mercator",
        ),
    ],
)
def test_parcels_across_the_antimeridian_are_whole(run, tabulate, layer, shapes, crs):
    fiji = layer([((179, -18, 181, -17),)], crs=DEGREES)
    hexagons = run("hsreserve:hexgrid", INPUT=fiji, AREA=2000, OUTPUT="memory:")["OUTPUT"]
    far_away = layer([((-10, -30, 10, 0),)], crs=DEGREES, name="Atlantic")

    found = tabulate("ranges", INPUT=hexagons, RANGES=[layer([(s,) for s in shapes], crs=crs), far_away])

    assert found == near({(hexagon["parcel"], "layer"): 2000 for hexagon in hexagons.getFeatures()})


def test_a_parcel_on_the_pole(tabulate, layer):
    parcel = layer([((-50e3, -50e3, 50e3, 50e3),)], crs="EPSG:6931")

    found = tabulate("ranges", INPUT=parcel, RANGES=[layer([((0, 80, 90, 90),)], crs=DEGREES)])

    assert found == near({(1, "layer"): 2500}, 1e-3)


def test_a_parcel_at_the_antipode_of_the_ranges_map_gets_nothing(tabulate, layer, feedback):
    parcels = layer([((9, 51, 11, 53),), ((-171, -53, -169, -51),)], crs=DEGREES)
    europe = layer([((4_320_000, 3_210_000, 4_321_000, 3_211_000),)], crs="EPSG:3035")

    assert tabulate("ranges", INPUT=parcels, RANGES=[europe]) == near({(1, "layer"): 1})
    assert "off the map of EPSG:3035" in feedback.warnings


def test_a_file_per_species_is_named_in_full_and_a_missing_crs_is_asked_for(
    tabulate, squares, layer, tmp_path
):
    options, path = QgsVectorFileWriter.SaveVectorOptions(), tmp_path / "Q. robur.shp"
    options.driverName = "ESRI Shapefile"
    QgsVectorFileWriter.writeAsVectorFormatV3(
        layer([((0, 0, 500, 500),)], crs=""), str(path), squares.transformContext(), options
    )

    with pytest.raises(QgsProcessingException, match=r"Q\. robur has no CRS.*DATA_CRS"):
        tabulate("ranges", INPUT=squares, RANGES=[str(path)])
    assert tabulate("ranges", INPUT=squares, RANGES=[str(path)], DATA_CRS="EPSG:6933") == near(
        {(1, "Q. robur"): 0.25}
    )


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"SPECIES_FIELD": "tree"}, 'no field "tree"'),
        ({"FILTER": "CODE = 1"}, "layer: .*CODE"),
        ({"FILTER": "false"}, "No species"),
    ],
)
def test_bad_settings_are_refused(tabulate, squares, options, message):
    with pytest.raises(QgsProcessingException, match=message):
        tabulate("ranges", INPUT=squares, RANGES=[squares], **options)


def test_land_under_two_parcels_is_not_counted_twice_in_silence(tabulate, layer, feedback):
    owl = [layer([((0, 0, 3000, 1000),)], name="owl")]

    def parcels(start):
        return layer([((0, 0, 1000, 1000), 1), ((start, 0, 2000, 1000), 2)], "parcel:integer")

    with pytest.raises(QgsProcessingException, match=r"on top of each other.*: 1 and 2\."):
        tabulate("ranges", INPUT=parcels(500), RANGES=owl)
    tabulate("ranges", INPUT=parcels(999.9), RANGES=owl)
    assert not feedback.warnings
    tabulate("ranges", INPUT=parcels(950), RANGES=owl)
    assert "counts in both: 1, 2." in feedback.warnings
