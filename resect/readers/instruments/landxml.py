"""LandXML: the observations of its Survey, and its CgPoints."""

from cmath import phase
from collections.abc import Iterator
from itertools import pairwise
from math import tau

from ...messages.errors import InputError, UndecidedError, fault, reason
from ...messages.message import Place, excerpt, say
from ...model.instrument import COMPUTED, HELD, KEYED, Stored
from ...values.plane import wrapped
from ..draft import Draft
from ..ledger import Ledger, Record
from ..xml_tree import XmlNode, parse_tree
from .log import Log, Setup, Shot
from .log_to_book import add_log
from .units import Units, setting

_ANGLES = {"radians": "rad", "grads": "gon", "decimal degrees": "deg", "decimal dd.mm.ss": "dms"}
_LENGTHS = {"meter": "m", "millimeter": "mm", "centimeter": "cm", "kilometer": "km", "foot": "ft"}
_LENGTHS |= {"ussurveyfoot": "usft"}
_CONTROL = ("control", "monument", "boundary", "natural boundary")
_HARMLESS = {"purpose", "timeStamp", "name", "desc", "id", "oID", "status", "date", "setID"}
_HARMLESS |= {"equipmentUsed", "coordGeomRefs", "alignRef", "alignStationName", "targetSetupID"}
_UNREAD = ("ReducedObservation", "ReducedArcObservation", "GPSVector", "GPSPosition")
_TRUE = ("true", "1")
_FITS = 0.01  # radians


def read(draft: Draft, ledger: Ledger, as_list: bool) -> None:
    """Adds the file's sights and control to the draft, or as a list all its coordinates."""
    root = parse_tree(ledger.source)
    ledger.claim_all()
    reader = _Reader(draft, ledger)
    try:
        reader.read(root)
    except InputError as error:
        raise fault(Place(reader.log.file, reader.log.line), reason(error)) from None
    if not reader.log.events:
        raise fault(ledger.source.place(), say("log.no_survey"))
    add_log(draft, reader.log, as_list)


def _below(node: XmlNode, *tags: str) -> Iterator[XmlNode]:
    """In their order. A surface may have millions of points, and none of these."""
    waiting = [node]
    while waiting:
        if (node := waiting.pop()).tag in tags:
            yield node
        elif node.tag != "Surfaces":
            waiting += reversed(node.children)


