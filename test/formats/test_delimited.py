"""A file as people save it gives what the clean file gives, or a message that names the cause."""

import csv
import gzip
import io
import random

import numpy as np
import pytest

from hs_reserve_selection.hs_algorithm.errors import InputError
from hs_reserve_selection.hs_algorithm.formats.occurrences.long import Records
from hs_reserve_selection.hs_algorithm.formats.occurrences.names import species_names
from hs_reserve_selection.hs_algorithm.formats.occurrences.species_settings import SpeciesSettings
from hs_reserve_selection.hs_algorithm.formats.table import delimited, text_file
from hs_reserve_selection.hs_algorithm.formats.table.delimited import TextTable

CLEAN = "parcel,species,amount\n7,Pica pica,1.5\n7,Körte’s owl,2\n8,Pica pica,1200\n"  # noqa: RUF001
OWL = CLEAN.splitlines()[2].split(",")[1]
HELD = {(7, "Pica pica"): 1.5, (7, OWL): 2, (8, "Pica pica"): 1200}
SEMICOLONS = CLEAN.replace(",", ";").replace("1.5", "1,5")
QUOTED = "".join('"' + line.replace(",", '","') + '"\n' for line in CLEAN.splitlines())
FROM_R = "".join(
    f'"{number}"\t{line}' if number else line for number, line in enumerate(QUOTED.splitlines(True))
)


@pytest.fixture
def table(tmp_path):
    def saved(content, expected=("parcel", "species", "amount")):
        path = tmp_path / "table.csv"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return TextTable(path, expected)

    return saved


def held(table):
    occurrences = Records.read(table).occurrences([7, 8], ["7", "8"], set)
    dense = occurrences.matrix.dense()
    return {(occurrences.parcels[p], occurrences.species[s]): dense[p, s] for p, s in np.argwhere(dense)}


VARIANTS = {
    "clean": CLEAN,
    "semicolons and decimal commas": SEMICOLONS,
    "tabs": CLEAN.replace(",", "\t"),
    "tabs and decimal commas": SEMICOLONS.replace(";", "\t"),
    "bars": CLEAN.replace(",", "|"),
    "quoted decimal comma": CLEAN.replace("1.5", '"1,5"'),
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "UTF-16": CLEAN.encode("utf-16"),
    "UTF-16 with no mark": CLEAN.encode("utf-16-be"),
    "other bytes in an unused field": CLEAN.encode().replace(b"\n", b",caf\xe9\n"),
    "decomposed accents": CLEAN.replace("ö", "o\u0308"),
    "gzip": gzip.compress(CLEAN.encode()),
    "CRLF": CLEAN.replace("\n", "\r\n"),
    "CR": CLEAN.replace("\n", "\r"),
    "no last newline": CLEAN.rstrip(),
    "blank rows": "\n" + CLEAN.replace("\n", "\n\n,,\n  \n"),
    "title": "Birds, by parcel, 2024\n\n" + CLEAN,
    "padded title": "Birds;;\nExported;2024;\n;;\n" + SEMICOLONS,
    "title with a stray quote": '"Birds\n' + CLEAN,
    "Excel's separator line": "sep=;\n" + SEMICOLONS,
    "totals row": CLEAN + "Total,,1203.5\n",
    "totals row and footnote": CLEAN + "\n,Grand total:,1203.5\nSource: our survey,,\n",
    "repeated header": CLEAN.replace("8,", "parcel,species,amount\n8,"),
    "header case and spaces": CLEAN.replace("parcel,species,amount", " Parcel , SPECIES\u00a0,Amount "),
    "spaces around cells": CLEAN.replace(",", " , "),
    "spaces around quotes": QUOTED.replace('","', '" , "'),
    "everything quoted": QUOTED,
    "trailing separators": CLEAN.replace("\n", ",\n"),
    "trailing separators in rows only": CLEAN.replace("\n", ",\n").replace(",\n", "\n", 1),
    "empty first column": "".join(f",{line}" for line in CLEAN.splitlines(True)),
    "row names from R": FROM_R.replace(",", "\t"),
    "NA": CLEAN + "8," + OWL + ",NA\n",
    "ids as decimals": CLEAN.replace("7,", "7.0,", 1).replace("8,", "8.000000,"),
    "names in another case": CLEAN.replace("8,Pica pica", "8, PICA  pica"),
    "a record in two parts": CLEAN.replace("1200", "1000\n8,Pica pica,2e2"),
    "spaced thousands": SEMICOLONS.replace("1200", "1\u00a0200"),
    "grouped thousands": SEMICOLONS.replace("1200", "1.200,0"),
    "remark on two lines": CLEAN.replace("\n", ',"a\nb, c"\n').replace('"a\nb, c"', "remark", 1),
    "stray quote between tabs": CLEAN.replace(",", "\t").replace("\n", '\t"5 m\n').replace('"5 m', "at", 1),
}


