"""The bundled model, offered by our own provider so that nothing is copied into the user's profile."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingModelAlgorithm

from ..messages import tr
from .algorithm import group_names
from .manual import manual_url

RESOURCES = Path(__file__).resolve().parents[2] / "resources"


class ExampleModel(QgsProcessingModelAlgorithm):
    def __init__(self) -> None:
        super().__init__()
        self.fromFile(str(RESOURCES / "sightings_to_reserve.model3"))

    def createInstance(self) -> ExampleModel:
        return ExampleModel()

    def name(self) -> str:
        """A model's id is otherwise its title, spaces and all."""
        return "sightingstoreserve"

    def displayName(self) -> str:
        return tr("From sightings to a reserve")

    def helpUrl(self) -> str:
        return manual_url(self.name())

    def groupId(self) -> str:
        return "plan"

    def group(self) -> str:
        return group_names()[self.groupId()]
