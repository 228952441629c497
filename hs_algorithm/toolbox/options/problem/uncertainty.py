"""What the species' data say beyond presence: which future is the baseline, chances, and kinship."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFile,
    QgsProcessingParameterString,
)

from ....formats.trees import read_tree
from ....messages import tr
from ....solver.problem.occurrences import Occurrences
from ....solver.problem.phylogeny import Phylogeny
from ...algorithm import Algorithm
from ..group import Options
from ..parameters import optional_number
from ..study import ProblemGroup, Study


class Uncertainty(ProblemGroup):
    """List it after the groups that read the species."""

    IS_ESSENTIAL = True

    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        algorithm.add(
            QgsProcessingParameterString("BASELINE", tr("Futures: baseline"), optional=True),
            tr(
                "The name of the future that a percent target is of, such as present. "
                "By default, a percent is of each future's own total, however far that shrinks."
            ),
        )
        algorithm.add(
            QgsProcessingParameterBoolean("PROBABILITIES", tr("Amounts are probabilities"), False, True),
            tr(
                "Each amount is the chance, from 0 to 1, that the species is in the parcel. The most species "
                "then means the most expected. A field named probability turns this on."
            ),
        )
        algorithm.add(
            optional_number("CONFIDENCE", tr("Probabilities: confidence"), None, 1, decimals=4),
            tr("A species is covered when its chance reaches this, such as 0.95. It replaces the targets."),
        )
        algorithm.add(
            QgsProcessingParameterFile("PHYLOGENY", tr("Phylogeny (Newick file)"), optional=True),
            tr(
                "A tree with branch lengths, and a tip for each species. The most species then means the "
                "most phylogenetic diversity."
            ),
        )

    def __init__(self, options: Options) -> None:
        self._baseline = options.text("BASELINE") or None
        self._probabilities = options.flag("PROBABILITIES")
        self._confidence = options.optional_number("CONFIDENCE")
        self._path = options.text("PHYLOGENY")
        self._phylogeny: Phylogeny | None = None

    def check(self, study: Study) -> None:
        if self._path:
            self._phylogeny = read_tree(Path(self._path), study.options.text("ENCODING"))

    def read(self, study: Study) -> None:
        self._probabilities |= study.source.has_probabilities

    def keywords(self, occurrences: Occurrences) -> dict[str, Any]:
        return {
            "baseline": self._baseline,
            "probabilities": self._probabilities,
            "confidence": self._confidence,
            "phylogeny": self._phylogeny,
        }
