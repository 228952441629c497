"""Writes the plan on screen through its tool's own outputs, with no new search."""

from __future__ import annotations

import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any, cast

from qgis.core import QgsProcessingContext, QgsProcessingFeedback, QgsProcessingOutputLayerDefinition

from ...layers.write.output import Outputs
from ...layers.write.staging import writing
from ...messages import tr
from ...solver.analysis.revision.follow import led_by
from ...solver.problem.result import is_worse
from ...toolbox.algorithm import Algorithm
from ...toolbox.options.group import Options
from ...toolbox.plan.tool import PlanningRun
from .. import sentences
from ..state import tools
from ..state.job import Job
from ..state.plan import Plan
from ..state.reading import Reading
from ..state.scenarios import unused
from ..state.session import Session
from ..state.typed_tables import COLUMNS, table_path, with_files
from .parameters import stated

REPORT = "report.html"
LAYERS = {
    "OUTPUT": "plan.gpkg",
    "OUTPUT_ALTERNATIVES": "alternatives.gpkg",
    "OUTPUT_FREQUENCY": "frequency.gpkg",
    "OUTPUT_SPECIES": "species.csv",
}
LOADED = ("OUTPUT", "OUTPUT_ALTERNATIVES")  # as the tools do
LONGEST_NAME = 60  # characters of a folder's name


def write_plan(
    session: Session,
    plan: Plan,
    parent: Path,
    on_done: Callable[[Path], None],
    on_fault: Callable[[str], None],
) -> Job:
    """Into a new folder of `parent`, so that nothing is overwritten. May raise InputError."""
    scenarios, scenario = session.scenarios, session.scenario
    title = scenario.question.get("REPORT_TITLE", scenario.name)
    question = stated(scenario, cast(Reading, session.reading), plan).with_values(REPORT_TITLE=title)
    algorithm = tools.tool_for(question).create()
    folder = _new_folder(parent, scenario.name)
    places: dict[str, Any] = {"OUTPUT_REPORT": str(folder / REPORT)}
    for key, name in LAYERS.items():
        project = session.project if key in LOADED else None
        places[key] = QgsProcessingOutputLayerDefinition(str(folder / name), project)
    options = Options.for_question(algorithm, with_files(question, folder), session.project, places)
    context = options.context
    inputs = replace(
        plan.inputs, question=options.question, wording=replace(plan.inputs.wording, title=title)
    )
    if is_worse(plan.problem, plan.selection, plan.result.best):
        warning = tr("This plan was picked from the alternatives. {proof}", proof=sentences.headline(plan)[1])
        inputs = replace(inputs, warnings=[warning, *inputs.warnings])
    result = led_by(plan.problem, plan.result, plan.selection)

    def write(feedback: QgsProcessingFeedback) -> Outputs:
        outputs = Outputs(algorithm, options.parameters, context, feedback)
        with outputs.all_or_none():
            algorithm.write(PlanningRun(options, inputs, feedback, outputs), result)
        return outputs

    def load(outputs: Outputs) -> None:
        if session.scenarios is scenarios:  # else another project has been opened meanwhile
            context.setProject(session.project)
            outputs.present(context)
            _load_unticked(algorithm, context, scenario.name)
        on_done(folder)

    def fail(message: str) -> None:
        with suppress(OSError):
            for key in COLUMNS:
                table_path(folder, key).unlink(missing_ok=True)
            folder.rmdir()
        on_fault(message)

    return session.start(tr("Writing the plan"), write, load, fail, reads_layers=True)


def _load_unticked(algorithm: Algorithm, context: QgsProcessingContext, prefix: str) -> None:
    """On the map, the written plan would pass for the panel's own after the next click."""
    from processing.gui.Postprocessing import handleAlgorithmResults  # it may load after this plugin

    for source in context.layersToLoadOnCompletion():
        details = context.layerToLoadOnCompletionDetails(source)
        details.name, details.forceName = f"{prefix}: {details.name}", True
    tree = context.project().layerTreeRoot()
    earlier = set(tree.findLayerIds())
    handleAlgorithmResults(algorithm, context, QgsProcessingFeedback(False))
    for layer_id in set(tree.findLayerIds()) - earlier:
        tree.findLayer(layer_id).setItemVisibilityChecked(False)


def _new_folder(parent: Path, title: str) -> Path:
    name = re.sub(r"[^\w -]+", "_", title)[:LONGEST_NAME].strip() or "plan"
    folder = parent / unused(name, lambda each: (parent / each).exists())
    with writing(folder):
        folder.mkdir()
    return folder
