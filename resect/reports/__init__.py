"""From a solution to its outputs. Reports convert and arrange; they compute no result."""

from importlib import import_module
from typing import NamedTuple

from ..solution import Solution
from ..survey import Choices, Survey
from ..wording import Wording

FORMATS = ("text", "json", "csv", "html", "pdf", "svg")
DOCUMENTS = ("html", "pdf")  # these always hold the protocols


class Report(NamedTuple):
    command: str
    survey: Survey
    solution: Solution
    choices: Choices
    words: Wording


class Screen(NamedTuple):
    """What the text is shown on."""

    width: int = 80
    encoding: str = "utf-8"
    colour: bool = False


def render(report: Report, form: str, screen: Screen) -> bytes:
    """Imports only the one writer: Rich and Typst are slow to load."""
    writer = import_module(f".as_{form}", __name__)
    data: bytes = writer.write(report, screen) if form == "text" else writer.write(report)
    return data
