"""The problem as plain arrays, and the ways to shrink it."""
