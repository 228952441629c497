"""What a name or a number in a table stands for."""

import pytest

from hs_reserve_selection.hs_algorithm.errors import InputError
from hs_reserve_selection.hs_algorithm.formats.occurrences.detection import choose_species
from hs_reserve_selection.hs_algorithm.formats.occurrences.long import Records
from hs_reserve_selection.hs_algorithm.formats.occurrences.names import without_author
from hs_reserve_selection.hs_algorithm.formats.occurrences.species_settings import SpeciesSettings
from hs_reserve_selection.hs_algorithm.formats.occurrences.wide import occurrences_from_columns
from hs_reserve_selection.hs_algorithm.formats.table.rows import SheetTable


def table(*lines):
    return SheetTable("table", [line.split("|") for line in lines], ["parcel", "species"])


def long(header, *rows):
    """The species of a long table with a row in each parcel, and the warnings."""
    read = table(f"parcel|{header}", *(f"{number}|{row}" for number, row in enumerate(rows)))
    keys = list(map(str, range(len(rows))))
    found = Records.read(read).occurrences(keys, keys, set)
    return [found.species[column] for column in found.matrix.columns], " ".join(read.notes)


def detected(*lines):
    read = table(*lines)
    return [column.name for column in choose_species(read.read(read.names[1:]), "")], " ".join(read.notes)


@pytest.mark.parametrize(
    ("name", "bare"),
    [
        ("Salix alba L.", "Salix alba"),
        ("Picea abies (L.) H.Karst.", "Picea abies"),
        ("Pica pica (Linnaeus, 1758)", "Pica pica"),
        ("Crepis setosa Haller f.", "Crepis setosa"),
        ("Aus bus de Candolle", "Aus bus"),
        ("Ursus arctos horribilis Ord, 1815", "Ursus arctos horribilis"),
        ("Aus bus (L.) Kuntze subsp. cus (Boiss.) Conti", "Aus bus subsp. cus"),
        ("Aus bus L. var. bus", "Aus bus var. bus"),
        *(
            (name, name)
            for name in ["Aus bus auct. non L.", "Aus bus L. s.l.", "Aus sp. A", "Great crested newt"]
        ),
    ],
)
def test_only_the_author_is_taken_from_a_name(name, bare):
    assert without_author(name) == bare


def test_a_name_with_and_without_its_author_is_one_species():
    species, notes = long("species", "Salix alba L.", "Salix alba")
    assert species == ["Salix alba", "Salix alba"]
    assert '"Salix alba L." into "Salix alba"' in notes


@pytest.mark.parametrize("name", ["Salix", "Carex sp.", "Salix cf. alba", "Poaceae", "Aves"])
def test_a_genus_or_a_larger_group_stops_the_run(name):
    with pytest.raises(InputError, match=f"species of its own: {name}.*OCCURRENCE_SPECIES_FIELD"):
        long("species", "Salix alba", "Poa pratensis", name)
    with pytest.raises(InputError, match=f"species of its own: {name}.*SPECIES_FIELDS"):
        detected(f"parcel|Salix alba|Poa pratensis|{name}", "1|1|0|1")


def test_a_word_among_common_names_is_no_genus():
    names = ["Heath", "Heath scrub", "Koala", "Barn owl"]
    assert long("species", *names) == (names, "")


@pytest.mark.parametrize("names", [["Aus bus L.", "Aus bus Mill."], ["Coho salmon", "Coho salmon (Oregon)"]])
def test_names_that_may_be_two_species_stay_apart_with_a_warning(names):
    species, notes = long("species", *names)
    assert species == names
    assert "count as different species" in notes


def test_tidy_names_are_kept_without_a_warning():
    names = ["Salix alba L.", "Salix alba L. subsp. caerulea (Sm.) Rech.f.", "Otter", "Barn owl", "Aus sp. 1"]
    assert long("species", *names) == (names, "")


@pytest.mark.parametrize(
    "lines",
    [
        ["genus|species", "Salix|alba", "Abies|alba"],
        ["scientificName|species", "Salix alba L.|alba", "Abies alba Mill.|alba"],
        ["Genus|species", "Salix|alba", "Abies|alba", "Abies|unknown"],
    ],
)
def test_epithets_are_joined_to_their_genus(lines):
    species, notes = long(*lines)
    assert species == ["Salix alba", "Abies alba"]
    assert "holds epithets" in notes


def test_more_pairs_of_genus_and_epithet_than_a_byte_holds_keep_their_names():
    words = [first + second for first in "bcdfg" for second in ("a", "us", "um", "is", "ex")]
    names = [f"{genus.title()} {epithet}" for genus in words for epithet in words]
    assert long("genus|species", *(name.replace(" ", "|") for name in names))[0] == names


@pytest.mark.parametrize(
    ("lines", "names"),
    [
        (["genus|species", "Salix|Salix alba", "Abies|Abies alba"], ["Salix alba", "Abies alba"]),
        (["genus|species", "Lutra|otter", "Grus|crane"], ["otter", "crane"]),
        (["scientificName|species", "Lutra lutra|otter", "Grus grus|crane"], ["otter", "crane"]),
    ],
)
def test_whole_names_beside_a_genus_are_kept(lines, names):
    assert long(*lines) == (names, "")


