"""Makes zonings from a relaxation, and improves them at its prices. A zoning is each parcel's zone."""

from __future__ import annotations

import math

import numpy as np

from ..model.graph import components
from ..model.groups import beside_zones
from ..model.sparse import NOTHING, Sparse, mask
from ..search.completion import mend
from ..search.dive import WORTH_SHARE
from ..search.flip_walk import flip_walk
from ..search.incumbent import Incumbent
from ..search.rounding import MOST_WALK_PARCELS, WALK_PARCELS, WALK_SHARE, least
from .changes import Changes, model_of_changes
from .dive import Forces, dive
from .program import SINGLE, Shares
from .relaxation import ZoneRelaxation

WALKS = 2  # at most: each may move a parcel to one other zone
MENDINGS, MENDING_GROWTH = 8, 3  # likewise, each among so many times more parcels than the last
JITTER = 0.05  # of a parcel's stake, so that chance also orders the changes that seem free
BALANCING, MOST_ROWS = 200, 16  # changes in a walk that are there for a row, and the most such rows
SURPLUS = 0.5  # of a usual stake: a row with less to spare needs no changes of its own
MOST_PIECES = 400  # in one walk
LUCK = 0.5  # of the logarithm of a piece's loss, so that overlapping pieces take turns


class ZoneRounding:
    """Its tables are zones x parcels. A `barred` one is -inf where a parcel may not go, and else 0."""

    def __init__(self, incumbent: Incumbent, relaxation: ZoneRelaxation) -> None:
        self._incumbent = incumbent
        self._relaxation = relaxation
        self._model = relaxation.model
        self._groups = relaxation.groups
        self._program = relaxation.zoned
        self.reprice()

    def reprice(self) -> None:
        """Take up the relaxation's latest duals."""
        program, duals = self._program, self._relaxation.shares.duals
        earned, gain = program.table(program.row_earnings(duals)), program.table(program.gain)
        self._prices = self._relaxation.row_prices()
        self._gain = (gain + earned).astype(float)  # its contacts aside
        self._boundary_price = program.boundary_price(duals)
        worth = np.ptp(earned, axis=0) - np.where(gain > -np.inf, gain, 0).min(axis=0)
        self._worth = WORTH_SHARE * worth.astype(float) + 1e-12
        multipliers = program.multipliers[program.multipliers > 0]
        usual = np.median(multipliers) if len(multipliers) else 0.0
        self.stake = usual * self._boundary_price * program.contacts.outline + self._worth

    def losses(self, zones: np.ndarray) -> np.ndarray:
        """Of moving each parcel alone to each other zone, at the rows' duals."""
        table, own = self._earnings(zones), (zones, np.arange(len(zones)))
        losses = table[own] - table
        losses[own] = math.inf
        return losses

    def dived(
        self, x: np.ndarray, leaning: np.ndarray, rounds: int, free: np.ndarray | None = None
    ) -> np.ndarray:
        """From this table of shares. leaning: a table of parts of the stakes."""
        model, point = self._model, self._relaxation.shares
        start = Shares(np.append(x, point.x[x.size :]).astype(SINGLE), point.duals)
        stepwise = np.flatnonzero(model.rewarded > 0) if model.is_stepwise else NOTHING
        forces = Forces(self._worth, self.stake * leaning, stepwise)
        return dive(self._program, start, forces, rounds, self._incumbent.clock, free)

    def polished(self, zones: np.ndarray, barred: np.ndarray | float = 0.0) -> np.ndarray:
        """With the rows mended, and improved by single changes. A walk mends better, if it can."""
        zones = self.mended(self._walked(self._filled(zones, barred), barred), barred)
        for _ in range(WALKS):
            before, zones = zones, self._walked(zones, barred)
            if (before == zones).all():
                break
        return zones

    def mended(self, zones: np.ndarray, barred: np.ndarray | float = 0.0) -> np.ndarray:
        """With the rows met, if changes in bulk can do that."""
        zones = self._filled(zones, barred)
        for attempt in range(MENDINGS):
            if not (is_broken := self._lack(zones) > 0).any():
                break
            losses = self.losses(zones) - barred
            changes = self._supplying(zones, losses, is_broken, WALK_PARCELS * MENDING_GROWTH**attempt)
            if not changes.size:
                break
            model, standing = model_of_changes(self._model, zones, changes), np.array([changes.size])
            margin = np.append(-losses[changes.zone, changes.parcel], 0)
            zones = changes.only(mend(model, standing, margin, standing)[:-1]).applied(zones)
        return zones

    def recombined(self, zones: np.ndarray, donors: list[np.ndarray]) -> np.ndarray:
        """With some of the connected pieces in which others differ, and single changes to balance them.

        A dive that is worse as a whole is often better in places.
        """
        pieces, losses = Changes(), self.losses(zones)
        worth = []
        for donor in donors:
            own, loss = self._pieces(zones, donor, losses)
            pieces = pieces.joined(own)
            worth.append(-loss)
        rng, gain = self._incumbent.rng, np.concatenate(worth)
        kept = _disjoint(pieces, np.argsort(-gain * np.exp(LUCK * rng.normal(size=len(gain)))), len(zones))
        pieces = pieces.only(kept)
        losses[:, pieces.parcel] = math.inf
        start = np.flatnonzero(gain[kept] > 0) if rng.random() < 0.5 else NOTHING
        walked = self._walk(zones, pieces.joined(self._cheapest(losses)), start)
        return walked if (walked == zones).all() else self._walked(self.mended(walked), 0.0)

    def _earnings(self, zones: np.ndarray) -> np.ndarray:
        program = self._program
        beside = beside_zones(program.contacts, zones, self._groups.zones)
        return self._gain - self._boundary_price * program.multipliers @ beside

    def _filled(self, zones: np.ndarray, barred: np.ndarray | float) -> np.ndarray:
        """With a zone in place of each -1: a barred one only if there is no other."""
        if zones.min() >= 0:
            return zones
        return np.where(zones < 0, (self._earnings(zones) + np.maximum(barred, -1e30)).argmax(axis=0), zones)

    def _walked(self, zones: np.ndarray, barred: np.ndarray | float) -> np.ndarray:
        losses = self.losses(zones) - barred
        lack, changes = self._lack(zones), Changes()
        # The rows that are broken, and those whose surplus is worth the most, each get changes of their own.
        urgency = np.where(lack > 0, math.inf, -lack * self._relaxation.duals)
        rows = np.flatnonzero(urgency > SURPLUS * self._program.unit * self.stake.mean())
        rows = rows[least(-urgency[rows], MOST_ROWS)]
        for row in rows.tolist():
            weights = np.sign(lack) * mask(row, len(lack))
            own = self._supplying(zones, losses, weights, BALANCING // len(rows))
            losses[:, own.parcel] = math.inf
            changes = changes.joined(own)
        return self._walk(zones, changes.joined(self._cheapest(losses)), NOTHING)

    def _walk(self, zones: np.ndarray, changes: Changes, start: np.ndarray) -> np.ndarray:
        model, count = model_of_changes(self._model, zones, changes), changes.size
        taken = flip_walk(self._incumbent, model, self._prices, np.append(start, count), np.arange(count))
        return changes.only(taken[:-1]).applied(zones)

    def _cheapest(self, losses: np.ndarray) -> Changes:
        """By their loss in full, for their size, or anything between, as in `Rounding.firmness`."""
        rng, stake = self._incumbent.rng, self.stake
        count = min(WALK_PARCELS + int(WALK_SHARE * len(stake)), MOST_WALK_PARCELS)
        return _singles((losses + JITTER * stake * rng.random(losses.shape)) / stake ** rng.random(), count)

    def _lack(self, zones: np.ndarray) -> np.ndarray:
        """Of each of the model's rows that must hold, and 0 for the others. Below zero for a surplus."""
        model, lack = self._model, np.zeros(self._program.rows)
        supply, need = model.hard_rows
        rows = np.flatnonzero(np.append(model.required, np.ones(len(model.limits.sides.need))))
        lack[rows] = need - supply.take(self._groups.selection(zones)).column_sums()
        return lack

    def _supplying(self, zones: np.ndarray, losses: np.ndarray, weights: np.ndarray, count: int) -> Changes:
        """The changes that supply the most, for their loss, to the rows at these weights."""
        supplied = self._program.table(self._program.row_earnings(weights.astype(SINGLE)))
        gained = supplied - supplied[zones, np.arange(len(zones))]
        loss = np.maximum(losses, 0) + JITTER * self.stake
        return _singles(np.divide(loss, gained, out=np.full(loss.shape, math.inf), where=gained > 0), count)

    def _pieces(self, zones: np.ndarray, donor: np.ndarray, losses: np.ndarray) -> tuple[Changes, np.ndarray]:
        """With what each loses, for its size. By chance, they are cut where the kind of change differs."""
        program, parcel = self._program, np.flatnonzero(zones != donor)
        moved = Changes(parcel, donor[parcel])
        joint = moved.interactions(zones, program.contacts, program.multipliers)
        kind = (zones * self._groups.zones + donor)[parcel] * (self._incumbent.rng.random() < 0.5)
        is_link = kind[joint.first] == kind[joint.second]
        first, second = joint.first[is_link], joint.second[is_link]
        piece = np.unique(components(first, second, len(parcel)), return_inverse=True)[1]
        each = losses[moved.zone, parcel] + self._boundary_price * np.bincount(
            first, joint.price[is_link], len(parcel)
        )
        return moved._replace(change=piece), np.bincount(piece, each) / np.sqrt(
            np.bincount(piece, self.stake[parcel])
        )


def _singles(price: np.ndarray, count: int) -> Changes:
    """At most so many parcels, each to its cheapest zone."""
    lowest = price.min(axis=0)
    parcels = least(lowest, count)
    parcels = parcels[lowest[parcels] < math.inf]
    return Changes(parcels, price[:, parcels].argmin(axis=0), np.arange(len(parcels)))


def _disjoint(pieces: Changes, ranked: np.ndarray, parcels: int) -> np.ndarray:
    """The first pieces that share no parcel with one that is kept already, in their own order."""
    members = Sparse.from_entries(pieces.change, pieces.parcel, None, (pieces.size, parcels)).as_lists
    used: set[int] = set()
    kept = []
    for piece in ranked.tolist():
        if used.isdisjoint(members[piece]):
            used.update(members[piece])
            kept.append(piece)
            if len(kept) == MOST_PIECES:
                break
    return np.sort(np.array(kept, np.intp))
