"""How the outputs look on the map. Each function returns a style: a function that dresses a layer."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import (
    QgsExpression,
    QgsGraduatedSymbolRenderer,
    QgsPalLayerSettings,
    QgsRendererRange,
    QgsRuleBasedRenderer,
    QgsSimpleFillSymbolLayer,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from ...messages import number, tr, trn
from ...palette import (
    BLUE,
    CLEAR,
    GREENS,
    GREY,
    IDLE,
    INK,
    LAND,
    LOCKED_IN,
    MESH,
    NEEDED,
    ORANGE,
    PURPLES,
    REDS,
    SELECTED,
    WHITE,
)
from .. import compat
from .presentation import Style

EDGE = 0.3  # millimetres
MOST_TICK_BOXES = 200  # every rule is tried on every feature

Rule = QgsRuleBasedRenderer.Rule


def plain(colour: str) -> Style:
    return lambda layer: layer.setRenderer(QgsSingleSymbolRenderer(_symbol(layer, colour)))


def land(layer: QgsVectorLayer) -> None:
    """Under a plan, where QGIS's random colour could pass for a zone."""
    layer.setRenderer(QgsSingleSymbolRenderer(_symbol(layer, LAND[2], WHITE, 0.2)))


def selection(layer: QgsVectorLayer) -> None:
    rules = [_rule(layer, tr("Selected"), '"hs_locked" = 0', SELECTED)]
    if layer.fields().lookupField("hs_link") >= 0 and _largest(layer, "hs_link"):
        rules[0].setFilterExpression('"hs_locked" = 0 AND "hs_link" = 0')
        rules.append(_rule(layer, tr("Only there to connect"), '"hs_link" = 1', IDLE))
    if _largest(layer, "hs_locked"):
        rules.append(_rule(layer, tr("Locked in"), '"hs_locked" = 1', LOCKED_IN, width=0.1))
    _set_rules(layer, rules)


def reserve(layer: QgsVectorLayer) -> None:
    """Parcels by what they are there for."""
    idle = '"hs_idle" = 1 AND "hs_locked" = '
    rules = [
        _rule(layer, tr("Adds to the coverage"), "\"hs_role\" = 'target'", BLUE),
        *_other_roles(layer, ORANGE, EDGE),
        _rule(layer, tr("Adds nothing to the others"), idle + "0", GREY),
    ]
    if _largest(layer, "hs_locked"):
        rules.append(_rule(layer, tr("Locked in, with no species of its own"), idle + "1", LOCKED_IN))
    _set_rules(layer, rules)


def contributions(layer: QgsVectorLayer) -> None:
    """Parcels by their part of the targets, outlined where something depends on them."""
    rules = [_rule(layer, tr("Holds nothing toward a target"), '"hs_share" = 0', GREY, width=0.1)]
    shares = [share for share in layer.uniqueValues(layer.fields().lookupField("hs_share")) if share]
    quantiles = np.quantile(shares, np.linspace(0, 1, len(GREENS) + 1)[1:]).tolist() if shares else []
    tops = sorted({float(f"{_round_up(top):.12g}") for top in quantiles})
    for below, top, colour in zip([0.0, *tops], tops, GREENS[-len(tops) :]):
        test = f'"hs_share" > {below!r} AND "hs_share" <= {top!r}'
        rules.append(_rule(layer, tr("Contributes up to {share:n}%", share=top), test, colour, width=0.1))
    rules.append(_rule(layer, tr("A met target depends on it"), "\"hs_role\" = 'target'", CLEAR, width=0.7))
    _set_rules(layer, [*rules, *_other_roles(layer, CLEAR, 0.7)])


def _other_roles(layer: QgsVectorLayer, colour: str, width: float) -> list[Rule]:
    present = layer.uniqueValues(layer.fields().lookupField("hs_role"))
    labels = {
        "quota": tr("Fills a region's share"),
        "patches": tr("Holds a patch together"),
        "boundary": tr("Closes a gap"),
        "previous": tr("Is in the previous plan"),
    }
    edge = ORANGE if colour == CLEAR else INK
    return [
        Rule(_symbol(layer, colour, edge, width), filterExp=f"\"hs_role\" = '{role}'", label=label)
        for role, label in labels.items()
        if role in present
    ]


