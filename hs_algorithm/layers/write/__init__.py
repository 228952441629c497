"""Outputs and their styles."""
