"""What one step did to a plan. The two plans may answer different questions, about different data."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...problem.occurrences import Label
from ...problem.problem import Problem
from ...problem.result import Selection


@dataclass(frozen=True)
class Change:
    came: list[Label]  # parcels
    left: list[Label]
    gained: list[Label]  # species
    lost: list[Label]
    extra_cost: float  # 0 unless both plans have costs
    rezoned: list[Label] | None  # None unless both plans have zones


def change(old_problem: Problem, old: Selection, problem: Problem, new: Selection) -> Change:
    before, after = _covered(old_problem, old), _covered(problem, new)
    return Change(
        came=_without(new.parcels, old.parcels),
        left=_without(old.parcels, new.parcels),
        gained=_without(after, before),
        lost=_without(before, after),
        extra_cost=new.cost - old.cost if problem.has_costs and old_problem.has_costs else 0.0,
        rezoned=_rezoned(old.zones, new.zones) if old.zones and new.zones else None,
    )


def _covered(problem: Problem, selection: Selection) -> tuple[Label, ...]:
    covered = problem.covered(problem.held(problem.choices.mask(selection.plan)))
    return tuple(problem.species[index] for index in np.flatnonzero(covered).tolist())


def _rezoned(old: dict[Label, str], new: dict[Label, str]) -> list[Label]:
    return [parcel for parcel, zone in new.items() if old.get(parcel, zone) != zone]


def _without(labels: tuple[Label, ...], others: tuple[Label, ...]) -> list[Label]:
    excluded = set(others)
    return [label for label in labels if label not in excluded]
