"""Nikon RAW, which Spectra, Ruide and the Trimble M3 write too."""

import re

from ...messages.errors import InputError
from ...messages.message import Place, excerpt, say
from ...model.instrument import COMPUTED, KEYED
from ...values.plane import wrapped
from ..draft import Draft
from ..ledger import Ledger
from .log import Log, Setup, Shot
from .log_to_book import add_log
from .units import Units, scale_factor, setting

_POINTS = {"UP": KEYED, "MP": KEYED, "MC": KEYED, "CC": COMPUTED, "RE": COMPUTED}
_SIGHTS = {"SS": 2, "F1": 2, "F2": 2, "SO": 3, "CP": 3}  # and where the target's height stands
_ANGLES = {"dddmmss": "dms", "gons": "gon", "gon": "gon", "mils": "mil", "mil": "mil"}
_ANGLES |= dict.fromkeys(("dec.degrees", "degrees", "deg"), "deg")
_LENGTHS = dict.fromkeys(("metres", "meters", "metre", "meter"), "m") | {"feet": "feet"}
_LENGTHS |= dict.fromkeys(("feet us", "us feet", "us-ft", "feet (us)", "us survey feet"), "usft")
_LENGTHS |= dict.fromkeys(("feet int", "int feet", "i-ft", "international feet"), "ft")
_VERTICALS = {"zenith": "zenith", "horizontal": "level", "horizon": "level", "compass": "level"}
_SAME_CIRCLE = 1e-3  # radians


def read(draft: Draft, ledger: Ledger, as_list: bool) -> None:
    """Adds the file's sights and control to the draft, or as a list all its coordinates."""
    reader = _Reader(draft, ledger)
    reader.log.read_lines(reader.take, reader.spoil)
    add_log(draft, reader.log, as_list)


