"""Records whose own fields speak against them, the filter, and what names and ids mean."""

import csv
import zipfile

import pytest
from qgis.core import QgsProcessingException, QgsVectorFileWriter

STRICT, KEEP = 1, 2
WEST, EAST = ("west", "Otter"), ("east", "Otter")


@pytest.fixture
def two_parcels(layer):
    """Each is 0.1 degrees square, or 79.5 km²: as much as a circle with a radius of 5,030 m."""
    boxes = [((10, 50, 10.1, 50.1), "west"), ((10.1, 50, 10.2, 50.1), "east")]
    return layer(boxes, "parcel:string", crs="EPSG:4326")


@pytest.fixture
def table(tmp_path):
    def write(*lines):
        (tmp_path / "seen.csv").write_text("\n".join(lines), "utf-8")
        return tmp_path / "seen.csv"

    return write


@pytest.fixture
def otters(tabulate, two_parcels, table):
    """Where the otter counts, if a field has one value in the west and another in the east."""

    def found(field, west, east, **settings):
        path = table(f"species,lon,lat,{field}", f"Otter,10.05,50.05,{west}", f"Otter,10.15,50.05,{east}")
        return set(tabulate("points", INPUT=two_parcels, POINTS=path, **settings))

    return found


def save(layer, path):
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(path.suffix)
    QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(path), layer.transformContext(), options)
    return path


@pytest.mark.parametrize(
    ("field", "sound", "wrong", "reason"),
    [
        ("basisOfRecord", "PRESERVED_SPECIMEN", "FOSSIL_SPECIMEN", "fossil"),
        ("dwc:basisOfRecord", "HumanObservation", "LivingSpecimen", "captive or cultivated"),
        ("basisOfRec", "", "Fossil specimen", "fossil"),
        ("establishmentMeans", "nativeReintroduced", "MANAGED", "captive or cultivated"),
        ("degreeOfEstablishment", "native", "cultivated (category B2)", "captive or cultivated"),
        ("degreeOfEstablishment", "d001", "http://rs.tdwg.org/dwcdoe/values/d002", "captive or cultivated"),
        ("captive_cultivated", "false", "true", "captive or cultivated"),
        ("occurrenceStatus", "present", "Extinct", "extinct there"),
        ("occurrenceStatus", "rare", "excluded", "reported in error"),
    ],
)
def test_a_wrong_record_is_left_out_and_counted_unless_kept(otters, feedback, field, sound, wrong, reason):
    assert otters(field, sound, sound) == {WEST, EAST}
    assert not feedback.warnings
    assert otters(field, sound, wrong) == {WEST}
    assert f"left out, {reason} ({field}): 1. To keep them, set SCREENING to 2" in feedback.warnings
    assert otters(field, sound, wrong, SCREENING=KEEP) == {WEST, EAST}


@pytest.mark.parametrize(
    ("field", "sound", "doubtful"),
    [
        ("coordinateUncertaintyInMeters", 4900, 5200),
        ("Uncertainty", "4900 m", "±5.2 km"),
        ("positional_accuracy", "NA", 30_000),
        ("coordinatePrecision", 0.01, 0.5),
        ("establishmentMeans", "native", "introduced"),
        ("establishmentMeans", "uncertain", "vagrant"),
        ("occurrenceStatus", "present", "doubtful"),
        ("establishmentMeans", "e002", "http://rs.tdwg.org/dwcem/values/e003"),
        ("vitality", "alive", "dead"),
        ("year", 1950, 1949),
        ("year", 0, 1789),
        ("issue", "COORDINATE_ROUNDED", "COORDINATE_ROUNDED;COUNTRY_COORDINATE_MISMATCH"),
        ("hasGeospatialIssues", "false", "true"),
        ("coordinates_obscured", "false", "true"),
        ("informationWithheld", "name of observer", "Coordinate uncertainty increased to protect the taxon"),
        ("distanceFromCentroidInMeters", 4000, 0),
        ("iucnRedListCategory", "CR", "EW"),
        ("identificationVerificationStatus", "Accepted", "Not accepted"),
        ("presence,origin", "1,2", "1,3"),
    ],
)
def test_a_doubtful_record_stays_with_a_warning_that_says_how_to_remove_it(
    otters, feedback, field, sound, doubtful
):
    assert otters(field, sound, sound, SCREENING=STRICT) == {WEST, EAST}
    assert not feedback.warnings
    assert otters(field, sound, doubtful) == {WEST, EAST}
    assert "): 1. To leave them out, set SCREENING to 1" in feedback.warnings
    assert otters(field, sound, doubtful, SCREENING=STRICT) == {WEST}


