"""The best selection so far, and the moves that improve it."""
