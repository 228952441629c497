"""The second aims, on which an allowance is spent."""

from __future__ import annotations

from typing import NamedTuple


class Preference(NamedTuple):
    measure: str  # the attribute of a Selection that it optimises
    sign: int  # 1 if more of that is better, and -1 if less


PREFERENCES = {
    "compact": Preference("boundary", -1),
    "previous": Preference("changes", -1),
}
