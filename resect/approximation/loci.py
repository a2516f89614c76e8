"""Places one point where its loci meet: rays, rings about a point, and arcs over a chord."""

from cmath import phase
from collections.abc import Iterator, Sequence
from itertools import islice
from math import inf, log1p
from typing import NamedTuple

from ..classical.figures.roots import FARTHEST, SIGNIFICANT, STRAY
from ..values.plane import TINY, Circle, cross, norm

# Costs grow with the logarithm of a miss, so one gross error cannot outvote the rest. This much
# more is a miss of five deviations where the rival has none, and rules a position out.
DECISIVE = 2.0
_MOST_PAIRS = 30
_NEAR_ENOUGH = 1e-3  # of the sight: a start value that the adjustment will mend
_CLOSE = 1e-2
_GOOD_CUT = 0.1  # sine


class Miss(NamedTuple):
    """By how much a position misses one locus."""

    value: float
    gradient: complex
    variance: float  # from the observation
    tolerance: float  # the variance with that of the points it starts from
    reach: float  # the distance to the nearest of those points


class Ray(NamedTuple):
    """The locus of a bearing from a placed point."""

    start: complex
    heading: complex
    variance: float
    orientation_variance: float  # variance of the orientation
    point_variance: float  # variance of the start

    def circle(self) -> Circle:
        return Circle.line(self.start, self.heading)

    def miss(self, point: complex) -> Miss:
        sight = point - self.start
        square = norm(sight) + TINY
        tolerance = self.variance + self.orientation_variance + self.point_variance / square
        off = phase(sight / self.heading)
        return Miss(off, 1j * sight / square, self.variance, tolerance, square**0.5)


class Ring(NamedTuple):
    """The locus of a distance from a placed point."""

    centre: complex
    radius: float
    variance: float
    point_variance: float

    def circle(self) -> Circle:
        return Circle.around(self.centre, self.radius)

    def miss(self, point: complex) -> Miss:
        sight = point - self.centre
        length = abs(sight) + TINY
        tolerance = self.variance + self.point_variance
        return Miss(length - self.radius, sight / length, self.variance, tolerance, length)


class Arc(NamedTuple):
    """The locus of an angle between two placed points."""

    first: complex
    second: complex
    angle: complex
    variance: float
    first_variance: float
    second_variance: float

    def circle(self) -> Circle:
        return Circle.seeing(self.first, self.second, self.angle)

    def miss(self, point: complex) -> Miss:
        a, b = self.first - point, self.second - point
        aa, bb = norm(a) + TINY, norm(b) + TINY
        tolerance = self.variance + self.first_variance / aa + self.second_variance / bb
        off = phase(b * (a * self.angle).conjugate())
        return Miss(off, 1j * (a / aa - b / bb), self.variance, tolerance, min(aa, bb) ** 0.5)


Locus = Ray | Ring | Arc


class Placement(NamedTuple):
    """Where a point's loci meet, and how well."""

    positions: tuple[complex, ...]  # none if the loci miss each other or only graze
    error: float  # from the point's own observations
    cost: float
    grazing: bool = False
    strain: float = 0.0  # the worst miss beyond its tolerance, as a share of the sight


class _Candidate(NamedTuple):
    cost: float
    error: float
    position: complex
    strain: float
    agreed: bool  # the pair cuts well, and every other locus passes near


def place(loci: Sequence[Locus]) -> Placement:
    """Returns the one or two positions that fit a point's loci best."""
    if len(loci) == 2 and (polar := _polar(*loci)):
        return polar
    best: list[_Candidate] = []
    least_miss = inf
    for first, second in islice(_pairs(len(loci)), _MOST_PAIRS):
        roots = []
        for root in loci[first].circle().meet(loci[second].circle()):
            if not norm(root - loci[first][0]) < FARTHEST**2:
                continue
            pair = loci[first].miss(root), loci[second].miss(root)
            if (error := _pair_error(*pair)) is None:
                continue
            if (cost := _cost(pair)) > DECISIVE:
                least_miss = min(least_miss, cost)
            else:
                roots.append(_judge(loci, root, pair, error))
        roots.sort(key=_rank)
        if roots and (not best or roots[0].agreed or _rank(roots[0]) < _rank(best[0])):
            best = roots
            if best[0].agreed:
                break
    if not best:
        return Placement((), inf, 0.0 if least_miss == inf else least_miss, least_miss == inf)
    # A twin that nearly fits waits for more loci: the error of the placed points may favour it.
    rivals = [
        root.position
        for root in best
        if root.cost < best[0].cost + DECISIVE or root.strain < _CLOSE
    ]
    return _settle(loci, rivals)


def _polar(ray: Locus, ring: Locus) -> Placement | None:
    """Most points are a bearing and a distance from one station, and need no search."""
    if not (isinstance(ray, Ray) and isinstance(ring, Ring) and ray.start == ring.centre):
        return None
    error = max(ray.variance * ring.radius**2, ring.variance) ** 0.5
    if not max(SIGNIFICANT * error, 0.01) < ring.radius < FARTHEST:
        return None
    return Placement((ray.start + ring.radius * ray.heading,), error, 0.0)


