"""Probabilities as amounts. Where parcels are independent, -ln(1 - p) adds up over them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ...errors import Findings, InputError, listing
from ...messages import percent, tr
from ..model.credit import CERTAIN
from ..numbers import quantity
from .goals import TARGET_TOLERANCE, Credit, Goals
from .occurrences import Label, Occurrences

EVEN_CHANCE = 0.5  # with no confidence, a species counts as covered from here
USUAL_SCALES = (100, 255, 1000, 10_000)  # percent, a byte, and the whole numbers that modelling tools write


def as_amount(chance: Any) -> np.ndarray:
    with np.errstate(divide="ignore"):
        return np.minimum(-np.log1p(-np.minimum(chance, 1.0)), CERTAIN)


def as_chance(amount: Any) -> np.ndarray:
    return -np.expm1(-amount)


def amount_needed(chance: float) -> float:
    """It is met, within its tolerance, just when the chance is within its own."""
    return float(as_amount(chance * (1 - TARGET_TOLERANCE))) / (1 - TARGET_TOLERANCE)


def as_chances(goals: Goals, target: np.ndarray) -> Goals:
    """To be shown, and not to be added up."""
    amounts = replace(goals.amounts, values=as_chance(goals.amounts.entries()))
    total, available = as_chance(goals.total), as_chance(goals.available)
    return replace(goals, amounts=amounts, target=target, total=total, available=available)


def scaled(amount: np.ndarray, part: Any) -> np.ndarray:
    """The amount of that part of the chance."""
    return np.where(part == 1, amount, as_amount(as_chance(amount) * part))


def expected(goals: Goals) -> Goals:
    """Each earns its reward times its chance."""
    return replace(goals, target=np.full(len(goals), CERTAIN), credit=Credit.CHANCE)


def confidence(given: Any, _: str) -> float:
    if not 0 < quantity(given) <= 1:
        raise InputError(
            tr(
                "The confidence is {given}. Use a chance above 0 and up to 1, such as 0.95 for 95%.",
                given=repr(given),
            )
        )
    return quantity(given)


def check_chances(findings: Findings, occurrences: Occurrences) -> None:
    if occurrences.first_repeat is not None:
        parcel, species = occurrences.first_repeat
        findings.error(
            tr(
                "Species {species} has more than one record in parcel {parcel}, and probabilities can't be "
                "added. Keep one record for each species in each parcel.",
                species=species,
                parcel=parcel,
            )
        )
        return
    matrix = occurrences.matrix
    largest = matrix.entries().max(initial=0)
    if largest > 1:
        entry = int(matrix.entries().argmax())
        findings.error(
            tr(
                "Species {species} has {given:.10g} in parcel {parcel}, but a probability is from 0 to 1. If "
                "the scale is 0 to {scale:n}, divide the values by {scale:n}.",
                species=occurrences.species[occurrences.column_species[matrix.columns[entry]]],
                given=largest,
                parcel=occurrences.parcels[matrix.rows()[entry]],
                scale=next((scale for scale in USUAL_SCALES if scale >= largest), largest),
            )
        )


def check_reach(findings: Findings, names: Sequence[Label], goals: Goals, is_fatal: bool) -> None:
    """No confidence is lowered: a species' best chance would take every parcel that it might be in."""
    short = listing(
        f"{names[goal]} ({percent(float(as_chance(goals.available[goal])))})"
        for goal in np.flatnonzero(goals.is_found & ~goals.met(goals.available)).tolist()
    )
    if short and is_fatal:
        findings.error(
            tr(
                "These species can't reach the confidence even with every available parcel: {species}. "
                "Lower the confidence, or ask for targets to be lowered, which leaves these species out.",
                species=short,
            )
        )
    elif short:
        findings.warn(
            tr(
                "These species can't reach the confidence even with every available parcel, so no plan "
                "covers them: {species}.",
                species=short,
            )
        )
