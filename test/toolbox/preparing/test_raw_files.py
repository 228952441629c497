"""Public data, from the files as published to a selection. Amounts are worked out again without QGIS."""

import csv
import gzip
from collections import Counter

import numpy as np
import pytest
from osgeo import gdal, ogr
from pyproj import Proj, Transformer


def polygons(path, field):
    """{id: geometry}, and the CRS."""
    dataset = ogr.Open(str(path))
    layer = dataset.GetLayer()
    crs = layer.GetSpatialRef()
    return {row[field]: row.GetGeometryRef().Clone() for row in layer}, crs and crs.ExportToWkt()


def write_box(path, west, south, east, north):
    ring = [[west, south], [east, south], [east, north], [west, north], [west, south]]
    path.write_text(f'{{"type": "Polygon", "coordinates": [{ring}]}}')
    return path


@pytest.fixture
def to_selection(qgis_process, run, tmp_path):
    """Tabulates in qgis_process, selects, checks the count of species, and gives the amounts."""

    def chain(kind, **parameters):
        parcels, table, best = tmp_path / "parcels.gpkg", tmp_path / "table.csv", tmp_path / "best.gpkg"
        qgis_process.run(f"hsreserve:tabulate{kind}", OUTPUT=parcels, OUTPUT_OCCURRENCES=table, **parameters)
        results = run(
            "hsreserve:select", INPUT=parcels, OCCURRENCES=table, MAX_PARCELS=2, ALTERNATIVES=0, OUTPUT=best
        )
        rows = csv.DictReader(table.read_text("utf-8").splitlines())
        amounts = {(int(row["parcel"]), row["species"]): float(row["amount"]) for row in rows}
        chosen = polygons(best, "parcel")[0]
        assert results["SPECIES_COVERED"] == len({name for parcel, name in amounts if parcel in chosen})
        assert results["SPECIES_TOTAL"] == len({name for _, name in amounts})
        return amounts

    return chain


def borneo(folder):
    path = folder / "points-borneo" / "mammals_borneo.csv"
    rows = list(csv.reader(path.read_text().splitlines(), delimiter="\t"))[1:]
    return path, [(name, float(x), float(y)) for _, name, y, x, _ in rows if name], (108, -5, 120, 7), 5000


def tuscany(folder):
    path = folder / "points-tuscany" / "datashort.csv.gz"
    rows = list(csv.reader(gzip.decompress(path.read_bytes()).decode("cp1252").splitlines()))[1:]
    records = [(name, float(x), float(y)) for name, x, y, *_ in rows if name != "Festuca sp."]
    return path, records, (9.7, 42.2, 12.4, 44.5), 500


@pytest.mark.parametrize("source", [borneo, tuscany])
def test_each_sighting_counts_in_the_hexagon_with_the_nearest_centre(
    run, to_selection, real_data, tmp_path, source
):
    path, records, box, km2 = source(real_data)
    area, grid = write_box(tmp_path / "area.geojson", *box), tmp_path / "grid.gpkg"
    run("hsreserve:hexgrid", INPUT=area, AREA=km2, OUTPUT=grid)

    amounts = to_selection("points", INPUT=grid, POINTS=path, ENCODING="windows-1252")

    hexagons, crs = polygons(grid, "parcel")
    centres = np.array([complex(*hexagon.Centroid().GetPoint_2D()) for hexagon in hexagons.values()])
    names, *degrees = zip(*records)
    xs, ys = map(np.array, Transformer.from_crs(4326, crs, always_xy=True).transform(*degrees))
    distances = np.abs((xs + 1j * ys)[:, None] - centres).round(5)  # on an edge, the first hexagon wins
    nearest = np.array(list(hexagons))[distances.argmin(axis=1)].tolist()
    expected = Counter((parcel, " ".join(name.lower().split())) for parcel, name in zip(nearest, names))
    assert {(parcel, name.lower()): amount for (parcel, name), amount in amounts.items()} == expected


