"""The ways in which a parcel is marked. They differ in pattern or lightness as well as in colour."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsCentroidFillSymbolLayer, QgsFillSymbol, QgsMarkerSymbol, QgsSimpleFillSymbolLayer

from ... import palette
from ...messages import tr
from ...palette import CLEAR, GREENS, INK, ORANGE, PINK, PURPLES, WHITE

CASING = 0.6  # millimetres of white, on both sides of an outline together
HATCHES = ("horizontal", "b_diagonal", "f_diagonal", "vertical")


@dataclass(frozen=True)
class Mark:
    label: str  # in the legend; plain text
    fill: str = CLEAR
    edge: str = WHITE
    width: float = 0.2  # millimetres
    line: str = "solid"
    pattern: str = "solid"
    is_dot: bool = False  # leaves the parcel's other marks in view
    is_change: bool = False  # against another plan

    def symbol(self) -> Any:
        paint = {"color": self.fill, "outline_color": self.edge, "outline_width": str(self.width)}
        if not self.is_dot:
            lines = {"outline_style": self.line, "style": self.pattern, "joinstyle": "round"}
            fill = QgsFillSymbol.createSimple({**paint, **lines})
            if self.fill == CLEAR:  # a bare outline would be lost on parcels of its own colour
                casing = {**paint, "outline_color": WHITE, "outline_width": str(self.width + CASING)}
                fill.insertSymbolLayer(0, QgsSimpleFillSymbolLayer.create({**casing, "joinstyle": "round"}))
            return fill
        dot = QgsCentroidFillSymbolLayer()
        dot.setSubSymbol(QgsMarkerSymbol.createSimple({**paint, "size": "2.4"}))
        symbol = QgsFillSymbol()
        symbol.changeSymbolLayer(0, dot)  # the constructor would not take it over from Python
        return symbol


POINTED_AT = Mark("", edge=INK, width=0.7)


def selected() -> Mark:
    return Mark(tr("In the plan"), palette.SELECTED)


def locked_in() -> Mark:
    return Mark(tr("Locked in"), palette.LOCKED_IN, palette.SELECTED, 0.4)


def locked_out() -> Mark:
    return Mark(tr("Locked out"), INK, INK, 0.3, pattern="diagonal_x")


def zone(name: str, colour: str) -> Mark:
    return Mark(name, colour)


def fixed(zone: str, colour: str) -> Mark:
    return Mark(tr("Locked to {zone}", zone=zone), colour, INK, 0.5)


def barred(zone: str, number: int) -> Mark:
    """number: of the zone. Bars on one parcel cross one another."""
    return Mark(tr("Barred from {zone}", zone=zone), INK, INK, 0.3, pattern=HATCHES[number % len(HATCHES)])


def stand_in() -> Mark:
    return Mark(tr("Can stand in"), edge=PINK, width=0.8)


def came(label: str) -> Mark:
    return Mark(label, edge=ORANGE, width=0.9, is_change=True)


def left(label: str) -> Mark:
    return Mark(label, edge=ORANGE, width=0.7, line="dot", is_change=True)


def home(species: str) -> Mark:
    return Mark(species, GREENS[3], is_dot=True)


def frequency(uses: np.ndarray, plans: int) -> dict[Mark, np.ndarray]:
    """uses: for each parcel, how many of the plans hold it."""
    tops = np.unique(np.ceil(np.linspace(0, plans - 1, len(PURPLES))).astype(int)).tolist()
    marked = {}
    for below, top, colour in zip(tops, tops[1:], PURPLES):
        if top == below + 1:
            label = tr("In {uses:,} of the {plans:,} plans", uses=top, plans=plans)
        else:
            label = tr(
                "In {least:,} to {most:,} of the {plans:,} plans", least=below + 1, most=top, plans=plans
            )
        marked[Mark(label, colour)] = np.flatnonzero((uses > below) & (uses <= top))
    return {**marked, Mark(tr("In every plan found"), PURPLES[-1]): np.flatnonzero(uses == plans)}
