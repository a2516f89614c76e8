"""Trimble and Zeiss M5."""

import re
from collections.abc import Sequence
from math import atan2, pi, tau

from ...messages.errors import InputError
from ...messages.message import Message, Place, excerpt, say
from ...model.instrument import COMPUTED, HELD, KEYED, Stored
from ..draft import Draft
from ..ledger import Ledger, Record
from .log import Log, Setup, Shot
from .log_to_book import add_log
from .units import Units, number, scale_factor, setting

_ANGLES = {"dms": "dms", "grd": "gon", "gon": "gon", "deg": "deg", "mil": "mil"}
_LENGTHS = {"m": "m", "ft": "feet", "usft": "usft", "ft-us": "usft"}
# The instrument and its settings; constants, weather and errors that the readings hold; residuals.
_HARMLESS = {
    *(f"{index:02}" for index in range(30)),
    *("PC", "A", "T_", "P", "i", "c", "SZ", "SK", "dy", "dx", "dz", "dr", "dl", "dq", "da"),
    *("vy", "vx", "vz", "sy", "sx", "sz"),
}
# Away from the instrument, and to its right. Left and right are as the prism sees them.
_OFFSETS = {"Tv": (1, 0), "Th": (-1, 0), "Tl": (0, 1), "Tr": (0, -1)}
_INFO = 27  # characters
_Value = tuple[str, str]  # number and unit


def read(draft: Draft, ledger: Ledger, as_list: bool) -> None:
    """Adds the file's sights and control to the draft, or as a list all its coordinates."""
    reader = _Reader(draft, ledger)
    reader.log.read_lines(reader.take, reader.spoil)
    reader.end_stationing()
    shot = {each.target for setup in reader.log.setups for each in setup.shots}
    draft.warnings += [told for name, told in reader.faulty.items() if name not in shot]
    add_log(draft, reader.log, as_list)


def values_of(blocks: Sequence[str]) -> dict[str, _Value]:
    """Returns the number and the unit in each of a line's three value blocks, by their tags."""
    parts = ((block[:2].strip(), block[2:].split()) for block in blocks[3:6])
    return {tag: (own[0], "".join(own[1:])) for tag, own in parts if own}


def _name_end(text: str) -> int:
    """The column at which names end, before their codes. It is the last where codes come first."""
    infos = re.findall(r"\|PI\w (.{0,27}?) *\|", text[:2_000_000])
    if all(len(each) == _INFO for each in infos):
        return _INFO
    end = min((found.end() for each in infos if (found := re.search(r"\S+", each))), default=0)
    return next((column for column in (19, 12) if end >= column), 0)