class _Reader:
    def __init__(self, draft: Draft, ledger: Ledger) -> None:
        self.log, self.units, self.ledger = Log(ledger), Units(draft, ledger.source.name), ledger
        self.directions = self.units.angles  # the unit of azimuths
        self.points: dict[str, Stored] = {}  # that are not called control
        self.setups: dict[str, XmlNode] = {}
        self.nodes: dict[str | None, XmlNode] = {}  # of the CgPoints
        self.open, self.swapped = "", False
        self.sighted: set[str] = set()
        self.visited: set[str] = set()  # setups that have been opened, and may be so again

    def read(self, root: XmlNode) -> None:
        log = self.log
        for node in _below(root, "Metric", "Imperial"):
            log.line = node.line
            self._units(node.attributes)
        self.setups = {e.attributes.get("id", ""): e for e in _below(root, "InstrumentSetup")}
        self.nodes = {each.attributes.get("name"): each for each in _below(root, "CgPoint")}
        if swapped := self._has_east_first(root):
            self.swapped = True
            self.ledger.tell(swapped, say("log.east_first"))
        for node in _below(root, "CgPoint"):
            self._guarded(node, None)
        for holder in _below(root, "Survey"):
            for node in holder.children:
                inside = (
                    node.children if node.tag in ("ObservationGroup", "InstrumentSetup") else []
                )
                self._group(node, inside or [node])
        for name, point in self.points.items():
            if name not in self.sighted:
                log.store(name, point._replace(origin=COMPUTED if self.sighted else HELD))

    def _units(self, stated: dict[str, str]) -> None:
        units = self.units
        if "linearUnit" in stated:
            units.lengths = setting("linearUnit", stated["linearUnit"], _LENGTHS)
        if "angularUnit" in stated:
            units.angles = setting("angularUnit", stated["angularUnit"], _ANGLES)
        units.angles = units.angles or "rad"  # the schema's default
        self.directions = units.angles
        if "directionUnit" in stated:
            self.directions = setting("directionUnit", stated["directionUnit"], _ANGLES)

    def _has_east_first(self, root: XmlNode) -> int:
        """The first line that shows it: shots turn one way, and their coordinates the other."""
        votes = []
        for group in _below(root, "ObservationGroup"):
            try:
                votes += self._votes(group)
            except InputError:
                continue  # it is told when it is read
        against = [line for line, swapped in votes if swapped]
        return against[0] if 2 * len(against) > len(votes) else 0

    def _votes(self, group: XmlNode) -> list[tuple[int, bool]]:
        shots = []
        for node in [each for each in group.children if each.tag == "RawObservation"][:20]:
            target, get = node.child("TargetPoint"), node.attributes.get
            point = self._point(target, HELD) or self._point(self.nodes.get(_name(target)), HELD)
            angle, length = self.units.angle(get("horizAngle", "")), get("slopeDistance")
            if point and angle is not None and length:
                shots.append((node.line, angle, point.position))
        key = group.attributes.get("setupID") or next(
            (e.attributes["setupID"] for e in group.children if "setupID" in e.attributes), ""
        )
        setup = self.setups.get(key)
        if not setup or (stood := self._place_of(setup)) is None:
            return []
        zero = self.units.angle(setup.attributes.get("orientationAzimuth", ""), self.directions)
        turns = [(line, angle, phase(at - stood)) for line, angle, at in shots]
        if zero is not None:  # with east first, north reads as a quarter circle
            pairs = [(n, b - a - zero, tau / 4 - b - a - zero) for n, a, b in turns]
        else:
            pairs = [
                (o[0], t[2] - o[2] - t[1] + o[1], o[2] - t[2] - t[1] + o[1])
                for o, t in pairwise(turns)
            ]
        fits = [(line, abs(wrapped(a)) < _FITS, abs(wrapped(b)) < _FITS) for line, a, b in pairs]
        return [(line, swapped) for line, straight, swapped in fits if straight != swapped]

    def _place_of(self, setup: XmlNode) -> complex | None:
        point = self._point(setup.child("InstrumentPoint"), HELD)
        point = point or self._point(self.nodes.get(setup.attributes.get("stationName")), HELD)
        return point.position if point else None

    def _point(self, node: XmlNode | None, origin: str) -> Stored | None:
        if node is None or not (values := node.text.split()):
            return None
        if len(values) not in (2, 3):
            raise InputError(say("row.incomplete"))
        north, east = values[1::-1] if self.swapped else values[:2]
        code = node.attributes.get("code") or node.attributes.get("desc", "")
        return self.units.point(north, east, "".join(values[2:]), node.line, origin, code)

    def _guarded(self, node: XmlNode, setup: str | None) -> None:
        log = self.log
        log.line = node.line
        try:
            if setup is None:
                self._listed(node)
            else:
                (self._backsight if node.tag == "Backsight" else self._sight)(node, setup)
        except UndecidedError:
            raise
        except InputError as error:
            self.ledger.dismiss()
            if setup is None:
                log.set_aside(log.setup)
            log.spoil(reason(error))

    def _listed(self, node: XmlNode) -> None:
        name = node.attributes.get("name") or node.attributes.get("oID", "")
        if point := self._point(node, KEYED):
            if node.attributes.get("pntSurv") in _CONTROL or not name:
                self.log.store(name, point)
            else:
                self.points[name] = point

    def _group(self, group: XmlNode, nodes: list[XmlNode]) -> None:
        named = (each.attributes.get("setupID") for each in (group, *nodes))
        own = group.attributes.get("id") if group.tag == "InstrumentSetup" else None
        setup = own or next(filter(None, named), "")
        for node in nodes:
            if node.tag in ("Backsight", "RawObservation"):
                self._guarded(node, node.attributes.get("setupID") or setup)
            elif node.tag == "ObservationGroup":
                node.attributes.setdefault("setupID", setup)
                self._group(node, node.children)
            elif node.tag in _UNREAD:
                self.ledger.skip("record", node.tag, node.line)

    def _held(self, node: XmlNode | None, name: str) -> Stored | None:
        point = self._point(node, HELD) or self.points.get(name)
        self.sighted.add(name)
        return point and point._replace(origin=HELD)

    def _occupy(self, key: str) -> Setup:
        log = self.log
        if key == self.open and log.setup:
            return log.setup
        self.open = key
        if not (node := self.setups.get(key)):
            log.set_aside(None)
            raise InputError(say("log.reference", tag="setupID", key=excerpt(key)))
        log.set_aside(None)  # until its record is read
        point, get = node.child("InstrumentPoint"), node.attributes.get
        name = get("stationName") or _name(point)
        stood, log.hi = self._held(point, name), self.units.length(get("instrumentHeight", ""))
        zero = self.units.azimuth(get("orientationAzimuth", ""), self.directions)
        circle = self.units.angle(get("circleAzimuth", ""), self.directions)
        log.occupy(name, stood)
        setup = log.orient("", zero, circle or 0.0)
        if key in self.visited and (inner := node.child("Backsight")):
            self._backsight(inner, key)
        self.visited.add(key)
        return setup

    def _backsight(self, node: XmlNode, key: str) -> None:
        self._occupy(key)
        point, get = node.child("BacksightPoint"), node.attributes.get
        azimuth = self.units.azimuth(get("azimuth", ""), self.directions)
        setup = self.log.orient(_name(point), azimuth, self.units.angle(get("circle", "")))
        setup.beacon = self._held(point, setup.backsight)

    def _sight(self, node: XmlNode, key: str) -> None:
        log, units, target = self.log, self.units, node.child("TargetPoint")
        setup = self._occupy(key)
        record: Record[str] = self.ledger.open("attribute", node.line, node.attributes, _HARMLESS)
        if record.take("status") == "deleted" or record.take("unused") in _TRUE:
            log.left_out["deleted"] += 1
            return record.dismiss()

        def get(name: str) -> str:
            return record.take(name) or ""

        get("setupID")
        shot = Shot(log.line, _name(target), units.angle(get("horizAngle")))
        shot.zenith, shot.slope = (
            units.angle(get("zenithAngle")),
            units.distance(get("slopeDistance")),
        )
        level, rise = units.distance(get("horizDistance")), units.length(get("vertDistance"))
        if not (shot.slope and shot.zenith):
            shot.distance, shot.rise = level, rise
        azimuth = units.azimuth(get("azimuth"), self.directions)
        shot.azimuth = azimuth if shot.direction is None else None
        shot.face = 2 if get("directFace") in ("false", "0") and not shot.zenith else None
        shot.ht, listed = units.length(get("targetHeight")), self.points.get(shot.target)
        shot.result = self._point(target, COMPUTED)
        if offsets := node.child("OffsetVals"):
            self._offset(shot, offsets)
        if target and target.attributes.get("desc") != shot.target:
            shot.code = target.attributes.get("code") or target.attributes.get("desc", "")
        shot.code = shot.code or (listed.code if listed else "")
        if shot.target == setup.backsight and shot.direction is not None:
            log.begin_set(shot)
        log.sight(shot)
        if listed and shot.target not in self.sighted and not shot.result:
            log.store(shot.target, listed._replace(origin=COMPUTED))
        self.sighted.add(shot.target)
        return None

    def _offset(self, shot: Shot, node: XmlNode) -> None:
        record: Record[str] = self.ledger.open("attribute", node.line, node.attributes)
        along, across, up = (
            self.units.length(record.take(f"offset{way}") or "") or 0.0
            for way in ("InOut", "LeftRight", "UpDown")
        )
        self.log.amend(shot, along=along, across=across)
        if up:  # the point lies above the prism, as if the pole were that much shorter
            shot.ht = None if shot.ht is None else shot.ht - up
            shot.rise = None if shot.rise is None else shot.rise + up


def _name(node: XmlNode | None) -> str:
    keys = ("pntRef", "name", "desc")
    return next(filter(None, map(node.attributes.get, keys)), "") if node else ""
