"""A strip of six square parcels, small enough to plan with a pencil."""

import pytest
from qgis.core import QgsFeature, QgsGeometry, QgsRectangle, QgsVectorLayer

from hs_reserve_selection.hs_algorithm.layers import compat

STRIP = {  # parcel: (cost, species); s8 lives nowhere
    "A": (5, "1234"),  # the richest, yet in no best pair
    "B": (2, "125"),
    "C": (2, "346"),
    "D": (3, "346"),  # a dearer twin of C
    "E": (10, "7"),
    "F": (1, ""),
}


@pytest.fixture
def make_layer(provider):
    """make_layer(["name:string"], [(geometry or None, value)...])"""

    def make(fields, rows, kind="Polygon", crs="EPSG:32610"):
        layer = QgsVectorLayer(
            f"{kind}?crs={crs}&" + "&".join(f"field={f}" for f in fields), "given", "memory"
        )
        for geometry, *values in rows:
            feature = QgsFeature(layer.fields())
            feature.setGeometry(geometry or QgsGeometry())
            feature.setAttributes(values)
            assert layer.dataProvider().addFeature(feature)
        return layer

    return make


@pytest.fixture
def stretch():
    """The land between two kilometre marks of the strip. A runs from 0 to 1, B from 1 to 2..."""
    return lambda start, end: QgsGeometry.fromRect(
        QgsRectangle(500_000 + 1000 * start, 5_000_000, 500_000 + 1000 * end, 5_001_000)
    )


@pytest.fixture
def strip(make_layer, stretch):
    fields = ["parcel:string", "cost:double", *(f"s{number}:integer" for number in "12345678")]
    rows = [
        (stretch(km, km + 1), parcel, cost, *(int(number in species) for number in "12345678"))
        for km, (parcel, (cost, species)) in enumerate(STRIP.items())
    ]
    return make_layer(fields, rows)


@pytest.fixture
def rows():
    """rows(layer or path, "a", "b") gives the sorted tuples of those columns; one column gives its values."""

    def read(output, *names):
        layer = output if isinstance(output, QgsVectorLayer) else QgsVectorLayer(str(output))
        assert layer.isValid()
        found = [tuple(None if f[name] == None else f[name] for name in names) for f in layer.getFeatures()]  # noqa: E711
        return sorted(found if len(names) > 1 else (row[0] for row in found))

    return read


@pytest.fixture
def table_file(tmp_path):
    def write(text, name="table.csv"):
        (tmp_path / name).write_text(text)
        return tmp_path / name

    return write


@pytest.fixture
def shapeless(table_file):
    return table_file("parcel,cost,owl,emu,zone\nA,1,1,0,n\nB,1,0,0,n\nC,1,0,1,s\nD,2,0,1,s\n", "parcels.csv")


@pytest.fixture
def zoned(strip):
    strip.addExpressionField("if(parcel < 'D', 'West', 'East')", compat.field("zone", str))
    return strip
