"""The one set of colours, for the reports, the layers and the panel. The colour-blind can tell them apart."""

from __future__ import annotations

import numpy as np

WHITE, INK, CLEAR = "#ffffff", "#1a1a1a", "#00000000"
GREY = "#b3b3b3"
MESH = "#59808080"  # a faint edge, for layers that hold every parcel
SLATE, RULE = "#555d66", "#e3e5e8"  # lesser text, and lines between rows
GOOD, CAUTION = "#00695c", "#8a5500"  # a verdict: proven or close, and open
BLUE, ORANGE, PINK = "#0072b2", "#e69f00", "#cc3d8f"  # to point at parcels; the first two are Okabe and Ito's

# A plan. The first three differ so much in lightness that they stay apart in grey.
SELECTED = "#08458c"
LOCKED_IN = "#5c9ad2"
LAND = ("#f2f1ea", "#eae8dd", "#e1dfd0", "#d7d4c1")  # from poor in species to rich
LOCKED_OUT = WHITE  # and hatched
IDLE = "#8fc7b8"  # in a plan, but not for its species
ADDED, DROPPED = ORANGE, "#f08cb8"  # against another plan
NEEDED = "#67000d"  # no plan can do without it
BOUND = "#c77700"
CONTEXT = "#7a4a21"  # a layer of the user's, drawn over the parcels

# Ramps. The first three are ColorBrewer's.
GREENS = ("#ffffcc", "#c2e699", "#78c679", "#31a354", "#006837")
PURPLES = ("#bfd3e6", "#8c96c6", "#8c6bb1", "#88419d", "#4d004b")
REDS = ("#ffffb2", "#fecc5c", "#fd8d3c", "#e31a1c")
URGENCY = ("#3b0f70", "#8c2981", "#de4968", "#fe9f6d", "#fcd77f")  # Smith and van der Walt's magma

# In a table's order, so the first is what is left open. Each was chosen to lie farthest from the others.
ZONES = (
    LAND[1],
    "#86bde6",
    SELECTED,
    ORANGE,
    "#009e73",
    "#991111",
    "#aa88ff",
    "#dd6633",
    "#661133",
    "#aaee66",
    "#996699",
    "#66ee99",
)


def ramp(count: int) -> list[str]:
    """So many colours along URGENCY, the darkest first."""
    channels = np.array([list(bytes.fromhex(colour[1:])) for colour in URGENCY]).T
    places = np.linspace(0, len(URGENCY) - 1, count)
    mixed = [
        np.interp(places, range(len(URGENCY)), channel).round().astype(int).tolist() for channel in channels
    ]
    return [f"#{bytes(rgb).hex()}" for rgb in zip(*mixed)]
