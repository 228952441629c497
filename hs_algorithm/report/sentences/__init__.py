"""The answer and how sure it is, in plain words, for the log and for the pages."""

from .caveats import alternatives_found, cautions, cut_short
from .curves import curve_answer, curve_certainty, curve_span, other_limit, step_name
from .evaluations import comparisons, evaluation_answer, rivals
from .plans import achievement, answer, best_possible, certainty, reserve_covers
from .terms import amount, has_targets, has_weights, locked_cost, locked_on_top, measure

__all__ = [
    "achievement", "alternatives_found", "amount", "answer", "best_possible", "cautions", "certainty",
    "comparisons", "curve_answer", "curve_certainty", "curve_span", "cut_short", "evaluation_answer",
    "has_targets", "has_weights", "locked_cost", "locked_on_top", "measure", "other_limit", "reserve_covers",
    "rivals", "step_name",
]  # fmt: skip
