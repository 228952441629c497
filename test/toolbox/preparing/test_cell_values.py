"""What the numbers in a raster stand for: classes, counts, packed values and NoData."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsPalettedRasterRenderer, QgsProcessingException, QgsRasterLayer, QgsRasterRange
from qgis.PyQt.QtGui import QColor

from hs_reserve_selection.hs_algorithm.layers.read import bands

COUNTS, CLASSES, PROBABILITIES = 1, 2, 3
FINE = (0, 100, 0, 1000, 0, -100)  # ten by ten cells to a square
STRICT, KEEP = 1, 2


def near(amounts):
    return pytest.approx(amounts, rel=1e-5)


@pytest.fixture
def typed(raster, tmp_path):
    """A row of cells of a GDAL type. Each keyword is a method of the band, with its argument."""

    def make(values, kind="Byte", name="a", **settings):
        path = str(tmp_path / f"{name}.tif")
        dataset = gdal.Translate(path, raster([[0] * len(values)], name="blank"), options=f"-ot {kind}")
        band = dataset.GetRasterBand(1)
        band.WriteRaster(0, 0, len(values), 1, np.array(values, float).tobytes(), buf_type=gdal.GDT_Float64)
        for method, argument in settings.items():
            getattr(band, method)(argument)
        return path

    return make


@pytest.fixture
def amounts(tabulate, squares):
    return lambda *rasters, **settings: tabulate("rasters", INPUT=squares, RASTERS=list(rasters), **settings)


def test_each_class_is_a_species_and_without_the_setting_the_run_stops(amounts, typed, feedback):
    path = typed([1, 3, 4], SetCategoryNames=["", "marsh", "", "heath"])

    assert amounts(path, CELL_VALUES=CLASSES) == near({(1, "marsh"): 1, (2, "heath"): 1, (3, "a_4"): 1})
    assert not feedback.warnings
    with pytest.raises(QgsProcessingException, match="set CELL_VALUES to 2"):
        amounts(path)
    assert amounts(path, SCREENING=KEEP)[3, "a"] == near(4)


def test_classes_are_named_from_the_attribute_table_and_those_of_one_name_add_up(amounts, typed):
    table = gdal.RasterAttributeTable()
    table.CreateColumn("Value", gdal.GFT_Integer, gdal.GFU_Generic)
    table.CreateColumn("Cover", gdal.GFT_String, gdal.GFU_Generic)
    for row, (value, name) in enumerate([(0, "water"), (41, "forest"), (42, "Forest")]):
        table.SetValueAsInt(row, 0, value)
        table.SetValueAsString(row, 1, name)

    found = amounts(typed([41, 42, 0], SetDefaultRAT=table), CELL_VALUES=CLASSES)

    assert found == near({(1, "forest"): 1, (2, "forest"): 1, (3, "water"): 1})


def test_classes_are_named_from_the_legend_and_kept_apart_between_bands(amounts, typed):
    now = QgsRasterLayer(typed([7, 0, 8], name="now"), "now")
    legend = [QgsPalettedRasterRenderer.Class(n, QColor(), label) for n, label in [(7, "bog"), (8, "8")]]
    now.setRenderer(QgsPalettedRasterRenderer(now.dataProvider(), 1, legend))

    found = amounts(now, typed([0, 1, 0], name="then", SetCategoryNames=["", "bog"]), CELL_VALUES=CLASSES)

    assert found == near({(1, "now: bog"): 1, (3, "now_8"): 1, (2, "then: bog"): 1})


def test_classes_and_counts_over_many_windows_agree_with_numpy(amounts, raster, monkeypatch):
    monkeypatch.setattr(bands, "WINDOW_CELLS", 64)
    cells = np.random.default_rng(0).integers(0, 4, (20, 60))
    path = raster(cells, (0, 50, 0, 1000, 0, -50), options=["TILED=YES", "BLOCKXSIZE=16", "BLOCKYSIZE=16"])
    parcels = dict(enumerate(np.hsplit(cells, 3), 1))

    assert amounts(path, CELL_VALUES=CLASSES) == near(
        {(n, f"a_{code}"): (own == code).mean() for n, own in parcels.items() for code in (1, 2, 3)}
    )
    assert amounts(path, CELL_VALUES=COUNTS) == near({(n, "a"): own.sum() for n, own in parcels.items()})


def test_a_class_that_is_named_as_no_data_is_no_species(amounts, typed, feedback):
    path = typed([0, 1, 2], SetCategoryNames=["Unclassified", "bog", "No Data"])

    assert set(amounts(path, CELL_VALUES=CLASSES)) == {(2, "bog")}
    assert "Classes left out, named 'No Data': 1." in feedback.warnings
    assert len(amounts(path, CELL_VALUES=CLASSES, SCREENING=KEEP)) == 3


def test_a_mask_with_named_categories_gets_no_warning(amounts, typed, feedback):
    assert amounts(typed([1, 0, 0], SetCategoryNames=["absent", "present"])) == near({(1, "a"): 1})
    assert not feedback.warnings


def test_fractions_are_no_classes(amounts, raster):
    with pytest.raises(QgsProcessingException, match=r"value 0\.5, so it does not hold classes"):
        amounts(raster([[1, 0.5]]), CELL_VALUES=CLASSES)


def test_a_count_is_shared_by_area_and_the_unit_is_logged(amounts, raster, feedback):
    path = raster([[30, 6]], (0, 1500, 0, 1000, 0, -1000))

    assert amounts(path, CELL_VALUES=COUNTS) == near({(1, "a"): 20, (2, "a"): 12, (3, "a"): 4})
    assert "sums of the cells' counts" in feedback.log
    amounts(path)
    assert "value x km²" in feedback.log


@pytest.mark.parametrize(
    ("kind", "other", "placeholder"),
    [
        ("Byte", 1, 255),
        ("Byte", 1, 254),
        ("Byte", 1, 128),
        ("Byte", 1, 99),
        ("Int16", 1, 32767),
        ("UInt16", 1, 65535),
        ("Float32", 0.5, 9999),
        ("Int32", 700, 2**31 - 1),
        ("Float32", 700, 2**31 - 1),
        ("Float32", 700, 3.4e38),
        ("Float32", 700, 9.96921e36),
        ("Float64", 700, 1e20),
    ],
)
def test_undeclared_no_data_is_left_out_unless_kept(amounts, typed, feedback, kind, other, placeholder):
    path = typed([other, 0, placeholder], kind)

    assert amounts(path) == near({(1, "a"): other})
    assert "Cells left out" in feedback.warnings
    assert "undeclared NoData in a: 1." in feedback.warnings
    assert amounts(path, SCREENING=KEEP)[3, "a"] == near(placeholder)


@pytest.mark.parametrize("other", [0, 100])
def test_255_beside_percentages_or_in_a_mask_stops_the_run(amounts, typed, other):
    data = typed([other, 0, 255]), typed([0, 1, 0], name="b")

    with pytest.raises(QgsProcessingException, match=r"255 is far above all the others in a.*SCREENING"):
        amounts(*data)
    assert amounts(*data, SCREENING=KEEP)[3, "a"] == near(255)
    assert (3, "a") not in amounts(*data, SCREENING=STRICT)


@pytest.mark.parametrize(("ceiling", "strays"), [(1, [1000]), (1, [8]), (100, [1000]), (1, [500, 2000])])
def test_a_few_cells_far_above_a_crowd_stop_the_run(amounts, raster, ceiling, strays):
    cells = np.zeros((10, 30))
    cells[:, :10] = ceiling
    cells[0, -len(strays) :] = strays
    path = raster(cells, FINE)

    with pytest.raises(QgsProcessingException, match=f"value {strays[0]} is far above"):
        amounts(path)
    assert amounts(path, SCREENING=STRICT) == near({(1, "a"): ceiling})


@pytest.mark.parametrize("code", [127, 253])
def test_a_lake_of_one_code_among_percentages_stops_the_run(amounts, raster, code):
    cells = np.full((10, 30), float(code))
    cells[:, :10] = np.arange(1, 101).reshape(10, 10)
    path = raster(cells, FINE)

    with pytest.raises(QgsProcessingException, match=f"value {code} is far above"):
        amounts(path)
    assert amounts(path, SCREENING=STRICT) == near({(1, "a"): 50.5})


@pytest.mark.parametrize("values", [np.arange(300).clip(max=127), np.resize([*range(12), 70, 90, 127], 300)])
def test_127_may_end_a_stretch_or_be_a_count(amounts, raster, feedback, values):
    path = raster(values.reshape(10, 30).astype(float), FINE)

    assert sum(amounts(path, CELL_VALUES=COUNTS).values()) == near(values.sum())
    assert not feedback.warnings


@pytest.mark.parametrize("seed", range(10))
def test_skewed_counts_have_no_stray(amounts, raster, feedback, seed):
    cells = np.random.default_rng(seed).pareto(1, (10, 30)) * 3

    assert sum(amounts(raster(cells, FINE), CELL_VALUES=COUNTS).values()) == near(cells.sum())
    assert not feedback.warnings


@pytest.mark.parametrize("cells", [[8, -9, 2], [1, 0, -1], [-0.2, -0.5, 0.1]])
def test_gains_and_losses_stop_the_run_unless_the_user_says_what_is_absent(amounts, raster, cells):
    with pytest.raises(QgsProcessingException, match="negative values, as a map of gains and losses does: a"):
        amounts(raster([cells]))
    gains = near({(n, "a"): value for n, value in enumerate(cells, 1) if value > 0})
    assert amounts(raster([cells]), SCREENING=STRICT) == gains
    assert amounts(raster([cells]), THRESHOLD=0.01) == gains


def test_a_parcels_probability_is_the_highest_of_its_cells_by_the_part_inside(run, squares, raster):
    path = raster([[0.875, 0.19, 1]], (0, 1500, 0, 1000, 0, -1000))  # parcel 2 has a third of two cells
    settings = {"INPUT": squares, "RASTERS": [path], "CELL_VALUES": PROBABILITIES}

    table = run("hsreserve:tabulaterasters", OUTPUT_OCCURRENCES="memory:", **settings)["OUTPUT_OCCURRENCES"]

    assert table.fields().names() == ["parcel", "species", "probability"]
    assert [row[2] for row in table.getFeatures()] == near([0.75, 0.5, 1 - 0.81 ** (2 / 3)])


def test_two_pieces_of_a_parcel_in_one_cell_add_up_before_the_probability(run, layer, raster):
    pieces = "MULTIPOLYGON(((0 0,250 0,250 1000,0 1000,0 0)),((500 0,750 0,750 1000,500 1000,500 0)))"
    settings = {"INPUT": layer([(pieces,)]), "RASTERS": [raster([[0.75]])], "CELL_VALUES": PROBABILITIES}

    table = run("hsreserve:tabulaterasters", OUTPUT_OCCURRENCES="memory:", **settings)["OUTPUT_OCCURRENCES"]

    assert [row[2] for row in table.getFeatures()] == near([0.5])


@pytest.mark.parametrize(
    ("cells", "advice"), [([40, 80], "0 to 100,"), ([700, 990], "1,000"), ([-2, 1], "logits")]
)
def test_a_probability_out_of_range_is_told_its_scale(amounts, raster, cells, advice):
    with pytest.raises(QgsProcessingException, match=advice):
        amounts(raster([cells]), CELL_VALUES=PROBABILITIES)


def test_255_is_an_amount_if_a_later_window_has_values_near_it(amounts, raster, feedback, monkeypatch):
    monkeypatch.setattr(bands, "WINDOW_CELLS", 64)
    cells = np.tile(np.repeat([1, 255, 240], 32), (32, 1))
    tiles = ["TILED=YES", "BLOCKXSIZE=16", "BLOCKYSIZE=16"]

    found = amounts(raster(cells, (0, 31.25, 0, 1000, 0, -31.25), options=tiles))

    assert found == near({(1, "a"): 1, (2, "a"): 255, (3, "a"): 240})
    assert not feedback.warnings


def test_the_users_no_data_applies_after_scale_and_offset(amounts, typed):
    habitat = QgsRasterLayer(typed([6, 50, 90], SetScale=0.1, SetOffset=1), "a")
    habitat.dataProvider().setUserNoDataValue(1, [QgsRasterRange(6, 6)])

    assert amounts(habitat) == near({(1, "a"): 1.6, (3, "a"): 10})


def test_a_range_of_no_data_may_be_open_or_exclude_its_end(amounts, typed):
    habitat = QgsRasterLayer(typed([1, 2, 3]), "a")
    above_two = QgsRasterRange(2, np.nan, QgsRasterRange.BoundsType.IncludeMax)
    habitat.dataProvider().setUserNoDataValue(1, [above_two])

    assert amounts(habitat) == near({(1, "a"): 1, (2, "a"): 2})


def test_the_files_no_data_can_be_switched_off(amounts, typed):
    habitat = QgsRasterLayer(typed([1, 0, 255], SetNoDataValue=255), "a")

    assert amounts(habitat) == near({(1, "a"): 1})
    habitat.dataProvider().setUseSourceNoDataValue(1, False)
    assert amounts(habitat) == near({(1, "a"): 1, (3, "a"): 255})


def test_a_scale_in_32_bits_meets_the_threshold_and_zero(amounts, typed, feedback):
    scale = float(np.float32(0.01))

    assert amounts(typed([49, 50, 0], SetScale=scale), THRESHOLD=0.5) == near({(2, "a"): 0.5})
    assert amounts(typed([100, 150, 100], name="b", SetScale=scale, SetOffset=-1)) == near({(2, "b"): 0.5})
    assert not feedback.warnings


def test_the_open_options_of_a_source_are_used(amounts, raster, tmp_path):
    path = raster([[2]])
    (tmp_path / "a.tfw").write_text("1000\n0\n0\n-1000\n2500\n500\n")
    moved = QgsRasterLayer(f"{path}|option:GEOREF_SOURCES=WORLDFILE,INTERNAL|option:NUM_THREADS=1", "a")

    assert amounts(moved) == near({(3, "a"): 2})
