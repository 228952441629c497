"""The search and the bounds for rules on patches."""
