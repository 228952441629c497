"""How much of each species must be held, and what each weighs."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.core import (
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExpression,
    QgsProcessingParameterNumber,
)

from ....errors import InputError
from ....formats.occurrences.species_settings import FIELDS, SpeciesSettings
from ....formats.table.table import Table
from ....layers import compat
from ....layers.read import expressions
from ....messages import tr
from ....report.target_rules import rule_of
from ....solver.problem.goals import TARGET_UNITS
from ....solver.problem.occurrences import Occurrences
from ...algorithm import Algorithm
from ...tables import TableParameter
from ..from_marxan import is_from_marxan
from ..group import Options
from ..study import ProblemGroup, Study
from .occurrence_table import SPECIES_END, OccurrenceTable
from .target_rule import targets_by_rule


class Targets(ProblemGroup):
    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        algorithm.add(
            QgsProcessingParameterNumber(
                "TARGET", tr("Targets: for every species"), compat.DOUBLE, optional=True, minValue=0
            ),
            tr(
                "How much of a species must be held for it to count as covered. "
                "By default, any amount will do."
            ),
        )
        units = [tr("Parcels that hold the species"), tr("Amount"), tr("Percent of the species' total")]
        algorithm.add(
            QgsProcessingParameterEnum("TARGET_UNIT", tr("Targets: unit"), units, defaultValue=0),
            tr("Percent runs from 0 to 100, of the total in all parcels, locked-out ones included."),
        )
        algorithm.add(
            TableParameter("SPECIES_SETTINGS", tr("Targets and weights by species"), optional=True),
            tr(
                "A table with the field species and any of target, unit (parcels, amount or percent), weight "
                "and group. An empty cell, or a species with no row, keeps the target and unit above, "
                "and weighs 1."
            ),
        )
        algorithm.add(
            QgsProcessingParameterExpression(
                "TARGET_RULE", tr("Targets: by rule"), None, "SPECIES_SETTINGS", True
            ),
            tr(
                "An expression that gives each species' target, in the unit above. It sees species, total, "
                "n_parcels, range_km2 and the fields of the species table, whose own target wins. "
                "For example: if(range_km2 < 1000, 100, 30)."
            ),
        )
        algorithm.add(
            QgsProcessingParameterBoolean(
                "LOWER_TARGETS", tr("Targets: lower those that are out of reach"), False
            ),
            tr("If all available parcels together can't meet a target, lower it to what they hold."),
        )

    def __init__(self, options: Options) -> None:
        self.target = options.number("TARGET") if options.text("TARGET") else None
        self.unit = options.choice("TARGET_UNIT", TARGET_UNITS)
        self.rule = options.text("TARGET_RULE")
        self.lower = options.flag("LOWER_TARGETS")
        self._table: Table | None = None
        self.settings = SpeciesSettings()
        if (published := rule_of(self.rule)) and self.unit != "percent":
            raise InputError(
                tr(
                    "The rule “{name}” gives a percent. Set 'Targets: unit' (TARGET_UNIT) to percent.",
                    name=published.name,
                )
            )

    def check(self, study: Study) -> None:
        self._table = study.open_table("SPECIES_SETTINGS", FIELDS, (SPECIES_END, 100))

    def read(self, study: Study) -> None:
        settings = SpeciesSettings()
        if self._table:
            settings = SpeciesSettings.read(self._table, expressions.fields_used(self.rule))
        if not study.occurrences:
            return
        if self._table:
            settings = settings.matched(study.occurrences.species, self._table)
        if not study.options.has_source("ZONES"):  # a zone may count for a part of a parcel
            self._refuse_proportions(settings)
        if self.rule:
            by_rule = targets_by_rule(self.rule, settings, study, has_default=self.target is not None)
            settings = replace(settings, targets={**by_rule, **settings.targets})
        self.settings = settings
        for records in filter(None, (table.records for table in study.options.all(OccurrenceTable))):
            units = {self.settings.units.get(name, self.unit) for name in self.settings.targets}
            if self.target is not None:
                units |= {self.unit, *self.settings.units.values()}
            records.check_other_fields(units)
        if self.target is not None or self.settings.targets:
            return
        if is_from_marxan(study):
            study.warn(
                tr(
                    "The parcels look like an imported Marxan project, but its targets were not given, so "
                    "any amount covers a species. Choose the import's targets as 'Targets and weights by "
                    "species' (SPECIES_SETTINGS), or set a TARGET."
                )
            )
        if self.unit != "parcels":
            study.warn(tr("The unit of the target has no effect, because no target was given."))

    def _refuse_proportions(self, settings: SpeciesSettings) -> None:
        typed = [(target, settings.units.get(name, self.unit)) for name, target in settings.targets.items()]
        for target, unit in [(self.target or 0, self.unit), *typed]:
            if unit == "parcels" and 0 < target < 1:
                raise InputError(
                    tr(
                        "A target of {given:g} would be read as a number of parcels. If it is a proportion, "
                        "give {meant:g} with the unit percent (TARGET_UNIT). If it is an amount, choose that "
                        "unit.",
                        given=target,
                        meant=100 * target,
                    )
                )

    def keywords(self, occurrences: Occurrences) -> dict[str, Any]:
        by_species = self.settings.arguments(occurrences.species, self.target, self.unit)
        return {**by_species, "lower_targets": self.lower}


class Weights(Targets):
    """For a tool that needs no targets."""

    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        algorithm.add(
            TableParameter("SPECIES_SETTINGS", tr("Weights by species"), optional=True),
            tr("A table with the fields species and weight. A species with no row weighs 1."),
        )

    def __init__(self, options: Options) -> None:
        self.target, self.unit, self.rule, self.lower = None, "parcels", "", False
        self._table, self.settings = None, SpeciesSettings()

    def keywords(self, occurrences: Occurrences) -> dict[str, Any]:
        return {"weights": super().keywords(occurrences)["weights"]}
