"""A linear rule on the selection, such as a region's share."""

from __future__ import annotations

import copy
import math
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from ...errors import InputError, listing
from ...messages import tr
from ..numbers import LARGEST_NUMBER, signed
from .occurrences import Label

QUOTA_TOLERANCE = 1e-9  # relative, so that 0.1 + 0.7 meets a quota of 0.8


class Quota:
    """The amounts of the selected parcels, locked-in ones included, must add up to within these limits.

    amounts: {parcel: number}. A parcel that is left out has 0, and an amount may be negative.
    zones: the names of those whose parcels count, by default the protected ones. Or {name: factor}, where
        the factor multiplies the amounts in that zone, and is a number or {parcel: number}.
    """

    unit = ""  # of its figures, in messages
    per_unit = 1.0  # the amount that makes one of that unit

    def __init__(
        self,
        name: str,
        amounts: Mapping[Label, float] | np.ndarray,
        at_least: float | None = None,
        at_most: float | None = None,
        zones: Iterable[str] | Mapping[str, Any] | None = None,
    ) -> None:
        self.name = name
        self.zones = self._checked_zones(zones)
        self.amounts, numbers = self._checked(amounts)
        self._cancelling = -float(numbers[numbers < 0].sum())
        self.at_least = self._side(at_least, "at_least")
        self.at_most = self._side(at_most, "at_most")
        if self.at_least is None and self.at_most is None:
            raise InputError(
                tr("The quota {name} limits nothing. Give at_least, at_most or both.", name=name)
            )
        if self.sides[0] > self.sides[1]:
            raise InputError(
                tr(
                    "The quota {name} asks for at least {least:,.10g} and at most {most:,.10g}. "
                    "Make the least no more than the most.",
                    name=name,
                    least=self.at_least,
                    most=self.at_most,
                )
            )

    def __repr__(self) -> str:
        return f"<Quota {self}>"

    def __str__(self) -> str:
        values = {"name": self.name, "least": self.at_least, "most": self.at_most, "unit": self.unit}
        if self.at_most is None:
            return tr("{name} (at least {least:,.10g}{unit})", **values)
        if self.at_least is None:
            return tr("{name} (at most {most:,.10g}{unit})", **values)
        return tr("{name} (at least {least:,.10g}{unit} and at most {most:,.10g}{unit})", **values)

    @property
    def sides(self) -> tuple[float, float]:
        """The least and the most that count as keeping the quota; infinite where there is none."""
        least = -math.inf if self.at_least is None else self.at_least
        most = math.inf if self.at_most is None else self.at_most
        # Amounts of both signs can cancel, and leave their rounding behind.
        rounding = QUOTA_TOLERANCE / 1000 * self._cancelling
        return least - QUOTA_TOLERANCE * abs(least) - rounding, most + QUOTA_TOLERANCE * abs(most) + rounding

    def without_floor(self) -> Quota:
        ceiling = copy.copy(self)
        ceiling.at_least = None
        return ceiling

    def _checked(self, given: Any) -> tuple[Any, np.ndarray]:
        """A copy of the amounts, and their numbers."""
        if isinstance(given, np.ndarray) and given.dtype.kind in "biuf":
            amounts: Any = given.astype(float)
            numbers = amounts
            faulty = np.flatnonzero(~(np.abs(numbers) <= LARGEST_NUMBER)).tolist()
        elif hasattr(given, "items"):
            amounts = {parcel: signed(amount) for parcel, amount in given.items()}
            numbers = np.array(list(amounts.values()), float)
            faulty = [parcel for parcel, amount in amounts.items() if math.isnan(amount)]
        else:
            raise InputError(
                tr(
                    "Give the amounts of the quota {name} as a dictionary, with parcels as its keys.",
                    name=self.name,
                )
            )
        if faulty:
            raise InputError(
                tr(
                    "The quota {name} has an amount that is not a number for these parcels: {parcels}. "
                    "Give each a number, or leave it out.",
                    name=self.name,
                    parcels=listing(faulty),
                )
            )
        return amounts, numbers

    def _checked_zones(self, given: Any) -> dict[str, Any] | None:
        if given is None:
            return None
        if hasattr(given, "items"):
            return {zone: copy.copy(factor) for zone, factor in given.items()}
        names = list(given) if isinstance(given, Iterable) and not isinstance(given, str) else [given]
        if not names or not all(isinstance(name, str) for name in names):
            raise InputError(
                tr("Give the zones of the quota {name} as a list of their names.", name=self.name)
            )
        return dict.fromkeys(names, 1.0)

    def _side(self, value: Any, keyword: str) -> float | None:
        if value is not None and math.isnan(signed(value)):
            raise InputError(
                tr(
                    "The quota {name} has {keyword} = {given}. Use a number, or None.",
                    name=self.name,
                    keyword=keyword,
                    given=repr(value),
                )
            )
        return None if value is None else signed(value)


def quota_list(given: Any, _: str) -> tuple[Quota, ...]:
    quotas = tuple(given) if isinstance(given, Iterable) else (given,)
    if not all(isinstance(quota, Quota) for quota in quotas):
        raise InputError(tr("Give the quotas as a list, such as [Quota('north', amounts, at_least=10)]."))
    return quotas
