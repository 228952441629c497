"""Whether a given plan keeps a problem's rules. A plan is a mask of the problem's choices."""

from __future__ import annotations

import numpy as np

from .formulation import Formulation
from .problem import Problem
from .rules import Limit, Rule


def is_allowed(problem: Problem, taken: np.ndarray) -> bool:
    """Whether it keeps the locks and the rules, and meets the targets that must be met."""
    choices = problem.choices
    keeps_locks = np.array_equal(taken & ~choices.is_free, choices.is_fixed)
    return keeps_locks and meets_required(problem, taken) and not broken_rules(problem, taken)


def meets_required(problem: Problem, taken: np.ndarray) -> bool:
    goals = problem.goals
    return bool(goals.met(goals.held(taken))[goals.required & goals.met(goals.available)].all())


def broken_rules(problem: Problem, taken: np.ndarray) -> list[Rule]:
    """For a plan that holds the locked-in parcels."""
    is_fixed = problem.choices.is_fixed
    broken: list[Rule] = [
        limit for limit in problem.rules if isinstance(limit, Limit) and not limit.allows(taken, is_fixed)
    ]
    if problem.has_patch_rules:
        added = np.flatnonzero(taken & ~is_fixed)
        formulation = Formulation(problem, np.random.default_rng(0), added)
        for rule in problem.rules:
            _, patches = formulation.constraints([rule])
            if patches is not None and not patches.allow(np.arange(len(added))):
                broken.append(rule)
    return broken
