"""Start heights, and what spatial observations say of the plane."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from math import atan2, cos, hypot, pi, sin, tan

from ..model.kinds import AZIMUTH, DISTANCE, PLANE_SIGHTS, RISE, SLOPE, TO_EAST, TO_NORTH, ZENITH
from ..model.observations import Observation, Sighting
from ..values.levels import carried_levels

_BESIDE = 30.0  # deviations
_LEVEL = 0.02  # cotangent of a zenith angle, below which a height difference gives no distance


def _pairs(observations: Sequence[Observation], kind: str) -> dict[tuple[str, str], Observation]:
    found = {(each.at, each.to): each for each in reversed(observations) if each.kind == kind}
    return {(to, at): each for (at, to), each in found.items()} | found


def spread_heights(
    observations: Sequence[Observation],
    levels: Mapping[str, float],
    positions: Mapping[str, complex],
) -> dict[str, float]:
    """Returns ``levels`` with every height that follows from them."""
    slopes = _pairs(observations, SLOPE)
    links: dict[str, list[tuple[str, float]]] = defaultdict(list)
    for each in observations:
        rise, sighting = each.value, each.sighting or Sighting()
        if each.kind == ZENITH and (slope := slopes.get((each.at, each.to))):
            rise = slope.value * cos(each.value) - sighting.lift
        elif each.kind == ZENITH and each.at in positions and each.to in positions and sin(rise):
            rise = abs(positions[each.to] - positions[each.at]) / tan(each.value) - sighting.lift
        elif each.kind != RISE:
            continue
        links[each.at].append((each.to, rise))
        links[each.to].append((each.at, -rise))
    return carried_levels(links, levels)


def in_plane(
    observations: Sequence[Observation], heights: Mapping[str, float]
) -> list[Observation]:
    """Returns the plane sights, and the azimuths and distances that other observations imply."""
    found = [each for each in observations if each.kind in PLANE_SIGHTS]
    if len(found) == len(observations):
        return found
    zeniths, slopes = _pairs(observations, ZENITH), _pairs(observations, SLOPE)
    easts = {(each.at, each.to): each for each in observations if each.kind == TO_EAST}
    for each in observations:
        line, plain = (each.at, each.to), each._replace(kind=DISTANCE, cluster=None, sighting=None)
        lift = each.sighting.lift if each.sighting else 0.0
        rise = heights[each.to] - heights[each.at] + lift if heights.keys() >= {*line} else None
        if each.kind == TO_NORTH and line in easts:
            # A plumbed leg has no length, and starts a little beside its head.
            length = hypot(each.value, easts[line].value) or _BESIDE * each.sigma
            bearing = atan2(easts[line].value, each.value)
            found.append(plain._replace(value=length))
            found.append(plain._replace(kind=AZIMUTH, value=bearing, sigma=each.sigma / length))
        elif each.kind == SLOPE and (zenith := zeniths.get(line)):
            # The two may have been measured to different heights above the marks.
            other = (zenith.sighting or Sighting()).lift * (1 if zenith.at == each.at else -1)
            sigma = hypot(each.sigma, (lift - other) * cos(zenith.value))
            found.append(
                plain._replace(value=max(each.value * sin(zenith.value), 1e-3), sigma=sigma)
            )
        elif each.kind == SLOPE and rise is not None and abs(rise) < each.value:
            found.append(
                plain._replace(value=(each.value**2 - rise**2) ** 0.5, sigma=3 * each.sigma)
            )
        elif each.kind == ZENITH and line not in slopes and rise:
            length = rise * tan(each.value)
            if abs(each.value - pi / 2) > _LEVEL and length > 0:
                sigma = hypot(each.sigma * rise / cos(each.value) ** 2, 0.01 * tan(each.value))
                found.append(plain._replace(value=length, sigma=sigma))
    return found
