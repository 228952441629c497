from collections import Counter

import numpy as np
import pytest
from pyproj import Transformer
from qgis.core import (
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
)


@pytest.fixture
def points(layer):
    def make(rows, *fields, **options):
        rows = [(f"POINT({x} {y})", *values) for x, y, *values in rows]
        return layer(rows, "species:string", *fields, kind="Point", **options)

    return make


@pytest.fixture
def degree_squares(layer):
    return layer([((10, 50, 11, 51), "west"), ((11, 50, 12, 51), "east")], "parcel:string", crs="EPSG:4326")


def test_random_points_are_counted_in_the_square_that_their_coordinates_give(tabulate, layer, points):
    rng = np.random.default_rng(0)
    cells = [(x, y) for x in range(5) for y in range(5)]
    parcels = layer(
        [((1e3 * x, 1e3 * y, 1e3 * x + 1e3, 1e3 * y + 1e3), 10 * x + y) for x, y in cells], "parcel:integer"
    )
    places, names = rng.uniform(-500, 5500, (2000, 2)), rng.choice(list("abcdefg"), 2000).tolist()
    in_degrees = Transformer.from_crs(6933, 4326, always_xy=True).transform(*places.T)

    found = tabulate("points", INPUT=parcels, POINTS=points(zip(*in_degrees, names), crs="EPSG:4326"))

    in_cells = zip((places // 1000).astype(int).tolist(), names)
    assert found == Counter((10 * x + y, name) for (x, y), name in in_cells if (x, y) in cells)


def test_points_on_shared_edges_and_on_the_outer_edge_count_once(tabulate, squares, points):
    sightings = points([(1000, 500, "edge"), (2000, 1000, "corner"), (3000, 500, "rim")])

    assert tabulate("points", INPUT=squares, POINTS=sightings) == {
        (1, "edge"): 1,
        (2, "corner"): 1,
        (3, "rim"): 1,
    }


def test_a_point_in_a_hole_belongs_to_the_parcel_that_fills_it(tabulate, layer, points):
    ring = "POLYGON((0 0,9 0,9 9,0 9,0 0),(3 3,6 3,6 6,3 6,3 3))"
    parcels = layer([(ring, 1), ((3, 3, 6, 6), 2), (None, 3)], "parcel:integer")

    assert tabulate("points", INPUT=parcels, POINTS=points([(4, 4, "a"), (1, 1, "a")])) == {
        (1, "a"): 1,
        (2, "a"): 1,
    }


def test_points_on_the_slanted_edges_and_corners_of_hexagons_count_once(run, tabulate, layer, points):
    hexagons = run("hsreserve:hexgrid", INPUT=layer([((0, 0, 9e3, 9e3),)]), AREA=2, OUTPUT="memory:")[
        "OUTPUT"
    ]
    rings = np.array(
        [[(p.x(), p.y()) for p in each.geometry().vertices()] for each in hexagons.getFeatures()]
    )
    on_edges = np.vstack([share * rings[:, 1:] + (1 - share) * rings[:, :-1] for share in (0, 0.3, 0.5)])
    inner = [(x, y, "a") for x, y in on_edges.reshape(-1, 2).tolist() if 0 < x < 9e3 and 0 < y < 9e3]

    assert sum(tabulate("points", INPUT=hexagons, POINTS=points(inner)).values()) == len(inner)


def test_a_parcel_that_is_not_convex_holds_its_arms_and_not_the_bay_between(tabulate, layer, points):
    parcel = layer([("POLYGON((0 0,9 0,9 3,3 3,3 9,0 9,0 0))",)])
    sightings = points([(8, 1, "arm"), (1, 8, "arm"), (4, 4, "bay")])

    assert tabulate("points", INPUT=parcel, POINTS=sightings) == {(1, "arm"): 2}


@pytest.mark.parametrize(("kind", "height"), [("Point", ""), ("PointZ", " 7")])
def test_a_geopackage_with_missing_points_is_read_whole_or_filtered(
    tabulate, squares, layer, tmp_path, kind, height
):
    rows = [
        (None, "a"),
        (f"{kind}(1 1{height})", "b"),
        (f"{kind} EMPTY", "c"),
        (f"{kind}(1500 1{height})", "d"),
    ]
    path, options = str(tmp_path / "seen.gpkg"), QgsVectorFileWriter.SaveVectorOptions()
    sightings = layer(rows, "species:string", kind=kind)
    QgsVectorFileWriter.writeAsVectorFormatV3(sightings, path, squares.transformContext(), options)

    assert tabulate("points", INPUT=squares, POINTS=path) == {(1, "b"): 1, (2, "d"): 1}
    assert tabulate("points", INPUT=squares, POINTS=f"{path}|subset=species > 'b'") == {(2, "d"): 1}


def test_counts_add_up_and_a_blank_count_is_one(tabulate, squares, points):
    sightings = points([(1, 1, "Owl", 3), (2, 2, " owl", None), (1500, 1, "OWL", 0)], "n:integer")

    assert tabulate("points", INPUT=squares, POINTS=sightings, COUNT_FIELD="n") == {(1, "Owl"): 4}


def test_zero_in_a_field_named_status_is_an_absence_only_if_the_user_says_so(tabulate, squares, points):
    data = {
        "INPUT": squares,
        "POINTS": points([(1, 1, "a", s) for s in ("1", "0", "Absent")], "status:string"),
    }

    assert tabulate("points", **data) == {(1, "a"): 2}
    assert tabulate("points", STATUS_FIELD="status", **data) == {(1, "a"): 1}


def test_each_point_of_a_multipoint_is_a_record(tabulate, squares, layer, feedback):
    rows = [(None, "b"), ("MULTIPOINTZ(1 1 5,2 2 5,1500 1 5)", "a")]
    sightings = layer(rows, "species:string", kind="MultiPointZ")

    assert tabulate("points", INPUT=squares, POINTS=sightings) == {(1, "a"): 2, (2, "a"): 1}
    assert "no coordinates: 1." in feedback.warnings


def test_only_selected_points_and_parcels_are_used(tabulate, squares, points, qgis_new_project):
    sightings = points([(1, 1, "a"), (1500, 1, "b"), (1500, 2, "c")])
    QgsProject.instance().addMapLayers([squares, sightings])
    squares.selectByExpression("parcel > 1")
    sightings.selectByExpression("species <> 'b'")
    parcels, selected = (
        QgsProcessingFeatureSourceDefinition(each.id(), True) for each in (squares, sightings)
    )

    assert tabulate("points", INPUT=parcels, POINTS=selected) == {(2, "c"): 1}


def test_a_gbif_download_needs_no_settings_and_each_record_left_out_is_counted(
    tabulate, degree_squares, tmp_path, feedback
):
    rows = [
        "gbifID|species|scientificName|occurrenceStatus|individualCount|decimalLatitude|decimalLongitude",
        "1|Pica pica|Pica pica (L.)|PRESENT|7|50.5|10.5",
        "2|Pica pica|Pica pica (L.)|ABSENT||50.5|11.5",
        "3|Pica pica|Pica pica (L.)||0|50.5|11.5",
        "4||Corvidae|PRESENT||50.5|11.5",
        "5|Bubo bubo|Bubo bubo (L.)|PRESENT|||",
        "6|Bubo bubo|Bubo bubo (L.)|PRESENT||unknown|11.5",
        "7|Bubo bubo|Bubo bubo (L.)|PRESENT||0|0",
        "8|Bubo bubo|Bubo bubo (L.)|PRESENT||999|11.5",
    ]
    (tmp_path / "gbif.csv").write_text("\n".join(rows).replace("|", "\t"), "utf-8")

    assert tabulate("points", INPUT=degree_squares, POINTS=tmp_path / "gbif.csv") == {
        ("west", "Pica pica"): 1
    }
    for reason in ("marked absent: 2", "no species name: 1", "no coordinates: 2", "outside the parcels: 2"):
        assert reason in feedback.warnings
    assert "found in no parcel, and left out (1): Bubo bubo" in feedback.warnings
    assert "1 of 8 records were used" in feedback.log


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("species,lon,lat\nBär,10.5,50.5\nBär,11.25,50.5\n", "utf-8-sig"),
        ("Survey 2020\r\n\r\n Species ;LON;Lat\r\nBär;10,5;50,5\r\n\r\nbär ;11,25;50,5\r\n", "cp1252"),
        ("Latitude\tLongitude\tTaxon\n50.5\t10.5\tBär\n50.5\t11.25\tBär\nNA\tNA\tBär\n", "utf-16"),
    ],
)
def test_tables_as_people_save_them(tabulate, degree_squares, tmp_path, text, encoding):
    (tmp_path / "seen.csv").write_bytes(text.encode(encoding))

    found = tabulate("points", INPUT=degree_squares, POINTS=tmp_path / "seen.csv", ENCODING="cp1252")

    assert found == {("west", "Bär"): 1, ("east", "Bär"): 1}


