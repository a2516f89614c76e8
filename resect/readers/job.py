"""A YAML job: known points, setups, and the head of the protocol."""

from collections.abc import Callable
from typing import TypeVar

from ..messages.errors import InputError, fault, located
from ..messages.message import excerpt
from ..model.fieldbook import ListedPoint, Positional
from ..model.survey import ANGLE, AZIMUTH, DIRECTION, DISTANCE, HEAD_FIELDS
from .draft import Draft
from .ledger import Ledger
from .text.angles import axes_named, unit_named
from .text.deviations import angle_sigma, distance_sigma, signed_length
from .text.lengths import length_unit_named
from .text.numbers import Numbers
from .yaml_tree import Node, parse_tree

_KEYS = (
    *HEAD_FIELDS,
    *("unit", "length_unit", "axes", "sigma", "sigma_distance", "constant", "oriented"),
    *("points", "setups", "angles", "sides"),
)
_SIGHTS = {"directions": DIRECTION, "distances": DISTANCE, "azimuths": AZIMUTH}
_Value = TypeVar("_Value")


def read(draft: Draft, ledger: Ledger, as_list: bool) -> None:
    job = _Job(draft, parse_tree(ledger.source))
    ledger.claim_all()  # YAML has no line outside its tree, and unknown keys are refused
    job.read_points()
    if not as_list:
        job.read_observations()


def _truth(text: str) -> bool:
    if text.lower() not in ("true", "yes", "false", "no"):
        raise InputError(f"'{excerpt(text)}' is neither true nor false. Write one of these.")
    return text.lower() in ("true", "yes")


def _parsed(node: Node, what: str, parse: Callable[[str], _Value]) -> _Value:
    text = node.text(what)
    with located(node.place):
        return parse(text)


class _Job:
    def __init__(self, draft: Draft, root: Node) -> None:
        self.draft, defaults = draft, draft.defaults
        self.top = top = root.entries("a job", _KEYS)
        self.unit = _parsed(top["unit"], "unit", unit_named) if "unit" in top else defaults.unit
        self.axes = _parsed(top["axes"], "axes", axes_named) if "axes" in top else None
        if self.axes:
            draft.stated_axes.append(self.axes)
        self.sigma, self.distance_sigma = defaults.sigma, defaults.distance_sigma
        if "sigma" in top:
            self.sigma = _parsed(top["sigma"], "sigma", lambda text: angle_sigma(text, self.unit))
        if "sigma_distance" in top:
            self.distance_sigma = _parsed(top["sigma_distance"], "sigma_distance", distance_sigma)
        data = [list(top[key].scalars()) for key in ("points", "setups", "sides") if key in top]
        self.file, self.length_unit = root.place.file, ""
        if "length_unit" in top:
            self.length_unit = _parsed(top["length_unit"], "length_unit", length_unit_named)
        numbers = Numbers.of(data, defaults.decimal_mark, ",")
        self.lengths = draft.lengths(numbers, self.file, self.length_unit)

    def read_points(self) -> None:
        points = self.top["points"].entries("points") if "points" in self.top else {}
        listed = {n: ListedPoint(self._position(excerpt(n), p), p.place) for n, p in points.items()}
        for name, point in listed.items():
            self.draft.list_point(name, point)
        if self.file in self.draft.length_units.bare:
            self.draft.refuse_degrees(list(listed.values()))

    def _position(self, name: str, node: Node) -> complex:
        what = f"point '{name}'"
        given = (
            node.entries(what, ("x", "y", "north", "east")) if isinstance(node.value, dict) else {}
        )
        if isinstance(node.value, list) and len(node.value) == 2:
            given = dict(zip("xy", node.value, strict=True))
        if given.keys() not in ({"x", "y"}, {"north", "east"}):
            raise fault(
                node.place,
                f"{what} needs two coordinates. Write [x, y], {{x: …, y: …}} or "
                "{north: …, east: …}, and quote numbers that have a decimal comma.",
            )
        value = {
            key: _parsed(each, f"{key} of {what}", self.lengths.length)
            for key, each in given.items()
        }
        if "north" in value:
            return complex(value["north"], value["east"])
        axes = self.axes or self.draft.default_axes(node.place.file)
        return axes.to_plane(value["x"], value["y"])

    def read_observations(self) -> None:
        draft, top = self.draft, self.top
        draft.length_unit = draft.length_unit or self.length_unit
        if "constant" in top:
            draft.constants[self.file] = _parsed(top["constant"], "constant", signed_length)
        if "oriented" in top:
            draft.survey.oriented[self.file] = _parsed(top["oriented"], "oriented", _truth)
        for key in HEAD_FIELDS:
            if key in top and top[key].value:
                draft.survey.head.setdefault(key, " ".join(top[key].text(key).split()))
        for node in top["setups"].items("setups") if "setups" in top else ():
            self._read_setup(node)
        for node in top["angles"].items("angles") if "angles" in top else ():
            draft.angles.append(Positional(self._angle(node, "an angle"), self.sigma, node.place))
        for node in top["sides"].items("sides") if "sides" in top else ():
            side = _parsed(node, "a side", self.lengths.distance)
            draft.add_side(side, self.distance_sigma, node.place)

    def _angle(self, node: Node, what: str, bearing: bool = False) -> float:
        return _parsed(node, what, lambda text: self.draft.angle(text, self.unit, bearing))

    def _read_setup(self, node: Node) -> None:
        entries = node.entries("a setup", ("at", *_SIGHTS, "angles"))
        if "at" not in entries:
            raise fault(node.place, "this setup has no station. Add 'at: NAME'.")
        at, setup, observe = (
            entries.pop("at").text("at"),
            self.draft.new_setups(),
            self.draft.observe,
        )
        if not any(each.value for each in entries.values()):
            raise fault(node.place, f"the setup at '{excerpt(at)}' has no observations. Add some.")
        for key, group in entries.items():
            if key == "angles":
                for angle in group.items("angles"):
                    if not isinstance(angle.value, list) or len(angle.value) != 3:
                        raise fault(
                            angle.place, "write a setup's angles as [[FROM, TO, VALUE], …]."
                        )
                    back, to, value = angle.value
                    names = at, back.text("a name"), to.text("a name")
                    observe(
                        ANGLE, names, self._angle(value, "an angle"), self.sigma, setup, angle.place
                    )
                continue
            for to, value in group.entries(key).items():
                kind, what = _SIGHTS[key], f"the sight to '{excerpt(to)}'"
                if kind == DISTANCE:
                    length = _parsed(value, what, self.lengths.distance)
                    observe(kind, (at, to), length, self.distance_sigma, setup, value.place)
                else:
                    radians = self._angle(value, what, bearing=kind == AZIMUTH)
                    observe(kind, (at, to), radians, self.sigma, setup, value.place)
