"""The answer and how sure it is, in plain words, for the log and for the pages."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..errors import listing
from ..solver.analysis.assessment import Assessment
from ..solver.problem.coverage import Coverage
from ..solver.problem.problem import Problem
from ..solver.problem.result import Result, Selection

FEW_TARGETS = 0.5  # below this share of targets met, a minimum set is likely the better question


def number(value: float) -> str:
    """Six significant digits, or more to keep the cents, and no exponent."""
    if value == 0 or not math.isfinite(value):
        return f"{abs(value):g}"
    decimals = max(2, 5 - math.floor(math.log10(abs(value))))
    return f"{value:,.{decimals}f}".rstrip("0").rstrip(".")


def count(amount: float, noun: str) -> str:
    return f"{number(amount)} {noun}{'' if amount == 1 else 's'}"


def has_weights(problem: Problem) -> bool:
    return problem.objective == "max_cover" and bool((problem.weight[problem.is_found] != 1).any())


def measure(problem: Problem) -> str:
    return "Score" if has_weights(problem) else "Species covered"


def has_targets(problem: Problem) -> bool:
    return bool(((problem.target != 1) | (problem.unit != "parcels"))[problem.is_found].any())


def locked_on_top(problem: Problem) -> bool:
    return not problem.locked_in_counts and bool(problem.is_locked_in.any())


def answer(problem: Problem, result: Result) -> str:
    return f"{achievement(problem, result.best)} {certainty(problem, result)}"


def achievement(problem: Problem, selection: Selection) -> str:
    """What a solution of the problem covers."""
    locked = int(problem.is_locked_in.sum())
    if locked_on_top(problem):
        added = len(selection.parcels) - locked
        cost = math.fsum(problem.cost[problem.mask(selection.parcels) & ~problem.is_locked_in])
        subject = f"{_parcels(problem, added, cost)} and the {locked:,} locked in"
        return f"{subject} together cover {_species(problem, selection)}."
    return _covers(problem, selection, f", {locked:,} of them locked in," if locked else "")


def certainty(problem: Problem, result: Result) -> str:
    """How much better any selection could be."""
    if problem.objective == "min_set":
        return _minimum_set_certainty(problem, result)
    weighted, rivals = has_weights(problem), _rivals(problem)
    if result.proven_optimal:
        return f"No {rivals} {'scores higher' if weighted else 'covers more'}."
    bound = best_possible(problem, result)
    gap = bound - result.best.score
    if weighted:
        limit = f"scores above {number(bound)}, a gain of at most {number(gap)}"
    else:
        limit = f"covers more than {number(bound)}, a gain of at most {number(gap)} species"
    return f"This is the best found, but it is not proven the best: no {rivals} {limit}."


def best_possible(problem: Problem, result: Result) -> float:
    """The bound on the score, which is never above what all available parcels score together."""
    bound = min(result.bound, math.fsum(problem.weight[problem.covered(problem.available)]))
    return bound if has_weights(problem) else math.floor(bound + 1e-6)


def cautions(problem: Problem, result: Result) -> list[str]:
    """What qualifies the answer."""
    found = [
        *cut_short([result]),
        _nothing_affordable(problem),
        _fewer_parcels(problem, result),
        _few_targets(problem, result.best),
    ]
    return list(filter(None, found))


def cut_short(results: Sequence[Result | None]) -> list[str]:
    """A caution if any search was stopped by the clock or the user."""
    stopped = [each for each in results if each and each.stopped_by in ("time_limit", "cancel")]
    if not stopped:
        return []
    cause = "was cancelled" if stopped[-1].stopped_by == "cancel" else "reached its time limit"
    caution = f"The search {cause}, so repeating it may give another result."
    if all(each.proven_optimal for each in stopped):
        return [f"The search {cause} after the proof. Repeating it may give other, equally good selections."]
    return [f"{caution} A longer one may find a better selection or, by the default method, a proof."]


def alternatives_found(result: Result, asked: int) -> str:
    found = len(result.alternatives)
    if not found and not asked:
        return ""
    if not found:
        if result.no_more_alternatives:
            return "No alternative exists with these settings."
        return "No alternative was found, though some may exist."
    were = "was" if found == 1 else "were"
    if found >= asked:
        return f"{count(found, 'alternative')} {were} found."
    rest = "No more exist with these settings." if result.no_more_alternatives else "More may exist."
    return f"{found:,} of the {asked:,} alternatives asked for {were} found. {rest}"


def curve_answer(problem: Problem, limits: Sequence[float], results: Sequence[Result], by: str) -> str:
    return f"{curve_span(problem, limits, results, by)} {curve_certainty(problem, results)}"


def curve_span(problem: Problem, limits: Sequence[float], results: Sequence[Result], by: str) -> str:
    """From the first step of a coverage curve to the step at which it stops rising."""
    top = next(step for step, result in enumerate(results) if result.best.score >= results[-1].best.score)
    start, end = (step_name(problem, limits[step], by) for step in (0, top))
    first, last = results[0].best, results[top].best
    if top == 0:
        flat = ", and does not rise at later steps" if len(results) > 1 and not cut_short(results) else ""
        return f"Coverage is {_species(problem, last)} with {end}{flat}."
    if has_weights(problem):
        return (
            f"The score rises from {number(first.score)} with {start}, up to {number(last.score)} "
            f"with {end}, covering {last.species_covered:,} of {problem.species_total:,} species."
        )
    return (
        f"Coverage rises from {first.species_covered:,} species with {start}, up "
        f"to {_species(problem, last)} with {end}."
    )


def curve_certainty(problem: Problem, results: Sequence[Result]) -> str:
    gaps = [best_possible(problem, each) - each.best.score for each in results if not each.proven_optimal]
    if not gaps:
        return "Every step is proven the best possible."
    gain = f"{number(max(gaps))} {'in score' if has_weights(problem) else 'species'}"
    return (
        f"Not proven the best: {len(gaps):,} of {count(len(results), 'step')}. "
        f"No step could gain more than {gain}."
    )


def other_limit(problem: Problem, by: str) -> list[str]:
    """A caution if the steps of a curve share a second limit."""
    if by == "budget" and problem.max_parcels is not None:
        return [f"Every step is also limited to {step_name(problem, problem.max_parcels, 'parcels')}."]
    if by == "parcels" and problem.budget is not None:
        return [f"Every step is also limited to {step_name(problem, problem.budget, 'budget')}."]
    return []


def step_name(problem: Problem, limit: float, by: str) -> str:
    if by == "budget":
        return f"a budget of {number(limit)}"
    return count(limit, "added parcel" if locked_on_top(problem) else "parcel")


def evaluation_answer(problem: Problem, assessment: Assessment) -> str:
    return " ".join([reserve_covers(problem, assessment.selection), *comparisons(problem, assessment)])


def reserve_covers(problem: Problem, selection: Selection) -> str:
    """What any parcels cover, whether or not they keep to the locks."""
    return _covers(problem, selection, "")


def comparisons(problem: Problem, assessment: Assessment) -> list[str]:
    """How much more the same number of parcels, and the same money, could cover."""
    rivals = (("the same number of parcels", assessment.same_count), ("the same money", assessment.same_cost))
    return [_comparison(problem, assessment.selection, means, rival) for means, rival in rivals if rival]


def _comparison(problem: Problem, reserve: Selection, means: str, rival: Result) -> str:
    weighted = has_weights(problem)
    verb, unit = ("score", "") if weighted else ("cover", " species")
    gain, bound = rival.best.score - reserve.score, number(best_possible(problem, rival))
    if gain > 0:
        sure = "which is proven the most" if rival.proven_optimal else f"and at the very most {bound}"
        return (
            f"With {means} you could {verb} {number(rival.best.score)}{unit} ({number(gain)} more), {sure}."
        )
    locks = " that keeps to the locks" if _has_locks(problem) else ""
    if rival.proven_optimal:
        return f"No selection{locks} with {means} {verb}s more."
    return f"No better selection{locks} was found with {means}, but one might {verb} up to {bound}{unit}."


def _covers(problem: Problem, selection: Selection, aside: str) -> str:
    size = len(selection.parcels)
    verb = "covers" if size == 1 else "cover"
    aside = ", locked in," if aside and size == 1 else aside
    return f"{_parcels(problem, size, selection.cost)}{aside} {verb} {_species(problem, selection)}."


def _parcels(problem: Problem, size: int, cost: float) -> str:
    return count(size, "parcel") + (f" costing {number(cost)}" if problem.has_costs and size else "")


def _species(problem: Problem, selection: Selection) -> str:
    covered, total = selection.species_covered, problem.species_total
    species = f"all {total:,} species" if covered == total > 1 else f"{covered:,} of {total:,} species"
    if not has_weights(problem):
        return species
    most = math.fsum(problem.weight[problem.is_found])
    return f"{species}, for a score of {number(selection.score)} out of {number(most)}"


def _has_locks(problem: Problem) -> bool:
    return bool(problem.is_locked_in.any() or problem.is_locked_out.any())


def _rivals(problem: Problem) -> str:
    """The selections that a claim of optimality is about."""
    words = ["addition" if locked_on_top(problem) else "selection"]
    if problem.max_parcels is not None:
        words.append(f"of {problem.max_parcels:,}")
    if problem.budget is not None:
        words.append(f"within the budget of {number(problem.budget)}")
    if problem.is_locked_out.any() or (problem.is_locked_in.any() and problem.locked_in_counts):
        words.append("that keeps to the locks")
    return " ".join(words)


def _minimum_set_certainty(problem: Problem, result: Result) -> str:
    if result.proven_optimal:
        return f"No {'cheaper' if problem.has_costs else 'smaller'} {_rivals(problem)} covers as many."
    given = math.fsum(problem.cost[problem.is_locked_in]) if locked_on_top(problem) else 0.0
    cost, least = result.best.cost - given, max(result.bound - given, 0.0)
    if problem.has_costs:
        limit = f"costs at least {number(least)}, a saving of at most {_percent(cost - least, cost)}"
    else:
        least = math.ceil(least - 1e-6)
        limit = f"needs at least {count(least, 'parcel')}, a saving of at most {number(cost - least)}"
    return (
        "This is the best found, but it is not proven the best: "
        f"to cover as many, any {_rivals(problem)} {limit}."
    )


def _percent(part: float, whole: float) -> str:
    """Rounded up, because it follows "at most"."""
    hundredths = math.ceil(10_000 * part / whole - 1e-9) if whole > 0 else 0
    return f"{max(hundredths, 1) / 100:g}%"


def _nothing_affordable(problem: Problem) -> str:
    useful = ~problem.is_locked_in & ~problem.is_locked_out & (problem.holdings.lengths > 0)
    if not useful.any() or problem.cost[useful].min() <= problem.limits_left()[1]:
        return ""
    return (
        f"The budget buys no parcel: the cheapest with a species costs {number(problem.cost[useful].min())}."
    )


def _fewer_parcels(problem: Problem, result: Result) -> str:
    best = result.best
    used = len(best.parcels) - (int(problem.is_locked_in.sum()) if locked_on_top(problem) else 0)
    if problem.max_parcels is None or used >= problem.max_parcels:
        return ""
    if best.species_covered == problem.covered(problem.available).sum():
        reason = "it already covers every species that can be covered"
    elif cut_short([result]) and not result.proven_optimal:
        reason = "the search was cut short"
    else:
        within = "" if problem.budget is None else " within the budget"
        reason = f"no further parcel{within} was found to add anything"
    return f"The selection uses {used:,} of the {count(problem.max_parcels, 'parcel')} allowed: {reason}."


def _few_targets(problem: Problem, best: Selection) -> str:
    reachable = problem.covered(problem.available)
    if not has_targets(problem) or best.species_covered >= FEW_TARGETS * reachable.sum():
        return ""
    coverage = Coverage(problem, best.parcels)
    short = listing(
        f"{problem.species[s]} ({number(coverage.held[s])} of {number(problem.target[s])})"
        for s in np.flatnonzero(problem.is_found & ~coverage.covered)
    )
    return (
        f"The limits let few targets be met. These species fall short: {short}. "
        'To learn what meeting every target takes, run "Smallest reserve covering all species".'
    )
