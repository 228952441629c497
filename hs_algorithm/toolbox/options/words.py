"""The user's own words for the log and the report, and a layer for the report's map."""

from __future__ import annotations

from qgis.core import (
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterString,
)

from ...errors import InputError
from ...layers.read.source import Source
from ...messages import tr
from ...report.wording import NOUNS, Wording
from ..algorithm import Algorithm
from .group import OptionGroup, Options


class Words(OptionGroup):
    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        algorithm.add(
            QgsProcessingParameterString("REPORT_TITLE", tr("Report: title"), optional=True),
            tr("The name of the plan, for the report and for a temporary layer of selected parcels."),
        )
        nouns = [tr("Species"), tr("Habitats"), tr("Features")]
        algorithm.add(
            QgsProcessingParameterEnum(
                "REPORT_NOUN", tr("Report: word for species"), nouns, defaultValue=0, optional=True
            ),
            tr("What the report and the log's answer call the things that are protected."),
        )
        algorithm.add(
            QgsProcessingParameterString("COST_UNIT", tr("Report: unit of the costs"), optional=True),
            tr("Such as AUD million. It is written after each cost, and changes none."),
        )
        algorithm.add(
            QgsProcessingParameterFeatureSource(
                "REPORT_CONTEXT", tr("Report: layer for context"), optional=True
            ),
            tr("Roads, towns or borders to draw over the report's map. It plays no part in the plan."),
        )

    def __init__(self, options: Options) -> None:
        noun = options.choice("REPORT_NOUN", NOUNS)
        self.wording = Wording(options.text("REPORT_TITLE"), noun, cost_unit=options.text("COST_UNIT"))
        self.context = options.parameters.get("REPORT_CONTEXT") or None
        if self.context is not None and not isinstance(self.context, Source):
            raise InputError(
                tr("The layer for context (REPORT_CONTEXT) can't be opened. Choose a vector layer.")
            )
