"""Targets by rule, national lists, groups, second aims and gaps, on the strip.

s1 and s2 live in A and B; s3 and s4 in A, C and D; s5 in B; s6 in C and D; s7 in E.
"""

import re

import pytest
from qgis.core import QgsProcessingException

from hs_reserve_selection.hs_algorithm.formats.occurrences.misspellings import likely_misspellings
from hs_reserve_selection.hs_algorithm.layers import compat
from hs_reserve_selection.hs_algorithm.report.target_rules import rules


@pytest.fixture
def planned(run, rows, strip, tmp_path):
    def plan(tool="minimumset", **parameters):
        given = {"INPUT": strip, "COST_FIELD": "cost", "OUTPUT_SPECIES": "memory:", **parameters}
        found = run(f"hsreserve:{tool}", **given, OUTPUT="memory:", OUTPUT_REPORT=tmp_path / "plan.html")
        page = (tmp_path / "plan.html").read_text(encoding="utf-8")
        return {
            **found,
            "parcels": "".join(rows(found["OUTPUT"], "parcel")),
            "targets": dict(rows(found["OUTPUT_SPECIES"], "species", "target")),
            "page": re.sub(r"(<[^>]*>|\s)+", " ", page.partition("<body")[2]),
        }

    return plan


def test_a_rule_sees_the_range_and_the_table_whose_own_target_wins(planned, table_file):
    table = table_file("species,status,target\ns1,CR,\ns2,CR,1\ns3,LC,\n")
    rule = "CASE WHEN status = 'CR' THEN n_parcels WHEN range_km2 > 2.5 THEN total - 1 ELSE 1 END"
    found = planned(TARGET_RULE=rule, SPECIES_SETTINGS=table)
    assert [found["targets"][f"s{number}"] for number in range(1, 8)] == [2, 1, 2, 2, 1, 1, 1]
    assert found["parcels"] == "ABCE"
    assert "The targets follow the rule CASE WHEN" in found["page"]


@pytest.mark.parametrize(
    ("rule", "ranges", "percents"),
    [
        (0, [500, 15811.388300841896, 1e6], [100, 55, 10]),  # halfway, on a log scale
        (1, [1000, 2500, 2e6], [100, 88, 50]),
        (2, [400, 4000, 50_000], [100, 25, 10]),
    ],
)
def test_the_published_rules_on_whole_ranges_from_the_table(planned, table_file, rule, ranges, percents):
    table = table_file("species,range_km2\n" + "".join(f"s{n},{km2}\n" for n, km2 in enumerate(ranges, 1)))
    found = planned(TARGET_RULE=rules()[rule].expression(), TARGET_UNIT=2, SPECIES_SETTINGS=table)
    totals = {"s1": 2, "s2": 2, "s3": 3}
    assert [100 * found["targets"][s] / totals[s] for s in totals] == pytest.approx(percents)
    assert f"The rule is “{rules()[rule].name}”" in found["page"]


def test_a_published_rule_is_not_taken_for_a_number_of_parcels(planned):
    with pytest.raises(QgsProcessingException, match=r"gives a percent.*TARGET_UNIT"):
        planned("select", TARGET_RULE=rules()[0].expression(), MAX_PARCELS=2)


def test_a_proportion_is_not_taken_for_a_number_of_parcels(planned, table_file):
    for given in ({"TARGET": 0.3}, {"SPECIES_SETTINGS": table_file("species,target\ns1,0.3\n")}):
        with pytest.raises(QgsProcessingException, match="give 30 with the unit percent"):
            planned(**given)


def test_suitability_is_not_taken_for_presence(run, table_file):
    parcels = table_file("parcel,emu,wren\n" + "".join(f"p{n},0.{n + 10},0.{99 - n}\n" for n in range(60)))
    given = {"INPUT": parcels, "SPECIES_FIELDS": ["emu", "wren"], "OUTPUT": "memory:"}

    with pytest.raises(QgsProcessingException, match="Set a threshold, or plan with targets"):
        run("hsreserve:minimumset", **given)
    assert run("hsreserve:minimumset", **given, TARGET=1)["PARCELS_SELECTED"] == 1


def test_areas_that_lost_their_unit_are_not_replaced_by_whole_parcels(planned, table_file):
    def target(field, amount):
        table = table_file(f"parcel,species,{field}\nA,fen,{amount}\nB,fen,0.25\n")
        given = {"OCCURRENCES": table, "OCCURRENCE_AMOUNT_FIELD": field, "TARGET_UNIT": 1}
        return planned(**given, TARGET_RULE="range_km2 / 10")["targets"]["fen"]

    assert target("km2", 0.123456) == pytest.approx(0.0373456)
    assert target("amount", 7.123456) == pytest.approx(0.2, 0.01)  # more than the parcel's 1 km²
    with pytest.raises(QgsProcessingException, match="the amounts may be km²"):
        target("amount", 0.123456)


def test_a_rule_that_gives_null_leaves_the_general_target(planned):
    assert planned(TARGET_RULE="CASE WHEN species = 's3' THEN 3 END", TARGET=1)["parcels"] == "ABCDE"


