"""Standard deviations and other small quantities, which carry their units."""

import re

from ..messages.errors import InputError
from ..messages.message import excerpt, say
from ..model.survey import DistanceSigma
from ..values.lengths import FOOT, METRES_PER
from .angles import parse_angle
from .lengths import Lengths, LengthUnits, split_unit
from .numbers import Numbers, Written


def angle_sigma(text: Written, unit: str | None) -> float:
    radians = parse_angle(text, unit).radians
    if not 1e-10 <= radians < 0.2:
        raise InputError(say("option.sigma", text=excerpt(str(text))))
    return radians


def small_length(written: Written, signed: bool = False) -> float:
    """Such as 2mm. It needs its unit: a bare 2 could be metres or millimetres."""
    number, unit = split_unit(text := str(written).replace("−", "-"))
    readable = re.fullmatch(r"[+-]?" * signed + r"[0-9]*[.,]?[0-9]+ *", number)
    value = float(number.replace(",", ".")) if readable else 0.0
    if not readable or (value and not unit) or abs(value) * METRES_PER.get(unit, FOOT) > 1e3:
        raise InputError(say("option.length", text=excerpt(text)))
    return value * METRES_PER.get(unit, FOOT)


def signed_length(written: Written) -> float:
    return small_length(written, signed=True)


def positive_length(written: Written) -> float:
    if not (value := small_length(written)) >= 1e-7:
        raise InputError(say("option.length_sigma", text=excerpt(str(written))))
    return value


def control_sigma(written: Written) -> float | str:
    return "listed" if str(written).strip().lower() == "listed" else small_length(written)


def refraction(written: Written) -> float:
    if not abs(value := Numbers.typed_in().number(written)) <= 20:
        raise InputError(say("option.refraction", text=written))
    return value


def mean_height(written: Written) -> float:
    """Metres, unless it has a unit of its own."""
    if not abs(value := Lengths(Numbers.typed_in(), LengthUnits(None), None).length(written)) < 1e4:
        raise InputError(say("value.mean_height", text=excerpt(str(written))))
    return value


def distance_sigma(written: Written) -> DistanceSigma:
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
