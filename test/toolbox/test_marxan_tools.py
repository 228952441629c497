import csv
from collections import Counter

import pytest
from qgis.core import (
    NULL,
    QgsFeature,
    QgsGeometry,
    QgsProcessingException,
    QgsRectangle,
    QgsVectorLayer,
)

from hs_reserve_selection.hs_algorithm import Problem, evaluate
from hs_reserve_selection.hs_algorithm.formats.boundaries import boundary_rows, read_boundaries
from hs_reserve_selection.hs_algorithm.formats.marxan.importing import read_project
from hs_reserve_selection.hs_algorithm.layers.read.source import Source
from hs_reserve_selection.hs_algorithm.toolbox.tables import LayerTable

FILES = {
    "input.dat": "INPUTDIR input\nPUNAME pu.dat\nSPECNAME spec.dat\nPUVSPRNAME puvspr.dat\n"
    "BLM 2\nBOUNDNAME bound.dat\n",
    "input/pu.dat": "id,cost,status,xloc,yloc\n1,5,0,10,0\n2,1,0,20,0\n3,2,0,30,0\n4,0,3,40,0\n5,7,2,50,0\n",
    # Unit 1 alone meets the emu's amount, and units 2 and 3 its targetocc more cheaply. Both need 1 and 2.
    "input/spec.dat": "id,target,targetocc,name\n1,10,2,=emu\n2,1,0,thylacine\n",
    "input/puvspr.dat": "species,pu,amount\n1,1,10\n1,2,1\n1,3,1\n1,4,50\n",
    "input/bound.dat": "id1,id2,boundary\n2,1,3\n1,2,0.5\n",
}
TABLES = ("OUTPUT", "OUTPUT_OCCURRENCES", "OUTPUT_SPECIES_SETTINGS")


@pytest.fixture
def project(tmp_path):
    (tmp_path / "input").mkdir()
    for name, text in FILES.items():
        (tmp_path / name).write_text(text)
    return tmp_path / "input.dat"


def squares(field, ids):
    """A square at x = id for each id."""
    layer = QgsVectorLayer(f"Polygon?crs=EPSG:3577&field={field}", "units", "memory")
    for value in ids:
        feature, x = QgsFeature(layer.fields()), float(value)
        feature.setAttributes([value])
        feature.setGeometry(QgsGeometry.fromWkt(f"Polygon(({x} 0, {x + 1} 0, {x + 1} 1, {x} 1, {x} 0))"))
        layer.dataProvider().addFeatures([feature])
    return layer


def rows(layer):
    return [feature.attributes() for feature in layer.getFeatures()]


def as_inputs(imported):
    """The outputs of an import, as the inputs of a planning tool."""
    tables = dict(zip(("INPUT", "OCCURRENCES", "SPECIES_SETTINGS"), map(imported.get, TABLES)))
    return {**tables, "COST_FIELD": "cost", "LOCKED_IN": "locked_in", "LOCKED_OUT": "locked_out"}


def in_memory():
    return dict.fromkeys(TABLES, "memory:")


def in_files(folder, suffix):
    return {key: folder / f"{key.lower()}{suffix}" for key in TABLES}


def test_import_writes_three_tables_and_names_the_boundary_term(run, feedback, project):
    imported = run("hsreserve:importmarxan", INPUT=project, **in_memory())

    assert [imported[key].fields().names() for key in TABLES] == [
        ["parcel", "cost", "locked_in", "locked_out"],
        ["parcel", "species", "amount", "marxan_id"],
        ["species", "target", "unit", "weight"],
    ]
    assert rows(imported["OUTPUT"]) == [
        [1, 5, 0, 0],
        [2, 1, 0, 0],
        [3, 2, 0, 0],
        [4, 0, 0, 1],
        [5, 7, 1, 0],
    ]
    assert [unit.geometry().asPoint().x() for unit in imported["OUTPUT"].getFeatures()] == [
        10,
        20,
        30,
        40,
        50,
    ]
    assert "boundary term, with the weight 2" in feedback.warnings


