"""What has been released, and so must keep working. Add to these lists; never remove or reorder."""

import dataclasses
import inspect
import operator
import re

import pytest
from osgeo import gdal
from qgis.core import QgsApplication, QgsFeature, QgsGeometry, QgsProcessing, QgsVectorLayer

from hs_reserve_selection import hs_algorithm

# The arguments that can be given by position, in order, and those that are given by name.
CALLS = {
    "Occurrences.from_matrix": ("matrix parcels species", ""),
    "Occurrences.from_records": ("parcels species amounts", "futures"),
    "Phylogeny.from_newick": ("text", ""),
    "Problem": (
        "occurrences",
        "max_parcels budget costs weights targets target_unit locked_in locked_out locked_in_counts "
        "objective lower_targets boundaries boundary_weight edge_factor max_patches max_new_patches "
        "min_patch_size areas quotas previous prefer allowance benefits zones zone_boundaries "
        "baseline probabilities confidence phylogeny",
    ),
    "Boundaries.from_records": ("first second lengths directed", ""),
    "Quota": ("name amounts at_least at_most zones", ""),
    "Zone": ("name cost contribution targets target_unit locked_in locked_out", ""),
    "priorities": ("problem parcels", ""),
    "purchase_stages": ("problem parcels budgets", "seed time_limit stop"),
    "HarmonySettings": (
        "memory_size memory_rate alpha initial_factor max_copies diversify_every max_iterations",
        "",
    ),
    "solve": (
        "problem method",
        "seed time_limit alternatives min_difference tolerance harmony stop tolerance_on_new",
    ),
    "evaluate": ("problem parcels", ""),
}
ATTRIBUTES = {
    "Selection": "parcels species_covered score cost value boundary patches relative_shortfall new_cost "
    "benefit largest_shortfall zones "
    "changes",
    "Result": "best alternatives bound proven_optimal iterations found_at seconds stopped_by found_by "
    "no_more_alternatives history reference preferred_bound",
}

PROBLEM = (
    "INPUT ID_FIELD SPECIES_FIELDS SPECIES_PATTERN OCCURRENCES OCCURRENCE_PARCEL_FIELD "
    "OCCURRENCE_SPECIES_FIELD OCCURRENCE_AMOUNT_FIELD "
    "OCCURRENCE_FUTURE_FIELD COST_FIELD LOCKED_IN LOCKED_OUT TARGET TARGET_UNIT "
    "SPECIES_SETTINGS LOWER_TARGETS TARGET_RULE OUTPUT ENCODING"
)
REPORT = "REPORT_TITLE REPORT_NOUN COST_UNIT REPORT_CONTEXT OUTPUT_REPORT"
UNCERTAIN = "BASELINE PROBABILITIES CONFIDENCE PHYLOGENY"
QUESTION = f"{PROBLEM} {REPORT} {UNCERTAIN} LOCKED_IN_AREAS LOCKED_OUT_AREAS MIN_OVERLAP"
RULES = (
    "EDGE_FACTOR BOUNDARIES MAX_PATCHES MAX_NEW_PATCHES MIN_PATCH_KM2 REGION_FIELD REGION_MIN REGION_MAX "
    "REGION_SETTINGS LIMITS"
)
NUMBERS = (
    "SPECIES_COVERED SPECIES_TOTAL PARCELS_SELECTED TOTAL_COST SCORE PROVEN_OPTIMAL VALUE BOUNDARY PATCHES "
    "RELATIVE_SHORTFALL NEW_COST CHANGES LARGEST_SHORTFALL BENEFIT"
)
PLAN = (
    f"{QUESTION} {RULES} {NUMBERS} LOCKED_IN_COUNTS SEED TIME_LIMIT PREFER ALLOWANCE PREVIOUS "
    "PREVIOUS_SELECTION BENEFIT_FIELD BOUNDARY_WEIGHT"
)
ANY_SEARCH = (
    "ALTERNATIVES MIN_DIFFERENCE TOLERANCE METHOD MEMORY_SIZE MEMORY_RATE ALPHA INITIAL_FACTOR MAX_COPIES "
    "DIVERSIFY_EVERY MAX_ITERATIONS OUTPUT_FREQUENCY OUTPUT_SPECIES BOUND STOPPED_BY "
    "ALTERNATIVES_FOUND TOLERANCE_ON_NEW"
)
SEARCH = f"{ANY_SEARCH} OUTPUT_ALTERNATIVES OUTPUT_PATCHES"
CELLS = (
    "RASTERS THRESHOLD CELL_VALUES BANDS SCREENING DATA_CRS ENCODING COST_RASTER LOCKED_IN_RASTER "
    "LOCKED_OUT_RASTER LOCKED_IN_AREAS LOCKED_OUT_AREAS MIN_OVERLAP"
)
BEST = f"{PLAN} {SEARCH} OUTPUT_CHANGES OUTPUT_REGIONS"
ZONES = "ZONES ZONE_SETTINGS ZONE_BOUNDARIES"
RESERVE = f"{PLAN} SELECTION RESERVES"
TABULATE = (
    "INPUT ID_FIELD DATA_CRS SCREENING SPECIES_COLUMNS OUTPUT OUTPUT_OCCURRENCES SPECIES_TOTAL ENCODING"
)

