"""The highest and the lowest numbers of a raster band, and which of them are not what they seem."""

from __future__ import annotations

from collections import Counter
from collections.abc import Container
from typing import NamedTuple

import numpy as np

# What programs write for NoData: an end of an integer type or its neighbour, nines, or a huge number.
_PLACEHOLDERS = (99, 127, 128, 254, 255, 999, 9999, 32767, 32768, 65534, 65535, 99999, 999999, 9999999)
_PLACEHOLDERS_OF_32_BITS = (2**31 - 1, 2**31, 2**32 - 1, 2**32)  # also as a float rounds them
_BEYOND_ANY_AMOUNT = 1e18
_KEPT = 32  # distinct numbers at each end
_CLEAR_GAP = 2  # a placeholder is over so many times the other numbers; a stretch to 255 is not

# Skewed amounts thin out toward their highest. Presences and percentages crowd under a ceiling, so there
# any number far above it is a stray.
_STRAY_GAP = 5
_CROWD, _NEAR_CEILING = 20, 0.8  # cells, and how near the ceiling they are
_FINE = 10  # distinct numbers, from which a gap of `_CLEAR_GAP` is no chance
_SPIKE = 4  # times the cells of any number at the top of such a scale
_STRAY_BESIDE_SHARES = 100  # however few the cells, if the rest are at most 1


class Stray(NamedTuple):
    number: float
    cells: int
    is_plain: bool  # it can only stand for NoData


class Extremes:
    def __init__(self) -> None:
        self._positive: Counter[float] = Counter()  # cells, by number
        self._negative: Counter[float] = Counter()  # by its size
        self._lowest = self._highest = np.nan

    def add(self, numbers: np.ndarray) -> None:
        """numbers: NaN for NoData."""
        self._lowest = float(np.fmin.reduce(numbers, initial=self._lowest))
        self._highest = float(np.fmax.reduce(numbers, initial=self._highest))
        self._positive = _top(self._positive, numbers[numbers > 0])
        self._negative = _top(self._negative, -numbers[numbers < 0])

    @property
    def span(self) -> tuple[float, float]:
        """The lowest and the highest number. They are NaN if there is none."""
        return self._lowest, self._highest

    def strays(self, meant: Container[float | None]) -> list[Stray]:
        """Numbers far from all the others. meant: those that the file has a name for."""
        numbers = sorted(self._positive)
        ordinary = [number for number in numbers if number in meant or not is_usual_no_data(number)]
        gaps = (low for low, high in zip(ordinary, ordinary[1:]) if self._is_gap(low, high, ordinary))
        ceiling = next(gaps, max(ordinary, default=0.0))
        found: list[Stray] = []
        for number in numbers:
            if number <= _CLEAR_GAP * ceiling and not self._is_code_above_scale(ceiling, number):
                ceiling = max(ceiling, number)
            elif number not in meant:  # beside nothing but 0, 255 may be how a mask says "present"
                is_plain = is_usual_no_data(number) and (0 < ceiling <= 1 or number > _PLACEHOLDERS[-1])
                found.append(Stray(number, self._positive[number], is_plain))
        depths = sorted(self._negative)
        for next_depth, depth in zip([0.0, *depths], depths):
            if is_usual_no_data(depth) and depth > _CLEAR_GAP * next_depth:
                found.append(Stray(-depth, self._negative[depth], True))
        return found

    def _is_gap(self, ceiling: float, above: float, numbers: list[float]) -> bool:
        strays = sum(self._positive[each] for each in numbers if each >= above)
        below = [each for each in numbers if each <= ceiling]
        if ceiling <= 1 and above >= _STRAY_BESIDE_SHARES:
            return strays == 1 or strays < sum(self._positive[each] for each in below)
        if len(below) >= _FINE and above > max(_CLEAR_GAP * ceiling, 1):
            return self._ends_scale(below, above, strays)
        return above > max(_STRAY_GAP * ceiling, 1) and self._crowd(below) >= _CROWD * strays

    def _is_code_above_scale(self, ceiling: float, number: float) -> bool:
        """As 127 is beside percentages, though it is not twice as high."""
        if not is_usual_no_data(number) or ceiling >= _NEAR_CEILING * number:
            return False
        below = sorted(each for each in self._positive if each <= ceiling)
        return len(below) >= _FINE and self._ends_scale(below, number, self._positive[number])

    def _ends_scale(self, below: list[float], above: float, strays: int) -> bool:
        is_spike = self._positive[above] > _SPIKE * max(self._positive[each] for each in below[-_FINE:])
        return is_spike or self._crowd(below) >= _CROWD * strays

    def _crowd(self, below: list[float]) -> int:
        return sum(self._positive[each] for each in below if each >= _NEAR_CEILING * below[-1])


def is_usual_no_data(size: float) -> bool:
    return size in _PLACEHOLDERS or size in _PLACEHOLDERS_OF_32_BITS or size >= _BEYOND_ANY_AMOUNT


def _top(known: Counter[float], numbers: np.ndarray) -> Counter[float]:
    if len(known) == _KEPT:
        numbers = numbers[numbers >= min(known)]
    distinct, counts = np.unique(numbers, return_counts=True)
    known = known + Counter(dict(zip(distinct[-_KEPT:].tolist(), counts[-_KEPT:].tolist())))
    return Counter(dict(sorted(known.items())[-_KEPT:]))
