"""One column of a table. Each distinct cell is kept, and interpreted, only once."""

from __future__ import annotations

import itertools
import re
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...errors import InputError
from ...messages import tr
from . import numerals
from .cells import Cell, answer, id_key, is_blank, quoted, require_legible, text
from .reading import Reading

PAIR_BASE = 2**31  # more than any table has rows
_CODE = re.compile(r"0\d+|\d{16,}")  # digits that a number would not keep


@dataclass(frozen=True, eq=False)
class Column:
    """Row i holds `cells[codes[i]]`, and the user knows it as row or feature `rows[i]`."""

    table: Reading
    name: str
    cells: list[Cell]
    codes: np.ndarray
    rows: np.ndarray

    def __len__(self) -> int:
        return len(self.codes)

    def cell(self, index: int) -> Cell:
        return self.cells[self.codes[index]]

    def place(self, index: int) -> str:
        return self.table.place(self.rows[index])

    def places(self, mask: np.ndarray) -> str:
        """Where the rows of a mask are, for a message."""
        first, others = self.place(int(mask.argmax())), int(mask.sum()) - 1
        return tr("{place} (and {count:,} more)", place=first, count=others) if others else first

    def example(self, mask: np.ndarray) -> dict[str, str]:
        """The `field`, first `cell` and `place` of the rows of a mask, for a message."""
        cell = self.cells[self.codes[mask.argmax()]]
        return {"field": self.name, "cell": quoted(cell), "place": self.places(mask)}

    def refuse(self, faulty: Sequence[bool] | np.ndarray, remedy: str) -> None:
        if not (mask := np.array(faulty, bool)).any():
            return
        words = {**self.example(mask), "remedy": remedy}
        if text(self.cell(int(mask.argmax()))):
            raise InputError(tr("Field {field} has {cell} in {place}. {remedy}", **words))
        raise InputError(tr("Field {field} is empty in {place}. {remedy}", **words))

    def refuse_blanks(self, is_blank: Sequence[bool] | np.ndarray) -> None:
        if (mask := np.array(is_blank, bool)).any():
            words = self.example(mask)
            raise InputError(
                tr("Field {field} has no value in {place}. Fill it in, or remove the row.", **words)
            )

    def refuse_repeats(self, keys: Sequence[object] | np.ndarray) -> None:
        """keys: what each row's cell stands for."""
        is_repeat = np.ones(len(self), bool)
        is_repeat[np.unique(np.asarray(keys), return_index=True)[1]] = False
        self.refuse(is_repeat, tr("An earlier row has that too. Keep one row for each."))

    def require_rows(self, remedy: str) -> None:
        if not len(self):
            raise InputError(tr("{table} has no rows. {remedy}", table=self.table.title, remedy=remedy))

    def where(self, test: Callable[[Cell], object]) -> np.ndarray:
        """True for each row whose cell passes the test."""
        return np.array([bool(test(cell)) for cell in self.table.cancellable(self.cells)], bool)[self.codes]

    def legible_cells(self) -> list[Cell]:
        require_legible(self.cells, self.table.title)
        return self.cells

    def take(self, keep: np.ndarray, rows: np.ndarray) -> Column:
        """The rows of a mask. Their numbers are passed in, so that all columns share one array."""
        codes = self.codes[keep]
        used = np.bincount(codes, minlength=len(self.cells)) > 0
        renumbered = (used.cumsum() - 1).astype(codes.dtype)
        cells = list(itertools.compress(self.cells, used.tolist()))
        return replace(self, cells=cells, codes=renumbered[codes], rows=rows)

    def texts(self) -> list[str]:
        return np.array(list(map(text, self.table.cancellable(self.legible_cells()))), object)[
            self.codes
        ].tolist()

    def numbers(self, lenient: bool = False) -> np.ndarray:
        """A number per row, NaN where blank. Other text is an error or, if lenient, NaN too."""
        return self._checked(*self.interpret(answers=False), lenient)[self.codes]

    def amounts(self) -> np.ndarray:
        """A number per distinct cell: 1 for a yes, 0 for a no, NaN where blank."""
        return self._checked(*self.interpret(answers=True), lenient=False)

    def interpret(self, answers: bool) -> tuple[np.ndarray, list[int], list[int]]:
        """A number or NaN per distinct cell, and the positions of the ambiguous and the unreadable."""
        numbers, ambiguous = numerals.parse(self.cells, self.table.decimal_mark, self.table.cancellable)
        is_unread, unreadable = np.isnan(numbers), []
        is_unread[ambiguous] = False
        for code in self.table.cancellable(np.flatnonzero(is_unread).tolist()):
            if answers and answer(self.cells[code]) is not None:
                numbers[code] = answer(self.cells[code])
            elif not is_blank(self.cells[code]):
                unreadable.append(code)
        return numbers, ambiguous, unreadable

    def typed(self) -> tuple[type, list[Cell]]:
        """The type that suits a column of text, and each row's value; None where blank."""
        numbers, ambiguous, unreadable = self.interpret(answers=False)
        values: list[Cell]
        if ambiguous or unreadable or any(_CODE.fullmatch(cell.strip()) for cell in self.cells):
            kind: type = str
            values = [cell.strip() or None for cell in self.cells]
        else:
            known = numbers[~np.isnan(numbers)]
            kind = int if ((known % 1 == 0) & (abs(known) < 2**53)).all() else float
            values = [None if number != number else kind(number) for number in numbers.tolist()]
        return kind, np.array(values, object)[self.codes].tolist()

    def ids(self) -> tuple[list[str], np.ndarray]:
        """The distinct ids as `id_key` gives them, and each row's position among them; -1 if blank."""
        keys = list(map(id_key, self.table.cancellable(self.legible_cells())))
        words = [key for key in keys if not key.isdigit()]
        if len(words) < len(keys) and all(map(is_blank, words)):  # among text ids, NA may be a real one
            keys = [key if key.isdigit() else "" for key in keys]
        return numbered(keys, self.codes)

    def _checked(
        self, numbers: np.ndarray, ambiguous: list[int], unreadable: list[int], lenient: bool
    ) -> np.ndarray:
        if ambiguous:
            raise InputError(
                tr(
                    "Field {field} has {cell} in {place}, which is ambiguous: the mark may group thousands "
                    "or start the decimals. Save the numbers with no thousands separator, and with a decimal "
                    "point in a comma-separated file.",
                    **self.example(np.isin(self.codes, ambiguous)),
                )
            )
        if unreadable and not lenient:
            self.legible_cells()
            raise InputError(
                tr(
                    "Field {field} has {cell} in {place}, which is not a number. Correct it, or empty it.",
                    **self.example(np.isin(self.codes, unreadable)),
                )
            )
        return numbers


