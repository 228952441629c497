"""The parcels' shapes, and measures on the ground."""
