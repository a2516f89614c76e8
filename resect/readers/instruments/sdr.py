"""Sokkia SDR33 and SDR2x."""

import re

from ...messages.errors import InputError, UndecidedError
from ...messages.message import Message, Place, excerpt, say
from ...model.instrument import COMPUTED, HELD, KEYED, Stored
from ..draft import Draft
from ..ledger import Ledger
from .log import Log, Shot
from .log_to_book import add_log
from .units import Units, number, scale_factor, setting

# Collimation and weather, which the readings hold; the job; road designs.
_HARMLESS = {"04", "05", "10", *map(str, range(25, 43))}
_ANGLES = {"1": "deg", "2": "gon", "3": "mil", "4": "mil"}
_LENGTHS = {"1": "m", "2": "ft", "3": "usft"}


# Nearly all records are one of these two, with each number at the left of its field.
_USUAL = re.compile(
    r"03[A-Z]{2}([\d.]{1,9}) *|09(F[12])(.{16})(.{16})"
    r"([\d.]+) +(?<=^.{52})([\d.]+) +(?<=^.{68})([\d.]+) +(?<=^.{84})(.*)"
).fullmatch
_IS_RECORD = re.compile(r"\d\d[A-Z][A-Z0-9]").match


def read(draft: Draft, ledger: Ledger, as_list: bool) -> None:
    """Adds the file's sights and control to the draft, or as a list all its coordinates."""
    reader = _Reader(draft, ledger)
    reader.log.read_lines(reader.take, reader.spoil)
    add_log(draft, reader.log, as_list)


