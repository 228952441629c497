"""What the tools that find one best selection share: their search and their outputs."""

from __future__ import annotations

from collections import Counter
from typing import Any

from qgis.core import (
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterFeatureSink,
)

from ...errors import InputError
from ...layers.write import styles
from ...layers.write.places import sink_place, sink_text
from ...messages import tr
from ...report import sentences
from ...report.selection import selection_page
from ...report.sentences.terms import unpreferred
from ...report.sentences.uncertainty import price_of_safety
from ...report.wording import paragraph
from ...solver.problem.checks import all_everywhere
from ...solver.problem.problem import Problem
from ...solver.problem.result import Result, Selection
from ...solver.problem.rules import PATCH_KEYWORDS
from ...solver.solve import may_overrun, overrun_warning, solve
from ..options.common_outputs import add_report_output, add_species_output, add_totals, totals
from ..options.parameters import optional_layer
from ..options.search.alternatives import Alternatives
from ..options.search.harmony import Harmony
from ..options.search.method import Method
from ..options.search.seed_and_time import SeedAndTime
from ..options.words import Words
from . import zone_layers
from .breakdowns import Breakdowns, add_breakdowns, write_breakdowns
from .columns import SCORES, column, parcels_of, per_parcel, plan_columns, species_columns
from .tool import PlanningRun, PlanningTool

SEARCH = (Alternatives, Method, SeedAndTime, Harmony, Words, Breakdowns)
UNRULED_SHARE = 0.15  # of the time limit, to learn what the patch rules cost
BASELINE_SHARE = 0.1  # likewise, to learn what the futures cost
FEW_PARCELS = 50  # so few may well all hold every species


class BestSelection(PlanningTool):
    def add_layers(self) -> None:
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

    def add_outputs(self) -> None:
        self.add_layers()
        add_report_output(self)
        add_totals(self)
        self.addOutput(QgsProcessingOutputNumber("BOUND", tr("Bound that no selection can beat")))
        self.addOutput(QgsProcessingOutputString("STOPPED_BY", tr("What ended the search")))
        self.addOutput(QgsProcessingOutputNumber("ALTERNATIVES_FOUND", tr("Alternatives found")))

    def plan(self, run: PlanningRun) -> dict[str, Any]:
        _refuse_suitability(run.problem)
        run.layers.check_room("OUTPUT")
        return self.write(run, *find_plan(run))

    def write_layers(self, run: PlanningRun, result: Result) -> None:
        if run.problem.zones:
            zone_layers.write_zone_frequency(run, result)
            zone_layers.write_zoning(run, "OUTPUT", result.best, _layer_name(run))
            zone_layers.write_zone_table(run, result.best)
            zone_layers.write_zone_alternatives(run, result)
        else:
            _write_frequency(run, result)
            run.layers.write_selection("OUTPUT", result.best.parcels, name=_layer_name(run))
            _write_alternatives(run, result)
        write_breakdowns(run, result.best)

    def write(self, run: PlanningRun, result: Result, unruled: Result | None = None) -> dict[str, Any]:
        """The layers, the report and the log of a plan that has been found. Returns the number outputs."""
        problem, wording, best = run.problem, run.wording, result.best
        self.write_layers(run, result)
        run.write_table("OUTPUT_SPECIES", species_columns(problem, best))

        asked = run.options[Alternatives]
        tolerance, on_new = asked.keywords["tolerance"], asked.keywords["tolerance_on_new"]
        found = sentences.alternatives_found(result, asked.count, problem, tolerance, on_new, wording)
        allowed = sentences.tolerance_allows(problem, best, tolerance if asked.count else 0, on_new, wording)
        alone = _baseline_plan(run)
        run.write_report(selection_page, result, paragraph(found, allowed), unruled, alone)
        run.warn(sentences.cautions(problem, result, wording))
        run.say(sentences.account(result), allowed, found)
        run.say(*sentences.trade_offs(problem, result, unruled, wording))
        run.say(price_of_safety(problem, unpreferred(result), alone, wording))
        run.say(sentences.answer(problem, result, wording))
        return {
            **totals(problem, best, result.proven_optimal),
            "BOUND": float(result.bound),
            "STOPPED_BY": result.stopped_by,
            "ALTERNATIVES_FOUND": len(result.alternatives),
        }


