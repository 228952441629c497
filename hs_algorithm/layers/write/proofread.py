"""Shows that a file was written whole. Many of GDAL's drivers say nothing when the disk fills."""

from __future__ import annotations

import os
from pathlib import Path

from ...messages import tr
from .. import datasets
from .places import Place

_WRITE_ONLY = (".sql",)


def check_room(file: Path) -> None:
    """A file that a full disk or a quota cut short can't take one byte more. Raises OSError."""
    with file.open("ab", buffering=0) as stream:
        size = stream.tell()
        stream.write(b"\0")
        stream.truncate(size)
        os.fsync(stream.fileno())  # a network drive may complain only now


def check_rows(place: Place, count: int) -> None:
    """Read the last row back, since a header may count rows that never came. Raises RuntimeError."""
    if not count or place.suffix in _WRITE_ONLY:
        return
    fault = tr("not every row reached the file")
    try:
        with datasets.open_dataset(place.path, vector=True) as dataset:
            layer = dataset.GetLayerByName(place.layer or place.path.stem) or dataset.GetLayer(0)
            if layer is not None:
                layer.SetNextByIndex(count - 1)
            is_whole = layer is not None and layer.GetNextFeature() is not None
    except RuntimeError as error:
        raise RuntimeError(fault) from error
    if not is_whole:
        raise RuntimeError(fault)