def locks(layer: QgsVectorLayer) -> None:
    _set_rules(
        layer,
        [
            _rule(layer, tr("Free"), '"locked_in" + "locked_out" = 0', GREENS[0], width=0.1),
            _rule(layer, tr("Locked in"), '"locked_in" = 1', LOCKED_IN, width=0.1),
            _rule(layer, tr("Locked out"), '"locked_out" = 1', GREY, width=0.1),
        ],
    )


def alternatives(swaps: Sequence[int], zones: Sequence[tuple[str, str, str]] = ()) -> Style:
    """A tick box for each alternative, given how many parcels each swaps in.

    Shared parcels are only ringed, so the best selection shows through: its parcels with no ring are
    those swapped out. zones: the classes to draw instead, as `categories` takes them.
    """
    usual = [(tr("Swapped in"), '"in_best" = 0', ORANGE), (tr("Also in the best"), '"in_best" = 1', CLEAR)]

    def style(layer: QgsVectorLayer) -> None:
        rules = []
        for solution, swapped in enumerate(swaps, 1):
            label = tr("Alternative {number} ({count:,} swapped in)", number=solution, count=swapped)
            rule = Rule(None, filterExp=f'"solution" = {solution}', label=label)
            for each in zones or usual:
                rule.appendChild(_rule(layer, *each, width=0.8))
            rule.setActive(solution == 1)
            rules.append(rule)
        _set_rules(layer, rules)

    return style


def steps(labels: Sequence[str]) -> Style:
    """A tick box for each step of a curve, with the last one showing."""

    def style(layer: QgsVectorLayer) -> None:
        rules = [_rule(layer, label, f'"step" = {step}', SELECTED) for step, label in enumerate(labels, 1)]
        for rule in rules[:-1]:
            rule.setActive(False)
        if _largest(layer, "hs_locked"):  # every step has the same, so they are drawn once
            for rule in rules:
                rule.setFilterExpression(f'{rule.filterExpression()} AND "hs_locked" = 0')
            rules.append(
                _rule(
                    layer,
                    tr("Locked in"),
                    f'"step" = {len(labels)} AND "hs_locked" = 1',
                    LOCKED_IN,
                    width=0.1,
                )
            )
        _set_rules(layer, rules)

    return style


def categories(classes: Sequence[tuple[str, str, str]]) -> Style:
    """For layers of many parcels: a label, an expression and a colour for each class."""
    return lambda layer: _set_rules(
        layer,
        [
            Rule(_symbol(layer, colour, MESH, 0.1), filterExp=test, label=label)
            for label, test, colour in classes
        ],
    )


def numbered(style: Style, field: str) -> Style:
    """With the number that a field holds beside each shape, where it hides none."""

    def with_labels(layer: QgsVectorLayer) -> None:
        style(layer)
        _set_labels(layer, QgsExpression.quotedColumnRef(field), beside=True)

    return with_labels


def stand_ins(replaced: Sequence[Any]) -> Style:
    """A tick box for each parcel of the plan that has stand-ins, unless they are very many."""
    if len(replaced) > MOST_TICK_BOXES:
        return plain(BLUE)

    def style(layer: QgsVectorLayer) -> None:
        rules = []
        for parcel in replaced:
            test = QgsExpression.createFieldEqualityExpression("replaces", parcel)
            rules.append(_rule(layer, tr("For parcel {parcel}", parcel=parcel), test, BLUE))
        _set_rules(layer, rules)
        label = QgsExpression.quotedString(tr("for {parcel}"))
        _set_labels(layer, f"replace({label}, '{{parcel}}', to_string(replaces))")

    return style


