import itertools

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
)

NAN = np.nan
NONE = 255
COUNTS, CLASSES, PROBABILITIES = 1, 2, 3
AMOUNT, PERCENT = 1, 2


@pytest.fixture
def plan(run, tmp_path):
    """The results, with the written cells as "cells" and each species' total as "totals"."""

    def planned(*rasters, **settings):
        outputs = {"OUTPUT": tmp_path / "plan.tif", "OUTPUT_SPECIES": "memory:"}
        results = run("hsreserve:planrasters", RASTERS=list(rasters), **{**outputs, **settings})
        totals = {row["species"]: row["total"] for row in results["OUTPUT_SPECIES"].getFeatures()}
        return {**results, "cells": cells_of(results["OUTPUT"]).tolist(), "totals": totals}

    return planned


def cells_of(path):
    dataset = gdal.Open(str(path))
    cells = np.frombuffer(dataset.ReadRaster(buf_type=gdal.GDT_Float64), float)
    return cells.reshape(dataset.RasterYSize, -1)


def test_the_cheapest_cells_are_chosen_and_written_on_the_grid_of_the_costs(plan, raster, feedback):
    species = raster([[[1, 1, 0, 0, 1]], [[0, 0, 1, 1, 0]]], descriptions=["owl", "tit"])
    costs = raster([[5, 2, 1, 9, NAN]], name="cost")

    results = plan(species, COST_RASTER=costs)

    assert results["cells"] == [[0, 1, 1, 0, NONE]]
    assert (results["TOTAL_COST"], results["PROVEN_OPTIMAL"]) == (3, True)
    written = QgsRasterLayer(results["OUTPUT"])
    assert (written.extent(), written.crs().authid()) == (QgsRasterLayer(costs).extent(), "EPSG:6933")
    assert [each.label for each in written.renderer().classes()] == ["Not chosen", "Chosen"]
    assert "have species but no cost in cost: 1." in feedback.warnings


def test_a_limit_makes_the_aim_the_most_species(plan, raster):
    results = plan(raster([[[1, 0, 0]], [[0, 1, 0]], [[0, 1, 1]]]), MAX_PARCELS=1)

    assert (results["cells"], results["SPECIES_COVERED"]) == ([[0, 1, 0]], 2)


def test_without_costs_the_first_grid_is_extended_over_all(plan, raster):
    owl = raster([[1, NAN]], name="owl")
    tit = raster([[0, 1]], (2000, 1000, 0, 2000, 0, -1000), name="tit")

    assert plan(owl, tit)["cells"] == [[NONE, NONE, 0, 1], [1, NONE, NONE, NONE]]


def test_locks_come_from_rasters_and_polygons_and_a_locked_cell_needs_no_cost(plan, raster, layer):
    parks = layer([((0, 0, 700, 1000),), ((1000, 0, 1300, 1000),), ((1000, 0, 1300, 1000),)])
    towns = raster([[0, 0, 0, 0, 1, 1, 1, 0]] * 2, (0, 500, 0, 1000, 0, -500), name="towns")
    settings = {"LOCKED_IN_AREAS": parks, "LOCKED_OUT_RASTER": towns, "MIN_OVERLAP": 55}

    results = plan(raster([[0, 1, 1, 1]]), COST_RASTER=raster([[NAN, 9, 1, 2]], name="cost"), **settings)

    assert (results["cells"], results["TOTAL_COST"]) == ([[2, 0, 0, 1]], 2)


@pytest.mark.parametrize(
    ("values", "transform"),
    [
        ([[30, 6]], (0, 1500, 0, 1000, 0, -1000)),
        ([[5, 5, 6, 0, 2, 0], [5, 5, 6, 0, 0, 2]], (0, 500, 0, 1000, 0, -500)),
        ([[7, 20, 12, 4, 7]], (-1000, 1000, 0, 1000, 0, -1000)),
        ([[20, 12, 4]], (0, 1000, 0, 0, 0, 1000)),
    ],
    ids=["coarser", "finer", "wider", "south up"],
)
def test_another_grid_is_resampled_by_area(plan, raster, values, transform):
    species = raster(values, transform)

    for cell, amount in enumerate([20, 12, 4]):
        costs = raster([np.where(np.arange(3) == cell, 1, NAN)], name="cost")
        results = plan(species, COST_RASTER=costs, CELL_VALUES=COUNTS, TARGET=1, TARGET_UNIT=AMOUNT)
        assert results["totals"] == pytest.approx({"a": amount})


