"""Lengths and their units, as people write them."""

import re
from collections.abc import Collection, Mapping, Sequence

from ..messages.errors import InputError
from ..messages.message import Message, excerpt, say
from ..values.lengths import FOOT, LENGTH_UNITS, METRES_PER, US_FOOT
from .numbers import Numbers, Written

FEET = "feet"  # of either kind: the survey's own, or else the international foot
_US = r"u\.? ?s\.?[ _-]*(?:survey[ _-]*)?f(?:ee|oo)?t|f(?:ee|oo)?t[ _(-]*u\.?s\.?\)?"
# Each unit's spellings in lower case, the longer ones first.
SPELLINGS = {
    "usft": rf"{_US}|survey[ _-]*f(?:ee|oo)?t|sft",
    "ft": r"(?:international|intl?\.?|i)[ _-]*f(?:ee|oo)?t|ft\.?",
    FEET: "feet|foot|fuß",
    "mm": "mm|millimet(?:re|er)s?",
    "cm": "cm",
    "km": "km|kilomet(?:re|er)s?",
    "m": "met(?:re|er)s?|m",
}
_FOOT_MARKS = "'’′‘´`"


def length_unit_named(name: str) -> str:
    """Returns the unit of length that a name stands for."""
    if (key := name.strip().lower()) not in LENGTH_UNITS:
        choices = ", ".join(LENGTH_UNITS)
        raise InputError(say("option.length_unit", text=excerpt(name), names=choices))
    return key


def split_unit(text: str) -> tuple[str, str]:
    """Returns a number's text and its own unit, which is empty if it has none."""
    text = text.strip()
    if text[-1:].isdigit() or not (parts := re.fullmatch(r"(.*[0-9]\.?) *(\D{1,24})", text[-99:])):
        return text, ""
    number, suffix = text[: -len(parts[2])], parts[2].lower()
    if suffix in _FOOT_MARKS:
        return number, FEET
    unit = next((unit for unit, form in SPELLINGS.items() if re.fullmatch(form, suffix)), "")
    return (number, unit) if unit else (text, "")


class LengthUnits:
    """Gives lengths their unit, and notices where feet stand beside lengths that have none."""

    def __init__(self, stated: str | None) -> None:
        self.stated = stated
        self.in_feet: dict[str, dict[str, None]] = {}  # the sources of each kind of foot
        self.bare: dict[str, None] = {}

    def metres(self, unit: str, source: str | None) -> float:
        """Without a ``source``, the lengths are of no concern to this run."""
        if source and not unit:
            self.bare[source] = None
        if unit == FEET:
            unit = "usft" if self.stated == "usft" else "ft"
        if source and METRES_PER.get(unit) in (FOOT, US_FOOT):
            self.in_feet.setdefault(unit, {})[source] = None
        return METRES_PER[unit or self.stated or "m"]

    def notices(self) -> list[Message]:
        """Returns what is to be told of the units so far."""
        return mixed_units(self.stated, self.bare, self.in_feet)


def mixed_units(
    stated: str | None, bare: Collection[str], in_feet: Mapping[str, Collection[str]]
) -> list[Message]:
    """Returns a notice if feet stand beside lengths that have no unit, or beside the other foot."""
    if bare and in_feet and stated is None:
        unit, sources = next(iter(in_feet.items()))
        return [say("notice.feet", feet=list(sources), bare=list(bare), unit=unit)]
    if len(in_feet) > 1:
        return [say("notice.both_feet", ft=list(in_feet["ft"]), usft=list(in_feet["usft"]))]
    other = {"ft": "usft", "usft": "ft"}.get(stated or "", "")
    if bare and other in in_feet:
        return [say("notice.two_feet", sources=list(in_feet[other]), unit=other, stated=stated)]
    return []


class Lengths:
    """Reads the lengths of one file or column, whose bare numbers are in ``unit``."""

    def __init__(self, numbers: Numbers, units: LengthUnits, source: str | None, unit: str = ""):
        self.numbers, self.units, self.source, self.unit = numbers, units, source, unit

    def length(self, written: Written) -> float:
        number, own = split_unit(written) if isinstance(written, str) else (written, "")
        try:
            value = self.numbers.number(number)
        except InputError:
            if own:
                self.numbers.number(written)  # so that the error quotes all that was written
            raise
        return value * self.units.metres(own or self.unit, self.source)

    def distance(self, written: Written) -> float:
        if not (value := self.length(written)) >= 1e-6:
            raise InputError(say("number.distance", text=excerpt(str(written))))
        return value

    def plain(self, cells: Sequence[str]) -> list[float] | None:
        """A whole column at once, if all its cells are bare decimals."""
        if values := self.numbers.plain(cells):
            return list(map(self.units.metres(self.unit, self.source).__mul__, values))
        return None
