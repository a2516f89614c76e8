"""A field book while its files are being read. Only the readers see it."""

from collections.abc import Callable, Sequence
from copy import copy, deepcopy
from typing import TYPE_CHECKING, Any, NamedTuple

from ..messages.errors import fault
from ..messages.message import Message, Place, say
from ..model.fieldbook import Book, FieldBook, Positional
from ..model.inputs import InputFile
from ..model.kinds import DISTANCE, RISE
from ..model.network import Disagreement, DistanceSigma
from ..model.observations import (
    NO_SETUP,
    OF_ANGLES,
    OF_DISTANCES,
    OF_LEVELLING,
    Observation,
    Sighting,
)
from ..model.points import Hints, ListedPoint, Roles, first_position
from ..parsing.angles import parse_angle, parse_bearing
from ..parsing.lengths import Lengths, LengthUnits
from ..parsing.numbers import Numbers, Written
from ..parsing.typed import typed_place
from ..settings.given import with_stated
from ..settings.table import Settings
from ..values.axes import NORTH_EAST, Axes
from .read_back import counted

if TYPE_CHECKING:
    from ..model.instrument import Amendment
    from ..model.levelling import LevelLine

# Points this close together, in degrees, are on one site; in metres they would be no figure.
_ONE_SITE, _ONE_REGION = 0.2, 2.0


class Conventions(NamedTuple):
    """How the call says that its files are written. None leaves it to each file."""

    unit: str | None
    axes: Axes | None
    length_unit: str | None
    decimal_mark: str | None
    layout: str | None


