"""The cells of one band added up in each parcel: as amounts, as probabilities or by class."""

from __future__ import annotations

from collections.abc import Sequence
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

    @staticmethod
    def add(bands: Sequence[tuple[BandSums, np.ndarray]], cover: Cover, meaning: CellValues) -> None:
        """bands: each with its stored number for each cell of the cover, NaN for NoData."""
        present = {}
        for each, stored in bands:
            each.extremes.add(stored)
            values = each.band.unpacked(stored)
            counts = each.band.reaches(values, each._threshold)
            if meaning == CellValues.CLASSES:
                each._add_classes(values, counts & ((values != 0) | (0 in each.band.class_names)), cover)
            elif (values := np.where(counts, values, 0)).any():
                present[each] = values
        if meaning == CellValues.PROBABILITIES:  # `span` tells of those above 1
            parts = cover.chances([np.minimum(values, 1) for values in present.values()])
        else:
            parts = cover.totals(list(present.values()), per_km2=meaning == CellValues.PER_KM2)
        for each, part in zip(present, parts):
            each._keep(None, part)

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
