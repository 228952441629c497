"""Tells the files that we wrote, which a later run may replace, from anybody else's."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable, Iterator
from pathlib import Path

from ...errors import InputError, listing
from ...messages import tr
from .parameter_file import find_file

CHECKSUMS = "hsreserve.sha256"  # in the format of sha256sum
PROJECT_FILES = (
    "input.dat",
    *(f"input/{table}.dat" for table in ("pu", "spec", "puvspr", "bound", "labels", "weights")),
    "output/README.txt",
)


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
            tr(
                "{file} can't be read ({cause}), so it may not be replaced. Choose another folder.",
                file=error.filename,
                cause=error.strerror,
            )
        ) from error
    if others := [path.relative_to(folder).as_posix() for name, path in present.items() if name not in own]:
        raise InputError(
            tr(
                "{folder} holds Marxan files that this tool did not write, or that were changed since: "
                "{files}. Choose another folder, or move them away.",
                folder=folder,
                files=listing(others),
            )
        )
    return own


def _own_files(present: dict[str, Path], list_file: Path) -> list[str]:
    listed = list_file.read_text("utf-8", "replace").splitlines() if list_file.is_file() else []
    return [name for name, path in present.items() if listed and f"{_checksum(path)}  {name}" in listed]


def _checksum(path: Path) -> str:
    """Of the text with plain line ends, since version control may have changed those."""
    digest = hashlib.sha256()
    with path.open(encoding="utf-8", errors="replace") as file:
        while chunk := file.read(1 << 20):
            digest.update(chunk.encode())
    return digest.hexdigest()
