"""The parts that measure the solver."""
