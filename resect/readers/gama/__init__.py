"""GNU Gama's XML for local networks (.gkf)."""

import re
from functools import partial
from math import copysign, pi, tau

from ...messages.errors import InputError, UndecidedError, fault, located
from ...messages.message import excerpt, say
from ...model import kinds
from ...model.kinds import ANGLE, DIRECTION, KINDS, RISE, SLOPE, ZENITH
from ...model.observations import NO_SETUP, Observation, Sighting
from ...model.points import ListedPoint
from ...parsing.angles import Angle, axes_named, parse_angle
from ...parsing.numbers import Numbers
from ...values.angles import ARC_SECOND, MGON
from ..draft import Draft
from ..ledger import Ledger, Record
from ..source import Source
from ..xml_tree import Element, parse_elements
from .covariance import Member, correlated
from .points import Points
from .schema import GROUPS, HARMLESS, SIGHTS, check, need, point_name

_plain = Numbers.typed_in().number
_MM = 1e-3
_SIGMA_APR = 10.0  # Gama's default: millimetres for a kilometre of levelling


def read(draft: Draft, ledger: Ledger, as_list: bool) -> None:
    """Adds the network's points and observations to the draft, or as a list its fixed points."""
    source = ledger.source
    elements = parse_elements(source, partial(check, source))
    ledger.claim_all()
    network = _Network(draft, source, elements)
    for element in elements:
        own = {k: v for k, v in element.attributes.items() if not re.match("xmlns|xsi:|xml:", k)}
        record = ledger.open("attribute", element.line, own, HARMLESS.get(element.tag, ()))
        if as_list and element.parent in GROUPS and element.tag != "point":
            record.dismiss()
            continue
        with located(source.place(element.line)):
            network.take(element, record)
        if element.tag not in ("description", "cov-mat"):
            _report_text(draft, ledger, element)
        elif element.tag == "description" and element.texts and not as_list:
            draft.stated.setdefault("title", element.texts[0][1].strip())
    network.finish(as_list)


def _report_text(draft: Draft, ledger: Ledger, element: Element) -> None:
    for line, text in element.texts:
        if re.search(r"""=\s*["']|/>""", text):
            complaint = say("xml.lost_element", text=excerpt(text.strip()))
            draft.faults.append(ledger.source.place(line).tell(complaint))
        else:
            ledger.skip("text", f"'{text.strip()}'", line)


