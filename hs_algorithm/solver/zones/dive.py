"""Round the shares gradually: push each parcel ever more to the zone that it and its neighbours lean to."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..clock import Clock
from ..search.dive import DECIDED
from .program import Shares, ZoneProgram

FIRST_PUSH, LAST_PUSH = 0.07, 1.2  # of a parcel's stake
STEPS = 12  # per round
LARGE = 1_000  # parcels: with more, a dive goes on among the undecided ones alone...
SHRINK_AT = 0.7  # ...once they are this part of all...
SHRINKS_BELOW = 0.85  # ...and its leaning has had time to act, and faded to this
STEEPEST = 6.0  # the power of what is held, by which an all-or-nothing goal is valued at the end


class Forces(NamedTuple):
    worth: np.ndarray  # by parcel: the part of its stake that is not its outline
    leaning: np.ndarray  # zones x parcels: added to the gains at first, so that dives differ
    stepwise: np.ndarray  # the rows of the goals that earn nothing until they are met


def dive(
    program: ZoneProgram,
    point: Shares,
    forces: Forces,
    rounds: int,
    clock: Clock,
    free: np.ndarray | None = None,
) -> np.ndarray:
    """Each parcel's zone at the end. All but the `free` parcels are held."""
    zones, parcels = program.table(point.x).argmax(axis=0), np.arange(len(program))
    goals, reward = forces.stepwise, program.ceiling[forces.stepwise]
    for push, fading in zip(np.geomspace(FIRST_PUSH, LAST_PUSH, rounds), np.linspace(1, 0, rounds)):
        if free is None and len(program) > LARGE and (fading < SHRINKS_BELOW or not forces.leaning.any()):
            undecided = _undecided(program, point)
            free = undecided if 0 < len(undecided) < SHRINK_AT * len(program) else None
        if free is not None:
            program, point = program.part(free, point)
            parcels, free = parcels[free], None
        ceiling = program.ceiling.copy()
        if len(goals):
            held = np.clip(1 - (program.need - program.row_supplies(point.x))[goals], 0, 1)
            power = STEEPEST ** (1 - fading)
            ceiling[goals] = reward * power * held ** (power - 1)
        # With the boundary as a product of the neighbours' shares, a blend of zones pays in full.
        pull = forces.worth[parcels] * program.table(point.x)
        pull -= program.boundary_price(point.duals) * program.beside(point.x)
        point = program.advance(
            point, STEPS, clock, push * pull + fading * forces.leaning[:, parcels], ceiling
        )
        zones[parcels] = program.table(point.x).argmax(axis=0)
    return zones


def _undecided(program: ZoneProgram, point: Shares) -> np.ndarray:
    """The parcels that are shared among zones, their neighbours, and those at the edge of a zone."""
    table, first, second = program.table(point.x), program.contacts.first, program.contacts.second
    is_free, zones = table.max(axis=0) < 1 - DECIDED, table.argmax(axis=0)
    is_edge = is_free[first] | is_free[second] | (zones[first] != zones[second])
    is_free[first[is_edge]] = is_free[second[is_edge]] = True
    return np.flatnonzero(is_free)
