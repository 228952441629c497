"""Checks of one number that the user gave."""

from __future__ import annotations

import math
from typing import Any

from ..errors import InputError
from ..messages import tr

LARGEST_NUMBER = 1e100  # sums and products of such numbers still fit a float


def signed(value: Any) -> float:
    """The value as a number, or NaN if it is not one."""
    try:
        number = float(value)
    except (TypeError, ValueError, OverflowError):
        return math.nan
    return number if abs(number) <= LARGEST_NUMBER else math.nan


def quantity(value: Any) -> float:
    """The value as a number that is zero or more, or NaN if it is not one."""
    number = signed(value)
    return number if number >= 0 else math.nan


def whole(value: Any, least: int, name: str) -> int:
    if not (quantity(value).is_integer() and quantity(value) >= least) or isinstance(value, str):
        raise InputError(
            tr(
                "{name} is {given}. Use a whole number, {least} or more.",
                name=name,
                given=repr(value),
                least=least,
            )
        )
    return int(value)
