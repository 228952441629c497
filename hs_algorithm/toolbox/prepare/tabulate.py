"""What the three tabulate tools share: their common parameters, and the two outputs."""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import (
    QgsField,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
)

from ...errors import InputError, listing
from ...formats.band_table import Subject
from ...formats.occurrences.long import FEATURE_ID_OF
from ...layers import compat
from ...layers.feedback import Recorder
from ...layers.write import styles
from ...layers.write.output import Outputs, kept_columns
from ...layers.write.rows import COLUMN_LIMITS, Row
from ...messages import tr
from ...solver.problem.occurrences import Occurrences
from ..algorithm import Algorithm
from ..parcels import Parcels
from ..results import WARNINGS
from ..tables import EncodingParameter
from ..values import Values
from .job import Job, add_data_crs
from .sieve import screening_parameter

NO_COLUMNS, PRESENCE_COLUMNS, AMOUNT_COLUMNS = range(3)
_ROWS_AT_ONCE = 10_000
_RESERVED_COLUMNS = ("parcel", "richness", "fid", "geom")


class Tabulate(Algorithm):
    """A subclass gives `name`, `displayName`, `purpose`, `add_data_parameters` and `tabulate`."""

    GROUP = "prepare"

    def purpose(self) -> str:
        raise NotImplementedError

    def add_data_parameters(self) -> None:
        raise NotImplementedError

    def tabulate(self, job: Job) -> Occurrences:
        """The amount of every species that the data name, also of those that are in no parcel."""
        raise NotImplementedError

    def shortHelpString(self) -> str:
        then = tr("Give the two outputs to HS Reserve Selection as its parcels and its table of occurrences.")
        return f"{self.purpose()}\n{then}"

    def initAlgorithm(self, configuration: Any = None) -> None:
        self.add(
            QgsProcessingParameterFeatureSource("INPUT", tr("Parcels"), [compat.POLYGONS]),
            tr("Hexagons, or any other polygons."),
        )
        self.add_data_parameters()
        self.add(
            screening_parameter(),
            tr("Such as fossils, zoo animals, lost ranges and placeholders. The log counts them by reason."),
            advanced=True,
        )
        add_data_crs(self)
        self.add(
            QgsProcessingParameterField("ID_FIELD", tr("Parcel id"), None, "INPUT", optional=True),
            tr("If empty: the field 'parcel', or else the feature id. Both outputs have it as 'parcel'."),
            advanced=True,
        )
        self.addParameter(EncodingParameter())
        choices = [tr("None"), tr("Presence (0 or 1)"), tr("Amounts")]
        self.add(
            QgsProcessingParameterEnum("SPECIES_COLUMNS", tr("A column per species"), choices, False, 0),
            tr("Adds the species to the parcel layer too. The table of occurrences is enough for planning."),
            advanced=True,
        )
        self.add(
            QgsProcessingParameterFeatureSink("OUTPUT_OCCURRENCES", tr("Occurrences"), compat.ANY_TABLE),
            tr("A row for each species in each parcel: parcel, species, amount."),
        )
        self.add(
            QgsProcessingParameterFeatureSink(
                "OUTPUT", tr("Parcels with richness"), compat.POLYGONS, optional=True
            ),
            tr("Every parcel, with its own fields and its number of species."),
        )
        self.addOutput(QgsProcessingOutputNumber("SPECIES_TOTAL", tr("Species found in the parcels")))

    def answer(self, values: Values, feedback: QgsProcessingFeedback, outputs: Outputs) -> dict[str, Any]:
        steps = Recorder(feedback, steps=3)
        job = Job(values, steps)
        parcels = job.parcels
        steps.setCurrentStep(1)
        occurrences = _found_species(self.tabulate(job), steps)
        steps.setCurrentStep(2)
        if outputs.wanted("OUTPUT"):
            _write_parcels(outputs, parcels, occurrences, values.whole_number("SPECIES_COLUMNS"), feedback)
        _write_occurrences(outputs, job, occurrences, steps)
        for key in ("OUTPUT", "OUTPUT_OCCURRENCES"):
            outputs.tag(key, WARNINGS, "\n".join(steps.warnings))
        count = len(occurrences.species)
        feedback.pushInfo(
            tr(
                "{count:,} species found, in {occupied:,} of the {parcels:,} parcels.",
                count=count,
                occupied=np.count_nonzero(occurrences.matrix.lengths),
                parcels=len(parcels.labels),
            )
        )
        return {"SPECIES_TOTAL": count}


def _subjects(occurrences: Occurrences) -> list[Subject]:
    """Of each column of the matrix."""
    futures = (*occurrences.futures, "")
    pairs = zip(occurrences.column_species.tolist(), occurrences.column_future.tolist())
    return [Subject(occurrences.species[species], futures[future]) for species, future in pairs]


