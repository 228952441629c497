"""Gathers the faults of several steps, so that the user can put them all right at once."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from ..solver.errors import InputError

MOST_SHOWN = 12


class Faults:
    def __init__(self) -> None:
        self._messages: list[str] = []

    def __bool__(self) -> bool:
        return bool(self._messages)

    def add(self, message: str) -> None:
        if message not in self._messages:
            self._messages.append(message)

    @contextmanager
    def collected(self) -> Iterator[None]:
        """Keep an InputError from the block for later."""
        try:
            yield
        except InputError as error:
            self.add(str(error))

    def error(self) -> InputError:
        hidden = len(self._messages) - MOST_SHOWN
        more = [f"There are {hidden:,} more faults."] if hidden > 0 else []
        return InputError("\n".join(self._messages[:MOST_SHOWN] + more))

    def raise_all(self) -> None:
        if self:
            raise self.error()
