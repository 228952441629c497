"""The plans to compare: layers, tables of ids, and Marxan's solution files."""

from __future__ import annotations

import string
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingParameterMultipleLayers, QgsVectorLayer

from ....errors import InputError, listing
from ....formats.marxan.solutions import read_solution
from ....formats.table.delimited import TextTable
from ....formats.table.table import Table
from ....layers import compat
from ....layers.geometry.shapes import has_crs
from ....messages import tr
from ....report.wording import count
from ....solver.problem.occurrences import Label
from ...algorithm import Algorithm
from ...options.group import Options
from ...options.spatial.previous_plan import parcels_of_plan
from ...options.study import ProblemGroup, Study
from ...parcels import Parcels
from ...tables import LayerTable, TableParameter, open_table

MOST_PLANS = 8  # side by side on a page


class TablesParameter(QgsProcessingParameterMultipleLayers):
    """Several of what a `TableParameter` takes."""

    def checkValueIsAcceptable(self, value: Any, context: QgsProcessingContext | None = None) -> bool:
        one = TableParameter(self.name(), self.description())
        is_each_acceptable = (
            isinstance(value, list)
            and value
            and all(one.checkValueIsAcceptable(item, context) for item in value)
        )
        return bool(is_each_acceptable) or super().checkValueIsAcceptable(value, context)


class GivenPlans(ProblemGroup):
    """Is read with the problem, but is no part of it. A tool that lists it also lists `Overlap`."""

    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        algorithm.add(
            TablesParameter("PLANS", tr("Plans to compare"), compat.ANY_TABLE),
            tr(
                "Two or more: layers of just a plan's parcels, matched by the parcel id or else by overlap, "
                "or Marxan solution files such as output_best.csv. They are called A, B and so on, in order."
            ),
        )

    def __init__(self, options: Options) -> None:
        given = options.parameters.get("PLANS")
        layers = given if isinstance(given, list) else None
        self._given = layers or options.algorithm.parameterAsLayerList(
            options.parameters, "PLANS", options.context
        )
        if not 2 <= len(self._given) <= MOST_PLANS:
            message = tr("Choose from 2 to {} plans to compare (PLANS), not {:,}.")
            raise InputError(message.format(MOST_PLANS, len(self._given)))
        self.plans: dict[str, list[Label]] = {}  # by letter
        self.titles: list[str] = []
        self.km2: dict[Label, float] = {}  # empty if the parcels can't be measured

    def read(self, study: Study) -> None:
        options, parcels = study.options, study.parcels
        if not parcels:
            return
        expected, tables = [parcels.id_name or "parcel"], []
        for letter, given in zip(string.ascii_uppercase, self._given):
            with study.findings.collected():
                table = open_table(
                    options.algorithm,
                    {"PLANS": given},
                    "PLANS",
                    options.context,
                    study.feedback,
                    expected,
                    study.standstill,
                )
                if table is None:
                    raise InputError(tr("Plan {} is empty. Choose a layer or a file for it.").format(letter))
                study.tables[f"PLANS {letter}"] = table
                if isinstance(table, TextTable) and _is_from_marxan(table):
                    self.plans[letter] = _marxan_parcels(table.path, parcels, study)
                else:
                    self.plans[letter] = parcels_of_plan(table, study)
                tables.append(table)
        self.titles = _titles(tables, [len(plan) for plan in self.plans.values()], options.context)
        if study.has_polygons and has_crs(parcels.source.sourceCrs()):
            self.km2 = study.km2


def _titles(tables: list[Table], sizes: list[int], context: QgsProcessingContext) -> list[str]:
    """Namesakes, such as the temporary layers of a model, get the first remark that tells them apart."""
    names = list(map(_title, tables))
    remarks = [
        [_model_step(table, context) for table in tables],
        *zip(*map(_whereabouts, tables)),
        [count(size, "parcel") for size in sizes],
        [tr("no. {}").format(place) for place in range(1, len(tables) + 1)],
    ]
    titles = []
    for own, name in enumerate(names):
        namesakes = [index for index, other in enumerate(names) if other == name]
        telling = (each for each in remarks if len({each[index] for index in namesakes}) == len(namesakes))
        remark = next(telling)[own] if len(namesakes) > 1 else ""
        titles.append(f"{name} ({remark})" if remark else name)
    return titles


def _model_step(table: Table, context: QgsProcessingContext) -> str:
    """A model offers each step's layer to the later ones as a variable, named after the step."""
    if not isinstance(table, LayerTable):
        return ""
    variables = context.expressionContext()
    for name in variables.variableNames():
        layer = variables.variable(name) if name.endswith("_OUTPUT") else None
        if isinstance(layer, QgsVectorLayer) and layer.id() == table.layer.id():
            return tr("step {}").format(" ".join(name.removesuffix("_OUTPUT").replace("_", " ").split()))
    return ""


def _whereabouts(table: Table) -> tuple[str, str]:
    """Its layer within its file, and its folder."""
    if isinstance(table, LayerTable) and table.file:
        layer = table.file.layer
        return tr("layer {}").format(layer) if layer else "", tr("in {}").format(
            table.file.path.resolve().parent.name
        )
    return "", tr("in {}").format(table.path.resolve().parent.name) if isinstance(table, TextTable) else ""


def _title(table: Table) -> str:
    """With its filter, since two plans may come from one layer."""
    if not isinstance(table, LayerTable):
        return table.title
    name, condition = table.title or tr("A layer with no name"), table.layer.subsetString()
    return tr("{}, where {}").format(name, condition) if condition else name


def _is_from_marxan(table: TextTable) -> bool:
    """Such a file lists every unit, selected or not, so it must never be read as a list of ids."""
    names = list(filter(None, table.names))
    has_no_header = all(name.isdecimal() for name in names)
    return has_no_header or bool(
        table.find("puid", "planning_unit") and (len(names) == 2 or table.find("solution"))
    )


def _marxan_parcels(path: Path, parcels: Parcels, study: Study) -> list[Label]:
    if not parcels.id_name:
        message = tr("{} names Marxan's planning units. Choose the field that holds their ids (ID_FIELD).")
        raise InputError(message.format(path.name))
    warnings: list[str] = []
    units, labels = list(map(str, read_solution(path, warnings))), dict(zip(study.id_keys, parcels.labels))
    for warning in warnings:
        study.warn(warning)
    if unknown := [unit for unit in units if unit not in labels]:
        raise InputError(
            tr(
                "{} selects units that the field {} of the parcels lacks: {}. Choose the field that holds "
                "Marxan's ids (ID_FIELD), and clear any filter or selection."
            ).format(path.name, parcels.id_name, listing(unknown, 5))
        )
    study.feedback.pushInfo(tr("Units that Marxan's {} selects: {:,}.").format(path.name, len(units)))
    return [labels[unit] for unit in units]
