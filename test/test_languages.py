"""The catalogues, and the way from QGIS's language to a sentence."""

import importlib.util
import string
import subprocess

import pytest
from qgis.core import QgsSettings

from hs_reserve_selection.hs_algorithm import messages
from hs_reserve_selection.hs_algorithm.layers.language import qgis_language
from hs_reserve_selection.hs_algorithm.messages import tr, trn

CATALOGUE = """<?xml version="1.0" encoding="utf-8"?><TS version="2.1" language="fr"><context>
<name>HS Reserve Selection</name>
<message><source>It is {km2:n} km².</source><translation>Il fait {km2:n} km².</translation></message>
<message><source>Draft.</source><translation type="unfinished"/></message>
<message numerus="yes"><source>{count:,} parcels</source><translation>
<numerusform>{count:,} parcelle</numerusform><numerusform>{count:,} parcelles</numerusform>
</translation></message></context></TS>"""


@pytest.fixture(scope="module")
def catalogues(root):
    spec = importlib.util.spec_from_file_location("catalogues", root / "scripts" / "catalogues.py")
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


@pytest.fixture
def speak(qgis_app):
    def set_locale(code, folder):
        QgsSettings().setValue("locale/overrideFlag", True)
        QgsSettings().setValue("locale/userLocale", code)
        messages.set_language(qgis_language(folder))

    yield set_locale
    QgsSettings().remove("locale")
    messages.set_language(messages.Language())


def test_sentences_counts_and_numbers_follow_the_language_of_qgis(speak, tmp_path):
    source = tmp_path / "hs_reserve_selection_fr.ts"
    source.write_text(CATALOGUE, "utf-8")
    subprocess.run(["lrelease", "-silent", source], check=True)

    speak("fr_CA", tmp_path)
    assert tr("It is {km2:n} km².", km2=1234.5).split() == ["Il", "fait", "1", "234,5", "km²."]
    counted = [trn("{count:,} parcel", "{count:,} parcels", count) for count in (0, 1, 2, 2**40)]
    assert [text.split()[-1] for text in counted] == ["parcelle", "parcelle", "parcelles", "parcelles"]
    assert [tr("Draft."), tr("Not listed.")] == ["Draft.", "Not listed."]

    speak("de", tmp_path)
    assert tr("It is {km2:n} km².", km2=1234.5) == "It is 1,234.5 km²."


def placeholders(text):
    return {(name, spec) for _, name, spec, _ in string.Formatter().parse(text) if name is not None}


@pytest.mark.parametrize("code", ["es", "fr"])
def test_each_translation_keeps_its_placeholders(catalogues, code):
    entries = catalogues.translations(catalogues.FOLDER / f"hs_reserve_selection_{code}.ts")
    singulars = {message.text: message.singular for message in catalogues.messages() if message.singular}

    for source, entry in entries.items():
        if entry.get("type") != "unfinished":
            *ones, many = [form.text for form in entry] or [entry.text]
            assert placeholders(many) == placeholders(source), source
            for one in ones:
                assert placeholders(singulars.get(source, "")) <= placeholders(one), source
                assert placeholders(one) <= placeholders(source) | placeholders(singulars.get(source, ""))