def _found_species(named: Occurrences, feedback: QgsProcessingFeedback) -> Occurrences:
    """Without the species that are in no parcel, and the rest in the order of the alphabet."""
    matrix, own = named.matrix, named.column_species[named.matrix.columns]
    is_found = np.bincount(own, minlength=len(named.species)) > 0
    if not is_found.any():
        raise InputError(
            tr(
                "No species was found in any parcel. Check that the data and the parcels overlap on the "
                "map, that each has the right CRS, and what the log says was left out."
            )
        )
    if not is_found.all():
        missing = [named.species[index] for index in np.flatnonzero(~is_found).tolist()]
        feedback.pushWarning(
            tr(
                "Species found in no parcel, and left out ({count:,}): {names}.",
                count=len(missing),
                names=listing(missing),
            )
        )
    order = sorted(np.flatnonzero(is_found).tolist(), key=lambda index: str(named.species[index]).casefold())
    positions = np.zeros(len(named.species), int)
    positions[order] = np.arange(len(order))
    species = [named.species[index] for index in order]
    futures = (named.futures, named.column_future[matrix.columns]) if named.futures else None
    return Occurrences(named.parcels, species, matrix.rows(), positions[own], matrix.entries(), futures)


def _write_occurrences(
    outputs: Outputs, job: Job, occurrences: Occurrences, feedback: QgsProcessingFeedback
) -> None:
    parcels, matrix, amounts = job.parcels, occurrences.matrix, occurrences.matrix.entries()

    subjects = _subjects(occurrences)
    fields = [parcels.id_field, compat.field("species", str, tr("Species"))]
    if occurrences.futures:
        fields.append(compat.field("future", str, tr("Future")))
    names = np.array([(species, future or None)[: len(fields) - 1] for species, future in subjects], object)
    fields.append(job.amount_field)
    origin = []
    if parcels.id_name is None:
        feedback.pushInfo(
            tr(
                "The table is keyed on the feature ids of {layer}, which change when features are deleted or "
                "sorted. For lasting ids, set 'Parcel id' (ID_FIELD).",
                layer=parcels.origin,
            )
        )
        if parcels.source.fields().count():  # which a planning tool could be told to take for the id
            origin = [parcels.numbering(feedback)]
            fields.append(compat.field(FEATURE_ID_OF, str, tr("Feature id of")))

    labels, owners = np.array(parcels.labels, object), matrix.rows()

    def batches() -> Iterator[Iterator[tuple[Any, ...]]]:
        for first in range(0, len(amounts), _ROWS_AT_ONCE):
            feedback.setProgress(100 * min(1, (first + _ROWS_AT_ONCE) / len(amounts)))
            own = slice(first, first + _ROWS_AT_ONCE)
            columns = labels[owners[own]], *names[matrix.columns[own]].T, amounts[own]
            yield zip(*(column.tolist() for column in columns), *map(itertools.repeat, origin))

    rows = itertools.chain.from_iterable(batches())
    outputs.write_table("OUTPUT_OCCURRENCES", fields, rows, name=tr("Occurrences"), is_plain=True)


def _write_parcels(
    outputs: Outputs,
    parcels: Parcels,
    occurrences: Occurrences,
    columns: int,
    feedback: QgsProcessingFeedback,
) -> None:
    source, matrix, amounts = parcels.source, occurrences.matrix, occurrences.matrix.entries()
    own_fields = source.fields().toList()
    species_fields = _species_fields(occurrences, columns, own_fields, feedback)
    added = [compat.field("richness", int, tr("Species richness")), *species_fields]
    kept = kept_columns(own_fields, [parcels.id_field, *added])
    fields = [parcels.id_field, *(own_fields[index] for index in kept), *added]
    if species_fields:
        remedy = tr("Leave out the column per species: the table of occurrences holds the same, at any size.")
        outputs.check_columns("OUTPUT", len(fields), remedy)
        is_shapefile = outputs.column_limit("OUTPUT") == COLUMN_LIMITS[".shp"]
        if is_shapefile and any(len(field.name().encode()) > 10 for field in species_fields):
            feedback.pushWarning(tr("A shapefile cuts species names to 10 letters. A GeoPackage keeps them."))
    positions = {feature_id: index for index, feature_id in enumerate(parcels.feature_ids)}

    def rows() -> Iterator[Row]:
        for feature in source.getFeatures():
            index, values = positions[feature.id()], feature.attributes()
            own = slice(*matrix.starts[index : index + 2])
            cells = np.zeros(len(species_fields), float if columns == AMOUNT_COLUMNS else int)
            if species_fields:
                cells[matrix.columns[own]] = amounts[own] if columns == AMOUNT_COLUMNS else 1
            richness = len(set(occurrences.column_species[matrix.columns[own]].tolist()))
            yield (
                feature.geometry(),
                [parcels.labels[index], *(values[i] for i in kept), richness, *cells.tolist()],
            )

    name, style = tr("Species richness"), styles.richness("richness")
    outputs.write_layer(
        "OUTPUT", fields, rows(), source.wkbType(), source.sourceCrs(), name=name, style=style
    )


def _species_fields(
    occurrences: Occurrences, columns: int, own_fields: list[QgsField], feedback: QgsProcessingFeedback
) -> list[QgsField]:
    if columns == NO_COLUMNS:
        return []
    names = [
        f"sp_{name}" if name.casefold() in _RESERVED_COLUMNS else name
        for name in map(str, _subjects(occurrences))
    ]
    taken = {field.name().casefold() for field in own_fields}
    if replaced := [name for name in names if name.casefold() in taken]:
        feedback.pushWarning(
            tr(
                "In the output, these fields of the parcels give way to species of the same name: {names}.",
                names=listing(replaced),
            )
        )
    return [compat.field(name, float if columns == AMOUNT_COLUMNS else int) for name in names]