def test_a_cell_that_a_species_only_touches_does_not_hold_it(plan, raster):
    fine = raster([[1] * 3 + [0] * 6] * 3, (0, 1000 / 3, 0, 1000, 0, -1000 / 3))

    assert plan(fine, COST_RASTER=raster([[9, 1, 1]], name="cost"))["cells"] == [[1, 0, 0]]


@pytest.mark.parametrize("west", [-180, 0])
@pytest.mark.parametrize(
    ("crs", "transform"), [(6933, (-3e6, 2e5, 0, 7e6, 0, -2e5)), (4326, (-30, 1.5, 0, 70, 0, -1.5))]
)
def test_a_world_in_degrees_keeps_its_areas_on_another_grid(plan, raster, box_km2, west, crs, transform):
    world = np.zeros((180, 360))
    world[30:40, np.arange(-5 - west, 5 - west) % 360] = 1
    costs = raster(np.ones((30, 30)), transform, name="cost", crs=crs)

    results = plan(
        raster(world, (west, 1, 0, 90, 0, -1), crs=4326), COST_RASTER=costs, TARGET=1, TARGET_UNIT=AMOUNT
    )

    assert results["totals"]["a"] == pytest.approx(box_km2(-5, 50, 5, 60), rel=1e-4)


def test_classes_are_species_on_another_grid_too(plan, raster):
    cover = raster([[1, 1, 1, 2, 0, 2]], (0, 500, 0, 1000, 0, -1000))
    settings = {"CELL_VALUES": CLASSES, "TARGET": 100, "TARGET_UNIT": PERCENT}

    results = plan(cover, COST_RASTER=raster([[1, 1, 1]], name="cost"), **settings)

    assert results["totals"] == pytest.approx({"a_1": 1.5, "a_2": 1})


def test_lengths_are_on_the_ground_in_degrees_and_a_world_has_no_edge_at_180(plan, raster):
    ring = np.zeros((1, 360))
    ring[0, [0, -1]] = 1
    species = raster(ring, (-180, 1, 0, 61, 0, -1), crs=4326)

    results = plan(species, TARGET=2, BOUNDARY_WEIGHT=0)

    # The lengths of a degree: of latitude at 60.5, and of longitude at 60 and 61.
    assert results["BOUNDARY"] == pytest.approx(2 * (111.42 + 55.80 + 54.11), rel=1e-4)
    assert results["PATCHES"] == 1


def test_four_cells_of_a_square_kilometre_reach_a_least_patch_of_four(plan, raster):
    far_from_the_meridian = (760_000, 1000, 0, 5_000_000, 0, -1000)

    results = plan(raster([[1, 0, 0, 0, 0, 0]], far_from_the_meridian, crs=32632), MIN_PATCH_KM2=4)

    assert results["cells"] == [[1, 1, 1, 1, 0, 0]]


@pytest.mark.parametrize("seed", range(3))
def test_a_weighted_boundary_agrees_with_brute_force(plan, raster, seed):
    rng = np.random.default_rng(seed)
    amounts, costs = rng.integers(1, 9, (2, 3, 4)), rng.integers(1, 9, (3, 4))
    plans = np.array(list(itertools.product((0, 1), repeat=12))).reshape(-1, 3, 4)
    padded = np.pad(plans, ((0, 0), (1, 1), (1, 1)))
    sides = sum(np.abs(np.diff(padded, axis=axis)).sum(axis=(1, 2)) for axis in (1, 2))
    is_enough = (np.einsum("pij,sij->ps", plans, amounts) >= 0.4 * amounts.sum(axis=(1, 2)) - 1e-9).all(
        axis=1
    )
    at_true_scale = (500_000, 1000, 0, 3000, 0, -1000)  # but for UTM's 0.9996
    species, cost = (
        raster(v, at_true_scale, name, crs=32632) for v, name in [(amounts, "a"), (costs, "cost")]
    )

    results = plan(species, COST_RASTER=cost, TARGET=40, TARGET_UNIT=PERCENT, BOUNDARY_WEIGHT=2 * 0.9996)

    assert results["VALUE"] == pytest.approx(
        ((plans * costs).sum(axis=(1, 2)) + 2 * sides)[is_enough].min(), 1e-5
    )


