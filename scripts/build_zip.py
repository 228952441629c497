"""Build the zip that QGIS's Install from ZIP takes: python scripts/build_zip.py DESTINATION."""

from __future__ import annotations

import importlib.util
import sys
import tempfile
import zipfile
from collections.abc import Iterator
from pathlib import Path

from catalogues import compile_into

ROOT = Path(__file__).resolve().parents[1]
PACKAGE = "hs_reserve_selection"
CONTENTS = (
    *("__init__.py", "plugin.py", "metadata.txt", "LICENSE", "hs_algorithm/**/*", "resources/**/*"),
    *("README.md", "CHANGELOG.md", "docs/**/*"),
)
LEFTOVERS = (".pyc", "-shm", "-wal", ".aux.xml", "~")  # of running the code and opening the data


def plugin_files() -> Iterator[Path]:
    for pattern in CONTENTS:
        for path in sorted(ROOT.glob(pattern)):
            hidden = any(part.startswith(".") for part in path.relative_to(ROOT).parts)
            if path.is_file() and not hidden and not path.name.endswith(LEFTOVERS):
                yield path


def entries() -> Iterator[tuple[Path, bytes]]:
    """Each file's path in the plugin's folder, and its content."""
    can_convert = importlib.util.find_spec("markdown_it") is not None
    if can_convert:
        from manual import as_html
    else:
        print("The manual stays in Markdown. For HTML, run: pip install markdown-it-py", file=sys.stderr)
    for path in plugin_files():
        inside = path.relative_to(ROOT)
        if path.suffix == ".md" and can_convert:
            home = "../" * (len(inside.parts) - 1) + "README.html"
            yield inside.with_suffix(".html"), as_html(path.read_text("utf-8"), home).encode()
        else:
            yield inside, path.read_bytes()
    with tempfile.TemporaryDirectory() as folder:
        for catalogue in compile_into(Path(folder)):
            yield Path("i18n", catalogue.name), catalogue.read_bytes()


def build(destination: Path) -> None:
    destination.parent.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(destination, "w") as archive:
        for path, content in entries():
            # No dates or owners' permissions, so that the same tree gives the same bytes.
            entry = zipfile.ZipInfo(f"{PACKAGE}/{path.as_posix()}")
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)


if __name__ == "__main__":
    build(Path(sys.argv[1]))
