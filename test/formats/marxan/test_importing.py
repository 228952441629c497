import random

import pytest

from hs_reserve_selection.hs_algorithm import InputError, Problem
from hs_reserve_selection.hs_algorithm.formats.marxan.importing import read_project

SETTINGS = "INPUTDIR input\nPUNAME pu.dat\nSPECNAME spec.dat\nPUVSPRNAME puvspr.dat\n"
TABLES = {
    "pu": "id,cost,status\n0,1.5,0\n7,20,2\n9,0,3\n",
    "spec": "id,prop,target,targetocc,name\n1,0.07,0,0,Émeu\n2,0,2.5,0,wren\n5,0,0,2,quoll\n",
    "puvspr": "species,pu,amount\n1,0,10.25\n2,0,3\n5,0,1\n1,7,30\n5,7,4\n2,9,0.5\n",
}
CLEAN = (
    [(0, 1.5, 0), (7, 20, 2), (9, 0, 3)],
    [("Émeu", 7, "percent", 1), ("wren", 2.5, "amount", 1), ("quoll", 2, "parcels", 1)],
    [(0, "Émeu", 10.25), (7, "Émeu", 30), (0, "wren", 3), (9, "wren", 0.5), (0, "quoll", 1), (7, "quoll", 4)],
)


@pytest.fixture
def read(tmp_path):
    """Reads the project above, with some of its files replaced."""

    def read_with(settings=SETTINGS, encoding="utf-8", **tables):
        (tmp_path / "input").mkdir(exist_ok=True)
        files = {f"input/{name}.dat": text for name, text in {**TABLES, **tables}.items()}
        for name, text in {"input.dat": settings, **files}.items():
            (tmp_path / name).write_bytes(text if isinstance(text, bytes) else text.encode(encoding))
        return read_project(tmp_path / "input.dat", encoding="cp1252")

    return read_with


def targets(project):
    return [(entry.name, entry.target, entry.unit, entry.weight) for entry in project.species]


def content(project):
    units = project.units
    return list(zip(units.labels, units.costs, units.status)), targets(project), list(project.occurrences())


def warned(project):
    return "\n".join(project.warnings)


def test_sound_project_is_read_without_a_warning(read):
    project = read()
    assert content(project) == CLEAN
    assert project.warnings == []


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_any_usual_encoding_gives_the_same(read, encoding):
    assert content(read("Made by René\n" + SETTINGS, encoding)) == CLEAN


SAVED = {
    "tabs": lambda text: text.replace(",", "\t"),
    "semicolons and decimal commas": lambda text: text.replace(",", ";").replace(".", ","),
    "CRLF": lambda text: text.replace("\n", "\r\n"),
    "blank rows": lambda text: text.replace("\n", "\n\n"),
    "stray spaces": lambda text: text.replace(",", " , "),
    "a title": lambda text: "Plan for the north\n\n" + text,
    "a totals row": lambda text: text + "Total,,\n",
    "upper-case header": lambda text: text.replace(text.split("\n")[0], text.split("\n")[0].upper()),
    "all in quotes": lambda text: "".join('"' + line.replace(",", '","') + '"\n' for line in text.split()),
    "ids as 7.0": lambda text: text.replace("7,30", "7.0,30").replace("\n9,", "\n9.0,"),
    "columns reversed": lambda text: "".join(",".join(line.split(",")[::-1]) + "\n" for line in text.split()),
}


@pytest.mark.parametrize("form", SAVED)
def test_tables_as_people_save_them_give_the_same(read, form):
    assert content(read(**{name: SAVED[form](text) for name, text in TABLES.items()})) == CLEAN


@pytest.mark.parametrize(
    "settings",
    [
        SETTINGS.replace("\n", "\r\n"),
        SETTINGS.replace(" ", "\t"),
        SETTINGS.lower(),
        SETTINGS.replace("input", ".\\Input\\").replace("pu.dat", "PU.DAT"),
        SETTINGS.replace("input", "C:\\Users\\planner\\north\\input"),
        SETTINGS.replace("input", '"input"'),
        "PUNAME old.dat\n" + SETTINGS + "PUNAME\nMYPUNAME other.dat\nMATRIXSPORDERNAME absent.dat\n",
    ],
)
def test_tables_are_found_however_input_dat_names_them(read, settings):
    assert content(read(settings)) == CLEAN


def test_key_after_a_comment_mark_is_obeyed_as_in_marxan(read):
    project = read(SETTINGS + "# PUNAME other.dat\n", other="id\n0\n7\n9\n11\n")
    assert content(project)[0] == [(0, 1, 0), (7, 1, 0), (9, 1, 0), (11, 1, 0)]
    assert "'#' before PUNAME other.dat" in warned(project)


def test_amounts_go_by_position_under_any_other_header(read):
    assert content(read(puvspr=TABLES["puvspr"].replace("species,pu,amount", "a,b,c"))) == CLEAN


