"""A text file in UTF-8, UTF-16 or Windows-1252, with any line ends, plain, gzipped or zipped."""

from __future__ import annotations

import codecs
import gzip
import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path, PurePosixPath
from typing import Any

from ...errors import InputError, listing

TABLE_SUFFIXES = (".csv", ".tsv", ".tab", ".psv", ".txt", ".dat")
LONGEST_LINE = 1 << 24

_OCCURRENCE_FILES = ("occurrence", "occurrences")
# A byte that is not UTF-8 arrives as a lone surrogate, and is then read as Windows-1252.
_NOT_UTF8 = re.compile("[\udc80-\udcff]")
_WORD_NOT_UTF8 = re.compile(r"\w{0,20}[\udc80-\udcff][\w\udc80-\udcff]{0,20}")
_WINDOWS = {chr(0xDC00 + byte): bytes([byte]).decode("cp1252", "replace") for byte in range(128, 256)}


class TextFile:
    """Gives lines, or chunks of whole lines. Each ends in a plain newline."""

    def __init__(self, path: Path, file: io.BufferedReader, member: str) -> None:
        self._path, self._file = path, file
        self._start, self._size = 0, path.stat().st_size  # of the bytes that hold the text
        self.guessed_word = ""  # the first that was not UTF-8, as it was read
        data: Any = file
        if file.peek(2).startswith(b"\x1f\x8b"):
            data = gzip.GzipFile(fileobj=file)
        elif path.suffix.lower() == ".zip":
            data, entry = _unzipped(path, zipfile.ZipFile(file), member)
            self._start, self._size = entry.header_offset, entry.compress_size
        self._stream = io.TextIOWrapper(data, _encoding(data.peek(4)[:4]), "surrogateescape")

    def __iter__(self) -> Iterator[str]:
        return self

    def __next__(self) -> str:
        line = self._stream.readline(LONGEST_LINE)
        if not line:
            raise StopIteration
        if len(line) == LONGEST_LINE:
            raise InputError(
                f"{self._path.name} has a line of over {LONGEST_LINE:,} characters, which is the limit. "
                "Check that it is a table, with one row on each line."
            )
        return self._decoded(line if line.endswith("\n") else line + "\n")

    def chunk(self, characters: int) -> str:
        """About so many characters; none at the end of the file."""
        chunk = self._decoded(self._stream.read(characters))
        return chunk if not chunk or chunk.endswith("\n") else chunk + next(self, "\n")

    def share_read(self) -> float:
        return min(max(self._file.tell() - self._start, 1) / max(self._size, 1), 1)

    def _decoded(self, chunk: str) -> str:
        if "\0" in chunk:
            raise InputError(f"{self._path.name} is damaged, or is not a text file. Save it again as text.")
        if chunk.isascii() or not (first := _NOT_UTF8.search(chunk)):
            return chunk
        if not self.guessed_word and (word := _WORD_NOT_UTF8.search(chunk, max(first.start() - 20, 0))):
            self.guessed_word = _as_windows(word[0])
        return _as_windows(chunk)


@contextmanager
def open_text(path: Path, member: str = "") -> Iterator[TextFile]:
    """member: the file to read in a zip file, if it is not the only table or a Darwin Core archive's."""
    try:
        with path.open("rb") as file:
            yield TextFile(path, file, member)
    except (OSError, EOFError, zlib.error, zipfile.BadZipFile, UnicodeError) as error:
        raise InputError(
            f"{path} can't be read ({getattr(error, 'strerror', None) or error}). "
            "Check the path, and that the file is whole."
        ) from error


def _as_windows(text: str) -> str:
    return _NOT_UTF8.sub(lambda byte: _WINDOWS[byte[0]], text)


def _unzipped(path: Path, archive: zipfile.ZipFile, member: str) -> tuple[Any, zipfile.ZipInfo]:
    names = [name for name in archive.namelist() if "__MACOSX" not in name]
    tables = [name for name in names if name.lower().endswith(TABLE_SUFFIXES)]
    if member:
        tables = [name for name in tables if member in (name, PurePosixPath(name).stem)]
    elif any(PurePosixPath(name).name == "meta.xml" for name in names):  # a Darwin Core archive
        tables = [n for n in tables if PurePosixPath(n).stem.lower() in _OCCURRENCE_FILES] or tables
    if len(tables) == 1:
        with suppress(RuntimeError):  # a password, or a compression that Python lacks
            return archive.open(tables[0]), archive.getinfo(tables[0])
    raise InputError(
        f"{path.name} does not hold just one table that can be read ({listing(names, 5) or 'it is empty'}). "
        "Unzip it first."
    )


def _encoding(start: bytes) -> str:
    if start in (codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE):
        return "utf-32"
    if start[:2] in (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE):
        return "utf-16"
    if b"\0" in start[:2]:
        return "utf-16-be" if start[0] == 0 else "utf-16-le"
    return "utf-8-sig"
