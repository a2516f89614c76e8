"""A point as the input gives it, and the part that it plays in the plane and in height."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ..messages.message import Place
from . import EMPTY

FIXED = "fixed"
WEIGHTED = "weighted"  # its coordinates are observations
DATUM = "datum"  # a free network is fitted on it
NEW = "new"


class ListedPoint(NamedTuple):
    """One entry of a coordinate list."""

    position: complex | None
    place: Place
    height: float | None = None
    code: str = ""
    deviations: tuple[float | None, ...] = (None, None, None)  # north, east and height
    parcel: str = ""  # the boundary that it is a corner of
    radius: float | None = None  # of the side from it to the next corner


class Roles(NamedTuple):
    """The part that a point plays in the plane, and that which it plays in height."""

    plane: str = NEW
    height: str = NEW
    reported: bool = False  # it is among the results, whatever its roles


class Hints(NamedTuple):
    """Rough values. They choose between solutions, and stand in where nothing else reaches."""

    near: Mapping[str | None, complex] = EMPTY  # from --near; None stands for any point
    starts: Mapping[str, complex] = EMPTY  # a file's rough coordinates of new points
    start_heights: Mapping[str, float] = EMPTY
    stations: Mapping[str, complex] = EMPTY  # what an instrument held for its stations
    station_heights: Mapping[str, float] = EMPTY
    oriented: Mapping[str, bool] = EMPTY  # whether readings are bearings, by the files that say so

    def of(self, name: str) -> complex | None:
        """Returns the rough position of a new point, if there is one."""
        return self.near.get(name, self.near.get(None, self.starts.get(name)))


def first_position(entries: Sequence[ListedPoint]) -> complex | None:
    """Returns the position of the first entry that has one."""
    return next((each.position for each in entries if each.position is not None), None)
