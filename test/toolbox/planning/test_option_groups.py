"""A group of options is one class, and a tool gets only the groups that it lists."""

import pytest
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingException

from hs_reserve_selection.hs_algorithm.toolbox.options.group import Options
from hs_reserve_selection.hs_algorithm.toolbox.options.inputs import read_inputs
from hs_reserve_selection.hs_algorithm.toolbox.options.parameters import field
from hs_reserve_selection.hs_algorithm.toolbox.options.study import ProblemGroup
from hs_reserve_selection.hs_algorithm.toolbox.plan.select import Select


class Sold(ProblemGroup):
    @classmethod
    def declare(cls, algorithm):
        algorithm.add(field("SOLD_FIELD", "Sold", "INPUT"), "These parcels are gone.")

    def __init__(self, options):
        self.columns = [options.text("SOLD_FIELD")]

    def read(self, study):
        is_sold = study.column(self.columns[0]).numbers()
        self.sold = [label for label, gone in zip(study.parcels.labels, is_sold) if gone]

    def keywords(self, occurrences):
        return {"locked_out": self.sold}


class SelectUnsold(Select):
    OPTIONS = (*Select.OPTIONS, Sold)


def test_a_new_group_gets_its_column_and_adds_to_the_locks_of_another(run, strip, rows):
    # Only A and B hold s1, so it is no species now, and they are sold. Of the twins C and D, one is left.
    given = {"INPUT": strip, "SOLD_FIELD": "s1", "LOCKED_OUT": "parcel = 'C'", "MAX_PARCELS": 1}
    outputs = run(SelectUnsold().create(), **given, OUTPUT="memory:")
    assert rows(outputs["OUTPUT"], "parcel") == ["D"]
    assert outputs["SPECIES_TOTAL"] == 6


def test_the_marxan_export_has_locks_but_no_option_about_limits(provider):
    export = QgsApplication.processingRegistry().algorithmById("hsreserve:exportmarxan")
    keys = {parameter.name() for parameter in export.parameterDefinitions()}
    assert keys & {"LOCKED_IN", "LOCKED_IN_COUNTS", "MAX_PARCELS", "SEED"} == {"LOCKED_IN"}


@pytest.mark.parametrize(
    ("tool", "given", "faults"),
    [
        ("select", {"TIME_LIMIT": 0}, ["No limit is set", "TIME_LIMIT of 0"]),
        ("select", {"BUDGET": 3, "ID_FIELD": "code"}, ["A budget needs costs", 'no field "code"']),
        ("evaluate", {"SELECTION": "false", "LOCKED_IN": "park"}, ["holds no parcel", "lacks: park"]),
    ],
)
def test_the_faults_of_several_groups_are_reported_at_once(run, strip, tool, given, faults):
    with pytest.raises(QgsProcessingException) as error:
        run(f"hsreserve:{tool}", INPUT=strip, **given, OUTPUT="memory:")
    assert [fault for fault in faults if fault in str(error.value)] == faults


@pytest.mark.parametrize(("end", "left_out"), [(2, False), (2.3, True)])
def test_a_parcel_left_out_for_lying_partly_inside_is_counted_with_no_warning(
    run, strip, make_layer, stretch, feedback, end, left_out
):
    park = make_layer([], [(stretch(0, end),)])
    run("hsreserve:minimumset", INPUT=strip, LOCKED_IN_AREAS=park, OUTPUT="memory:")
    assert ("less is inside: 1." in feedback.log) == left_out
    assert "inside" not in feedback.warnings


@pytest.fixture
def imported(run, tmp_path):
    """imported(suffix) gives a project whose target takes all three units, as the inputs of a tool."""
    for name, text in {
        "input.dat": "INPUTDIR .\nPUNAME pu.dat\nSPECNAME spec.dat\nPUVSPRNAME puvspr.dat\n",
        "pu.dat": "id,cost,xloc,yloc\n1,1,1,0\n2,2,2,0\n3,3,3,0\n",
        "spec.dat": "id,target,name\n1,3,emu\n",
        "puvspr.dat": "species,pu,amount\n1,1,1\n1,2,1\n1,3,1\n",
    }.items():
        (tmp_path / name).write_text(text)

    def inputs(suffix):
        keys = ("OUTPUT", "OUTPUT_OCCURRENCES", "OUTPUT_SPECIES_SETTINGS")
        sinks = {key: tmp_path / f"{key}.{suffix}" if suffix else "memory:" for key in keys}
        outputs = run("hsreserve:importmarxan", INPUT=tmp_path / "input.dat", **sinks)
        tables = dict(zip(("INPUT", "OCCURRENCES", "SPECIES_SETTINGS"), map(outputs.get, keys)))
        return {**tables, "COST_FIELD": "cost", "LOCKED_IN": "locked_in", "LOCKED_OUT": "locked_out"}

    return inputs


@pytest.mark.parametrize("suffix", [None, "gpkg", "shp", "csv"])
def test_an_imported_project_solved_without_its_targets_gets_a_warning(run, imported, feedback, suffix):
    given = {**imported(suffix), "OUTPUT": "memory:"}
    feedback.warnings = ""
    assert run("hsreserve:minimumset", **given)["PARCELS_SELECTED"] == 3
    del given["SPECIES_SETTINGS"]
    assert run("hsreserve:minimumset", **given, TARGET=2)["PARCELS_SELECTED"] == 2
    assert feedback.warnings == ""

    assert run("hsreserve:minimumset", **given)["PARCELS_SELECTED"] == 1
    assert "SPECIES_SETTINGS" in feedback.warnings


def test_a_table_of_weights_does_not_stand_for_the_imported_targets(run, imported, feedback, tmp_path):
    weights = tmp_path / "weights.csv"
    weights.write_text("species,weight\nemu,2\n")
    run("hsreserve:minimumset", **{**imported(None), "SPECIES_SETTINGS": weights}, OUTPUT="memory:")
    assert "its targets were not given" in feedback.warnings


def test_display_names_come_with_the_inputs(strip, feedback, tmp_path):
    names = tmp_path / "names.csv"
    names.write_text("species,display_name\nS2,Barn owl\n")
    given = {"INPUT": strip, "MAX_PARCELS": 1, "SPECIES_SETTINGS": str(names)}
    options = Options(Select().create(), given, QgsProcessingContext())
    assert read_inputs(options, feedback).wording.names == {"s2": "Barn owl"}


def test_an_imported_project_solved_without_its_costs_gets_a_warning(run, imported, feedback):
    run("hsreserve:minimumset", **{**imported(None), "COST_FIELD": None}, OUTPUT="memory:")
    assert "until you choose them: cost (COST_FIELD)." in feedback.warnings


@pytest.mark.parametrize(
    ("parcels", "occurrences"),
    [
        ("parcel,cost,locked_in\n1,2,0\n", "parcel,species,amount\n1,emu,2\n"),
        ("parcel,cost,locked_in,locked_out,richness\n1,2,0,0,1\n", "parcel,species,amount\n1,emu,2\n"),
        ("parcel,cost,locked_in,locked_out\n1,2,0,0\n", "parcel,species\n1,emu\n"),
    ],
)
def test_other_parcels_with_costs_and_locks_need_no_targets(run, feedback, tmp_path, parcels, occurrences):
    given = {"INPUT": tmp_path / "parcels.csv", "OCCURRENCES": tmp_path / "occurrences.csv"}
    given["INPUT"].write_text(parcels)
    given["OCCURRENCES"].write_text(occurrences)
    run("hsreserve:minimumset", **given, OUTPUT="memory:")
    assert feedback.warnings == ""
