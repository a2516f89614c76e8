"""The sketch on its own."""

from ..sketch import Sketcher
from . import Report


def write(report: Report) -> bytes:
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{Sketcher(report).sheet()}\n'.encode()
