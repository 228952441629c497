"""Puts blocks on a page, between what every page begins and ends with. Every value is escaped."""

from __future__ import annotations

import configparser
from collections.abc import Sequence
from pathlib import Path

import jinja2

from .. import palette
from ..messages import language_code, number, tr, translation_notice, trn
from . import colours
from .blocks import Aside, Block, Definitions, Notes, Points, Section
from .run import Run
from .sentences.ignored import ignored
from .wording import parcels

TEMPLATES = jinja2.Environment(
    loader=jinja2.FileSystemLoader(str(Path(__file__).with_name("templates"))),
    autoescape=True,
    undefined=jinja2.StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)


def page(
    run: Run, headline: str, front: Sequence[Block], sections: Sequence[Block], search: Sequence[Block] = ()
) -> str:
    """front: the first sheet, for a board. search: the solver's own account, which goes last."""
    warnings = list(dict.fromkeys([*run.warnings, *run.problem.warnings]))
    pointer = trn(
        "There is {count:,} warning about the data. It follows this sheet.",
        "There are {count:,} warnings about the data. They follow this sheet.",
        len(warnings),
    )
    return TEMPLATES.get_template("page.html").render(
        language=language_code(),
        title=run.wording.title or run.tool,
        headline=headline,
        front=[*front, Aside(pointer) if warnings else None],
        sections=[
            Section(tr("Warnings about the data"), [Notes(warnings)]) if warnings else None,
            *sections,
            _ignored(run),
            _question(run),
            Section(tr("How the search went"), list(search)) if any(search) else None,
        ],
    )


def _ignored(run: Run) -> Section:
    opening = tr("“Best” and “proven” hold for the data and the rules given, and for nothing more.")
    return Section(tr("What the model ignores"), [opening, Points(ignored(run.problem))])


def _question(run: Run) -> Section:
    problem = run.problem
    size = tr(
        "{parcels}, {species} and {occurrences}",
        parcels=parcels(len(problem.parcels)),
        species=run.wording.count(problem.species_total),
        occurrences=trn(
            "{count:,} occurrence", "{count:,} occurrences", len(problem.occurrences.matrix.columns)
        ),
    )
    rows = [(tr("Tool"), run.tool), (tr("Version"), _version()), (tr("Data read"), size), *run.question]
    if notice := translation_notice():
        rows.append((tr("Translation"), notice))
    return Section(tr("The question in full"), [Definitions(rows)])


def _version() -> str:
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read(Path(__file__).parents[2] / "metadata.txt", encoding="utf-8")
    return metadata["general"]["version"]


def _macro(block: Block) -> jinja2.runtime.Macro:
    kind, drawings = type(block).__name__, TEMPLATES.get_template("drawing.html").module
    return getattr(drawings if hasattr(drawings, kind) else TEMPLATES.get_template("text.html").module, kind)


TEMPLATES.globals.update(palette=palette, colours=colours, draw=lambda it: _macro(it)(it) if it else "")
TEMPLATES.filters.update(number=number)
