"""In a made-up language with no Latin letter, whatever can still be read has escaped translation."""

import html
import json
import re
import runpy
from contextlib import contextmanager
from pathlib import Path

import numpy as np
import pytest

SPECIES = [f"вид{n}" for n in range(8)]
SAME_IN_EVERY_LANGUAGE = (
    r"\b[A-Z][A-Z0-9_]+\b",  # keys
    r"/\S+|\w+\.(?:csv|tif|geojson|gpkg|dat|nwk)\b|output_",  # files
    r"\bkm(?![a-z])|\+\w+=?\S*",  # units and projections
    r"Marxan|prioritizr|HS Reserve Selection|\d+\.\d+\.\d+",
    r"\(\d\.\d+, \d\.\d+\)",  # a cell's name, which is its coordinates
    r"\b(?:parcela|coste|especie|espèce|latitud|longitud|futuro|probabilidad|hs_zone)\b",  # of the study
    r"parcel, puid, pu_id, unit_id, id, fid",
)
UNTRANSLATED = re.compile("|".join(SAME_IN_EVERY_LANGUAGE))


def widened(text, count):
    """Each letter in its full-width form, but for those of placeholders and file patterns."""
    return re.sub(r"{.*?}|\*\.\w+|([A-Za-z])", lambda it: chr(ord(it[1]) + 0xFEE0) if it[1] else it[0], text)


@contextmanager
def pseudo_language():
    """Qt's own numbers get a decimal comma meanwhile, which must not reach the data either."""
    from qgis.PyQt.QtCore import QLocale

    from hs_reserve_selection.hs_algorithm.messages import Language, set_language

    def translate(text, count):  # a number in a sentence's own words is the translator's to write
        return re.sub(r"{.*?}|(?<=\d)([.,])", lambda it: "·" if it[1] else it[0], widened(text, count))

    usual = QLocale()
    QLocale.setDefault(QLocale("fr_FR"))
    set_language(Language(translate, "·", "_", "xx"))
    try:
        yield
    finally:
        set_language(Language())
        QLocale.setDefault(usual)


def escapes(texts):
    """The lines that have a Latin word, or a number written in the English way."""
    lines = (line for text in texts for line in html.unescape(re.sub("<[^<>]*>", "\n", text)).splitlines())
    return sorted({line for line in lines if re.search(r"[A-Za-z]{2}|\d[.,]\d", UNTRANSLATED.sub("", line))})


def test_a_word_or_a_number_that_escapes_is_found():
    from hs_reserve_selection.hs_algorithm.messages import tr

    with pseudo_language():
        sound = tr("It costs {cost:n}, or 0.5 (BUDGET).", cost=1234.5)
        leaky = [tr("It is {state}.", state="proven"), tr("It costs {cost}.", cost=1234.5), "Total cost"]
    assert escapes([sound, *leaky]) == sorted(leaky)