# The keys of each algorithm's parameters and outputs.
KEYS = {
    "select": f"{BEST} MAX_PARCELS BUDGET",
    "minimumset": BEST,
    "minimumshortfall": f"{BEST} MAX_PARCELS BUDGET FAIREST",
    "zoning": re.sub(r"\w+_PATCH\w+ ", "", f"{PLAN} ") + f"{SEARCH} {ZONES} OBJECTIVE MAX_PARCELS BUDGET "
    "OUTPUT_CHANGES OUTPUT_REGIONS OUTPUT_ZONES",
    "coveragecurve": f"{PLAN} MAX_PARCELS BUDGET STEP OUTPUT_SELECTIONS STEPS LEAST_SHORTFALL",
    "compactnesscurve": f"{QUESTION} {RULES} OBJECTIVE MAX_PARCELS BUDGET LOCKED_IN_COUNTS SEED TIME_LIMIT "
    "OUTPUT_SELECTIONS STEPS PROVEN_OPTIMAL",
    "priorities": f"{QUESTION} SELECTION RESERVES STAGE_BUDGETS SEED TIME_LIMIT OUTPUT_STAGES STAGES "
    "MAX_PATCHES MAX_NEW_PATCHES MIN_PATCH_KM2 REGION_FIELD REGION_MIN REGION_MAX REGION_SETTINGS LIMITS "
    "NEW_COST PROVEN_OPTIMAL PREFER ALLOWANCE EDGE_FACTOR BOUNDARIES",
    "compare": f"{QUESTION} {ZONES} PLANS EDGE_FACTOR BOUNDARIES OUTPUT_PLANS OUTPUT_SPECIES CHANGES OVERLAP "
    "LIMITS",
    "evaluate": f"{ZONES} OUTPUT_ZONES "
    f"{RESERVE} OBJECTIVE OUTPUT_SPECIES OUTPUT_SAME_COUNT OUTPUT_SAME_COST PARCELS_IDLE "
    "SAME_COUNT_SCORE SAME_COUNT_BOUND SAME_COST_SCORE SAME_COST_BOUND "
    "OUTPUT_CHEAPEST CHEAPEST_COST CHEAPEST_BOUND",
    "irreplaceability": f"{RESERVE} OBJECTIVE MAX_PARCELS BUDGET OUTPUT_STAND_INS IRREPLACEABLE "
    "PARCELS_NEEDED",
    "planrasters": f"{UNCERTAIN} TARGET_RULE {CELLS} {NUMBERS} {REPORT} {ANY_SEARCH} "
    "OBJECTIVE MAX_PARCELS BUDGET TARGET TARGET_UNIT SPECIES_SETTINGS LOWER_TARGETS LOCKED_IN_COUNTS PREFER "
    "ALLOWANCE BOUNDARY_WEIGHT EDGE_FACTOR MAX_PATCHES MAX_NEW_PATCHES MIN_PATCH_KM2 SEED TIME_LIMIT OUTPUT "
    "REGION_MIN REGION_MAX LIMITS OTHER_RASTERS BENEFIT_FIELD PREVIOUS",
    "rankrasters": f"{CELLS} {REPORT} SPECIES_SETTINGS OUTPUT MEAN_SHARE WORST_SHARE",
    "hexgrid": "INPUT AREA MIN_OVERLAP CLIP CRS OUTPUT PARCELS_CREATED",
    "tabulatepoints": f"{TABULATE} POINTS SPECIES_FIELD COUNT_FIELD X_FIELD Y_FIELD STATUS_FIELD FILTER",
    "tabulateranges": f"{TABULATE} RANGES SPECIES_FIELD FILTER MIN_OVERLAP",
    "tabulaterasters": f"{TABULATE} RASTERS THRESHOLD CELL_VALUES BANDS",
    "importmarxan": "INPUT PARCELS ID_FIELD OUTPUT OUTPUT_OCCURRENCES OUTPUT_SPECIES_SETTINGS "
    "OUTPUT_ZONES OUTPUT_ZONE_SETTINGS OUTPUT_ZONE_BOUNDARIES OUTPUT_BOUNDARIES BOUNDARY_WEIGHT ENCODING",
    "exportmarxan": f"{PROBLEM} DIALECT OUTPUT_PARCELS PARAMETER_FILE BOUNDARY_WEIGHT EDGE_FACTOR BOUNDARIES",
    "solvemarxan": f"{SEARCH} {NUMBERS} {REPORT} INPUT PARCELS ID_FIELD BOUNDARY_WEIGHT PREFER ALLOWANCE "
    "SKIP_UNMODELLED OUTPUT_ZONES LIMITS "
    "LOWER_TARGETS SEED TIME_LIMIT OUTPUT OUTPUT_RESULTS MAX_PATCHES MAX_NEW_PATCHES MIN_PATCH_KM2 ENCODING",
}
EXAMPLE_MODEL = "sightingstoreserve"  # to be copied and changed, so its keys are no promise
# A stored model gives no value for a later parameter, so only these may lack a default.
REQUIRED = {"INPUT", "POINTS", "RANGES", "RASTERS", "PLANS", "ZONES", "AREA", "OUTPUT", "OUTPUT_OCCURRENCES"}
# A model stores the position of an option. Here is a word from each.
OPTIONS = {
    "METHOD": ["hybrid", "published", "annealing", "interchange", "greedy", "integer"],
    "TARGET_UNIT": ["parcels", "amount", "percent"],
    "DIALECT": ["marxan", "prioritizr"],
    "OBJECTIVE": ["most species", "least cost", "closest"],
    "PREFER": ["nothing", "compact", "previous", "benefit"],
    "REPORT_NOUN": ["species", "habitats", "features"],
    "SPECIES_COLUMNS": ["none", "presence", "amounts"],
    "SCREENING": ["plainly wrong", "doubtful too", "keep both"],
    "CELL_VALUES": ["presence", "counts", "classes", "probabilities"],
}
OWN_OPTIONS = {name: {"PREFER": ["nothing", "compact"]} for name in ("solvemarxan", "priorities")}
for tool in ("planrasters", "zoning", "irreplaceability"):
    OWN_OPTIONS[tool] = {"OBJECTIVE": [*OPTIONS["OBJECTIVE"], "worst-off"]}
