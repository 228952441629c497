"""How far each target is met."""

from __future__ import annotations

from ...messages import tr
from ..blocks import Fold, Section
from ..drawing.bars import MOST_SHOWN, target_bars
from ..reserve import Reserve


def targets_section(reserve: Reserve) -> Section | None:
    if reserve.problem.futures or reserve.problem.probabilities:  # they have sections of their own
        return None
    problem, wording = reserve.problem, reserve.wording
    bars = target_bars(problem, [reserve.taken], wording)
    if wording.groups and problem.species_total > MOST_SHOWN:  # the groups have told the story
        bars = [Fold(tr("Bars for {some}", some=wording.count(problem.species_total)), bars)]
    return Section(tr("Target by target"), bars)
