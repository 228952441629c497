"""The time limit, Cancel and the progress bar."""

from __future__ import annotations

import math
import time
from collections.abc import Callable
from typing import Optional

from ..errors import InputError
from .numbers import quantity

Stop = Optional[Callable[[float], bool]]


class Interrupted(Exception):
    """Unwinds a search from any depth. Whatever it has offered so far stands."""

    def __init__(self, reason: str) -> None:
        super().__init__(reason)
        self.reason = reason  # "time_limit" or "cancel"


class Clock:
    def __init__(self, time_limit: float | None = None, stop: Stop = None) -> None:
        if time_limit is None or time_limit == math.inf:
            self._limit = math.inf
        elif math.isnan(quantity(time_limit)):
            raise InputError(f"The time limit is {time_limit!r}. Use a number of seconds, zero or more.")
        else:
            self._limit = quantity(time_limit)
        self._stop = stop
        self.started = time.perf_counter()
        self._done = 0.0
        self.cancelled = False
        self.may_overrun: Callable[[], bool] = lambda: False

    def elapsed(self) -> float:
        return time.perf_counter() - self.started

    def used(self) -> float:
        """The part of the time limit that has passed."""
        return min(self.elapsed() / self._limit, 1.0) if self._limit else 1.0

    def remaining(self) -> float:
        return max(self._limit - self.elapsed(), 0.0)

    def check(self, done: float = 0.0) -> None:
        """Report progress, which never runs backward, and raise Interrupted if it is time to stop."""
        used = self.used()
        self.report(max(done, used))
        if self.cancelled:
            raise Interrupted("cancel")
        if used == 1 and not self.may_overrun():
            raise Interrupted("time_limit")

    def is_cancelled(self) -> bool:
        """Ask now, for a phase that can't be left half done."""
        return self.report(0.0)

    def part(self, until: float, time_share: float = 1.0) -> Clock:
        """A clock for one phase: it moves progress on to `until`, in a share of the time that remains."""
        start = self._done
        return Clock(self.remaining() * time_share, lambda done: self.report(start + done * (until - start)))

    def share(self, index: int, count: int) -> Clock:
        """A clock for one of `count` like phases. Most end early, so each may overdraw its equal share."""
        left = count - index
        return self.part(self._done + (1 - self._done) / left, min(2 / (left + 1), 1.0))

    def report(self, done: float) -> bool:
        """Pass progress on. Returns whether the run is cancelled, so it serves as another search's `stop`."""
        self._done = min(max(self._done, done), 1.0)
        if not self.cancelled and self._stop is not None:
            self.cancelled = bool(self._stop(self._done))
        return self.cancelled
