"""Small layers for the tools that prepare data, and areas worked out without QGIS."""

import math

import numpy as np
import pytest
from osgeo import gdal, osr
from qgis.core import QgsFeature, QgsGeometry, QgsRectangle, QgsVectorLayer

EQUAL_AREA = "EPSG:6933"  # a square kilometre of this map is one on the ground
KILOMETRES = (0, 1000, 0, 1000, 0, -1000)  # one row of cells that match the three squares


@pytest.fixture
def layer(qgis_app):
    """layer([(shape, value...)...], "name:type"...), where a shape is WKT, a box or None."""

    def make(rows, *fields, crs=EQUAL_AREA, kind="MultiPolygon", name="layer"):
        made = QgsVectorLayer(
            kind + "?" + "&".join([f"crs={crs}", *(f"field={f}" for f in fields)]), name, "memory"
        )
        for shape, *values in rows:
            feature = QgsFeature(made.fields())
            feature.setAttributes(values)
            if isinstance(shape, str):
                feature.setGeometry(QgsGeometry.fromWkt(shape))
            elif shape:
                feature.setGeometry(QgsGeometry.fromRect(QgsRectangle(*shape)))
            assert made.dataProvider().addFeature(feature)
        return made

    return make


@pytest.fixture
def squares(layer):
    """Parcels 1, 2 and 3 from west to east, each 1 km by 1 km."""
    return layer([((1000 * n, 0, 1000 * n + 1000, 1000), n + 1) for n in range(3)], "parcel:integer")


@pytest.fixture
def raster(tmp_path):
    def make(values, transform=KILOMETRES, name="a", crs=6933, no_data=None, descriptions=(), options=()):
        values, path = np.array(values, np.float32, ndmin=3), str(tmp_path / f"{name}.tif")
        count, height, width = values.shape
        dataset = gdal.GetDriverByName("GTiff").Create(
            path, width, height, count, gdal.GDT_Float32, list(options)
        )
        dataset.WriteRaster(0, 0, width, height, values.tobytes())
        if transform:
            dataset.SetGeoTransform(transform)
        if crs:
            system = osr.SpatialReference()
            system.ImportFromEPSG(crs)
            dataset.SetSpatialRef(system)
        if no_data is not None:
            dataset.GetRasterBand(1).SetNoDataValue(no_data)
        for number, description in enumerate(descriptions, 1):
            dataset.GetRasterBand(number).SetDescription(description)
        return path

    return make


@pytest.fixture
def tabulate(run):
    """tabulate("points", ...) gives {(parcel, species): amount}."""

    def amounts(kind, **parameters):
        table = run(f"hsreserve:tabulate{kind}", OUTPUT_OCCURRENCES="memory:", **parameters)[
            "OUTPUT_OCCURRENCES"
        ]
        assert table.fields().names() == ["parcel", "species", "amount"]
        found = {(row[0], row[1]): row[2] for row in table.getFeatures()}
        assert len(found) == table.featureCount()
        return found

    return amounts


@pytest.fixture
def box_km2():
    """The area of a box of degrees on the WGS 84 ellipsoid, by Snyder's (1987) equation 3-12."""

    def q(latitude, e=0.0818191908426):
        sine = math.sin(math.radians(latitude))
        return (1 - e**2) * (sine / (1 - (e * sine) ** 2) + math.atanh(e * sine) / e)

    return lambda west, south, east, north: (
        6378.137**2 * math.radians(east - west) * (q(north) - q(south)) / 2
    )
