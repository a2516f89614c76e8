"""Traverse sheets: angles, bearings and legs, their misclosures, and the compass rule."""

from bisect import bisect
from cmath import rect
from collections.abc import Mapping, Sequence
from itertools import accumulate, pairwise
from math import hypot, pi, tau

from ..model.cogo import Leg, Traverse
from ..model.deviations import DEFAULTS
from ..model.kinds import DISTANCE
from ..model.network import Network
from ..model.solution import Solution
from ..settings.table import Settings
from ..values.plane import bearing, norm, wrapped
from .routes import Mean, Measures, routes

_LIMIT = 3.0  # standard deviations


def find_traverses(solution: Solution, settings: Settings) -> list[Traverse]:
    """Returns the sheet of each traverse and loop among the solved points."""
    network, places = solution.network, solution.places()
    found = list(routes(network.observations, network.known, places))
    if not found:
        return []
    widening, observations = solution.widening, network.observations
    if widening != DEFAULTS:
        observations = [e._replace(sigma=e.sigma * widening.factor(e)) for e in observations]
        settings = settings._replace(
            centring=settings.centring or widening.centring,
            sigma_control=settings.sigma_control or widening.sigma_control,
        )
    measures = Measures(observations)
    first = {each.at: row for row, each in reversed(list(enumerate(network.observations)))}
    measured = {each.names for each in network.observations if each.kind == DISTANCE}
    sheets: list[Traverse] = []
    for route in found:
        # It runs as it was measured, unless only its far end is oriented.
        ranks = [first[name] for name in route[:-1] if name in first]
        rising = sum(a < b for a, b in pairwise(ranks)) - sum(a > b for a, b in pairwise(ranks))
        rising = rising or sum((a, b) in measured for a, b in pairwise(route)) * 2 - len(route) + 1
        backwards = rising < 0 and (route[-1] in network.known or route[0] == route[-1])
        route = route[::-1] if backwards else route
        sheet = _Sheet(route, measures, network, places, settings)
        if sheet.start is None and sheet.end is not None and not sheet.is_loop:
            sheet = _Sheet(route[::-1], measures, network, places, settings)
        sheets += filter(None, [sheet.computed()])
    return sheets


def _bearing_of(sight: Leg | None) -> float:
    """Without a sight to count from, an angle is an azimuth."""
    return (sight and sight.bearing) or 0.0


