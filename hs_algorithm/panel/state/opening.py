"""A plan that a tool wrote, as a scenario."""

from __future__ import annotations

import os
from pathlib import Path

from qgis.core import QgsMapLayer, QgsProject, QgsProviderRegistry, QgsVectorLayer

from ...errors import InputError
from ...layers import compat
from ...layers.read.source import Source
from ...layers.write import styles
from ...messages import tr
from ...question import Question
from ...toolbox.plan.zone_layers import ZONE_FIELD
from ...toolbox.results import stored_question
from ...toolbox.values import layer_text
from ..map.shapes import Place
from . import tools
from .identity import Choice, Identity
from .scenario import Scenario

IMPORTED = {  # the output of the import that each parameter takes
    "INPUT": "OUTPUT",
    "OCCURRENCES": "OUTPUT_OCCURRENCES",
    "SPECIES_SETTINGS": "OUTPUT_SPECIES_SETTINGS",
    "BOUNDARIES": "OUTPUT_BOUNDARIES",
    "ZONES": "OUTPUT_ZONES",
    "ZONE_SETTINGS": "OUTPUT_ZONE_SETTINGS",
    "ZONE_BOUNDARIES": "OUTPUT_ZONE_BOUNDARIES",
}


def scenario_of(plan: QgsVectorLayer, project: QgsProject) -> Scenario:
    """The files that its question names are added to the project. May raise InputError."""
    question = stored_question(plan) if plan.isValid() else None
    if question is None:
        raise InputError(
            tr(
                "{layer} holds no question. Choose the selected parcels that a planning tool wrote, as a "
                "GeoPackage or a layer of this project.",
                layer=plan.name(),
            )
        )
    if str(question.get("INPUT")).casefold().endswith(".dat"):
        question = _imported(question, project)
    parcels = _parcels(
        plan, question.get("ID_FIELD", "parcel"), "ZONES" in question and ZONE_FIELD in plan.fields().names()
    )
    keys = {key for group in tools.settings() for key in group}
    question = Question(question.aim, {key: value for key, value in question.values.items() if key in keys})
    if not question.values.keys() & {"MAX_PARCELS", "BUDGET", "LIMITS"}:  # the other aims need a limit
        question = question.with_values(MAX_PARCELS=max(len(parcels), 1))
    names = {}
    for key in filter(tools.is_layer, list(question.values)):
        layer = _layer(question.get(key), project)
        names[key] = _name(question.get(key)) if layer is None else layer.name()
        question = question if layer is None else question.with_values(**{key: layer.id()})
    return Scenario(
        question.get("REPORT_TITLE", plan.name()), question, names, parcels=parcels, is_answered=True
    )


def packaged(name: str, project: QgsProject) -> QgsMapLayer | None:
    """The one table of a GeoPackage that has this name, as QGIS's Package layers would have given it."""
    tables = [
        layer
        for layer in project.mapLayers().values()
        if isinstance(layer, QgsVectorLayer) and layer.isValid() and layer.storageType() == "GPKG"
    ]
    found = [layer for layer in tables if _name(layer.source()) == name]
    return found[0] if len(found) == 1 else None


def _imported(question: Question, project: QgsProject) -> Question:
    """A question about a Marxan project, asked of its import. That is saved inside the QGIS project."""
    import processing  # it may load after this plugin

    if not all(_is_file(question.get(key)) for key in ("INPUT", "PARCELS") if key in question):
        raise InputError(
            tr("The files of the Marxan project {path} can't be found.", path=question.get("INPUT"))
        )
    tool = tools.named("importmarxan")
    files = {output: project.createAttachedFile(f"{key.lower()}.gpkg") for key, output in IMPORTED.items()}
    try:
        made = processing.run(tool.id(), {**tool.parameters_for(question), **files})
    except compat.ProcessingException as error:
        raise InputError(str(error)) from None
    layers = {
        key: QgsVectorLayer(files[output], tool.parameterDefinition(output).description())
        for key, output in IMPORTED.items()
    }
    sources = {
        key: project.addMapLayer(each).source() for key, each in layers.items() if each.featureCount() > 0
    }
    # Zones name their own costs and locks, and leave the outer edges out.
    plain = {"COST_FIELD": "cost", "LOCKED_IN": "locked_in", "LOCKED_OUT": "locked_out"}
    return question.with_values(
        **sources,
        **({"EDGE_FACTOR": 0} if "ZONES" in sources else plain),
        ID_FIELD=None,
        BOUNDARY_WEIGHT=question.get("BOUNDARY_WEIGHT", made["BOUNDARY_WEIGHT"]),
    )


def _parcels(plan: QgsVectorLayer, id_name: str, has_zones: bool) -> tuple[Choice, ...]:
    """A plan with no ids of its own has the old feature ids as `parcel`, and is then known by its shapes."""
    fields = plan.fields()
    index = fields.lookupField("parcel" if id_name.casefold() == "fid" else id_name)
    field = fields.at(index).name() if index >= 0 else ""
    choices = []
    for feature in Source(plan).getFeatures():
        label = feature.attribute(index) if field else feature.id()
        zone = str(feature[ZONE_FIELD]) if has_zones else ""
        choices.append((Identity(label, field, "", Place.of(feature.geometry())), zone))
    return tuple(choices)


def _layer(text: str, project: QgsProject) -> QgsMapLayer | None:
    """Only files are opened unasked: a plan from elsewhere must not lead to a server."""
    layers = [each for each in project.mapLayers().values() if isinstance(each, QgsVectorLayer)]
    found = [each for each in layers if _table(layer_text(each)) == _table(text)]
    if found or not _is_file(text):
        return found[0] if found else None
    layer = QgsVectorLayer(text, _name(text), "ogr")
    if layer.geometryType() == compat.POLYGON_GEOMETRY and not layer.loadDefaultStyle()[1]:
        styles.land(layer)
    return project.addMapLayer(layer)


def _is_file(text: str) -> bool:
    return os.path.isfile(text.partition("|")[0])


def _table(text: str) -> str:
    """A file's only table may be named or not."""
    return text.replace(f"|layername={Path(text.partition('|')[0]).stem}", "")


def _name(text: str) -> str:
    parts = QgsProviderRegistry.instance().decodeUri("ogr", text)
    return parts.get("layerName") or Path(parts.get("path") or text).stem
