"""Takes a tool's groups through the steps of reading, from its layers and tables to a `Problem`."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Any

from qgis.core import QgsProcessingFeedback

from ...errors import listing
from ...formats.table.cells import name_key
from ...layers.feedback import check_cancel
from ...messages import tr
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
    problem: Problem
    parcels: Parcels  # in the order of `problem.parcels`
    species_fields: list[str]  # the fields of the parcels that were taken as species
    warnings: list[str]  # what reading skipped or merged; the problem has its own
    wording: Wording  # for the log and the report
    regions: list[Region] = field(default_factory=list)


def read_groups(options: Options, feedback: QgsProcessingFeedback) -> Inputs:
    """Raises one InputError with all the faults that it could find. Logs the warnings."""
    study = Study(options, feedback, options[OccurrenceTable].parcels_span)
    _check(study)
    _read_parcels(study)
    problem = _read_problem(study)
    if study.findings.errors or not problem or not study.parcels:
        raise study.findings.as_error()
    check_cancel(feedback)

    if not study.parcels.id_name:
        feedback.pushInfo(
            tr("Parcels are named by feature id. To use your own ids, choose a field as Parcel id.")
        )
    species_fields = options[SpeciesFields].names(study)
    _mention_unchosen_fields(study, species_fields)
    for warning in problem.warnings:
        feedback.pushWarning(warning)
    regions = [region for group in options.all(Regions) for region in group.regions]
    return Inputs(problem, study.parcels, species_fields, study.warnings, _wording(study, problem), regions)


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


def _check(study: Study) -> None:
    """Before any row is read, since `qgis_process` lets any name through."""
    for name in study.column_names:
        with study.findings.collected():
            study.table.position(name)
    for group in study.options.all(ProblemGroup):
        with study.findings.collected():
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


def _read_problem(study: Study) -> Problem | None:
    """Each step that can do so goes on after a fault in another."""
    groups, sound = study.options.all(ProblemGroup), []
    for group in groups:
        with study.findings.collected():
            group.read(study)
            sound.append(group)
    check_cancel(study.feedback)
    if study.parcels and study.occurrences and all(group in sound for group in groups if group.IS_ESSENTIAL):
        with study.findings.collected():
            return Problem(study.occurrences, **problem_keywords(sound, study.occurrences))
    return None


def problem_keywords(groups: list[ProblemGroup], occurrences: Occurrences) -> dict[str, Any]:
    keywords: dict[str, Any] = {}
    for group in groups:
        for name, value in group.keywords(occurrences).items():
            keywords[name] = [*keywords[name], *value] if name in keywords else value
    return keywords


def _mention_unchosen_fields(study: Study, species_fields: list[str]) -> None:
    """A field takes no effect by its name alone, though a user may expect it to."""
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
