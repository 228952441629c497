"""Tells the files that we wrote, which a later run may replace, from anybody else's."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from ...errors import InputError, listing
from .parameter_file import find_file

CHECKSUMS = "hsreserve.sha256"  # in the format of sha256sum
PROJECT_FILES = (
    "input.dat",
    *(f"input/{table}.dat" for table in ("pu", "spec", "puvspr", "bound", "labels", "weights")),
    "output/README.txt",
)

# Exports of format version 1 have no checksums. Their fixed texts are known, and their tables' headers.
_VERSION_1_TEXTS = {
    "input.dat": (
        "1615398c1c8b346bae21e0b3941a39c2a546205ffe65973c97ff8b49443e67e6",
        "2bb926863b978b3bfa6e44d6e206153d10be5a36bf5612b0f080a4782bfb340f",  # with labels.dat
    ),
    "output/README.txt": ("e842d291c05399c5c4592427040aed64bad6e6d6a05b4dc424433a198c1a776f",),
}
_VERSION_1_HEADERS = {
    "input/pu.dat": r"id,cost,status",
    "input/spec.dat": r"id([,\t]prop)?([,\t]target)?([,\t]targetocc)?[,\t]spf[,\t]name",
    "input/puvspr.dat": r"species,pu,amount",
    "input/labels.dat": r"id,parcel",
}


def with_checksums(files: dict[str, Iterable[str]], listed_in: str = CHECKSUMS) -> dict[str, Iterable[str]]:
    """Add the file of checksums. They are taken as the texts go by, so write the files in order."""
    checksums: dict[str, str] = {}

    def watched(name: str, pieces: Iterable[str]) -> Iterator[str]:
        digest = hashlib.sha256()
        for piece in pieces:
            digest.update(piece.encode())
            yield piece
        checksums[name] = digest.hexdigest()

    return {
        **{name: watched(name, pieces) for name, pieces in files.items()},
        listed_in: (f"{checksums[name]}  {name}\n" for name in files),
    }


def check_folder(folder: Path) -> list[str]:
    """The files of an earlier export. Refuses a folder in which an export could replace anything else."""
    return check_replaceable(folder, PROJECT_FILES, CHECKSUMS)


def check_replaceable(folder: Path, names: Iterable[str], listed_in: str) -> list[str]:
    """Those of the files that exist. Refuses any that does not have the checksum which we listed for it."""
    present = {name: path for name in names if (path := find_file(folder, name))}
    try:
        own = _own_files(present, folder / listed_in)
    except OSError as error:
        raise InputError(
            f"{error.filename} can't be read ({error.strerror}), so it may not be replaced. "
            "Choose another folder."
        ) from error
    if others := [path.relative_to(folder).as_posix() for name, path in present.items() if name not in own]:
        raise InputError(
            f"{folder} holds Marxan files that this tool did not write, or that were changed since: "
            f"{listing(others)}. Choose another folder, or move them away."
        )
    return own


def _own_files(present: dict[str, Path], list_file: Path) -> list[str]:
    checksums = {name: _checksum(path) for name, path in present.items()}
    own = {name for name, checksum in checksums.items() if checksum in _VERSION_1_TEXTS.get(name, ())}
    if "input.dat" in own:
        own |= {name for name, path in present.items() if _has_version_1_header(name, path)}
    elif list_file.is_file():
        listed = list_file.read_text("utf-8", "replace").splitlines()
        own |= {name for name, checksum in checksums.items() if f"{checksum}  {name}" in listed}
    return [name for name in present if name in own]


def _checksum(path: Path) -> str:
    """Of the text with plain line ends, since version control may have changed those."""
    digest = hashlib.sha256()
    with path.open(encoding="utf-8", errors="replace") as file:
        while chunk := file.read(1 << 20):
            digest.update(chunk.encode())
    return digest.hexdigest()


def _has_version_1_header(name: str, path: Path) -> bool:
    with path.open(encoding="utf-8", errors="replace") as file:
        header = file.readline(100).rstrip("\n")
    return name in _VERSION_1_HEADERS and bool(re.fullmatch(_VERSION_1_HEADERS[name], header))
