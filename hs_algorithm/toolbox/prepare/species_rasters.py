"""Rasters of species, summed in parcels of any kind: what their cells mean, and what in them is suspect."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence
from typing import Protocol

import numpy as np
from qgis.core import (
    QgsProcessingFeedback,
    QgsProcessingMultiStepFeedback,
    QgsProcessingParameterEnum,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsRasterLayer,
)

from ...errors import InputError, listing
from ...formats.band_table import Subject, read_subjects
from ...formats.extremes import is_usual_no_data
from ...formats.occurrences.screening import Verdict
from ...formats.table.cells import name_key, text
from ...formats.table.placeholders import is_placeholder
from ...formats.table.table import Table
from ...layers import compat
from ...layers.feedback import Cancelled, cancellable, progress
from ...layers.geometry.grid import Grid, Window
from ...layers.geometry.shapes import check_degrees, data_crs
from ...layers.overlay.rasters import Cover, Part, batches
from ...layers.read.bands import Raster, band_names
from ...messages import tr
from ...solver.problem.occurrences import Label, Occurrences, check_size, number_futures, number_labels
from ..algorithm import Algorithm
from ..tables import TableParameter
from ..values import Values
from .band_sums import BandSums, CellValues
from .sieve import Sieve

ASK = 0  # the option of SCREENING under which a doubt stops the run
ROUNDING = 1e-3  # of the highest value: smooth resampling overshoots 0 and 1 by a little
_NO_CLASS = ("unclassified", "not classified", "background", "fill", "none", "na", "n/a", "no_data")


class ParcelsOnGrid(Protocol):
    @property
    def box(self) -> np.ndarray:
        """Around the parcels, in (column, row)."""

    def cover(self, window: Window) -> Cover | None: ...


Overlay = Callable[[Raster], ParcelsOnGrid]


def add_raster_parameters(algorithm: Algorithm) -> None:
    algorithm.add(
        QgsProcessingParameterMultipleLayers("RASTERS", tr("Rasters"), compat.RASTERS),
        tr("One or more rasters, each with one band or many. Every band is a species."),
    )
    algorithm.add(
        QgsProcessingParameterNumber("THRESHOLD", tr("Least value that counts"), compat.DOUBLE, 0, False, 0),
        tr("Cells with a lower value are absent. The others keep their value."),
    )
    meanings = [
        tr("Presence, suitability or density (value x km²)"),
        tr("Counts per cell (summed)"),
        tr("Classes (km² of each)"),
        tr("Probabilities that the species is in the cell"),
    ]
    algorithm.add(
        QgsProcessingParameterEnum("CELL_VALUES", tr("The cells hold"), meanings, False, 0, True),
        tr("With classes, each class is a species, named as in the raster's legend."),
    )
    algorithm.add(
        TableParameter("BANDS", tr("Species and future of each band"), optional=True),
        tr("A table with the fields band (its name or number), species and perhaps future."),
        advanced=True,
    )


def opened_rasters(values: Values, key: str, feedback: QgsProcessingFeedback) -> list[Raster]:
    rasters, given_crs = [], values.crs("DATA_CRS")
    for layer in cancellable(values.layers(key), feedback):
        if not isinstance(layer, QgsRasterLayer):
            raise InputError(tr("{title} is not a raster. Choose rasters only.", title=layer.title))
        raster = Raster(layer, data_crs(layer.crs(), given_crs, layer.name()))
        if raster.crs.isGeographic():
            check_degrees(raster.grid.box, raster.title, raster.crs)
        rasters.append(raster)
    return rasters


class SpeciesRasters:
    def __init__(
        self, rasters: Sequence[Raster], table: Table | None, values: Values, feedback: QgsProcessingFeedback
    ) -> None:
        """table: that of BANDS."""
        self.meaning = CellValues(values.whole_number("CELL_VALUES"))
        self._threshold, self._screening = values.number("THRESHOLD"), values.whole_number("SCREENING")
        self._warn = feedback.pushWarning
        subjects = iter(_subjects(rasters, table, self._warn))
        self._sums = {
            raster: [
                BandSums(band, own, self.meaning, self._threshold)
                for band, own in zip(raster.bands, subjects)
                if own
            ]
            for raster in rasters
        }
        self._bands = [each for own in self._sums.values() for each in own]
        check_size(species=len(self._bands))
        self.mapped: list[np.ndarray] = []  # the parcels in which any band has a value, even 0
        feedback.pushInfo(self._unit_note())

    def _unit_note(self) -> str:
        return (
            tr("Amounts are each cell's value x km². For counts per cell or classes, set CELL_VALUES."),
            tr("Amounts are sums of the cells' counts. A cell on an edge is shared by area."),
            tr("Amounts are the km² of each class."),
            tr("A parcel's probability is the highest of its cells, lowered for one that is partly outside."),
        )[self.meaning]

    @property
    def is_in_km2(self) -> bool:
        is_presence = all(not each.span[1] > 0 or each.span[1] == 1 for each in self._bands)
        return self.meaning == CellValues.CLASSES or (self.meaning == CellValues.PER_KM2 and is_presence)

    def read(self, overlay: Overlay, feedback: QgsProcessingFeedback) -> dict[Subject, Part]:
        """The amounts in the parcels that `overlay` lays on a raster's grid."""
        self._sum(overlay, feedback)
        if self._found_strays():  # which shows only in the whole of a band
            self._sum(overlay, feedback)
        self._check_values()
        if self.meaning == CellValues.CLASSES:
            return self._by_class()
        parts = {}
        for each in cancellable(self._bands, feedback):
            parts[each.subject] = each.joined()
            each.drop_parts()
        return parts

    def _sum(self, overlay: Overlay, feedback: QgsProcessingFeedback) -> None:
        """Rasters that share a grid share the work of laying the parcels on it."""
        self.mapped = []
        for each in self._bands:
            each.clear()
        groups: dict[tuple[str, Grid], dict[Raster, list[BandSums]]] = {}
        for raster, own in self._sums.items():
            groups.setdefault((raster.crs.toWkt(), raster.grid), {})[raster] = own
        steps = QgsProcessingMultiStepFeedback(len(groups), feedback)
        for step, group in enumerate(groups.values()):
            steps.setCurrentStep(step)
            first = min(group, key=lambda raster: np.prod(raster.window_size))
            parcels = overlay(first)
            windows = first.grid.windows(first.window_size, parcels.box)
            for done, window in enumerate(cancellable(windows, feedback)):
                if cover := parcels.cover(window):
                    span = 100 * done / len(windows), 100 * (done + 1) / len(windows)
                    self._add(group, window, cover, progress(steps, *span))

    def _add(
        self, group: dict[Raster, list[BandSums]], window: Window, cover: Cover, stop: Callable[[float], bool]
    ) -> None:
        has_value, count = np.zeros(len(cover.cells)), sum(map(len, group.values()))
        bands = (
            pair
            for raster, own in group.items()
            for pair in zip(own, raster.read(window, cover.cells, [each.band for each in own]))
        )
        done = 0
        for batch in batches(bands, cover):
            if stop((done + len(batch) / 2) / count):
                raise Cancelled
            BandSums.add(batch, cover, self.meaning)
            done += len(batch)
            for _, stored in batch:
                has_value[~np.isnan(stored)] = 1
        self.mapped.append(cover.totals([has_value], per_km2=False)[0].parcels)
        check_size(occurrences=sum(each.size for each in self._bands))

    def _found_strays(self) -> bool:
        """Whether some cells are to be left out. Their bands are told of them."""
        sieve = Sieve(self._screening, tr("Cells"), self._warn)
        found: dict[tuple[float, bool], dict[BandSums, int]] = {}
        for each in self._bands:
            for number, count, is_plain in each.extremes.strays(
                (*each.band.class_names, each.band.declared_no_data)
            ):
                if self.meaning != CellValues.CLASSES or is_usual_no_data(
                    abs(number)
                ):  # codes may be far apart
                    found.setdefault((number, is_plain), {})[each] = count
        for (number, is_plain), cells in found.items():
            words = {"value": f"{number:.10g}", "bands": listing(each.subject for each in cells)}
            if not is_plain and self._screening == ASK:
                raise stray_value(**words)
            reason = tr("with the value {value}, which looks like undeclared NoData in {bands}", **words)
            verdict = Verdict.UNUSABLE if number < 0 else Verdict.WRONG if is_plain else Verdict.DOUBTFUL
            if not sieve.keeps(reason, verdict, sum(cells.values())):
                for each in cells:
                    each.band.strays.append(number)
        sieve.report()
        return any(each.band.strays for each in self._bands)

    def _check_values(self) -> None:
        spans = {each: each.span for each in self._bands}
        if self.meaning == CellValues.PROBABILITIES:
            for each, (low, high) in spans.items():
                if low < -ROUNDING or high > 1 + ROUNDING:
                    raise _no_probabilities(each.subject, low, high)
        losses = [each.subject for each, (low, high) in spans.items() if low < -ROUNDING * max(high, 0)]
        if losses and not self._threshold:
            self._ask(
                tr(
                    "These bands have negative values, as a map of gains and losses does: {bands}. An amount "
                    "can't be negative, and leaving the losses out would favour the wrong parcels. Give the "
                    "amounts themselves or, if such cells mean absence, set 'Suspect data' (SCREENING) to 1.",
                    bands=listing(losses),
                ),
                tr("Cells with negative values were left out as absent, in: {bands}.", bands=listing(losses)),
            )
        classed = [each.subject for each, span in spans.items() if each.band.has_classes and span[1] > 1]
        if classed and self.meaning != CellValues.CLASSES:
            self._ask(
                tr(
                    "These bands seem to hold classes, since they have category names or a palette: {bands}. "
                    "For a species per class, set CELL_VALUES to 2 (Classes). If the values are amounts, set "
                    "'Suspect data' (SCREENING) to 2.",
                    bands=listing(classed),
                ),
                tr(
                    "These bands seem to hold classes, but were added up as amounts: {bands}.",
                    bands=listing(classed),
                ),
            )

    def _ask(self, question: str, note: str) -> None:
        if self._screening == ASK:
            raise InputError(question)
        self._warn(note)

    def _by_class(self) -> dict[Subject, Part]:
        """Classes of one name are one species within a band. Between bands, its name tells them apart."""
        sieve = Sieve(self._screening, tr("Classes"), self._warn)
        classes: dict[tuple[Subject, str], list[Part]] = {}
        spellings: dict[str, str] = {}
        for each in self._bands:
            for code in each.classes:
                name = each.band.class_names.get(code, f"{each.subject.species}_{code:.0f}")
                is_no_class = is_placeholder(name) or name_key(name) in _NO_CLASS
                if not is_no_class or sieve.keeps(tr("named '{name}'", name=name), Verdict.WRONG, 1):
                    key = each.subject, spellings.setdefault(name_key(name), name)
                    classes.setdefault(key, []).append(each.joined(code))
        sieve.report()
        uses = Counter(name for _, name in {(band.species, name) for band, name in classes})
        return {
            Subject(name if uses[name] == 1 else f"{band.species}: {name}", band.future): Part(
                *map(np.concatenate, zip(*own))
            )
            for (band, name), own in classes.items()
        }


