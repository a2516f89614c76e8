"""The sketch on its own."""

from ..report import Report
from ..sketch import Sketcher


def write(report: Report) -> bytes:
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{Sketcher(report).sheet()}\n'.encode()
