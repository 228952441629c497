"""Takes a tool's groups through the steps of reading, from its layers and tables to a `Problem`."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any, cast

from qgis.core import QgsProcessingFeedback

from ...layers.feedback import check_cancel
from ...question import Question
from ...report.regions import Region
from ...report.wording import Wording
from ...solver.problem.occurrences import Occurrences
from ...solver.problem.problem import Problem
from ..parcels import Parcels
from .group import Options
from .overlap import Overlap
from .problem.costs import Costs
from .problem.locks import LockedInCounts, Locks
from .problem.occurrence_table import OccurrenceTable
from .problem.other_limits import OtherLimits
from .problem.parcel_layer import ParcelId
from .problem.species_fields import SpeciesFields
from .problem.targets import Targets
from .problem.uncertainty import Uncertainty
from .problem.zones import Zones
from .spatial.benefit import Benefit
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
    Uncertainty,
    Locks,
    LockedAreas,
    LockedInCounts,
    Overlap,
)
# For a tool with no limit that locked-in parcels could count toward.
UNLIMITED_DATA = tuple(group for group in PLANNING_DATA if group is not LockedInCounts)
# A tool that searches for a plan goes on with these, or with those that make sense for it.
SPATIAL = (Preference, PreviousPlan, Benefit, BoundaryWeight, Neighbours, PatchRules, Regions, OtherLimits)
# The keys that most of their dialogs open with.
BASICS = ("INPUT", "SPECIES_FIELDS", "OCCURRENCES", "COST_FIELD", "TARGET", "TARGET_UNIT", "LOCKED_IN")


@dataclass(frozen=True)
class Inputs:
    question: Question
    problem: Problem
    parcels: Parcels  # in the order of `problem.parcels`; only a source of features has them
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
    study, kept = continued or (Study(options, feedback), [])
    groups = [group for group in options.all(ProblemGroup) if group not in kept]
    if not kept:
        study.source.open(study)
    for group in groups:
        with study.turn_of(group):
            group.check(study)
    study.findings.raise_errors()
    if not kept:
        study.source.read_parcels(study)
    _read_groups(study, groups)
    check_cancel(feedback)
    if not kept:
        study.source.conclude(study)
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
        list(study.source.species_fields),
        list(study.warnings),
        _wording(study),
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


def _wording(study: Study) -> Wording:
    options, targets = study.options, study.options[Targets]
    return replace(
        next((words.wording for words in options.all(Words)), Wording()),
        names=targets.settings.display_names,
        groups=targets.settings.groups,
        benefit=options.text("BENEFIT_FIELD"),
        target_rule=targets.rule,
        zone_colours={name: colour for zones in options.all(Zones) for name, colour in zones.colours.items()},
        unit=study.source.unit,
        parcel=study.source.parcel_name,
        boundary_unit="" if all(group.has_table for group in options.all(Neighbours)) else "km",
    )


def _read_groups(study: Study, groups: list[ProblemGroup]) -> None:
    """After a fault, the problem is still stated if it can be, so that all faults are shown together."""
    sound = []
    for group in groups:
        with study.turn_of(group):
            group.read(study)
            sound.append(group)
    check_cancel(study.feedback)
    if study.labels and study.occurrences:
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
