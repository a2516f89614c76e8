"""Angles, their units and the axes, as people write them."""

import re
from typing import NamedTuple

from ...messages.errors import InputError, UndecidedError
from ...messages.message import excerpt, say
from ...values.angles import UNITS, radians_per
from ...values.axes import AXES, Axes

LARGEST = 1e6  # far past any circle reading, and far from where floats lose seconds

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


def axes_named(name: str) -> Axes:
    key = name.strip().lower()
    if key not in AXES:
        raise InputError(f"unknown axes '{excerpt(name)}'. Use one of {', '.join(AXES)}.")
    return AXES[key]