class _Reader:
    def __init__(self, draft: Draft, ledger: Ledger) -> None:
        self.log, self.units = Log(ledger), Units(draft, ledger.source.name)
        self.log.states_zeniths = False
        self.has_azimuths: bool | None = None  # or else angles from the backsight
        self.stated: Setup | None = None  # by the last ST
        self.apart = False  # its F1 and F2 records are on a circle of their own

    def take(self, text: str) -> None:
        kind, *fields = map(str.strip, text.split(","))
        fields += [""] * (8 - len(fields))
        if kind == "CO":
            self._comment(text.partition(",")[2].strip())
        elif kind in _SIGHTS:
            self._sight(kind, fields, text)
        elif kind in _POINTS:
            self._point(fields, _POINTS[kind])
        elif kind == "ST":
            self._station(fields)
        elif kind.startswith("*"):
            self.log.left_out["superseded"] += 1
        elif re.search(r",\d+\.\d+,\d+\.\d+,", text) and not re.fullmatch("[A-Z]{2}", kind):
            raise InputError(say("log.damaged", text=excerpt(text)))
        else:
            self.log.skip(excerpt(kind))

    def spoil(self, text: str) -> None:
        if text[:2] == "ST" or text[:2] in _POINTS:
            self.log.set_aside(None if text[:2] == "ST" else self.log.setup)
            self.stated = None if text[:2] == "ST" else self.stated

    def _comment(self, text: str) -> None:
        units, log = self.units, self.log
        key, _, value = (part.strip() for part in text.partition(":"))
        if key == "Dist Units":
            units.lengths = setting(key, value, _LENGTHS)
        elif key == "Angle Units":
            units.angles = setting(key, value, _ANGLES)
        elif key == "Coord Order":
            units.east_first = setting(key, value, {"nez": "n", "enz": "e"}) == "e"
        elif key == "Zero azimuth":
            units.from_south = setting(key, value, {"north": "n", "south": "s"}) == "s"
        elif key in ("Zero VA", "VA"):
            units.from_horizon, log.states_zeniths = (
                setting(key, value, _VERTICALS) == "level",
                True,
            )
        elif key == "HA Raw data":
            self.has_azimuths = value.lower() == "azimuth"
        elif key.lower() in ("scale", "scale factor") and value:
            log.scale = scale_factor(value.split()[0])
        elif text.startswith("Start of Resection"):
            log.resect()
        elif text.startswith(("F1,", "F2,")) and log.resecting:
            self.take(text)
        elif text.startswith("TI "):
            self._title(text)

    def _title(self, text: str) -> None:
        """A Trimble M3 without station records notes its heights, and each zeroing."""
        log = self.log
        if found := re.search(r"\bih +(\S+)", text):
            log.hi = self.units.length(found[1])
        if re.search(r"\bHz +\d", text) and log.setup and log.setup.shots and not self.stated:
            again = log.orient("", None, None)
            again.doubt = Place(log.file, log.line).tell(say("log.reset"))

    def _point(self, fields: list[str], origin: str) -> None:
        name, _, first, second, height, code, *_ = fields
        north, east = self.units.ordered(first, second)
        point = self.units.point(north, east, height, self.log.line, origin, code)
        if self.log.resecting and self.log.last and point:
            point = point._replace(origin=COMPUTED)
        self.log.store(name, point)

    def _station(self, fields: list[str]) -> None:
        units, log = self.units, self.log
        station, _, backsight, _, height, stated, reading, *_ = fields
        azimuth, circle = units.azimuth(stated), units.angle(reading)
        log.hi = units.length(height)
        if not station:
            raise InputError(say("row.no_name"))
        log.occupy(station)
        if self.has_azimuths is False and not units.angle(stated):
            azimuth = None  # the form had to be filled
        self.stated, self.apart = log.orient(backsight, azimuth, circle), False
        differ = abs(wrapped((units.angle(stated) or 0.0) - (circle or 0.0))) > _SAME_CIRCLE
        if self.has_azimuths and differ:
            self.stated.doubt = Place(log.file, log.line).tell(say("log.two_circles"))

    def _sight(self, kind: str, fields: list[str], text: str) -> None:
        units, log = self.units, self.log
        height, slope, horizontal, vertical, *rest = fields[_SIGHTS[kind] - 1 :]
        timed = bool(re.fullmatch(r"\d+:\d+(:\d+)?", rest[0]))
        if kind == "SS" and not height and not timed and vertical:
            return self._point(fields, COMPUTED)
        if not timed and not text.endswith(",") and log.cut_off and not rest[0]:
            raise InputError(say("row.cut", text=excerpt(text.rpartition(",")[2])))
        if not timed and re.fullmatch(r"-?\d+\.\d+", rest[0]) and any(":" in e for e in rest):
            raise InputError(say("log.damaged", text=excerpt(text)))
        shot = Shot(log.line, fields[0], units.angle(horizontal), units.zenith(vertical))
        shot.slope, shot.ht = units.distance(slope), units.length(height)
        shot.code = ",".join(filter(None, rest[timed:]))
        if kind in ("F1", "F2") and not shot.zenith:
            shot.face = int(kind[1])
        if self.stated and not log.resecting:
            if kind in ("F1", "F2") and not shot.target:
                if not self.stated.backsight:
                    return None  # it only repeats the circle of ST
                shot.target = self.stated.backsight
            self._choose_circle(kind, shot, self.stated)
        log.sight(shot)
        return None

    def _choose_circle(self, kind: str, shot: Shot, stated: Setup) -> None:
        """The backsight's F1 may be read before the circle is set to its azimuth."""
        log, reading = self.log, shot.reading()
        if kind in ("F1", "F2") and shot.target == stated.backsight and reading is not None:
            circle = log.at("").circle
            if circle is None or abs(wrapped(reading - circle)) > _SAME_CIRCLE:
                log.orient(stated.backsight, stated.azimuth, reading, anew=True)
                self.apart = True
        elif kind not in ("F1", "F2") and self.apart:
            log.orient(stated.backsight, stated.azimuth, stated.circle, anew=True)
            log.at("").doubt, log.at("").line, self.apart = stated.doubt, stated.line, False
