"""Shapes as an embedded picture, whose size does not grow with the number of parcels."""

from __future__ import annotations

import base64
import struct
import zlib
from collections.abc import Sequence

import numpy as np

from .outlines import WIDTH, Shapes

LEAST_OUTLINED = 12  # pixels across; smaller parcels would be all outline


def paint(shapes: Shapes, shade: np.ndarray) -> np.ndarray:
    """Give each pixel 1 + the highest shade among the parcels on it, and 0 between parcels."""
    parcel, row, left, right = _spans(shapes)
    pixels = np.zeros((shapes.height, WIDTH), np.uint8)
    # A parcel narrower than a pixel may lie between the pixels' centres, and must still show.
    centres, sides = shapes.boxes(len(shade))
    unseen = np.setdiff1d(shapes.parcel, parcel[right > left])
    for value in np.unique(shade).tolist():
        own = shade[parcel] == value
        opened, closed = (
            np.bincount(row[own] * WIDTH + end[own], minlength=pixels.size) for end in (left, right)
        )
        pixels[(opened - closed).cumsum().reshape(pixels.shape) > 0] = value + 1
        x, y = centres[unseen[shade[unseen] == value]].astype(int).T
        pixels[y, x] = value + 1
    if np.nanmedian(sides) >= LEAST_OUTLINED:
        x, y = _along_edges(shapes).astype(int).T
        pixels[y, x] = 0
    return pixels


def png_address(pixels: np.ndarray, colours: Sequence[str]) -> str:
    """A `data:` address of the painted pixels, on white."""
    height, width = pixels.shape
    chunks = {
        b"IHDR": struct.pack(">2I5B", width, height, 8, 3, 0, 0, 0),  # a byte per pixel, from a palette
        b"PLTE": bytes.fromhex("".join(colour[1:] for colour in ("#ffffff", *colours))),
        b"IDAT": zlib.compress(np.pad(pixels, ((0, 0), (1, 0))).tobytes()),  # each row opens with filter 0
        b"IEND": b"",
    }
    png = b"\x89PNG\r\n\x1a\n" + b"".join(
        struct.pack(">I", len(data)) + name + data + struct.pack(">I", zlib.crc32(name + data))
        for name, data in chunks.items()
    )
    return "data:image/png;base64," + base64.b64encode(png).decode()


def _along_edges(shapes: Shapes) -> np.ndarray:
    """Points on the rings, at most a pixel apart."""
    edges = shapes.points[shapes.following()] - shapes.points
    steps = np.ceil(abs(edges).max(axis=1)).astype(int)
    edge, step = _enumerate_repeats(steps)
    return shapes.points[edge] + edges[edge] * (step / steps[edge])[:, None]


def _enumerate_repeats(counts: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Every pair (i, j) with j below counts[i]."""
    index = np.arange(len(counts)).repeat(counts)
    return index, np.arange(len(index)) - (counts.cumsum() - counts)[index]


def _spans(shapes: Shapes) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
    """The parcel, row, first column and end column of each run of pixels inside a parcel."""
    x, y = (shapes.points - 0.5).T  # so that the pixels' centres are whole numbers
    following = shapes.following()
    top = np.ceil(np.minimum(y, y[following])).astype(int)
    rows_crossed = np.ceil(np.maximum(y, y[following])).astype(int) - top
    start, step = _enumerate_repeats(rows_crossed)
    end, row = following[start], top[start] + step
    column = np.ceil(x[start] + (row - y[start]) * (x[end] - x[start]) / (y[end] - y[start])).astype(int)
    # Along a row, a parcel's edges alternate between entering it and leaving it.
    parcel = shapes.parcel[start]
    order = np.lexsort((column, row, parcel))
    enter, leave = order[::2], order[1::2]
    return parcel[enter], row[enter], column[enter], column[leave]
