"""A project of Marxan with Zones: three units in a row, three zones, two costs and two features."""

import re

import pytest

from hs_reserve_selection.hs_algorithm import InputError, Problem, evaluate, solve
from hs_reserve_selection.hs_algorithm.formats.marxan.importing import read_project
from hs_reserve_selection.hs_algorithm.formats.marxan.solutions import zoning_files
from hs_reserve_selection.hs_algorithm.solver.analysis.zone_accounts import zone_accounts

FILES = {
    "PUNAME": "id,land,fish\n1,10,1\n2,20,2\n5,40,4\n",
    "FEATNAME": "id,prop,fpf,name\n7,0.5,1,reef\n8,0.25,1,kelp\n",
    "PUVSPRNAME": "featureid,puid,amount\n7,1,6\n7,2,4\n8,2,4\n8,5,4\n",
    "BOUNDNAME": "id1,id2,boundary\n1,2,1\n2,5,3\n5,5,100\n",
    "ZONESNAME": "zoneid,zonename\n1,open\n4,light\n3,strict\n",
    "COSTSNAME": "costid,costname\n2,land\n1,fish\n",
    "ZONECOSTNAME": "zoneid,costid,multiplier\n4,1,1\n3,1,1\n3,2,0.5\n",
    "ZONEBOUNDCOSTNAME": "zoneid1,zoneid2,cost\n1,3,9\n3,1,2\n4,3,0.5\n",
    "ZONECONTRIBNAME": "zoneid,featureid,fraction\n3,7,1\n3,8,1\n4,7,0.5\n4,8,0.25\n",
}
PLAN = {1: "light", 2: "strict", 5: "open"}
CLEAN = (1 + 12, 2 * (1 * 0.5 + 3 * 2), [3 + 4, 4])  # its cost, its weighted boundary, and what it holds


@pytest.fixture
def read(tmp_path):
    def read_with(settings="BLM 2\n", **changes):
        for key, text in {**FILES, **changes}.items():
            if text is not None:
                (tmp_path / f"{key.lower()}.dat").write_text(text)
                settings += f"{key} {key.lower()}.dat\n"
        (tmp_path / "input.dat").write_text(settings)
        return read_project(tmp_path / "input.dat")

    return read_with


def problem_of(project):
    return Problem(**project.problem_keywords())


def counted(project):
    problem = problem_of(project)
    plan = evaluate(problem, PLAN)
    return plan.cost, plan.value - plan.cost, problem.held(problem.choices.mask(PLAN)).tolist()


def test_a_plan_is_scored_as_that_program_scores_it(read):
    project = read()
    assert counted(project) == CLEAN
    assert project.fixed_score == 200
    assert len(project.warnings) == 1
    assert "constant 200" in project.warnings[0]


@pytest.mark.parametrize(
    "save",
    [
        lambda text: text.replace(",", " "),
        lambda text: text.replace(",", "\t").replace("\n", "\r\n") + "\r\n",
        lambda text: text if text.startswith("id,") else text.partition("\n")[2],
        lambda text: text.replace("zoneid", "zone").replace("featureid", "feat"),
    ],
)
def test_other_separators_and_headers_change_nothing(read, save):
    assert counted(read(**{key: save(text) for key, text in FILES.items()})) == CLEAN


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"settings": ""}, (13, 6.5, [7, 4])),
        ({"ZONEBOUNDCOSTNAME": None, "ZONECONNECTIONCOSTNAME": "a,b,c\n1,3,1\n1,1,0\n"}, (13, 6, [7, 4])),
        ({"ZONECONTRIBNAME": None, "ZONECONTRIB2NAME": "zoneid,fraction\n1,0.25\n3,0.5\n"}, (13, 13, [2, 3])),
        (
            {"ZONECONTRIBNAME": None, "ZONECONTRIB3NAME": "z,p,s,f\n4,1,7,1\n3,2,8,0.5\n3,5,8,1\n"},
            (13, 13, [6, 2]),
        ),
        ({"FEATNAME": "id,targetocc,name\n7,2,reef\n8,1,kelp\n"}, (13, 13, [2, 1])),
    ],
)
def test_the_other_forms_of_the_files(read, changes, expected):
    assert counted(read(**changes)) == expected


def test_a_later_zone_target_replaces_one_of_its_kind(read):
    rows = "zoneid,speciesid,target,targettype\n3,-1,0.5,1\n3,8,1,0\n3,7,0.1,3\n4,8,3,0\n"
    problem = problem_of(read(ZONETARGETNAME=rows, ZONETARGET2NAME="zoneid,target,targettype\n4,0.25,1\n"))
    _, light, strict = zone_accounts(problem, PLAN)

    assert list(problem.species) == ["reef", "kelp", "reef (targetocc)"]
    assert light.target.tolist() == [2.5, 2, 0]
    assert strict.target.tolist() == [5, 1, 1]


