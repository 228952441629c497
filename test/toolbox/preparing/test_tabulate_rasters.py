import sqlite3
from contextlib import closing

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsGeometry, QgsPointXY, QgsProcessingException, QgsRasterLayer, QgsRasterRange

from hs_reserve_selection.hs_algorithm.layers.read import bands


def near(amounts, rel=1e-5):
    return pytest.approx(amounts, rel=rel)


def test_cells_larger_and_smaller_than_parcels_follow_one_rule(tabulate, squares, raster):
    coarse = raster([[2, 4]], (0, 1750, 0, 9000, 0, -9000), "coarse")
    fine = raster([[2] * 7 + [4] * 7] * 36, (0, 250, 0, 9000, 0, -250), "fine")

    found = tabulate("rasters", INPUT=squares, RASTERS=[coarse, fine])

    by_parcel = {1: 2, 2: 0.75 * 2 + 0.25 * 4, 3: 4}
    assert found == near(
        {(n, name): amount for n, amount in by_parcel.items() for name in ("coarse", "fine")}
    )


@pytest.mark.parametrize(
    "transform",
    [(0, 100, 0, 2000, 0, -100), (0, 100, 0, 0, 0, 100), (-300, 90, 30, 1500, 40, -80)],
    ids=["north up", "south up", "sheared"],
)
def test_ragged_parcels_over_many_windows_agree_with_an_overlay_of_each_cell(
    tabulate, layer, raster, monkeypatch, transform
):
    monkeypatch.setattr(bands, "WINDOW_CELLS", 64)
    rng = np.random.default_rng(1)
    values = rng.integers(0, 9, (20, 20))
    shapes = []
    for x, y in rng.uniform(0, 2000, (8, 2)):
        angles, radii = np.linspace(0, 2 * np.pi, 9)[:-1], rng.uniform(200, 800, 8)
        shell = [QgsPointXY(x + r * np.cos(a), y + r * np.sin(a)) for a, r in zip(angles, radii)]
        hole = [QgsPointXY(x - 90, y), QgsPointXY(x + 90, y), QgsPointXY(x, y + 90)]
        shapes.append(QgsGeometry.fromPolygonXY([shell[:: rng.choice([1, -1])], hole]))
    path = raster(values, transform, options=["TILED=YES", "BLOCKXSIZE=16", "BLOCKYSIZE=16"])

    found = tabulate(
        "rasters", INPUT=layer([(shape.asWkt(),) for shape in shapes]), RASTERS=[path], SCREENING=2
    )

    expected = np.zeros(len(shapes))
    for (row, column), value in np.ndenumerate(values):
        corners = [
            gdal.ApplyGeoTransform(transform, column + i, row + j)
            for i, j in ((0, 0), (1, 0), (1, 1), (0, 1))
        ]
        cell = QgsGeometry.fromPolygonXY([[QgsPointXY(*corner) for corner in corners]])
        expected += [value * shape.intersection(cell).area() / 1e6 for shape in shapes]
    assert found == near({(n, "a"): amount for n, amount in enumerate(expected, 1) if amount})


@pytest.mark.parametrize(
    ("value", "no_data"), [(2, 2), (np.nan, np.nan), (np.nan, None), (-3.4e38, -3.4e38), (np.inf, None)]
)
def test_no_data_is_absent(tabulate, squares, raster, feedback, value, no_data):
    assert tabulate("rasters", INPUT=squares, RASTERS=[raster([[1, value, 0]], no_data=no_data)]) == near(
        {(1, "a"): 1}
    )
    assert "negative" not in feedback.warnings


def test_masked_cells_are_absent(tabulate, squares, raster):
    path = raster([[1, 2, 3]])
    dataset = gdal.Open(path, gdal.GA_Update)
    dataset.CreateMaskBand(gdal.GMF_PER_DATASET)
    dataset.GetRasterBand(1).GetMaskBand().WriteRaster(0, 0, 3, 1, bytes([255, 0, 255]))
    del dataset

    assert tabulate("rasters", INPUT=squares, RASTERS=[path]) == near({(1, "a"): 1, (3, "a"): 3})


@pytest.mark.parametrize("interleave", ["PIXEL", "BAND"])
def test_bands_read_in_batches_keep_their_order(tabulate, squares, raster, monkeypatch, interleave):
    monkeypatch.setattr(bands, "WINDOW_VALUES", 7)
    path = raster([[[n, 0, 10 * n]] for n in range(1, 6)], options=[f"INTERLEAVE={interleave}"])

    found = tabulate("rasters", INPUT=squares, RASTERS=[path])

    assert found == near({(parcel, f"a_{n}"): n * k for n in range(1, 6) for parcel, k in ((1, 1), (3, 10))})


