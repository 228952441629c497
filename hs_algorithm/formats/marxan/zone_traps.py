"""What Marxan with Zones lets pass without a word, though the planner can hardly have meant it."""

from __future__ import annotations

from collections.abc import Collection, Iterator

import numpy as np

from ...errors import listing
from ...messages import tr
from .project import Project
from .zones import ProjectZones


def traps(project: Project, zones: ProjectZones, keys: Collection[str], blm: float) -> Iterator[str]:
    """keys: of the zone files that the project names."""
    if not any(key.startswith("ZONECONTRIB") for key in keys) and any(s.target for s in project.species):
        yield tr(
            "The project has no file of contributions (ZONECONTRIBNAME), so every zone counts in full "
            "toward the overall targets, even {zone}. AVAILABLEZONE has no effect.",
            zone=next(iter(zones.names.values())),
        )
    if "ZONECOSTNAME" not in keys:
        yield tr(
            "The project has no file of zone costs (ZONECOSTNAME), so a unit costs the same in any zone."
        )
    if blm and zones.boundary_multipliers is None:
        yield tr(
            "The project has no file of zone boundary costs (ZONEBOUNDCOSTNAME), so every boundary costs the "
            "same in any plan, and BLM compacts nothing. A weight or a preference that you give here does."
        )
    elif project.fixed_score:
        yield tr(
            "The units' boundaries with themselves add a constant {cost:n} to every score of Marxan with "
            "Zones. The value and the bound here leave it out.",
            cost=project.fixed_score,
        )
    zone_targets = [each for own in zones.settings for each in own.targets.items()]
    targeted = {name for name, _ in zone_targets} | {s.name for s in project.species if s.target}
    if idle := [s.name for s in project.species if s.name not in targeted]:
        yield tr(
            "These species have no target, so they always count as covered: {names}.", names=listing(idle)
        )
    units = [unit for _, (_, unit) in zone_targets] + [s.unit for s in project.species if s.target]
    if "parcels" in units:
        yield tr(
            "Marxan with Zones scores a target of occurrences that is partly met as if it were met. Here "
            "it is met in full."
        )
    if free := list(_covered_for_nothing(project, zones)):
        yield tr(
            "Units that cost nothing can cover these features, so Marxan with Zones may give them no penalty "
            "and miss their targets, whatever their spf. Here they are met: {names}.",
            names=listing(free),
        )


def _covered_for_nothing(project: Project, zones: ProjectZones) -> Iterator[str]:
    """That program takes the locked units first, and then those with the most for their cost."""
    is_free, is_locked = project.units.costs == 0, zones.locks >= 0
    for species in project.species:
        units, amounts = project.amounts_of(species)
        own = [each.targets[species.name] for each in zones.settings if species.name in each.targets]
        size = {"amount": 1, "percent": amounts.sum() / 100, "parcels": 0}
        wanted = max(species.target * size[species.unit], sum(target * size[unit] for target, unit in own))
        if 0 < wanted <= amounts[is_free[units]].sum() and not np.any(is_locked[units] & ~is_free[units]):
            yield species.name
