"""The settings of Geem and Williams' Harmony Search, with their values as defaults."""

from __future__ import annotations

from dataclasses import dataclass

from ...errors import InputError
from ...messages import tr
from ..numbers import quantity, whole


@dataclass(frozen=True)
class HarmonySettings:
    memory_size: int = 30  # HMS: the selections remembered
    memory_rate: float = 0.95  # the chance that a parcel's state is drawn from memory
    alpha: float = 1.5  # scales the selection rate, so that a random selection fills up
    initial_factor: int = 5  # the first memory is the best of this many times HMS selections
    max_copies: int = 2  # identical selections allowed in memory
    diversify_every: int = 10  # iterations between forcing in a species that memory lacks; 0 never does
    max_iterations: int = 30_000

    def __post_init__(self) -> None:
        least = {
            "memory_size": 1,
            "initial_factor": 1,
            "max_copies": 1,
            "diversify_every": 0,
            "max_iterations": 0,
        }
        for name, minimum in least.items():
            object.__setattr__(self, name, whole(getattr(self, name), minimum, f"The setting {name}"))
        if isinstance(self.memory_rate, str) or not quantity(self.memory_rate) <= 1:
            raise InputError(f"The setting memory_rate is {self.memory_rate!r}. Use a number from 0 to 1.")
        if isinstance(self.alpha, str) or not quantity(self.alpha) > 0:
            raise InputError(
                tr("The setting alpha is {given}. Use a number above 0.", given=repr(self.alpha))
            )
