"""The Toolbox entry that holds the algorithms."""

from __future__ import annotations

import importlib
import pkgutil
from pathlib import Path

from qgis.core import QgsProcessingAlgorithm, QgsProcessingProvider


class ReserveProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "hsreserve"

    def name(self) -> str:
        return "HS Reserve Selection"

    def loadAlgorithms(self) -> None:
        for found in pkgutil.iter_modules([str(Path(__file__).parent)]):
            module = importlib.import_module(f".{found.name}", __package__)
            for value in vars(module).values():
                defined_here = isinstance(value, type) and value.__module__ == module.__name__
                if defined_here and issubclass(value, QgsProcessingAlgorithm) and "name" in vars(value):
                    self.addAlgorithm(value())
