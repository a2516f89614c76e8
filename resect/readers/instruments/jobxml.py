"""Trimble JobXML. Its values are metres and decimal degrees, whatever the screen showed."""

from math import tau
from typing import TypeVar

from ...messages.errors import InputError, UndecidedError, fault, reason
from ...messages.message import Place, excerpt, say
from ...model.instrument import COMPUTED, KEYED, SATELLITE, Stored
from ...values.plane import wrapped
from ..draft import Draft
from ..ledger import Ledger
from ..xml_tree import Fields, parse_records
from .log import Log, Setup, Shot
from .log_to_book import add_log
from .units import Units, number, scale_factor, setting

_SAME_CIRCLE = 3e-4  # radians between two orientations of one station
_BOTH_FACES = 0.01  # radians between two faces of one sight
# Records that hold readings which are not read. All others describe the job and its equipment.
_UNREAD = ("LaserAndCompass", "Polar", "Distances", "LevelRecord", "ScanRecord")
_GNSS = ("ECEFDeltas", "ECEF", "WGS84", "RTKVector")
_Entry = TypeVar("_Entry")


def read(draft: Draft, ledger: Ledger, as_list: bool) -> None:
    """Adds the file's sights and control to the draft, or as a list all its coordinates."""
    reader = _Reader(draft, ledger)
    ledger.claim_all()
    parse_records(ledger.source, reader.take)
    add_log(draft, reader.log, as_list)


