"""Coordinate lists in rows and columns."""

import re
from collections.abc import Sequence
from typing import cast

from ...messages.errors import InputError, reason
from ...messages.message import Message, say
from ...model.fieldbook import Column
from ...model.points import ListedPoint
from ...model.verdict import SUSPECT, WEAK
from ...values.axes import NORTH_EAST, Axes
from ..draft import Draft
from .columns import Columns, Entry, filled_down
from .damage import cut_short, spilt_rows
from .headless import HIGHEST, roughly
from .layout import is_number
from .rows import titled_parcels
from .table import CellTable
from .vocabulary import NAMES


def read_list(columns: Columns) -> None:
    """Adds a table of points to the draft."""
    draft, table = columns.draft, columns.table
    if not columns.having("x", "y", "east", "north", "r", "latitude", "longitude"):
        return _read_benchmarks(columns)
    pair, by_compass = _coordinates(columns)
    axes = NORTH_EAST if by_compass else draft.default_axes(table.source.name)
    names = _names(columns, pair)
    height = _height(columns, pair, names)
    doubts = _damage(columns, names.cells, pair)
    xs, ys = map(columns.lengths, pair)
    heights, deviations = columns.heights(height), _deviations(columns, axes, by_compass)
    blank, (parcels, radii) = [""] * len(xs), _boundaries(columns)
    status = columns.first("status")
    columns.ignore(columns.having("latitude", "longitude"))
    if of_height := columns.first("z_status"):
        for row in (row for row, verdict in enumerate(of_height.cells) if verdict == SUSPECT):
            notice = say("notice.shaky_height", name=names.cells[row])
            draft.cautions[names.cells[row]] = table.source.place(table.lines[row]).tell(notice)
    rows = zip(
        names.cells, xs, ys, columns.code() or blank, status.cells if status else blank, strict=True
    )
    points = []
    for row, (name, x, y, code, verdict) in enumerate(rows):
        place = table.source.place(table.lines[row])
        if row in table.faults:
            draft.spoilt.setdefault(name, place.tell(table.faults[row]))
        elif x is not None and y is not None and name:
            more = deviations[row], parcels[row], radii[row]
            points.append(ListedPoint(axes.to_plane(x, y), place, heights[row], code, *more))
            draft.list_point(name, points[-1])
            if verdict in (WEAK, SUSPECT):
                draft.cautions[name] = place.tell(say("notice.shaky", name=name, status=verdict))
        elif x is not None or y is not None:
            draft.spoilt.setdefault(name, place.tell(say("row.incomplete")))
        elif name and heights[row] is not None:
            draft.list_point(name, ListedPoint(None, place, heights[row], code, deviations[row]))
        elif name:
            draft.cautions[name] = place.tell(say("notice.no_coordinates", name=name))
    draft.cautions |= doubts
    if not pair[0].head.unit:
        draft.refuse_degrees(points)
    if names.position == 0:
        _commented_points(columns, pair, axes)
    return None


def _read_benchmarks(columns: Columns) -> None:
    table, names = columns.table, _names(columns, ())
    if (height := _height(columns, (), names)) is None:
        raise columns.refuse(say("header.no_coordinates"))
    heights, sigmas = columns.lengths(height), columns.heights(columns.first("sz", "sigma"))
    codes = columns.code() or [""] * len(heights)
    for row, name in enumerate(names.cells):
        place = table.source.place(table.lines[row])
        if row in table.faults:
            columns.draft.spoilt.setdefault(name, place.tell(table.faults[row]))
        elif name and heights[row] is not None:
            point = ListedPoint(None, place, heights[row], codes[row], (None, None, sigmas[row]))
            columns.draft.list_point(name, point)


def _coordinates(columns: Columns) -> tuple[tuple[Entry, Entry], bool]:
    """North and east, or else x and y. They are empty in the result of a levelling."""
    may_be_empty = not columns.table.lines or any(e.filled for e in columns.having("z_status"))

    def offered(*fields: str, loosely: bool) -> bool:
        wanted = [
            [e for e in columns.having(field) if loosely or not e.head.loose] for field in fields
        ]
        return all(any(e.filled or may_be_empty for e in found) for found in wanted)

    # H is the Hochwert only beside an R. Beside x and y too, it must be too large for a height.
    letters = [each for each in columns.having("height") if re.match(r"(?i)h\b", each.text)]
    if letters and (right := columns.having("r")) and not offered("north", "east", loosely=False):
        whole = (re.sub(r"\D", "", re.sub(r"[.,]\d*$", "", cell)) for cell in letters[0].cells[:1])
        if not offered("x", "y", loosely=False) or any(float(e or 0) > HIGHEST for e in whole):
            return (columns.take(letters[0], "north"), columns.take(right[0], "east")), True
    for loosely in (False, True):
        for fields in (("north", "east"), ("x", "y")):
            if offered(*fields, loosely=loosely):
                first, second = (columns.one(field, loosely=loosely) for field in fields)
                if first and second:
                    return (first, second), fields[0] == "north"
    if columns.having("latitude", "longitude"):
        raise columns.refuse(say("header.geographic"))
    raise columns.refuse(say("header.no_coordinates"))


