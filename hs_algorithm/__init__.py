"""Reserve selection by Harmony Search. These are the public names; they need numpy alone."""

from .solver.errors import InputError
from .solver.occurrences import Occurrences
from .solver.problem import Problem
from .solver.result import Result, Selection, evaluate
from .solver.settings import HarmonySettings
from .solver.solve import solve

__all__ = [
    "HarmonySettings",
    "InputError",
    "Occurrences",
    "Problem",
    "Result",
    "Selection",
    "evaluate",
    "solve",
]
