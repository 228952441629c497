"""Arrays in, a Result out. Needs numpy alone."""
