"""Height differences from zenith angles, with curvature and refraction."""

from collections.abc import Mapping
from math import cos, hypot, sin
from typing import NamedTuple

from ..messages.message import Message, say
from ..model.kinds import DISTANCE, RISE, SLOPE, ZENITH
from ..model.network import Network
from ..model.observations import Observation, Sighting
from ..model.solution import NewPoint, Rise


class HeightDifferences(NamedTuple):
    """The vertical observations, reduced to what an adjustment of heights takes."""

    observations: list[Observation]  # height differences and heights
    rises: list[Rise]  # how each zenith angle gave its own
    axes: set[str]  # the names that stand for instruments whose height is not known
    expected: dict[str, Message]  # why points may get no height
    notices: list[Message]


def reduce_zeniths(network: Network, solved: Mapping[str, NewPoint]) -> HeightDifferences:
    """Returns all height differences. ``solved`` points give a length to sights without one."""
    expected, notices = dict(network.expected_heights), []
    slopes = {(e.setup, e.to, e.sighting): e for e in network.vertical if e.kind == SLOPE}
    distances = {each.names: each for each in network.observations if each.kind == DISTANCE}
    found, made, axes = [], [], dict[int, str]()
    lacking: dict[str, dict[str, Message]] = {"instrument": {}, "target": {}}
    for each in network.vertical:
        if each.kind == SLOPE:
            expected.setdefault(each.to, say("height.loose"))
        if each.kind != ZENITH or not (sighting := each.sighting):
            found += [each] * (each.kind not in (SLOPE, ZENITH))
            continue
        if sighting.target is None:
            lacking["target"].setdefault(each.to, each.place.message())
            expected[each.to] = say("height.no_target", place=each.place.message())
            expected.setdefault(each.at, expected[each.to])
            continue
        slope = slopes.get((each.setup, each.to, sighting))
        measured = distances.get(each.names) or distances.get(each.names[::-1])
        length = None if slope else _length(network, solved, each, measured)
        if not slope and (length is None or abs(sin(each.value)) < 1e-3):
            for name in each.names:
                expected.setdefault(name, say("height.no_distance"))
            continue
        if sighting.instrument is None:
            # Other points' heights do not need it, where the station sights a known one.
            lacking["instrument"].setdefault(each.at, each.place.message())
            cause = say("height.no_instrument", name=each.at, place=each.place.message())
            for name in each.names:
                expected.setdefault(name, cause)
            each = each._replace(at=axes.setdefault(each.setup, f"{each.at} (hi? {each.line})"))
        rise = _rise(each, sighting, slope, length or (0.0, 0.0))
        made.append(rise._replace(computed=not slope and not measured))
        found.append(rise.observation)
    for what, places in lacking.items():
        if places:
            place = next(iter(places.values()))
            notices.append(say(f"notice.no_{what}_height", names=list(places), place=place))
    return HeightDifferences(found, made, set(axes.values()), expected, notices)


def _length(
    network: Network,
    solved: Mapping[str, NewPoint],
    sight: Observation,
    measured: Observation | None,
) -> tuple[float, float] | None:
    """On the grid, with its deviation: as measured, or else from the coordinates."""
    if measured:
        return measured.value, measured.sigma
    ends = [solved[n].position if n in solved else network.known.get(n) for n in sight.names]
    if ends[0] is None or ends[1] is None or not (line := ends[1] - ends[0]):
        return None
    along = (line.conjugate() / abs(line)) ** 2
    points = [solved[name] for name in sight.names if name in solved]
    variance = sum(each.variance + (each.pseudovariance * along).real for each in points) / 2
    return abs(line), abs(variance) ** 0.5


def _rise(
    zenith: Observation,
    sighting: Sighting,
    slope: Observation | None,
    length: tuple[float, float],
) -> Rise:
    sine, cosine = sin(zenith.value), cos(zenith.value)
    if slope:
        distance, vertical = slope.value * sine, slope.value * cosine
        sigma = hypot(distance * zenith.sigma, cosine * slope.sigma)
    else:
        distance = length[0] / sighting.scale
        vertical = distance * cosine / sine
        sigma = hypot(distance / sine**2 * zenith.sigma, cosine / sine * length[1])
    curvature = sighting.curvature * distance**2
    observation = zenith._replace(
        kind=RISE,
        value=vertical + curvature - sighting.lift,
        sigma=sigma,
        sighting=sighting._replace(length=hypot(distance, vertical)),
    )
    return Rise(
        observation=observation,
        zenith=zenith.value,
        slope=slope.value if slope else None,
        distance=distance,
        vertical=vertical,
        instrument=sighting.instrument,
        target=sighting.target or 0.0,
        curvature=curvature,
    )
