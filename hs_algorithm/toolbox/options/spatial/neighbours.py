"""Which parcels are neighbours: measured from their shapes, or read from a table."""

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
    """Measures nothing unless a group sets `needs_boundaries` or `wants_boundaries`."""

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

    def depends_on(self, options: Options) -> list[Any]:
        is_wanted = any(
            group.needs_boundaries or group.wants_boundaries for group in options.all(ProblemGroup)
        )
        return [
            *super().depends_on(options),
            is_wanted,
            [rules.is_given for rules in options.all(PatchRules)],
        ]

    def check(self, study: Study) -> None:
        reasons = [
            group.needs_boundaries for group in study.options.all(ProblemGroup) if group.needs_boundaries
        ]
        if reasons and not self.has_table and not study.has_polygons:
            raise InputError(
                tr(
                    "{option} needs to know which parcels are neighbours, but {table} has no polygons. "
                    "Choose a polygon layer, or give a table of boundaries (BOUNDARIES).",
                    option=reasons[0],
                    table=study.source.title,
                )
            )

    def read(self, study: Study) -> None:
        groups, labels = study.options.all(ProblemGroup), study.labels
        if not labels:
            return
        for_patches = any(rules.is_given for rules in study.options.all(PatchRules))
        if table := study.open_table("BOUNDARIES", BOUNDARY_FIELDS, study.standstill):
            self.boundaries = read_boundaries(
                table, labels, study.id_keys, lambda: study.source.all_ids(study)
            )
            for warning in few_neighbours(self.boundaries, len(labels)) if for_patches else ():
                study.warn(warning)
        elif study.has_polygons and any(group.needs_boundaries or group.wants_boundaries for group in groups):
            self.boundaries = study.once(
                ("boundaries", for_patches), lambda: study.source.boundaries(study, for_patches)
            )

    def keywords(self, occurrences: Occurrences) -> dict[str, Any]:
        return {"boundaries": self.boundaries, "edge_factor": self.edge_factor}


class AlwaysNeighbours(Neighbours):
    """For a tool that reports boundary and patches whenever there are shapes or a table."""

    wants_boundaries = True


class RequiredNeighbours(Neighbours):
    """For a tool that can do nothing without boundaries."""

    def __init__(self, options: Options) -> None:
        super().__init__(options)
        self.needs_boundaries = tr("This tool")
        self._areas: dict[str, Any] = {}

    def read(self, study: Study) -> None:
        super().read(study)
        if study.has_polygons and study.labels:
            self._areas = {"areas": study.km2}  # within a budget, a compact plan keeps its area

    def keywords(self, occurrences: Occurrences) -> dict[str, Any]:
        return {**super().keywords(occurrences), **self._areas}
