"""Which parcels are neighbours, and how long a side they share."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np

from ...errors import InputError, listing
from ...messages import tr
from ..numbers import LARGEST_NUMBER
from .occurrences import Label, check_size, common_length, distinct_labels, number_labels, numbers_of

MAX_PAIRS = 10_000_000
SAME_LENGTH = 1e-9  # relative: a side measured from either parcel can differ in its last digits


def check_pairs(count: int) -> None:
    """Refuse input past the size limit. Call it as soon as the count is known."""
    if count > MAX_PAIRS:
        raise InputError(
            tr(
                "The boundaries have {pairs:,} pairs, and the limit is {most:,}. "
                "Use larger parcels, or leave out the weakest links.",
                pairs=count,
                most=MAX_PAIRS,
            )
        )


class Boundaries:
    """The length that each pair of parcels shares. Build it with `from_records`."""

    def __init__(
        self,
        parcels: Iterable[Label],
        first: np.ndarray,
        second: np.ndarray,
        lengths: np.ndarray,
        directed: bool = False,
    ) -> None:
        """Record i gives `lengths[i]` to `parcels[first[i]]` and `parcels[second[i]]`."""
        check_pairs(len(first))
        self.parcels, self.directed = distinct_labels(parcels, "parcel"), bool(directed)
        check_size(parcels=len(self.parcels))
        first, second = np.asarray(first, np.int64), np.asarray(second, np.int64)
        if not directed:
            first, second = np.minimum(first, second), np.maximum(first, second)
        order = np.argsort(first * len(self.parcels) + second, kind="stable")
        self.first, self.second, self.lengths = first[order], second[order], np.asarray(lengths, float)[order]
        self._check_lengths()
        self._drop_repeats()

    @classmethod
    def from_records(cls, first: Any, second: Any, lengths: Any, directed: bool = False) -> Boundaries:
        """From parallel sequences with one entry per pair. A parcel paired with itself gives its outer edge.

        directed: a pair is paid only when its first parcel is selected and its second is not.
        """
        check_pairs(common_length(first, second, lengths))
        ends = [end.tolist() if hasattr(end, "tolist") else list(end) for end in (first, second)]
        parcels, positions = number_labels(ends[0] + ends[1])
        starts, stops = positions.reshape(2, -1)
        return cls(parcels, starts, stops, numbers_of(lengths, "lengths"), directed)

    def __repr__(self) -> str:
        return f"<Boundaries of {len(self.parcels):,} parcels: {len(self.lengths):,} pairs>"

    def _check_lengths(self) -> None:
        bad = np.flatnonzero(~((self.lengths >= 0) & (self.lengths <= LARGEST_NUMBER)))
        if len(bad):
            named = listing((f"{self._pair(i)} ({self.lengths[i]:g})" for i in bad[:100]), 5)
            raise InputError(
                tr(
                    "These pairs of parcels have a boundary that is negative or not a number: {pairs}. "
                    "Give each a length of zero or more.",
                    pairs=named,
                )
            )

    def _drop_repeats(self) -> None:
        lengths = self.lengths
        repeats = 1 + np.flatnonzero((np.diff(self.first) == 0) & (np.diff(self.second) == 0))
        clashes = repeats[np.abs(lengths[repeats] - lengths[repeats - 1]) > SAME_LENGTH * lengths[repeats]]
        if len(clashes):
            named = (
                tr(
                    "{pair} ({one:.12g} and {other:.12g})",
                    pair=self._pair(i),
                    one=lengths[i - 1],
                    other=lengths[i],
                )
                for i in clashes[:100]
            )
            remedy = (
                tr("Give each pair one length.")
                if self.directed
                else tr("Give each pair one length, or say that the boundaries are directed.")
            )
            raise InputError(
                tr(
                    "These pairs of parcels are given two different boundaries: {pairs}. {remedy}",
                    pairs=listing(named, 5),
                    remedy=remedy,
                )
            )
        self.first, self.second, self.lengths = (
            np.delete(column, repeats) for column in (self.first, self.second, lengths)
        )

    def _pair(self, index: int) -> str:
        return tr(
            "{one} with {other}", one=self.parcels[self.first[index]], other=self.parcels[self.second[index]]
        )
