"""Declares the inputs that the planning tools share. `inputs` reads them."""

from __future__ import annotations

from collections.abc import Callable

from qgis.core import (
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExpression,
    QgsProcessingParameterField,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)

from ...layers import compat
from ...layers.feedback import tr
from ..algorithm import Algorithm
from ..tables import TableParameter


def add_inputs(algorithm: Algorithm, add_question: Callable[[], None] = lambda: None) -> None:
    """add_question: adds the tool's own main parameters, which stand right below the parcels."""
    algorithm.add(
        TableParameter("INPUT", tr("Parcels")),
        tr(
            "The hexagons or other planning units to choose from, usually with a column for each species. "
            "A table with no geometry will do."
        ),
    )
    add_question()
    _add_parcel_fields(algorithm)
    _add_long_table(algorithm)
    _add_costs_and_locks(algorithm)
    _add_targets(algorithm)


def _add_parcel_fields(algorithm: Algorithm) -> None:
    algorithm.add(
        _field("ID_FIELD", tr("Parcel id"), "INPUT"),
        tr(
            "A field that is different for every parcel. By default the field named parcel or, failing that, "
            "the feature id. An occurrence table needs a real field."
        ),
        advanced=True,
    )
    algorithm.add(
        _field("SPECIES_FIELDS", tr("Species fields (detected if empty)"), "INPUT", several=True),
        tr(
            "One column for each species, holding 0/1, yes/no, counts or other amounts. NULL is absent. "
            "Columns of 0/1 or yes/no are detected; counts must be chosen here or by a pattern."
        ),
    )
    algorithm.add(
        QgsProcessingParameterString("SPECIES_PATTERN", tr("Species fields by pattern"), optional=True),
        tr(
            "Takes the fields whose names match, such as sp_*. A lone * takes every numeric field except "
            "ids, areas, costs and the like."
        ),
        advanced=True,
    )


def _add_long_table(algorithm: Algorithm) -> None:
    algorithm.add(
        TableParameter("OCCURRENCES", tr("Occurrence table (instead of species fields)"), optional=True),
        tr(
            "A table with a row for each species in each parcel, and the fields parcel, species and, if "
            "you have it, amount. The Species per parcel tools write one."
        ),
    )
    for key, label, help_text in (
        ("PARCEL", tr("Occurrence table: parcel field"), tr("Holds the parcel ids. By default, parcel.")),
        ("SPECIES", tr("Occurrence table: species field"), tr("Holds the names. By default, species.")),
        (
            "AMOUNT",
            tr("Occurrence table: amount field"),
            tr("Holds counts or areas. By default, amount; if there is no such field, each row counts as 1."),
        ),
    ):
        algorithm.add(_field(f"OCCURRENCE_{key}_FIELD", label, "OCCURRENCES"), help_text, advanced=True)


def _add_costs_and_locks(algorithm: Algorithm) -> None:
    algorithm.add(
        _field("COST_FIELD", tr("Cost field"), "INPUT"),
        tr("The cost of each parcel: zero or more, in any unit. Without it, all parcels cost the same."),
    )
    algorithm.add(
        _expression("LOCKED_IN", tr("Locked in (existing reserves)")),
        tr("A field or an expression that is true for the parcels that are always selected."),
    )
    algorithm.add(
        _expression("LOCKED_OUT", tr("Locked out (not available)")),
        tr("A field or an expression that is true for the parcels that are never selected."),
        advanced=True,
    )
    algorithm.add(
        QgsProcessingParameterBoolean(
            "LOCKED_IN_COUNTS", tr("Locked-in parcels count toward the limits"), True
        ),
        tr("Turn this off to add new parcels, or spend the budget, on top of those that are locked in."),
        advanced=True,
    )


def _add_targets(algorithm: Algorithm) -> None:
    algorithm.add(
        QgsProcessingParameterNumber(
            "TARGET", tr("Target for every species"), compat.DOUBLE, optional=True, minValue=0
        ),
        tr("How much of a species must be held for it to count as covered. By default, any amount will do."),
        advanced=True,
    )
    units = [tr("Parcels that hold the species"), tr("Amount"), tr("Percent of the species' total")]
    algorithm.add(
        QgsProcessingParameterEnum("TARGET_UNIT", tr("Unit of the target"), units, defaultValue=0),
        tr("Percent runs from 0 to 100, of the total in all parcels, locked-out ones included."),
        advanced=True,
    )
    algorithm.add(
        TableParameter("SPECIES_SETTINGS", tr("Targets and weights by species"), optional=True),
        tr(
            "A table with the field species and any of target, unit (parcels, amount or percent) and weight. "
            "An empty cell, or a species with no row, keeps the target and unit above, and weighs 1."
        ),
        advanced=True,
    )
    algorithm.add(
        QgsProcessingParameterBoolean("LOWER_TARGETS", tr("Lower targets that are out of reach"), False),
        tr("If all available parcels together can't meet a target, lower it to what they hold."),
        advanced=True,
    )


def _field(key: str, label: str, table: str, several: bool = False) -> QgsProcessingParameterField:
    return QgsProcessingParameterField(
        key, label, parentLayerParameterName=table, allowMultiple=several, optional=True
    )


def _expression(key: str, label: str) -> QgsProcessingParameterExpression:
    return QgsProcessingParameterExpression(key, label, parentLayerParameterName="INPUT", optional=True)
