"""The one decoder of numbers."""

import re
from collections.abc import Sequence
from typing import TypeAlias

from ..messages.errors import InputError, UndecidedError
from ..messages.message import excerpt, say

Written: TypeAlias = str | float  # text, or a number that a program passed

LARGEST = 1e9  # metres; beyond any grid, zone numbers included
_SPELLINGS = str.maketrans(dict.fromkeys("−–‐‑", "-") | dict.fromkeys("'’\u00a0\u202f\u2009", " "))
_EITHER = r"[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}"  # a fraction, or a thousand


class Numbers:
    """Reads the numbers of one file, whose other cells tell what 1,234 and 1.234 mean in it."""

    def __init__(self, decimal: str | None = ".", grouping: str | None = None) -> None:
        self.decimal, self.grouping = decimal, grouping
        self.typed = False

    @classmethod
    def typed_in(cls) -> "Numbers":
        """For the command line, where nobody types a thousands mark."""
        numbers = cls()
        numbers.typed = True
        return numbers

    @classmethod
    def of(cls, columns: Sequence[Sequence[str]], stated: str | None, delimiter: str) -> "Numbers":
        """``stated`` decides only what the file leaves open, since a run may have several files."""
        text = "\n".join("\n".join(column) for column in columns)
        marks = [mark for mark in ".," if mark in text]
        grouping = [m for m in marks if re.search(rf"[{m}][0-9]{{3}}[.,][0-9]", text)]
        decimal = [mark for mark in marks if re.search(_surely_decimal(mark), text)]
        if len(grouping) == 1 and grouping[0] not in decimal:
            return cls(_other(grouping[0]), grouping[0])
        if len(decimal) == 1:
            return cls(decimal[0], _other(stated) if stated == decimal[0] else None)
        if stated and (delimiter != "," or "," in marks):
            return cls(stated, _other(stated))
        if decimal:
            return cls(None)
        if "," in marks:
            return cls("," if delimiter == ";" and "." not in marks else None)
        # A spreadsheet that writes 950 would write the fraction 1.200 as 1.2.
        thousands = re.search(r"\.\d\d0", text) if delimiter == ";" else None
        return cls(None if thousands and re.search(r"(?m)^[1-9]\d*$", text) else ".")

    def number(self, written: Written) -> float:
        value = self._decoded(written) if isinstance(written, str) else written
        if not abs(value) < LARGEST:
            key = "number.range" if value == value else "number.unreadable"
            raise InputError(say(key, text=excerpt(str(written))))
        return value

    def _decoded(self, text: str) -> float:
        # A mark at the end is no thousands mark, and must not vanish as a blank.
        body = text.strip().translate(_SPELLINGS).lstrip()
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
        if not re.fullmatch(r"[+-]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][+-]?[0-9]+)?", body):
            raise InputError(say("number.unreadable", text=excerpt(text)))
        if not self.typed and _has_lost_digits(body):
            raise InputError(say("number.rounded", text=excerpt(text)))
        return float(body)

    def plain(self, cells: Sequence[str], largest: float = LARGEST) -> list[float] | None:
        """A whole column at once, if all its cells are bare decimals. That is many times faster."""
        text = "\n".join(cells)
        allowed = f"0123456789+-\n{self.decimal}".encode()
        if not cells or not self.decimal or text.encode(errors="replace").translate(None, allowed):
            return None
        try:
            values = list(map(float, cells if self.decimal == "." else _with_points(text)))
        except ValueError:
            return None
        return (
            values
            if len(values) == len(cells) and max(max(values), -min(values)) < largest
            else None
        )


def _has_lost_digits(body: str) -> bool:
    """Returns whether a spreadsheet has cut a number such as 5.41231E+06 to decimetres or worse."""
    found = re.fullmatch(r"[+-]?[1-9]\.([0-9]{2,})[eE]\+?0?([4-9])", body)
    return bool(found and len(found[1]) - int(found[2]) < 2 and found[1].strip("0"))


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
        rf"(?<=[ .,'’\xa0\u202f][0-9]{{3}}.)[0-9]{{3}}(?![.,])(?<![{mark}].{{7}})",  # 1 234.567
    )
    return f"[{mark}](?:{'|'.join(signs)})"
