"""Fills a template. Whatever it is given stays text, since every value is escaped."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import jinja2

from .. import palette
from ..messages import number
from ..solver.problem.problem import Problem
from . import colours, sentences
from .record import RunRecord
from .tables import LEADING_ROWS
from .wording import Wording, count

TEMPLATES = jinja2.Environment(
    loader=jinja2.FileSystemLoader(str(Path(__file__).with_name("templates"))),
    autoescape=True,
    undefined=jinja2.StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
TEMPLATES.globals.update(palette=palette, colours=colours, sentences=sentences, leading_rows=LEADING_ROWS)
TEMPLATES.filters.update(number=number, counted=count)


def page(
    template: str,
    problem: Problem,
    record: RunRecord,
    wording: Wording,
    headline: str,
    remarks: Sequence[str],
    **content: object,
) -> str:
    """The template extends page.html. `remarks` qualify the headline, as the input's warnings do."""
    notes = list(dict.fromkeys([*remarks, *problem.warnings, *record.warnings]))
    return TEMPLATES.get_template(template).render(
        content, problem=problem, record=record, wording=wording, headline=headline, notes=notes
    )
