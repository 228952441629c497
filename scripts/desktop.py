"""Starts the QGIS program with the plugin in an empty profile, and works its dialogs from the inside.

For the screenshots, the desktop tests and the panel's benchmark.
"""

from __future__ import annotations

import faulthandler
import os
import runpy
import shutil
import subprocess
import sys
import time
import traceback
import zipfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

SCRIPTS = Path(__file__).resolve().parent
PLUGIN = "hs_reserve_selection"
# Seconds. They only end a hang, such as that of a message box, so they are long enough for any machine.
LONGEST_STEP, LONGEST_RUN = 300, 3600

# Turns the plugin on, and off everything that QGIS would fetch as it starts.
SETTINGS = f"""
[PythonPlugins]
{PLUGIN}=true
[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
[fonts]
downloadMissingFonts=false
[app]
news-feed\\items\\httpsfeedqgisorg\\disabled=true
plugin_installer\\checkOnStart=false
[plugin-manager]
automatically-check-for-updates=false
"""


def start(script: Path, folder: Path, settings: str = "") -> None:
    """Call the script's `inside_qgis()`, working in `folder`. Raises RuntimeError if it fails.

    settings: more lines for the profile's QGIS3.ini.
    """
    profile = folder / "profiles" / "default"
    (profile / "QGIS").mkdir(parents=True)
    (profile / "QGIS" / "QGIS3.ini").write_text(SETTINGS + settings)
    subprocess.run([sys.executable, SCRIPTS / "build_zip.py", folder / "plugin.zip"], check=True)
    with zipfile.ZipFile(folder / "plugin.zip") as archive:
        archive.extractall(profile / "python" / "plugins")
    (folder / "start.py").write_text(
        f"import sys; sys.path.append({str(SCRIPTS)!r}); import desktop; desktop.enter({str(script)!r})"
    )
    command = ["qgis", "--nologo", "--noversioncheck", "--profiles-path", str(folder), "--code", "start.py"]
    # pytest-qgis points these at a profile of its own.
    environment = {
        k: v for k, v in os.environ.items() if k not in ("QGIS_CUSTOM_CONFIG_PATH", "QGIS_PLUGINPATH")
    }
    if shutil.which("xvfb-run"):
        command = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1920x1200x24 -dpi 96", *command]
        environment["QT_QPA_PLATFORM"] = "xcb"
    else:  # QGIS insists on a DISPLAY even so; 3.22 crashes off screen, and needs Xvfb
        environment.update(QT_QPA_PLATFORM="offscreen", DISPLAY="")
    process = subprocess.run(
        command, cwd=folder, env=environment, capture_output=True, text=True, timeout=LONGEST_RUN
    )
    if process.returncode:
        raise RuntimeError(f"QGIS ended with status {process.returncode}:\n{process.stdout}{process.stderr}")


def enter(script: str) -> None:
    from qgis.PyQt.QtCore import QTimer

    def fail(*exception: Any) -> None:
        traceback.print_exception(*exception, file=sys.__stderr__)
        os._exit(1)

    def work() -> None:
        runpy.run_path(script)["inside_qgis"]()
        os._exit(0)  # an orderly exit would stop to ask about saving the project

    sys.excepthook = fail  # QGIS's own shows a dialog and waits; this also catches errors in callbacks
    _watch_for_hang()
    QTimer.singleShot(0, work)


def _watch_for_hang() -> None:
    faulthandler.dump_traceback_later(LONGEST_STEP, exit=True, file=2)


def wait_until(condition: Callable[[], object], seconds: float = 120) -> None:
    from qgis.PyQt.QtTest import QTest

    _watch_for_hang()
    deadline = time.monotonic() + seconds
    QTest.qWait(20)
    while not condition():
        if time.monotonic() > deadline:
            raise TimeoutError(f"Nothing happened for {seconds} seconds.")
        QTest.qWait(20)


def open_dialog(algorithm: str, **parameters: object) -> Any:
    import processing

    dialog = processing.createAlgorithmDialog(algorithm, parameters)
    dialog.show()
    wait_until(dialog.isVisible)
    return dialog


def press_run(dialog: Any) -> str:
    """Returns the dialog's log, once the run has ended."""
    from qgis.PyQt.QtWidgets import QTextEdit

    dialog.runButton().click()
    wait_until(dialog.runButton().isEnabled)
    return dialog.findChild(QTextEdit, "txtLog").toPlainText()
