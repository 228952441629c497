"""Plans from rasters, from the files to a raster and a report. Each run has a process to itself."""

from __future__ import annotations

import importlib
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple
from unittest import mock

import numpy as np
from osgeo import gdal

from .cases import Data
from .measure import in_new_process, met, percent, seconds
from .page import Block, Table
from .qgis_session import PLUGIN, VERSIONS, reference_system, run, running_qgis

SPLIT = 5  # of each side of Salt Spring's cells
CELLS, BANDS, OCCUPIED = 1_000_000, 100, 0.1
RANKING_SECONDS = 15
HEADER = ["Case", "Cells", "Search, s", "All else, s", "MB", "Gap", "Target", "Met"]


class Outcome(NamedTuple):
    cells: int
    search: float  # processor seconds
    rest: float
    gap: float
    peak: float = 0  # MB

    def row(self, name: str, target: str, verdict: str) -> list[object]:
        times = map(seconds, (self.search, self.rest))
        return [name, f"{self.cells:,}", *times, f"{self.peak:,.0f}", percent(self.gap), target, verdict]


def measure(**parameters: Any) -> Outcome:
    outcome, peak = in_new_process(_timed_plan, parameters)
    return outcome._replace(peak=peak)


def _timed_plan(parameters: dict[str, Any]) -> Outcome:
    with running_qgis() as folder:
        tool = importlib.import_module(f"{PLUGIN}.hs_algorithm.toolbox.plan.best_selection")
        solve, searches = tool.solve, []

        def timed_solve(problem: Any, **keywords: Any) -> Any:
            started = time.process_time()
            result = solve(problem, **keywords)
            searches.append((len(problem.parcels), time.process_time() - started))
            return result

        outputs = {"OUTPUT": str(folder / "plan.tif"), "OUTPUT_REPORT": str(folder / "plan.html")}
        started = time.process_time()
        with mock.patch.object(tool, "solve", timed_solve):
            results = run("hsreserve:planrasters", TARGET_UNIT=2, ALTERNATIVES=0, **parameters, **outputs)
        [(cells, search)] = searches
        rest = time.process_time() - started - search
        return Outcome(cells, search, rest, results["VALUE"] / results["BOUND"] - 1)


def split_salt_spring(data: Data, folder: Path) -> tuple[str, str]:
    """The files of its species and of its costs."""
    if data.is_tiny:
        return write_landscape(folder, data.size(CELLS), 4)
    species, costs = (str(folder / f"salt_{name}.tif") for name in ("features", "pu"))
    for path in species, costs:
        source = data.folder / "rasters-salt-spring" / Path(path).name
        gdal.Translate(path, str(source), widthPct=100 * SPLIT, heightPct=100 * SPLIT)
    return species, costs


def write_landscape(folder: Path, cells: int, bands: int) -> tuple[str, str]:
    """Each species is where a smooth field of its own is highest."""
    rng, side = np.random.default_rng(0), round(cells**0.5)
    places = np.linspace(0, 2 * np.pi, side)

    def field() -> np.ndarray:
        rows, columns = (np.cos(np.outer(places, rng.normal(0, 4, 12)) + rng.uniform(0, 7, 12)) for _ in "xy")
        return (rows @ columns.T / 2 + rng.normal(0, 0.1, (side, side))).astype(np.float32)

    paths = str(folder / f"species_{cells}.tif"), str(folder / f"cost_{cells}.tif")
    for path, count in zip(paths, (bands, 1)):
        options = ["COMPRESS=DEFLATE", "ZLEVEL=1", "INTERLEAVE=BAND", "TILED=YES"]
        dataset = gdal.GetDriverByName("GTiff").Create(path, side, side, count, gdal.GDT_Float32, options)
        dataset.SetGeoTransform((0, 1000, 0, 1000 * side, 0, -1000))
        dataset.SetSpatialRef(reference_system())
        for band in range(1, count + 1):
            values = field()
            least = np.float32(np.quantile(values, 1 - OCCUPIED))
            values = np.maximum(values - least, 0) if path == paths[0] else np.exp(values / 2)
            dataset.GetRasterBand(band).WriteRaster(0, 0, side, side, values.tobytes())
    return paths


