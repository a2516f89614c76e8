"""GNU Gama's XML for local networks (.gkf), as far as it is plane and has fixed points."""

import re
from difflib import get_close_matches
from functools import partial
from math import copysign

from ...messages.errors import InputError, UndecidedError, fault, located
from ...messages.message import Place, excerpt, say
from ...model.fieldbook import ListedPoint
from ...model.survey import ANGLE, AZIMUTH, DIRECTION, DISTANCE, DistanceSigma
from ...values.angles import ARC_SECOND, MGON
from ..draft import Draft
from ..ledger import Ledger, Record
from ..text.angles import Angle, axes_named, parse_angle
from ..text.numbers import Numbers
from ..text.source import Source
from ..xml_tree import Element, parse_elements

_plain = Numbers.typed_in().number
_SIGHTS = (DIRECTION, DISTANCE, ANGLE, AZIMUTH)
_CHILDREN = {
    "": ("gama-local",),
    "gama-local": ("network",),
    "network": ("description", "parameters", "points-observations"),
    "points-observations": ("point", "obs"),
    "obs": _SIGHTS,
}
_DEVIATIONS = [f"{kind}-stdev" for kind in _SIGHTS]
_USED = {
    "network": ["axes-xy", "angles"],
    "points-observations": _DEVIATIONS,
    "point": ["id", "x", "y", "z", "fix", "adj"],
    "obs": ["from"],
    **{tag: ["from", "to", "bs", "fs", "val", "stdev"] for tag in _SIGHTS},
}
# What steers only gama-local's own algorithm and listing, or matters only to heights.
_HARMLESS = {
    "gama-local": ["version"],
    "network": ["epoch"],
    "parameters": [
        *("sigma-apr", "sigma-act", "conf-pr", "tol-abs", "algorithm", "cov-band", "language"),
        *("encoding", "angles", "angular", "update-constrained-coordinates"),
    ],
    "points-observations": ["zenith-angle-stdev"],
    "obs": ["orientation", "from_dh"],
    **{tag: ["extern", "from_dh", "to_dh", "bs_dh", "fs_dh"] for tag in _SIGHTS},
}
_UNSUPPORTED = {
    **dict.fromkeys(("height-differences", "dh"), "height differences (levelling)"),
    **dict.fromkeys(("vectors", "vec"), "GNSS vectors"),
    "s-distance": "slope distances of a network with heights",
    "z-angle": "zenith angles of a network with heights",
    "cov-mat": "correlated observations (a covariance matrix)",
    "coordinates": "observed coordinates with a covariance matrix",
}


def read(draft: Draft, ledger: Ledger, as_list: bool) -> None:
    source = ledger.source
    elements = parse_elements(source, partial(_check, source))
    ledger.claim_all()
    network = _Network(draft, source, elements, as_list)
    for element in elements:
        own = {k: v for k, v in element.attributes.items() if not re.match("xmlns|xsi:|xml:", k)}
        record = ledger.open("attribute", element.line, own, _HARMLESS.get(element.tag, ()))
        with located(source.place(element.line)):
            network.take(element.tag, record)
        if element.tag != "description":
            _report_text(draft, ledger, element)
        elif element.texts and not as_list:
            draft.survey.head.setdefault("title", element.texts[0][1].strip())
    network.finish()


def _check(source: Source, element: Element) -> None:
    tag, place = element.tag, source.place(element.line)
    if tag in _UNSUPPORTED:
        complaint = f"{_UNSUPPORTED[tag]} are not supported. Remove <{tag}>, or use gama-local."
        raise fault(place, complaint)
    if not element.parent and tag != "gama-local":
        complaint = f"this XML is <{excerpt(tag)}>, not <gama-local>. Export the data as CSV."
        raise fault(place, complaint)
    if tag not in _CHILDREN.get(element.parent, ()):
        complaint = f"<{excerpt(tag)}> does not belong inside <{element.parent}>."
        raise fault(place, f"{complaint} Correct or remove it.")
    used = _USED.get(tag, [])
    for key in element.attributes:
        if key in used or key in _HARMLESS.get(tag, ()):
            continue
        # A misspelt attribute would leave its default in force.
        if close := get_close_matches(key.lower()[:40], used, 1, 0.7):
            raise fault(place, say("xml.misspelt", tag=tag, key=excerpt(key), close=close[0]))
        if tag in ("point", *_SIGHTS):
            raise fault(place, say("xml.attribute", tag=tag, key=excerpt(key)))


