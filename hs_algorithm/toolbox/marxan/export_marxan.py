"""hsreserve:exportmarxan"""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsFeatureRequest,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputFile,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFolderDestination,
)

from ...formats.marxan.exporting import Export, check_folder
from ...layers import compat
from ...layers.feedback import tr
from ...layers.write import styles
from ...layers.write.output import Outputs
from ..options.group import GroupedAlgorithm, Options
from ..options.inputs import read_groups
from ..options.problem.costs import Costs
from ..options.problem.locks import Locks
from ..options.problem.occurrence_table import OccurrenceTable
from ..options.problem.parcel_layer import ParcelId, ParcelLayer
from ..options.problem.species_fields import SpeciesFields
from ..options.problem.targets import Targets
from ..parcels import Parcels


class ExportMarxan(GroupedAlgorithm):
    GROUP = "marxan"
    OPTIONS = (ParcelLayer, ParcelId, SpeciesFields, OccurrenceTable, Costs, Locks, Targets)

    def name(self) -> str:
        return "exportmarxan"

    def displayName(self) -> str:
        return tr("Export a Marxan project")

    def shortHelpString(self) -> str:
        return tr(
            "Writes the parcels, costs, locks, species and targets as a project for Marxan or prioritizr: "
            "input.dat, with pu.dat, spec.dat and puvspr.dat in a folder named input.\n\n"
            "A species with no target is asked for in one parcel, and weights become Marxan's spf. "
            "No boundary file is written."
        )

    def add_outputs(self) -> None:
        self.add(
            QgsProcessingParameterFolderDestination("OUTPUT", tr("Project folder")),
            tr("An earlier export in it is replaced. A folder with another Marxan project is refused."),
        )
        self.add(
            QgsProcessingParameterFeatureSink(
                "OUTPUT_PARCELS", tr("Planning unit layer"), optional=True, createByDefault=False
            ),
            tr("The parcels with Marxan's id, puid, for mapping its results."),
        )
        self.addOutput(QgsProcessingOutputFile("PARAMETER_FILE", tr("Marxan parameter file (input.dat)")))

    def execute(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
        outputs: Outputs,
    ) -> dict[str, Any]:
        check_folder(Path(self.parameterAsString(parameters, "OUTPUT", context)))
        inputs = read_groups(Options(self, parameters, context), feedback)
        export = Export(inputs.problem)
        files = export.files()
        for warning in export.warnings:
            feedback.pushWarning(warning)
        if outputs.wanted("OUTPUT_PARCELS"):
            _write_parcels(inputs.parcels, export.unit_ids, outputs)
        outputs.write_folder("OUTPUT", files)
        parameter_file = Path(outputs.results["OUTPUT"]) / "input.dat"
        feedback.pushInfo(
            tr(
                "Wrote {}. Run Marxan in that folder. It may miss a target that costs more to meet than its "
                "penalty: if so, raise spf in spec.dat."
            ).format(parameter_file)
        )
        return {"PARAMETER_FILE": str(parameter_file)}


def _write_parcels(parcels: Parcels, unit_ids: list[int], outputs: Outputs) -> None:
    source, values = parcels.source, dict(zip(parcels.feature_ids, zip(unit_ids, parcels.labels)))
    features = source.getFeatures(QgsFeatureRequest().setNoAttributes(), compat.SKIP_GEOMETRY_CHECKS)
    outputs.write_layer(
        "OUTPUT_PARCELS",
        [compat.field("puid", int, tr("Marxan id")), parcels.id_field],
        ((feature.geometry(), values[feature.id()]) for feature in features if feature.id() in values),
        source.wkbType(),
        source.sourceCrs(),
        name=tr("Marxan planning units"),
        style=styles.plain(styles.SKY),
    )