def plans(data: Data, folder: Path) -> Iterator[list[object]]:
    species, costs = split_salt_spring(data, folder)
    # The usual weight of 0.5 for a side of 100 m, in km. Each piece of a cell costs as much as the whole did.
    settings = {"TARGET": 17, "BOUNDARY_WEIGHT": 5 * SPLIT**2, "TIME_LIMIT": data.seconds(10)}
    salt = measure(RASTERS=[species], COST_RASTER=costs, **settings)
    verdict = met(time=salt.rest <= 10, gap=salt.gap <= 0.03)
    yield salt.row(f"Salt Spring, split {SPLIT} x {SPLIT}, compact", "10 s for all else; 3% in 10 s", verdict)

    sizes = []
    for cells in data.size(CELLS // 10), data.size(CELLS):
        species, costs = write_landscape(folder, cells, 4 if data.is_tiny else BANDS)
        sizes.append(measure(RASTERS=[species], COST_RASTER=costs, TARGET=30, TIME_LIMIT=data.seconds(20)))
    small, large = sizes
    times, memory = large.rest / small.rest, large.peak / small.peak
    growth = f"Ten times the cells: {times:.1f} times all else (at most 15), {memory:.1f} the memory (10)"
    yield small.row(f"{BANDS} generated bands", growth, met(time=times <= 15, memory=memory <= 10))
    verdict = met(gap=large.gap <= 0.02, time=large.search + large.rest <= 120, memory=large.peak < 3000)
    yield large.row(f"{BANDS} generated bands", "2% in 120 s and 3,000 MB", verdict)


def ranking(data: Data, folder: Path) -> Iterator[list[object]]:
    trees = data.folder / "trees-europe"
    files = sorted(map(str, (trees / "species").glob("*.tif")))
    rival = str(trees / "zonation-rank.tif")
    if data.is_tiny:
        species, rival = write_landscape(folder, data.size(CELLS), 1)
        files = [species]
    output = str(folder / "rank.tif")
    took, _ = in_new_process(_timed_ranking, files, output)
    is_ranked = _cells(output) >= 0
    amounts = np.column_stack([_cells(file)[is_ranked].clip(0) for file in files])
    ours, theirs = (_curves(amounts, _cells(path)[is_ranked]) for path in (output, rival))
    verdict = met(mean=ours[0] >= theirs[0], worst=ours[1] >= theirs[1], time=took <= RANKING_SECONDS)
    yield ["Zonation 5", *(f"{area:.4f}" for area in theirs), "", ""]
    yield ["Ours", *(f"{area:.4f}" for area in ours), seconds(took), verdict]


def _timed_ranking(files: list[str], output: str) -> float:
    with running_qgis():
        started = time.process_time()
        run("hsreserve:rankrasters", RASTERS=files, OUTPUT=output)
        return time.process_time() - started


def _cells(path: str) -> np.ndarray:
    return gdal.Open(path).ReadAsArray().ravel().astype(float)


def _curves(amounts: np.ndarray, rank: np.ndarray) -> tuple[float, float]:
    """The mean and the least share of a species, averaged over all top parts of the ranking."""
    held = amounts[np.argsort(-rank)].cumsum(axis=0) / amounts.sum(axis=0)
    return held.mean(), held.min(axis=1).mean()


def tables(data: Data) -> Iterator[Block]:
    gdal.UseExceptions()
    with tempfile.TemporaryDirectory() as scratch:
        caption = (
            f"The least cost, in processor seconds on {VERSIONS}. Generated species fill {OCCUPIED:.0%} of "
            "the cells each and have targets of 30%, and the search has 20 s."
        )
        yield Table("From files to a raster and a report", caption, HEADER, plans(data, Path(scratch)))
        caption = (
            "`trees-europe`, from its files: a species' share of its range, averaged over all top parts of "
            f"the land. The targets: no worse than Zonation, in {RANKING_SECONDS} s."
        )
        header = ["Ranking", "Mean species", "Worst-off species", "s", "Met"]
        yield Table("Ranking", caption, header, ranking(data, Path(scratch)))
