"""Finds where a boundary crosses or touches itself."""

from collections.abc import Sequence
from itertools import pairwise

_Corner = tuple[int, int]  # in steps of 0.1 µm, so that touching is told exactly
_MOST_TOLD = 5


def crossings(corners: Sequence[complex]) -> list[tuple[int, int]]:
    """Returns the pairs of sides that cross, touch or overlap. A sweep finds them."""
    points = [(round(each.real * 1e7), round(each.imag * 1e7)) for each in corners]
    if max(abs(y) for _, y in points) > max(abs(x) for x, _ in points):
        points = [(y, x) for x, y in points]
    sides = list(pairwise([*points, points[0]]))
    found: list[tuple[int, int]] = []
    active: list[int] = []
    for one in sorted(range(len(sides)), key=lambda side: min(sides[side])):
        active = [other for other in active if max(sides[other])[0] >= min(sides[one])[0]]
        for other in active:
            neighbours = (one - other) % len(sides) in (1, len(sides) - 1)
            if _meet(*sides[one], *sides[other], neighbours):
                found.append((min(one, other), max(one, other)))
        if len(found) >= _MOST_TOLD:
            break
        active.append(one)
    return sorted(found)[:_MOST_TOLD]


def _side_of(start: _Corner, end: _Corner, point: _Corner) -> int:
    cross = (end[0] - start[0]) * (point[1] - start[1]) - (end[1] - start[1]) * (
        point[0] - start[0]
    )
    return (cross > 0) - (cross < 0)


def _meet(a: _Corner, b: _Corner, c: _Corner, d: _Corner, neighbours: bool) -> bool:
    signs = _side_of(a, b, c), _side_of(a, b, d), _side_of(c, d, a), _side_of(c, d, b)
    if any(signs):
        return not neighbours and signs[0] * signs[1] <= 0 and signs[2] * signs[3] <= 0
    start, end = max(min(a, b), min(c, d)), min(max(a, b), max(c, d))
    return start < end if neighbours else start <= end