@pytest.mark.parametrize("suffix", [".gpkg", ".csv", ".shp", ".xlsx"])
@pytest.mark.parametrize(
    ("setting", "expected"),
    [("", [(1, 2, 3, 0)]), ("ASYMMETRICCONNECTIVITY 1", [(1, 2, 0.5, 1), (2, 1, 3, 1)])],
)
def test_imported_boundaries_keep_their_direction(run, feedback, project, suffix, setting, expected):
    project.write_text(FILES["input.dat"] + setting)
    imported = run(
        "hsreserve:importmarxan",
        INPUT=project,
        OUTPUT="memory:",
        OUTPUT_BOUNDARIES=project.with_suffix(suffix),
    )
    layer = QgsVectorLayer(imported["OUTPUT_BOUNDARIES"])
    table = LayerTable(Source(layer))
    assert list(boundary_rows(read_boundaries(table, [1, 2], ["1", "2"]))) == expected
    assert imported["BOUNDARY_WEIGHT"] == 2
    assert "boundary term" not in feedback.warnings


def test_import_keeps_the_layer_s_own_fields_after_its_own(run, project):
    layer = squares("puid:integer&field=COST:double&field=owner:string", [])
    for feature in squares("puid:integer", [2, 1]).getFeatures():
        feature.setAttributes([feature["puid"], 99.0, f"farm {feature['puid']}"])
        layer.dataProvider().addFeatures([feature])
    units = run("hsreserve:importmarxan", INPUT=project, PARCELS=layer, OUTPUT="memory:")["OUTPUT"]

    assert units.fields().names() == ["parcel", "cost", "locked_in", "locked_out", "puid", "owner"]
    assert rows(units)[:3] == [[1, 5, 0, 0, 1, "farm 1"], [2, 1, 0, 0, 2, "farm 2"], [3, 2, 0, 0, NULL, NULL]]


@pytest.mark.parametrize("suffix", [".gpkg", ".csv", ".shp", ".xlsx"])
def test_imported_project_is_solved_with_both_targets_of_a_species(run, project, tmp_path, suffix):
    imported = run("hsreserve:importmarxan", INPUT=project, **in_files(tmp_path, suffix))
    solved = run("hsreserve:minimumset", **as_inputs(imported), OUTPUT="memory:")
    assert sorted(int(unit["parcel"]) for unit in solved["OUTPUT"].getFeatures()) == [1, 2, 5]


@pytest.mark.parametrize(
    ("field", "kind", "chosen"),
    [("PU_ID:integer", int, None), ("FID:double", float, None), ("hex:string", str, "hex")],
)
def test_shapes_are_joined_by_id_not_by_order(run, feedback, project, field, kind, chosen):
    layer = squares(field, map(kind, [3, 9, 1, 5, 2]))
    units = run("hsreserve:importmarxan", INPUT=project, PARCELS=layer, ID_FIELD=chosen, OUTPUT="memory:")[
        "OUTPUT"
    ]

    lefts = {
        f["parcel"]: f.geometry().boundingBox().xMinimum() for f in units.getFeatures() if f.hasGeometry()
    }
    assert lefts == {1: 1, 2: 2, 3: 3, 5: 5}
    assert (units.featureCount(), units.crs().authid()) == (5, "EPSG:3577")
    assert "were left out: 9." in feedback.warnings
    assert "kept without a shape: 4." in feedback.warnings


@pytest.mark.parametrize(
    ("field", "ids", "chosen", "words"),
    [
        ("hex:integer", [1], None, "Choose the field of units"),
        ("puid:integer", [1], "absent", 'no field "absent"'),
        ("puid:integer", [1, 1], None, "duplicate ids: 1"),
        ("puid:integer", [8, 9], None, "No value in field puid"),
    ],
)
def test_layer_that_can_not_be_joined_is_refused(run, project, field, ids, chosen, words):
    with pytest.raises(QgsProcessingException, match=words):
        run(
            "hsreserve:importmarxan",
            INPUT=project,
            PARCELS=squares(field, ids),
            ID_FIELD=chosen,
            **in_memory(),
        )


