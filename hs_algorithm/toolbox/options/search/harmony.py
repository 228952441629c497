"""The settings of Geem and Williams' Harmony Search. They have keys, but are not in the dialog."""

from __future__ import annotations

from dataclasses import fields
from typing import Any

from ....layers import compat
from ....messages import tr
from ....solver.search.settings import HarmonySettings
from ...algorithm import Algorithm
from ..group import Options, SearchGroup
from ..parameters import number, whole_number


class Harmony(SearchGroup):
    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        usual = HarmonySettings()
        for parameter, help_text in (
            (
                whole_number("MEMORY_SIZE", tr("Harmony: memory size (HMS)"), usual.memory_size, 1),
                tr("How many selections the search remembers and draws on."),
            ),
            (
                number("MEMORY_RATE", tr("Harmony: memory rate (0 to 1)"), usual.memory_rate, 1),
                tr(
                    "The chance that a parcel is taken or left as in a remembered selection, "
                    "and not at random."
                ),
            ),
            (
                number("ALPHA", tr("Harmony: selection rate factor (alpha)"), usual.alpha, 1000),
                tr("Scales each parcel's chance of being drawn, so that a random selection fills up."),
            ),
            (
                whole_number(
                    "INITIAL_FACTOR", tr("Harmony: first draws per memory slot"), usual.initial_factor, 1
                ),
                tr("Published method only: the first memory is the best of this many draws for each slot."),
            ),
            (
                whole_number("MAX_COPIES", tr("Harmony: most copies in memory"), usual.max_copies, 1),
                tr("How many identical selections the memory may hold."),
            ),
            (
                whole_number(
                    "DIVERSIFY_EVERY", tr("Harmony: diversify every (iterations)"), usual.diversify_every, 0
                ),
                tr("How often a species that the memory lacks is forced in. 0 for never."),
            ),
            (
                whole_number("MAX_ITERATIONS", tr("Harmony: most iterations"), usual.max_iterations, 0),
                tr("The search ends after improvising this many selections, if it has not ended before."),
            ),
        ):
            parameter.setFlags(parameter.flags() | compat.HIDDEN)
            algorithm.add(parameter, help_text)

    def __init__(self, options: Options) -> None:
        names = [setting.name for setting in fields(HarmonySettings)]
        values: dict[str, Any] = {name: options.number(name.upper()) for name in names}
        self.keywords = {"harmony": HarmonySettings(**values)}