class _Sheet:
    def __init__(
        self,
        route: list[str],
        measures: Measures,
        network: Network,
        places: Mapping[str, complex],
        settings: Settings,
    ) -> None:
        self.route, self.measures, self.known, self.settings = (
            route,
            measures,
            network.known,
            settings,
        )
        self.control = settings.sigma_control if isinstance(settings.sigma_control, float) else 0.0
        self.places = [places[name] for name in route]
        self.is_loop = route[0] == route[-1]
        self.closes = self.is_loop or route[-1] in network.known
        self.pairs = list(pairwise(route))
        corners = zip(route[1:], route, route[2:], strict=False)
        self.inner = [self._angle(*corner) for corner in corners]
        self.start = self._orientation(route[0], route[1])
        self.end = self._orientation(route[-1], route[-2]) if self.closes else None

    def _angle(self, at: str, back: str, fore: str) -> Mean | None:
        if (angle := self.measures.angle(at, back, fore)) is None:
            return None
        lengths = filter(None, (self.measures.distance(at, end) for end in (back, fore)))
        lateral = [self.settings.centring / each.value for each in lengths]
        return Mean(angle.value % tau, hypot(angle.sigma, *lateral))

    def _orientation(self, at: str, neighbour: str) -> tuple[Leg | None, Mean] | None:
        """The sight to the farthest known point and the angle from it, or else an azimuth."""
        sighted = {name for each in self.measures.at.get(at, ()) for name in each.names[1:]}
        lines = {n: self.known[n] - self.known[at] for n in sighted if {n, at} <= self.known.keys()}
        for name in sorted(lines, key=lambda name: (-abs(lines[name]), name)):
            if name != neighbour and (angle := self._angle(at, name, neighbour)):
                sigma = hypot(angle.sigma, 2**0.5 * self.control / (abs(lines[name]) or 1.0))
                return Leg(at, name, bearing(lines[name]), abs(lines[name])), Mean(
                    angle.value, sigma
                )
        for name in sorted(sighted - {neighbour} - set(self.route)):
            azimuth = self.measures.azimuth(at, name)
            if azimuth and (angle := self._angle(at, name, neighbour)):
                sigma = hypot(angle.sigma, azimuth.sigma)
                return Leg(at, name, azimuth.value % tau, 0.0), Mean(angle.value, sigma)
        azimuth = self.measures.azimuth(at, neighbour)
        return (None, azimuth) if azimuth else None

    def _bearings(self) -> tuple[list[float], list[tuple[int, float]], Mean | None] | None:
        """Of the legs; for each error the leg from which it turns them; the angular misclosure."""
        if self.start:
            sight, first = self.start
            bearings, errors = [first.value + _bearing_of(sight)], [(0, first.sigma)]
        else:  # the adjustment lends its orientation
            bearings, errors = [bearing(self.places[1] - self.places[0])], []
        for index, (angle, pair) in enumerate(zip(self.inner, self.pairs[1:], strict=True), 1):
            if not (step := angle or self.measures.azimuth(*pair)):
                return None
            bearings.append(bearings[-1] + pi + step.value if angle else step.value)
            errors.append((index, step.sigma))
        closing = None
        if last := self._loop_angle():
            closing, errors = Mean(bearings[0] - last.value, last.sigma), errors[bool(self.start) :]
        elif self.start and self.end:
            sight, last = self.end
            closing = Mean(last.value + _bearing_of(sight), last.sigma)
        if closing is None or not all(self.inner):
            return bearings, errors, None
        errors.append((len(bearings), closing.sigma))
        excess = wrapped(bearings[-1] + pi - closing.value)
        shares = (leg + (errors[0][0] == 0) for leg in range(len(bearings)))
        bearings = [
            b - excess * share / len(errors) for b, share in zip(bearings, shares, strict=True)
        ]
        return bearings, errors, Mean(excess, hypot(*(sigma for _, sigma in errors)))

    def computed(self) -> Traverse | None:
        lengths = list(filter(None, (self.measures.distance(*pair) for pair in self.pairs)))
        unoriented = not self.start and not self.is_loop
        # Between two known points and with no orientation, one station is a free station.
        if not (carried := self._bearings()) or (
            unoriented and (len(lengths) < 3 or not self.closes)
        ):
            return None
        bearings, errors, angular = carried
        steps = [rect(length.value, b) for length, b in zip(lengths, bearings, strict=True)]
        chord = self.places[-1] - self.places[0]
        if unoriented:
            turn = bearing(chord) - bearing(sum(steps))
            bearings, steps = [b + turn for b in bearings], [s * rect(1, turn) for s in steps]
        reached = list(accumulate(steps, initial=0j))
        way = chord if chord and not self.is_loop else max(reached, key=abs)
        misclosure = reached[-1] - chord if self.closes else None
        run = list(accumulate((each.value for each in lengths), initial=0.0))
        compass = [
            self.places[0] + point - (misclosure or 0) * share / run[-1]
            for point, share in zip(reached, run, strict=True)
        ]
        limit = self._limit(
            reached, lengths, errors, angular is not None, way if unoriented else None
        )
        if self.settings.tolerance_traverse:
            limit = run[-1] / self.settings.tolerance_traverse
        return Traverse(
            points=self.route,
            angles=self._shown_angles(),
            legs=[
                Leg(*pair, b % tau, length.value)
                for pair, b, length in zip(self.pairs, bearings, lengths, strict=True)
            ],
            ends=(self.start[0] if self.start else None, self._closing_sight()),
            angular_misclosure=angular.value if angular else None,
            angular_limit=_LIMIT * angular.sigma if angular else None,
            misclosure=misclosure,
            heading=way / abs(way),
            limit=limit if self.closes else None,
            compass=compass,
            adjusted=self.places,
        )

    def _loop_angle(self) -> Mean | None:
        return self._angle(self.route[0], self.route[-2], self.route[1]) if self.is_loop else None

    def _closing_sight(self) -> Leg | None:
        return self.end[0] if self.start and self.end and not self._loop_angle() else None

    def _shown_angles(self) -> list[float | None]:
        first = self.start[1] if self.start and self.start[0] else None
        last = self._loop_angle()
        if self.end and self._closing_sight():
            last = Mean(-self.end[1].value % tau, self.end[1].sigma)
        return [each.value if each else None for each in (first, *self.inner, last)]

    def _limit(
        self,
        reached: Sequence[complex],
        lengths: Sequence[Mean],
        errors: Sequence[tuple[int, float]],
        distributed: bool,
        only_along: complex | None,
    ) -> float:
        """An angle's error swings the rest of the traverse; an azimuth's only up to the next."""
        starts = [
            leg for leg, _ in errors if leg == 0 or leg > len(self.inner) or not self.inner[leg - 1]
        ]
        stops = [*starts, len(lengths)]
        swings = [1j * (reached[stops[bisect(starts, leg)]] - reached[leg]) for leg, _ in errors]
        shared = sum(swings) / len(swings) if distributed else 0j
        effects = [
            (swing - shared) * sigma for swing, (_, sigma) in zip(swings, errors, strict=True)
        ]
        for (start, end), length in zip(pairwise(reached), lengths, strict=True):
            effects.append(
                (end - start) / length.value * hypot(length.sigma, self.settings.centring)
            )
        if only_along:
            effects = [complex((each * abs(only_along) / only_along).real) for each in effects]
        variance = sum(map(norm, effects)) + 4 * self.control**2 * (not self.is_loop)
        return float(_LIMIT * variance**0.5)