@pytest.mark.parametrize(
    "files",
    [
        {"ZONETARGETNAME": "zoneid,featureid,target\n3,7,2\n3,8,2\n"},
        {"ZONETARGETNAME": "3,7,2\n3,8,2,0\n"},
        {"ZONETARGET2NAME": "zoneid,target\n3,2\n"},
    ],
)
def test_a_zone_target_with_no_type_is_an_amount(read, files):
    assert zone_accounts(problem_of(read(**files)), PLAN)[2].target.tolist() == [2, 2]


def test_the_zone_that_protects_least_is_the_unprotected_one_wherever_it_is_listed(read):
    project = read(ZONESNAME="zoneid,zonename\n3,strict\n1,open\n4,light\n")

    assert counted(project) == CLEAN
    assert evaluate(problem_of(project), PLAN).parcels == (1, 2)


def test_a_lock_overrides_the_allowed_zones(read):
    problem = problem_of(
        read(PULOCKNAME="puid,zoneid\n5,4\n5,3\n", PUZONENAME="puid,zoneid\n5,1\n1,1\n1,3\n")
    )
    assert problem.zoning.allowed.T.tolist() == [[True, False, True], [True] * 3, [False, False, True]]


def test_results_are_written_as_that_program_writes_them(read):
    project = read(settings="BLM 0\n")
    best = solve(problem_of(project), alternatives=0).best  # 5 of reef and 2 of kelp, all in light
    files = zoning_files(project.units, "sea", project.zones.names, [best.zones, PLAN])

    assert best.cost == 7
    assert "".join(files["sea_best.csv"]) == "planning_unit,zone\n1,4\n2,4\n5,4\n"
    assert "".join(files["sea_ssoln.txt"]) == (
        '"planning unit","number","open","light","strict"\n5,2,1,1,0\n2,2,0,1,1\n1,2,0,2,0\n'
    )


@pytest.mark.parametrize(
    ("changes", "words", "expected"),
    [
        ({"PUNAME": "id,land,fish\n1,0,0\n2,20,2\n5,40,4\n"}, "no penalty .*: reef", (12, 13, [7, 4])),
        ({"ZONEBOUNDCOSTNAME": None}, "BLM compacts nothing", (13, 0, [7, 4])),
        ({"ZONECONTRIBNAME": None}, "every zone counts in full", (13, 13, [10, 8])),
        ({"ZONECOSTNAME": None}, "costs the same in any zone", (77, 13, [7, 4])),
        ({"PUNAME": FILES["PUNAME"].replace("land", "LAND")}, "letter case: land", CLEAN),
        (
            {"PUNAME": "id,land,status\n1,10,2\n2,20,0\n5,40,0\n"},
            "named fish.*\n.*locks nothing",
            (12, 13, [7, 4]),
        ),
        ({"ZONECOSTNAME": FILES["ZONECOSTNAME"] + "9,1,5\n"}, 'id "9" in row 5 .* first zone', CLEAN),
        ({"PULOCKNAME": "puid,zoneid\n3,1\n"}, 'id "3" in row 2 .* skipped', CLEAN),
        ({"FEATNAME": "id,prop,target,name\n7,0.5,0,reef\n8,0,2,kelp\n"}, "drops the target .*: kelp", CLEAN),
        ({"FEATNAME": "id,name,prop\n7,Reef 7,0.5\n8,sea kelp,0.2\n"}, r"names short.*: Reef 7\.", CLEAN),
        ({"FEATNAME": "id,prop,name\n7,0.5,reef\n8,0,kelp\n"}, "no target.*: kelp", CLEAN),
        ({"ZONETARGET2NAME": "zoneid,target,targettype\n3,1,2\n"}, "partly met", CLEAN),
        ({"PUZONENAME": "puid,zoneid\n2,3\n"}, "just one zone.*: 2", CLEAN),
        ({"ZONESNAME": FILES["ZONESNAME"] + "9,no take\n"}, "first space.*: no take", CLEAN),
    ],
)
def test_each_trap_has_its_warning(read, changes, words, expected):
    project = read(**changes)
    assert re.search(words, "\n".join(project.warnings))
    assert counted(project) == expected


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"ZONECONTRIB2NAME": "zoneid,fraction\n3,1\n"}, "ZONECONTRIBNAME, ZONECONTRIB2NAME"),
        ({"ZONECONTRIBNAME": "zoneid,featureid,fraction\n3,7,50\n"}, '"50" in row 2 .* from 0 to 1'),
        ({"ZONECOSTNAME": "zoneid,costid,multiplier\n3,1,-1\n"}, "zero or more"),
        ({"ZONETARGETNAME": "zoneid,speciesid,target,targettype\n3,7,0.3,4\n"}, "Use 0 for an amount"),
        ({"ZONESNAME": "zoneid,zonename\n1,open\n1,shut\n"}, "An earlier row has that too"),
        ({"ZONESNAME": "zoneid,zonename\n"}, "no rows"),
        ({"ZONEBOUNDCOSTNAME": "zoneid1,zoneid2,cost\n1,1,1\n"}, "open is dearer beside itself"),
    ],
)
def test_a_fault_is_named(read, changes, words):
    with pytest.raises(InputError, match=words):
        problem_of(read(**changes))
