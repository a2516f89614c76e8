"""Splits a survey into independent parts, and takes each to its solution."""
