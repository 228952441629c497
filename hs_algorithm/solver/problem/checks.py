"""Checks of a problem before it is solved. They collect their findings, so the user sees all at once."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from ...errors import Findings, InputError, listing
from ...messages import localised, tr, trn
from ..numbers import quantity, whole
from .boundaries import Boundaries
from .goals import TARGET_UNITS, Goals
from .occurrences import Label

Check = Callable[[Any, str], Any]  # from what was given and its keyword to a plain value, or an InputError
Name = Callable[[], str]


class Km2(float):
    """A least patch size that is known to be in km², so that messages can say so."""


def area_unit(size: float | None) -> str:
    return " km²" if isinstance(size, Km2) else ""


def apart(value: float, other: float) -> str:
    """To the cent or to four digits, and to more where it would look like the other number."""
    decimals = max(2, 3 - math.floor(math.log10(abs(value) or 1)))
    while value != other and round(value, decimals) == round(other, decimals):
        decimals += 1
    return localised(f"{value:,.{decimals}f}".rstrip("0").rstrip("."))


# One keyword at a time


def count(least: int, name: Name) -> Check:
    return lambda given, _: whole(given, least, name())


def amount(name: Name) -> Check:
    def check(given: Any, _: str) -> float:
        if math.isnan(quantity(given)):
            raise InputError(
                tr("{name} is {given}. Use a number, zero or more.", name=name(), given=repr(given))
            )
        return quantity(given)

    return check


def one_of(known: Collection[str], name: Name) -> Check:
    def check(given: Any, _: str) -> str:
        if isinstance(given, str) and given in known:
            return given
        *others, last = map(repr, known)
        raise InputError(
            tr(
                "{name} {given} is unknown. Use {others} or {last}.",
                name=name(),
                given=repr(given),
                others=listing(others),
                last=last,
            )
        )

    return check


def patch_size(given: Any, keyword: str) -> float | None:
    size = amount(lambda: tr("The least patch size"))(given, keyword)
    return (given if isinstance(given, Km2) else size) or None


def copied(given: Any, _: str) -> Any:
    """So that a later change to the caller's dictionary is none to the problem."""
    return dict(given.items()) if hasattr(given, "items") else given


def by_parcel(given: Any, keyword: str) -> dict[Label, Any] | np.ndarray:
    if isinstance(given, np.ndarray) and given.dtype.kind in "biuf":
        return given.astype(float)
    if not hasattr(given, "items"):
        raise not_by_parcel(keyword)
    return dict(given.items())


def not_by_parcel(name: str) -> InputError:
    return InputError(tr("Give the {name} as a dictionary with an entry for each parcel.", name=name))


def built_boundaries(given: Any, _: str) -> Boundaries:
    if not isinstance(given, Boundaries):
        raise InputError(tr("Build the boundaries with Boundaries.from_records."))
    return given


def parcel_list(given: Any, _: str) -> Sequence[Label]:
    return labels(given)


def plan(given: Any, _: str) -> Any:
    """Parcels, or {parcel: zone}."""
    return dict(given.items()) if isinstance(given, Mapping) else labels(given)


def labels(parcels: Iterable[Label]) -> Any:
    """A sequence of their own. An array of whole numbers stays one."""
    if isinstance(parcels, str) or not isinstance(parcels, Iterable):
        raise InputError(tr("Give parcels as a list of labels, such as [{given}].", given=repr(parcels)))
    if isinstance(parcels, np.ndarray) and parcels.dtype.kind in "iu" and parcels.ndim == 1:
        plain: Any = parcels.copy()
        is_mask = len(plain) > 2 and plain.min() >= 0 and plain.max() <= 1
    else:
        plain = tuple(label.item() if isinstance(label, np.generic) else label for label in parcels)
        is_mask = any(isinstance(label, bool) for label in plain) or (len(plain) > 2 and set(plain) <= {0, 1})
    if is_mask or isinstance(parcels, Mapping):
        raise InputError(tr("Give parcels as a list of their labels, not as a yes or no for each parcel."))
    return plain


def allowance(findings: Findings, prefer: str | None, given: float) -> None:
    if prefer is None and given:
        findings.warn(tr("The allowance has no effect, because nothing is preferred. Say what to prefer."))
    elif given > 1:
        findings.warn(
            tr(
                "The allowance is {given:g}, which is {given:.0%}. For {given:g}%, give {meant:g}.",
                given=given,
                meant=given / 100,
            )
        )


# Parcels


