"""The integer program, handed to HiGHS through scipy."""

from __future__ import annotations

import numpy as np

from ...errors import InputError
from ..model.model import FULL
from ..search.incumbent import Search
from .greedy import complete, greedy

OPTIMAL, OUT_OF_TIME = 0, 1  # scipy's status codes
HIGHS_TOLERANCE = 1e-6  # how far its answers may be from feasible, whole or optimal
PRESOLVE_ENTRIES = 200_000  # on more, HiGHS's presolve can overrun the time limit by minutes


def exact(search: Search) -> str:
    """Honours the time limit as closely as HiGHS does, but can't be cancelled."""
    try:
        from scipy import sparse
        from scipy.optimize import Bounds, LinearConstraint, milp
    except ImportError as error:
        raise InputError(
            "The method 'exact' needs scipy 1.9 or later, which this Python lacks. Install it with "
            "'python -m pip install scipy' (on Windows, in the OSGeo4W Shell), or use the default method."
        ) from error

    greedy(search)  # so that there is an answer if time runs out
    if search.proven:
        return "proof"
    model = search.model
    parcels, species = len(model), model.shares.width
    # The variables are a parcel's selection, then a species' cover.
    shares = sparse.csr_matrix(
        (model.shares.entries(), model.shares.columns, model.shares.starts), (parcels, species)
    )
    constraints = [LinearConstraint(sparse.hstack([shares.T, -FULL * sparse.identity(species)]), 0, np.inf)]
    for usage, capacity in model.limits:
        constraints.append(LinearConstraint(np.append(usage / capacity, np.zeros(species)), -np.inf, 1))
    if model.budget == 0:
        constraints.append(LinearConstraint(np.append(model.cost > 0, np.zeros(species)), 0, 0))
    objective = np.append(model.cost * model.min_set, -model.weight * (not model.min_set))
    # HiGHS's tolerances are absolute, so the smallest term is scaled up to stand clear of them.
    sizes = np.abs(objective[objective != 0])
    scale = max(sizes.min(), sizes.max() * 1e-9)
    lower = np.append(np.zeros(parcels), np.full(species, float(model.min_set)))
    integrality = np.append(np.ones(parcels), np.full(species, not model.by_presence))
    options = {"mip_rel_gap": 0.0, "time_limit": min(search.clock.remaining(), 1e9)}
    options["presolve"] = model.min_set or shares.nnz <= PRESOLVE_ENTRIES  # minimum sets collapse in it
    answer = milp(
        objective / scale,
        constraints=constraints,
        integrality=integrality,
        bounds=Bounds(lower, 1),
        options=options,
    )

    search.iteration = 1
    if answer.x is not None:  # recounted, since its tolerance can leave a target just short
        selected = np.flatnonzero(answer.x[:parcels] > 0.5)
        search.offer(complete(model, selected, search.clock) if model.min_set else selected)
    if answer.status in (OPTIMAL, OUT_OF_TIME) and answer.mip_dual_bound is not None:
        bound = model.offset - answer.mip_dual_bound * scale
        agrees = (
            answer.status == OPTIMAL and abs(bound - search.value) <= HIGHS_TOLERANCE * scale <= sizes.min()
        )
        search.tighten(search.value if agrees else bound + HIGHS_TOLERANCE * scale)
    return "proof" if search.proven else "time_limit" if answer.status == OUT_OF_TIME else "stall"
