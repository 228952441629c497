"""A result as a GeoTIFF, with its legend in a style file beside it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsColorRampShader,
    QgsPalettedRasterRenderer,
    QgsRasterLayer,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtGui import QColor

from .. import compat
from ..datasets import gdal_exceptions
from ..geometry.cells import Cells
from ..read.bands import bare_layer
from .presentation import STYLE_NAME
from .staging import Staging

NO_CODE = 255
NO_FRACTION = -1.0


@dataclass(frozen=True)
class Legend:
    """Each class is a value, a label and a colour. Of fractions, it holds those up to its value."""

    classes: Sequence[tuple[float, str, str]]

    def dress(self, layer: QgsRasterLayer) -> None:
        provider = layer.dataProvider()
        if provider.sourceNoDataValue(1) == NO_CODE:
            codes = [
                QgsPalettedRasterRenderer.Class(value, QColor(c), label) for value, label, c in self.classes
            ]
            layer.setRenderer(QgsPalettedRasterRenderer(provider, 1, codes))
            return
        ramp, shader = QgsColorRampShader(0, 1, None, compat.DISCRETE_RAMP), QgsRasterShader(0, 1)
        items = [
            QgsColorRampShader.ColorRampItem(value, QColor(c), label) for value, label, c in self.classes
        ]
        items[-1].value = math.inf
        ramp.setColorRampItemList(items)
        shader.setRasterShaderFunction(ramp)
        renderer = QgsSingleBandPseudoColorRenderer(provider, 1, shader)
        renderer.setClassificationMin(0)
        renderer.setClassificationMax(1)
        layer.setRenderer(renderer)


def write_geotiff(path: Path, cells: Cells, values: np.ndarray, legend: Legend, staging: Staging) -> None:
    """Raises RuntimeError or OSError if it fails."""
    staged, is_codes = staging.aside(path), values.dtype.kind != "f"
    no_data = NO_CODE if is_codes else NO_FRACTION
    whole = cells.spread(values.astype(np.uint8 if is_codes else np.float32), no_data)
    with gdal_exceptions():
        _write(staged, cells, whole, no_data, legend if is_codes else None)
        written = gdal.Open(str(staged))  # GDAL does not always tell of a full disk
        is_whole = written is not None and written.ReadRaster() == whole.tobytes()
        del written
    if not is_whole:
        raise RuntimeError(gdal.GetLastErrorMsg())
    for side in ".aux.xml", ".ovr", ".msk":  # they would describe the earlier raster
        staging.retire(Path(f"{path}{side}"))
    style = path.with_suffix(".qml")
    if not style.exists() or STYLE_NAME.encode() in style.read_bytes():  # it may be another layer's
        layer = bare_layer(str(staged))
        legend.dress(layer)
        layer.setCustomProperty("styled_by", STYLE_NAME)
        layer.saveNamedStyle(str(staging.aside(style)))
        sip.delete(layer)  # Windows can't move a file that is open


def _write(path: Path, cells: Cells, whole: np.ndarray, no_data: float, palette: Legend | None) -> None:
    grid, kind = cells.surface.grid, gdal.GDT_Byte if palette else gdal.GDT_Float32
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), *grid.size, 1, kind, ["COMPRESS=DEFLATE"])
    if dataset is None:
        raise RuntimeError(gdal.GetLastErrorMsg())
    dataset.SetGeoTransform(grid.transform)
    dataset.SetProjection(cells.surface.crs.toWkt(compat.WKT_FOR_GDAL))
    band = dataset.GetRasterBand(1)
    band.SetNoDataValue(no_data)
    if palette:  # for other programs
        table = gdal.ColorTable()
        for value, _, colour in palette.classes:
            table.SetColorEntry(int(value), QColor(colour).getRgb())
        band.SetColorTable(table)
    band.WriteRaster(0, 0, *grid.size, whole.tobytes())
