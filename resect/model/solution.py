"""The solution: new points, how they were found, and the evidence against them."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, NamedTuple

from ..messages.message import Message
from ..values.plane import Circle
from . import EMPTY
from .deviations import DEFAULTS, Widening
from .evidence import Evidence
from .network import Network
from .observations import Observation

if TYPE_CHECKING:  # one resection starts without them
    from .cogo import Check, Leg, Stake, Traverse
    from .instrument import Comparison
    from .task import Task


class Height(NamedTuple):
    """A new height in metres, or the reason why there is none."""

    value: float | None = None
    variance: float = 0.0
    checked: bool = False
    measured: bool = True  # whether any observation was meant to give it
    twofold: bool = False  # it has two solutions
    reason: Message | None = None


class NewPoint(NamedTuple):
    """A new point in metres, or the reason why it has no position."""

    id: str
    figure: str | None = None
    position: complex | None = None
    variance: float = 0.0  # with ``pseudovariance``, the spread that ``plane.ellipse`` takes
    pseudovariance: complex = 0j
    checked: bool = False  # whether a blunder in any observation behind it would show
    candidates: tuple[complex, ...] = ()
    in_plane: bool = True  # otherwise it has only a height
    reliability: float | None = None  # how far one undetected error could move it
    height: Height | None = None
    reason: Message | None = None

    @property
    def undetermined(self) -> bool:
        """Whether it has neither a position nor candidates for one."""
        return self.position is None and not self.candidates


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

    @property
    def passed(self) -> bool:
        """Whether the misclosure is within its limit."""
        return abs(self.misclosure) <= self.limit


class Step(NamedTuple):
    """One line of a protocol: a symbol, its formula and its value."""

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
    """The steps and controls of one method."""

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
    evidence: Sequence[Evidence]
    notices: Sequence[Message]


class Residual(NamedTuple):
    """One observation after the adjustment."""

    observation: Observation
    value: float  # adjusted less measured
    sigma: float
    redundancy: float
    standardised: float | None
    suspect: bool


class Orientation(NamedTuple):
    """The bearing of a setup's zero reading."""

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
    residuals: Sequence[Residual]
    orientations: list[Orientation]
    message: Message | None
    fits: bool  # it passes all tests with all its observations, as they are weighted
    task: "Task"  # with the adjusted coordinates
    defect: int = 0  # of the datum
    dimensions: str = "plane"  # or height, or space
    ordinary: bool = False  # it misses its limit by no more than ordinary work does

    @property
    def passed(self) -> bool | None:
        if self.sigma0 is None or self.limit is None:
            return None
        return self.converged and (self.ordinary or self.sigma0 <= self.limit)


class Triangle(NamedTuple):
    """Three sides, and the angles opposite them."""

    sides: list[float]
    angles: list[float]


class Closure(NamedTuple):
    """A triangle as it was measured, and as each of two methods adjusts it."""

    measured: Triangle
    sigmas: Triangle
    angle_misclosure: float
    misclosure: complex
    vector: Triangle
    least_squares: Triangle
    corners: list[complex]  # A, B and C, each opposite its side


class Solution(NamedTuple):
    """Coordinates, covariances, residuals and steps. It holds evidence, and no status."""

    network: Network  # as it was solved, with whatever had to stand in
    points: Sequence[NewPoint] = ()
    evidence: Sequence[Evidence] = ()
    heights: Mapping[str, Height] = EMPTY
    calculations: Sequence[Calculation] = ()
    adjustments: Sequence[Adjustment] = ()
    failed_parts: Sequence[Sequence[Observation]] = ()  # they await their diagnosis
    rejected: Collection[tuple[int, str]] = ()  # the setup and target of sights found wrong
    widening: Widening = DEFAULTS
    shifts: Mapping[str, Shift] = EMPTY
    rises: Sequence[Rise] = ()
    loops: Sequence[Loop] = ()
    traverses: "Sequence[Traverse]" = ()
    comparisons: "Sequence[Comparison]" = ()
    checks: "Sequence[Check]" = ()
    legs: "Sequence[Leg]" = ()
    stakes: "Sequence[Stake]" = ()
    worked: Sequence[Protocol] = ()  # the steps of anything but a classical figure
    blind_spots: Sequence[Message] = ()
    notices: Sequence[Message] = ()
    faults: Sequence[Message] = ()  # why a command has no result

    def positions(self) -> dict[str, complex]:
        """Returns the positions of the new points that have one."""
        return {p.id: p.position for p in self.points if p.position is not None}

    def levels(self) -> dict[str, float]:
        """Returns the heights of the new points that have one."""
        return {
            p.id: p.height.value for p in self.points if p.height and p.height.value is not None
        }

    def places(self) -> dict[str, complex]:
        """Returns the positions of the known and the new points."""
        return {**self.network.known, **self.positions()}

    def adding(
        self, evidence: Iterable[Evidence] = (), notices: Iterable[Message] = ()
    ) -> "Solution":
        """Returns the solution with this evidence and these notices after its own."""
        return self._replace(
            evidence=[*self.evidence, *evidence], notices=[*self.notices, *notices]
        )

    @property
    def protocols(self) -> list[Protocol]:
        """All steps and controls."""
        figures = (each for calculation in self.calculations for each in calculation.protocols)
        return [*figures, *self.worked]
