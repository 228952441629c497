"""The cells of one band added up in each parcel, as amounts or by class."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ...errors import InputError
from ...formats.occurrences.screening import Verdict
from ...layers.overlay.rasters import Cover
from ...layers.read.band_values import Band
from ...messages import tr
from ...solver.problem.occurrences import check_size

# What programs write for NoData: the top of an integer type or its neighbour, nines, or a huge number.
_PLACEHOLDERS = (99, 127, 128, 254, 255, 999, 9999, 32767, 32768, 65534, 65535, 99999, 999999, 9999999)
_TOPS_OF_32_BITS = (2**31 - 1, 2**31, 2**32 - 1, 2**32)  # also as a float rounds them
BEYOND_ANY_AMOUNT = 1e18
_CLEAR_GAP = 2  # a placeholder is over so many times the band's other values; a stretch to 255 is not


class CellValues(IntEnum):
    PER_KM2 = 0
    PER_CELL = 1
    CLASSES = 2


@dataclass(frozen=True)
class Part:
    """What some cells add to some parcels."""

    parcels: np.ndarray
    amounts: np.ndarray
    code: float = 0  # their class, in a band of classes


class BandSums:
    """Whether 255 is an amount shows only in the whole band, so what such cells add is held apart."""

    def __init__(self, band: Band, title: str, meaning: CellValues, threshold: float) -> None:
        self.band, self.title, self._meaning, self._threshold = band, title, meaning, threshold
        self.parts: list[Part] = []
        self.held_apart: dict[float, list[Part]] = {}  # by the stored number that may be a placeholder
        self.cell_counts: Counter[float] = Counter()  # of those numbers
        self.has_negatives = False
        self.largest = 0.0  # of the other stored numbers

    def add(self, stored: np.ndarray, cover: Cover) -> None:
        """stored: a number for each cell of the cover, NaN for NoData."""
        largest = np.fmax.reduce(stored)
        if largest >= _PLACEHOLDERS[0] and (suspects := self._suspects(stored)):
            for number in suspects:
                own = stored >= number if number == BEYOND_ANY_AMOUNT else stored == number
                self.cell_counts[number] += len(np.unique(cover.cells[own]))
                self.held_apart.setdefault(number, []).extend(self._sum(np.where(own, stored, np.nan), cover))
                stored = np.where(own, np.nan, stored)
            largest = np.fmax.reduce(stored)
        self.largest = np.fmax(self.largest, largest)
        self.parts += self._sum(stored, cover)

    def verdicts(self) -> dict[float, Verdict | None]:
        """On each number that was held apart. None if it is in line with the rest of the band."""
        verdicts: dict[float, Verdict | None] = {}
        others = self.largest
        for number in sorted(self.held_apart):
            if number <= _CLEAR_GAP * others:
                verdicts[number], others = None, max(others, number)
            else:  # beside nothing but 0, 255 may be how a mask says "present"
                is_plain = 0 < others <= 1 or number > _PLACEHOLDERS[-1]
                verdicts[number] = Verdict.WRONG if is_plain else Verdict.DOUBTFUL
        return verdicts

    def _suspects(self, stored: np.ndarray) -> list[float]:
        # A number in line with those seen so far stays so, which spares most bands the search.
        high = stored[stored > _CLEAR_GAP * self.largest]
        found = np.unique(high[np.isin(high, _PLACEHOLDERS + _TOPS_OF_32_BITS)])
        found = np.append(found, [BEYOND_ANY_AMOUNT] if (high >= BEYOND_ANY_AMOUNT).any() else [])
        meant = (*self.band.class_names, self.band.declared_no_data)
        return [number for number in found.tolist() if number not in meant]

    def _sum(self, stored: np.ndarray, cover: Cover) -> list[Part]:
        values = self.band.unpacked(stored)
        counts = self.band.reaches(values, self._threshold)
        self.has_negatives |= bool(np.fmin.reduce(values) < 0)
        if self._meaning == CellValues.CLASSES:
            counts &= (values != 0) | (0 in self.band.class_names)
            return self._by_class(values[counts], cover, counts) if counts.any() else []
        weights = cover.km2 if self._meaning == CellValues.PER_KM2 else cover.shares
        amounts = np.add.reduceat(np.where(counts, values, 0) * weights, cover.starts)
        return [Part(cover.parcels[amounts > 0], amounts[amounts > 0])] if amounts.any() else []

    def _by_class(self, values: np.ndarray, cover: Cover, counts: np.ndarray) -> list[Part]:
        classes, positions = np.unique(values, return_inverse=True)
        check_size(species=len(classes))
        if len(fractions := classes[classes % 1 != 0]):
            raise InputError(
                tr(
                    "{} has the value {:g}, so it does not hold classes. Choose another meaning of the cells "
                    "(CELL_VALUES), or reclassify it first."
                ).format(self.title, fractions[0])
            )
        parcels = cover.parcels.repeat(np.diff(cover.starts, append=len(cover.cells)))[counts]
        width = parcels.max() + 1
        pairs, pair_of_cell = np.unique(positions * width + parcels, return_inverse=True)
        km2 = np.bincount(pair_of_cell, cover.km2[counts])
        cuts = pairs.searchsorted(np.arange(1, len(classes)) * width)
        return list(map(Part, np.split(pairs % width, cuts), np.split(km2, cuts), classes.tolist()))
