"""The default method's search under patch rules."""

from __future__ import annotations

import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

import numpy as np

from ..bounds.relaxation import Relaxation
from ..clock import Interrupted
from ..model.model import Model
from ..model.sparse import NOTHING
from ..patches.annealer import CHOICE_NOISE
from ..patches.listing import Listing
from ..patches.reach import least_link, spare_patches, within_reach
from ..patches.small_sets import SmallSets
from ..patches.tightening import tighter_bounds
from ..patches.workshop import Workshop
from ..search.completion import mend
from ..search.incumbent import Incumbent

UNRULED_EFFORT, UNRULED_SHARE = 0.02, 0.15  # of the usual search, and of the time, without the rules
FIRST_LISTING_WORK, LISTING_WORK = 4e10, 6e9  # before the first iteration, and in each
FRESH_START_PARCELS = 25  # with a best selection of this size, half the iterations start afresh


class PatchSearch:
    stall = 30  # iterations without a gain
    least_gain = 0.0  # the gap says little, as the bound sees only part of the rules

    def __init__(
        self, incumbent: Incumbent, model: Model, solve: Callable[[Incumbent, float], object]
    ) -> None:
        """solve: searches for the best of an incumbent, with some part of the usual effort."""
        self._incumbent, self._solve = incumbent, solve
        self._workshop = workshop = Workshop(incumbent, model)
        is_near = within_reach(model, workshop.network)
        self._is_impossible = is_near is None
        if is_near is not None and not is_near.all():
            self._workshop = Workshop(incumbent, model.restrict(np.flatnonzero(is_near)))
        self._model, self._network = self._workshop.model, self._workshop.network
        self._listing: Listing | None = None
        self._unruled: np.ndarray = NOTHING  # a good selection without the patch rules

    def relax(self) -> Relaxation | None:
        incumbent, model, workshop = self._incumbent, self._model, self._workshop
        if not len(model) or model.offset == -math.inf or self._is_impossible:
            incumbent.offer(model.fixed)
            incumbent.tighten(-math.inf)
            return None
        if not (incumbent.exists and len(incumbent.best)):
            workshop.first_plan()
        if not incumbent.exists and self._links_exceed_a_limit():
            incumbent.tighten(-math.inf)
        if not incumbent.proven and (sets := SmallSets(incumbent, model, self._network)).are_all:
            self._listing = Listing(sets)
            self._listing.advance(LISTING_WORK)
        if incumbent.proven:
            return None
        self._relaxation = relaxation = workshop.relax()
        self._bounds = tighter_bounds(relaxation, self._network, incumbent.clock)
        incumbent.tighten(relaxation.bound)
        self._unruled = mend(model, np.flatnonzero(relaxation.x > 0.5), relaxation.margin)
        if not incumbent.proven and self._listing is None:
            workshop.build(self._unruled, thrift=0.0 if model.required.any() else 1.0, effort=0.0)
        if not incumbent.proven:
            self._solve_without_rules()
        if not incumbent.proven and self._listing is not None:
            self._listing.advance(FIRST_LISTING_WORK)
        return relaxation

    def iterate(self) -> None:
        """Anneal the best selection or a new one, then work on the bound."""
        incumbent, model, rng = self._incumbent, self._model, self._incumbent.rng
        best = model.locate(incumbent.best)
        if incumbent.exists and rng.random() > 1 / (1.2 + (len(best) / FRESH_START_PARCELS) ** 2):
            self._workshop.rework(best, np.concatenate([best, best, self._unruled]))
        else:
            start = self._unruled if model.required.any() or rng.random() < 0.3 else NOTHING
            self._workshop.build(start, thrift=rng.random(), noise=2 * CHOICE_NOISE * rng.random())
        if self._listing is not None:
            self._listing.advance(LISTING_WORK)
        if incumbent.proven:
            return
        if not self._relaxation.settled(incumbent.to_beat, precision=0.2):
            self._relaxation.improve()
            incumbent.tighten(self._relaxation.bound)
        else:
            incumbent.tighten(next(self._bounds, math.inf))

    def _links_exceed_a_limit(self) -> bool:
        limits, network = self._model.limits, self._network
        tolls = [np.ones(len(self._model)), *limits.caps.usage.as_dense.T]
        return spare_patches(network) == 0 and any(
            most < math.inf and least_link(network, toll, self._incumbent.clock) > most
            for toll, most in zip(tolls, [limits.most_parcels, *limits.caps.capacity])
        )

    def _solve_without_rules(self) -> None:
        """Its bound holds with the rules too, and where they hardly bind its best is nearly the answer."""
        incumbent, model = self._incumbent, self._model
        unruled = replace(model, patches=None, ids=np.arange(len(model)), fixed=NOTHING)
        trial = Incumbent(unruled, incumbent.rng, incumbent.clock.part(0.0, UNRULED_SHARE))
        with suppress(Interrupted):
            self._solve(trial, UNRULED_EFFORT)
        incumbent.offer(model.lift(trial.best))
        incumbent.tighten(trial.bound)
        if trial.exists:
            self._unruled = trial.best
