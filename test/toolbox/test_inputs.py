"""From layers and files to the solver's problem."""

import csv
import gzip
import itertools
import random
import zipfile
from collections import Counter

import pytest
from osgeo import gdal
from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from hs_reserve_selection.hs_algorithm.errors import InputError
from hs_reserve_selection.hs_algorithm.layers import compat
from hs_reserve_selection.hs_algorithm.layers.feedback import Cancelled
from hs_reserve_selection.hs_algorithm.layers.read import arrow
from hs_reserve_selection.hs_algorithm.solver.problem import occurrences
from hs_reserve_selection.hs_algorithm.toolbox import parcels, tables
from hs_reserve_selection.hs_algorithm.toolbox.options.given_reserve import GivenReserve
from hs_reserve_selection.hs_algorithm.toolbox.options.group import GroupedAlgorithm, Options
from hs_reserve_selection.hs_algorithm.toolbox.options.inputs import PLANNING_DATA, read_inputs
from hs_reserve_selection.hs_algorithm.toolbox.options.problem.limits import Limits
from hs_reserve_selection.hs_algorithm.toolbox.options.problem.parcel_layer import ParcelLayer

pytestmark = pytest.mark.usefixtures("provider", "qgis_new_project")

LONG = "parcel,species,amount\n1,owl,2\n2,owl,1\n3,newt,4\n"
HELD = {(1, "owl"): 2, (2, "owl"): 1, (3, "newt"): 4}


class AnyLimits(Limits):
    IS_REQUIRED = False


class Planner(GroupedAlgorithm):
    OPTIONS = (ParcelLayer, AnyLimits, GivenReserve, *PLANNING_DATA)

    def name(self):
        return "planner"


@pytest.fixture
def read(feedback):
    algorithm, context = Planner().create(), QgsProcessingContext()
    context.setProject(QgsProject.instance())

    def read_parameters(source, **parameters):
        parameters["INPUT"] = source
        is_acceptable, message = algorithm.checkParameterValues(parameters, context)
        assert is_acceptable, message
        return read_inputs(Options(algorithm, parameters, context), feedback)

    return read_parameters


@pytest.fixture
def refusal(read):
    def message(*arguments, **parameters):
        with pytest.raises(InputError) as error:
            read(*arguments, **parameters)
        return str(error.value)

    return message


@pytest.fixture
def save(tmp_path):
    """The path of a new file that holds text or a layer."""

    def saved(name, content, encoding="utf-8"):
        path = tmp_path / name
        if isinstance(content, str):
            path.write_bytes(content.encode(encoding))
        else:
            options = QgsVectorFileWriter.SaveVectorOptions()
            options.driverName = QgsVectorFileWriter.driverForExtension(path.suffix)
            QgsVectorFileWriter.writeAsVectorFormatV3(content, str(path), content.transformContext(), options)
        return str(path)

    return saved


def layer(geometry="Point", **columns):
    made = QgsVectorLayer(f"{geometry}?crs=EPSG:3857", "sites", "memory")
    kinds = {name: type(next((v for v in values if v is not None), 0)) for name, values in columns.items()}
    made.dataProvider().addAttributes([compat.field(name, kind) for name, kind in kinds.items()])
    made.updateFields()
    for x, row in enumerate(zip(*columns.values())):
        feature = QgsFeature(made.fields())
        feature.setAttributes(list(row))
        if made.isSpatial():
            feature.setGeometry(QgsGeometry.fromWkt(f"POINT({x} 0)"))
        made.dataProvider().addFeature(feature)
    return made


def held(inputs):
    found = inputs.problem.occurrences
    cells = zip(found.matrix.rows(), found.matrix.columns, found.matrix.entries())
    return {(found.parcels[parcel], found.species[species]): amount for parcel, species, amount in cells}


def in_project(path):
    return QgsProject.instance().addMapLayer(QgsVectorLayer(path, "sites", "ogr"))


