"""The verdict: each result with its status and the reasons for it."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ..messages.message import Message, joined, say
from .evidence import Cause

OK, WEAK, SUSPECT, AMBIGUOUS, UNSOLVED = "ok", "weak", "suspect", "ambiguous", "unsolved"
STATUSES = OK, WEAK, SUSPECT, AMBIGUOUS, UNSOLVED


class JudgedHeight(NamedTuple):
    """A ``Height`` with its status. It has no message where its point's says the same."""

    value: float | None
    variance: float
    checked: bool
    measured: bool
    status: str
    message: Message | None
    reasons: tuple[int, ...]  # places in the solution's evidence


class JudgedPoint(NamedTuple):
    """A ``NewPoint`` with its status. One that has only a height shares the status of that."""

    id: str
    figure: str | None
    position: complex | None
    variance: float
    pseudovariance: complex
    checked: bool
    candidates: tuple[complex, ...]
    in_plane: bool
    reliability: float | None
    height: JudgedHeight | None
    status: str
    message: Message | None
    reasons: tuple[int, ...]  # places in the solution's evidence

    def told(self) -> Message | None:
        """Returns what there is to say of its position and of its height."""
        if not self.height or not self.height.message:
            return self.message
        return joined(self.message, say("word.of_height", message=self.height.message))


class Summary(NamedTuple):
    """How many points and heights have each status, and the line that ends a run."""

    points: Mapping[str, int]
    heights: Mapping[str, int]
    first: Message | None  # what to look at
    message: Message


class Verdict(NamedTuple):
    """The statuses of a solution, and the findings behind them."""

    points: Sequence[JudgedPoint]
    stakes: Sequence[str]  # the status of each
    causes: Sequence[Cause]
    warnings: Sequence[Message]  # contradictions that belong to no new point
    summary: Summary
