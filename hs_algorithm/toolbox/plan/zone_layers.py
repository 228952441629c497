"""The layers and tables of a zoning."""

from __future__ import annotations

from collections.abc import Sequence
from typing import cast

import numpy as np
from qgis.core import QgsExpression

from ...formats.zones import ZONE_FIELD
from ...layers import compat
from ...layers.write import styles
from ...layers.write.presentation import Style
from ...messages import tr
from ...report.sections.zones import zone_colours, zone_km2
from ...solver.analysis.zone_accounts import zone_accounts
from ...solver.model.charges import Pairs
from ...solver.model.patches import patch_numbers
from ...solver.problem.occurrences import Label
from ...solver.problem.result import Result, Selection
from ...solver.problem.zoning import Zoning
from ..algorithm import Algorithm
from ..options.parameters import optional_layer
from .columns import SCORES, Column, column, plan_columns
from .tool import PlanningRun


def add_zone_table(algorithm: Algorithm) -> None:
    algorithm.add(
        optional_layer("OUTPUT_ZONES", tr("Zone by zone"), compat.ANY_TABLE),
        tr("With zones, a row for each: its parcels, area, cost and patches."),
    )


def write_zoning(run: PlanningRun, key: str, selection: Selection, name: str = "") -> None:
    problem, zoning = run.problem, _zoning(run)
    cost = zoning.by_parcel(zoning.cost * zoning.mask(selection.plan))
    columns = [
        _zones(run, zoning.numbers(selection.plan)),
        column("hs_cost", float, tr("Cost in its zone"), cost),
        column("hs_locked", int, tr("Locked to its zone"), zoning.by_parcel(zoning.is_fixed)),
    ]
    run.layers.write_parcels(key, problem.parcels, columns, zone_style(run), name)


def write_zone_table(run: PlanningRun, selection: Selection) -> None:
    if not run.outputs.wanted("OUTPUT_ZONES"):
        return
    problem = run.problem
    accounts = zone_accounts(problem, selection.plan)
    km2 = zone_km2(problem, accounts, run.layers.km2(problem.parcels))
    columns = [
        column("zone", str, tr("Zone"), (each.name for each in accounts)),
        column("n_parcels", int, tr("Parcels"), (each.is_in.sum() for each in accounts)),
        column("area_km2", float, tr("Area (km²)"), km2 or [None] * len(accounts)),
        column("cost", float, tr("Cost"), (each.cost for each in accounts)),
        column("patches", int, tr("Patches"), (each.patches for each in accounts)),
    ]
    run.write_table("OUTPUT_ZONES", columns)


def write_zone_frequency(run: PlanningRun, result: Result) -> None:
    if not run.outputs.wanted("OUTPUT_FREQUENCY"):
        return
    parcels, zoning, plans = run.problem.parcels, _zoning(run), [result.best, *result.alternatives]
    uses = zoning.table(np.sum([zoning.mask(plan.plan) for plan in plans], axis=0))
    protected = uses[zoning.is_protected].sum(axis=0)
    columns = [
        run.layers.ids(parcels),
        column("frequency", float, tr("Share of the zonings that protect it"), protected / len(plans)),
        *(
            column(f"zone_{number}", float, tr("Share in {zone}", zone=name), own / len(plans))
            for number, (name, own) in enumerate(zip(zoning.names, uses), 1)
        ),
    ]
    run.layers.write_shapes("OUTPUT_FREQUENCY", parcels, columns, styles.frequency(len(plans)))


def write_zone_alternatives(run: PlanningRun, result: Result) -> None:
    """A parcel that has the first zone both in an alternative and in the best has no row."""
    if not run.outputs.wanted("OUTPUT_ALTERNATIVES"):
        return
    zoning, plans = _zoning(run), result.alternatives
    best, *others = (zoning.numbers(plan.plan) for plan in (result.best, *plans))
    zones = np.reshape(others, (len(plans), len(best))).astype(int)
    rows, positions = np.nonzero((zones > 0) | (best > 0))
    parcels = _labels(run, positions)
    columns = [
        column("solution", int, tr("Alternative"), rows + 1),
        run.layers.ids(parcels),
        _zones(run, zones[rows, positions]),
        *(Column(field, [values[row] for row in rows]) for field, values in plan_columns(plans, *SCORES)),
        column("in_best", int, tr("Has this zone in the best, too"), (zones == best)[rows, positions]),
    ]
    style = styles.alternatives((zones != best).sum(axis=1).tolist(), _classes(run, '"in_best" = 0 AND '))
    run.layers.write_shapes("OUTPUT_ALTERNATIVES", parcels, columns, style)
    run.outputs.hide("OUTPUT_ALTERNATIVES")


def write_zone_changes(run: PlanningRun, selection: Selection) -> None:
    zoning = _zoning(run)
    now, before = zoning.numbers(selection.plan), zoning.numbers(run.problem.previous or ())
    positions = np.flatnonzero(now != before)
    parcels = _labels(run, positions)
    was = column("hs_was", str, tr("Zone in the previous plan"), _zones(run, before[positions]).values)
    columns = [run.layers.ids(parcels), _zones(run, now[positions]), was]
    run.layers.write_shapes("OUTPUT_CHANGES", parcels, columns, zone_style(run))


def zone_patches(run: PlanningRun, selection: Selection) -> tuple[list[Sequence[Label]], list[Column]]:
    """The parcels of each patch of each zone, and the columns that describe the patches."""
    problem, zoning = run.problem, _zoning(run)
    numbers, pieces = zoning.numbers(selection.plan), []
    for zone in np.unique(numbers):
        positions = np.flatnonzero(numbers == zone)
        found = patch_numbers(cast(Pairs, problem.contacts), positions)
        own = np.split(positions[found.argsort(kind="stable")], np.bincount(found).cumsum()[:-1])
        pieces += sorted(own, key=len, reverse=True)
    members: list[Sequence[Label]] = [_labels(run, piece) for piece in pieces]
    km2, cost = run.layers.km2(problem.parcels), zoning.table(zoning.cost)
    return members, [
        column("patch", int, tr("Patch"), range(1, len(pieces) + 1)),
        _zones(run, numbers[[piece[0] for piece in pieces]]),
        column("n_parcels", int, tr("Parcels"), map(len, pieces)),
        column(
            "area_km2",
            float,
            tr("Area (km²)"),
            (sum(map(km2.__getitem__, own)) if km2 else None for own in members),
        ),
        column("cost", float, tr("Cost"), (cost[numbers[piece], piece].sum() for piece in pieces)),
    ]


def zone_style(run: PlanningRun) -> Style:
    return styles.categories(_classes(run))


def _classes(run: PlanningRun, condition: str = "") -> list[tuple[str, str, str]]:
    return [
        (name, f"{condition}{ZONE_FIELD} = {QgsExpression.quotedString(name)}", colour)
        for name, colour in zone_colours(run.problem, run.wording).items()
    ]


def _zones(run: PlanningRun, numbers: np.ndarray) -> Column:
    return column(ZONE_FIELD, str, tr("Zone"), map(_zoning(run).names.__getitem__, numbers.tolist()))


def _labels(run: PlanningRun, positions: np.ndarray) -> list[Label]:
    return [run.problem.parcels[position] for position in positions.tolist()]


def _zoning(run: PlanningRun) -> Zoning:
    return cast(Zoning, run.problem.zoning)
