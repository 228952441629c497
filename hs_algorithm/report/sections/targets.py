"""How far each target is met."""

from __future__ import annotations

from ...messages import tr
from ..blocks import Section
from ..drawing.bars import target_bars
from ..reserve import Reserve


def targets_section(reserve: Reserve) -> Section:
    return Section(tr("Target by target"), target_bars(reserve.problem, [reserve.selected], reserve.wording))