class _Reader:
    def __init__(self, draft: Draft, ledger: Ledger) -> None:
        self.log, self.units, self.ledger = Log(ledger), Units(draft, ledger.source.name), ledger
        self.name_end = _name_end(ledger.source.text)
        self.marking: dict[str, int] = {}  # the columns at which code (21) and name (22) start
        self.north_east = "XY"
        self.staking = False
        self.faulty: dict[str, Message] = {}
        self.offset = 0j
        # While a station is set up, its lines come in any order.
        self.stationing: int | None = None  # its first line
        self.station: tuple[str, Stored | None] = "", None
        self.sights: list[Shot] = []
        self.beacons: dict[str, Stored] = {}
        self.turn: float | None = None
        self.fresh: list[Shot] = []  # sights that still await the instrument's height

    def take(self, text: str) -> None:
        blocks = text.split("|")
        if not re.match(r"\s*For[ _]M5", text) and len(blocks) < 4:
            if not text.startswith(("!", "END")):
                self.log.skip(excerpt(text.strip()))
            return
        if len(blocks) < 7:
            raise InputError(say("log.damaged", text=excerpt(" ".join(text.split()))))
        record = self.ledger.open("field", self.log.line, values_of(blocks), _HARMLESS)
        if blocks[2].startswith("T"):
            self._title(blocks[2][3:].strip(), record)
            return
        name, code = self._name_and_code(blocks[2][4:])
        if self.staking and code == "!":  # design values
            record.dismiss()
        elif blocks[6].strip().lower() == "e":
            record.dismiss()
            self.log.left_out["bad"] += 1
            told = Place(self.log.file, self.log.line).tell(say("log.faulty", name=name))
            self.faulty.setdefault(name, told)
        else:
            self._point_line(name, code, record)

    def spoil(self, text: str) -> None:
        self.ledger.dismiss()
        if self.stationing is not None:
            self.stationing, self.sights = None, []
            self.log.set_aside(None)

    def _name_and_code(self, info: str) -> tuple[str, str]:
        if len(self.marking) == 2 and self.marking != {"21": 10, "22": 15}:
            start, at = self.marking["21"], self.marking["22"]
            return info[at : at + 12].strip(), info[start : start + 5].strip()
        if self.name_end == _INFO:
            return info[15:].strip(), info[:15].strip()
        if self.name_end:
            return info[: self.name_end].strip(), info[self.name_end :].strip()
        name, _, code = info.strip().partition(" ")
        return name, code.strip()

    def _angle(self, record: Record[_Value], tag: str) -> float | None:
        if not (value := record.take(tag)):
            return None
        return self.units.angle(value[0], setting(tag, value[1], _ANGLES) if value[1] else None)

    def _length(self, record: Record[_Value], tag: str) -> float | None:
        if not (value := record.take(tag)):
            return None
        return self.units.length(value[0], setting(tag, value[1], _LENGTHS) if value[1] else None)

    def _settings(self, record: Record[_Value]) -> None:
        log = self.log
        if (height := self._length(record, "th")) is not None:
            log.ht = height
        if (height := self._length(record, "ih")) is not None:
            log.hi = height
            for shot in self.fresh:
                shot.hi = height
        if scale := record.take("m"):
            log.scale = scale_factor(scale[0])
        if axes := record.take("05"):
            self.north_east = setting("05", axes[0], {"1": "XY", "2": "YX", "3": "XY"})
        for tag in ("21", "22"):
            if (column := record.take(tag)) and column[0].isdigit():
                self.marking[tag] = max(int(column[0]) - 1, 0)
        if "Om" in record:
            self.turn = self._angle(record, "Om")

    def _title(self, title: str, record: Record[_Value]) -> None:
        if ("STAT" in title.split() and "ELE" not in title) or title.startswith("OR.COOR"):
            self.end_stationing()
            self.stationing, self.station, self.turn = self.log.line, ("", None), None
            self.sights, self.beacons = [], {}
        elif title and title.split()[0] not in ("INPUT", "PR", "DR"):
            self.end_stationing()
        if title and title.split()[0] not in ("INPUT", "PR", "DR"):
            self.staking = title.startswith("ST-OUT")
        self._settings(record)
        if "Hz" in record and self.stationing is None:  # the circle is set by hand
            record.take("Hz")
            if self.log.setup and self.log.setup.shots:
                self.log.orient("", 0.0, 0.0)

    def _point_line(self, name: str, code: str, record: Record[_Value]) -> None:
        log = self.log
        self._settings(record)
        for tag in _OFFSETS.keys() & set(record.left()):
            self.offset += (self._length(record, tag) or 0.0) * complex(*_OFFSETS[tag])
        if "Ts" in record:
            raise InputError(say("row.offset", head="Ts", text=(record.take("Ts") or "?")[0]))
        axes = "NE" if "N" in record and "E" in record else self.north_east
        north, east, height = (self._length(record, tag) for tag in f"{axes}Z")
        if (north is None) != (east is None):
            raise InputError(say("row.incomplete"))
        if north is not None and east is not None:
            self._coordinates(name, Stored(complex(north, east), height, log.line, KEYED, code))
        if not ("Hz" in record or "SD" in record or "D" in record or "HD" in record):
            return
        shot = Shot(log.line, name, self._angle(record, "Hz"), self._zenith(record))
        shot.slope = self._length(record, "SD") or self._length(record, "D") or None
        shot.distance, shot.rise = self._length(record, "HD") or None, self._length(record, "h")
        shot.ht = log.ht
        if self.stationing is not None:
            self.sights.append(shot)
            return
        shot.code, offset, self.offset, self.fresh = code, self.offset, 0j, []
        log.amend(shot, along=offset.real, across=offset.imag)
        if not log.setup:
            log.orient("", 0.0, 0.0)
        log.sight(shot)

    def _zenith(self, record: Record[_Value]) -> float | None:
        """V2 and V3 count from the horizon, and V4 is the slope in per cent."""
        if (slope := record.take("V4")) and (percent := number(slope[0])) is not None:
            return pi / 2 - atan2(percent, 100)
        for tag in ("V2", "V3"):
            if (elevation := self._angle(record, tag)) is not None:
                return (pi / 2 - elevation) % tau
        return self._angle(record, "V1")

    def _coordinates(self, name: str, point: Stored) -> None:
        log = self.log
        if self.stationing is not None and point.code == "S":
            self.station = name, point._replace(origin=HELD, code="")
        elif self.stationing is not None:
            self.beacons[name] = point._replace(origin=HELD, code="")
        elif log.last and log.last.target == name and not log.last.result:
            log.last.result = point._replace(origin=COMPUTED)
        else:  # before any station it is a list, and after one a shot stored as coordinates
            log.store(name, point._replace(origin=COMPUTED if log.setup else KEYED))

    def end_stationing(self) -> None:
        if self.stationing is None:
            return
        log, (name, stood), sights = self.log, self.station, self.sights
        line, log.line, self.stationing = log.line, self.stationing, None
        if not name:
            log.left_out["abandoned"] += len(sights)
        elif len({each.target for each in sights}) > 1:
            self._free_station(name, stood)
        else:
            setup = log.occupy(name, stood)
            self._orient(setup)
        self.fresh, log.line = sights, line

    def _free_station(self, name: str, stood: Stored | None) -> None:
        log = self.log
        for target, point in self.beacons.items():
            log.store(target, point)
        log.resect(name, stood and stood._replace(origin=COMPUTED))
        for shot in self.sights:
            log.sight(shot)
        log.occupy(name, stood)
        first = self.sights[0]
        bearing = (first.reading() or 0.0) + (self.turn or 0.0)
        back = first.target if self.turn is not None and first.direction is not None else ""
        log.orient(back, bearing % tau, bearing % tau).measured_azimuth = True

    def _orient(self, setup: Setup) -> None:
        """Shots are stored as bearings, and the backsight as it was read."""
        log = self.log
        if not self.sights or self.sights[0].direction is None or self.turn is None:
            log.orient("", 0.0, 0.0)
            return
        for shot in self.sights:
            shot.direction = ((shot.direction or 0.0) + self.turn) % tau
        back = self.sights[0]
        log.orient(back.target, back.reading(), back.reading())
        setup.beacon = self.beacons.get(back.target)
        for shot in self.sights:
            log.sight(shot)
        log.last = None
