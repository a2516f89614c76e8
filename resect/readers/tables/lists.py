"""Coordinate lists in rows and columns."""

import re

from ...messages.errors import InputError
from ...messages.message import Message, say
from ...model.points import ListedPoint
from ...model.verdict import SUSPECT, WEAK
from ...values.axes import NORTH_EAST, Axes
from .columns import Columns, Entry
from .damage import cut_short, spilt_rows
from .headless import HIGHEST
from .vocabulary import NAMES


def read_list(columns: Columns) -> None:
    """Adds a table of points to the draft."""
    draft, table = columns.draft, columns.table
    if not columns.having("x", "y", "east", "north", "r", "latitude", "longitude"):
        return _read_benchmarks(columns)
    pair, by_compass = _coordinates(columns)
    axes = NORTH_EAST if by_compass else draft.default_axes(table.source.name)
    names = _names(columns, pair)
    height = _height(columns, pair)
    doubts = _damage(columns, names.cells, pair)
    xs, ys = map(columns.lengths, pair)
    heights, deviations = columns.heights(height), _deviations(columns, axes, by_compass)
    blank = [""] * len(xs)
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
            points.append(
                ListedPoint(axes.to_plane(x, y), place, heights[row], code, deviations[row])
            )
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
    if (height := _height(columns, ())) is None:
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
    """North and east, or else x and y."""

    def offered(*fields: str, loosely: bool) -> bool:
        wanted = [
            [e for e in columns.having(field) if loosely or not e.head.loose] for field in fields
        ]
        return all(any(e.filled or not columns.table.lines for e in found) for found in wanted)

    # H is the Hochwert only beside an R. Beside x and y too, it must be too large for a height.
    letters = [each for each in columns.having("height") if re.match(r"(?i)h\b", each.text)]
    if letters and (right := columns.having("r")) and not offered("north", "east", loosely=False):
        whole = (re.sub(r"\D", "", re.sub(r"[.,]\d*$", "", cell)) for cell in letters[0].cells[:1])
        if not offered("x", "y", loosely=False) or any(float(e or 0) > HIGHEST for e in whole):
            return (columns.take(letters[0]), columns.take(right[0])), True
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
        return columns.take(found[0])
    if columns.entries[0] in pair:
        raise columns.refuse(say("header.nameless", text=columns.entries[0].text))
    return columns.take(columns.entries[0])


def _height(columns: Columns, pair: tuple[Entry, ...]) -> Entry | None:
    found = [
        each
        for each in columns.having("height", "elevation", "ht")
        if each.filled and each not in pair and not re.search("(?i)t[ag]|rod|prism|pole", each.text)
    ]
    return (
        columns.take(min(found, key=lambda e: (e.head.loose, e.head.field == "ht")))
        if found
        else None
    )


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
