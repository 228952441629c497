"""The answer and how sure it is, in plain words, for the log, the panel and the pages."""

from .caveats import alternatives_found, cautions, cut_short, tolerance_allows
from .certainty import certainty, verdict
from .curves import curve_answer
from .evaluations import evaluation_answer
from .plans import achievement, answer, layout, reserve_covers
from .searches import account
from .terms import has_targets
from .trade_offs import trade_offs

__all__ = [
    "account", "achievement", "alternatives_found", "answer", "cautions", "certainty", "curve_answer",
    "cut_short", "evaluation_answer", "has_targets", "layout", "reserve_covers", "tolerance_allows",
    "trade_offs", "verdict",
]  # fmt: skip