def test_import_never_writes_over_a_table_of_the_project(run, project, tmp_path):
    table = (tmp_path / "input/pu.dat").rename(tmp_path / "input/pu.csv")
    project.write_text(FILES["input.dat"].replace("pu.dat", "pu.csv"))
    with pytest.raises(QgsProcessingException, match="overwrite an input"):
        run("hsreserve:importmarxan", INPUT=project, OUTPUT=table)
    assert table.read_text() == FILES["input/pu.dat"]


@pytest.mark.parametrize("called", ["input.dat", "scenario 2.txt"])
def test_export_never_writes_over_a_project_of_another_origin(run, project, called):
    imported = run("hsreserve:importmarxan", INPUT=project, **in_memory())
    project.rename(project.with_name(called))
    with pytest.raises(QgsProcessingException, match="did not write"):
        run("hsreserve:exportmarxan", **as_inputs(imported), OUTPUT=project.parent)
    project.with_name(called).rename(project)
    assert {name: (project.parent / name).read_text() for name in FILES} == FILES


def test_export_replaces_the_whole_of_an_earlier_one(run, tmp_path):
    parcels, folder = tmp_path / "parcels.csv", tmp_path / "export"
    parcels.write_text("parcel,emu\n0,1\n5,0\n")
    run("hsreserve:exportmarxan", INPUT=parcels, DIALECT=1, OUTPUT=folder)
    assert (folder / "input/spec.dat").read_text() == 'id,amount,name\n1,1,"emu"\n'
    assert (folder / "input/labels.dat").exists()

    run("hsreserve:exportmarxan", INPUT=parcels, OUTPUT=folder)
    assert (folder / "input/spec.dat").read_text() == "id,target,spf,name\n1,1,1000,emu\n"
    assert not (folder / "input/labels.dat").exists()

    (folder / "input/spec.dat").write_text("id,target,spf,name\n1,1,5,emu\n")
    with pytest.raises(QgsProcessingException, match=r"changed since: input/spec\.dat"):
        run("hsreserve:exportmarxan", INPUT=parcels, OUTPUT=folder)


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        ("input.dat", FILES["input.dat"] + "COSTTHRESH 9", "COSTTHRESH 9"),
        ("input.dat", FILES["input.dat"] + "CONNECTIVITYIN 1", "CONNECTIVITYIN"),
        ("input/spec.dat", "id,target,target2\n1,10,5\n", "target2"),
    ],
)
def test_a_rule_that_is_not_modelled_stops_a_solve_unless_waived(run, project, name, text, words):
    (project.parent / name).write_text(text)
    given = {"INPUT": project, "OUTPUT": "memory:"}
    with pytest.raises(QgsProcessingException, match=f"(?s){words}.*SKIP_UNMODELLED"):
        run("hsreserve:solvemarxan", **given)
    assert 1 in [
        row[0] for row in rows(run("hsreserve:solvemarxan", **given, SKIP_UNMODELLED=True)["OUTPUT"])
    ]


def test_cancelled_export_leaves_no_project(run, feedback, project, tmp_path):
    imported = run("hsreserve:importmarxan", INPUT=project, **in_memory())
    feedback.setProgress(0)
    feedback.progressChanged.connect(lambda percent: percent == 100 and feedback.cancel())
    run("hsreserve:exportmarxan", **as_inputs(imported), OUTPUT=tmp_path / "export")
    assert list(tmp_path.glob("export/**/*.dat")) == []


