"""How plans differ."""

from __future__ import annotations

from ...errors import listing
from ...messages import number
from ...solver.analysis.comparison import Comparison
from ..wording import Wording, count


def comparison_answer(comparison: Comparison, wording: Wording) -> str:
    problem, names, plans = comparison.problem, comparison.names, comparison.selections
    subject = " and ".join(names) if len(names) == 2 else f"The {len(names)} plans"
    if not comparison.is_disputed.any():
        return f"{subject} hold the same {count(len(plans[0].parcels), 'parcel')}."
    noun = "new parcel" if problem.is_locked_in.any() else "parcel"
    shared = count(int(comparison.new.all(axis=0).sum()), noun)
    opening = f"{subject} share {shared} and differ in {int(comparison.is_disputed.sum()):,}."
    covered, costs = [plan.species_covered for plan in plans], [plan.new_cost for plan in plans]
    total = wording.count(problem.species_total)
    if len(names) == 2:
        gain, extra = covered[1] - covered[0], costs[1] - costs[0]
        covers = (
            f"{wording.count(abs(gain))} {'more' if gain > 0 else 'fewer'}"
            if gain
            else f"as many {wording.noun}"
        )
        price = f"{number(abs(extra))} {'more' if extra > 0 else 'less'}" if extra else "the same"
        return f"{opening} {names[1]} covers {covers}{f', and costs {price}' * problem.has_costs}."
    spending = "in new spending" if problem.is_locked_in.any() else "in cost"
    prices = f", for {_span(costs)} {spending}" if problem.has_costs else ""
    return f"{opening} They cover {_span(covered)} of {total}{prices}."


def comparison_cautions(comparison: Comparison) -> list[str]:
    """Plans are counted as given, even where they break the locks."""
    problem, cautions = comparison.problem, []
    for name, mask in zip(comparison.names, comparison.masks):
        for fault, parcels in (
            ("lacks locked-in parcels", problem.is_locked_in & ~mask),
            ("holds locked-out parcels", problem.is_locked_out & mask),
        ):
            if parcels.any():
                cautions.append(
                    f"{name} {fault}, and is counted as it is: {listing(problem.labels(parcels), 5)}."
                )
    return cautions


def _span(values: list[float] | list[int]) -> str:
    return " to ".join(dict.fromkeys(map(number, (min(values), max(values)))))
