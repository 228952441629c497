"""The panel in the QGIS program itself, from a click of the mouse to the picture on the map."""

from __future__ import annotations

import json
import runpy
import statistics
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

from . import ROOT
from .cases import Data, generated
from .measure import met, seconds
from .page import Block, Table

LARGE, SPECIES = 100_000, 12
CASES = {  # with what is to be quick, and within how many seconds
    "oregon": ("Oregon birds, 10 parcels", "drawn", 0.3),
    "tasmania": ("Tasmania, least cost, compactness at 15 of 20", "drawn", 1.5),
    "zones": ("Tasmania in three zones, with a buffer", "drawn", 1.0),
    "large": ("{:,} generated parcels, least cost for 17%", "pause", 0.5),
}


def tables(data: Data) -> Iterator[Block]:
    caption = (
        "Each click locks out a parcel of the plan on screen, or paints it open, 20 times on Oregon and 3 "
        "times elsewhere. Times are by the clock, in a window of 1,200 by 800 pixels. The opening runs from "
        "choosing the data to the first plan on the map. A pause is a time in which the window did not "
        "answer. The targets from a click to its first plan are 0.3 s on Oregon, 1.5 s on Tasmania and 1 s "
        "with zones, and no pause of 0.5 s on the large layer."
    )
    header = ["Case", "Opening, s", "Click to plan, median s", "Slowest s", "Plans shown per click"]
    yield Table("", caption, [*header, "Longest pause, s", "Met"], _rows(data))


def _rows(data: Data) -> Iterator[list[object]]:
    for name, seen in _measure(data).items():
        title, quantity, target = CASES[name]
        yield [
            title.format(data.size(LARGE)),
            seconds(seen["opening"]),
            seconds(statistics.median(seen["drawn"])),
            seconds(max(seen["drawn"])),
            f"{statistics.median(seen['shown']):g}",
            seconds(max(seen["pause"])),
            met(speed=max(seen[quantity]) <= target),
        ]


def _measure(data: Data) -> dict[str, Any]:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        costs, amounts = generated.fields(data.size(LARGE), SPECIES, is_dense=False)
        np.savez(folder / "large.npz", costs=costs, amounts=amounts)
        (folder / "data.txt").write_text("" if data.is_tiny else str(data.folder))
        start = runpy.run_path(str(ROOT / "scripts" / "desktop.py"))["start"]
        start(ROOT / "scripts" / "time_panel.py", folder)
        return json.loads((folder / "times.json").read_text())
