"""Traverse tables, with one row a station or one a course, as the rows of a field book."""

import re
from collections.abc import Mapping
from math import cos, sin

from ...messages.message import excerpt, say
from ...model.fieldbook import Book
from ...model.kinds import AZIMUTH, DISTANCE
from .columns import Columns, is_blank
from .table import CellTable
from .vocabulary import NAMES, TURNED, Head, meaning, with_meaning

_LINE = r"(.+?) *(?:->|[-–—→]|\bto\b) *(.+)"
_PRINTED, _PRINTED_RELATIVE = 0.03, 1e-3  # a printed latitude may be an adjusted one


def with_sights(table: CellTable) -> CellTable:
    """Returns a traverse table with columns for each row's station, backsight and target."""
    fields = [meaning(head).field for head in table.heads]
    if "line" in fields:
        return _of_courses(table, fields.index("line"))
    at = next(at for at, field in enumerate(fields) if field in NAMES)
    table = _with_rows_joined(table, at)
    names, lengths = table.columns[at], table.columns[fields.index("distance")]
    turning = [own for f, own in zip(fields, table.columns, strict=True) if f in ("angle", *TURNED)]
    angles = [next((e for e in row if not is_blank(e)), "") for row in zip(*turning, strict=True)]
    angles = angles or [""] * len(names)
    legs = [row for row, cell in enumerate(lengths) if not is_blank(cell)] or [0]
    first, last = legs[0], len(names) - 1
    backs, fores = ["", *names[:-1]], [*names[1:], ""]
    repeated = last > first + 1 and names[last] == names[first]
    if repeated:
        backs[0], fores[last] = names[last - 1] * (not first), names[first + 1]
    elif legs[-1] == last > first:  # the last distance closes on the first station
        backs[0], fores[last] = names[last] * (not first), names[first]
    faults = dict(table.faults)
    for row in (row for row, angle in enumerate(angles) if angle):
        if not backs[row] or not fores[row]:
            faults.setdefault(row, say("traverse.end_angle", name=names[row]))
    heads = list(table.heads)
    heads[at] = with_meaning(heads[at], Head("station"))
    columns = {"target": fores} | ({"backsight": backs} if turning else {})
    table = _with_columns(table._replace(heads=heads, faults=faults), columns)
    once = repeated and angles[last] in ("", angles[first])
    rows = range(len(names) - once)
    return table.only([row for row in rows if angles[row] or row in legs or row in faults])


def _with_columns(table: CellTable, columns: Mapping[str, list[str]]) -> CellTable:
    heads = [with_meaning(field, Head(field)) for field in columns]
    return table._replace(heads=[*table.heads, *heads], columns=[*table.columns, *columns.values()])


def _with_rows_joined(table: CellTable, naming: int) -> CellTable:
    """Textbooks print a leg's values on a row between those of its two stations."""
    columns, kept = list(map(list, table.columns)), list[int]()
    for row, name in enumerate(columns[naming]):
        if name or not kept or row in table.faults or any(e[row] and e[kept[-1]] for e in columns):
            kept.append(row)
        else:
            for each in columns:
                each[kept[-1]] = each[kept[-1]] or each[row]
    return table._replace(columns=columns).only(kept)


def _of_courses(table: CellTable, at: int) -> CellTable:
    ends, faults = [], dict(table.faults)
    for row, cell in enumerate(table.columns[at]):
        found = re.fullmatch(_LINE, cell) or re.fullmatch(r"([A-Za-z]\d*)([A-Za-z]\d*)", cell)
        if not found or len(re.findall("[-–—→]", cell)) > 1:
            faults.setdefault(row, say("traverse.line_name", text=excerpt(cell)))
        ends.append(found.groups() if found else (cell, ""))
    columns = {"station": [each[0] for each in ends], "target": [each[1] for each in ends]}
    return _with_columns(table._replace(faults=faults), columns)


def compare_printed(columns: Columns, book: Book) -> None:
    """Adds a warning for each printed latitude or departure that its course does not give."""
    if not columns.having("departure"):
        return
    for field, wave in (("latitude", cos), ("departure", sin)):
        columns.ignore(columns.having(field)[1:])
        entry = columns.first(field)
        printed = dict(zip(columns.table.lines, columns.heights(entry), strict=True))
        for row, line in enumerate(book.lines):
            azimuth, length = book.value(AZIMUTH, row), book.value(DISTANCE, row)
            if entry and azimuth is not None and length and (own := printed[line]) is not None:
                gap = abs(abs(own) - abs(length * wave(azimuth)))
                if gap > _PRINTED + _PRINTED_RELATIVE * length:
                    told = say("traverse.printed", head=entry.label, gap=gap)
                    columns.draft.warnings.append(book.place(row).tell(told))
