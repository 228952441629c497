"""The sections about one set of parcels: where they lie, what each protects, and what they miss."""

from __future__ import annotations

import string
from collections import Counter
from collections.abc import Sequence

import numpy as np

from ..errors import listing
from ..solver.problem.coverage import Coverage
from ..solver.problem.problem import Problem
from ..solver.problem.result import Selection
from .columns import MOST_ROWS, left_out, numbers
from .drawing.maps import Mark, parcel_map
from .drawing.outlines import Outlines
from .markup import Column, Markup, definitions, section, table, tag
from .sentences import count, has_targets, has_weights, number
from .style import INK, LOCKED_IN, MISSED, SELECTED

MOST_NUMBERED = 50
MOST_NAMES, MOST_NAMES_IN_A_ROW = 2_000, 40  # of species that depend on a parcel
MOST_SOURCES = 3  # parcels named for each missed species


class Reserve:
    def __init__(self, problem: Problem, selection: Selection, outlines: Outlines | None) -> None:
        self._problem, self._selection, self._outlines = problem, selection, outlines
        self._coverage = coverage = Coverage(problem, selection.parcels)
        self._selected = problem.mask(selection.parcels)
        self._is_missed = problem.is_found & ~coverage.covered

        # What is still to be decided comes first, and within that what matters most.
        at_stake = coverage.unique.dot(problem.weight)
        self._rows = np.lexsort((-at_stake, problem.is_locked_in[coverage.positions]))[:MOST_ROWS]
        self._listed = coverage.positions[self._rows]
        self._range = np.bincount(problem.holdings.columns, minlength=len(problem.species))
        self._missed = self._by_priority(np.flatnonzero(self._is_missed))[:MOST_ROWS]
        self._sources = self._find_sources()
        self._first_choices = list(dict.fromkeys(int(found[0]) for found in self._sources if len(found)))
        lettered = outlines and len(self._first_choices) <= len(string.ascii_uppercase)
        self._letters = dict(zip(self._first_choices, string.ascii_uppercase)) if lettered else {}

    def figures(self) -> list[Markup]:
        problem, selection = self._problem, self._selection
        figures = [
            ("Species covered", f"{selection.species_covered:,} of {problem.species_total:,}"),
            ("Species missed", f"{self._is_missed.sum():,}"),
            ("Parcels", f"{len(selection.parcels):,} of {len(problem.parcels):,}"),
        ]
        if has_weights(problem):
            figures.append(("Score", number(selection.score)))
        if problem.has_costs:
            figures.append(("Total cost", number(selection.cost)))
        rule = "together hold its target" if has_targets(problem) else "hold it at least once"
        meaning = f"A species is covered when the parcels {rule}."
        if has_weights(problem):
            meaning += " The score adds up the weights of the covered species."
        return [definitions(figures, "figures"), tag("p", meaning, class_="aside")]

    def map(self, meaning: str, *extra: Mark) -> Markup | None:
        problem = self._problem
        first_choice = np.zeros_like(self._selected)
        first_choice[self._first_choices] = True
        marks = [
            Mark("Best place for a missed species", MISSED, first_choice, INK),
            Mark("Locked in", LOCKED_IN, self._selected & problem.is_locked_in),
            Mark(meaning, SELECTED, self._selected & ~problem.is_locked_in),
            *extra,
        ]
        free = self._listed[~problem.is_locked_in[self._listed]]
        numbered = next((group for group in (self._listed, free) if len(group) <= MOST_NUMBERED), free[:0])
        labels = {parcel: str(row) for row, parcel in enumerate(numbered.tolist(), 1)}
        return parcel_map(problem, self._outlines, marks, {**labels, **self._letters})

    def parcels(self, heading: str, alternatives: Sequence[Selection] = ()) -> Markup:
        problem, coverage, listed = self._problem, self._coverage, self._listed
        if not len(listed):
            return section(heading, tag("p", "There are none."))
        labels = [problem.parcels[position] for position in listed]
        locks = [" (locked\N{NO-BREAK SPACE}in)" if locked else "" for locked in problem.is_locked_in[listed]]
        unique = [self._by_priority(coverage.unique.row(row)) for row in self._rows]
        most_names = min(MOST_NAMES // len(listed), MOST_NAMES_IN_A_ROW)
        kept = Counter(parcel for alternative in alternatives for parcel in alternative.parcels)
        shares = [f"{kept[label]:,} of {len(alternatives):,}" for label in labels]
        return section(
            heading,
            tag("p", "Named under each parcel are the species that would be lost without it."),
            table(
                Column("No.", range(1, len(listed) + 1), "number"),
                Column("Parcel", [f"{label}{lock}" for label, lock in zip(labels, locks)]),
                numbers("Cost", problem.cost[listed]) if problem.has_costs else None,
                numbers("Species held", coverage.richness[self._rows]),
                Column("Kept in alternatives", shares, "number") if alternatives else None,
                numbers("Lost without\N{NO-BREAK SPACE}it", [len(species) for species in unique]),
                details=[listing((problem.species[s] for s in row), most_names) for row in unique],
            ),
            left_out(len(coverage.positions), "parcels"),
        )

    def missed(self, heading: str = "Species missed") -> Markup:
        problem, missed = self._problem, self._missed
        if not len(missed):
            return section(heading, tag("p", "None: every species is covered."))
        progress = [
            Column("Target", [self._amount(s, problem.target[s]) for s in missed], "number"),
            numbers("Held", self._coverage.held[missed]),
            numbers("Short by", self._coverage.shortfall[missed]),
        ]
        order = "The weightiest" if (problem.weight[missed] != 1).any() else "The rarest"
        return section(
            heading,
            tag("p", f"{order} come first, each with the available parcels that would help most."),
            table(
                Column("Species", [problem.species[s] for s in missed]),
                numbers("Weight", problem.weight[missed]) if has_weights(problem) else None,
                *(progress if has_targets(problem) else ()),
                Column("Where it could be had", list(map(self._whereabouts, missed, self._sources))),
            ),
            left_out(int(self._is_missed.sum()), "missed species"),
        )

    def _by_priority(self, species: np.ndarray) -> np.ndarray:
        return species[np.lexsort((self._range[species], -self._problem.weight[species]))]

    def _find_sources(self) -> list[np.ndarray]:
        """For each listed missed species, the parcels still to be had that hold it, the most useful first."""
        problem = self._problem
        wanted = np.zeros_like(self._is_missed)
        wanted[self._missed] = True
        by_species = problem.holdings.keep_columns(wanted).transposed
        amounts = by_species.entries()
        missed_held = problem.holdings.dot(self._is_missed * problem.weight)
        is_open = ~self._selected & ~problem.is_locked_out
        sources = []
        for species, row in zip(self._missed, (wanted.cumsum() - 1)[self._missed]):
            parcels = by_species.row(row)
            amount = amounts[by_species.starts[row] : by_species.starts[row + 1]]
            useful = np.minimum(amount, self._coverage.shortfall[species])
            parcels = parcels[np.lexsort((problem.cost[parcels], -missed_held[parcels], -useful))]
            sources.append(parcels[is_open[parcels]])
        return sources

    def _whereabouts(self, species: int, sources: np.ndarray) -> str:
        if not len(sources):
            return (
                "In no other available parcel"
                if self._coverage.held[species]
                else "Only in locked-out parcels"
            )
        named = ", ".join(map(self._offer, sources[:MOST_SOURCES].tolist()))
        return named if len(sources) <= MOST_SOURCES else f"{named} and {len(sources) - MOST_SOURCES:,} more"

    def _offer(self, parcel: int) -> str:
        details = [f"{self._letters[parcel]} on the map"] if parcel in self._letters else []
        if self._problem.has_costs:
            details.append(f"cost {number(self._problem.cost[parcel])}")
        return f"{self._problem.parcels[parcel]}" + (f" ({', '.join(details)})" if details else "")

    def _amount(self, species: int, value: float) -> str:
        return count(value, "parcel") if self._problem.unit[species] == "parcels" else number(value)
