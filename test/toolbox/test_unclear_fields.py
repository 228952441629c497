"""A field or a row that would change the answer is understood, or the run stops and names it."""

import pytest
from qgis.core import QgsProcessingException

PERCENT, AMOUNT = {"TARGET": 30, "TARGET_UNIT": 2}, {"TARGET": 2, "TARGET_UNIT": 1}
SITES = "parcel,cost 1,1 2,2 3,4"


@pytest.fixture
def plan(run, tmp_path):
    """The parcels of the least-cost plan. A table is given as text, with spaces between its rows."""

    def chosen(**parameters):
        for key, value in parameters.items():
            if isinstance(value, str) and " " in value:
                parameters[key] = tmp_path / f"{key.lower()}.csv"
                parameters[key].write_text(value.replace(" ", "\n").replace("~", " "), "utf-8")
        output = run("hsreserve:minimumset", OUTPUT="memory:", **parameters)["OUTPUT"]
        return sorted(feature[0] for feature in output.getFeatures())

    return chosen


@pytest.fixture
def long(plan):
    return lambda table, **settings: plan(INPUT=SITES, COST_FIELD="cost", OCCURRENCES=table, **settings)


@pytest.mark.parametrize("targets", [PERCENT, AMOUNT, {"SPECIES_SETTINGS": "species,target fen,30%"}])
def test_an_unused_amount_stops_targets_that_need_it(long, feedback, targets):
    table = "parcel,species,cover 1,fen,0.5 2,fen,1 3,fen,60"
    assert long(table) == [1]
    assert long(table, OCCURRENCE_AMOUNT_FIELD="cover", **targets) == [3]
    assert feedback.warnings == ""
    with pytest.raises(QgsProcessingException, match=r"field cover of \S+ would not be used"):
        long(table, **targets)


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("cover 1,fen,1~ha 3,fen,60~ha", "field cover of"),
        ("cover 1,fen,1% 3,fen,60%", "field cover of"),
        ("count,cover 1,fen,1,1 3,fen,1,60", "field cover of"),
        ("amount,unit 1,fen,50,ha 3,fen,9,km2", "in different units"),
        ("amount,run 1,fen,9,1 1,fen,0,2 3,fen,0,1 3,fen,3,2", "differ in run"),
        ("amount,climate 1,fen,9,wet 3,fen,9,dry", "differ in climate"),
        ("amount,occurrenceStatus 3,fen,1,present 1,fen,1,absent", "row 3 of .* marked absent"),
        ("status 3,fen,extant 1,fen,extinct", "row 3 of .* extinct there"),
        ("presence 3,fen,1 1,fen,5", "row 3 of .* extinct there"),
        ("amount,presence 3,fen,1,1 1,fen,9,5", "row 3 of .* extinct there"),
        ("amount,amount_ssp585 1,fen,9,0 3,fen,1,9", "other times or futures.*amount_ssp585"),
        ("amount 1,fen,1 1,Total~wetlands,1", "has totals among its species"),
    ],
)
def test_amounts_that_are_not_what_they_seem_stop_the_run(long, table, message):
    with pytest.raises(QgsProcessingException, match=message):
        long(f"parcel,species,{table}", **PERCENT)


def test_amounts_of_two_times_need_a_choice(long, feedback):
    table = "parcel,species,amount,amount_2050 1,fen,9,0 3,fen,1,9"
    assert long(table, OCCURRENCE_AMOUNT_FIELD="amount", **PERCENT) == [1]
    assert long(table, OCCURRENCE_AMOUNT_FIELD="amount_2050", **PERCENT) == [3]
    assert long(table.replace("2050", "sd"), **PERCENT) == [1]
    assert feedback.warnings == ""
    with pytest.raises(QgsProcessingException, match="would not be used: amount_2050"):
        long(table)


def test_presence_holds_no_iucn_codes_if_it_is_the_amount_or_has_other_numbers(long, feedback):
    assert long("parcel,species,presence 3,fen,1 1,fen,5", OCCURRENCE_AMOUNT_FIELD="presence") == [1]
    assert long("parcel,species,presence 3,fen,40 1,fen,5") == [1]
    assert feedback.warnings == ""


def test_an_absence_with_no_amount_needs_no_question(long):
    assert long("parcel,species,amount,occurrenceStatus 1,fen,0,absent 3,fen,1,present") == [3]


def test_a_genus_counts_once_the_user_chooses_the_field_of_the_species(long):
    table = "parcel,species 1,Poa~annua 2,Sphagnum~spp."
    assert long(table, OCCURRENCE_SPECIES_FIELD="species") == [1, 2]


def test_a_number_that_belongs_to_the_species_changes_no_percent(long):
    assert long("parcel,species,taxonKey 1,fen,771 2,fen,771 1,bog,905", **PERCENT) == [1]


@pytest.mark.parametrize(
    ("field", "first", "second", "targets"),
    [
        ("ssp", "now", "hot", {}),
        ("scenario_id", 1, 2, PERCENT),
        ("year", 2020, 2070, PERCENT),
        ("période", "now", "2070", {}),
        ("climate", "now", "hot", PERCENT),
    ],
)
def test_rows_of_different_futures_are_not_added_up(long, feedback, field, first, second, targets):
    table = f"parcel,species,{field},amount 1,fen,{first},8 2,fen,{first},2"
    assert long(table, **targets) == [1]
    assert feedback.warnings == ""
    with pytest.raises(QgsProcessingException, match=f"differ in {field} would be added up"):
        long(f"{table} 2,fen,{second},1 3,fen,{second},9", **targets)