def test_oregon_trees_agree_with_an_overlay_on_the_parcels_own_map(to_selection, real_data):
    parcels = real_data / "oregon-birds" / "parcels.gpkg"
    files = sorted((real_data / "ranges-oregon-trees").glob("*.shp"))

    amounts = to_selection(
        "ranges", INPUT=parcels, ID_FIELD="hex_id", RANGES=files, FILTER="CODE = 1", DATA_CRS="EPSG:4267"
    )

    hexagons, crs = polygons(parcels, "hex_id")
    oregon, expected = (
        ogr.CreateGeometryFromWkt("POLYGON((-126 41,-115 41,-115 47,-126 47,-126 41))"),
        Counter(),
    )
    projection = Proj(crs)
    for path in files:
        dataset = ogr.Open(str(path))
        for row in dataset.GetLayer():
            shape = row.GetGeometryRef().Intersection(oregon)
            if row["CODE"] == 1 and not shape.IsEmpty():
                shape.Segmentize(0.02)
                project(shape, projection)
                for parcel, hexagon in hexagons.items():
                    if shape.Intersects(hexagon):
                        expected[parcel, path.stem] += ground_km2(shape.Intersection(hexagon), projection)
    assert len({name for _, name in amounts}) == 10
    assert amounts == pytest.approx(dict(expected), rel=1e-3, abs=1e-3)


def project(geometry, projection):
    for part in geometry:
        project(part, projection)
    if geometry.GetPointCount():
        for index, place in enumerate(zip(*projection(*zip(*geometry.GetPoints())))):
            geometry.SetPoint_2D(index, *place)


def ground_km2(geometry, projection):
    middle = projection(*geometry.Centroid().GetPoint_2D(), inverse=True)
    return geometry.Area() / projection.get_factors(*middle).areal_scale / 1e6


def test_tasmania_agrees_with_an_overlay_of_each_cell(to_selection, real_data):
    folder = real_data / "rasters-tasmania"

    amounts = to_selection(
        "rasters", INPUT=folder / "tas_pu.gpkg.zip", ID_FIELD="id", RASTERS=folder / "tas_features.tif"
    )

    raster = gdal.Open(str(folder / "tas_features.tif"))
    values, (west, width, _, north, _, height) = raster.ReadAsArray(), raster.GetGeoTransform()
    names = [" ".join(raster.GetRasterBand(n + 1).GetDescription().split()) for n in range(len(values))]
    parcels, crs = polygons(f"/vsizip/{folder}/tas_pu.gpkg.zip/tas_pu.gpkg", "id")
    sample, projection, expected = list(parcels)[::25], Proj(crs), Counter()
    for parcel in sample:
        left, right, bottom, top = parcels[parcel].GetEnvelope()
        for row in range(int((top - north) / height), int((bottom - north) / height) + 1):
            for column in range(int((left - west) / width), int((right - west) / width) + 1):
                x, y = west + (column + 0.5) * width, north + (row + 0.5) * height
                cell = ogr.CreateGeometryFromWkt(
                    f"POLYGON(({x - 500} {y - 500},{x + 500} {y - 500},"
                    f"{x + 500} {y + 500},{x - 500} {y + 500},{x - 500} {y - 500}))"
                )
                overlap = cell.Intersection(parcels[parcel])
                for band in np.flatnonzero(values[:, row, column] == 1) if overlap.Area() else []:
                    expected[parcel, names[band]] += ground_km2(overlap, projection)
    assert len({name for _, name in amounts}) == 33
    assert {key: km2 for key, km2 in amounts.items() if key[0] in sample} == pytest.approx(
        dict(expected), rel=1e-4
    )


def test_salt_spring_adds_up_to_its_cells_above_the_threshold(run, to_selection, real_data, tmp_path):
    path, grid = real_data / "rasters-salt-spring" / "salt_features.tif", tmp_path / "grid.gpkg"
    area = write_box(tmp_path / "area.geojson", -123.7, 48.65, -123.3, 49)
    run("hsreserve:hexgrid", INPUT=area, AREA=2, OUTPUT=grid)

    amounts = to_selection("rasters", INPUT=grid, RASTERS=path, THRESHOLD=0.7)

    cell_km2 = 0.01 / Proj("EPSG:32610").get_factors(-123.5, 48.82).areal_scale
    for number, band in enumerate(gdal.Open(str(path)).ReadAsArray(), 1):
        total = sum(amount for (_, name), amount in amounts.items() if name == f"salt_features.{number}")
        assert total == pytest.approx(band[band >= np.float32(0.7)].sum(dtype=float) * cell_km2, rel=1e-4)
