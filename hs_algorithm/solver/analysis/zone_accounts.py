"""What each zone of a zoning takes, costs and gives."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...errors import InputError
from ..model.patches import patch_numbers
from ..problem.choices import Plan
from ..problem.problem import Problem
from ..problem.rules import ZoneTarget


@dataclass(frozen=True, eq=False)
class ZoneAccount:
    """Its arrays by species follow `problem.species`."""

    name: str
    is_in: np.ndarray  # by parcel
    area: float
    cost: float
    patches: int | None  # None without boundaries
    given: np.ndarray  # toward the problem's targets, in their units; the zones add up to `problem.held`
    amounts: np.ndarray  # the plain ones in the zone, in the unit of its target where it has one
    target: np.ndarray  # the zone's own; 0 where it has none
    is_met: np.ndarray
    total: np.ndarray  # in all parcels, in the unit of `amounts`


def zone_accounts(problem: Problem, plan: Plan) -> list[ZoneAccount]:
    zoning = problem.zoning
    if zoning is None:
        raise InputError("The problem has no zones.")
    whole = zoning.mask(plan)
    accounts = []
    for number, (name, is_in) in enumerate(zip(zoning.names, zoning.table(whole))):
        taken, positions = whole & (zoning.groups.zone == number), np.flatnonzero(is_in)
        amounts = zoning.matrix.take(positions).column_sums()
        total = zoning.matrix.column_sums()
        target, least = np.zeros((2, len(amounts)))
        for rule in problem.rules:
            if isinstance(rule, ZoneTarget) and rule.zone == number:
                amounts[rule.species] = rule.used(taken)
                target[rule.species] = rule.target
                total[rule.species] = rule.total
                least[rule.species] = rule.lower
        is_met = amounts >= least
        if problem.futures:  # each species in the future in which the zone has least to spare
            worst = problem.futures.first_by(amounts / np.where(target > 0, target, np.inf))
            amounts, target, is_met, total = amounts[worst], target[worst], is_met[worst], total[worst]
        patches = None
        if problem.contacts is not None:
            patches = int(patch_numbers(problem.contacts, positions).max(initial=-1)) + 1
        area = math.fsum(problem.area[is_in].tolist())
        cost = math.fsum(zoning.cost[taken].tolist())
        given = problem.held(taken)
        accounts.append(ZoneAccount(name, is_in, area, cost, patches, given, amounts, target, is_met, total))
    return accounts