def test_alternatives_come_as_frequencies_and_the_report_has_a_map(plan, raster, tmp_path):
    outputs = {"OUTPUT_FREQUENCY": tmp_path / "often.tif", "OUTPUT_REPORT": tmp_path / "report.html"}
    species = raster([[[1, 1, 0, 0, 0]], [[0, 0, 1, 0, 1]]])

    plan(species, COST_RASTER=raster([[1, 1, 1, 1, NAN]], name="cost"), **outputs)

    assert cells_of(tmp_path / "often.tif").tolist() == [[0.5, 0.5, 1, 0, -1]]
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "data:image/png" in page
    assert "(2500, 500)" in page
    assert "have species but no cost" in page


def test_undeclared_no_data_makes_no_parcels_and_no_locks(plan, raster):
    assert plan(raster([[1, 255, 0]]))["cells"] == [[1, NONE, 0]]
    assert plan(raster([[1, 0, 0]]), COST_RASTER=raster([[1, -9999, 2]], name="c"))["cells"] == [[1, NONE, 0]]
    assert plan(raster([[1, 0, 0]]), LOCKED_IN_RASTER=raster([[0, 255, 1]], name="l"))["cells"] == [[1, 0, 2]]
    assert plan(raster([[1, 0, 0]]), LOCKED_IN_RASTER=raster([[0, 255, 0]], name="l"))["cells"] == [[1, 2, 0]]


def test_bad_rasters_are_refused_and_nothing_is_written(plan, raster, tmp_path):
    species, mask = raster([[1, 1]]), raster([[0, 1]], name="mask")
    cases = {
        "bare has no CRS": {"COST_RASTER": raster([[1]], name="bare", crs=None)},
        "do not overlap far: a": {"COST_RASTER": raster([[1]], (9e5, 1, 0, 9e5, 0, -1), name="far")},
        r"two \(COST_RASTER\) has 2 bands": {"COST_RASTER": raster([[[1]], [[1]]], name="two")},
        "costs below 0, down to -3": {"COST_RASTER": raster([[1, -3]], name="debt")},
        "9999 is far above all the others in dear": {"COST_RASTER": raster([[7, 9999]], name="dear")},
        "void has no cell with a value": {"COST_RASTER": raster([[NAN, NAN]], name="void")},
        r"in and out: 1, such as the one at \(1500, 500\)": {
            "LOCKED_IN_RASTER": mask,
            "LOCKED_OUT_RASTER": mask,
        },
        "A budget needs costs.*COST_RASTER": {"BUDGET": 1},
        "No species was found": {"THRESHOLD": 2},
        "input": {"OUTPUT": species},
        "Name it plan.tif": {"OUTPUT": tmp_path / "plan.img"},
    }
    before = {file: file.read_bytes() for file in tmp_path.iterdir()}

    for message, settings in cases.items():
        with pytest.raises(QgsProcessingException, match=message):
            plan(species, **settings)
    assert {file: file.read_bytes() for file in tmp_path.iterdir()} == before


@pytest.mark.parametrize(
    ("is_cost", "message"), [(True, "Cells of 1,100 meters"), (False, "Cells of 15 meters")]
)
def test_a_huge_stack_is_refused_from_its_header_with_a_size_that_fits(
    plan, raster, tmp_path, is_cost, message
):
    huge = tmp_path / "huge.vrt"
    huge.write_text(
        '<VRTDataset rasterXSize="1000000" rasterYSize="1000000"><SRS>EPSG:6933</SRS>'
        '<GeoTransform>0,1,0,1000000,0,-1</GeoTransform><VRTRasterBand dataType="Byte"/></VRTDataset>'
    )
    costs = str(huge) if is_cost else raster([[1]], (0, 1e6, 0, 1e6, 0, -1e6))

    with pytest.raises(QgsProcessingException, match=message):
        plan(str(huge), COST_RASTER=costs)


def test_a_rerun_replaces_its_own_side_files_but_no_style_of_another_layer(plan, raster, tmp_path):
    (tmp_path / "plan.qml").write_text("<qgis>of plan.shp</qgis>")
    (tmp_path / "plan.tif.aux.xml").write_text("<PAMDataset/>")

    plan(raster([[1]]))

    assert (tmp_path / "plan.qml").read_text() == "<qgis>of plan.shp</qgis>"
    assert not (tmp_path / "plan.tif.aux.xml").exists()


def test_cancel_while_reading_leaves_nothing(run, raster, feedback, tmp_path):
    species = raster([[1, 0]])
    feedback.progressChanged.connect(feedback.cancel)

    results = run("hsreserve:planrasters", RASTERS=[species], OUTPUT=tmp_path / "plan.tif")

    assert not results
    assert not (tmp_path / "plan.tif").exists()


