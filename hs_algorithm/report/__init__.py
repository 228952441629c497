"""Results as self-contained HTML pages. No QGIS."""
