"""The colours of the pages. Lightness, edges and hatching keep them apart in grey."""

import numpy as np
from qgis.PyQt.QtGui import QColor, qGray

SELECTED = "#004d40"
LOCKED_IN = "#6b9bd1"
IDLE = "#8fc7b8"
ADDED, DROPPED = "#e69f00", "#f08cb8"  # against a previous plan
LOCKED_OUT = "#ffffff"
INK = "#1d2926"
BOUND = "#c77700"
LAND = ("#f2f1ea", "#eae8dd", "#e1dfd0", "#d7d4c1")  # from poor to rich
LATER = "#a9a9a9"
URGENCY = ("#3b0f70", "#8c2981", "#de4968", "#fe9f6d", "#fcd77f")  # from Smith and van der Walt's magma
HATCHED = (LOCKED_OUT, DROPPED)
DARKEST_UNDER_INK = 120  # in grey, of 255


def edge(fill: str) -> str:
    """Most fills are, in grey, much like the locked-in parcels or the land. A dark edge sets them apart."""
    return "#ffffff" if fill in (SELECTED, LOCKED_IN, LOCKED_OUT, *LAND) else INK


def lettering(fill: str) -> str:
    return INK if qGray(QColor(fill).rgb()) >= DARKEST_UNDER_INK else "#ffffff"


def ramp(count: int) -> list[str]:
    """So many colours along URGENCY, the darkest first."""
    channels = np.array([list(bytes.fromhex(colour[1:])) for colour in URGENCY]).T
    places = np.linspace(0, len(URGENCY) - 1, count)
    mixed = [
        np.interp(places, range(len(URGENCY)), channel).round().astype(int).tolist() for channel in channels
    ]
    return [f"#{bytes(rgb).hex()}" for rgb in zip(*mixed)]
