"""Angles, their units and the axes, as people write them."""

import re
from math import pi
from typing import NamedTuple

from ..messages.errors import InputError, UndecidedError
from ..messages.message import excerpt, say
from ..values.angles import UNITS, radians_per
from ..values.axes import AXES, Axes
from .numbers import Written

LARGEST = 1e6  # far past any circle reading, and far from where floats lose seconds
DATE_MARK = "(date)"  # after a cell that a spreadsheet has made one

# What a suffix is worth, in the unit that such an angle is printed in.
_SUFFIXES = {
    **dict.fromkeys(("g", "gon", "gons"), ("gon", 1.0)),
    **dict.fromkeys(("d", "°", "deg", "degree", "degrees"), ("deg", 1.0)),
    **dict.fromkeys(("'", "min"), ("dms", 1 / 60)),
    **dict.fromkeys(('"', "s", "sec", "arcsec"), ("dms", 1 / 3600)),
    **dict.fromkeys(("mil", "mils"), ("mil", 1.0)),
    "c": ("gon", 1e-2),
    "mgon": ("gon", 1e-3),
    "cc": ("gon", 1e-4),
    "rad": ("rad", 1.0),
    "mrad": ("rad", 1e-3),
}
_LOOK_ALIKES = str.maketrans(
    dict.fromkeys("′’‘´`ʹ", "'")
    | dict.fromkeys("″”“ʺ", '"')
    | dict.fromkeys("º˚", "°")
    | dict.fromkeys("−–‐‑", "-")
    | dict.fromkeys("\u00a0\u202f\u2009\t", " ")
    | {",": "."}
)
# Patterns are compiled on first use: one run needs few of them.
_PART = r"([0-9]{1,9}(?:\.[0-9]+)?)"
_DECIMAL = r"""((?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:e[+-]?[0-9]+)?) ?([a-z°'"]*)"""
_COMPOUND = (
    ("dms", rf"{_PART}([-: ]){_PART}(?:\2{_PART})?"),
    ("dms", r"([0-9]{1,3})(\.)([0-9]{1,2})\.([0-9]{2}(?:\.[0-9]+)?)"),
    ("dms", rf"""{_PART} ?(°|deg|d) ?(?:{_PART} ?(?:'|min|m|$) ?)?(?:{_PART} ?(?:"|sec|s)?)?"""),
    ("gon", rf"{_PART} ?(gon|g) ?(?:{_PART} ?c(?!c) ?)?(?:{_PART} ?cc)?"),
)
_BY_QUADRANT = (
    r"(?P<start>[ns])[ .:-]*(?P<angle>[0-9].*?)[ :-]*(?P<towards>[eow])\.?",
    r"(?P<start>[ns])(?P<towards>[eow])[ :]*(?P<angle>[0-9].*)",
    r"(?P<angle>[0-9].*?) *(?P<start>[ns])(?P<towards>[eow])",
)
# The bearing from which a quadrant's angle counts, and its sense.
_QUADRANTS = {"ne": (0.0, 1), "se": (pi, -1), "sw": (pi, 1), "nw": (0.0, -1)} | {
    letter: (quarter * pi / 2, 0) for quarter, letter in enumerate("nesw")
}


class Angle(NamedTuple):
    """An angle that was read."""

    radians: float
    unit: str  # as it was written


def unit_named(name: str) -> str:
    """Returns the unit of angles that a name stands for."""
    key = name.strip().lower()
    key = {"degree": "deg", "degrees": "deg", "gons": "gon"}.get(key, key)
    if key not in UNITS:
        raise InputError(say("option.unit", text=excerpt(name), names=", ".join(UNITS)))
    return key