class _Reader:
    def __init__(self, draft: Draft, ledger: Ledger) -> None:
        self.log, self.units = Log(ledger), Units(draft, ledger.source.name)
        self.units.angles, self.units.lengths = "deg", "m"
        self.ppms: dict[str, float] = {}  # these four by a record's ID
        self.targets: dict[str, tuple[float | None, float]] = {}
        self.stations: dict[str, tuple[str, float | None, float, float]] = {}
        self.bearings: dict[str, tuple[str, float | None, float | None]] = {}
        self.open: tuple[str, str] = "", ""  # the IDs of the station and its orientation
        self.grid_scale, self.sign = 1.0, 1
        self.seen: set[str] = set()

    def take(self, section: str, tag: str, line: int, fields: Fields) -> None:
        log = self.log
        log.line = line
        try:
            if section == "FieldBook":
                self._record(tag, fields)
            elif section == "Reductions" and (name := fields.get("Name")) not in self.seen:
                log.store(name or "", self._grid(fields, "Grid", COMPUTED))
        except UndecidedError as error:
            raise fault(Place(log.file, line), reason(error)) from None
        except InputError as error:
            if tag != "PointRecord" or "Circle" not in fields:
                log.set_aside(log.setup)
            elif fields.get("StationID") in self.stations:
                self._setup(fields)
            log.spoil(reason(error), fields.get("Name", "") * ("Circle" in fields))

    def _record(self, tag: str, fields: Fields) -> None:
        units, key, get = self.units, fields.get("ID", ""), fields.get
        if tag == "PointRecord":
            self._point(fields)
        elif tag == "TargetRecord":
            self.targets.pop(key, None)
            constant = number(get("PrismConstant", "")) or 0.0
            self.targets[key] = units.length(get("TargetHeight", "")), constant
        elif tag == "AtmosphereRecord":
            applies = get("ApplyPPMToRawDistances") != "false"
            self.ppms[key] = (number(get("PPM", "")) or 0.0) * applies
        elif tag == "StationRecord":
            if not (name := get("StationName")):
                raise InputError(say("log.lacks", tag="StationName"))
            height, scale = units.length(get("TheodoliteHeight", "")), get("ScaleFactor", "")
            ppm = _referred(self.ppms, fields, "AtmosphereID", 0.0)
            self.stations[key] = name, height, scale_factor(scale) * self.grid_scale, ppm
        elif tag == "BackBearingRecord":
            circle = units.angle(get("Face1HorizontalCircle", ""))
            if second := units.angle(get("Face2HorizontalCircle", "")):
                second = (second + tau / 2) % tau
                gap = 0.0 if circle is None else wrapped(second - circle)
                if circle is None or abs(gap) < _BOTH_FACES:
                    circle = second if circle is None else circle + gap / 2
            turn = units.angle(get("OrientationCorrection", ""))
            self.bearings[key] = get("BackSight", ""), circle, turn
        elif tag == "CorrectionsRecord":
            units.from_south = get("SouthAzimuth") == "true"
            grids = {"increasingnortheast": "+", "increasingsouthwest": "-"}
            grid = setting("GridOrientation", get("GridOrientation", min(grids)), grids)
            self.sign = 1 if grid == "+" else -1
        elif tag == "ProjectionRecord":
            plain = get("Projection/Type") == "ScaleOnly"
            self.grid_scale = scale_factor(get("Projection/Scale", "")) if plain else 1.0
        elif tag in _UNREAD:
            self.log.skip(tag)

    def _grid(self, fields: Fields, tag: str, origin: str) -> Stored | None:
        north, east, z = (
            fields.get(f"{tag}/{axis}", "") for axis in ("North", "East", "Elevation")
        )
        point = self.units.point(north, east, z, self.log.line, origin, fields.get("Code", ""))
        return point._replace(position=-point.position) if point and self.sign < 0 else point

    def _point(self, fields: Fields) -> None:
        log, name, method = self.log, fields.get("Name", ""), fields.get("Method", "")
        if fields.get("Deleted") == "true":
            log.left_out["deleted"] += 1
            return
        self.seen.add(name)
        if "Circle" in fields:
            self._sight(name, fields)
        elif "MTA" in fields:
            log.left_out["means"] += 1
        elif method == "AzimuthOnly":
            if (azimuth := self.units.azimuth(fields.get("Azimuth", ""))) is not None:
                log.keyed_azimuths[fields.get("SourcePoint", ""), name] = azimuth
        elif "Grid" in fields:
            derived = fields.get("Classification") in ("Averaged", "Adjusted") or any(
                word in method for word in ("Resection", "Averaged", "Adjusted")
            )
            log.store(name, self._grid(fields, "Grid", COMPUTED if derived else KEYED))
        elif "ComputedGrid" in fields:
            origin = SATELLITE if any(tag in fields for tag in _GNSS) else COMPUTED
            log.store(name, self._grid(fields, "ComputedGrid", origin))
        else:
            self.seen.discard(name)  # its coordinates may be among the reductions
            if any(tag in fields for tag in _UNREAD):
                log.skip(f"PointRecord {excerpt(method)}")

    def _setup(self, fields: Fields) -> Setup:
        log, ids = self.log, (fields.get("StationID", ""), fields.get("BackBearingID", ""))
        if ids == self.open and log.setup:
            return log.setup
        if ids[0] not in self.stations:
            log.set_aside(None)
            self.open = "", ""
            raise InputError(say("log.reference", tag="StationID", key=excerpt(ids[0])))
        name, log.hi, log.scale, _ = self.stations[ids[0]]
        back, circle, turn = self.bearings.get(ids[1], ("", None, None))
        before = self.bearings.get(self.open[1], ("", None, None))[2]
        same_circle = abs(wrapped((turn or 0.0) - (before or 0.0))) < _SAME_CIRCLE
        if ids[0] != self.open[0] or not log.setup:
            log.occupy(name)
        elif same_circle and (log.setup.backsight == back or not back):
            self.open = ids
            return log.setup
        self.open = ids
        if circle is None:
            back, circle = "", 0.0
        zero = tau / 2 * self.units.from_south
        return log.orient(back, None if turn is None else circle + turn + zero, circle)

    def _sight(self, name: str, fields: Fields) -> None:
        log, units, get = self.log, self.units, fields.get
        direction = units.angle(get("Circle/HorizontalCircle", ""))
        shot = Shot(log.line, name, direction, units.angle(get("Circle/VerticalCircle", "")))
        shot.slope, shot.code = units.distance(get("Circle/EDMDistance", "")), get("Code", "")
        shot.face = None if shot.zenith else {"Face1": 1, "Face2": 2}.get(get("Circle/Face", ""))
        shot.result = self._grid(fields, "ComputedGrid", COMPUTED)
        log.ht, constant = _referred(self.targets, fields, "TargetID", (None, 0.0))
        setup = self._setup(fields)
        log.amend(shot, constant, self.stations[self.open[0]][3])
        if "Offset" in get("Method", "") and not shot.result:
            shot.doubt = Place(log.file, log.line).tell(say("log.offset_unknown"))
        if name == setup.backsight and direction is not None:
            log.begin_set(shot)
        log.sight(shot)


def _referred(records: dict[str, _Entry], fields: Fields, tag: str, absent: _Entry) -> _Entry:
    if not (key := fields.get(tag)):
        return absent
    if key not in records:
        raise InputError(say("log.reference", tag=tag, key=excerpt(key)))
    return records[key]
