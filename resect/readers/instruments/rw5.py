"""Carlson and TDS RW5."""

import re
from math import acos, pi, tau

from ...messages.errors import InputError
from ...messages.message import excerpt, say
from ...model.instrument import COMPUTED, HELD, KEYED, SATELLITE, Stored
from ...parsing.angles import parse_bearing
from ...values.plane import wrapped
from ..draft import Draft
from ..ledger import Ledger, Record
from .log import Log, Shot
from .log_to_book import add_log
from .units import Units, scale_factor, setting

# The records of sights, each with its face if it belongs to a set.
_SIGHTS = dict.fromkeys(("SS", "TR", "OB", "SK")) | {"BD": 1, "FD": 1, "BR": 2, "FR": 2}
_PARTS = ("OE", "OF", "MD")  # raw readings, whose result follows as a shot
_CIRCLE = ("AR", "CR", "AL", "DR", "DL")
# The job; GNSS bases, vectors and quality; cut sheets and stake-out.
_HARMLESS_RECORDS = {
    *("JB", "BP", "GPS", "G0", "G1", "G2", "G3", "G4", "EP", "BL", "CV", "AH", "EQ", "ES", "CS"),
    *("CG", "CT", "DG", "HA", "VA", "PJ", "RP", "RX", "EE", "GK", "GO", "GR", "ST", "AT", "FC"),
    *("CF", "DE", "SD", "SL", "SR"),
}
_HARMLESS = {"--", "EC", "DT", "TM"}  # curvature is in no reading
_STALE = 0.002  # radians between a backsight's circle and the controller's own note of it


# Nearly all records are one of these two, which have no other field to account for.
_USUAL = re.compile(
    r"LS,HI([\d.]+),HR([\d.]+)|SS,OP(\w+),FP(\w+),AR([\d.]+),ZE([\d.]+),SD([\d.]+),--(.*)"
).fullmatch


def read(draft: Draft, ledger: Ledger, as_list: bool) -> None:
    """Adds the file's sights and control to the draft, or as a list all its coordinates."""
    reader = _Reader(draft, ledger)
    reader.log.read_lines(reader.take, reader.spoil)
    reader.settle_parts()
    add_log(draft, reader.log, as_list)


