"""A plan broken down: by patch, by region, and against the previous plan."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ... import palette
from ...errors import InputError, listing
from ...layers import compat
from ...layers.geometry.polygons import plain, repaired, union
from ...layers.geometry.shapes import may_hold_polygons
from ...layers.write import styles
from ...layers.write.output import Outputs
from ...layers.write.sink import Style
from ...messages import tr
from ...report.patches import Patches
from ...report.regions import region_shares
from ...solver.problem.result import Selection
from ..algorithm import Algorithm
from ..options.group import Options
from ..options.inputs import Inputs
from ..options.parameters import optional_layer
from ..options.plans import CHANGE_FIELD, DROPPED
from ..options.spatial.previous_plan import has_previous_plan
from ..options.study import ProblemGroup
from .writer import Writer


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


def write_breakdowns(inputs: Inputs, selection: Selection, writer: Writer, outputs: Outputs) -> None:
    for key, write in ("OUTPUT_PATCHES", _patches), ("OUTPUT_REGIONS", _regions):
        if outputs.wanted(key):
            write(inputs, selection, writer, outputs)
    if inputs.problem.is_previous is not None:
        now, before = inputs.problem.mask(selection.parcels), inputs.problem.is_previous
        parts = ("kept", now & before), ("added", now & ~before), (DROPPED, ~now & before)
        locked = set(inputs.problem.labels(inputs.problem.is_locked_in))
        rows = [
            (label, [label, change, int(label in locked)])
            for change, part in parts
            for label in inputs.problem.labels(part)
        ]
        fields = [
            writer.id_field,
            compat.field(CHANGE_FIELD, str, tr("Change")),
            compat.field("hs_locked", int, tr("Locked in")),
        ]
        style = _change_style(has_locks=bool(locked))
        writer.write_shapes("OUTPUT_CHANGES", fields, rows, tr("Changes to the previous plan"), style)


def _change_style(has_locks: bool) -> Style:
    """In the colours of the report's map, and of a comparison."""
    classes = [
        (tr("Kept"), f"{CHANGE_FIELD} = 'kept' AND hs_locked = 0", palette.SELECTED),
        (tr("Added"), f"{CHANGE_FIELD} = 'added' AND hs_locked = 0", palette.ADDED),
        (tr("Dropped"), f"{CHANGE_FIELD} = '{DROPPED}'", palette.DROPPED),
    ]
    return styles.categories(classes + [(tr("Locked in"), "hs_locked = 1", palette.LOCKED_IN)] * has_locks)


def _patches(inputs: Inputs, selection: Selection, writer: Writer, outputs: Outputs) -> None:
    problem, source = inputs.problem, inputs.parcels.source
    fields = [
        compat.field("patch", int, tr("Patch")),
        compat.field("n_parcels", int, tr("Parcels")),
        compat.field("n_locked", int, tr("Locked-in parcels")),
        compat.field("area_km2", float, tr("Area (km²)")),
        compat.field("cost", float, tr("Cost")),
        compat.field("new_cost", float, tr("New spending")),
        compat.field("n_species", int, tr("Species")),
        compat.field("n_only", int, tr("Species in no other patch")),
        compat.field("only_here", str, tr("Their names")),
    ]
    has_polygons = may_hold_polygons(source)
    shapes = {label: feature.geometry() for label, feature in writer.features(selection.parcels)}

    def rows() -> Iterator[Any]:
        for patch in Patches(problem, selection.parcels).each(writer.km2(selection.parcels)):
            shape = union(repaired(plain(shapes[label])) for label in patch.parcels) if has_polygons else None
            if shape is not None:
                shape.convertToMultiType()
            sizes = [patch.number, len(patch.parcels), patch.locked, patch.km2, patch.cost, patch.new_cost]
            names = listing(problem.species[species] for species in patch.only_here)
            yield shape, [*sizes, patch.species, len(patch.only_here), names]

    kind = compat.WKB_MULTIPOLYGON if has_polygons else compat.WKB_NONE
    outputs.write_layer(
        "OUTPUT_PATCHES",
        fields,
        rows(),
        kind,
        source.sourceCrs(),
        name=tr("Patches"),
        style=styles.numbered(
            _patch_style() if problem.is_locked_in.any() else styles.plain(palette.SELECTED), "patch"
        ),
    )


def _patch_style() -> Style:
    return styles.categories(
        [
            (tr("New"), "n_locked = 0", palette.SELECTED),
            (tr("Locked in, and extended"), "n_locked > 0 AND n_locked < n_parcels", palette.BLUE),
            (tr("Locked in"), "n_locked = n_parcels", palette.LOCKED_IN),
        ]
    )


def _regions(inputs: Inputs, selection: Selection, writer: Writer, outputs: Outputs) -> None:
    fields = [
        compat.field("region", str, tr("Region")),
        compat.field("n_parcels", int, tr("Parcels selected")),
        compat.field("area_km2", float, tr("Area selected (km²)")),
        compat.field("total_km2", float, tr("Area of the region (km²)")),
        compat.field("percent", float, tr("Share selected (%)")),
        compat.field("locked_pct", float, tr("Share locked in (%)")),
        compat.field("min", float, tr("Least share (%)")),
        compat.field("max", float, tr("Greatest share (%)")),
        compat.field("new_cost", float, tr("New spending")),
    ]
    rows = []
    for region, parcels, area, percent, locked, new_cost in region_shares(
        inputs.problem, selection, inputs.regions
    ):
        km2 = (area, region.area) if region.is_in_km2 else (None, None)
        rows.append([region.name, parcels, *km2, percent, locked, region.least, region.most, new_cost])
    outputs.write_table("OUTPUT_REGIONS", fields, rows, name=tr("Shares by region"))