def test_prop_replaces_target_and_negative_values_are_absent(read):
    project = read(spec="id,target,prop,spf\n1,99,0.5,3\n2,4,-1,-1\n5,-1,NA,0\n")
    assert targets(project) == [("1", 50, "percent", 3), ("2", 4, "amount", 1), ("5", 0, "amount", 0)]
    assert "no target, so they always count as covered: 5." in warned(project)
    assert "spf became the weight of these species: 1, 5." in warned(project)


def test_species_with_two_targets_keeps_both(read):
    project = read(spec="id,target,targetocc,name\n1,35,2,emu\n")
    assert targets(project) == [("emu", 35, "amount", 1), ("emu (targetocc)", 2, "parcels", 1)]
    assert [row[:2] for row in project.occurrences()] == [
        (unit, name) for name in ("emu", "emu (targetocc)") for unit in (0, 7)
    ]
    assert "both an amount target and targetocc: emu." in warned(project)


def test_blocks_fill_only_what_spec_dat_leaves_open(read):
    project = read(
        SETTINGS + "BLOCKDEFNAME blocks.dat\n",
        blocks="type,target,prop,targetocc,spf\n1,8,0.25,-1,10\n2,6,-1,-1,-1\n3,-1,-1,2,-1\n",
        spec="id,type,target,prop,spf\n1,1,-1,-1,-1\n2,1,3,-1,2\n3,1,-1,0.5,-1\n4,2,-1,0,-1\n5,3,-1,-1,-1\n"
        "6,9,-1,-1,-1\n",
    )
    assert targets(project) == [
        ("1", 25, "percent", 10),  # within a block, prop beats target
        ("2", 3, "amount", 2),
        ("3", 50, "percent", 10),
        ("4", 6, "amount", 1),
        ("5", 2, "parcels", 1),
        ("6", 0, "amount", 1),  # its type has no block
    ]


def test_a_block_s_zero_is_not_given_so_its_spf_is_1(read):
    blocks = "type,target,prop,spf\n1,8,0,0\n"
    project = read(SETTINGS + "BLOCKDEFNAME blocks.dat\n", blocks=blocks, spec="id,type\n1,1\n")
    assert targets(project) == [("1", 8, "amount", 1)]


def test_fraction_of_targetocc_is_cut_off(read):
    project = read(spec="id,targetocc\n1,1.9\n2,0.5\n5,2\n")
    assert targets(project) == [("1", 1, "parcels", 1), ("2", 0, "amount", 1), ("5", 2, "parcels", 1)]
    assert "cut off in row 2 of spec.dat (and 1 more)" in warned(project)


@pytest.mark.filterwarnings("error::RuntimeWarning")
def test_targetocc_that_is_not_given_is_no_fraction(read):
    assert "cut off" not in warned(read(spec="id,target,targetocc\n1,1,-1.5\n2,1,-1\n5,0,2\n"))


def test_amount_is_prioritizr_s_name_for_the_target(read):
    project = read(spec="id,amount\n1,35\n2,0.5\n5,4\n")
    assert targets(project) == [("1", 35, "amount", 1), ("2", 0.5, "amount", 1), ("5", 4, "amount", 1)]
    assert project.warnings == []


def test_target_beats_an_amount_that_differs(read):
    project = read(spec="id,amount,target\n1,35,3\n")
    assert targets(project) == [("1", 3, "amount", 1)]
    assert "They differ, and target was used" in warned(project)


def test_species_with_no_row_is_kept_and_named(read):
    project = read(spec=TABLES["spec"] + "6,0,1,0,thylacine\n")
    assert list(project.occurrences())[-1] == (0, "thylacine", 0)
    assert "no reserve can hold them: thylacine." in warned(project)


def test_last_of_a_repeated_pair_is_kept(read):
    project = read(puvspr=TABLES["puvspr"].replace("amount\n", "amount\n1,7,999\n"))
    assert content(project) == CLEAN
    assert "row 2 of puvspr.dat come again" in warned(project)


def test_rows_with_unknown_ids_are_skipped_and_counted(read):
    project = read(puvspr=TABLES["puvspr"] + "4,0,1\n4,7,1\n1,8,1\n")
    assert content(project) == CLEAN
    assert "skipped (2), because their field species has ids that the project does not list: 4." in warned(
        project
    )
    assert "skipped (1), because their field pu has ids that the project does not list: 8." in warned(project)


@pytest.mark.parametrize(
    ("written", "names"),
    [
        (["Wren", "wren ", "quoll"], ["Wren (1)", "wren (2)", "quoll"]),
        (["NA", "", "Sum"], ["1", "2", "Sum (5)"]),
        (["a", "a", "a (1)"], ["a (1) (1)", "a (2)", "a (1) (5)"]),
    ],
)
def test_names_are_made_distinct(read, written, names):
    rows = "".join(f"{number},1,{name}\n" for number, name in zip((1, 2, 5), written))
    assert [entry.name for entry in read(spec="id,target,name\n" + rows).species] == names


