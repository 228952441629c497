"""Futures, probabilities and trees, through the tools."""

import pytest
from qgis.core import QgsProcessingException

# The owl moves uphill, and its range shrinks from 10 to 4.
MOVING = "parcel,species,amount,{} 1,owl,8,now 2,owl,2,Now 2,owl,1,hot 3,owl,3,hot 1,elk,1,"
HALF = {"TARGET": 50, "TARGET_UNIT": 2}
CHANCES = "parcel,species,{} 1,owl,0.5 2,owl,0.5 3,owl,0.6 1,elk,0.4 2,elk,0.4"
BIRDS = "parcel,species 1,barn_owl 1,hawk 2,hawk 2,elk 3,elk"


@pytest.fixture
def ask(run, tmp_path):
    """Tables are given as text, with spaces between their rows. Adds the parcels, species and report."""

    def answer(tool, **parameters):
        parameters.setdefault("INPUT", "parcel,cost 1,1 2,2 3,4")
        for key in {"INPUT", "OCCURRENCES", "PHYLOGENY", "ZONES"} & parameters.keys():
            path = tmp_path / f"{key.lower()}.csv"
            path.write_text(parameters[key].replace(" ", "\n"), "utf-8")
            parameters[key] = str(path)
        report = tmp_path / "report.html"
        found = run(
            f"hsreserve:{tool}",
            OUTPUT="memory:",
            OUTPUT_SPECIES="memory:",
            OUTPUT_REPORT=report,
            **parameters,
        )
        return {
            **found,
            "parcels": sorted(feature[0] for feature in found["OUTPUT"].getFeatures()),
            "species": {feature["species"]: feature for feature in found["OUTPUT_SPECIES"].getFeatures()},
            "report": report.read_text("utf-8").replace("&#39;", "'"),
        }

    return answer


@pytest.mark.parametrize(
    ("field", "chosen"), [("future", ""), ("scenario", ""), ("Escenario", ""), ("climate", "climate")]
)
def test_a_target_holds_in_every_future(ask, field, chosen):
    found = ask("minimumset", OCCURRENCES=MOVING.format(field), OCCURRENCE_FUTURE_FIELD=chosen, **HALF)
    assert found["parcels"] == [1, 3]
    owl = found["species"]["owl"]
    assert [owl[name] for name in ("future", "held", "target", "total")] == ["hot", 3, 2, 4]
    assert "A percent is of the range in that same future" in found["report"]


def test_the_report_prices_safety_beside_the_plan_for_the_baseline(ask):
    found = ask("minimumset", OCCURRENCES=MOVING.format("future"), BASELINE="now", COST_FIELD="cost", **HALF)
    assert found["TOTAL_COST"] == 7
    for said in (
        "A percent is of the range in now",
        "now alone misses 1 of the 1 targets",
        "The price of planning for every future is 6 (600%)",
        "The hardest future is hot",
    ):
        assert said in found["report"]


def test_the_price_of_safety_says_that_its_percent_leaves_out_what_is_locked_in(ask):
    asked = {"BASELINE": "now", "COST_FIELD": "cost", "LOCKED_IN": "parcel = 2", **HALF}
    found = ask("minimumset", OCCURRENCES=MOVING.format("future"), **asked)
    assert "every future is 4 (400% of the new spending)" in found["report"]


def test_a_parcel_is_as_rich_as_its_chances_add_up_to(ask):
    found = ask("select", OCCURRENCES=CHANCES.format("probability"), MAX_PARCELS=2)
    assert [feature["hs_species"] for feature in found["OUTPUT"].getFeatures()] == [1, 1]  # 0.9 of the 2


def test_zones_hold_a_target_in_every_future(ask):
    zones = "zone,cost,contribution,target open,0,0, park,1,1,10"
    found = ask("zoning", OCCURRENCES=MOVING.format("future"), ZONES=zones, **HALF)
    assert [feature["hs_zone"] for feature in found["OUTPUT"].getFeatures()] == ["park", "open", "park"]
    assert "Future by future" in found["report"]


def test_years_within_a_scenario_are_not_added_up(ask):
    with pytest.raises(QgsProcessingException, match="differ in year would be added up"):
        ask("minimumset", OCCURRENCES="parcel,species,scenario,year 1,owl,hot,2050 2,owl,hot,2090")


def test_a_parcel_is_needed_if_any_future_needs_it(ask):
    found = ask("evaluate", OCCURRENCES=MOVING.format("future"), SELECTION="true", **HALF)
    assert [feature["hs_unique"] for feature in found["OUTPUT"].getFeatures()] == [2, 0, 1]


@pytest.mark.parametrize(
    "data",
    [
        {"OCCURRENCES": CHANCES.format("probability")},
        {"OCCURRENCES": CHANCES.format("amount"), "PROBABILITIES": True},
        {
            "INPUT": "parcel,owl,elk 1,0.5,0.4 2,0.5,0.4 3,0.6,0",
            "SPECIES_PATTERN": "*",
            "PROBABILITIES": True,
        },
    ],
)
def test_the_most_expected_species(ask, data):
    found = ask("select", MAX_PARCELS=2, **data)
    assert found["SCORE"] == pytest.approx(0.75 + 0.64)
    assert found["species"]["elk"]["chance"] == pytest.approx(0.64)
    assert "Parcels are taken as independent" in found["report"]


def test_a_confidence_takes_the_place_of_targets(ask):
    table = CHANCES.format("probability")
    assert ask("minimumset", OCCURRENCES=table, CONFIDENCE=0.6)["parcels"] == [1, 2]
    with pytest.raises(QgsProcessingException, match="need a confidence"):
        ask("minimumset", OCCURRENCES=table)


def test_probabilities_that_are_chosen_as_the_amount_still_add_up(ask):
    table = CHANCES.format("probability")
    found = ask(
        "minimumset", OCCURRENCES=table, OCCURRENCE_AMOUNT_FIELD="probability", TARGET=0.8, TARGET_UNIT=1
    )
    assert found["species"]["owl"]["held"] == 1


def test_the_report_gives_the_share_of_the_tree_and_the_branches_lost(ask):
    tree = "(('barn_owl':1,hawk:1)95:4,elk:4,dodo:9);"
    found = ask("select", OCCURRENCES=BIRDS, PHYLOGENY=tree, MAX_PARCELS=1)
    assert (found["parcels"], found["SCORE"]) == ([2], 9)
    history = found["report"].split("The plan holds 90% of the tree")[1].split("</table>")[0]
    assert "barn_owl" in history
    assert "hawk" not in history
    assert "dodo" not in history


def test_a_nexus_file_is_told_how_to_convert(ask):
    with pytest.raises(QgsProcessingException, match=r"In phylogeny\.csv: The tree is in the NEXUS format"):
        ask("select", OCCURRENCES=BIRDS, PHYLOGENY="#NEXUS begin trees;", MAX_PARCELS=1)


@pytest.mark.parametrize("table", [MOVING.format("future"), CHANCES.format("probability")])
def test_marxan_is_given_neither_futures_nor_chances(run, tmp_path, table):
    sites = tmp_path / "sites.csv"
    sites.write_text("parcel\n1\n2\n3\n")
    (tmp_path / "rows.csv").write_text(table.replace(" ", "\n"))
    with pytest.raises(QgsProcessingException, match="can't be combined with futures or probabilities"):
        run("hsreserve:exportmarxan", INPUT=sites, OCCURRENCES=tmp_path / "rows.csv", OUTPUT=tmp_path / "out")