@pytest.mark.parametrize("suffix", [None, "gpkg", "shp", "csv", "xlsx", "ods", "geojson"])
def test_presence_is_detected_in_every_type_and_format(read, save, feedback, suffix):
    sites = layer(
        parcel=[7, 8, 9],
        owl=[1, 0, None],
        newt=[0.0, 1.0, None],
        toad=[True, False, None],
        vole=["no", " Yes", "NA"],
        town=["Bend", "Burns", None],
        slope=[1.5, 2.5, 3.5],
    )
    inputs = read(save(f"sites.{suffix}", sites) if suffix else sites)

    assert held(inputs) == {(7, "owl"): 1, (8, "newt"): 1, (7, "toad"): 1, (8, "vole"): 1}
    assert inputs.parcels.labels == list(inputs.problem.parcels) == [7, 8, 9]
    assert inputs.species_fields == ["owl", "newt", "toad", "vole"]
    assert "town, slope" in feedback.log
    assert feedback.warnings == ""


def test_well_known_and_used_fields_are_set_aside(read):
    names = ["id", "Area", "status", "locked_in", "left", "row_index", "hs_locked", "richness", "area_km2"]
    others = {name: [0, 1] for name in [*names, "hex_id", "fee", "park", "mine", "chosen"]}
    inputs = read(
        layer(**others, owl=[1, 0], cat=[0, 1], x=[0.0, 5.5]),
        SELECTION="chosen",
        COST_FIELD="fee",
        LOCKED_IN="PARK = 1",
        LOCKED_OUT='"mine" = 0',
    )
    assert inputs.problem.species == ("owl", "cat")


@pytest.mark.parametrize("counts", [[3, 0], [3, None]])
def test_table_of_counts_does_not_shrink_to_its_presence_columns(read, refusal, counts):
    sites = layer(owl=[1, 0], newt=counts, toad=[2, 5], cost=[4, 0], town=["Bend", "Burns"])
    assert "might be something else: newt, toad." in refusal(sites)
    assert held(read(sites, SPECIES_PATTERN="*")) == {
        (1, "owl"): 1,
        (1, "newt"): 3,
        (1, "toad"): 2,
        (2, "toad"): 5,
    }


def test_whole_numbers_that_are_never_zero_are_left_out_with_a_warning(read, feedback):
    assert read(layer(owl=[1, 0], year=[1990, 2001])).problem.species == ("owl",)
    assert "not taken as species: year" in feedback.warnings


def test_letters_that_only_look_like_answers_are_not_species(read):
    assert read(layer(owl=[1, 0, 0], side=["N", "N", "S"])).problem.species == ("owl",)


def test_picked_fields_and_pattern_add_up(read):
    sites = layer(SP_owl=[2, 0], sp_newt=[0, 3], toad=[1, 0], status=[0, 1])
    inputs = read(sites, SPECIES_PATTERN="sp_*", SPECIES_FIELDS=["status"])
    assert inputs.problem.species == ("SP_owl", "sp_newt", "status")


def test_species_found_nowhere_is_reported_and_not_counted(read, feedback):
    assert read(layer(owl=[1, 0], dodo=[None, None])).problem.species_total == 1
    assert "dodo" in feedback.warnings


def test_columns_that_differ_in_case_are_merged(read, save):
    inputs = read(save("sites.csv", "parcel,Pica pica,pica  Pica\nA,1,0\nB,0,1\n"))
    assert held(inputs) == {("A", "Pica pica"): 1, ("B", "Pica pica"): 1}
    assert "merged" in inputs.warnings[0]


