"""Topcon GTS-7."""

import re
from dataclasses import replace

from ...messages.errors import InputError
from ...messages.message import Place, excerpt, say
from ...model.instrument import COMPUTED, HELD
from ...parsing.lengths import FEET
from ..draft import Draft
from ..ledger import Ledger
from .log import Log, Setup, Shot
from .log_to_book import add_log
from .units import Units, number, scale_factor, setting

_HARMLESS = {"JOB", "NAME", "INST", "DATE", "TEMP", "ATMOS", "NOTE", "MLM", "CTL"}
_HEADS = ("BS", "SS", "FS", "RES_OBS")
_READINGS = {"SD": 3, "HD": 3, "HV": 2}  # and how many values each has


def read(draft: Draft, ledger: Ledger, as_list: bool) -> None:
    """Adds the file's sights and control to the draft, or as a list all its coordinates."""
    reader = _Reader(draft, ledger)
    reader.log.read_lines(reader.take, reader.spoil)
    reader.end_sight()
    reader.units.tell_which_foot(ledger)
    add_log(draft, reader.log, as_list)


class _Reader:
    def __init__(self, draft: Draft, ledger: Ledger) -> None:
        self.log, self.units, self.ledger = Log(ledger), Units(draft, ledger.source.name), ledger
        self.head: tuple[str, Shot] | None = None  # of the sight whose readings come next
        self.is_read = False  # whether any have come
        self.before = ""  # the last keyword, which tells whose coordinates follow
        self.free: Setup | None = None  # the resection that the last station came from

    def take(self, text: str) -> None:
        keyword, rest = (*text.split(None, 1), "")[:2]
        keyword, fields = keyword.upper(), [*map(str.strip, rest.split(",")), "", ""]
        if keyword in _HARMLESS or (not self.before and re.search(r"(?i) v\d", text)):
            return
        before, self.before = self.before, keyword
        if keyword in _READINGS:
            self._readings(keyword, fields[:-2])
        elif keyword == "XYZ":
            self._coordinates(before, fields)
        elif keyword in ("OFFSET", "PTL_OFF") and self.log.last:
            if any(map(number, fields)):
                self.log.last.doubt = self._place.tell(say("log.offset_unknown"))
        else:
            self.end_sight()
            self._record(keyword, fields)

    @property
    def _place(self) -> Place:
        return Place(self.log.file, self.log.line)

    def spoil(self, text: str) -> None:
        if text.lstrip().upper().startswith(("STN", "XYZ")):
            self.log.set_aside(None)
        self.is_read = True

    def end_sight(self) -> None:
        """Reports a sight's head that no readings have followed."""
        if self.head and not self.is_read:
            self.ledger.skip("record", f"{self.head[0]} {self.head[1].target}", self.head[1].line)
        self.head, self.is_read = None, False

    def _record(self, keyword: str, fields: list[str]) -> None:
        log, units = self.log, self.units
        if keyword in (*_HEADS, "STN") and not fields[0]:
            raise InputError(say("row.no_name"))
        if keyword in _HEADS:
            code = "" if keyword == "RES_OBS" else ",".join(filter(None, fields[2:]))
            self.head = keyword, Shot(log.line, fields[0], code=code, ht=units.length(fields[1]))
            if keyword == "RES_OBS" and not log.resecting:
                log.resect()
        elif keyword == "STN":
            self.free, log.hi = log.setup if log.resecting else None, units.length(fields[1])
            log.occupy(fields[0])
        elif keyword == "BKB":
            setup = log.orient(fields[0], units.azimuth(fields[1]), units.angle(fields[2]))
            setup.measured_azimuth = self.free is not None
        elif keyword == "UNITS":
            units.lengths = setting("UNITS", fields[0], {"m": "m", "f": FEET})
            units.angles = setting("UNITS", fields[1], {"d": "dms", "g": "gon"})
        elif keyword == "SCALE":
            self._scale(fields)
        elif re.search(r"\d\.\d+, *\d+\.\d", ",".join(fields)):
            raise InputError(say("log.damaged", text=excerpt(f"{keyword} {','.join(fields[:-2])}")))
        else:
            log.skip(excerpt(keyword))

    def _scale(self, fields: list[str]) -> None:
        """The grid factor is the product of the other two, which only explain it."""
        self.log.scale = scale_factor(fields[0])
        if self.log.scale == 1 and (scale_factor(fields[1]) != 1 or number(fields[2])):
            self.ledger.tell(self.log.line, say("log.scale_parts", text=",".join(fields[:3])))

    def _coordinates(self, before: str, fields: list[str]) -> None:
        log, (east, north, height, *_) = self.log, fields
        point = self.units.point(north, east, height, log.line, HELD)
        if before == "STN" and log.setup:
            log.setup.stood = point
            if self.free and point:
                self.free.stood = point._replace(origin=COMPUTED)
        elif before == "BKB" and log.setup:
            log.setup.beacon = point
        elif self.head and self.head[0] in ("RES_OBS", "BS"):
            log.store(self.head[1].target, point)
        else:
            log.skip("XYZ")

    def _readings(self, keyword: str, fields: list[str]) -> None:
        log, units = self.log, self.units
        if not self.head or len(fields) != _READINGS[keyword]:
            raise InputError(say("log.damaged", text=excerpt(f"{keyword} {','.join(fields)}")))
        (kind, head), self.is_read = self.head, True
        if log.cut_off and len(fields[-1].partition(".")[2]) < 3:
            raise InputError(say("row.cut", text=excerpt(fields[-1])))
        shot = replace(head, line=log.line, direction=units.angle(fields[0]))
        if keyword == "HD":
            shot.distance, up = units.distance(fields[1]), units.length(fields[2])
            if up is not None and log.hi is not None and shot.ht is not None:
                shot.rise = up + log.hi - shot.ht
        else:
            shot.zenith, shot.slope = units.angle(fields[1]), units.distance("".join(fields[2:]))
        if kind == "BS" and not log.at("").backsight and not log.at("").shots:
            log.orient(shot.target, None, None)
        elif kind == "BS":
            log.begin_set(shot)
        log.sight(shot)
