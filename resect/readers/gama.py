"""GNU Gama's XML for local networks (.gkf), as far as it is plane and has fixed points."""

import re
from math import copysign
from typing import NamedTuple, NoReturn
from xml.parsers import expat

from ..messages.errors import InputError, fault, located
from ..messages.message import Place, excerpt, say
from ..model.survey import ANGLE, AZIMUTH, DIRECTION, DISTANCE, DistanceSigma
from ..values.angles import ARC_SECOND, MGON
from .draft import Draft
from .text.angles import Angle, axes_named, parse_angle
from .text.numbers import Numbers
from .text.source import Source

LARGEST_MEGABYTES = 64
_plain = Numbers.typed_in(None).number
_SIGHTS = (DIRECTION, DISTANCE, ANGLE, AZIMUTH)
_CHILDREN = {
    "": ("gama-local",),
    "gama-local": ("network",),
    "network": ("description", "parameters", "points-observations"),
    "points-observations": ("point", "obs"),
    "obs": _SIGHTS,
}
_SIGHT_KEYS = {
    "from",
    "to",
    "bs",
    "fs",
    "val",
    "stdev",
    "extern",
    "from_dh",
    "to_dh",
    "bs_dh",
    "fs_dh",
}
_KEYS = {"point": {"id", "x", "y", "z", "fix", "adj"}, **dict.fromkeys(_SIGHTS, _SIGHT_KEYS)}
_UNSUPPORTED = {
    **dict.fromkeys(("height-differences", "dh"), "height differences (levelling)"),
    **dict.fromkeys(("vectors", "vec"), "GNSS vectors"),
    "s-distance": "slope distances of a network with heights",
    "z-angle": "zenith angles of a network with heights",
    "cov-mat": "correlated observations (a covariance matrix)",
    "coordinates": "observed coordinates with a covariance matrix",
}


class _Element(NamedTuple):
    tag: str
    attributes: dict[str, str]
    place: Place

    def need(self, key: str) -> str:
        if not self.attributes.get(key):
            raise InputError(f'<{self.tag}> has no {key}. Add {key}="…".')
        return self.attributes[key]


def read_gama(draft: Draft, source: Source, as_list: bool) -> None:
    source.limit(LARGEST_MEGABYTES, "XML")
    elements, description = _parse(source)
    network = _Network(draft, elements, as_list)
    for element in elements:
        with located(element.place):
            network.take(element)
    network.finish(source)
    if description and not as_list:
        draft.survey.head.setdefault("title", description)


def _parse(source: Source) -> tuple[list[_Element], str]:
    """All elements in their order, and the first line of the description."""
    parser = expat.ParserCreate()
    elements, path, description = [], [""], []

    def refuse(complaint: str) -> NoReturn:
        raise fault(source.place(parser.CurrentLineNumber), complaint)

    def start(name: str, attributes: dict[str, str]) -> None:
        tag = name.rpartition(":")[2]
        if tag in _UNSUPPORTED:
            refuse(f"{_UNSUPPORTED[tag]} are not supported. Remove <{tag}>, or use gama-local.")
        if not path[-1] and tag != "gama-local":
            refuse(f"this XML is <{excerpt(tag)}>, not <gama-local>. Export the data as CSV.")
        if tag not in _CHILDREN.get(path[-1], ()):
            refuse(f"<{excerpt(tag)}> does not belong inside <{path[-1]}>. Correct or remove it.")
        if unknown := [key for key in attributes if key not in _KEYS.get(tag, attributes)]:
            refuse(
                f"<{tag}> has the unknown attribute '{excerpt(unknown[0])}'. Correct or remove it."
            )
        values = {key: value.strip() for key, value in attributes.items()}
        elements.append(_Element(tag, values, source.place(parser.CurrentLineNumber)))
        path.append(tag)

    def characters(text: str) -> None:
        if path[-1] == "description":
            description.append(text)

    def entity(*_: object) -> None:
        refuse("XML entities are refused. Write their text out, and remove the declarations.")

    parser.StartElementHandler, parser.EndElementHandler = start, lambda _: path.pop()
    parser.CharacterDataHandler = characters
    parser.EntityDeclHandler = parser.SkippedEntityHandler = parser.AttlistDeclHandler = entity
    # The text is decoded already, and blank lines before the declaration are harmless.
    text = re.sub(r"\A\s*<\?xml[^>]*>", lambda found: "\n" * found[0].count("\n"), source.text)
    try:
        parser.Parse(text.encode(errors="replace"), True)
    except expat.ExpatError as error:
        line = excerpt(text.split("\n")[error.lineno - 1].strip())
        complaint = (
            f"bad XML in '{line}': {expat.ErrorString(error.code)}. Check its tags and quotes."
        )
        raise fault(source.place(error.lineno), complaint) from None
    return elements, "".join(description).strip().partition("\n")[0].strip()


