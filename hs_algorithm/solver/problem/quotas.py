"""A linear rule on the selection, such as a region's share."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any

from ...errors import InputError, listing
from ..numbers import signed
from .occurrences import Label

QUOTA_TOLERANCE = 1e-9  # relative, so that 0.1 + 0.7 meets a quota of 0.8


class Quota:
    """The amounts of the selected parcels, locked-in ones included, must add up to within these limits.

    amounts: {parcel: number}. A parcel that is left out has 0, and an amount may be negative.
    """

    def __init__(
        self,
        name: str,
        amounts: Mapping[Label, float],
        at_least: float | None = None,
        at_most: float | None = None,
    ) -> None:
        self.name = name
        if not hasattr(amounts, "items"):
            raise InputError(
                f"Give the amounts of the quota {name} as a dictionary, with parcels as its keys."
            )
        self.amounts = {parcel: signed(amount) for parcel, amount in amounts.items()}
        if faulty := [parcel for parcel, amount in self.amounts.items() if math.isnan(amount)]:
            raise InputError(
                f"The quota {name} has an amount that is not a number for these parcels: {listing(faulty)}. "
                "Give each a number, or leave it out."
            )
        self.at_least, self.at_most = self._side(at_least, "at_least"), self._side(at_most, "at_most")
        if self.at_least is None and self.at_most is None:
            raise InputError(f"The quota {name} limits nothing. Give at_least, at_most or both.")
        if self.sides[0] > self.sides[1]:
            raise InputError(
                f"The quota {name} asks for at least {self.at_least:,.10g} and at most {self.at_most:,.10g}. "
                "Make the least no more than the most."
            )

    def __repr__(self) -> str:
        return f"<Quota {self}>"

    def __str__(self) -> str:
        sides = ("at least", self.at_least), ("at most", self.at_most)
        asked = " and ".join(f"{words} {side:,.10g}" for words, side in sides if side is not None)
        return f"{self.name} ({asked})"

    @property
    def sides(self) -> tuple[float, float]:
        """The least and the most that count as keeping the quota; infinite where there is none."""
        least = -math.inf if self.at_least is None else self.at_least
        most = math.inf if self.at_most is None else self.at_most
        # Amounts of both signs can cancel, and leave their rounding behind.
        cancelling = -sum(amount for amount in self.amounts.values() if amount < 0)
        return (
            least - QUOTA_TOLERANCE * abs(least) - QUOTA_TOLERANCE / 1000 * cancelling,
            most + QUOTA_TOLERANCE * abs(most) + QUOTA_TOLERANCE / 1000 * cancelling,
        )

    def _side(self, value: Any, name: str) -> float | None:
        if value is not None and math.isnan(signed(value)):
            raise InputError(f"The quota {self.name} has {name} = {value!r}. Use a number, or None.")
        return None if value is None else signed(value)
