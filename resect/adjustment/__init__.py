"""Least squares: equations, normal equations and their statistics."""