def _report_text(draft: Draft, ledger: Ledger, element: Element) -> None:
    for line, text in element.texts:
        if re.search(r"""=\s*["']|/>""", text):
            complaint = say("xml.lost_element", text=excerpt(text.strip()))
            draft.survey.faults.append(ledger.source.place(line).tell(complaint))
        else:
            ledger.skip("text", f"'{text.strip()}'", line)


def _need(tag: str, record: Record[str], key: str) -> str:
    if not (value := record.take(key)):
        raise InputError(f'<{tag}> has no {key}. Add {key}="…".')
    return value


def _name(text: str) -> str:
    """Gama takes any run of blanks in a name for one."""
    return " ".join(text.split())


class _Network:
    def __init__(self, draft: Draft, source: Source, elements: list[Element], as_list: bool):
        self.draft, self.source, self.as_list = draft, source, as_list
        values = [each.attributes.get(key, "") for each in elements for key in ("x", "y", "val")]
        # The format has decimal points. Only a file without any may have been given commas.
        numbers = Numbers() if "." in "".join(values) else Numbers.of([values], None, "")
        self.lengths = draft.lengths(numbers, None, "m")
        self.axes, self.sense = axes_named("ne"), 1
        self.deviations: dict[str, str | None] = {}
        self.station, self.setup = "", 0
        self.declared: set[str] = set()
        self.points: dict[str, ListedPoint] = {}
        self.roles: dict[str, str] = {}  # "fix", or the value of adj
        self.sighted: dict[str, Place] = {}
        self.heights: list[str] = []
        self.has_azimuth = False

    def take(self, tag: str, record: Record[str]) -> None:
        if tag == "network":
            self.axes = axes_named(record.take("axes-xy") or "ne")
            self.draft.stated_axes.append(self.axes)
            sense = record.take("angles") or "left-handed"
            if sense not in ("left-handed", "right-handed"):
                raise InputError(
                    f'angles="{excerpt(sense)}" is unknown. Use left-handed or right-handed.'
                )
            self.sense = 1 if sense == "left-handed" else -1
        elif tag == "points-observations":
            self.deviations = {key: record.take(key) for key in _DEVIATIONS}
        elif tag == "point":
            self._point(record)
        elif tag == "obs":
            self.station, self.setup = _name(record.take("from") or ""), self.draft.new_setups()
        elif tag in _SIGHTS and self.as_list:
            record.dismiss()
        elif tag in _SIGHTS:
            self._sight(tag, record)

    def _length(self, text: str) -> float:
        try:
            return self.lengths.length(text)
        except UndecidedError:
            raise InputError(say("xml.comma", text=excerpt(text))) from None

    def _point(self, record: Record[str]) -> None:
        """As in Gama, a later element overrides what an earlier one said of the point."""
        name, place = _name(_need("point", record, "id")), self.source.place(record.line)
        self.declared.add(name)
        height = self._length(text) if (text := record.take("z")) else None
        if any([record.take("x"), record.take("y")]):
            x, y = (self._length(_need("point", record, key)) for key in "xy")
            point, earlier = (
                ListedPoint(self.axes.to_plane(x, y), place, height),
                self.points.get(name),
            )
            if earlier and earlier.position != point.position and self.roles.get(name) == "fix":
                notice = say("notice.overridden", name=name, line=earlier.place.line)
                self.draft.cautions[name] = place.tell(notice)
            self.points[name] = point
        fix, adj = record.take("fix") or "", record.take("adj") or ""
        for value in (fix, adj):
            if value.lower() not in ("", "xy", "xyz", "z"):
                raise InputError(f"'{excerpt(value)}' is no value for fix or adj. Use xy.")
        if "xy" in fix.lower():
            self.roles[name] = "fix"
        elif "xy" in adj.lower():
            self.roles[name] = adj
        if "z" in adj.lower():
            self.heights.append(name)

    def _sight(self, kind: str, record: Record[str]) -> None:
        need, place = partial(_need, kind, record), self.source.place(record.line)
        text, at = need("val"), _name(record.take("from") or self.station or need("from"))
        if kind == DIRECTION and at != (self.station or at):
            raise InputError(
                "the directions of one <obs> need one station. Give each its own <obs>."
            )
        self.station = at if kind == DIRECTION else self.station
        names = (at, *(_name(need(key)) for key in (("bs", "fs") if kind == ANGLE else ("to",))))
        stated = record.take("stdev") or self.deviations.get(f"{kind}-stdev")
        defaults = self.draft.defaults
        sigma: float | DistanceSigma
        if kind == DISTANCE:
            value = self.lengths.distance(self._length(text))
            sigma = _distance_sigma(stated, value) if stated else defaults.distance_sigma
        else:
            value, unit = _angle(text)
            self.draft.unit = self.draft.unit or unit
            value *= self.sense
            step = MGON / 10 if unit == "gon" else ARC_SECOND
            sigma = _positive(_plain(stated), stated) * step if stated else defaults.sigma
        self.has_azimuth = self.has_azimuth or kind == AZIMUTH
        for name in names:
            self.sighted.setdefault(name, place)
        self.draft.observe(kind, names, value, sigma, self.setup, place)

    def finish(self) -> None:
        draft, survey, place = self.draft, self.draft.survey, self.source.place()
        fixed = {name for name, role in self.roles.items() if role == "fix"}
        for name in sorted(fixed - self.points.keys() - draft.listed.keys()):
            raise fault(place, f"the fixed point '{excerpt(name)}' has no x and y. Add them.")
        for name, point in self.points.items():
            if name in fixed:
                draft.list_point(name, point)
            elif not self.as_list:
                survey.starts[name] = point.position
                if name not in self.roles:
                    draft.cautions[name] = point.place.tell(say("notice.not_fixed", name=name))
        if self.as_list:
            return
        draft.undeclared |= {n: at for n, at in self.sighted.items() if n not in self.declared}
        constrained = any("XY" in role for role in self.roles.values())
        if constrained and len(draft.listed) + self.has_azimuth < 2:
            raise fault(
                place,
                'a free network, whose datum rests on constrained points (adj="XY"), is not '
                'supported. Fix two points with fix="xy", or use gama-local.',
            )
        for name in (name for name in self.roles if name not in fixed):
            survey.expected.setdefault(name, say("undetermined.unobserved"))
        if self.heights:
            survey.notices.append(place.tell(say("notice.heights", names=self.heights)))


def _distance_sigma(stated: str, distance: float) -> float:
    """a + b · Dᶜ millimetres, with D in kilometres."""
    terms = list(map(_plain, stated.split()))
    a, b, c = [*terms, *[0.0, 0.0, 1.0][len(terms) :]][:3]
    sigma = a + b * (distance / 1000) ** c if len(terms) <= 3 and abs(c) < 10 else 0.0
    return _positive(sigma, stated) / 1000


def _angle(text: str) -> Angle:
    """Programs that write these files round 59.996″ to 60.00″, and gama-local accepts that."""
    if full := re.fullmatch(r"([+-]?[0-9]+-[0-9]+)-60(\.0*)?", text):
        radians, unit = parse_angle(f"{full[1]}-59", None)
        return Angle(radians + copysign(ARC_SECOND, radians), unit)
    return parse_angle(text, "gon")


def _positive(sigma: float, text: str) -> float:
    if not sigma > 1e-6:
        raise InputError(f"'{excerpt(text)}' is no standard deviation. Give a positive number.")
    return sigma