def cost_at(loci: Sequence[Locus], point: complex) -> float:
    """Returns the weighted sum of the squares by which a position misses the loci."""
    return _cost([locus.miss(point) for locus in loci])


def _pairs(count: int) -> Iterator[tuple[int, int]]:
    """Neighbours first, so that no one locus is in all the early pairs."""
    for stride in range(1, count):
        for first in range(count - stride):
            yield first, first + stride


def _rank(candidate: _Candidate) -> float:
    # A glancing cut agrees with everything, by being so uncertain.
    return candidate.cost + log1p(candidate.error * 1e3)


def _cost(misses: Sequence[Miss], error: float = 0.0) -> float:
    return sum(
        [
            log1p(value * value / (4 * (tolerance + norm(gradient) * error * error)))
            for value, gradient, _, tolerance, _ in misses
        ]
    )


def _pair_error(one: Miss, other: Miss) -> float | None:
    """None where the root is just a point that the loci start from."""
    spread = one.variance * norm(other.gradient) + other.variance * norm(one.gradient)
    error: float = spread**0.5 / (abs(cross(one.gradient, other.gradient)) + TINY)
    near = min(one.reach, other.reach)
    far = max(one.reach, other.reach, 1.0)
    if near < 1e-4 or (near < STRAY * far and SIGNIFICANT * error > near):
        return None
    return error


def _judge(
    loci: Sequence[Locus], root: complex, pair: tuple[Miss, Miss], error: float
) -> _Candidate:
    misses = [locus.miss(root) for locus in loci] if len(loci) > 2 else pair
    one, other = pair[0].gradient, pair[1].gradient
    strain = _strain(misses)
    agreed = abs(cross(one, other)) > _GOOD_CUT * abs(one * other) and strain < _NEAR_ENOUGH
    return _Candidate(_cost(misses, error), error, root, strain, agreed)


def _strain(misses: Sequence[Miss]) -> float:
    worst: float = max(
        [
            (abs(value) - 3 * tolerance**0.5) / (reach * abs(gradient) + TINY)
            for value, gradient, _, tolerance, reach in misses
        ]
    )
    return worst


def _settle(loci: Sequence[Locus], rivals: list[complex]) -> Placement:
    positions, errors, costs, strains = [], [], [], []
    for position in rivals:
        misses = [locus.miss(position) for locus in loci]
        for _ in range(2 if len(loci) > 2 else 0):
            position += _improvement(misses)
            misses = [locus.miss(position) for locus in loci]
        error = _error(misses)
        if not SIGNIFICANT * error < min(miss.reach for miss in misses):
            return Placement((), inf, 0.0, grazing=True)
        positions.append(position)
        errors.append(error)
        costs.append(_cost(misses))
        strains.append(_strain(misses))
    if len(positions) == 2:
        gap = abs(positions[0] - positions[1])
        if len(loci) > 2 and (gap < min(errors) or _one_root(loci, positions, min(errors))):
            positions.pop()
        elif gap < 4 * SIGNIFICANT * max(errors):
            return Placement((), inf, 0.0, grazing=True)
    return Placement(tuple(positions), max(errors), min(costs), strain=min(strains))


def _error(misses: Sequence[Miss]) -> float:
    trace = sum([norm(miss.gradient) / miss.variance for miss in misses])
    pseudovariance = sum([miss.gradient**2 / miss.variance for miss in misses])
    return float((2 / (abs(trace - abs(pseudovariance)) + TINY)) ** 0.5)


def _one_root(loci: Sequence[Locus], twins: list[complex], error: float) -> bool:
    """Between two true roots the loci run parallel. A blunder can split one root without that."""
    midway = [locus.miss(sum(twins) / 2) for locus in loci]
    close = abs(twins[0] - twins[1]) < _CLOSE * min(miss.reach for miss in midway)
    return close and _error(midway) < 1.1 * error


def _improvement(misses: Sequence[Miss]) -> complex:
    """One least-squares step, in which a miss far above the median counts little."""
    squares = [miss.value**2 / miss.tolerance for miss in misses]
    usual = 9 + 9 * sorted(squares)[(len(squares) - 1) // 2]
    trace, pseudovariance, pull = 0.0, 0j, 0j
    for (value, gradient, _, tolerance, _), square in zip(misses, squares, strict=True):
        weight = 1 / (tolerance * (1 + square / usual) ** 2)
        trace += weight * norm(gradient)
        pseudovariance += weight * gradient * gradient
        pull -= weight * value * gradient
    determinant: float = trace * trace - norm(pseudovariance)
    if not determinant > 1e-14 * trace * trace:
        return 0j
    return 2 * (trace * pull - pseudovariance * pull.conjugate()) / determinant