def added_parcels(findings: Findings, known: Sequence[Label], added: Sequence[Label]) -> None:
    """A cost, lock or pair may name a parcel with no occurrences, but "7" beside 7 is a slip."""
    spellings = {str(label) for label in known}
    if mistyped := [repr(label) for label in added if str(label) in spellings]:
        findings.error(
            tr(
                "The costs, locks or boundaries name parcels {parcels}, which the occurrences "
                "label with another type. Use text in both, or numbers in both.",
                parcels=listing(mistyped),
            )
        )


def quantities(findings: Findings, parcels: Sequence[Label], is_faulty: np.ndarray, keyword: str) -> None:
    names = named(parcels, is_faulty)
    if names and keyword == "costs":
        findings.error(
            tr(
                "These parcels have a cost that is negative or not a number: {parcels}. "
                "Give each a cost of zero or more.",
                parcels=names,
            )
        )
    elif names:
        findings.error(
            tr(
                "These parcels have an area that is negative or not a number: {parcels}. "
                "Give each an area of zero or more.",
                parcels=names,
            )
        )


def benefits(
    findings: Findings, parcels: Sequence[Label], is_faulty: np.ndarray, unknown: list[Label]
) -> None:
    if names := named(parcels, is_faulty):
        findings.error(
            tr(
                "These parcels have a benefit that is not a number: {parcels}. Give each a number.",
                parcels=names,
            )
        )
    if unknown:
        findings.error(
            tr(
                "The benefits name parcels that the problem does not have: {parcels}. "
                "Use the parcels' own labels.",
                parcels=listing(map(repr, unknown)),
            )
        )


def missing(findings: Findings, parcels: Sequence[Label], cost: np.ndarray, area: np.ndarray) -> None:
    if names := named(parcels, cost):
        findings.error(
            tr("These parcels have no cost (NULL): {names}. Give each a cost of zero or more.", names=names)
        )
    if names := named(parcels, area):
        findings.error(
            tr("These parcels have no area (NULL): {names}. Give each an area of zero or more.", names=names)
        )


def locks(findings: Findings, parcels: Sequence[Label], is_in: np.ndarray, is_out: np.ndarray) -> None:
    if names := named(parcels, is_in & is_out):
        findings.error(
            tr(
                "These parcels are both locked in and locked out: {parcels}. Remove one lock from each.",
                parcels=names,
            )
        )
    elif len(parcels) and is_out.all():
        findings.warn(tr("Every parcel is locked out, so none can be selected. Check the locks."))


def no_room(
    findings: Findings,
    locked: Sequence[Label],
    spent: float,
    limits: tuple[Any, Any],
    left: tuple[float, float],
) -> None:
    """limits, left: the parcels and the money, before and after the locked-in parcels."""
    remedy = tr(
        "Raise the limit, unlock some, or let locked-in parcels come on top of the limits: "
        "turn off LOCKED_IN_COUNTS (in Python, locked_in_counts)."
    )
    if left[0] < 0:
        findings.error(
            trn(
                "{count:,} parcel is locked in ({parcels}), but at most {most:,} may be selected. {remedy}",
                "{count:,} parcels are locked in ({parcels}), but at most {most:,} may be selected. {remedy}",
                len(locked),
                parcels=listing(locked),
                most=limits[0],
                remedy=remedy,
            )
        )
    if left[1] < 0:
        findings.error(
            tr(
                "The locked-in parcels ({parcels}) cost {cost}, but the budget is {budget:,.15g}. {remedy}",
                parcels=listing(locked),
                cost=apart(spent, limits[1]),
                budget=limits[1],
                remedy=remedy,
            )
        )


# Species


def weights(findings: Findings, species: Sequence[Label], given: Any) -> np.ndarray:
    return np.nan_to_num(_per_species(findings, species, given, tr("weight")), nan=1.0)


def targets(
    findings: Findings, species: Sequence[Label], given: Any, given_unit: Any
) -> tuple[np.ndarray, np.ndarray]:
    """Each species' target, and its unit. One with none needs one parcel."""
    asked = _per_species(findings, species, given, tr("target"))
    if hasattr(given_unit, "items"):
        _match(findings, species, given_unit, tr("target unit"))
        unit = np.array([str(given_unit.get(label, "parcels")) for label in species], str)
    else:
        unit = np.full(len(species), str(given_unit))
    if unknown := sorted(set(unit.tolist()) - set(TARGET_UNITS)):
        findings.error(
            tr(
                "The target unit {given} is unknown. Use one of: {known}.",
                given=listing(unknown),
                known=listing(TARGET_UNITS),
            )
        )
    if names := named(species, (unit == "percent") & (asked > 100)):
        findings.error(
            tr("These species have a target above 100 percent: {species}. Use 0 to 100.", species=names)
        )
    is_tiny = (unit == "percent") & (asked > 0) & (asked < 1)
    if is_tiny.any():
        findings.warn(
            tr(
                "These species have a target under one percent: {species}. "
                "If {given:g} is a proportion, as in Marxan, give {meant:g}.",
                species=named(species, is_tiny),
                given=asked[is_tiny][0],
                meant=100 * asked[is_tiny][0],
            )
        )
    if names := named(species, (unit == "parcels") & (np.floor(asked) < asked)):
        findings.warn(
            tr(
                "These species have a target in parcels that is not whole, so it is rounded up: "
                "{species}. If an amount or a percentage was meant, change the unit.",
                species=names,
            )
        )
    return np.nan_to_num(asked, nan=1.0), np.where(np.isnan(asked), "parcels", unit)


