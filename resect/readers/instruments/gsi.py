"""Leica GSI-8 and GSI-16, as field book and as coordinate list."""

import re

from ...messages.errors import InputError, reason
from ...messages.message import Message, excerpt, say
from ...values.angles import radians_per
from ..book import Book, add_book, station_named_after
from ..draft import Draft
from ..text.angles import parse_angle
from ..text.numbers import FOOT
from ..text.source import Source

_WORD = re.compile(r"([0-9]{2})[0-9.]{3}([0-9.])([+-])(.{16}|.{8})")
_METRES = {"0": 1e-3, "1": FOOT / 1e3, "6": 1e-4, "7": FOOT / 1e4, "8": 1e-5}
_ANGLES = {"2": ("gon", 1e5), "3": ("deg", 1e5), "4": ("dms", 1e5), "5": ("mil", 1e4)}
_MEASURES = {"21": "direction", "22": "zenith", "31": "slope", "32": "distance"}
_STATION_CODES = ("2", "21")

_Block = dict[str, tuple[str, ...]]  # by word index: unit, sign and data


def is_gsi(text: str) -> bool:
    return bool(re.search(r"(?m)^\s*\*?[0-9]{2}[0-9.]{4}[+-]\S{8}(\S{8})?( |$)", text))


def read_gsi(draft: Draft, source: Source, as_list: bool) -> None:
    _Reader(draft, source, as_list).read()


class _Reader:
    def __init__(self, draft: Draft, source: Source, as_list: bool) -> None:
        self.draft, self.source, self.as_list = draft, source, as_list
        self.rows: list[tuple[int, int, str, str]] = []  # line, setup, station and target
        self.measures: dict[str, list[float | None]] = {name: [] for name in _MEASURES.values()}
        self.faults: dict[int, Message | str] = {}
        self.station: str | None = None
        self.setup = 0
        # GSI pads names with zeros, so its 7 is a list's 007.
        self.padded = {name.lstrip("0"): name for name in draft.listed if name.startswith("0")}

    def read(self) -> None:
        for line, text in enumerate(self.source.text.split("\n"), 1):
            if text.strip() and not text.lstrip().startswith("#"):
                block, damage = _words(text)
                try:
                    if damage:
                        raise InputError(say("gsi.damaged", text=excerpt(damage)))
                    self._take(block, line)
                except InputError as error:
                    self._spoil(block, text, line, reason(error))
        if self.rows:
            lines, setups, stations, targets = zip(*self.rows, strict=True)
            book = Book(
                self.source.name, lines, setups, stations, targets, {**self.measures}, self.faults
            )
            add_book(self.draft, book)

    def _take(self, block: _Block, line: int) -> None:
        if "41" in block:
            if _text(block, "41") in _STATION_CODES:
                self._open(self._name(block, "42"))
            return
        sighted = any(index in block for index in _MEASURES)
        ranged = any(self._length(block, index) for index in ("31", "32"))
        place = self.source.place(line)
        if {"84", "85"} <= block.keys() and not ranged:
            name, position = (
                self._name(block, "16" if "16" in block else "11"),
                self._at(block, "85", "84"),
            )
            if self.as_list and position is not None:
                self.draft.list_point(name, position, place)
            elif position is not None:
                self.draft.survey.station_records.setdefault(name, position)
            self._open(name)
        elif sighted and not self.as_list:
            values = [self._angle(block, "21"), self._angle(block, "22") or None]
            values += [self._distance(block, index) for index in ("31", "32")]
            self._add_row(line, self._name(block, "11"), values)
        elif (position := self._at(block, "82", "81")) is not None:
            self.draft.list_point(self._name(block, "11"), position, place)

    def _open(self, station: str) -> None:
        self.station, self.setup = station, self.setup + 1

    def _add_row(self, line: int, target: str, values: list[float | None]) -> None:
        if self.station is None:
            self.station = station_named_after(self.draft, self.source.name)
        self.rows.append((line, self.setup, self.station, target))
        for column, value in zip(self.measures.values(), values, strict=True):
            column.append(value)

    def _spoil(self, block: _Block, text: str, line: int, complaint: Message | str) -> None:
        name = self._name(block, "11") if _text(block, "11") else ""
        if self.as_list or (re.search(r" 8[12]\.", text) and not re.search(r" [23][12]\.", text)):
            self.draft.spoilt.setdefault(name, self.source.place(line).tell(complaint))
            return
        if re.search(r"^\W*41| 8[45]\.", text):
            # The sights that follow belong to an unknown station, not to the one before.
            self._open("")
        self.faults[len(self.rows)] = complaint
        self._add_row(line, name, [None] * len(_MEASURES))

    def _name(self, block: _Block, index: str) -> str:
        if not (name := _text(block, index)):
            raise InputError(say("gsi.no_name", index=index))
        return name if name in self.draft.listed else self.padded.get(name, name)

    def _at(self, block: _Block, north: str, east: str) -> complex | None:
        x, y = self._length(block, north), self._length(block, east)
        if (x is None) != (y is None):
            raise InputError(say("row.incomplete"))
        return None if x is None or y is None else complex(x, y)

    def _length(self, block: _Block, index: str) -> float | None:
        if (count := _count(block, index)) is None:
            return None
        if (unit := block[index][0]) not in _METRES:
            raise InputError(say("gsi.unit", index=index, unit=unit, units=list(_METRES)))
        if abs(count * _METRES[unit]) >= 1e9:
            raise InputError(say("number.range", text=str(count)))
        return count * _METRES[unit]

    def _distance(self, block: _Block, index: str) -> float | None:
        if (length := self._length(block, index)) and length < 0:
            raise InputError(say("number.distance", text=f"{length:g}"))
        return length or None

    def _angle(self, block: _Block, index: str) -> float | None:
        if (count := _count(block, index)) is None:
            return None
        code, sign, digits = block[index]
        if code not in _ANGLES:
            raise InputError(say("gsi.unit", index=index, unit=code, units=list(_ANGLES)))
        unit, steps = _ANGLES[code]
        self.draft.unit = self.draft.unit or unit
        if unit == "dms":
            return parse_angle(f"{sign}{int(digits[:-5])}.{digits[-5:]}", unit).radians
        return count / steps * radians_per(unit)


def _words(line: str) -> tuple[_Block, str | None]:
    """A block's words, and the first thing in it that is no word."""
    line = line.strip()
    wide = line.startswith("*")
    block: _Block = {}
    # A text word may hold blanks, so words are told apart by their heads.
    for text in re.split(r"\s+(?=[0-9]{2}[0-9.]{4}[+-])", line.removeprefix("*")):
        word = _WORD.fullmatch(text)
        # A GSI-16 word cut off after eight digits would pass for a GSI-8 word.
        if word and (len(word[4]) == 16 or not wide) and word[1] not in block:
            block[word[1]] = word.groups()[1:]
        elif not re.fullmatch(
            r"(?!11|16|[23][12]|4[12]|8[1245])[0-9.]{6}[+-]\S{0,24}|5[0-9]{2}\S+", text
        ):
            return block, text
    return block, None


def _text(block: _Block, index: str) -> str:
    data = block[index][2].strip() if index in block else ""
    return (data.lstrip("0") or "0") if data.strip("-") else ""


def _count(block: _Block, index: str) -> int | None:
    if index not in block or re.fullmatch(r"[0 ]*-+", block[index][2]):
        return None
    _, sign, digits = block[index]
    if not re.fullmatch(r"[0-9]+", digits):
        raise InputError(say("gsi.damaged", text=f"{index}…{sign}{digits}"))
    return int(sign + digits)