class _Reader:
    def __init__(self, draft: Draft, ledger: Ledger) -> None:
        self.log, self.units, self.ledger = Log(ledger), Units(draft, ledger.source.name), ledger
        self.log.overwrites = True
        self.repetitions: list[tuple[bool, Shot]] = []  # each with whether it is a backsight
        self.parts: list[tuple[str, int]] = []

    def _record(self, text: str) -> Record[str]:
        body, _, note = text.partition(",--")
        fields = {"--": note.strip()}
        for each in body.split(","):
            each = each.lstrip()
            short = each[:1] in "NE" and not each[1:2].isalpha()
            if each:
                fields[each[: 2 - short]] = each[2 - short :].strip()
        return self.ledger.open("field", self.log.line, fields, _HARMLESS)

    def take(self, text: str) -> None:
        text = text.strip()
        if (found := _USUAL(text)) and not self.parts and not self.repetitions:
            return self._usual(*found.groups())
        if text.startswith("--"):
            return self._note(text[2:].strip())
        kind, _, rest = text.partition(",")
        if kind in _HARMLESS_RECORDS:
            return None
        if not re.fullmatch("[A-Z][A-Z0-9]{1,2}", kind) and re.search(",(AR|ZE|SD|OP|HR)", text):
            raise InputError(say("log.damaged", text=excerpt(text)))
        if kind in _PARTS:
            return self.parts.append((kind, self.log.line))
        if kind not in (*_SIGHTS, "RB", "RF", "LS"):
            self.settle_parts()
        log, record = self.log, self._record(rest)
        if kind in ("RB", "RF"):
            self._repetition(kind == "RB", record)
        elif kind in _SIGHTS:
            self._sight(kind, record, text)
        elif kind == "RS":
            self._resection_sight(record, record.take("PN") or "")
        elif kind == "LS":
            self._heights(record)
        elif kind == "OC":
            log.occupy(_needed(record, "OP"), self._point(record, HELD))
        elif kind == "BK":
            log.at(record.take("OP") or "")
            azimuth = self.units.azimuth(record.take("BS") or "")
            log.orient(record.take("BP") or "", azimuth, self.units.angle(_needed(record, "BC")))
        elif kind in ("SP", "GS", "AP"):
            origin = {"GS": SATELLITE, "AP": COMPUTED}.get(kind, KEYED)
            resected = log.resecting and kind == "SP"
            log.store(_needed(record, "PN"), self._point(record, COMPUTED if resected else origin))
        elif kind == "DP":
            log.delete(_needed(record, "PN"))
        elif kind == "MO":
            self._mode(record)
        else:
            record.dismiss()
            log.skip(excerpt(kind))
        return None

    def _usual(self, hi: str | None, ht: str, station: str, target: str, *rest: str) -> None:
        log, units = self.log, self.units
        if hi is not None:
            log.hi, log.ht = units.length(hi), units.length(ht)
            return
        direction, slope = units.angle(rest[0]), units.distance(rest[2])
        shot = Shot(log.line, target, direction, units.angle(rest[1]), slope, rest[3].strip())
        log.at(station)
        log.sight(shot)

    def spoil(self, text: str) -> None:
        self.ledger.dismiss()
        if text.lstrip().startswith(("OC", "SP", "GS", "--GS", "--SP")):
            # The sights after a lost station record are not the last station's.
            stays = self.log.setup if not text.lstrip().startswith("OC") else None
            self.log.set_aside(stays)

    def _mode(self, record: Record[str]) -> None:
        units = self.units
        if (unit := record.take("UN")) is not None:
            units.lengths = setting("UN", unit, {"0": "ft", "1": "m", "2": "usft"})
        if (unit := record.take("AU")) is not None:
            units.angles = setting("AU", unit, {"0": "dms", "1": "gon"})
        units.from_south = setting("AD", record.take("AD") or "0", {"0": "n", "1": "s"}) == "s"
        self.log.scale = scale_factor(record.take("SF") or "")
        if (offset := record.take("EO") or "0").strip("0.+-"):
            self.ledger.tell(self.log.line, say("log.not_applied", what=f"EO{offset}"))

    def _heights(self, record: Record[str]) -> None:
        if (height := self.units.length(record.take("HI") or "")) is not None:
            self.log.hi = height
        if (height := self.units.length(record.take("HR") or "")) is not None:
            self.log.ht = height

    def _point(self, record: Record[str], origin: str) -> Stored | None:
        north, east, height, code = (record.take(tag) or "" for tag in ("N", "E", "EL", "--"))
        return self.units.point(north, east, height, self.log.line, origin, code)

    def _shot(self, record: Record[str], target: str) -> Shot:
        units, take = self.units, record.take
        shot = Shot(self.log.line, target, code=take("--") or "")
        if tag := next((each for each in _CIRCLE if each in record), None):
            if (angle := units.angle(take(tag) or "")) is not None:
                circle = (self.log.setup and self.log.setup.circle) or 0.0
                turned = {"AL": -angle, "DR": pi + angle, "DL": pi - angle}.get(tag)
                shot.direction = angle if turned is None else (circle + turned) % tau
        elif "AZ" in record:
            shot.azimuth = units.azimuth(take("AZ") or "")
        elif bearing := take("BR"):
            shot.azimuth = parse_bearing(bearing, units.angles).radians
        shot.slope, shot.zenith = units.distance(take("SD") or ""), units.angle(take("ZE") or "")
        if shot.zenith is None or not shot.slope:
            shot.distance = units.distance(take("HD") or "")
            if (elevation := units.angle(take("VA") or "")) is not None:
                shot.zenith = (pi / 2 - elevation) % tau
            if (up := units.length(take("CE") or "")) is not None:
                shot.rise = up + (self.log.hi or 0.0) - (self.log.ht or 0.0)
                if shot.slope and abs(up) < shot.slope and shot.zenith is None:
                    shot.zenith, shot.rise = acos(up / shot.slope), None
        return shot

    def _sight(self, kind: str, record: Record[str], text: str) -> None:
        log, station = self.log, record.take("OP") or ""
        shot = self._shot(record, _needed(record, "FP"))
        shot.face = None if shot.zenith else _SIGHTS[kind]
        shot.in_set = _SIGHTS[kind] is not None
        if record.left() and shot.direction is None and shot.azimuth is None:
            raise InputError(say("log.damaged", text=excerpt(text)))
        if ",--" not in text and log.cut_off:
            raise InputError(say("row.cut", text=excerpt(text.rpartition(",")[2])))
        self.settle_parts(shot.target)
        log.at(station)
        if kind in ("BD", "BR"):
            log.begin_set(shot)
        log.sight(shot)

    def _repetition(self, is_back: bool, record: Record[str]) -> None:
        log = self.log
        log.at(record.take("OP") or "")
        shot = self._shot(record, _needed(record, "BP" if "BP" in record else "FP"))
        shot.in_set, height = True, self.units.length(record.take("HR") or "")
        shot.hi, shot.ht = log.hi, log.ht if height is None else height
        if (shot.zenith or 0) < 0:
            raise InputError(say("log.negative_zenith"))
        self.repetitions.append((is_back, shot))

    def settle_parts(self, result: str = "") -> None:
        """Uses or reports the raw readings that no shot, of the name ``result``, has summed up."""
        log, repetitions, parts = self.log, self.repetitions, self.parts
        self.repetitions, self.parts = [], []
        for kind, line in parts if not result else ():
            self.ledger.skip("record", kind, line)
        if any(shot.target == result for is_back, shot in repetitions if not is_back):
            log.left_out["repetitions"] += len(repetitions)
            return
        for is_back, shot in repetitions:
            if is_back:
                log.begin_set(shot)
            log.sight(shot)

    def _resection_sight(self, record: Record[str], target: str) -> None:
        shot = self._shot(record, target)
        shot.ht, shot.hi = self.units.length(record.take("HR") or ""), self.log.hi
        if not self.log.resecting:
            self.log.resect()
        self.log.sight(shot)

    def _note(self, note: str) -> None:
        """Controllers keep data in notes that older readers would choke on."""
        log = self.log
        kind, _, rest = note.partition(",")
        if kind == "MO":
            self._mode(self._record(rest))
        elif kind == "GS":
            record = self._record(rest)
            log.store(_needed(record, "PN"), self._point(record, SATELLITE))
        elif kind == "SS":
            log.left_out["means"] += 1
        elif changed := re.match(r"SP(?:,PN)?([^,]+),(N .*)", note):
            log.store(changed[1], self._point(self._record(changed[2]), KEYED))
        elif kind.startswith("Resection:"):
            record = self._record(note.partition(":")[2])
            self._heights(record)
            log.resect(_needed(record, "PN"), self._point(record, COMPUTED))
        elif reading := re.match(r"Reading \d+ ?\(\w\):(.*?)(?:,?--.*?)?(,HR[^,]*)?$", note):
            record = self._record(reading[1] + (reading[2] or ""))
            self._resection_sight(record, _needed(record, "FP"))
        elif kind.startswith("TS Scale:"):
            log.scale = scale_factor(note.partition(":")[2])
        elif deleted := re.match(r"Deleted Point ID\(s\): *(.*?)(?: from .*)?$", note):
            for name in _names(deleted[1]):
                log.delete(name)
        elif expected := re.match(r"Calculated: AR(\d+)\D+(\d\d)'(\d\d)", note):
            self._expected_circle("{}.{}{}".format(*expected.groups()))

    def _expected_circle(self, packed: str) -> None:
        """After a restart, BC may be an earlier setup's. A backsight check shows the true one."""
        setup, circle = self.log.setup, self.units.angle(packed, "dms")
        if setup and setup.circle is not None and circle is not None and setup.shots:
            opened = setup.shots[0].target == setup.backsight
            if not opened and abs(wrapped(circle - setup.circle)) > _STALE:
                self.ledger.tell(setup.line, say("log.stale", line=self.log.line, circle=circle))
                setup.circle = circle


def _needed(record: Record[str], tag: str) -> str:
    if not (text := record.take(tag)):
        raise InputError(say("log.lacks", tag=tag))
    return text


def _names(listing: str) -> list[str]:
    names = []
    for part in map(str.strip, listing.split(",")):
        span = re.fullmatch(r"(\d{1,9})-(\d{1,9})", part)
        first, last = map(int, span.groups()) if span else (0, -1)
        names += [part, *map(str, range(first, min(last, first + 100_000) + 1))]
    return names
