"""What a check has found against some results. Only the verdict turns it into statuses."""

from collections.abc import Collection, Iterable, Sequence
from typing import NamedTuple

from ..messages.message import Message

CONTRADICTION = "contradiction"  # the results that it names may be wrong
WEAKNESS = "weakness"  # they are far less precise than their observations


class Cause(NamedTuple):
    """One explanation of a contradiction."""

    kind: str
    points: list[str]
    size: float | None
    angular: bool  # the size is an angle
    message: Message
    rivals: bool  # the data cannot tell it from another
    what: Message | None = None  # the cause in a few words


class Evidence(NamedTuple):
    """One doubt: why it arises, and which results it reaches."""

    kind: str
    message: Message
    points: Collection[str] = ()
    heights: Collection[str] = ()
    stakes: Collection[int] = ()  # by their places in the solution
    sights: Collection[int] = ()  # the numbers of the readings that it doubts
    causes: Sequence[Cause] = ()
    warning: Message | None = None  # what is told apart from any point
    secondary: bool = False  # it is told only of results that nothing else contradicts


def warning(message: Message) -> Evidence:
    """Returns a contradiction that reaches no point, and is only told."""
    return Evidence(CONTRADICTION, message, warning=message)


def contradicted(evidence: Iterable[Evidence]) -> set[str]:
    """Returns the points whose positions some evidence contradicts."""
    return {name for each in evidence if each.kind == CONTRADICTION for name in each.points}
