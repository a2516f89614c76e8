"""Angles as people write them, and as resect prints them. Radians inside."""

import math
import re
from typing import NamedTuple

from .errors import InputError, UndecidedError
from .messages import excerpt, say

UNITS = ("gon", "deg", "dms", "rad", "mil")
CIRCLE = {"gon": 400.0, "deg": 360.0, "dms": 360.0, "rad": math.tau, "mil": 6400.0}
LARGEST = 1e6  # far past any circle reading, and far from where floats lose seconds
ARC_SECOND = math.tau / 1_296_000
MGON = math.tau / 400_000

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
    ("dms", rf"""{_PART} ?(°|deg|d) ?(?:{_PART} ?(?:'|min|m|$) ?)?(?:{_PART} ?(?:"|sec|s)?)?"""),
    ("gon", rf"{_PART} ?(gon|g) ?(?:{_PART} ?c(?!c) ?)?(?:{_PART} ?cc)?"),
)


class Angle(NamedTuple):
    radians: float
    unit: str  # as it was written


def unit_named(name: str) -> str:
    key = name.strip().lower()
    key = {"degree": "deg", "degrees": "deg", "gons": "gon"}.get(key, key)
    if key not in UNITS:
        raise InputError(f"unknown unit '{excerpt(name)}'. Use one of {', '.join(UNITS)}.")
    return key


def radians_per(unit: str) -> float:
    return math.tau / CIRCLE[unit]


def parse_angle(text: str, unit: str | None) -> Angle:
    """Reads any spelling of an angle. ``unit`` is for bare numbers only."""
    body = " ".join(text.translate(_LOOK_ALIKES).lower().replace("''", '"').split())
    sign = -1.0 if body.startswith("-") else 1.0
    body = body[1:].lstrip() if body.startswith(("+", "-")) else body
    value, written = _magnitude(body, unit, excerpt(text))
    if not value < LARGEST:
        raise InputError(say("angle.range", text=excerpt(text)))
    return Angle(sign * value * radians_per(written), written)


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
    raise InputError(say("angle.unreadable", text=text))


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


# One step of the last digit moves a point at most 0.5 mm at a kilometre.
_PLACES = {"gon": 5, "deg": 5, "dms": 1, "rad": 7, "mil": 4}
_SMALL = {
    "gon": ("mgon", MGON, 2),
    "deg": ("″", ARC_SECOND, 2),
    "dms": ("″", ARC_SECOND, 2),
    "rad": ("mrad", 1e-3, 4),
    "mil": ("mil", math.tau / 6400, 4),
}


def format_angle(radians: float, unit: str) -> str:
    """Rounds once and carries, so that 60″, a full circle and −0 never appear."""
    places = _PLACES[unit]
    per_unit = 10**places * (3600 if unit == "dms" else 1)
    steps = round(math.fmod(abs(radians), math.tau) / radians_per(unit) * per_unit)
    steps %= round(CIRCLE[unit] * per_unit)
    sign = "-" if radians < 0 and steps else ""
    whole, fraction = divmod(steps, 10**places)
    if unit != "dms":
        return f"{sign}{whole}.{fraction:0{places}d}"
    minutes, seconds = divmod(whole, 60)
    return f"{sign}{minutes // 60}°{minutes % 60:02d}′{seconds:02d}.{fraction:0{places}d}″"


def unit_symbol(unit: str) -> str:
    """What follows a printed angle. Sexagesimal ones carry their marks."""
    return "" if unit == "dms" else unit


def small_unit(unit: str) -> str:
    """The unit of residuals and deviations that goes with ``unit``."""
    return _SMALL[unit][0]


def format_small(radians: float, unit: str, more_places: int = 0) -> str:
    _, size, places = _SMALL[unit]
    return f"{radians / size:z.{places + more_places}f}"
