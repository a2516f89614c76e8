"""Leads a sight from an eccentric prism to its point."""

from math import atan2, cos, hypot, pi, sin, tau


def to_the_point(
    slope: float, zenith: float, along: float, across: float
) -> tuple[float, float, float]:
    """Returns the point's slope distance and zenith angle, and the turn from the prism to it.

    Both offsets are horizontal: away from the instrument, and to the right as it sees them.
    """
    ahead, up = slope * abs(sin(zenith)) + along, slope * cos(zenith)
    level = hypot(ahead, across)
    own = atan2(level, up)
    return hypot(level, up), tau - own if zenith > pi else own, atan2(across, ahead)
