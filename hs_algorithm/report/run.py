"""What every page is made from."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from ..solver.problem.occurrences import Label
from ..solver.problem.problem import Problem
from .drawing.cells import CellMap
from .drawing.maps import ParcelMap
from .drawing.shapes import ParcelShapes
from .regions import Region
from .wording import PLAIN, Wording


@dataclass(frozen=True)
class Run:
    problem: Problem
    wording: Wording = PLAIN
    tool: str = ""  # as named in the Toolbox
    question: Sequence[tuple[str, str]] = ()  # each value that is set, with its label
    warnings: Sequence[str] = ()  # from reading the inputs; the problem carries its own
    shapes: ParcelShapes | None = None
    regions: Sequence[Region] = field(default_factory=list)

    @cached_property
    def map(self) -> ParcelMap:
        if self.shapes and self.shapes.cells:
            return CellMap(self.shapes, *self.shapes.cells)
        regions = {region.name: self.problem.positions(list(region.areas)) for region in self.regions}
        return ParcelMap(self.shapes, self.problem.parcels, regions=regions)

    @cached_property
    def km2(self) -> Mapping[Label, float]:
        """Of every parcel. Empty if any has no polygon, which would make a sum too low."""
        km2 = self.shapes.km2(self.problem.parcels) if self.shapes and self.shapes.km2 else {}
        return km2 if all(km2.values()) else {}
