"""The bundled model, offered by our own provider so that nothing is copied into the user's profile."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingModelAlgorithm

from ..messages import tr
from .algorithm import group_names
from .manual import manual_url

RESOURCES = Path(__file__).resolve().parents[2] / "resources"


def _labels() -> dict[str, tuple[str, str]]:
    return {
        "STUDY_AREA": (tr("Study area"), tr("One or more polygons, which are taken together.")),
        "AREA": (tr("Area of a hexagon (km²)"), tr("1 km² is 100 hectares.")),
        "POINTS": (tr("Sightings"), tr("A point layer, or a table with longitude and latitude.")),
        "SPECIES_FIELD": (
            tr("Species field (found by name if empty)"),
            tr("If empty: a field such as 'species', 'scientificName' or 'taxon'."),
        ),
        "MAX_PARCELS": (
            tr("Number of parcels to select, at most"),
            tr("The number of hexagons that the reserve may have."),
        ),
        "tabulate:Richness": (
            tr("Richness"),
            tr("Every parcel, with its own fields and its number of species."),
        ),
        "select:Reserve": (
            tr("Reserve"),
            tr("The best selection, with each parcel's species and how many of them depend on it."),
        ),
        "select:Report": (
            tr("Report"),
            tr("One page to hand on, with the answer in plain words and a map. It needs no network."),
        ),
    }


class ExampleModel(QgsProcessingModelAlgorithm):
    def __init__(self) -> None:
        super().__init__()
        self.fromFile(str(RESOURCES / "sightings_to_reserve.model3"))
        for key, (label, help_text) in _labels().items():  # those in the file are English
            self.parameterDefinition(key).setDescription(label)
            self.parameterDefinition(key).setHelp(help_text)

    def createInstance(self) -> ExampleModel:
        return ExampleModel()

    def name(self) -> str:
        """A model's id is otherwise its title, spaces and all."""
        return "sightingstoreserve"

    def displayName(self) -> str:
        return tr("From sightings to a reserve")

    def shortHelpString(self) -> str:
        return tr(
            "Lays hexagons over a study area, counts the sightings in each, and selects the hexagons that "
            "together cover the most species.\n"
            "To change the steps, open resources/sightings_to_reserve.model3, in the plugin's folder, in the "
            "Model Designer and save a copy."
        )

    def helpUrl(self) -> str:
        return manual_url(self.name())

    def groupId(self) -> str:
        return "plan"

    def group(self) -> str:
        return group_names()[self.groupId()]
