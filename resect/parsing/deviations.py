"""Standard deviations and other small quantities, which carry their units."""

import re

from ..messages.errors import InputError
from ..messages.message import Message, excerpt, say
from ..model.network import DistanceSigma
from ..values.lengths import FOOT, METRES_PER
from .angles import parse_angle
from .lengths import Lengths, LengthUnits, split_unit
from .numbers import Numbers, Written

_COARSEST = 1.5e-3  # radians, or about 5 minutes of arc


def angle_sigma(text: Written, unit: str | None) -> float:
    """Returns the standard deviation of an angle in radians. A bare number is in ``unit``."""
    radians = parse_angle(text, unit).radians
    if not 1e-10 <= radians < 0.2:
        raise InputError(say("option.sigma", text=excerpt(str(text))))
    return radians


def small_length(written: Written, signed: bool = False) -> float:
    """Returns a length such as 2mm in metres.

    It needs its unit, since a bare 2 could be metres or millimetres.
    """
    number, unit = split_unit(text := str(written).replace("−", "-"))
    readable = re.fullmatch(r"[+-]?" * signed + r"[0-9]*[.,]?[0-9]+ *", number)
    value = float(number.replace(",", ".")) if readable else 0.0
    if not readable or (value and not unit) or abs(value) * METRES_PER.get(unit, FOOT) > 1e3:
        raise InputError(say("option.length", text=excerpt(text)))
    return value * METRES_PER.get(unit, FOOT)


def signed_length(written: Written) -> float:
    """Returns a small length that may be negative, in metres."""
    return small_length(written, signed=True)


def positive_length(written: Written) -> float:
    """Returns a small length above zero, in metres."""
    if not (value := small_length(written)) >= 1e-7:
        raise InputError(say("option.length_sigma", text=excerpt(str(written))))
    return value


def control_sigma(written: Written) -> float | str:
    """Returns the standard deviation of known points in metres, or "listed"."""
    return "listed" if str(written).strip().lower() == "listed" else small_length(written)


def refraction_coefficient(written: Written) -> float:
    """Returns a coefficient of refraction."""
    if not abs(value := Numbers.typed_in().number(written)) <= 20:
        raise InputError(say("option.refraction", text=written))
    return value


def height_above_ellipsoid(written: Written) -> float:
    """Returns a mean height in metres, which a bare number is in too."""
    if not abs(value := Lengths(Numbers.typed_in(), LengthUnits(None), None).length(written)) < 1e4:
        raise InputError(say("value.mean_height", text=excerpt(str(written))))
    return value


def distance_sigma(written: Written) -> DistanceSigma:
    """Returns a rule such as 3mm+2ppm."""
    text = str(written)
    constant = relative = 0.0
    try:
        for term in text.lower().split("+"):
            if ppm := re.fullmatch(r"\s*([0-9]{0,6}[.,]?[0-9]{1,6}) ?ppm\s*", term):
                relative += float(ppm[1].replace(",", ".")) * 1e-6
            else:
                constant += small_length(term)
    except InputError:
        constant = relative = 0.0
    if constant < 1e-9 and not relative:
        raise InputError(say("option.distance_sigma", text=excerpt(text)))
    return DistanceSigma(constant, relative)


def scale_factor(written: Written) -> float:
    """Returns a factor from ground to grid distances, which must be near 1."""
    if not 0.5 <= (value := Numbers.typed_in().number(written)) <= 2:
        raise InputError(say("option.scale", value=written))
    return value


def misclosure_ratio(written: Written) -> float:
    """Returns the N of a limit 1:N, which may also be written 1/N or N."""
    text = re.sub(r"[\s,'_]", "", str(written))
    if not (found := re.fullmatch(r"(?:1[:/])?([0-9]{2,9})(\.0)?", text)) or int(found[1]) < 10:
        raise InputError(say("option.ratio", text=excerpt(str(written))))
    return float(found[1])


def unlikely_sigma(written: Written, radians: float) -> Message | None:
    """Returns a warning if a deviation is a bare number, and so large that it lacks its unit."""
    if radians < _COARSEST or not re.fullmatch(r"[0-9.,]+", text := str(written).strip()):
        return None
    return say("option.bare_sigma", text=text.removesuffix(".0"), size=radians)