@pytest.mark.parametrize(
    ("rule", "words"),
    [
        ("if(n_parcels > 1, 1, NULL)", "gives NULL for s5.*s5, s7.*ELSE"),
        ("2 - n_parcels", "gives .?-1.? for s3"),
        ("'all'", "no number of 0 or more"),
        ("statsu = 'CR'", "uses statsu.*SPECIES_SETTINGS"),
        ("1 +", "can't be read"),
        ("to_int(species)", "fails on s1"),
    ],
)
def test_a_bad_rule_names_the_species_and_the_remedy(planned, rule, words):
    with pytest.raises(QgsProcessingException, match=words):
        planned(TARGET_RULE=rule)


def test_a_word_among_the_numbers_that_a_rule_uses_stops_the_run(planned, table_file):
    table = table_file("species,pairs\ns1,about 900\ns2,20\ns3,3000\n")
    with pytest.raises(QgsProcessingException, match=r"about 900.* in row 2.*not a number"):
        planned(TARGET_RULE="if(pairs < 1000, 2, 1)", SPECIES_SETTINGS=table)


def test_a_national_list_may_name_other_species_and_lack_some(planned, table_file, feedback):
    found = planned(SPECIES_SETTINGS=table_file("species,target\ns6,2\ns9,1\nwolf,5\n"))
    assert found["parcels"] == "BCDE"
    assert "left out (2): s9, wolf." in feedback.warnings
    assert "have no row in table.csv (7)" in feedback.warnings


def test_a_list_that_matches_nothing_or_is_misspelt_stops_the_run(planned, shapeless, table_file):
    with pytest.raises(QgsProcessingException, match="match no species: wolf"):
        planned(SPECIES_SETTINGS=table_file("species,target\nwolf,5\n"))
    with pytest.raises(QgsProcessingException, match="owll for owl"):
        planned(INPUT=shapeless, SPECIES_SETTINGS=table_file("species,target\nemu,1\nowll,1\n"))


@pytest.mark.parametrize(
    ("given", "known", "is_slip"),
    [
        ("Pinus silvestris", "Pinus_sylvestris", True),
        ("Quercus robru", "Quercus robur", True),
        ("Lupinus alba", "Lupinus albus", True),
        ("Acacia alba", "Acacia albens", False),
        ("sp_101", "sp_102", False),
        ("AMRO", "AMCO", False),
        ("rat", "bat", False),
    ],
)
def test_what_counts_as_a_misspelling(given, known, is_slip):
    assert likely_misspellings([given], [known]) == ({given: known} if is_slip else {})


def test_groups_are_summed_up_the_worst_first(planned, table_file):
    table = table_file("species,group\ns1,Birds\ns2,Birds\ns3,Birds\ns4,Frogs\ns5,Frogs\ns6,Trees\n")
    page = planned("select", MAX_PARCELS=1, SPECIES_SETTINGS=table)["page"]  # takes A
    assert "Trees 1 0 0.0% 0.0% s6 Frogs 2 1 50.0% 16.6% s5 Birds 3 3 100.0% 44.4%" in page


def test_an_allowance_is_spent_on_the_most_carbon(planned, strip):
    carbon = "map_get(map('A', 10, 'B', 1, 'C', 0, 'D', 30, 'E', 1, 'F', 20), parcel)"
    strip.addExpressionField(carbon, compat.field("carbon", float))
    assert planned(BENEFIT_FIELD="carbon")["BENEFIT"] == 2
    found = planned(BENEFIT_FIELD="carbon", PREFER=3, ALLOWANCE=0.1)  # BCE costs 14, so 15 may be spent
    assert (found["parcels"], found["BENEFIT"], found["PROVEN_OPTIMAL"]) == ("BDE", 32, True)
    assert "raised carbon from 2 to 32" in found["page"]
    assert "No plan within the allowance has more carbon." in found["page"]
    with pytest.raises(QgsProcessingException, match="no benefit to prefer"):
        planned(PREFER=3)


def test_the_worst_off_species_comes_first_if_asked(planned):
    asked = {"TARGET": 100, "TARGET_UNIT": 2, "BUDGET": 14}
    assert planned("minimumshortfall", **asked)["parcels"] == "ABCD"  # nothing for s7
    found = planned("minimumshortfall", **asked, FAIREST=True)
    assert (found["parcels"], found["LARGEST_SHORTFALL"]) == ("BCE", pytest.approx(2 / 3))
    assert "The worst-off has 33" in found["page"]


def test_parks_that_cut_across_parcels_get_a_gap_analysis(planned, make_layer, stretch, feedback):
    parks = make_layer(["name:string"], [(stretch(0.25, 1.4), "park")])  # 75% of A and 40% of B
    page = planned("evaluate", RESERVES=parks, TARGET=50, TARGET_UNIT=2)["page"]
    assert page.index("The reserves meet 2 of the 7 targets.") < page.index("an estimate")
    assert re.search(r"s7 0.0% 50.0% .*s6 0.0% 50.0% .*s3 25.0% 50.0% .*s5 40.0% 50.0%", page)
    assert not re.search(
        "chosen|idle|adds? nothing", page + feedback.log.partition("Results:")[0], re.IGNORECASE
    )
    assert "Among the tenth that would help most" in page
