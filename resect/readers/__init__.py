"""From files and typed values to a field book, with one file or folder a format."""