@pytest.mark.parametrize(
    ("crs", "transform"),
    [(4326, (-180, 1, 0, 90, 0, -1)), (3832, (3e6, 2e3, 0, 2e5, 0, -2e3))],
    ids=["world", "pacific"],
)
def test_a_grid_across_the_180th_meridian_gets_both_sides(plan, raster, box_km2, crs, transform):
    costs = raster(np.ones((2, 4)), (179, 0.5, 0, 1, 0, -0.5), name="cost", crs=4326)

    results = plan(
        raster(np.ones((180, 360)), transform, crs=crs), COST_RASTER=costs, TARGET=1, TARGET_UNIT=AMOUNT
    )

    assert results["totals"]["a"] == pytest.approx(box_km2(179, 0, 181, 1), rel=1e-3)


def test_limits_name_other_rasters_the_cost_and_the_area(plan, raster, tmp_path):
    carbon = raster([[0, 0, 4, 4, -3, 1, 9, NAN]], (0, 500, 0, 1000, 0, -1000), name="Carbon")  # 0, 8, -2, 9
    settings = {"COST_RASTER": raster([[1, 2, 1, 5]], name="price"), "OTHER_RASTERS": [carbon]}

    def within(*rows):
        (tmp_path / "limits.csv").write_text("\n".join(["field,min,max", *rows]))
        return plan(raster([[1, 0, 0, 0]]), LIMITS=tmp_path / "limits.csv", **settings)["cells"]

    assert within("carbon,8,") == [[1, 1, 0, 0]]
    assert within("carbon,9,") == [[1, 0, 0, 1]]
    assert within("carbon,,-1") == [[1, 0, 1, 0]]
    assert within("area_km2,75%,", "cost,7,7") == [[1, 0, 1, 1]]
    assert plan(raster([[1, 0, 0, 0]]), REGION_MIN=50, **settings)["cells"] == [[1, 0, 1, 0]]
    with pytest.raises(QgsProcessingException, match=r"no water. They have: area_km2, cost, Carbon"):
        within("water,1,")


def test_a_ranking_puts_reserves_first_and_then_the_best_value(run, raster, tmp_path):
    results = run(
        "hsreserve:rankrasters",
        RASTERS=[raster([[1, 4, 3, 2, 9]])],
        COST_RASTER=raster([[1, 8, 1, 1, NAN]], name="cost"),
        LOCKED_IN_RASTER=raster([[1, 0, 0, 0, 0]], name="park"),
        OUTPUT=tmp_path / "rank.tif",
        OUTPUT_REPORT=tmp_path / "rank.html",
    )

    assert cells_of(results["OUTPUT"]).tolist() == [[1, 0.25, 0.75, 0.5, -1]]
    assert "The top 30% of the land holds 10% of each range" in (tmp_path / "rank.html").read_text("utf-8")


def test_a_ranking_follows_the_weights(run, raster, tmp_path):
    (tmp_path / "weights.csv").write_text("species,weight\ntit,2\n")
    species = raster([[[1, 0]], [[0, 1]]], descriptions=["owl", "tit"])

    results = run(
        "hsreserve:rankrasters",
        RASTERS=[species],
        SPECIES_SETTINGS=tmp_path / "weights.csv",
        OUTPUT=tmp_path / "rank.tif",
    )

    assert cells_of(results["OUTPUT"]).tolist() == [[0.5, 1]]


def test_europes_trees_are_ranked_better_than_by_zonation(run, real_data, tmp_path):
    folder = real_data / "trees-europe"
    files = sorted(map(str, (folder / "species").glob("*.tif")))
    ours = cells_of(run("hsreserve:rankrasters", RASTERS=files, OUTPUT=tmp_path / "rank.tif")["OUTPUT"])
    amounts = np.column_stack([cells_of(file)[ours >= 0].clip(0) for file in files])

    def curves(rank):
        held = amounts[np.argsort(-rank[ours >= 0])].cumsum(axis=0) / amounts.sum(axis=0)
        return np.array([held.mean(), held.min(axis=1).mean()])

    assert (curves(ours) > curves(cells_of(folder / "zonation-rank.tif"))).all()


def test_an_allowance_is_spent_on_a_benefit_or_on_keeping_a_plan(plan, raster):
    species, costs = raster([[1, 1, 1]]), raster([[10, 11, 12]], name="cost")
    settings = {"COST_RASTER": costs, "ALLOWANCE": 0.15}
    carbon = {"OTHER_RASTERS": [raster([[1, 5, 9]], name="carbon")], "BENEFIT_FIELD": "carbon"}

    richest = plan(species, PREFER=3, **carbon, **settings)
    kept = plan(species, PREFER=2, PREVIOUS=raster([[0, 1, 0]], name="before"), **settings)

    assert (richest["cells"], richest["BENEFIT"]) == ([[0, 1, 0]], 5)
    assert (kept["cells"], kept["CHANGES"]) == ([[0, 1, 0]], 0)


