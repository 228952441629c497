"""Names that are probably one name with a slip of the hand."""

from __future__ import annotations

import re
from collections.abc import Iterable

from ..table.cells import name_key

SHORTEST = 4  # letters; shorter names and codes often differ in just one
_GENDER = re.compile(r"(?<=\w{3})(?:us|um|a|is|e)$")  # albus becomes alba in another genus


def likely_misspellings(given: Iterable[str], known: Iterable[str]) -> dict[str, str]:
    """For each given name that is one letter or a Latin ending away from a known one, that name.

    A digit is no slip, since names are often numbered.
    """
    meant = {variant: name for name in known for variant in _variants(name)}
    found = {name: next(filter(None, map(meant.get, _variants(name))), "") for name in given}
    return {name: other for name, other in found.items() if other}


def _variants(name: str) -> list[str]:
    """Two names share one if a letter was added, dropped, changed, or swapped with the next."""
    key = name_key(name.replace("_", " "))
    may_slip = (
        [place for place, letter in enumerate(key) if not letter.isdigit()] if len(key) >= SHORTEST else []
    )
    if key.isalpha() and name.isupper():  # a code, such as AMRO beside AMCO
        return [key]
    return [key, _GENDER.sub("*", key), *(key[:place] + key[place + 1 :] for place in may_slip)]
