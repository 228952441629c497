"""The seed and the time limit, which every search has."""

from __future__ import annotations

from ....errors import InputError
from ....messages import tr
from ...algorithm import Algorithm
from ..group import Options, SearchGroup
from ..parameters import number, whole_number


class SeedAndTime(SearchGroup):
    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        algorithm.add(
            whole_number("SEED", tr("Random seed"), 0, 0),
            tr("The same input and seed give the same answer, unless the time limit cuts the search short."),
        )
        algorithm.add(
            number("TIME_LIMIT", tr("Time limit (seconds)"), 60, 1e7),
            tr("For all the searching in this run. At the limit you get the best found, and how good it is."),
        )

    def __init__(self, options: Options) -> None:
        time_limit = options.number("TIME_LIMIT")
        if time_limit <= 0:
            raise InputError(
                tr("A TIME_LIMIT of 0 leaves no time to search. For no limit, give a large number.")
            )
        self.keywords = {"seed": options.whole_number("SEED"), "time_limit": time_limit}
