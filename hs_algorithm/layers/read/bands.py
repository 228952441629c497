"""The bands of raster layers: their names, their grid, and their values a window at a time."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass

import numpy as np
from osgeo import gdal
from qgis.core import QgsRasterLayer

from ...errors import InputError
from ..feedback import tr

Window = tuple[int, int, int, int]  # first column, first row, width, height
WINDOW_CELLS = 2**18
WINDOW_VALUES = 2**22  # of all the bands that are read at once
_DEFAULT_DESCRIPTIONS = ("layer", "layer_1", "lyr.1", "lyr1", "band 1", "band1", "band_1")  # of R and ArcGIS


@dataclass(frozen=True)
class Grid:
    transform: tuple[float, ...]  # GDAL's, from (column, row) to the map
    width: int
    height: int

    def to_map(self, cells: np.ndarray) -> np.ndarray:
        affine = np.reshape(self.transform, (2, 3))
        return cells @ affine[:, 1:].T + affine[:, 0]

    def to_cells(self, places: np.ndarray) -> np.ndarray:
        x, a, b, y, c, d = self.transform
        return (places - (x, y)) @ np.array([[d, -c], [-b, a]]) / (a * d - b * c)

    @property
    def cell_area(self) -> float:
        _, a, b, _, c, d = self.transform
        return abs(a * d - b * c)

    @property
    def box(self) -> tuple[float, ...]:
        corners = self.to_map(np.array([[0, 0], [1, 0], [0, 1], [1, 1]]) * (self.width, self.height))
        return (*corners.min(axis=0).tolist(), *corners.max(axis=0).tolist())


class Raster:
    """One file. It is open only while it is read, since there may be thousands."""

    def __init__(self, layer: QgsRasterLayer, title: str) -> None:
        self.title, self._source, self._is_file = title, layer.source(), layer.providerType() == "gdal"
        with self._opened() as dataset:
            transform = dataset.GetGeoTransform(can_return_null=True)
            if not transform or not Grid(transform, 1, 1).cell_area:
                raise InputError(tr("{} has no position on the map. Georeference it first.").format(title))
            self.grid = Grid(transform, dataset.RasterXSize, dataset.RasterYSize)
            bands = {n: dataset.GetRasterBand(n) for n in range(1, dataset.RasterCount + 1)}
            self.descriptions = {
                n: band.GetDescription().strip()
                for n, band in bands.items()
                if band.GetColorInterpretation() != gdal.GCI_AlphaBand
            }
            self._interleaved = dataset.GetMetadataItem("INTERLEAVE", "IMAGE_STRUCTURE") == "PIXEL"
            cells = min(WINDOW_CELLS, WINDOW_VALUES // len(bands)) if self._interleaved else WINDOW_CELLS
            self.window_size = _whole_blocks(bands[1].GetBlockSize(), cells)
        self._user_no_data = {
            n: [(span.min(), span.max()) for span in layer.dataProvider().userNoDataValues(n)] for n in bands
        }

    def read(self, window: Window, cells: np.ndarray, threshold: float) -> Iterator[np.ndarray]:
        """For each band, the values of some cells of the window. NoData is 0, as is 0 up to the threshold."""
        numbers = list(self.descriptions)
        # Bands stored pixel by pixel are read together, or each would unpack all the others again.
        together = max(1, WINDOW_VALUES // (window[2] * window[3])) if self._interleaved else 1
        with self._opened() as dataset:
            for first in range(0, len(numbers), together):
                batch = numbers[first : first + together]
                data = dataset.ReadRaster(*window, buf_type=gdal.GDT_Float64, band_list=batch)
                for number, stored in zip(batch, self._array(data, float).reshape(len(batch), -1)):
                    band, values = dataset.GetRasterBand(number), stored[cells]
                    values[self._is_no_data(band, values, window, cells)] = np.nan
                    band.FlushCache()  # or GDAL keeps every band that it has read
                    yield _counted(band, values, threshold)

    def _is_no_data(
        self, band: gdal.Band, values: np.ndarray, window: Window, cells: np.ndarray
    ) -> np.ndarray:
        absent, marker = np.zeros(len(values), bool), band.GetNoDataValue()
        if marker is not None and np.isfinite(marker):
            absent |= np.abs(values - marker) <= _rounding(band) * abs(marker)
        if band.GetMaskFlags() not in (gdal.GMF_ALL_VALID, gdal.GMF_NODATA):
            absent |= (
                self._array(band.GetMaskBand().ReadRaster(*window, buf_type=gdal.GDT_Byte), np.uint8)[cells]
                == 0
            )
        for low, high in self._user_no_data[band.GetBand()]:
            absent |= ~((values < low) | (values > high))
        return absent

    def _array(self, data: bytes | None, dtype: type) -> np.ndarray:
        # Not ReadAsArray, which fails where GDAL was built for another numpy.
        if data is None:
            raise self._unreadable(gdal.GetLastErrorMsg())
        return np.frombuffer(data, dtype)

    @contextmanager
    def _opened(self) -> Iterator[gdal.Dataset]:
        """GDAL reports a fault by RuntimeError or, in older versions, by None."""
        try:
            with getattr(gdal, "ExceptionMgr", nullcontext)():  # from GDAL 3.7, which warns without it
                dataset = gdal.OpenEx(self._source, gdal.OF_RASTER) if self._is_file else None
                if dataset is None or not dataset.RasterCount:
                    raise self._unreadable(tr("it is not a file with bands"))
                yield dataset
        except RuntimeError as error:
            raise self._unreadable(str(error)) from error

    def _unreadable(self, cause: str) -> InputError:
        return InputError(
            tr("The raster {} can't be read: {}. Save it again as a GeoTIFF.").format(
                self.title, cause.rstrip(".")
            )
        )


def band_names(rasters: Sequence[Raster]) -> list[str]:
    """A band's description; the file's name where that is missing, or is one that bands share ("layer")."""
    uses = Counter(text.casefold() for raster in rasters for text in raster.descriptions.values())
    names = []
    for raster in rasters:
        for number, text in raster.descriptions.items():
            by_file = raster.title if len(raster.descriptions) == 1 else f"{raster.title}_{number}"
            is_name = text and uses[text.casefold()] == 1 and text.casefold() not in _DEFAULT_DESCRIPTIONS
            names.append(text if is_name else by_file)
    return names


def _counted(band: gdal.Band, values: np.ndarray, threshold: float) -> np.ndarray:
    values *= band.GetScale() or 1
    values += band.GetOffset() or 0
    too_low = (values >= 0) & (values < threshold * (1 - _rounding(band)))
    return np.where(too_low | ~np.isfinite(values), 0, values)


def _rounding(band: gdal.Band) -> float:
    """0.7 in 32 bits is a little under 0.7, and must still match it."""
    return 1e-7 if band.DataType == gdal.GDT_Float32 else 1e-12


def _whole_blocks(block: list[int], cells: int) -> tuple[int, int]:
    """A window of about so many cells that cuts no stored block, unless one alone is far too large."""
    block_width, block_height = block
    width = block_width * max(1, int(cells**0.5) // block_width)
    if width * block_height > 4 * WINDOW_CELLS:
        return width, max(1, WINDOW_CELLS // width)
    return width, block_height * max(1, cells // (width * block_height))