def _names(columns: Columns, pair: tuple[Entry, ...]) -> Entry:
    def rank(entry: Entry) -> tuple[bool, ...]:
        # A running number often stands before the points' own names.
        running = entry.head.concepts == {"number"} or entry.text.lower() == "pid"
        return not entry.filled, entry.head.field != "id", entry.head.loose, running

    found = sorted(columns.having(*NAMES), key=rank)
    if found and (found[0].filled or not columns.table.lines):
        columns.ignore(each for each in found if rank(each)[-1])
        return columns.take(found[0], "id")
    first = columns.entries[0]
    if first not in pair and first.head.field != "parcel":
        return columns.take(first, "id")
    if not columns.draft.settings.whole_lists:
        raise columns.refuse(say("header.nameless", text=first.text))
    numbers = range(len(columns.draft.listed) + 1, len(columns.draft.listed) + len(first.cells) + 1)
    return first._replace(position=-1, cells=list(map(str, numbers)))


def _height(columns: Columns, pair: tuple[Entry, ...], names: Entry) -> Entry | None:
    """Returns the column of heights. Of two that differ, neither is used."""
    found = [
        each
        for each in columns.having("height", "elevation", "ht")
        if each.filled and each not in pair and not re.search("(?i)t[ag]|rod|prism|pole", each.text)
    ]
    found.sort(key=lambda each: (each.head.field == "ht", each.head.loose))
    found = found or [each for each in columns.having("ellipsoid") if each.filled]
    rivals = [e for e in found[1:] if e.cells != found[0].cells and _may_be_height(e, found[0])]
    if not rivals:
        return columns.take(found[0], "height") if found else None
    complaint = say("header.two_heights", one=found[0].label, other=rivals[0].label)
    likelier = max((found[0], rivals[0]), key=lambda each: each.head.field == "elevation")
    error = columns.refuse(complaint, (likelier, "height"))
    if not pair:
        raise error
    columns.ignore(found)
    columns.draft.bad_heights |= dict.fromkeys(names.cells, cast(Message, reason(error)))
    return None


def _may_be_height(entry: Entry, first: Entry) -> bool:
    """Returns False for the heights of a pole, and for their precision or undulation."""
    if re.search("(?i)antenn|geoid|undul|quality|prec|rms|acc|err", entry.text):
        return False
    sizes = [roughly(cell) for cell in entry.cells[:50] if is_number(cell)]
    return bool(sizes) and (max(sizes) > 8 or entry.head.field != "ht") and first.head.field != "ht"


def _boundaries(columns: Columns) -> tuple[Sequence[str], Column]:
    """Returns the parcel and the radius of each row."""
    table = columns.table
    if not columns.draft.settings.whole_lists:
        columns.ignore(columns.having("parcel"))
        return [""] * len(table.lines), [None] * len(table.lines)
    parcel, radius = columns.first("parcel"), columns.first("radius")
    parcels = filled_down(parcel.cells) if parcel else titled_parcels(table, columns.ledger)
    return parcels, columns.lengths(radius) if radius else [None] * len(table.lines)


def commented_corners(table: CellTable, draft: Draft) -> tuple[list[int], list[int]]:
    """Returns the rows of a whole list that have names such as #3, and those that may have."""
    names, rows = set(table.columns[0]) if table.commented else (), dict[bool, list[int]]()
    for line, (name, *cells) in table.commented.items() if draft.settings.whole_lists else ():
        name = name.strip()
        if re.match(r"#[^\s#]", name) and name[1:] not in names and sum(map(is_number, cells)) > 1:
            rows.setdefault(name[1].isdigit(), []).append(line)
    for line in rows.get(True, ()):
        name = table.commented[line][0].strip()
        draft.notices.append(table.source.place(line).tell(say("notice.hash_name", name=name)))
    return rows.get(True, []), rows.get(False, [])


def _deviations(columns: Columns, axes: Axes, by_compass: bool) -> list[tuple[float | None, ...]]:
    """Of north, east and height."""
    fields = [("snorth", "sx"), ("seast", "sy"), ("sz",)]
    if (columns.draft.defaults.axes or NORTH_EAST).x.imag if by_compass else axes.x.imag:
        fields[:2] = ("snorth", "sy"), ("seast", "sx")
    return list(zip(*(columns.heights(columns.first(*each)) for each in fields), strict=True))


def _damage(columns: Columns, names: list[str], pair: tuple[Entry, Entry]) -> dict[str, Message]:
    """Marks the rows that must not be used, and returns the doubts about others."""
    table, doubts = columns.table, {}
    for row, complaint in spilt_rows(table, pair).items() if table.layout.head_lines else ():
        third = table.columns[max(each.position for each in pair) + 1 :][:1]
        if third and third[0][row].isdigit() and int(third[0][row]) < HIGHEST:
            doubts[names[row]] = table.source.place(table.lines[row]).tell(complaint)
        else:
            table.faults.setdefault(row, complaint)
    if cut := cut_short(table, pair):
        complaint, refused = cut
        if refused:
            table.faults[len(names) - 1] = complaint
        else:
            doubts[names[-1]] = table.source.place(table.lines[-1]).tell(complaint)
    return doubts


def _commented_points(columns: Columns, pair: tuple[Entry, Entry], axes: Axes) -> None:
    table = columns.table
    for line, cells in table.commented.items():
        if len(cells) > max(entry.position for entry in pair):
            try:
                x, y = (columns.length_of(entry, cells[entry.position]) for entry in pair)
            except InputError:
                continue  # so it is a comment
            point = ListedPoint(axes.to_plane(x, y), table.source.place(line))
            columns.draft.commented.setdefault(cells[0].strip(), point)
