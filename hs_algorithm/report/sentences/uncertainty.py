"""What futures and probabilities ask of a plan, and what safety costs."""

from __future__ import annotations

from ...messages import tr, trn
from ...solver.problem.problem import Problem
from ...solver.problem.result import Selection
from ..wording import Wording, paragraph
from .aims import aim_words


def chance_asked(problem: Problem, wording: Wording) -> str:
    if problem.confidence is None:
        said = tr("The data are chances, and a species is counted as covered from a chance of a half.")
    else:
        said = tr(
            "The target is a chance of {percent:.10g}% that {each} is present.",
            percent=100 * problem.confidence,
            each=wording.each,
        )
    return paragraph(said, tr("Parcels are taken as independent."))


def futures_asked(problem: Problem) -> str:
    futures = problem.futures
    if futures is None:
        return ""
    said = trn(
        "The data are of {count:,} future.", "It must hold in each of {count:,} futures.", len(futures.names)
    )
    if not (problem.unit == "percent").any():
        return said
    if futures.baseline is None:
        meaning = tr(
            "A percent is of the range in that same future, so less is asked for where a range shrinks."
        )
    else:
        meaning = tr(
            "A percent is of the range in {baseline}, so as much is asked for where a range shrinks, or all "
            "that is left of it.",
            baseline=futures.names[futures.baseline],
        )
    return paragraph(said, meaning)


def price_of_safety(problem: Problem, best: Selection, alone: Selection | None, wording: Wording) -> str:
    """alone: the best plan for the baseline alone, as it is valued there."""
    futures, goals = problem.futures, problem.per_future
    if alone is None or futures is None:
        return ""
    is_other = goals.is_found & (futures.future >= 0) & (futures.future != futures.present)
    is_missed = is_other & ~goals.met(goals.held(problem.choices.mask(alone.plan)))
    aim, loss = aim_words(problem, wording), problem.aim.sign * (alone.value - best.value)
    compared = tr(
        "The best plan found for {baseline} alone misses {missed:,} of the {total:,} targets in the other "
        "futures.",
        baseline=futures.names[futures.present],
        missed=is_missed.sum(),
        total=is_other.sum(),
    )
    if loss <= 1e-12 * abs(alone.value):
        return paragraph(compared, tr("Planning for every future costs nothing more."))
    price = tr("The price of planning for every future is {loss}.", loss=aim.difference(loss, alone.value))
    return paragraph(compared, price)