def test_round_trip_keeps_text_ids_and_shapes(run, tmp_path):
    layer = squares("parcel:string&field=emu:integer", [])
    for feature in squares("parcel:string", ["007", "1.5", "3"]).getFeatures():
        feature.setAttributes([feature["parcel"], 1])
        layer.dataProvider().addFeatures([feature])
    exported = run("hsreserve:exportmarxan", INPUT=layer, OUTPUT=tmp_path / "new", OUTPUT_PARCELS="memory:")
    assert rows(exported["OUTPUT_PARCELS"]) == [[1, "007"], [2, "1.5"], [3, "3"]]

    for field in ("parcel", "puid"):
        joined = {"PARCELS": exported["OUTPUT_PARCELS"], "ID_FIELD": field}
        imported = run("hsreserve:importmarxan", INPUT=exported["PARAMETER_FILE"], **joined, **in_memory())
        lefts = {f["parcel"]: f.geometry().boundingBox().xMinimum() for f in imported["OUTPUT"].getFeatures()}
        assert lefts == {"007": 7, "1.5": 1.5, "3": 3}
        assert rows(imported["OUTPUT_SPECIES_SETTINGS"]) == [["emu", 1, "parcels", 1]]


def test_own_richness_field_does_not_hide_an_import(run, feedback, project):
    layer = squares("puid:integer", [1, 2, 3, 4, 5])
    layer.dataProvider().addAttributes(squares("richness:integer", []).fields().toList())
    layer.updateFields()
    given = as_inputs(run("hsreserve:importmarxan", INPUT=project, PARCELS=layer, **in_memory()))
    run("hsreserve:minimumset", **{**given, "SPECIES_SETTINGS": None}, OUTPUT="memory:")
    assert "its targets were not given" in feedback.warnings


# Units 1, 2 and 5 cost 13, and have no boundary. With a link from 2 to 3, unit 3 is worth its cost of 2.
@pytest.mark.parametrize(
    ("setting", "given", "units", "value"),
    [
        ("", {}, [1, 2, 3, 5], 15),
        ("", {"BOUNDARY_WEIGHT": 0.25}, [1, 2, 5], 14),
        ("", {"BOUNDARY_WEIGHT": 0, "PREFER": 1, "ALLOWANCE": 0.5}, [1, 2, 3, 5], 15),
        ("ASYMMETRICCONNECTIVITY 1", {}, [1, 2, 5], 13),
    ],
)
def test_project_is_solved_in_one_step(run, project, setting, given, units, value):
    project.write_text(FILES["input.dat"] + setting)
    (project.parent / "input/bound.dat").write_text("id1,id2,boundary\n3,2,4\n")
    solved = run("hsreserve:solvemarxan", INPUT=project, **given, OUTPUT="memory:")
    assert sorted(unit["parcel"] for unit in solved["OUTPUT"].getFeatures()) == units
    assert solved["VALUE"] == pytest.approx(value)


def test_the_log_gives_marxan_s_score_and_spf_plays_no_part(run, feedback, project):
    (project.parent / "input/spec.dat").write_text("id,target,spf\n1,10,50\n")
    solved = run("hsreserve:solvemarxan", INPUT=project, BOUNDARY_WEIGHT=0.25, OUTPUT="memory:")
    assert "Score 12.75 = Cost 12 + BLM 0.25 x Connectivity 3." in feedback.log  # units 1 and 5
    assert solved["SCORE"] == 1
    assert "spf" not in feedback.warnings


def test_targets_out_of_reach_are_lowered_only_if_asked(run, project, tmp_path):
    (project.parent / "input/spec.dat").write_text("id,target\n1,20\n")  # 12 lie outside the locked-out unit
    given = {"INPUT": project, "BOUNDARY_WEIGHT": 0, "OUTPUT": "memory:"}
    with pytest.raises(QgsProcessingException, match="needs 20, has 12"):
        run("hsreserve:solvemarxan", **given)
    assert run("hsreserve:solvemarxan", **given, LOWER_TARGETS=True)["TOTAL_COST"] == 15


def test_ssoln_counts_the_alternatives(run, project, tmp_path):
    """With units 1 and 5, unit 2 makes 13 and unit 3 makes 14."""
    given = {"BOUNDARY_WEIGHT": 0, "TOLERANCE": 0.1, "OUTPUT_RESULTS": tmp_path / "output"}
    run("hsreserve:solvemarxan", INPUT=project, **given, OUTPUT="memory:")
    counts = (tmp_path / "output/output_ssoln.csv").read_text().split()[1:]
    assert counts == ["1,2", "2,1", "3,1", "4,0", "5,2"]


