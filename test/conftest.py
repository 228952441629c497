"""Makes the checkout importable as `hs_reserve_selection`, whatever its folder is called."""

import importlib.util
import os
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]
PACKAGE = "hs_reserve_selection"

spec = importlib.util.spec_from_file_location(PACKAGE, ROOT / "__init__.py")
sys.modules[PACKAGE] = importlib.util.module_from_spec(spec)
spec.loader.exec_module(sys.modules[PACKAGE])
os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")


@pytest.fixture(scope="session")
def real_data():
    """The folder of public data sets, which is not part of the repository."""
    folder = ROOT.parent / "shared" / "data"
    if not folder.is_dir():
        pytest.skip(f"{folder} is absent")
    return folder


@pytest.fixture(scope="session")
def provider(qgis_processing):
    from hs_reserve_selection.plugin import ReserveSelectionPlugin

    plugin = ReserveSelectionPlugin()
    plugin.initProcessing()
    yield
    plugin.unload()
