"""The pages as a real browser reads, lays out and prints them."""

import html
import json
import os
import re
import shutil
import subprocess
from types import SimpleNamespace

import numpy as np
import pytest

from hs_reserve_selection.hs_algorithm import Occurrences, Problem
from hs_reserve_selection.hs_algorithm.report.curve import curve_page
from hs_reserve_selection.hs_algorithm.report.evaluation import evaluation_page
from hs_reserve_selection.hs_algorithm.report.outlines import Outlines
from hs_reserve_selection.hs_algorithm.report.run import Run
from hs_reserve_selection.hs_algorithm.report.selection import selection_page

NAMES = [
    "<script>",
    "=1+1",
    'Pica "pica"',
    "</title></svg><img src=x onerror=document.body.remove()>",
    "&amp; <!-- {0} %s",
    "Grünspecht 緑啄木鳥",
    "W" * 120,
]
SQUARE = np.array([(0, 0), (1, 0), (1, 1), (0, 1)])
PAGES = ["selection", "curve", "evaluation"]

# Frames as wide as the text on a sheet of A4, and a script that reports on what is in them.
INSPECTOR = """<!DOCTYPE html><meta charset="utf-8"><body><output></output><script>
function inspect(page) {
  const all = selector => [...page.querySelectorAll(selector)];
  const picture = page.querySelector("image");
  return {
    title: page.title,
    text: page.body.innerText,
    command: page.querySelector("pre").textContent,
    active: all("script, img, link, iframe, [src], [onerror]").length,
    requests: page.defaultView.performance.getEntriesByType("resource").length,
    overflow: page.documentElement.scrollWidth - page.documentElement.clientWidth,
    drawn: all(".map path").filter(path => path.getBBox().width > 100).length,
    centre: picture && centreColour(picture),
  };
}
function centreColour(picture) {
  const pen = document.createElement("canvas").getContext("2d");
  pen.drawImage(picture, 0, 0, 101, 101);
  return [...pen.getImageData(50, 50, 1, 1).data];
}
onload = () => document.querySelector("output").textContent = JSON.stringify(Object.fromEntries(
  [...document.querySelectorAll("iframe")].map(frame => [frame.name, inspect(frame.contentDocument)])));
</script>"""


def browse(page, *options):
    names = [os.environ.get("BROWSER_FOR_TESTS", ""), "chromium", "chromium-browser", "google-chrome"]
    browser = next(filter(None, map(shutil.which, names)), None)
    if not browser:
        pytest.fail("No browser was found. Install Chromium, or set BROWSER_FOR_TESTS to Chrome's path.")
    quiet = ["gpu", "quic", "background-networking", "component-update", "sync"]
    command = [browser, "--headless", "--no-first-run", *(f"--disable-{feature}" for feature in quiet)]
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        command.append("--no-sandbox")  # it refuses to start as root otherwise
    command += [f"--user-data-dir={page.parent / 'profile'}", *options, page.as_uri()]
    return subprocess.run(command, capture_output=True, encoding="utf-8", check=True, timeout=180).stdout


@pytest.fixture(scope="module")
def folder(tmp_path_factory, result_of):
    """The three pages, with awkward names wherever a name can stand, and a page whose map is a picture."""
    problem = Problem(Occurrences.from_matrix(np.eye(len(NAMES)), NAMES, NAMES), max_parcels=3)
    outlines = Outlines({name: [SQUARE + np.array([i, 0])] for i, name in enumerate(NAMES)})
    run = Run(NAMES[3], list(zip(NAMES, NAMES)), list(zip(NAMES, NAMES)), 0, "1", " ".join(NAMES), NAMES)
    result = result_of(problem, NAMES[:3], alternatives=[NAMES[4:]])
    assessment = SimpleNamespace(selection=result.best, idle=NAMES[:1], same_count=result, same_cost=None)

    grid = Problem(Occurrences.from_matrix(np.ones((10_000, 1))), max_parcels=2_000)
    squares = Outlines({parcel: [SQUARE + divmod(parcel, 100)] for parcel in grid.parcels})
    pages = {
        "selection": selection_page(problem, result, run, outlines, 1),
        "curve": curve_page(problem, [3], [result], "parcels", run, outlines),
        "evaluation": evaluation_page(problem, assessment, run, outlines),
        "large": selection_page(grid, result_of(grid, range(4_000, 6_000)), run, squares),
    }
    folder = tmp_path_factory.mktemp("pages")
    for name, page in pages.items():
        (folder / f"{name}.html").write_text(page, encoding="utf-8")
    frames = "".join(f'<iframe name="{name}" src="{name}.html" width="690"></iframe>' for name in pages)
    (folder / "inspector.html").write_text(INSPECTOR + frames, encoding="utf-8")
    return folder


@pytest.fixture(scope="module")
def seen(folder):
    document = browse(folder / "inspector.html", "--allow-file-access-from-files", "--dump-dom")
    return json.loads(html.unescape(re.search("<output>(.*?)</output>", document)[1]))


@pytest.mark.parametrize("page", PAGES)
def test_names_stay_text(seen, page):
    assert seen[page]["active"] == 0
    assert seen[page]["title"].startswith(NAMES[3])
    assert seen[page]["command"] == " ".join(NAMES)
    for name in NAMES[:3]:  # a chosen parcel, with the species that it alone holds
        assert re.search(rf"\t{re.escape(name)}\t.*\t{re.escape(name)}\n", seen[page]["text"])
    for name in NAMES[3:]:  # a missed species, with the parcel that holds it
        assert f"{name}\t{name} (" in seen[page]["text"]


@pytest.mark.parametrize("page", PAGES)
def test_page_draws_its_map_fits_the_paper_and_fetches_nothing(seen, page):
    assert seen[page]["drawn"] == len(NAMES)
    assert seen[page]["overflow"] == 0
    assert seen[page]["requests"] == 0


def test_picture_of_many_parcels_shows_the_chosen_ones(seen):
    assert seen["large"]["centre"] == [0x00, 0x69, 0x5C, 255]


def test_page_prints_on_a_few_sheets(folder):
    browse(folder / "selection.html", f"--print-to-pdf={folder / 'selection.pdf'}")
    sheets = re.findall(rb"/Type /Page\b", (folder / "selection.pdf").read_bytes())
    assert 2 <= len(sheets) <= 5