def test_sightings_of_several_years_still_show_where_a_species_lives(long):
    assert long("parcel,species,year 2,owl,2019 2,owl,2020 3,owl,2020") == [2]


def test_parts_of_one_amount_add_up(long):
    assert long("parcel,species,amount,polygon_id 1,fen,1,7 2,fen,1,8 2,fen,1,9", **AMOUNT) == [2]


@pytest.mark.parametrize(
    ("species", "flag"),
    [
        ("Lutra~lutra,Grus~grus,Alces~alces", "Wetland"),
        ("Lutra_lutra,Grus_grus,Alces_alces", "near_road"),
        ("Barn~owl,Red~deer,Pine~marten", "fenced"),
        ("sp1,sp2,sp3", "fenced"),
        ("sp1,sp2,sp3", "natura2000"),
        ("owl,elk,newt", "Burnt_2019"),
        ("sp_owl,sp_elk,sp_newt", "fenced"),
        ("owl,elk,newt", "is_public"),
        ("owl,elk,newt", "Grazed"),
        ("Lutra~lutra,Grus~grus,Alces~alces", "Public~land"),
        ("lutra_lutra,grus_grus,alces_alces", "forest"),
        ("AMRO,BCCH,NOCA", "forest"),
        ("Achimill,Agrostol,Airaprae", "manure"),
    ],
)
def test_a_field_of_0_and_1_that_is_unlike_the_species_stops_the_run(plan, species, flag):
    table = f"parcel,{species},{flag} 1,1,1,1,0 2,0,0,1,1"
    with pytest.raises(QgsProcessingException, match=f"species beside them: {flag}\\.".replace("~", " ")):
        plan(INPUT=table)
    assert plan(INPUT=table, SPECIES_PATTERN="*") == [1, 2]


@pytest.mark.parametrize(
    "species",
    [
        "Barn~owl,Red~deer,Pine~marten,Otter",
        "owl,elk,newt,sea_otter",
        "taxon7,taxon815,taxon2000,taxon3114",
        "owl_2020,elk_2020,newt_2020,toad_2021",
        "bird1,bird2,bird3,frog1",
        "Pica~pica,Bufo~bufo,Capreolus,Vipera~asp",
    ],
)
def test_species_that_are_named_alike_enough_are_all_taken(plan, feedback, species):
    assert plan(INPUT=f"parcel,{species} 1,1,1,1,0 2,0,0,1,1") == [1, 2]
    assert feedback.warnings == ""


@pytest.mark.parametrize("field", ["weights", "wieght", "species_weight", "targets", "Units", "spf", "prop"])
def test_a_misspelt_setting_stops_the_run(long, field):
    with pytest.raises(QgsProcessingException, match=f'field "{field}", which would not be used'):
        long("parcel,species 1,owl", SPECIES_SETTINGS=f"species,common_name,{field} owl,Owl,2")


@pytest.mark.parametrize(
    ("rows", "label"),
    [
        ("A1,1,0,0 A2,0,1,0 Upland,1,1,0 B1,0,0,1", "Upland"),
        ("1,0,0,1 2,1,0,0 3,0,1,0 Zwischensumme,1,1,0", "Zwischensumme"),
        ("7,0,0,1 West,1,1,0 8,1,0,0 9,0,1,0", "West"),
        ("Mill,1,0,0 Fen,0,1,0 Total~Ost,1,1,0 Weir,0,0,1", "Total Ost"),
        ("Mill,1,2,1 Fen,3,1,2 Upland,4,3,3 Weir,0,0,1", "Upland"),
        ("1,1,0,0 2,0,1,0 Block~1,1,1,0 3,0,0,1 4,1,0,0 Block~2,1,0,1", "Block 1"),
        ("1,1,0,0 2,0,1,0 3,0,0,1 4,0,1,0 North~total,1,0,1 South~total,0,2,0", "North total"),
        ("1,1,0,0 2,0,1,0 3,0,0,1 Mean,0.33,0.33,0.33", "Mean"),
    ],
)
def test_a_subtotal_row_stops_the_run(plan, rows, label):
    with pytest.raises(QgsProcessingException, match=f'"{label}" in row . of input.csv sum up'):
        plan(INPUT=f"parcel,owl,elk,newt {rows}", SPECIES_PATTERN="*")


@pytest.mark.parametrize("ids", [("Mill", "Fen", "Long~Acre"), ("N1", "N2", "S1")])
def test_a_parcel_that_happens_to_sum_two_others_is_a_parcel(plan, ids):
    assert plan(INPUT="parcel,owl,elk {},1,0 {},0,1 {},1,1".format(*ids)) == [ids[2].replace("~", " ")]


@pytest.mark.parametrize(
    ("parcel", "long_header", "settings_header"),
    [
        ("Parcela", "parcela,Especie,cantidad", "especie,meta,unidad"),
        ("parcelle", "PARCELLE,Espèce,quantité", "espece,cible,unité"),
    ],
)
def test_fields_are_known_in_spanish_and_french(plan, feedback, parcel, long_header, settings_header):
    found = plan(
        INPUT=f"{parcel} 11 12",
        OCCURRENCES=f"{long_header} 11,lince,1 12,lince,9",
        SPECIES_SETTINGS=f"{settings_header} lince,50,%",
    )
    assert found == [12]
    assert feedback.warnings == ""
