"""Errors and notices as data, and their wording in each language."""