def find_plan(run: PlanningRun) -> tuple[Result, Result | None]:
    """With patch rules, also the result without them."""
    problem, keywords = run.problem, run.options.search_keywords()
    if keywords["method"] == "exact" and may_overrun(problem):
        run.warn([overrun_warning()])
    seed, seconds = keywords["seed"], keywords["time_limit"]
    if problem.futures:
        seconds *= 1 - BASELINE_SHARE
    if not problem.has_patch_rules:
        return run.search(solve, problem, time_limit=seconds), None
    result = run.search(solve, problem, time_limit=(1 - UNRULED_SHARE) * seconds)
    free = problem.without(*PATCH_KEYWORDS, "prefer", "allowance")
    try:
        return result, solve(free, seed=seed, time_limit=UNRULED_SHARE * seconds, stop=run.stop(1, 1))
    except InputError:  # none was found in so short a time
        return result, None


def _refuse_suitability(problem: Problem) -> None:
    """Read as presence, it gives a plan of one parcel."""
    is_by_presence = problem.targets is None and not problem.probabilities and not problem.zones
    is_graded = problem.occurrences.matrix.values is not None and len(problem.parcels) > FEW_PARCELS
    if is_by_presence and is_graded and problem.occurrences.is_all_everywhere:
        raise InputError(all_everywhere())


def _baseline_plan(run: PlanningRun) -> Selection | None:
    """With futures: the best plan for the baseline alone, with no preference."""
    if not run.problem.futures or len(run.problem.futures.names) < 2:
        return None
    keywords = run.options.search_keywords()
    seconds = BASELINE_SHARE * keywords["time_limit"]
    try:
        alone = run.problem.without("prefer", "allowance").for_baseline_alone()
        return solve(alone, seed=keywords["seed"], time_limit=seconds, stop=run.stop(1, 1)).best
    except InputError:  # none was found in so short a time
        return None


def _write_alternatives(run: PlanningRun, result: Result) -> None:
    plans, best = result.alternatives, set(result.best.parcels)
    parcels = parcels_of(plans)
    columns = [
        *per_parcel([column("solution", int, tr("Alternative"), range(1, len(plans) + 1))], plans),
        run.layers.ids(parcels),
        *per_parcel(plan_columns(plans, *SCORES), plans),
        column("in_best", int, tr("Also in the best selection"), (parcel in best for parcel in parcels)),
    ]
    swaps = [len(set(plan.parcels) - best) for plan in plans]
    run.layers.write_shapes("OUTPUT_ALTERNATIVES", parcels, columns, styles.alternatives(swaps))
    run.outputs.hide("OUTPUT_ALTERNATIVES")


def _layer_name(run: PlanningRun) -> str:
    """Temporary plans have no file name to tell them apart."""
    is_file = sink_place(sink_text(run.options.parameters.get("OUTPUT"), run.options.context)) is not None
    return "" if is_file else run.wording.title


def _write_frequency(run: PlanningRun, result: Result) -> None:
    plans, parcels = [result.best, *result.alternatives], run.problem.parcels
    count, uses = len(plans), Counter(parcels_of(plans))
    label = tr("Share of the selections returned ({count:,})", count=count)
    columns = [run.layers.ids(parcels), column("frequency", float, label, (uses[p] / count for p in parcels))]
    name = tr("Selection frequency (share of {count:,})", count=count)
    run.layers.write_shapes("OUTPUT_FREQUENCY", parcels, columns, styles.frequency(count), name)
