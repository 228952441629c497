"""Every name that a model or script can depend on is explained, in the dialog and in the manual."""

import re
import zipfile
from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QUrl


def algorithms():
    return QgsApplication.processingRegistry().providerById("hsreserve").algorithms()


def test_every_algorithm_parameter_and_output_is_named_in_the_docs(provider, root):
    manual = "\n".join(page.read_text(encoding="utf-8") for page in (root / "docs").glob("*.md"))
    named = set(re.findall(r"`([\w:]+)`", manual))
    missing = [
        f"{algorithm.id()} {key}"
        for algorithm in algorithms()
        for key in (
            algorithm.id(),
            *(each.name() for each in [*algorithm.parameterDefinitions(), *algorithm.outputDefinitions()]),
        )
        if key not in named
    ]
    assert algorithms()
    assert not missing


def test_every_algorithm_and_parameter_has_help(provider):
    for algorithm in algorithms():
        assert algorithm.shortHelpString(), algorithm.id()
        assert not [each.name() for each in algorithm.parameterDefinitions() if not each.help()]


def test_help_opens_a_page_of_the_zip_that_names_the_tool(provider, plugin_zip):
    with zipfile.ZipFile(plugin_zip) as archive:
        pages = {name.partition("/")[2]: archive.read(name) for name in archive.namelist()}
    for algorithm in algorithms():
        source = Path(QUrl(algorithm.helpUrl()).toLocalFile())
        page = pages[f"docs/{source.stem}.html"].decode()
        assert source.is_file()
        assert f"<code>{algorithm.id()}</code>" in page
        for name, anchor in re.findall(r'(?:href|src)="([\w/-]+\.\w+)(?:#([^"]+))?"', page):
            assert not anchor or f'id="{anchor}"' in pages[f"docs/{name}"].decode()
            assert f"docs/{name}" in pages
