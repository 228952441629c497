"""Simulated annealing by moves of whole patches, arms and links, each with a repair and a short walk."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import cached_property

import numpy as np

from ..model.graph import spread
from .repair import Repair, link_costs
from .walk import LOST, PatchWalk, Standing

PATIENCE = 1  # of the walk after a move
HOLD = 4  # steps for which the walk may not undo a move, beyond one for each parcel in it
LARGEST_CUT = 30  # parcels
LONGEST_ARM = 16  # parcels
MOST_SIDES = 8  # the neighbours of a parcel that an arm may come from
NOISE = 0.25  # of a parcel's outlay, at most, so that links differ
CHOICE_NOISE = 0.35  # of the logarithm of a score, when a parcel is chosen to reach for
REPRICE_EVERY = 8  # moves
FAILED_PLANTINGS = 3  # in a row, before a selection counts as full


class Annealer:
    def __init__(self, walk: PatchWalk) -> None:
        self.walk, self._rng = walk, walk.rng
        self.best, self.best_in = LOST, walk.is_in.copy()

    def repair(self, strictness: float) -> bool:
        return Repair(self.walk, self._worth(), strictness).run()

    def plant(self, noise: float) -> None:
        """Greedy construction: add the best parcel with all that the rules then ask, while that helps."""
        walk, failures = self.walk, 0
        standing = walk.standing()
        while failures < FAILED_PLANTINGS and (walk.pieces.room > 0):
            self.note()
            before = walk.is_in.copy()
            if self._seed(noise if not failures else CHOICE_NOISE, 0.0) and walk.standing() > standing:
                standing, failures = walk.standing(), 0
            else:
                walk.become(before)
                failures += 1

    def polish(self, patience: int = PATIENCE) -> Standing:
        """Walk. Where single parcels can't mend a row, plant or drop a whole patch and walk on."""
        walk = self.walk
        standing = walk.run(patience)
        while standing.feasibility < 0:
            before = walk.is_in.copy()
            if not self._unblock() or (after := walk.run(patience)).feasibility <= standing.feasibility:
                walk.become(before)
                walk.state.learn(walk.state.lack() > 0, math.inf)
                break
            standing = after
        self.note()
        return standing

    def note(self) -> None:
        """Remember the selection if it is the best so far."""
        walk = self.walk
        if (standing := walk.standing()) > self.best and walk.pieces.keep_rules():
            self.best, self.best_in = standing, walk.is_in.copy()

    def anneal(self, moves: int, heat: float, on_accept: Callable[[float], None]) -> None:
        """heat: the first temperature, in the outlays of a usual selected parcel. It falls to zero."""
        walk, rng = self.walk, self._rng
        standing, current = walk.standing(), walk.is_in.copy()
        for move in range(moves):
            if move % REPRICE_EVERY == 0:
                walk.state.reprice()
                standing = walk.standing()
                usual = float(walk.state.outlay[current].mean()) if current.any() else 0.0
            walk.clock.check()
            after = LOST
            if self._move():
                moved = (walk.is_in != current).nonzero()[0]
                walk.hold(moved, HOLD + len(moved))
                after = self.polish()
                walk.hold(moved, 0)
            leeway = heat * (1 - move / moves) * usual * rng.exponential()
            if after >= (standing.feasibility - leeway * (standing.feasibility < 0), standing.value - leeway):
                standing, current = after, walk.is_in.copy()
                if not standing.feasibility:
                    on_accept(standing.value)
            else:
                walk.become(current)

    def _move(self) -> bool:
        """Change the selection at random, and leave it keeping the patch rules. False if that failed."""
        rng, chance = self._rng, self._rng.random()
        if not self.walk.is_in.any():
            return self._seed(CHOICE_NOISE, 1.0)
        can_move_patch = self.walk.pieces.new + min(self.walk.pieces.room, 2) > 1
        if chance < (0.2 if can_move_patch else 0.35):
            return self._reach()
        if chance < 0.35:
            return self._seed(CHOICE_NOISE, self._strictness())
        if chance < 0.45:
            return self._swell()
        cut = self._link_around() if chance < 0.7 else self._lump() if chance < 0.92 else self._patch()
        self.walk.remove(cut)
        worth = self._worth(NOISE * rng.random())
        worth[cut] -= rng.random() * self.walk.state.outlay[cut]
        if not Repair(self.walk, worth, self._strictness()).run():
            return False
        chance = rng.random()
        if not self.walk.is_in.any() or (chance < 0.2 and can_move_patch):
            return self._seed(CHOICE_NOISE, 0.0)
        return chance > 0.6 or self._reach()

    def _strictness(self) -> float:
        return (0.0, 0.3, 1.0, 1e9)[int(4 * self._rng.random())]

    def _worth(self, noise: float = 0.0) -> np.ndarray:
        walk = self.walk
        worth = walk.state.effects(slice(None)).worth
        np.negative(worth, out=worth, where=walk.is_in)
        if noise:
            worth += noise * walk.state.outlay * self._rng.uniform(-1, 1, len(worth))
        return worth

    def _any_selected(self) -> int:
        selected = self.walk.state.selected()
        return selected.item(int(len(selected) * self._rng.random()))

    def _any_size(self, most: float) -> int:
        """From 1 to `most`, the small ones more often."""
        return int((most + 1) ** self._rng.random())

    def _patch(self) -> list[int]:
        nodes = self.walk.pieces.of[self._any_selected()].nodes
        is_large = len(nodes) > 3 * LARGEST_CUT or len(self.walk.pieces.all) == 1
        return self._lump() if is_large else [node for node in nodes if node < len(self.walk.is_in)]

    def _link_around(self) -> list[int]:
        """A parcel, and the chain that it is in as far as the next forks."""
        pieces, parcels = self.walk.pieces, len(self.walk.is_in)
        chain = [self._any_selected()]
        for node in chain:
            chain += [
                other
                for other in pieces.network.neighbours[node]
                if other < parcels
                and pieces.has[other]
                and pieces.touching[other] <= 2
                and other not in chain
            ]
            if len(chain) >= LARGEST_CUT:
                break
        return chain

    def _lump(self) -> list[int]:
        """Some selected parcels that hang together."""
        has, size = self.walk.pieces.has, min(LARGEST_CUT, int(self.walk.is_in.sum()))
        return self._spread(self._any_selected(), self._any_size(size), lambda node: bool(has[node]))

    def _spread(self, start: int, size: int, is_open: Callable[[int], bool]) -> list[int]:
        network = self.walk.network
        return spread(network.neighbours, start, lambda node: node < network.parcels and is_open(node), size)

    def _swell(self) -> bool:
        """Add some neighbours of one place, so that the walk can shift the patch there."""
        walk, worth = self.walk, self._worth(NOISE)
        near = self._spread(self._any_selected(), LARGEST_CUT, lambda node: walk.pieces.touching[node] > 0)
        edge = sorted((node for node in near if not walk.pieces.has[node]), key=lambda node: -worth[node])
        walk.add(edge[: self._any_size(4)])
        return Repair(walk, worth, 0.0).run()

    def _appeal(self, worth: np.ndarray, noise: float) -> np.ndarray:
        """What each unselected parcel holds, blurred by chance."""
        appeal = np.maximum(worth + self.walk.state.outlay, 0) * ~self.walk.is_in
        return appeal * np.exp(noise * self._rng.standard_normal(len(appeal))) if noise else appeal

    def _seed(self, noise: float, strictness: float) -> bool:
        """Add a good parcel anywhere. It becomes a patch, in place of another if need be, or is linked."""
        walk, worth = self.walk, self._worth()
        outlay = walk.state.outlay
        score = self._appeal(worth, noise) / (outlay + outlay.mean())
        parcel = int(score.argmax())
        if walk.is_in[parcel]:
            return False
        walk.add([parcel])
        return Repair(walk, self._worth(), strictness, [parcel]).run()

    def _reach(self) -> bool:
        """Grow an arm to a parcel that holds much for its distance."""
        walk, rng, sides = self.walk, self._rng, self._sides
        worth, parcels = self._worth(), len(walk.is_in)
        outlay = walk.state.outlay
        link_cost = link_costs(walk, rng.random() * (worth + outlay) - outlay)
        distance = np.zeros(len(walk.network) + 1)
        distance[-1] = math.inf
        own = distance[:parcels]
        own[~walk.is_in] = math.inf
        for _ in range(1 + self._any_size(min(LONGEST_ARM, self.walk.model.limits.most_parcels))):
            np.minimum(own, distance.take(sides).min(axis=0) + link_cost, out=own)
        score = self._appeal(worth, CHOICE_NOISE) / (own + outlay) ** rng.uniform(0.3, 1)
        score[walk.pieces.touching[:parcels] > 0] = 0
        node, arm = int(score.argmax()), []
        while score.any() and distance[node] > 0 and node not in arm:
            arm.append(node)
            node = min(walk.network.neighbours[node], key=distance.item)
        walk.add(arm[::-1])
        return Repair(walk, worth, 0.0).run()

    def _unblock(self) -> bool:
        """Add the parcel that does most for the broken rows, or drop the patch that does."""
        walk = self.walk
        gain, relief, _ = walk.state.effects(slice(None))
        score = relief / (np.maximum(-gain, 0) + walk.state.outlay.mean())
        parcel = int((score * (1 + NOISE * self._rng.random(len(score)))).argmax())
        if relief[parcel] <= 0:
            return False
        if walk.is_in[parcel]:
            walk.remove([parcel])
            return self.repair(1e9)
        walk.add([parcel])
        return Repair(walk, self._worth(), 0.0, [parcel]).run()

    @cached_property
    def _sides(self) -> np.ndarray:
        """Sides x parcels: a neighbour, or -1."""
        table = self.walk.network.links.neighbours.take(np.arange(len(self.walk.is_in)))
        rows = table.rows()
        place = np.arange(len(rows)) - table.starts[rows]
        sides = np.full((min(table.lengths.max(initial=1), MOST_SIDES), len(table)), -1)
        fits = place < len(sides)
        sides[place[fits], rows[fits]] = table.columns[fits]
        return sides