@pytest.mark.parametrize(
    ("columns", "parameters", "message"),
    [
        ({"owl": []}, {}, "sites has no parcels"),
        ({"town": ["Bend"]}, {}, "No species were found"),
        ({"owl": [0]}, {}, "No species occurs"),
        ({"owl": [1]}, {"ID_FIELD": "code"}, 'no field "code". Its fields are: owl'),
        ({"owl": [1]}, {"SPECIES_FIELDS": ["owl", "ow"]}, 'no field "ow"'),
        ({"owl": [1]}, {"SPECIES_PATTERN": "sp_*"}, "matches no species field"),
        ({"owl": [1]}, {"SPECIES_FIELDS": ["owl"], "COST_FIELD": "owl"}, "can't also be a species"),
        ({"parcel": ["7", "7.0"], "owl": [1, 1]}, {}, "duplicate ids: 7"),
        ({"parcel": [1, None], "owl": [1, 1]}, {}, "is empty in feature 2"),
        ({"owl": [1, -9999], "newt": [0, 1]}, {}, 'Field owl has "-9999" in feature 2'),
        ({"owl": ["1", "0", "?"], "newt": [0, 1, 1]}, {}, 'Field owl has "?" in feature 3'),
        ({"owl": [1, 1], "fee": [1, None]}, {"COST_FIELD": "fee"}, "no cost (NULL): 2"),
        ({"owl": [1, 1], "fee": ["1", "dear"]}, {"COST_FIELD": "fee"}, '"dear" in feature 2'),
        ({"owl": [1]}, {"LOCKED_IN": "park ="}, "can't be read"),
        ({"owl": [1]}, {"LOCKED_IN": "park = 1"}, "lacks: park"),
        ({"owl": [1], "town": ["Bend"]}, {"LOCKED_IN": "to_int(town)"}, "fails on feature 1"),
        ({"owl": [1], "status": [3]}, {"LOCKED_IN": "status"}, 'gives "3", not true or false'),
    ],
)
def test_bad_input_is_named(refusal, columns, parameters, message):
    assert message in refusal(layer(**columns), **parameters)


def test_faults_are_reported_together(refusal, save):
    message = refusal(
        layer(parcel=[1, 1], owl=[1, -1], newt=[-2, 1], fee=["1", "dear"]),
        COST_FIELD="fee",
        SPECIES_SETTINGS=save("settings.csv", "species,unit\nowl,acres\n"),
    )
    for fault in ("duplicate ids", "Field owl", "Field newt", '"dear"', '"acres"'):
        assert fault in message


def test_faults_of_reading_and_of_the_problem_are_reported_together(refusal):
    sites = layer(owl=[1, 1], fee=[1, -1])
    message = refusal(sites, COST_FIELD="fee", LOCKED_OUT="park")
    for fault in ("lacks: park", "negative"):
        assert fault in message


def test_locks_read_words_and_geometry(read):
    sites = layer(owl=[1, 1, 1], park=["true", "false", None])
    problem = read(sites, LOCKED_IN="park", LOCKED_OUT="$x > 1", LOCKED_IN_COUNTS=False).problem
    assert problem.is_locked_in.tolist() == [True, False, False]
    assert problem.is_locked_out.tolist() == [False, False, True]
    assert not problem.locked_in_counts


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("name", ["sites.csv", "sites.txt"])
def test_untidy_parcel_table_gives_costs_locks_and_attributes(read, save, name, encoding):
    text = "Survey\r\n\r\nParcel ;Fee;Town;owl\r\n007;1,5;Évry;1\r\n;;;\r\n7;10;Bend;NA\r\nTotal;11,5;;1\r\n"
    inputs = read(save(name, text, encoding), COST_FIELD="fee", LOCKED_IN="Fee > 9", ENCODING="cp1252")

    assert held(inputs) == {("007", "owl"): 1}
    assert inputs.problem.cost.tolist() == [1.5, 10]
    assert inputs.problem.is_locked_in.tolist() == [False, True]
    first = next(inputs.parcels.source.getFeatures())
    assert (first.id(), first.attributes()) == (inputs.parcels.feature_ids[0], ["007", 1.5, "Évry", 1])


