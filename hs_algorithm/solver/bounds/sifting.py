"""For a relaxation with very many columns: a sample tells the duals, and few columns then stay in doubt."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..clock import Clock
from ..model.charges import Pairs
from ..model.sparse import NOTHING, Sparse
from .primal_dual import PrimalDual
from .program import Point, Program

SAMPLE = 20_000  # columns, besides those with a large share
LARGE_SHARE = 0.01  # of a target: such a column is always in the sample
SAMPLE_ROUNDS, STEPS = 12, 40
IN_DOUBT = 0.2  # of the columns: those whose margin is least for their size
MOST_RISE = 0.25  # of a dual in one round: a row that those columns can't meet would else soar


def sample_of(program: Program, rng: np.random.Generator) -> Program:
    """With no pairs, and random columns that each stand for many."""
    shares = program.shares
    chance = np.minimum(
        SAMPLE / len(program) + shares.reduce_rows(shares.entries(), np.maximum) / LARGE_SHARE, 1
    )
    chance[program.parcels :] = 1
    drawn = np.flatnonzero(rng.random(len(chance)) < chance)

    def scaled(block: Sparse) -> Sparse:
        block = block.take(drawn)
        return replace(block, values=block.entries() / block.per_entry(chance[drawn]))

    shares, need = scaled(shares), program.row_need.copy()
    need[: program.goals] = np.minimum(need[: program.goals], shares.column_sums())
    gain, pairs = program.gain[drawn] / chance[drawn], Pairs.none(len(drawn))
    return Program(shares, scaled(program.sides), need, program.penalty, gain, pairs, np.nan, len(drawn))


def solved(sample: Program, clock: Clock) -> tuple[PrimalDual, Point]:
    solver, point = PrimalDual(sample, clock), sample.first_point(NOTHING)
    for _ in range(SAMPLE_ROUNDS):
        point = solver.advance(point, STEPS)
    return solver, point


def start_from_sample(program: Program, clock: Clock) -> Point:
    row_duals = solved(sample_of(program, np.random.default_rng(0)), clock)[1].duals
    duals = np.append(row_duals, np.zeros(len(program.pairs)))[None]
    return Point(1.0 * (program.margins(duals) > 0), duals, np.zeros((1, 0)))


class Sifting:
    """A solver for one case with no pairs and nothing decided. A round holds the columns that are sure."""

    is_exact = False

    def __init__(self, program: Program, clock: Clock) -> None:
        self._program = program
        self._clock = clock

    def advance(self, point: Point, steps: int) -> Point:
        program, x = self._program, point.x[0].copy()
        margin = program.margins(point.duals)[0]
        firmness = np.abs(margin) / (program.shares.dot(point.duals[0]) + np.abs(program.gain) + 1e-300)
        free = np.flatnonzero((firmness <= np.quantile(firmness, IN_DOUBT)) | (x != (margin > 0)))
        part, start = program.part(free, point)
        ceiling = np.minimum(
            program.ceiling, point.duals + MOST_RISE * np.maximum(point.duals, program.usual)
        )
        end = PrimalDual(part, self._clock, usual=program.usual).advance(start, steps, ceiling=ceiling)
        x[free] = end.x[0]
        return Point(x[None], end.duals, point.basis)
