"""A plan broken down: by patch, by region, and against the previous plan."""

from __future__ import annotations

from collections.abc import Sequence
from typing import cast

import numpy as np
from qgis.core import QgsGeometry

from ... import palette
from ...errors import InputError, listing
from ...layers import compat
from ...layers.geometry.polygons import plain, repaired, union
from ...layers.geometry.shapes import may_hold_polygons
from ...layers.write import styles
from ...layers.write.presentation import Style
from ...messages import tr
from ...report.patches import Patches
from ...report.regions import region_shares
from ...solver.problem.occurrences import Label
from ...solver.problem.result import Selection
from ..algorithm import Algorithm
from ..options.group import Options
from ..options.parameters import optional_layer
from ..options.plans import CHANGE_FIELD, DROPPED
from ..options.spatial.previous_plan import has_previous_plan
from ..options.study import ProblemGroup
from ..results import IS_RESULT
from .columns import Column, column, fields_of, rows_of
from .tool import PlanningRun
from .zone_layers import write_zone_changes, zone_patches, zone_style


class Breakdowns(ProblemGroup):
    """Asks for what the outputs need before the search, so that none is refused after it."""

    def __init__(self, options: Options) -> None:
        if options.has_source("OUTPUT_PATCHES"):
            self.needs_boundaries = tr("The layer of patches (OUTPUT_PATCHES)")
        if options.has_source("OUTPUT_CHANGES") and not has_previous_plan(options):
            raise InputError(tr("The layer of changes (OUTPUT_CHANGES) needs a previous plan (PREVIOUS)."))
        if options.has_source("OUTPUT_REGIONS") and not options.text("REGION_FIELD"):
            raise InputError(tr("The table by region (OUTPUT_REGIONS) needs regions (REGION_FIELD)."))


def add_breakdowns(algorithm: Algorithm) -> None:
    algorithm.add(
        optional_layer("OUTPUT_PATCHES", tr("Patches")),
        tr("Each connected piece as one shape, with its area, its cost and the species that only it holds."),
    )
    if algorithm.parameterDefinition("PREVIOUS"):
        algorithm.add(
            optional_layer("OUTPUT_CHANGES", tr("Changes to the previous plan")),
            tr("The parcels of both plans, as kept, added and dropped."),
        )
    if algorithm.parameterDefinition("REGION_FIELD"):
        algorithm.add(
            optional_layer("OUTPUT_REGIONS", tr("Shares by region"), compat.ANY_TABLE),
            tr("A row per region: how much of it is selected, and what was asked for."),
        )


def write_breakdowns(run: PlanningRun, selection: Selection) -> None:
    for key, write in (
        ("OUTPUT_PATCHES", _zone_patches if run.problem.zones else _patches),
        ("OUTPUT_REGIONS", _regions),
        ("OUTPUT_CHANGES", write_zone_changes if run.problem.zones else _changes),
    ):
        if run.outputs.wanted(key):
            write(run, selection)


def _changes(run: PlanningRun, selection: Selection) -> None:
    problem = run.problem
    now, before = problem.mask(selection.parcels), cast(np.ndarray, problem.is_previous)
    parts = ("kept", now & before), ("added", now & ~before), (DROPPED, ~now & before)
    changes = {parcel: change for change, part in parts for parcel in problem.labels(part)}
    parcels = list(changes)
    columns = [
        run.layers.ids(parcels),
        column(CHANGE_FIELD, str, tr("Change"), changes.values()),
        run.layers.locks(parcels),
    ]
    run.layers.write_shapes(
        "OUTPUT_CHANGES", parcels, columns, _change_style(bool(problem.is_locked_in.any()))
    )


def _change_style(has_locks: bool) -> Style:
    """In the colours of the report's map, and of a comparison."""
    classes = [
        (tr("Kept"), f"{CHANGE_FIELD} = 'kept' AND hs_locked = 0", palette.SELECTED),
        (tr("Added"), f"{CHANGE_FIELD} = 'added' AND hs_locked = 0", palette.ADDED),
        (tr("Dropped"), f"{CHANGE_FIELD} = '{DROPPED}'", palette.DROPPED),
    ]
    return styles.categories(classes + [(tr("Locked in"), "hs_locked = 1", palette.LOCKED_IN)] * has_locks)


