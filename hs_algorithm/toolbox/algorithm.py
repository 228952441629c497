"""What every algorithm has in common: its group, its help, and how a run ends."""

from __future__ import annotations

import math
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingParameterDefinition,
    QgsProject,
)

from ..errors import InputError
from ..layers import compat
from ..layers.feedback import Cancelled
from ..layers.redaction import without_secrets
from ..layers.write.output import Outputs
from ..layers.write.sources import Sources
from ..messages import tr
from .manual import manual_url
from .results import likely_parcels
from .values import Values

LARGEST_INTEGER = 2**31 - 1  # that QGIS reads from a parameter


def group_names() -> dict[str, str]:
    """Numbered, since the Toolbox sorts them by name."""
    return {
        "prepare": tr("1. Where are the species?"),
        "plan": tr("2. What should we protect?"),
        "examine": tr("3. How good is a plan?"),
        "spend": tr("4. What does the money buy, and what first?"),
        "marxan": tr("5. What about a Marxan project?"),
    }


class Algorithm(QgsProcessingAlgorithm):
    """A subclass gives `name`, `displayName`, `shortHelpString`, `initAlgorithm` and `answer`."""

    GROUP = "plan"  # a key of `group_names`

    def createInstance(self) -> Algorithm:
        return type(self)()

    def groupId(self) -> str:
        return self.GROUP

    def group(self) -> str:
        return group_names()[self.GROUP]

    def helpUrl(self) -> str:
        return manual_url(self.name(), self.GROUP)

    def add(
        self, parameter: QgsProcessingParameterDefinition, help_text: str, advanced: bool = False
    ) -> None:
        parameter.setHelp(help_text)
        if advanced:
            parameter.setFlags(parameter.flags() | compat.ADVANCED)
        self.addParameter(parameter)

    def createCustomParametersWidget(self, parent: Any = None) -> None:
        """QGIS asks before it builds its own dialog, which would offer the last result as the parcels."""
        from qgis.utils import iface  # it is set only once the desktop is up

        definition = self.parameterDefinition("INPUT")
        if definition and definition.type() == "source" and iface:
            parcels = likely_parcels(QgsProject.instance(), iface.activeLayer())
            definition.setGuiDefaultValueOverride(parcels.id() if parcels else None)

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str | None]:
        """QGIS says only "incorrect value" of a number out of range, and rounds 2.5 parcels in silence."""
        numbers = [each for each in self.parameterDefinitions() if each.type() == "number"]
        faults = list(filter(None, (_number_fault(each, parameters.get(each.name())) for each in numbers)))
        if faults:
            return False, "\n".join(faults)
        is_sound, message = super().checkParameterValues(parameters, context)
        for text in (value for value in parameters.values() if isinstance(value, str) and message):
            message = str(message).replace(text, without_secrets(text))
        return is_sound, message

    def take(self, parameters: dict[str, Any], context: QgsProcessingContext) -> Values:
        """On the main thread: all that `answer` will need of the layers, which may be gone by then."""
        return Values(self, parameters, context)

    def answer(self, values: Any, feedback: QgsProcessingFeedback, outputs: Outputs) -> dict[str, Any]:
        """Read, work, and write through `outputs`. Returns the number outputs; may raise InputError.

        values: as `take` gave them.
        """
        raise NotImplementedError

    def prepareAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> bool:
        if self.provider():  # unloading the plugin deletes it, though QGIS goes on asking it about this run
            self._provider = type(self.provider())()
            self.setProvider(self._provider)
        self._outputs: Outputs | None = None
        self._fault = ""
        sources = Sources(context)
        try:
            for definition in self.parameterDefinitions():
                sources.add_parameter(definition, parameters.get(definition.name()))
            self._taken = self.take(parameters, context), sources
        except InputError as error:  # raised from here, it would not reach a script
            self._fault = str(error)
        return True

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> dict[str, Any]:
        feedback = feedback or QgsProcessingFeedback()
        try:
            if not self._fault:
                return self._run(parameters, context, feedback)
        except Cancelled:
            feedback.pushInfo(tr("Cancelled. No result was kept."))
            return {}
        except InputError as error:
            self._fault = str(error)
        # QGIS shows a traceback for every exception but this one. It never frees an exception's frames,
        # so they must not hold the input layers, whose files would stay open.
        del parameters, context, feedback
        raise compat.ProcessingException(self._fault)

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
        values, sources = self._taken
        del self._taken
        values.context = context  # this thread's own
        outputs = Outputs(self, parameters, context, feedback, sources)
        with outputs.all_or_none():
            numbers = self.answer(values, feedback, outputs)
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
    fault = tr(
        "'{label}' ({key}) is {value}.", label=definition.description(), key=definition.name(), value=value
    )
    limits = {"least": least, "most": most}
    if number > most or most < LARGEST_INTEGER:
        if is_whole:
            return f"{fault} " + tr("Use a whole number from {least:,.15g} to {most:,.15g}.", **limits)
        return f"{fault} " + tr("Use a number from {least:,.15g} to {most:,.15g}.", **limits)
    if least <= -LARGEST_INTEGER:
        return f"{fault} " + (tr("Use a whole number.") if is_whole else tr("Use a number."))
    if is_whole:
        return f"{fault} " + tr("Use a whole number, {least:,.15g} or more.", **limits)
    return f"{fault} " + tr("Use a number, {least:,.15g} or more.", **limits)
