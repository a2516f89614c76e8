"""From the ground to the ellipsoid, and from there to the grid."""

from collections.abc import Iterator, Mapping, Sequence
from math import asin, cos, floor, isclose, sin, tau
from statistics import fmean, median

from ..messages.errors import fault
from ..messages.message import Message, Place, say
from ..model.kinds import ANGLE, DIRECTION, DISTANCE, SLOPE, ZENITH
from ..model.observations import Observation, Sighting
from ..model.projection import GridLine, Projection
from ..model.survey import Choices, Correction, GridReduction, Survey
from ..values.lengths import FOOT, LENGTH_UNITS, METRES_PER, US_FOOT

# Metres outside a system's area. Zones are often used well into their neighbours.
_TOLERATED, _DOUBTFUL, _INSIDE = 400_000.0, 50_000.0, 20_000.0
_MOST_CHECKED = 2000  # points
_OPPOSITE = dict(zip("nesw", "swne", strict=True))


def check_projection(survey: Survey, projection: Projection, names: Sequence[str]) -> None:
    """Refuses a system that these known points cannot be in, or that distorts angles."""
    for name in names[:: len(names) // _MOST_CHECKED + 1]:
        point = survey.known[name]
        if (gap := projection.outside(point)) < _DOUBTFUL:
            continue
        cures = [
            cure for cure, other in _readings(survey, point) if projection.outside(other) < _INSIDE
        ]
        if cures or gap > _TOLERATED:
            cure = cures[0] if cures else say("crs.check")
            what = say("crs.outside", name=name, point=point, system=projection.name, cure=cure)
            raise fault(survey.listed_at.get(name, Place("--crs")), what)
    if names and not projection.is_conformal(survey.known[names[0]]):
        raise fault(Place("--crs"), say("crs.not_conformal", name=projection.name))
    _tell_unit(survey, projection)


def _tell_unit(survey: Survey, projection: Projection) -> None:
    """The two feet differ by only 2 ppm, which is still a metre or more of a grid coordinate."""
    units = [e for e in LENGTH_UNITS if isclose(METRES_PER[e], projection.unit, rel_tol=1e-9)]
    if units and survey.length_unit not in units and survey.bare_lengths:
        values = {"sources": survey.bare_lengths, "used": survey.length_unit, "unit": units[0]}
        if (notice := say("crs.other_unit", name=projection.name, **values)) not in survey.notices:
            survey.notices.append(notice)


def _readings(survey: Survey, point: complex) -> Iterator[tuple[Message, complex]]:
    """What else the coordinates may mean."""
    swapped = say("crs.swapped", axes=survey.axes.name[::-1])
    mirrored = survey.axes.to_plane(*survey.axes.from_plane(point)[::-1])
    yield swapped, mirrored
    for before, at in (([], point), ([swapped], mirrored)):
        for unit, size in (("usft", US_FOOT), ("ft", FOOT)) * (survey.length_unit == "m"):
            yield _both(before, say("crs.unit", unit=unit)), at * size
        if zone := floor(at.imag / 1e6):
            yield _both(before, say("crs.has_prefix", zone=zone)), at - 1e6j * zone
        for zone in range(1, 61) if 0 < at.imag < 1e6 else ():
            yield _both(before, say("crs.lacks_prefix", zone=zone)), at + 1e6j * zone
    yield say("crs.axes", axes="".join(_OPPOSITE[way] for way in survey.axes.name)), -point


def _both(before: list[Message], cure: Message) -> Message:
    return say("word.sentences", parts=[*before, cure])


def usual_height(survey: Survey, choices: Choices, names: Sequence[str]) -> float:
    """For points that have none."""
    if choices.mean_height is not None:
        return choices.mean_height
    own = [survey.levels[name] for name in names if name in survey.levels]
    return fmean(own or survey.levels.values() or [0.0])


def roughly_on_grid(
    survey: Survey, choices: Choices, projection: Projection, at: complex
) -> list[Observation]:
    """With one factor for all, which is enough to place the points."""
    (line,) = projection.lines([at], [at + 1])
    factor = line.scale / (1 + usual_height(survey, choices, ()) / line.radius)
    return [
        e._replace(value=e.value * factor) if e.kind == DISTANCE else e for e in survey.observations
    ]


class GridReducer:
    def __init__(
        self,
        survey: Survey,
        choices: Choices,
        projection: Projection,
        places: Mapping[str, complex],
        heights: Mapping[str, float],
    ) -> None:
        """``places`` and ``heights`` are rough ones, of known and new points."""
        self.survey, self.choices, self.heights = survey, choices, dict(heights)
        everything = (*survey.observations, *survey.vertical, *survey.excluded)
        pairs = list({(each.at, to): None for each in everything for to in each.names[1:]})
        anywhere = next(iter(places.values()))
        starts = [places.get(at, places.get(to, anywhere)) for at, to in pairs]
        ends = [places.get(to, start) for (_, to), start in zip(pairs, starts, strict=True)]
        self.lines: dict[tuple[str, str], GridLine] = dict(
            zip(pairs, projection.lines(starts, ends), strict=True)
        )
        self.names = list({name: None for pair in pairs for name in pair})
        self.usual = usual_height(survey, choices, self.names)
        self.assumed: dict[str, None] = {}  # the points that get it
        # How far the line of sight climbs, where a slope distance tells.
        self.climbs = {
            (made.setup, made.to): median(e.raw * cos(e.zenith) for e in readings if e.zenith)
            for made, readings, _ in survey.reductions
            if made.kind == DISTANCE and readings[0].zenith
        }
        self._carry_heights()

    def _carry_heights(self) -> None:
        """Zenith angles give them to a metre or two without the heights of the tripods."""
        steps: dict[str, list[tuple[str, float]]] = {}
        for each in self.survey.observations:
            if (
                each.kind == DISTANCE
                and (climb := self.climbs.get((each.setup, each.to))) is not None
            ):
                climb += (
                    (1 - self.choices.refraction)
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
                self.choices.refraction * each.value / (2 * line.radius)
            )
            fall = (1 - self.choices.refraction) * each.value**2 / (2 * line.radius)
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

    def apply(self) -> None:
        survey = self.survey
        made = {each: found for each in survey.observations if (found := self._reduced(each))}
        changed = {each: found.observation for each, found in made.items()}
        earlier = {each.observation: each for each in survey.corrections}
        survey.grid = list(made.values())
        survey.corrections = [
            Correction(
                found.observation,
                before.measured,
                before.constant,
                found.observation.value / each.value,
            )
            for each, found in made.items()
            if each.kind == DISTANCE
            for before in [earlier.get(each) or Correction(each, each.value, 0.0, 1.0)]
        ]
        survey.observations = [changed.get(each, each) for each in survey.observations]
        survey.disagreements = [
            (changed.get(each, each), why) for each, why in survey.disagreements
        ]
        survey.vertical = list(map(self._in_space, survey.vertical))
        for each in survey.excluded:
            if found := self._reduced(survey.dropped.get(each, each)):
                survey.dropped[each] = found.observation
        tell_height(survey, self.choices, list(self.assumed), self.usual)


def tell_height(survey: Survey, choices: Choices, names: Sequence[str], height: float) -> None:
    if names and choices.mean_height is None:
        key = "crs.mean_height" if survey.levels else "crs.no_height"
        if (notice := say(key, names=list(names), height=height)) not in survey.notices:
            survey.notices.append(notice)