class _Reader:
    def __init__(self, draft: Draft, ledger: Ledger) -> None:
        self.log, self.units, self.ledger = Log(ledger), Units(draft, ledger.source.name), ledger
        self.log.pads_names, self.log.states_zeniths = True, False
        self.name_width, self.number_width = 16, 16
        self.read: set[str] = set()  # the open setup's targets that have raw readings
        self.bad = 0  # how many sights of a set that is marked as bad are still to come
        self.constant = 0.0
        self.offsets: Message | None = None  # the doubt that unapplied ones leave
        self.own_constant = "constant" not in draft.settings.origins

    def take(self, text: str) -> None:
        if (found := _USUAL(text)) and self.name_width == 16 and not self.bad:
            height, origin, station, target, *values, code = found.groups()
            if height:
                self.log.ht = self.units.length(height)
            else:
                self._shot(origin, _name(station), _name(target), values, code.strip())
            return
        text = text.lstrip("\x02").removeprefix("<STX>")
        if not text or text.startswith(("\x03", "<ETX>")) or text.strip().isdigit():  # the checksum
            return
        kind, origin = text[:2], text[2:4]
        if not _IS_RECORD(text):
            if re.search(r"\d\.\d+ +\d+\.\d", text):
                raise InputError(say("log.damaged", text=excerpt(text)))
            self.log.skip(excerpt(text.strip()))
        elif kind == "09" and self.bad:
            self.bad -= 1
            self.log.left_out["bad"] += 1
        elif kind == "12":
            is_bad = self.name_width == 16 and text[26:27] == "2"
            self.bad = int(number(text[20:23]) or 999) * is_bad
        elif kind == "09":
            self._sight(origin, text)
        elif kind == "08":
            (name,), values, code = self._fields(text, 1, 3)
            self._coordinates(origin, name, values, code)
        elif kind == "02":
            (name,), (*values, height), _ = self._fields(text, 1, 4)
            self.log.hi = self.units.length(height)
            self.log.occupy(name, self._point(values, HELD))
            self.read, self.bad = set(), 0
        elif kind == "03":
            self.log.ht = self.units.length(self._fields(text, 0, 1)[1][0])
        elif kind == "07":
            (station, backsight), (azimuth, circle), _ = self._fields(text, 2, 2)
            self.log.at(station)
            self.log.orient(backsight, self.units.azimuth(azimuth), self.units.angle(circle))
        elif kind == "11":
            self._vector(origin, text)
        elif kind == "06":
            self.log.scale = scale_factor(self._fields(text, 0, 1)[1][0])
        elif kind == "13":
            self._note(origin, text)
        elif kind == "01":
            self._instrument(text)
        elif kind == "00":
            self._header(text.rstrip())
        elif kind not in _HARMLESS:
            self.log.skip(kind)

    def spoil(self, text: str) -> None:
        if text.startswith(("02", "08")):
            self.log.set_aside(self.log.setup if text.startswith("08") else None)

    def _fields(self, text: str, names: int, numbers: int) -> tuple[list[str], list[str], str]:
        width, start = self.number_width, 4 + names * self.name_width
        end = start + numbers * width
        values = [text[at : at + width] for at in range(start, end, width)]
        own = [text[at : at + self.name_width] for at in range(4, start, self.name_width)]
        if not _in_columns(values):
            # An instrument that writes UTF-8 counts bytes, where an editor keeps the columns.
            data = text.encode()
            own = [
                data[at : at + self.name_width].decode(errors="replace")
                for at in range(4, start, self.name_width)
            ]
            shifted, text = text, " " * start + data[start:].decode(errors="replace")
            if not _in_columns(
                values := [text[at : at + width] for at in range(start, end, width)]
            ):
                raise InputError(say("log.shifted", text=excerpt(shifted.strip())))
        if len(text) < end and text[-1] != " " and self.log.cut_off and text[:2] == "09":
            raise InputError(say("row.cut", text=excerpt(text.split()[-1])))
        return list(map(_name, own)), values, text[end:].strip()

    def _header(self, text: str) -> None:
        wide = "SDR2" not in text[:12]
        self.name_width, self.number_width = (16, 16) if wide else (4, 10)
        if flags := re.search(r"[ :]\d*?(\d)(\d)\d\d(\d)\d$", text):
            self.units.angles = setting("angle unit", flags[1], _ANGLES)
            self.units.lengths = setting("distance unit", flags[2], _LENGTHS)
            order = setting("coordinate order", flags[3], {"1": "ne", "2": "en"})
            self.units.east_first = order == "en"

    def _instrument(self, text: str) -> None:
        # Some makers write a name that is too long for its two fields.
        width = next((w for w in range(16, 24) if text[5 : 5 + w] == text[11 + w : 11 + 2 * w]), 16)
        start = 17 + 2 * width
        if (zero := text[start + 1 : start + 2]) in ("1", "2"):
            self.units.from_horizon, self.log.states_zeniths = zero == "2", True
        third = start + 2 + 2 * self.number_width
        offsets, constant = text[start + 2 : third], text[third:].strip()
        if not re.fullmatch(r"[+-]?\d{0,3}(\.\d*)?", constant) or offsets[-1:].strip():
            offsets, constant = text[start + 2 :], ""  # they are not in their columns
        self.constant, self.offsets = (number(constant) or 0.0) / 1000 * self.own_constant, None
        if any(each.strip("0.+-") for each in re.findall(r"[-\d.]+", offsets)):
            what = say("log.instrument_offsets", what=excerpt(" ".join(offsets.split())))
            self.offsets = Place(self.log.file, self.log.line).tell(what)

    def _point(self, values: list[str], origin: str, code: str = "") -> Stored | None:
        north, east = self.units.ordered(values[0], values[1])
        return self.units.point(north, east, values[2], self.log.line, origin, code)

    def _coordinates(self, origin: str, name: str, values: list[str], code: str) -> None:
        log = self.log
        keyed = origin in ("KI", "CO") and not (log.resecting and log.last)
        point = self._point(values, KEYED if keyed else COMPUTED, code)
        if not keyed and log.last and log.last.target == name and not log.last.result:
            log.last.result = point
        else:
            log.store(name, point)
            if log.resecting and point and not keyed:
                log.name_resection(name, point)

    def _sight(self, origin: str, text: str, noted: bool = False) -> None:
        (station, target), values, code = self._fields(text, 2, 3)
        self._shot(origin, None if noted else station, target, values, code)

    def _shot(
        self, origin: str, station: str | None, target: str, values: list[str], code: str
    ) -> None:
        units, log, (slope, vertical, horizontal) = self.units, self.log, values
        shot = Shot(log.line, target, None, units.zenith(vertical), units.distance(slope), code)
        if origin == "MC" and target in self.read:
            log.left_out["means"] += 1
            return
        if origin == "MC":  # from mark to mark, and oriented
            shot.azimuth, shot.hi, shot.ht = units.azimuth(horizontal), 0.0, 0.0
            shot.zenith = units.angle(vertical)
        else:
            log.amend(shot, self.constant)
            shot.doubt = self.offsets if shot.slope else None
            shot.direction = units.angle(horizontal)
            shot.face = None if shot.zenith else {"F1": 1, "F2": 2}.get(origin)
            self.read.add(target)
        if station is not None:
            setup = log.at(station)
            if target == setup.backsight and shot.direction is not None:
                log.begin_set(shot)
        log.sight(shot)

    def _vector(self, origin: str, text: str) -> None:
        units, log = self.units, self.log
        (station, target), (azimuth, level, rise), code = self._fields(text, 2, 3)
        bearing, distance = units.azimuth(azimuth), units.distance(level)
        if origin == "KI" and bearing is not None and not distance:
            log.keyed_azimuths[station, target] = bearing
        elif target in self.read:
            log.left_out["means"] += 1
        else:
            log.at(station)
            shot = log.sight(Shot(log.line, target, code=code, distance=distance, azimuth=bearing))
            shot.rise = units.length(rise)

    def _note(self, origin: str, text: str) -> None:
        note = text[4:].strip()
        if note.startswith("Start of Resection"):
            self.log.resect()
        elif origin in ("F1", "F2") and self.log.resecting:
            self._sight(origin, text, noted=True)
        elif origin == "DU" and re.search(r"(?i)US|^3", note):
            self.units.lengths = "usft"
        elif zero := re.match(r"Zero VA: *(\w+)", note):
            if zero[1] not in ("Zenith", "Horizontal", "Compass"):
                raise UndecidedError(say("log.setting", name="Zero VA", text=excerpt(zero[1])))
            self.log.states_zeniths |= zero[1] == "Zenith"
        elif re.match(r"Zero azimuth: *South", note):
            self.units.from_south = True


def _name(field: str) -> str:
    name = field.strip()
    return (name.lstrip("0") or "0") if name.isdigit() else name


def _in_columns(values: list[str]) -> bool:
    """A number fills its field from the left, or else from the right."""
    for each in values:
        if (each[:1] == " " == each[-1] and not each.isspace()) or len(each.split()) > 1:
            return False
    return True