@pytest.mark.parametrize(
    ("files", "words"),
    [
        ({"settings": SETTINGS + "COSTTHRESH 500"}, "COSTTHRESH 500"),
        ({"settings": SETTINGS + "MISSLEVEL 9.50E-0001"}, "MISSLEVEL 0.95"),
        ({"settings": SETTINGS + "PENALTYNAME p.dat"}, "p.dat"),
        ({"pu": "id,status\n0,1\n7,0\n9,0\n"}, "these units are free: 0."),
        ({"pu": "id\n0\n7\n9\n"}, "no column named cost, so every unit costs 1"),
        ({"pu": "id,cost\n0,1\n7,9999\n9,2\n"}, "cost has 9999 in row 3"),
        ({"puvspr": TABLES["puvspr"] + "1,9,65535\n"}, "amount has 65535 in row 8"),
        ({"pu": "id,prob\n0,0.1\n7,0\n9,0\n"}, "prob in pu.dat"),
        ({"pu": "id,cost,area\n0,1,1\n7,0,1\n9,0,1\n"}, "left out: area."),
        ({"puvspr": "species,pu,amount,prob\n1,0,1,0.5\n"}, "left out: prob."),
        ({"puvspr": TABLES["puvspr"] + "5,9,0\n"}, "such rows in puvspr.dat: quoll."),
        *(
            (
                {"spec": f"id,target,{key}\n1,1,0.5\n2,1,0\n5,1,-1\n"},
                f"({key}) are not modelled. These species have them: 1.",
            )
            for key in ("target2", "sepnum", "sepdistance", "ptarget1d", "ptarget2d")
        ),
    ],
)
def test_what_is_not_modelled_is_named(read, files, words):
    assert words in warned(read(**files))


@pytest.mark.parametrize(
    ("files", "words"),
    [
        ({"settings": TABLES["pu"]}, "does not set PUNAME, SPECNAME, PUVSPRNAME"),
        ({"settings": SETTINGS + " " * 2**20}, "not Marxan's parameter file"),
        ({"settings": SETTINGS + "BLOCKDEFNAME gone.dat"}, "gone.dat, but there is no such file"),
        ({"pu": "id,costs\n0,1\n7,0\n9,0\n"}, "not Marxan's: costs. Rename"),
        ({"spec": "id,targets\n1,1\n"}, "not Marxan's: targets. Rename"),
        ({"pu": "id,cost\n"}, "pu.dat has no rows"),
        ({"pu": "unit,cost\n0,1\n"}, 'no field "id"'),
        ({"pu": "id,cost,COST\n0,1,2\n"}, "more than one column cost"),
        ({"pu": "id\n0\n7\n7.0\n"}, '"7.0" in row 4 of pu.dat. An earlier row'),
        ({"pu": "id\n0\n7.5\n"}, '"7.5" in row 3 of pu.dat'),
        ({"pu": "id,cost\n0,1\n7,\n"}, "cost is empty in row 3"),
        ({"pu": "id,cost\n0,-9999\n"}, '"-9999" in row 2'),
        ({"pu": "id,status\n0,4\n"}, 'status has "4"'),
        ({"spec": "id,prop\n1,30\n"}, "write 30% as 0.3"),
        ({"spec": "id,target\n1,many\n"}, '"many" in row 2 of spec.dat'),
        ({"puvspr": "1,0,10\n2,0,3\n"}, "has no header"),
        ({"puvspr": "pu,1,2\n0,10,3\n"}, "a row for each species in each unit"),
        ({"puvspr": "species,pu,amount\n1,0,-1\n"}, '"-1" in row 2 of puvspr.dat'),
        ({"puvspr": "species,pu,amount\n0,1,4\n"}, "belong to one project"),
    ],
)
def test_faults_are_refused_with_their_cause(read, files, words):
    with pytest.raises(InputError) as refusal:
        read(**files)
    assert words in str(refusal.value)


def test_damaged_files_give_a_sound_problem_or_an_input_error(read):
    rng, outcomes = random.Random(1), set()
    settings = SETTINGS + "BLOCKDEFNAME blocks.dat\nBOUNDNAME bound.dat\nBLM 1\n"
    files = {"settings": settings, "blocks": "type,prop\n1,0.5\n", "bound": "0,7,1\n9,9,2\n", **TABLES}
    pieces = [
        *(bytes([byte]) for byte in b',;\t\n\r" .-019/\\\0\xff'),
        b"",
        b"1e999",
        b"NA",
        b"id",
        b"9" * 30,
    ]
    for _ in range(400):
        name = rng.choice(list(files))
        data = files[name].encode()
        for _ in range(rng.randint(1, 4)):
            start = rng.randrange(len(data) + 1)
            data = data[:start] + rng.choice(pieces) + data[start + rng.choice([0, 0, 1, 3, 40]) :]
        try:
            project = read(**{**files, name: data})
        except InputError:
            outcomes.add("refused")
        else:
            Problem(**{**project.problem_keywords(), "objective": "max_cover"})
            outcomes.add("read")
    assert outcomes == {"read", "refused"}
