"""The data of a question, as the tools' own option groups read it, and the problem that clicks make of it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, cast

from qgis.core import QgsProcessingFeedback, QgsProcessingMultiStepFeedback

from ... import palette
from ...question import Question
from ...solver.analysis.revision.follow import weight_for
from ...solver.problem.occurrences import Label
from ...toolbox.options.group import Options
from ...toolbox.options.inputs import Inputs, joined_keywords, read_study, state_problem
from ...toolbox.options.problem.zones import Zones
from ...toolbox.options.study import Study
from ...toolbox.parcels import Parcels
from .identity import Register
from .scenario import IN, MOST_COMPACTNESS, OUT, Click, Scenario
from .tools import in_effect
from .typed_tables import with_files

KEYWORDS = {IN: "locked_in", OUT: "locked_out"}  # of a problem, and of a zone
Locks = dict[tuple[str, str], set[Label]]  # the parcels by lock and zone; no zone means the whole reserve


def asked(scenario: Scenario) -> Question:
    """As its tool reads it. The slider needs the boundaries, which a weight of 0 has measured."""
    question = with_files(in_effect(scenario.question))
    return question.with_values(BOUNDARY_WEIGHT=0) if scenario.compactness else question


class Reading:
    def __init__(
        self, question: Question, options: Options, earlier: Reading | None, feedback: QgsProcessingFeedback
    ) -> None:
        """earlier: of the same layers, unchanged. Then only what differs is read."""
        self.question, self.options = question, options
        log = _Log(feedback)
        self._study: Study = read_study(options, log, earlier._study if earlier else None)
        self.parcels = cast(Parcels, self._study.parcels)
        is_continued = earlier is not None and earlier.parcels is self.parcels
        self.register: Register = earlier.register if is_continued else Register(self.parcels, feedback)
        # Such as which fields were taken as species.
        self.log: list[str] = list(dict.fromkeys([*(earlier.log if is_continued else ()), *log.lines]))
        keywords = joined_keywords(self._study.keywords.values())
        self._zones = keywords.get("zones", ())
        self.zones: list[str] = [zone.name for zone in self._zones]
        chosen = {zone: colour for group in options.all(Zones) for zone, colour in group.colours.items()}
        self.colours = {**dict(zip(self.zones, palette.ZONES)), **chosen}
        self.own_locks: Locks = {}  # those of the question
        for lock, keyword in KEYWORDS.items():
            self.own_locks[lock, ""] = set(keywords.get(keyword, ()))
            self.own_locks.update({(lock, zone.name): set(getattr(zone, keyword)) for zone in self._zones})

    def clicks(self, scenario: Scenario) -> dict[Label, Click]:
        """Without the parcels and the zones that are gone."""
        found, clicks = self.register.find(scenario.remembered), {}
        for parcel, click in scenario.clicks.items():
            zones = tuple(zone for zone in click.zones if zone in self.zones)
            if parcel in found and (zones or not click.zones):
                clicks[found[parcel]] = Click(click.lock, zones)
        return clicks

    def locks(self, clicks: Mapping[Label, Click]) -> Locks:
        """A bar takes the place only of a lock to the same zone. Any other click replaces all locks."""
        locks = {}
        for (lock, zone), parcels in self.own_locks.items():
            fixed_to = (zone or self.zones[-1]) if lock == IN and self.zones else None
            lifted = {
                parcel for parcel, click in clicks.items() if not click.is_bar or fixed_to in click.zones
            }
            added = {
                parcel
                for parcel, click in clicks.items()
                if click.lock == lock and zone in (click.zones or [""])
            }
            locks[lock, zone] = parcels - lifted | added
        return locks

    def ask(self, scenario: Scenario) -> Inputs:
        """Raises InputError if it is impossible."""
        locks = self.locks(self.clicks(scenario))

        def keywords(zone: str) -> dict[str, Any]:
            return {keyword: list(locks[lock, zone]) for lock, keyword in KEYWORDS.items()}

        zones = (
            {"zones": [replace(zone, **keywords(zone.name)) for zone in self._zones]} if self._zones else {}
        )
        inputs = state_problem(self._study, **keywords(""), **zones)
        if not scenario.compactness:
            return inputs
        weight = weight_for(inputs.problem, scenario.compactness / MOST_COMPACTNESS)
        return replace(inputs, problem=inputs.problem.replace(boundary_weight=weight))


class _Log(QgsProcessingMultiStepFeedback):
    def __init__(self, feedback: QgsProcessingFeedback) -> None:
        super().__init__(1, feedback)
        self.lines: list[str] = []

    def pushInfo(self, text: str | None) -> None:
        self.lines.append(str(text))
