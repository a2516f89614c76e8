"""The words of a Leica GSI block, and their values."""

import re
from itertools import pairwise
from typing import NamedTuple

from ...messages.errors import InputError
from ...messages.message import say
from ...parsing.angles import parse_angle
from ...parsing.lengths import FEET
from ...parsing.numbers import LARGEST
from ...values.angles import ARC_SECOND, CIRCLE, radians_per
from ..draft import Draft
from ..ledger import Record

_HEAD = re.compile(r"(?<!\S)[0-9]{2}(?:[0-9.]{4}|\.{1,3})[+-]")
_LENGTHS = {"0": ("m", 1e3), "1": (FEET, 1e3), "6": ("m", 1e4), "7": (FEET, 1e4), "8": ("m", 1e5)}
_ANGLES = {"2": ("gon", 1e5), "3": ("deg", 1e5), "4": ("dms", 1e5), "5": ("mil", 1e4)}
# A word that a result depends on must have its full width, or it may have been cut.
_EXACT = {"11", "16", "21", "22", "25", "31", "32", "33", "41", "42", "81", "82", "84", "85"}
_OF_A_PLACE = ("81", "82", "83", "84", "85", "86")
_TEXTS = {"11", "16", "41", "42"}


_USUAL = [
    re.compile(
        rf"\*?11\d{{4}}\+(\w{{{n}}}) "
        rf"21\.[\d.]{{2}}([23])\+(\d{{{n}}}) 22\.[\d.]{{2}}\2\+(\d{{{n}}}) "
        rf"31\.[\d.]{{2}}([068])\+(\d{{{n}}})(?: 51[\d.]{{4}}[+-][\d+-]{{{n}}})?"
        rf"(?: 87\.[\d.]{{2}}([068])\+(0{{{n - 8}}}\d{{8}}))?(?: 71\.{{4}}\+(\w{{{n}}}))? *",
        re.ASCII,
    ).fullmatch
    for n in (8, 16)
]


class Word(NamedTuple):
    """One word of a block, without its index."""

    mode: str  # how the value came about: 4 is "computed"
    unit: str
    sign: str
    data: str


def words_of(line: str) -> tuple[dict[str, Word], str | None]:
    """Returns a block's words by their index, and the first thing in it that is no word."""
    line = line.lstrip()
    wide = line.startswith("*")
    line = line.removeprefix("*")
    # A text word may hold blanks, so words are told apart by their heads.
    starts = [found.start() for found in _HEAD.finditer(line)]
    if not starts or starts[0]:
        return {}, line[: starts[0] if starts else None].strip()
    words: dict[str, Word] = {}
    for start, end in pairwise([*starts, len(line)]):
        text = line[start:end]
        text = re.sub(r"^[0-9]{2}\.{1,3}(?=[+-])", lambda head: head[0].ljust(6, "."), text)
        data = text[7:].rstrip()
        index = text[:3] if re.match(r"(?:[59][0-9]|3[37])[0-9]", text) else text[:2]
        # A GSI-16 word cut off after eight digits would pass for a GSI-8 word.
        width = 16 if wide or len(data) > 8 else 8
        whole = len(data) == width or (index in _TEXTS and len(data) < width <= len(text) - 7)
        if index in _EXACT and (not whole or index in words):
            return words, text.strip()
        if len(data) > 24:
            return words, text.strip()
        words[index] = Word(text[4], text[5], text[6], data if whole or index[0] != "8" else "?")
    return words, None


def usual_sight(line: str) -> tuple[str, float, float, float | None, float | None, str] | None:
    """Returns name, direction, zenith angle, slope, ht and code, if a block has just these.

    Nearly all blocks do, and one pattern reads them many times faster than word by word.
    """
    if not (found := _USUAL[line[:1] == "*"](line)):
        return None
    name, unit, direction, zenith, metric, slope, fine, height, code = found.groups()
    (angles, steps), turn, tilt = _ANGLES[unit], int(direction), int(zenith)
    if max(turn, tilt) / steps > CIRCLE[angles] or int(slope) >= LARGEST or not name.strip("0"):
        return None
    radians = radians_per(angles)
    return (
        name.lstrip("0"),
        turn / steps * radians,
        tilt / steps * radians,
        int(slope) / _LENGTHS[metric][1] or None,
        None if height is None else int(height) / _LENGTHS[fine][1],
        (code.lstrip("0") or "0") if code else "",
    )


class GsiBlock:
    """One line of the file, whose words it gives as text, metres and radians."""

    def __init__(self, draft: Draft, record: Record[Word], source: str) -> None:
        self.draft, self.record, self.source = draft, record, source

    def has(self, *indices: str) -> bool:
        return any(index in self.record for index in indices)

    def text(self, index: str) -> str:
        data = word.data.strip() if (word := self.record.take(index)) else ""
        return (data.lstrip("0") or "0") if data.strip("0-") or data.endswith("0") else ""

    def _count(self, index: str) -> tuple[int, Word] | None:
        word = self.record.take(index)
        if word is None or re.fullmatch(r"[0 ]*-+", word.data):
            return None
        if not re.fullmatch(r"[0-9]+", word.data):
            raise InputError(say("gsi.damaged", text=f"{index}…{word.sign}{word.data}"))
        return int(word.sign + word.data), word

    def length(self, index: str) -> float | None:
        if (counted := self._count(index)) is None:
            return None
        count, word = counted
        if word.unit == "." and index in _OF_A_PLACE:  # a short head; its neighbours have the unit
            word = word._replace(unit=self._unit_beside())
        if word.unit not in _LENGTHS:
            raise InputError(say("gsi.unit", index=index, unit=word.unit, units=list(_LENGTHS)))
        unit, steps = _LENGTHS[word.unit]
        if abs(count / steps) >= LARGEST:
            raise InputError(say("number.range", text=str(count)))
        return count / steps * self.draft.length_units.metres(unit, self.source)

    def _unit_beside(self) -> str:
        units = {e.unit for i in _OF_A_PLACE if (e := self.record.peek(i))} - {"."}
        return units.pop() if len(units) == 1 else "."

    def distance(self, index: str) -> float | None:
        if (length := self.length(index)) and length < 0:
            raise InputError(say("number.distance", text=f"{length:g}"))
        return length or None

    def position(self, north: str, east: str) -> complex | None:
        x, y = self.length(north), self.length(east)
        if (x is None) != (y is None):
            raise InputError(say("row.incomplete"))
        return None if x is None or y is None else complex(x, y)

    def angle(self, index: str) -> float | None:
        if (counted := self._count(index)) is None:
            return None
        count, word = counted
        if word.unit not in _ANGLES:
            raise InputError(say("gsi.unit", index=index, unit=word.unit, units=list(_ANGLES)))
        unit, steps = _ANGLES[word.unit]
        if abs(count / steps) > CIRCLE[unit]:
            value = f"{count / steps:.10g}"
            raise InputError(say("gsi.circle", index=index, value=value, circle=CIRCLE[unit]))
        self.draft.unit = self.draft.unit or unit
        if unit == "dms":
            carry = word.data.endswith("600")  # seconds are rounded up to 60 without one
            digits = f"{int(word.data[:-5])}.{word.data[-5:-3] if carry else word.data[-5:]}"
            size = parse_angle(digits, unit).radians + 60 * ARC_SECOND * carry
            return -size if word.sign == "-" else size
        return count / steps * radians_per(unit)
