"""Workbooks, archives and ids that could give a wrong plan without a word."""

import csv
import zipfile

import pytest
from osgeo import gdal, ogr, osr
from qgis.core import QgsProcessingException, QgsVectorLayer

WORKSHEET = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet"
TEN = "parcel,owl,elk\n" + "".join(f"{number},1,1\n" for number in range(10))


@pytest.fixture
def save(tmp_path):
    def saved(name, text):
        (tmp_path / name).write_text(text, "utf-8")
        return tmp_path / name

    return saved


@pytest.fixture
def plan(run, tmp_path):
    """The ids of the parcels in the minimum set."""

    def selected(source, **parameters):
        run("hsreserve:minimumset", INPUT=source, OUTPUT=tmp_path / "plan.csv", **parameters)
        with (tmp_path / "plan.csv").open(encoding="utf-8-sig") as file:
            return [row[parameters.get("ID_FIELD", "parcel")] for row in csv.DictReader(file)]

    return selected


def zipped(path, parts):
    with zipfile.ZipFile(path, "w") as archive:
        for name, text in parts.items():
            archive.writestr(name, text)
    return path


def xlsx(folder, sheets, hidden_sheet="", hidden_row=0):
    """sheets: rows by name. A float is formatted as a percentage, and None leaves its cell out."""

    def cell(place, value):
        if isinstance(value, str):
            return f'<c r="{place}" t="inlineStr"><is><t>{value}</t></is></c>'
        return (
            "" if value is None else f'<c r="{place}" s="{int(isinstance(value, float))}"><v>{value}</v></c>'
        )

    parts, entries, links = {}, "", ""
    for number, (name, rows) in enumerate(sheets.items(), 1):
        state = "hidden" if name == hidden_sheet else "visible"
        entries += f'<sheet name="{name}" sheetId="{number}" state="{state}" r:id="r{number}"/>'
        links += f'<Relationship Id="r{number}" Type="{WORKSHEET}" Target="worksheets/sheet{number}.xml"/>'
        body = "".join(
            f'<row r="{r}" hidden="{int(r == hidden_row)}">'
            + "".join(cell(f"{letter}{r}", value) for letter, value in zip("ABCDE", row))
            + "</row>"
            for r, row in enumerate(rows, 1)
            if row
        )
        parts[f"xl/worksheets/sheet{number}.xml"] = f"<worksheet><sheetData>{body}</sheetData></worksheet>"
    kind = "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"
    parts["[Content_Types].xml"] = f'<Types><Override ContentType="{kind}"/></Types>'
    parts["xl/workbook.xml"] = f'<workbook xmlns:r="r"><sheets>{entries}</sheets></workbook>'
    parts["xl/_rels/workbook.xml.rels"] = f"<Relationships>{links}</Relationships>"
    parts["xl/styles.xml"] = (
        '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="9"/></cellXfs></styleSheet>'
    )
    return zipped(folder / "book.xlsx", parts)


def ods(folder, sheets, hidden_sheet="", hidden_row=0):
    def cell(value):
        if isinstance(value, str):
            return f'<table:table-cell office:value-type="string"><text:p>{value}</text:p></table:table-cell>'
        kind = "percentage" if isinstance(value, float) else "float"
        attributes = "" if value is None else f'office:value-type="{kind}" office:value="{value}"'
        return f"<table:table-cell {attributes}/>"

    tables = "".join(
        f'<table:table table:name="{name}" table:style-name="{"off" if name == hidden_sheet else "on"}">'
        + "".join(
            f'<table:table-row table:visibility="{"filter" if r == hidden_row else "visible"}">'
            f"{''.join(map(cell, row or [None]))}</table:table-row>"
            for r, row in enumerate(rows, 1)
        )
        + "</table:table>"
        for name, rows in sheets.items()
    )
    style = '<style:style style:name="off"><style:table-properties table:display="false"/></style:style>'
    content = (
        f"<office:document-content><office:automatic-styles>{style}</office:automatic-styles><office:body>"
        f"<office:spreadsheet>{tables}</office:spreadsheet></office:body></office:document-content>"
    )
    kind = "application/vnd.oasis.opendocument.spreadsheet"
    return zipped(folder / "book.ods", {"mimetype": kind, "content.xml": content})


OLD, NEW = [["parcel", "species"], [1, "owl"]], [["parcel", "species"], [2, "owl"]]


