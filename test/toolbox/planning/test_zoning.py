"""Zones on the strip. Only B has s5 and only E s7, so both are strict. C and D, light, give s3, s4 and s6."""

import re

import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer

ZONES = "zone,cost,contribution\nopen,0,0\nlight,0.25,0.5\nstrict,1,1\n"
MORE = "zone,cost,contribution,{}\nopen,0,0,{}\nlight,0.25,0.5,{}\nstrict,1,1,{}\n"
BEST = "osllso"  # the initials of the zones of A to F


@pytest.fixture
def ask(run, strip, table_file):
    """A parameter with a line break is the text of a table."""

    def ask(tool="zoning", **parameters):
        given = {"INPUT": strip, "COST_FIELD": "cost", "ZONES": ZONES, "OUTPUT": "memory:", **parameters}
        for key, value in given.items():
            if isinstance(value, str) and "\n" in value:
                given[key] = table_file(value, f"{key.lower()}.csv")
        return run(f"hsreserve:{tool}", **given)

    return ask


@pytest.fixture
def zoned(ask, rows):
    def initials(**parameters):
        found = ask(**{"ALTERNATIVES": 0, "MAX_ITERATIONS": 20, **parameters})
        return "".join(zone[0] for _, zone in rows(found["OUTPUT"], "parcel", "hs_zone"))

    return initials


def text_of(page):
    return re.sub(r"(<[^>]*>|\s)+", " ", page.read_text(encoding="utf-8").partition("<body")[2])


def test_three_rows_and_three_columns_give_the_cheapest_zoning(ask, rows, feedback):
    found = ask(OUTPUT_ZONES="memory:", OUTPUT_SPECIES="memory:", OUTPUT_PATCHES="memory:")

    assert rows(found["OUTPUT"], "parcel", "hs_zone", "hs_cost") == [
        ("A", "open", 0),
        ("B", "strict", 2),
        ("C", "light", 0.5),
        ("D", "light", 0.75),
        ("E", "strict", 10),
        ("F", "open", 0),
    ]
    assert (found["TOTAL_COST"], found["PARCELS_SELECTED"], found["PROVEN_OPTIMAL"]) == (13.25, 4, True)
    assert rows(found["OUTPUT_ZONES"], "zone", "n_parcels", "cost", "patches") == [
        ("light", 2, 1.25, 1),
        ("open", 2, 0, 2),
        ("strict", 2, 12, 2),
    ]
    assert rows(found["OUTPUT_SPECIES"], "held") == [0, *[1] * 7]
    assert rows(found["OUTPUT_PATCHES"], "hs_zone", "n_parcels")[:2] == [("light", 2), ("open", 1)]
    assert "2 in open, 2 in light, 2 in strict" in feedback.log


@pytest.mark.parametrize(
    ("parameters", "expected"),
    [
        ({"ZONES": "Zona;Costo;Contribución\nopen;0;0\nlight;25%;0,5\nstrict;1;100%\n"}, BEST),
        ({"ZONES": ZONES.replace("0.25", "cost / 2")}, "ossoso"),
        ({"ZONES": MORE.format("locked_in", "", "parcel = 'F'", "")}, "osllsl"),
        ({"ZONES": MORE.format("locked_out", "", "parcel = 'D'", "")}, "ossoso"),
        ({"ZONES": MORE.format("target", "", "", "30%")}, "ossoso"),
        ({"LOCKED_IN": "parcel = 'D'"}, "ososso"),
        ({"LOCKED_OUT": "parcel = 'C'"}, "ososso"),
        ({"ZONE_SETTINGS": "zone,species,contribution\nLight,S6,0\n"}, "ossoso"),
        ({"ZONE_SETTINGS": "zone,species,contribution,parcel\nlight,s7,1,E\n"}, "oslllo"),
        ({"ZONE_SETTINGS": "zone,species,target,unit\nstrict,s6,2,parcels\n"}, "osssso"),
        ({"ZONE_SETTINGS": "zone,species,target\nopen,s6,50\n"}, "ossoso"),
        ({"LIMITS": "field,max,zone\narea_km2,20%,light\n"}, "ossoso"),
        ({"LIMITS": "field,min\ncost * (@zone = 'open'),39%\n"}, "ossoso"),  # 9 of 23
        ({"BUDGET": 3.25}, "oslloo"),
        ({"BUDGET": 2.5, "OBJECTIVE": 3, "SPECIES_FIELDS": ["s7"]}, "oooolo"),
    ],
)
def test_each_table_has_its_say(zoned, parameters, expected):
    assert zoned(**parameters) == expected


