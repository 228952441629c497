"""The words of each aim. No other sentence asks which aim it speaks of, so a new aim is one class here."""

from __future__ import annotations

import math

from ...messages import number, percent, percent_up, rough, tr
from ...solver.problem.problem import Problem
from ...solver.problem.result import Result, Selection
from ..wording import PLAIN, Wording, paragraph, parcels, qualified
from .terms import has_targets, has_weights, is_expected, points, share_met, spending_name, tree_length

LEAST_SHARE = 0.0005  # rounded up to 0.1%, a smaller one would belie the amount beside it


class AimWords:
    """A `value` is a selection's or a bound's, as the solver counts it."""

    has_column = False  # in a table of plans, beside the parcels, the species covered and the cost

    def __init__(self, problem: Problem, wording: Wording) -> None:
        self.problem, self.wording = problem, wording

    def asked(self) -> str:
        raise NotImplementedError

    def name(self) -> str:
        """Of `shown`, for an axis or a column."""
        raise NotImplementedError

    def loss_name(self) -> str:
        raise NotImplementedError

    def loss(self, loss: float) -> str:
        """As it stands under `loss_name`."""
        return rough(loss)

    def allowed(self, share: str) -> str:
        return tr("For that, the plan may be up to {allowance} worse than the best.", allowance=share)

    def quantity(self, value: float) -> str:
        """Such as "5 species"."""
        raise NotImplementedError

    def difference(self, loss: float, better: float) -> str:
        """The quantity by which a value is worse than `better`."""
        raise NotImplementedError

    def shown(self, value: float) -> float:
        """The value as a board reads it."""
        return value

    def bound(self, result: Result) -> float:
        return result.bound

    def progress(self, selection: Selection) -> str:
        """A sentence, if the count of those covered leaves the aim untold."""
        return ""

    def figures(self, selection: Selection) -> list[tuple[str, str, str]]:
        """Likewise for the first sheet: each with its name and a remark."""
        return []

    def plain(self) -> AimWords:
        """Without any weighted boundary."""
        return self

    def measured(self, selection: Selection) -> float:
        """Its value without any weighted boundary."""
        return getattr(selection, self.problem.aim.measure)


class HighestScore(AimWords):
    has_column = True

    def asked(self) -> str:
        return tr("The aim is the highest score: the sum of the weights of the targets that are met.")

    def name(self) -> str:
        return tr("Score")

    def loss_name(self) -> str:
        return tr("Score lost")

    def quantity(self, value: float) -> str:
        return tr("a score of {score:n}", score=value)

    def difference(self, loss: float, better: float) -> str:
        return tr("{loss:n} in score", loss=loss)

    def bound(self, result: Result) -> float:
        problem = self.problem
        return min(result.bound, math.fsum(problem.weight[problem.covered(problem.available)]))

    def progress(self, selection: Selection) -> str:
        most = math.fsum(self.problem.weight[self.problem.is_found])
        return tr("The score is {score:n} out of {most:n}.", score=selection.score, most=most)

    def figures(self, selection: Selection) -> list[tuple[str, str, str]]:
        return [(self.name(), number(selection.score), tr("the weights of those covered"))]


class MostCovered(AimWords):
    def asked(self) -> str:
        if has_targets(self.problem):
            return tr("The aim is to meet as many targets as possible.")
        return tr("The aim is to cover as many as possible.")

    def name(self) -> str:
        return self.wording.covered

    def loss_name(self) -> str:
        return self.wording.lost

    def quantity(self, value: float) -> str:
        return self.wording.count(value)

    def difference(self, loss: float, better: float) -> str:
        return self.quantity(loss)

    def bound(self, result: Result) -> float:
        return math.floor(min(result.bound, self.problem.covered(self.problem.available).sum()) + 1e-6)


class MostExpected(HighestScore):
    def asked(self) -> str:
        return tr("The aim is the most expected species: the sum of their chances, times any weights.")

    def name(self) -> str:
        return tr("Expected score") if has_weights(self.problem) else tr("Expected species")

    def quantity(self, value: float) -> str:
        return (
            super().quantity(value)
            if has_weights(self.problem)
            else tr("{score:n} expected species", score=value)
        )

    def difference(self, loss: float, better: float) -> str:
        return super().difference(loss, better) if has_weights(self.problem) else self.quantity(loss)

    def bound(self, result: Result) -> float:
        return min(result.bound, float(self.problem.weight @ self.problem.available))

    def progress(self, selection: Selection) -> str:
        return tr("The chances add up to {expected}.", expected=self.quantity(selection.score))

    def figures(self, selection: Selection) -> list[tuple[str, str, str]]:
        return [(self.name(), number(selection.score), tr("the sum of the chances"))]


class MostHistory(HighestScore):
    def asked(self) -> str:
        return tr(
            "The aim is the most evolutionary history: the length of the tree's branches that are held."
        )

    def name(self) -> str:
        return tr("Phylogenetic diversity")

    def loss_name(self) -> str:
        return tr("Branch length lost")

    def quantity(self, value: float) -> str:
        return tr("{share} of the tree", share=percent(value / tree_length(self.problem)))

    def difference(self, loss: float, better: float) -> str:
        return tr("{share} of the tree", share=percent_up(loss / tree_length(self.problem)))

    def bound(self, result: Result) -> float:
        return result.bound

    def progress(self, selection: Selection) -> str:
        if is_expected(self.problem):
            return tr("It is expected to hold {share}.", share=self.quantity(selection.score))
        return tr("It holds {share}.", share=self.quantity(selection.score))

    def figures(self, selection: Selection) -> list[tuple[str, str, str]]:
        remark = tr("of the tree, as expected") if is_expected(self.problem) else tr("of the tree")
        return [(tr("Evolutionary history"), percent(selection.score / tree_length(self.problem)), remark)]


