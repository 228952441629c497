"""A plan on the first sheet: its headline, its figures and its map."""

from __future__ import annotations

import math

import numpy as np

from ...messages import number, percent, rough, tr
from ...palette import ADDED, DROPPED, LAND, LOCKED_IN, LOCKED_OUT, SELECTED
from ...solver.problem import coverage
from ..blocks import Figure, Figures, Key
from ..drawing.maps import MapFigure, Mark, shading
from ..reserve import Reserve
from ..sentences.aims import aim_words
from ..sentences.plans import changes
from ..sentences.request import is_it_met
from ..sentences.terms import has_targets, spending_name
from ..wording import paragraph, qualified


def headline(reserve: Reserve) -> str:
    """Whether the targets are met, with how much land, and at what cost."""
    problem, selection, wording = reserve.problem, reserve.selection, reserve.wording
    before, after = _share(reserve, reserve.locked), _share(reserve, reserve.selected)
    rises = reserve.locked.any() and before != after
    if rises and not reserve.run.km2:
        land = tr("Protection rises from {before} to {after} of the parcels.", before=before, after=after)
    elif not reserve.run.km2:
        land = tr("The reserve has {share} of the parcels.", share=after)
    elif rises:
        land = tr("Protection rises from {before} to {after} of the area.", before=before, after=after)
    else:
        land = tr("The reserve protects {share} of the area.", share=after)
    cost = wording.money(selection.new_cost)
    if problem.zones:
        price = tr("The zoning costs {cost}.", cost=wording.money(selection.cost))
    elif not problem.has_costs or not reserve.new.any():
        price = ""
    elif reserve.locked.any():
        price = tr("The new parcels cost {cost}.", cost=cost)
    else:
        price = tr("It costs {cost}.", cost=cost)
    return paragraph(is_it_met(problem, selection, wording), land, price)


def figures(reserve: Reserve) -> Figures:
    """What is new leads, since that is what there is to decide."""
    problem, selection, wording = reserve.problem, reserve.selection, reserve.wording
    met = tr("{some:,} of {all:,}", some=selection.species_covered, all=problem.species_total)
    items = [
        Figure(tr("Targets met") if has_targets(problem) else wording.covered, met),
        *(Figure(*each) for each in aim_words(problem, wording).plain().figures(selection)),
    ]
    has_locks, km2 = reserve.locked.any(), reserve.run.km2
    has_news = reserve.new.any() or not has_locks  # a reserve as it stands would be a row of zeros
    if km2:
        before = tr("{share} before", share=_share(reserve, reserve.locked)) if has_locks and has_news else ""
        items.append(Figure(tr("Area protected"), _share(reserve, reserve.selected), before))
    if problem.has_costs and has_news:
        items.append(Figure(spending_name(problem), rough(selection.new_cost), wording.cost_unit))
    locked = tr("beside {count:,} locked in", count=reserve.locked.sum()) if has_locks else ""
    items.append(Figure(tr("New parcels") if has_locks else tr("Parcels"), number(reserve.new.sum()), locked))
    if km2 and has_news:
        added = math.fsum(km2[parcel] for parcel in problem.labels(reserve.new))
        items.append(Figure(tr("Area added") if has_locks else tr("Area"), rough(added), "km²"))
    if selection.boundary is not None:
        remark = tr("boundary of {length}", length=wording.length(selection.boundary))
        items.append(Figure(tr("Patches"), number(selection.patches or 0), remark))
    if selection.benefit is not None:
        items.append(Figure(tr("Benefit"), rough(selection.benefit), wording.benefit))
    if selection.changes is not None:
        items.append(Figure(tr("Changes"), number(selection.changes), changes(problem, selection)))
    return Figures(items)


def plan_map(reserve: Reserve, meaning: str, *extra: Mark) -> MapFigure | None:
    """meaning: of the parcels that are not locked in."""
    problem, richness = reserve.problem, coverage.richness(reserve.problem)
    is_shaded = np.ptp(richness) >= len(LAND) - 1
    marks = [
        *(shading(richness) if is_shaded else ()),
        Mark(tr("Locked out"), LOCKED_OUT, problem.is_locked_out),
        Mark(qualified(tr("Already protected"), tr("locked in")), LOCKED_IN, reserve.locked),
        Mark(meaning, SELECTED, reserve.new),
        *extra,
    ]
    labels = {parcel: str(row) for row, parcel in enumerate(reserve.numbered, 1)}
    keys = [Key(tr("Row in the list of parcels"), symbol="numeral")] if labels else []
    keys += [Key(tr("Best place for one that is missed"), symbol="letter")] if reserve.letters else []
    if is_shaded:
        most = reserve.wording.count(richness.max())
        keys.append(Key(tr("From {least:,} to {most} in a parcel", least=richness.min(), most=most), LAND))
    return reserve.run.map.figure(marks, {**labels, **reserve.letters}, keys)


def chosen_map(reserve: Reserve) -> MapFigure | None:
    """Against the previous plan, if there is one."""
    before = reserve.problem.is_previous
    if before is None:
        return plan_map(reserve, tr("Chosen"))
    added, dropped = reserve.new & ~before, before & ~reserve.selected
    return plan_map(
        reserve, tr("Kept"), Mark(tr("Added"), ADDED, added), Mark(tr("Dropped"), DROPPED, dropped)
    )


def _share(reserve: Reserve, parcels: np.ndarray) -> str:
    """Of the area of all parcels or, where that is unknown, of their number."""
    km2 = reserve.run.km2
    if not km2:
        return percent(parcels.mean())
    return percent(math.fsum(map(km2.__getitem__, reserve.problem.labels(parcels))) / math.fsum(km2.values()))
