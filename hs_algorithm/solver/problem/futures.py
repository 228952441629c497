"""Futures as goals: one for each species in each future that it lives in. They share its reward."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from ...errors import Findings, InputError, listing
from ...messages import tr
from ..model.exchanges import product
from ..model.sparse import Sparse
from .goals import Goals
from .occurrences import Label, Occurrences

_PRESENT = re.compile(r"pr[eé]sent|current|base|histor|today|\bnow\b|actu[ae]l", re.IGNORECASE)


class Futures:
    """Its arrays have an entry per goal, unless they say otherwise."""

    def __init__(self, findings: Findings, occurrences: Occurrences, baseline: Label | None) -> None:
        self.names = occurrences.futures
        self.species = occurrences.column_species
        self.future = occurrences.column_future  # -1 for a species that is the same in all
        self.count = np.bincount(self.species)  # per species: its goals
        self._species_names = occurrences.species
        self.baseline = None
        if baseline is not None:
            with findings.collected():
                self.baseline = self._number(baseline)
        # The future that the others are compared with: the baseline, one named like it, or the first.
        likely = (future for future, name in enumerate(self.names) if _PRESENT.search(str(name)))
        self.present = next(likely, 0) if self.baseline is None else self.baseline
        self.reference = self.first_by(self.future != self.present)  # per species: its goal there, if any
        self._warn_of_vanishing(findings)

    def goals(self, own: Goals, is_percent: np.ndarray) -> Goals:
        """From goals that each have the whole reward, and any percent of their own total."""
        target = own.target
        if self.baseline is not None:
            reference = self.reference[self.species]
            target = np.where(self.of_baseline(is_percent), target[reference], target)
        return replace(own, target=target, reward=own.reward / self.count[self.species], species=self.species)

    def of_baseline(self, is_percent: np.ndarray) -> np.ndarray:
        """True where the target is a percent of the baseline's total. is_percent: per species."""
        return (is_percent & (self.future[self.reference] == self.baseline))[self.species]

    def per_species(self, goals: Goals, weight: np.ndarray) -> Goals:
        """With the reference's target and total, and the mean of the futures' amounts."""
        shape = len(goals), len(weight)
        mean = Sparse.from_entries(np.arange(len(goals)), self.species, 1 / self.count[self.species], shape)
        target, total = goals.target[self.reference], goals.total[self.reference]
        amounts = product(goals.amounts, mean)
        return Goals(
            amounts, target, weight, np.arange(len(weight)), total, total, np.zeros(len(weight), bool)
        )

    def at_worst(self, per_species: Goals, goals: Goals) -> Goals:
        """Once the locks have lowered these goals' targets, or what is available to them."""
        available = self.held_at_worst(goals, goals.available)
        if len(goals.amounts) != len(per_species.amounts):  # with zones
            per_species = self.per_species(goals, per_species.reward)
        return replace(per_species, target=goals.target[self.reference], available=available)

    def worst(self, goals: Goals, held: np.ndarray) -> np.ndarray:
        """Per species, the goal of which these holdings meet the least part."""
        return self.first_by(held / np.where(goals.target > 0, goals.target, np.inf))

    def held_at_worst(self, goals: Goals, held: np.ndarray) -> np.ndarray:
        """Per species, as much of the reference's target as is held of the worst future's."""
        worst = self.worst(goals, held)
        target = goals.target[worst]
        scale = np.divide(goals.target[self.reference], target, out=np.ones(len(worst)), where=target > 0)
        return held[worst] * scale

    def goals_in(self, future: int) -> np.ndarray:
        """Per species, its goal in this future, or -1."""
        goals = np.full(len(self.count), -1)
        there = np.flatnonzero(np.isin(self.future, (future, -1)))
        goals[self.species[there]] = there
        return goals

    def sums(self, is_counted: np.ndarray) -> np.ndarray:
        """Per future, its goals among these. One that is the same in all counts in each."""
        counts = np.bincount(self.future[is_counted] + 1, minlength=len(self.names) + 1)
        return counts[1:] + counts[0]

    @cached_property
    def labels(self) -> Sequence[Label]:
        return [self.label(goal) for goal in range(len(self.species))]

    def label(self, goal: int) -> Label:
        name = self._species_names[self.species[goal]]
        if self.future[goal] < 0:
            return name
        return tr("{species} in {future}", species=name, future=self.names[self.future[goal]])

    def first_by(self, key: np.ndarray) -> np.ndarray:
        """Per species, its goal with the least key."""
        return np.lexsort((key, self.species))[self.count.cumsum() - self.count]

    def _number(self, name: Label) -> int:
        spellings = [str(each) for each in self.names]
        alike = [each for each in spellings if each.casefold() == str(name).casefold()]
        if not alike:
            raise InputError(
                tr(
                    "The baseline {given} is none of the futures. Use one of: {futures}.",
                    given=repr(name),
                    futures=listing(spellings, 30),
                )
            )
        return spellings.index(str(name) if str(name) in alike else alike[0])

    def _warn_of_vanishing(self, findings: Findings) -> None:
        is_partial = (self.count < len(self.names)) & (self.future[self.reference] >= 0)
        ends = self.count.cumsum()
        vanished = []
        for species in np.flatnonzero(is_partial).tolist():
            present = set(self.future[ends[species] - self.count[species] : ends[species]].tolist())
            absent = listing((name for future, name in enumerate(self.names) if future not in present), 3)
            vanished.append(f"{self._species_names[species]} ({absent})")
        if vanished:
            findings.warn(
                tr(
                    "These species have no habitat in some futures, and are judged in the others: {species}.",
                    species=listing(vanished),
                )
            )