def row_of_units():
    """Squares of 1 km² in the order 1, 3, 2, 5, 4."""
    layer = squares("puid:integer", [])
    for km, unit in enumerate([1, 3, 2, 5, 4]):
        feature = QgsFeature(layer.fields())
        feature.setAttributes([unit])
        feature.setGeometry(QgsGeometry.fromRect(QgsRectangle(1000 * km, -2e6, 1000 * km + 1000, 1000 - 2e6)))
        layer.dataProvider().addFeatures([feature])
    return layer


# With no rule the plan is 1, 2 and 5, and unit 3 lies between the first two.
@pytest.mark.parametrize(
    ("given", "units", "patches"),
    [
        ({"OUTPUT_PATCHES": "memory:"}, [1, 2, 5], 2),
        ({"BOUNDARY_WEIGHT": 0.1}, [1, 2, 5], 2),
        ({"MAX_PATCHES": 1}, [1, 2, 3, 5], 1),
        ({"MAX_NEW_PATCHES": 0}, [1, 2, 3, 5], 1),
        ({"MIN_PATCH_KM2": 2}, [1, 3, 5], 2),
    ],
)
def test_a_project_with_no_boundaries_has_them_measured(run, feedback, project, given, units, patches):
    (project.parent / "input/bound.dat").unlink()
    solved = run("hsreserve:solvemarxan", INPUT=project, PARCELS=row_of_units(), **given, OUTPUT="memory:")
    assert sorted(unit["parcel"] for unit in solved["OUTPUT"].getFeatures()) == units
    assert (solved["PATCHES"], solved["BOUNDARY"]) == (patches, pytest.approx(10, 0.01))
    assert "measured from the shapes, in km" in feedback.log

    with pytest.raises(QgsProcessingException, match=rf"\({next(iter(given))}\) .*PARCELS"):
        run("hsreserve:solvemarxan", INPUT=project, **given, OUTPUT="memory:")


@pytest.mark.parametrize(
    ("limit", "units"),
    [("parcel = 2,,0", [1, 3, 5]), ("area_km2,80%,", [1, 2, 3, 5]), ("cost,14,14", [1, 3, 5])],
)
def test_a_project_takes_limits(run, project, tmp_path, limit, units):
    (tmp_path / "limits.csv").write_text(f"field,min,max\n{limit}\n")
    given = {"PARCELS": row_of_units(), "LIMITS": tmp_path / "limits.csv", "BOUNDARY_WEIGHT": 0}
    solved = run("hsreserve:solvemarxan", INPUT=project, **given, OUTPUT="memory:")
    assert sorted(unit["parcel"] for unit in solved["OUTPUT"].getFeatures()) == units


def test_patch_rules_follow_the_project_s_own_boundaries_and_are_priced(run, feedback, project):
    (project.parent / "input/bound.dat").write_text("id1,id2,boundary\n1,3,1\n3,5,1\n2,4,1\n")
    given = {"INPUT": project, "BOUNDARY_WEIGHT": 0, "OUTPUT": "memory:"}
    solved = run("hsreserve:solvemarxan", **given, PARCELS=row_of_units(), MAX_PATCHES=1)
    assert sorted(unit["parcel"] for unit in solved["OUTPUT"].getFeatures()) == [1, 3, 5]
    assert "The price of the patch rules is 1 (" in feedback.log

    with pytest.raises(QgsProcessingException, match="has no polygons"):
        run("hsreserve:solvemarxan", **given, MIN_PATCH_KM2=2)