def frequency(selections: int) -> Style:
    return lambda layer: _set_classes(layer, "frequency", frequency_classes(selections))


def frequency_classes(selections: int) -> list[tuple[float, float, str, str]]:
    """The lowest and highest share of each, its label and its colour."""
    classes = [(0.0, 0.0, tr("In none"), CLEAR)]
    for low, high, colour in _classes(selections - 1, PURPLES[:-1]):
        label = tr("In {some} of {count:,} selections", some=_span(low, high), count=selections)
        classes.append(((low - 0.5) / selections, (high + 0.5) / selections, label, colour))
    label = tr("In all {count:,} selections", count=selections) if selections > 1 else tr("In the only one")
    return [*classes, (1 - 0.5 / selections, 1.0, label, PURPLES[-1])]


def richness(field: str) -> Style:
    """Parcels by their number of species, which the named column holds."""

    def style(layer: QgsVectorLayer) -> None:
        counts = [count for count in layer.uniqueValues(layer.fields().lookupField(field)) if count]
        least, most = (int(min(counts)), int(max(counts))) if counts else (1, 0)
        classes = [(0.0, 0.0, tr("No species"), CLEAR)]
        for low, high, colour in _classes(most, GREENS, least):
            classes.append(
                (
                    low - 0.5,
                    high + 0.5,
                    trn("{some} species", "{some} species", high, some=_span(low, high)),
                    colour,
                )
            )
        _set_classes(layer, field, classes)

    return style


def irreplaceability(id_field: str, labelled: Sequence[Any], loss_name: str) -> Style:
    """Parcels by what is lost without each, outlined if one has stand-ins, and hatched if unproven."""

    def style(layer: QgsVectorLayer) -> None:
        rules = [_rule(layer, tr("Replaceable at no loss"), '"hs_loss" <= 0', REDS[0], width=0.1)]
        for below, top, words, colour in _loss_classes(layer, "hs_loss"):
            test = f'"hs_loss" > {below!r} AND "hs_loss" <= {top!r}'
            rules.append(
                _rule(layer, tr("{label}: {text}", label=loss_name, text=words), test, colour, width=0.1)
            )
        swapped, hatched = _symbol(layer, CLEAR, BLUE, 0.5), _symbol(layer, CLEAR, GREY, 0.1)
        if isinstance(fill := hatched.symbolLayer(0), QgsSimpleFillSymbolLayer):
            fill.setBrushStyle(Qt.BrushStyle.BDiagPattern)
            fill.setColor(QColor(INK))
        occasional = [
            _rule(layer, tr("No plan exists without it"), '"hs_needed" = 1', NEEDED),
            _rule(layer, tr("No plan found without it"), '"hs_loss" IS NULL AND "hs_proven" = 0', GREY),
            _rule(layer, tr("Locked in"), '"hs_locked" = 1', LOCKED_IN, width=0.1),
            Rule(hatched, filterExp='"hs_proven" = 0', label=tr("Not proven: the loss may be less")),
            Rule(swapped, filterExp='"hs_n_stand" > 0', label=tr("Has a stand-in")),
        ]
        _set_rules(layer, [*rules, *(rule for rule in occasional if _draws_any(layer, rule))])
        if labelled:
            name, ids = QgsExpression.quotedColumnRef(id_field), map(QgsExpression.quotedValue, labelled)
            _set_labels(layer, f"if({name} IN ({', '.join(ids)}), {name}, NULL)")

    return style


def _draws_any(layer: QgsVectorLayer, rule: Rule) -> bool:
    return any(True for _ in layer.getFeatures(rule.filterExpression()))


