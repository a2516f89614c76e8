"""What an instrument believed, as against what it measured: its coordinates and orientations."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ..messages.message import Message, Place

# Where stored coordinates come from.
KEYED, SATELLITE = "keyed", "satellite"  # control
HELD = "held"  # they are in a setup's record, and follow from no shot of the file
COMPUTED = "computed"  # from the file's own shots


class Stored(NamedTuple):
    """Coordinates in an instrument's file."""

    position: complex
    height: float | None
    line: int
    origin: str
    code: str = ""


class OwnResult(NamedTuple):
    """The instrument's coordinates of a target, beside the reading that they should follow from."""

    target: str
    stored: Stored
    polar: complex | None = None  # the sight as it is read here, on the instrument's orientation
    climb: float | None = None  # its height difference
    exact: bool = True  # they come from this one shot, and not from a mean or an adjustment


class WrongBacksight(NamedTuple):
    """A backsight whose stated azimuth is not that of its coordinates."""

    name: str
    stated: float
    computed: float


class Occupation(NamedTuple):
    """One setup, as its instrument saw it."""

    station: str
    place: Place
    stood: Stored | None = None
    turn: float | None = None  # takes its readings to bearings
    keyed: bool = False  # that orientation was keyed in
    scale: float = 1.0  # the file's own, which the readings do not hold
    results: Sequence[OwnResult] = ()
    doubts: Mapping[str, Message] = {}  # by target
    usable: Mapping[str, Stored] = {}  # the file's coordinates that may stand in
    frame: str = "own"  # or "changed", where the user's lists differ from the file, or "other"
    wrong_backsight: WrongBacksight | None = None


class Amendment(NamedTuple):
    """What a format leaves unapplied, and its reader has put into a sight."""

    at: str
    to: str
    place: Place
    measured: float  # slope distance
    constant: float = 0.0
    ppm: float = 0.0
    along: float = 0.0  # away from the instrument
    across: float = 0.0  # to the right, as the instrument sees it
    slope: float = 0.0  # with all of these


class Comparison(NamedTuple):
    """Our coordinates of one setup's points, less the instrument's."""

    station: str
    place: Place
    points: int
    farthest: str
    difference: float
    height_difference: float | None  # the largest, of any of its points
    passed: bool
