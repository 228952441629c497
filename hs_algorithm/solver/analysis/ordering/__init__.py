"""The search for an order of purchase."""