def test_export_measures_boundaries_only_with_a_weight(run, feedback, project, tmp_path):
    given = as_inputs(run("hsreserve:importmarxan", INPUT=project, PARCELS=row_of_units(), **in_memory()))
    bound = tmp_path / "new/input/bound.dat"
    run("hsreserve:exportmarxan", **given, OUTPUT=tmp_path / "new")
    assert not bound.exists()
    assert "No boundary file was written" in feedback.log

    run("hsreserve:exportmarxan", **given, BOUNDARY_WEIGHT=0, OUTPUT=tmp_path / "new")
    lengths = {a + b: float(km) for a, b, km in csv.reader(bound.read_text().splitlines()[1:])}
    sides = {"13": 1, "23": 1, "25": 1, "45": 1, "11": 3, "22": 2, "33": 2, "44": 3, "55": 2}
    assert lengths == pytest.approx(sides, 0.02)  # Albers keeps areas, and not quite lengths
    assert "BLM is per km" in feedback.log


def test_results_replace_our_own_but_never_marxan_s(run, feedback, project, tmp_path):
    given = {"INPUT": project, "OUTPUT": "memory:", "OUTPUT_RESULTS": tmp_path / "output"}
    best = tmp_path / "output/output_best.csv"
    run("hsreserve:solvemarxan", **given)
    best.with_name("output_sum.csv").write_text("Run_Number\n")
    run("hsreserve:solvemarxan", **given)
    assert best.read_text() == "PUID,SOLUTION\n1,1\n2,1\n3,0\n4,0\n5,1\n"
    assert "do not describe this plan: output_sum.csv." in feedback.warnings

    best.write_text("PUID,SOLUTION\n1,0\n")
    with pytest.raises(QgsProcessingException, match=r"did not write.*output_best\.csv"):
        run("hsreserve:solvemarxan", **given)
    assert best.read_text() == "PUID,SOLUTION\n1,0\n"


def test_export_carries_boundaries_times_the_edge_factor(run, tmp_path):
    parcels, table = tmp_path / "parcels.csv", tmp_path / "boundaries.csv"
    parcels.write_text("parcel,emu\n1,1\n2,0\n")
    table.write_text("id1,id2,boundary\n1,1,6\n1,2,4\n")
    given = {"BOUNDARIES": table, "BOUNDARY_WEIGHT": 2, "EDGE_FACTOR": 0.5}
    run("hsreserve:exportmarxan", INPUT=parcels, **given, OUTPUT=tmp_path / "new")
    assert (tmp_path / "new/input/bound.dat").read_text() == "id1,id2,boundary\n1,1,3\n1,2,4\n"
    assert "BLM 2\n" in (tmp_path / "new/input.dat").read_text()


# The parameter file, the layer of units, and the least cost that HiGHS found without the boundary term.
PROJECTS = {
    "marxan-tasmania": ("input.dat", "pulayer/pulayer.shp", 95_722_060),
    "marxan-tasmania-irregular": ("input.dat", "pulayer/pulayer.shp", 13_811_807_704),
    "marxan-great-barrier-reef": ("input_no_connect.dat", "hex_planning_units.shp", 61),
    "marxan-british-columbia": ("input.dat", None, 9_689_728_830),
}

# It ends by itself, so the plan does not depend on the machine. The benchmark judges how good plans are.
GREEDY = {"METHOD": 4, "ALTERNATIVES": 0, "TIME_LIMIT": 600}


def raw_tables(folder):
    """The three tables, read with nothing of ours."""
    return [
        list(csv.DictReader((folder / "input" / f"{name}.dat").read_text("utf-8").splitlines()))
        for name in ("pu", "spec", "puvspr")
    ]


