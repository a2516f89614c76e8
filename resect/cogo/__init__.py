"""The everyday computations around a resection, one a file."""
