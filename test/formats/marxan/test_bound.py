import csv
import itertools

import numpy as np
import pytest

from hs_reserve_selection.hs_algorithm import Boundaries, InputError, Occurrences, Problem, evaluate
from hs_reserve_selection.hs_algorithm.formats.boundaries import boundary_rows
from hs_reserve_selection.hs_algorithm.formats.marxan.exporting import Export
from hs_reserve_selection.hs_algorithm.formats.marxan.importing import read_project

FILES = {
    "input.dat": "INPUTDIR .\nPUNAME pu.dat\nSPECNAME spec.dat\nPUVSPRNAME puvspr.dat\n",
    "pu.dat": "id,cost,status\n0,1,0\n7,20,2\n9,300,3\n4,4000,0\n",
    "spec.dat": "id,target\n1,1\n",
    "puvspr.dat": "species,pu,amount\n1,7,1\n",
}
NAMED = "BOUNDNAME bound.dat\n"
HEADER = "id1,id2,boundary\n"
ROWS = "0,7,1\n7,0,2\n0,7,4\n7,7,8\n7,7,16\n7,9,32\n9,4,64\n"


@pytest.fixture
def read(tmp_path):
    def read_with(settings=NAMED + "BLM 0.5\n", bound=HEADER + "0,7,1.5\n7,7,2\n", **options):
        for name, text in {**FILES, "input.dat": FILES["input.dat"] + settings, "bound.dat": bound}.items():
            (tmp_path / name).write_bytes(text.encode())
        return read_project(tmp_path / "input.dat", **options)

    return read_with


def pairs(project):
    return {row[:2]: row[2] for row in boundary_rows(project.boundaries)}


@pytest.mark.parametrize(
    "bound",
    [
        HEADER + "0,7,1.5\n7,0,1.5\n7,7,2\n",
        "0,7,1.5\n7,7,2\n",
        "\ufeff0\t7\t1.5\r\n\r\n7\t7\t2\r\n",
        "0;7;1,5\n7;7;2\n",
        'from,to,length\n"0","7",1.5\n"7","7",2\n',
    ],
)
def test_boundary_file_is_read_by_position_with_or_without_a_header(read, bound):
    project = read(bound=bound)
    assert (pairs(project), project.warnings) == ({(0, 7): 1.5, (7, 7): 2}, [])


def test_first_row_of_a_pair_is_kept_and_outer_edges_add_up(read):
    project = read(bound=HEADER + ROWS)
    assert pairs(project) == {(0, 7): 1, (7, 7): 24, (7, 9): 32, (9, 4): 64}
    assert "row 3 of bound.dat (and 1 more) has another length" in project.warnings[0]
    # Units 7 and 4: their costs, and half of every length.
    assert evaluate(Problem(**project.problem_keywords()), [7, 4]).value == 4020 + 121 / 2


def test_directed_links_add_up_and_are_free_toward_a_locked_out_unit(read):
    project = read(NAMED + "BLM 0.5\nASYMMETRICCONNECTIVITY 1\n", HEADER + ROWS)
    assert pairs(project) == {(0, 7): 5, (7, 0): 2, (9, 4): 64}
    assert "row 5 of bound.dat (and 2 more) was left out" in project.warnings[0]
    assert evaluate(Problem(**project.problem_keywords()), [7, 4]).value == 4020 + 2 / 2


@pytest.mark.parametrize(
    ("settings", "weight"),
    [
        (NAMED, 0),
        (NAMED + "BLM 2.50000000000000E-0001\n", 0.25),
        (NAMED + "BLM 3 (calibrated)\n", 3),
        ("CONNECTIONNAME bound.dat\nCM 3\n", 3),
        (NAMED + "BLM 0\nCM 3\n", 0),
    ],
)
def test_weight_is_blm_or_else_cm(read, settings, weight):
    project = read(settings)
    assert (project.boundary_weight, len(pairs(project)), project.warnings) == (weight, 2, [])


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ("BLM 2\n", "BLM 2 has no effect"),
        ("BLM 2\nBOUNDNAME gone.dat\n", "gone.dat, but there is no such file"),
        (NAMED + "BLM -2\n", "A negative BLM is not modelled"),
        (NAMED + "BLM 2\nCONNECTIVITYIN 1\n", "CONNECTIVITYIN is not modelled"),
    ],
)
def test_weight_that_can_not_be_used_is_0_with_a_warning(read, settings, words):
    project = read(settings)
    assert project.boundary_weight == 0
    assert words in project.warnings[0]


