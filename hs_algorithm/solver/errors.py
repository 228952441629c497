"""The error that a user can put right, and the wording that messages share."""

from __future__ import annotations

from collections.abc import Iterable


class InputError(ValueError):
    """The input can't be used. The message says what is wrong, where, and what to do."""


def listing(items: Iterable[object], most: int = 10) -> str:
    """Name the first few items, and count the rest."""
    names = [str(item) for item in items]
    shown = ", ".join(names[:most])
    return shown if len(names) <= most else f"{shown} and {len(names) - most:,} more"
