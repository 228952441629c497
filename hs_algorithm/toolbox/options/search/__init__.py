"""The groups that steer the search: each gives keywords of `solve`."""