def test_a_spreadsheet_with_chosen_fields_and_crs(tabulate, squares, layer, tmp_path):
    sheet = layer([(None, "Owl", 1500.5, 20)], "bird:string", "e:double", "n:double", kind="None")
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = "XLSX"
    QgsVectorFileWriter.writeAsVectorFormatV3(
        sheet, str(tmp_path / "seen.xlsx"), sheet.transformContext(), options
    )
    fields = {"SPECIES_FIELD": "bird", "X_FIELD": "e", "Y_FIELD": "n", "DATA_CRS": "EPSG:6933"}

    assert tabulate("points", INPUT=squares, POINTS=tmp_path / "seen.xlsx", **fields) == {(2, "Owl"): 1}


@pytest.mark.parametrize("parcel", [(179, -1, 181, 1), "POLYGON((179 -1,-179 -1,-179 1,179 1,179 -1))"])
def test_a_parcel_across_the_antimeridian_gets_points_from_both_sides(tabulate, layer, points, parcel):
    sightings = points([(x, 0, "a") for x in (179.5, 180, -180, -179.5, 180.5, 0)], crs="EPSG:4326")

    assert tabulate("points", INPUT=layer([(parcel,)], crs="EPSG:4326"), POINTS=sightings) == {(1, "a"): 5}


