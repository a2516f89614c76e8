"""A point as the input gives it, and the part that it plays in the plane and in height."""

from typing import NamedTuple

from ..messages.message import Place

FIXED = "fixed"
WEIGHTED = "weighted"  # its coordinates are observations
DATUM = "datum"  # a free network is fitted on it
NEW = "new"


class ListedPoint(NamedTuple):
    position: complex | None
    place: Place
    height: float | None = None
    code: str = ""
    deviations: tuple[float | None, ...] = (None, None, None)  # north, east and height


class Roles(NamedTuple):
    plane: str = NEW
    height: str = NEW
    reported: bool = False  # it is among the results, whatever its roles