@pytest.mark.parametrize("chunk", [1, 1 << 20])
@pytest.mark.parametrize("variant", VARIANTS)
def test_variant_gives_the_same_amounts(table, variant, chunk, monkeypatch):
    monkeypatch.setattr(delimited, "CHUNK_CHARACTERS", chunk)
    assert held(table(VARIANTS[variant])) == HELD


@pytest.mark.parametrize(
    ("variant", "note"),
    [
        ("title", 'row 3; "Birds" above it was skipped'),
        ("totals row", '"Total" in row 5 of table.csv was skipped'),
        ("names in another case", '" PICA  pica" into "Pica pica"'),
        ("NA", "empty in row 5 of table.csv, which counts as absent"),
    ],
)
def test_what_was_skipped_or_merged_is_noted(table, variant, note):
    read = table(VARIANTS[variant])
    held(read)
    assert note in " ".join(read.notes)


def test_clean_file_has_no_notes(table):
    read = table(CLEAN)
    held(read)
    assert read.notes == []


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "is empty"),
        ("parcel,species\n", "has no rows"),
        ("7,1,3\n8,1,4\n", "has no header"),
        (CLEAN.replace("species", "taxon"), 'no field "species". Its fields are: parcel, taxon, amount'),
        (CLEAN.replace("amount", "species"), "more than one field"),
        (CLEAN.replace("1.5", "1,5"), "Row 2 of table.csv has 4 cells, but the header has 3"),
        ("parcel,species,amount\n1,7,1,5\n2,8,2,5\n", "Row 2 of table.csv has 4 cells"),
        (CLEAN.replace("1200", '"1,200"'), '"1,200" in row 4 of table.csv, which is ambiguous'),
        (SEMICOLONS.replace("1200", "1.200"), '"1.200" in row 4 of table.csv, which is ambiguous'),
        (CLEAN.replace("1200", "many"), '"many" in row 4 of table.csv, which is not a number'),
        (CLEAN.replace("1200", "1e999"), "not a number"),
        (CLEAN.replace("1200", "-9999"), "in row 4 of table.csv. An amount can't be negative"),
        (CLEAN.replace("8,", "9,"), "lacks: 9"),
        (CLEAN.replace("8,", "008,"), '"008" is not "8"'),
        (CLEAN.replace("8,", "NA,"), "parcel has no value in row 4"),
        (CLEAN.replace("8,Pica pica", "8,"), "species has no value in row 4"),
        (CLEAN.replace("8,", "7,Total,3.5\n8,"), "totals among its species"),
        (CLEAN.replace("7,P", '7,"P'), "Row 2 of table.csv opens a quote"),
        (CLEAN.replace("7,", '7,"'), "Row 2 of table.csv opens a quote"),
        (CLEAN.replace("8,", '8,"'), "Row 4 of table.csv opens a quote"),
        (CLEAN.replace("amount", '"amount\nin ha"'), "line break in a name"),
        (gzip.compress(CLEAN.encode())[:-12], "file is whole"),
        (b"PK\x03\x04\x00\x00", "not a text file"),
    ],
)
def test_fault_is_named(table, content, message):
    with pytest.raises(InputError) as error:
        held(table(content))
    assert message in str(error.value)


@pytest.mark.parametrize(
    ("separator", "cells", "numbers"),
    [
        (",", ["1.234", "2"], [1.234, 2]),
        (";", ["1,234", "0,5"], [1.234, 0.5]),
        (";", ["1.234", "0.5"], [1.234, 0.5]),
        (";", ["1.234", "1.234.567"], [1234, 1234567]),
        ("\t", ["1,234", "1,234.50"], [1234, 1234.5]),
        ("\t", ["$1,200.50", "\u22123", "1'000", "5.0E-0001"], [1200.5, -3, 1000, 0.5]),
        (";", ["1,234", "2"], None),
        (";", ["1.234", "2"], None),
        ("\t", ["1,234", "0.5"], None),
    ],
)
def test_number_is_read_only_when_its_column_leaves_no_doubt(table, separator, cells, numbers):
    (column,) = table("".join(f"a{separator}{cell}\n" for cell in ["amount", *cells])).read(["amount"])
    if numbers is None:
        with pytest.raises(InputError, match="ambiguous"):
            column.numbers()
    else:
        assert column.numbers().tolist() == numbers


def test_ids_that_a_float_would_confuse_stay_apart(table):
    ids = ["007", "7", "9007199254740992", "9007199254740993", "1.10", "1.1", "1E5", "1e+05", "7.000"]
    keys, codes = table("\n".join(["parcel", *ids, "7.0"])).read(["parcel"])[0].ids()
    assert keys == [*ids[:7], "100000", "7.000"]
    assert codes.tolist() == [*range(9), 1]


