"""What a selection is to be best at."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterEnum

from ....messages import tr
from ...algorithm import Algorithm
from ..group import OptionGroup


def aim_parameter(default: int | None, with_worst_off: bool = False) -> QgsProcessingParameterEnum:
    """With no default, it may be left empty."""
    aims = [
        tr("Cover the most species within the limits"),
        tr("Cover every species at the least cost"),
        tr("Get closest to the targets within the limits"),
        *[tr("Get closest to the targets for the worst-off species first")] * with_worst_off,
    ]
    return QgsProcessingParameterEnum(
        "OBJECTIVE", tr("Aim of the plan"), aims, defaultValue=default, optional=default is None
    )


class ChosenAim(OptionGroup):
    WITH_WORST_OFF = False

    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        algorithm.add(
            aim_parameter(default=0, with_worst_off=cls.WITH_WORST_OFF),
            tr(
                "What the plan was made for. A loss or a boundary weight is counted in species, in money or "
                "parcels, or in shortfall, as the aim is."
            ),
        )
