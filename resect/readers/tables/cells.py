"""Angles that fill several cells of a row: degrees, minutes and seconds, and quadrants."""

import re
from collections.abc import Sequence

from ...messages.errors import fault
from ...messages.message import excerpt, say
from ...parsing.angles import split_quadrant
from .columns import is_blank
from .heads import Parted, parted_angles
from .layout import is_number
from .table import CellTable
from .vocabulary import ANGLES, DISTANCES, NAMES, NUMERIC, meaning

_NUMBERED = {
    "1": "NE",
    "2": "SE",
    "3": "SW",
    "4": "NW",
    "I": "NE",
    "II": "SE",
    "III": "SW",
    "IV": "NW",
}


def with_whole_angles(table: CellTable, unit: str | None) -> CellTable:
    """Returns the table with one column an angle. ``unit`` is that of bare numbers."""
    heads, columns = list(table.heads), list(table.columns)
    for positions, head, centesimal in [*parted_angles(heads), *_under_one_head(table, unit)]:
        rows = zip(*(columns[at] for at in positions), strict=True)
        joined = [_joined(cells, centesimal) for cells in rows]
        for at in positions:
            heads[at], columns[at] = "", [""] * len(joined)
        # In the last of its columns, where a row that is cut short would end.
        heads[positions[-1]], columns[positions[-1]] = head, joined
    table = table._replace(heads=heads, columns=columns)
    _refuse_strays(table)
    return _with_quadrants(table)


def _joined(cells: Sequence[str], centesimal: bool) -> str:
    if all(map(is_blank, cells)):
        return ""
    whole, *rest = (cell.rstrip("°º'′’\"″” ") for cell in cells)
    parts = [whole or "?", *("0" if is_blank(cell) else cell for cell in rest)]
    if centesimal:
        return "".join(part + mark for part, mark in zip(parts, ("g", "c", "cc"), strict=False))
    return "-".join(parts)


def _is_stray(table: CellTable, at: int) -> bool:
    """Whether a column has numbers and no head."""
    cells = [cell for cell in table.columns[at] if cell] if at < len(table.heads) else []
    return bool(cells) and not table.heads[at].strip() and all(map(is_number, cells))


def _under_one_head(table: CellTable, unit: str | None) -> list[Parted]:
    """A spreadsheet saves a head that spans three columns as one head and two empty ones."""
    found = []
    for at, text in enumerate(table.heads):
        head = meaning(text)
        if head.field in ANGLES and _is_stray(table, at + 1) and _is_stray(table, at + 2):
            whole = all(re.fullmatch(r"-?\d*", c) for k in (at, at + 1) for c in table.columns[k])
            if whole and (head.unit or unit) in ("dms", "deg"):
                stem = re.sub(r"[\[(].*", "", text)
                found.append(Parted(range(at, at + 3), f"{stem} [dms]"))
    return found


def _refuse_strays(table: CellTable) -> None:
    """Numbers that may be the rest of the value before them."""
    place = table.source.place(table.layout.head_line)
    for at, text in enumerate(table.heads):
        if meaning(text).field in ANGLES + DISTANCES and _is_stray(table, at + 1):
            raise fault(place, say("header.stray", column=at + 2, head=excerpt(text.strip())))
        part = re.fullmatch(r"(?i)\W*(min(utes?|uten)?|se[ck](onds?|unden)?)\W*", text)
        if part and any(table.columns[at]):
            raise fault(place, say("header.part", head=text.strip()))


def _with_quadrants(table: CellTable) -> CellTable:
    heads, columns = table.heads, table.columns
    fields = [meaning(head).field for head in heads]
    letters = {}
    for at, (field, cells) in enumerate(zip(fields, columns, strict=True)):
        if field == "quadrant":
            letters[at] = [_NUMBERED.get(cell.upper(), cell) for cell in cells]
        elif field not in (*NAMES, "code", "remark", "set", "face") and _are_compass_letters(cells):
            letters[at] = cells
    bearings = [at for at, field in enumerate(fields) if field == "azimuth" and at not in letters]
    others = [
        at for at, f in enumerate(fields) if f in ("direction", "angle") and at not in letters
    ]
    if not letters:
        for at in others if not bearings else ():
            if (cell := next(filter(None, columns[at]), "")) and split_quadrant(cell):
                heads[at] = f"azimuth [{unit}]" if (unit := meaning(heads[at]).unit) else "azimuth"
        return table
    # Letters of the compass may be mere remarks, unless they make up quadrants.
    rows = [
        "".join(sorted(row, key=lambda c: c[:1] not in "NSns"))
        for row in zip(*letters.values(), strict=True)
    ]
    named = any(fields[at] == "quadrant" for at in letters)
    if not (bearings or others) or not (named or any(len(each) == 2 for each in rows)):
        return table
    at = (bearings or others)[0]
    if not bearings and not named and max(abs(at - each) for each in letters) > 3:
        return table
    columns[at] = [
        cell if is_blank(cell) else f"{quadrant or '?'} {cell}"
        for quadrant, cell in zip(rows, columns[at], strict=True)
    ]
    heads[at] = f"azimuth [{unit}]" if (unit := meaning(heads[at]).unit) else "azimuth"
    for at in letters:
        heads[at], columns[at] = "", [""] * len(rows)
    return table


def _are_compass_letters(cells: Sequence[str]) -> bool:
    filled = filter(None, cells)
    return any(cells) and all(re.fullmatch("(?i)[NS][EOW]?|[EOW]", cell) for cell in filled)


def with_signs(table: CellTable) -> CellTable:
    """Returns the table with each column of signs joined to the numbers that it belongs to."""
    heads, columns = list(table.heads), list(table.columns)
    fields = [meaning(head).field for head in heads]
    for at, cells in enumerate(table.columns):
        if fields[at] != "sign" and (fields[at] or not _are_signs(cells)):
            continue
        signed = [
            k for k, field in enumerate(fields) if field in ("dh", "vd", "elevation", "vertical")
        ]
        signed = (
            [at + 1]
            if fields[at + 1 :][:1] and fields[at + 1] in NUMERIC and at + 1 in signed
            else signed
        )
        if any(cells) and (len(signed) != 1 or not set(cells) <= {"", "+", "-", "−"}):
            place = table.source.place(table.layout.head_line)
            raise fault(place, say("header.sign", head=heads[at].strip() or at + 1))
        for own in signed[:1]:
            pairs = zip(cells, columns[own], strict=True)
            columns[own] = [e if is_blank(e) or e[:1] == sign else sign + e for sign, e in pairs]
        heads[at], columns[at] = "", [""] * len(cells)
    return table._replace(heads=heads, columns=columns)


def _are_signs(cells: Sequence[str]) -> bool:
    return "+" in cells and set(cells) <= {"", "+", "-", "−"}
