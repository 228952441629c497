"""Which options of a problem can't be combined, and which need another. All other pairs work together.

An option is a keyword, in use when it is not at its default; or `keyword=value`.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from ...errors import Findings
from ...messages import tr
from .rules import LIMIT_KEYWORDS, PATCH_KEYWORDS


class Pairing(NamedTuple):
    """It holds for each of the first options with each of the second."""

    first: tuple[str, ...]
    second: tuple[str, ...]
    reason: Callable[[], str]  # whole sentences, with the remedy
    unless: tuple[str, ...] = ()  # with one of these, the second options are not needed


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
)
NEEDED = (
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
    for first, second, reason, _ in REFUSED:
        if any(map(uses, first)) and any(map(uses, second)):
            findings.error(
                tr(
                    "{first} can't be combined with {second}. {reason}",
                    first=next(filter(uses, first)),
                    second=next(filter(uses, second)),
                    reason=reason(),
                )
            )
    for first, second, reason, unless in NEEDED:
        if any(map(uses, first)) and not all(map(uses, second)) and not any(map(uses, unless)):
            findings.error(reason())
