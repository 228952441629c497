"""One plan, with what several sections need to know of it."""

from __future__ import annotations

import string
from collections.abc import Sequence
from functools import cached_property

import numpy as np

from ..errors import listing
from ..solver.analysis.zone_accounts import ZoneAccount, zone_accounts
from ..solver.problem.coverage import Coverage
from ..solver.problem.result import Selection
from .run import Run
from .sentences.terms import has_targets
from .tables import MOST_ROWS

MOST_NUMBERED = 30  # parcels on a map; more labels would hide it
MOST_NAMES, MOST_NAMES_IN_A_ROW = 2_000, 40  # of species that depend on a parcel or a patch


class Reserve:
    def __init__(
        self,
        run: Run,
        selection: Selection,
        alternatives: Sequence[Selection] = (),
        baseline_plan: Selection | None = None,
    ) -> None:
        self.baseline_plan = baseline_plan  # with futures: the best for the baseline alone
        self.run, self.selection, self.alternatives = run, selection, alternatives
        self.problem, self.wording = run.problem, run.wording
        self.coverage = Coverage(self.problem, selection.plan)
        self.taken = self.problem.choices.mask(selection.plan)
        self.selected = self.problem.mask(selection.parcels)
        self.new = self.selected & ~self.problem.is_locked_in
        self.locked = self.selected & self.problem.is_locked_in
        self.is_missed = self.problem.is_found & ~self.coverage.covered
        self._range = np.bincount(self.problem.holdings.columns, minlength=len(self.problem.species))

    @cached_property
    def zones(self) -> list[ZoneAccount]:
        return zone_accounts(self.problem, self.selection.plan)

    @cached_property
    def rows(self) -> np.ndarray:
        """Of `coverage`, to list: what is still to be decided first, and within that what matters most."""
        at_stake = self.coverage.unique.dot(self.problem.weight)
        return np.lexsort((-at_stake, self.problem.is_locked_in[self.coverage.positions]))[:MOST_ROWS]

    @cached_property
    def numbered(self) -> list[int]:
        """The positions of the parcels that a map labels with their rows, which come first."""
        count = int(self.new.sum())
        return self.coverage.positions[self.rows[:count]].tolist() if count <= MOST_NUMBERED else []

    @cached_property
    def sources(self) -> dict[int, np.ndarray]:
        """For each listed missed species, the parcels still to be had that hold it, the most useful first."""
        problem, missed = self.problem, self.by_priority(np.flatnonzero(self.is_missed))[:MOST_ROWS]
        wanted = np.zeros_like(self.is_missed)
        wanted[missed] = True
        by_species = problem.holdings.keep_columns(wanted).transposed
        amounts = by_species.entries()
        missed_held = problem.holdings.dot(self.is_missed * problem.weight)
        is_open = ~self.selected & ~problem.is_locked_out
        sources = {}
        for species, row in zip(missed.tolist(), (wanted.cumsum() - 1)[missed]):
            parcels = by_species.row(row)
            amount = amounts[by_species.starts[row] : by_species.starts[row + 1]]
            useful = np.minimum(amount, self.coverage.shortfall[species])
            parcels = parcels[np.lexsort((problem.cost[parcels], -missed_held[parcels], -useful))]
            sources[species] = parcels[is_open[parcels]]
        return sources

    @cached_property
    def letters(self) -> dict[int, str]:
        """For the map, by position: where to get each missed species, if one parcel will do for it."""
        best = list(dict.fromkeys(int(found[0]) for found in self.sources.values() if len(found)))
        is_lettered = (
            self.run.shapes and not has_targets(self.problem) and len(best) <= len(string.ascii_uppercase)
        )
        return dict(zip(best, string.ascii_uppercase)) if is_lettered else {}

    @cached_property
    def neediest(self) -> np.ndarray:
        """The species that are found, those with the least of their targets first."""
        target = self.coverage.target
        order = np.argsort(self.coverage.held / np.where(target > 0, target, np.inf), kind="stable")
        return order[self.problem.is_found[order]]

    def by_priority(self, species: np.ndarray) -> np.ndarray:
        return species[np.lexsort((self._range[species], -self.problem.weight[species]))]

    def names(self, species: Sequence[int] | np.ndarray) -> list[str]:
        return [self.wording.name(self.problem.species[each]) for each in species]

    def name_lists(self, groups: Sequence[np.ndarray]) -> list[str]:
        """A line of species for each row of a table."""
        most = min(MOST_NAMES // max(len(groups), 1), MOST_NAMES_IN_A_ROW)
        return [listing(self.names(self.by_priority(species)), most) for species in groups]
