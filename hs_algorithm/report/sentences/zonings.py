"""What a zoning achieves, and the rules that a given one breaks."""

from __future__ import annotations

from collections import Counter

from ...errors import listing
from ...messages import tr, trn
from ...solver.problem.problem import Problem
from ...solver.problem.result import Selection
from ...solver.problem.rules import Limit, ZoneTarget
from ..wording import Wording


def zoning_covers(problem: Problem, selection: Selection, wording: Wording) -> str:
    counts = Counter((selection.zones or {}).values())
    return tr(
        "The zoning costs {cost} and covers {covered}. Parcels: {zones}.",
        cost=wording.money(selection.cost),
        covered=wording.some_of(selection.species_covered, problem.species_total),
        zones=", ".join(
            tr("{count:,} in {zone}", count=counts[zone.name], zone=zone.name) for zone in problem.zones
        ),
    )


def zoning_layout(problem: Problem, selection: Selection, wording: Wording) -> str:
    if selection.boundary is None:
        return ""
    length = wording.length(selection.boundary)
    if problem.zone_boundaries:
        return tr("Its boundaries, each times its multiplier, come to {length}.", length=length)
    return tr("Its boundaries come to {length}.", length=length)


def zone_targets_asked(problem: Problem) -> str:
    count = sum(isinstance(rule, ZoneTarget) for rule in problem.rules)
    return (
        trn(
            "{count:,} target must be met within a zone.",
            "{count:,} targets must be met within zones.",
            count,
        )
        if count
        else ""
    )


def zone_targets_missed(problem: Problem, selection: Selection) -> str:
    count = sum(isinstance(rule, ZoneTarget) for rule in _broken(problem, selection)) if problem.zones else 0
    return (
        trn("{count:,} target within a zone is missed.", "{count:,} targets within zones are missed.", count)
        if count
        else ""
    )


def broken_rules(problem: Problem, selection: Selection) -> list[str]:
    """Of a zoning that was given, and is counted as it is."""
    choices, said = problem.choices, []
    taken = choices.mask(selection.plan)
    if barred := problem.labels(choices.by_parcel(taken & ~choices.is_fixed & ~choices.is_free) > 0):
        said.append(
            tr("These parcels have a zone that their locks forbid: {parcels}.", parcels=listing(barred))
        )
    if broken := [rule.words for rule in _broken(problem, selection)]:
        said.append(tr("The zoning does not keep {rules}.", rules=listing(broken, 5)))
    return said


def _broken(problem: Problem, selection: Selection) -> list[Limit]:
    taken = problem.choices.mask(selection.plan)
    limits = (rule for rule in problem.rules if isinstance(rule, Limit))
    return [rule for rule in limits if not rule.lower <= rule.used(taken) <= rule.upper]
