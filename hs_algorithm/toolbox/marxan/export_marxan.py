"""hsreserve:exportmarxan"""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsFeatureRequest,
    QgsProcessingFeedback,
    QgsProcessingOutputFile,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFolderDestination,
)

from ... import palette
from ...errors import InputError
from ...formats.marxan.exporting import Export
from ...formats.marxan.ownership import check_folder
from ...layers import compat
from ...layers.write import styles
from ...layers.write.output import Outputs
from ...messages import tr
from ..algorithm import Algorithm
from ..options.group import GroupedAlgorithm, OptionGroup, Options
from ..options.inputs import BASICS, read_inputs
from ..options.problem.costs import Costs
from ..options.problem.locks import Locks
from ..options.problem.occurrence_table import OccurrenceTable
from ..options.problem.parcel_layer import ParcelId, ParcelLayer
from ..options.problem.species_fields import SpeciesFields
from ..options.problem.targets import Targets
from ..options.spatial.boundary_weight import BoundaryWeight
from ..options.spatial.neighbours import Neighbours
from ..options.study import ProblemGroup, Study
from ..parcels import Parcels


class Dialect(OptionGroup):
    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        algorithm.add(
            QgsProcessingParameterEnum(
                "DIALECT", tr("Write it for"), ["Marxan", "prioritizr"], defaultValue=0, optional=True
            ),
            tr("prioritizr's marxan_problem() needs ids from 1, and has its own name for the targets."),
        )

    def __init__(self, options: Options) -> None:
        self.is_prioritizr = options.choice("DIALECT", (False, True))


class CertainData(ProblemGroup):
    def read(self, study: Study) -> None:
        if study.source.has_probabilities or (study.occurrences and study.occurrences.futures):
            raise InputError(
                tr(
                    "A Marxan project can't be combined with futures or probabilities. Keep the rows of one "
                    "future; and to export probabilities as plain amounts, choose them as 'Occurrence "
                    "table: amount field' (OCCURRENCE_AMOUNT_FIELD)."
                )
            )


class ExportMarxan(GroupedAlgorithm):
    GROUP = "marxan"
    OPTIONS = (
        ParcelLayer,
        ParcelId,
        SpeciesFields,
        OccurrenceTable,
        CertainData,
        Costs,
        Locks,
        Targets,
        BoundaryWeight,
        Neighbours,
        Dialect,
    )
    UP_FRONT = (*BASICS, "SPECIES_SETTINGS", "LOCKED_OUT", "DIALECT")

    def name(self) -> str:
        return "exportmarxan"

    def displayName(self) -> str:
        return tr("Export a Marxan project")

    def shortHelpString(self) -> str:
        return tr(
            "Writes the parcels, costs, locks, species and targets as a project for Marxan or prioritizr: "
            "input.dat, with pu.dat, spec.dat and puvspr.dat in a folder named input.\n\n"
            "With a boundary weight, it also writes BLM and bound.dat: from a table of boundaries, or "
            "measured from the shapes in km.\n\n"
            "A species with no target is asked for in one parcel. Marxan's spf is set high, so that it "
            "meets the targets."
        )

    def add_outputs(self) -> None:
        self.add(
            QgsProcessingParameterFolderDestination("OUTPUT", tr("Project folder")),
            tr("An earlier export in it is replaced, unless you have changed it. No other file is."),
        )
        self.add(
            QgsProcessingParameterFeatureSink(
                "OUTPUT_PARCELS", tr("Planning unit layer"), optional=True, createByDefault=False
            ),
            tr("The parcels with Marxan's id, puid, for mapping its results."),
        )
        self.addOutput(QgsProcessingOutputFile("PARAMETER_FILE", tr("Marxan parameter file (input.dat)")))

    def answer(self, options: Options, feedback: QgsProcessingFeedback, outputs: Outputs) -> dict[str, Any]:
        earlier = check_folder(Path(self.parameterAsString(options.parameters, "OUTPUT", options.context)))
        inputs = read_inputs(options, feedback)
        export = Export(inputs.problem, options[Dialect].is_prioritizr)
        files = export.files()
        for warning in export.warnings:
            feedback.pushWarning(warning)
        if outputs.wanted("OUTPUT_PARCELS"):
            _write_parcels(inputs.parcels, export.unit_ids, outputs)
        outputs.write_folder("OUTPUT", {**files, **{name: None for name in earlier if name not in files}})
        parameter_file = Path(outputs.results["OUTPUT"]) / "input.dat"
        if inputs.problem.boundaries is None:
            feedback.pushInfo(tr("No boundary file was written. For one, give a boundary weight, even 0."))
        elif inputs.wording.boundary_unit:
            feedback.pushInfo(tr("The lengths in bound.dat were measured in km, so BLM is per km."))
        if options[Dialect].is_prioritizr:
            feedback.pushInfo(tr("Wrote {file}. Give it to marxan_problem() in R.", file=parameter_file))
        else:
            feedback.pushInfo(
                tr(
                    "Wrote {file}. Run Marxan in that folder. If it misses a target, raise spf in spec.dat.",
                    file=parameter_file,
                )
            )
        return {"PARAMETER_FILE": str(parameter_file)}


def _write_parcels(parcels: Parcels, unit_ids: list[int], outputs: Outputs) -> None:
    source, values = parcels.source, dict(zip(parcels.feature_ids, zip(unit_ids, parcels.labels)))
    features = source.getFeatures(QgsFeatureRequest().setNoAttributes())
    outputs.write_layer(
        "OUTPUT_PARCELS",
        [compat.field("puid", int, tr("Marxan id")), parcels.id_field],
        ((feature.geometry(), values[feature.id()]) for feature in features if feature.id() in values),
        source.wkbType(),
        source.sourceCrs(),
        name=tr("Marxan planning units"),
        style=styles.plain(palette.LOCKED_IN),
    )