def test_presence_5_is_extinct_only_beside_the_other_iucn_codes(otters):
    assert otters("presence", 1, 5) == {WEST, EAST}
    assert otters("presence,seasonal", "1,1", "5,1") == {WEST}


@pytest.mark.parametrize(("field", "absent"), [("organismQuantity", 0), ("occurrence", "ABSENT")])
def test_no_setting_keeps_an_absence(otters, field, absent):
    assert otters(field, "", absent, SCREENING=KEEP) == {WEST}


@pytest.mark.parametrize("prefix", ["decimal", "dwc:decimal", "Decimal ", "decimal_"])
def test_a_zipped_download_needs_no_settings(tabulate, two_parcels, tmp_path, prefix):
    rows = [
        f"species|{prefix}Longitude|{prefix}Latitude|basisOfRecord|year",
        "Otter|10.05|50.05|HUMAN_OBSERVATION|2001",
        "Otter|10.15|50.05|FOSSIL_SPECIMEN|2001",
        "Otter|10.15|50.05|PRESERVED_SPECIMEN|1901",
    ]
    with zipfile.ZipFile(tmp_path / "download.zip", "w") as archive:
        archive.writestr("meta.xml", "<archive/>")
        archive.writestr("citations.txt", "Made up.")
        archive.writestr("occurrence.txt", "\n".join(rows).replace("|", "\t"))
    data = {"INPUT": two_parcels, "POINTS": tmp_path / "download.zip"}

    assert tabulate("points", **data) == {WEST: 1, EAST: 1}
    assert tabulate("points", **data, FILTER="year > 1950") == {WEST: 1}


def test_placeholders_for_coordinates_are_in_no_parcel(tabulate, layer, table, feedback):
    world = layer([((-180, -90, 180, 90),)], crs="EPSG:4326")
    path = table("species,lon,lat", "a,0,0", "b,-9999,5", "c,999,5", "d,12.3456,12.3456", "e,12.5,12.5")

    assert set(tabulate("points", INPUT=world, POINTS=path)) == {(1, "d"), (1, "e")}
    assert "left out, at longitude 0 and latitude 0: 1." in feedback.warnings
    assert "doubtful, longitude equal to latitude: 1." in feedback.warnings


def test_whole_degrees_are_doubtful_only_in_smaller_parcels(tabulate, layer, two_parcels, table, feedback):
    path = table("species,lon,lat", "Otter,10,50")

    tabulate("points", INPUT=layer([((9.5, 49.5, 10.5, 50.5),)], crs="EPSG:4326"), POINTS=path)
    assert not feedback.warnings
    tabulate("points", INPUT=two_parcels, POINTS=path)
    assert "(whole degrees): 1." in feedback.warnings


def test_a_placeholder_for_a_count_stops_the_run(otters):
    with pytest.raises(QgsProcessingException, match='n has "9999"'):
        otters("n", 3, 9999, COUNT_FIELD="n")


