"""All that a user reads goes through here: a whole sentence with named values, in the user's language.

A value with a format, such as `{count:,}` or `{share:.1%}`, is a number, and is written as the language
writes it. `{cost:n}` and `{km:rough}` round as `number` and `rough` do. A value with no format is left as it
is, so that parcel 12345 keeps its name.
"""

from __future__ import annotations

import math
import string
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Language:
    # Takes an English sentence, and its count if it has one. Gives None if it has no translation.
    translate: Callable[[str, int | None], str | None] = lambda text, count: None
    decimal_point: str = "."
    group_separator: str = ","
    code: str = "en"


_language = Language()
_is_english = ContextVar("is_english", default=False)  # of one thread, since others go on talking


def set_language(language: Language) -> None:
    global _language
    _language = language


@contextmanager
def in_english() -> Iterator[None]:
    """For words that are stored as data, which a script must find the same in every language."""
    token = _is_english.set(True)
    try:
        yield
    finally:
        _is_english.reset(token)


def _spoken() -> Language:
    return Language() if _is_english.get() else _language


def language_code() -> str:
    return _language.code


def translation_notice() -> str:
    """Empty in English. Whoever reviews a catalogue rewrites this entry."""
    if _language.code == "en":
        return ""
    return tr("This text was translated from English by machine, and nobody has reviewed it yet.")


def tr(text: str, /, **values: Any) -> str:
    """`text` must be a literal, so that it can be collected for translators."""
    return _fill(_spoken().translate(text, None) or text, values)


def trn(one: str, many: str, count: float, /, **values: Any) -> str:
    """A sentence whose form depends on `count`, which is also one of its values."""
    whole = int(count) if float(count).is_integer() else 2  # a fraction takes the plural
    return _fill(
        _spoken().translate(many, whole) or (one if count == 1 else many), {"count": count, **values}
    )


def number(value: float) -> str:
    """To the cent, or to four significant digits if that is finer, and with no exponent."""
    if value == 0 or not math.isfinite(value):
        return f"{abs(value):g}"
    decimals = max(2, 3 - math.floor(math.log10(abs(value))))
    return localised(f"{value:,.{decimals}f}".rstrip("0").rstrip("."))


def rough(value: float) -> str:
    """Three significant digits, or all the whole ones: enough for a measurement."""
    return number(round(value) if abs(value) >= 100 and math.isfinite(value) else float(f"{value:.3g}"))


def alike(values: Sequence[float]) -> list[str]:
    """For a column, with the same decimals: three digits for the middle value, five at most for any.

    A value too small for them keeps its own. Up to two more are taken if no values would differ otherwise.
    """
    sizes = sorted({abs(value) for value in values if value and math.isfinite(value)})
    if all(float(size).is_integer() for size in sizes):
        return list(map(number, values))
    least = max(2 - math.floor(math.log10(max(sizes[len(sizes) // 2], sizes[-1] / 100))), 0)
    telling = (n for n in range(least, least + 3) if round(sizes[0], n) != round(sizes[-1], n))
    decimals = next(telling, least)
    return [
        localised(f"{value:,.{decimals}f}") if round(value, decimals) else rough(value) for value in values
    ]


def percent(share: float) -> str:
    """To a tenth, rounded down, so that 100% means all and 30% meets a target of 30%."""
    if 1e-9 < share < 0.001:  # it is not nothing
        return tr("{percent:n}%", percent=float(f"{100 * share:.1g}"))
    return tr("{percent:n}%", percent=tenths_down(100 * share))


def percent_up(share: float) -> str:
    """For a gap or a price, which must not be understated."""
    return percent(tenths_up(100 * share) / 100)


def tenths_down(value: float) -> float:
    return math.floor(10 * value + 1e-6) / 10


def tenths_up(value: float) -> float:
    return max(math.ceil(10 * value - 1e-6), value > 0) / 10


class _Formatter(string.Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        if format_spec == "n":
            return number(value)
        if format_spec == "rough":
            return rough(value)
        return localised(format(value, format_spec)) if format_spec else str(value)


def _fill(text: str, values: dict[str, Any]) -> str:
    return _Formatter().vformat(text, (), values) if values else text


def localised(digits: str) -> str:
    """A number that is written in the English way, as the language writes it."""
    language = _spoken()
    return digits.translate({ord("."): language.decimal_point, ord(","): language.group_separator})
