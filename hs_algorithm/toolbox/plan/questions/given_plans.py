"""The plans to compare: layers, tables of ids, and Marxan's solution files."""

from __future__ import annotations

import string
from collections.abc import Collection
from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingParameterMultipleLayers, QgsVectorLayer

from ....errors import InputError
from ....formats.table.delimited import TextTable
from ....formats.table.table import Table
from ....layers import compat
from ....layers.geometry.shapes import has_crs
from ....messages import tr, trn
from ....solver.problem.occurrences import Label
from ...algorithm import Algorithm
from ...options.group import Options
from ...options.plans import parcels_of_plan
from ...options.study import ProblemGroup, Study
from ...options.zonings import given_zoning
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
                "Two or more: layers of a plan's parcels, layers of all parcels with a 0/1 field such as "
                "solution_1, or Marxan solution files. They are called A, B and so on, in order."
            ),
        )

    def __init__(self, options: Options) -> None:
        self._given = options.parameters["PLANS"]
        if not 2 <= len(self._given) <= MOST_PLANS:
            raise InputError(
                tr(
                    "Choose from 2 to {most} plans to compare (PLANS), not {count:,}.",
                    most=MOST_PLANS,
                    count=len(self._given),
                )
            )
        self.plans: dict[str, Collection[Label]] = {}  # by letter
        self.titles: list[str] = []
        self.km2: dict[Label, float] = {}  # empty if the parcels can't be measured

    def read(self, study: Study) -> None:
        options, parcels = study.options, study.parcels
        if not parcels:
            return
        expected, tables = [parcels.id_name or "parcel"], []
        for letter, given in zip(string.ascii_uppercase, self._given):
            with study.findings.collected():
                table = open_table(given, "PLANS", options.text("ENCODING"), study.feedback, expected)
                if table is None:
                    raise InputError(
                        tr("Plan {letter} is empty. Choose a layer or a file for it.", letter=letter)
                    )
                study.tables[f"PLANS {letter}"] = table
                self.plans[letter] = (
                    given_zoning(table, "", study) if study.zone_names else parcels_of_plan(table, study)
                )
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
        [trn("{count:,} parcel", "{count:,} parcels", size) for size in sizes],
        [tr("no. {place}", place=place) for place in range(1, len(tables) + 1)],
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
        if isinstance(layer, QgsVectorLayer) and layer.id() == table.source.layer_id:
            return tr("step {name}", name=" ".join(name.removesuffix("_OUTPUT").replace("_", " ").split()))
    return ""


def _whereabouts(table: Table) -> tuple[str, str]:
    """Its layer within its file, and its folder."""
    if isinstance(table, LayerTable) and table.file:
        layer, path = table.file.layer, table.file.path
    elif isinstance(table, TextTable):
        layer, path = None, table.path
    else:
        return "", ""
    folder = tr("in {folder}", folder=path.resolve().parent.name)
    return tr("layer {name}", name=layer) if layer else "", folder


def _title(table: Table) -> str:
    """With its filter, since two plans may come from one layer."""
    if not isinstance(table, LayerTable):
        return table.title
    name, condition = table.title or tr("A layer with no name"), table.source.condition
    return tr("{name}, where {condition}", name=name, condition=condition) if condition else name
