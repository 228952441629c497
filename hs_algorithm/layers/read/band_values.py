"""What the numbers stored in one raster band stand for."""

from __future__ import annotations

import re

import numpy as np
from osgeo import gdal
from qgis.core import QgsPalettedRasterRenderer, QgsRasterLayer

_FLOAT32_ROUNDING = 1e-7  # relative: 0.7 in 32 bits is a little under 0.7, and must still match it
_FLOAT64_ROUNDING = 1e-12


class Band:
    """All but the cells of a band, with the layer's settings in QGIS. It does not keep the file open."""

    def __init__(self, band: gdal.Band, layer: QgsRasterLayer) -> None:
        self.number, self.description = band.GetBand(), band.GetDescription().strip()
        self.class_names = _class_names(band, layer)
        self.has_classes = bool(self.class_names) or band.GetColorTable() is not None
        self.declared_no_data = band.GetNoDataValue()
        self._scale, self._offset = band.GetScale() or 1, band.GetOffset() or 0
        self._is_packed = (self._scale, self._offset) != (1, 0)
        self._is_float = band.DataType in (gdal.GDT_Float32, gdal.GDT_Float64)
        self._rounding = _FLOAT32_ROUNDING if band.DataType == gdal.GDT_Float32 else _FLOAT64_ROUNDING
        self.strays: list[float] = []  # stored numbers that were found to stand for NoData
        provider, number = layer.dataProvider(), self.number
        is_switched_off = provider.sourceHasNoDataValue(number) and not provider.useSourceNoDataValue(number)
        self._no_data = None if is_switched_off else self.declared_no_data
        self._user_no_data = [
            (span.min(), span.contains(span.min()), span.max(), span.contains(span.max()))
            for span in provider.userNoDataValues(number)
        ]

    def is_no_data(self, stored: np.ndarray) -> np.ndarray:
        """As in QGIS, the file's NoData is a stored number, and the user's one after scale and offset."""
        absent = ~np.isfinite(stored)
        for stray in self.strays:
            absent |= stored == stray
        if self._no_data is not None and np.isfinite(self._no_data):
            absent |= np.abs(stored - self._no_data) <= self._rounding * abs(self._no_data)
        for low, has_low, high, has_high in self._user_no_data:  # an open end is NaN
            values = self.unpacked(stored)
            below = values < low - self._slack(low) if has_low else values <= low + self._slack(low)
            above = values > high + self._slack(high) if has_high else values >= high - self._slack(high)
            absent |= ~(below | above)
        return absent

    def unpacked(self, stored: np.ndarray) -> np.ndarray:
        if not self._is_packed:
            return stored
        values = stored * self._scale + self._offset
        return np.where(np.abs(values) <= self._slack(0), 0, values)

    def reaches(self, values: np.ndarray, threshold: float) -> np.ndarray:
        return values >= threshold - self._slack(threshold)

    def _slack(self, value: float) -> float:
        """How far rounding may have moved a cell that was meant to have this value."""
        if np.isinf(value):
            return 0
        if not self._is_packed:
            return self._rounding * abs(value)
        # Scale and offset are often kept in 32 bits, whatever the type of the cells.
        slack = 2 * _FLOAT32_ROUNDING * (abs(value) + abs(self._offset))
        return slack if self._is_float else min(slack, abs(self._scale) / 2)


def _class_names(band: gdal.Band, layer: QgsRasterLayer) -> dict[float, str]:
    """From the categories, the attribute table and the legend in QGIS. The later wins."""
    named: list[tuple[float, str]] = [*enumerate(band.GetCategoryNames() or []), *_attribute_table(band)]
    renderer = layer.renderer()
    if isinstance(renderer, QgsPalettedRasterRenderer) and renderer.usesBands() == [band.GetBand()]:
        named += [(each.value, each.label or "") for each in renderer.classes()]
    # Where it knows no name, QGIS labels a class with its number.
    return {value: " ".join(name.split()) for value, name in named if re.search(r"[^\W\d]", name)}


def _attribute_table(band: gdal.Band) -> list[tuple[float, str]]:
    table = band.GetDefaultRAT()
    if table is None:
        return []
    columns = range(table.GetColumnCount())
    texts = [column for column in columns if table.GetTypeOfCol(column) == gdal.GFT_String]
    if not texts or table.GetColOfUsage(gdal.GFU_Min) >= 0:  # no names, or names for spans of values
        return []
    name = next((column for column in texts if table.GetUsageOfCol(column) == gdal.GFU_Name), texts[0])
    values = [
        column
        for column in columns
        if table.GetUsageOfCol(column) == gdal.GFU_MinMax or table.GetNameOfCol(column).lower() == "value"
    ]
    return [
        (table.GetValueAsDouble(row, values[0]) if values else row, table.GetValueAsString(row, name))
        for row in range(table.GetRowCount())
    ]
