"""What keeps the palette's fills apart on paper: edges, hatching and lettering."""

from qgis.PyQt.QtGui import QColor, qGray

from ..palette import DROPPED, INK, LAND, LOCKED_IN, LOCKED_OUT, SELECTED, WHITE, ZONES

HATCHED = (LOCKED_OUT, DROPPED)
DARKEST_UNDER_INK = 120  # in grey, of 255


def edge(fill: str) -> str:
    """Most fills are, in grey, much like the locked-in parcels or the land. A dark edge sets them apart."""
    return WHITE if fill in (SELECTED, LOCKED_IN, LOCKED_OUT, ZONES[1], *LAND) else INK


def lettering(fill: str) -> str:
    return INK if qGray(QColor(fill).rgb()) >= DARKEST_UNDER_INK else WHITE
