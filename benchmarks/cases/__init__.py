"""The benchmark's problems. `case.problem(Data(folder))` builds one, and `ALL` has them by name."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from hs_algorithm import Problem

from . import problems
from .data import Data, TinyData

__all__ = ["ALL", "Case", "Data", "TinyData"]

OREGON, ACACIA, TREES = "oregon-birds", "acacia-australia", "trees-southern-africa"
PLANTS, REPTILES = "plants-france", "reptiles-world"
TASMANIA, IRREGULAR = "marxan-tasmania", "marxan-tasmania-irregular"
REEF, COLUMBIA = "marxan-great-barrier-reef", "marxan-british-columbia"
SALT_SPRING, VEGETATION, OREGON_TREES = "rasters-salt-spring", "rasters-tasmania", "ranges-oregon-trees"
VICTORIA, MOSSES = "futures-victoria", "mosses-california"
PATCHY, DENSE = "generated-patchy", "generated-dense"

WORDS = {
    "part": "part {}",
    "max_parcels": "P = {}",
    "budget": "budget {}",
    "costs": "costs",
    "weights": "weights",
    "locks": "locks",
    "targets": "{} parcels each",
    "percent": "{}% each",
    "objective": "minimum set",
    "parcels": "{:,} parcels",
    "species": "{:,} species",
    "zones": "{} zones",
    "of": "30% of {}",
    "confidence": "{:.0%} sure",
    "split": "split {0} x {0}",
    "weight": "weight {:,}",
    "equal_costs": "equal costs",
    "allowance": "allowance {:.0%}",
    "money": "{:.0%} of the money",
    "refusals": "{} refusals",
    "share": "{:.0%} of each quarter",
}


@dataclass(frozen=True)
class Case:
    build: Callable[..., Problem]  # one of `problems`
    data: str
    options: Mapping[str, Any] = field(default_factory=dict)
    known: float | None = None  # the published optimum, or the best known value

    @property
    def name(self) -> str:
        return ", ".join([self.data, *(WORDS[key].format(value) for key, value in self.options.items())])

    def problem(self, data: Data) -> Problem:
        return self.build(data, self.data, **self.options)


def _each(build: Callable[..., Problem], data: str, option: str, known: Mapping[Any, float]) -> list[Case]:
    return [Case(build, data, {option: setting}, value) for setting, value in known.items()]


def _by_count(data: str, known: Mapping[int, int]) -> list[Case]:
    return _each(problems.by_presence, data, "max_parcels", known)


OREGON_OPTIMA = (179, 203, 222, 227, 232, 235, 238, 240, 241, 243, 244, 245, 246, 247, 248)
COVERING = [
    *_by_count(OREGON, dict(enumerate(OREGON_OPTIMA, 1))),
    *_by_count(ACACIA, {5: 181, 10: 281, 20: 377, 40: 457, 60: 491}),
    *_by_count(TREES, {5: 1158, 10: 1306, 20: 1374}),
    *_by_count(REPTILES, {24: 2576}),
]
RANDOM_PARTS = [
    Case(problems.by_presence, data, {"part": part, "max_parcels": count})
    for data, counts in (
        (OREGON, (3, 4, 5, 6, 7, 8, 10, 12)),
        (ACACIA, (5, 10, 15, 20, 25, 30, 40, 50)),
        (TREES, (3, 5, 7, 10, 12, 15, 18, 20)),
    )
    for part, count in enumerate(counts, 1)
]
HARD_COVERING = [  # HiGHS does not finish these in minutes
    *_by_count(PLANTS, {5: 2711, 10: 3066, 24: 3386, 50: 3571}),
    *_by_count(REPTILES, {100: 5134, 500: 8362}),
]


def _planning_options(count: int) -> list[dict[str, Any]]:
    return [
        {"budget": 60 * count},
        {"max_parcels": count, "budget": 80 * count},
        {"max_parcels": count, "weights": True},
        {"max_parcels": count, "locks": True},
        {"max_parcels": 2 * count, "targets": 2},
        {"max_parcels": 2 * count, "targets": 3},
        {"max_parcels": 2 * count, "percent": 10},
        {"objective": "min_set"},
        {"objective": "min_set", "costs": True},
        {"objective": "min_set", "targets": 2},
        {"objective": "min_set", "percent": 10, "costs": True},
    ]


PLANNING = [
    *(
        Case(problems.by_presence, data, options)
        for data, count in ((OREGON, 10), (ACACIA, 20), (TREES, 10))
        for options in _planning_options(count)
    ),
    Case(problems.by_presence, PLANTS, {"budget": 1500}),
    Case(problems.by_presence, PLANTS, {"objective": "min_set"}),
    Case(problems.by_presence, PLANTS, {"objective": "min_set", "costs": True}),
    Case(problems.by_presence, REPTILES, {"objective": "min_set"}),
]

COMPACT = [
    *_each(problems.marxan, TASMANIA, "weight", {1: 99_873_360, 7: 119_401_600, 30: 176_345_600}),
    *_each(problems.marxan, IRREGULAR, "weight", {100: 14_401_760e3, 700: 16_558_280e3, 3000: 21_941_400e3}),
    *_each(
        problems.marxan,
        COLUMBIA,
        "weight",
        {200_000: 10_678_310e3, 1_300_000: 14_116_460e3, 5_000_000: 20_721_580e3},
    ),
    *_each(problems.raster, SALT_SPRING, "weight", {0.05: 383.0427, 0.5: 689.9527, 4: 2010.348}),
]
LARGE_COMPACT = [
    Case(problems.landscape, PATCHY, {"parcels": 100_000, "weight": 0.5}),
    Case(problems.raster, SALT_SPRING, {"split": 5, "weight": 0.5}),
]
LARGE_ALLOWANCE = Case(
    problems.compact_landscape, PATCHY, {"parcels": 490_000, "species": 4, "allowance": 0.05}
)
MILLION = Case(problems.stack, PATCHY, {"parcels": 1_000_000, "species": 100})
ALLOWANCE = Case(problems.marxan, TASMANIA, {"allowance": 0.05}, 3_704_000)
EQUALLY_GOOD = Case(problems.most_compact, OREGON, {"max_parcels": 10, "allowance": 0})

PLAN_A = Case(problems.overlay, VEGETATION, {"percent": 30}, 9659.19)
AMOUNTS = [
    Case(problems.marxan, TASMANIA, known=95_722_060),
    Case(problems.marxan, IRREGULAR),
    Case(problems.marxan, REEF, known=61),
    Case(problems.marxan, COLUMBIA),
    PLAN_A,
    *(
        Case(problems.overlay, data, {"equal_costs": True, "percent": percent})
        for data, percents in ((OREGON_TREES, (5, 10, 17)), (VEGETATION, (2, 3, 5)))
        for percent in percents
    ),
]
DENSE_AMOUNTS = Case(problems.landscape, DENSE, {"parcels": 100_000})

SHORTFALL = [Case(problems.shortfall, data, {"money": 0.6}) for data in (VEGETATION, TASMANIA, COLUMBIA)]
WORST_OFF = [Case(problems.worst_off, data, {"money": 0.5}) for data in (TASMANIA, IRREGULAR, REEF, COLUMBIA)]
REFUSAL = Case(problems.refusal, VEGETATION, {"refusals": 5, "allowance": 0.05})
SHARES = Case(problems.regional_shares, VEGETATION, {"share": 0.3})
OTHER_AIMS = [*SHORTFALL, SHARES, ALLOWANCE, EQUALLY_GOOD, REFUSAL]
LARGE_COVERING = Case(
    problems.round_ranges, "generated-ranges", {"parcels": 500_000, "species": 5_000, "max_parcels": 100}
)

ZONES = [
    *_each(problems.zoned, "zones-tasmania", "weight", {1: 108_340_000, 7: 161_154_900}),
    *_each(problems.zoned, "zones-mitchell", "weight", {0.2: 1325.278, 1: 1412.950}),
    *_each(problems.zoned, "zones-british-columbia", "weight", {0.1: 9543.192, 1: 13_962.91}),
    *_each(problems.zoned, "zones-salt-spring", "weight", {0.02: 1530.720, 0.3: 2025.315}),
]
LARGE_ZONES = Case(problems.zoned_landscape, PATCHY, {"parcels": 100_000, "species": 20, "zones": 3})
FUTURES = _each(problems.futures, VICTORIA, "of", {"each future": 29_361.77, "today": 45_436.09})
MOST_EXPECTED = _each(
    problems.chances,
    MOSSES,
    "max_parcels",
    {3: 198.4265, 5: 250.3375, 10: 318.8516, 20: 372.0999, 40: 406.7253},
)
CONFIDENT = Case(problems.chances, MOSSES, {"confidence": 0.95}, 151)
PHYLOGENIES = [
    *_each(
        problems.diversity, ACACIA, "max_parcels", {5: 4.379280, 10: 6.092083, 20: 7.500343, 40: 8.590991}
    ),
    *_each(
        problems.diversity, TREES, "max_parcels", {5: 19_301.18, 10: 20_266.09, 20: 20_720.82, 40: 20_774.75}
    ),
]

ALL = {
    case.name: case
    for case in (
        *COVERING,
        *RANDOM_PARTS,
        *HARD_COVERING,
        *PLANNING,
        *COMPACT,
        *LARGE_COMPACT,
        ALLOWANCE,
        EQUALLY_GOOD,
        *AMOUNTS,
        DENSE_AMOUNTS,
        *SHORTFALL,
        REFUSAL,
        SHARES,
    )
}
