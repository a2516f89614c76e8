"""Puts messages and values into the reader's language, unit and axes."""

import re
from collections.abc import Sequence
from functools import cache
from string import Formatter
from typing import Any

from ..values.angles import CIRCLE, format_angle, format_small, radians_per, small_unit, unit_symbol
from ..values.axes import NORTH_EAST, Axes
from ..values.lengths import METRES_PER
from .lang import catalogue
from .message import STANDARD_INPUT, Message, Place

_LISTED = 8
# Control characters, line separators, text-direction overrides, and what XML cannot hold.
_UNPRINTABLE = "[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"


def printable(text: str) -> str:
    """Returns text with its control characters spelled out, so that none acts on a terminal."""
    if text.isprintable():
        return text
    return re.sub(_UNPRINTABLE, lambda found: ascii(found[0])[1:-1], text)


@cache
def _template(language: str, key: str) -> list[tuple[str, str | None, str | None, str | None]]:
    return list(Formatter().parse(catalogue(language)[key]))


class Wording:
    """A template's blank such as ``{error:length}`` is filled by the method of that name.

    ``{names:has|have}`` gives the first word for a list of one, and else the second.
    """

    def __init__(
        self,
        language: str = "en",
        unit: str = "gon",
        axes: Axes = NORTH_EAST,
        decimals: int | None = None,
        length_unit: str = "m",
    ) -> None:
        self.length_unit, self.metres_per_unit = length_unit, METRES_PER[length_unit]
        self.fine_unit = "mm" if length_unit == "m" else length_unit  # of deviations and residuals
        self.language = language
        self.short_names: dict[str, str] = {}  # of files, for a protocol that leaves this machine
        self.home: str | None = None  # the file that the reader knows a message to be about
        self.is_brief = False  # long lists of lines are cut short
        self.unit = unit
        self.decimal_unit = "deg" if unit == "dms" else unit  # of angles that must be numbers
        self.axes = axes
        self.list_decimals = 4 if decimals is None else decimals  # in CSV
        self.decimals = 3 if decimals is None else decimals

    def __call__(self, key: str, /, **values: Any) -> str:
        return self._fill(key, values)

    def text(self, what: Any) -> str:
        if isinstance(what, Message):
            return self._fill(*what)
        return printable(self.short_names.get(text := str(what), text))

    def _fill(self, key: str, values: dict[str, Any]) -> str:
        if self.home and key.startswith("place."):
            if key == "place.tell" and values["place"] == Place(self.home).message():
                return self.text(values["what"])
            key += ".home" * (values.get("file") == self.home)
        text = ""
        for literal, name, style, _ in _template(self.language, key):
            text += literal
            if name and style and "|" in style:
                text += style.split("|")[len(values[name]) != 1]
            elif name:
                text += getattr(self, style or "text")(values[name])
        return text

    def file(self, path: str) -> str:
        if path == STANDARD_INPUT:
            return self("place.standard_input")
        for own, short in self.short_names.items():
            if path == own or path.startswith(f"{own} ["):  # a workbook's sheet
                return printable(short + path[len(own) :])
        return printable(path)

    def coordinate(self, metres: float, least_decimals: int = 0) -> str:
        """Or any other length, without its unit."""
        return f"{metres / self.metres_per_unit:z.{max(self.decimals, least_decimals)}f}"

    def fine(self, metres: float, more_places: int = 0) -> str:
        if self.length_unit == "m":
            return f"{metres * 1000:z.{1 + more_places}f}"
        return f"{metres / self.metres_per_unit:z.{4 + more_places}f}"

    def length(self, metres: float) -> str:
        if abs(metres) < 1:
            return f"{self.fine(metres)} {self.fine_unit}"
        return f"{metres / self.metres_per_unit:.3f} {self.length_unit}"

    def point(self, point: complex) -> str:
        x, y = self.axes.from_plane(point)
        return f"x = {self.coordinate(x)}, y = {self.coordinate(y)}"

    def points(self, points: Sequence[complex]) -> str:
        return self._fill("word.or", {}).join(
            f"({self.point(point)})" for point in points[:_LISTED]
        )

    def round_points(self, points: Sequence[complex]) -> str:
        pairs = (self.axes.from_plane(each / self.metres_per_unit) for each in points)
        return self.listing([f"({x:z.0f}, {y:z.0f})" for x, y in pairs])

    def angle(self, radians: float) -> str:
        return f"{format_angle(radians, self.unit)} {unit_symbol(self.unit)}".rstrip()

    def rough_angle(self, radians: float) -> str:
        """An ellipse's bearing, without its unit. Sexagesimal seconds would mean nothing there."""
        places = 3 if self.unit == "rad" else 1
        half = round(CIRCLE[self.unit] / 2, places)
        return f"{round(radians / radians_per(self.unit), places) % half:.{places}f}"

    def small(self, radians: float) -> str:
        if abs(radians) > 0.01:
            return self.angle(radians)
        return f"{format_small(radians, self.unit)} {small_unit(self.unit)}".replace(" ″", "″")

    def whole(self, value: float) -> str:
        return f"{value:.0f}"

    def ratio(self, value: float) -> str:
        return f"{value:z.2f}"

    def listing(self, items: Sequence[Any]) -> str:
        shown = ", ".join(self.text(item) for item in items[:_LISTED])
        if len(items) > _LISTED:
            return self("word.more", shown=shown, count=len(items) - _LISTED)
        return shown

    def every(self, items: Sequence[Any]) -> str:
        return ", ".join(map(self.text, items))

    def numbers(self, items: Sequence[int]) -> str:
        return self.listing(items) if self.is_brief else self.every(items)

    def alternatives(self, items: Sequence[Any]) -> str:
        return (";" + self._fill("word.or", {})).join(map(self.text, items))

    def sentences(self, items: Sequence[Any]) -> str:
        return " ".join(self.text(item) for item in items)