class LeastCost(AimWords):
    """What is locked in can't be saved, so it is left out."""

    def asked(self) -> str:
        return tr("The aim is to meet every target at the least cost.")

    def name(self) -> str:
        return qualified(spending_name(self.problem), self.wording.cost_unit)

    def loss_name(self) -> str:
        return qualified(tr("Extra cost"), self.wording.cost_unit)

    def allowed(self, share: str) -> str:
        return tr("For that, the plan may cost up to {allowance} more than the cheapest.", allowance=share)

    def quantity(self, value: float) -> str:
        return tr("a cost of {cost}", cost=self.wording.money(value))

    def difference(self, loss: float, better: float) -> str:
        spending = self.shown(better)
        share = percent_up(loss / spending) if 0 < LEAST_SHARE * spending <= loss else ""
        if share and spending < better:
            share = tr("{share} of the new spending", share=share)
        return qualified(self.wording.money(loss), share)

    def shown(self, value: float) -> float:
        return value - math.fsum(self.problem.choices.cost[self.problem.choices.cheapest])


class FewestParcels(LeastCost):
    def asked(self) -> str:
        return tr("The aim is to meet every target with the fewest parcels.")

    def name(self) -> str:
        return tr("New parcels") if self.problem.is_locked_in.any() else tr("Parcels")

    def loss_name(self) -> str:
        return tr("Extra parcels")

    def quantity(self, value: float) -> str:
        return parcels(value)

    def difference(self, loss: float, better: float) -> str:
        return parcels(loss)

    def bound(self, result: Result) -> float:
        return math.ceil(max(result.bound, 0) - 1e-6)


class LeastShortfall(AimWords):
    has_column = True

    def asked(self) -> str:
        return tr("The aim is to come as close to the targets as possible.")

    def name(self) -> str:
        return tr("Targets met, on average (%)")

    def loss_name(self) -> str:
        return tr("Extra shortfall")

    def quantity(self, value: float) -> str:
        return tr("{share} of the targets", share=percent(share_met(self.problem, value)))

    def difference(self, loss: float, better: float) -> str:
        return points(1 - share_met(self.problem, loss))

    def shown(self, value: float) -> float:
        return 100 * share_met(self.problem, value)

    def bound(self, result: Result) -> float:
        return max(result.bound, 0)

    def progress(self, selection: Selection) -> str:
        if selection.species_covered == self.problem.species_total:
            return ""
        return tr("On average, {share} of each target is met.", share=self._met(selection))

    def figures(self, selection: Selection) -> list[tuple[str, str, str]]:
        return [(tr("Progress"), self._met(selection), tr("of a target, on average"))]

    def _met(self, selection: Selection) -> str:
        return percent(share_met(self.problem, selection.relative_shortfall))


class WorstOff(LeastShortfall):
    def asked(self) -> str:
        return tr(
            "The aim is to bring the worst-off as close to its target as possible, and then the others."
        )

    def name(self) -> str:
        return tr("Target met for the worst-off (%)")

    def loss_name(self) -> str:
        return tr("Extra shortfall of the worst-off")

    def loss(self, loss: float) -> str:
        return percent(loss)

    def quantity(self, value: float) -> str:
        return tr("{share} of the target for the worst-off", share=percent(1 - value))

    def difference(self, loss: float, better: float) -> str:
        return points(loss)

    def shown(self, value: float) -> float:
        return 100 * (1 - value)

    def progress(self, selection: Selection) -> str:
        if not selection.largest_shortfall:
            return ""
        worst = tr("The worst-off has {share} of its target.", share=percent(1 - selection.largest_shortfall))
        return paragraph(worst, super().progress(selection))

    def figures(self, selection: Selection) -> list[tuple[str, str, str]]:
        worst = tr("Worst-off"), percent(1 - selection.largest_shortfall), tr("of its target")
        return [worst, *super().figures(selection)]


class WithBoundary(AimWords):
    """Another aim, with the weighted boundary counted against it."""

    def __init__(self, aim: AimWords) -> None:
        super().__init__(aim.problem, aim.wording)
        self._aim = aim

    def name(self) -> str:
        return tr("{measure}, with the weighted boundary", measure=self._aim.name())

    def loss_name(self) -> str:
        return tr("{measure}, with the weighted boundary", measure=self._aim.loss_name())

    def quantity(self, value: float) -> str:
        return tr("a value of {value:n}", value=value)

    def difference(self, loss: float, better: float) -> str:
        return tr("{loss:rough} in value", loss=loss)

    def shown(self, value: float) -> float:
        return self._aim.shown(value)

    def plain(self) -> AimWords:
        return self._aim


def _score_words(problem: Problem) -> type[AimWords]:
    if problem.phylogeny is not None:
        return MostHistory
    if is_expected(problem):
        return MostExpected
    return HighestScore if has_weights(problem) else MostCovered


def aim_words(problem: Problem, wording: Wording = PLAIN) -> AimWords:
    kind = {
        "max_cover": _score_words(problem),
        "min_set": LeastCost if problem.has_costs else FewestParcels,
        "min_shortfall": LeastShortfall,
        "min_largest_shortfall": WorstOff,
    }[problem.objective]
    return WithBoundary(kind(problem, wording)) if problem.boundary_weight else kind(problem, wording)