def test_no_data_set_in_qgis_is_absent(tabulate, squares, raster):
    habitat = QgsRasterLayer(raster([[1, 255, 0]]), "Owl")
    habitat.dataProvider().setUserNoDataValue(1, [QgsRasterRange(255, 255)])

    assert tabulate("rasters", INPUT=squares, RASTERS=[habitat]) == near({(1, "Owl"): 1})


def test_negative_no_data_is_absent_though_it_is_not_declared(tabulate, squares, raster, feedback):
    assert tabulate("rasters", INPUT=squares, RASTERS=[raster([[1, -9999, 0]])]) == near({(1, "a"): 1})
    assert "-9999, which looks like undeclared NoData in a: 1." in feedback.warnings


def test_a_value_on_the_threshold_counts(tabulate, squares, raster):
    found = tabulate("rasters", INPUT=squares, RASTERS=[raster([[0.69, 0.7, 0.9]])], THRESHOLD=0.7)

    assert found == near({(2, "a"): 0.7, (3, "a"): 0.9})


def test_packed_values_are_scaled_before_the_threshold(tabulate, squares, raster):
    path = raster([[10, 50, 90]])
    dataset = gdal.Open(path, gdal.GA_Update)
    dataset.GetRasterBand(1).SetScale(0.01)
    del dataset

    assert tabulate("rasters", INPUT=squares, RASTERS=[path], THRESHOLD=0.5) == near(
        {(2, "a"): 0.5, (3, "a"): 0.9}
    )


def test_species_are_named_from_the_band_or_else_the_file(tabulate, squares, raster):
    rasters = [
        raster([[[1]], [[2]]], name="stack", descriptions=["Owl, barn"]),
        raster([[[3, 0]]], name="B. bubo", descriptions=["suitability"]),
        raster([[[4]]], name="Wren", descriptions=["suitability"]),
    ]

    found = tabulate("rasters", INPUT=squares, RASTERS=rasters)

    assert found == near({(1, "Owl, barn"): 1, (1, "stack_2"): 2, (1, "B. bubo"): 3, (1, "Wren"): 4})


@pytest.mark.parametrize("west", [-180, 0])
@pytest.mark.parametrize("cell", [0.5, 10])
def test_a_world_in_degrees_gives_ground_areas_on_both_sides_of_its_edge(
    tabulate, layer, raster, box_km2, west, cell
):
    boxes = [(179, 60, 181, 61), (-1, -70.5, 1, -70), (-60, 0, -20, 40)][: 3 if cell < 1 else 2]
    world = raster(np.ones((int(180 / cell), int(360 / cell))), (west, cell, 0, 90, 0, -cell), crs=4326)

    found = tabulate("rasters", INPUT=layer([(box,) for box in boxes], crs="EPSG:4326"), RASTERS=[world])

    assert found == near({(n, "a"): box_km2(*box) for n, box in enumerate(boxes, 1)}, 2e-4)


def test_web_mercator_does_not_inflate_amounts(tabulate, layer, raster, box_km2):
    habitat = raster(np.ones((50, 50)), (1e6, 1e4, 0, 8.8e6, 0, -1e4), crs=3857)

    found = tabulate("rasters", INPUT=layer([((10, 60, 11, 61),)], crs="EPSG:4326"), RASTERS=[habitat])

    assert found == near({(1, "a"): box_km2(10, 60, 11, 61)})


def test_probabilities_without_a_threshold_get_a_warning(tabulate, squares, raster, feedback):
    tabulate("rasters", INPUT=squares, RASTERS=[raster([[[0.1, 0.2]], [[0.9, 0.3]]])])

    assert "Set a threshold" in feedback.warnings


def test_a_missing_crs_is_asked_for(tabulate, squares, raster):
    rasters = [raster([[1]], crs=None)]

    with pytest.raises(QgsProcessingException, match=r"a has no CRS.*DATA_CRS"):
        tabulate("rasters", INPUT=squares, RASTERS=rasters)
    assert tabulate("rasters", INPUT=squares, RASTERS=rasters, DATA_CRS="EPSG:6933") == near({(1, "a"): 1})


def test_unusable_rasters_are_refused(tabulate, squares, raster, tmp_path):
    cut_short = str(tmp_path / "cut.tif")
    gdal.Translate(cut_short, raster(np.ones((300, 300)), (0, 10, 0, 3000, 0, -10), name="whole"))
    with open(cut_short, "r+b") as file:
        file.truncate(100_000)
    cases = {
        "no position on the map": [raster([[1]], transform=None)],
        "More than one band would be the species": [raster([[1]], name="Owl"), raster([[1]], name="Owl ")],
        "raster cut can't be read": [cut_short],
        "No species was found": [raster([[1]], (9e5, 1, 0, 9e5, 0, -1), name="far")],
    }

    for message, rasters in cases.items():
        with pytest.raises(QgsProcessingException, match=message):
            tabulate("rasters", INPUT=squares, RASTERS=rasters)


