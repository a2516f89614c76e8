"""Finds each label a free place on the sheet."""

from cmath import rect
from collections import defaultdict
from collections.abc import Iterator, Sequence
from math import inf, tau
from operator import itemgetter
from typing import NamedTuple

Segment = tuple[complex, complex]
_CELL = 8.0  # millimetres
_CROSSING = 2.5  # the cost of a line through a label; its far side costs 2
_MOST_LINES = 60  # beyond this, labels no longer try to avoid lines
_WAYS = [rect(1, tau * step / 16) for step in range(16)]


class Box(NamedTuple):
    """An upright rectangle."""

    centre: complex
    half: complex  # half its width and height

    def overlaps(self, other: "Box") -> bool:
        apart, reach = self.centre - other.centre, self.half + other.half
        return abs(apart.real) < reach.real and abs(apart.imag) < reach.imag

    def cut(self, segment: Segment) -> Segment | None:
        """The part of a segment that lies inside."""
        start, step = segment[0] - self.centre, segment[1] - segment[0]
        low, high = 0.0, 1.0
        for at, along, half in (
            (start.real, step.real, self.half.real),
            (start.imag, step.imag, self.half.imag),
        ):
            if along:
                enter, leave = sorted(((-half - at) / along, (half - at) / along))
                low, high = max(low, enter), min(high, leave)
            elif abs(at) > half:
                return None
        return (segment[0] + low * step, segment[0] + high * step) if low < high else None

    def cells(self) -> Iterator[tuple[int, int]]:
        low, high = (self.centre - self.half) / _CELL, (self.centre + self.half) / _CELL
        for column in range(int(low.real), int(high.real) + 1):
            for row in range(int(low.imag), int(high.imag) + 1):
                yield column, row


class Labeller:
    """Keeps track of the room that labels and marks have taken."""

    def __init__(self, area: Box, lines: Sequence[Segment]) -> None:
        self.area = area
        self.lines = lines if len(lines) <= _MOST_LINES else ()
        self.taken: dict[tuple[int, int], list[Box]] = defaultdict(list)

    def reserve(self, box: Box) -> None:
        for cell in box.cells():
            self.taken[cell].append(box)

    def beside(
        self, anchor: complex, half: complex, gaps: Sequence[float], towards: complex
    ) -> complex | None:
        """The centre of a free box near ``anchor``, on any side but best ``towards``."""
        wanted = towards / abs(towards)
        options = [(gap / 3 + abs(way - wanted), gap, way) for gap in gaps for way in _WAYS]
        return self._best(anchor, half, options)

    def along(self, anchor: complex, half: complex, towards: complex) -> complex | None:
        """Likewise, but straight out: an angle's value must stay between its sights."""
        way = towards / abs(towards)
        return self._best(anchor, half, [(gap / 5, gap + 0.5, way) for gap in range(25)])

    def _best(
        self, anchor: complex, half: complex, options: list[tuple[float, float, complex]]
    ) -> complex | None:
        """Each option is a cost, a gap and a way. The cheapest come first, so few are tried."""
        best, least = None, inf
        around = Box(anchor, 2 * half + max(gap for _, gap, _ in options) * (1 + 1j))
        near = [line for line in self.lines if around.cut(line)]
        for cost, gap, way in sorted(options, key=itemgetter(0)):
            if cost >= least:
                break
            if self._free(box := _off(anchor, half, gap, way)):
                cost += _CROSSING * sum(box.cut(line) is not None for line in near)
                best, least = (box, cost) if cost < least else (best, least)
        if best:
            self.reserve(best)
        return best.centre if best else None

    def _free(self, box: Box) -> bool:
        if not Box(self.area.centre, self.area.half - box.half).overlaps(Box(box.centre, 0j)):
            return False
        return not any(box.overlaps(other) for cell in box.cells() for other in self.taken[cell])


def _off(anchor: complex, half: complex, gap: float, way: complex) -> Box:
    edge = complex(half.real * way.real, half.imag * way.imag) / max(abs(way.real), abs(way.imag))
    return Box(anchor + gap * way + edge, half)