def test_a_point_that_can_not_be_projected_spoils_no_other(tabulate, squares, points, feedback):
    sightings = points([(0.005, 0.005, "a"), (0.005, 123, "a"), (0.015, 0.005, "a")], crs="EPSG:4326")

    assert tabulate("points", INPUT=squares, POINTS=sightings) == {(1, "a"): 1, (2, "a"): 1}
    assert "outside the parcels: 1" in feedback.warnings


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        ("species,x,y\na,10.5,50.5", {}, "has no CRS.*DATA_CRS"),
        ("bird,lon,lat\na,10.5,50.5", {}, "Choose SPECIES_FIELD"),
        ("species,e,n\na,10.5,50.5", {}, "Choose X_FIELD, Y_FIELD"),
        ("species,lon,lat\na,10.5,50.5", {"COUNT_FIELD": "n"}, 'no field "n"'),
        ("species,lon,lat,n\na,10.5,50.5,-9999", {"COUNT_FIELD": "n"}, "-9999. in row 2.* A count is"),
        ("species,lon,lat\na,50.5,10.5", {}, "X and Y seem swapped"),
        ("species,lon,lat\na,20.5,30.5", {}, "No species was found"),
        ("species,lon,lat\na,10.5,50°30'", {}, "row 2 of seen.csv. Write a decimal number"),
        ("species,lon,lat\n", {}, "has no rows"),
    ],
)
def test_bad_tables_are_refused(tabulate, degree_squares, tmp_path, text, options, message):
    (tmp_path / "seen.csv").write_text(text)

    with pytest.raises(QgsProcessingException, match=message):
        tabulate("points", INPUT=degree_squares, POINTS=tmp_path / "seen.csv", **options)


