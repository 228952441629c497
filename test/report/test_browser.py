"""The pages as a real browser reads them and lays them out for print."""

import contextlib
import http.server
import json
import os
import queue
import re
import shutil
import signal
import subprocess
import threading

import numpy as np
import pytest

from hs_reserve_selection.hs_algorithm import Boundaries, Occurrences, Problem, Result, evaluate
from hs_reserve_selection.hs_algorithm.report.evaluation import evaluation_page
from hs_reserve_selection.hs_algorithm.report.questions.curve import curve_page
from hs_reserve_selection.hs_algorithm.report.regions import Region
from hs_reserve_selection.hs_algorithm.report.run import Run
from hs_reserve_selection.hs_algorithm.report.selection import selection_page
from hs_reserve_selection.hs_algorithm.report.wording import Wording
from hs_reserve_selection.hs_algorithm.solver.analysis.assessment import Assessment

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
INSPECTOR = """<!DOCTYPE html><meta charset="utf-8"><body><script>
function inspect(page) {
  const all = selector => [...page.querySelectorAll(selector)];
  const picture = page.querySelector("image");
  for (const rule of page.styleSheets[0].cssRules) if (rule.media) rule.media.mediaText = "all"; // as printed
  return {
    title: page.title,
    text: page.body.innerText,
    map: page.querySelector(".front .map")?.getBoundingClientRect().height,
    active: all("script, img, link, iframe, [src], [onerror], [href]:not([href^=data])").length,
    overflow: page.documentElement.scrollWidth - page.documentElement.clientWidth,
    front: page.querySelector(".front").offsetHeight,
    drawn: all(".map path").filter(path => path.getBBox().width > 100).length,
    centre: picture && centreColour(picture),
  };
}
function centreColour(picture) {
  const pen = document.createElement("canvas").getContext("2d");
  pen.drawImage(picture, 0, 0, 101, 101);
  return [...pen.getImageData(50, 50, 1, 1).data];
}
onload = () => fetch("seen", {method: "POST", body: JSON.stringify(Object.fromEntries(
  [...document.querySelectorAll("iframe")].map(frame => [frame.name, inspect(frame.contentDocument)])))});
</script>"""


def browser_command(profile, port):
    """Chromium or Firefox, with an empty profile. Whatever it would send elsewhere goes to our own port."""
    chromium = next(filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None)
    if chromium:
        quiet = ["gpu", "quic", "background-networking", "component-update", "sync"]
        options = ["--no-first-run", f"--user-data-dir={profile}", f"--proxy-server=127.0.0.1:{port}"]
        if os.geteuid() == 0:
            options.append("--no-sandbox")  # it refuses to start as root otherwise
        return [chromium, "--headless", *options, *(f"--disable-{feature}" for feature in quiet)]
    if not shutil.which("firefox"):
        pytest.fail("No browser is on the PATH. Install Chromium, Chrome or Firefox.")
    proxy = {"type": 1, "http": "127.0.0.1", "http_port": port, "ssl": "127.0.0.1", "ssl_port": port}
    proxy.update(failover_direct=False, allow_bypass=False)
    lines = [f'user_pref("network.proxy.{key}", {json.dumps(value)});' for key, value in proxy.items()]
    (profile / "user.js").write_text("\n".join(lines))
    return ["firefox", "--headless", "--no-remote", "--profile", str(profile)]


@contextlib.contextmanager
def serving(pages, reports):
    """Serve the pages on a free local port, and put what is posted back in the queue."""

    class Handler(http.server.BaseHTTPRequestHandler):
        def do_GET(self):
            self.send_response(200 if self.path[1:] in pages else 404)
            self.send_header("Content-Type", "text/html")
            self.end_headers()
            self.wfile.write(pages.get(self.path[1:], "").encode())

        def do_POST(self):
            if self.path == "/seen":
                reports.put(json.loads(self.rfile.read(int(self.headers["Content-Length"]))))

    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield server.server_port
        finally:
            server.shutdown()


