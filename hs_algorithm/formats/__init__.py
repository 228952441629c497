"""Tables and Marxan files, to and from the types of the solver. No QGIS."""
