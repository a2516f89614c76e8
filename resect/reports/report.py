"""What a writer is given."""

from typing import NamedTuple

from ..messages.wording import Wording
from ..model.solution import Solution
from ..model.survey import Choices, Survey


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
