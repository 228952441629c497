"""Every name that a model or script can depend on is explained, in the dialog and in the manual."""

import re

from qgis.core import QgsApplication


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
