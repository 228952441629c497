"""Reads the inputs that the planning tools share into a `Problem`."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingFeedback

from ...errors import Findings, InputError, listing
from ...formats.occurrences import detection
from ...formats.occurrences.long import Records
from ...formats.occurrences.sightings import SPECIES_FIELDS
from ...formats.occurrences.species_settings import FIELDS, SpeciesSettings
from ...formats.occurrences.wide import occurrences_from_columns
from ...formats.table.cells import Cell, id_key, name_key, quoted, truth
from ...formats.table.column import Column
from ...formats.table.table import Table
from ...layers import compat
from ...layers.feedback import check_cancel, tr
from ...layers.read import expressions
from ...solver.problem.occurrences import Label, Occurrences
from ...solver.problem.problem import TARGET_UNITS, Problem
from ..parcels import ParcelReader, Parcels
from ..tables import LayerTable, open_table
from .input_parameters import add_inputs

__all__ = ["Inputs", "Parcels", "add_inputs", "read_inputs"]

_USUAL_FIELDS = {"cost": "COST_FIELD", "locked_in": "LOCKED_IN", "locked_out": "LOCKED_OUT"}


@dataclass(frozen=True)
class Inputs:
    problem: Problem
    parcels: Parcels  # in the order of `problem.parcels`
    selected: list[Label]  # the parcels for which the `selection` expression is true
    species_fields: list[str]  # the fields of the parcels that were taken as species
    warnings: list[str]  # what reading skipped or merged; the problem has its own


def read_inputs(
    algorithm: QgsProcessingAlgorithm,
    parameters: dict[str, Any],
    context: QgsProcessingContext,
    feedback: QgsProcessingFeedback,
    *,
    max_parcels: int | None = None,
    budget: float | None = None,
    objective: str = "max_cover",
    selection: str = "",
) -> Inputs:
    """Raises one InputError with all the faults that it could find. Logs the warnings."""
    reader = _Reader(algorithm, parameters, context, feedback, selection)
    inputs = reader.read(max_parcels=max_parcels, budget=budget, objective=objective)
    for warning in inputs.problem.warnings:
        feedback.pushWarning(warning)
    return inputs


class _Reader:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
        selection: str,
    ) -> None:
        self.algorithm, self.parameters = algorithm, parameters
        self.context, self.feedback = context, feedback
        self.findings = Findings()
        self.picked = list(filter(None, compat.field_names(algorithm, parameters, "SPECIES_FIELDS", context)))
        self.pattern = self._text("SPECIES_PATTERN")
        self.cost_name = self._text("COST_FIELD")
        self.expressions = [self._text("LOCKED_IN"), self._text("LOCKED_OUT"), selection.strip()]
        self.used = {name_key(name) for text in self.expressions for name in expressions.fields_used(text)}
        self.record_names = [
            self._text(f"OCCURRENCE_{part}_FIELD") for part in ("PARCEL", "SPECIES", "AMOUNT")
        ]
        self.long = self._table("OCCURRENCES", [*self.record_names, "parcel", "species", "amount"], (10, 95))
        self.settings = self._table("SPECIES_SETTINGS", list(FIELDS), (95, 100))
        self.input = ParcelReader(algorithm, parameters, context, feedback, (0, 10 if self.long else 95))
        self.table = self.input.table

    def read(self, **limits: Any) -> Inputs:
        if limits["budget"] is not None and not self.cost_name:
            self.findings.error(
                tr("A budget needs costs. Choose a cost field (COST_FIELD), or limit the number of parcels.")
            )
        self._check_fields()
        picked, candidates = self._species_positions()
        cost = [self.table.position(self.cost_name)] if self.cost_name else []
        self.input.read([*picked, *candidates, *cost])

        # Each step that can do so goes on after a fault in another.
        species, parcels, occurrences, problem = [], None, None, None
        costs, settings = None, SpeciesSettings()
        with self.findings.collected():
            species = [] if self.long else self._species(picked, candidates)
        with self.findings.collected():
            parcels = self.input.parcels(
                {p for p in species if name_key(self.table.names[p]) not in self.used}
            )
        with self.findings.collected():
            occurrences = self._occurrences(parcels, [self.input.columns[position] for position in species])
        with self.findings.collected():
            costs = self.input.column(self.cost_name).numbers().tolist() if self.cost_name else None
        with self.findings.collected():
            settings = SpeciesSettings.read(self.settings) if self.settings else settings
        locked_in, locked_out, selected = (self._matching(text, parcels) for text in self.expressions)
        if parcels and occurrences and (costs or not self.cost_name):
            with self.findings.collected():
                problem = self._problem(occurrences, costs, settings, locked_in, locked_out, limits)
        if self.findings.errors or not problem or not parcels:
            raise self.findings.as_error()
        check_cancel(self.feedback)
        if not parcels.id_name:
            self.feedback.pushInfo(
                tr("Parcels are named by feature id. To use your own ids, set Parcel id under Advanced.")
            )
        self._mention_idle_fields(species)
        notes = [note for table in (self.table, self.long, self.settings) if table for note in table.notes]
        return Inputs(problem, parcels, selected, self._field_names(species), notes)

    def _check_fields(self) -> None:
        """Before any row is read, since `qgis_process` lets any name through."""
        own = [name for name in (self.input.id_name, self.cost_name) if name]
        for name in [*own, *self.picked]:
            with self.findings.collected():
                self.table.position(name)
        if twice := [name for name in self.picked if name_key(name) in map(name_key, own)]:
            self.findings.error(
                tr(
                    "The id or cost field can't also be a species. Remove {names} from the species fields."
                ).format(names=listing(twice))
            )
        if self.long and (self.picked or self.pattern):
            self.findings.error(
                tr("Species were given both as fields and as an occurrence table. Leave one out.")
            )
        if self.long and not self.input.id_name:
            self.findings.error(
                tr(
                    "An occurrence table needs a parcel id field, and {table} has none named parcel. "
                    "Choose one as the parcel id (ID_FIELD): {names}."
                ).format(table=self.table.title, names=listing(self.table.names))
            )
        if self.long:
            with self.findings.collected():
                Records.fields(self.long, *self.record_names)
        self.findings.raise_errors()

    def _mention_idle_fields(self, species: list[int]) -> None:
        """A field takes no effect by its name alone, though a user may expect it to."""
        used = {*self.used, *map(name_key, [self.cost_name, *self._field_names(species)])}
        idle = [
            f"{name} ({key})"
            for usual, key in _USUAL_FIELDS.items()
            if (name := self.table.find(usual)) and usual not in used and not self._text(key)
        ]
        if idle:
            self.feedback.pushInfo(
                tr("These fields have no effect until you choose them: {names}.").format(names=listing(idle))
            )

    def _warn_if_transposed(self) -> None:
        if name := self.table.find(*SPECIES_FIELDS):
            self.table.note(
                tr(
                    "{table} has a field named {name}, but each row is read as a parcel. If the rows are "
                    "species, transpose the table. If they are occurrences, give it as OCCURRENCES."
                ).format(table=self.table.title, name=name)
            )

    def _species_positions(self) -> tuple[list[int], list[int]]:
        """The columns that were picked, and those that may be species by pattern or by detection."""
        picked = list(dict.fromkeys(map(self.table.position, self.picked)))
        if self.long or (picked and not self.pattern):
            return picked, []
        taken = {*self.used, *map(name_key, [self.input.id_name, self.cost_name, *self.picked])}
        return picked, [
            position
            for position, name in enumerate(self.table.names)
            if detection.matches(name, self.pattern or "*")
            and name_key(name) not in taken
            and not detection.is_set_aside(name)
        ]

    def _species(self, picked: list[int], candidates: list[int]) -> list[int]:
        columns, names = self.input.columns, self.table.names
        self._warn_if_transposed()
        chosen = set(detection.choose_species([columns[position] for position in candidates], self.pattern))
        if self.pattern and not chosen:
            raise InputError(
                tr(
                    "The pattern {pattern} matches no species field of {table}. Its fields are: {names}."
                ).format(pattern=self.pattern, table=self.table.title, names=listing(names))
            )
        species = sorted([*picked, *(position for position in candidates if columns[position] in chosen)])
        if not species:
            raise InputError(
                tr(
                    "No species were found among the fields of {table} ({names}). "
                    "Choose the species fields, or give an occurrence table."
                ).format(table=self.table.title, names=listing(names))
            )
        left = [names[position] for position in sorted(set(range(len(names))) - set(species))]
        self.feedback.pushInfo(
            tr("Fields taken as species ({count:,}): {taken}. Left out: {left}.").format(
                count=len(species),
                taken=listing(names[position] for position in species),
                left=listing(filter(None, left), 30) or tr("none"),
            )
        )
        return species

    def _occurrences(self, parcels: Parcels | None, species: list[Column]) -> Occurrences | None:
        if self.long and parcels:
            keys = list(map(id_key, self.table.polled(parcels.labels)))
            records = Records.read(self.long, *self.record_names)
            self.feedback.pushInfo(records.summary())
            return records.occurrences(parcels.labels, keys, self.input.all_ids)
        if species:
            return occurrences_from_columns(parcels.labels if parcels else self.table.rows.tolist(), species)
        return None

    def _matching(self, text: str, parcels: Parcels | None) -> list[Label]:
        """The parcels for which an expression is true."""
        if not text or not parcels:
            return []
        scope = self.algorithm.createExpressionContext(self.parameters, self.context, parcels.source)
        with self.findings.collected():
            values = expressions.evaluate(text, parcels.source, scope, self.feedback)
            truths: dict[Cell, bool | None] = {value: truth(value) for value in set(values.values())}
            if unclear := sorted(quoted(value) for value in truths if truths[value] is None):
                raise InputError(
                    tr(
                        "The expression {text} gives {values}, not true or false. "
                        "Write a comparison, such as status = 2."
                    ).format(text=text, values=listing(unclear, 5))
                )
            found = [label for fid, label in zip(parcels.feature_ids, parcels.labels) if truths[values[fid]]]
            self.feedback.pushInfo(
                tr("Parcels that match {text}: {count:,}.").format(text=text, count=len(found))
            )
            return found
        return []

    def _problem(
        self,
        occurrences: Occurrences,
        costs: list[float] | None,
        settings: SpeciesSettings,
        locked_in: list[Label],
        locked_out: list[Label],
        limits: dict[str, Any],
    ) -> Problem:
        algorithm, parameters, context = self.algorithm, self.parameters, self.context
        target = algorithm.parameterAsDouble(parameters, "TARGET", context) if self._text("TARGET") else None
        unit = TARGET_UNITS[algorithm.parameterAsEnum(parameters, "TARGET_UNIT", context)]
        if target is None and unit != TARGET_UNITS[0] and not settings.targets:
            self.table.note(tr("The unit of the target has no effect, because no target was given."))
        if unit == "percent" and target is not None and 0 < target < 1:
            self.table.note(
                tr(
                    "The target is {target:g}%, which is under one percent. "
                    "If it is a proportion, as in Marxan, give {percent:g}."
                ).format(target=target, percent=100 * target)
            )
        check_cancel(self.feedback)
        priced = {
            label: cost for label, cost in zip(occurrences.parcels, costs or ()) if not math.isnan(cost)
        }
        return Problem(
            occurrences,
            costs=priced if costs else None,
            locked_in=locked_in,
            locked_out=locked_out,
            locked_in_counts=algorithm.parameterAsBoolean(parameters, "LOCKED_IN_COUNTS", context),
            lower_targets=algorithm.parameterAsBoolean(parameters, "LOWER_TARGETS", context),
            **settings.arguments(occurrences.species, target, unit),
            **limits,
        )

    def _field_names(self, positions: list[int]) -> list[str]:
        names = self.table.source.fields().names() if isinstance(self.table, LayerTable) else self.table.names
        return [names[position] for position in positions]

    def _text(self, key: str) -> str:
        return self.algorithm.parameterAsString(self.parameters, key, self.context).strip()

    def _table(self, key: str, expected: list[str], span: tuple[float, float]) -> Table | None:
        return open_table(self.algorithm, self.parameters, key, self.context, self.feedback, expected, span)
