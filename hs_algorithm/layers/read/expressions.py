"""Evaluates the user's expressions on each parcel."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionContextScope,
    QgsFeatureRequest,
    QgsFeedback,
)

from ...errors import InputError, listing
from ...messages import tr
from .. import compat
from ..feedback import check_cancel
from .attributes import plain_cells
from .source import Source


def fields_used(text: str) -> set[str]:
    return set(QgsExpression(text).referencedColumns()) - {QgsFeatureRequest.ALL_ATTRIBUTES}


def evaluate(
    text: str,
    source: Source,
    context: QgsExpressionContext,
    feedback: QgsFeedback,
    name_of: Callable[[int], str] | None = None,
) -> dict[int, Any]:
    """The value of an expression for each feature id. name_of: a feature, for a message."""
    expression, fields = QgsExpression(text), source.fields()
    if expression.hasParserError():
        raise InputError(
            tr(
                "The expression {text} can't be read: {error}. Correct it in the expression builder.",
                text=text,
                error=" ".join(expression.parserErrorString().split()),
            )
        )
    if unknown := sorted(name for name in fields_used(text) if fields.lookupField(name) < 0):
        raise InputError(
            tr(
                "The expression {text} uses fields that the layer lacks: {unknown}. "
                "Correct their names or, if text was meant, put it in single quotes.",
                text=text,
                unknown=listing(unknown),
            )
        )
    request = QgsFeatureRequest()
    if not expression.needsGeometry():
        request.setFlags(compat.WITHOUT_GEOMETRY)
    request.setSubsetOfAttributes(list(expression.referencedColumns()), fields)
    context.appendScope(QgsExpressionContextScope(source.scope))
    context.setFields(fields)
    expression.prepare(context)
    values = {}
    for feature in source.getFeatures(request):
        check_cancel(feedback)
        context.setFeature(feature)
        values[feature.id()] = expression.evaluate(context)
        if expression.hasEvalError():
            raise InputError(
                tr(
                    "The expression {text} fails on {row}: {error}. Correct one or the other.",
                    text=text,
                    row=name_of(feature.id()) if name_of else tr("feature {id}", id=feature.id()),
                    error=expression.evalErrorString(),
                )
            )
    return dict(zip(values, plain_cells(list(values.values()))))
