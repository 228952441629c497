"""Downloads from eBird and iNaturalist, and records in other languages."""

import pytest
from qgis.core import QgsProcessingException

WEST, EAST = "10.05,50.05", "10.15,50.05"


@pytest.fixture
def parcels(layer):
    boxes = [((10, 50, 10.1, 50.1), "west"), ((10.1, 50, 10.2, 50.1), "east")]
    return layer(boxes, "parcel:string", crs="EPSG:4326")


@pytest.fixture
def counted(tabulate, parcels, tmp_path):
    """The amounts of some records, which all lie in the west."""

    def amounts(header, *rows, place="longitude,latitude", **settings):
        lines = [f"{place},{header}", *(f"{WEST},{row}" for row in rows)]
        (tmp_path / "seen.csv").write_text("\n".join(lines), "utf-8")
        found = tabulate("points", INPUT=parcels, POINTS=tmp_path / "seen.csv", **settings)
        return {
            name if parcel == "west" else (parcel, name): amount for (parcel, name), amount in found.items()
        }

    return amounts


@pytest.mark.parametrize("field", ["", "COMMON NAME"])
def test_only_wild_birds_of_a_known_species_count_from_ebird(counted, field):
    found = counted(
        "CATEGORY,COMMON NAME,SCIENTIFIC NAME,EXOTIC CODE",
        "species,Greylag,Anser anser,",
        "issf,Greylag,Anser anser,",
        "species,Pheasant,Phasianus colchicus,N",
        "species,Budgerigar,Melopsittacus undulatus,X",
        "domestic,Mallard,Anas platyrhynchos,",
        "spuh,gull sp.,Larinae sp.,",
        "slash,Common/Arctic Tern,Sterna hirundo/paradisaea,",
        "hybrid,Greylag x Canada Goose,Anser anser x Branta canadensis,",
        SPECIES_FIELD=field,
    )
    assert found == ({"Greylag": 2, "Pheasant": 1} if field else {"Anser anser": 2, "Phasianus colchicus": 1})


def test_a_plain_list_loses_what_is_no_species_unless_it_is_kept(counted):
    names = ["Pica pica", "Aves", "Larus sp.", "Anatidae", "Aythya marila/affinis"]
    assert counted("species", *names) == {"Pica pica": 1}
    assert counted("species", *names, SCREENING=2) == dict.fromkeys(names, 1)


@pytest.mark.parametrize(
    ("fields", "seen", "unseen"),
    [
        ("detected", "TRUE", "FALSE"),
        ("presence_absence", "P", "A"),
        ("status,count", "present,0", ",0"),
        ("wild", "yes", "no"),
        ("rank", "species", "complex"),
    ],
)
def test_only_what_was_seen_in_the_wild_counts(counted, fields, seen, unseen):
    assert counted(f"species,{fields}", f"otter,{seen}", f"lynx,{unseen}") == {"otter": 1}


def test_pa_may_mean_presence_or_a_protected_area(counted):
    with pytest.raises(QgsProcessingException, match=r"field pa of seen\.csv.*STATUS_FIELD"):
        counted("species,pa", "otter,1", "lynx,0")
    assert counted("species,pa", "otter,1", "lynx,0", STATUS_FIELD="pa") == {"otter": 1}


@pytest.mark.parametrize("mark", ["Submission ID", "iconic_taxon_name"])
def test_the_names_alone_show_what_is_no_species_and_what_is_a_subspecies(counted, mark):
    crows = ["Corvus corone", "Corvus corone corone", "Corvus corone [corone Group]"]
    others = [
        "Corvidae",
        "Corvus sp.",
        "Corvus corone/cornix",
        "Corvus corone x cornix",
        "Anser anser (Domestic type)",
    ]
    found = counted(f"{mark},Scientific Name", *(f"a,{name}" for name in crows + others))
    assert found == {"Corvus corone": 3}


def test_inaturalist_names_the_species_unless_another_field_is_chosen(counted):
    rows = [
        "scientific_name,taxon_species_name,taxon_genus_name",
        "Parus major major,Parus major,Parus",
        "Sitta,,Sitta",
    ]
    assert counted(*rows) == {"Parus major": 1}
    assert counted(*rows, SPECIES_FIELD="scientific_name") == {"Parus major major": 1}
    assert counted(*rows, SPECIES_FIELD="taxon_genus_name") == {"Parus": 1, "Sitta": 1}


@pytest.mark.parametrize(
    ("field", "seen", "unseen"),
    [("observation_count", "X", 0), ("species_observed", "TRUE", "FALSE"), ("howMany", 2, 0)],
)
def test_a_zero_filled_checklist_counts_only_what_was_seen(counted, field, seen, unseen):
    assert counted(f"species,{field}", f"Wren,{seen}", f"Dipper,{unseen}") == {"Wren": 1}


@pytest.mark.parametrize(("count_field", "newts"), [("", 1), ("individualCount", 4)])
def test_a_stated_status_outranks_the_count(counted, count_field, newts):
    rows = ["Toad,PRESENT,0", "Frog,,0", "Adder,absent,2", "Newt,present,4"]
    found = counted("species,occurrenceStatus,individualCount", *rows, COUNT_FIELD=count_field)
    assert found == {"Toad": 1, "Newt": newts}


def test_the_true_place_is_used_and_is_not_doubted(counted, feedback):
    header = "species,private_longitude,private_latitude,coordinates_obscured,public_positional_accuracy"
    found = counted(header, f"Orchid,{EAST},true,28000", "Daisy,,,false,4", SCREENING=1)
    assert found == {("east", "Orchid"): 1, "Daisy": 1}
    assert feedback.warnings == ""


def test_the_true_place_also_moves_a_point_of_a_projected_layer(tabulate, parcels, layer):
    fields = ("species:string", "private_longitude:double", "private_latitude:double")
    points = layer(
        [("POINT(0 0)", "Orchid", 10.15, 50.05), (None, "Lynx", 10.05, 50.05)], *fields, kind="Point"
    )
    assert tabulate("points", INPUT=parcels, POINTS=points) == {("east", "Orchid"): 1, ("west", "Lynx"): 1}


@pytest.mark.parametrize("header", ["Especie,conteo", "espèce,Effectif", "Nombre científico,individuos"])
def test_fields_are_known_in_spanish_and_french(counted, header):
    assert counted(header, "Lynx lynx,2", "Lutra lutra,0", place="Longitud,Latitud") == {"Lynx lynx": 1}


def test_swapped_coordinates_stop_the_run(counted):
    with pytest.raises(QgsProcessingException, match="X and Y seem swapped"):
        counted("species", "Wren", place="latitude,longitude")