def test_a_dear_boundary_puts_a_buffer_between_two_zones(zoned):
    pairs = "zone1,zone2,multiplier\nopen,strict,100\nopen,light,0\nlight,strict,0\n"
    assert zoned(ZONE_BOUNDARIES=pairs, BOUNDARY_WEIGHT=1, EDGE_FACTOR=0) == "lsllsl"


def test_multipliers_that_nothing_weighs_get_a_warning(zoned, feedback):
    zoned(ZONE_BOUNDARIES="zone1,zone2,multiplier\nopen,strict,4\n")
    assert "shape nothing" in feedback.warnings


def test_an_allowance_buys_fewer_boundaries(zoned):
    assert zoned(PREFER=1, ALLOWANCE=0.3, EDGE_FACTOR=0) == "osssso"  # 17 is within 30% of 13.25


def test_a_published_zoning_changes_only_where_it_must(ask, zoned, rows):
    published = ask(LOCKED_IN="parcel IN ('A', 'C')")["OUTPUT"]
    found = ask(
        PREVIOUS=published, PREFER=2, ALLOWANCE=1, LOCKED_OUT="parcel = 'C'", OUTPUT_CHANGES="memory:"
    )

    assert rows(found["OUTPUT_CHANGES"], "parcel", "hs_was", "hs_zone") == [
        ("C", "strict", "open"),
        ("D", "open", "strict"),
    ]
    assert found["CHANGES"] == 2
    assert zoned(PREVIOUS=published, PREFER=2) == "sssoso"


def test_alternatives_are_whole_zonings(ask, rows):
    outputs = {"OUTPUT_ALTERNATIVES": "memory:", "OUTPUT_FREQUENCY": "memory:"}
    found = ask(ALTERNATIVES=1, TOLERANCE=0.06, LOCKED_OUT="parcel IN ('A', 'F')", **outputs)  # 14 for 13.25

    assert rows(found["OUTPUT_ALTERNATIVES"], "parcel", "hs_zone", "in_best") == [
        ("B", "strict", 1),
        ("C", "strict", 0),
        ("D", "open", 0),
        ("E", "strict", 1),
    ]
    shares = rows(found["OUTPUT_FREQUENCY"], "parcel", "frequency", "zone_1", "zone_2", "zone_3")
    assert shares[2:4] == [("C", 1, 0, 0.5, 0.5), ("D", 0.5, 0.5, 0.5, 0)]


def test_the_layer_is_coloured_by_zone(ask, tmp_path):
    ask(
        ZONES=MORE.format("color", "", "red", "").replace("strict", "it's shut"),
        OUTPUT=tmp_path / "zones.gpkg",
    )
    layer = QgsVectorLayer(str(tmp_path / "zones.gpkg"))
    drawn = {
        rule.label(): (rule.symbol().color().name(), len(list(layer.getFeatures(rule.filterExpression()))))
        for rule in layer.renderer().rootRule().children()
    }
    assert drawn == {"open": ("#eae8dd", 2), "light": ("#ff0000", 2), "it's shut": ("#08458c", 2)}


