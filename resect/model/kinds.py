"""The kinds of observation. Their equations are in ``adjustment/equations.py``."""

from typing import NamedTuple

DIRECTION, ANGLE, AZIMUTH, DISTANCE = "direction", "angle", "azimuth", "distance"
SLOPE, ZENITH = "slope", "zenith"
# The parts of a vector; the third is also what levelling gives.
TO_NORTH, TO_EAST, RISE = "north-difference", "east-difference", "height-difference"
NORTH, EAST, HEIGHT = "north", "east", "height"  # of one point


class Kind(NamedTuple):
    """What the adjustment must know of one kind of observation."""

    angular: bool  # in radians, and not in metres
    plane: bool  # it depends on positions
    vertical: bool = False  # it depends on heights
    sighted: bool = False  # it is read at one end of a line, and the tripods' centring enters it


KINDS = {
    DIRECTION: Kind(angular=True, plane=True, sighted=True),
    ANGLE: Kind(angular=True, plane=True, sighted=True),
    AZIMUTH: Kind(angular=True, plane=True, sighted=True),
    DISTANCE: Kind(angular=False, plane=True, sighted=True),
    SLOPE: Kind(angular=False, plane=True, vertical=True, sighted=True),
    ZENITH: Kind(angular=True, plane=True, vertical=True, sighted=True),
    TO_NORTH: Kind(angular=False, plane=True),
    TO_EAST: Kind(angular=False, plane=True),
    RISE: Kind(angular=False, plane=False, vertical=True),
    NORTH: Kind(angular=False, plane=True),
    EAST: Kind(angular=False, plane=True),
    HEIGHT: Kind(angular=False, plane=False, vertical=True),
}
CIRCLE_KINDS = (DIRECTION, ANGLE, AZIMUTH)  # read on the horizontal circle
PLANE_SIGHTS = (*CIRCLE_KINDS, DISTANCE)
COORDINATE_KINDS = (NORTH, EAST, HEIGHT)
