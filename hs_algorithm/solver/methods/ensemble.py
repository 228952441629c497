"""The paper's memory and improvisation as the default method uses them: on polished selections."""

from __future__ import annotations

import math

import numpy as np

from ..bounds.relaxation import Relaxation
from ..model.presolve import presolve
from ..search.incumbent import Search
from ..search.neighbourhood import Neighbourhoods
from .harmony import Improviser, Memory
from .interchange import PATIENCE, polish
from .settings import HarmonySettings

RANDOM_SHARE = 1 / 3  # of the memory, filled at random
RECALL_ODDS = 0.65  # of each remembered selection, against the next better one


def recall(memory: Memory, count: int, rng: np.random.Generator) -> list[int]:
    """The slots of different selections, the better ones the likelier."""
    ranked = np.argsort(memory.values, kind="stable")[::-1]
    luck = np.arange(len(ranked)) * math.log(RECALL_ODDS) + rng.gumbel(size=len(ranked))
    return ranked[np.argsort(-luck)[:count]].tolist()


class Ensemble:
    """Plays on the promising parcels only, at the relaxation's selection rates."""

    def __init__(self, search: Search, relaxation: Relaxation, settings: HarmonySettings) -> None:
        self._search, self._settings = search, settings
        self._model = model = presolve(relaxation.shortlist(search.to_beat, search.best), search.clock)
        x = relaxation.share_of(model)
        rates = settings.alpha * x + 1 / max(len(x), 1)
        self._improviser = Improviser(model, rates, settings, search.rng)
        self._memory = self._improviser.memory
        self._neighbourhoods = Neighbourhoods(search, model, x, relaxation.margin_of(model))

    def play(self) -> None:
        """One iteration: improvise and polish a new selection, then rework a remembered one."""
        search, model, memory = self._search, self._model, self._memory
        if len(model) == 0:
            search.offer(model.fixed)
            return
        if search.value > max(memory.values, default=-math.inf):
            self._remember(model.locate(search.best))
        is_filling = search.iteration <= RANDOM_SHARE * self._settings.memory_size
        improviser = self._improviser
        selected = improviser.at_random() if is_filling else improviser.improvise(search.iteration)
        self._remember(polish(search, model, selected, PATIENCE))
        if memory.values and not is_filling:
            selected, *others = (memory.selections[slot] for slot in recall(memory, 3, search.rng))
            self._remember(self._neighbourhoods.improve(selected, others, memory.votes / len(memory.values)))

    def _remember(self, selected: np.ndarray) -> None:
        self._search.offer(self._model.lift(selected))
        value = self._model.value(selected)
        if value > -math.inf:
            self._memory.consider(selected, value)
