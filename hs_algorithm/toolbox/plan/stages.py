"""How a planning tool shares its progress bar among reading, searching and writing."""

from __future__ import annotations

from collections.abc import Callable

from qgis.core import QgsProcessingFeedback, QgsProcessingMultiStepFeedback

from ...layers.feedback import progress

READING_ENDS, SEARCH_ENDS = 20, 90  # percent


def reading(feedback: QgsProcessingFeedback) -> QgsProcessingFeedback:
    return QgsProcessingMultiStepFeedback(100 // READING_ENDS, feedback)


def searching(feedback: QgsProcessingFeedback) -> Callable[[float], bool]:
    """The solver's `stop`, which moves the bar on from the reading."""
    return progress(feedback, READING_ENDS, SEARCH_ENDS)
