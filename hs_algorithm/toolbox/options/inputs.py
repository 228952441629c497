"""Takes a tool's groups through the steps of reading, from its layers and tables to a `Problem`."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any, cast

from qgis.core import QgsProcessingFeedback

from ...errors import listing
from ...formats.table.cells import name_key
from ...layers.feedback import check_cancel
from ...messages import tr
from ...question import Question
from ...report.regions import Region
from ...report.wording import Wording
from ...solver.problem.occurrences import Occurrences
from ...solver.problem.problem import Problem
from ..parcels import Parcels
from .from_marxan import is_from_marxan
from .group import Options
from .overlap import Overlap
from .problem.costs import Costs
from .problem.locks import LockedInCounts, Locks
from .problem.occurrence_table import OccurrenceTable
from .problem.parcel_layer import ParcelId
from .problem.species_fields import SpeciesFields
from .problem.targets import Targets
from .spatial.boundary_weight import BoundaryWeight
from .spatial.locked_areas import LockedAreas
from .spatial.neighbours import Neighbours
from .spatial.patch_rules import PatchRules
from .spatial.preference import Preference
from .spatial.previous_plan import PreviousPlan
from .spatial.regions import Regions
from .study import ProblemGroup, Study
from .words import Words

# Every planning tool lists `ParcelLayer`, then its own question, then these.
PLANNING_DATA = (
    ParcelId,
    SpeciesFields,
    OccurrenceTable,
    Costs,
    Targets,
    Locks,
    LockedAreas,
    LockedInCounts,
    Overlap,
)
# A tool that searches for a plan goes on with these, or with those that make sense for it.
SPATIAL = (Preference, PreviousPlan, BoundaryWeight, Neighbours, PatchRules, Regions)


@dataclass(frozen=True)
class Inputs:
    question: Question
    problem: Problem
    parcels: Parcels  # in the order of `problem.parcels`
    species_fields: list[str]  # the fields of the parcels that were taken as species
    warnings: list[str]  # what reading skipped or merged; the problem has its own
    wording: Wording  # for the log and the report
    regions: list[Region] = field(default_factory=list)


def read_inputs(options: Options, feedback: QgsProcessingFeedback) -> Inputs:
    """Raises one InputError with all the faults that it could find. Logs the warnings."""
    inputs = state_problem(read_study(options, feedback))
    for warning in inputs.problem.warnings:
        feedback.pushWarning(warning)
    return inputs


def read_study(options: Options, feedback: QgsProcessingFeedback, earlier: Study | None = None) -> Study:
    """The data of a question. With an `earlier` study of unchanged layers, only what differs is read."""
    continued = earlier.continued(options, feedback) if earlier else None
    study, kept = continued or (Study(options, feedback, options[OccurrenceTable].parcels_span), [])
    groups = [group for group in options.all(ProblemGroup) if group not in kept]
    _check(study, groups)
    if not kept:
        _read_parcels(study)
    _read_groups(study, groups)
    check_cancel(feedback)
    if not kept:
        _mention_unchosen_fields(study)
    return study


def state_problem(study: Study, **changes: Any) -> Inputs:
    """changes: keywords of `Problem` that overrule the question's. Raises InputError if it is impossible."""
    options, problem = study.options, _problem(study, changes)
    for group in options.all(ProblemGroup):
        group.verify(problem)
    return Inputs(
        options.question,
        problem,
        cast(Parcels, study.parcels),
        options[SpeciesFields].names(study),
        study.warnings,
        _wording(study, problem),
        [region for group in options.all(Regions) for region in group.regions],
    )


def _problem(study: Study, changes: dict[str, Any]) -> Problem:
    of_groups = joined_keywords(study.keywords.values())
    keywords = {"objective": study.options.question.aim, **of_groups, **changes}
    problem = None
    if study.stated and study.stated[1].keys() <= keywords.keys():
        last, stated = study.stated
        news = {name: value for name, value in keywords.items() if stated.get(name, ...) is not value}
        with suppress(TypeError):  # it is far quicker, but can't change costs, targets and the like
            problem = last.replace(**news)
    problem = problem or Problem(cast(Occurrences, study.occurrences), **keywords)
    study.stated = problem, keywords
    return problem


def _wording(study: Study, problem: Problem) -> Wording:
    options = study.options
    wording = Wording(
        names=options[Targets].settings.display_names_of(problem.species), unit=options[OccurrenceTable].unit
    )
    for words in options.all(Words):
        wording = replace(wording, title=words.title, noun=words.noun)
    if not all(group.has_table for group in options.all(Neighbours)):
        wording = replace(wording, boundary_unit="km")
    return wording


def _check(study: Study, groups: list[ProblemGroup]) -> None:
    """Before any row is read, since `qgis_process` lets any name through."""
    for name in study.column_names:
        with study.findings.collected():
            study.table.position(name)
    for group in groups:
        with study.turn_of(group):
            group.check(study)
    study.findings.raise_errors()


def _read_parcels(study: Study) -> None:
    """One pass over the layer gives the columns of every group."""
    species, table = study.options[SpeciesFields], study.table
    study.reader.read([*map(table.position, study.column_names), *species.picked, *species.candidates])
    with study.findings.collected():
        species.choose(study)
    with study.findings.collected():
        dispensable = {p for p in species.chosen if name_key(table.names[p]) not in study.used_fields}
        study.parcels = study.reader.parcels(dispensable)


def _read_groups(study: Study, groups: list[ProblemGroup]) -> None:
    """After a fault, the problem is still stated if it can be, so that all faults are shown together."""
    sound = []
    for group in groups:
        with study.turn_of(group):
            group.read(study)
            sound.append(group)
    check_cancel(study.feedback)
    if study.parcels and study.occurrences:
        for group in sound:
            with study.turn_of(group):
                study.keywords[group] = group.keywords(study.occurrences)
        is_stated = all(group in study.keywords for group in groups if group.IS_ESSENTIAL)
        if study.findings.errors and is_stated:
            with study.findings.collected():
                _problem(study, {})
    study.findings.raise_errors()


def joined_keywords(each_groups: Iterable[dict[str, Any]]) -> dict[str, Any]:
    keywords: dict[str, Any] = {}
    for own in each_groups:
        for name, value in own.items():
            keywords[name] = [*keywords[name], *value] if name in keywords else value
    return keywords


def problem_keywords(groups: list[ProblemGroup], occurrences: Occurrences) -> dict[str, Any]:
    return joined_keywords(group.keywords(occurrences) for group in groups)


def _mention_unchosen_fields(study: Study) -> None:
    """A field takes no effect by its name alone, though a user may expect it to."""
    if not study.reader.id_name:
        study.feedback.pushInfo(
            tr("Parcels are named by feature id. To use your own ids, choose a field as Parcel id.")
        )
    species_fields = study.options[SpeciesFields].names(study)
    used = {*study.used_fields, *map(name_key, species_fields)}
    unchosen = [
        f"{name} ({key})"
        for group in study.options.all(ProblemGroup)
        for usual, key in group.USUAL_FIELDS
        if (name := study.table.find(usual)) and usual not in used and not study.options.text(key)
    ]
    if unchosen:
        # A plain layer may well be planned without them, but a Marxan project is then another problem.
        say = study.warn if is_from_marxan(study) else study.feedback.pushInfo
        say(tr("These fields have no effect until you choose them: {names}.", names=listing(unchosen)))
