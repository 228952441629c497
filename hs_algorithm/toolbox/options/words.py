"""The user's own words for the log and the report."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterEnum, QgsProcessingParameterString

from ...messages import tr
from ...report.wording import NOUNS
from ..algorithm import Algorithm
from .group import OptionGroup, Options


class Words(OptionGroup):
    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        algorithm.add(
            QgsProcessingParameterString("REPORT_TITLE", tr("Report: title"), optional=True),
            tr("The name of the plan, for the report and for a temporary layer of selected parcels."),
            advanced=True,
        )
        nouns = [tr("Species"), tr("Habitats"), tr("Features")]
        algorithm.add(
            QgsProcessingParameterEnum(
                "REPORT_NOUN", tr("Report: word for species"), nouns, defaultValue=0, optional=True
            ),
            tr("What the report and the log's answer call the things that are protected."),
            advanced=True,
        )

    def __init__(self, options: Options) -> None:
        self.title, self.noun = options.text("REPORT_TITLE"), options.choice("REPORT_NOUN", list(NOUNS))
