"""From text to a survey: one file per format, on one decoder of text and one of numbers."""
