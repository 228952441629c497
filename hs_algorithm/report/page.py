"""The frame that every page shares: the answer on top, and at the end how to repeat the run."""

from __future__ import annotations

from collections.abc import Sequence

from ..solver.problem.problem import Problem
from .markup import Markup, bullets, definitions, section, tag
from .run import Run
from .sentences import has_targets, number
from .style import STYLE

# The browser itself refuses scripts and the network.
POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:"


def page(problem: Problem, run: Run, headline: str, *content: object) -> str:
    head = tag(
        "head",
        tag("meta", charset="utf-8"),
        tag("meta", http_equiv="Content-Security-Policy", content=POLICY),
        tag("meta", name="viewport", content="width=device-width, initial-scale=1"),
        tag("title", f"{run.tool}: {headline}"),
        tag("style", Markup(STYLE)),
    )
    main = tag(
        "main",
        tag("p", run.tool, class_="tool"),
        tag("h1", headline),
        *content,
        _ignored(problem),
        _record(problem, run),
    )
    return f"<!DOCTYPE html>\n{tag('html', head, tag('body', main), lang='en')}\n"


def verdict(sentence: str, proven: bool) -> Markup:
    """How sure the answer is."""
    badge = tag("strong", "Proven best" if proven else "Not proven")
    return tag("p", badge, " ", tag("span", sentence), class_=f"verdict {'proven' if proven else 'open'}")


def notes(problem: Problem, run: Run, remarks: Sequence[str] = ()) -> Markup | None:
    """Whatever qualifies the answer."""
    return bullets(list(dict.fromkeys([*remarks, *problem.warnings, *run.warnings])), "notes")


def _ignored(problem: Problem) -> Markup:
    enough = (
        "Meeting a target does not show that a population will last."
        if has_targets(problem)
        else "One occurrence covers a species, however few individuals live there."
    )
    money = (
        "Costs are taken as given. Whether an owner will sell is not known."
        if problem.has_costs
        else "No costs were given, so every parcel counts the same, whatever its price or size."
    )
    points = [
        ("Compactness.", "Parcels may lie far apart. Boundaries, corridors and neighbours play no part."),
        ("Survival.", enough),
        ("Gaps in the data.", "A species that was not recorded in a parcel is taken to be absent from it."),
        ("Change.", "Threats, climate and the order of purchase are left out."),
        ("Price and people.", f"{money} Other uses of the land, and rights to it, enter only through locks."),
    ]
    return section(
        "What the model ignores",
        tag("p", "“Best” and “proven” hold for the data and the rules given, and for nothing more."),
        bullets([[tag("strong", topic), " ", text] for topic, text in points]),
    )


def _record(problem: Problem, run: Run) -> Markup:
    size = (
        f"{len(problem.parcels):,} parcels, {problem.species_total:,} species, "
        f"{number(len(problem.holdings.columns))} occurrences"
    )
    return section(
        "How to repeat this run",
        tag("h3", "Inputs"),
        definitions([*run.inputs, ("Data read", size)]),
        tag("h3", "Settings"),
        definitions([*run.settings, ("Seed", run.seed), ("Version", run.version)]),
        tag("h3", "Command"),
        bullets(run.before_repeating, "notes"),
        tag("pre", run.command),
    )
