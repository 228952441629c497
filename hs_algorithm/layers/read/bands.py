"""The bands of raster layers: their names, and their values a window at a time."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsDataProvider, QgsRasterLayer

from ...errors import InputError
from ...messages import tr
from ..datasets import gdal_exceptions
from ..geometry.grid import Grid, Window
from ..redaction import without_secrets
from .band_values import Band

WINDOW_CELLS = 2**18
WINDOW_VALUES = 2**22  # of all the bands that are read at once
_AXES = ("_bnds", "_bounds", ":lat", ":lon", ":latitude", ":longitude")  # NetCDF variables that are no maps
_DEFAULT_DESCRIPTIONS = ("layer", "layer_1", "lyr.1", "lyr1", "band 1", "band1", "band_1")  # of R and ArcGIS


class Raster:
    """One file. It is open only while it is read, since there may be thousands."""

    def __init__(self, layer: QgsRasterLayer, crs: QgsCoordinateReferenceSystem) -> None:
        self.title, self.crs, self._is_file = layer.name(), crs, layer.providerType() == "gdal"
        self._source, *self._open_options = layer.source().split("|option:")
        with self._opened() as dataset:
            transform = dataset.GetGeoTransform(can_return_null=True)
            if not transform or not Grid(transform, 1, 1).cell_area:
                raise InputError(
                    tr("{title} has no position on the map. Georeference it first.", title=self.title)
                )
            self.grid = Grid(transform, dataset.RasterXSize, dataset.RasterYSize)
            bands = [dataset.GetRasterBand(n + 1) for n in range(dataset.RasterCount)]
            self.bands = [Band(b, layer) for b in bands if b.GetColorInterpretation() != gdal.GCI_AlphaBand]
            self._interleaved = dataset.GetMetadataItem("INTERLEAVE", "IMAGE_STRUCTURE") == "PIXEL"
            cells = min(WINDOW_CELLS, WINDOW_VALUES // len(bands)) if self._interleaved else WINDOW_CELLS
            self.window_size = _whole_blocks(bands[0].GetBlockSize(), cells)

    def read(self, window: Window, cells: np.ndarray, bands: Sequence[Band]) -> Iterator[np.ndarray]:
        """For each of these bands, the numbers stored in some cells of the window. NoData is NaN."""
        # Bands stored pixel by pixel are read together, or each would unpack all the others again.
        together = max(1, WINDOW_VALUES // (window[2] * window[3])) if self._interleaved else 1
        with self._opened() as dataset:
            for first in range(0, len(bands), together):
                batch = bands[first : first + together]
                numbers = [band.number for band in batch]
                data = dataset.ReadRaster(*window, buf_type=gdal.GDT_Float64, band_list=numbers)
                for band, whole in zip(batch, self._array(data, float).reshape(len(batch), -1)):
                    opened, stored = dataset.GetRasterBand(band.number), whole[cells]
                    stored[band.is_no_data(stored)] = np.nan
                    if opened.GetMaskFlags() not in (gdal.GMF_ALL_VALID, gdal.GMF_NODATA):
                        mask = opened.GetMaskBand().ReadRaster(*window, buf_type=gdal.GDT_Byte)
                        stored[self._array(mask, np.uint8)[cells] == 0] = np.nan
                    opened.FlushCache()  # or GDAL keeps every band that it has read
                    yield stored

    def _array(self, data: bytes | None, dtype: type) -> np.ndarray:
        # Not ReadAsArray, which fails where GDAL was built for another numpy.
        if data is None:
            raise self._unreadable(gdal.GetLastErrorMsg())
        return np.frombuffer(data, dtype)

    @contextmanager
    def _opened(self) -> Iterator[gdal.Dataset]:
        """GDAL reports a fault by RuntimeError or, in older versions, by None."""
        try:
            with gdal_exceptions():
                dataset = None
                if self._is_file:
                    dataset = gdal.OpenEx(self._source, gdal.OF_RASTER, open_options=self._open_options)
                if dataset is None or not dataset.RasterCount:
                    raise self._unreadable(tr("it is not a file with bands"))
                yield dataset
        except RuntimeError as error:
            raise self._unreadable(str(error)) from error

    def _unreadable(self, cause: str) -> InputError:
        return InputError(
            tr(
                "The raster {title} can't be read: {cause}. Save it again as a GeoTIFF.",
                title=self.title,
                cause=without_secrets(cause.rstrip(".")),
            )
        )


def bare_layer(source: str, title: str = "") -> QgsRasterLayer:
    """As Processing opens one: with no style file, and no dialog that asks for a CRS."""
    options = QgsRasterLayer.LayerOptions(False)
    options.skipCrsValidation = True
    return QgsRasterLayer(source, title, "gdal", options)


def raster_layers(source: str, title: str) -> list[QgsRasterLayer]:
    """A file as one layer or, if it holds several variables as NetCDF does, a layer for each.

    Processing would take such a file for a mesh or a table, or not open it at all.
    """
    whole = bare_layer(source, title)
    if whole.isValid():
        return [whole]
    separator = QgsDataProvider.sublayerSeparator()
    sources = [each.split(separator)[0] for each in whole.subLayers()]
    maps = [each for each in sources if not each.lower().endswith(_AXES)]
    names = [title] if len(maps) == 1 else [re.split("[:/]", each)[-1] for each in maps]
    return [layer for layer in map(bare_layer, maps, names) if layer.isValid()]


def band_names(rasters: Sequence[Raster]) -> list[str]:
    """A band's description; the file's name where that is missing, or is one that bands share ("layer")."""
    uses = Counter(band.description.casefold() for raster in rasters for band in raster.bands)
    names = []
    for raster in rasters:
        for band in raster.bands:
            text = band.description
            by_file = raster.title if len(raster.bands) == 1 else f"{raster.title}_{band.number}"
            is_name = text and uses[text.casefold()] == 1 and text.casefold() not in _DEFAULT_DESCRIPTIONS
            names.append(text if is_name else by_file)
    return names


def _whole_blocks(block: list[int], cells: int) -> tuple[int, int]:
    """A window of about so many cells that cuts no stored block, unless one alone is far too large."""
    block_width, block_height = block
    width = block_width * max(1, int(cells**0.5) // block_width)
    if width * block_height > 4 * WINDOW_CELLS:
        return width, max(1, WINDOW_CELLS // width)
    return width, block_height * max(1, cells // (width * block_height))
