from xml.etree import ElementTree

import pytest
from qgis.PyQt.QtCore import QPointF
from qgis.PyQt.QtGui import QPainterPath, QPolygonF

from hs_reserve_selection.hs_algorithm import Occurrences, Problem, Result, evaluate
from hs_reserve_selection.hs_algorithm.report.drawing.shapes import ParcelShapes
from hs_reserve_selection.hs_algorithm.report.run import Run

FARMS = {
    "wood": ["owl", "wren", "toad"],
    "marsh": ["toad", "newt"],
    "pond": ["newt", "crane"],
    "heath": ["adder"],
    "dune": ["adder", "lark"],
}


@pytest.fixture
def farms():
    """farms(**options) is a problem of five parcels and seven species."""
    records = [(parcel, name) for parcel, species in FARMS.items() for name in species]
    return lambda **options: Problem(Occurrences.from_records(*zip(*records)), **options)


@pytest.fixture
def costs():
    return {"wood": 1000, "marsh": 200, "pond": 300.5, "heath": 40, "dune": 50}


@pytest.fixture(scope="session")
def result_of():
    """A result with the given parcels, so that wording is tested apart from the search.

    It is proven unless a bound is given.
    """

    def build(problem, parcels, bound=None, alternatives=(), stopped_by="stall", **rest):
        best = evaluate(problem, parcels)
        value = best.cost if problem.objective == "min_set" else best.score
        others = tuple(evaluate(problem, each) for each in alternatives)
        return Result(
            best, others, value if bound is None else bound, bound is None, 7, 2, 0.5, stopped_by, **rest
        )

    return build


@pytest.fixture(scope="session")
def run_of():
    return lambda problem, **rest: Run(problem, **{"tool": "Tool", "question": [("Seed", "42")], **rest})


@pytest.fixture(scope="session")
def shapes_of():
    """shapes_of({parcel: its rings, each a list of vertices}, **options)"""

    def build(parcels, **options):
        paths = {parcel: QPainterPath() for parcel in parcels}
        for parcel, rings in parcels.items():
            for ring in rings:
                paths[parcel].addPolygon(QPolygonF([QPointF(*map(float, vertex)) for vertex in ring]))
        return ParcelShapes(paths, **options)

    return build


class Page:
    """The body of a page, parsed strictly."""

    def __init__(self, html):
        self.body = ElementTree.fromstring(html[html.index("<body>") : html.index("</html>")])
        self.text = " ".join(self.body.itertext())
        self.sections = {section[0].text: section for section in self.body.iter("section")}

    def table(self, heading):
        """The columns of a section's table, by their headings."""
        section = self.sections[heading].find(".//div[@class='table']")
        if section is None:
            return {}
        rows = [[cell.text or "" for cell in row] for row in section.iter("tr") if not row.get("class")]
        return {name: cells for name, *cells in zip(*rows)}

    def figures(self):
        pairs = self.body.find(".//dl[@class='figures']")
        return {name.text: " ".join("".join(value.itertext()).split()) for name, value in pairs}

    def bars(self):
        """Of the first table of bars, by name: where held, protected and target end; and the two amounts."""
        rows = self.body.find(".//table[@class='bars']").findall("tr")
        return {
            name.text: (
                [float(part.get("style").split(":")[1][:-1]) for part in bar[0]],
                held.text,
                target.text,
            )
            for name, target, bar, held in rows
        }


@pytest.fixture(scope="session")
def parse():
    return Page
