"""The answer and how sure it is, in plain words, for the log and for the pages."""

from .caveats import alternatives_found, cautions, cut_short, tolerance_allows
from .curves import curve_answer, curve_certainty, curve_span, other_limit, step_name
from .evaluations import comparisons, evaluation_answer, rivals
from .plans import achievement, answer, best_possible, certainty, changes, layout, reserve_covers
from .terms import (
    already_spent,
    amount,
    has_targets,
    has_weights,
    locked_cost,
    locked_on_top,
    measure,
    targets_reached,
    unpreferred,
)
from .trade_offs import trade_offs

__all__ = [
    "achievement", "already_spent", "alternatives_found", "amount", "answer", "best_possible", "cautions",
    "certainty", "changes", "comparisons", "curve_answer", "curve_certainty", "curve_span", "cut_short",
    "evaluation_answer", "has_targets", "has_weights", "layout", "locked_cost", "locked_on_top", "measure",
    "other_limit", "reserve_covers", "rivals", "step_name", "targets_reached", "tolerance_allows",
    "trade_offs", "unpreferred",
]  # fmt: skip
