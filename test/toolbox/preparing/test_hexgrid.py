import pytest
from pyproj import Geod, Transformer
from qgis.core import QgsGeometry, QgsProcessingException, QgsVectorLayer

SQUARE = (0, 0, 10_000, 10_000)


@pytest.fixture
def grid(run):
    return lambda area, **options: run("hsreserve:hexgrid", INPUT=area, OUTPUT="memory:", **options)["OUTPUT"]


def outlines(hexagons):
    return {feature["parcel"]: feature.geometry() for feature in hexagons.getFeatures()}


def ground_km2(hexagons):
    to_degrees = Transformer.from_crs(hexagons.crs().toWkt(), "EPSG:4326", always_xy=True)
    corners = ([(p.x(), p.y()) for p in outline.vertices()] for outline in outlines(hexagons).values())
    rings = (to_degrees.transform(*zip(*ring)) for ring in corners)
    return [abs(Geod(ellps="WGS84").polygon_area_perimeter(*ring)[0]) / 1e6 for ring in rings]


def test_hexagons_have_the_area_asked_for_and_cover_the_study_area_without_gaps_or_overlaps(grid, layer):
    hexagons = list(outlines(grid(layer([(SQUARE,)]), AREA=2)).values())

    whole = QgsGeometry.unaryUnion(hexagons)
    assert [hexagon.area() for hexagon in hexagons] == pytest.approx([2e6] * len(hexagons))
    assert whole.area() == pytest.approx(2e6 * len(hexagons))
    assert whole.constGet().ringCount() == 1
    assert whole.contains(next(layer([(SQUARE,)]).getFeatures()).geometry())


def test_clipped_hexagons_add_up_to_overlapping_polygons_taken_together(grid, layer):
    hexagons = grid(layer([(SQUARE,), ((5000, 0, 12_000, 10_000),)]), AREA=2, CLIP=True)

    assert sum(outline.area() for outline in outlines(hexagons).values()) == pytest.approx(120e6)
    assert sum(feature["area_km2"] for feature in hexagons.getFeatures()) == pytest.approx(120)


@pytest.mark.parametrize("percent", [30, 60, 100])
def test_a_least_share_keeps_the_hexagons_that_have_it_under_the_same_ids(grid, layer, percent):
    area = layer([(SQUARE,)])
    square = next(area.getFeatures()).geometry()
    touching = outlines(grid(area, AREA=2))

    kept = outlines(grid(area, AREA=2, MIN_OVERLAP=percent))

    shares = {n: outline.intersection(square).area() / 2e6 for n, outline in touching.items()}
    assert set(kept) == {n for n, share in shares.items() if share > percent / 100 - 1e-9} != set(touching)
    assert all(outline.equals(touching[n]) for n, outline in kept.items())


def test_ids_stay_when_the_study_area_grows(grid, layer):
    small = outlines(grid(layer([(SQUARE,)]), AREA=2))
    large = grid(layer([((-7000, -3000, 11_000, 15_000),)]), AREA=2)

    assert len(outlines(large)) == large.featureCount()
    assert all(outline.equals(outlines(large)[n]) for n, outline in small.items())


@pytest.mark.parametrize(
    ("shapes", "box"),
    [
        pytest.param([(10, 59, 14, 61)], (10, 59, 14, 61), id="Scandinavia"),
        pytest.param([(178, -18, 180, -16), (-180, -18, -178, -16)], (178, -18, 182, -16), id="cut at 180"),
        pytest.param([(178, -18, 182, -16)], (178, -18, 182, -16), id="past 180"),
        pytest.param(
            ["POLYGON((178 -18,-178 -18,-178 -16,178 -16,178 -18))"], (178, -18, 182, -16), id="jump"
        ),
        pytest.param([(-180, 88, 180, 90)], (-180, 88, 180, 90), id="pole"),
    ],
)
def test_a_study_area_in_degrees_gets_an_equal_area_crs(grid, layer, feedback, box_km2, shapes, box):
    area = layer([(shape,) for shape in shapes], crs="EPSG:4326")

    whole, clipped = grid(area, AREA=1000), grid(area, AREA=1000, CLIP=True)

    assert ground_km2(whole) == pytest.approx([1000] * whole.featureCount(), rel=1e-4)
    assert sum(row["area_km2"] for row in clipped.getFeatures()) == pytest.approx(box_km2(*box), rel=1e-4)
    assert QgsGeometry.unaryUnion(list(outlines(clipped).values())).constGet().partCount() == 1
    assert f"equal-area CRS {whole.crs().authid() or whole.crs().toProj()[:20]}" in feedback.log