def write_netcdf(path, variables, steps):
    """Two cells of a degree by two, from 10 E and 50 N. Variable n has the value n in the first cell."""
    dataset = gdal.GetDriverByName("netCDF").CreateMultiDimensional(str(path))
    root, kind, axes = dataset.GetRootGroup(), gdal.ExtendedDataType.Create(gdal.GDT_Float64), []
    for name, values, unit in (
        ("time", range(steps), "days since 2020-01-01"),
        ("lat", (50.5, 51.5), "degrees_north"),
        ("lon", (10.5, 11.5), "degrees_east"),
    ):
        axes.append(root.CreateDimension(name, None, None, len(values)))
        axis = root.CreateMDArray(name, axes[-1:], kind)
        axis.Write(np.array(values, float).tobytes())
        axis.SetUnit(unit)
    for value, name in enumerate(variables, 1):
        root.CreateMDArray(name, axes, kind).Write(np.array([value, 0, 0, 0] * steps, float).tobytes())


@pytest.mark.parametrize(
    ("variables", "steps", "expected"),
    [
        (["cod"], 1, {"fish": 1}),
        (["cod"], 2, {"fish_1": 1, "fish_2": 1}),
        (["cod", "ling"], 1, {"cod": 1, "ling": 2}),
        (["cod", "ling"], 2, {"cod_1": 1, "cod_2": 1, "ling_1": 2, "ling_2": 2}),
    ],
)
def test_netcdf_gives_a_band_for_each_variable_and_time(
    tabulate, layer, tmp_path, variables, steps, expected
):
    write_netcdf(tmp_path / "fish.nc", variables, steps)
    parcels, rasters = layer([((10, 50, 11, 51),)], crs="EPSG:4326"), [str(tmp_path / "fish.nc")]

    found = tabulate("rasters", INPUT=parcels, RASTERS=rasters, DATA_CRS="EPSG:4326", CELL_VALUES=1)

    assert found == near({(1, name): count for name, count in expected.items()})


@pytest.fixture
def with_bands(run, squares, raster, tmp_path):
    rasters = [raster([[[1]], [[2]], [[3]]], descriptions=["x", "y", "z"]), raster([[0, 4]], name="wren")]

    def rows(text):
        (tmp_path / "bands.csv").write_text(text)
        settings = {
            "INPUT": squares,
            "RASTERS": rasters,
            "BANDS": str(tmp_path / "bands.csv"),
            "CELL_VALUES": 1,
        }
        results = run("hsreserve:tabulaterasters", OUTPUT_OCCURRENCES="memory:", **settings)
        table = results["OUTPUT_OCCURRENCES"]
        assert table.fields().names() == ["parcel", "species", "future", "amount"]
        found = {(row[1], row[2] or None): round(row[3], 6) for row in table.getFeatures()}
        return found, results["SPECIES_TOTAL"]

    return rows


def test_bands_are_given_species_and_futures_by_name_or_number(with_bands, feedback):
    found, total = with_bands("band,species,future\nX,owl,now\n3,owl,2050\n")

    assert found == {("owl", "now"): 1, ("owl", "2050"): 3, ("wren", None): 4}
    assert total == 2
    assert "has no row for them (1): y." in feedback.warnings


def test_the_year_joins_the_scenario_where_it_tells_bands_apart(with_bands):
    found, _ = with_bands("name,species,scenario,year\nx,owl,hot,2050\ny,owl,hot,2090\nz,owl,mild,2050\n")

    assert list(found)[:3] == [("owl", "hot 2050"), ("owl", "hot 2090"), ("owl", "mild 2050")]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("band,species\n5,owl\n", "lack, or have several of: '5'. Give a number from 1 to 4"),
        ("band,species\n1,owl\nx,tit\n", "x. in row 3.* Keep one row"),
        ("band,species\n1,owl\n2,owl\n", "More than one band would be the species owl"),
        ("band,species,futrue\n1,owl,now\n", "If it means future"),
        ("band,species\n1,\n2,owl\n", "species has no value in row 2"),
        ("band,species\n", "has no rows"),
        ("band,future\n1,now\n", "has no field species"),
    ],
)
def test_a_faulty_table_of_bands_is_refused(with_bands, text, message):
    with pytest.raises(QgsProcessingException, match=message):
        with_bands(text)


def test_a_geopackage_counts_its_rows_and_those_added_later(run, squares, raster, tmp_path):
    path = str(tmp_path / "Found.gpkg")
    run("hsreserve:tabulaterasters", INPUT=squares, RASTERS=[raster([[1, 2, 3]])], OUTPUT_OCCURRENCES=path)

    with closing(sqlite3.connect(path)) as database:
        database.execute("INSERT INTO Found (parcel, species, amount) VALUES (1, 'b', 1)")
        counts = dict(database.execute("SELECT table_name, feature_count FROM gpkg_ogr_contents"))
    assert counts["Found"] == 4
