"""Cells of a grid as parcels. Their areas and neighbours come from the grid, with no polygons."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ...solver.problem.boundaries import Boundaries
from .grid import Surface


class Cells:
    """Parcel i is the cell `numbers[i]`, counted row by row."""

    def __init__(self, surface: Surface, numbers: np.ndarray) -> None:
        self.surface, self.numbers = surface, numbers

    def __len__(self) -> int:
        return len(self.numbers)

    @cached_property
    def places(self) -> np.ndarray:
        """The (column, row) of each."""
        return np.column_stack(np.divmod(self.numbers, self.surface.grid.width)[::-1])

    @cached_property
    def km2(self) -> np.ndarray:
        return self.surface.km2(self.places + 0.5)

    def name(self, parcel: int) -> str:
        """The coordinates of its middle, written so that QGIS can go to them, whatever the language."""
        x, y = self.surface.grid.to_map(self.places[parcel] + 0.5)
        decimals = max(0, 1 - int(np.floor(np.log10(self.surface.grid.cell_area) / 2)))
        return f"({x:.{decimals}f}, {y:.{decimals}f})"

    def spread(self, values: np.ndarray, elsewhere: float) -> np.ndarray:
        """The whole grid by row and column, with a value for each parcel."""
        grid = self.surface.grid
        whole = np.full(grid.width * grid.height, elsewhere, values.dtype)
        whole[self.numbers] = values
        return whole.reshape(grid.height, grid.width)

    def boundaries(self) -> Boundaries:
        """In km on the ground. Cells that meet only at a corner are no neighbours."""
        own = np.arange(len(self), dtype=np.int32)
        parcels = np.pad(self.spread(own, -1), 1, constant_values=-1)
        if self.surface.is_ring:
            parcels[:, 0], parcels[:, -1] = parcels[:, -2], parcels[:, 1]
        outer, records = np.zeros(len(self)), []
        for step in np.array([(1, 0), (0, 1), (-1, 0), (0, -1)]):
            columns, rows = (self.places + 1 + step).T
            beside = parcels[rows, columns]
            # A shared side is measured once, from the cell before it.
            sides = own if step.sum() > 0 else np.flatnonzero(beside < 0)
            km = self.surface.km(self.places[sides] + 0.5 + step / 2, along=tuple(step[::-1]))
            is_shared = beside[sides] >= 0
            outer[sides[~is_shared]] += km[~is_shared]
            records.append((sides[is_shared], beside[sides[is_shared]], km[is_shared]))
        rim = np.flatnonzero(outer)
        first, second, lengths = map(np.concatenate, zip(*records, (rim, rim, outer[rim])))
        return Boundaries(range(len(self)), first, second, lengths)
