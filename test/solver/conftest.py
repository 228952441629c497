"""Random small problems, with their rules written again in exact fractions, to list all selections by."""

import itertools
import math
import random
from fractions import Fraction

import pytest

from hs_reserve_selection.hs_algorithm import Boundaries, Occurrences, Problem, Quota


def exactly(number):
    return Fraction(str(number))


class Case:
    """A random problem, and its rules written again in exact fractions."""

    def __init__(self, seed, plain=False, by_count=False, extras=()):
        """extras: of shortfall, worst, boundaries, weight, quotas, patches, compact, previous and benefit."""
        rng = random.Random(seed)

        def sometimes(chance):
            return not plain and rng.random() < chance

        self.parcels, self.species = range(rng.randint(3, 9)), range(rng.randint(2, 12))
        density, amounts = rng.uniform(0.15, 0.6), rng.choice([[1], [1, 2, 5], [0.1, 0.2, 0.7]])
        self.matrix = [
            [rng.choice(amounts) * (rng.random() < density) for _ in self.species] for _ in self.parcels
        ]
        self.matrix[0][0] = amounts[0]
        if rng.random() < 0.3:
            self.matrix[-1] = list(self.matrix[0])
        self.options = options = {}
        if sometimes(0.6):
            prices = rng.choice([[0, 1, 2, 3], [0.1, 0.2, 0.3], [0.001, 0.002, 5, 1e12], [2], None])
            options["costs"] = {p: rng.choice(prices) if prices else rng.uniform(1, 9) for p in self.parcels}
        if sometimes(0.4):
            weights = rng.choice([[0, 1, 3], [0.1, 0.25, 2], None])
            options["weights"] = {s: rng.choice(weights) if weights else rng.random() for s in self.species}
        if sometimes(0.5):
            levels = {"parcels": [0, 1, 2, 3], "amount": [0.3, 0.8, 2], "percent": [10, 50, 100]}
            units = {s: rng.choice(list(levels)) for s in self.species if rng.random() < 0.7}
            options.update(target_unit=units, targets={s: rng.choice(levels[u]) for s, u in units.items()})
        if sometimes(0.4):
            locked = rng.sample(self.parcels, 3)
            options.update(locked_in=locked[: rng.randint(0, 2)], locked_out=locked[2:])
            options["locked_in_counts"] = rng.random() < 0.5
        if not by_count and sometimes(0.3):
            options.update(objective="min_set", lower_targets=True)
        else:
            if not by_count and "costs" in options and rng.random() < 0.7:
                bought = [*options.get("locked_in", ()), *rng.sample(self.parcels, rng.randint(0, 3))]
                options["budget"] = float(self.cost(bought))
            if "budget" not in options or rng.random() < 0.5:
                options["max_parcels"] = rng.randint(max(len(options.get("locked_in", ())), 1), 5)
        self.min_set = "objective" in options
        self.pairs, self.directed, self.quotas = {}, False, []
        self._add_extras(rng, set(extras))
        self.locked_in = frozenset(options.get("locked_in", ()))
        self.available = [p for p in self.parcels if p not in options.get("locked_out", ())]
        self.problem = Problem(Occurrences.from_matrix(self.matrix), **options)
        self.targets = {s: self._target(s) for s in self.species if self.held(s, self.parcels)}
        self.required = self.covered(self.available)

    def _add_extras(self, rng, extras):
        options, parcels = self.options, self.parcels
        if "shortfall" in extras and not self.min_set:
            options["objective"] = "min_shortfall"
        if "worst" in extras and not self.min_set:
            options["objective"] = "min_largest_shortfall"
        if extras & {"boundaries", "weight", "patches", "compact"}:
            self._add_boundaries(rng)
        if "weight" in extras:
            options["boundary_weight"] = rng.choice([0.01, 0.1, 0.5, 1, 3])
        for number in range(rng.randint(1, 3) * ("quotas" in extras)):
            choices = rng.choice([[1], [0.1, 0.7, 2], [-2, -1, 1, 3]])
            amounts = {p: rng.choice(choices) for p in parcels if rng.random() < 0.6}
            sums = (sum(exactly(a) for a in amounts.values() if rng.random() < share) for share in (0.2, 0.5))
            least, most = sorted(map(float, sums))
            sides = rng.choice([(least, None), (None, most), (least, most)])
            self.quotas.append((amounts, *sides))
            options.setdefault("quotas", []).append(Quota(f"q{number}", amounts, *sides))
        if "patches" in extras:
            rules = {"max_patches": rng.randint(1, 2), "max_new_patches": rng.randint(0, 1)}
            rules["min_patch_size"] = rng.choice([2, 3, 0.8])
            options.update(rng.sample(sorted(rules.items()), rng.choice([1, 1, 2])))
            if rng.random() < 0.5:
                options["areas"] = {p: rng.choice([0, 0.1, 0.7, 1, 2]) for p in parcels}
        if "previous" in extras:
            options["previous"] = rng.sample(parcels, rng.randint(0, len(parcels) - 1))
        if "benefit" in extras:
            choices = rng.choice([[1, 2, 7], [0.1, 0.7, 2], [-2, 0, 1, 3]])
            options["benefits"] = {p: rng.choice(choices) for p in parcels if rng.random() < 0.8}
        if "compact" in extras and rng.random() < 0.5:
            options.setdefault("areas", {p: rng.choice([0.5, 1, 2]) for p in parcels})
        for prefer in sorted(extras & {"compact", "previous", "benefit"}):
            options.update(prefer=prefer, allowance=rng.choice([0, 0, 0.05, 0.25, 0.5]))

    def _add_boundaries(self, rng):
        """A grid with some sides missing, and outer edges."""
        width, self.directed = rng.choice([2, 3]), rng.random() < 0.25
        lengths = rng.choice([[1], [0, 1, 2], [0.1, 0.25, 1.5], [1, 1.001, 1.004], None])
        sides = [(p, p + width) for p in self.parcels] + [(p, p + 1) for p in self.parcels if (p + 1) % width]
        sides += [(b, a) for a, b in sides] * self.directed + [(p, p) for p in self.parcels[::2]]
        self.pairs = {
            pair: rng.choice(lengths) if lengths else rng.uniform(0.2, 2)
            for pair in sides
            if max(pair) in self.parcels and (rng.random() < 0.9 or pair == (0, 0))
        }
        self.options["boundaries"] = Boundaries.from_records(
            *zip(*self.pairs), list(self.pairs.values()), self.directed
        )
        self.options["edge_factor"] = rng.choice([1, 1, 0.5, 0])

    def held(self, species, parcels):
        amounts = [exactly(self.matrix[p][species]) for p in parcels if self.matrix[p][species]]
        return (
            len(amounts)
            if self.options.get("target_unit", {}).get(species, "parcels") == "parcels"
            else sum(amounts)
        )

    def _target(self, species):
        target = exactly(self.options.get("targets", {}).get(species, 1))
        if self.options.get("target_unit", {}).get(species) == "percent":
            target *= self.held(species, self.parcels) / 100
        return min(target, self.held(species, self.available) or target) if self.min_set else target

    def covered(self, parcels):
        return {s for s, target in self.targets.items() if self.held(s, parcels) >= target}

    def score(self, parcels):
        return sum(exactly(self.options.get("weights", {}).get(s, 1)) for s in self.covered(parcels))

    def cost(self, parcels):
        return sum(exactly(self.options.get("costs", {}).get(p, 1)) for p in parcels)

    def shortfall(self, parcels):
        return sum(
            exactly(self.options.get("weights", {}).get(s, 1)) * max(0, 1 - self.held(s, parcels) / target)
            for s, target in self.targets.items()
            if target
        )

    def largest_shortfall(self, parcels):
        lowered = {s: min(target, self.held(s, self.available)) for s, target in self.targets.items()}
        counted = [s for s, target in lowered.items() if target and self.options.get("weights", {}).get(s, 1)]
        return max([0, *(1 - Fraction(self.held(s, parcels)) / lowered[s] for s in counted)])

    def boundary(self, parcels, but_along=()):
        total = 0
        for (first, second), length in self.pairs.items():
            if first in but_along or second in but_along:
                continue
            if first == second:
                total += (first in parcels) * exactly(length) * exactly(self.options["edge_factor"])
            elif (first in parcels) != (second in parcels) and (first in parcels or not self.directed):
                total += exactly(length)
        return total

    def patches(self, parcels):
        patches = [{p} for p in parcels]
        for pair in (
            set(pair) for pair, length in self.pairs.items() if length and set(pair) <= set(parcels)
        ):
            joined = [patch for patch in patches if patch & pair]
            patches = [patch for patch in patches if not patch & pair] + [set().union(*joined)]
        return patches

    def changes(self, parcels):
        return len(set(parcels) ^ set(self.options["previous"]))

    def preferred(self, parcels):
        """Less is better, for every preference."""
        if self.options["prefer"] == "benefit":
            return -self.benefit(parcels)
        return self.boundary(parcels) if self.options["prefer"] == "compact" else self.changes(parcels)

    def benefit(self, parcels):
        return sum(exactly(self.options["benefits"].get(p, 0)) for p in parcels)

    def fills_a_limit(self, parcels):
        options, free = self.options, set(self.available) - self.locked_in
        counted = parcels if options.get("locked_in_counts", True) else set(parcels) - self.locked_in
        uses = [(len(counted), options.get("max_parcels")), (self.cost(counted), options.get("budget"))]
        for amounts, _, most in self.quotas:
            if all(amounts.get(p, -1) >= 0 for p in free):
                uses.append((sum(exactly(amounts.get(p, 0)) for p in parcels), most))
        return any(
            most is not None and (most <= 0 or used >= exactly(0.95) * exactly(most)) for used, most in uses
        )

    def keeps_the_land(self, parcels, reference):
        options = self.options
        if options.get("prefer") != "compact" or self.min_set:
            return True
        if "max_parcels" in options:
            return len(parcels) >= len(reference)
        own, other = (
            sum(exactly(options.get("areas", {}).get(p, 1)) for p in set(each) - self.locked_in)
            for each in (parcels, reference)
        )
        return own >= exactly(0.99) * (1 - exactly(options["allowance"])) * other

    def within_allowance(self, reference):
        options, origin = self.options, self.value(reference)
        if options["prefer"] == "previous" and (self.min_set or self.fills_a_limit(options["previous"])):
            origin = min(origin, self.value(options["previous"]))
        floor = origin - exactly(options["allowance"]) * abs(origin - self.value(self.locked_in))
        return [
            each
            for each in self.selections()
            if floor - self.value(each) <= min(self.leeway(origin), 1e-8)
            and self.keeps_the_land(each, reference)
        ]

    def tie(self, reference):
        return (
            self.boundary(reference, self.locked_in) * exactly(0.005)
            if self.options["prefer"] == "compact"
            else 0
        )

    def credit(self, parcels):
        if self.min_set:
            return len(self.covered(parcels))
        return -self.shortfall(parcels) if "objective" in self.options else self.score(parcels)

    def charge(self, parcels):
        weighted = exactly(self.options.get("boundary_weight", 0)) * self.boundary(parcels)
        return weighted + self.min_set * self.cost(parcels)

    def value(self, parcels):
        """More is better, for every aim."""
        if self.options.get("objective") == "min_largest_shortfall":
            return -self.largest_shortfall(parcels) - self.charge(parcels)
        return (not self.min_set) * self.credit(parcels) - self.charge(parcels)

    def stated(self, value):
        return float(-value if "objective" in self.options else value)

    def keeps_quotas(self, parcels):
        for amounts, least, most in self.quotas:
            total = sum(exactly(amounts.get(p, 0)) for p in parcels)
            if (least is not None and total < exactly(least)) or (most is not None and total > exactly(most)):
                return False
        return True

    def keeps_patch_rules(self, parcels):
        patches, options = self.patches(parcels) if self.pairs else [], self.options
        sizes = [
            sum(exactly(options.get("areas", {}).get(p, 1)) for p in patch)
            for patch in patches
            if patch - self.locked_in
        ]
        return (
            len(patches) <= options.get("max_patches", math.inf)
            and sum(not patch & self.locked_in for patch in patches)
            <= options.get("max_new_patches", math.inf)
            and all(size >= exactly(options.get("min_patch_size", 0)) for size in sizes)
        )

    def allows(self, parcels, **limits):
        limits = {**self.options, **limits}
        counted = parcels if limits.get("locked_in_counts", True) else set(parcels) - self.locked_in
        return (
            self.locked_in <= set(parcels) <= set(self.available)
            and len(counted) <= limits.get("max_parcels", math.inf)
            and float(self.cost(counted)) <= limits.get("budget", math.inf) * (1 + 3e-16)
            and (not self.min_set or self.covered(parcels) == self.required)
            and self.keeps_quotas(parcels)
            and self.keeps_patch_rules(parcels)
        )

    def is_padded(self, parcels, reference=()):
        """Whether a parcel can go with no loss of any kind."""
        return any(
            self.credit(fewer) == self.credit(parcels)
            and self.charge(fewer) <= self.charge(parcels)
            and ("prefer" not in self.options or self.preferred(fewer) <= self.preferred(parcels))
            and self.allows(fewer)
            and self.keeps_the_land(fewer, reference)
            for fewer in (set(parcels) - {p} for p in set(parcels) - self.locked_in)
        )

    def selections(self, **limits):
        subsets = (itertools.combinations(self.available, size) for size in range(len(self.available) + 1))
        return [frozenset(s) for s in itertools.chain(*subsets) if self.allows(s, **limits)]

    def check(self, result):
        """What every method owes. Returns the optimum."""
        optimum = max(map(self.value, self.selections()))
        for selection in (result.best, *result.alternatives):
            assert self.allows(selection.parcels)
            assert not self.is_padded(selection.parcels, (result.reference or selection).parcels)
            assert selection.species_covered == len(self.covered(selection.parcels))
            assert selection.score == pytest.approx(float(self.score(selection.parcels)), rel=1e-14)
            assert selection.cost == pytest.approx(float(self.cost(selection.parcels)), rel=1e-14)
            assert selection.value == pytest.approx(
                self.stated(self.value(selection.parcels)), rel=1e-12, abs=1e-12
            )
            assert selection.relative_shortfall == pytest.approx(
                float(self.shortfall(selection.parcels)), abs=1e-12
            )
            assert selection.largest_shortfall == pytest.approx(
                float(self.largest_shortfall(selection.parcels)), abs=1e-12
            )
            assert selection.new_cost == pytest.approx(
                float(self.cost(set(selection.parcels) - self.locked_in))
            )
            if self.pairs:
                assert selection.boundary == pytest.approx(float(self.boundary(selection.parcels)), abs=1e-12)
                assert selection.patches == len(self.patches(selection.parcels))
        bound = self.stated(result.bound)  # which is its own inverse
        assert bound >= float(optimum) - 1e-15 * abs(bound) - self.leeway(optimum)
        if result.proven_optimal:
            assert optimum - self.value((result.reference or result.best).parcels) <= self.leeway(optimum)
        return optimum

    def leeway(self, value):
        """Sums of terms with many decimals, or of both signs, are proven to nine digits."""
        is_plain = "boundary_weight" not in self.options and "shortfall" not in self.options.get(
            "objective", ""
        )
        return 0 if is_plain else 1e-9 * (abs(float(value)) + 10)


@pytest.fixture
def random_case():
    return Case