def test_the_worst_off_species_comes_first_and_targets_follow_a_rule(plan, raster):
    species = raster([[[9, 1, 0]], [[0, 1, 4]]])  # the middle cell holds a tenth and a fifth
    settings = {"TARGET_RULE": "if(total > 7, 100, 50)", "TARGET_UNIT": PERCENT, "MAX_PARCELS": 1}

    assert plan(species, OBJECTIVE=2, **settings)["cells"] == [[0, 0, 1]]
    assert plan(species, OBJECTIVE=3, **settings)["cells"] == [[0, 1, 0]]


def test_a_target_holds_in_every_future(plan, raster, tmp_path):
    (tmp_path / "bands.csv").write_text("band,species,future\n1,owl,now\n2,owl,2050\n")
    species, costs = raster([[[1, 1, 0]], [[0, 1, 1]]]), raster([[1, 3, 3]], name="cost")

    results = plan(species, COST_RASTER=costs, BANDS=tmp_path / "bands.csv")

    assert (results["cells"], results["SPECIES_TOTAL"]) == ([[0, 1, 0]], 1)


def test_temporary_outputs_are_loaded_with_their_legends(run, raster):
    context, project = QgsProcessingContext(), QgsProject()
    context.setProject(project)
    outputs = {
        key: QgsProcessingOutputLayerDefinition(QgsProcessing.TEMPORARY_OUTPUT, project)
        for key in ("OUTPUT", "OUTPUT_FREQUENCY")
    }
    tool = QgsApplication.processingRegistry().createAlgorithmById("hsreserve:planrasters")

    results, _ = tool.run({"RASTERS": [raster([[1, 1, 0]])], **outputs}, context, QgsProcessingFeedback())

    def legend(key):
        assert context.willLoadLayerOnCompletion(results[key])
        layer = QgsProcessingUtils.mapLayerFromString(results[key], context, False)
        return [label for label, _ in layer.renderer().legendSymbologyItems()]

    assert legend("OUTPUT") == ["Not chosen", "Chosen"]
    assert legend("OUTPUT_FREQUENCY") == ["In none", "In 1 of 2 selections", "In all 2 selections"]


@pytest.mark.parametrize(
    ("values", "transform"),
    [
        ([[0.5, 0.5, 0.2]], (0, 1000, 0, 1000, 0, -1000)),
        ([[0.5, 0.1, 0.3, 0.5, 0.2, 0]], (0, 500, 0, 1000, 0, -1000)),
        ([[0.75, 0.36]], (0, 2000, 0, 1000, 0, -1000)),
    ],
    ids=["same", "finer", "coarser"],
)
def test_probabilities_give_the_most_expected_species_or_a_confidence(plan, raster, values, transform):
    species = raster(values, transform)
    settings = {"CELL_VALUES": PROBABILITIES, "COST_RASTER": raster([[1, 2, 1]], name="cost")}

    assert plan(species, MAX_PARCELS=3, **settings)["SCORE"] == pytest.approx(1 - 0.5 * 0.5 * 0.8)
    assert plan(species, CONFIDENCE=0.55, **settings)["cells"] == [[1, 0, 1]]


def test_a_ranking_by_cost_says_how_cheap_its_top_is(run, raster, tmp_path, feedback):
    costs = raster([[1, 1, 2, *[28] * 7]], name="cost")

    run("hsreserve:rankrasters", RASTERS=[raster([[1] * 10])], COST_RASTER=costs, OUTPUT=tmp_path / "r.tif")

    assert "It costs 2% of what all the land would." in feedback.log


def test_a_sea_that_costs_0_is_told_of(plan, raster, feedback):
    plan(raster([[1, 0, NAN, NAN, NAN]]), COST_RASTER=raster([[0, 0, 0, 0, 4]], name="cost"))

    assert "cost 0 in cost and are NoData for every species: 2." in feedback.warnings


def test_a_stray_raster_that_makes_the_grid_too_large_is_named(plan, raster):
    far = raster([[1]], (6e6, 1000, 0, 6e6, 0, -1000), name="far")

    with pytest.raises(QgsProcessingException, match="do not overlap owl: far"):
        plan(raster([[1]], name="owl"), far)
