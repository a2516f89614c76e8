"""``resect snellius``: the three-point resection."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from .calls import Points, Value, call, with_keywords
from .figures import figure_arguments, figure_command

if TYPE_CHECKING:
    from ..model.results import Result

COMMAND = figure_command(
    name="snellius",
    summary="Three-point resection: one station sights three known points.",
    drawing=r"""
    A     B     C
     \    |    /       -p  A, B, C
      \ 1 | 2 /        -a  1 at P, from A to B
       \  |  /             2 at P, from B to C
          P
    """,
    text="A station on the circle through A, B and C, the danger circle, has no solution. Further "
    "known points, rounds and distances serve as checks, and all are then adjusted.",
    example="resect snellius -p 1=11,6 -p 2=5,3 -p 3=3,2 -a 45d -a 30d",
)


@with_keywords(COMMAND)
def snellius(points: Points, angles: Iterable[Value], **options: Any) -> "Result":
    """Returns P from A, B, C and the clockwise angles at P: A→B, B→C.

    Angles are text such as ``"45d"``, or numbers in ``unit``. Unusable input raises
    ``InputError``; a figure without an answer gives a point whose status says so.
    """
    return call(COMMAND, options, **figure_arguments(points, angles))