class Draft:
    """Collects what the readers find. ``FieldBook`` explains the attributes that it shares."""

    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.defaults = Conventions._make(
            getattr(settings, name) if name in settings.origins else None
            for name in Conventions._fields
        )
        self.files: dict[str, str] = {}
        self.stated: dict[str, Any] = {}
        self.measurements: list[Book | Observation] = []
        self.angles: list[Positional] = []
        self.sides: list[Positional] = []
        self.last_setup = NO_SETUP
        self.constants: dict[str, float] = {}
        self.amendments: list[Amendment] = []
        self.levellings: list[LevelLine] = []
        self.disagreements: list[Disagreement] = []
        self.distance_sigmas: set[DistanceSigma] = set()
        self.listed: dict[str, list[ListedPoint]] = {}
        self.picks: list[str] = []
        self.roles: dict[str, Roles] = {}
        self.expected: dict[str, Message] = {}
        self.expected_heights: dict[str, Message] = {}
        self.spoilt: dict[str, Message] = {}
        self.bad_heights: dict[str, Message] = {}
        self.cautions: dict[str, Message] = {}
        self.inputs: list[InputFile] = []
        self.notices: list[Message] = []
        self.warnings = list(settings.warnings)
        self.faults: list[Message] = []
        # The hints.
        self.starts: dict[str, complex] = {}
        self.start_heights: dict[str, float] = {}
        self.station_records: dict[str, complex] = {}
        self.station_heights: dict[str, float] = {}
        self.oriented: dict[str, bool] = {}
        # What only the readers need.
        self.length_units = LengthUnits(self.defaults.length_unit)
        self.bare_heights: dict[str, None] = {}  # the sources of those without a unit
        self.unit: str | None = None  # of the first angle
        self.length_unit: str | None = None  # of the first job that states one
        self.stated_axes: list[Axes] = []
        self.axes_assumed: list[str] = []  # sources with x and y that state no axes
        self.commented: dict[str, ListedPoint] = {}  # rows that start with #, by that name
        self.undeclared: dict[str, Place] = {}  # points that their network does not declare
        self.governing: set[str] = set()  # the points of -p and --points
        self._readings = 0  # that have their numbers
        self._deferred: list[tuple[int, Callable[[], None]]] = []

    def continued(self, settings: Settings) -> "Draft":
        """Returns a copy that a job with these settings can add to."""
        other = copy(self)
        for name, value in vars(self).items():
            if isinstance(value, list | dict | set):
                setattr(other, name, value.copy())
        other.listed = {name: list(entries) for name, entries in self.listed.items()}
        other.settings, other.length_units = settings, deepcopy(self.length_units)
        return other

    def new_setup(self) -> int:
        """Returns the number of a further setup."""
        self.last_setup += 1
        return self.last_setup

    def position(self, name: str) -> complex | None:
        """Returns the first position that is listed for the point so far."""
        return first_position(self.listed.get(name, ()))

    def defer(self, work: Callable[[], None]) -> None:
        """For a reader that must know all the user's points. Its book keeps its place."""
        self._deferred.append((len(self.measurements), work))

    def angle(self, text: Written, unit: str | None, bearing: bool = False) -> float:
        parse = parse_bearing if bearing else parse_angle
        radians, written = parse(text, unit or self.defaults.unit)
        self.unit = self.unit or written
        return radians

    def lengths(self, numbers: Numbers, source: str | None, unit: str = "") -> Lengths:
        return Lengths(numbers, self.length_units, source, unit)

    def default_axes(self, source: str) -> Axes:
        if self.defaults.axes is None and source not in self.axes_assumed:
            self.axes_assumed.append(source)
        return self.defaults.axes or NORTH_EAST

    def list_point(self, name: str, point: ListedPoint) -> None:
        self.listed.setdefault(name, []).append(point)

    def refuse_degrees(self, points: Sequence[ListedPoint], typed: bool = False) -> None:
        """For coordinates with no unit: latitudes and longitudes must not pass for metres."""
        positions = [each.position for each in points if each.position is not None]
        if self.defaults.length_unit or not positions or abs(positions[0]) > 202:
            return
        norths, easts = ([getattr(at, part) for at in positions] for part in ("real", "imag"))
        near, far = sorted(max(map(abs, values)) for values in (norths, easts))
        extent = max(max(values) - min(values) for values in (norths, easts))
        fine = [
            places for places in (3, 4, 6) if any(round(v, places) != v for v in norths + easts)
        ]
        if near > 90 or far > 180 or far < 3 * extent + 1 or not fine:
            return
        place = points[0].place
        if 0 < extent < (_ONE_SITE if typed or 4 not in fine else _ONE_REGION):
            raise fault(place, say("error.degrees", first=norths[0], second=easts[0]))
        if not extent and 6 in fine and not typed:
            self.notices.append(place.tell(say("notice.degrees")))

    def sigma_of(self, distance: float, rule: DistanceSigma) -> float:
        """Notes the rule too, for the protocol's head."""
        self.distance_sigmas.add(rule)
        return rule.at(distance)

    def _numbers(self, count: int = 1) -> range:
        self._readings += count
        return range(self._readings - count + 1, self._readings + 1)

    def add(self, measured: Book | Observation) -> None:
        """Adds a book or one observation, and gives each reading its number."""
        if isinstance(measured, Book):
            self.measurements.append(measured._replace(numbers=self._numbers(len(measured.lines))))
        else:
            self.measurements.append(measured._replace(number=self._numbers()[0]))

    def add_angle(self, angle: float, settings: Settings, place: Place) -> None:
        """Adds an angle that names no points."""
        number, assumed = self._numbers()[0], settings.assumes(OF_ANGLES)
        self.angles.append(Positional(angle, settings.sigma, place, number, assumed))

    def add_side(self, side: float, settings: Settings, place: Place) -> None:
        """Adds a side of a triangle."""
        sigma, assumed = (
            self.sigma_of(side, settings.sigma_distance),
            settings.assumes(OF_DISTANCES),
        )
        self.sides.append(Positional(side, sigma, place, self._numbers()[0], assumed))

    def observe(
        self,
        kind: str,
        names: tuple[str, ...],
        value: float,
        settings: Settings,
        setup: int,
        place: Place,
    ) -> None:
        """Adds a plane sight. ``names`` are station and target, or with a backsight between."""
        if len(set(names)) < len(names):
            raise fault(place, say("row.self_sight", name=max(names, key=names.count)))
        sigma = (
            self.sigma_of(value, settings.sigma_distance) if kind == DISTANCE else settings.sigma
        )
        sight = Observation.between(kind, names, value, sigma, setup, place)
        self.add(sight._replace(assumed=settings.assumes(sight.deviation)))

    def add_line(
        self,
        names: tuple[str, ...],
        rise: float,
        length: float | None,
        settings: Settings,
        place: Place,
        sigma: float | None = None,
        counts_as: float = 1e3,
    ) -> Observation:
        """Returns a levelled line, and adds it. Without a length it ``counts_as`` so long."""
        if len(set(names)) < len(names):
            raise fault(place, say("row.self_sight", name=names[0]))
        usual = settings.sigma_levelling * ((length or counts_as) / 1e3) ** 0.5
        line = Observation.between(RISE, names, rise, abs(sigma or usual), NO_SETUP, place)
        assumed = not sigma and settings.assumes(OF_LEVELLING)
        sighting, number = Sighting(length=length or None), self._numbers()[0]
        line = line._replace(sighting=sighting, assumed=assumed, number=number)
        self.measurements.append(line)
        self.stated["heights"] = True
        return line

    def finish(self) -> FieldBook:
        """Returns the field book, with what only all the input together can tell."""
        self._run_deferred()
        found = {
            "unit": self.unit,
            "length_unit": self.length_unit,
            "axes": next(iter(self.stated_axes), None),
        }
        self.stated |= {name: value for name, value in found.items() if value}
        settings = with_stated(self.settings, self.stated)
        if settings.axes != NORTH_EAST and self.axes_assumed:
            axes = settings.axes.name
            self.notices.append(say("notice.axes_differ", sources=self.axes_assumed, axes=axes))
        if settings.heights:
            self.length_units.bare |= self.bare_heights
        self.notices += self.length_units.notices() or self._printed_in_metres(settings)
        self.inputs = counted(self.inputs, self.measurements, self.listed)
        for name, place in self.undeclared.items():
            if name not in self.listed:
                self.cautions.setdefault(name, place.tell(say("notice.undeclared", name=name)))
        if self.commented:
            self._settle_commented()
        near = {
            next(iter(each.names), None): typed_place(each, settings.axes, settings.length_unit)
            for each in settings.near
        }
        rough = self.starts, self.start_heights, self.station_records, self.station_heights
        return FieldBook(
            hints=Hints(near, *rough, self.oriented),
            bare_lengths=list(self.length_units.bare),
            in_feet={unit: list(own) for unit, own in self.length_units.in_feet.items()},
            **{name: value for name, value in vars(self).items() if name in FieldBook._fields},
        )

    def _printed_in_metres(self, settings: Settings) -> list[Message]:
        """Returns a notice if files are in feet, and nothing says in what unit to print."""
        for unit, sources in self.length_units.in_feet.items():
            files = [each for each in sources if not each.startswith("-")]  # not typed values
            if files and "length_unit" not in settings.origins:
                return [Place(files[0]).tell(say("notice.in_metres", unit=unit))]
        return []

    def _run_deferred(self) -> None:
        added = 0
        for index, work in self._deferred:
            later = self.measurements[index + added :]
            del self.measurements[index + added :]
            work()
            added = len(self.measurements) - index
            self.measurements += later
        self._deferred.clear()

    def _settle_commented(self) -> None:
        """A listed point's name may start with #. It does if the observations know it so."""
        used = set(self.picks)
        for each in self.measurements:
            used.update(each.names if isinstance(each, Observation) else each.names())
        for name, point in self.commented.items():
            if name in used and name not in self.listed:
                self.list_point(name, point)
