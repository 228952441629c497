"""hsreserve:importmarxan"""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingParameterFeatureSink,
)

from ... import palette
from ...formats.boundaries import BOUNDARY_FIELDS, DIRECTED_FIELD, boundary_rows
from ...formats.marxan.project import Project
from ...formats.marxan.units import LOCKED_IN, LOCKED_OUT
from ...layers import compat
from ...layers.write import styles
from ...layers.write.output import Outputs
from ...messages import tr
from ..options.from_marxan import MARXAN_ID
from ..options.group import GroupedAlgorithm, Options
from ..options.parameters import optional_layer
from .project_files import ProjectFiles
from .unit_map import UnitMap
from .zone_tables import add_zone_tables, write_zone_tables


class ImportMarxan(GroupedAlgorithm):
    GROUP = "marxan"
    OPTIONS = (ProjectFiles,)
    UP_FRONT = ("INPUT", "PARCELS", "ID_FIELD")

    def name(self) -> str:
        return "importmarxan"

    def displayName(self) -> str:
        return tr("Import a Marxan project")

    def shortHelpString(self) -> str:
        return tr(
            "Reads a Marxan project's planning units, costs, locks, amounts, targets and boundaries.\n\n"
            "To solve it, give the outputs to 'Meet every target at the least cost' as the parcels, "
            "the occurrence table, the targets by species and the boundaries. Choose cost as the cost field, "
            "locked_in and locked_out as the locks, and the boundary weight that the log gives.\n\n"
            "A project of Marxan with Zones also gives the tables of zones, for 'Divide into zones'.\n\n"
            "'Solve a Marxan project' does all that in one step.\n\n"
            "What is not modelled here, such as clump sizes, is named in the log."
        )

    def add_outputs(self) -> None:
        self.add(
            QgsProcessingParameterFeatureSink("OUTPUT", tr("Parcels")),
            tr("A row for each planning unit: parcel, cost, locked_in, locked_out and the layer's fields."),
        )
        self.add(
            optional_layer("OUTPUT_OCCURRENCES", tr("Occurrences"), compat.ANY_TABLE, load=True),
            tr("A row for each species in each parcel: parcel, species, amount and marxan_id."),
        )
        self.add(
            optional_layer(
                "OUTPUT_SPECIES_SETTINGS", tr("Targets and weights by species"), compat.ANY_TABLE, load=True
            ),
            tr("A row for each species: species, target, unit and weight."),
        )
        self.add(
            optional_layer("OUTPUT_BOUNDARIES", tr("Boundaries"), compat.ANY_TABLE, load=True),
            tr("A row for each pair of neighbours and each outer edge: id1, id2, boundary and directed."),
        )
        add_zone_tables(self)
        self.addOutput(QgsProcessingOutputNumber("BOUNDARY_WEIGHT", tr("Boundary weight (BLM)")))

    def answer(self, options: Options, feedback: QgsProcessingFeedback, outputs: Outputs) -> dict[str, Any]:
        files = options[ProjectFiles]
        project = files.read(feedback, with_boundaries=outputs.wanted("OUTPUT_BOUNDARIES"))
        outputs.protect(project.paths)
        units = project.units
        _write_parcels(files.unit_map(project, feedback), outputs, feedback)
        _write_tables(project, outputs)
        write_zone_tables(project, outputs, feedback)
        feedback.pushInfo(
            tr(
                "Imported {parcels:,} parcels ({locked_in:,} locked in, {locked_out:,} locked out) and "
                "{species:,} species.",
                parcels=len(units.ids),
                locked_in=(project.zones.locks >= 0 if project.zones else units.status == LOCKED_IN).sum(),
                locked_out=(units.status == LOCKED_OUT).sum(),
                species=len(project.species),
            )
        )
        _tell_of_boundaries(project, feedback)
        return {"BOUNDARY_WEIGHT": project.boundary_weight}


def _tell_of_boundaries(project: Project, feedback: QgsProcessingFeedback) -> None:
    if project.boundaries:
        feedback.pushInfo(
            tr(
                "To price boundaries as Marxan does, use their table with a boundary weight of "
                "{weight:.15g}.",
                weight=project.boundary_weight,
            )
        )
    elif project.boundary_weight:
        feedback.pushWarning(
            tr(
                "The project has a boundary term, with the weight {weight:.15g}. To plan with it, ask for "
                "the output Boundaries (OUTPUT_BOUNDARIES).",
                weight=project.boundary_weight,
            )
        )


def _write_parcels(units: UnitMap, outputs: Outputs, feedback: QgsProcessingFeedback) -> None:
    limit = outputs.column_limit("OUTPUT")
    if limit is not None and len(units.fields) > limit:
        feedback.pushWarning(
            tr(
                "The layer's own fields were left out, because the output's format holds at most {limit:,}.",
                limit=limit,
            )
        )
        units = units.without_own_fields()
    outputs.write_layer(
        "OUTPUT",
        units.fields,
        units.rows(),
        units.wkb_type,
        units.crs,
        name=tr("Marxan parcels"),
        style=styles.plain(palette.LAND[1]) if units.project.zones else styles.locks,
    )


def _write_tables(project: Project, outputs: Outputs) -> None:
    id_type = type(project.units.labels[0])
    parcel, species = (
        compat.field("parcel", id_type, tr("Parcel")),
        compat.field("species", str, tr("Species")),
    )
    marxan_id = compat.field(MARXAN_ID, int, tr("Marxan's id of the species"))
    ids = {entry.name: entry.marxan_id for entry in project.species}
    outputs.write_table(
        "OUTPUT_OCCURRENCES",
        [parcel, species, compat.field("amount", float, tr("Amount")), marxan_id],
        ((*row, ids[row[1]]) for row in project.occurrences()),
        name=tr("Marxan occurrences"),
    )
    outputs.write_table(
        "OUTPUT_SPECIES_SETTINGS",
        [
            species,
            compat.field("target", float, tr("Target")),
            compat.field("unit", str, tr("Unit of the target")),
            compat.field("weight", float, tr("Weight")),
        ],
        ((entry.name, entry.target, entry.unit, entry.weight) for entry in project.species),
        name=tr("Marxan targets"),
    )
    outputs.write_table(
        "OUTPUT_BOUNDARIES",
        list(map(compat.field, (*BOUNDARY_FIELDS, DIRECTED_FIELD), (id_type, id_type, float, int))),
        boundary_rows(project.boundaries) if project.boundaries else (),
        name=tr("Marxan boundaries"),
    )