@pytest.mark.parametrize("word", ["unknown", "Unidentified", "indet.", "?", "-9999", "not recorded"])
def test_a_placeholder_is_no_species(word):
    species, notes = long("species", "owl", word)
    assert species == ["owl"]
    assert f'"{word}" in row 3 of table. That is no species' in notes
    species, notes = detected(f"parcel|owl|{word}", "1|1|0", "2|0|1")
    assert species == ["owl"]
    assert "name no species" in notes


@pytest.mark.parametrize("amounts", [(3000, 9999), (20, 255), (1, 99, 99)])
def test_a_no_data_code_above_the_other_amounts_stops_the_run(amounts):
    with pytest.raises(InputError, match=f'has "{amounts[1]}" in row 3'):
        long("species|amount", *(f"owl|{amount}" for amount in amounts))
    wide = table("parcel|owl", *(f"{row}|{amount}" for row, amount in enumerate(amounts)))
    with pytest.raises(InputError, match=f'has "{amounts[1]}" in row 3'):
        occurrences_from_columns(range(len(amounts)), wide.read(["owl"]))


@pytest.mark.parametrize("amounts", [(8000, 9999), (40, 99), (3, 9998)])
def test_other_large_amounts_are_amounts(amounts):
    assert long("species|amount", *(f"owl|{amount}" for amount in amounts)) == (["owl", "owl"], "")


@pytest.mark.parametrize(
    "amount", ["3.4e38", "-3.4e38", "9.96921e36", "-9999", "255", "9999", "32767", "unknown"]
)
def test_what_can_only_be_a_placeholder_is_refused_as_an_amount(amount):
    with pytest.raises(InputError, match="in row 3 of table"):
        long("species|amount", "owl|1", f"owl|{amount}")


@pytest.mark.parametrize("header", ["orchid_a|orchid_b", "owl|Quercus robur"])
def test_fractions_under_the_name_of_a_species_stop_the_run(header):
    with pytest.raises(InputError, match=f"something else: {header.split('|')[1]}"):
        detected(f"parcel|{header}", "1|1|2.5", "2|0|13.1")


def test_a_species_that_is_mostly_unknown_does_not_drop_out_in_silence():
    assert "not taken as species: newt" in detected("parcel|owl|newt", "1|1|yes", "2|0|?", "3|0|unknown")[1]


@pytest.mark.parametrize(
    ("header", "values", "is_doubted"),
    [
        ("orchid_a|suitability", (0.02, 0.9), True),
        ("owl|slope", (2.5, 13.1), False),
    ],
)
def test_fractions_that_may_be_a_species_are_left_out_with_a_warning(header, values, is_doubted):
    first, second = header.split("|")
    species, notes = detected(f"parcel|{header}", f"1|1|{values[0]}", f"2|0|{values[1]}")
    assert species == [first]
    assert (f"not taken as species: {second}" in notes) == is_doubted


def test_a_percent_sign_gives_a_target_its_unit():
    settings = SpeciesSettings.read(table("species|target|unit", "owl|30%|percent", "elk|0,5 %|", "newt|2|"))
    assert settings.arguments(["owl", "elk", "newt"], None, "parcels") == {
        "targets": {"owl": 30, "elk": 0.5, "newt": 2},
        "target_unit": {"owl": "percent", "elk": "percent", "newt": "parcels"},
        "weights": None,
    }


@pytest.mark.parametrize(
    ("row", "message"),
    [("owl|30%|amount", "is a percentage, but the row has another unit"), ("owl|most%|", "not a number")],
)
def test_a_percent_that_makes_no_sense_is_refused(row, message):
    with pytest.raises(InputError, match=message):
        SpeciesSettings.read(table("species|target|unit", row))


@pytest.mark.parametrize(
    ("lines", "species"),
    [
        (["species|weight", "Salix alba|2"], "Salix alba L."),
        (["species|weight", "Salix alba L.|2"], "Salix alba"),
        (["genus|species|weight", "Salix|alba|2"], "Salix alba"),
        (["genus|species|weight", "Lutra|otter|2"], "Otter"),
    ],
)
def test_a_setting_finds_its_species(lines, species):
    names, read = [species, "Abies alba"], table(*lines)
    arguments = SpeciesSettings.read(read).matched(names, read).arguments(names, None, "parcels")
    assert arguments["weights"] == {species: 2}


def test_two_spellings_of_one_species_may_not_disagree():
    read = table("species|weight", "Salix alba|2", "Salix alba L.|3")
    with pytest.raises(InputError, match="rows for Salix alba that disagree"):
        SpeciesSettings.read(read).matched(["Salix alba"], read)


@pytest.mark.parametrize("field", ["display_name", "Common name"])
def test_settings_may_give_display_names_alone(field):
    read = table(f"species|{field}", "ABNSB01|Barn owl", "ABNSB02|", "ABNSB03|Not in this area")
    assert SpeciesSettings.read(read).matched(["abnsb01", "ABNSB02"], read).display_names == {
        "abnsb01": "Barn owl"
    }
    assert read.notes == []


def test_borneos_mammals_keep_their_names_when_split_into_genus_and_epithet(real_data):
    lines = (real_data / "points-borneo/mammals_borneo.csv").read_text("utf-8").splitlines()[1:]
    names = [name for line in lines if (name := line.split("\t")[1].strip('"'))]
    assert long("genus|species", *(name.replace(" ", "|", 1) for name in names))[0] == names
