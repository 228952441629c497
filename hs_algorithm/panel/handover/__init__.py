"""From the panel to the rest of QGIS: written layers, and the matching tool filled in."""
