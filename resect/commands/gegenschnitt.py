"""``resect gegenschnitt``: the Gegenschnitt."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from .calls import Points, Value, call, with_keywords
from .figures import figure_arguments, figure_command

if TYPE_CHECKING:
    from ..model.results import Result

COMMAND = figure_command(
    name="gegenschnitt",
    summary="Gegenschnitt: one angle at the new point and one at a known point.",
    drawing=r"""
    A ----------- C
     \       2  /      -p  A, B, C
      \  B    /        -a  1 at P, from A to B
       \1|  /              2 at C, from A to P
         P
    """,
    text="A ray cuts a circle, so there may be two solutions. Then --near picks one.",
    example="resect gegenschnitt -p A=400,0 -p B=300,300 -p C=400,600 \\\n"
    "    -a 45d -a 315d --near 110,290",
)


@with_keywords(COMMAND)
def gegenschnitt(points: Points, angles: Iterable[Value], **options: Any) -> "Result":
    """Returns P from A, B, C and the angles at P: A→B; at C: A→P."""
    return call(COMMAND, options, **figure_arguments(points, angles))
