"""A column of an output is described once: its name, its type, its label and its values."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from qgis.core import QgsField

from ...layers import compat
from ...messages import tr
from ...solver.problem.coverage import Coverage
from ...solver.problem.occurrences import Label
from ...solver.problem.problem import Problem
from ...solver.problem.result import Selection

SCORES = ("n_covered", "score", "cost")  # of a whole plan, wherever it is one of several
SHAPES = ("new_cost", "rel_short", "boundary", "patches")


class Column(NamedTuple):
    field: QgsField
    values: list[Any]


def column(name: str, kind: type, label: str, values: Iterable[Any]) -> Column:
    """The values become Python's own, since QGIS refuses numpy's. None stays, as NULL."""
    return Column(compat.field(name, kind, label), [None if each is None else kind(each) for each in values])


def plan_columns(plans: Sequence[Selection | None], *names: str) -> list[Column]:
    """Each value describes a whole plan."""
    described: dict[str, tuple[type, str, Any]] = {
        "n_parcels": (int, tr("Parcels selected"), lambda plan: len(plan.parcels)),
        "n_covered": (int, tr("Species covered"), lambda plan: plan.species_covered),
        "score": (float, tr("Score"), lambda plan: plan.score),
        "cost": (float, tr("Cost of the selection"), lambda plan: plan.cost),
        "value": (float, tr("Value that is optimised"), lambda plan: plan.value),
        "new_cost": (float, tr("Cost of the parcels that are not locked in"), lambda plan: plan.new_cost),
        "rel_short": (float, tr("Relative shortfall"), lambda plan: plan.relative_shortfall),
        "boundary": (float, tr("Boundary"), lambda plan: plan.boundary),
        "patches": (int, tr("Patches"), lambda plan: plan.patches),
    }
    return [
        column(name, kind, label, (plan and value_of(plan) for plan in plans))
        for name, (kind, label, value_of) in zip(names, map(described.__getitem__, names))
    ]


def species_columns(problem: Problem, selection: Selection) -> list[Column]:
    coverage = Coverage(problem, selection.plan)
    columns = [
        column("species", str, tr("Species"), problem.species),
        column("covered", int, tr("Covered"), coverage.covered),
        column("held", float, tr("Held in the selection"), coverage.held),
        column("target", float, tr("Target"), coverage.target),
        column("shortfall", float, tr("Short of the target"), coverage.shortfall),
        column("total", float, tr("Total in all parcels"), coverage.total),
    ]
    if problem.futures:
        columns.append(column("future", str, tr("Worst future, which the figures are of"), coverage.future))
    if problem.probabilities:
        columns.append(column("chance", float, tr("Chance, if parcels are independent"), coverage.held))
    return columns


def parcels_of(plans: Sequence[Selection | None]) -> list[Label]:
    """For a layer of several plans, with a row for each parcel of each."""
    return [parcel for plan in plans if plan for parcel in plan.parcels]


def per_parcel(columns: Iterable[Column], plans: Sequence[Selection | None]) -> list[Column]:
    """Columns with a value for each plan, repeated on each of its parcels."""
    return [
        Column(field, [value for value, plan in zip(values, plans) if plan for _ in plan.parcels])
        for field, values in columns
    ]


def fields_of(columns: Iterable[Column]) -> list[QgsField]:
    return [each.field for each in columns]


def rows_of(columns: Iterable[Column]) -> Iterator[tuple[Any, ...]]:
    return zip(*(each.values for each in columns))