def paired(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """One number for each pair of codes. They are widened first, which numpy 1 does not do for a scalar."""
    return first.astype(np.int64) * PAIR_BASE + second


def numbered(keys: Sequence[str], codes: np.ndarray) -> tuple[list[str], np.ndarray]:
    """The distinct keys, and the position among them of `keys[code]` for each code; -1 if it is empty."""
    positions = {key: position for position, key in enumerate(dict.fromkeys(filter(None, keys)))}
    return list(positions), np.array([positions.get(key, -1) for key in keys], np.int32)[codes]


class ColumnBuilder:
    """Gathers the cells of a column block by block, at one byte a row while few of them differ."""

    def __init__(self) -> None:
        self._index: dict[Cell, int] = defaultdict(itertools.count().__next__)
        self._codes, self._type = bytearray(), np.dtype(np.uint8)

    def add(self, cells: Sequence[Cell] | np.ndarray) -> None:
        """Add a list of cells, or an array of numbers or bytes that is masked where NULL."""
        codes = self._encode_array(cells) if isinstance(cells, np.ndarray) else self._encode(cells)
        if len(self._index) > 256**self._type.itemsize:
            earlier = np.frombuffer(self._codes, self._type)
            self._type = np.min_scalar_type(len(self._index))
            self._codes = bytearray(earlier.astype(self._type).tobytes())
        self._codes += codes.astype(self._type).tobytes()

    def finish(self) -> tuple[list[Cell], np.ndarray]:
        codes = np.frombuffer(self._codes, self._type)
        if bytes not in set(map(type, self._index)):
            return list(self._index), codes
        return [c.decode(errors="replace") if isinstance(c, bytes) else c for c in self._index], codes

    def _encode(self, cells: Sequence[Cell]) -> np.ndarray:
        return np.fromiter(map(self._index.__getitem__, cells), np.uint32, len(cells))

    def _encode_array(self, cells: np.ndarray) -> np.ndarray:
        if cells.dtype.kind == "S":
            return self._encode_runs(cells)
        filled = np.flatnonzero(~np.ma.getmaskarray(cells))
        numbers, firsts, inverse = np.unique(np.ma.getdata(cells)[filled], True, True)
        order = firsts.argsort()  # number the cells as they come, like a list would
        known = np.empty(len(numbers), np.uint32)
        known[order] = self._encode(numbers[order].tolist())
        codes = np.full(len(cells), self._index[None] if len(filled) < len(cells) else 0, np.uint32)
        codes[filled] = known[inverse]
        return codes

    def _encode_runs(self, cells: np.ndarray) -> np.ndarray:
        """A long table is mostly in order of parcel or species, so a text is looked up once for each run."""
        texts, is_null = np.ma.getdata(cells), np.ma.getmaskarray(cells)
        is_new = np.ones(len(cells), bool)
        is_new[1:] = (texts[1:] != texts[:-1]) | (is_null[1:] != is_null[:-1])
        if 2 * is_new.sum() > len(cells):
            return self._encode(cells.tolist())
        return self._encode(cells[is_new].tolist())[is_new.cumsum() - 1]