@pytest.mark.parametrize("name", PROJECTS)
def test_real_project_goes_from_its_files_to_a_minimum_set(run, real_data, tmp_path, name):
    folder, (parameter_file, layer, least_cost) = real_data / name, PROJECTS[name]
    files = {"INPUT": folder / parameter_file, "PARCELS": folder / layer if layer else None}
    imported = run("hsreserve:importmarxan", **files, **in_files(tmp_path, ".gpkg"))
    solved = run("hsreserve:minimumset", **as_inputs(imported), **GREEDY, OUTPUT=tmp_path / "reserve.gpkg")
    reserve = list(QgsVectorLayer(solved["OUTPUT"]).getFeatures())
    chosen = {str(feature["parcel"]) for feature in reserve}

    units, species, amounts = raw_tables(folder)
    total, held = Counter(), Counter()
    for row in amounts:
        total[row["species"]] += float(row["amount"])
        held[row["species"]] += float(row["amount"]) * (row["pu"] in chosen)
    assert [s for s in species if held[s["id"]] < float(s["prop"]) * total[s["id"]] * (1 - 1e-9)] == []
    assert [unit for unit in units if unit["status"] == ("3" if unit["id"] in chosen else "2")] == []
    cost = sum(float(unit["cost"]) for unit in units if unit["id"] in chosen)
    assert solved["TOTAL_COST"] == pytest.approx(cost)
    assert solved["BOUND"] <= least_cost + 1
    assert cost == pytest.approx(least_cost, 0.1)
    assert {feature.hasGeometry() for feature in reserve} == {layer is not None}


@pytest.mark.parametrize("name", PROJECTS)
def test_real_project_survives_a_round_trip(run, real_data, tmp_path, name):
    imported = run("hsreserve:importmarxan", INPUT=real_data / name / PROJECTS[name][0], **in_memory())
    run("hsreserve:exportmarxan", **as_inputs(imported), OUTPUT=tmp_path)

    def problem(folder):
        units, species, amounts = raw_tables(folder)
        names = {row["id"]: row.get("name", row["id"]) for row in species}
        return (
            {row["id"]: (float(row["cost"]), row["status"]) for row in units},
            {names[row["id"]]: (float(row["prop"]), max(float(row["spf"]), 1000)) for row in species},
            {(names[r["species"]], r["pu"]): float(r["amount"]) for r in amounts if float(r["amount"])},
        )

    assert problem(tmp_path) == problem(real_data / name)


@pytest.mark.parametrize("name", PROJECTS)
def test_real_project_has_marxan_s_value_for_a_selection(real_data, name):
    folder = real_data / name
    keywords = read_project(folder / PROJECTS[name][0]).problem_keywords()
    units = raw_tables(folder)[0]
    chosen = {u["id"] for u in units if u["status"] == "2" or (u["status"] != "3" and int(u["id"]) % 3 == 0)}
    lines = next(folder.glob("input/bound*.dat")).read_text().replace("\t", ",").splitlines()
    pairs = {frozenset(ends): float(length) for *ends, length in csv.reader(lines[1:])}
    boundary = sum(length for ends, length in pairs.items() if len(ends & chosen) == 1)
    cost = sum(float(unit["cost"]) for unit in units if unit["id"] in chosen)

    selection = evaluate(Problem(**{**keywords, "boundary_weight": 7}), list(map(int, chosen)))
    assert (selection.boundary, selection.value) == pytest.approx((boundary, cost + 7 * boundary))


@pytest.mark.parametrize("name", PROJECTS)
def test_real_project_in_one_step_is_the_imported_problem(run, real_data, name):
    folder, (parameter_file, layer, _) = real_data / name, PROJECTS[name]
    files = {"INPUT": folder / parameter_file, "PARCELS": folder / layer if layer else None}
    imported = run("hsreserve:importmarxan", **files, **in_memory(), OUTPUT_BOUNDARIES="memory:")
    brief = {**GREEDY, "BOUNDARY_WEIGHT": 0, "OUTPUT": "memory:"}
    problem = Problem(**read_project(files["INPUT"]).problem_keywords())
    for solved in (
        run("hsreserve:solvemarxan", **files, **brief),
        run("hsreserve:minimumset", **as_inputs(imported), BOUNDARIES=imported["OUTPUT_BOUNDARIES"], **brief),
    ):
        selection = evaluate(problem, [unit["parcel"] for unit in solved["OUTPUT"].getFeatures()])
        assert (solved["VALUE"], solved["BOUNDARY"]) == pytest.approx((selection.cost, selection.boundary))
        assert selection.species_covered == problem.species_total