def test_formula_guard_of_our_own_output_is_removed(table):
    (column,) = table("parcel,species\n1,'=1+1\n2,'Akiapola'au\n").read(["species"])
    assert column.texts() == ["=1+1", "'Akiapola'au"]


def test_file_cut_in_the_middle_of_a_row_is_refused(table):
    with pytest.raises(InputError, match="ends in the middle of row 3"):
        table("parcel,a,b\n1,0,1\n2,1").read(["b"])


@pytest.mark.parametrize("end", ["2,1\n", "2,1\n3,1", "Source: a survey"])
def test_row_that_leaves_off_its_empty_cells_is_noted(table, end):
    read = table("parcel,a,b\n1,0,1\n" + end)
    read.read(["b"])
    assert "Row 3 of table.csv is the first with fewer cells" in read.notes[0]


def test_oversized_file_is_refused_after_its_first_chunk(table, monkeypatch):
    monkeypatch.setattr(delimited, "CHUNK_CHARACTERS", 1000)
    read, shares = table("parcel,species\n" + "1,a\n" * 500_000), []
    read.most_rows, read.progress = 1000, shares.append
    with pytest.raises(InputError, match="over 1,000 rows"):
        read.read(["parcel"])
    assert shares == []


def test_endless_line_is_refused(table, monkeypatch):
    monkeypatch.setattr(text_file, "LONGEST_LINE", 100)
    with pytest.raises(InputError, match="line of over 100"):
        table("a," * 100)


def test_damaged_file_gives_a_result_or_an_input_error(table):
    generator, outcomes = random.Random(0), set()
    samples = [v.encode() if isinstance(v, str) else v for v in VARIANTS.values()]
    samples += [b"species,target,unit,weight\na,2,parcels,1\nb,30,%,\n"] * 8
    pieces = [b"", *(bytes([byte]) for byte in b'",;\t\n\r -.e09\x00\x81\xff'), b"NA", b"1e400", "²".encode()]
    for _ in range(2000):
        data = bytearray(generator.choice(samples))
        for _ in range(generator.randint(1, 4)):
            start = generator.randrange(len(data) + 1)
            data[start : start + generator.choice([0, 1, 1, 9])] = generator.choice(pieces)
        for read in (held, SpeciesSettings.read):
            try:
                read(table(bytes(data)))
                outcomes.add((read, "result"))
            except InputError:
                outcomes.add((read, "error"))
    assert len(outcomes) == 4


def test_fast_split_gives_what_the_general_parser_gives(table, monkeypatch):
    def outcome(read):
        try:
            return [column.texts() for column in read.read_at([0, 1])]
        except InputError as error:
            return str(error)

    generator = random.Random(2)
    for _ in range(1500):
        separator = generator.choice(",\t")
        cells = generator.choices(["a", "", '"b"', '""', '"', 'c"', ' "d"', '"e""f"', '"g,h"', "\n"], k=4)
        text = "parcel,species\n{},{}\n{},{}\n".format(*cells).replace(",", separator)
        fast, general = table(text), table(text)
        monkeypatch.setattr(general, "_split", lambda *arguments: None)
        assert outcome(fast) == outcome(general), text


def test_cells_written_by_the_csv_module_come_back(table, monkeypatch):
    generator = random.Random(1)
    for _ in range(300):
        separator, letters = generator.choice(",;"), generator.choice(["abc", 'ab,;"é'])
        rows = [["".join(generator.choices(letters, k=3)) for _ in range(3)] for _ in range(6)]
        written = io.StringIO()
        quoting = generator.choice([csv.QUOTE_MINIMAL, csv.QUOTE_ALL])
        csv.writer(written, delimiter=separator, quoting=quoting).writerows(
            [["parcel", "x", "amount"], *rows]
        )
        monkeypatch.setattr(delimited, "CHUNK_CHARACTERS", generator.randint(1, 100))
        columns = table(written.getvalue()).read(["parcel", "x", "amount"])
        assert [list(row) for row in zip(*(column.texts() for column in columns))] == rows


def test_borneo_columns_are_not_shifted_by_the_unnamed_row_numbers(real_data):
    species, latitude = TextTable(real_data / "points-borneo/mammals_borneo.csv").read(
        ["species", "decimalLatitude"]
    )
    names, codes = species_names(species)
    assert (len(codes), len(names), (codes < 0).sum()) == (6262, 226, 199)
    assert latitude.numbers()[0] == 4.9634


def test_tuscany_is_read_through_gzip_and_latin_1(real_data):
    (taxon,) = TextTable(real_data / "points-tuscany/datashort.csv.gz", encoding="latin-1").read(["taxon"])
    assert len(taxon) == 30_001
    assert any("Kerguélen" in name for name in species_names(taxon)[0])
