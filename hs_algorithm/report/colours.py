"""The colours of the pages. They differ in lightness too, so that they stay apart in grey."""

SELECTED = "#004d40"
LOCKED_IN = "#6b9bd1"
IDLE = "#8fc7b8"
ADDED, DROPPED = "#e69f00", "#f4c2d7"  # against a previous plan
LOCKED_OUT = "#ffffff"  # hatched
INK = "#1d2926"
BOUND = "#c77700"
LAND = ("#f2f1ea", "#eae8dd", "#e1dfd0", "#d7d4c1")  # from poor to rich