def _symbol(layer: QgsVectorLayer, colour: str, edge: str = INK, width: float = EDGE) -> QgsSymbol:
    symbol: Any = QgsSymbol.defaultSymbol(layer.geometryType())
    if layer.geometryType() == compat.LINE_GEOMETRY:  # a line is all edge
        symbol.setColor(QColor(edge if colour == CLEAR else colour))
        symbol.setWidth(0.3 if colour == CLEAR else 1.0)
    else:
        symbol.setColor(QColor(colour))
        symbol.symbolLayer(0).setStrokeColor(QColor(edge))
        symbol.symbolLayer(0).setStrokeWidth(width)
        if width >= EDGE and colour != CLEAR:  # to stand out from parcels of any colour beneath
            halo = symbol.symbolLayer(0).clone()
            halo.setColor(QColor(CLEAR))
            halo.setStrokeColor(QColor(WHITE))
            halo.setStrokeWidth(width + 0.8)
            symbol.insertSymbolLayer(0, halo)
    return symbol


def _rule(layer: QgsVectorLayer, label: str, test: str, colour: str, width: float = EDGE) -> Rule:
    return Rule(_symbol(layer, colour, width=width), filterExp=test, label=label)


def _set_rules(layer: QgsVectorLayer, rules: Sequence[Rule]) -> None:
    root = Rule(None)
    for rule in rules:
        root.appendChild(rule)
    layer.setRenderer(QgsRuleBasedRenderer(root))


def _set_labels(layer: QgsVectorLayer, expression: str, beside: bool = False) -> None:
    halo, text, labels = QgsTextBufferSettings(), QgsTextFormat(), QgsPalLayerSettings()
    halo.setEnabled(True)
    halo.setSize(0.7)
    text.setBuffer(halo)
    text.setSize(8)
    labels.setFormat(text)
    labels.fieldName, labels.isExpression = expression, True
    if beside:
        labels.placement, labels.dist = compat.LABEL_OUTSIDE, 0.5
        labels.displayAll = True  # type: ignore[attr-defined]  # or QGIS drops some, though there is room
    layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
    layer.setLabelsEnabled(True)


def _set_classes(layer: QgsVectorLayer, field: str, classes: Sequence[tuple[float, float, str, str]]) -> None:
    ranges = [
        QgsRendererRange(low, high, _symbol(layer, colour, MESH, 0.1), label)
        for low, high, label, colour in classes
    ]
    layer.setRenderer(QgsGraduatedSymbolRenderer(field, ranges))


def _classes(most: int, ramp: Sequence[str], least: int = 1) -> list[tuple[int, int, str]]:
    """Split the whole numbers from `least` to `most` evenly among the colours of a ramp."""
    count = max(0, min(len(ramp), most - least + 1))
    edges = np.linspace(least, most + 1, count + 1).round().astype(int).tolist()
    shades = np.linspace(len(ramp) - 1, 0, count).round().astype(int).tolist()[::-1]
    return [(low, above - 1, ramp[shade]) for low, above, shade in zip(edges, edges[1:], shades)]


def _loss_classes(layer: QgsVectorLayer, field: str) -> list[tuple[float, float, str, str]]:
    """Each class holds what is above its first number, up to its second."""
    most, ramp = _largest(layer, field), REDS[1:]
    if most <= 0:
        return []
    if all(loss % 1 == 0 for loss in layer.uniqueValues(layer.fields().lookupField(field)) if loss):
        return [(low - 1, high, _span(low, high), colour) for low, high, colour in _classes(int(most), ramp)]
    edges = [float(f"{_round_up(most / len(ramp)) * step:.12g}") for step in range(len(ramp) + 1)]
    return [
        (below, top, tr("up to {loss:n}", loss=top), colour)
        for below, top, colour in zip(edges, edges[1:], ramp)
    ]


def _span(low: int, high: int) -> str:
    return number(low) if low == high else tr("{low:,} to {high:,}", low=low, high=high)


def _round_up(value: float) -> float:
    """To two significant digits, for a legend that can be read."""
    unit = 10.0 ** (math.floor(math.log10(value)) - 1)
    return (math.floor(value / unit) + 1) * unit


def _largest(layer: QgsVectorLayer, field: str) -> float:
    return float(layer.maximumValue(layer.fields().lookupField(field)) or 0)