def crowded_page(shapes_of):
    """As much as a first sheet can have to say: a preference, every figure, and many long names."""
    names = [f"Open woodland {n} " + "with ferns and sedges " * (n % 5) for n in range(50)]
    problem = Problem(
        Occurrences.from_matrix(np.random.default_rng(0).random((9, 50)), range(9), names),
        objective="min_shortfall",
        budget=4000,
        costs=dict.fromkeys(range(9), 1234.56),
        targets=60,
        target_unit="percent",
        locked_in=[0],
        locked_out=[8],
        previous=[0, 1, 8],
        boundaries=Boundaries.from_records(range(8), range(1, 9), [1] * 8),
        prefer="compact",
        allowance=0.05,
    )
    best, reference = evaluate(problem, [0, 1, 2]), evaluate(problem, [0, 3, 5])
    result = Result(best, (), 1.0, False, 7, 2, 0.5, "stall", reference=reference, preferred_bound=0.5)
    shapes = shapes_of(
        {n: [SQUARE + divmod(n, 3)] for n in range(9)}, km2=lambda own: dict.fromkeys(own, 12345)
    )
    regions = [Region("North", {0: 1, 4: 1}), Region("South", {1: 1})]
    return selection_page(Run(problem, shapes=shapes, regions=regions), result)


@pytest.fixture(scope="module")
def pages(result_of, shapes_of):
    """The three pages, with awkward names wherever a name can stand, and a page whose map is a picture."""
    problem = Problem(Occurrences.from_matrix(np.eye(len(NAMES)), NAMES, NAMES), max_parcels=3)
    shapes = shapes_of({name: [SQUARE + np.array([i, 0])] for i, name in enumerate(NAMES)})
    pairs, wording = list(zip(NAMES, NAMES)), Wording(title=NAMES[3], unit=NAMES[0], cost_unit=NAMES[0])
    run = Run(problem, wording, NAMES[3], pairs, NAMES, shapes)
    result = result_of(problem, NAMES[:3], alternatives=[NAMES[4:]])
    assessment = Assessment(selection=result.best, idle=NAMES[:1], same_count=result, same_cost=None)

    grid = Problem(Occurrences.from_matrix(np.ones((10_000, 1))), max_parcels=2_000)
    squares = shapes_of({parcel: [SQUARE + divmod(parcel, 100)] for parcel in grid.parcels})
    return {
        "crowded": crowded_page(shapes_of),
        "selection": selection_page(run, result),
        "curve": curve_page(run, [3], [result], "parcels"),
        "evaluation": evaluation_page(run, assessment),
        "large": selection_page(Run(grid, shapes=squares), result_of(grid, range(4_000, 6_000))),
    }


@pytest.fixture(scope="module")
def seen(pages, tmp_path_factory):
    frames = "".join(f'<iframe name="{name}" src="{name}" width="690"></iframe>' for name in pages)
    reports = queue.Queue()
    with serving({**pages, "": INSPECTOR + frames}, reports) as port:
        command = browser_command(tmp_path_factory.mktemp("browser"), port)
        with subprocess.Popen([*command, f"http://127.0.0.1:{port}/"], start_new_session=True) as browser:
            try:
                return reports.get(timeout=120)
            finally:
                os.killpg(browser.pid, signal.SIGKILL)  # the command may be a wrapper round the browser


@pytest.mark.parametrize("page", PAGES)
def test_names_stay_text_and_nothing_runs_or_loads(seen, page):
    assert seen[page]["active"] == 0
    assert seen[page]["title"].startswith(NAMES[3])
    for name in NAMES[:3]:  # a chosen parcel, with the species that it alone holds
        assert re.search(rf"\t{re.escape(name)}\t.*\n+\t{re.escape(name)}\n", seen[page]["text"])
    for name in NAMES[3:]:  # a missed species, with the parcel that holds it
        assert f"{name}\t{name} (" in seen[page]["text"]


@pytest.mark.parametrize("page", PAGES)
def test_page_draws_its_map_and_fits_the_paper(seen, page):
    assert seen[page]["drawn"] == len(NAMES)
    assert seen[page]["overflow"] == 0


def test_a_crowded_first_sheet_fits_on_letter_paper_which_is_shorter_than_a4(seen):
    assert seen["crowded"]["front"] <= 96 * (11 - 2 * 14 / 25.4)
    assert seen["crowded"]["map"] > seen["crowded"]["front"] / 2.5
    assert seen["crowded"]["overflow"] == 0


def test_picture_of_many_parcels_shows_the_chosen_ones(seen):
    assert seen["large"]["centre"] == [0x08, 0x45, 0x8C, 255]
    assert "The list of 200" in seen["large"]["text"]
    assert "Named under each parcel" not in seen["large"]["text"]  # the list is folded, so it is not laid out
