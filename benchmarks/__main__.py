"""Run the benchmarks, and rewrite their sections of docs/benchmark-tables.md.

Run it from the root of the checkout, with QGIS and highspy at hand: see `make benchmark`.
"""

from __future__ import annotations

import argparse
import tempfile
from pathlib import Path

from . import ROOT
from .cases import Data, TinyData
from .measure import in_new_process
from .page import Page, run_part

PARTS = {  # each module has a function `tables(data)`
    "solver.covering": "Most species for P parcels",
    "solver.planning": "Planning questions",
    "solver.compact": "Compact reserves",
    "patches": "Patch rules",
    "solver.zones": "Zones",
    "solver.uncertainty": "What is uncertain",
    "solver.large": "Large landscapes",
    "solver.methods": "The other methods",
    "solver.paper": "The paper's experiments",
    "priorities": "Order of purchase",
    "boundaries": "Boundaries from shapes",
    "reading": "Reading",
    "tabulation": "Tabulating",
    "rasters": "Plans from rasters",
    "panel": "The panel",
}


def main() -> None:
    modules = {module.split(".")[-1]: module for module in PARTS}
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    source = parser.add_mutually_exclusive_group(required=True)
    source.add_argument("data", type=Path, nargs="?", help="the folder that docs/benchmarks.md describes")
    source.add_argument("--tiny", action="store_true", help="a smoke run on generated data; keeps no page")
    parser.add_argument("--only", nargs="+", choices=modules, default=list(modules), help="these parts")
    arguments = parser.parse_args()
    if arguments.data and not arguments.data.is_dir():
        parser.error(f"{arguments.data} is not a folder")

    with tempfile.TemporaryDirectory() as scratch:
        data, folder = (
            (TinyData(), Path(scratch)) if arguments.tiny else (Data(arguments.data), ROOT / "docs")
        )
        page = Page(folder / "benchmark-tables.md", {name: PARTS[module] for name, module in modules.items()})
        for name in arguments.only:
            print(f"\n## {PARTS[modules[name]]}", flush=True)
            text, _ = in_new_process(run_part, modules[name], data, folder)
            page.replace(name, text)


if __name__ == "__main__":
    main()