def test_spreadsheet_with_a_title_and_totals(read, save):
    rows = [
        ("Survey", None, None),
        ("parcel", "owl", "newt"),
        ("1", "2", None),
        ("3", "0", "4"),
        ("Sum", "2", "4"),
    ]
    sheet = layer("None", **dict(zip(["Field1", "Field2", "Field3"], map(list, zip(*rows)))))
    assert held(read(save("sites.xlsx", sheet), SPECIES_PATTERN="*")) == {(1, "owl"): 2, (3, "newt"): 4}


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("A,1,2\nB,2,1\nC,1,1\nEverywhere,4,4\n", "looks like a totals row"),
        ("Everywhere,4,4\nA,1,2\nB,2,1\nC,1,1\n", "row 2 of sites.csv sum up other rows"),
        ("Total,1,2\nA,1,0\nB,0,2\n", "has a totals row"),
        ("A,1,0\nAll sites,1,1\nB,0,1\n", "has a totals row, All sites"),
    ],
)
def test_totals_row_that_is_not_plain_to_see_is_refused(refusal, save, rows, message):
    assert message in refusal(save("sites.csv", "parcel,owl,newt\n" + rows), SPECIES_PATTERN="*")


def test_a_geopackage_table_is_read_without_its_row_numbers(read, save, monkeypatch):
    asked, blocks = set(), tables.LayerTable.blocks

    def spy(table, positions):
        asked.update(table.names[position] for position in positions)
        return blocks(table, positions)

    monkeypatch.setattr(tables.LayerTable, "blocks", spy)
    records = layer("None", parcel=[1, 2, 3], species=["owl", "owl", "newt"], amount=[2, 1, 4])
    inputs = read(save("sites.csv", "parcel\n1\n2\n3\n"), OCCURRENCES=save("long.gpkg", records))
    assert held(inputs) == HELD
    assert asked == {"parcel", "species", "amount"}


def test_a_totals_row_in_a_geopackage_table_is_refused(refusal, save):
    sites = layer("None", parcel=["A", "B", "Total"], owl=[1, 0, 1], newt=[0, 2, 2])
    assert "has a totals row" in refusal(save("sites.gpkg", sites), ID_FIELD="parcel", SPECIES_PATTERN="*")


def test_csv_wider_than_gdal_allows_is_read_whole_or_refused(read, refusal, save):
    path = save("wide.csv", "parcel," + ",".join(f"s{n}" for n in range(2500)) + "\nA" + ",1" * 2500 + "\n")
    assert read(path).problem.species_total == 2500

    sites = in_project(path)
    sites.selectAll()
    assert "first 2,000 columns" in refusal(QgsProcessingFeatureSourceDefinition(sites.id(), True))


def test_species_of_a_large_file_are_not_copied_to_its_layer(read, save, monkeypatch):
    monkeypatch.setattr(parcels, "MOST_COPIED_CELLS", 2)
    inputs = read(save("sites.csv", "parcel,town,owl\n1,Bend,1\n"))
    assert inputs.parcels.source.fields().names() == ["parcel", "town"]
    assert "not copied" in inputs.warnings[0]


@pytest.mark.parametrize("ids", [[1, 2, 3], [1.0, 2.0, 3.0]])
@pytest.mark.parametrize("suffix", [None, "gpkg", "xlsx", "shp"])
def test_long_table_joins_ids_of_any_type(read, save, ids, suffix):
    records = layer(Parcel=["1", "2.0", "3"], species=["owl", "Owl ", "newt"], amount=[2, 1, 4])
    assert (
        held(read(layer(parcel=ids), OCCURRENCES=save(f"l.{suffix}", records) if suffix else records)) == HELD
    )


def test_plain_list_of_ids_will_do_as_parcels(read, save):
    inputs = read(save("ids.csv", "parcel\n1\n2\n3\n4\n"), OCCURRENCES=save("long.csv", LONG))
    assert held(inputs) == HELD
    assert inputs.parcels.labels == [1, 2, 3, 4]


def test_zipped_table_loses_no_row_to_a_stray_quote(read, refusal, tmp_path):
    text = LONG.replace(",", "\t").replace("\n", '\t"Old mill\n').replace('"Old mill', "place", 1)
    for name, members in (("one.zip", ["long.csv"]), ("two.zip", ["long.csv", "other.csv"])):
        with zipfile.ZipFile(tmp_path / name, "w", zipfile.ZIP_DEFLATED) as archive:
            for table in members:
                archive.writestr(table, text)
    sites = layer(parcel=[1, 2, 3])
    one, two = (in_project(f"/vsizip/{tmp_path}/{name}.zip/long.csv") for name in ("one", "two"))
    assert held(read(sites, OCCURRENCES=str(tmp_path / "one.zip"))) == HELD
    assert held(read(sites, OCCURRENCES=one)) == HELD
    assert held(read(sites, OCCURRENCES=two)) == HELD
    assert "Unzip it first" in refusal(sites, OCCURRENCES=str(tmp_path / "two.zip"))


