"""What an instrument's file records, in its order: the model that all makers' readers fill.

A reader only decodes. ``point_names.py`` then settles names and stored coordinates, and
``log_to_book.py`` makes a book of it.
"""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from math import cos, pi, sin, tau

from ...messages.errors import InputError, UndecidedError, fault, reason
from ...messages.message import Message, say
from ...model.instrument import COMPUTED, Amendment, OwnResult, Stored
from ...values.plane import wrapped
from ..eccentric import to_the_point
from ..ledger import Ledger

_ADVANCED = 0.02  # radians; a set whose backsight reads this much more is on another circle


@dataclass(slots=True)
class Shot:
    """The readings of one pointing, in metres and radians."""

    line: int
    target: str
    direction: float | None = None
    zenith: float | None = None
    slope: float | None = None
    code: str = ""
    distance: float | None = None  # horizontal
    rise: float | None = None
    azimuth: float | None = None
    face: int | None = None
    hi: float | None = None
    ht: float | None = None
    result: Stored | None = None  # the instrument's, of this very shot
    result_height: float | None = None  # likewise, where it is not to be compared
    amendment: Amendment | None = None
    fault: Message | str | None = None
    doubt: Message | None = None
    in_set: bool = False  # so it is meant to repeat an earlier one
    polar: complex | None = None  # its vector from the station, on the instrument's orientation
    dropped: bool = False  # the observer deleted it, or shot it again

    def reading(self) -> float | None:
        """On the circle of face I."""
        second = self.face == 2 if self.face else (self.zenith or 0.0) > pi
        return None if self.direction is None else self.direction - pi * second

    def length(self) -> float | None:
        if self.distance or not self.slope or self.zenith is None:
            return self.distance
        return self.slope * abs(sin(self.zenith))

    def climb(self) -> float | None:
        """From mark to mark, on a flat earth."""
        if not self.slope or not self.zenith or self.hi is None or self.ht is None:
            return None
        return self.slope * cos(self.zenith) + self.hi - self.ht


@dataclass(slots=True)
class Setup:
    """One station with one orientation of its circle."""

    line: int
    station: str  # empty until a free station gets its name
    stood: Stored | None = None
    backsight: str = ""
    beacon: Stored | None = None  # the backsight's coordinates
    azimuth: float | None = None  # of the backsight
    circle: float | None = None  # its reading
    scale: float = 1.0
    shots: list[Shot] = field(default_factory=list)
    doubt: Message | None = None
    free: bool = False  # its sights are those of a resection
    lost: bool = False  # its station record is unreadable
    placeholder: bool = False  # its coordinates only fill the form
    turn: float | None = None  # what the instrument added to a reading to get its bearing
    results: list[OwnResult] = field(default_factory=list)
    held_line: tuple[complex, float] | None = None  # to the backsight, and how exact its ends are
    measured_azimuth: bool = False  # the azimuth is a free station's reading, with its residual

    @property
    def unnamed(self) -> bool:
        """Whether its sights come before any station record."""
        return not (self.station or self.lost or self.free)


Event = Setup | tuple[Setup, Shot] | tuple[str, Stored | None]  # None deletes the point