# QGIS 3.22 calls a stored model invalid if it lacks a parameter that is not optional, default or no default.
# These are the ones that each tool had when it was first released. Never add to a tool's list.
NOT_OPTIONAL = {
    "compactnesscurve": "INPUT LOCKED_IN_COUNTS TARGET_UNIT LOWER_TARGETS SEED TIME_LIMIT OUTPUT",
    "compare": "INPUT PLANS TARGET_UNIT LOWER_TARGETS OUTPUT",
    "coveragecurve": "INPUT LOCKED_IN_COUNTS TARGET_UNIT LOWER_TARGETS SEED TIME_LIMIT OUTPUT",
    "evaluate": "INPUT OBJECTIVE MIN_OVERLAP LOCKED_IN_COUNTS TARGET_UNIT LOWER_TARGETS SEED TIME_LIMIT "
    "OUTPUT",
    "exportmarxan": "INPUT TARGET_UNIT LOWER_TARGETS OUTPUT",
    "hexgrid": "INPUT AREA MIN_OVERLAP CLIP OUTPUT",
    "importmarxan": "INPUT OUTPUT",
    "irreplaceability": "INPUT OBJECTIVE MIN_OVERLAP LOCKED_IN_COUNTS TARGET_UNIT LOWER_TARGETS SEED "
    "TIME_LIMIT OUTPUT",
    "minimumset": "INPUT LOCKED_IN_COUNTS TARGET_UNIT LOWER_TARGETS ALTERNATIVES MIN_DIFFERENCE "
    "TOLERANCE METHOD SEED TIME_LIMIT MEMORY_SIZE MEMORY_RATE ALPHA INITIAL_FACTOR "
    "MAX_COPIES DIVERSIFY_EVERY MAX_ITERATIONS OUTPUT",
    "minimumshortfall": "INPUT LOCKED_IN_COUNTS TARGET_UNIT LOWER_TARGETS ALTERNATIVES MIN_DIFFERENCE "
    "TOLERANCE METHOD SEED TIME_LIMIT MEMORY_SIZE MEMORY_RATE ALPHA INITIAL_FACTOR "
    "MAX_COPIES DIVERSIFY_EVERY MAX_ITERATIONS OUTPUT",
    "planrasters": "RASTERS THRESHOLD LOCKED_IN_COUNTS TARGET_UNIT LOWER_TARGETS ALTERNATIVES MIN_DIFFERENCE "
    "TOLERANCE METHOD SEED TIME_LIMIT MEMORY_SIZE MEMORY_RATE ALPHA INITIAL_FACTOR "
    "MAX_COPIES DIVERSIFY_EVERY MAX_ITERATIONS OUTPUT",
    "priorities": "INPUT TARGET_UNIT LOWER_TARGETS SEED TIME_LIMIT OUTPUT",
    "rankrasters": "RASTERS THRESHOLD OUTPUT",
    "select": "INPUT LOCKED_IN_COUNTS TARGET_UNIT LOWER_TARGETS ALTERNATIVES MIN_DIFFERENCE "
    "TOLERANCE METHOD SEED TIME_LIMIT MEMORY_SIZE MEMORY_RATE ALPHA INITIAL_FACTOR "
    "MAX_COPIES DIVERSIFY_EVERY MAX_ITERATIONS OUTPUT",
    "solvemarxan": "INPUT LOWER_TARGETS ALTERNATIVES MIN_DIFFERENCE TOLERANCE METHOD SEED TIME_LIMIT "
    "MEMORY_SIZE MEMORY_RATE ALPHA INITIAL_FACTOR MAX_COPIES DIVERSIFY_EVERY MAX_ITERATIONS OUTPUT",
    "tabulatepoints": "INPUT POINTS SPECIES_COLUMNS OUTPUT_OCCURRENCES",
    "tabulateranges": "INPUT RANGES MIN_OVERLAP SPECIES_COLUMNS OUTPUT_OCCURRENCES",
    "tabulaterasters": "INPUT RASTERS THRESHOLD SPECIES_COLUMNS OUTPUT_OCCURRENCES",
    "zoning": "INPUT ZONES LOCKED_IN_COUNTS TARGET_UNIT LOWER_TARGETS ALTERNATIVES MIN_DIFFERENCE "
    "TOLERANCE METHOD SEED TIME_LIMIT MEMORY_SIZE MEMORY_RATE ALPHA INITIAL_FACTOR "
    "MAX_COPIES DIVERSIFY_EVERY MAX_ITERATIONS OUTPUT",
}
# The columns that each planning tool adds to its outputs.
SELECTION = "hs_species hs_unique hs_locked"
IN_PATCHES = f"{SELECTION} hs_patch hs_link"
SPECIES = "species covered held target shortfall total"
FIGURES = "n_covered score cost new_cost rel_short boundary patches"
SEARCH_COLUMNS = {
    "OUTPUT": IN_PATCHES,
    "OUTPUT_PATCHES": "patch n_parcels n_locked area_km2 cost new_cost n_species n_only only_here",
    "OUTPUT_CHANGES": "parcel hs_change hs_locked",
    "OUTPUT_REGIONS": "region n_parcels area_km2 total_km2 percent locked_pct min max new_cost",
    "OUTPUT_ALTERNATIVES": "solution parcel in_best n_covered score cost",
    "OUTPUT_FREQUENCY": "parcel frequency",
    "OUTPUT_SPECIES": SPECIES,
}
COLUMNS = {
    "select": SEARCH_COLUMNS,
    "minimumset": SEARCH_COLUMNS,
    "minimumshortfall": SEARCH_COLUMNS,
    "coveragecurve": {
        "OUTPUT": f"step limit n_parcels {FIGURES} bound proven value",
        "OUTPUT_SELECTIONS": "step limit parcel n_covered score cost hs_locked",
    },
    "compactnesscurve": {
        "OUTPUT": f"step n_parcels {FIGURES} allowance weight bound proven",
        "OUTPUT_SELECTIONS": f"step parcel {FIGURES} hs_locked",
    },
    "priorities": {
        "OUTPUT": f"{SELECTION} hs_rank hs_stage hs_spent hs_mean hs_worst",
        "OUTPUT_STAGES": "stage budget n_parcels cost spent n_covered mean worst best_mean bound "
        "boundary patches",
    },
    "compare": {
        "OUTPUT": "parcel status n_plans in_a in_b",
        "OUTPUT_PLANS": f"plan name n_parcels {FIGURES} km2 new_km2 added dropped overlap",
        "OUTPUT_SPECIES": "species target total held_a covered_a held_b covered_b",
    },
    "evaluate": {
        "OUTPUT": f"{IN_PATCHES} hs_idle hs_role hs_share",
        "OUTPUT_SPECIES": f"{SPECIES} inside inside_pct",
        "OUTPUT_SAME_COUNT": IN_PATCHES,
        "OUTPUT_SAME_COST": IN_PATCHES,
    },
    "irreplaceability": {
        "OUTPUT": f"{SELECTION} hs_needed hs_lost hs_score hs_extra hs_proven hs_n_stand hs_standin "
        "hs_loss hs_least",
        "OUTPUT_STAND_INS": "parcel replaces",
    },
}
# The same for the preparing and Marxan tools, on data that hold one species, the owl.
TABULATED = {"OUTPUT": "parcel richness owl", "OUTPUT_OCCURRENCES": "parcel species amount"}
DATA_COLUMNS = {
    "hexgrid": {"OUTPUT": "parcel area_km2"},
    "tabulatepoints": TABULATED,
    "tabulateranges": TABULATED,
    "tabulaterasters": TABULATED,
    "importmarxan": {
        "OUTPUT": "parcel cost locked_in locked_out",
        "OUTPUT_OCCURRENCES": "parcel species amount marxan_id",
        "OUTPUT_SPECIES_SETTINGS": "species target unit weight",
        "OUTPUT_BOUNDARIES": "id1 id2 boundary directed",
    },
    "exportmarxan": {"OUTPUT_PARCELS": "puid parcel"},
    "solvemarxan": {
        "OUTPUT": f"parcel cost locked_in locked_out {SELECTION}",
        **{key: SEARCH_COLUMNS[key] for key in ("OUTPUT_ALTERNATIVES", "OUTPUT_FREQUENCY", "OUTPUT_SPECIES")},
    },
}
MARXAN_COLUMNS = {
    "pu.dat": "id cost status",
    "spec.dat": "id spf name",
    "puvspr.dat": "species pu amount",
}


