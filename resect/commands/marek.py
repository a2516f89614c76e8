"""``resect marek``: Marek's problem."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from .calls import Points, Value, call, with_keywords
from .figures import figure_arguments, figure_command

if TYPE_CHECKING:
    from ..model.results import Result

COMMAND = figure_command(
    name="marek",
    summary="Marek's problem: two stations sight each other and two known points each.",
    drawing=r"""
    A   B     C   D
     \ /       \ /     -p  A, B, C, D
      P ------- Q      -a  at P, from Q to A and from Q to B
                           at Q, from P to C and from P to D
    """,
    text="The stations need no known point in common.",
    example="resect marek -p A=400,0 -p B=400,300 -p C=500,700 -p D=300,900 \\\n"
    "    -a 225d -a 270d -a 90d -a 135d",
)


@with_keywords(COMMAND)
def marek(points: Points, angles: Iterable[Value], **options: Any) -> "Result":
    """Returns P and Q from A, B, C, D and the angles at P: Q→A, Q→B; at Q: P→C, P→D."""
    return call(COMMAND, options, **figure_arguments(points, angles))
