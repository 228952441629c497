"""QGIS layers to arrays and back, and map styles."""
