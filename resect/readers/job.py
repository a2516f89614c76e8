"""A YAML job: known points, setups, and the head of the protocol."""

from collections.abc import Callable
from functools import partial
from math import pi, tau
from typing import Any, TypeVar

from ..messages.errors import fault, located
from ..messages.message import Message, excerpt, say
from ..model.kinds import ANGLE, AZIMUTH, DIRECTION, DISTANCE, SLOPE, ZENITH
from ..model.points import ListedPoint
from ..parsing.deviations import unlikely_sigma
from ..parsing.numbers import Numbers
from ..settings.option import JOB, OF_FILE
from ..settings.table import HEAD_FIELDS, OPTIONS
from .book_builder import BookBuilder
from .draft import Draft
from .ledger import Ledger
from .yaml_tree import YamlNode, parse_tree

_OPTIONS = {name: option for name, option in OPTIONS.items() if option.job}
_KEYS = (*_OPTIONS, "points", "benchmarks", "setups", "levelling", "angles", "sides")
_SIGHTS = {"directions": DIRECTION, "distances": DISTANCE, "azimuths": AZIMUTH}
_SIGHTS |= {"zeniths": ZENITH, "elevations": ZENITH, "slopes": SLOPE}
_Value = TypeVar("_Value")


def read(draft: Draft, ledger: Ledger, as_list: bool) -> None:
    """Adds the job to the draft, or as a list only its points."""
    job = _Job(draft, parse_tree(ledger.source))
    ledger.claim_all()  # YAML has no line outside its tree, and unknown keys are refused
    job.read_points()
    if not as_list:
        job.read_observations()


def _parsed(node: YamlNode, what: Message | str, parse: Callable[[str], _Value]) -> _Value:
    text = node.text(what)
    with located(node.place):
        return parse(text)


class _Job:
    def __init__(self, draft: Draft, root: YamlNode) -> None:
        self.draft, self.file = draft, root.place.file
        self.top = top = root.entries(say("yaml.job"), _KEYS)
        self.stated: dict[str, Any] = {}  # for the job's own values
        for name, option in _OPTIONS.items():
            if name in top and option.job == OF_FILE:
                self.stated[name] = self._setting(name)
        self.own = draft.settings.stating(JOB, self.stated)
        if "axes" in self.stated:
            draft.stated_axes.append(self.own.axes)
        data = [
            list(top[key].scalars())
            for key in ("points", "setups", "sides", "levelling")
            if key in top
        ]
        points = top["points"].value if "points" in top else ""
        rows = [e.numbers(3) for e in points.values()] if isinstance(points, dict) else []
        rows += (
            [e.numbers(4, 2) for e in top["levelling"].items("levelling")]
            if "levelling" in top
            else []
        )
        data.append([text for row in rows for each in row for text in each.scalars()])
        numbers = Numbers.of(data, draft.defaults.decimal_mark, ",")
        self.lengths = draft.lengths(numbers, self.file, self.stated.get("length_unit", ""))

    @property
    def unit(self) -> str | None:
        return self.stated.get("unit", self.draft.defaults.unit)

    def _setting(self, name: str) -> Any:
        node, option = self.top[name], _OPTIONS[name]
        value = _parsed(node, name, partial(option.read, unit=self.unit))
        if option.form == "ANGLE" and (doubt := unlikely_sigma(node.text(name), value)):
            self.draft.warnings.append(node.place.tell(doubt))
        return value

    def _read_settings(self) -> None:
        draft, stated = self.draft, self.stated
        draft.length_unit = draft.length_unit or stated.get("length_unit")
        if "constant" in stated:
            draft.constants[self.file] = self.own.constant
        if "oriented" in stated:
            draft.oriented[self.file] = self.own.oriented
        for name, node in self.top.items():
            if name in HEAD_FIELDS:
                if node.value:
                    draft.stated.setdefault(name, " ".join(node.text(name).split()))
            elif name in _OPTIONS and name not in stated and draft.settings.leaves_open(name):
                draft.stated.setdefault(name, self._setting(name))

    def read_points(self) -> None:
        points = self.top["points"].entries("points") if "points" in self.top else {}
        listed = {name: self._point(excerpt(name), node) for name, node in points.items()}
        for name, point in listed.items():
            self.draft.list_point(name, point)
        marks = self.top["benchmarks"].entries("benchmarks") if "benchmarks" in self.top else {}
        for name, node in marks.items():
            height = _parsed(node, say("yaml.height"), self.lengths.length)
            self.draft.list_point(name, ListedPoint(None, node.place, height))
        if self.file in self.draft.length_units.bare:
            self.draft.refuse_degrees(list(listed.values()))

    def _point(self, name: str, node: YamlNode) -> ListedPoint:
        what, given = say("yaml.point", name=name), {}
        if isinstance(node.value, dict):
            given = dict(node.entries(what, ("x", "y", "z", "north", "east", "height", "code")))
        elif len(values := node.numbers(3)) in (2, 3):
            given = dict(zip("xyz", values, strict=False))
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
            axes = self.stated.get("axes") or self.draft.default_axes(node.place.file)
            position = axes.to_plane(value["x"], value["y"])
        return ListedPoint(position, node.place, value.get("z", value.get("height")), code)

    def read_observations(self) -> None:
        draft, top = self.draft, self.top
        self._read_settings()
        for node in top["setups"].items("setups") if "setups" in top else ():
            self._read_setup(node)
        for node in top["levelling"].items("levelling") if "levelling" in top else ():
            self._read_line(node)
        for node in top["angles"].items("angles") if "angles" in top else ():
            draft.add_angle(self._angle(node, say("yaml.angle")), self.own, node.place)
        for node in top["sides"].items("sides") if "sides" in top else ():
            side = _parsed(node, say("yaml.side"), self.lengths.distance)
            draft.add_side(side, self.own, node.place)

    def _angle(self, node: YamlNode, what: Message | str, bearing: bool = False) -> float:
        return _parsed(node, what, lambda text: self.draft.angle(text, self.unit, bearing))

    def _read_line(self, node: YamlNode) -> None:
        if len(values := node.numbers(4, names=2)) != 4:
            raise fault(node.place, say("yaml.levelled"))
        names = tuple(each.text(say("yaml.name")) for each in values[:2])
        rise = _parsed(values[2], say("yaml.rise"), self.lengths.length)
        length = _parsed(values[3], say("yaml.line_length"), self.lengths.distance)
        self.draft.add_line(names, rise, length, self.own, node.place)

    def _read_setup(self, node: YamlNode) -> None:
        entries = dict(node.entries(say("yaml.setup"), ("at", *_SIGHTS, "angles", "hi", "ht")))
        if "at" not in entries:
            raise fault(node.place, say("yaml.no_station"))
        at, setup = entries.pop("at").text("at"), self.draft.new_setup()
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
                self.draft.observe(ANGLE, names, value, self.own, setup, angle.place)
            for name, each in group.entries(key).items() if key != "angles" else ():
                kind, what = _SIGHTS[key], say("yaml.sight", name=excerpt(name))
                if kind in (DISTANCE, SLOPE):
                    value = _parsed(each, what, self.lengths.distance)
                else:
                    value = self._angle(each, what, bearing=kind == AZIMUTH)
                if in_space:
                    value = (pi / 2 - value) % tau if key == "elevations" else value
                    sights.setdefault(name, (each.place.line, {}))[1][kind] = value
                else:
                    self.draft.observe(kind, (at, name), value, self.own, setup, each.place)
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
