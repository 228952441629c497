"""The parcels and their ids. `Study` reads them, since every other group needs them."""

from __future__ import annotations

from collections.abc import Callable, Container
from typing import Any, cast

from ....errors import listing
from ....formats.table.cells import name_key
from ....layers.geometry.boundaries import measure_areas, measure_boundaries
from ....layers.geometry.shapes import may_hold_polygons
from ....messages import tr
from ....solver.problem.boundaries import Boundaries
from ....solver.problem.occurrences import Label
from ...algorithm import Algorithm
from ...parcels import ParcelReader, Parcels
from ...results import is_result
from ...tables import LayerTable, TableParameter
from ..from_marxan import is_from_marxan
from ..group import OptionGroup
from ..parameters import field
from ..study import ParcelSource, ProblemGroup, Study
from .occurrence_table import OccurrenceTable
from .species_fields import SpeciesFields

AREA_DIGITS = 6  # past these, equal cells would differ, and three of 1 km² could fall short of 3


class FeatureSource(ParcelSource):
    """Parcels that are features, in `study.parcels`, and are measured from their shapes."""

    def km2(self, study: Study) -> dict[Label, float]:
        areas = _measured(measure_areas, study, to_be_summed=True)
        return {label: float(f"{area:.{AREA_DIGITS}g}") for label, area in areas.items()}

    def boundaries(self, study: Study, for_patches: bool) -> Boundaries:
        return _measured(measure_boundaries, study, for_patches=for_patches)


def _measured(measure: Callable[..., tuple[Any, list[str]]], study: Study, **options: bool) -> Any:
    parcels, context = cast(Parcels, study.parcels), study.options.context.transformContext()
    found, warnings = measure(
        parcels.source, parcels.feature_ids, parcels.labels, context, study.feedback, **options
    )
    for warning in warnings:
        study.warn(warning)
    return found


class ParcelLayer(FeatureSource):
    """A tool that lists it also lists `ParcelId`, `SpeciesFields` and `OccurrenceTable`."""

    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        algorithm.add(
            TableParameter("INPUT", tr("Parcels")),
            tr(
                "The hexagons or other planning units to choose from, usually with a column for each "
                "species. A table with no geometry will do."
            ),
        )

    def open(self, study: Study) -> None:
        study.reader = ParcelReader(
            study.options, study.feedback, study.options[OccurrenceTable].parcels_span
        )
        table = study.table = study.reader.table
        study.add_table("INPUT", table)
        if isinstance(table, LayerTable) and is_result(table.source):
            study.warn(
                tr(
                    "{layer} is the result of an earlier run, so only the parcels in it can be chosen. To "
                    "plan over all the land, choose the original layer as 'Parcels' (INPUT).",
                    layer=table.title,
                )
            )
        self.title = table.title
        self.has_polygons = isinstance(table, LayerTable) and may_hold_polygons(table.source)

    def check(self, study: Study) -> None:
        """Before any row is read, since `qgis_process` lets any name through."""
        for name in study.column_names:
            with study.findings.collected():
                study.table.position(name)

    def read_parcels(self, study: Study) -> None:
        """One pass over the layer gives the columns of every group."""
        species, table = study.options[SpeciesFields], study.table
        study.reader.read([*map(table.position, study.column_names), *species.picked, *species.candidates])
        with study.findings.collected():
            species.choose(study)
        with study.findings.collected():
            used = study.used_fields
            study.parcels = study.reader.parcels(
                {p for p in species.chosen if name_key(table.names[p]) not in used}
            )
            study.labels, self.features = study.parcels.labels, study.reader.source
        self.species_fields, self.unit = species.names(study), study.options[OccurrenceTable].unit

    def all_ids(self, study: Study) -> Container[str]:
        return study.reader.all_ids()

    def conclude(self, study: Study) -> None:
        """A field takes no effect by its name alone, though a user may expect it to."""
        if not study.reader.id_name:
            study.feedback.pushInfo(
                tr("Parcels are named by feature id. To use your own ids, choose a field as Parcel id.")
            )
        used = {*study.used_fields, *map(name_key, self.species_fields)}
        unchosen = [
            f"{name} ({key})"
            for group in study.options.all(ProblemGroup)
            for usual, key in group.USUAL_FIELDS
            if (name := study.table.find(usual)) and usual not in used and not study.options.text(key)
        ]
        if unchosen:
            # A plain layer may well be planned without them, but a Marxan project is then another problem.
            say = study.warn if is_from_marxan(study) else study.feedback.pushInfo
            say(tr("These fields have no effect until you choose them: {names}.", names=listing(unchosen)))


class ParcelId(OptionGroup):
    IS_BASIS = True

    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        algorithm.add(
            field("ID_FIELD", tr("Parcel id"), "INPUT"),
            tr(
                "A field that is different for every parcel. By default the field named parcel or, failing "
                "that, the feature id. An occurrence table needs a real field."
            ),
        )
