"""One set of parcels in detail: where they lie, what each protects, and what they miss."""

from __future__ import annotations

import math
import string
from collections import Counter
from collections.abc import Mapping, Sequence
from functools import cached_property

import numpy as np

from ..errors import listing
from ..messages import number, rough
from ..palette import ADDED, DROPPED, IDLE, LOCKED_IN, LOCKED_OUT, SELECTED
from ..solver.problem.coverage import Coverage
from ..solver.problem.occurrences import Label
from ..solver.problem.problem import Problem
from ..solver.problem.result import Selection
from .drawing.bars import target_bars
from .drawing.maps import MapFigure, Mark, ParcelMap, shading
from .drawing.shapes import ParcelShapes
from .patches import Patches
from .sentences import amount, changes, has_targets, has_weights, targets_reached
from .tables import MOST_ROWS, PageColumn, PageTable, numbers
from .wording import Wording, telling_apart

MOST_NUMBERED = 50
MOST_NAMES, MOST_NAMES_IN_A_ROW = 2_000, 40  # of species that depend on a parcel
MOST_SOURCES = 3  # parcels named for each missed species


class Reserve:
    """What the macros of reserve.html show."""

    def __init__(
        self, problem: Problem, selection: Selection, shapes: ParcelShapes | None, wording: Wording
    ) -> None:
        self.problem, self.wording, self._selection, self._shapes = problem, wording, selection, shapes
        self._coverage = coverage = Coverage(problem, selection.parcels)
        self._selected = problem.mask(selection.parcels)
        self._new, self._locked = (
            self._selected & ~problem.is_locked_in,
            self._selected & problem.is_locked_in,
        )
        self._is_missed = problem.is_found & ~coverage.covered
        self.bars = target_bars(problem, self._selected, wording)

        # What is still to be decided comes first, and within that what matters most.
        at_stake = coverage.unique.dot(problem.weight)
        self._rows = np.lexsort((-at_stake, problem.is_locked_in[coverage.positions]))[:MOST_ROWS]
        self._listed = coverage.positions[self._rows]
        self._range = np.bincount(problem.holdings.columns, minlength=len(problem.species))
        self._missed = self._by_priority(np.flatnonzero(self._is_missed))[:MOST_ROWS]
        self._sources = self._find_sources()
        first_choices = list(dict.fromkeys(int(found[0]) for found in self._sources if len(found)))
        lettered = shapes and len(first_choices) <= len(string.ascii_uppercase)
        self._letters = dict(zip(first_choices, string.ascii_uppercase)) if lettered else {}

    def figures(self) -> list[tuple[str, str, str]]:
        """Each with its name and a remark. What is new leads, since that is what there is to decide."""
        problem, selection, missed = self.problem, self._selection, int(self._is_missed.sum())
        covered = f"{selection.species_covered:,} of {problem.species_total:,}"
        figures = [
            (f"{self.wording.noun.capitalize()} covered", covered, f"{missed:,} missed" * bool(missed))
        ]
        if has_weights(problem):
            figures.append(("Score", number(selection.score), "the weights of those covered"))
        if problem.aim.credits_progress:
            figures.append(("Targets met", targets_reached(problem, selection), "of each, on average"))
        parts = (self._new, self._locked)
        sums = [("Parcels", "New parcels", "{}", number, [part.sum() for part in parts])]
        if problem.has_costs:
            costs = [math.fsum(problem.cost[part]) for part in parts]
            sums.insert(0, ("Total cost", "New spending", "{}", number, costs))
        if km2 := self._km2:
            areas = [math.fsum(km2[problem.parcels[i]] for i in np.flatnonzero(part)) for part in parts]
            sums.append(("Area", "Area added", "{}\N{NO-BREAK SPACE}km²", rough, areas))
        for name, new_name, form, written, (new, locked) in sums:
            if self._new.any() and self._locked.any():
                remark = f"on top of {form.format(written(locked))} locked in"
                figures.append((new_name, form.format(written(new)), remark))
            else:
                figures.append((name, form.format(written(new + locked)), ""))
        if selection.boundary is not None:
            remark = f"with a boundary of {self.wording.length(selection.boundary)}"
            figures.append(("Patches", number(selection.patches or 0), remark))
        if selection.changes is not None:
            figures.append(("Changes", number(selection.changes), changes(problem, selection)))
        return figures

    def change_marks(self) -> list[Mark]:
        """For `map`, against the previous plan."""
        before = self.problem.is_previous
        if before is None:
            return []
        return [
            Mark("Added", ADDED, self._new & ~before),
            Mark("Dropped", DROPPED, before & ~self._selected),
        ]

    def map(self, meaning: str, *extra: Mark) -> MapFigure | None:
        problem = self.problem
        marks = [
            *shading(problem.holdings.lengths),
            Mark("Locked out", LOCKED_OUT, problem.is_locked_out),
            Mark("Locked in", LOCKED_IN, self._locked),
            Mark(meaning, SELECTED, self._new),
            *extra,
        ]
        free = self._listed[~problem.is_locked_in[self._listed]]
        numbered = next((group for group in (self._listed, free) if len(group) <= MOST_NUMBERED), free[:0])
        labels = {parcel: str(row) for row, parcel in enumerate(numbered.tolist(), 1)}
        return self._map.figure(marks, {**labels, **self._letters})

    def patch_map(self) -> MapFigure | None:
        patches, is_link = self._patches, np.zeros_like(self._selected)
        is_link[patches.positions] = patches.is_link
        marks = [
            Mark("Locked in", LOCKED_IN, self._locked),
            Mark("Chosen", SELECTED, self._new),
            Mark("Only there to connect", IDLE, is_link),
        ]
        labels = {}
        for patch in range(1, min(self._selection.patches or 0, MOST_NUMBERED) + 1):
            members = patches.positions[patches.numbers == patch]
            labels[int(members[len(members) // 2])] = str(patch)
        return self._map.figure(marks, labels)

    def patches(self) -> PageTable:
        problem, everything = self.problem, self._patches.each(self._km2)
        patches, has_locks = everything[:MOST_ROWS], self._locked.any()
        most_names = min(MOST_NAMES // max(len(patches), 1), MOST_NAMES_IN_A_ROW)
        spending = numbers("New spending" if has_locks else "Cost", [patch.new_cost for patch in patches])
        areas = PageColumn("Area (km²)", [rough(patch.km2 or 0) for patch in patches], "number")
        return PageTable(
            "patches",
            len(everything),
            numbers("Patch", [patch.number for patch in patches]),
            numbers("Parcels", [len(patch.parcels) for patch in patches]),
            numbers("Locked in", [patch.locked for patch in patches]) if has_locks else None,
            areas if self._km2 else None,
            spending if problem.has_costs else None,
            numbers(f"{self.wording.noun.capitalize()} held", [patch.species for patch in patches]),
            numbers("In no other patch", [len(patch.only_here) for patch in patches]),
            details=[listing(self._names(self._by_priority(p.only_here)), most_names) for p in patches],
        )

    def parcels(self, alternatives: Sequence[Selection] = ()) -> PageTable:
        problem, coverage, listed = self.problem, self._coverage, self._listed
        labels = [problem.parcels[position] for position in listed]
        locks = [" (locked\N{NO-BREAK SPACE}in)" if locked else "" for locked in problem.is_locked_in[listed]]
        unique = [self._by_priority(coverage.unique.row(row)) for row in self._rows]
        kept = Counter(parcel for alternative in alternatives for parcel in alternative.parcels)
        shares = [f"{kept[label]:,} of {len(alternatives):,}" for label in labels]
        most_names = min(MOST_NAMES // max(len(listed), 1), MOST_NAMES_IN_A_ROW)
        return PageTable(
            "parcels",
            len(coverage.positions),
            numbers("No.", range(1, len(listed) + 1)),
            PageColumn("Parcel", [f"{label}{lock}" for label, lock in zip(labels, locks)]),
            numbers("Cost", problem.cost[listed]) if problem.has_costs else None,
            numbers(f"{self.wording.noun.capitalize()} held", coverage.richness[self._rows]),
            PageColumn("Kept in alternatives", shares, "number") if alternatives else None,
            numbers("Lost without\N{NO-BREAK SPACE}it", map(len, unique)),
            details=[listing(self._names(species), most_names) for species in unique],
        )

    def missed(self) -> PageTable:
        problem, missed, wording = self.problem, self._missed, self.wording
        held, target = self._coverage.held, problem.target
        written = {s: telling_apart(target[s], [held[s]]) for s in missed}
        progress = [
            PageColumn(
                "Target", [amount(problem, s, target[s], wording, written[s]) for s in missed], "number"
            ),
            PageColumn("Held", [written[s](held[s]) for s in missed], "number"),
            PageColumn("Short by", list(map(rough, self._coverage.shortfall[missed])), "number"),
        ]
        return PageTable(
            f"missed {wording.noun}",
            int(self._is_missed.sum()),
            PageColumn(wording.singular.capitalize(), self._names(missed)),
            numbers("Weight", problem.weight[missed]) if has_weights(problem) else None,
            *(progress if has_targets(problem) else ()),
            PageColumn("Where it could be had", list(map(self._whereabouts, missed, self._sources))),
        )

    @cached_property
    def _km2(self) -> Mapping[Label, float]:
        """Empty if any parcel has no polygon, which would make a sum too low."""
        km2 = self._shapes.km2(self._selection.parcels) if self._shapes and self._shapes.km2 else {}
        return km2 if all(km2.values()) else {}

    @cached_property
    def _map(self) -> ParcelMap:
        return ParcelMap(self._shapes, self.problem.parcels)

    @cached_property
    def _patches(self) -> Patches:
        return Patches(self.problem, self._selection.parcels)

    def _names(self, species: np.ndarray) -> list[str]:
        return [self.wording.name(self.problem.species[s]) for s in species]

    def _by_priority(self, species: np.ndarray) -> np.ndarray:
        return species[np.lexsort((self._range[species], -self.problem.weight[species]))]

    def _find_sources(self) -> list[np.ndarray]:
        """For each listed missed species, the parcels still to be had that hold it, the most useful first."""
        problem = self.problem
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
        if self.problem.has_costs:
            details.append(f"cost {number(self.problem.cost[parcel])}")
        return f"{self.problem.parcels[parcel]}" + (f" ({', '.join(details)})" if details else "")