def occurrences_of(parcels: Sequence[Label], parts: dict[Subject, Part]) -> Occurrences:
    sizes = [len(part.parcels) for part in parts.values()]
    check_size(occurrences=sum(sizes))
    rows, amounts = map(np.concatenate, zip((np.zeros(0, np.intp), np.zeros(0)), *parts.values()))
    species, columns = number_labels([subject.species for subject in parts])
    named = number_futures([subject.future for subject in parts])
    futures = (named[0], named[1].repeat(sizes)) if named and named[0] else None
    return Occurrences(parcels, species, rows, columns.repeat(sizes), amounts, futures)


def _subjects(
    rasters: Sequence[Raster], table: Table | None, warn: Callable[[str], None]
) -> list[Subject | None]:
    """Of every band. One that the table passes over has none, if the table has others of its file."""
    names = [text(name) for name in band_names(rasters)]
    bands = [(raster, band) for raster in rasters for band in raster.bands]
    aliases = [
        (name, band.description, raster.title if len(raster.bands) == 1 else "")
        for name, (raster, band) in zip(names, bands)
    ]
    listed = read_subjects(table, aliases) if table else {}
    picked_from = {bands[position][0] for position in listed}
    subjects = [
        listed.get(position, None if raster in picked_from else Subject(name))
        for position, (name, (raster, _)) in enumerate(zip(names, bands))
    ]
    if table and (left_out := [name for name, subject in zip(names, subjects) if not subject]):
        warn(
            tr(
                "Bands left out because {table} has no row for them ({count:,}): {bands}.",
                table=table.title,
                count=len(left_out),
                bands=listing(left_out),
            )
        )
    # Two bands of one name may be tiles, rival models or copies, and only the user knows which.
    uses = Counter(name_key(str(subject)) for subject in subjects if subject)
    if repeated := {subject: None for subject in subjects if subject and uses[name_key(str(subject))] > 1}:
        raise InputError(
            tr(
                "More than one band would be the species {names}. Rename the files, give each band its own "
                "species or future (BANDS) or, if they are tiles of one map, join them with 'Build virtual "
                "raster'.",
                names=listing(repeated),
            )
        )
    return subjects


def stray_value(value: str, bands: str) -> InputError:
    return InputError(
        tr(
            "The value {value} is far above all the others in {bands}, and may stand for NoData. If it does, "
            "declare it in the layer's properties, or set 'Suspect data' (SCREENING) to 1 to leave it out. "
            "If it is meant, set that to 2.",
            value=value,
            bands=bands,
        )
    )


def _no_probabilities(subject: Subject, low: float, high: float) -> InputError:
    words = {"band": subject, "low": low, "high": high}
    if low < 0:
        return InputError(
            tr(
                "{band} runs from {low:g} to {high:g}, but a probability is from 0 to 1. If these are "
                "logits, convert them with the Raster Calculator. If {low:g} stands for NoData, declare it.",
                **words,
            )
        )
    return InputError(
        tr(
            "{band} runs from {low:g} to {high:g}, but a probability is from 0 to 1. If its scale is 0 to "
            "{scale:,.0f}, divide it by that with the Raster Calculator.",
            **words,
            scale=10 ** max(2, np.ceil(np.log10(high))),
        )
    )
