"""Angles that turn to the left, or that are deflections, as clockwise angles from the backsight."""

import re
from math import pi, tau

from ...messages.message import excerpt, say
from ...model.fieldbook import Column
from .columns import Columns, Entry

RIGHT, LEFT, DEFLECTION = "right", "left", "deflection"
_SIDES = {
    **dict.fromkeys(("r", "rt", "right", "rechts"), 1),
    **dict.fromkeys(("l", "lt", "left", "links"), -1),
}
_SIDE = "(?i)" + "|".join(rf"^{e}\b\.? ?|(?<![^\W\d]) ?{e}\.?$|^{e}(?=\d)" for e in _SIDES)


def turning_of(columns: Columns, entry: Entry) -> str:
    """Returns which way a column's angles turn. One that nothing tells is refused."""
    head, stated = entry.head, columns.draft.settings.turning
    if head.field == "deflection":
        return DEFLECTION
    if head.field == "counter" or "left" in head.concepts:
        return LEFT
    if "right" in head.concepts or re.search(r"(?i)clockwise|\bcw\b", entry.text):
        return RIGHT
    if stated:
        return stated
    if head.field == "interior":
        raise columns.refuse(
            say("header.interior", head=excerpt(entry.text)), (entry, "angle right")
        )
    if side := side_column(columns):
        raise columns.refuse(say("header.side", head=side.label), (entry, "deflection"))
    return RIGHT


def side_column(columns: Columns) -> Entry | None:
    """Returns the column of R and L, unless it is that of the faces."""
    for entry in (*columns.having("side", "r", "height", "direction"), *columns.unknown()):
        sides = (cell.lower().rstrip(".") in _SIDES for cell in entry.cells if cell)
        headed = entry.head.field == "side"
        if entry.filled and (("/" in entry.text or any(sides)) if headed else all(sides)):
            return entry
    return None


def clockwise_angles(columns: Columns, entry: Entry) -> Column:
    """Returns a column's angles, clockwise from the backsight."""
    turning, side = turning_of(columns, entry), side_column(columns)
    if turning != RIGHT:
        columns.draft.stated.setdefault("turning", turning)
    marks = (
        [re.search(_SIDE, cell) for cell in entry.cells] if turning == DEFLECTION or side else []
    )
    if turning == RIGHT and not side:
        return columns.angles(entry)
    if not marks:
        return [e and -e % tau for e in columns.angles(entry)]

    letters = columns.take(side, "side").cells if side else [""] * len(marks)
    cells = [re.sub(_SIDE, "", cell) for cell in entry.cells]
    found: list[float | None] = []
    for row, angle in enumerate(columns.angles(entry._replace(cells=cells))):
        mark = marks[row]
        sign = _SIDES.get((mark[0] if mark else letters[row]).strip(" .").lower())
        # Where others carry their side, one without it is not known to turn right.
        if angle and ((sign is None and (side or any(marks))) or (sign and angle < 0)):
            columns.table.faults.setdefault(row, say("row.side", text=excerpt(entry.cells[row])))
        start, usual = pi * (turning == DEFLECTION), -1 if turning == LEFT else 1
        found.append(None if angle is None else (start + (sign or usual) * angle) % tau)
    return found
