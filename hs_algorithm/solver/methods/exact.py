"""The integer program, handed to HiGHS through scipy. Its word is taken only beyond its tolerances."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...errors import InputError
from ...messages import tr
from ..bounds.integer_program import IntegerProgram
from ..search.completion import mend
from ..search.incumbent import Incumbent
from .greedy import greedy

OPTIMAL, OUT_OF_TIME, INFEASIBLE = 0, 1, 2  # scipy's status codes
# What HiGHS's bound may be off by, in its own units: ten times its gap, and its dual tolerance.
DOUBT, DOUBT_PER_COLUMN = 1e-5, 1e-7
DOUBTS_PER_STEP = 100  # where the terms allow, the step between two values is this much more than the doubt
USUAL_TERM, LARGEST_TERM = 1e4, 1e6  # of the objective; HiGHS slows down on the way, and then turns unsafe
MOST_ROUNDS = 30  # of cutting off an answer and solving again; more means a crowd of near ties
PUNCTUAL_ENTRIES = 200_000  # on more, HiGHS goes for seconds without a look at the clock


class _Answer(NamedTuple):
    point: np.ndarray | None  # True for each column that is 1
    bound: float
    status: int


def exact(incumbent: Incumbent) -> str:
    """Can be cancelled only between its rounds."""
    _require_scipy()
    greedy(incumbent)  # so that there is an answer if time runs out
    incumbent.step = "branching"
    model = incumbent.model
    if not len(model):
        incumbent.tighten(-math.inf)
    if incumbent.proven:
        return "proof"
    program, cut_off = IntegerProgram(model), set[bytes]()
    for _ in range(MOST_ROUNDS):
        incumbent.clock.check()
        answer = _solve(program, incumbent)
        incumbent.iteration += 1
        selected = np.flatnonzero([] if answer.point is None else answer.point[: len(model)])
        if answer.point is not None:
            incumbent.offer(selected)
            incumbent.offer(mend(model, selected))
        # A bound below a selection that is still in the program is plainly wrong.
        least = incumbent.value - incumbent.resolution.noise(incumbent.value)
        if answer.bound >= least or incumbent.best.tobytes() in cut_off:
            incumbent.tighten(answer.bound)
        if incumbent.proven:
            return "proof"
        if answer.point is None or answer.status != OPTIMAL:
            return "time_limit" if answer.status == OUT_OF_TIME else "stall"
        program.cut_off(answer.point)
        cut_off.add(selected.tobytes())
    return "stall"


def _require_scipy() -> None:
    try:
        from scipy.optimize import milp  # noqa: F401
    except ImportError as error:
        raise InputError(
            tr(
                "The method 'exact' needs scipy 1.9 or later, which this Python lacks. Install it with "
                "'python -m pip install scipy' (on Windows, in the OSGeo4W Shell), or use the default method."
            )
        ) from error


def _solve(program: IntegerProgram, incumbent: Incumbent) -> _Answer:
    from scipy.optimize import Bounds, LinearConstraint, milp
    from scipy.sparse import csc_matrix

    rows, columns, values, need = program.rows
    doubt = DOUBT + DOUBT_PER_COLUMN * len(program.gain)
    unit, model = _unit(program, incumbent, doubt), incumbent.model
    matrix = csc_matrix((values, (rows, columns)), (len(need), len(program.gain)))
    matrix.eliminate_zeros()
    # On a large program its presolve can take minutes, but a minimum set by presence collapses in it.
    presolve = matrix.nnz <= PUNCTUAL_ENTRIES or (model.by_presence and bool(model.required.any()))
    answer = milp(
        -program.gain / unit,
        constraints=LinearConstraint(matrix, need, np.inf),
        integrality=program.must_be_whole,
        bounds=Bounds(0, 1),
        options={
            "mip_rel_gap": 0.0,
            "presolve": presolve,
            "time_limit": min(incumbent.clock.remaining(), 1e9),
        },
    )
    bound = -math.inf if answer.status == INFEASIBLE else math.inf
    if answer.status in (OPTIMAL, OUT_OF_TIME) and answer.mip_dual_bound is not None:
        bound = program.offset + (doubt - answer.mip_dual_bound) * unit
    return _Answer(None if answer.x is None else answer.x > 0.5, bound, answer.status)


def _unit(program: IntegerProgram, incumbent: Incumbent, doubt: float) -> float:
    """Of HiGHS's objective. Its tolerances are absolute, so a smaller unit tells closer values apart."""
    largest, resolution = float(np.abs(program.gain).max()) or 1.0, incumbent.resolution
    step = resolution.step(incumbent.value if incumbent.exists else largest)
    usual = max(resolution.grain, largest / USUAL_TERM)
    return max(min(usual, step / (DOUBTS_PER_STEP * doubt)), largest / LARGEST_TERM)
