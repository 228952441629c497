"""What a table shares with its columns: how to name it, tell the user about it, and cancel."""

from __future__ import annotations

from collections.abc import Callable, Container, Iterator, Sequence
from typing import Optional

from ...messages import tr
from .cells import Cell

OnProgress = Optional[Callable[[float], None]]  # is told the share done, and may raise to cancel

CELLS_BETWEEN_CHECKS = 20_000  # a few hundredths of a second; more would make Cancel slow to answer


class Reading:
    is_typed_by_hand = True  # so it may have rows that are not data; the features of a map are all real

    def __init__(self, title: str, progress: OnProgress = None) -> None:
        self.title = title
        self.notes: list[str] = []  # warnings about how the table was read
        self.log: Callable[[str], None] = lambda note: None  # is told each further note
        self.decimal_mark = ""
        self.progress = progress or (lambda share: None)

    def note(self, message: str) -> None:
        if message not in self.notes:
            self.notes.append(message)
            self.log(message)

    def log_to(self, log: Callable[[str], None]) -> None:
        """Tell it the notes so far, and each later one."""
        self.log = log
        for note in self.notes:
            log(note)

    def place(self, row: int) -> str:
        return tr("row {row} of {table}", row=row, table=self.title)

    def percent_rows(self, name: str) -> Container[int]:
        """The rows in which a spreadsheet shows this field's 0.3 as 30%."""
        return ()

    def cancellable(self, cells: Sequence[Cell]) -> Iterator[Cell]:
        """The cells one by one, with a chance to cancel now and then."""
        for start in range(0, len(cells), CELLS_BETWEEN_CHECKS):
            self.progress(1)
            yield from cells[start : start + CELLS_BETWEEN_CHECKS]
