"""Instruments' own files, one format a file."""
