"""The groups that say where a reserve should lie, and what shape it should have."""
