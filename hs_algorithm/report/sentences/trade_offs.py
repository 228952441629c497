"""What a preference bought and what the patch rules cost, against the plan without them."""

from __future__ import annotations

from ...messages import tr
from ...solver.problem.problem import Problem
from ...solver.problem.result import Result, Selection
from ..wording import Wording, paragraph, patches
from .aims import aim_words
from .preferences import preference_words
from .terms import unpreferred


def trade_offs(problem: Problem, result: Result, unruled: Result | None, wording: Wording) -> list[str]:
    """unruled: the result of the same problem with no patch rule and no preference."""
    found = _allowance_bought(problem, result, wording), _rules_cost(problem, result, unruled, wording)
    return list(filter(None, found))


def _allowance_bought(problem: Problem, result: Result, wording: Wording) -> str:
    if result.reference is None:
        return ""
    preference = preference_words(problem, wording)
    if preference.measured(result.best) == preference.measured(result.reference):
        return tr("The preference bought nothing: the best plan found without it was kept.")
    loss = _loss(problem, result.reference, result.best, wording)
    price = tr("The price is {loss}.", loss=loss) if loss else tr("Nothing was given up for it.")
    return paragraph(preference.bought(result.reference, result.best), price)


def _rules_cost(problem: Problem, result: Result, unruled: Result | None, wording: Wording) -> str:
    if unruled is None:
        return ""
    loss = _loss(problem, unruled.best, unpreferred(result), wording)
    if not loss:
        return tr("No better plan was found without the patch rules.")
    return tr(
        "The price of the patch rules is {loss}, against the best plan found without them, which has "
        "{patches}.",
        loss=loss,
        patches=patches(unruled.best.patches),
    )


def _loss(problem: Problem, better: Selection, worse: Selection, wording: Wording) -> str:
    """Empty if there is none, but for rounding."""
    loss = problem.aim.sign * (better.value - worse.value)
    if loss <= 1e-12 * abs(better.value):
        return ""
    return aim_words(problem, wording).difference(loss, better.value)