@pytest.mark.parametrize("book", [xlsx, ods])
def test_the_sheet_that_is_read_is_named_and_a_hidden_one_is_refused(plan, save, feedback, tmp_path, book):
    sites, path = save("sites.csv", "parcel\n1\n2\n"), book(tmp_path, {"old": OLD, "new": NEW}, "old")
    assert plan(sites, OCCURRENCES=f"{path}|layername=new") == ["2"]
    assert "Reading the sheet 'new'" in feedback.log
    assert feedback.warnings == ""
    with pytest.raises(QgsProcessingException, match=f"The sheet 'old' of {path.name} is hidden"):
        plan(sites, OCCURRENCES=path)


@pytest.mark.parametrize("book", [xlsx, ods])
def test_hidden_rows_stop_the_run(plan, save, tmp_path, book):
    occurrences = book(tmp_path, {"a": [*OLD, [2, "elk"]]}, hidden_row=3)
    with pytest.raises(QgsProcessingException, match="hidden or filtered rows"):
        plan(save("sites.csv", "parcel\n1\n2\n"), OCCURRENCES=occurrences)


@pytest.mark.parametrize("book", [xlsx, ods])
@pytest.mark.parametrize("above", [[], [[]], [[], []], [["Targets"], [], []], [[], ["Targets"]]])
@pytest.mark.parametrize("margin", [[], [None]])
def test_a_cell_that_shows_70_percent_asks_for_seven_of_ten_parcels(
    plan, save, tmp_path, book, above, margin
):
    rows = [["species", "target"], ["elk", 1], [], ["owl", 0.7]]
    settings = book(tmp_path, {"a": above + [row and margin + row for row in rows]})
    assert len(plan(save("ten.csv", TEN), SPECIES_SETTINGS=settings)) == 7


def test_a_darwin_core_archive_is_tabulated_as_it_is(run, units, tmp_path):
    parts = {"meta.xml": "<archive/>", "citations.txt": "a,b\n1,2\n", "verbatim.txt": "species\nwrong\n"}
    parts["occurrence.txt"] = "species\tdecimalLatitude\tdecimalLongitude\nAus bus\t45.25\t15.25\n"
    points, table = zipped(tmp_path / "download.zip", parts), tmp_path / "long.csv"
    run("hsreserve:tabulatepoints", INPUT=units, ID_FIELD="PUID", POINTS=points, OUTPUT_OCCURRENCES=table)
    assert "Aus bus" in table.read_text("utf-8")


def test_a_named_table_of_an_archive_is_read_in_place_of_its_occurrences(plan, save, tmp_path):
    parts = {
        "meta.xml": "<archive/>",
        "a.csv": "parcel,species\n1,owl\n",
        "occurrence.csv": "parcel,species\n2,owl\n",
    }
    sites, archive = save("sites.csv", "parcel\n1\n2\n"), zipped(tmp_path / "download.zip", parts)
    assert plan(sites, OCCURRENCES=archive) == ["2"]
    assert plan(sites, OCCURRENCES=QgsVectorLayer(f"/vsizip/{archive}/a.csv")) == ["1"]


def test_a_cost_that_may_be_a_placeholder_gets_a_warning(plan, save, feedback):
    assert plan(save("sites.csv", "parcel,fee,owl\n1,12,1\n2,9999,1\n"), COST_FIELD="fee") == ["1"]
    assert "fee has 9999 in row 3" in feedback.warnings


@pytest.fixture
def units(tmp_path):
    """Three squares in a shapefile, whose feature ids are 0 to 2 and whose PUID is 1 to 3."""
    path, crs = tmp_path / "units.shp", osr.SpatialReference()
    crs.ImportFromEPSG(4326)
    dataset = ogr.GetDriverByName("ESRI Shapefile").CreateDataSource(str(path))
    layer = dataset.CreateLayer("units", crs, ogr.wkbPolygon)
    layer.CreateField(ogr.FieldDefn("PUID", ogr.OFTInteger))
    for number in range(3):
        feature, west, east = ogr.Feature(layer.GetLayerDefn()), 13 + number, 14 + number
        feature.SetField("PUID", number + 1)
        square = f"POLYGON(({west} 45, {east} 45, {east} 46, {west} 46, {west} 45))"
        feature.SetGeometry(ogr.CreateGeometryFromWkt(square))
        layer.CreateFeature(feature)
    return path


@pytest.fixture
def by_feature_id(run, save, feedback, units, tmp_path):
    """Tabulates one owl in the third square, with no id field."""

    def tabulated(name="long.csv"):
        points = save("points.csv", "species,longitude,latitude\nowl,15.25,45.25\n")
        run("hsreserve:tabulatepoints", INPUT=units, POINTS=points, OUTPUT_OCCURRENCES=tmp_path / name)
        feedback.warnings = ""
        return tmp_path / name

    return tabulated


