"""Which options of a problem can't be combined, and which need another. All other pairs work together.

An option is a keyword, in use when it is not at its default; or `keyword=value`.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from ...errors import Findings
from ...messages import tr
from .aims import AIMS
from .rules import LIMIT_KEYWORDS, PATCH_KEYWORDS


class Pairing(NamedTuple):
    """It holds for each of the first options with each of the second."""

    first: tuple[str, ...]
    second: tuple[str, ...]
    reason: Callable[[], str]  # whole sentences that name both options, with the remedy
    unless: tuple[str, ...] = ()  # with one of these, it does not hold


OTHER_AIMS = tuple(f"objective={name}" for name, aim in AIMS.items() if aim.measure != "score")

REFUSED = (
    Pairing(
        ("objective=min_set",),
        LIMIT_KEYWORDS,
        lambda: tr("A minimum set has no limit on parcels or money. Leave both limits out."),
    ),
    Pairing(
        ("zones",),
        PATCH_KEYWORDS,
        lambda: tr("Patch rules don't apply to zones. Gather the zones with a boundary weight instead."),
    ),
    Pairing(
        ("confidence", "probabilities"),
        ("targets",),
        lambda: tr("Probabilities take no targets. Leave the targets out: a confidence takes their place."),
    ),
    Pairing(
        ("probabilities",),
        (*OTHER_AIMS, "futures"),
        lambda: tr(
            "With futures, or an aim other than the most species, probabilities need a confidence: the "
            "chance at which a species is covered, such as 0.95."
        ),
        unless=("confidence",),
    ),
    Pairing(
        ("phylogeny",),
        ("targets", "weights"),
        lambda: tr(
            "A phylogeny takes no targets or weights: a branch counts for its length, wherever a species "
            "under it is present. Leave out the tree, or those."
        ),
        unless=OTHER_AIMS,
    ),
    Pairing(
        ("phylogeny",),
        ("futures",),
        lambda: tr(
            "A phylogeny takes no futures. Plan for one future, and evaluate that plan in the others."
        ),
    ),
)
NEEDED = (
    Pairing(
        ("confidence",),
        ("probabilities",),
        lambda: tr("A confidence needs probabilities. Turn them on, or leave the confidence out."),
    ),
    Pairing(
        ("baseline",),
        ("futures",),
        lambda: tr("A baseline needs futures. Give each occurrence its future, or leave the baseline out."),
    ),
    Pairing(
        ("budget",),
        ("costs",),
        lambda: tr("A budget needs costs. Give each parcel a cost, or limit their number instead."),
        unless=("zones",),
    ),
    Pairing(
        ("zone_boundaries",),
        ("zones",),
        lambda: tr("Multipliers between zones need the zones. Give them, or leave the multipliers out."),
    ),
    Pairing(
        ("boundary_weight", *PATCH_KEYWORDS, "prefer=compact"),
        ("boundaries",),
        lambda: tr(
            "A boundary weight, a patch rule or a preference for compact reserves needs boundaries. "
            "Say which parcels are neighbours, or leave that option out."
        ),
    ),
    Pairing(
        ("prefer=previous",),
        ("previous",),
        lambda: tr("Staying close to the previous plan needs that plan. Give its parcels."),
    ),
    Pairing(
        ("prefer=benefit",),
        ("benefits",),
        lambda: tr("Preferring the greatest benefit needs benefits. Give a number for each parcel."),
    ),
)


def check_combinations(findings: Findings, uses: Callable[[str], bool]) -> None:
    for first, second, reason, unless in REFUSED:
        if any(map(uses, first)) and any(map(uses, second)) and not any(map(uses, unless)):
            findings.error(reason())
    for first, second, reason, unless in NEEDED:
        if any(map(uses, first)) and not all(map(uses, second)) and not any(map(uses, unless)):
            findings.error(reason())
