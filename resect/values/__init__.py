"""Angles, lengths, axes and plane arithmetic. Nothing here knows of users or files."""
