"""Marxan projects, read and written."""
