"""The options that name a Marxan project and the layer of its units."""

from __future__ import annotations

from pathlib import Path

from qgis.core import (
    QgsProcessingFeedback,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
)

from ...errors import InputError, listing
from ...formats.marxan.importing import read_project
from ...formats.marxan.project import Project
from ...layers import compat
from ...layers.feedback import polling
from ...messages import tr
from ..algorithm import Algorithm
from ..options.group import OptionGroup, Options
from ..options.parameters import field
from ..tables import EncodingParameter, LayerTable
from .unit_map import GENERAL_ID_FIELDS, UNIT_ID_FIELDS, UnitMap

TABLES_END, LAYER_ENDS = 50, 60  # percent of the progress bar


class ProjectFiles(OptionGroup):
    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        algorithm.add(
            QgsProcessingParameterFile(
                "INPUT",
                tr("Marxan parameter file (input.dat)"),
                fileFilter=tr("Marxan files (*.dat *.DAT);;All files (*.*)"),
            ),
            tr("It names pu.dat, spec.dat and puvspr.dat, which are looked for from its own folder."),
        )
        algorithm.add(
            QgsProcessingParameterFeatureSource(
                "PARCELS", tr("Planning unit layer"), [compat.ANY_GEOMETRY], optional=True
            ),
            tr(
                "Gives the units their shapes and its fields. Without it they are points at xloc and yloc, "
                "or a plain table."
            ),
        )
        algorithm.add(
            field("ID_FIELD", tr("Planning unit id"), "PARCELS"),
            tr(
                "The field that holds the ids of pu.dat. By default, the first of these: {names}.",
                names=listing(UNIT_ID_FIELDS + GENERAL_ID_FIELDS),
            ),
        )
        algorithm.addParameter(EncodingParameter())

    def __init__(self, options: Options) -> None:
        self._options = options
        self.path = Path(options.algorithm.parameterAsFile(options.parameters, "INPUT", options.context))

    def read(self, feedback: QgsProcessingFeedback, **parts: bool) -> Project:
        """parts: what to leave out, as `read_project` takes it."""
        progress, encoding = polling(feedback, (0, TABLES_END)), self._options.text("ENCODING")
        project = read_project(self.path, progress, encoding=encoding, **parts)
        for warning in project.warnings:
            feedback.pushWarning(warning)
        return project

    def unit_map(self, project: Project, feedback: QgsProcessingFeedback) -> UnitMap:
        layer = self._options.table("PARCELS", feedback, span=(TABLES_END, LAYER_ENDS))
        if layer is None:
            return UnitMap.from_locations(project)
        if not isinstance(layer, LayerTable) or not layer.source.is_spatial:
            raise InputError(tr("{layer} has no shapes. Choose a map layer, or none.", layer=layer.title))
        return UnitMap.from_layer(project, layer, self._options.text("ID_FIELD"), feedback)
