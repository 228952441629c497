"""The outputs that several planning tools have."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingOutputBoolean,
    QgsProcessingOutputNumber,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterRasterDestination,
)

from ...layers import compat
from ...messages import tr
from ...solver.problem.problem import Problem
from ...solver.problem.result import Selection
from ..algorithm import Algorithm
from .parameters import optional_layer


class RasterDestination(QgsProcessingParameterRasterDestination):
    """Only a GeoTIFF."""

    def defaultFileExtension(self) -> str:
        return "tif"

    def fileFilter(self) -> str:
        return "GeoTIFF (*.tif *.tiff)"

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return ["tif", "tiff"]


def add_species_output(algorithm: Algorithm, load: bool = False) -> None:
    algorithm.add(
        optional_layer("OUTPUT_SPECIES", tr("Species coverage"), compat.ANY_TABLE, load),
        tr("A row per species: whether it is covered, how much is held, its target and any shortfall."),
    )


def add_report_output(algorithm: Algorithm) -> None:
    algorithm.add(
        QgsProcessingParameterFileDestination(
            "OUTPUT_REPORT", tr("Report"), tr("HTML files (*.html)"), optional=True
        ),
        tr("One page to hand on, with the answer in plain words and a map. It needs no network."),
    )


def add_totals(algorithm: Algorithm, proven_label: str = "") -> None:
    for key, label in (
        ("SPECIES_COVERED", tr("Species covered")),
        ("SPECIES_TOTAL", tr("Species in all parcels")),
        ("PARCELS_SELECTED", tr("Parcels selected")),
        ("TOTAL_COST", tr("Total cost")),
        ("SCORE", tr("Score (summed weight of the species covered)")),
        ("NEW_COST", tr("Cost of the parcels that are not locked in")),
        ("RELATIVE_SHORTFALL", tr("Relative shortfall (summed unmet parts of the targets)")),
        ("LARGEST_SHORTFALL", tr("Largest shortfall (unmet part of the worst-off target)")),
        ("BENEFIT", tr("Sum of the benefit field")),
        ("VALUE", tr("Value that is optimised, with any weighted boundary")),
        ("BOUNDARY", tr("Length of the boundary")),
        ("PATCHES", tr("Number of patches")),
        ("CHANGES", tr("Parcels added to or dropped from the previous plan")),
    ):
        algorithm.addOutput(QgsProcessingOutputNumber(key, label))
    algorithm.addOutput(
        QgsProcessingOutputBoolean("PROVEN_OPTIMAL", proven_label or tr("Proven the best possible"))
    )


def totals(problem: Problem, selection: Selection, proven: bool) -> dict[str, Any]:
    return {
        "SPECIES_COVERED": selection.species_covered,
        "SPECIES_TOTAL": problem.species_total,
        "PARCELS_SELECTED": len(selection.parcels),
        "TOTAL_COST": selection.cost,
        "SCORE": selection.score,
        "NEW_COST": selection.new_cost,
        "RELATIVE_SHORTFALL": selection.relative_shortfall,
        "LARGEST_SHORTFALL": selection.largest_shortfall,
        "BENEFIT": selection.benefit,
        "VALUE": selection.value,
        "BOUNDARY": selection.boundary,
        "PATCHES": selection.patches,
        "CHANGES": selection.changes,
        "PROVEN_OPTIMAL": bool(proven),
    }
