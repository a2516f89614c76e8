"""A YAML job: known points, setups, and the head of the protocol."""

from collections.abc import Callable
from functools import partial
from math import pi, tau
from typing import Any, TypeVar

from ..messages.errors import InputError, fault, located
from ..messages.message import Message, excerpt, say
from ..model.kinds import ANGLE, AZIMUTH, DIRECTION, DISTANCE, RISE, SLOPE, ZENITH
from ..model.observations import NO_SETUP, Sighting
from ..model.points import ListedPoint
from ..model.survey import HEAD_FIELDS
from ..parsing.angles import axes_named, unit_named
from ..parsing.deviations import (
    angle_sigma,
    control_sigma,
    distance_sigma,
    mean_height,
    positive_length,
    refraction,
    signed_length,
)
from ..parsing.lengths import length_unit_named
from ..parsing.numbers import Numbers
from .book_builder import BookBuilder
from .draft import Draft
from .ledger import Ledger
from .yaml_tree import YamlNode, parse_tree

_KEYS = (
    *HEAD_FIELDS,
    *("unit", "length_unit", "axes", "sigma", "sigma_distance", "constant", "oriented"),
    *(
        "crs",
        "mean_height",
        "heights",
        "spatial",
        "free",
        "refraction",
        "sigma_control",
        "sigma_zenith",
        "sigma_levelling",
    ),
    *("points", "setups", "levelling", "angles", "sides"),
)
_SIGHTS = {"directions": DIRECTION, "distances": DISTANCE, "azimuths": AZIMUTH}
_SIGHTS |= {"zeniths": ZENITH, "elevations": ZENITH, "slopes": SLOPE}
_Value = TypeVar("_Value")


def read(draft: Draft, ledger: Ledger, as_list: bool) -> None:
    job = _Job(draft, parse_tree(ledger.source))
    ledger.claim_all()  # YAML has no line outside its tree, and unknown keys are refused
    job.read_points()
    if not as_list:
        job.read_observations()


def _truth(text: str) -> bool:
    if text.lower() not in ("true", "yes", "false", "no"):
        raise InputError(say("yaml.truth", text=excerpt(text)))
    return text.lower() in ("true", "yes")


# The keys that stand for an option of the whole run.
_SETTINGS: dict[str, Callable[[str], object]] = {
    **dict.fromkeys(("heights", "spatial", "free"), _truth),
    "crs": str,
    "mean_height": mean_height,
    "refraction": refraction,
    "sigma_control": control_sigma,
}


def _parsed(node: YamlNode, what: Message | str, parse: Callable[[str], _Value]) -> _Value:
    text = node.text(what)
    with located(node.place):
        return parse(text)


