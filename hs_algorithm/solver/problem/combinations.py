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


REFUSED = (
    Pairing(
        ("objective=min_set",),
        LIMIT_KEYWORDS,
        lambda: tr("A minimum set has no limit on parcels or money. Leave both limits out."),
    ),
)
NEEDED = (
    Pairing(
        ("budget",),
        ("costs",),
        lambda: tr("A budget needs costs. Give each parcel a cost, or limit their number instead."),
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
    for first, second, reason in REFUSED:
        if any(map(uses, first)) and any(map(uses, second)):
            findings.error(
                tr(
                    "{first} can't be combined with {second}. {reason}",
                    first=next(filter(uses, first)),
                    second=next(filter(uses, second)),
                    reason=reason(),
                )
            )
    for first, second, reason in NEEDED:
        if any(map(uses, first)) and not all(map(uses, second)):
            findings.error(reason())
