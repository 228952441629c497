import numpy as np
import pytest

from hs_reserve_selection.hs_algorithm import InputError
from hs_reserve_selection.hs_algorithm.formats.marxan.solutions import read_solution, solution_files
from hs_reserve_selection.hs_algorithm.formats.marxan.units import Units


@pytest.fixture
def read(tmp_path):
    def read_text(text):
        (tmp_path / "output_best.txt").write_bytes(text.encode())
        warnings = []
        return read_solution(tmp_path / "output_best.txt", warnings), warnings

    return read_text


def test_results_list_every_unit_by_marxan_s_id():
    units = Units(np.array([5, 0, 2]), ["north", "west", "east"], np.ones(3), np.zeros(3), None)
    files = solution_files(units, "plan", ["north", "east"], [["north", "east"], ["north"]])
    texts = {name: "".join(pieces) for name, pieces in files.items()}
    assert texts.pop("plan_hsreserve.sha256").count("  plan_") == 4
    assert texts == {
        "plan_best.txt": '"planning_unit","solution"\n5,1\n0,0\n2,1\n',
        "plan_best.csv": "PUID,SOLUTION\n5,1\n0,0\n2,1\n",
        "plan_ssoln.txt": '"planning_unit","number"\n5,2\n0,0\n2,1\n',
        "plan_ssoln.csv": '"planning_unit","number"\n5,2\n0,0\n2,1\n',
    }


@pytest.mark.parametrize(
    "text",
    [
        "PUID,SOLUTION\n5,1\n7,0\n0,1\n",
        '"planning_unit","solution"\r\n5,1\r\n7,0\r\n0,1\r\n',
        "PUID;BEST\n5;1\n7;0\n0;1\n",
        "SOLUTION,PUID,note\n1,5,wet\n0,7,\n1,0,\n",
        "5\n7,0\n0\n",  # SAVEBEST 1
        "5\n0\n",
    ],
)
def test_selection_is_read_in_each_of_marxan_s_formats(read, text):
    assert read(text) == ([5, 0], [])


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('"planning_unit","number"\n5,1\n7,0\n', "not one of Marxan's selections"),
        ("Run_Number,Score,Cost\n1,5,4\n", "not one of Marxan's selections"),
        ("id,status\n5,1\n", "not one of Marxan's selections"),
        ("5\t10\n7\t0\n", "not _ssoln"),
        ("PUID,SOLUTION\n5,1\n7,\n", "is empty in row 3"),
        ("PUID,SOLUTION\n5,1\n5,0\n", '"5" in row 3'),
        ("PUID,SOLUTION\n", "no rows"),
    ],
)
def test_other_files_are_refused(read, text, words):
    with pytest.raises(InputError, match=words):
        read(text)
