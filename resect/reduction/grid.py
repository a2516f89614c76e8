"""From the ground to the ellipsoid, and from there to the grid."""

from collections.abc import Iterator, Mapping, Sequence
from math import asin, cos, floor, isclose, sin, tau
from statistics import fmean, median

from ..messages.errors import fault
from ..messages.message import Message, Place, say
from ..model.fieldbook import FieldBook
from ..model.kinds import ANGLE, DIRECTION, DISTANCE, SLOPE, ZENITH
from ..model.network import Correction, GridReduction, Network
from ..model.observations import Observation, Sighting
from ..model.projection import GridLine, Projection
from ..settings.table import Settings
from ..values.lengths import FOOT, LENGTH_UNITS, METRES_PER, US_FOOT

# Metres outside a system's area. Zones are often used well into their neighbours.
_TOLERATED, _DOUBTFUL, _INSIDE = 400_000.0, 50_000.0, 20_000.0
_MOST_CHECKED = 2000  # points
_OPPOSITE = dict(zip("nesw", "swne", strict=True))


def check_projection(
    network: Network, settings: Settings, projection: Projection, names: Sequence[str]
) -> None:
    """Refuses a system that these known points cannot be in, or that distorts angles."""
    for name in names[:: len(names) // _MOST_CHECKED + 1]:
        point = network.known[name]
        if (gap := projection.outside(point)) < _DOUBTFUL:
            continue
        cures = [
            cure
            for cure, other in _readings(settings, point)
            if projection.outside(other) < _INSIDE
        ]
        if cures or gap > _TOLERATED:
            cure = cures[0] if cures else say("crs.check")
            what = say("crs.outside", name=name, point=point, system=projection.name, cure=cure)
            raise fault(network.listed_at.get(name, Place("--crs")), what)
    if names and not projection.is_conformal(network.known[names[0]]):
        raise fault(Place("--crs"), say("crs.not_conformal", name=projection.name))


def other_unit(settings: Settings, field_book: FieldBook) -> list[Message]:
    """Returns a notice if lengths are read in another unit than the projection's."""
    # The two feet differ by only 2 ppm, which is still a metre or more of a grid coordinate.
    if not (projection := settings.crs):
        return []
    units = [e for e in LENGTH_UNITS if isclose(METRES_PER[e], projection.unit, rel_tol=1e-9)]
    for unit in units:
        if field_book.bare_lengths and settings.length_unit != unit:
            values = {"sources": field_book.bare_lengths, "used": settings.length_unit}
            return [say("crs.other_unit", name=projection.name, unit=unit, **values)]
        for used, sources in field_book.in_feet.items() if unit != "m" else ():
            if used != unit:
                values = {"sources": sources, "used": used}
                return [say("crs.other_foot", name=projection.name, unit=unit, **values)]
    return []


def _readings(settings: Settings, point: complex) -> Iterator[tuple[Message, complex]]:
    """What else the coordinates may mean."""
    swapped = say("crs.swapped", axes=settings.axes.name[::-1])
    mirrored = settings.axes.to_plane(*settings.axes.from_plane(point)[::-1])
    yield swapped, mirrored
    for before, at in (([], point), ([swapped], mirrored)):
        for unit, size in (("usft", US_FOOT), ("ft", FOOT)) * (settings.length_unit == "m"):
            yield _both(before, say("crs.unit", unit=unit)), at * size
        if zone := floor(at.imag / 1e6):
            yield _both(before, say("crs.has_prefix", zone=zone)), at - 1e6j * zone
        for zone in range(1, 61) if 0 < at.imag < 1e6 else ():
            yield _both(before, say("crs.lacks_prefix", zone=zone)), at + 1e6j * zone
    yield say("crs.axes", axes="".join(_OPPOSITE[way] for way in settings.axes.name)), -point


def _both(before: list[Message], cure: Message) -> Message:
    return say("word.sentences", parts=[*before, cure])


def usual_height(network: Network, settings: Settings, names: Sequence[str]) -> float:
    """Returns the height to assume for points that have none."""
    if settings.mean_height is not None:
        return settings.mean_height
    own = [network.levels[name] for name in names if name in network.levels]
    return fmean(own or network.levels.values() or [0.0])


def roughly_on_grid(
    network: Network, settings: Settings, projection: Projection, at: complex
) -> list[Observation]:
    """Returns the observations with one scale for all, which is enough to place the points."""
    (line,) = projection.lines([at], [at + 1])
    factor = line.scale / (1 + usual_height(network, settings, ()) / line.radius)
    return [
        e._replace(value=e.value * factor) if e.kind == DISTANCE else e
        for e in network.observations
    ]


class GridReducer:
    """Reduces distances and directions to the grid, line by line."""

    def __init__(
        self,
        network: Network,
        settings: Settings,
        projection: Projection,
        places: Mapping[str, complex],
        heights: Mapping[str, float],
    ) -> None:
        """``places`` and ``heights`` are rough ones, of known and new points."""
        self.network, self.settings, self.heights = network, settings, dict(heights)
        everything = (*network.observations, *network.vertical, *network.excluded)
        pairs = list({(each.at, to): None for each in everything for to in each.names[1:]})
        anywhere = next(iter(places.values()))
        starts = [places.get(at, places.get(to, anywhere)) for at, to in pairs]
        ends = [places.get(to, start) for (_, to), start in zip(pairs, starts, strict=True)]
        self.lines: dict[tuple[str, str], GridLine] = dict(
            zip(pairs, projection.lines(starts, ends), strict=True)
        )
        self.names = list({name: None for pair in pairs for name in pair})
        self.usual = usual_height(network, settings, self.names)
        self.assumed: dict[str, None] = {}  # the points that get it
        # How far the line of sight climbs, where a slope distance tells.
        self.climbs = {
            (made.setup, made.to): median(e.raw * cos(e.zenith) for e in readings if e.zenith)
            for made, readings, _ in network.reductions
            if made.kind == DISTANCE and readings[0].zenith
        }
        self._carry_heights()

    def _carry_heights(self) -> None:
        """Zenith angles give them to a metre or two without the heights of the tripods."""
        steps: dict[str, list[tuple[str, float]]] = {}
        for each in self.network.observations:
            if (
                each.kind == DISTANCE
                and (climb := self.climbs.get((each.setup, each.to))) is not None
            ):
                climb += (
                    (1 - self.settings.refraction)
                    * each.value**2
                    / (2 * self.lines[each.at, each.to].radius)
                )
                steps.setdefault(each.at, []).append((each.to, climb))
                steps.setdefault(each.to, []).append((each.at, -climb))
        queue = [name for name in steps if name in self.heights]
        for name in queue:
            for other, climb in steps[name]:
                if other not in self.heights:
                    self.heights[other] = self.heights[name] + climb
                    queue.append(other)

    def _height(self, each: Observation) -> float:
        self.assumed |= {name: None for name in each.names if name not in self.heights}
        return fmean(self.heights.get(name, self.usual) for name in each.names)

    def _distance(self, each: Observation) -> GridReduction:
        line, height = self.lines[each.at, each.to], self._height(each)
        arc = each.value / (1 + height / line.radius)
        if (climb := self.climbs.get((each.setup, each.to))) is not None:
            # S sin ζ is level at the station, and so is a chord at the target's height.
            bent = each.value + climb * sin(
                self.settings.refraction * each.value / (2 * line.radius)
            )
            fall = (1 - self.settings.refraction) * each.value**2 / (2 * line.radius)
            arc = line.radius * asin(min(bent / (line.radius + height + (climb + fall) / 2), 1.0))
        reduced = each._replace(value=arc * line.scale)
        return GridReduction(reduced, each.value, height, arc, line.scale)

    def _reduced(self, each: Observation) -> GridReduction | None:
        if each.kind == DISTANCE:
            return self._distance(each)
        if each.kind not in (DIRECTION, ANGLE):
            return None
        turn = self.lines[each.at, each.to].arc_to_chord
        turn -= self.lines[each.at, each.back].arc_to_chord if each.back else 0.0
        return GridReduction(
            each._replace(value=(each.value + turn) % tau), each.value, arc_to_chord=turn
        )

    def _in_space(self, each: Observation) -> Observation:
        if each.kind not in (SLOPE, ZENITH):
            return each
        line = self.lines[each.at, each.to]
        above = self.heights.get(each.to, self.heights.get(each.at, self.usual))
        scale = line.scale / (1 + above / line.radius)
        return each._replace(sighting=(each.sighting or Sighting())._replace(scale=scale))

    def reduced(self) -> Network:
        """Returns the network with its observations on the grid."""
        network = self.network
        made = {each: found for each in network.observations if (found := self._reduced(each))}
        earlier = {each.observation: each for each in network.corrections}
        corrections = [
            (earlier.get(each) or Correction(each, each.value, 0.0, 1.0))._replace(
                observation=found.observation, scale=found.observation.value / each.value
            )
            for each, found in made.items()
            if each.kind == DISTANCE
        ]
        dropped = {
            each: self._reduced(network.dropped.get(each, each)) for each in network.excluded
        }
        return network._replace(
            observations=[made[e].observation if e in made else e for e in network.observations],
            vertical=list(map(self._in_space, network.vertical)),
            grid=list(made.values()),
            corrections=corrections,
            dropped={each: found.observation for each, found in dropped.items() if found},
        ).telling(*assumed_height(network, self.settings, list(self.assumed), self.usual))


def assumed_height(
    network: Network, settings: Settings, names: Sequence[str], height: float
) -> list[Message]:
    """Returns a notice if these points were given a height that nobody stated."""
    if not names or settings.mean_height is not None:
        return []
    key = "crs.mean_height" if network.levels else "crs.no_height"
    return [say(key, names=list(names), height=height)]