def found(findings: Findings, species: Sequence[Label], is_found: np.ndarray) -> None:
    if not is_found.any():
        findings.error(tr("No species occurs in any parcel. Check that the amounts are above zero."))
    elif not is_found.all():
        findings.warn(
            tr(
                "These species are found in no parcel, and are not counted in the total: {species}.",
                species=named(species, ~is_found),
            )
        )


def all_everywhere() -> str:
    return tr(
        "Every species is present in every parcel that has data, so any one of them covers all. "
        "Set a threshold, or plan with targets in amounts or percent."
    )


def reach(findings: Findings, names: Sequence[Label], goals: Goals, requires_all: bool, lower: bool) -> None:
    """Report the goals that no selection can meet."""
    is_beyond = goals.is_found & ~goals.met(goals.available)
    is_fatal = requires_all and not lower
    report = findings.error if is_fatal else findings.warn
    shut_out = named(names, is_beyond & (goals.available == 0))
    if shut_out and is_fatal:
        report(
            tr(
                "These species live only in locked-out parcels, so they can't be covered: {species}. "
                "Unlock a parcel that holds each, or ask for targets to be lowered to what is available.",
                species=shut_out,
            )
        )
    elif shut_out:
        report(
            tr(
                "These species live only in locked-out parcels, so they can't be covered: {species}. "
                "Unlock a parcel that holds each.",
                species=shut_out,
            )
        )
    short = listing(
        _needs_and_has(names[goal], float(goals.target[goal]), float(goals.available[goal]))
        for goal in np.flatnonzero(is_beyond & (goals.available > 0)).tolist()
    )
    _report_short(report, short, lower)


def zone_reach(findings: Findings, names: Sequence[Label], goals: Goals, lower: bool) -> None:
    """Report the targets of a zone that the parcels which may have it can't meet."""
    short = listing(
        _needs_and_has(names[goal], float(goals.target[goal]), float(goals.available[goal]))
        for goal in np.flatnonzero(goals.is_found & ~goals.met(goals.available)).tolist()
    )
    _report_short(findings.warn if lower else findings.error, short, lower)


def _report_short(report: Callable[[str], None], short: str, lower: bool) -> None:
    if short and lower:
        report(tr("These targets were lowered to what is available: {targets}.", targets=short))
    elif short:
        report(
            tr(
                "These targets are out of reach even with every available parcel: {targets}. "
                "Change them, or ask for targets to be lowered to what is available.",
                targets=short,
            )
        )


def named(names: Sequence[Label], mask: np.ndarray) -> str:
    return listing(names[position] for position in np.flatnonzero(mask).tolist())


def _needs_and_has(name: Label, needs: float, has: float) -> str:
    return tr("{name} (needs {needs}, has {has})", name=name, needs=apart(needs, has), has=apart(has, needs))


def _per_species(findings: Findings, species: Sequence[Label], given: Any, noun: str) -> np.ndarray:
    """NaN for a species that is given none, or a faulty one."""
    if given is None:
        return np.full(len(species), math.nan)
    if not hasattr(given, "items"):
        if math.isnan(quantity(given)):
            findings.error(
                tr(
                    "The {setting} is {given}. Use a number, zero or more, or a dictionary by species.",
                    setting=noun,
                    given=repr(given),
                )
            )
        return np.full(len(species), quantity(given))
    _match(findings, species, given, noun)
    values = {label: quantity(value) for label, value in given.items()}
    if faulty := [label for label, value in values.items() if math.isnan(value)]:
        findings.error(
            tr(
                "These species have a {setting} that is negative or not a number: {species}. "
                "Use zero or more.",
                setting=noun,
                species=listing(faulty),
            )
        )
    return np.array([values.get(label, math.nan) for label in species], float)


def _match(findings: Findings, species: Sequence[Label], given: Iterable[Label], noun: str) -> None:
    known = set(species)
    if unknown := [label for label in given if label not in known]:
        findings.error(
            tr(
                "These names have a {setting} but match no species: {names}. "
                "Correct their spelling, or remove them.",
                setting=noun,
                names=listing(unknown),
            )
        )
