"""A text file in Unicode or a named encoding, with any line ends, plain, gzipped or zipped."""

from __future__ import annotations

import gzip
import io
import json
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path, PurePosixPath
from typing import Any

from ...errors import InputError, listing
from ...messages import tr
from .cells import LOST_LETTER

TABLE_SUFFIXES = (".csv", ".tsv", ".tab", ".psv", ".txt", ".dat")
LONGEST_LINE = 1 << 24

_OCCURRENCE_FILES = ("occurrence", "occurrences")


class TextFile:
    """Gives lines, or chunks of whole lines. Each ends in a plain newline."""

    def __init__(self, path: Path, file: io.BufferedReader, member: str, encoding: str) -> None:
        self._path, self._file = path, file
        self._start, self._size = 0, path.stat().st_size  # of the bytes that hold the text
        self.ends_mid_line = False  # known once all is read
        data: Any = file
        if file.peek(2).startswith(b"\x1f\x8b"):
            data = gzip.GzipFile(fileobj=file)
        elif path.suffix.lower() == ".zip":
            data, entry = _unzipped(path, zipfile.ZipFile(file), member)
            self._start, self._size = entry.header_offset, entry.compress_size
        self._stream = io.TextIOWrapper(data, encoding or json.detect_encoding(data.peek(4)[:4]), "replace")

    def __iter__(self) -> Iterator[str]:
        return self

    def __next__(self) -> str:
        line = self._stream.readline(LONGEST_LINE)
        if not line:
            raise StopIteration
        if len(line) == LONGEST_LINE:
            raise InputError(
                tr(
                    "{file} has a line of over {limit:,} characters, which is the limit. Check that it is a "
                    "table, with one row on each line.",
                    file=self._path.name,
                    limit=LONGEST_LINE,
                )
            )
        self.ends_mid_line = not line.endswith("\n")
        return self._checked(line + "\n" if self.ends_mid_line else line)

    def chunk(self, characters: int) -> str:
        """About so many characters; none at the end of the file."""
        chunk = self._checked(self._stream.read(characters))
        if not chunk or chunk.endswith("\n"):
            return chunk
        self.ends_mid_line = True  # unless the rest of the line follows
        return chunk + next(self, "\n")

    def read(self, characters: int) -> str:
        """For text that is not in lines."""
        return self._checked(self._stream.read(characters))

    def share_read(self) -> float:
        return min(max(self._file.tell() - self._start, 1) / max(self._size, 1), 1)

    def _checked(self, chunk: str) -> str:
        if "\0" in chunk:
            raise InputError(
                tr("{file} is damaged, or is not a text file. Save it again as text.", file=self._path.name)
            )
        return chunk


@contextmanager
def open_text(path: Path, member: str = "", encoding: str = "") -> Iterator[TextFile]:
    """member: the file to read in a zip file, if it is not the only table or a Darwin Core archive's.

    Bytes that are not text become LOST_LETTER, which matters only in a cell that is used.
    """
    try:
        with path.open("rb") as file:
            yield TextFile(path, file, member, encoding)
    except (OSError, EOFError, zlib.error, zipfile.BadZipFile, UnicodeError) as error:
        cause = getattr(error, "strerror", None) or error
        raise InputError(
            tr(
                "{path} can't be read ({cause}). Check the path, and that the file is whole.",
                path=path,
                cause=cause,
            )
        ) from error


def unless_unicode(encoding: str, path: Path, member: str = "") -> str:
    """The encoding, if the file needs it. One run may read files of both kinds."""
    if encoding:
        with open_text(path, member) as file:
            if any(LOST_LETTER in text for text in iter(lambda: file.read(LONGEST_LINE), "")):
                return encoding
    return ""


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
        tr(
            "{file} does not hold just one table that can be read ({names}). Unzip it first.",
            file=path.name,
            names=listing(names, 5),
        )
    )
