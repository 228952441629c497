"""Checks of a problem before it is solved. They collect their findings, so the user sees all at once."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from ...errors import Findings, InputError, listing
from ..numbers import LARGEST_NUMBER, quantity, whole
from .occurrences import Label

if TYPE_CHECKING:
    from .problem import Problem


def mapping(values: Any, name: str, key: str) -> dict[Label, Any]:
    if not hasattr(values, "items"):
        raise InputError(f"Give the {name} as a dictionary with an entry for each {key}.")
    return dict(values.items())


def limits(
    findings: Findings, objective: str, max_parcels: Any, budget: Any, has_costs: bool
) -> tuple[int | None, float | None]:
    """The limits that can be used."""
    if objective not in ("max_cover", "min_set"):
        findings.error(f"The objective {objective!r} is unknown. Use 'max_cover' or 'min_set'.")
    if objective == "min_set" and (max_parcels is not None or budget is not None):
        findings.error("A minimum set has no limit on parcels or money. Leave both limits out.")
        return None, None
    try:
        max_parcels = (
            None if max_parcels is None else whole(max_parcels, 1, "The number of parcels to select")
        )
    except InputError as error:
        findings.error(str(error))
        max_parcels = None
    if budget is None:
        return max_parcels, None
    if math.isnan(quantity(budget)):
        findings.error(f"The budget is {budget!r}. Use a number, zero or more.")
    elif not has_costs:
        findings.error("A budget needs costs. Give each parcel a cost, or limit their number instead.")
    else:
        return max_parcels, quantity(budget)
    return max_parcels, None


def added_parcels(findings: Findings, known: Sequence[Label], added: Sequence[Label]) -> None:
    """A cost or lock may name a parcel with no occurrences, but "7" beside 7 is a slip."""
    spellings = {str(label) for label in known} if added else set()
    mistyped = [repr(label) for label in added if str(label) in spellings]
    if mistyped:
        findings.error(
            f"The costs or locks name parcels {listing(mistyped)}, which the occurrences label with another "
            "type. Use text in both, or numbers in both."
        )


def costs(
    findings: Findings, parcels: Sequence[Label], given: dict[Label, Any] | None, is_locked_out: np.ndarray
) -> np.ndarray:
    if given is None:
        return np.ones(len(parcels))
    listed = list(map(given.get, parcels))
    missing = np.array([cost is None for cost in listed], bool)
    try:
        values = np.array(listed, float).reshape(len(listed))
        values[(values < 0) | (values > LARGEST_NUMBER)] = math.nan
    except (TypeError, ValueError, OverflowError):
        values = np.array([quantity(cost) for cost in listed])
    # Land that is not for sale often has no price.
    for faulty, fault in (
        (missing & ~is_locked_out, "no cost (NULL)"),
        (np.isnan(values) & ~missing, "a cost that is negative or not a number"),
    ):
        if faulty.any():
            findings.error(
                f"These parcels have {fault}: {_named(parcels, faulty)}. Give each a cost of zero or more."
            )
    return np.nan_to_num(values)


def per_species(
    findings: Findings, species: Sequence[Label], given: Any, name: str, default: float
) -> np.ndarray:
    if given is None:
        return np.full(len(species), default)
    if not hasattr(given, "items"):
        if math.isnan(quantity(given)):
            findings.error(
                f"The {name} is {given!r}. Use a number, zero or more, or a dictionary by species."
            )
            return np.full(len(species), default)
        return np.full(len(species), quantity(given))
    values = {label: quantity(value) for label, value in _matched(findings, species, given, name).items()}
    faulty = [label for label, value in values.items() if math.isnan(value)]
    if faulty:
        findings.error(
            f"These species have a {name} that is negative or not a number: {listing(faulty)}. "
            "Use zero or more."
        )
    return np.nan_to_num([values.get(label, default) for label in species], nan=default)


def units(
    findings: Findings, species: Sequence[Label], given: Any, targets: np.ndarray, known: Sequence[str]
) -> np.ndarray:
    if hasattr(given, "items"):
        by_species = _matched(findings, species, given, "target unit")
        values = np.array([str(by_species.get(label, "parcels")) for label in species], str)
    else:
        values = np.full(len(species), str(given))
    unknown = sorted(set(values.tolist()) - set(known))
    if unknown:
        findings.error(f"The target unit {listing(unknown)} is unknown. Use one of: {listing(known)}.")
    too_high = (values == "percent") & (targets > 100)
    if too_high.any():
        findings.error(
            f"These species have a target above 100 percent: {_named(species, too_high)}. Use 0 to 100."
        )
    tiny = (values == "percent") & (targets > 0) & (targets < 1)
    if tiny.any():
        findings.warn(
            f"These species have a target under one percent: {_named(species, tiny)}. "
            f"If {targets[tiny][0]:g} is a proportion, as in Marxan, give {100 * targets[tiny][0]:g}."
        )
    fractional = (values == "parcels") & (np.floor(targets) < targets)
    if fractional.any():
        findings.warn(
            f"These species have a target in parcels that is not whole, so it is rounded up: "
            f"{_named(species, fractional)}. If an amount or a percentage was meant, change the unit."
        )
    return values


def locks(findings: Findings, problem: Problem) -> None:
    both = problem.is_locked_in & problem.is_locked_out
    if both.any():
        findings.error(
            f"These parcels are both locked in and locked out: {_named(problem.parcels, both)}. "
            "Remove one lock from each."
        )
    elif len(problem.parcels) and problem.is_locked_out.all():
        findings.warn("Every parcel is locked out, so none can be selected. Check the locks.")
    parcels_left, money_left = problem.limits_left()
    remedy = "Raise the limit, unlock some, or let locked-in parcels come on top of the limits."
    if parcels_left < 0:
        findings.error(
            f"{problem.is_locked_in.sum():,} parcels are locked in "
            f"({_named(problem.parcels, problem.is_locked_in)}), "
            f"but at most {problem.max_parcels:,} may be selected. {remedy}"
        )
    if money_left < 0:
        findings.error(
            f"The locked-in parcels ({_named(problem.parcels, problem.is_locked_in)}) cost "
            f"{problem.cost[problem.is_locked_in].sum():,.15g}, "
            f"but the budget is {problem.budget:,.15g}. {remedy}"
        )


def reach(findings: Findings, problem: Problem, lower_targets: bool) -> None:
    """Report the species that no selection can cover."""
    if not problem.is_found.any():
        findings.error("No species occurs in any parcel. Check that the amounts are above zero.")
        return
    if not problem.is_found.all():
        findings.warn(
            f"These species are found in no parcel, and are not counted in the total: "
            f"{_named(problem.species, ~problem.is_found)}."
        )
    beyond = problem.is_found & ~problem.covered(problem.available)
    fatal = problem.objective == "min_set" and not lower_targets
    report = findings.error if fatal else findings.warn
    shut_out = beyond & (problem.available == 0)
    if shut_out.any():
        report(
            f"These species live only in locked-out parcels, so they can't be covered: "
            f"{_named(problem.species, shut_out)}. Unlock a parcel that holds each"
            + (", or ask for targets to be lowered to what is available." if fatal else ".")
        )
    short = listing(
        f"{problem.species[s]} (needs {problem.target[s]:,.10g}, has {problem.available[s]:,.10g})"
        for s in np.flatnonzero(beyond & ~shut_out)
    )
    if short and lower_targets:
        report(f"These targets were lowered to what is available: {short}.")
    elif short:
        report(
            f"These targets are out of reach even with every available parcel: {short}. "
            "Change them, or ask for targets to be lowered to what is available."
        )


def _matched(findings: Findings, species: Sequence[Label], given: Any, name: str) -> dict[Label, Any]:
    values, known = mapping(given, name, "species"), set(species)
    unknown = [label for label in values if label not in known]
    if unknown:
        findings.error(
            f"These names have a {name} but match no species: {listing(unknown)}. "
            "Correct their spelling, or remove them."
        )
    return values


def _named(labels: Sequence[Label], mask: np.ndarray) -> str:
    return listing(labels[position] for position in np.flatnonzero(mask).tolist())