def test_the_report_tells_of_each_zone_species_and_use(ask, tmp_path):
    limits = "name,field,min\nGrazing,cost * (@zone != 'strict'),40%\n"
    ask(
        LIMITS=limits,
        ZONE_SETTINGS="zone,species,target\nstrict,s5,100\n",
        OUTPUT_REPORT=tmp_path / "plan.html",
    )
    page = text_of(tmp_path / "plan.html")

    assert "The zoning costs 13.2." in page
    assert re.search(r"light 2 2 33\.3% 1\.2\d* 1 ", page)
    assert "s6 50.0% 0.0% 50.0% 50.0%" in page
    assert "s5 strict 1 1 Yes" in page
    assert "Grazing at least 40% 47.8% 26.0% 21.7% 52.1%" in page  # 11, 6, 5 and 12 of 23


@pytest.mark.parametrize(
    ("parameters", "words"),
    [
        ({"ZONES": "zone,cost\nopen,0\nshut,1\n"}, "has no field contribution"),
        ({"ZONES": "zone,cost,contribution\nshut,1,1\n"}, "two zones or more"),
        ({"ZONES": ZONES + "Open,1,1\n"}, 'has "Open" in row 5 .* one row'),
        ({"ZONES": ZONES + "".join(f"z{n},1,1\n" for n in range(10))}, "13 zones, and the limit is 12"),
        ({"ZONES": ZONES.replace("0.5", "50")}, 'has "50" in row 3 .* from 0 to 1'),
        ({"ZONES": ZONES.replace("0.5", "")}, "Each zone needs one"),
        ({"ZONES": ZONES.replace("0.25", "-1")}, "A cost is zero or more"),
        ({"ZONES": ZONES.replace("0.25", "cost - 3")}, "In the zone light.*B, C, F"),
        ({"ZONES": ZONES.replace("0.25", "price")}, "In row 3 .* lacks: price"),
        ({"ZONES": MORE.format("lockedin_", "", "s5", "s5")}, "more than one of the zones light, strict: B"),
        ({"ZONES": MORE.format("locked_out", "s7", "s7", "s7")}, "barred from every zone: E"),
        ({"ZONES": MORE.format("locked", "", "", "s7")}, "If it means locked_in"),
        ({"ZONES": MORE.format("colour", "", "", "bleu")}, "colour bleu in row 4"),
        ({"ZONE_SETTINGS": "zone,species,target\nshut,s1,5\n"}, '"shut" .* open, light, strict'),
        ({"ZONE_SETTINGS": "zone,species,target\nopen,owl,5\n"}, '"owl" .* none of the species'),
        ({"ZONE_SETTINGS": "zone,species,contribution\nlight,s1,1.5\n"}, "from 0 to 1"),
        ({"ZONE_SETTINGS": "zone,species,target\nopen,s1,5\nopen,s1,6\n"}, "row 3 .* earlier row"),
        ({"ZONE_BOUNDARIES": "zone1,zone2,multiplier\nopen,shut,1\n"}, '"shut" .* no such zone'),
        ({"ZONE_BOUNDARIES": "zone1,zone2,multiplier\nopen,light,-1\n"}, "zero or more"),
        ({"ZONE_BOUNDARIES": "zone1,zone2,multiplier\nopen,light,1\nlight,open,2\n"}, "same both ways"),
        ({"ZONE_BOUNDARIES": "zone1,zone2,multiplier\nlight,light,2\n"}, "light is dearer beside itself"),
        ({"LIMITS": "field,max,zone\ncost,1,shut\n"}, "no zone shut"),
        ({"LIMITS": "field,min\ncost * (@zone='Open'),1\n"}, "no zone 'Open'"),
        ({"LIMITS": "field;min\ncost * (@zone not in ('open','lite'));1\n"}, r"no zone 'lite'\."),
        (
            {"ZONES": "zone,cost,contribution\nstrict,1,1\nopen,0,0\n"},
            "row 2 .* from that one to the strictest",
        ),
        ({"LIMITS": "field,max,zone\ncost,11,strict\n"}, r"cost \(strict\)"),
    ],
)
def test_a_bad_table_is_refused_with_its_fault(ask, parameters, words):
    with pytest.raises(QgsProcessingException, match=words):
        ask(**parameters)


