"""The groups that state the problem, and what they share: the parcels, the log and the faults so far."""

from __future__ import annotations

import copy
from collections.abc import Callable, Container, Hashable, Iterator, Sequence
from contextlib import contextmanager
from functools import cached_property
from typing import Any, TypeVar

import numpy as np
from qgis.core import QgsExpression, QgsExpressionContext, QgsExpressionContextScope, QgsProcessingFeedback

from ...errors import Findings, InputError, listing
from ...formats.table.cells import Cell, id_key, name_key, quoted, truth
from ...formats.table.column import Column, ColumnBuilder
from ...formats.table.placeholders import check_placeholders
from ...formats.table.table import Table
from ...layers.feedback import Recorder, cancellable, polling
from ...layers.read import expressions
from ...layers.read.source import Source
from ...messages import tr
from ...solver.problem.boundaries import Boundaries
from ...solver.problem.occurrences import Label, Occurrences
from ...solver.problem.problem import Problem
from ..parcels import ParcelReader, Parcels
from ..results import WARNINGS
from ..tables import LayerTable
from .group import OptionGroup, Options

Value = TypeVar("Value")


class ProblemGroup(OptionGroup):
    """`read_study` takes all the groups through each step in turn. Any step may raise InputError."""

    USUAL_FIELDS: Sequence[tuple[str, str]] = ()  # a field's usual name, and the parameter that takes it
    IS_ESSENTIAL = False  # if it can't be read, the problem would show faults that are not there

    # The fields that these name are not detected as species.
    columns: Sequence[str] = ()  # fields of the parcels, for `Study.column`
    expressions: Sequence[str] = ()  # on the parcels, for `Study.matching`

    gives_costs = False  # which a budget needs

    # For `Neighbours`, which otherwise measures nothing.
    needs_boundaries = ""  # the option that can't do without them, as an error would name it
    wants_boundaries = False  # if they can be had
    wants_areas = False  # likewise

    def check(self, study: Study) -> None:
        """Open tables, and find the faults that show before any row is read."""

    def read(self, study: Study) -> None:
        """The slow step. After a fault elsewhere, `study.parcels` may be None."""

    def keywords(self, occurrences: Occurrences) -> dict[str, Any]:
        """For `Problem`, from what was read. Lists that several groups give for a keyword are joined."""
        return {}

    def verify(self, problem: Problem) -> None:
        """Find the faults that show only beside what the other groups gave."""


class ParcelSource(ProblemGroup):
    """Where the parcels come from, such as a layer or the cells of a raster. A tool lists one, first.

    A fault in `open` or `read_parcels` ends the reading at once, since the other groups build on them.
    """

    IS_BASIS = True

    title = ""  # as a message names it
    features: Source | None = None  # what expressions are worked out on
    has_polygons = False  # whether areas and boundaries can be measured
    has_probabilities = False  # whether it says itself that the amounts are
    unit = ""  # of the species' amounts, if it is known
    species_fields: Sequence[str] = ()  # the fields of the parcels that were taken as species

    def open(self, study: Study) -> None:
        """Before any group's `check`."""

    def read_parcels(self, study: Study) -> None:
        """Before any group's `read`. Sets `study.labels` and, unless another group does, `occurrences`."""
        raise NotImplementedError

    def km2(self, study: Study) -> Any:
        """Each parcel's area on the ground, as `Problem` takes it."""
        raise NotImplementedError

    def boundaries(self, study: Study, for_patches: bool) -> Boundaries:
        """Measured in km."""
        raise NotImplementedError

    def numbers(self, name: str, study: Study) -> np.ndarray | None:
        """For parcels that have no fields, what stands for one."""
        return None

    def parcel_name(self, label: Label) -> str:
        """For the report."""
        return str(label)

    def all_ids(self, study: Study) -> Container[str]:
        """For joining a table: with the ids that a selection or a filter leaves out."""
        return ()

    def conclude(self, study: Study) -> None:
        """After every group has been read with no fault."""


