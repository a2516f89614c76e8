"""Networks: start coordinates, least squares, and the statistical tests."""