def parse_angle(text: Written, unit: str | None) -> Angle:
    """Reads any spelling of an angle. ``unit`` is for bare numbers only."""
    if not isinstance(text, str):
        if unit and unit != "dms" and abs(text) < LARGEST:
            return Angle(text * radians_per(unit), unit)
        # Packed degrees are digits, and these are the ones that were typed for the number.
        return parse_angle(f"{text:.10f}".rstrip("0").rstrip(".") or "0", unit)
    body = " ".join(text.translate(_LOOK_ALIKES).lower().replace("''", '"').split())
    sign = -1.0 if body.startswith("-") else 1.0
    body = body[1:].lstrip() if body.startswith(("+", "-")) else body
    value, written = _magnitude(body, unit, excerpt(text))
    if not value < LARGEST:
        raise InputError(say("angle.range", text=excerpt(text)))
    return Angle(sign * value * radians_per(written), written)


def parse_bearing(text: Written, unit: str | None) -> Angle:
    """Returns an angle from north, or one by quadrant such as N 53-42-04 E."""
    if not isinstance(text, str) or not (parts := split_quadrant(text)):
        return parse_angle(text, unit)
    quadrant, rest = parts
    radians, written = parse_angle(rest, unit) if rest else (0.0, unit or "dms")
    if not 0 <= radians <= pi / 2 + 1e-12:
        raise InputError(say("angle.quadrant", text=excerpt(text)))
    start, sense = _QUADRANTS[quadrant]
    return Angle((start + sense * radians) % (2 * pi), written)


def split_quadrant(text: str) -> tuple[str, str] | None:
    """Returns a bearing's quadrant letters and the angle within it. O is the German east."""
    body = text.strip().lower()[:80]
    if not re.search("^[dnsew]|[ns][eow]$", body):
        return None
    for word in ("north", "south", "east", "west"):
        body = body.replace(word, word[0])
    if due := re.fullmatch("(?:due )?([nsew])", body):
        return due[1], ""
    for form in _BY_QUADRANT:
        if found := re.fullmatch(form, body):
            return found["start"] + found["towards"].replace("o", "e"), found["angle"]
    return None


def _magnitude(body: str, unit: str | None, text: str) -> tuple[float, str]:
    if decimal := re.fullmatch(_DECIMAL, body):
        digits, suffix = decimal.groups()
        if suffix in _SUFFIXES:
            written, worth = _SUFFIXES[suffix]
            return float(digits) * worth, written
        if not suffix and unit is None:
            raise UndecidedError(say("angle.bare", text=text))
        if not suffix and unit == "dms" and "e" not in digits:
            return _unpack(digits, text), "dms"
        if not suffix and unit and unit != "dms":
            return float(digits), unit
    for written, pattern in _COMPOUND:
        if compound := re.fullmatch(pattern, body):
            whole, _, minutes, seconds = compound.groups()
            return _add_up(
                [whole, minutes, seconds], 60 if written == "dms" else 100, text
            ), written
    raise InputError(say("angle.date" if DATE_MARK in body else "angle.unreadable", text=text))


def _unpack(digits: str, text: str) -> float:
    """DDD.MMSSs from its digits: as a float, 133.48 would be 133.4799…"""
    degrees, _, rest = digits.partition(".")
    rest = rest.ljust(4, "0")
    return _add_up([degrees or "0", rest[:2], f"{rest[2:4]}.{rest[4:]}0"], 60, text)


def _add_up(parts: list[str | None], base: int, text: str) -> float:
    if any("." in part for part in [part for part in parts if part][:-1]):
        raise InputError(say("angle.unreadable", text=text))
    whole, minutes, seconds = (float(part or 0) for part in parts)
    if max(minutes, seconds) >= base:
        raise InputError(say("angle.overflow", text=text, base=base))
    return whole + (minutes + seconds / base) / base


def axes_named(name: str) -> Axes:
    """Returns the axes that two letters, such as ne, stand for."""
    key = name.strip().lower()
    if key not in AXES:
        raise InputError(say("option.axes", text=excerpt(name), names=", ".join(AXES)))
    return AXES[key]