class _Network:
    def __init__(self, draft: Draft, elements: list[_Element], as_list: bool) -> None:
        self.draft, self.as_list = draft, as_list
        values = [each.attributes.get(key, "") for each in elements for key in ("x", "y", "val")]
        self.numbers = Numbers.of([values], draft.defaults.decimal_mark)
        self.axes, self.sense = axes_named("ne"), 1
        self.deviations: dict[str, str] = {}
        self.station, self.setup = "", 0
        self.positions: dict[str, list[tuple[complex, Place]]] = {}
        self.fixed: set[str] = set()
        self.adjusted: dict[str, str] = {}
        self.heights: list[str] = []
        self.has_azimuth = False

    def take(self, element: _Element) -> None:
        tag, attributes, _ = element
        if tag == "network":
            self.axes = axes_named(attributes.get("axes-xy", "ne"))
            self.draft.stated_axes.append(self.axes)
            sense = attributes.get("angles", "left-handed")
            if sense not in ("left-handed", "right-handed"):
                raise InputError(
                    f'angles="{excerpt(sense)}" is unknown. Use left-handed or right-handed.'
                )
            self.sense = 1 if sense == "left-handed" else -1
        elif tag == "points-observations":
            self.deviations = attributes
        elif tag == "point":
            self._point(element)
        elif tag == "obs":
            self.station, self.setup = attributes.get("from", ""), self.draft.new_setups()
        elif tag in _SIGHTS and not self.as_list:
            self._sight(element)

    def _point(self, element: _Element) -> None:
        name, attributes = element.need("id"), element.attributes
        if attributes.get("x") or attributes.get("y"):
            position = self.axes.to_plane(*(self.numbers.length(element.need(key)) for key in "xy"))
            self.positions.setdefault(name, []).append((position, element.place))
        fix, adj = attributes.get("fix", ""), attributes.get("adj", "")
        for value in (fix, adj):
            if value.lower() not in ("", "xy", "xyz", "z"):
                raise InputError(f"'{excerpt(value)}' is no value for fix or adj. Use xy.")
        if "xy" in fix.lower():
            self.fixed.add(name)
        elif "xy" in adj.lower():
            self.adjusted[name] = adj
        if "z" in adj.lower():
            self.heights.append(name)

    def _sight(self, element: _Element) -> None:
        kind, text = element.tag, element.need("val")
        at = element.attributes.get("from") or self.station or element.need("from")
        if kind == DIRECTION and at != (self.station or at):
            raise InputError(
                "the directions of one <obs> need one station. Give each its own <obs>."
            )
        self.station = at if kind == DIRECTION else self.station
        names = (
            (at, element.need("bs"), element.need("fs"))
            if kind == ANGLE
            else (at, element.need("to"))
        )
        stated = element.attributes.get("stdev") or self.deviations.get(f"{kind}-stdev")
        sigma: float | DistanceSigma
        if kind == DISTANCE:
            value = self.numbers.distance(text)
            sigma = (
                self._distance_sigma(stated, value)
                if stated
                else self.draft.defaults.distance_sigma
            )
        else:
            value, unit = _angle(text)
            self.draft.unit = self.draft.unit or unit
            value *= self.sense
            step = MGON / 10 if unit == "gon" else ARC_SECOND
            sigma = (
                _positive(_plain(stated), stated) * step if stated else self.draft.defaults.sigma
            )
        self.has_azimuth = self.has_azimuth or kind == AZIMUTH
        self.draft.observe(kind, names, value, sigma, self.setup, element.place)

    def _distance_sigma(self, stated: str, distance: float) -> float:
        """a + b · Dᶜ millimetres, with D in kilometres."""
        terms = list(map(_plain, stated.split()))
        a, b, c = [*terms, *[0.0, 0.0, 1.0][len(terms) :]][:3]
        sigma = a + b * (distance / 1000) ** c if len(terms) <= 3 and abs(c) < 10 else 0.0
        return _positive(sigma, stated) / 1000

    def finish(self, source: Source) -> None:
        draft, survey = self.draft, self.draft.survey
        for name in sorted(self.fixed - self.positions.keys() - draft.listed.keys()):
            raise fault(
                source.place(), f"the fixed point '{excerpt(name)}' has no x and y. Add them."
            )
        for name, entries in self.positions.items():
            if name in self.fixed:
                draft.listed.setdefault(name, []).extend(entries)
            elif not self.as_list:
                survey.starts[name], place = entries[-1]
                if name not in self.adjusted:
                    draft.cautions[name] = place.tell(say("notice.not_fixed", name=name))
        if self.as_list:
            return
        constrained = any("XY" in adj for adj in self.adjusted.values())
        if constrained and len(draft.listed) + self.has_azimuth < 2:
            raise fault(
                source.place(),
                'a free network, whose datum rests on constrained points (adj="XY"), is not '
                'supported. Fix two points with fix="xy", or use gama-local.',
            )
        for name in self.adjusted:
            survey.expected.setdefault(name, say("undetermined.unobserved"))
        if self.heights:
            survey.notices.append(source.place().tell(say("notice.heights", names=self.heights)))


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