@pytest.mark.parametrize("name", CALLS)
def test_python_call_keeps_its_arguments(name):
    positional, named = map(str.split, CALLS[name])
    signature = inspect.signature(operator.attrgetter(name)(hs_algorithm))

    bound = signature.bind(*positional, **{keyword: keyword for keyword in named})
    assert bound.arguments == {argument: argument for argument in positional + named}
    assert set(signature.parameters) == {*positional, *named}


@pytest.mark.parametrize("name", ATTRIBUTES)
def test_python_result_keeps_its_attributes(name):
    fields = {field.name for field in dataclasses.fields(getattr(hs_algorithm, name))}
    assert set(ATTRIBUTES[name].split()) == fields


def test_every_exported_name_is_pinned():
    assert set(hs_algorithm.__all__) == {name.split(".")[0] for name in (*CALLS, *ATTRIBUTES, "InputError")}


def test_python_words_keep_their_meaning():
    """The marsh holds both species, and the fen half of the otters for a third of the cost."""
    occurrences = hs_algorithm.Occurrences.from_matrix([[1, 2], [0, 2]], ["marsh", "fen"], ["crane", "otter"])
    sides = hs_algorithm.Boundaries.from_records(["marsh", "fen"], ["marsh", "fen"], [1, 9])

    def best(**question):
        problem = hs_algorithm.Problem(occurrences, costs={"marsh": 3, "fen": 1}, **question)
        [*_, last] = (result := hs_algorithm.solve(problem)).history
        assert last._fields == ("seconds", "iteration", "value", "bound")
        return result.best.parcels

    assert best(objective="max_cover", budget=3) == best(objective="min_set") == ("marsh",)
    assert best(objective="min_shortfall", budget=1, targets=100, target_unit="percent") == ("fen",)
    otter = {"objective": "min_set", "targets": {"crane": 0, "otter": 2}, "target_unit": "amount"}
    assert best(**otter, boundaries=sides, prefer="compact", allowance=2) == ("marsh",)
    assert best(**otter, previous=["marsh"], prefer="previous", allowance=2) == ("marsh",)
    assert best(**otter) == ("fen",)