def _patches(run: PlanningRun, selection: Selection) -> None:
    problem = run.problem
    patches = list(Patches(problem, selection.parcels).each(run.layers.km2(selection.parcels)))
    names = (listing(problem.species[species] for species in patch.only_here) for patch in patches)
    columns = [
        column("patch", int, tr("Patch"), (patch.number for patch in patches)),
        column("n_parcels", int, tr("Parcels"), (len(patch.parcels) for patch in patches)),
        column("n_locked", int, tr("Locked-in parcels"), (patch.locked for patch in patches)),
        column("area_km2", float, tr("Area (km²)"), (patch.km2 for patch in patches)),
        column("cost", float, tr("Cost"), (patch.cost for patch in patches)),
        column("new_cost", float, tr("New spending"), (patch.new_cost for patch in patches)),
        column("n_species", int, tr("Species"), (patch.species for patch in patches)),
        column("n_only", int, tr("Species in no other patch"), (len(patch.only_here) for patch in patches)),
        column("only_here", str, tr("Their names"), names),
    ]
    fill = _patch_style() if problem.is_locked_in.any() else styles.plain(palette.SELECTED)
    _write_patches(run, [patch.parcels for patch in patches], columns, styles.numbered(fill, "patch"))


def _zone_patches(run: PlanningRun, selection: Selection) -> None:
    _write_patches(run, *zone_patches(run, selection), zone_style(run))


def _write_patches(
    run: PlanningRun, patches: Sequence[Sequence[Label]], columns: list[Column], style: Style
) -> None:
    source = run.inputs.parcels.source
    has_polygons = may_hold_polygons(source)
    features = run.layers.features(label for patch in patches for label in patch)
    shapes = {label: feature.geometry() for label, feature in features}

    def outline(patch: Sequence[Label]) -> QgsGeometry:
        shape = union(repaired(plain(shapes[label])) for label in patch)
        shape.convertToMultiType()
        return shape

    rows = zip((outline(patch) if has_polygons else None for patch in patches), rows_of(columns))
    kind = compat.WKB_MULTIPOLYGON if has_polygons else compat.WKB_NONE
    run.outputs.write_layer("OUTPUT_PATCHES", fields_of(columns), rows, kind, source.sourceCrs(), style=style)
    run.outputs.tag("OUTPUT_PATCHES", IS_RESULT, "yes")


def _patch_style() -> Style:
    return styles.categories(
        [
            (tr("New"), "n_locked = 0", palette.SELECTED),
            (tr("Locked in, and extended"), "n_locked > 0 AND n_locked < n_parcels", palette.BLUE),
            (tr("Locked in"), "n_locked = n_parcels", palette.LOCKED_IN),
        ]
    )


def _regions(run: PlanningRun, selection: Selection) -> None:
    regions = run.inputs.regions
    shares = region_shares(run.problem, selection, regions)
    selected = (share.area if share.region.is_in_km2 else None for share in shares)
    whole = (region.area if region.is_in_km2 else None for region in regions)
    columns = [
        column("region", str, tr("Region"), (region.name for region in regions)),
        column("n_parcels", int, tr("Parcels selected"), (share.parcels for share in shares)),
        column("area_km2", float, tr("Area selected (km²)"), selected),
        column("total_km2", float, tr("Area of the region (km²)"), whole),
        column("percent", float, tr("Share selected (%)"), (share.percent for share in shares)),
        column("locked_pct", float, tr("Share locked in (%)"), (share.locked_percent for share in shares)),
        column("min", float, tr("Least share (%)"), (region.least for region in regions)),
        column("max", float, tr("Greatest share (%)"), (region.most for region in regions)),
        column("new_cost", float, tr("New spending"), (share.new_cost for share in shares)),
    ]
    run.write_table("OUTPUT_REGIONS", columns)
