"""Bring the translators' catalogues up to the source: python scripts/catalogues.py [NEW_LANGUAGE...].

Qt's own collector does not know `trn`, whose two English forms share one entry.
"""

from __future__ import annotations

import ast
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[1]
FOLDER = ROOT / "i18n"
CONTEXT = "HS Reserve Selection"


class Message(NamedTuple):
    text: str
    singular: str | None  # of a sentence with a count
    file: str


def calls(path: Path) -> Iterator[Message]:
    nodes = [node for node in ast.walk(ast.parse(path.read_text("utf-8"))) if isinstance(node, ast.Call)]
    for node in sorted(nodes, key=lambda node: node.lineno):
        forms = {"tr": 1, "trn": 2}.get(getattr(node.func, "id", ""), 0)
        texts = [getattr(argument, "value", None) for argument in node.args[:forms]]
        if not all(isinstance(text, str) for text in texts):
            raise SystemExit(f"{path}:{node.lineno}: a message must be a literal.")
        if texts:
            yield Message(texts[-1], texts[0] if forms == 2 else None, path.relative_to(ROOT).as_posix())


def messages() -> list[Message]:
    found: dict[str, Message] = {}
    for path in sorted(ROOT.glob("hs_algorithm/**/*.py")):
        for message in calls(path):
            if message.text not in found or (message.singular and not found[message.text].singular):
                found[message.text] = message
    return list(found.values())


def translations(path: Path) -> dict[str, ElementTree.Element]:
    entries = ElementTree.parse(path).iter("message") if path.exists() else ()
    return {entry.findtext("source"): entry.find("translation") for entry in entries}


def update(path: Path) -> int:
    """Keeps the translations of sentences that are still in use. Returns how many are missing."""
    known, missing = translations(path), 0
    root = ElementTree.Element("TS", version="2.1", language=path.stem.removeprefix("hs_reserve_selection_"))
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for message in messages():
        entry = ElementTree.SubElement(context, "message", {"numerus": "yes"} if message.singular else {})
        ElementTree.SubElement(entry, "location", filename=f"../{message.file}")
        ElementTree.SubElement(entry, "source").text = message.text
        if message.singular:
            ElementTree.SubElement(entry, "extracomment").text = f"For one: {message.singular}"
        entry.append(known.get(message.text, ElementTree.Element("translation", type="unfinished")))
        missing += entry[-1].get("type") == "unfinished"
    ElementTree.indent(root, "")
    text = ElementTree.tostring(root, encoding="unicode")
    path.write_bytes(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{text}\n'.encode())
    return missing


def compile_into(folder: Path) -> list[Path]:
    for source in sorted(FOLDER.glob("*.ts")):
        compiled = folder / source.with_suffix(".qm").name
        subprocess.run(["lrelease", "-silent", "-nounfinished", source, "-qm", compiled], check=True)
    return sorted(folder.glob("*.qm"))


if __name__ == "__main__":
    new = [FOLDER / f"hs_reserve_selection_{code}.ts" for code in sys.argv[1:]]
    for catalogue in sorted({*FOLDER.glob("*.ts"), *new}):
        print(f"{catalogue.name}: {update(catalogue)} sentences to translate")
