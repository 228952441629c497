"""From what is asked of the species to goals, whether it is targets, futures, chances or a tree."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...errors import Findings
from ..model.sparse import Sparse
from . import chances, checks
from .aims import Aim
from .choices import Choices
from .futures import Futures
from .goals import Credit, Goals, species_goals
from .occurrences import Label, Occurrences
from .phylogeny import Phylogeny


class Built(NamedTuple):
    per_species: Goals  # what reports speak of. With futures or chances, its amounts do not add up
    per_future: Goals  # one for each species in each of its futures; `per_species` if there are none
    branches: Goals | None  # of the tree. They give the score
    goals: Goals  # what is searched for


class Asked:
    """The part that is slow to work out, and that no aim or lock changes."""

    def __init__(
        self,
        findings: Findings,
        occurrences: Occurrences,
        matrix: Sparse,
        wanted: tuple[np.ndarray, np.ndarray, np.ndarray],
        baseline: Label | None,
        probabilities: bool,
        confidence: float | None,
        phylogeny: Phylogeny | None,
    ) -> None:
        """matrix: that of the occurrences, with a row for every parcel. wanted: weights, targets, units."""
        self._species = occurrences.species
        self._phylogeny = phylogeny
        self._has_chances = probabilities
        self._confidence = confidence
        self._chance_needed = confidence or chances.EVEN_CHANCE
        weight, target, self.unit = wanted
        if probabilities:
            chances.check_chances(findings, occurrences)
            matrix = replace(matrix, values=chances.as_amount(matrix.entries()))
            target = np.full(len(weight), chances.amount_needed(self._chance_needed))
            self.unit = np.full(len(weight), "chance")
        own = occurrences.column_species
        self.goals = self.per_species = species_goals(matrix, weight[own], target[own], self.unit[own])
        self.futures = None
        if occurrences.futures:
            self.futures = Futures(findings, occurrences, baseline)
            self.goals = self.futures.goals(self.goals, self.unit == "percent")
            self.per_species = self.futures.per_species(self.goals, weight)
        self.target = self.per_species.target  # per species, before any is lowered
        if probabilities:
            self.target = np.full(len(weight), self._chance_needed)
        checks.found(findings, self._species, self.per_species.is_found)
        self._branches = None
        with findings.collected():
            self._branches = self._branches_over(self.goals)

    def build(self, findings: Findings, choices: Choices, aim: Aim, lower: bool) -> Built:
        reachable = choices.goals(self.goals, chances.scaled if self._has_chances else np.multiply)
        per_future = self._within_reach(findings, reachable, aim, lower)
        per_species = per_future
        credit = aim.credit
        if self.futures is not None:
            per_species = self.futures.at_worst(self.per_species, per_future)
            credit = Credit.JOINT if aim.measure == "score" else credit
        if self._has_chances:
            per_species = chances.as_chances(per_species, self.target)
        is_required = np.full(len(per_future), aim.requires_all)
        goals = replace(per_future, credit=credit, required=is_required)
        branches = self._branches
        if branches is not None and reachable.amounts is not self.goals.amounts:
            branches = self._branches_over(reachable)
        if self._has_chances and self._confidence is None:
            goals = chances.expected(goals)
            branches = branches and chances.expected(branches)
        if branches is not None and aim.measure == "score":
            goals = branches
        return Built(per_species, per_future, branches, goals)

    def by_species(self, per_future: Goals, held: np.ndarray) -> np.ndarray:
        """From what is held of each goal: the chance, or the amount, in each species' worst future."""
        if self.futures is not None:
            held = self.futures.held_at_worst(per_future, held)
        return chances.as_chance(held) if self._has_chances else held

    def _within_reach(self, findings: Findings, goals: Goals, aim: Aim, lower: bool) -> Goals:
        names: Sequence[Label] = self._species
        if self.futures is not None:
            names = self.futures.labels
            is_of_baseline = self.futures.of_baseline(self.unit == "percent")
            goals = replace(goals, target=np.where(is_of_baseline, goals.lowered().target, goals.target))
        if not self._has_chances:
            checks.reach(findings, names, goals, aim.requires_all, lower)
            return goals.lowered() if lower else goals
        if self._confidence is not None:
            chances.check_reach(findings, names, goals, is_fatal=aim.requires_all and not lower)
        return goals

    def _branches_over(self, tips: Goals) -> Goals | None:
        if self._phylogeny is None or self.futures is not None or not tips.is_found.any():
            return None
        return self._phylogeny.branch_goals(self._species, tips, np.add if self._has_chances else np.maximum)
