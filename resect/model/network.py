"""The network: points with their roles, and reduced observations in metres and radians."""

from collections.abc import Collection, Mapping, Sequence
from typing import TYPE_CHECKING, NamedTuple

from ..messages.message import Message, Place
from ..values.angles import MGON
from . import EMPTY
from .evidence import Cause
from .inputs import InputFile
from .observations import Observation
from .points import FIXED, NEW, Hints, ListedPoint, Roles

if TYPE_CHECKING:  # one resection starts without them
    from .instrument import Amendment, Occupation

EARTH_RADIUS, REFRACTION = 6_371_000.0, 0.13


class DistanceSigma(NamedTuple):
    """The standard deviation of distances, such as 3 mm + 2 ppm."""

    constant: float  # metres
    relative: float  # metres per metre

    def at(self, distance: float) -> float:
        return self.constant + self.relative * distance


USUAL_SIGMA, USUAL_DISTANCE_SIGMA = MGON, DistanceSigma(0.003, 2e-6)


class Reading(NamedTuple):
    """One reading of a sight, as read and as reduced to face I and to the horizontal."""

    number: int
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


class GridReduction(NamedTuple):
    """How an observation on the ground became the one on the grid."""

    observation: Observation
    ground: float
    height: float = 0.0  # the mean of its ends
    arc: float = 0.0  # its length on the ellipsoid
    scale: float = 1.0  # of its line
    arc_to_chord: float = 0.0


class Disagreement(NamedTuple):
    """A doubt about one observation that arises from the readings alone."""

    observation: Observation
    message: Message
    size: float | None = None  # by how much it may be wrong, where that is known
    cause: Cause | None = None


class Network(NamedTuple):
    """What is to be solved, and how each observation was made from its readings."""

    known: Mapping[str, complex] = EMPTY  # whether they are fixed or may move
    levels: Mapping[str, float] = EMPTY  # the known heights, likewise
    roles: Mapping[str, Roles] = EMPTY  # of the points that are not just fixed or new
    listed_at: Mapping[str, Place] = EMPTY
    codes: Mapping[str, str] = EMPTY
    route: Sequence[str] = ()  # the points that a command works along, in their order
    corners: Sequence[ListedPoint] = ()  # the rows of those points, where it is a whole list
    observations: Sequence[Observation] = ()
    vertical: Sequence[Observation] = ()  # for the heights, where they are adjusted apart
    hints: Hints = Hints()
    # The instruments' setups, and what turned the readings of some into bearings.
    occupations: "Mapping[int, Occupation]" = EMPTY
    turns: Mapping[int, float] = EMPTY
    # How the observations were reduced.
    amendments: "Sequence[Amendment]" = ()
    reductions: Sequence[Reduction] = ()
    corrections: Sequence[Correction] = ()
    grid: Sequence[GridReduction] = ()
    distance_sigmas: Collection[DistanceSigma] = ()
    disagreements: Sequence[Disagreement] = ()
    excluded: Sequence[Observation] = ()
    dropped: Mapping[Observation, Observation] = EMPTY  # those, as a reduction would change them
    # New points and heights, and why they may lack observations.
    expected: Mapping[str, Message] = EMPTY
    expected_heights: Mapping[str, Message] = EMPTY
    notices: Sequence[Message] = ()
    warnings: Sequence[Message] = ()
    faults: Sequence[Message] = ()  # unreadable parts of field books
    past_circle: Sequence[Observation] = ()  # see ``FieldBook``
    inputs: Sequence[InputFile] = ()

    def role(self, name: str) -> Roles:
        """Returns the part that a point plays in the plane and in height."""
        if name in self.roles:
            return self.roles[name]
        return Roles(FIXED if name in self.known else NEW, FIXED if name in self.levels else NEW)

    def reports_height(self, name: str) -> bool:
        """Returns whether the point's height is among the results."""
        roles = self.role(name)
        return name not in self.levels or (roles.reported and roles.height != FIXED)

    def fixed(self) -> Mapping[str, complex]:
        """Returns the known points that may not move."""
        if not self.roles:
            return self.known
        return {name: at for name, at in self.known.items() if self.role(name).plane == FIXED}

    def fixed_levels(self) -> dict[str, float]:
        """Returns the known heights that may not move."""
        return {name: z for name, z in self.levels.items() if self.role(name).height == FIXED}

    @property
    def has_work(self) -> bool:
        """Whether it has observations, or points that were meant to have some."""
        return bool(self.observations or self.vertical or self.expected or self.expected_heights)

    def telling(self, *notices: Message) -> "Network":
        """Returns the network with those of the notices that it does not have yet."""
        new = [each for each in notices if each not in self.notices]
        return self._replace(notices=[*self.notices, *new])