def test_large_integer_ids_stay_apart(read, save):
    sites = save("sites.gpkg", layer(parcel=[2**53, 2**53 + 1]))
    inputs = read(sites, OCCURRENCES=save("long.csv", f"parcel,species\n{2**53 + 1},owl\n"))
    assert held(inputs) == {(2**53 + 1, "owl"): 1}


def test_long_table_with_other_field_names(read, save):
    inputs = read(
        layer(code=[1, 2, 3]),
        ID_FIELD="code",
        OCCURRENCES=save("long.csv", LONG.replace("parcel,species,amount", "pu,taxon,n")),
        OCCURRENCE_PARCEL_FIELD="pu",
        OCCURRENCE_SPECIES_FIELD="taxon",
        OCCURRENCE_AMOUNT_FIELD="n",
    )
    assert held(inputs) == HELD


def test_long_table_needs_an_id_field_and_no_species_fields(refusal, save):
    message = refusal(layer(owl=[1]), OCCURRENCES=save("long.csv", LONG), SPECIES_FIELDS=["owl"])
    assert "needs a parcel id field" in message
    assert "Leave one out" in message


@pytest.mark.parametrize("suffix", [None, "gpkg", "csv"])
@pytest.mark.parametrize("way", ["selection", "filter", "limit"])
def test_left_out_parcels_are_skipped_but_unknown_ones_are_an_error(
    read, refusal, save, feedback, way, suffix
):
    sites = layer(parcel=[1, 2, 3], town=["Bend", "Bend", "Burns"])
    sites = in_project(save(f"sites.{suffix}", sites)) if suffix else QgsProject.instance().addMapLayer(sites)
    sites.selectByExpression("town = 'Bend'")
    if way == "filter":
        sites.setSubsetString("town = 'Bend'")
    source = QgsProcessingFeatureSourceDefinition(sites.id(), way == "selection", 2 if way == "limit" else -1)

    found = held(read(source, OCCURRENCES=save("long.csv", LONG)))
    assert {(int(parcel), name): n for (parcel, name), n in found.items()} == {(1, "owl"): 2, (2, "owl"): 1}
    assert "Occurrences skipped" in feedback.warnings
    assert "their parcels out: 1." in feedback.warnings
    assert "lacks: 4." in refusal(source, OCCURRENCES=save("more.csv", LONG + "4,owl,1\n"))
    assert bool(sites.subsetString()) == (way == "filter")


def test_unsaved_edits_and_virtual_fields_are_honoured(read, save):
    sites = in_project(save("sites.gpkg", layer(parcel=[1, 2, 3], owl=[1, 0, 1])))
    sites.addExpressionField("parcel = 1", compat.field("newt", int))
    assert held(read(sites)) == {(1, "owl"): 1, (3, "owl"): 1, (1, "newt"): 1}

    sites.removeExpressionField(3)
    sites.startEditing()
    sites.changeAttributeValue(2, 2, 1)
    sites.deleteFeature(3)
    added = QgsFeature(sites.fields())
    added.setAttributes([None, 4, 1])
    sites.addFeature(added)
    assert held(read(sites)) == {(1, "owl"): 1, (2, "owl"): 1, (4, "owl"): 1}
    sites.rollBack()


