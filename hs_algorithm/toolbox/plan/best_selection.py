"""What the tools that find one best selection share: their search and their outputs."""

from __future__ import annotations

from collections import Counter
from typing import Any

from qgis.core import (
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterFeatureSink,
)

from ...errors import InputError
from ...layers import compat
from ...layers.feedback import check_cancel
from ...layers.write import styles
from ...layers.write.output import Outputs
from ...layers.write.places import sink_place, sink_text
from ...messages import tr
from ...report import sentences
from ...report.selection import selection_page
from ...report.wording import paragraph
from ...solver.problem.problem import Problem
from ...solver.problem.result import Result
from ...solver.solve import may_overrun, overrun_warning, solve
from ..options.common_outputs import add_report_output, add_species_output, add_totals, totals
from ..options.group import GroupedAlgorithm, Options
from ..options.inputs import Inputs, read_inputs
from ..options.parameters import optional_layer
from ..options.search.alternatives import Alternatives
from ..options.search.harmony import Harmony
from ..options.search.method import Method
from ..options.search.seed_and_time import SeedAndTime
from ..options.words import Words
from .breakdowns import Breakdowns, add_breakdowns, write_breakdowns
from .reports import report_run
from .stages import reading, searching
from .writer import Writer, selection_columns, selection_values

SEARCH = (Alternatives, Method, SeedAndTime, Harmony, Words, Breakdowns)
UNRULED_SHARE = 0.15  # of the time limit, to learn what the patch rules cost


class BestSelection(GroupedAlgorithm):
    def add_outputs(self) -> None:
        self.add(
            QgsProcessingParameterFeatureSink("OUTPUT", tr("Selected parcels")),
            tr("The best selection, with each parcel's species and how many of them depend on it."),
        )
        self.add(
            optional_layer("OUTPUT_ALTERNATIVES", tr("Alternatives"), load=True),
            tr("The parcels of each alternative. Tick the layer, then each in turn, to see its swaps."),
        )
        self.add(
            optional_layer("OUTPUT_FREQUENCY", tr("Selection frequency")),
            tr(
                "Every parcel, with the share of the returned selections that hold it. "
                "A parcel that is in all of them may still be replaceable."
            ),
        )
        add_species_output(self)
        add_breakdowns(self)
        add_report_output(self)
        add_totals(self)
        self.addOutput(QgsProcessingOutputNumber("BOUND", tr("Bound that no selection can beat")))
        self.addOutput(QgsProcessingOutputString("STOPPED_BY", tr("What ended the search")))
        self.addOutput(QgsProcessingOutputNumber("ALTERNATIVES_FOUND", tr("Alternatives found")))

    def answer(self, options: Options, feedback: QgsProcessingFeedback, outputs: Outputs) -> dict[str, Any]:
        inputs = read_inputs(options, reading(feedback))
        Writer(inputs, outputs, feedback).check_room("OUTPUT")
        result, unruled = find_plan(inputs.problem, options.search_keywords(), feedback)
        check_cancel(feedback)
        return self.write_plan(options, inputs, result, feedback, outputs, unruled)

    def write_plan(
        self,
        options: Options,
        inputs: Inputs,
        result: Result,
        feedback: QgsProcessingFeedback,
        outputs: Outputs,
        unruled: Result | None = None,
    ) -> dict[str, Any]:
        """The layers, the report and the log of a plan that has been found. Returns the number outputs."""
        problem, writer = inputs.problem, Writer(inputs, outputs, feedback)
        asked, tolerance = options[Alternatives].count, options[Alternatives].keywords["tolerance"]
        on_new = options[Alternatives].keywords["tolerance_on_new"]
        _write_frequency(writer, result)
        writer.write_selection("OUTPUT", result.best.parcels, _layer_name(options, inputs.wording.title))
        write_breakdowns(inputs, result.best, writer, outputs)
        _write_alternatives(writer, result)
        outputs.hide("OUTPUT_ALTERNATIVES")
        writer.write_species(result.best)
        found = sentences.alternatives_found(result, asked, problem, tolerance, on_new, inputs.wording)
        allowed = sentences.tolerance_allows(
            problem, result.best, tolerance if asked else 0, on_new, inputs.wording
        )
        if outputs.wanted("OUTPUT_REPORT"):
            run = report_run(options, inputs, writer)
            outputs.write_file(
                "OUTPUT_REPORT", selection_page(run, result, paragraph(found, allowed), unruled)
            )

        for caution in sentences.cautions(problem, result, inputs.wording):
            feedback.pushWarning(caution)
        lines = [
            sentences.account(result),
            allowed,
            found,
            *sentences.trade_offs(problem, result, unruled, inputs.wording),
            sentences.answer(problem, result, inputs.wording),
        ]
        for line in filter(None, lines):
            feedback.pushInfo(line)
        return {
            **totals(problem, result.best, result.proven_optimal),
            "BOUND": float(result.bound),
            "STOPPED_BY": result.stopped_by,
            "ALTERNATIVES_FOUND": len(result.alternatives),
        }


def find_plan(
    problem: Problem, keywords: dict[str, Any], feedback: QgsProcessingFeedback
) -> tuple[Result, Result | None]:
    """With patch rules, also the result without them."""
    limit, stop = keywords["time_limit"], searching(feedback)
    if keywords.get("method") == "exact" and may_overrun(problem):
        feedback.pushWarning(overrun_warning())
    if not problem.has_patch_rules:
        return solve(problem, **keywords, stop=stop), None
    result = solve(problem, **{**keywords, "time_limit": (1 - UNRULED_SHARE) * limit}, stop=stop)
    free = problem.replace(
        max_patches=None, max_new_patches=None, min_patch_size=None, prefer=None, allowance=0
    )
    try:
        return result, solve(
            free, seed=keywords["seed"], time_limit=UNRULED_SHARE * limit, stop=lambda _: stop(1)
        )
    except InputError:  # none was found in so short a time
        return result, None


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


def _layer_name(options: Options, title: str) -> str:
    """Temporary plans have no file name to tell them apart."""
    is_file = sink_place(sink_text(options.parameters.get("OUTPUT"), options.context)) is not None
    return title if title and not is_file else tr("Selected parcels")


def _write_frequency(writer: Writer, result: Result) -> None:
    selections = [result.best, *result.alternatives]
    count, uses = len(selections), Counter(parcel for each in selections for parcel in each.parcels)
    name = tr("Selection frequency (share of {:,})").format(count)
    alias = tr("Share of the selections returned ({:,})").format(count)
    fields = [writer.id_field, compat.field("frequency", float, alias)]
    rows = ((parcel, [parcel, uses[parcel] / count]) for parcel in writer.problem.parcels)
    writer.write_shapes("OUTPUT_FREQUENCY", fields, rows, name, styles.frequency(count))
