"""Questions that take more than one answer."""
