"""The sketch on its own."""

from ..report import Output, Report
from ..sketch import Sketcher


def write(report: Report) -> Output:
    """Returns the sketch."""
    return Output(f'<?xml version="1.0" encoding="UTF-8"?>\n{Sketcher(report).sheet()}\n'.encode())