def test_species_settings_override_the_general_target(read, save):
    settings = save("settings.csv", "Targets\nSpecies;Target;Unit;Weight\nOWL;2,5;Amount;\nnewt;;;3\n")
    sites = layer(owl=[2, 2], newt=[4, 4], toad=[1, 9])
    problem = read(sites, SPECIES_PATTERN="*", SPECIES_SETTINGS=settings, TARGET=50, TARGET_UNIT=2).problem
    assert problem.target.tolist() == [2.5, 4, 5]
    assert problem.weight.tolist() == [1, 3, 1]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("species,weight\nowll,2\n", "match no species: owll"),
        ("species,weight\nowl,2\nOwl,3\n", "more than one weight: owl"),
        ("species,note\nowl,2\n", "no field target, unit, weight or group"),
        ("species,target\nowl,most\n", "not a number"),
        ("species,target\n,3\n", "no species name in that row"),
    ],
)
def test_bad_species_settings_are_named(refusal, save, text, message):
    assert message in refusal(layer(owl=[1]), SPECIES_SETTINGS=save("settings.csv", text))


@pytest.mark.parametrize(
    ("parameters", "target"), [({"TARGET": 0}, 0), ({"TARGET": 5, "LOWER_TARGETS": True}, 2)]
)
def test_target_of_zero_is_kept_and_one_out_of_reach_is_lowered(read, parameters, target):
    assert read(layer(owl=[1, 1]), **parameters).problem.target.tolist() == [target]


def test_too_many_parcels_are_refused_before_any_is_read(refusal, feedback, monkeypatch):
    monkeypatch.setattr(occurrences, "MAX_PARCELS", 2)
    assert "the limit is 2" in refusal(layer(owl=[1, 1, 1]))
    assert feedback.progress_values == []


def test_cancel_stops_in_the_middle_of_a_file(read, save, feedback):
    feedback.progressChanged.connect(lambda percent: percent > 10 and feedback.cancel())
    with pytest.raises(Cancelled):
        read(layer(parcel=[1]), OCCURRENCES=save("long.csv", "parcel,species\n" + "1,owl\n" * 1_000_000))
    assert 10 < max(feedback.progress_values) < 50


def test_column_stream_gives_what_features_give(read, save, monkeypatch):
    generator = random.Random(0)
    choices = {"n": [0, 1, 300], "real": [0.0, 0.1, 1e12], "flag": [True, False], "word": ["yes", "", "2,5"]}
    columns = {name: generator.choices([*values, None], k=200) for name, values in choices.items()}
    ids = [f"é{number}" for number in range(200)]
    path = save("sites.gpkg", layer(parcel=ids, **columns))
    amounts = {"yes": 1, "": 0, "2,5": 2.5, None: 0}
    cells = {(p, name): amounts.get(v, v) for name, values in columns.items() for p, v in zip(ids, values)}
    expected = {cell: amount for cell, amount in cells.items() if amount}

    monkeypatch.setattr(arrow, "BATCH_CELLS", 300)
    with monkeypatch.context() as patch:
        if int(gdal.VersionInfo()) >= arrow.FIRST_GDAL:
            patch.delattr(tables, "feature_blocks")
        assert held(read(path, SPECIES_PATTERN="*")) == expected

    batches = arrow._batches  # a stream that ends early must give way to the features
    monkeypatch.setattr(arrow, "_batches", lambda *arguments: itertools.islice(batches(*arguments), 1))
    assert held(read(path, SPECIES_PATTERN="*")) == expected


def test_damaged_parcel_table_gives_a_problem_or_an_input_error(read, save):
    generator, outcomes = random.Random(0), Counter()
    pieces = ["", *'",;\t\n -.09xé²', "NA", "Total", "1e400", "9" * 400, "parcel"]
    for number in range(150):
        text = list("parcel,fee,owl,newt\n1,2.5,1,0\n2,3,yes,\n3,4,0,1\n")
        for _ in range(generator.randint(1, 3)):
            text[generator.randrange(len(text))] = generator.choice(pieces)
        try:
            read(save(f"{number}.txt", "".join(text)), SPECIES_PATTERN=generator.choice(["", "*"]))
            outcomes["problem"] += 1
        except InputError:
            outcomes["error"] += 1
    assert min(outcomes["problem"], outcomes["error"]) > 20