def test_the_filter_compares_numbers_in_a_table_as_people_save_it(tabulate, two_parcels, table, feedback):
    rows = ["Otter;10,05;50,05;2001;9,5", "", "Otter;10,15;50,05;987;9,5", "Otter;10,15;50,05;NA;9,5"]
    path = table("Survey", "species;lon;lat;Year;depth", *rows, "Otter;10,15;50,05;2001;10,5")

    found = tabulate("points", INPUT=two_parcels, POINTS=path, FILTER="year >= 1950 AND depth < 10")

    assert found == {WEST: 1}
    assert "by the filter: 3." in feedback.warnings


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_the_filter_and_the_screening_follow_each_point_of_a_layer(
    tabulate, squares, layer, tmp_path, suffix
):
    rows = [
        (None, "a", 2000, ""),
        ("MULTIPOINT(1 1,1500 1)", "b", 2000, "FOSSIL_SPECIMEN"),
        ("MULTIPOINT(1 1,1500 1)", "c", 2000, ""),
        ("MULTIPOINT(1 1)", "d", 1900, ""),
        ("MULTIPOINT(2500 1)", "e", 2000, ""),
    ]
    seen = layer(rows, "species:string", "year:integer", "basisOfRecord:string", kind="MultiPoint")
    data = {"INPUT": squares, "POINTS": save(seen, tmp_path / f"seen.{suffix}")}

    found = tabulate("points", **data, FILTER="year > 1950 AND num_points($geometry) > 1")

    assert found == {(1, "c"): 1, (2, "c"): 1}


@pytest.mark.parametrize(
    ("text", "message"), [("yaer > 1", "lacks: yaer"), ("$x > 1", "no geometry"), ("year >", "can't be read")]
)
def test_a_bad_filter_is_refused(otters, text, message):
    with pytest.raises(QgsProcessingException, match=f"seen.csv: .*{message}"):
        otters("year", 2000, 2000, FILTER=text)


@pytest.fixture
def oaks(tabulate, squares, layer):
    """The parcels in which the oak counts, if its polygons on the three squares have these values."""

    def found(field, values, **settings):
        rows = [((1000 * n, 0, 1000 * n + 1000, 1000), "Oak", value) for n, value in enumerate(values)]
        ranges = [layer(rows, "sci_name:string", field)]
        return {parcel for parcel, _ in tabulate("ranges", INPUT=squares, RANGES=ranges, **settings)}

    return found


@pytest.mark.parametrize(
    ("field", "values"),
    [
        ("presence:integer", [1, 4, 5]),
        ("PRESENCE:string", ["1", "6", "5"]),
        ("legend:string", ["Extant & Reintroduced (resident)", "Possibly Extinct", "Extinct"]),
        ("legend:string", ["Extant (breeding)", "Extant & Introduced (resident)", "Extinct & Introduced"]),
    ],
)
def test_a_lost_range_is_left_out_and_an_unsure_one_is_doubted(oaks, feedback, field, values):
    assert oaks(field, values[:1]) == {1}
    assert not feedback.warnings
    assert oaks(field, values) == {1, 2}
    assert "Polygons left out, extinct there" in feedback.warnings
    assert "Polygons kept but doubtful" in feedback.warnings
    assert oaks(field, values, SCREENING=STRICT) == {1}
    assert oaks(field, values, SCREENING=KEEP) == {1, 2, 3}


def test_presence_0_is_an_absence_and_a_percentage_is_no_code(oaks):
    assert oaks("presence:integer", [0, 5, 80]) == {2, 3}


def test_a_filter_that_asks_for_the_lost_range_gets_it(tabulate, squares, layer, feedback):
    rows = [((0, 0, 9, 9), 1, "Extant (resident)"), ((1000, 0, 1009, 9), 5, "Extinct")]
    oak = layer(rows, "presence:integer", "legend:string", name="Oak")

    assert set(tabulate("ranges", INPUT=squares, RANGES=[oak], FILTER="presence = 5")) == {(2, "Oak")}
    assert "kept but doubtful, extinct there (legend, presence): 1." in feedback.warnings


