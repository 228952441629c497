"""Which parcels are neighbours, from their shapes or from a table, and how large each is."""

from __future__ import annotations

from typing import Any

from ....errors import InputError
from ....formats.boundaries import BOUNDARY_FIELDS, read_boundaries
from ....messages import tr
from ....solver.problem.boundaries import Boundaries
from ....solver.problem.occurrences import Occurrences
from ...algorithm import Algorithm
from ...tables import TableParameter
from ..group import Options
from ..parameters import LARGEST_BUDGET, optional_number
from ..study import ProblemGroup, Study
from .patch_rules import PatchRules, few_neighbours


class Neighbours(ProblemGroup):
    """Measures nothing unless a group sets `needs_boundaries`, `wants_boundaries` or `wants_areas`."""

    IS_ESSENTIAL = True  # a weight would seem to have no boundaries

    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        algorithm.add(
            optional_number("EDGE_FACTOR", tr("Compactness: edge factor"), 1, LARGEST_BUDGET),
            tr(
                "How much an edge with no neighbour, such as a coast, counts as boundary: "
                "1 is in full, and 0 not at all."
            ),
        )
        algorithm.add(
            TableParameter("BOUNDARIES", tr("Compactness: table of boundaries"), optional=True),
            tr(
                "The fields id1, id2 and boundary, with a row for each pair of neighbours. "
                "Without it, boundaries are measured from the parcels' shapes, in km."
            ),
        )

    def __init__(self, options: Options) -> None:
        self.has_table = options.has_source("BOUNDARIES")
        self.edge_factor = options.number("EDGE_FACTOR") if options.text("EDGE_FACTOR") else 1.0
        self.boundaries: Boundaries | None = None
        self._areas: Any = None

    def depends_on(self, options: Options) -> list[Any]:
        return [*super().depends_on(options), _wanted(options)]

    def check(self, study: Study) -> None:
        reason = needing_boundaries(study.options)
        if reason and not self.has_table and not study.has_polygons:
            raise InputError(
                tr(
                    "{option} needs to know which parcels are neighbours, but {table} has no polygons. "
                    "Choose a polygon layer, or give a table of boundaries (BOUNDARIES).",
                    option=reason,
                    table=study.source.title,
                )
            )

    def read(self, study: Study) -> None:
        labels = study.labels
        if not labels:
            return
        wants_boundaries, wants_areas, for_patches = _wanted(study.options)
        if study.has_polygons and wants_areas:
            self._areas = study.km2
        if table := study.open_table("BOUNDARIES", BOUNDARY_FIELDS):
            self.boundaries = read_boundaries(
                table, labels, study.id_keys, lambda: study.source.all_ids(study)
            )
            for warning in few_neighbours(self.boundaries, len(labels)) if for_patches else ():
                study.warn(warning)
        elif study.has_polygons and wants_boundaries:
            self.boundaries = study.once(
                ("boundaries", for_patches), lambda: study.source.boundaries(study, for_patches)
            )

    def keywords(self, occurrences: Occurrences) -> dict[str, Any]:
        return {"boundaries": self.boundaries, "edge_factor": self.edge_factor, "areas": self._areas}


class AlwaysNeighbours(Neighbours):
    """For a tool that reports boundary and patches whenever there are shapes or a table."""

    wants_boundaries = True


class RequiredNeighbours(Neighbours):
    """For a tool that can do nothing without boundaries."""

    wants_areas = True  # within a budget, a compact plan keeps its area

    def __init__(self, options: Options) -> None:
        super().__init__(options)
        self.needs_boundaries = tr("This tool")


def needing_boundaries(options: Options) -> str:
    """The first option that can't do without them, if any."""
    return next((group.needs_boundaries for group in options.all(ProblemGroup) if group.needs_boundaries), "")


def _wanted(options: Options) -> tuple[bool, bool, bool]:
    """Whether boundaries are, whether areas are, and whether a rule rests on which parcels are connected."""
    groups = options.all(ProblemGroup)
    return (
        any(group.needs_boundaries or group.wants_boundaries for group in groups),
        any(group.wants_areas for group in groups),
        any(rules.is_given for rules in options.all(PatchRules)),
    )
