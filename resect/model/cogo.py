"""The results of the everyday computations around a resection."""

from collections.abc import Sequence
from typing import NamedTuple

from ..values.plane import Circle
from .observations import Observation


class Check(NamedTuple):
    """A surplus observation, against what the minimal figure makes of it."""

    observation: Observation
    computed: float
    difference: float  # computed less measured
    limit: float

    @property
    def passed(self) -> bool:
        return abs(self.difference) <= self.limit


class Leg(NamedTuple):
    """The line from one point to another."""

    start: str
    end: str
    bearing: float | None  # a line of no length has none
    distance: float
    rise: float | None = None
    ground: float | None = None  # the distance there, where it differs from the grid's


class Traverse(NamedTuple):
    """Misclosures are measured less required."""

    points: list[str]
    angles: list[float | None]  # at each point, from the one before to the next
    legs: list[Leg]  # on the corrected angles
    ends: tuple[Leg | None, Leg | None]  # the sights that orient its two ends
    angular_misclosure: float | None
    angular_limit: float | None
    misclosure: complex | None
    heading: complex  # from which "along" and "across" count
    limit: float | None
    compass: list[complex]  # coordinates by the compass rule
    adjusted: list[complex]

    @property
    def length(self) -> float:
        return sum(leg.distance for leg in self.legs)

    @property
    def parts(self) -> complex | None:
        """Of the misclosure: along + i·across."""
        return None if self.misclosure is None else self.misclosure / self.heading

    @property
    def passed(self) -> bool | None:
        if self.misclosure is None:
            return None
        turned = abs(self.angular_misclosure or 0) > (self.angular_limit or 0)
        return not turned and abs(self.misclosure) <= (self.limit or 0)


class Parcel(NamedTuple):
    """The area and the perimeter of a boundary."""

    area: float | None  # a boundary that crosses itself has none
    perimeter: float
    clockwise: bool
    id: str = ""
    outline: Sequence[complex] = ()  # with points along its arcs


class Stake(NamedTuple):
    """How to set one design point out from one setup."""

    leg: Leg
    direction: float  # on that setup's circle
    arc_to_chord: float  # what that is less than the grid's
    design: complex
    design_height: float | None
    error: complex | None  # to be expected: along + i·across
    difference: complex | None  # measured less design, likewise
    height_difference: float | None
    zero: str  # the point on which the circle is to be zero, where it was not read


class Misfit(NamedTuple):
    """Of a common point: transformed less given."""

    id: str
    value: complex
    standardised: float | None
    used: bool
    suspect: bool


class Transformation(NamedTuple):
    """target = shift + factor · source + skew · conjugate of source."""

    model: str
    shift: complex
    factor: complex
    skew: complex
    scale_sigma: float | None
    rotation_sigma: float
    residuals: list[Misfit]
    sigma: float  # assumed, of one coordinate's difference
    redundancy: int
    sigma0: float | None
    limit: float | None
    height_shift: float | None

    @property
    def scale(self) -> float:
        return float(abs(abs(self.factor) ** 2 - abs(self.skew) ** 2) ** 0.5)

    @property
    def passed(self) -> bool | None:
        return None if self.sigma0 is None or self.limit is None else self.sigma0 <= self.limit


class Stand(NamedTuple):
    """A place to set up. Errors are √(sx² + sy²)."""

    id: str
    position: complex
    error: float | None  # with sights to all known points
    sights: list[str]  # the best three
    error_of_sights: float | None


class ErrorMap(NamedTuple):
    """The error that a station would have at each cell of a map."""

    corner: complex  # the middle of the north-western cell
    cell: float
    classes: Sequence[Sequence[int]]  # by row from the north: how many bounds the error exceeds
    bounds: list[float]
    circles: list[Circle]
    stands: list[Stand]
    distances: bool
