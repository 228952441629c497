"""What a page tells of one plan. A section is a function of the `Reserve`, and may give None."""

from ..blocks import Block
from ..reserve import Reserve
from .chances import chances_section
from .futures import futures_section
from .groups import groups_section
from .limits import limits_section
from .missed import missed_section
from .parcels import parcels_section
from .patches import patches_section
from .regions import regions_section
from .targets import targets_section
from .tree import tree_section
from .zones import gifts_section, uses_section, zone_targets_section

PLAN_SECTIONS = (
    groups_section,
    tree_section,
    futures_section,
    chances_section,
    targets_section,
    limits_section,
    regions_section,
    patches_section,
    missed_section,
    parcels_section,
)
ZONING_SECTIONS = (
    uses_section,
    groups_section,
    tree_section,
    futures_section,
    chances_section,
    targets_section,
    gifts_section,
    zone_targets_section,
    limits_section,
    regions_section,
)


def plan_sections(reserve: Reserve) -> list[Block]:
    return [section(reserve) for section in (ZONING_SECTIONS if reserve.problem.zones else PLAN_SECTIONS)]
