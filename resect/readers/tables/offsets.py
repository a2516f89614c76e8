"""A field book's columns offset_along and offset_across."""

from collections.abc import Mapping
from itertools import repeat
from math import pi, sin, tau

from ...messages.message import say
from ...model.fieldbook import BACKSIGHT, ELEVATION, Book, Column
from ...model.instrument import Amendment
from ...model.kinds import CIRCLE_KINDS, DISTANCE, SLOPE, ZENITH
from ..eccentric import to_the_point
from .columns import Columns


def offset_columns(columns: Columns) -> dict[str, Column]:
    """Returns the offsets whose heads say which way they lead, for each line of the file."""
    found: dict[str, Column] = {}
    for entry in columns.having("offset"):
        for way in {"along", "across"} & entry.head.concepts - found.keys():
            found[way] = columns.lengths(columns.take(entry, f"offset_{way}"))
    return found


def with_offsets(book: Book, columns: Columns, offsets: Mapping[str, Column]) -> Book:
    """Returns the book with each sight led from the prism to its point."""
    ways = (offsets.get(way) or repeat(None) for way in ("along", "across"))
    by_line = {
        line: own for line, *own in zip(columns.table.lines, *ways, strict=False) if any(own)
    }
    measures = {name: list(column) for name, column in book.measures.items()}
    refusals = dict(book.refusals)
    for row, line in enumerate(book.lines):
        is_back = BACKSIGHT in book.labels and book.labels[BACKSIGHT][row] == book.targets[row]
        if line not in by_line or row in book.faults or is_back:
            continue
        along, across = (each or 0.0 for each in by_line[line])
        slope, level, zenith = (book.value(name, row) for name in (SLOPE, DISTANCE, ZENITH))
        if zenith is None and (elevation := book.value(ELEVATION, row)) is not None:
            zenith = (pi / 2 - elevation) % tau
        measured = level or slope
        if not measured or not (level or zenith):
            refusals.setdefault(row, say("log.offset"))
            continue
        if level:
            slope = level / max(abs(sin(zenith or pi / 2)), 1e-9)
        slope, moved, turn = to_the_point(slope or 0.0, zenith or pi / 2, along, across)
        values = {SLOPE: slope, DISTANCE: slope * abs(sin(moved)), ZENITH: moved}
        values |= {ELEVATION: pi / 2 - moved}
        values |= {kind: (book.value(kind, row) or 0.0) + turn for kind in CIRCLE_KINDS}
        for name in (name for name in values if book.value(name, row) is not None):
            measures[name][row] = values[name]
        ends = book.stations[row], book.targets[row], book.place(row)
        result = values[DISTANCE if level else SLOPE]
        columns.draft.amendments.append(Amendment(*ends, measured, 0.0, 0.0, along, across, result))
    return book._replace(measures={**measures}, refusals=refusals)
