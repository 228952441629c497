"""Each species' target from one expression, which sees its range and its row of the species table."""

from __future__ import annotations

import math
from typing import Any, cast

import numpy as np
from qgis.core import QgsExpressionContext

from ....errors import Findings, InputError, listing
from ....formats.occurrences.species_settings import SpeciesSettings
from ....formats.table.cells import name_key, quoted
from ....layers.geometry.ground import TRUE_AREA
from ....layers.read import expressions
from ....layers.read.memory import memory_table
from ....layers.read.source import Source
from ....messages import tr
from ....solver.problem.futures import Futures
from ....solver.problem.occurrences import Occurrences
from ..study import Study
from .other_limits import area_of_each

OWN_FIELDS = ("species", "total", "n_parcels", "range_km2")
TYPED_DECIMALS = 4  # amounts with more were worked out, as areas are
DIGITS = 12  # so that 100 * x / x is no more than 100


def targets_by_rule(
    rule: str, settings: SpeciesSettings, study: Study, has_default: bool
) -> dict[str, float]:
    """Of the species that are found somewhere and have no target in the table.

    has_default: whether there is a target for those that the rule gives NULL.
    """
    occurrences = cast(Occurrences, study.occurrences)
    known = [*OWN_FIELDS, *settings.columns]
    if unknown := sorted(n for n in expressions.fields_used(rule) if name_key(n) not in map(name_key, known)):
        raise InputError(
            tr(
                "The rule for targets (TARGET_RULE) uses {unknown}. It knows species, total, n_parcels, "
                "range_km2 and the fields of the species table (SPECIES_SETTINGS). Correct the name, give "
                "that table or, if text was meant, put it in single quotes.",
                unknown=listing(unknown),
            )
        )
    total = occurrences.matrix.column_sums()
    futures = Futures(Findings(), occurrences, study.options.text("BASELINE") or None)
    own_columns = zip(occurrences.species, futures.reference.tolist())
    names, wanted = [], []
    for name, own in own_columns:
        if total[own] and name not in settings.targets:
            names.append(name)
            wanted.append(own)
    n_parcels = np.bincount(occurrences.matrix.columns, minlength=len(total))
    columns: dict[str, tuple[type, list[Any]]] = {
        name_key(field): (kind, list(map(values.get, names)))
        for field, (kind, values) in settings.columns.items()
    }
    if "range_km2" in map(name_key, expressions.fields_used(rule)):
        given = columns.get("range_km2", (float, [None] * len(names)))[1]
        measured = _ranges(study)[wanted].tolist() if None in given else given
        columns["range_km2"] = float, [own if km2 is None else km2 for km2, own in zip(given, measured)]
    columns["species"] = str, list(map(str, names))
    columns["total"] = float, total[wanted].tolist()
    columns["n_parcels"] = int, n_parcels[wanted].tolist()

    layer = memory_table("species", [(field, *column) for field, column in columns.items()], study.feedback)
    scope = QgsExpressionContext(study.options.scope)
    values = expressions.evaluate(rule, Source(layer), scope, study.feedback, lambda row: names[row - 1])
    found = {
        name: values[row] for row, name in enumerate(names, 1) if values[row] is not None or not has_default
    }
    if faulty := [name for name, value in found.items() if not _is_target(value)]:
        value = found[faulty[0]]
        raise InputError(
            tr(
                "The rule for targets (TARGET_RULE) gives {value} for {first}, and no number of 0 or more "
                "for these: {species}. Make it give one for every species, with ELSE or coalesce() for those "
                "that the species table lacks.",
                value="NULL" if value is None else quoted(value),
                first=faulty[0],
                species=listing(faulty, 5),
            )
        )
    return {name: float(f"{value:.{DIGITS}g}") for name, value in found.items()}


def _is_target(value: Any) -> bool:
    return type(value) in (int, float) and 0 <= value < math.inf


def _ranges(study: Study) -> np.ndarray:
    """The amounts, if they are in km². Otherwise, the area of the parcels that hold each species."""
    matrix = cast(Occurrences, study.occurrences).matrix
    if study.source.unit == "km²":
        return matrix.column_sums()
    if not study.has_polygons:
        raise InputError(
            tr(
                "The rule for targets (TARGET_RULE) uses range_km2, but {table} has no polygons to measure. "
                "Use n_parcels times a parcel's area, or give range_km2 in the species table.",
                table=study.source.title,
            )
        )
    km2 = area_of_each(study).repeat(matrix.lengths)
    amounts = np.ones(len(km2)) if matrix.values is None else matrix.values
    is_measured = (amounts != amounts.round(TYPED_DECIMALS)).any()
    if is_measured and (amounts <= km2 * (1 + TRUE_AREA)).all():  # a CSV file does not keep their unit
        raise InputError(
            tr(
                "The rule for targets (TARGET_RULE) uses range_km2, and the amounts may be km², but nothing "
                "says so. If they are, write total in its place, or tabulate to a GeoPackage. Otherwise, "
                "give range_km2 in the species table."
            )
        )
    return np.bincount(matrix.columns, km2, matrix.width)
