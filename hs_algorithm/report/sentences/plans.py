"""What a plan achieves, and how much better any other could be."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...messages import number
from ...solver.problem.problem import Problem
from ...solver.problem.result import Result, Selection
from ..wording import PLAIN, Wording, count
from .shares import points, share_met
from .terms import (
    WIDEST_USEFUL_GAP,
    already_spent,
    coverage,
    has_weights,
    locked_cost,
    locked_on_top,
    measure,
)
from .trade_offs import patches

UNPROVEN = "This is the best found, but it is not proven the best"


def answer(problem: Problem, result: Result, wording: Wording = PLAIN) -> str:
    best = result.best
    parts = [
        achievement(problem, best, wording),
        layout(problem, best, wording),
        certainty(problem, result, wording),
    ]
    return wording.titled(" ".join(filter(None, parts)))


def layout(problem: Problem, selection: Selection, wording: Wording = PLAIN) -> str:
    """Its boundary, patches and changes, where those are known."""
    parts = []
    if selection.boundary is not None:
        parts.append(
            f"The reserve has {patches(selection)} and a boundary of {wording.length(selection.boundary)}."
        )
    if problem.is_previous is not None:
        parts.append(f"Against the previous plan: {changes(problem, selection)}.")
    return " ".join(parts)


def changes(problem: Problem, selection: Selection) -> str:
    now, before = problem.mask(selection.parcels), np.asarray(problem.is_previous)
    added, dropped = now & ~before, ~now & before
    counts = f"{(now & before).sum():,} kept, {added.sum():,} added, {dropped.sum():,} dropped"
    is_priced = problem.has_costs & ~problem.is_locked_in  # what is locked in is not bought by either plan
    extra = math.fsum(problem.cost[added & is_priced]) - math.fsum(problem.cost[dropped & is_priced])
    return f"{counts}, for {number(abs(extra))} {'more' if extra > 0 else 'less'}" if extra else counts


def achievement(problem: Problem, selection: Selection, wording: Wording = PLAIN) -> str:
    """What a solution of the problem covers. It leads with what is still to be bought."""
    locked = int(problem.is_locked_in.sum())
    if not locked:
        return reserve_covers(problem, selection, wording)
    new, covered = (
        problem.mask(selection.parcels) & ~problem.is_locked_in,
        coverage(problem, selection, wording),
    )
    if not new.any():
        return f"With no new parcel, the {locked:,} locked in {_cover(locked)} {covered}."
    subject = _parcels(problem, int(new.sum()), math.fsum(problem.cost[new]), "new parcel")
    return f"{subject} and the {locked:,} locked in together cover {covered}."


def reserve_covers(problem: Problem, selection: Selection, wording: Wording = PLAIN) -> str:
    """What any parcels cover, whether or not they keep to the locks."""
    size = len(selection.parcels)
    return (
        f"{_parcels(problem, size, selection.cost)} {_cover(size)} {coverage(problem, selection, wording)}."
    )


def certainty(problem: Problem, result: Result, wording: Wording = PLAIN) -> str:
    """How much better any selection could be."""
    if result.reference is not None:
        return _preference_certainty(problem, result, result.reference, wording)
    if problem.boundary_weight or problem.objective == "min_shortfall":
        return _value_certainty(problem, result, wording)
    if problem.objective == "min_set":
        return _minimum_set_certainty(problem, result)
    weighted, others = has_weights(problem), _others(problem)
    if result.proven_optimal:
        return f"No {others} {'scores higher' if weighted else 'covers more'}."
    bound = best_possible(problem, result)
    gap = bound - result.best.score
    if weighted:
        limit = f"scores above {number(bound)}, a gain of at most {number(gap)}"
    else:
        limit = f"covers more than {number(bound)}, a gain of at most {wording.count(gap)}"
    return f"{UNPROVEN}: no {others} {limit}."


def best_possible(problem: Problem, result: Result) -> float:
    """The bound on the value. A score is never above what all available parcels score together."""
    if problem.objective != "max_cover" or problem.boundary_weight:
        return result.bound
    bound = min(result.bound, math.fsum(problem.weight[problem.covered(problem.available)]))
    return bound if has_weights(problem) else math.floor(bound + 1e-6)


def _cover(parcels: int) -> str:
    return "covers" if parcels == 1 else "cover"


def _parcels(problem: Problem, size: int, cost: float, noun: str = "parcel") -> str:
    return count(size, noun) + (f" costing {number(cost)}" if problem.has_costs and size else "")


def _others(problem: Problem) -> str:
    """The selections that a claim of optimality is about."""
    has_locked_in = problem.is_locked_in.any()
    is_addition = locked_on_top(problem) or (has_locked_in and problem.objective == "min_set")
    words = ["addition" if is_addition else "selection"]
    if problem.max_parcels is not None:
        words.append(f"of {problem.max_parcels:,}")
    if problem.budget is not None:
        words.append(f"within the budget of {number(problem.budget)}")
        if not is_addition and locked_cost(problem):
            words.append(f"({number(locked_cost(problem))} of it locked in)")
    kept = ["locks"] * bool(problem.is_locked_out.any() or (has_locked_in and not is_addition))
    kept += ["rules"] * bool(problem.quotas or problem.has_patch_rules)
    if kept:
        words.append(f"that keeps to the {' and '.join(kept)}")
    return " ".join(words)


def _preference_certainty(problem: Problem, result: Result, reference: Selection, wording: Wording) -> str:
    """Of the boundary or the changes, and then of the plan that the allowance is measured from."""
    best, least, is_compact = result.best, result.preferred_bound or 0.0, problem.prefer == "compact"
    reached, others = (best.boundary if is_compact else best.changes) or 0, "plan within the allowance"
    if least >= reached:
        preferred = f"No {others} has {'less boundary' if is_compact else 'fewer changes'}."
    elif least <= (1 - WIDEST_USEFUL_GAP) * reached * is_compact:
        quality = "compact" if is_compact else "close"
        preferred = f"The search found no useful bound on how {quality} a {others} can be."
    elif is_compact:
        preferred = (
            f"The boundary of a {others} may be shorter, but by at most {_percent(reached - least, reached)}."
        )
    else:
        fewest = count(math.ceil(least - 1e-6), "change")
        preferred = f"Any {others} makes at least {fewest}, against the {reached:,} of this one."
    start = f"{preferred} The allowance is measured from the best plan"
    if result.bound == reference.value:
        return f"{start}, which is proven."
    gap = certainty(problem, replace(result, best=reference, reference=None, proven_optimal=False), wording)
    return f"{start} found, which is not proven the best{gap.removeprefix(UNPROVEN)}"


def _value_certainty(problem: Problem, result: Result, wording: Wording) -> str:
    others, spent, name = _others(problem), already_spent(problem), measure(problem, wording).lower()
    if result.proven_optimal and not problem.boundary_weight:
        return f"No {others} comes closer to the targets."
    if not problem.boundary_weight:
        gain = points(share_met(problem, result.bound) - share_met(problem, result.best.value), at_most=True)
        return f"{UNPROVEN}: no {others} adds more than {gain} to the targets met on average."
    if problem.aim.requires_all:
        others += f" {'and' if ' that ' in others else 'that'} covers as many"
    value, gap = result.best.value - spent, abs(result.bound - result.best.value)
    stated, total = f"value, as {name}, is {number(value)}", ""
    if spent:  # "value" is then kept for the output of that name
        stated = f"{name} come to {number(value)}"
        total = f" With the {number(spent)} locked in, the total (VALUE) is {number(result.best.value)}."
    if result.proven_optimal:
        return f"Its {stated}, and no {others} does better.{total}"
    if problem.aim.requires_all and gap >= WIDEST_USEFUL_GAP * value:
        return _saving_unknown(result.bound - spent, value)
    share = f" ({_percent(gap, value)})" if problem.aim.requires_all else ""
    return f"{UNPROVEN}: its {stated}, and no {others} does better by more than {number(gap)}{share}.{total}"


def _minimum_set_certainty(problem: Problem, result: Result) -> str:
    """The gap is a share of the new spending: money that is already spent can't be saved."""
    if result.proven_optimal:
        return f"No {'cheaper' if problem.has_costs else 'smaller'} {_others(problem)} covers as many."
    cost, least = result.best.cost - locked_cost(problem), result.bound - locked_cost(problem)
    if least <= (1 - WIDEST_USEFUL_GAP) * cost:
        return _saving_unknown(least, cost)
    if problem.has_costs:
        limit = f"costs at least {number(least)}, a saving of at most {_percent(cost - least, cost)}"
    else:
        least = math.ceil(least - 1e-6)
        limit = f"needs at least {count(least, 'parcel')}, a saving of at most {number(cost - least)}"
    return f"{UNPROVEN}: to cover as many, any {_others(problem)} {limit}."


def _saving_unknown(least: float, reached: float) -> str:
    outcome = "found no useful bound on" if least > 1e-6 * reached else "did not find out"
    return f"{UNPROVEN}: the search {outcome} how much might be saved."


def _percent(part: float, whole: float) -> str:
    """Rounded up, because it follows "at most"."""
    hundredths = math.ceil(10_000 * part / whole - 1e-9) if whole > 0 else 0
    return f"{max(hundredths, 1) / 100:g}%"