class _Network:
    def __init__(self, draft: Draft, source: Source, elements: list[Element]) -> None:
        self.draft, self.source, self.points = draft, source, Points(draft, source.name)
        values = [each.attributes.get(key, "") for each in elements for key in ("x", "y", "val")]
        # The format has decimal points. Only a file without any may have been given commas.
        numbers = Numbers() if "." in "".join(values) else Numbers.of([values], None, "")
        self.lengths = draft.lengths(numbers, None, "m")
        self.axes, self.sense, self.sigma_apr = axes_named("ne"), 1, _SIGMA_APR
        self.deviations: dict[str, str | None] = {}
        self.station, self.setup, self.instrument = "", 0, 0.0
        self.members: list[Member] = []
        self.first = 0  # the open group's first member

    def take(self, element: Element, record: Record[str]) -> None:
        tag = element.tag
        if tag == "network":
            self.axes = axes_named(record.take("axes-xy") or "ne")
            self.draft.stated_axes.append(self.axes)
            sense = record.take("angles") or "left-handed"
            if sense not in ("left-handed", "right-handed"):
                raise InputError(say("xml.sense", text=excerpt(sense)))
            self.sense = 1 if sense == "left-handed" else -1
        elif tag == "parameters" and (text := record.take("sigma-apr")):
            self.sigma_apr = _plain(text)
        elif tag == "points-observations":
            self.deviations = {key: record.take(key) for _, key in SIGHTS.values()}
        elif tag in GROUPS:
            self.station = point_name(record.take("from") or "")
            self.instrument = self._optional(record, "from_dh") or 0.0
            self.setup, self.first = self.draft.new_setup(), len(self.members)
        elif tag == "point":
            self._point(record, observed=element.parent == "coordinates")
        elif tag in SIGHTS:
            self._sight(tag, record)
        elif tag in ("dh", "vec"):
            (self._levelled if tag == "dh" else self._vector)(record)
        elif tag == "cov-mat":
            self._covariance(record, " ".join(text for _, text in element.texts))

    def _length(self, text: str) -> float:
        try:
            return self.lengths.length(text)
        except UndecidedError:
            raise InputError(say("xml.comma", text=excerpt(text))) from None

    def _optional(self, record: Record[str], key: str) -> float | None:
        return self._length(text) if (text := record.take(key)) else None

    def _add(
        self,
        kind: str,
        names: tuple[str, ...],
        value: float,
        sigma: float,
        line: int,
        unit: float = _MM,
        sighting: Sighting | None = None,
        setup: int | None = None,
    ) -> None:
        if len(set(names)) < len(names):
            raise InputError(say("row.self_sight", name=max(names, key=names.count)))
        place, setup = self.source.place(line), self.setup if setup is None else setup
        observation = Observation.between(kind, names, value, sigma, setup, place)
        self.members.append(Member(observation._replace(sighting=sighting), unit))

    def _add_plane(
        self, pair: tuple[str, str], names: tuple[str, ...], xy: list[float], line: int
    ) -> None:
        """x and y as north and east, in the file's order. Their deviations are to follow."""
        for axis, value in zip((self.axes.x, self.axes.y), xy, strict=True):
            sign = axis.real + axis.imag
            self._add(pair[bool(axis.imag)], names, sign * value, 0.0, line, sign * _MM)

    def _point(self, record: Record[str], observed: bool) -> None:
        name = point_name(need("point", record, "id"))
        height, position = self._optional(record, "z"), None
        if any([record.take("x"), record.take("y")]):
            xy = [self._length(need("point", record, key)) for key in "xy"]
            position = self.axes.to_plane(*xy)
            if observed:
                self._add_plane((kinds.NORTH, kinds.EAST), (name,), xy, record.line)
        if observed and height is not None:
            self._add(kinds.HEIGHT, (name,), height, 0.0, record.line)
        point = ListedPoint(position, self.source.place(record.line), height)
        self.points.declare(name, point, record.take("fix") or "", record.take("adj") or "")

    def _ends(self, tag: str, record: Record[str]) -> tuple[str, ...]:
        at = record.take("from") or self.station or need(tag, record, "from")
        keys = ["to"]
        if tag == ANGLE:  # an older spelling is to and rs
            keys = ["to" if "to" in record else "bs", "rs" if "rs" in record else "fs"]
        return tuple(map(point_name, (at, *(need(tag, record, key) for key in keys))))

    def _sight(self, tag: str, record: Record[str]) -> None:
        (kind, default), settings = SIGHTS[tag], self.draft.settings
        text, names = need(tag, record, "val"), self._ends(tag, record)
        if kind == DIRECTION and names[0] != (self.station or names[0]):
            raise InputError(say("xml.one_station"))
        self.station = names[0] if kind == DIRECTION else self.station
        stated, sighting = record.take("stdev") or self.deviations.get(default), None
        if KINDS[kind].angular:
            value, written = _angle(text)
            self.draft.unit = self.draft.unit or written
            unit = MGON / 10 if written == "gon" else ARC_SECOND
            usual = settings.zenith_sigma if kind == ZENITH else settings.sigma
            sigma = _positive(_plain(stated), stated) * unit if stated else usual
            sense = self.sense if kind != ZENITH else 1 if value % tau <= pi else -1
            value, unit = value * sense % tau if kind == ZENITH else value * sense, unit * sense
        else:
            value, unit = self.lengths.distance(self._length(text)), _MM
            rule = settings.sigma_distance
            sigma = _distance_sigma(stated, value) if stated else self.draft.sigma_of(value, rule)
        if kind in (SLOPE, ZENITH):
            instrument = self._optional(record, "from_dh")
            instrument = self.instrument if instrument is None else instrument
            sighting = Sighting(instrument, self._optional(record, "to_dh") or 0.0)
        self._add(kind, names, value, sigma, record.line, unit, sighting)
        if not stated and settings.assumes((own := self.members[-1].observation).deviation):
            self.members[-1] = Member(own._replace(assumed=True), unit)

    def _levelled(self, record: Record[str]) -> None:
        value, kilometres = self._length(need("dh", record, "val")), self._optional(record, "dist")
        sigma = 0.0
        if stated := record.take("stdev"):
            sigma = _positive(_plain(stated), stated) * _MM
        elif kilometres:
            sigma = self.sigma_apr * _positive(kilometres, str(kilometres)) ** 0.5 * _MM
        sighting = Sighting(length=kilometres and kilometres * 1000)
        self._add(
            RISE, self._ends("dh", record), value, sigma, record.line, _MM, sighting, NO_SETUP
        )

    def _vector(self, record: Record[str]) -> None:
        names = self._ends("vec", record)
        *xy, dz = (self._length(need("vec", record, key)) for key in ("dx", "dy", "dz"))
        instrument, target = (self._optional(record, key) or 0.0 for key in ("from_dh", "to_dh"))
        self._add_plane((kinds.TO_NORTH, kinds.TO_EAST), names, xy, record.line)
        self._add(RISE, names, dz + instrument - target, 0.0, record.line)

    def _covariance(self, record: Record[str], text: str) -> None:
        members = self.members[self.first :]
        dim, band = (_plain(need("cov-mat", record, key)) for key in ("dim", "band"))
        if dim != len(members) or band not in range(len(members)):
            raise InputError(say("xml.dimension", dim=dim, band=band, count=len(members)))
        found = correlated(members, int(band), list(map(_plain, text.split())))
        found = [each._replace(assumed=False) for each in found]
        self.members[self.first :] = map(Member, found, (each.unit for each in members))

    def finish(self, as_list: bool) -> None:
        observations = [] if as_list else [member.observation for member in self.members]
        for each in (each for each in observations if not each.sigma > 0):
            raise fault(each.place, say("xml.no_deviation"))
        observations = self.points.usable(observations)
        self.points.hand_on(observations, as_list)
        for each in observations:
            self.draft.add(each)
        if observations and not any(each.assumed for each in observations):
            # The file states its whole model, in which fixed points and centring are exact.
            self.draft.stated.setdefault("sigma_control", None)
            self.draft.stated.setdefault("centring", 0.0)
        # Heights are adjusted apart, unless an observation or a correlation ties them in.
        upright = [each for each in observations if KINDS[each.kind].vertical]
        clusters = {each.cluster[0] for each in upright if each.cluster}
        if upright:
            self.draft.stated["heights"] = True
        if any(KINDS[each.kind].plane for each in upright) or any(
            each.kind == kinds.TO_NORTH
            or (KINDS[each.kind].plane and each.cluster and each.cluster[0] in clusters)
            for each in observations
        ):
            self.draft.stated["spatial"] = True


def _distance_sigma(stated: str, distance: float) -> float:
    """a + b · Dᶜ millimetres, with D in kilometres."""
    terms = list(map(_plain, stated.split()))
    a, b, c = [*terms, *[0.0, 0.0, 1.0][len(terms) :]][:3]
    sigma = a + b * (distance / 1000) ** c if len(terms) <= 3 and abs(c) < 10 else 0.0
    return _positive(sigma, stated) * _MM


def _angle(text: str) -> Angle:
    """Programs that write these files round 59.996″ to 60.00″, and gama-local accepts that."""
    if full := re.fullmatch(r"([+-]?[0-9]+-[0-9]+)-60(\.0*)?", text):
        radians, unit = parse_angle(f"{full[1]}-59", None)
        return Angle(radians + copysign(ARC_SECOND, radians), unit)
    return parse_angle(text, "gon")


def _positive(sigma: float, text: str) -> float:
    if not sigma > 1e-6:
        raise InputError(say("xml.deviation", text=excerpt(text)))
    return sigma
