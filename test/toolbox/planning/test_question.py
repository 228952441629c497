"""One question: a tool reads it, a plan stores it, and another tool opens from it."""

import pytest
from qgis.core import QgsApplication, QgsProcessingFeedback, QgsProject, QgsVectorLayer

from hs_reserve_selection.hs_algorithm.errors import InputError
from hs_reserve_selection.hs_algorithm.question import Question
from hs_reserve_selection.hs_algorithm.toolbox.options.group import Options
from hs_reserve_selection.hs_algorithm.toolbox.options.inputs import read_study, state_problem
from hs_reserve_selection.hs_algorithm.toolbox.results import stored_question

VERSION_1 = '{"aim": "min_set", "values": {"SPECIES_FIELDS": ["owl"], "TARGET": 0}, "version": 1}'


def tool(name):
    return QgsApplication.processingRegistry().createAlgorithmById(f"hsreserve:{name}")


def test_a_stored_question_of_version_1_opens_and_cannot_be_changed():
    question = Question.from_json(VERSION_1)
    assert question == Question("min_set", {"SPECIES_FIELDS": ["owl"], "TARGET": 0, "BUDGET": None})
    assert question.to_json() == VERSION_1
    with pytest.raises(TypeError):
        question.values["TARGET"] = 1


@pytest.mark.parametrize(("text", "fault"), [("[]", "damaged"), (VERSION_1.replace(": 1}", ": 2}"), "newer")])
def test_a_question_that_cannot_be_opened_says_why(text, fault):
    with pytest.raises(InputError, match=fault):
        Question.from_json(text)


def test_a_follow_up_tool_runs_on_the_question_in_a_plans_geopackage(run, strip, tmp_path):
    parcels = run("native:savefeatures", INPUT=strip, OUTPUT=tmp_path / "strip.gpkg")["OUTPUT"]
    plan = run("hsreserve:minimumset", INPUT=parcels, COST_FIELD="cost", OUTPUT=tmp_path / "plan.gpkg")

    question = stored_question(QgsVectorLayer(plan["OUTPUT"]))

    assert (question.aim, question.get("COST_FIELD"), question.get("INPUT")) == ("min_set", "cost", parcels)
    again = run(
        "hsreserve:irreplaceability", **tool("irreplaceability").parameters_for(question), OUTPUT="memory:"
    )
    assert (again["SPECIES_COVERED"], again["TOTAL_COST"]) == (7, 14)  # B, C and E


def test_a_choice_that_a_tool_lacks_is_not_handed_to_it(provider):
    question = Question("min_shortfall", {"PREFER": 2, "BUDGET": 5})
    assert tool("priorities").parameters_for(question) == {}
    assert tool("coveragecurve").parameters_for(question) == {**question.values, "LEAST_SHORTFALL": True}


def test_a_second_question_reads_only_what_differs_and_drops_the_warnings_of_the_first(provider, strip):
    def ask(name, aim, earlier=None, **values):
        question = Question(aim, {"INPUT": strip.id(), **values})
        return read_study(
            Options.for_question(tool(name), question, project), QgsProcessingFeedback(), earlier
        )

    project = QgsProject()
    project.addMapLayer(strip, False)
    first = ask("select", "max_cover", MAX_PARCELS=1, TARGET_UNIT=2)
    assert "no target was given" in state_problem(first).warnings[0]

    second = ask("minimumset", "min_set", first, TARGET=100, TARGET_UNIT=2, MAX_PATCHES=1)
    inputs = state_problem(second, locked_in=["F"])

    assert second.occurrences is first.occurrences
    assert inputs.warnings == []
    problem = inputs.problem
    assert (problem.objective, problem.max_parcels, problem.labels(problem.is_locked_in)) == (
        "min_set",
        None,
        ("F",),
    )
    assert problem.target.tolist() == problem.total.tolist()
    assert ask("minimumset", "min_set", second, COST_FIELD="cost").occurrences is not first.occurrences
