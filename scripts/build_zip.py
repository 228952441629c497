"""Build the zip that QGIS's Install from ZIP takes: python scripts/build_zip.py DESTINATION."""

from __future__ import annotations

import sys
import zipfile
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
PACKAGE = "hs_reserve_selection"
CONTENTS = ("__init__.py", "plugin.py", "metadata.txt", "LICENSE", "hs_algorithm/**/*", "resources/**/*")
LEFTOVERS = (".pyc", "-shm", "-wal", ".aux.xml", "~")  # of running the code and opening the data


def plugin_files() -> Iterator[Path]:
    for pattern in CONTENTS:
        for path in sorted(ROOT.glob(pattern)):
            hidden = any(part.startswith(".") for part in path.relative_to(ROOT).parts)
            if path.is_file() and not hidden and not path.name.endswith(LEFTOVERS):
                yield path


def build(destination: Path) -> None:
    destination.parent.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(destination, "w") as archive:
        for path in plugin_files():
            # No dates or owners' permissions, so that the same tree gives the same bytes.
            entry = zipfile.ZipInfo(f"{PACKAGE}/{path.relative_to(ROOT).as_posix()}")
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, path.read_bytes(), zipfile.ZIP_DEFLATED)


if __name__ == "__main__":
    build(Path(sys.argv[1]))
