"""``resect extended``: the extended resection."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from .calls import Points, Value, call, with_keywords
from .figures import figure_arguments, figure_command

if TYPE_CHECKING:
    from ..model.results import Result

COMMAND = figure_command(
    name="extended",
    summary="Extended resection: two stations share one of three known points.",
    drawing=r"""
    A     B     C
     \   / \   /       -p  A, B, C
      \ /   \ /        -a  at P, from Q to A and from Q to B
       P --- Q             at Q, from P to B and from P to C
    """,
    text="B is the point that both stations sight.",
    example="resect extended -p A=400,0 -p B=300,500 -p C=400,1000 \\\n"
    "    -a 225d -a 315d -a 45d -a 135d",
)


@with_keywords(COMMAND)
def extended(points: Points, angles: Iterable[Value], **options: Any) -> "Result":
    """Returns P and Q from A, B, C and the angles at P: Q→A, Q→B; at Q: P→B, P→C."""
    return call(COMMAND, options, **figure_arguments(points, angles))
