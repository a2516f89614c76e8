"""One observation, in metres or radians."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from ..messages.message import Message, Place, say
from .kinds import (
    CIRCLE_KINDS,
    COORDINATE_KINDS,
    DIRECTION,
    DISTANCE,
    KINDS,
    RISE,
    SLOPE,
    TO_EAST,
    TO_NORTH,
    ZENITH,
)

# The settings that give the standard deviations of observations.
OF_ANGLES, OF_DISTANCES, OF_ZENITHS = "sigma", "sigma_distance", "sigma_zenith"
OF_LEVELLING, OF_CONTROL = "sigma_levelling", "sigma_control"
OF_SIGHTS = (OF_ANGLES, OF_DISTANCES, OF_ZENITHS)
_DEVIATIONS = {
    **dict.fromkeys(CIRCLE_KINDS, OF_ANGLES),
    **dict.fromkeys((DISTANCE, SLOPE, TO_NORTH, TO_EAST), OF_DISTANCES),
    **dict.fromkeys((ZENITH, RISE), OF_ZENITHS),
    **dict.fromkeys(COORDINATE_KINDS, OF_CONTROL),
}
NO_SETUP = 0  # for what is not measured from a tripod. Setups are numbered from 1.


class Sighting(NamedTuple):
    """Where a line of sight runs, above the marks at its ends. None is "not known"."""

    instrument: float | None = 0.0
    target: float | None = 0.0
    curvature: float = 0.0  # times the squared distance: how far the level surface falls away
    scale: float = 1.0  # from ground to grid
    length: float | None = None  # of a levelled line, or of the sight behind a height difference

    @property
    def lift(self) -> float:
        return (self.target or 0.0) - (self.instrument or 0.0)


class Cluster:
    """Observations whose errors are correlated. It is told from others by identity."""

    def __init__(self, correlations: Any) -> None:
        self.correlations = correlations  # a square array


class Observation(NamedTuple):
    """One measured value, or the mean of several, with its standard deviation."""

    kind: str
    at: str
    to: str  # the same as ``at`` for a coordinate
    value: float
    sigma: float
    setup: int  # directions of one setup share an orientation
    file: str
    line: int
    back: str | None = None  # an angle runs from the sight to ``back`` to the sight to ``to``
    rounds: int = 1  # of which it is the mean
    sighting: Sighting | None = None
    cluster: tuple[Cluster, int] | None = None  # and its place in it
    number: int = 0  # of its reading, or of the first of several; 0 if it was not read
    assumed: bool = False  # its deviation is a default, which nobody stated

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

    @property
    def identity(self) -> tuple[int, str]:
        """What no reduction changes: the number of its reading, and what it measures."""
        return self.number, DIRECTION if self.kind in CIRCLE_KINDS else self.kind

    @property
    def deviation(self) -> str:
        """The name of the setting that gives deviations of its kind."""
        levelled = self.kind == RISE and self.setup == NO_SETUP
        return OF_LEVELLING if levelled else _DEVIATIONS[self.kind]

    @property
    def angular(self) -> bool:
        return KINDS[self.kind].angular

    @property
    def place(self) -> Place:
        return Place(self.file, self.line)

    def describe(self) -> Message:
        what = say(f"observation.{self.kind}", at=self.at, to=self.to, back=self.back)
        if not self.line:
            return what
        return say("observation.placed", what=what, place=self.place.message())
