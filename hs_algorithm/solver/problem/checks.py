"""Checks of a problem before it is solved. They collect their findings, so the user sees all at once."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, TypeVar

import numpy as np

from ...errors import Findings, InputError, listing
from ..numbers import LARGEST_NUMBER, quantity, whole
from .aims import Aim
from .occurrences import Label

Chosen = TypeVar("Chosen")
_ONE = {"cost": "a cost", "area": "an area"}


class Km2(float):
    """A least patch size that is known to be in km², so that messages can say so."""


def area_unit(size: float | None) -> str:
    return " km²" if isinstance(size, Km2) else ""


def apart(value: float, other: float) -> str:
    """To the cent or to four digits, and to more where it would look like the other number."""
    decimals = max(2, 3 - math.floor(math.log10(abs(value) or 1)))
    while value != other and round(value, decimals) == round(other, decimals):
        decimals += 1
    return f"{value:,.{decimals}f}".rstrip("0").rstrip(".")


def mapping(values: Any, name: str, key: str) -> dict[Label, Any]:
    if not hasattr(values, "items"):
        raise InputError(f"Give the {name} as a dictionary with an entry for each {key}.")
    return dict(values.items())


def labels(parcels: Iterable[Label]) -> list[Label]:
    if isinstance(parcels, str) or not isinstance(parcels, Iterable):
        raise InputError(f"Give parcels as a list of labels, such as [{parcels!r}].")
    plain = [label.item() if isinstance(label, np.generic) else label for label in parcels]
    is_mask = any(isinstance(label, bool) for label in plain) or (len(plain) > 2 and set(plain) <= {0, 1})
    if is_mask or isinstance(parcels, Mapping):
        raise InputError("Give parcels as a list of their labels, not as a yes or no for each parcel.")
    return plain


def choice(findings: Findings, noun: str, given: Any, known: Mapping[str, Chosen]) -> Chosen | None:
    if isinstance(given, str) and given in known:
        return known[given]
    *others, last = map(repr, known)
    findings.error(f"The {noun} {given!r} is unknown. Use {', '.join(others)} or {last}.")
    return None


def number(findings: Findings, given: Any, name: str) -> float:
    if math.isnan(quantity(given)):
        findings.error(f"{name} is {given!r}. Use a number, zero or more.")
        return 0.0
    return given if isinstance(given, Km2) else quantity(given)


def count(findings: Findings, given: Any, least: int, name: str) -> int | None:
    with findings.collected():
        return None if given is None else whole(given, least, name)
    return None


def limits(
    findings: Findings, aim: Aim, max_parcels: Any, budget: Any, has_costs: bool
) -> tuple[int | None, float | None]:
    """The limits that can be used."""
    if aim.requires_all and (max_parcels is not None or budget is not None):
        findings.error("A minimum set has no limit on parcels or money. Leave both limits out.")
        return None, None
    max_parcels = count(findings, max_parcels, 1, "The number of parcels to select")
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
    """A cost, lock or pair may name a parcel with no occurrences, but "7" beside 7 is a slip."""
    spellings = {str(label) for label in known} if added else set()
    mistyped = [repr(label) for label in added if str(label) in spellings]
    if mistyped:
        findings.error(
            f"The costs, locks or boundaries name parcels {listing(mistyped)}, which the occurrences "
            "label with another type. Use text in both, or numbers in both."
        )


def per_parcel(
    findings: Findings, parcels: Sequence[Label], given: dict[Label, Any] | None, name: str
) -> tuple[np.ndarray, np.ndarray]:
    """Each parcel's cost or area, which is 1 if none are given; and true where it is missing."""
    if given is None:
        return np.ones(len(parcels)), np.zeros(len(parcels), bool)
    listed = list(map(given.get, parcels))
    is_missing = np.array([value is None for value in listed], bool)
    try:
        values = np.array(listed, float).reshape(len(listed))
        values[(values < 0) | (values > LARGEST_NUMBER)] = math.nan
    except (TypeError, ValueError, OverflowError):
        values = np.array([quantity(value) for value in listed])
    if (faulty := np.isnan(values) & ~is_missing).any():
        findings.error(
            f"These parcels have {_ONE[name]} that is negative or not a number: {_named(parcels, faulty)}. "
            f"Give each {_ONE[name]} of zero or more."
        )
    return np.nan_to_num(values), is_missing


