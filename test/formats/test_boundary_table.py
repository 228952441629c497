import pytest

from hs_reserve_selection.hs_algorithm import InputError
from hs_reserve_selection.hs_algorithm.formats.boundaries import (
    BOUNDARY_FIELDS,
    boundary_rows,
    read_boundaries,
)
from hs_reserve_selection.hs_algorithm.formats.table.delimited import TextTable

HEADER = "id1,id2,boundary\n"
DIRECTED = "id1,id2,boundary,directed\n"


@pytest.fixture
def read(tmp_path):
    """The rows of a table on the parcels 7, 3 and 12, of a layer whose filter hides 20 and 21; and notes."""

    def read_text(text):
        (tmp_path / "sides.csv").write_text(text)
        table = TextTable(tmp_path / "sides.csv", BOUNDARY_FIELDS)
        boundaries = read_boundaries(
            table, [7, 3, 12], ["7", "3", "12"], lambda: {"7", "3", "12", "20", "21"}
        )
        return set(boundary_rows(boundaries)), "\n".join(table.notes)

    return read_text


@pytest.mark.parametrize(
    "text",
    [
        HEADER + "7,3,1.5\n12,12,4\n",
        HEADER + "3,7,1.5\n7,3,1.5\n12.0, 12 ,4\n",
        "Boundary;note;ID2;ID1\n1,5;river;3;7\n4;coast;12;12\n",
        DIRECTED + "7,3,1.5,no\n12,12,4,\n",
    ],
)
def test_each_pair_counts_once_however_it_is_written(read, text):
    assert read(text) == ({(7, 3, 1.5, 0), (12, 12, 4, 0)}, "")


def test_directed_pairs_keep_their_direction(read):
    assert read(DIRECTED + "7,3,1,1\n3,7,2,yes\n") == ({(7, 3, 1, 1), (3, 7, 2, 1)}, "")


@pytest.mark.parametrize(
    "text",
    [
        "id1,id2,value\n7,3,0.5\n3,7,0.25\n12,7,1\n7,7,9\n3,12,0\n",
        ",7,3,12\n7,9,0.5,0\n3,0.25,9,0\n12,1,0,9\n",
        ",7,3,12,\n7,9,0.5,0,\n3,0.25,9,0,\n12,1,0,9,\n",
        "puID,X12,X3,X7\n3,,,0.25\n7,,0.5,\n12,,,1\n",
    ],
)
def test_connectivity_is_directed_and_what_stays_in_a_parcel_is_no_edge(read, text):
    assert read(text) == ({(7, 3, 0.5, 1), (3, 7, 0.25, 1), (12, 7, 1, 1)}, "")


@pytest.mark.parametrize(
    "text", [",7,3,12\n7,1,2,0\n3,2,1,4\n12,0,4,1\n", "id,7,3,12\n7,,,\n3,2,,\n12,0,4,\n"]
)
def test_a_symmetric_matrix_or_half_of_one_has_no_direction(read, text):
    assert read(text) == ({(7, 3, 2, 0), (3, 12, 4, 0)}, "")


def test_table_with_no_rows_gets_a_warning(read):
    assert read(DIRECTED) == (set(), "sides.csv has no rows, so no parcel has a boundary or a neighbour.")


def test_sides_with_filtered_parcels_add_to_the_outer_edge(read):
    rows, notes = read(HEADER + "7,3,1\n7,7,2\n20,7,4\n7,20,4\n7,21,8\n20,21,16\n21,21,32\n")
    assert rows == {(7, 3, 1, 0), (7, 7, 2 + 4 + 8, 0)}
    assert "count as outer edges" in notes


def test_link_from_a_filtered_parcel_is_never_paid(read):
    assert read(DIRECTED + "20,7,1,1\n3,20,2,1\n")[0] == {(3, 3, 2, 1)}


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (HEADER + "7,8,1\n", "parcel layer lacks: 8"),
        (HEADER + "007,3,1\n", '"007" is not "7"'),
        (HEADER + "7,3,1\n7,,1\n", "id2 has no value in row 3"),
        (HEADER + "7,3,1\n3,12,-1\n", '"-1" in row 3 of sides.csv'),
        (HEADER + "7,3,\n", "is empty in row 2 of sides.csv"),
        (HEADER + "7,3,long\n", '"long" in row 2'),
        (HEADER + "7,3,1\n3,7,2\n", "7 with 3 (1 and 2)"),
        (HEADER + "7,3,1\n3,7,2\n", "add a field directed"),
        (DIRECTED + "7,3,1,1\n7,3,2,1\n", "7 with 3 (1 and 2)"),
        (DIRECTED + "7,3,1,1\n3,12,2,0\n", "1 in every row or 0 in every row"),
        (DIRECTED + "7,3,1,north\n", "1 in every row or 0 in every row"),
        ("id1,id2,length\n7,3,1\n", "needs the fields id1, id2 and boundary"),
        (",7,3\n7,0,1\n12,1,0\n", "square matrix with the same ids"),
        (",7,3\n7,0,-1\n3,1,0\n", '"-1" in row 2'),
        ("id1,id2,boundary,direction\n7,3,1,1\n", "If it means directed"),
    ],
)
def test_faults_are_refused_with_their_cause(read, text, words):
    with pytest.raises(InputError) as refusal:
        read(text)
    assert words in str(refusal.value)
