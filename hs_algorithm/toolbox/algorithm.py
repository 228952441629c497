"""What every algorithm has in common: its group, its help, and how a run ends."""

from __future__ import annotations

import math
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingParameterDefinition,
)

from ..errors import InputError
from ..layers import compat
from ..layers.feedback import Cancelled, check_cancel
from ..layers.write.output import Outputs
from ..messages import tr
from .manual import manual_url

LARGEST_INTEGER = 2**31 - 1  # that QGIS reads from a parameter


class Algorithm(QgsProcessingAlgorithm):
    """A subclass gives `name`, `displayName`, `shortHelpString`, `initAlgorithm` and `execute`."""

    GROUP = "plan"  # or "prepare", or "marxan"

    def createInstance(self) -> Algorithm:
        return type(self)()

    def groupId(self) -> str:
        return self.GROUP

    def group(self) -> str:
        names = {"plan": tr("Plan a reserve"), "prepare": tr("Prepare data"), "marxan": tr("Marxan")}
        return names[self.GROUP]

    def helpUrl(self) -> str:
        return manual_url(self.name(), self.GROUP)

    def add(
        self, parameter: QgsProcessingParameterDefinition, help_text: str, advanced: bool = False
    ) -> None:
        parameter.setHelp(help_text)
        if advanced:
            parameter.setFlags(parameter.flags() | compat.ADVANCED)
        self.addParameter(parameter)

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str | None]:
        """QGIS says only "incorrect value" of a number out of range, and rounds 2.5 parcels in silence."""
        numbers = [each for each in self.parameterDefinitions() if each.type() == "number"]
        faults = list(filter(None, (_number_fault(each, parameters.get(each.name())) for each in numbers)))
        return (False, "\n".join(faults)) if faults else super().checkParameterValues(parameters, context)

    def execute(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
        outputs: Outputs,
    ) -> dict[str, Any]:
        """Read, work, and write through `outputs`. Returns the number outputs; may raise InputError."""
        raise NotImplementedError

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> dict[str, Any]:
        feedback = feedback or QgsProcessingFeedback()
        self._outputs: Outputs | None = None
        try:
            return self._run(parameters, context, feedback)
        except Cancelled:
            feedback.pushInfo(tr("Cancelled. No result was kept."))
            return {}
        except InputError as error:
            message = str(error)
        # QGIS shows a traceback for every exception but this one. It never frees an exception's frames,
        # so they must not hold the input layers, whose files would stay open.
        del parameters, context, feedback
        raise compat.ProcessingException(message)

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        outputs, self._outputs = self._outputs, None
        if outputs is not None:
            outputs.present(context)
        return {}  # keeps the results of processAlgorithm

    def _run(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        outputs = Outputs(self, parameters, context, feedback)
        try:
            numbers = self.execute(parameters, context, feedback, outputs)
            check_cancel(feedback)
            outputs.commit()
        except BaseException:
            outputs.discard()
            raise
        self._outputs = outputs
        feedback.setProgress(100)
        return {**outputs.results, **numbers}


def _number_fault(definition: Any, value: Any) -> str:
    if not isinstance(value, (int, float, str)) or value == "":
        return ""
    least, most, is_whole = (
        definition.minimum(),
        definition.maximum(),
        definition.dataType() == compat.INTEGER,
    )
    most = min(most, LARGEST_INTEGER) if is_whole else most
    try:
        number = float(value)
    except ValueError:
        number = math.nan
    if least <= number <= most and (number.is_integer() or not is_whole):
        return ""
    remedy = tr("Use a whole number") if is_whole else tr("Use a number")
    if number > most or most < LARGEST_INTEGER:
        remedy += tr(" from {:,.15g} to {:,.15g}").format(least, most)
    elif least > -LARGEST_INTEGER:
        remedy += tr(", {:,.15g} or more").format(least)
    return tr("'{}' ({}) is {}. {}.").format(definition.description(), definition.name(), value, remedy)