def missing(findings: Findings, parcels: Sequence[Label], is_missing: np.ndarray, name: str) -> None:
    if is_missing.any():
        findings.error(
            f"These parcels have no {name} (NULL): {_named(parcels, is_missing)}. "
            f"Give each {_ONE[name]} of zero or more."
        )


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


def locks(findings: Findings, parcels: Sequence[Label], is_in: np.ndarray, is_out: np.ndarray) -> None:
    if (is_in & is_out).any():
        findings.error(
            f"These parcels are both locked in and locked out: {_named(parcels, is_in & is_out)}. "
            "Remove one lock from each."
        )
    elif len(parcels) and is_out.all():
        findings.warn("Every parcel is locked out, so none can be selected. Check the locks.")


def room_for_locks(
    findings: Findings,
    locked: Sequence[Label],
    spent: float,
    limits: tuple[Any, Any],
    left: tuple[float, float],
) -> None:
    """limits, left: the parcels and the money, before and after the locked-in parcels."""
    remedy = (
        "Raise the limit, unlock some, or let locked-in parcels come on top of the limits: "
        "turn off LOCKED_IN_COUNTS (in Python, locked_in_counts)."
    )
    if left[0] < 0:
        findings.error(
            f"{len(locked):,} parcels are locked in ({listing(locked)}), "
            f"but at most {limits[0]:,} may be selected. {remedy}"
        )
    if left[1] < 0:
        findings.error(
            f"The locked-in parcels ({listing(locked)}) cost {apart(spent, limits[1])}, "
            f"but the budget is {limits[1]:,.15g}. {remedy}"
        )


def found(findings: Findings, species: Sequence[Label], is_found: np.ndarray) -> None:
    if not is_found.any():
        findings.error("No species occurs in any parcel. Check that the amounts are above zero.")
    elif not is_found.all():
        findings.warn(
            f"These species are found in no parcel, and are not counted in the total: "
            f"{_named(species, ~is_found)}."
        )


def reach(
    findings: Findings,
    species: Sequence[Label],
    beyond: np.ndarray,
    target: np.ndarray,
    available: np.ndarray,
    is_fatal: bool,
    lower_targets: bool,
) -> None:
    """Report the species that no selection can cover."""
    report = findings.error if is_fatal else findings.warn
    shut_out = beyond & (available == 0)
    if shut_out.any():
        report(
            f"These species live only in locked-out parcels, so they can't be covered: "
            f"{_named(species, shut_out)}. Unlock a parcel that holds each"
            + (", or ask for targets to be lowered to what is available." if is_fatal else ".")
        )
    short = listing(
        f"{species[s]} (needs {apart(needs, has)}, has {apart(has, needs)})"
        for s in np.flatnonzero(beyond & ~shut_out).tolist()
        for needs, has in [(float(target[s]), float(available[s]))]
    )
    if short and lower_targets:
        report(f"These targets were lowered to what is available: {short}.")
    elif short:
        report(
            f"These targets are out of reach even with every available parcel: {short}. "
            "Change them, or ask for targets to be lowered to what is available."
        )


def preference(findings: Findings, prefer: Any, allowance: float, has_previous: bool) -> None:
    if prefer == "previous" and not has_previous:
        findings.error("Staying close to the previous plan needs that plan. Give its parcels.")
    if prefer is None and allowance:
        findings.warn("The allowance has no effect, because nothing is preferred. Say what to prefer.")
    elif allowance > 1:
        findings.warn(
            f"The allowance is {allowance:g}, which is {allowance:.0%}. "
            f"For {allowance:g}%, give {allowance / 100:g}."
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


def _named(names: Sequence[Label], mask: np.ndarray) -> str:
    return listing(names[position] for position in np.flatnonzero(mask).tolist())
