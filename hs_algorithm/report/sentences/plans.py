"""What a plan achieves."""

from __future__ import annotations

import math

import numpy as np

from ...messages import tr, trn
from ...solver.problem.problem import Problem
from ...solver.problem.result import Result, Selection
from ..wording import PLAIN, Wording, paragraph, patches
from .aims import aim_words
from .certainty import certainty
from .zonings import zoning_covers, zoning_layout


def answer(problem: Problem, result: Result, wording: Wording = PLAIN) -> str:
    achieved = achievement(problem, result.best, wording)
    return wording.titled(
        paragraph(achieved, layout(problem, result.best, wording), certainty(problem, result, wording))
    )


def achievement(problem: Problem, selection: Selection, wording: Wording = PLAIN) -> str:
    """What a solution of the problem covers. It leads with what is still to be bought."""
    locked = int(problem.is_locked_in.sum())
    if problem.zones or not locked:
        return reserve_covers(problem, selection, wording)
    new = int((problem.mask(selection.parcels) & ~problem.is_locked_in).sum())
    values = {"locked": locked, **_covered_and_cost(problem, selection, selection.new_cost, wording)}
    if not new:
        said = trn(
            "With no new parcel, the {count:,} locked in covers {covered}.",
            "With no new parcel, the {count:,} locked in cover {covered}.",
            locked,
            **values,
        )
    elif problem.has_costs:
        said = trn(
            "{count:,} new parcel costing {cost} and the {locked:,} locked in together cover {covered}.",
            "{count:,} new parcels costing {cost} and the {locked:,} locked in together cover {covered}.",
            new,
            **values,
        )
    else:
        said = trn(
            "{count:,} new parcel and the {locked:,} locked in together cover {covered}.",
            "{count:,} new parcels and the {locked:,} locked in together cover {covered}.",
            new,
            **values,
        )
    return paragraph(said, aim_words(problem, wording).plain().progress(selection))


def reserve_covers(problem: Problem, selection: Selection, wording: Wording = PLAIN) -> str:
    """What any parcels cover, whether or not they keep to the locks."""
    size, values = len(selection.parcels), _covered_and_cost(problem, selection, selection.cost, wording)
    if problem.zones:
        said = zoning_covers(problem, selection, wording)
    elif problem.has_costs and size:
        said = trn(
            "{count:,} parcel costing {cost} covers {covered}.",
            "{count:,} parcels costing {cost} cover {covered}.",
            size,
            **values,
        )
    else:
        said = trn("{count:,} parcel covers {covered}.", "{count:,} parcels cover {covered}.", size, **values)
    return paragraph(said, aim_words(problem, wording).plain().progress(selection))


def layout(problem: Problem, selection: Selection, wording: Wording = PLAIN) -> str:
    """Its boundary, patches and changes, where those are known."""
    said = []
    if problem.zones:
        said.append(zoning_layout(problem, selection, wording))
    elif selection.boundary is not None:
        said.append(
            tr(
                "The reserve has {patches} and a boundary of {length}.",
                patches=patches(selection.patches),
                length=wording.length(selection.boundary),
            )
        )
    if problem.boundary_weight:
        said.append(tr("With the weighted boundary, its value is {value:n}.", value=selection.value))
    if problem.is_previous is not None:
        said.append(tr("Against the previous plan: {changes}.", changes=changes(problem, selection)))
        said.append(price_of_changes(problem, selection, wording))
    return paragraph(*said)


def changes(problem: Problem, selection: Selection) -> str:
    if problem.zones:
        return trn(
            "{count:,} parcel in another zone", "{count:,} parcels in another zone", selection.changes or 0
        )
    now, before = problem.mask(selection.parcels), np.asarray(problem.is_previous)
    return tr(
        "{kept:,} kept, {added:,} added, {dropped:,} dropped",
        kept=(now & before).sum(),
        added=(now & ~before).sum(),
        dropped=(before & ~now).sum(),
    )


def price_of_changes(problem: Problem, selection: Selection, wording: Wording = PLAIN) -> str:
    """What is locked in is bought by neither plan."""
    extra = selection.new_cost - math.fsum(problem.choices.new_cost[np.asarray(problem.previous_choices)])
    if not problem.has_costs or not extra:
        return ""
    if extra > 0:
        return tr("The changes cost {cost}.", cost=wording.money(extra))
    return tr("The changes save {cost}.", cost=wording.money(-extra))


def _covered_and_cost(
    problem: Problem, selection: Selection, cost: float, wording: Wording
) -> dict[str, str]:
    covered = wording.some_of(selection.species_covered, problem.species_total)
    return {"covered": covered, "cost": wording.money(cost)}
