"""Generate the demo landscape: an island that does not exist, with species that do not exist.

Run it with a Python that has numpy and GDAL, such as QGIS's: `python scripts/generate_demo.py [FOLDER]`.
"""

from __future__ import annotations

import csv
import itertools
import sys
from pathlib import Path

import numpy as np
from osgeo import gdal, ogr, osr

SEED = 8
PARCELS, SPECIES = 441, 426  # the size of Geem and Williams' problem
SIGHTINGS = 6000
SIDE = (2 * 100e6 / 27**0.5) ** 0.5  # metres, for hexagons of 100 km²
UTM, CENTRE = 32725, np.array([500_000, 6_100_000])  # open water in the South Atlantic
CELL, CELLS = 2_000, 160  # metres, and how many along each side of the rasters
MODELLED = 24  # species that also have futures and probabilities
WARMING = {"present": 0.0, "warm 2050": 0.4, "hot 2050": 0.7, "hot 2090": 1.2}  # in standard deviations
LABEL = "Generated demo data: the island and its species are made up."

LOOKS = (
    "Amber Ashen Azure Banded Bashful Copper Crested Dappled Drowsy Dusky Frosted Gilded Glassy Jolly "
    "Mossy Plumed Rusty Silver Speckled Tufted Velvet Whiskered"
)
KINDS = (
    "bogtrundler brookwhistle cloudhopper cragmumbler dewsipper dunesnoot fernwobble fogwarble glimmerwing "
    "gorsegrumble mistnibbler moonsnuffle mudflapper pebbletoot puddlewump reedfiddler sandshuffle "
    "snowbumble thistlepuff twigwiggle"
)


def coast(angles: np.ndarray) -> np.ndarray:
    """The distance in metres from the island's centre to its shore, in each direction."""
    bays = ((2, 0.2, 0.9), (3, 0.12, 2.4), (5, 0.07, 0.3), (8, 0.035, 1.7), (13, 0.015, 4.0))
    return 116_000 * (1 + np.sum([depth * np.cos(n * angles + phase) for n, depth, phase in bays], axis=0))


def seaward(places: np.ndarray) -> np.ndarray:
    """0 at the island's centre, and 1 on its shore."""
    return np.hypot(*places.T) / coast(np.arctan2(places[:, 1], places[:, 0]))


def ring(angles: np.ndarray, radii: np.ndarray | float) -> np.ndarray:
    return (radii * np.array([np.cos(angles), np.sin(angles)])).T


def hexagon_centres() -> np.ndarray:
    """The hexagons that lie farthest inland, row by row from the north-west."""
    rows, columns = np.mgrid[20:-21:-1, -20:21].reshape(2, -1)
    centres = np.column_stack([(columns + rows % 2 / 2) * SIDE * 3**0.5, rows * SIDE * 1.5])
    return centres[np.sort(seaward(centres).argsort(kind="stable")[:PARCELS])]


def patches(rng: np.random.Generator, places: np.ndarray, size: float) -> np.ndarray:
    """Smooth noise with a standard deviation of about 1, in patches about `size` metres across."""
    waves = places @ rng.normal(0, 2 / size, (2, 18)) + rng.uniform(0, 2 * np.pi, 18)
    return np.cos(waves).sum(axis=1) / 3


def environment(rng: np.random.Generator, centres: np.ndarray) -> np.ndarray:
    """Height, rain, warmth and soil in each hexagon, standardised."""
    east, north = centres.T / 100_000
    height = 3 * (1 - seaward(centres)) + 0.5 * patches(rng, centres, 60_000)
    rain = -east + 0.3 * height + 0.3 * patches(rng, centres, 90_000)
    gradients = np.column_stack([height, rain, north - 0.5 * height, patches(rng, centres, 50_000)])
    return (gradients - gradients.mean(axis=0)) / gradients.std(axis=0)


def ranges(rng: np.random.Generator, centres: np.ndarray, gradients: np.ndarray) -> np.ndarray:
    """Parcels x species: each species fills the hexagons most like its home, and most species fill many."""
    sizes = np.ceil(PARCELS * rng.beta(0.68, 0.8, SPECIES)).astype(int)
    present = np.zeros((PARCELS, SPECIES), bool)
    for species, size in enumerate(sizes):
        home = rng.integers(PARCELS)
        mismatch = np.sqrt((gradients - gradients[home]) ** 2 @ rng.dirichlet(np.ones(4)))
        distance = np.hypot(*(centres - centres[home]).T) / 200_000
        unsuitability = mismatch + distance + 0.15 * patches(rng, centres, 25_000)
        present[unsuitability.argsort(kind="stable")[:size], species] = True
    return present


def reference_system(code: int) -> osr.SpatialReference:
    system = osr.SpatialReference()
    system.ImportFromEPSG(code)
    system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return system


def in_degrees(places: np.ndarray) -> np.ndarray:
    transform = osr.CoordinateTransformation(reference_system(UTM), reference_system(4326))
    return np.array(transform.TransformPoints((places + CENTRE).tolist()))[:, :2].round(4)


