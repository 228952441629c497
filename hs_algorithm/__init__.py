"""Reserve selection by Harmony Search. These are the public names; they need numpy alone."""

from .errors import InputError
from .solver.analysis.stages import priorities, purchase_stages
from .solver.problem.boundaries import Boundaries
from .solver.problem.occurrences import Occurrences
from .solver.problem.phylogeny import Phylogeny
from .solver.problem.problem import Problem
from .solver.problem.quotas import Quota
from .solver.problem.result import Result, Selection, evaluate
from .solver.problem.zones import Zone
from .solver.search.settings import HarmonySettings
from .solver.solve import solve

__all__ = [
    "Boundaries",
    "HarmonySettings",
    "InputError",
    "Occurrences",
    "Phylogeny",
    "Problem",
    "Quota",
    "Result",
    "Selection",
    "Zone",
    "evaluate",
    "priorities",
    "purchase_stages",
    "solve",
]
