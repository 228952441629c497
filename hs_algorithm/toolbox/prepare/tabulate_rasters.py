"""hsreserve:tabulaterasters, which sums habitat rasters in each parcel."""

from __future__ import annotations

from collections import Counter

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsProcessingFeedback,
    QgsProcessingMultiStepFeedback,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsRasterLayer,
)

from ...errors import InputError, listing
from ...formats.occurrences.screening import Verdict
from ...formats.table.cells import name_key, text
from ...formats.table.placeholders import is_placeholder
from ...layers import compat
from ...layers.feedback import check_cancel
from ...layers.geometry.antimeridian import wrapped
from ...layers.geometry.ground import Ground
from ...layers.geometry.shapes import check_degrees
from ...layers.overlay.rasters import covered_cells
from ...layers.read.bands import Grid, Raster, band_names
from ...messages import tr
from ...solver.problem.occurrences import Occurrences
from .band_sums import BEYOND_ANY_AMOUNT, BandSums, CellValues, Part
from .job import Job
from .sieve import Sieve
from .tabulate import Tabulate, later_choice

_NO_CLASS = ("unclassified", "not classified", "background", "fill", "none", "na", "n/a", "no_data")


class TabulateRasters(Tabulate):
    def name(self) -> str:
        return "tabulaterasters"

    def displayName(self) -> str:
        return tr("Species per parcel from rasters")

    def purpose(self) -> str:
        return tr(
            "Sums habitat rasters in each parcel. Every band is a species, named from the band's "
            "description or else from the file.\n"
            "A cell gives its value times the km² of it that lie in the parcel, whether cells are smaller "
            "than parcels or larger. NoData is absent.\n"
            "Cells may instead hold counts, or classes such as vegetation types.\n"
            "Probabilities are seldom 0, so without a threshold every species is present everywhere."
        )

    def add_data_parameters(self) -> None:
        self.add(
            QgsProcessingParameterMultipleLayers("RASTERS", tr("Rasters"), compat.RASTERS),
            tr("One or more rasters, each with one band or many."),
        )
        self.add(
            QgsProcessingParameterNumber(
                "THRESHOLD", tr("Least value that counts"), compat.DOUBLE, 0, False, 0
            ),
            tr("Cells with a lower value are absent. The others keep their value."),
        )
        meanings = [
            tr("Presence, probability or density (value x km²)"),
            tr("Counts per cell (summed)"),
            tr("Classes (km² of each)"),
        ]
        self.add(
            later_choice("CELL_VALUES", tr("The cells hold"), meanings),
            tr("With classes, each class is a species, named as in the raster's legend."),
        )

    def tabulate(self, job: Job) -> Occurrences:
        meaning, threshold = CellValues(job.choice("CELL_VALUES")), job.number("THRESHOLD")
        units = (
            tr("Amounts are each cell's value x km². For counts per cell or classes, set CELL_VALUES."),
            tr("Amounts are sums of the cells' counts. A cell on an edge is shared by area."),
            tr("Amounts are the km² of each class."),
        )
        job.feedback.pushInfo(units[meaning])
        job.check_overlaps()
        sums = _summed(job, meaning, threshold)
        parts = _screened(sums, job)
        is_presence = meaning == CellValues.PER_KM2 and all(each.largest in (0, 1) for each in sums.values())
        job.is_in_km2 = is_presence or meaning == CellValues.CLASSES
        if negative := sorted(name for name, each in sums.items() if each.has_negatives):
            message = tr("Cells with negative values were left out as absent, in: {}.")
            job.feedback.pushWarning(message.format(listing(negative)))
        if meaning == CellValues.CLASSES:
            return _occurrences(_by_class(parts, sums, job), job)
        if classed := [name for name, each in sums.items() if each.band.has_classes and each.largest > 1]:
            message = tr(
                "These bands seem to hold classes, since they have category names or a palette, but their "
                "codes were added up as amounts: {}. For a species per class, set CELL_VALUES to 2 (Classes)."
            )
            job.feedback.pushWarning(message.format(listing(classed)))
        occurrences = _occurrences(parts, job)
        _check_spread(occurrences, threshold, job.feedback)
        return occurrences


def _summed(job: Job, meaning: CellValues, threshold: float) -> dict[str, BandSums]:
    groups, sums = _by_grid(job), {}
    names = iter(_distinct_names([raster for _, rasters in groups for raster in rasters]))
    steps = QgsProcessingMultiStepFeedback(len(groups), job.feedback)
    for step, (crs, rasters) in enumerate(groups):
        steps.setCurrentStep(step)
        bands = [band for raster in rasters for band in raster.bands]
        own = [BandSums(band, name, meaning, threshold) for band, name in zip(bands, names)]
        parcels, ground = _beside(rasters[0].grid, crs, job), Ground(crs, job.transforms)
        for position, stored, cover in covered_cells(rasters, parcels, ground, steps):
            own[position].add(stored, cover)
        sums.update({each.title: each for each in own})
    return sums


