"""What one cell says, however it was typed."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache
from typing import Any

from ...errors import InputError
from ...messages import tr
from .synonyms import ENGLISH

Cell = Any  # text, a number, a boolean, or None for NULL

LOST_LETTER = "\ufffd"  # what Python and QGIS give for bytes that are not text in the encoding used

_NO_DATA = frozenset(["", "na", "n/a", "#n/a", "<na>", "nan", "null", "none", "\\n", "-", "\u2013", "\u2014"])
_YES = ("yes", "y", "true", "t", "present", "x", "✓", "✔", "ja", "oui", "si", "sí", "sim", "wahr", "vrai")
_NO = ("no", "n", "false", "f", "absent", "nein", "nee", "non", "não", "falsch", "faux")
_ANSWERS = {**dict.fromkeys(_YES, True), **dict.fromkeys(_NO, False)}
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u00ad"))
_NO_PART_OF_TERM = re.compile(r"^dwc:|^https?://\S*[/#]|[\s_.\u0300-\u036f-]")  # a prefix, a gap, an accent
# 7.0 is 7, but 7.000 may be seven thousand.
_WHOLE_WITH_ZEROS = re.compile(r"(?![1-9]\d{0,2}[.,]000$)(-?(?:0|[1-9]\d*))[.,]0+")
_ROUND_NUMBER_FROM_R = re.compile(r"([1-9])(?:\.(\d+))?e\+([01]\d)")  # R writes 100000 as 1e+05


def text(cell: Cell) -> str:
    """The cell as text, without stray spaces."""
    if cell is None or cell != cell:
        return ""
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    written = str(cell)
    if not written.isascii():
        written = unicodedata.normalize("NFC", written.translate(_INVISIBLE))
    return " ".join(written.split())


def name_key(name: Cell) -> str:
    """Equal for names that differ only in case or spacing."""
    return text(name).casefold()


def term_key(cell: Cell) -> str:
    """Equal for FOSSIL_SPECIMEN, FossilSpecimen, "fóssil specimen" and the term's web address."""
    return _NO_PART_OF_TERM.sub("", unicodedata.normalize("NFD", name_key(cell)))


@lru_cache(maxsize=4096)  # the search for the header tries every cell of the first rows
def field_key(name: str) -> str:
    """As `term_key`, and equal for a field's usual names in English, Spanish and French."""
    key = term_key(name)
    return ENGLISH.get(key, key)


def id_key(cell: Cell) -> str:
    """Equal for 7, 7.0 and "7", but not "007". It never passes through a float, which would round."""
    if type(cell) is int or (isinstance(cell, str) and cell.isascii() and cell.isalnum()):
        return str(cell)
    key = text(cell)
    if "." not in key and "," not in key and "+" not in key:
        return key
    if whole := _WHOLE_WITH_ZEROS.fullmatch(key):
        return whole[1]
    if (rounded := _ROUND_NUMBER_FROM_R.fullmatch(key)) and len(rounded[2] or "") < int(rounded[3]):
        return rounded[1] + (rounded[2] or "").ljust(int(rounded[3]), "0")
    return key


def is_blank(cell: Cell) -> bool:
    """True for NULL, an empty cell, and the usual ways to write "no data"."""
    return name_key(cell) in _NO_DATA


def answer(cell: Cell) -> bool | None:
    """True for a yes, False for a no, and None for anything else."""
    return _ANSWERS.get(name_key(cell))


def truth(cell: Cell) -> bool | None:
    """What a lock or a selection says of a parcel; None if it is neither a yes, a no, 1, 0 nor blank."""
    return False if is_blank(cell) else {"0": False, "1": True}.get(id_key(cell), answer(cell))


def garbled(cells: Iterable[Cell]) -> list[str]:
    return [cell for cell in cells if isinstance(cell, str) and LOST_LETTER in cell]


def require_legible(cells: Iterable[Cell], table: str) -> None:
    if found := garbled(cells):
        raise InputError(
            tr(
                "Letters of {text} in {table} can't be read. Save the file as UTF-8, or name its encoding, "
                "such as windows-1252, as 'Encoding of text files' (ENCODING) or in the layer's Properties "
                "> Source.",
                text=quoted(found[0]),
                table=table,
            )
        )


def quoted(cell: Cell) -> str:
    """The cell for a message."""
    shown = text(cell)
    return f'"{shown}"' if len(shown) <= 60 else f'"{shown[:57]}..."'
