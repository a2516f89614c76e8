"""``resect hansen``: Hansen's problem."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from .calls import Points, Value, call, with_keywords
from .figures import figure_arguments, figure_command

if TYPE_CHECKING:
    from ..model.results import Result

COMMAND = figure_command(
    name="hansen",
    summary="Hansen's problem: two stations sight each other and two known points.",
    drawing=r"""
    A       B
    | \   / |          -p  A, B
    |   X   |          -a  at P, from Q to A and from Q to B
    | /   \ |              at Q, from P to A and from P to B
    P ----- Q
    """,
    text="Neither known point may lie on the line through P and Q.",
    example="resect hansen -p A=500,100 -p B=500,500 -a 270d -a 315d -a 45d -a 90d",
)


@with_keywords(COMMAND)
def hansen(points: Points, angles: Iterable[Value], **options: Any) -> "Result":
    """Returns P and Q from A, B and the angles at P: Q→A, Q→B; at Q: P→A, P→B."""
    return call(COMMAND, options, **figure_arguments(points, angles))