def write_polygons(path: Path, code: int, outlines: list[np.ndarray], columns: dict[str, list]) -> None:
    path.unlink(missing_ok=True)
    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(path), ["VERSION=1.2"])  # for older QGIS
    options = [f"DESCRIPTION={LABEL}", "SPATIAL_INDEX=NO"]
    layer = dataset.CreateLayer(path.stem, reference_system(code), ogr.wkbPolygon, options)
    for name, values in columns.items():
        layer.CreateField(
            ogr.FieldDefn(name, ogr.OFTString if isinstance(values[0], str) else ogr.OFTInteger)
        )
    layer.StartTransaction()
    for outline, row in zip(outlines, zip(*columns.values())):
        feature = ogr.Feature(layer.GetLayerDefn())
        corners = ",".join(f"{x} {y}" for x, y in [*outline, outline[0]])
        feature.SetGeometry(ogr.CreateGeometryFromWkt(f"POLYGON(({corners}))"))
        for index, value in enumerate(row):
            feature.SetField(index, value)
        layer.CreateFeature(feature)
    layer.CommitTransaction()
    dataset.ExecuteSQL("VACUUM")


def write_sightings(
    path: Path, rng: np.random.Generator, centres: np.ndarray, present: np.ndarray, names: list[str]
) -> None:
    """A survey that looks hardest for rare species, with a few of the faults that real records have."""
    parcels, species = present.nonzero()
    effort = np.exp(0.5 * patches(rng, centres, 40_000))[parcels] / present.sum(axis=0)[species] ** 0.7
    seen = rng.choice(len(parcels), SIGHTINGS, p=effort / effort.sum())
    scatter = ring(rng.uniform(0, 2 * np.pi, SIGHTINGS), 0.85 * SIDE * np.sqrt(rng.random(SIGHTINGS)))
    places = centres[parcels[seen]] + scatter
    places /= np.maximum(seaward(places) / 0.99, 1)[:, None]  # back onto land
    rows = [
        [names[kind], *place, count]
        for kind, place, count in zip(species[seen], in_degrees(places), rng.geometric(0.4, SIGHTINGS))
    ]
    for row in rows[100::500]:
        row[1:3] = "", ""
    for row in rows[200::1000]:
        row[2] = -row[2]  # a lost minus sign
    write_table(path, [["species", "longitude", "latitude", "count"], *rows])


def write_table(path: Path, rows: list[list]) -> None:
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file, lineterminator="\n").writerows(rows)


def write_models(folder: Path, gradients: np.ndarray, present: np.ndarray, names: list[str]) -> None:
    """Of some rarer species: habitat as the island warms, and today's chance of presence."""
    rng = np.random.default_rng(SEED + 2)
    futures: list[list] = [["parcel", "species", "future"]]
    chances: list[list] = [["parcel", "species", "probability"]]
    sizes = present.sum(axis=0)
    for species in np.flatnonzero((sizes >= 15) & (sizes <= 60))[:MODELLED]:
        known = gradients[present[:, species]]
        centre, spread = known.mean(axis=0), known.std(axis=0) + 0.3
        today = (((gradients - centre) / spread) ** 2).sum(axis=1)
        limit = np.sort(today)[sizes[species]]
        for future, warming in WARMING.items():
            climate = gradients + warming * np.array([0, -0.3, 1, 0])  # and a little drier
            habitat = np.flatnonzero((((climate - centre) / spread) ** 2).sum(axis=1) < limit)
            futures += [[parcel + 1, names[species], future] for parcel in habitat]
        chance = (rng.uniform(0.3, 0.9) * np.exp(-today / limit)).round(2)
        chances += [[parcel + 1, names[species], chance[parcel]] for parcel in np.flatnonzero(chance >= 0.05)]
    write_table(folder / "futures.csv", futures)
    write_table(folder / "chances.csv", chances)


def write_tree(path: Path, names: list[str]) -> None:
    """Species of one kind are kin. Lengths are in millions of years."""
    rng = np.random.default_rng(SEED + 3)

    def joined(clades: list[tuple[str, float]], step: float) -> tuple[str, float]:
        """clades: each in Newick, with its age."""
        while len(clades) > 1:
            pair = [clades.pop(rng.integers(len(clades))) for _ in range(2)]
            age = max(own for _, own in pair) + round(0.1 + rng.exponential(step), 1)
            clades.append(("(" + ",".join(f"{text}:{age - own:.1f}" for text, own in pair) + ")", age))
        return clades[0]

    tips = [name.replace(" ", "_") for name in names]
    kinds = [joined([(tip, 0.0) for tip in tips if tip.endswith(kind)], 2) for kind in KINDS.split()]
    path.write_text(joined(kinds, 10)[0] + ";\n", encoding="utf-8")


