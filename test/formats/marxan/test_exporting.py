from pathlib import Path

import numpy as np
import pytest

from hs_reserve_selection.hs_algorithm import InputError, Occurrences, Problem
from hs_reserve_selection.hs_algorithm.formats.marxan.exporting import Export
from hs_reserve_selection.hs_algorithm.formats.marxan.importing import read_project
from hs_reserve_selection.hs_algorithm.formats.marxan.ownership import check_folder

VERSION_1 = Path(__file__).parent / "version_1"  # as the first release wrote them


def export(problem, folder, for_prioritizr=False):
    files = {name: "".join(pieces) for name, pieces in Export(problem, for_prioritizr).files().items()}
    for name, text in files.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(text, "utf-8")
    return files


def imported(folder):
    return Problem(**{**read_project(folder / "input.dat").problem_keywords(), "objective": "max_cover"})


def island(parcels=(30, 4, 5), **changes):
    amounts = [[2.5, 0, 8], [0.5, 4, 0], [0, 0, 0]]
    keywords = {
        "costs": dict(zip(parcels, [1e12, 0.001, 0])),
        "locked_in": parcels[1:2],
        "locked_out": parcels[2:],
        "targets": {"emu": 7, "wren": 1.5},
        "target_unit": {"emu": "percent", "wren": "amount"},
        "weights": {"emu": 5000, "wren": 2},
    }
    return Problem(Occurrences.from_matrix(amounts, parcels, ["emu", "wren", "quoll"]), **keywords | changes)


def settings(files):
    return dict(line.split(" ", 1) for line in files["input.dat"].splitlines() if line)


def test_export_writes_the_tables_that_marxan_expects(tmp_path):
    files = export(island(), tmp_path)

    assert files["input/pu.dat"] == "id,cost,status\n30,1000000000000,0\n4,0.001,2\n5,0,3\n"
    assert files["input/spec.dat"] == (
        "id,prop,target,spf,name\n1,0.07,0,5000,emu\n2,0,1.5,1000,wren\n3,0,1,1000,quoll\n"
    )
    # The quoll's 8 is a presence.
    assert files["input/puvspr.dat"] == "species,pu,amount\n1,4,0.5\n2,4,4\n1,30,2.5\n3,30,1\n"
    keys = settings(files)
    assert {"INPUTDIR", "PUNAME", "SPECNAME", "PUVSPRNAME", "RANDSEED", "NUMREPS", "RUNMODE"} <= set(keys)
    assert keys["SAVERUN"] == keys["SAVESUMMARY"]
    assert (tmp_path / keys["OUTPUTDIR"]).is_dir()
    assert read_project(tmp_path / "input.dat").warnings == []


def test_prioritizr_gets_ids_from_1_and_one_kind_of_target(tmp_path):
    files = export(island((0, 4, 5), targets={"emu": 50, "wren": 1.5}), tmp_path, for_prioritizr=True)
    assert files["input/pu.dat"] == "id,cost,status\n1,1000000000000,0\n2,0.001,2\n3,0,3\n"
    assert files["input/spec.dat"] == 'id,amount,name\n1,1.5,"emu"\n2,1.5,"wren"\n3,1,"quoll"\n'
    assert imported(tmp_path).parcels == (0, 4, 5)

    files = export(island(targets=30, target_unit="percent"), tmp_path, for_prioritizr=True)
    assert files["input/spec.dat"] == 'id,prop,name\n1,0.3,"emu"\n2,0.3,"wren"\n3,0.3,"quoll"\n'


def test_prioritizr_is_not_asked_for_a_species_found_nowhere(tmp_path):
    problem = Problem(Occurrences.from_matrix([[1, 0]], [1], ["emu", "thylacine"]))
    assert export(problem, tmp_path, True)["input/spec.dat"] == 'id,amount,name\n1,1,"emu"\n2,0,"thylacine"\n'


def test_presence_becomes_an_amount_once_its_amounts_are_edited(tmp_path):
    files = export(island(), tmp_path)
    assert imported(tmp_path).unit[2] == "parcels"
    (tmp_path / "input/puvspr.dat").write_text(files["input/puvspr.dat"] + "3,4,0.25\n")
    assert imported(tmp_path).unit[2] == "amount"


