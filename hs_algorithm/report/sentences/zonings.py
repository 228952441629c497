"""What a zoning achieves, and the rules that a given one breaks."""

from __future__ import annotations

from collections import Counter

from ...errors import listing
from ...messages import tr
from ...solver.problem.problem import Problem
from ...solver.problem.result import Selection
from ...solver.problem.rules import Limit
from ..wording import Wording


def zoning_covers(problem: Problem, selection: Selection, wording: Wording) -> str:
    counts = Counter((selection.zones or {}).values())
    return tr(
        "The zoning costs {cost} and covers {covered}. Its zones have these numbers of parcels: {zones}.",
        cost=wording.money(selection.cost),
        covered=wording.some_of(selection.species_covered, problem.species_total),
        zones=", ".join(f"{zone.name} {counts[zone.name]}" for zone in problem.zones),
    )


def zoning_layout(problem: Problem, selection: Selection, wording: Wording) -> str:
    if selection.boundary is None:
        return ""
    length = wording.length(selection.boundary)
    if problem.zone_boundaries:
        return tr("Its boundaries, each times its multiplier, come to {length}.", length=length)
    return tr("Its boundaries come to {length}.", length=length)


def broken_rules(problem: Problem, selection: Selection) -> list[str]:
    """Of a zoning that was given, and is counted as it is."""
    choices, said = problem.choices, []
    taken = choices.mask(selection.plan)
    if barred := problem.labels(choices.by_parcel(taken & ~choices.is_fixed & ~choices.is_free) > 0):
        said.append(
            tr("These parcels have a zone that their locks forbid: {parcels}.", parcels=listing(barred))
        )
    limits = [rule for rule in problem.rules if isinstance(rule, Limit)]
    if broken := [rule.words for rule in limits if not rule.lower <= rule.used(taken) <= rule.upper]:
        said.append(tr("The zoning does not keep {rules}.", rules=listing(broken, 5)))
    return said