def test_input_error_is_a_value_error():
    assert issubclass(hs_algorithm.InputError, ValueError)


def test_every_algorithm_is_pinned(provider):
    algorithms = QgsApplication.processingRegistry().providerById("hsreserve").algorithms()
    assert {algorithm.name() for algorithm in algorithms} == {*KEYS, EXAMPLE_MODEL}


@pytest.mark.parametrize("name", KEYS)
def test_algorithm_still_takes_what_a_stored_model_gives(provider, name):
    algorithm = QgsApplication.processingRegistry().algorithmById(f"hsreserve:{name}")
    parameters, keys = algorithm.parameterDefinitions(), set(KEYS[name].split())

    assert keys == {definition.name() for definition in (*parameters, *algorithm.outputDefinitions())}
    required = {parameter.name() for parameter in parameters if not parameter.checkValueIsAcceptable(None)}
    assert required <= keys & REQUIRED
    for choice in (parameter for parameter in parameters if parameter.type() == "enum"):
        words, options = {**OPTIONS, **OWN_OPTIONS.get(name, {})}[choice.name()], choice.options()
        assert len(options) == len(words)
        assert [word for word, option in zip(words, options) if word in option.lower()] == words


@pytest.mark.parametrize("name", KEYS)
def test_a_parameter_added_to_a_released_tool_is_optional(provider, name):
    algorithm = QgsApplication.processingRegistry().algorithmById(f"hsreserve:{name}")
    not_optional = {
        parameter.name()
        for parameter in algorithm.parameterDefinitions()
        if not parameter.flags() & parameter.Flag.FlagOptional
    }
    assert not_optional <= set(NOT_OPTIONAL[name].split())