@pytest.mark.parametrize(
    ("name", "parcels", "wren"),
    [("own_ids", (30, 4, 5), "wren"), ("renumbered", ("north", "south, wet", "007"), "wren, fairy")],
)
def test_export_of_format_version_1_is_imported_whole(name, parcels, wren):
    problem = imported(VERSION_1 / name)

    assert (problem.parcels, problem.species) == (parcels, ("emu", "emu (targetocc)", wren, "quoll"))
    assert problem.occurrences.matrix.dense().tolist() == [[2.5, 2.5, 0, 1], [0.5, 0.5, 4, 0], [0, 0, 0, 3]]
    assert problem.cost.tolist() == [10, 0.5, 0]
    assert (problem.is_locked_in.tolist(), problem.is_locked_out.tolist()) == ([0, 1, 0], [0, 0, 1])
    assert problem.unit.tolist() == ["percent", "parcels", "amount", "parcels"]
    assert problem.target == pytest.approx([0.21, 2, 1.5, 1])
    assert problem.weight.tolist() == [10, 10, 1, 1]


@pytest.mark.parametrize("name", ["own_ids", "renumbered"])
def test_export_of_format_version_1_has_no_checksums_and_may_not_be_replaced(name):
    with pytest.raises(InputError, match="Choose another folder, or move them away"):
        check_folder(VERSION_1 / name)


@pytest.fixture(params=["marxan", "prioritizr"])
def earlier(request, tmp_path):
    export(island(("a", "b", "c")), tmp_path, request.param == "prioritizr")
    return tmp_path


def test_earlier_export_may_be_replaced_whatever_its_line_ends(earlier):
    written = [*earlier.rglob("*.dat"), *earlier.rglob("*.txt")]
    for path in written:
        path.write_bytes(path.read_text("utf-8").replace("\n", "\r\n").encode())
    (earlier / "notes.txt").write_text("Mine")
    assert {earlier / name for name in check_folder(earlier)} == set(written)


@pytest.mark.parametrize(
    ("name", "change"),
    [
        ("input.dat", lambda text: text.replace("BLM 0", "BLM 2")),
        ("input/pu.dat", lambda text: "id,cost\n1,5\n"),
        ("input/bound.dat", lambda text: "id1,id2,boundary\n"),
    ],
)
def test_export_that_somebody_has_worked_on_may_not_be_replaced(earlier, name, change):
    path = earlier / name
    path.write_text(change(path.read_text() if path.exists() else ""))
    with pytest.raises(InputError, match=f"changed since: {name}"):
        check_folder(earlier)


@pytest.mark.parametrize("name", ["input.dat", "input/pu.dat", "Input/SPEC.DAT", "output/README.txt"])
def test_files_of_another_origin_may_not_be_replaced(tmp_path, name):
    (tmp_path / name).parent.mkdir(exist_ok=True)
    (tmp_path / name).write_text("id,cost,status\n")
    with pytest.raises(InputError, match="did not write"):
        check_folder(tmp_path)


def test_new_folder_has_nothing_to_replace(tmp_path):
    assert check_folder(tmp_path / "new") == []


@pytest.mark.parametrize("seed", range(30))
@pytest.mark.parametrize("for_prioritizr", [False, True])
def test_round_trip_keeps_the_problem(tmp_path, seed, for_prioritizr):
    rng = np.random.default_rng(seed)
    parcels = [[0, 5, 3, 90], ["a,1", 'b "x"', "007", "NA"], [-1, 2, 3, 10**12]][seed % 3]
    names = ["Émeu", 'Pica "pica"', "=1+1", "a;b", "12", "wren, fairy", "Émeu (targetocc)"]
    species = rng.permutation(names)[:5].tolist()
    amounts = rng.random((4, 5)) * 10.0 ** rng.integers(-6, 9, 5) * (rng.random((4, 5)) < 0.6)
    before = Problem(
        Occurrences.from_matrix(amounts, parcels, species),
        costs=dict(zip(parcels, rng.random(4) * 1000)),
        locked_in=parcels[: seed % 2],
        locked_out=parcels[4 - seed % 4 // 2 :],
        targets=dict(zip(species[1:], rng.random(4) * 3)),
        target_unit=dict(zip(species, rng.choice(["parcels", "amount", "percent"], 5))),
        weights=dict(zip(species, rng.random(5))),
    )
    export(before, tmp_path, for_prioritizr)
    after = imported(tmp_path)

    assert sorted(after.parcels, key=parcels.index) == parcels
    assert list(after.species) == species
    order = [after.parcels.index(parcel) for parcel in parcels]
    assert after.holdings.dense()[order].tolist() == before.holdings.dense().tolist()
    for name in ("cost", "is_locked_in", "is_locked_out"):
        assert getattr(after, name)[order].tolist() == getattr(before, name).tolist()
    assert after.weight.tolist() == before.weight.tolist()
    assert after.target[before.is_found] == pytest.approx(before.target[before.is_found], rel=1e-13, abs=0)
    assert (after.unit == "parcels").tolist() == (before.unit == "parcels").tolist()
