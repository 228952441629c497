"""The manual's examples run, and its links lead somewhere. docs/contributing.md has the convention."""

import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]
PAGES = sorted(path.relative_to(ROOT).as_posix() for path in [*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")])
BLOCK = re.compile(r"^( *)```(\w*)\n(.*?)^\1```\n(?:\n*```text\n(.*?)^```\n)?", re.MULTILINE | re.DOTALL)
LINK = re.compile(r"\]\((?!\w+:)([^)#\s]*)(?:#([^)\s]+))?\)")
PATH = re.compile(r"`([\w.]+/[\w./-]*|\w+\.(?:py|txt|toml))[ `]")
END_OF_BLOCK = "<end of block>"


def blocks(page):
    """The (language, code, what it is shown to print) of each fenced block."""
    found = BLOCK.findall((ROOT / page).read_text("utf-8"))
    return [(language, re.sub(f"(?m)^{indent}", "", code), shown) for indent, language, code, shown in found]


def anchors(path):
    headings = re.findall(r"(?m)^#+ (.+)", BLOCK.sub("", path.read_text("utf-8")))
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", [page for page in PAGES if {"sh", "python"} & {b[0] for b in blocks(page)}])
def test_examples_run(page, qgis_process, tmp_path):
    shutil.copytree(ROOT / "resources", tmp_path / "resources")

    def output_of(*command):
        process = subprocess.run(
            command, cwd=tmp_path, env=qgis_process.environment, capture_output=True, text=True
        )
        assert process.returncode == 0, f"{command[-1]}\n{process.stdout}\n{process.stderr}"
        return process.stdout

    shell = [code for language, code, _ in blocks(page) if language == "sh"]
    output_of("bash", "-e", "-o", "pipefail", "-c", "".join(shell))

    python = [(code, shown) for language, code, shown in blocks(page) if language == "python"]
    script = "".join(f"{code}print({END_OF_BLOCK!r})\n" for code, _ in python)
    printed = output_of(sys.executable, "-c", f"import sys; sys.path.append({str(ROOT)!r})\n{script}")
    for (_, shown), text in zip(python, printed.split(END_OF_BLOCK)):
        assert not shown or text.strip() == shown.strip()


@pytest.mark.parametrize("page", PAGES)
def test_no_example_escapes_under_another_name(page):
    assert {language for language, _, _ in blocks(page)}.isdisjoint({"", "bash", "shell", "py", "python3"})


@pytest.mark.parametrize("page", PAGES)
def test_links_lead_to_files_and_headings(page):
    path = ROOT / page
    broken = []
    for name, anchor in LINK.findall(BLOCK.sub("", path.read_text("utf-8"))):
        target = path.parent / name if name else path
        if not target.exists() or (anchor and anchor not in anchors(target)):
            broken.append(f"{name}#{anchor}")
    assert broken == []


def test_the_readme_links_every_page():
    linked = {name for name, _ in LINK.findall((ROOT / "README.md").read_text("utf-8"))}
    assert set(PAGES) - linked == {"README.md"}


@pytest.mark.parametrize("page", ["docs/contributing.md", "docs/method.md"])
def test_source_paths_exist(page):
    """A path may start at the root, in the package or in the solver. Commands make build/ and dist/."""
    paths = PATH.findall((ROOT / page).read_text("utf-8"))
    folders = ROOT, ROOT / "hs_algorithm", ROOT / "hs_algorithm" / "solver"
    missing = [path for path in paths if not any((folder / path).exists() for folder in folders)]
    assert paths
    assert [path for path in missing if not path.startswith(("build/", "dist/", "../"))] == []
