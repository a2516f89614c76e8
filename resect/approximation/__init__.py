"""Start coordinates, from the observations alone."""
