"""The catalogues, and the way from QGIS's language to a sentence."""

import importlib.util
import re
import string
import subprocess
import zipfile
from xml.etree import ElementTree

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


def fixed_parts(text):
    """What the program, or a user who types it, relies on: placeholders, keys and file patterns."""
    placeholders = {(name, spec) for _, name, spec, _ in string.Formatter().parse(text) if name is not None}
    return placeholders | set(re.findall(r"\b[A-Z]+_[A-Z0-9_]+\b|\*\.\w+|;;", text))


def test_each_translation_keeps_its_placeholders_and_keys(catalogues):
    checked = {}
    for path in catalogues.FOLDER.glob("*.ts"):
        for entry in ElementTree.parse(path).iter("message"):
            source, translation = entry.findtext("source"), entry.find("translation")
            if translation.get("type") is None:
                *ones, many = [form.text for form in translation] or [translation.text]
                singular = fixed_parts(entry.findtext("extracomment", ""))
                assert fixed_parts(many) == fixed_parts(source), source
                for one in ones:
                    assert singular <= fixed_parts(one) <= singular | fixed_parts(source), source
                checked[path.stem[-2:]] = checked.get(path.stem[-2:], 0) + 1

    assert min(checked["es"], checked["fr"]) > 1000  # not all, since a catalogue may lag the source


def test_updating_keeps_translations_adds_new_sentences_and_drops_old_ones(catalogues, tmp_path):
    path = tmp_path / "hs_reserve_selection_fr.ts"
    path.write_text(CATALOGUE, "utf-8")

    missing = catalogues.update(path)

    entries = catalogues.translations(path)
    assert [form.text for form in entries["{count:,} parcels"]] == [
        "{count:,} parcelle",
        "{count:,} parcelles",
    ]
    assert entries["Total cost"].get("type") == "unfinished"
    assert "Draft." not in entries
    assert missing == len(entries) - 1


@pytest.mark.parametrize(
    ("locale", "column", "words"),
    [
        ("es_ES", "especie", ["Datos leídos", "12.345", "33,5", "traducción automática"]),
        ("fr_FR", "espèce", ["Données lues", "12 345", "33,5", "traduction automatique"]),
    ],
)
def test_the_zip_speaks_the_language_of_qgis(plugin_zip, empty_profile, tmp_path, locale, column, words):
    with zipfile.ZipFile(plugin_zip) as archive:
        archive.extractall(empty_profile.plugins)
    settings = empty_profile.plugins.parents[1] / "QGIS" / "QGIS3.ini"
    settings.parent.mkdir()
    settings.write_text(f"[locale]\noverrideFlag=true\nuserLocale={locale}\n")
    empty_profile.enable("hs_reserve_selection")
    (tmp_path / "parcels.csv").write_text("parcel,cost\na,12345.25\nb,20000\n")
    (tmp_path / "species.csv").write_text(f"parcel,{column}\na,lynx\nb,lynx\n", "utf-8")

    results = empty_profile.run(
        "hsreserve:minimumset",
        INPUT=tmp_path / "parcels.csv",
        OCCURRENCES=tmp_path / "species.csv",
        COST_FIELD="cost",
        TARGET=33.5,
        TARGET_UNIT=2,
        OUTPUT=tmp_path / "plan.csv",
        OUTPUT_REPORT=tmp_path / "report.html",
    )

    report = " ".join((tmp_path / "report.html").read_text("utf-8").split())
    assert [each for each in [f'lang="{locale[:2]}"', *words] if each not in report] == []
    assert results["TOTAL_COST"] == 12345.25
    assert (tmp_path / "plan.csv").read_text().splitlines()[1].startswith("a,12345.25,")