@pytest.mark.parametrize("helper", ["genus", "scientificName"])
def test_epithets_in_sightings_are_joined_to_their_genus(tabulate, two_parcels, table, helper):
    rest = "" if helper == "genus" else " alba"
    path = table(
        f"{helper},species,lon,lat", f"Salix{rest},alba,10.05,50.05", f"Abies{rest},alba,10.15,50.05"
    )

    assert set(tabulate("points", INPUT=two_parcels, POINTS=path)) == {
        ("west", "Salix alba"),
        ("east", "Abies alba"),
    }


@pytest.mark.parametrize("is_one_layer", [True, False])
def test_epithets_in_range_maps_are_joined_to_their_genus(tabulate, squares, layer, is_one_layer):
    rows = [((0, 0, 9, 9), "Salix", "alba"), ((1000, 0, 1009, 9), "Abies", "alba")]
    maps = [layer(own, "genus:string", "species:string") for own in ([rows] if is_one_layer else zip(rows))]

    assert set(tabulate("ranges", INPUT=squares, RANGES=maps)) == {(1, "Salix alba"), (2, "Abies alba")}


def test_a_name_with_and_without_its_author_is_one_species(tabulate, two_parcels, table, layer, feedback):
    names = ["Salix alba", "Salix alba L.", "Salix"]
    path = table("scientificName,lon,lat", *(f"{name},10.05,50.05" for name in names))
    maps = [layer([((10, 50, 10.1, 50.1),)], crs="EPSG:4326", name=name) for name in names[:2]]

    assert tabulate("points", INPUT=two_parcels, POINTS=path) == {("west", "Salix alba"): 2}
    assert "no species name: 1" in feedback.warnings
    assert set(tabulate("ranges", INPUT=two_parcels, RANGES=maps)) == {("west", "Salix alba")}


def test_a_table_keyed_on_feature_ids_is_not_joined_to_another_id(run, layer, table, tmp_path, feedback):
    units = layer([((n, 0, n + 1, 1), n + 1) for n in range(3)], "PUID:integer", crs="EPSG:4326")
    units, found = save(units, tmp_path / "units.shp"), tmp_path / "found.csv"
    seen = table("species,lon,lat", "Otter,2.5,0.5")

    run("hsreserve:tabulatepoints", INPUT=units, POINTS=seen, OUTPUT_OCCURRENCES=found)
    assert "keyed on the feature ids of units.shp" in feedback.log
    (row,) = csv.DictReader(found.read_text("utf-8-sig").splitlines())
    assert (row["parcel"], row["feature_id_of"].partition(" #")[0]) == ("2", "units.shp")

    plan = run("hsreserve:minimumset", INPUT=units, OCCURRENCES=found, ID_FIELD="PUID", OUTPUT="memory:")
    assert [parcel["PUID"] for parcel in plan["OUTPUT"].getFeatures()] == [3]


@pytest.mark.parametrize(
    "absent", ["NOT_FOUND", "Absente", "http://rs.gbif.org/vocabulary/gbif/occurrence_status/absent"]
)
def test_an_absence_is_known_in_any_spelling(otters, absent):
    assert otters("occurrenceStatus", "detected", absent) == {WEST}


@pytest.mark.parametrize("name", ["<Null>", "No species", "(blank)"])
def test_what_a_program_writes_for_an_empty_name_is_no_species(tabulate, two_parcels, table, name):
    seen = table("species,lon,lat", "Otter,10.05,50.05", f"{name},10.15,50.05")
    assert set(tabulate("points", INPUT=two_parcels, POINTS=seen)) == {WEST}


def test_ranges_of_several_species_are_not_named_after_their_file(tabulate, two_parcels, layer):
    def species(second, **settings):
        boxes = [((10, 50, 10.1, 50.1), "Aus bus"), ((10.1, 50, 10.2, 50.1), second)]
        ranges = [layer(boxes, "LATIN:string", crs="EPSG:4326")]
        return {name for _, name in tabulate("ranges", INPUT=two_parcels, RANGES=ranges, **settings)}

    assert species("Aus bus") == species("Cus dus", SCREENING=2) == {"layer"}
    with pytest.raises(QgsProcessingException, match="they differ in LATIN"):
        species("Cus dus")
