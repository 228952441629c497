"""Files are written aside, and put in place together once the run has succeeded."""

from __future__ import annotations

import os
import shutil
import uuid
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import Any

from ...errors import InputError
from ...messages import tr
from .places import Place


def unwritable(output: Any, cause: str, remedy: str = "") -> InputError:
    remedy = remedy or tr(
        "Check that the disk has room and that no other program has the file open, or choose another file "
        "or format."
    )
    cause = cause.strip().rstrip(".")
    return InputError(
        tr(
            "The output {output} can't be written: {cause}. {remedy}",
            output=output,
            cause=cause,
            remedy=remedy,
        )
    )


@contextmanager
def writing(output: Any, remedy: str = "") -> Iterator[None]:
    """Words a failure of the disk or of GDAL for the user."""
    try:
        yield
    except (OSError, RuntimeError) as error:
        raise unwritable(output, getattr(error, "strerror", None) or str(error), remedy) from error


def spare_name() -> str:
    return f"hsreserve_{uuid.uuid4().hex[:8]}"


def nearest_existing(path: Path) -> Path:
    return next(each for each in (path, *path.parents) if os.path.exists(each))


def check_folder(folder: Path, output: Path) -> None:
    """Only a trial shows whether a folder takes new files: permissions don't tell of a read-only disk."""
    try:
        _hidden_folder(folder).rmdir()
    except OSError as error:
        cause = str(error.strerror) if os.path.exists(folder) else tr("its folder does not exist")
        raise unwritable(output, cause, tr("Choose a folder that you can write to.")) from error


def check_file(path: Path) -> None:
    if os.path.isdir(path):
        raise InputError(tr("The output {path} is a folder. Give the name of a file.", path=path))
    if os.path.exists(path) and not os.path.isfile(path):
        raise unwritable(path, tr("it is a device or a pipe"), tr("Give the name of a file."))
    if os.path.exists(path) and not os.access(path, os.W_OK):
        raise unwritable(path, tr("it is read-only"), tr("Choose another file."))


def check_closed(path: Path) -> None:
    """Windows can't replace a file that a program has open. Only this harmless trial shows that."""
    if path.is_file():
        with writing(path, tr("Close it in other programs and remove it from QGIS, or choose another file.")):
            os.rename(path, path)


class Commit:
    """Steps that stand or fall together. A failure within `with Commit()` takes back those before it."""

    def __init__(self) -> None:
        self._undo = ExitStack()
        self._tidy = ExitStack()
        self.is_settled = False  # all steps stand, or all were taken back

    def on_failure(self, step: Callable[..., Any], *arguments: Any) -> None:
        self._undo.callback(step, *arguments)

    def on_success(self, step: Callable[..., Any], *arguments: Any) -> None:
        self._tidy.callback(step, *arguments)

    def __enter__(self) -> Commit:
        return self

    def __exit__(self, failure: Any, *_: Any) -> None:
        (self._undo if failure else self._tidy).close()
        self.is_settled = True


class Staging:
    """A hidden folder beside each destination, so that putting a file in place is only a rename."""

    def __init__(self) -> None:
        self._areas: dict[Path, Path] = {}  # by the folder that each lies in
        self._obsolete: list[Path] = []
        self._withheld: set[Path] = set()

    def aside(self, target: Path) -> Path:
        """Where to write the file. Side files that appear next to it go into place with it."""
        path = self._within("new", target)
        path.parent.mkdir(parents=True, exist_ok=True)
        return path

    def withhold(self, target: Path) -> Path:
        """The file written for this target, which the caller will bring there in its own way."""
        path = self.aside(target)
        self._withheld.update(Place(path).files())
        return path

    def retire(self, target: Path) -> None:
        """Remove this part of an earlier output when the new one goes into place."""
        self._obsolete.append(target)

    def files(self) -> dict[Path, Path]:
        """{destination: the file written aside}"""
        return {
            home / file.relative_to(area / "new"): file
            for home, area in self._areas.items()
            for file in sorted((area / "new").rglob("*"))
            if file.is_file() and file not in self._withheld
        }

    def put_in_place(self, commit: Commit) -> None:
        files = self.files()
        for target in [*files, *self._obsolete]:
            with writing(target):
                if os.path.lexists(target):
                    check_file(target)
                    if target in files and target.is_file():
                        with suppress(OSError):  # some drives have no permissions
                            shutil.copymode(target, files[target])
                    _move(target, self._within("old", target), commit)
        for target, file in files.items():
            with writing(target):
                _move(file, target, commit)

    def earlier_files(self) -> list[Path]:
        """Those that have been moved out of the way, and not back."""
        found = (file for area in self._areas.values() for file in (area / "old").rglob("*"))
        return [file for file in found if not file.is_dir()]

    def clear(self) -> None:
        for area in self._areas.values():
            shutil.rmtree(area, ignore_errors=True)

    def _within(self, side: str, target: Path) -> Path:
        target = Path(os.path.realpath(target.parent), target.name)
        home = nearest_existing(target.parent)
        if home not in self._areas:
            self._areas[home] = _hidden_folder(home)
        return self._areas[home] / side / target.relative_to(home)


def _hidden_folder(parent: Path) -> Path:
    # Not tempfile's: on Windows it retries without end where access is denied, and its files are private.
    folder = parent / f".{spare_name()}"
    folder.mkdir()
    return folder


def _move(source: Path, target: Path, commit: Commit) -> None:
    for folder in reversed(target.parents):
        if not folder.exists():
            folder.mkdir()
            commit.on_failure(folder.rmdir)
    os.replace(source, target)
    commit.on_failure(os.replace, target, source)
