"""Rules on the connected pieces of a reserve."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....errors import InputError
from ....layers.geometry.boundaries import FEW_TOUCH
from ....messages import tr
from ....solver.problem.boundaries import Boundaries
from ....solver.problem.checks import Km2
from ....solver.problem.occurrences import Occurrences
from ....solver.problem.problem import Problem
from ...algorithm import Algorithm
from ..group import Options
from ..parameters import LARGEST_BUDGET, optional_number, whole_number
from ..study import ProblemGroup, Study


class PatchRules(ProblemGroup):
    """A tool that lists it also lists `Neighbours`."""

    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        algorithm.add(
            whole_number("MAX_PATCHES", tr("Patches: most in all"), None, 1),
            tr(
                "A patch is a connected piece of the reserve, locked-in parcels included. "
                "With 1, existing reserves are linked by corridors."
            ),
        )
        algorithm.add(
            whole_number("MAX_NEW_PATCHES", tr("Patches: most new ones"), None, 0),
            tr("A new patch holds no locked-in parcel. With 0, existing reserves are only extended."),
        )
        algorithm.add(
            optional_number("MIN_PATCH_KM2", tr("Patches: least area (km²)"), None, LARGEST_BUDGET),
            tr("An existing reserve may be smaller, if nothing is added to it."),
        )

    def __init__(self, options: Options) -> None:
        self._counts = {key: options.optional_number(key) for key in ("MAX_PATCHES", "MAX_NEW_PATCHES")}
        self.least_km2 = options.number("MIN_PATCH_KM2")
        self.wants_areas = bool(self.least_km2)
        given = [key for key, count in self._counts.items() if count is not None]
        given += ["MIN_PATCH_KM2"] if self.least_km2 else []
        self.is_given = bool(given)
        self.needs_boundaries = tr("A rule on patches ({key})", key=given[0]) if given else ""

    def check(self, study: Study) -> None:
        if self.least_km2 and not study.has_polygons:
            raise InputError(
                tr(
                    "A least patch area (MIN_PATCH_KM2) is measured from the parcels' shapes, but {table} "
                    "has no polygons. Choose a polygon layer.",
                    table=study.source.title,
                )
            )

    def keywords(self, occurrences: Occurrences) -> dict[str, Any]:
        counts = {key.lower(): count for key, count in self._counts.items()}
        return {**counts, "min_patch_size": Km2(self.least_km2) or None}

    def verify(self, problem: Problem) -> None:
        if self._counts["MAX_NEW_PATCHES"] == 0 and not problem.is_locked_in.any():
            raise InputError(
                tr(
                    "With no new patches (MAX_NEW_PATCHES), existing reserves are only extended, but none is "
                    "locked in. Give them as LOCKED_IN or LOCKED_IN_AREAS, or allow a new patch."
                )
            )


def few_neighbours(table: Boundaries, parcels: int) -> list[str]:
    """A warning if a table is too thin for rules on patches. For a weight, a few links may be meant."""
    is_contact = (table.first != table.second) & (table.lengths > 0)
    touching = len(np.union1d(table.first[is_contact], table.second[is_contact]))
    if parcels < 2 or touching >= FEW_TOUCH * parcels:
        return []
    return [
        tr(
            "Hardly any parcels touch: the table of boundaries gives {touching:,} of {parcels:,} a "
            "neighbour. Each of the others can only be a patch by itself. Check that the table is whole.",
            touching=touching,
            parcels=parcels,
        )
    ]
