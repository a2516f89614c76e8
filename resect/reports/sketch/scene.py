"""What a sketch shows, in ground coordinates."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise
from math import tau
from typing import NamedTuple

from ...messages.wording import Wording, printable
from ...model.kinds import ANGLE, DIRECTION
from ...model.observations import Observation
from ...model.solution import OK, Calculation, Closure, Construction, NewPoint, Solution
from ...model.survey import Survey
from ...values.plane import Circle, bearing

KNOWN, NEW, DOUBTFUL, HELPER = "known", "new", "doubtful", "helper"
_MOST_WITH_ARCS = 25  # points
_MOST_SIGHTS = 20_000


class Mark(NamedTuple):
    label: str
    position: complex
    kind: str
    variance: float = 0.0
    pseudovariance: complex = 0j


class Corner(NamedTuple):
    """An angle, clockwise from the first sight to the second."""

    station: complex
    first: complex
    second: complex
    label: str = ""


class Scene(NamedTuple):
    marks: list[Mark]
    sights: list[tuple[complex, complex]]
    corners: list[Corner]
    construction: Construction = Construction()
    captions: Sequence[tuple[complex, str]] = ()
    shades: Sequence[tuple[str, Sequence[tuple[complex, complex]]]] = ()  # label, and rectangles
    dashed: Sequence[Circle] = ()  # danger circles
    outline: Sequence[complex] = ()  # of a parcel
    arrows: Sequence[tuple[complex, complex]] = ()  # residuals, and where they are drawn
    misclosure: tuple[complex, complex] | None = None  # where it is drawn, and the vector


def of_figure(words: Wording, calculation: Calculation, valued: bool) -> Scene:
    """Only a large sketch has room to be ``valued``, with the angles written at their arcs."""
    scene = _scene(words, calculation.known, calculation.points, calculation.observations, valued)
    return scene._replace(construction=calculation.construction)


def of_network(words: Wording, survey: Survey, solution: Solution) -> Scene:
    named = (name for each in survey.observations for name in each.names)
    known = {name: survey.known[name] for name in named if name in survey.known}
    return _scene(words, known, solution.points, survey.observations, False)


def of_points(words: Wording, known: Mapping[str, complex], points: Sequence[NewPoint]) -> Scene:
    return _scene(words, known, points, (), False)


def of_triangle(words: Wording, closure: Closure) -> Scene:
    points, (sides, angles) = closure.corners, closure.measured
    legs = [(points[index - 2], points[index - 1]) for index in range(3)]
    return Scene(
        [Mark("", point, NEW) for point in points],
        legs,
        [
            Corner(point, *leg, f"{letter} = {words.angle(angle)}")
            for point, leg, letter, angle in zip(points, legs, "αβγ", angles, strict=True)
        ],
        captions=[
            (sum(leg) / 2, f"{letter} = {words.coordinate(side)} {words.length_unit}")
            for leg, letter, side in zip(legs, "ABC", sides, strict=True)
        ],
        misclosure=(points[1], closure.misclosure),
    )


def _scene(
    words: Wording,
    known: Mapping[str, complex],
    points: Sequence[NewPoint],
    observations: Sequence[Observation],
    valued: bool,
) -> Scene:
    marks = [Mark(printable(name), position, KNOWN) for name, position in known.items()]
    places = {name: [position] for name, position in known.items()}
    for point in points:
        name = printable(point.id)
        if point.position is not None:
            kind = NEW if point.status == OK else DOUBTFUL
            marks.append(Mark(name, point.position, kind, point.variance, point.pseudovariance))
        for number, candidate in enumerate(point.candidates, 1):
            marks.append(Mark(f"{name} ({number})", candidate, DOUBTFUL))
        places[point.id] = list(point.candidates) if point.position is None else [point.position]

    def versions(names: Iterable[str]) -> list[tuple[complex, ...]]:
        """The points' positions, once for each solution."""
        options = [places.get(name, []) for name in names]
        count = max(map(len, options)) if all(options) else 0
        return [tuple(each[index % len(each)] for each in options) for index in range(count)]

    pairs = {
        (min(each.at, to), max(each.at, to)): None
        for each in observations
        for to in each.names[1:]
        if to != each.at
    }
    sights = (
        [(a, b) for pair in pairs for a, b in versions(pair)] if len(pairs) <= _MOST_SIGHTS else []
    )
    corners = [
        Corner(station, first, second, words.angle(value) if valued and not index else "")
        for names, value in (_angles(observations) if len(marks) <= _MOST_WITH_ARCS else ())
        for index, (station, first, second) in enumerate(dict.fromkeys(versions(names)))
    ]
    return Scene(marks, sights, corners)


def _angles(observations: Sequence[Observation]) -> Iterable[tuple[tuple[str, ...], float]]:
    """Measured angles, and those between a setup's neighbouring directions but for the widest."""
    setups: dict[int, dict[str, Observation]] = {}
    for each in observations:
        if each.kind == ANGLE:
            yield each.names, each.value % tau
        elif each.kind == DIRECTION:
            setups.setdefault(each.setup, {})[each.to] = each
    for setup in setups.values():
        around = sorted(setup.values(), key=lambda each: each.value % tau)
        gaps = [
            ((a.at, a.to, b.to), (b.value - a.value) % tau)
            for a, b in pairwise(around + around[:1])
        ]
        yield from sorted(gaps, key=lambda gap: gap[1])[:-1]


def sweep(corner: Corner) -> tuple[float, float]:
    """The bearing at which an angle's arc starts, and its size."""
    start = bearing(corner.first - corner.station)
    return start, (bearing(corner.second - corner.station) - start) % tau
