"""Reads numbers, angles, lengths and typed values, for files and options alike."""
