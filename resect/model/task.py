"""One network to adjust, with its provisional or its final coordinates."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple, TypeAlias

from . import EMPTY
from .observations import Observation

# A point's name and axis (0 north, 1 east, 2 height), to the coordinate that it should stay near.
Datum: TypeAlias = Mapping[tuple[str, int], float]


class Task(NamedTuple):
    """One network to adjust."""

    observations: Sequence[Observation]
    start: Mapping[str, complex]  # of the points whose position is adjusted
    excluded: Sequence[int] = ()  # observations that get a residual but no weight
    heights: Mapping[str, float] = EMPTY  # likewise
    datum: Datum = EMPTY  # settles what the observations leave free
