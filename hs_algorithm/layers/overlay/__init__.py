"""Points, ranges and rasters laid over the parcels."""
