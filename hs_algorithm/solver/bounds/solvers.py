"""Chooses how a relaxation is solved."""

from __future__ import annotations

from ..clock import Clock
from ..model.model import Model
from .primal_dual import PrimalDual
from .program import Program, Solver
from .simplex import Simplex

SIMPLEX_ROWS = 80  # a pivot's work grows with the square of the rows
SIMPLEX_CELLS = 1_000_000  # of its dense matrix; with more, parcels are so small that rough duals will do


def solver_for(model: Model, program: Program, clock: Clock, batched: bool = False) -> Solver:
    """Amounts need precise duals, which the simplex method gives while the rows are few."""
    rows = len(program.need)
    is_plain = model.by_presence and model.is_covering
    if not is_plain and 0 < rows <= SIMPLEX_ROWS and rows * len(program) <= SIMPLEX_CELLS:
        return Simplex(program, clock)
    return PrimalDual(program, clock, batched)
