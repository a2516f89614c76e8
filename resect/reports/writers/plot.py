"""A drawing's scale on paper, and where beside its point each label stands."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import count
from math import floor

from ..sketch.panel import bounds

_A1 = 0.78, 0.53  # metres, inside the frame and the labels at the edge
_STEPS = 1, 2, 2.5, 5
_LARGEST = 50  # 1 : 50


def fitting_scale(places: Sequence[complex]) -> int:
    """Returns the N of the largest usual scale 1:N at which the places fit on A1, either way up."""
    half = bounds(places).half
    long, short = 2 * max(half.real, half.imag), 2 * min(half.real, half.imag)
    least = max(long / _A1[0], short / _A1[1], _LARGEST)
    scales = (step * 10.0**power for power in count(1) for step in _STEPS)
    return round(next(each for each in scales if each >= least))


class LabelPlaces:
    """Gives each label the corner of its point at which it covers the fewest others."""

    def __init__(self, points: Sequence[complex], size: float) -> None:
        """``size`` is the height of a letter. Places are north + i·east, in its unit."""
        self.size, self.taken = size, defaultdict[tuple[int, int], int](int)
        self.covering = 0  # labels that found no free corner
        for at in points:
            self.taken[floor(at.real / size), floor(at.imag / size)] += 1

    def corner(self, at: complex, height: float, width: float) -> complex:
        """Returns the upper left corner of a label of this size, and takes its room."""
        gap = 0.6 * self.size
        tops, lefts = (height + gap, -gap, height / 2), (1.5 * gap, -width - 1.5 * gap)
        best: tuple[int, complex, list[tuple[int, int]]] | None = None
        for corner in (at + complex(top, left) for top in tops for left in lefts):
            cells = [
                (row, column)
                for row in self._span(corner.real - height, corner.real)
                for column in self._span(corner.imag, corner.imag + width)
            ]
            covered = sum(self.taken.get(each, 0) for each in cells)
            if best is None or covered < best[0]:
                best = covered, corner, cells
            if not covered:
                break
        assert best
        self.covering += best[0] > len(best[2]) / 4
        for each in best[2]:
            self.taken[each] += 1
        return best[1]

    def _span(self, low: float, high: float) -> range:
        return range(round(low / self.size), round(high / self.size))
