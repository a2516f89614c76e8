"""What goes in: known points and observations in metres and radians, whatever their source."""

from collections.abc import Callable, Mapping
from types import MappingProxyType
from typing import TYPE_CHECKING, NamedTuple

from ..messages.message import Message, Place
from ..values.angles import MGON
from ..values.axes import NORTH_EAST, Axes
from .observations import Observation
from .points import FIXED, NEW, Roles

if TYPE_CHECKING:  # one resection starts without them
    from .instrument import Amendment, Occupation
    from .projection import Projection

EARTH_RADIUS, REFRACTION = 6_371_000.0, 0.13
HEAD_FIELDS = ("title", "observer", "date", "instrument")


class DistanceSigma(NamedTuple):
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


class Survey:
    def __init__(self) -> None:
        self.known: dict[str, complex] = {}  # whether they are fixed or may move
        self.levels: dict[str, float] = {}  # the known heights, likewise
        self.listed_at: dict[str, Place] = {}
        self.route: list[str] = []  # the points that a command works along, in their order
        self.usual = USUAL_SIGMA, USUAL_DISTANCE_SIGMA  # for what is yet to be measured
        self.roles: dict[str, Roles] = {}  # of the points that are not just fixed or new
        self.observations: list[Observation] = []
        self.vertical: list[Observation] = []  # for the heights, where they are adjusted apart
        self.sides: list[Observation] = []  # of a triangle to close
        self.starts: dict[str, complex] = {}  # rough coordinates of new points
        self.start_heights: dict[str, float] = {}
        self.expected_heights: dict[str, Message] = {}  # like ``expected``
        self.station_heights: dict[str, float] = {}  # like ``station_records``
        self.station_records: dict[str, complex] = {}  # what an instrument held for its stations
        self.expected: dict[str, Message] = {}  # new points, and why they may lack observations
        self.occupations: dict[int, Occupation] = {}  # by setup
        self.turns: dict[int, float] = {}  # of the setups whose readings have become bearings
        self.amendments: list[Amendment] = []
        self.reductions: list[Reduction] = []
        self.disagreements: list[
            tuple[Observation, Message]
        ] = []  # means of readings that disagree
        self.corrections: list[Correction] = []
        self.grid: list[GridReduction] = []
        self.excluded: list[Observation] = []
        self.dropped: dict[Observation, Observation] = {}  # those that a reduction would change
        self.oriented: dict[str, bool] = {}  # by file, where it says so itself
        self.notices: list[Message] = []
        self.faults: list[Message] = []  # unreadable parts of field books
        # For the reports.
        self.head: dict[str, str] = {}
        self.codes: dict[str, str] = {}
        self.files: list[str] = []
        self.checksums: dict[str, str] = {}  # by file
        self.axes: Axes = NORTH_EAST
        self.unit = "gon"
        self.length_unit = "m"
        self.bare_lengths: list[str] = []  # the sources whose numbers name no unit
        self.distance_sigmas: set[DistanceSigma] = set()

    def role(self, name: str) -> Roles:
        if name in self.roles:
            return self.roles[name]
        return Roles(FIXED if name in self.known else NEW, FIXED if name in self.levels else NEW)

    def reports_height(self, name: str) -> bool:
        roles = self.role(name)
        return name not in self.levels or (roles.reported and roles.height != FIXED)

    def fixed(self) -> dict[str, complex]:
        if not self.roles:
            return self.known
        return {name: at for name, at in self.known.items() if self.role(name).plane == FIXED}

    def fixed_levels(self) -> dict[str, float]:
        return {name: z for name, z in self.levels.items() if self.role(name).height == FIXED}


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
    projection: "Projection | None" = None
    mean_height: float | None = None
    oriented: bool = False
    heights: bool = False
    spatial: bool = False
    free: bool = False
    sigma_control: float | str | None = None  # metres, or "listed"
    refraction: float = REFRACTION
    posterior: bool = False
    protocols: bool = True
    progress: Progress = no_progress