@pytest.mark.parametrize("name", ["oregon-birds", "acacia-australia", "trees-southern-africa"])
def test_real_data_agrees_with_the_csv_module(read, save, real_data, name):
    long, sites = real_data / name / "occurrences.csv.gz", real_data / name / "parcels.gpkg"
    expected = Counter()
    with gzip.open(long, "rt") as file:
        for row in csv.DictReader(file):
            expected[row["parcel"], row["species"]] += float(row.get("amount", 1))
    if name == "oregon-birds":
        inputs = read(str(sites), ID_FIELD="hex_id")
    else:
        ids = save("ids.csv", "\n".join(["parcel", *{parcel for parcel, _ in expected}]))
        inputs = read(str(sites) if sites.exists() else ids, OCCURRENCES=str(long))
    assert {(str(parcel), species): n for (parcel, species), n in held(inputs).items()} == expected


def melted(save, header, *cells):
    rows = [f"{pair},{cell}" for pair, cell in zip(["1,owl", "2,owl", "2,newt"], cells)]
    return save("long.csv", "\n".join([f"parcel,species,{header}", *rows]))


@pytest.mark.parametrize(
    ("name", "cells", "amount"),
    [
        ("Count", (3, 0, 1), 3),
        ("presence", (1, 0, 1), 1),
        ("occurrenceStatus", ("PRESENT", "ABSENT", "present"), 1),
    ],
)
def test_an_amount_under_another_plain_name_is_used(read, save, feedback, name, cells, amount):
    inputs = read(layer(parcel=[1, 2]), OCCURRENCES=melted(save, name, *cells))
    assert held(inputs) == {(1, "owl"): amount, (2, "newt"): 1}
    assert f"Amounts are from '{name}'" in feedback.log


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ("value", (3, 0, 1)),
        ("value", (3, "NA", 1)),
        ("x", (0.5, "0.0", 1)),
        ("area_km2", (2.5, 0, 1)),
        ("seen", ("yes", "no", "yes")),
        ("seen", ("x", "", "x")),
        ("state", ("P", "A", "P")),
        ("status", ("detected", "not detected", "detected")),
        ("cover", ("+", 0, "r")),
        ("count", (3, "", 1)),
        ("count,status", ("1,present", "1,absent", "2,present")),
    ],
)
def test_a_field_that_may_mark_absences_stops_the_run(refusal, save, header, cells):
    message = refusal(layer(parcel=[1, 2]), OCCURRENCES=melted(save, header, *cells))
    assert f"empty cell: {header.split(',')[-1]}. " in message
    assert "OCCURRENCE_AMOUNT_FIELD" in message


def test_other_fields_of_an_occurrence_table_are_named_in_the_log(read, save, feedback):
    table = melted(save, "id,year,observer,depth", "0,1999,Ann,2", "1,,,3", "2,2001,Bo,4")
    assert set(held(read(layer(parcel=[1, 2]), OCCURRENCES=table)).values()) == {1}
    assert "Each row counts as 1 in long.csv. Fields not used: id, year, observer, depth." in feedback.log


def test_cost_and_lock_fields_that_were_not_chosen_get_one_quiet_line(read, feedback):
    read(layer(owl=[1, 1], Cost=[2, 3], locked_in=[1, 0], locked_out=[0, 1]), LOCKED_IN="locked_in")
    assert "until you choose them: Cost (COST_FIELD), locked_out (LOCKED_OUT)." in feedback.log
    assert feedback.warnings == ""


@pytest.mark.parametrize(("target", "unit", "is_odd"), [(0.3, 2, True), (1, 2, False), (0.3, 1, False)])
def test_a_percent_that_looks_like_a_proportion_gets_a_warning(read, feedback, target, unit, is_odd):
    read(layer(owl=[1, 1]), TARGET=target, TARGET_UNIT=unit)
    assert ("as in Marxan, give 30." in feedback.warnings) == is_odd


def test_a_table_with_a_row_per_species_is_refused(refusal, save):
    assert "transpose the table" in refusal(save("turned.csv", "Scientific name,A,B\nowl,1,0\nnewt,0,1\n"))


def test_a_budget_without_costs_names_the_parameter(refusal):
    assert "COST_FIELD" in refusal(layer(owl=[1, 0], cost=[2, 3]), BUDGET=5)
