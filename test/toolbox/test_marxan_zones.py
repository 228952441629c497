"""Projects of Marxan with Zones, solved in one step and through the import's tables."""

import pytest
from qgis.core import QgsVectorLayer

# Unit 9 is locked to light. The reef's 4 in strict can come only from unit 2, since 1 may not be strict.
# The reef then needs 2 more, which unit 1 gives if it is light.
FILES = {
    "PUNAME": "id,land,fish\n1,10,1\n2,20,2\n5,40,4\n9,0,8\n",
    "SPECNAME": "id,prop,name\n7,0.6,reef\n8,0,catch\n",
    "PUVSPRNAME": "featureid,puid,amount\n7,1,6\n7,2,4\n8,2,4\n8,5,4\n",
    "BOUNDNAME": "id1,id2,boundary\n1,2,1\n2,5,3\n5,5,100\n",
    "ZONESNAME": "zoneid,zonename\n1,open\n4,light\n3,strict\n",
    "COSTSNAME": "costid,costname\n2,land\n1,fish\n",
    "ZONECOSTNAME": "zoneid,costid,multiplier\n4,1,1\n3,1,1\n3,2,0.5\n",
    "ZONEBOUNDCOSTNAME": "zoneid1,zoneid2,cost\n3,1,2\n4,3,0.5\n",
    "ZONECONTRIB3NAME": "zoneid,puid,featureid,fraction\n3,1,7,1\n3,2,7,1\n4,1,7,0.5\n",
    "ZONETARGETNAME": "zoneid,featureid,target,targettype\n3,7,4,0\n1,8,0.5,1\n",
    "PULOCKNAME": "puid,zoneid\n9,4\n",
    "PUZONENAME": "puid,zoneid\n1,1\n1,4\n",
}
BEST = {1: "light", 2: "strict", 5: "open", 9: "light"}
COST, BOUNDARY = 1 + 12 + 8, 2 * (0.5 + 3 * 2)


@pytest.fixture
def project(tmp_path):
    for key, text in FILES.items():
        (tmp_path / f"{key}.dat").write_text(text)
    (tmp_path / "input.dat").write_text("BLM 2\n" + "".join(f"{key} {key}.dat\n" for key in FILES))
    return tmp_path / "input.dat"


def zones_of(layer):
    return {feature["parcel"]: feature["hs_zone"] for feature in layer.getFeatures()}


def imported(run, project, folder, kind="gpkg"):
    """The parameters of a planning tool."""
    keys = ("OCCURRENCES", "SPECIES_SETTINGS", "BOUNDARIES", "ZONES", "ZONE_SETTINGS", "ZONE_BOUNDARIES")
    tables = {f"OUTPUT_{key}": folder / f"{key}.{kind}" for key in keys}
    found = run("hsreserve:importmarxan", INPUT=project, OUTPUT=folder / "parcels.gpkg", **tables)
    return {"INPUT": found["OUTPUT"], **{key: found[f"OUTPUT_{key}"] for key in keys}}, found[
        "BOUNDARY_WEIGHT"
    ]


def test_a_project_solves_in_one_step(run, project, feedback, tmp_path):
    outputs = {
        "OUTPUT": "memory:",
        "OUTPUT_RESULTS": tmp_path / "out",
        "OUTPUT_REPORT": tmp_path / "plan.html",
    }
    found = run("hsreserve:solvemarxan", INPUT=project, **outputs)

    assert zones_of(found["OUTPUT"]) == BEST
    assert (found["TOTAL_COST"], found["VALUE"]) == (COST, COST + BOUNDARY)
    assert "Score 234 = Cost 21 + Connection Strength 213" in feedback.log
    assert (tmp_path / "out/output_best.csv").read_text() == "planning_unit,zone\n1,4\n2,3\n5,1\n9,4\n"
    assert "at least 50% in open" in (tmp_path / "plan.html").read_text(encoding="utf-8")


@pytest.mark.parametrize("kind", ["gpkg", "csv"])
def test_the_imported_tables_ask_the_same(run, project, tmp_path, kind):
    tables, weight = imported(run, project, tmp_path, kind)
    found = run("hsreserve:zoning", **tables, BOUNDARY_WEIGHT=weight, OUTPUT="memory:")

    assert zones_of(found["OUTPUT"]) == BEST
    assert found["VALUE"] == COST + BOUNDARY


def test_an_import_that_leaves_the_zones_out_says_so(run, project, feedback):
    run("hsreserve:importmarxan", INPUT=project, OUTPUT="memory:")
    assert "The project has zones" in feedback.warnings


def test_a_project_without_zones_gets_no_tables_of_zones(run, project, tmp_path):
    project.write_text("".join(f"{key} {key}.dat\n" for key in list(FILES)[:3]))
    (tmp_path / "PUNAME.dat").write_text("id,cost\n1,1\n2,1\n5,1\n")
    found = run(
        "hsreserve:importmarxan", INPUT=project, OUTPUT="memory:", OUTPUT_ZONES=tmp_path / "zones.gpkg"
    )

    assert not found.get("OUTPUT_ZONES")
    assert not (tmp_path / "zones.gpkg").exists()


def test_tasmania_is_zoned_close_to_the_best_known(run, real_data, tmp_path):
    folder = real_data / "zones-tasmania"
    files = {"INPUT": folder / "input.dat", "PARCELS": folder / "pulayer/pulayer.shp"}
    found = run(
        "hsreserve:solvemarxan", **files, ALTERNATIVES=0, MAX_ITERATIONS=0, OUTPUT=tmp_path / "zones.gpkg"
    )

    assert found["BOUND"] <= 108_340_000
    assert 108_237_200 <= found["VALUE"] <= 1.01 * 108_340_000
    assert len(zones_of(QgsVectorLayer(found["OUTPUT"]))) == 1751


def test_a_solution_of_that_program_is_evaluated_by_its_zone_ids(run, project, tmp_path):
    (tmp_path / "output_best.csv").write_text("planning_unit,zone\n1,4\n2,3\n5,1\n9,4\n")
    tables, _ = imported(run, project, tmp_path)
    found = run("hsreserve:evaluate", **tables, RESERVES=tmp_path / "output_best.csv", OUTPUT="memory:")

    assert zones_of(found["OUTPUT"]) == BEST
    assert found["TOTAL_COST"] == COST
