"""Tiny random problems with futures, probabilities or a tree, each checked by listing its selections."""

from __future__ import annotations

import itertools
import math
import random
from collections.abc import Collection
from typing import Any

from hs_algorithm import Boundaries, InputError, Occurrences, Phylogeny, Problem, Quota, solve

KINDS = ("futures", "expected", "confidence", "tree", "expected tree", "confident tree", "confident futures")
CLOSE = 1e-7
WIDTH = 3  # of the grid of parcels


class UncertainCase:
    """Values are counted here from the definitions alone."""

    def __init__(self, seed: int, kind: str) -> None:
        self._rng = random.Random(f"{kind} {seed}")
        rng = self._rng
        self.parcels = range(rng.randint(3, 9))
        self.has_chances = "expected" in kind or "confiden" in kind
        self.futures = ["now", "warm", "hot"][: rng.randint(2, 3)] if "futures" in kind else [None]
        levels: list[float] = rng.choice([[1], [1, 2, 5]])
        if self.has_chances:
            levels = rng.choice(
                [[0.1, 0.5, 0.9], [0.3, 1], [0.02, 0.97, 1], [rng.random() for _ in range(9)]]
            )
        self.ranges: dict[tuple[str, Any], dict[int, float]] = {}  # by species and future
        for name in map("s{}".format, range(rng.randint(2, 8))):
            for future in self.futures if name == "s0" or rng.random() < 0.8 else [None]:
                found = {parcel: rng.choice(levels) for parcel in self.parcels if rng.random() < 0.4}
                if found or name == "s0":
                    self.ranges[name, future] = found or {0: levels[0]}
        self.species = sorted({name for name, _ in self.ranges})
        self.options: dict[str, Any] = {"probabilities": self.has_chances}
        self.branches: list[tuple[set[str], float]] = []
        self._ask(kind)
        self._add_rules()

    def problem(self) -> Problem:
        rows = [(p, *key[:1], a, key[1]) for key, found in self.ranges.items() for p, a in found.items()]
        return Problem(Occurrences.from_records(*zip(*rows)), **self.options)

    def values(self) -> dict[tuple[int, ...], float]:
        """Of every plan that keeps the rules."""
        subsets = (itertools.combinations(self.parcels, size) for size in range(len(self.parcels) + 1))
        return {plan: self.value(plan) for plan in itertools.chain(*subsets) if self.allows(plan)}

    def check(self) -> bool:
        """Raises AssertionError at a false claim. Returns whether the answer was proven."""
        problem, values = self.problem(), self.values()
        try:
            result = solve(problem, alternatives=2, tolerance=0.05, time_limit=None)
        except InputError:
            assert not values, "it found no plan"
            return True
        optimum, sign = max(values.values()), 1 if self.aim == "max_cover" else -1
        for selection in result.best, *result.alternatives:
            plan = tuple(sorted(selection.parcels))
            assert plan in values, "a rule is broken"
            assert abs(sign * selection.value - values[plan]) < CLOSE
            assert abs(selection.score - self.score(plan)) < CLOSE
            assert selection.species_covered == len(self.covered(plan))
        assert sign * result.bound > optimum - CLOSE, "the bound is false"
        assert not result.proven_optimal or sign * (result.reference or result.best).value > optimum - CLOSE
        if result.reference and result.proven_optimal:
            floor = optimum - self.options["allowance"] * abs(optimum - self.value(self.options["locked_in"]))
            assert sign * result.best.value > floor - CLOSE, "the allowance is exceeded"
            allowed = (plan for plan, value in values.items() if value > floor + CLOSE)
            benefits = (sum(map(self.options["benefits"].get, plan)) for plan in allowed)
            most = max(benefits, default=-math.inf)
            assert (result.best.benefit or 0) >= most, "the preference's proof is false"
        return result.proven_optimal

    def _ask(self, kind: str) -> None:
        rng, options = self._rng, self.options
        self.aim = "max_cover"
        if "expected" not in kind:
            self.aim = rng.choice(["max_cover", "max_cover", "min_set", "min_shortfall"])
        options.update(objective=self.aim, lower_targets=self.aim == "min_set")
        if "confiden" in kind:
            options["confidence"] = rng.choice([0.5, 0.75, 0.95])
        if "tree" in kind:
            options["phylogeny"] = Phylogeny.from_newick(self._random_tree())
        elif rng.random() < 0.5:
            options["weights"] = {name: rng.choice([0, 0.5, 1, 3]) for name in self.species}
        if kind == "futures" and rng.random() < 0.7:
            options.update(targets=rng.choice([20, 50, 100]), target_unit="percent")
            options["baseline"] = rng.choice([None, "now"])

    def _random_tree(self) -> str:
        rng = self._rng
        clades = [(name, {name}) for name in [*self.species, "extinct"]]
        while len(clades) > 1:
            rng.shuffle(clades)
            size = rng.randint(2, 3)
            joined = [
                (text, tips, rng.choice([0, 1, 2.5, rng.random()]) + 0.01) for text, tips in clades[:size]
            ]
            self.branches += [(tips, length) for _, tips, length in joined]
            inside = ",".join(f"{text}:{length!r}" for text, _, length in joined)
            clades[:size] = [(f"({inside})", set().union(*(tips for _, tips, _ in joined)))]
        return f"{clades[0][0]};"

    def _add_rules(self) -> None:
        rng, options, parcels = self._rng, self.options, self.parcels
        options["costs"] = {parcel: rng.choice([1, 2, 3, 4.5]) for parcel in parcels}
        locked = rng.sample(parcels, 2)
        options.update(
            locked_in=locked[: rng.random() < 0.3], locked_out=locked[1 : 1 + (rng.random() < 0.3)]
        )
        if self.aim != "min_set":
            limits = {"max_parcels": rng.randint(1, 5), "budget": rng.randint(5, 12)}
            options.update(rng.sample(sorted(limits.items()), rng.choice([1, 1, 2])))
        self.pairs = [(p, p + 1) for p in parcels[:-1] if (p + 1) % WIDTH]
        self.pairs += [(p, p + WIDTH) for p in parcels[:-WIDTH]]
        first, second = zip(*self.pairs)
        options["boundaries"] = Boundaries.from_records(first, second, [1] * len(self.pairs))
        self.region: Collection[int] = ()
        extra = rng.choice(["", "", "weight", "quota", "patch", "prefer"])
        if extra == "weight":
            options["boundary_weight"] = rng.choice([0.02, 0.3])
        elif extra == "quota":
            self.region = rng.sample(parcels, 3)
            options["quotas"] = [Quota("region", dict.fromkeys(self.region, 1), 1, 2)]
        elif extra == "patch":
            options["max_patches"] = 1
        elif extra == "prefer":
            benefits = {parcel: rng.randint(-3, 5) for parcel in parcels}
            options.update(prefer="benefit", benefits=benefits, allowance=0.2)

    def _held(self, keys: Collection[tuple[str, Any]], plan: Collection[int]) -> float:
        amounts = [amount for key in keys for parcel, amount in self.ranges[key].items() if parcel in plan]
        if self.has_chances:
            return 1 - math.prod(1 - amount for amount in amounts)
        return sum(amounts) if "targets" in self.options else len(amounts)

    def _target(self, key: tuple[str, Any]) -> float:
        options = self.options
        if self.has_chances:
            return options.get("confidence", 0.5)
        if "targets" not in options:
            return 1
        base = key[0], options["baseline"]
        of_baseline = options["baseline"] and base in self.ranges
        target = self._held([base if of_baseline else key], self.parcels) * options["targets"] / 100
        available = self._held([key], self._available)
        return min(target, available or target) if of_baseline or options["lower_targets"] else target

    @property
    def _available(self) -> list[int]:
        return [parcel for parcel in self.parcels if parcel not in self.options["locked_out"]]

    def _met(self, plan: Collection[int]) -> set[tuple[str, Any]]:
        return {key for key in self.ranges if self._held([key], plan) >= self._target(key) - 1e-11}

    def covered(self, plan: Collection[int]) -> set[str]:
        return set(self.species) - {name for name, _ in self.ranges.keys() - self._met(plan)}

    def _weight(self, name: str) -> float:
        return self.options.get("weights", {}).get(name, 1)

    def score(self, plan: Collection[int]) -> float:
        is_expected = self.has_chances and "confidence" not in self.options
        if not (self.branches or is_expected):
            return sum(map(self._weight, self.covered(plan)))
        total = 0.0
        for tips, reward in self.branches or [({name}, self._weight(name)) for name in self.species]:
            held = self._held([key for key in self.ranges if key[0] in tips], plan)
            total += reward * (held if is_expected else held >= self._target(("s0", None)) - 1e-11)
        return total

    def _shortfall(self, plan: Collection[int]) -> float:
        total = 0.0
        for key in self.ranges.keys() - self._met(plan):
            held, target = self._held([key], plan), self._target(key)
            part = math.log(1 - held) / math.log(1 - target) if self.has_chances else held / target
            total += self._weight(key[0]) * (1 - part) / sum(name == key[0] for name, _ in self.ranges)
        return total

    def _cost(self, plan: Collection[int]) -> float:
        return sum(map(self.options["costs"].get, plan))

    def value(self, plan: Collection[int]) -> float:
        """More is better, for every aim."""
        charge = self.options.get("boundary_weight", 0) * sum(
            (a in plan) != (b in plan) for a, b in self.pairs
        )
        if self.aim == "max_cover":
            return self.score(plan) - charge
        return -charge - (self._cost(plan) if self.aim == "min_set" else self._shortfall(plan))

    def allows(self, plan: tuple[int, ...]) -> bool:
        options = self.options
        reached = set(plan[:1])
        for _ in plan:
            reached |= {end for pair in self.pairs if reached & set(pair) for end in pair if end in plan}
        return (
            set(options["locked_in"]) <= set(plan) <= set(self._available)
            and len(plan) <= options.get("max_parcels", math.inf)
            and self._cost(plan) <= options.get("budget", math.inf)
            and (not self.region or 1 <= len(set(plan) & set(self.region)) <= 2)
            and ("max_patches" not in options or reached == set(plan))
            and (self.aim != "min_set" or self._met(plan) == self._met(self._available))
        )