@pytest.mark.parametrize("name", COLUMNS)
def test_outputs_keep_their_columns(run, root, name):
    given = {"MAX_PARCELS": 8, "ALTERNATIVES": 1, "SELECTION": "locked_in", "TIME_LIMIT": 1}
    given["PLANS"] = [str(root / "resources" / "demo" / "study_area.gpkg")] * 2
    given.update(PREVIOUS_SELECTION="locked_in", REGION_FIELD="locked_in")
    outputs = run(
        f"hsreserve:{name}",
        INPUT=root / "resources" / "demo" / "parcels.gpkg",
        **{key: value for key, value in given.items() if key in KEYS[name].split()},
        **dict.fromkeys(COLUMNS[name], QgsProcessing.TEMPORARY_OUTPUT),
    )
    for key, columns in COLUMNS[name].items():
        assert set(columns.split()) <= set(outputs[key].fields().names()), key


def one_feature(wkt, field, value):
    layer = QgsVectorLayer(f"{wkt.split('(')[0]}?crs=EPSG:6933&field={field}", "given", "memory")
    feature = QgsFeature(layer.fields())
    feature.setGeometry(QgsGeometry.fromWkt(wkt))
    feature.setAttributes([value])
    layer.dataProvider().addFeature(feature)
    return layer


