"""What the readers hand on: every point and reading as its file has it, in metres and radians."""

from collections.abc import Collection, Mapping, Sequence
from itertools import compress
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias

from ..messages.message import Message, Place
from . import EMPTY
from .inputs import InputFile
from .network import Disagreement, DistanceSigma
from .observations import Observation
from .points import Hints, ListedPoint, Roles, first_position

if TYPE_CHECKING:
    from .instrument import Amendment, Occupation
    from .levelling import LevelLine

Column: TypeAlias = Sequence[float | None]
Complaints: TypeAlias = dict[int, Message | str]  # by row

# A book's columns, besides the kinds of observation.
ELEVATION, FACE = "elevation", "face"
INSTRUMENT_HEIGHT, TARGET_HEIGHT = "hi", "ht"
SIGMA, SIGMA_DISTANCE, SIGMA_RELATIVE = "sigma", "sigma_distance", "sigma_relative"
SIGMA_ZENITH = "sigma_zenith"
BACKSIGHT, CODE = "backsight", "code"


class Book(NamedTuple):
    """Readings, with one entry a row in every column. None is "not measured"."""

    file: str
    lines: Sequence[int]
    setups: Sequence[int]  # counted from 0, and rising
    stations: Sequence[str]
    targets: Sequence[str]
    measures: dict[str, Column]
    labels: dict[str, Sequence[str]]
    sigma: float  # for rows that state none
    distance_sigma: DistanceSigma
    zenith_sigma: float
    faults: Complaints  # each spoils its setup
    refusals: Complaints  # each spoils only its row
    states_zeniths: bool = False  # and not just "vertical angles"
    occupations: "Mapping[int, Occupation]" = EMPTY  # by setup
    unnamed: bool = False  # its first station has no record, and is named after the file
    assumed: Collection[str] = ()  # those of the three deviations that nobody stated
    numbers: Sequence[int] = ()  # of the readings, counted from 1 through all the input
    # By line: why its hi or ht, and those that repeat it, are NaN.
    bad_heights: Mapping[int, Message | str] = EMPTY

    def value(self, measure: str, row: int) -> float | None:
        column = self.measures.get(measure)
        return column[row] if column else None

    def place(self, row: int) -> Place:
        return Place(self.file, self.lines[row])

    def names(self) -> set[str]:
        return {*self.stations, *self.targets, *self.labels.get(BACKSIGHT, ())}

    def rows(self, keep: Sequence[bool]) -> "Book":
        def kept(complaints: Complaints) -> Complaints:
            rows = enumerate(compress(range(len(keep)), keep)) if complaints else ()
            return {new: complaints[old] for new, old in rows if old in complaints}

        return self._replace(
            lines=list(compress(self.lines, keep)),
            numbers=list(compress(self.numbers, keep)),
            setups=list(compress(self.setups, keep)),
            stations=list(compress(self.stations, keep)),
            targets=list(compress(self.targets, keep)),
            measures={name: list(compress(cells, keep)) for name, cells in self.measures.items()},
            labels={name: list(compress(cells, keep)) for name, cells in self.labels.items()},
            faults=kept(self.faults),
            refusals=kept(self.refusals),
        )


class Positional(NamedTuple):
    """An angle or a side that only its place in a list identifies."""

    value: float
    sigma: float
    place: Place
    number: int
    assumed: bool

    def named(self, kind: str, names: Sequence[str], setup: int) -> Observation:
        """Returns it as an observation between these points."""
        made = Observation.between(kind, names, self.value, self.sigma, setup, self.place)
        return made._replace(number=self.number, assumed=self.assumed)


class FieldBook(NamedTuple):
    """All that one call's files and typed values hold. Nothing in it is reduced."""

    files: Mapping[str, str]  # the checksum of each
    stated: Mapping[str, Any]  # the settings that the files state
    measurements: Sequence[Book | Observation]
    angles: Sequence[Positional]
    sides: Sequence[Positional]
    last_setup: int  # the highest number that a single observation's setup has
    constants: Mapping[str, float]  # of the files that state their own
    amendments: "Sequence[Amendment]"
    levellings: "Sequence[LevelLine]"
    disagreements: Sequence[Disagreement]
    distance_sigmas: Collection[DistanceSigma]
    listed: Mapping[str, Sequence[ListedPoint]]
    picks: Sequence[str]  # the typed points, in their order
    roles: Mapping[str, Roles]
    hints: Hints
    expected: Mapping[str, Message]  # new points, and why they may lack observations
    expected_heights: Mapping[str, Message]
    spoilt: Mapping[str, Message]  # listed points whose row is unreadable
    cautions: Mapping[str, Message]  # to be told if the point is used
    bad_heights: Mapping[str, Message]  # why the listed heights of these points are not used
    bare_lengths: Sequence[str]  # the sources whose numbers name no unit
    in_feet: Mapping[str, Sequence[str]]  # the sources of each kind of foot
    axes_assumed: Sequence[str]  # the sources with x and y that state no axes
    inputs: Sequence[InputFile]
    notices: Sequence[Message]
    warnings: Sequence[Message]
    faults: Sequence[Message]
    past_circle: Sequence[Observation] = ()  # readings as they are written, up to a turn too large

    def position(self, name: str) -> complex | None:
        """Returns the first position that is listed for the point."""
        return first_position(self.listed.get(name, ()))


def free_name(letter: str, taken: Collection[str]) -> str:
    """Returns the letter, or the letter with the lowest number, that is not taken."""
    names = (f"{letter}{number or ''}" for number in range(len(taken) + 1))
    return next(name for name in names if name not in taken)
