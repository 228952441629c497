"""Species from tables: long, wide, and sightings."""