@pytest.mark.parametrize(("columns", "owls"), [(1, [1, 0]), (2, [2, 0])])
def test_the_parcel_layer_has_ids_own_fields_richness_and_species(
    run, layer, points, tmp_path, columns, owls
):
    parcels = layer(
        [((0, 0, 9, 9), "A", 5, 99), ((9, 0, 18, 9), "B", 6, 99)],
        "code:string",
        "cost:integer",
        "richness:integer",
    )
    sightings = points([(1, 1, "Owl"), (2, 2, "Owl"), (3, 3, "fid")])
    outputs = {"OUTPUT": tmp_path / "out.gpkg", "OUTPUT_OCCURRENCES": "memory:"}

    run(
        "hsreserve:tabulatepoints",
        INPUT=parcels,
        ID_FIELD="code",
        POINTS=sightings,
        SPECIES_COLUMNS=columns,
        **outputs,
    )

    saved = QgsVectorLayer(str(tmp_path / "out.gpkg"))
    assert saved.fields().names() == ["fid", "parcel", "code", "cost", "richness", "sp_fid", "Owl"]
    rows = [feature.attributes()[1:] for feature in saved.getFeatures()]
    assert rows == [["A", "A", 5, 2, 1, owls[0]], ["B", "B", 6, 0, 0, owls[1]]]


@pytest.mark.parametrize(("name", "species"), [("out.shp", 254), ("out.gpkg", 1997)])
def test_more_species_columns_than_the_format_holds_are_refused(
    tabulate, squares, points, tmp_path, name, species
):
    sightings = points([(1, 1, f"sp{n}") for n in range(species)])

    with pytest.raises(QgsProcessingException, match=r"holds at most.*Leave out the column per species"):
        tabulate("points", INPUT=squares, POINTS=sightings, SPECIES_COLUMNS=1, OUTPUT=tmp_path / name)
    assert not list(tmp_path.iterdir())


def test_names_that_a_shapefile_cuts_get_a_warning(tabulate, squares, points, tmp_path, feedback):
    sightings = points([(1, 1, "Parus major")])

    tabulate("points", INPUT=squares, POINTS=sightings, SPECIES_COLUMNS=1, OUTPUT=tmp_path / "out.shp")

    assert "cuts species names" in feedback.warnings


@pytest.mark.parametrize(("stray", "is_swapped"), [("50.5,10.5", True), ("20.5,30.5", False)])
def test_swapping_is_suggested_when_it_would_bring_records_in(
    tabulate, degree_squares, tmp_path, feedback, stray, is_swapped
):
    path = tmp_path / "seen.csv"
    path.write_text("species,lon,lat\nowl,11.5,50.5\n" + f"newt,{stray}\n" * 4 + "newt,0,9\n" * 4)

    assert tabulate("points", INPUT=degree_squares, POINTS=path) == {("east", "owl"): 1}
    assert ("seem swapped" in feedback.warnings) == is_swapped


def test_coordinate_fields_chosen_the_other_way_round_get_a_warning(
    tabulate, degree_squares, tmp_path, feedback
):
    path = tmp_path / "seen.csv"
    path.write_text("species,lon,lat\nowl,11.5,50.5\n")

    with pytest.raises(QgsProcessingException):
        tabulate("points", INPUT=degree_squares, POINTS=path, X_FIELD="lat", Y_FIELD="lon")
    assert "seem swapped: X_FIELD is 'lat'" in feedback.warnings
