"""What the layers that our tools write carry with them, and how they are told from the user's own."""

from __future__ import annotations

from contextlib import suppress

from qgis.core import QgsMapLayer, QgsProject, QgsVectorLayer

from ..errors import InputError
from ..layers import compat
from ..layers.read.source import Source
from ..question import Question
from .values import layer_text

# Custom properties of a layer. A GeoPackage keeps them with the layer's style.
QUESTION = "hsreserve/question"  # of a plan, as JSON
IS_RESULT = "hsreserve/result"
WARNINGS = "hsreserve/warnings"  # from tabulating, a line each
_RESULT_COLUMNS = {"hs_locked", "in_best", "n_only"}  # for the formats that keep no properties


def stored_question(layer: QgsMapLayer) -> Question | None:
    """That of a plan which a tool wrote. May raise InputError."""
    text = layer.customProperty(QUESTION)
    return Question.from_json(text) if text else None


def is_result(layer: QgsVectorLayer | Source) -> bool:
    """Whether a planning tool wrote it."""
    return bool(layer.customProperty(IS_RESULT) or _RESULT_COLUMNS & set(layer.fields().names()))


def likely_parcels(
    project: QgsProject, active: QgsMapLayer | None, needs_polygons: bool = False
) -> QgsVectorLayer | None:
    """The active layer, unless it is a result. Else the parcels of a plan, or the topmost polygons."""
    layers = [active, *(node.layer() for node in project.layerTreeRoot().findLayers())]
    vectors = [layer for layer in layers if isinstance(layer, QgsVectorLayer) and layer.isValid()]
    polygons = [layer for layer in vectors if layer.geometryType() == compat.POLYGON_GEOMETRY]
    own = [layer for layer in (polygons if needs_polygons else vectors) if not is_result(layer)]
    planned = set()
    for layer in vectors:
        with suppress(InputError):
            if question := stored_question(layer):
                planned.add(question.get("INPUT"))

    def rank(layer: QgsVectorLayer) -> tuple[bool, ...]:
        return layer is active, layer_text(layer) in planned, layer in polygons

    return max(own, key=rank, default=None)
