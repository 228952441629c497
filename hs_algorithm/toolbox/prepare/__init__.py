"""The tools that make parcels, and find the species in each."""
