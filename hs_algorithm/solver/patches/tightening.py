"""Bounds that know of the patch rules."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ..bounds.certificate import certify
from ..bounds.primal_dual import PrimalDual
from ..bounds.program import Point
from ..bounds.relaxation import Relaxation
from ..clock import Clock
from ..model.patches import Network
from ..model.sparse import Sparse
from .reach import LEEWAY, least_link, spare_patches

DUAL_SHARES = 1.0, 0.6  # links hold goals too, so the goals are worth less than without them
CUT_ROUNDS, STEP_ROUNDS, STEPS = 8, 4, 50
MOST_RINGS = 6  # around a parcel
LEAST_BREACH = 0.05
MOST_CUTS = 5_000  # in a round


def tighter_bounds(relaxation: Relaxation, network: Network, clock: Clock) -> Iterator[float]:
    """Each is valid by itself, and takes a moment."""
    program, parcels = relaxation.program, network.parcels
    if spare_patches(network) == 0 and len(network.anchors) > network.rules.max_patches:
        for share in DUAL_SHARES[: None if len(program.need) else 1]:
            duals = share * relaxation.point.duals
            bound, margin = certify(program, duals, program.margins(duals))
            yield float(bound[0]) - least_link(network, np.maximum(-margin[0, :parcels], 0), clock)
    point = relaxation.point
    for _ in range(CUT_ROUNDS):
        cuts, need = _ring_cuts(network, point.x[0], clock)
        if not cuts.width:
            return
        duals = np.insert(point.duals, [program.rows] * cuts.width, 0.0, axis=1)
        program, point = (
            program.with_sides(cuts, need),
            Point(point.x, duals, np.zeros((1, 0))),
        )
        solver, least = PrimalDual(program, clock), math.inf
        for _ in range(STEP_ROUNDS):
            point = solver.advance(point, STEPS)
            least = min(least, float(certify(program, point.duals, program.margins(point.duals))[0][0]))
        yield least


def _ring_cuts(network: Network, x: np.ndarray, clock: Clock) -> tuple[Sparse, np.ndarray]:
    """The cuts that these shares break: columns x cuts, and what each needs.

    If the land inside a ring around a selected node can't be a whole patch, a parcel of the ring is
    selected too. The first ring says that a small parcel needs a neighbour.
    """
    rules, neighbours, parcels = network.rules, network.neighbours, network.parcels
    shares = np.append(x[:parcels], ~network.is_bare[parcels:])
    area, share = network.area.tolist(), shares.tolist()
    may_be_new = rules.max_new and spare_patches(network) > 0
    rows: list[int] = []
    values: list[float] = []
    need: list[float] = []
    starts = [0]
    for centre in (shares > LEAST_BREACH).nonzero()[0].tolist()[::-1]:
        clock.check()
        own = [centre] * (centre < parcels)  # an anchor has no column, as it is always selected
        least = rules.min_size / LEEWAY if may_be_new or not own else math.inf
        inside, ring, size = {centre}, {centre}, area[centre]
        for _ in range(MOST_RINGS):
            ring = {other for node in ring for other in neighbours[node]} - inside
            if size >= least or max(ring, default=0) >= parcels or len(need) >= MOST_CUTS:
                break
            if sum(share[node] for node in ring) < share[centre] - LEAST_BREACH:
                rows += [*own, *ring]
                values += [-1.0] * len(own) + [1.0] * len(ring)
                starts.append(len(rows))
                need.append(1.0 - len(own))
            inside |= ring
            size += sum(area[node] for node in ring)
    return Sparse(np.array(starts), np.array(rows, np.intp), np.array(values), len(x)).transposed, np.array(
        need
    )
