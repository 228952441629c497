"""What a plan is made of: parcels, or with zones, parcels in zones. A plan is a mask over its choices."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from typing import Any, Union

import numpy as np

from ...errors import InputError
from ...messages import tr
from ..model.charges import Charges
from ..model.groups import Groups
from .goals import Goals
from .land import Land
from .occurrences import Label

Plan = Union[Iterable[Label], Mapping[Label, str]]  # parcels, or {parcel: zone}
Scaling = Callable[[np.ndarray, Any], np.ndarray]  # what amounts come to under contributions


class Choices:
    """Without zones, each parcel is one choice."""

    groups: Groups | None = None

    def __init__(self, land: Land, is_in: np.ndarray, is_out: np.ndarray) -> None:
        self._land = land
        self._is_out = is_out
        self.cost = land.cost
        self.is_fixed = is_in  # every plan takes these...
        self.is_free = ~is_in & ~is_out  # ...and may take these
        self.cheapest = is_in  # the plan that adds nothing
        self.new_cost = land.cost * ~is_in  # what each adds to that plan's cost

    def __len__(self) -> int:
        return len(self.cost)

    def mask(self, plan: Plan) -> np.ndarray:
        return self._land.mask(plan)

    def protected(self, taken: np.ndarray) -> np.ndarray:
        """The mask of the parcels that a plan selects."""
        return taken

    def zones(self, taken: np.ndarray) -> dict[Label, str] | None:
        return None

    def by_parcel(self, per_choice: np.ndarray) -> np.ndarray:
        """The sum over each parcel's choices."""
        return per_choice.reshape(-1, len(self._land)).sum(axis=0)

    def spread(self, per_parcel: np.ndarray) -> np.ndarray:
        """A parcel's number for each choice that protects it, and 0 for the others."""
        return per_parcel

    def entries(
        self, parcels: np.ndarray, amounts: np.ndarray, zones: Mapping[str, Any] | None = None
    ) -> tuple[np.ndarray, np.ndarray]:
        """The choices that protect these parcels or put them in these zones, each with its amount."""
        if zones is not None:
            raise InputError(tr("A quota names zones, but the problem has none. Give the problem its zones."))
        return parcels, amounts

    def goals(self, plain: Goals, scaled: Scaling) -> Goals:
        """With a row for each choice, and with what the locks leave available."""
        return plain.without_parcels(self._is_out)

    def free_by_zone(self) -> list[np.ndarray]:
        """A mask of the free choices in each zone but the first."""
        return [self.is_free]

    def boundary(self, edge_factor: float) -> Charges | None:
        """A plan's boundary is its `total`."""
        return self._land.boundary(edge_factor)

    def boundary_along_new(self, taken: np.ndarray, edge_factor: float) -> float:
        return self._land.boundary_along(taken & ~self.cheapest, taken, edge_factor)

    def changes(self, previous: np.ndarray) -> Charges:
        """The parcels in which a plan differs from the previous one are its `total`."""
        return Charges.linear(np.where(previous, -1.0, 1.0), float(previous.sum()))
