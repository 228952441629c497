"""The groups that state the problem: each gives keywords of `Problem`."""
