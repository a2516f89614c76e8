"""The five problems. They differ only in this description."""

from collections.abc import Callable
from typing import NamedTuple

from . import forms
from .forms import Form, Points


class Problem(NamedTuple):
    """One classical problem: its points, its angles and its general form."""

    name: str
    known: str  # the known points' letters, in the order of -p
    new: str
    angles: tuple[tuple[str, ...], ...]  # station, from and to, in the order of -a
    methods: tuple[str, ...]
    form: Callable[[Points, Points], Form]
    shifts: Callable[[Points, Points], list[Points]]

    @property
    def letters(self) -> str:
        return self.known + self.new

    @property
    def angle_order(self) -> str:
        return "; ".join(f"at {at}: {first}→{second}" for at, first, second in self.angles)

    @property
    def sights(self) -> list[str]:
        """Each line of sight that has a new point at one end, as two letters in order."""
        lines = (sight(at, target) for at, *targets in self.angles for target in targets)
        return [line for line in dict.fromkeys(lines) if line[1] in self.new]


def sight(one: str, other: str) -> str:
    """Returns the name of the line between two points, which is their letters in order."""
    return min(one, other) + max(one, other)


def _angles(letters: str) -> tuple[tuple[str, ...], ...]:
    return tuple(map(tuple, letters.split()))


_THREE_POINT = forms.three_point, forms.three_point_shifts
_TWO_POINT = forms.two_point, forms.two_point_shifts
_RAY_AND_CIRCLE = forms.ray_and_circle, forms.ray_and_circle_shifts

SNELLIUS = Problem(
    "snellius",
    "ABC",
    "P",
    _angles("PAB PBC"),
    ("walek", "walek-algebraic", "gabrielli", "starkl"),
    *_THREE_POINT,
)
HANSEN = Problem(
    "hansen",
    "AB",
    "PQ",
    _angles("PQA PQB QPA QPB"),
    ("walek", "walek-algebraic", "starkl"),
    *_TWO_POINT,
)
EXTENDED = Problem("extended", "ABC", "PQ", _angles("PQA PQB QPB QPC"), ("walek",), *_TWO_POINT)
MAREK = Problem("marek", "ABCD", "PQ", _angles("PQA PQB QPC QPD"), ("walek",), *_TWO_POINT)
GEGENSCHNITT = Problem("gegenschnitt", "ABC", "P", _angles("PAB CAP"), ("walek",), *_RAY_AND_CIRCLE)

PROBLEMS = {problem.name: problem for problem in (SNELLIUS, HANSEN, EXTENDED, MAREK, GEGENSCHNITT)}
