"""Layers and their files, as columns and arrays."""
