"""What comes out: new points, and the record of how they were found."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

from ..messages.message import Message, joined, say
from ..values.plane import Circle
from .observations import Observation

if TYPE_CHECKING:  # one resection starts without them
    from .cogo import Check, ErrorMap, Leg, Parcel, Stake, Transformation, Traverse
    from .instrument import Comparison

OK, WEAK, SUSPECT, AMBIGUOUS, UNSOLVED = "ok", "weak", "suspect", "ambiguous", "unsolved"


class Height(NamedTuple):
    status: str
    message: Message | None = None
    value: float | None = None
    variance: float = 0.0
    checked: bool = False
    measured: bool = True  # whether any observation was meant to give it


class NewPoint(NamedTuple):
    id: str
    status: str
    figure: str | None
    message: Message | None = None
    position: complex | None = None
    variance: float = 0.0  # with ``pseudovariance``, the spread that ``plane.ellipse`` takes
    pseudovariance: complex = 0j
    checked: bool = False  # whether a blunder in any observation behind it would show
    candidates: tuple[complex, ...] = ()
    height: Height | None = None
    in_plane: bool = True  # otherwise it has only a height, whose status it shares
    reliability: float | None = None  # how far one undetected error could move it

    def told(self) -> Message | None:
        """What there is to say of its position and of its height."""
        if not self.height or not self.height.message or self.height.message is self.message:
            return self.message
        return joined(self.message, say("word.of_height", message=self.height.message))


class Cause(NamedTuple):
    """One explanation of a contradiction."""

    kind: str
    points: list[str]
    size: float | None
    angular: bool  # the size is an angle
    message: Message
    rivals: bool  # the data cannot tell it from another


class Shift(NamedTuple):
    """How far the adjustment moved a known point."""

    id: str
    plane: complex | None = None
    height: float | None = None
    suspect: bool = False


class Rise(NamedTuple):
    """How a zenith angle became a height difference."""

    observation: Observation
    zenith: float
    slope: float | None  # where it was measured
    distance: float
    vertical: float  # from instrument to target
    instrument: float | None
    target: float
    curvature: float  # with refraction
    computed: bool = False  # the distance comes from coordinates


class Loop(NamedTuple):
    """A levelled loop, or a line between two known heights."""

    points: list[str]
    length: float | None
    misclosure: float
    limit: float


class Step(NamedTuple):
    symbol: str
    formula: str
    equation: str
    kind: str  # length, area, inverse (1/m), weight (1/m²), angle or ratio
    value: float
    given: bool = False  # it comes from the input, and not from the steps above it
    reason: Message | None = None  # for a choice of quadrant or root


class Control(NamedTuple):
    """Two independently computed values of one quantity."""

    name: Message
    kind: str
    first: float
    second: float
    difference: float
    tolerance: float
    formulas: tuple[str, ...] = ()  # of both values, where the steps give them

    @property
    def passed(self) -> bool:
        return abs(self.difference) <= self.tolerance


class Protocol(NamedTuple):
    method: str
    source: str  # the paper
    remarks: list[Message]
    steps: list[Step]
    controls: list[Control]
    results: list[complex]
    singular: bool = False  # the paper's form failed, and the steps are the general form's
    more_places: int = 0  # for a method whose results are small differences


class Construction(NamedTuple):
    """What a draughtsman would draw to solve a figure."""

    circles: Sequence[Circle] = ()
    helpers: Sequence[tuple[str, complex]] = ()
    rays: Sequence[tuple[complex, complex]] = ()  # start and heading
    danger: Circle | None = None


class Calculation(NamedTuple):
    """One classical figure, worked."""

    problem: str
    known: dict[str, complex]
    observations: Sequence[Observation]
    points: list[NewPoint]
    protocols: list[Protocol]
    construction: Construction


class Residual(NamedTuple):
    observation: Observation
    value: float  # adjusted less measured
    sigma: float
    redundancy: float
    standardised: float | None
    suspect: bool


class Orientation(NamedTuple):
    at: str
    value: float
    sigma: float


class Adjustment(NamedTuple):
    """One independent part of a network. It has no points if it only checks known ones."""

    points: list[str]
    redundancy: int
    sigma0: float | None
    limit: float | None  # the largest sigma0 that passes the global test
    converged: bool
    residuals: list[Residual]
    orientations: list[Orientation]
    message: Message | None
    defect: int = 0  # of the datum
    dimensions: str = "plane"  # or height, or space

    @property
    def passed(self) -> bool | None:
        if self.sigma0 is None or self.limit is None:
            return None
        return self.converged and self.sigma0 <= self.limit


class Triangle(NamedTuple):
    sides: list[float]
    angles: list[float]


class Closure(NamedTuple):
    measured: Triangle
    sigmas: Triangle
    angle_misclosure: float
    misclosure: complex
    vector: Triangle
    least_squares: Triangle
    corners: list[complex]  # A, B and C, each opposite its side
    protocol: Protocol


class Solution:
    def __init__(self) -> None:
        self.points: list[NewPoint] = []
        self.calculations: list[Calculation] = []
        self.adjustments: list[Adjustment] = []
        self.heights: dict[str, Height] = {}
        self.shifts: dict[str, Shift] = {}
        self.rises: list[Rise] = []
        self.loops: list[Loop] = []
        self.comparisons: list[Comparison] = []
        self.has_surplus = False  # beyond the one classical figure that is asked for
        self.checks: list[Check] = []
        self.traverses: list[Traverse] = []
        self.legs: list[Leg] = []
        self.parcel: Parcel | None = None
        self.stakes: list[Stake] = []
        self.transformation: Transformation | None = None
        self.plan: ErrorMap | None = None
        self.worked: list[Protocol] = []  # of these
        self.closure: Closure | None = None
        self.causes: list[Cause] = []
        self.blind_spots: list[Message] = []
        self.failed_parts: list[Sequence[Observation]] = []  # parts that await their diagnosis
        self.notices: list[Message] = []
        self.warnings: list[Message] = []  # contradictions that belong to no new point

    def positions(self) -> dict[str, complex]:
        """Of the new points that have one."""
        return {p.id: p.position for p in self.points if p.position is not None}

    def levels(self) -> dict[str, float]:
        """Likewise their heights."""
        return {
            p.id: p.height.value for p in self.points if p.height and p.height.value is not None
        }

    @property
    def protocols(self) -> list[Protocol]:
        if self.closure:
            return [self.closure.protocol]
        figures = [each for calculation in self.calculations for each in calculation.protocols]
        return figures + self.worked
