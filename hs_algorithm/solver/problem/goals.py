"""The model's rows. A goal is an amount to hold, and the reward for holding it."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import Enum

import numpy as np

from ..model.credit import Joint
from ..model.sparse import Sparse

TARGET_UNITS = ("parcels", "amount", "percent")
TARGET_TOLERANCE = 1e-9  # relative, so that 0.1 + 0.7 meets a target of 0.8


class Credit(Enum):
    """The part of its reward that a goal earns before it is met."""

    ALL_OR_NOTHING = "none"
    LINEAR = "held / target"
    CHANCE = "1 - exp(-held)"
    JOINT = "none, nor any after, until all the goals of its species are met"


@dataclass(frozen=True, eq=False)
class Goals:
    """Every array has an entry per goal. A goal that is found nowhere counts in no score."""

    amounts: Sparse  # parcels x goals
    target: np.ndarray
    reward: np.ndarray
    species: np.ndarray  # the one that it speaks for, among the problem's; -1 if no single one
    total: np.ndarray  # in all parcels
    available: np.ndarray  # in those that are not locked out
    required: np.ndarray  # a rule, if it is within reach; its reward then plays no part in the search
    credit: Credit = Credit.ALL_OR_NOTHING

    def __post_init__(self) -> None:
        for array in self.target, self.reward, self.species, self.total, self.available, self.required:
            array.flags.writeable = False

    @classmethod
    def of(cls, amounts: Sparse, target: np.ndarray, reward: np.ndarray, species: np.ndarray) -> Goals:
        total = amounts.column_sums()
        return cls(amounts, target, reward, species, total, total, np.zeros(len(total), bool))

    def __len__(self) -> int:
        return len(self.target)

    @property
    def is_found(self) -> np.ndarray:
        return self.total > 0

    @property
    def counts(self) -> np.ndarray:
        """True for each goal that asks for something, and rewards it."""
        return self.is_found & (self.target > 0) & (self.reward > 0)

    @property
    def enough(self) -> np.ndarray:
        """The least that meets each target."""
        return self.target * (1 - TARGET_TOLERANCE)

    def held(self, selected: np.ndarray) -> np.ndarray:
        """What the parcels of a mask hold."""
        return self.amounts.take(np.flatnonzero(selected)).column_sums()

    def met(self, held: np.ndarray) -> np.ndarray:
        return self.is_found & (held >= self.enough)

    def lacking(self, held: np.ndarray) -> np.ndarray:
        """The part of each target that these holdings leave unmet; 0 for a goal found nowhere."""
        is_short = self.is_found & ~self.met(held)
        return np.divide(self.target - held, self.target, out=np.zeros(len(held)), where=is_short)

    def earned(self, held: np.ndarray) -> np.ndarray:
        """The part of each reward that counts in a score."""
        if self.credit is Credit.CHANCE:
            return -np.expm1(-held)
        return Joint(self.species).in_all(self.met(held)) if self.credit is Credit.JOINT else self.met(held)

    def without_parcels(self, is_out: np.ndarray) -> Goals:
        return replace(self, available=self.held(~is_out) if is_out.any() else self.total)

    def lowered(self) -> Goals:
        """With each target at most what is available. One of which nothing is available stays unmet."""
        target = np.where(self.available > 0, np.minimum(self.target, self.available), self.target)
        return replace(self, target=target)

    def attainable(self) -> Goals:
        """With each target at most what is available, and none for a goal that does not count."""
        return replace(self, target=np.minimum(self.target, self.available) * self.counts)


def species_goals(matrix: Sparse, weight: np.ndarray, asked: np.ndarray, unit: np.ndarray) -> Goals:
    """One goal per species.

    matrix: parcels x species. asked: each species' target in its unit, which is "parcels", "amount" or
    "percent".
    """
    by_amount = unit != "parcels"
    values = None
    if matrix.values is not None and by_amount.any():
        values = np.where(by_amount[matrix.columns], matrix.values, 1.0)
    goals = Goals.of(replace(matrix, values=values), asked, weight, np.arange(len(asked)))
    target = np.where(unit == "percent", asked / 100 * goals.total, asked)
    return replace(goals, target=np.where(by_amount, target, np.ceil(target)))
