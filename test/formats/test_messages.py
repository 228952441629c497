"""Sentences take their values, their plural and their way of writing numbers from the language."""

import pytest

from hs_reserve_selection.hs_algorithm.messages import Language, set_language, tr, trn


@pytest.fixture
def spanish():
    catalogue = {
        ("Parcel {name} costs {cost:n}.", None): "La parcela {name} cuesta {cost:n}.",
        ("{count:,} parcels", 1): "{count:,} parcela",
        ("{count:,} parcels", 12000): "{count:,} parcelas",
    }
    set_language(Language(lambda text, count: catalogue.get((text, count)), ",", "."))
    yield
    set_language(Language())


def test_a_name_is_not_written_as_a_number():
    assert tr("Parcel {name} costs {cost:n}.", name=12345, cost=1234.567) == "Parcel 12345 costs 1,234.57."


def test_braces_in_a_value_stay_text():
    assert tr("No field {name}.", name="{cost}") == "No field {cost}."


@pytest.mark.parametrize(("count", "expected"), [(0, "0 parcels"), (1, "1 parcel"), (1.5, "1.5 parcels")])
def test_only_one_is_singular(count, expected):
    assert trn("{count:,} parcel", "{count:,} parcels", count) == expected


def test_a_language_gives_sentences_plurals_and_separators(spanish):
    assert tr("Parcel {name} costs {cost:n}.", name=1.5, cost=1234.5) == "La parcela 1.5 cuesta 1.234,5."
    assert trn("{count:,} parcel", "{count:,} parcels", 1) == "1 parcela"
    assert trn("{count:,} parcel", "{count:,} parcels", 12000) == "12.000 parcelas"


def test_a_missing_translation_falls_back_to_english(spanish):
    assert trn("{count:,} patch", "{count:,} patches", 1) == "1 patch"