class Log:
    """The setups, shots and stored points of one file, in the order of its records."""

    def __init__(self, ledger: Ledger) -> None:
        self.ledger, self.file = ledger, ledger.source.name
        self.events: list[Event] = []
        self.setup: Setup | None = None
        self.last: Shot | None = None
        self.line, text = 0, ledger.source.text
        self._unfinished = -1 if text.endswith("\n") else text.count("\n") + 1
        # These hold until they are changed.
        self.hi: float | None = None
        self.ht: float | None = None
        self.scale = 1.0
        # What a format's reader says of it.
        self.states_zeniths = True
        self.pads_names = False  # with zeros
        self.overwrites = False  # a name that is shot again loses its first shot
        self.stale_records = False  # station records may be old or come late, and prove nothing
        self.places: dict[str, Stored] = {}  # of stations, as the shots' own coordinates show them
        self.keyed_azimuths: dict[tuple[str, str], float] = {}
        self.left_out = Counter[str]()
        self._resection: Setup | None = None
        self._resumed: Setup | None = None

    @property
    def setups(self) -> list[Setup]:
        """All setups so far, in their order."""
        return [each for each in self.events if isinstance(each, Setup)]

    def lines(self) -> Iterator[str]:
        """Each line that is not blank, with ``line`` set to its number."""
        self.ledger.claim_all()
        for line, text in enumerate(self.ledger.source.text.split("\n"), 1):
            if text and not text.isspace():
                self.line = line
                yield text

    def read_lines(self, take: Callable[[str], None], spoil: Callable[[str], None]) -> None:
        """``spoil`` prepares the place where the complaint about an unreadable line belongs."""
        for text in self.lines():
            try:
                take(text)
            except UndecidedError as error:
                raise fault(self.ledger.source.place(self.line), reason(error)) from None
            except InputError as error:
                spoil(text)
                self.spoil(reason(error))

    @property
    def cut_off(self) -> bool:
        """Whether the file ends within this line."""
        return self.line == self._unfinished

    def skip(self, record: str) -> None:
        self.ledger.skip("record", record, self.line)

    def store(self, name: str, point: Stored | None) -> None:
        if point is not None:
            self.events.append((_named(name), point))

    def delete(self, name: str) -> None:
        self.events.append((name, None))

    def occupy(self, station: str, stood: Stored | None = None) -> Setup:
        if free := self._resection:
            if not free.station:
                free.station, free.stood = station, stood and stood._replace(origin=COMPUTED)
            for shot in free.shots:
                shot.hi = self.hi if shot.hi is None else shot.hi
        self._resection = None
        return self._open(Setup(self.line, station, stood, scale=self.scale))

    def resect(self, station: str = "", stood: Stored | None = None) -> None:
        """The next sights are a free station's. Without a name, the next ``occupy`` gives it."""
        if self._resection and self._resection.station in ("", station):
            self.left_out["superseded"] += len(self._resection.shots)
            self._resection.shots.clear()
        self._resection = self._open(Setup(self.line, station, scale=self.scale, free=True))
        if stood:
            self.name_resection(station, stood)

    def name_resection(self, station: str, stood: Stored) -> None:
        """The instrument's result, which it may have stored as if it were keyed in."""
        if self._resection:
            self._resection.station, self._resection.stood = station, stood
        for at in range(len(self.events) - 1, max(len(self.events) - 4, -1), -1):
            if isinstance(event := self.events[at], tuple) and event[0] == station:
                self.events[at] = station, stood

    def set_aside(self, resumed: Setup | None) -> None:
        """Opens a setup for the complaint about a record that belongs to none.

        Unless one is ``resumed`` after it, the sights that follow are lost with it.
        """
        self._resumed = resumed
        self._open(Setup(self.line, "", lost=True))

    @property
    def resecting(self) -> bool:
        return self._resection is not None

    def _open(self, setup: Setup) -> Setup:
        self.events.append(setup)
        self.setup, self.last = setup, None
        return setup

    def at(self, station: str) -> Setup:
        """The open setup, or a new one if a record names another station."""
        if self.setup and (self.setup.station == station or not station):
            return self.setup if not self.setup.free or not station else self.occupy(station)
        return self.occupy(station)

    def orient(
        self, backsight: str, azimuth: float | None, circle: float | None, anew: bool = False
    ) -> Setup:
        """The circle is set. After any sight, that begins a setup of its own."""
        setup = self.at("")
        if (setup.shots or anew) and not setup.lost:
            setup = self._open(Setup(self.line, setup.station, setup.stood, scale=self.scale))
        setup.backsight, setup.azimuth, setup.circle = backsight, azimuth, circle
        return setup

    def begin_set(self, backsight: Shot) -> None:
        """Observers advance the circle between sets, and then each has its own orientation."""
        setup, reading = self.at(""), backsight.reading()
        # Only a set can follow a set: a check that comes after detail shots must stay a check.
        before = setup.shots[0].reading() if setup.shots else None
        if not setup.shots or setup.shots[0].target != backsight.target:
            return
        if not backsight.in_set and not any((e.zenith or 0) > pi for e in setup.shots[-3:]):
            return
        if (
            reading is not None
            and before is not None
            and abs(wrapped(reading - before)) > _ADVANCED
        ):
            self.orient(backsight.target, setup.azimuth, reading % tau)

    def sight(self, shot: Shot) -> Shot:
        setup = self.setup or self.occupy("")
        if not shot.target and not shot.fault:
            raise InputError(say("row.no_name"))
        if self.states_zeniths and (shot.zenith or 0) < 0:
            raise InputError(say("log.negative_zenith"))
        shot.hi = self.hi if shot.hi is None and not self._resection else shot.hi
        shot.ht = self.ht if shot.ht is None else shot.ht
        setup.shots.append(shot)
        self.events.append((setup, shot))
        self.last = shot
        return shot

    def spoil(self, complaint: Message | str, target: str = "") -> None:
        self.sight(Shot(self.line, target, fault=complaint))
        self.setup, self._resumed = self._resumed or self.setup, None

    def amend(
        self, shot: Shot, constant: float = 0, ppm: float = 0, along: float = 0, across: float = 0
    ) -> None:
        """Puts into a shot what its format leaves unapplied."""
        if not (constant or ppm or along or across) or not (shot.slope or along or across):
            return
        if not shot.slope or ((along or across) and None in (shot.zenith, shot.direction)):
            raise InputError(say("log.offset"))
        measured, slope = shot.slope, shot.slope * (1 + ppm * 1e-6) + constant
        if (along or across) and shot.zenith is not None and shot.direction is not None:
            slope, shot.zenith, turn = to_the_point(slope, shot.zenith, along, across)
            shot.direction = (shot.direction + turn) % tau
        if not slope > 0:
            raise InputError(say("number.distance", text=f"{slope:g}"))
        shot.slope, place = slope, self.ledger.source.place(shot.line)
        shot.amendment = Amendment("", "", place, measured, constant, ppm, along, across, slope)


def _named(name: str) -> str:
    if not name:
        raise InputError(say("row.incomplete"))
    return name
