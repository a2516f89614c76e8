"""What the readers hand on: every point and reading as its file has it, in metres and radians."""

from collections.abc import Mapping, Sequence
from itertools import compress
from types import MappingProxyType
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias

from ..messages.message import Message, Place
from .observations import Observation
from .points import ListedPoint
from .survey import DistanceSigma, Survey

if TYPE_CHECKING:
    from .instrument import Occupation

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
    occupations: "Mapping[int, Occupation]" = MappingProxyType({})  # by setup
    unnamed: bool = False  # its first station has no record, and is named after the file
    numbers: Sequence[int] = ()  # of the readings, counted from 1 through all the input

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

    def named(self, kind: str, names: Sequence[str], setup: int) -> Observation:
        """Returns it as an observation between these points."""
        made = Observation.between(kind, names, self.value, self.sigma, setup, self.place)
        return made._replace(number=self.number)


class FieldBook:
    """All that one call's files and typed values hold."""

    def __init__(self) -> None:
        self.survey = Survey()  # begun with what needs no reduction, such as its head and notices
        self.measurements: list[Book | Observation] = []
        self.listed: dict[str, list[ListedPoint]] = {}
        self.picks: list[str] = []  # the typed points, in their order
        self.spoilt: dict[str, Message] = {}  # listed points whose row is unreadable
        self.cautions: dict[str, Message] = {}  # to be told if the point is used
        self.angles: list[Positional] = []
        self.sides: list[Positional] = []
        self.constants: dict[str, float] = {}  # of the files that state their own
        self.settings: dict[str, Any] = {}  # the choices that files make, where no option does
        self.setups = 0
        self.kept: list[Book | Observation] | None = None  # for a conversion, with setups settled

    def new_setups(self, count: int = 1) -> int:
        self.setups += count
        return self.setups - count + 1

    def position(self, name: str) -> complex | None:
        positions = (each.position for each in self.listed.get(name, ()))
        return next((each for each in positions if each is not None), None)


def free_name(letter: str, taken: Mapping[str, object] | set[str]) -> str:
    names = (f"{letter}{number or ''}" for number in range(len(taken) + 1))
    return next(name for name in names if name not in taken)
