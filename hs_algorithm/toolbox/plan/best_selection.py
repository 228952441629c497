"""What the two tools that find one best selection share: alternatives, methods and outputs."""

from __future__ import annotations

from collections import Counter
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
)

from ...layers import compat
from ...layers.feedback import check_cancel, tr
from ...layers.write import styles
from ...layers.write.output import Outputs
from ...report import sentences
from ...report.selection import selection_page
from ...solver.problem.result import Result
from ...solver.solve import METHODS, solve
from ..algorithm import Algorithm
from ..options import options
from ..options.harmony_options import add_harmony_settings, read_harmony_settings
from ..options.inputs import add_inputs, read_inputs
from .record import record_run
from .writer import Writer, selection_columns, selection_values


class BestSelection(Algorithm):
    def add_question(self) -> None:
        """Declare the parameters that `read_question` reads."""

    def read_question(self, parameters: dict[str, Any], context: QgsProcessingContext) -> dict[str, Any]:
        """The objective and limits of the problem."""
        raise NotImplementedError

    def initAlgorithm(self, configuration: Any = None) -> None:
        add_inputs(self, self.add_question)
        self._add_alternatives()
        self._add_method()
        options.add_search(self)
        add_harmony_settings(self)
        self._add_outputs()

    def execute(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
        outputs: Outputs,
    ) -> dict[str, Any]:
        question, settings = self.read_question(parameters, context), self._read_settings(parameters, context)
        inputs = read_inputs(self, parameters, context, options.reading(feedback), **question)
        problem, writer, asked = inputs.problem, Writer(inputs, outputs, feedback), settings["alternatives"]
        writer.check_room("OUTPUT")

        result = solve(problem, **settings, stop=options.searching(feedback))
        check_cancel(feedback)

        _write_frequency(writer, result)
        writer.write_selection("OUTPUT", result.best.parcels, tr("Selected parcels"))
        _write_alternatives(writer, result)
        outputs.hide("OUTPUT_ALTERNATIVES")
        writer.write_species(result.best)
        if outputs.wanted("OUTPUT_REPORT"):
            run = record_run(self, parameters, context, inputs.warnings)
            outputs.write_file(
                "OUTPUT_REPORT", selection_page(problem, result, run, writer.outlines(), asked)
            )

        for caution in sentences.cautions(problem, result):
            feedback.pushWarning(caution)
        if asked:
            feedback.pushInfo(sentences.alternatives_found(result, asked))
        feedback.pushInfo(sentences.answer(problem, result))
        return {
            **options.totals(problem, result.best, result.proven_optimal),
            "BOUND": float(result.bound),
            "STOPPED_BY": result.stopped_by,
            "ALTERNATIVES_FOUND": len(result.alternatives),
        }

    def _read_settings(self, parameters: dict[str, Any], context: QgsProcessingContext) -> dict[str, Any]:
        return {
            "method": METHODS[self.parameterAsEnum(parameters, "METHOD", context)],
            "alternatives": self.parameterAsInt(parameters, "ALTERNATIVES", context),
            "min_difference": self.parameterAsInt(parameters, "MIN_DIFFERENCE", context),
            "tolerance": self.parameterAsDouble(parameters, "TOLERANCE", context),
            "harmony": read_harmony_settings(self, parameters, context),
            **options.read_search(self, parameters, context),
        }

    def _add_alternatives(self) -> None:
        self.add(
            options.whole_number("ALTERNATIVES", tr("Alternatives to find"), 25, 0),
            tr("Other selections that are as good, and as unlike one another as can be found. 0 for none."),
        )
        self.add(
            options.whole_number("MIN_DIFFERENCE", tr("Alternatives: least difference (parcels)"), 1, 1),
            tr("Every two selections, the best included, differ by at least this many swaps."),
            advanced=True,
        )
        self.add(
            options.number("TOLERANCE", tr("Alternatives: tolerance (0 to 1)"), 0, 1),
            tr("How much worse than the best an alternative may be: 0.02 is 2%. With 0, all are as good."),
            advanced=True,
        )

    def _add_method(self) -> None:
        labels = {
            "hybrid": tr("Hybrid Harmony Search, with proof (recommended)"),
            "harmony": tr("Harmony Search as published"),
            "annealing": tr("Simulated annealing"),
            "interchange": tr("Interchange"),
            "greedy": tr("Greedy"),
            "exact": tr("Integer programming (needs scipy)"),
        }
        self.add(
            QgsProcessingParameterEnum(
                "METHOD", tr("Method"), [labels[name] for name in METHODS], defaultValue=0
            ),
            tr("The first suits every problem. The others are offered for comparison."),
            advanced=True,
        )

    def _add_outputs(self) -> None:
        self.add(
            QgsProcessingParameterFeatureSink("OUTPUT", tr("Selected parcels")),
            tr("The best selection, with each parcel's species and how many of them depend on it."),
        )
        self.add(
            options.optional_layer("OUTPUT_ALTERNATIVES", tr("Alternatives"), load=True),
            tr("The parcels of each alternative. Tick the layer, then each in turn, to see its swaps."),
        )
        self.add(
            options.optional_layer("OUTPUT_FREQUENCY", tr("Selection frequency")),
            tr(
                "Every parcel, with the share of the returned selections that hold it. "
                "A parcel that is in all of them may still be replaceable."
            ),
        )
        options.add_species_output(self)
        options.add_report_output(self)
        options.add_totals(self)
        self.addOutput(QgsProcessingOutputNumber("BOUND", tr("Bound that no selection can beat")))
        self.addOutput(QgsProcessingOutputString("STOPPED_BY", tr("What ended the search")))
        self.addOutput(QgsProcessingOutputNumber("ALTERNATIVES_FOUND", tr("Alternatives found")))


def _write_alternatives(writer: Writer, result: Result) -> None:
    best = set(result.best.parcels)
    fields = [
        compat.field("solution", int, tr("Alternative")),
        writer.id_field,
        *selection_columns(),
        compat.field("in_best", int, tr("Also in the best selection")),
    ]
    rows = (
        (parcel, [number, parcel, *selection_values(selection), int(parcel in best)])
        for number, selection in enumerate(result.alternatives, 1)
        for parcel in selection.parcels
    )
    swaps = [len(set(selection.parcels) - best) for selection in result.alternatives]
    writer.write_shapes("OUTPUT_ALTERNATIVES", fields, rows, tr("Alternatives"), styles.alternatives(swaps))


def _write_frequency(writer: Writer, result: Result) -> None:
    selections = [result.best, *result.alternatives]
    count, uses = len(selections), Counter(parcel for each in selections for parcel in each.parcels)
    name = tr("Selection frequency (share of {:,})").format(count)
    alias = tr("Share of the selections returned ({:,})").format(count)
    fields = [writer.id_field, compat.field("frequency", float, alias)]
    rows = ((parcel, [parcel, uses[parcel] / count]) for parcel in writer.problem.parcels)
    writer.write_shapes("OUTPUT_FREQUENCY", fields, rows, name, styles.frequency(count))