def _screened(sums: dict[str, BandSums], job: Job) -> dict[str, list[Part]]:
    """Each band's parts, without the numbers that stand for NoData."""
    sieve, parts = Sieve(job, tr("Cells")), {name: list(each.parts) for name, each in sums.items()}
    suspects: dict[tuple[float, Verdict], list[str]] = {}
    for name, each in sums.items():
        for number, verdict in each.verdicts().items():
            if verdict is None:
                parts[name] += each.held_apart[number]
            elif each.held_apart[number]:
                suspects.setdefault((number, verdict), []).append(name)
    for (number, verdict), names in suspects.items():
        shown = f"{number:.0f}" if number < BEYOND_ANY_AMOUNT else tr("{:g} or more").format(number)
        reason = tr("with the value {}, which looks like undeclared NoData in {}").format(
            shown, listing(names)
        )
        if sieve.keeps(reason, verdict, sum(sums[name].cell_counts[number] for name in names)):
            for name in names:
                parts[name] += sums[name].held_apart[number]
    sieve.report()
    return parts


def _by_class(parts: dict[str, list[Part]], sums: dict[str, BandSums], job: Job) -> dict[str, list[Part]]:
    """Classes of one name are one species within a band. Between bands, the band's name tells them apart."""
    classes: dict[tuple[str, str], list[Part]] = {}
    spellings: dict[str, str] = {}
    for band, own in parts.items():
        for part in own:
            name = sums[band].band.class_names.get(part.code, f"{band}_{part.code:.0f}")
            classes.setdefault((band, spellings.setdefault(name_key(name), name)), []).append(part)
    sieve = Sieve(job, tr("Classes"))
    for band, name in list(classes):
        is_no_class = is_placeholder(name) or name_key(name) in _NO_CLASS
        if is_no_class and not sieve.keeps(tr("named '{}'").format(name), Verdict.WRONG, 1):
            del classes[band, name]
    sieve.report()
    uses = Counter(name for _, name in classes)
    return {name if uses[name] == 1 else f"{band}: {name}": own for (band, name), own in classes.items()}


def _occurrences(species: dict[str, list[Part]], job: Job) -> Occurrences:
    parts = [part for own in species.values() for part in own]
    sizes = [sum(len(part.parcels) for part in own) for own in species.values()]
    rows = np.concatenate([np.zeros(0, int), *(part.parcels for part in parts)])
    amounts = np.concatenate([np.zeros(0), *(part.amounts for part in parts)])
    return Occurrences(job.parcels.labels, species, rows, np.arange(len(species)).repeat(sizes), amounts)


def _by_grid(job: Job) -> list[tuple[QgsCoordinateReferenceSystem, list[Raster]]]:
    groups: dict[tuple[str, Grid], tuple[QgsCoordinateReferenceSystem, list[Raster]]] = {}
    for layer, title in job.layers("RASTERS"):
        check_cancel(job.feedback)
        if not isinstance(layer, QgsRasterLayer):
            raise InputError(tr("{} is not a raster. Choose rasters only.").format(title))
        raster, crs = Raster(layer, title), job.data_crs(layer.crs(), title)
        if crs.isGeographic():
            check_degrees(raster.grid.box, title, crs)
        groups.setdefault((crs.toWkt(), raster.grid), (crs, []))[1].append(raster)
    return list(groups.values())


def _distinct_names(rasters: list[Raster]) -> list[str]:
    """Two bands of one name may be tiles, rival models or copies, and only the user knows which."""
    names = [text(name) for name in band_names(rasters)]
    uses = Counter(map(name_key, names))
    if repeated := {name: None for name in names if uses[name_key(name)] > 1}:
        raise InputError(
            tr(
                "More than one band would be the species {}. Rename the files or, if they are tiles of one "
                "map, join them with 'Build virtual raster'."
            ).format(listing(repeated))
        )
    return names


def _beside(grid: Grid, crs: QgsCoordinateReferenceSystem, job: Job) -> list[QgsGeometry]:
    """The parcels in the grid's coordinates, whose degrees may run from 0 to 360."""
    parcels, (west, _, east, _) = job.shapes.in_crs(crs), grid.box
    if crs.isGeographic() and max(-west, east) > 180:
        return [wrapped(parcel, west) for parcel in parcels]
    return parcels


def _check_spread(occurrences: Occurrences, threshold: float, feedback: QgsProcessingFeedback) -> None:
    lengths = occurrences.matrix.lengths
    if (
        not threshold
        and len(occurrences.species) > 1
        and set(lengths[lengths > 0]) == {len(occurrences.species)}
    ):
        feedback.pushWarning(
            tr(
                "Every species is present in every parcel that has data, so any one of them covers all. "
                "Set a threshold, or plan with targets in amounts or percent."
            )
        )