class _Job:
    def __init__(self, draft: Draft, root: YamlNode) -> None:
        self.draft, defaults = draft, draft.defaults
        self.top = top = root.entries(say("yaml.job"), _KEYS)
        self.unit = _parsed(top["unit"], "unit", unit_named) if "unit" in top else defaults.unit
        self.axes = _parsed(top["axes"], "axes", axes_named) if "axes" in top else None
        if self.axes:
            draft.stated_axes.append(self.axes)
        self.own = defaults  # the deviations
        of_angle = partial(angle_sigma, unit=self.unit)
        deviations: dict[str, tuple[str, Callable[[str], Any]]] = {
            "sigma": ("sigma", of_angle),
            "sigma_distance": ("distance_sigma", distance_sigma),
            "sigma_zenith": ("zenith_sigma", of_angle),
            "sigma_levelling": ("levelling_sigma", positive_length),
        }
        for key, (field, parse) in deviations.items():
            if key in top:
                self.own = self.own._replace(**{field: _parsed(top[key], key, parse)})
        data = [
            list(top[key].scalars())
            for key in ("points", "setups", "sides", "levelling")
            if key in top
        ]
        self.file, self.length_unit = root.place.file, ""
        if "length_unit" in top:
            self.length_unit = _parsed(top["length_unit"], "length_unit", length_unit_named)
        numbers = Numbers.of(data, defaults.decimal_mark, ",")
        self.lengths = draft.lengths(numbers, self.file, self.length_unit)

    def read_points(self) -> None:
        points = self.top["points"].entries("points") if "points" in self.top else {}
        listed = {name: self._point(excerpt(name), node) for name, node in points.items()}
        for name, point in listed.items():
            self.draft.list_point(name, point)
        if self.file in self.draft.length_units.bare:
            self.draft.refuse_degrees(list(listed.values()))

    def _point(self, name: str, node: YamlNode) -> ListedPoint:
        what, given = say("yaml.point", name=name), {}
        if isinstance(node.value, dict):
            given = dict(node.entries(what, ("x", "y", "z", "north", "east", "height", "code")))
        elif isinstance(node.value, list) and len(node.value) in (2, 3):
            given = dict(zip("xyz", node.value, strict=False))
        code = given.pop("code").text(say("yaml.code")) if "code" in given else ""
        plane = given.keys() - {"z", "height"}
        if (
            plane not in ({"x", "y"}, {"north", "east"}, set())
            or len(given) - len(plane) > 1
            or not given
        ):
            raise fault(
                node.place,
                say("yaml.coordinates", what=what),
            )
        value = {
            k: _parsed(each, say("yaml.part", part=k, what=what), self.lengths.length)
            for k, each in given.items()
        }
        position = complex(value["north"], value["east"]) if "north" in value else None
        if "x" in value:
            axes = self.axes or self.draft.default_axes(node.place.file)
            position = axes.to_plane(value["x"], value["y"])
        return ListedPoint(position, node.place, value.get("z", value.get("height")), code)

    def read_observations(self) -> None:
        draft, top = self.draft, self.top
        draft.length_unit = draft.length_unit or self.length_unit
        if "constant" in top:
            draft.constants[self.file] = _parsed(top["constant"], "constant", signed_length)
        if "oriented" in top:
            draft.survey.oriented[self.file] = _parsed(top["oriented"], "oriented", _truth)
        for key, parse in _SETTINGS.items():
            if key in top:
                draft.settings.setdefault(key, _parsed(top[key], key, parse))
        for key in HEAD_FIELDS:
            if key in top and top[key].value:
                draft.survey.head.setdefault(key, " ".join(top[key].text(key).split()))
        for node in top["setups"].items("setups") if "setups" in top else ():
            self._read_setup(node)
        for node in top["levelling"].items("levelling") if "levelling" in top else ():
            self._read_line(node)
        for node in top["angles"].items("angles") if "angles" in top else ():
            draft.add_angle(self._angle(node, say("yaml.angle")), self.own.sigma, node.place)
        for node in top["sides"].items("sides") if "sides" in top else ():
            side = _parsed(node, say("yaml.side"), self.lengths.distance)
            draft.add_side(side, self.own.distance_sigma, node.place)

    def _angle(self, node: YamlNode, what: Message | str, bearing: bool = False) -> float:
        return _parsed(node, what, lambda text: self.draft.angle(text, self.unit, bearing))

    def _read_line(self, node: YamlNode) -> None:
        if not isinstance(node.value, list) or len(node.value) != 4:
            raise fault(node.place, say("yaml.levelled"))
        names = tuple(each.text(say("yaml.name")) for each in node.value[:2])
        rise = _parsed(node.value[2], say("yaml.rise"), self.lengths.length)
        length = _parsed(node.value[3], say("yaml.line_length"), self.lengths.distance)
        sigma = self.own.levelling_sigma * (length / 1000) ** 0.5
        self.draft.observe(RISE, names, rise, sigma, NO_SETUP, node.place, Sighting(length=length))
        self.draft.settings["heights"] = True

    def _read_setup(self, node: YamlNode) -> None:
        entries = dict(node.entries(say("yaml.setup"), ("at", *_SIGHTS, "angles", "hi", "ht")))
        if "at" not in entries:
            raise fault(node.place, say("yaml.no_station"))
        at, setup = entries.pop("at").text("at"), self.draft.new_setups()
        instrument, target = entries.pop("hi", None), entries.pop("ht", None)
        if not any(each.value for each in entries.values()):
            raise fault(node.place, say("yaml.empty_setup", name=excerpt(at)))
        in_space = not entries.keys().isdisjoint(("zeniths", "elevations", "slopes"))
        sights: dict[str, tuple[int, dict[str, float]]] = {}
        for key, group in entries.items():
            for angle in group.items(key) if key == "angles" else ():
                if not isinstance(angle.value, list) or len(angle.value) != 3:
                    raise fault(angle.place, say("yaml.angles"))
                back, to, size = angle.value
                names, value = (
                    (at, back.text(say("yaml.name")), to.text(say("yaml.name"))),
                    self._angle(size, say("yaml.angle")),
                )
                self.draft.observe(ANGLE, names, value, self.own.sigma, setup, angle.place)
            for name, each in group.entries(key).items() if key != "angles" else ():
                kind, what = _SIGHTS[key], say("yaml.sight", name=excerpt(name))
                if linear := kind in (DISTANCE, SLOPE):
                    value = _parsed(each, what, self.lengths.distance)
                else:
                    value = self._angle(each, what, bearing=kind == AZIMUTH)
                if in_space:
                    value = (pi / 2 - value) % tau if key == "elevations" else value
                    sights.setdefault(name, (each.place.line, {}))[1][kind] = value
                else:
                    sigma = self.own.distance_sigma if linear else self.own.sigma
                    self.draft.observe(kind, (at, name), value, sigma, setup, each.place)
        if sights:
            self._add_book(at, sights, instrument, target)

    def _add_book(
        self,
        at: str,
        sights: dict[str, tuple[int, dict[str, float]]],
        instrument: YamlNode | None,
        target: YamlNode | None,
    ) -> None:
        """Zenith angles and slope distances are readings, and need a reduction."""

        def height(node: YamlNode | None) -> float | None:
            return None if node is None else _parsed(node, say("yaml.height"), self.lengths.length)

        each = target.entries("ht", sights) if target and isinstance(target.value, dict) else None
        setups = BookBuilder(self.draft, self.file, self.own)
        setups.open(at, height(instrument))
        for name, (line, readings) in sights.items():
            setups.target_height = height(target if each is None else each.get(name))
            setups.sight(line, name, readings)
        setups.finish(states_zeniths=True)
