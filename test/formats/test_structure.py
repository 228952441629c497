"""Where a text table starts, where its rows end, and which bytes are its text."""

import zipfile

import pytest

from hs_reserve_selection.hs_algorithm.errors import InputError
from hs_reserve_selection.hs_algorithm.formats.table.delimited import TextTable


@pytest.fixture
def table(tmp_path):
    def saved(text, expected=("parcel", "species"), encoding="utf-8", named=""):
        path = tmp_path / "table.csv"
        path.write_bytes(text.encode(encoding))
        return TextTable(path, expected, encoding=named)

    return saved


@pytest.mark.parametrize(
    "text",
    [
        "name,tenure,newt,otter\nNorth,common,1,1\nMill,parcel,0,1\nEast,common,0,0\n",
        "name,tenure,newt\nMill,parcel,yes\nEast,common,no\n",
        "taxon,rank,x,y\nAus,genus,45.5,15.5\nCus dus,species,45.5,15.1\n",
        "taxon,rank,town\nCus dus,species,Bend\nAus,genus,Burns\n",
        "rank,x,y\nspecies,450,150\nspecies,451,151\n",
        "name,tenure,2480242,2481819\nMill,parcel,2,1\nEast,common,0,0\n",
        "name,,town\nNorth,old,Bend\nEast,new,Burns\n",
        "parcel,2480242,2481819\n1,1,1\n2,0,1\n",
    ],
)
def test_a_first_row_that_can_be_the_header_is_the_header(table, text):
    read = table(text)
    assert read.names == text.partition("\n")[0].split(",")
    assert read.notes == []


@pytest.mark.parametrize(
    ("title", "text"),
    [
        ("Birds, by site, spring\n", "parcel,owl,newt\n1,0,1\n"),
        ("Birds, by site, spring\n", "parcel,species,town\nA,owl,Bend\n"),
        ("Birds, spring\n\n", "parcel,town\nA,Bend\n"),
        ("Exported,2024\n", "parcel,town\nA,Bend\n"),
        ("Birds, spring\n", "name,owl,newt\nA,0,1\n"),
        ("Birds, spring\n", "parcel,2480242,2481819\n1,0,1\n"),
        ("Birds, by site, spring\n", "species,x,y\nowl,15,45\n"),
        ("Our sites\n", "parcel\nA\nB\n"),
    ],
)
def test_a_wide_title_is_still_a_title(table, title, text):
    assert table(title + text).names == text.partition("\n")[0].split(",")


@pytest.mark.parametrize("prefix", ["dwc:", "http://rs.tdwg.org/dwc/terms/"])
def test_darwin_core_terms_are_found_behind_their_prefix(table, prefix):
    read = table(
        f"{prefix}scientificName,{prefix}taxonRank\nAus bus,species\n", ["species", "scientificName"]
    )
    assert read.read(["scientificName"])[0].texts() == ["Aus bus"]


STRAY_QUOTES = 'Aus bus,"Old Mill,45,15\n{}Eus fus,near the weir",45,17\n'


@pytest.mark.parametrize(
    "header", ["species,place,y,x\n", "species,place,y,x,issue\n", "species,place,y,x,,\n"]
)
def test_stray_quotes_between_tabs_are_text(table, header):
    text = header + STRAY_QUOTES.format("Cus dus,pond,45,16\n")
    species, x = table(text.replace(",", "\t")).read(["species", "x"])
    assert list(zip(species.texts(), x.numbers())) == [("Aus bus", 15), ("Cus dus", 16), ("Eus fus", 17)]


@pytest.mark.parametrize("header", ["species,place,y,x\n", "species,place,y,x,issue\n"])
@pytest.mark.parametrize(("separator", "between"), [(",", ""), (",", "Cus dus,pond,45,16\n"), (";", "")])
def test_stray_quotes_that_would_swallow_a_row_stop_the_run(table, header, separator, between):
    with pytest.raises(InputError, match=r"Row 2 of table\.csv opens a quote"):
        table((header + STRAY_QUOTES.format(between)).replace(",", separator)).read(["species"])


def test_a_remark_on_two_lines_is_one_cell(table):
    (x,) = table('species,place,y,x\nAus bus,"Old Mill,\nby the weir",45,15\nCus dus,pond,45,16\n').read(
        ["x"]
    )
    assert x.numbers().tolist() == [15, 16]


@pytest.mark.parametrize("rows_above", [0, 100])
def test_other_bytes_stop_the_run_only_in_a_cell_that_is_used(table, rows_above):
    read = table("parcel,species\n" + "1,owl\n" * rows_above + "2,Żubr\n", encoding="cp1250")
    assert read.read(["parcel"])[0].texts()[-1] == "2"
    with pytest.raises(InputError, match=r"ubr.* can't be read.*ENCODING"):
        read.read(["species"])[0].texts()


@pytest.mark.parametrize(("name", "named"), [("Żubr", "cp1250"), ("Выдра", "cp1251"), ("ポ表", "shift_jis")])
@pytest.mark.parametrize("saved_as", [None, "utf-8", "utf-8-sig", "utf-16", "utf-32"])
def test_a_named_encoding_is_that_of_the_files_which_are_not_unicode(table, name, named, saved_as):
    read = table(f"parcel|species\n1|{name}\n", encoding=saved_as or named, named=named)
    assert read.read(["species"])[0].texts() == [name]
    assert read.notes == []


@pytest.mark.parametrize(
    "others",
    [[], ["meta.xml", "citations.txt", "rights.txt", "verbatim.txt", "multimedia.txt", "dataset/1.xml"]],
)
def test_the_occurrences_of_a_gbif_download_are_read_from_its_zip(tmp_path, others):
    with zipfile.ZipFile(tmp_path / "download.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        for name in others:
            archive.writestr(name, "species\tx\nwrong\t1\n")
        archive.writestr("occurrence.txt" if others else "0012345-2401.csv", "species\tx\nAus bus\t1\n")
    assert TextTable(tmp_path / "download.zip").read(["species"])[0].texts() == ["Aus bus"]
