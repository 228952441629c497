"""What a plan can't know."""

from __future__ import annotations

from ...messages import tr
from ...solver.problem.problem import Problem


def ignored(problem: Problem) -> list[tuple[str, str]]:
    """Each with its subject."""
    if problem.boundaries is None:
        shape = tr("Compactness."), tr("It was not asked for, so parcels may lie far apart.")
    else:
        shape = (
            tr("Movement."),
            tr("Neighbours count as connected. Whether anything can spread between them is not known."),
        )
    if problem.has_costs:
        price = tr("Costs are taken as given. Whether an owner will sell is not known.")
    else:
        price = tr("No costs were given, so dear land counts the same as cheap land.")
    return [
        shape,
        (tr("Survival."), tr("What is protected may be too little to last, even if it counts as covered.")),
        (tr("Gaps in the data."), tr("What was not recorded in a parcel is taken to be absent from it.")),
        (tr("Change."), tr("Threats and climate play no part, beyond what the data say of them.")),
        (tr("Price."), price),
        (tr("People."), tr("Other uses, and people's rights, enter only through costs, locks and limits.")),
    ]