def write_study(folder):
    """Twelve squares, with Spanish and French names for the columns. The first is a park."""
    from osgeo import gdal

    holds = np.random.default_rng(1).random((12, len(SPECIES))) < 0.3
    holds[np.arange(len(SPECIES)) + 2, np.arange(len(SPECIES))] = True
    corners = [(n % 4 / 10, n // 4 / 10) for n in range(12)]

    def polygons(name, rows):
        features = [
            {
                "type": "Feature",
                "properties": fields,
                "geometry": {
                    "type": "Polygon",
                    "coordinates": [[[x, y], [x + width, y], [x + width, y + 0.1], [x, y + 0.1], [x, y]]],
                },
            }
            for (x, y), width, fields in rows
        ]
        (folder / f"{name}.geojson").write_text(
            json.dumps({"type": "FeatureCollection", "features": features})
        )

    def table(name, header, rows):
        (folder / f"{name}.csv").write_text("\n".join([header, *rows]), "utf-8")

    fields = [
        {"parcela": n, "coste": 1000.25 + 170 * (n % 5), "край": "юг" if n < 4 else "север"}
        | dict(zip(SPECIES, map(int, holds[n])))
        for n in range(12)
    ]
    polygons("земля", [(corner, 0.1, each) for corner, each in zip(corners, fields)])
    polygons("голая", [(corners[n], 0.1, dict(list(fields[n].items())[:3])) for n in range(12)])
    polygons("парк", [((0.1, 0.1), 0.17, {"espèce": SPECIES[0]})])
    polygons("план", [(corners[n], 0.1, {"parcela": n}) for n in (2, 3, 7)])
    for name, first in (("один", 2), ("другой", 3)):
        polygons(name, [(corners[n], 0.1, {"parcela": n, "hs_zone": "ядро"}) for n in (first, 7)])
    found = [(n, SPECIES[s]) for n, s in zip(*np.nonzero(holds))]
    points = [f"{name},{corners[n][0] + 0.053},{corners[n][1] + 0.041}" for n, name in found]
    table("точки", "espèce,longitud,latitud", [*points, f"{SPECIES[0]},,", f"{SPECIES[0]},5.5,6.5"])
    table("шансы", "parcela,especie,probabilidad", [f"{n},{name},0.85" for n, name in found])
    later = [f"{n},{name},завтра" for n, name in found[::2]]
    table("будущее", "parcela,especie,futuro", [*(f"{n},{name},сегодня" for n, name in found), *later])
    table("зоны", "zona,coste,contribucion", ["поле,0,0", "буфер,0.4,0.5", "ядро,1,1"])
    table("пределы", "campo,max", ["coste,9000.5"])
    (folder / "древо.nwk").write_text("(" + ",".join(f"{name}:1.5" for name in SPECIES) + ");", "utf-8")
    raster = gdal.GetDriverByName("GTiff").Create(str(folder / "карта.tif"), 4, 3, len(SPECIES))
    raster.SetGeoTransform((0, 0.1, 0, 0.3, 0, -0.1))
    raster.SetProjection("EPSG:4326")
    for n, name in enumerate(SPECIES):
        raster.GetRasterBand(n + 1).WriteArray(holds[:, n].reshape(3, 4).astype(np.uint8))
        raster.GetRasterBand(n + 1).SetDescription(name)


LAND = {"INPUT": "земля.geojson", "COST_FIELD": "coste"}
BARE = {"INPUT": "голая.geojson"}
THIRD = {"TARGET": 33.5, "TARGET_UNIT": 2}
RULES = {"LOCKED_IN": "parcela = 0", "REGION_FIELD": "край", "REGION_MIN": 12.5, "LIMITS": "пределы.csv"}
JOBS = [
    ("select", LAND | {"MAX_PARCELS": 2}),
    ("select", LAND | RULES | {"BUDGET": 4500.5, "PREVIOUS": "план.geojson", "PREFER": 2}),
    ("select", LAND | {"MAX_PARCELS": 2, "PHYLOGENY": "древо.nwk"}),
    ("select", BARE | {"MAX_PARCELS": 2, "OCCURRENCES": "шансы.csv"}),
    ("minimumset", BARE | {"OCCURRENCES": "будущее.csv"}),
    ("minimumset", LAND | THIRD | {"PREFER": 1, "ALLOWANCE": 0.25, "MAX_PATCHES": 2}),
    ("minimumshortfall", LAND | THIRD | {"BUDGET": 2500.5, "BOUNDARY_WEIGHT": 0.001}),
    ("zoning", LAND | THIRD | {"ZONES": "зоны.csv"}),
    ("planrasters", THIRD | {"RASTERS": ["карта.tif"]}),
    ("rankrasters", {"RASTERS": ["карта.tif"]}),
    ("coveragecurve", LAND | {"BUDGET": 3500.5, "STEP": 1200.5}),
    ("evaluate", LAND | {"SELECTION": "parcela < 4"}),
    ("evaluate", LAND | THIRD | {"RESERVES": "парк.geojson"}),
    ("irreplaceability", LAND | {"OBJECTIVE": 1}),
    ("compactnesscurve", LAND),
    ("priorities", LAND | THIRD),
    ("compare", LAND | {"PLANS": ["план.geojson", "парк.geojson"]}),
    ("compare", LAND | {"PLANS": ["один.geojson", "другой.geojson"], "ZONES": "зоны.csv"}),
    ("hexgrid", {"INPUT": "земля.geojson", "AREA": 120.5}),
    ("tabulatepoints", BARE | {"POINTS": "точки.csv"}),
    ("tabulateranges", BARE | {"RANGES": ["парк.geojson"]}),
    ("tabulaterasters", BARE | {"RASTERS": ["карта.tif"]}),
    ("exportmarxan", LAND | {"BOUNDARY_WEIGHT": 0.5}),
    ("importmarxan", {"INPUT": "проект/input.dat"}),
    ("solvemarxan", {"INPUT": "проект/input.dat"}),
]
NEEDS = {"OUTPUT_CHANGES": "PREVIOUS", "OUTPUT_REGIONS": "REGION_FIELD", "OUTPUT_PATCHES": "MAX_PATCHES"}
ENDINGS = {"sink": ".gpkg", "rasterDestination": ".tif", "fileDestination": ".html", "folderDestination": ""}


def tools():
    """Each is made afresh, in the language of the moment."""
    from qgis.core import QgsApplication

    found = QgsApplication.processingRegistry().providerById("hsreserve").algorithms()
    return {tool.name(): tool.create() for tool in found}


@pytest.fixture
def study(run, tmp_path, monkeypatch):
    write_study(tmp_path)
    monkeypatch.chdir(tmp_path)
    run("hsreserve:exportmarxan", **LAND, BOUNDARY_WEIGHT=0.5, OUTPUT=tmp_path / "проект")
    return tmp_path


def run_with_every_output(run, name, inputs, folder):
    """What a program would read of the outputs, and what a person would."""
    from osgeo import gdal
    from qgis.core import QgsVectorLayer

    folder.mkdir()
    tool = tools()[name]
    paths = {
        each.name(): folder / (each.name() + ENDINGS[each.type()])
        for each in tool.destinationParameterDefinitions()
        if each.name() not in NEEDS or NEEDS[each.name()] in inputs
    }
    data = {
        key: v for key, v in run(f"hsreserve:{name}", **inputs, **paths).items() if str(folder) not in str(v)
    }
    words = []
    for path in folder.rglob("*.*"):
        if path.suffix == ".gpkg":
            layer = QgsVectorLayer(str(path))
            data[path.name] = [layer.fields().names(), *(row.attributes() for row in layer.getFeatures())]
            words += [field.alias() for field in layer.fields()]
            words += (
                [item.label() for item in layer.renderer().legendSymbolItems()] if layer.renderer() else []
            )
        elif path.suffix == ".tif":
            data[path.name] = gdal.Open(str(path)).ReadRaster()
        elif path.suffix == ".html":
            words.append(re.sub("(?s)<style>.*</style>", "", path.read_text("utf-8")))
        elif path.suffix in (".dat", ".csv", ".txt"):
            data[path.name] = path.read_bytes()
    return data, words


def test_every_dialog_and_its_help_is_translated(provider):
    with pseudo_language():
        texts = []
        for tool in tools().values():
            texts += [tool.displayName(), tool.group(), tool.shortHelpString(), *tool.tags()]
            numbers = [it for it in tool.outputDefinitions() if not tool.parameterDefinition(it.name())]
            texts += [each.description() for each in numbers]
            for each in tool.parameterDefinitions():
                texts += [each.description(), each.help(), *(each.options() if each.type() == "enum" else ())]
    assert len(set(texts)) > 300
    assert escapes(texts) == []


def test_every_tool_has_a_job(provider):
    assert {name for name, _ in JOBS} == set(tools()) - {"sightingstoreserve"}


@pytest.mark.parametrize(("name", "inputs"), JOBS, ids=[name for name, _ in JOBS])
def test_the_words_of_a_run_are_translated_and_its_data_are_not(run, feedback, study, name, inputs):
    in_english, _ = run_with_every_output(run, name, inputs, study / "один")
    feedback.log = ""
    with pseudo_language():
        data, words = run_with_every_output(run, name, inputs, study / "два")

    assert words
    assert escapes([feedback.log.partition("Results: {")[0], *words]) == []  # that last line is QGIS's
    assert data == in_english


@pytest.mark.parametrize(
    "inputs",
    [
        {"BUDGET": 500.5, "LOCKED_IN": "parcela = 0"},
        {"MAX_PARCELS": 1, "REGION_FIELD": "край", "REGION_MIN": 62.5},
        {"MAX_PARCELS": 1, "ALTERNATIVES": 100_000},
    ],
)
def test_refusals_are_translated(run, study, inputs):
    from qgis.core import QgsProcessingException

    with pseudo_language(), pytest.raises(QgsProcessingException) as refusal:
        run("hsreserve:select", **LAND, **inputs, OUTPUT="memory:")
    assert escapes([str(refusal.value).removeprefix("Unable to execute algorithm")]) == []


WORDED_PROPERTIES = ("text", "toolTip", "title", "windowTitle", "placeholderText", "specialValueText")
FROM_QGIS = re.compile(  # in the widgets that it makes for parameters
    r"(Default|Minimum|Maximum) value: |Python identifier|Browse|(Des|S)elect All|Full path to the file"
)


def inside_qgis():
    """Writes down all that the panel says, as a user plans, locks a parcel, prints and adds zones."""
    import qgis.utils
    from desktop import wait_until
    from panel_user import User
    from qgis.core import QgsLayoutItemLabel, QgsProject
    from qgis.PyQt.QtWidgets import QAction, QComboBox, QTabBar, QWidget

    user, said = User(), []

    def read():
        user.settle()
        for part in (user.panel, user.find("legend"), user.find("explanation")):
            for each in [part, *part.findChildren((QWidget, QAction))]:
                said.extend(each.property(name) or "" for name in WORDED_PROPERTIES)
                if isinstance(each, QComboBox):
                    said.extend(map(each.itemText, range(each.count())))
                if isinstance(each, QTabBar):
                    said.extend(map(each.tabText, range(each.count())))

    with pseudo_language():
        plugin = qgis.utils.plugins["hs_reserve_selection"]
        plugin.unload()
        plugin.initGui()
        user.tidy_window(1100, 800)
        user.toggle_panel()
        user.settle()
        layer = qgis.utils.iface.addVectorLayer(str(Path("земля.geojson").resolve()), "земля", "ogr")
        read()
        user.canvas.zoomToFullExtent()
        user.type("MAX_PARCELS", 2)
        read()
        user.take_tool("in")
        user.click(user.place_of(layer, 0, "parcela"))
        read()
        user.point_at(user.place_of(layer, 5, "parcela"))
        wait_until(user.find("explanation").isVisible)
        read()
        user.press("print")
        user.close_designer()
        [layout] = QgsProject.instance().layoutManager().printLayouts()
        said += [item.currentText() for item in layout.items() if isinstance(item, QgsLayoutItemLabel)]
        user.reach("zoning_button")
        user.press("zoning")
        read()
        user.fill("ZONES", 1, cost="0,45")
        user.settle()
        assert user.panel.session.plan.problem.zones[1].cost == 0.45, user.everything_said()
    Path("said.json").write_text(json.dumps(said))


def test_the_panel_is_translated(root, tmp_path):
    write_study(tmp_path)
    runpy.run_path(str(root / "scripts" / "desktop.py"))["start"](Path(__file__), tmp_path)
    said = json.loads((tmp_path / "said.json").read_text())
    assert len(set(said)) > 100
    assert [line for line in escapes(said) if not FROM_QGIS.match(line)] == []
