"""Results as sentences and as self-contained HTML pages. It draws with Qt, and knows nothing of QGIS."""
