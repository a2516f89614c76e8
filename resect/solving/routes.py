"""Finds the traverses and loops of a survey, and the mean of each of their angles and legs."""

from collections import defaultdict
from collections.abc import Container, Iterator, Sequence
from math import hypot, pi
from typing import NamedTuple

from ..model.kinds import ANGLE, AZIMUTH, DIRECTION, DISTANCE
from ..model.observations import Observation
from ..model.ties import bundles, by_setup
from ..values.plane import wrapped
from .forest import GROUND, Forest

_FEW_LOOPS = 2  # a survey with more, all between junctions, is a network and has no sheets


class Mean(NamedTuple):
    """A weighted mean and its standard deviation."""

    value: float
    sigma: float


def _mean(values: Sequence[Mean], angular: bool) -> Mean | None:
    if not values:
        return None
    first, weight = values[0].value, sum(each.sigma**-2 for each in values)
    offsets = [wrapped(each.value - first) if angular else each.value - first for each in values]
    shift = sum(offset * each.sigma**-2 for offset, each in zip(offsets, values, strict=True))
    return Mean(first + shift / weight, weight**-0.5)


class Measures:
    """Gives the mean distances, angles and azimuths between named points."""

    def __init__(self, observations: Sequence[Observation]) -> None:
        self.at: dict[str, list[Observation]] = defaultdict(list)
        for each in observations:
            self.at[each.at].append(each)

    def _of(self, kind: str, at: str, to: str, added: float = 0.0) -> list[Mean]:
        own = self.at.get(at, ())
        return [Mean(e.value + added, e.sigma) for e in own if e.to == to and e.kind == kind]

    def distance(self, one: str, other: str) -> Mean | None:
        return _mean(self._of(DISTANCE, one, other) + self._of(DISTANCE, other, one), False)

    def azimuth(self, start: str, end: str) -> Mean | None:
        return _mean(self._of(AZIMUTH, start, end) + self._of(AZIMUTH, end, start, pi), True)

    def angle(self, at: str, back: str, fore: str) -> Mean | None:
        own, found = self.at.get(at, ()), []
        ends = [each for each in own if each.kind == DIRECTION and each.to in (back, fore)]
        for setup in by_setup(ends).values():
            first, second = (
                _mean([Mean(e.value, e.sigma) for e in setup if e.to == name], True)
                for name in (back, fore)
            )
            if first and second:
                found.append(Mean(second.value - first.value, hypot(first.sigma, second.sigma)))
        for each in own:
            if each.kind == ANGLE and {each.back, each.to} == {back, fore}:
                found.append(Mean(each.value if each.to == fore else -each.value, each.sigma))
        if found or not any(each.kind in (ANGLE, DIRECTION) for each in own):
            return _mean(found, True)
        for fan in bundles([each for each in own if each.kind != AZIMUTH]):
            if back in fan.sights and fore in fan.sights:
                one, other = fan.sights[back], fan.sights[fore]
                return Mean(other.reading - one.reading, (one.variance + other.variance) ** 0.5)
        return None


def routes(
    observations: Sequence[Observation], known: Container[str], placed: Container[str]
) -> Iterator[list[str]]:
    """Yields, for each leg that closes a figure, the shortest one through the legs before it.

    What is left over runs out from those, and is given as open traverses.
    """
    stations = {each.at for each in observations if each.kind != DISTANCE}
    pairs = (each.names for each in observations if each.kind == DISTANCE)
    legs = {(min(pair), max(pair)): (pair[0], pair[1]) for pair in pairs}
    linked = {name for leg in legs if stations.issuperset(leg) for name in leg}
    # A traverse's far end may be no station. But a free station's sights are no legs.
    ends = [
        leg
        for leg in legs.values()
        if all(name in known or (name in linked and name in placed) for name in leg)
        and not all(name in known for name in leg)
    ]
    degree: dict[str, int] = defaultdict(int)
    for name in (name for leg in ends for name in leg):
        degree[name] += 1

    def is_chain(leg: Sequence[str]) -> bool:
        return any(degree[name] == 2 and name not in known for name in leg)

    few = len(ends) - sum(name not in known for name in degree) <= _FEW_LOOPS
    forest, covered = Forest(), set[str]()
    for name in (name for name in degree if name in known):
        forest.join(GROUND, name)
    for leg in sorted(ends, key=is_chain):
        if forest.find(leg[0]) == forest.find(leg[1]):
            if few or is_chain(leg):
                yield (route := _closed(forest.way(leg[1], leg[0]), known))
                covered.update(route)
            else:
                covered.update(leg)
        forest.join(*leg)
    if forest.steps and (few or all(count <= 2 for n, count in degree.items() if n not in known)):
        yield from _open(forest, degree, known, covered)


def _closed(way: list[str], known: Container[str]) -> list[str]:
    """``way`` leads round a loop, from one end of its closing leg to the other."""
    if GROUND in way:
        at = way.index(GROUND)
        return way[at + 1 :] + way[:at]
    at = next((index for index, name in enumerate(way) if name in known), 0)
    return [*way[at:], *way[: at + 1]]


def _open(
    forest: Forest, degree: dict[str, int], known: Container[str], covered: set[str]
) -> Iterator[list[str]]:
    for name in (n for n, count in degree.items() if count == 1 and n not in known):
        route = [name]
        while route[-1] not in known and route[-1] not in covered:
            ahead = [each for each in forest.steps[route[-1]] if each not in route[-2:]]
            if len(ahead) != 1:
                break
            route += ahead
        if len(route) > 2 and route[-1] in known:
            yield route[::-1]