@pytest.fixture
def data_inputs(provider, tmp_path):
    """For each preparing and Marxan tool: a square kilometre with an owl in it."""
    square = "Polygon((0 0, 1000 0, 1000 1000, 0 1000, 0 0))"
    parcels = {"INPUT": one_feature(square, "cost:integer", 2), "SPECIES_COLUMNS": 1}
    raster = gdal.GetDriverByName("GTiff").Create(str(tmp_path / "owl.tif"), 1, 1)
    raster.SetGeoTransform((0, 1000, 0, 1000, 0, -1000))
    raster.SetProjection(parcels["INPUT"].crs().toWkt())
    raster.GetRasterBand(1).Fill(1)
    del raster
    for name, text in {
        "input.dat": "INPUTDIR .\nPUNAME pu.dat\nSPECNAME spec.dat\nPUVSPRNAME puvspr.dat\n",
        "pu.dat": "id,cost\n1,2\n",
        "spec.dat": "id,target,name\n1,1,owl\n",
        "puvspr.dat": "species,pu,amount\n1,1,1\n",
    }.items():
        (tmp_path / name).write_text(text)
    return {
        "hexgrid": {"INPUT": parcels["INPUT"], "AREA": 1},
        "tabulatepoints": {**parcels, "POINTS": one_feature("Point(400 400)", "species:string", "owl")},
        "tabulateranges": {**parcels, "RANGES": [one_feature(square, "species:string", "owl")]},
        "tabulaterasters": {**parcels, "RASTERS": [str(tmp_path / "owl.tif")]},
        "importmarxan": {"INPUT": tmp_path / "input.dat"},
        "solvemarxan": {"INPUT": tmp_path / "input.dat"},
        "exportmarxan": {"INPUT": one_feature(square, "owl:integer", 1), "OUTPUT": tmp_path / "export"},
    }


@pytest.mark.parametrize("name", DATA_COLUMNS)
def test_prepared_and_converted_data_keep_their_columns(run, data_inputs, name):
    sinks = dict.fromkeys(DATA_COLUMNS[name], QgsProcessing.TEMPORARY_OUTPUT)
    outputs = run(f"hsreserve:{name}", **data_inputs[name], **sinks)
    for key, columns in DATA_COLUMNS[name].items():
        assert set(columns.split()) <= set(outputs[key].fields().names()), key


def test_a_table_keyed_on_feature_ids_keeps_its_mark(run, data_inputs):
    outputs = run("hsreserve:tabulatepoints", **data_inputs["tabulatepoints"], OUTPUT_OCCURRENCES="memory:")
    assert outputs["OUTPUT_OCCURRENCES"].fields().names() == ["parcel", "species", "amount", "feature_id_of"]


def test_marxan_export_keeps_its_files_and_their_columns(run, data_inputs, tmp_path):
    run("hsreserve:exportmarxan", **data_inputs["exportmarxan"])
    assert (tmp_path / "export" / "input.dat").is_file()
    for name, columns in MARXAN_COLUMNS.items():
        header = (tmp_path / "export" / "input" / name).read_text().splitlines()[0]
        assert set(columns.split()) <= set(header.split(",")), name
