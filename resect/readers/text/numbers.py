"""The one decoder of numbers, lengths and standard deviations."""

import re
from collections.abc import Sequence

from ...messages.errors import InputError, UndecidedError
from ...messages.message import excerpt, say
from ...model.survey import DistanceSigma
from .angles import parse_angle

LARGEST = 1e9  # metres; beyond any grid, zone numbers included
FOOT = 0.3048
METRES_PER = {"m": 1.0, "mm": 1e-3, "cm": 1e-2, "km": 1e3, "ft": FOOT, "usft": 1200 / 3937}
_SPELLINGS = str.maketrans(dict.fromkeys("−–‐‑", "-") | dict.fromkeys("'’\u00a0\u202f\u2009", " "))
_EITHER = r"[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}"  # a fraction, or a thousand


class Numbers:
    """Reads the numbers of one file, whose other cells tell what 1,234 and 1.234 mean in it."""

    def __init__(self, decimal: str | None = ".", grouping: str | None = None) -> None:
        self.decimal, self.grouping = decimal, grouping
        self.typed = False

    @classmethod
    def typed_in(cls, stated: str | None) -> "Numbers":
        """For the command line, where nobody types a thousands mark."""
        numbers = cls.of([], stated)
        numbers.typed = stated is None
        return numbers

    @classmethod
    def of(
        cls, columns: Sequence[Sequence[str]], stated: str | None, semicolons: bool = False
    ) -> "Numbers":
        if stated:
            return cls(stated, _other(stated))
        text = "\n".join("\n".join(column) for column in columns)
        marks = [mark for mark in ".," if mark in text]
        grouping = [m for m in marks if re.search(rf"[{m}][0-9]{{3}}[.,][0-9]", text)]
        decimal = [mark for mark in marks if re.search(_surely_decimal(mark), text)]
        if len(grouping) == 1 and grouping[0] not in decimal:
            return cls(_other(grouping[0]), grouping[0])
        if decimal:
            return cls(decimal[0] if len(decimal) == 1 else None)
        if "," in marks:
            return cls("," if semicolons and "." not in marks else None)
        # A spreadsheet that writes 950 would write the fraction 1.200 as 1.2.
        thousands = (
            semicolons and re.search(r"(?m)^[1-9]\d*$", text) and re.search(r"\.\d\d0", text)
        )
        return cls(None if thousands else ".")

    def number(self, text: str) -> float:
        body = text.translate(_SPELLINGS).strip()
        if re.fullmatch(_EITHER, body) and not self.typed:
            if body[-4] == self.grouping:
                body = body[:-4] + body[-3:]
            elif body[-4] != self.decimal:
                raise UndecidedError(say("number.either", text=excerpt(text)))
        elif grouped := re.match(
            r"[+-]?[1-9][0-9]{0,2}([ .,])[0-9]{3}(?:\1[0-9]{3})*(?![0-9])", body
        ):
            mark, rest = grouped[1], body[grouped.end() :]
            if mark == " " or grouped[0].count(mark) > 1 or rest.startswith(_other(mark)):
                body = grouped[0].replace(mark, "") + rest if mark not in rest else ""
        body = body.replace(",", ".")
        if not re.fullmatch(r"[+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?", body):
            raise InputError(say("number.unreadable", text=excerpt(text)))
        if not abs(value := float(body)) < LARGEST:
            raise InputError(say("number.range", text=excerpt(text)))
        return value

    def length(self, text: str, metres_per_unit: float = 1.0) -> float:
        """A unit after the number overrides that of its column."""
        if text[-1:].isalpha() and (own := re.fullmatch(r"(.*\d)\s*(mm|cm|km|m|ft)", text)):
            text, metres_per_unit = own[1], METRES_PER[own[2]]
        return self.number(text) * metres_per_unit

    def distance(self, text: str, metres_per_unit: float = 1.0) -> float:
        if not (value := self.length(text, metres_per_unit)) >= 1e-6:
            raise InputError(say("number.distance", text=excerpt(text)))
        return value

    def plain(self, cells: Sequence[str], largest: float = LARGEST) -> list[float] | None:
        """A whole column at once, if all its cells are bare decimals. That is many times faster."""
        text = "\n".join(cells)
        if not cells or not self.decimal or re.search(rf"[^0-9{self.decimal}+\n-]", text):
            return None
        try:
            values = list(map(float, cells if self.decimal == "." else _with_points(text)))
        except ValueError:
            return None
        return values if len(values) == len(cells) and max(map(abs, values)) < largest else None


def _other(mark: str) -> str:
    return "," if mark == "." else "."


def _with_points(text: str) -> list[str]:
    return text.replace(",", ".").split("\n")


def _surely_decimal(mark: str) -> str:
    """The mark where no thousands mark can stand."""
    signs = (
        r"(?![0-9]{3}(?![0-9]))[0-9]",  # 1.23 and 1.2345
        r"(?<=[0-9]{4}.)",  # 1234.567
        r"(?<=(?<![0-9])0.)",  # 0.123
        rf"(?<=[ .,'\xa0\u202f][0-9]{{3}}.)[0-9]{{3}}(?![.,])(?<![{mark}].{{7}})",  # 1 234.567
    )
    return f"[{mark}](?:{'|'.join(signs)})"


def angle_sigma(text: str, unit: str | None) -> float:
    radians = parse_angle(text, unit).radians
    if not 1e-10 <= radians < 0.2:
        raise InputError(
            f"'{excerpt(text)}' is no standard deviation of an angle. "
            'Give a small positive angle, such as 1mgon or 3".'
        )
    return radians


def small_length(text: str) -> float:
    """Such as 2mm. It needs its unit: a bare 2 could be metres or millimetres."""
    found = re.fullmatch(r"([0-9]*[.,]?[0-9]+) ?(mm|cm|m)|0*[.,]?0+", text.strip().lower())
    value = float(found[1].replace(",", ".")) * METRES_PER[found[2]] if found and found[1] else 0.0
    if not found or value > 1e3:
        raise InputError(f"cannot read '{excerpt(text)}' as a length. Write it like 2mm or 0.002m.")
    return value


def distance_sigma(text: str) -> DistanceSigma:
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
        raise InputError(
            f"'{excerpt(text)}' is no standard deviation of a distance. "
            "Write it like 3mm+2ppm or 5mm."
        )
    return DistanceSigma(constant, relative)