@pytest.mark.parametrize(
    ("files", "words"),
    [
        ({"bound": HEADER + "0,7,1\n7,8,1\n"}, '"8" in row 3 of bound.dat. The project does not list'),
        ({"bound": HEADER + "0,7,-1\n"}, '"-1" in row 2 of bound.dat'),
        ({"bound": "0,7,1\n7,7\n"}, "is empty in row 2 of bound.dat"),
        ({"bound": "0,7,1,5\n"}, "Row 1 of bound.dat has more cells"),
        ({"bound": "id1,id2\n0,7\n"}, "separated by commas"),
        ({"settings": NAMED + "BLM 0,5\n"}, "sets BLM to '0,5'"),
    ],
)
def test_faults_are_refused_with_their_cause(read, files, words):
    with pytest.raises(InputError) as refusal:
        read(**files)
    assert words in str(refusal.value)


def test_boundary_file_with_no_rows_gets_a_warning(read):
    project = read(bound=HEADER)
    assert (project.boundaries, project.boundary_weight) == (None, 0)
    assert "no boundary term" in project.warnings[0]


def test_boundary_file_is_not_opened_unless_it_is_wanted(read):
    project = read(bound="damaged", with_boundaries=False)
    assert (project.boundaries, project.boundary_weight) == (None, 0.5)


def marxan_score(folder, selected):
    """Cost + BLM x connectivity of an export, by Marxan's rules and with nothing of ours."""
    keys = dict(line.split(" ", 1) for line in (folder / "input.dat").read_text().splitlines() if line)
    units, links = (
        list(csv.reader((folder / "input" / keys[key]).read_text().splitlines()))[1:]
        for key in ("PUNAME", "BOUNDNAME")
    )
    state = {
        unit: "in" if int(unit) in selected else "out" if status == "3" else "" for unit, _, status in units
    }
    if "ASYMMETRICCONNECTIVITY" in keys:
        paid = [length for a, b, length in links if state[a] == "in" and not state[b]]
    else:
        paid = [length for a, b, length in links if [state[end] for end in {a, b}].count("in") == 1]
    costs = [cost for unit, cost, _ in units if state[unit] == "in"]
    return sum(map(float, costs)) + float(keys["BLM"]) * sum(map(float, paid))


@pytest.mark.parametrize("directed", [False, True])
@pytest.mark.parametrize("seed", range(5))
def test_every_selection_has_one_value_here_in_marxan_and_after_a_round_trip(tmp_path, seed, directed):
    rng, parcels = np.random.default_rng(seed), [8, 3, 5, 1, 6]
    links = [(a, b) for a in parcels[::-1] for b in parcels if (directed or a <= b) and rng.random() < 0.7]
    before = Problem(
        Occurrences.from_records([3], ["emu"]),
        objective="min_set",
        costs=dict(zip(parcels, rng.random(5))),
        locked_in=[3],
        locked_out=[6],
        boundaries=Boundaries.from_records(*zip(*links), rng.random(len(links)), directed),
        boundary_weight=1.5,
        edge_factor=0.25,
    )
    export = Export(before)
    for name, pieces in export.files().items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text("".join(pieces))
    project = read_project(tmp_path / "input.dat")
    after = Problem(**project.problem_keywords())

    assert (bool(export.warnings), project.warnings) == (directed, [])
    for flags in itertools.product([0, 1], repeat=3):
        selected = [3, *itertools.compress([8, 5, 1], flags)]
        score = pytest.approx(marxan_score(tmp_path, selected))
        assert evaluate(before, selected).value == score
        assert evaluate(after, selected).value == score
