"""Where the manual explains each tool."""

from __future__ import annotations

from pathlib import Path

DOCS = Path(__file__).resolve().parents[2] / "docs"
PAGES = {  # by a tool's name, or else by its group
    "plan": "planning",
    "prepare": "preparing-data",
    "marxan": "marxan",
    "planrasters": "rasters",
    "rankrasters": "rasters",
    "zoning": "zones",
    "panel": "panel",
    "sightingstoreserve": "preparing-data",
    "examine": "examining",
    "spend": "spending",
}


def manual_url(name: str, group: str = "") -> str:
    """The zip carries the manual as HTML. A clone has only its Markdown."""
    page = DOCS / f"{PAGES.get(name) or PAGES[group]}.html"
    return (page if page.exists() else page.with_suffix(".md")).as_uri()
