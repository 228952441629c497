"""The planning tools in models, in batches and on the command line."""

import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelOutput,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
)
from qgis.core import QgsProcessingModelChildParameterSource as Source


@pytest.fixture
def strip_file(run, strip, tmp_path):
    return run("native:savefeatures", INPUT=strip, OUTPUT=tmp_path / "the strip.gpkg")["OUTPUT"]


def step(name, algorithm, **values):
    child = QgsProcessingModelChildAlgorithm(algorithm)
    child.setChildId(name)
    for key, value in values.items():
        child.addParameterSources(
            key, [value if isinstance(value, Source) else Source.fromStaticValue(value)]
        )
    return child


def test_numbers_and_layers_feed_later_steps_of_a_model(run, strip_file, rows):
    model = QgsProcessingModelAlgorithm("Chain")
    model.addChildAlgorithm(step("all", "hsreserve:minimumset", INPUT=strip_file, COST_FIELD="cost"))
    budget = Source.fromChildOutput("all", "TOTAL_COST")
    model.addChildAlgorithm(
        step("best", "hsreserve:select", INPUT=strip_file, COST_FIELD="cost", BUDGET=budget)
    )
    last = step(
        "check", "hsreserve:evaluate", INPUT=strip_file, RESERVES=Source.fromChildOutput("best", "OUTPUT")
    )
    output = QgsProcessingModelOutput("reserve")
    output.setChildId("check")
    output.setChildOutputName("OUTPUT")
    last.setModelOutputs({"reserve": output})
    model.addChildAlgorithm(last)
    model.updateDestinationParameters()
    key = model.destinationParameterDefinitions()[0].name()

    assert rows(run(model, **{key: "memory:"})[key], "parcel") == ["B", "C", "E"]


def test_the_plans_of_a_model_are_compared_under_the_names_of_its_steps(run, strip_file, feedback):
    model = QgsProcessingModelAlgorithm("Two plans")
    for name, limit in ("small", 1), ("large", 2):
        child = step(name, "hsreserve:select", INPUT=strip_file, MAX_PARCELS=limit)
        child.setDescription(f"{name} plan")
        model.addChildAlgorithm(child)
    last = step("both", "hsreserve:compare", INPUT=strip_file)
    last.addParameterSources("PLANS", [Source.fromChildOutput(name, "OUTPUT") for name in ("small", "large")])
    model.addChildAlgorithm(last)
    run(model)
    assert "A is Selected parcels (step small plan). B is Selected parcels (step large plan)." in feedback.log


def test_batch_rows_run_one_algorithm_with_their_own_values(strip_file, rows, feedback, tmp_path):
    from processing.gui.AlgorithmExecutor import execute  # what the batch dialog calls for each row

    algorithm = QgsApplication.processingRegistry().createAlgorithmById("hsreserve:select")
    for limit, parcels in ((1, ["A"]), (2, ["B", "C"])):
        context, path = QgsProcessingContext(), str(tmp_path / f"best{limit}.gpkg")
        row = {
            "INPUT": strip_file,
            "COST_FIELD": "cost",
            "MAX_PARCELS": limit,
            "BUDGET": None,
            "TARGET": None,
        }
        row.update(OUTPUT=QgsProcessingOutputLayerDefinition(path, QgsProject.instance()), OUTPUT_REPORT="")
        ok, found = execute(algorithm, algorithm.preprocessParameters(row), context, feedback)
        assert ok
        assert rows(found["OUTPUT"], "parcel") == parcels
        assert list(context.layersToLoadOnCompletion()) == [path]


@pytest.mark.parametrize(
    ("limit", "same_file", "message"), [(0, False, "1 or more"), (1, True, "overwrite an input")]
)
def test_a_refusal_exits_with_an_error_and_no_traceback(qgis_process, strip_file, limit, same_file, message):
    output = strip_file if same_file else "best.gpkg"
    process = qgis_process.attempt("hsreserve:select", INPUT=strip_file, MAX_PARCELS=limit, OUTPUT=output)
    assert process.returncode != 0
    assert message in process.stdout + process.stderr
    assert "Traceback" not in process.stdout + process.stderr