def write_raster(path: Path, is_land: np.ndarray, bands: dict[str, np.ndarray]) -> None:
    """bands: a whole number below 255 for each cell of land."""
    options = ["COMPRESS=DEFLATE", "INTERLEAVE=BAND"]
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), CELLS, CELLS, len(bands), options=options)
    west, north = CENTRE + np.array([-1, 1]) * CELL * CELLS / 2
    dataset.SetGeoTransform((west, CELL, 0, north, 0, -CELL))
    dataset.SetSpatialRef(reference_system(UTM))
    dataset.SetMetadataItem("TIFFTAG_IMAGEDESCRIPTION", LABEL)
    for number, (name, values) in enumerate(bands.items(), 1):
        cells, band = np.full(len(is_land), 255, np.uint8), dataset.GetRasterBand(number)
        cells[is_land] = values
        band.SetDescription(name)
        band.SetNoDataValue(255)
        band.WriteRaster(0, 0, CELLS, CELLS, cells.tobytes())


def write_rasters(folder: Path, names: list[str]) -> None:
    """The same shore with a landscape of its own: habitat of some more species, costs, and a park."""
    rng = np.random.default_rng(SEED + 1)
    rows, columns = np.mgrid[:CELLS, :CELLS].reshape(2, -1) + (1 - CELLS) / 2
    centres = CELL * np.column_stack([columns, -rows])
    is_land = seaward(centres) < 1
    land = centres[is_land]
    gradients, habitat = environment(rng, land), {}
    for name in names:
        home = gradients[rng.integers(len(land))]
        mismatch = np.sqrt((gradients - home) ** 2 @ rng.dirichlet(np.ones(4))) + 0.1 * patches(
            rng, land, 9_000
        )
        habitat[name] = mismatch < np.quantile(mismatch, rng.uniform(0.02, 0.3))
    height = gradients[:, 0]
    cost = 20 * np.exp(0.3 * patches(rng, land, 50_000) + 0.2 * patches(rng, land, 6_000) - 0.4 * height)
    write_raster(folder / "habitat.tif", is_land, habitat)
    write_raster(folder / "cost.tif", is_land, {"cost": cost.round().clip(1, 250)})
    write_raster(folder / "park.tif", is_land, {"park": height > np.quantile(height, 0.96)})


def write_zones(folder: Path) -> None:
    """The dear lowland is the best grazing, so the cost stands for it."""
    grazing = "cost * CASE WHEN @zone = 'open' THEN 1 WHEN @zone = 'limited use' THEN 0.8 ELSE 0 END"
    tables = {
        "zones": ["zone,cost,contribution", "open,0,0", "limited use,0.5,0.5", "reserve,1,1"],
        "zone_limits": [
            "name,field,min,max,zone",
            "Reserve,area_km2,,15%,reserve",
            f"Grazing,{grazing},88%,,",
        ],
        "zone_boundaries": ["zone1,zone2,multiplier", "open,reserve,4"],
    }
    for name, rows in tables.items():
        (folder / f"{name}.csv").write_bytes("".join(f"{row}\n" for row in rows).encode())


def generate(folder: Path) -> None:
    gdal.UseExceptions()
    gdal.SetConfigOption("OGR_CURRENT_DATE", "2000-01-01T00:00:00.000Z")  # the same bytes on every run
    rng = np.random.default_rng(SEED)
    centres = hexagon_centres()
    gradients = environment(rng, centres)
    present = ranges(rng, centres, gradients)
    every_name = [" ".join(pair) for pair in itertools.product(LOOKS.split(), KINDS.split())]
    names = sorted(rng.permutation(every_name)[:SPECIES].tolist())

    height = gradients[:, 0]
    cost = 100 * np.exp(0.4 * patches(rng, centres, 50_000) - 0.5 * height)  # lowland is dear
    park = np.hypot(*(centres - centres[height.argmax()]).T).round().argsort(kind="stable")[:3]
    columns = {
        "parcel": list(range(1, PARCELS + 1)),
        "cost": cost.round().astype(int).tolist(),
        "locked_in": np.isin(np.arange(PARCELS), park).astype(int).tolist(),
        **dict(zip(names, present.T.astype(int).tolist())),
    }
    corners = ring(np.radians(np.arange(30, 390, 60)), SIDE)
    hexagons = [(CENTRE + centre + corners).round(2) for centre in centres]
    write_polygons(folder / "parcels.gpkg", UTM, hexagons, columns)

    angles = np.radians(np.arange(0, 360, 2))
    shore = in_degrees(ring(angles, coast(angles)))
    write_polygons(folder / "study_area.gpkg", 4326, [shore], {"name": ["Generated island"]})
    write_sightings(folder / "sightings.csv", rng, centres, present, names)
    write_zones(folder)
    write_models(folder, gradients, present, names)
    write_tree(folder / "tree.nwk", names)
    write_rasters(folder, sorted(set(every_name) - set(names)))


if __name__ == "__main__":
    generate(Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parents[1] / "resources" / "demo")
