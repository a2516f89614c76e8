"""The one table of settings, and how its values are read."""