def test_the_whole_world_is_covered_once(grid, layer, feedback):
    hexagons = grid(layer([((-180, -90, 180, 90),)], crs="EPSG:4326"), AREA=2e6, CLIP=True)

    assert sum(row["area_km2"] for row in hexagons.getFeatures()) == pytest.approx(510_065_622, rel=1e-5)
    assert "EPSG:8857" in feedback.log
    assert "distorts" not in feedback.warnings


def test_web_mercator_does_not_shrink_northern_hexagons(grid, layer):
    hexagons = grid(layer([((1e6, 8.4e6, 1.1e6, 8.5e6),)], crs="EPSG:3857"), AREA=100)

    assert ground_km2(hexagons) == pytest.approx([100] * hexagons.featureCount(), rel=1e-4)


def test_a_map_in_feet_is_kept(grid, layer):
    hexagons = grid(layer([((1.3e6, 8e5, 1.4e6, 9e5),)], crs="EPSG:2992"), AREA=100)

    assert hexagons.crs().authid() == "EPSG:2992"
    assert ground_km2(hexagons) == pytest.approx([100] * hexagons.featureCount(), rel=1e-3)


def test_a_chosen_crs_that_distorts_is_used_with_a_warning(grid, layer, feedback):
    hexagons = grid(layer([((10, 59, 11, 60),)], crs="EPSG:4326"), AREA=1000, CRS="EPSG:3857")

    assert hexagons.crs().authid() == "EPSG:3857"
    assert "distorts areas" in feedback.warnings


def test_a_bow_tie_is_repaired(grid, layer, feedback):
    hexagons = grid(layer([("POLYGON((0 0,4000 4000,4000 0,0 4000,0 0))",)]), AREA=1, CLIP=True)

    assert sum(row["area_km2"] for row in hexagons.getFeatures()) == pytest.approx(8)
    assert "repaired in the study area: 1" in feedback.warnings


@pytest.mark.parametrize(
    ("shapes", "crs", "options", "message"),
    [
        ([], "EPSG:6933", {}, "has no polygon"),
        ([SQUARE], "", {}, "No CRS is set"),
        ([SQUARE], "EPSG:4326", {}, "in degrees, but its coordinates reach"),
        ([SQUARE], "EPSG:6933", {"AREA": 1e-5}, "the limit is 1,000,000"),
        ([SQUARE], "EPSG:6933", {"AREA": 500, "MIN_OVERLAP": 50}, "Use smaller hexagons"),
        ([SQUARE], "EPSG:6933", {"CRS": "EPSG:4326"}, "Choose a projected CRS"),
    ],
)
def test_bad_input_is_refused_and_leaves_no_file(run, layer, tmp_path, shapes, crs, options, message):
    area = layer([(shape,) for shape in shapes], crs=crs)

    with pytest.raises(QgsProcessingException, match=message):
        run("hsreserve:hexgrid", INPUT=area, OUTPUT=tmp_path / "grid.gpkg", **options)
    assert not (tmp_path / "grid.gpkg").exists()


@pytest.mark.parametrize("name", ["grid.gpkg", "grid.shp"])
def test_the_chosen_crs_survives_in_a_file(run, layer, tmp_path, name):
    area = layer([((10, 59, 11, 60),)], crs="EPSG:4326")

    results = run("hsreserve:hexgrid", INPUT=area, AREA=500, OUTPUT=tmp_path / name)

    saved = QgsVectorLayer(str(tmp_path / name))
    assert ground_km2(saved) == pytest.approx([500] * results["PARCELS_CREATED"], rel=1e-4)


def test_grids_of_another_size_or_centre_share_no_ids(grid, layer):
    here, further_east = (layer([((west, 50, west + 2, 52),)], crs="EPSG:4326") for west in (10, 11))
    grids = [grid(here, AREA=2500), grid(here, AREA=2000), grid(further_east, AREA=2500)]

    ids = [parcel for hexagons in grids for parcel in outlines(hexagons)]
    assert len(set(ids)) == len(ids)
    assert {len(str(parcel)) for parcel in ids} == {7}


def test_ids_stay_when_the_crs_comes_from_a_shapefile(run, grid, layer, tmp_path):
    area = layer([((4_300_000, 3_200_000, 4_310_000, 3_210_000),)], "name:string", crs="EPSG:3035")
    saved = run("native:savefeatures", INPUT=area, OUTPUT=tmp_path / "area.shp")["OUTPUT"]

    assert set(outlines(grid(saved, AREA=20))) == set(outlines(grid(area, AREA=20)))
