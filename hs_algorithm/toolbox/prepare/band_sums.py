"""The cells of one band added up in each parcel: as amounts, as probabilities or by class."""

from __future__ import annotations

from enum import IntEnum

import numpy as np

from ...errors import InputError
from ...formats.band_table import Subject
from ...formats.extremes import Extremes
from ...layers.overlay.rasters import Cover, Part, by_parcel
from ...layers.read.band_values import Band
from ...messages import tr
from ...solver.problem.occurrences import check_size


class CellValues(IntEnum):
    PER_KM2 = 0
    PER_CELL = 1
    CLASSES = 2
    PROBABILITIES = 3


class BandSums:
    def __init__(self, band: Band, subject: Subject, meaning: CellValues, threshold: float) -> None:
        self.band, self.subject, self._meaning, self._threshold = band, subject, meaning, threshold
        self.clear()

    def clear(self) -> None:
        self.extremes = Extremes()  # of the stored numbers
        self.drop_parts()

    def drop_parts(self) -> None:
        self.size = 0  # of the parts
        self._parts: dict[float | None, list[Part]] = {}  # by class

    def add(self, stored: np.ndarray, cover: Cover) -> None:
        """stored: a number for each cell of the cover, NaN for NoData."""
        self.extremes.add(stored)
        values = self.band.unpacked(stored)
        counts = self.band.reaches(values, self._threshold)
        if self._meaning == CellValues.CLASSES:
            self._add_classes(values, counts & ((values != 0) | (0 in self.band.class_names)), cover)
            return
        values = np.where(counts, values, 0)
        if not values.any():
            return
        if self._meaning == CellValues.PROBABILITIES:
            self._keep(None, cover.chance(np.minimum(values, 1)))  # `span` tells of higher ones
        else:
            self._keep(None, cover.total(values, per_km2=self._meaning == CellValues.PER_KM2))

    @property
    def span(self) -> tuple[float, float]:
        """The lowest and the highest value."""
        low, high = sorted(self.band.unpacked(np.array(self.extremes.span)).tolist())
        return low, high

    @property
    def classes(self) -> list[float]:
        return sorted(code for code in self._parts if code is not None)

    def joined(self, code: float | None = None) -> Part:
        """With each parcel once."""
        parts = self._parts.get(code) or [Part(np.zeros(0, np.intp), np.zeros(0))]
        parcels, amounts = map(np.concatenate, zip(*parts))
        order = parcels.argsort(kind="stable")
        join = np.maximum if self._meaning == CellValues.PROBABILITIES else np.add
        return by_parcel(parcels[order], amounts[order], join)

    def _keep(self, code: float | None, part: Part) -> None:
        self._parts.setdefault(code, []).append(part)
        self.size += len(part.parcels)

    def _add_classes(self, values: np.ndarray, counts: np.ndarray, cover: Cover) -> None:
        classes, codes = np.unique(values[counts]), np.full(len(values), -1)
        check_size(species=len(classes))
        if len(fractions := classes[classes % 1 != 0]):
            raise InputError(
                tr(
                    "{band} has the value {value:g}, so it does not hold classes. Change 'The cells hold' "
                    "(CELL_VALUES), or reclassify it first.",
                    band=self.subject,
                    value=fractions[0],
                )
            )
        codes[counts] = classes.searchsorted(values[counts])
        for code, part in zip(classes.tolist(), cover.classes(codes, len(classes))):
            self._keep(code, part)