class Study:
    """The data that a question names, as far as it has been read."""

    # Where the parcels are a layer or a table.
    reader: ParcelReader
    table: Table

    def __init__(self, options: Options, feedback: QgsProcessingFeedback) -> None:
        self.options, self.feedback, self.findings = options, Recorder(feedback), Findings()
        [self.source] = options.all(ParcelSource)
        self.tables: dict[str, Table] = {}  # those that are open, by parameter
        self.keywords: dict[OptionGroup, dict[str, Any]] = {}  # of the groups that were read with no fault
        self.stated: tuple[Problem, dict[str, Any]] | None = None  # the last problem, with its keywords
        self._done: dict[Hashable, Any] = {}
        self._warned_by: dict[str, OptionGroup | None] = {}

        # Empty until they are read, and if they have a fault.
        self.labels: Sequence[Label] = ()
        self.parcels: Parcels | None = None  # their features, if they have any
        self.zone_names: Sequence[str] = ()
        self.occurrences: Occurrences | None = None

    def continued(
        self, options: Options, feedback: QgsProcessingFeedback
    ) -> tuple[Study, list[OptionGroup]] | None:
        """A copy for another question, and the groups that it keeps. None if all must be read again."""
        if fields_used(options) != fields_used(self.options):
            return None
        kept = options.take_over(self.options)
        if not kept:
            return None
        study = copy.copy(self)
        study.options, study.feedback, study.findings = options, Recorder(feedback), Findings()
        keys = [key for group in kept for key in options.algorithm.group_keys[type(group)]]
        study.tables = {key: table for key, table in self.tables.items() if key in keys}
        study.keywords = {group: words for group, words in self.keywords.items() if group in kept}
        study._warned_by = {text: group for text, group in self._warned_by.items() if group in (None, *kept)}
        study.feedback.warnings = [
            text for text in self.warnings if self._warned_by.get(text) in (None, *kept)
        ]
        for table in study.tables.values():
            table.log, table.progress = study.feedback.pushWarning, polling(feedback)
        return study, kept

    @contextmanager
    def turn_of(self, group: OptionGroup | None) -> Iterator[None]:
        """A fault is kept for later, and a warning lasts as long as the group does."""
        before = len(self.warnings)
        with self.findings.collected():
            yield
        for text in self.warnings[before:]:
            self._warned_by.setdefault(text, group)

    def once(self, key: Hashable, work: Callable[[], Value]) -> Value:
        """The result of slow work on the parcels, which later questions share."""
        if key not in self._done:
            before = len(self.warnings)
            self._done[key] = work()
            self._warned_by.update(dict.fromkeys(self.warnings[before:]))
        return self._done[key]

    @property
    def has_polygons(self) -> bool:
        return self.source.has_polygons

    @cached_property
    def id_keys(self) -> list[str]:
        """For joining a table to the parcels, once they are read."""
        return list(map(id_key, cancellable(self.labels, self.feedback)))

    @property
    def km2(self) -> Any:
        """Each parcel's area on the ground, once they are read."""
        return self.once("km2", lambda: self.source.km2(self)) if self.labels else {}

    def open_table(
        self, key: str, expected: Sequence[str] = (), span: tuple[float, float] | None = None
    ) -> Table | None:
        """None if the parameter is not set. Its notes join the `warnings`."""
        table = self.options.table(key, self.feedback, expected, span)
        if table is not None:
            self.add_table(key, table)
        return table

    def add_table(self, key: str, table: Table) -> None:
        """The warnings from making it are as much a part of the plan as those from reading it."""
        self.tables[key] = table
        stored = table.source.customProperty(WARNINGS) if isinstance(table, LayerTable) else None
        for warning in str(stored or "").splitlines():
            self.warn(tr("When the species were tabulated: {warning}", warning=warning))

    @property
    def column_names(self) -> list[str]:
        """The fields of the parcels that are read, the id included."""
        return list(filter(None, [self.reader.id_name, *fields_used(self.options)[0]]))

    @cached_property
    def used_fields(self) -> set[str]:
        """The keys of those, and of the fields in expressions."""
        return {*map(name_key, self.column_names), *fields_used(self.options)[1]}

    def column(self, name: str) -> Column:
        return self.reader.column(name)

    def has_field(self, name: str) -> bool:
        return bool(self.parcels) and name_key(name) in map(name_key, self.table.names)

    def values(self, text: str, **variables: Any) -> list[Any]:
        """Of an expression, for each parcel."""
        source = self.source.features
        if not self.parcels or not source:
            raise InputError(tr("These parcels have no fields, so {text} can't be worked out.", text=text))
        scope = QgsExpressionContext(self.options.scope)
        scope.appendScope(QgsExpressionContextScope())
        for name, value in variables.items():
            scope.lastScope().setVariable(name, value)
        values = expressions.evaluate(text, source, scope, self.feedback)
        if not values.keys() >= set(self.parcels.feature_ids):
            raise source.changed()
        return [values[feature_id] for feature_id in self.parcels.feature_ids]

    def cells(self, text: str, **variables: Any) -> Column:
        """Of a field or an expression, for each parcel."""
        builder = ColumnBuilder()
        builder.add(
            self.values(QgsExpression.quotedColumnRef(text) if self.has_field(text) else text, **variables)
        )
        return Column(self.table, text, *builder.finish(), self.table.rows)

    def numbers(self, text: str, **variables: Any) -> np.ndarray:
        """Of a field or an expression. Each parcel must have one."""
        if (own := self.source.numbers(text, self)) is not None:
            return own
        column = self.cells(text, **variables)
        by_cell = column.amounts()
        check_placeholders([(column, by_cell)])
        numbers = by_cell[column.codes]
        if np.isnan(numbers).any():
            raise InputError(
                tr(
                    "{text} gives no number in {place}. Fill that in or, to count it as 0, write "
                    "coalesce({text}, 0).",
                    text=text,
                    place=column.places(np.isnan(numbers)),
                )
            )
        return numbers

    def matching(self, text: str) -> list[Label]:
        """The parcels for which an expression is true."""
        if not text or not self.parcels:
            return []
        values = self.values(text)
        truths: dict[Cell, bool | None] = {value: truth(value) for value in set(values)}
        if unclear := sorted(quoted(value) for value in truths if truths[value] is None):
            raise InputError(
                tr(
                    "The expression {text} gives {values}, not true or false. "
                    "Write a comparison, such as status = 2.",
                    text=text,
                    values=listing(unclear, 5),
                )
            )
        found = [label for label, value in zip(self.labels, values) if truths[value]]
        self.feedback.pushInfo(tr("Parcels that match {text}: {count:,}.", text=text, count=len(found)))
        return found

    def warn(self, message: str) -> None:
        """In the log now, and later in the report."""
        self.feedback.pushWarning(message)

    @property
    def warnings(self) -> list[str]:
        return self.feedback.warnings


def fields_used(options: Options) -> tuple[list[str], set[str]]:
    """The fields that the groups read as columns; and the keys of those, and of the fields in expressions."""
    groups = options.all(ProblemGroup)
    columns = [name for group in groups for name in group.columns]
    texts = [text for group in groups for text in group.expressions]
    in_expressions = [name for text in texts for name in expressions.fields_used(text)]
    return columns, set(map(name_key, [*columns, *in_expressions]))
