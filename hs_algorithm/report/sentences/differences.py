"""How plans differ."""

from __future__ import annotations

from collections.abc import Iterator

from ...errors import listing
from ...messages import number, rough, tr, trn
from ...solver.analysis.comparison import Comparison
from ..limits import limits_used
from ..wording import Wording, labelled, paragraph, parcels, span, with_unit
from .zonings import broken_rules

MOST_NAMED = 5


def comparison_answer(comparison: Comparison, wording: Wording) -> str:
    if not comparison.is_disputed.any() and not comparison.problem.zones:
        return tr(
            "The plans hold the same {parcels}.", parcels=parcels(len(comparison.selections[0].parcels))
        )
    shared, differing = int(comparison.new.all(axis=0).sum()), int(comparison.is_disputed.sum())
    if comparison.problem.zones:
        whole = parcels(len(comparison.problem.parcels))
        opening = tr("The zonings differ in {differing:,} of {parcels}.", differing=differing, parcels=whole)
    elif comparison.problem.is_locked_in.any():
        opening = trn(
            "The plans share {count:,} new parcel and differ in {differing:,}.",
            "The plans share {count:,} new parcels and differ in {differing:,}.",
            shared,
            differing=differing,
        )
    else:
        opening = tr(
            "The plans share {parcels} and differ in {differing:,}.",
            parcels=parcels(shared),
            differing=differing,
        )
    return paragraph(opening, *(_of_two if len(comparison.names) == 2 else _of_many)(comparison, wording))


def _of_two(comparison: Comparison, wording: Wording) -> Iterator[str]:
    (first, second), name = comparison.selections, comparison.names[1]
    gain, extra = second.species_covered - first.species_covered, second.new_cost - first.new_cost
    if gain > 0:
        yield tr("{plan} covers {covered} more.", plan=name, covered=wording.count(gain))
    elif gain < 0:
        yield tr("{plan} covers {covered} fewer.", plan=name, covered=wording.count(-gain))
    else:
        yield tr("Both cover {covered}.", covered=wording.count(first.species_covered))
    if not comparison.problem.has_costs:
        return
    if extra > 0:
        yield tr("{plan} costs {cost} more.", plan=name, cost=wording.money(extra))
    elif extra < 0:
        yield tr("{plan} costs {cost} less.", plan=name, cost=wording.money(-extra))
    else:
        yield tr("They cost the same.")


def _of_many(comparison: Comparison, wording: Wording) -> Iterator[str]:
    problem, plans = comparison.problem, comparison.selections
    covered, costs = [plan.species_covered for plan in plans], [plan.new_cost for plan in plans]
    some = span(number(min(covered)), number(max(covered)))
    yield tr("They cover {some} of {all}.", some=some, all=wording.count(problem.species_total))
    if problem.has_costs:
        cost = with_unit(span(rough(min(costs)), rough(max(costs))), wording.cost_unit)
        yield tr("They spend {cost}.", cost=cost)


def comparison_cautions(comparison: Comparison) -> list[str]:
    """Plans are counted as given, even where they break the locks or the limits."""
    problem, cautions = comparison.problem, []
    if problem.zones:
        plans = zip(comparison.names, comparison.selections)
        return [labelled(name, said) for name, plan in plans for said in broken_rules(problem, plan)]
    for name, mask, plan in zip(comparison.names, comparison.masks, comparison.selections):
        for use in limits_used(problem, plan, Wording()):
            if not use.is_kept:
                cautions.append(
                    tr(
                        "{plan} breaks the limit on {name}: it has {used}, and {asked} is asked for.",
                        plan=name,
                        name=use.name,
                        used=rough(use.used),
                        asked=use.asked,
                    )
                )
        if ids := listing(problem.labels(problem.is_locked_in & ~mask), MOST_NAMED):
            cautions.append(
                tr("{plan} lacks locked-in parcels, and is counted as it is: {ids}.", plan=name, ids=ids)
            )
        if ids := listing(problem.labels(problem.is_locked_out & mask), MOST_NAMED):
            cautions.append(
                tr("{plan} holds locked-out parcels, and is counted as it is: {ids}.", plan=name, ids=ids)
            )
    return cautions