@pytest.mark.parametrize("name", ["long.csv", "long.dbf", "long.gpkg"])
def test_a_table_keyed_on_feature_ids_is_joined_by_them_and_not_by_the_id_field(
    plan, feedback, units, by_feature_id, name
):
    assert plan(units, OCCURRENCES=by_feature_id(name), ID_FIELD="PUID") == ["3"]
    assert "keyed on the feature ids of units.shp, so" in feedback.warnings


def test_a_table_keyed_on_feature_ids_needs_no_id_field(run, feedback, units, by_feature_id):
    table = by_feature_id()
    output = run("hsreserve:minimumset", INPUT=units, OCCURRENCES=table, OUTPUT="TEMPORARY_OUTPUT")["OUTPUT"]
    assert [feature["PUID"] for feature in output.getFeatures()] == [3]
    assert feedback.warnings == ""


def test_a_filter_does_not_change_what_feature_ids_mean(plan, units, by_feature_id):
    filtered = QgsVectorLayer(f"{units}|subset=PUID > 1", "units", "ogr")
    assert plan(filtered, OCCURRENCES=by_feature_id(), ID_FIELD="PUID") == ["3"]


def test_feature_ids_of_another_layer_are_refused_unless_it_kept_them(
    plan, save, feedback, units, by_feature_id, tmp_path
):
    table, copy = by_feature_id(), tmp_path / "units.gpkg"
    assert plan(save("kept.csv", "parcel,richness\n0,0\n1,0\n2,1\n"), OCCURRENCES=table) == ["2"]
    assert feedback.warnings == ""
    gdal.VectorTranslate(str(copy), str(units))
    with pytest.raises(QgsProcessingException, match=r"may be other parcels in units\.gpkg"):
        plan(copy, OCCURRENCES=table, ID_FIELD="PUID")


def test_a_file_of_the_same_name_whose_parcels_were_sorted_is_refused(plan, units, by_feature_id, tmp_path):
    table, copy = by_feature_id(), tmp_path / "elsewhere" / "units.shp"
    copy.parent.mkdir()
    gdal.VectorTranslate(str(copy), str(units))
    assert plan(copy, OCCURRENCES=table, ID_FIELD="PUID") == ["3"]

    resorted = tmp_path / "sorted" / "units.shp"
    resorted.parent.mkdir()
    gdal.VectorTranslate(str(resorted), str(units), SQLStatement="SELECT * FROM units ORDER BY PUID DESC")
    with pytest.raises(QgsProcessingException, match=r"another units\.shp, or its parcels have changed"):
        plan(resorted, OCCURRENCES=table, ID_FIELD="PUID")


def test_feature_ids_are_not_joined_to_a_parcel_field_of_the_users(plan, save, by_feature_id):
    with pytest.raises(QgsProcessingException, match=r"may be other parcels in own\.csv"):
        plan(save("own.csv", "parcel\n1\n2\n3\n"), OCCURRENCES=by_feature_id())


@pytest.mark.parametrize("held", ["owl", "4.125", "survey.shp"])
def test_a_feature_id_field_of_the_users_is_not_taken_for_the_mark(plan, save, units, held):
    table = save("long.csv", f"parcel,species,amount,feature_id\n2,owl,1,{held}\n")
    assert plan(units, OCCURRENCES=table, ID_FIELD="PUID") == ["2"]


def test_margins_that_say_all_are_neither_a_parcel_nor_a_species(plan, save, feedback):
    table = "parcel,owl,elk,All species\nAll Saints,1,0,1\nSomme,0,1,1\nFen,0,0,0\nAll sites,1,1,2\n"
    assert plan(save("sites.csv", table), SPECIES_PATTERN="*") == ["All Saints", "Somme"]
    assert '"All sites" in row 5 of sites.csv was skipped' in feedback.warnings
    assert "all 2 species" in feedback.log


def test_the_margins_of_a_pivot_table_are_no_species(plan, save, feedback):
    pivot = "Row Labels,owl,elk,(blank),Grand Total\n1,1,,,1\n2,,1,,1\n3,,,1,1\nGrand Total,1,1,1,3\n"
    assert plan(save("pivot.csv", pivot), ID_FIELD="Row Labels") == ["1", "2"]
    assert "all 2 species" in feedback.log


@pytest.mark.parametrize(
    ("header", "warning"),
    [("owl,owl", "more than one column named owl"), ("Aus bus,Aus_bus", '"Aus_bus" into "Aus bus"')],
)
def test_columns_that_may_or_may_not_be_one_species_get_a_warning(plan, save, feedback, header, warning):
    plan(save("wide.csv", f"parcel,{header}\n1,1,0\n2,0,1\n"))
    assert warning in feedback.warnings
