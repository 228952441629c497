"""The integer program, handed to HiGHS through scipy."""

from __future__ import annotations

import numpy as np

from ...errors import InputError
from ..bounds.program import Program
from ..model.model import FULL
from ..search.completion import mend
from ..search.incumbent import Incumbent
from .greedy import greedy

OPTIMAL, OUT_OF_TIME, INFEASIBLE = 0, 1, 2  # scipy's status codes
HIGHS_TOLERANCE = 1e-6  # how far its answers may be from feasible, whole or optimal
PRESOLVE_ENTRIES = 200_000  # on more, HiGHS's presolve can overrun the time limit by minutes


def exact(incumbent: Incumbent) -> str:
    """Honours the time limit as closely as HiGHS does, but can't be cancelled."""
    try:
        from scipy import sparse
        from scipy.optimize import Bounds, LinearConstraint, milp
    except ImportError as error:
        raise InputError(
            "The method 'exact' needs scipy 1.9 or later, which this Python lacks. Install it with "
            "'python -m pip install scipy' (on Windows, in the OSGeo4W Shell), or use the default method."
        ) from error

    greedy(incumbent)  # so that there is an answer if time runs out
    model = incumbent.model
    if not len(model):
        incumbent.tighten(-np.inf)
    if incumbent.proven:
        return "proof"
    program = Program.of(model)
    pairs, soft = program.pairs, np.flatnonzero(program.penalty < np.inf)
    # The variables are the program's columns, what each soft row lacks, and how far each pair is split.
    supply = program.shares.beside(program.sides)
    rows = sparse.csr_matrix(
        (supply.entries(), supply.columns, supply.starts), (len(program), program.rows)
    ).T
    lacks = sparse.identity(program.rows, format="csc")[:, soft]
    ends = sparse.identity(len(program), format="csr")
    matrix = sparse.bmat(
        [[rows, lacks, None], [ends[pairs.second] - ends[pairs.first], None, sparse.identity(len(pairs))]]
    )
    need = program.need * np.where(np.arange(len(program.need)) < program.species, FULL, 1)
    objective = np.concatenate(
        [-program.gain - pairs.at_ends(pairs.price, -pairs.price), program.penalty[soft], 2 * pairs.price]
    )
    integrality = np.zeros(len(objective))
    integrality[: len(model)] = 1
    integrality[len(model) : len(model) + int((model.reward > 0).sum())] = model.is_stepwise
    # HiGHS's tolerances are absolute, so the smallest term is scaled up to stand clear of them.
    sizes = np.abs(objective[objective != 0]) if objective.any() else np.ones(1)
    scale = max(sizes.min(), sizes.max() * 1e-9)
    options = {"mip_rel_gap": 0.0, "time_limit": min(incumbent.clock.remaining(), 1e9)}
    options["presolve"] = (
        bool(model.required.any()) or matrix.nnz <= PRESOLVE_ENTRIES
    )  # minimum sets collapse in it
    answer = milp(
        objective / scale,
        constraints=LinearConstraint(matrix, need, np.inf),
        integrality=integrality,
        bounds=Bounds(0, 1),
        options=options,
    )

    incumbent.iteration = 1
    if answer.x is not None:  # recounted, since its tolerance can leave a target just short
        incumbent.offer(mend(model, np.flatnonzero(answer.x[: len(model)] > 0.5)))
    if answer.status == INFEASIBLE and not incumbent.exists:
        incumbent.tighten(-np.inf)
    if answer.status in (OPTIMAL, OUT_OF_TIME) and answer.mip_dual_bound is not None:
        bound = program.offset - answer.mip_dual_bound * scale
        agrees = (
            answer.status == OPTIMAL
            and abs(bound - incumbent.value) <= HIGHS_TOLERANCE * scale <= sizes.min()
        )
        incumbent.tighten(incumbent.value if agrees else bound + HIGHS_TOLERANCE * scale)
    return "proof" if incumbent.proven else "time_limit" if answer.status == OUT_OF_TIME else "stall"
