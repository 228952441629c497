"""Which parcels get which mark."""

from __future__ import annotations

import numpy as np

from ...messages import tr
from ...report.sections.zones import zone_colours
from ...solver.analysis.revision.change import Change
from ...solver.analysis.revision.follow import known
from ...solver.problem.occurrences import Label
from ..state.plan import Plan
from ..state.reading import Reading
from ..state.scenario import IN, OUT, Scenario
from . import marks
from .marks import Mark

Marked = dict[Mark, np.ndarray]


def of_locks(reading: Reading, scenario: Scenario) -> Marked:
    locks, positions = reading.locks(reading.clicks(scenario)), reading.register.positions
    if not reading.zones:
        return {marks.locked_in(): positions(locks[IN, ""]), marks.locked_out(): positions(locks[OUT, ""])}
    locks[IN, reading.zones[-1]] |= locks[IN, ""]
    colours = reading.colours
    return {
        **{marks.fixed(zone, colours[zone]): positions(locks[IN, zone]) for zone in reading.zones},
        **{
            marks.barred(zone, number): positions(locks[OUT, zone])
            for number, zone in enumerate(reading.zones)
        },
        marks.locked_out(): positions(locks[OUT, ""]),
    }


def of_plan(plan: Plan, by_frequency: bool) -> Marked:
    problem = plan.problem
    is_free = ~problem.is_locked_in
    if by_frequency:
        chosen = marks.frequency(plan.uses * is_free, len(plan.selections))
    elif problem.zoning:  # the first zone is left as the user's own layer draws it
        colours = zone_colours(problem, plan.inputs.wording)
        zones = list(zip(problem.zoning.names, problem.zoning.table(plan.taken)))[1:]
        return {marks.zone(name, colours[name]): np.flatnonzero(is_in) for name, is_in in zones}
    else:
        chosen = {marks.selected(): np.flatnonzero(plan.selected & is_free)}
    return {
        **chosen,
        marks.locked_in(): np.flatnonzero(problem.is_locked_in),
        marks.locked_out(): np.flatnonzero(problem.is_locked_out),
    }


def of_change(plan: Plan, change: Change, other: str) -> Marked:
    """other: the name of the scenario that it is compared with, if any."""
    came = tr("Not in {scenario}", scenario=other) if other else tr("Came in")
    left = tr("Only in {scenario}", scenario=other) if other else tr("Went out")
    if change.rezoned is not None:
        label = tr("Another zone in {scenario}", scenario=other) if other else tr("Changed zone")
        return {marks.came(label): plan.problem.positions(known(plan.problem, change.rezoned))}
    added = plan.problem.mask(change.came)
    if not other:  # the outlines of a park that was just locked in would bury the rest
        added = added & ~plan.problem.is_locked_in
    return {
        marks.left(left): plan.problem.positions(known(plan.problem, change.left)),
        marks.came(came): np.flatnonzero(added),
    }


def of_species(plan: Plan, species: Label | None) -> Marked:
    if species is None or species not in plan.problem.species:
        return {}
    choices = plan.problem.holdings.transposed.row(plan.problem.species.index(species))
    return {marks.home(plan.inputs.wording.name(species)): np.unique(choices % len(plan.problem.parcels))}
