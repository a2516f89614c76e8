"""Coordinate lists and field books in rows and columns."""
