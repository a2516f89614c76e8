"""--columns: the meanings that the user states, and the advice to state them."""

import re
from collections.abc import Iterable, Sequence
from itertools import zip_longest
from shlex import quote

from ...messages.errors import InputError
from ...messages.message import STANDARD_INPUT, Message, excerpt, say
from ...settings.table import Settings
from .layout import is_number
from .staff_heads import as_staff_book, staff_field
from .vocabulary import NUMERIC, STAFF, Head, meaning, with_meaning

_MEANINGS = (
    *("point", "x", "y", "east", "north", "height", "code", "parcel", "radius"),
    *("station", "target", "backsight", "direction", "angle", "deflection", "azimuth"),
    *("distance", "slope", "zenith", "elevation", "hi", "ht", "dh", "vd", "set", "face", "sigma"),
    *("bs", "is", "fs", "level", "line", "offset_along", "offset_across"),
)
_NAMES = {"vertical": "zenith", "counter": "angle", "interior": "angle"}  # in the manual


class StatedColumns:
    """The entries of --columns that hold for one table."""

    def __init__(self, settings: Settings, file: str) -> None:
        counted = any(f"{file} [".startswith(f"{each} [") for each in settings.numbered)
        counted |= file == STANDARD_INPUT and "-" in settings.numbered
        heads = {head: _head(text) for head, text in settings.columns}
        self.by_text = {head.casefold(): own for head, own in heads.items()}
        self.by_place = {int(n) - 1: own for n, own in heads.items() if n.isdigit() and counted}

    def heads(self, cells: Sequence[str]) -> list[str]:
        """Returns the cells of a header with the stated meanings, which go before all guesses."""
        own = [
            self.by_place.get(at)
            or (not cell.strip().isdigit() and self.by_text.get(cell.strip().casefold()))
            for at, cell in enumerate(cells)
        ]
        # Only a row of data has numbers where the numbers of --columns expect them.
        if any(e and e.field in NUMERIC and is_number(c) for c, e in zip(cells, own, strict=True)):
            return list(cells)
        taken = {_kind(each) for each in own if each}
        if any(field in ("x", "y") for field, _, _ in taken):
            taken |= {("east", 0, False), ("north", 0, False)}
        heads: list[str] = []
        for cell, head in zip(cells, own, strict=True):
            head = head or (_kind(meaning(cell)) in taken and Head("remark"))
            heads.append(with_meaning(cell, head) if head else cell)
        return as_staff_book(heads)

    def without_header(self) -> list[str]:
        """Returns the heads of a table whose columns are all given by their numbers."""
        places = range(max(self.by_place, default=-1) + 2)
        return as_staff_book(
            [with_meaning("", self.by_place.get(e, Head("remark"))) for e in places]
        )


def _kind(head: Head) -> tuple[str | None, int, bool]:
    same = {"elevation": "height", "vertical": "zenith"}
    return same.get(head.field or "", head.field), head.face, head.back


def _head(text: str) -> Head:
    if text == "-":
        return Head("remark", stated=True, said=text)
    if (field := staff_field(text)) in (*STAFF, "chainage") and not meaning(text).field:
        return Head(field, stated=True, said=text)
    if not (head := meaning(text)).field or (head.loose and field not in STAFF):
        raise InputError(say("option.meaning", text=excerpt(text), names=_MEANINGS))
    said = {"horizontal"} if head.field == "distance" else set()
    return head._replace(concepts=head.concepts | said, words=0, stated=True, said=text)


def name_of(head: Head) -> str:
    """Returns a column's meaning as the manual and --columns spell it."""
    name = _NAMES.get(head.field or "", head.field or "?")
    return "backsight " * head.back + name + " " * bool(head.face) + "I" * head.face


def with_advice(complaint: Message | str, meanings: Iterable[tuple[str, str]]) -> Message:
    """Returns a complaint that ends with the --columns to type. A ? is for the user to fill in."""
    option = ",".join(f"{head}={meaning}" for head, meaning in meanings)
    key = "header.advice_open" if "=?" in option else "header.advice"
    return say(key, what=complaint, option=quote(option))


def guessed(heads: Sequence[str], rows: Sequence[Sequence[str]]) -> list[tuple[str, str]]:
    """Returns for each head its meaning, or else the one that its cells suggest, or a ?."""
    columns = [[e.strip() for e in own if e.strip()] for own in zip_longest(*rows, fillvalue="")]
    columns += [[]] * (len(heads) - len(columns))
    numeric = [any(re.search(r"\d[.,°:-]\d", cell) for cell in own) for own in columns]
    names = numeric.index(True) if True in numeric else 0
    is_book = names > 1 and len(set(columns[0])) < len(rows)
    usual = ["station", "target", "direction", "distance"] if is_book else ["point"]
    found = []
    for at, text in enumerate(heads[:40]):
        head, label = meaning(text), text.strip()
        name = name_of(head) if head.field else [*usual, "?"][min(at, len(usual))]
        name = "-" if name == "remark" or (name == "?" and not numeric[at]) else name
        unit = "?" if head.unit == "unclear" else head.unit
        plain = label and not label.isdigit() and not re.search("[=,]", label) and len(label) < 30
        found.append((label if plain else str(at + 1), name + f"[{unit}]" * bool(unit)))
    return found
