"""Makes the scenes of figures, networks and single points."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise
from math import tau

from ...messages.wording import Wording, printable
from ...model.kinds import ANGLE, DIRECTION
from ...model.observations import Observation
from ...model.solution import Calculation
from ...model.verdict import OK, JudgedPoint
from ...values.plane import bearing
from ..report import Report
from ..scene import DOUBTFUL, KNOWN, NEW, Corner, Mark, Scene

_MOST_WITH_ARCS = 25  # points
_MOST_SIGHTS = 20_000


def of_figure(
    words: Wording, calculation: Calculation, points: Sequence[JudgedPoint], valued: bool
) -> Scene:
    """Returns a figure with its construction. A ``valued`` one shows its angles' values."""
    scene = _scene(words, calculation.known, points, calculation.observations, valued)
    return scene._replace(construction=calculation.construction)


def of_network(report: Report) -> Scene:
    """Returns the new points with all sights, and the known points that they use."""
    network, words = report.network, report.words
    named = (name for each in network.observations for name in each.names)
    known = {name: network.known[name] for name in named if name in network.known}
    return _scene(words, known, report.points, network.observations, False)


def of_points(words: Wording, known: Mapping[str, complex], points: Sequence[JudgedPoint]) -> Scene:
    """Returns a scene of points without sights."""
    return _scene(words, known, points, (), False)


def _scene(
    words: Wording,
    known: Mapping[str, complex],
    points: Sequence[JudgedPoint],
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
    """Returns the bearing at which an angle's arc starts, and its size."""
    start = bearing(corner.first - corner.station)
    return start, (bearing(corner.second - corner.station) - start) % tau