GIVEN = "parcel,zone\nB,Strict\nC,strict\nD,light\nE,strict\nF,\n"  # it costs 14.75, and A is not listed


def test_a_given_zoning_is_counted_and_its_broken_rules_named(ask, rows, feedback, tmp_path):
    rules = {"LOCKED_OUT": "parcel = 'D'", "ZONE_SETTINGS": "zone,species,target\nopen,s1,50\nlight,s3,50\n"}
    found = ask("evaluate", RESERVES=GIVEN, **rules, OUTPUT_REPORT=tmp_path / "plan.html")

    assert (found["TOTAL_COST"], found["SPECIES_COVERED"]) == (14.75, 7)
    assert rows(found["OUTPUT"], "parcel", "hs_zone")[:2] == [("A", "open"), ("B", "strict")]
    for text in feedback.warnings, text_of(tmp_path / "plan.html"):
        assert "a zone that their locks forbid: D." in text
        assert "does not keep the target of 1.5 for s3 in the zone light." in text
    assert "1 target within a zone is missed." in text


def test_a_given_zoning_is_set_beside_the_cheapest(ask, rows):
    found = ask("evaluate", RESERVES=GIVEN, OBJECTIVE=1, OUTPUT_CHEAPEST="memory:")

    assert found["CHEAPEST_COST"] == 13.25
    assert rows(found["OUTPUT_CHEAPEST"], "parcel", "hs_zone")[2] == ("C", "light")


def test_a_zoning_may_be_polygons_an_expression_or_a_reserve(ask, make_layer, stretch, rows):
    def initials(**given):
        return "".join(zone[0] for _, zone in rows(ask("evaluate", **given)["OUTPUT"], "parcel", "hs_zone"))

    drawn = make_layer(["zone:string"], [(stretch(0.6, 2.3), "strict"), (stretch(2.3, 4.7), "light")])
    assert initials(RESERVES=drawn) == "oslllo"
    assert initials(SELECTION="CASE WHEN s5 THEN 'strict' WHEN s6 THEN 'light' END") == "oslloo"
    assert initials(SELECTION="s7", RESERVES=drawn) == BEST


def test_zonings_are_compared_zone_by_zone(ask, rows, table_file, feedback, tmp_path):
    plans = [ask()["OUTPUT"], str(table_file(GIVEN))]
    found = ask("compare", PLANS=plans, OUTPUT_PLANS="memory:", OUTPUT_REPORT=tmp_path / "plans.html")

    assert (found["CHANGES"], found["OVERLAP"]) == (1, 3 / 4)
    assert rows(found["OUTPUT"], "parcel", "zone_a", "zone_b", "status")[2:4] == [
        ("C", "light", "strict", "The plans differ"),
        ("D", "light", "light", "light in every plan"),
    ]
    assert rows(found["OUTPUT_PLANS"], "plan", "cost") == [("A", 13.25), ("B", 14.75)]
    assert "The zonings differ in 1 of 6 parcels. Both cover 7 species. B costs 1.5 more." in feedback.log
    assert "open 2 0 0 light 0 1 1 strict 0 0 2" in text_of(tmp_path / "plans.html")


def test_a_zoning_is_never_taken_for_a_reserve_of_every_parcel(ask):
    zoning = ask()["OUTPUT"]
    for tool, key in ("evaluate", "RESERVES"), ("minimumset", "PREVIOUS"), ("minimumset", "LOCKED_IN_AREAS"):
        with pytest.raises(QgsProcessingException, match="is a zoning of every parcel"):
            ask(tool, ZONES=None, **{key: zoning})
    zoning.setSubsetString("hs_zone != 'open'")
    assert ask("evaluate", ZONES=None, RESERVES=zoning)["PARCELS_SELECTED"] == 4
