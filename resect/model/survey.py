"""What goes in: known points and observations in metres and radians, whatever their source."""

from collections.abc import Callable, Mapping, Sequence
from types import MappingProxyType
from typing import NamedTuple

from ..messages.message import Message, Place, say
from ..values.axes import NORTH_EAST, Axes

DIRECTION, ANGLE, AZIMUTH, DISTANCE = "direction", "angle", "azimuth", "distance"
HEAD_FIELDS = ("title", "observer", "date", "instrument")


class Observation(NamedTuple):
    kind: str
    at: str
    to: str
    value: float
    sigma: float
    setup: int  # directions of one setup share an orientation
    file: str
    line: int
    back: str | None = None  # an angle runs from the sight to ``back`` to the sight to ``to``

    @classmethod
    def between(
        cls, kind: str, names: Sequence[str], value: float, sigma: float, setup: int, place: Place
    ) -> "Observation":
        """``names`` are station and target, with an angle's backsight between them."""
        back = names[1] if len(names) == 3 else None
        return cls(kind, names[0], names[-1], value, sigma, setup, place.file, place.line, back)

    @property
    def names(self) -> tuple[str, ...]:
        return (self.at, self.to) if self.back is None else (self.at, self.back, self.to)

    def describe(self) -> Message:
        what = say(f"observation.{self.kind}", at=self.at, to=self.to, back=self.back)
        if not self.line:
            return what
        return say("observation.placed", what=what, place=Place(self.file, self.line).message())


class DistanceSigma(NamedTuple):
    constant: float  # metres
    relative: float  # metres per metre

    def at(self, distance: float) -> float:
        return self.constant + self.relative * distance


class Reading(NamedTuple):
    line: int
    raw: float
    zenith: float | None
    face: int
    reduced: float
    sigma: float
    collimation: float = 0.0  # the correction for it, which ``reduced`` holds


class Reduction(NamedTuple):
    """How one observation was made from the readings in a field book."""

    observation: Observation
    readings: list[Reading]
    spread: float


class Correction(NamedTuple):
    """How a horizontal distance became its observation: (measured + constant) · scale."""

    observation: Observation
    measured: float
    constant: float
    scale: float


class Survey:
    def __init__(self) -> None:
        self.known: dict[str, complex] = {}
        self.observations: list[Observation] = []
        self.sides: list[Observation] = []  # of a triangle to close
        self.starts: dict[str, complex] = {}  # rough coordinates of new points
        self.station_records: dict[str, complex] = {}  # what an instrument held for its stations
        self.expected: dict[str, Message] = {}  # new points, and why they may lack observations
        self.reductions: list[Reduction] = []
        self.disagreements: list[
            tuple[Observation, Message]
        ] = []  # means of readings that disagree
        self.corrections: list[Correction] = []
        self.excluded: list[Observation] = []
        self.oriented: dict[str, bool] = {}  # by file, where it says so itself
        self.notices: list[Message] = []
        self.faults: list[Message] = []  # unreadable parts of field books
        # For the reports.
        self.head: dict[str, str] = {}
        self.files: list[str] = []
        self.axes: Axes = NORTH_EAST
        self.unit = "gon"
        self.length_unit = "m"
        self.distance_sigmas: set[DistanceSigma] = set()


Progress = Callable[[str, int, int], None]


def no_progress(stage: str, done: int, total: int) -> None:
    """The progress display of a run that has none."""


class Choices(NamedTuple):
    """How a survey is to be solved."""

    method: str | None = None
    near: Mapping[str | None, complex] = MappingProxyType({})  # None stands for any point
    centring: float = 0.0
    scale: float = 1.0
    constant: float = 0.0
    oriented: bool = False
    posterior: bool = False
    protocols: bool = True
    progress: Progress = no_progress
