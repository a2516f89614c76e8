"""Rows that read well and are wrong: cut off at the file's end, or split at decimal commas."""

import re
from collections.abc import Sequence

from ...messages.message import Message, excerpt, say
from .columns import Entry
from .table import CellTable

_COMPARED = 50  # rows above the last


def _shape(cell: str) -> tuple[int, ...]:
    """How many digits follow each mark."""
    return tuple(map(len, re.findall("[0-9]+", cell)[1:]))


def cut_short(table: CellTable, numeric: Sequence[Entry]) -> tuple[Message, bool] | None:
    """Returns what may be wrong with the last row, and whether that forbids its use."""
    if len(table.lines) < 2:
        return None
    above = table.widths[-_COMPARED - 1 : -1]
    width = min(table.widths[-1], len(table.heads)) if table.widths else len(table.heads)
    lacks_cells = bool(above) and width < min(*above, len(table.heads))
    unfinished = not table.source.text.rstrip(" \t").endswith("\n")
    cell = table.columns[width - 1][-1]
    shapes = []
    if cell and any(entry.position == width - 1 for entry in numeric):
        shapes = [_shape(each) for each in table.columns[width - 1][-_COMPARED - 1 : -1] if each]
    shorter = bool(shapes) and _shape(cell) < min(shapes)
    uniform = len(shapes) > 1 and len(set(shapes)) == 1
    if unfinished and lacks_cells and shorter:
        return say("row.cut", text=excerpt(cell)), True
    if (unfinished and lacks_cells) or ((unfinished or lacks_cells) and shorter and uniform):
        return say("notice.cut", text=excerpt(cell)), False
    return None


def spilt_rows(table: CellTable, numeric: Sequence[Entry]) -> dict[int, Message]:
    """Returns the rows of whole numbers that have twice as many as their heads want."""
    if table.layout.delimiter != "," or not numeric:
        return {}
    texts = ("\n".join(entry.cells[:count]) for count in (20, None) for entry in numeric)
    if any(re.search(r"[^0-9+\n-]|[0-9]-", text) for text in texts):
        return {}
    first, spilt = min(entry.position for entry in numeric), {}
    for row, cells in enumerate(zip(*table.columns[first:], strict=True)):
        whole = re.match(r"(?:[+-]?[0-9]+,)*", ",".join(cells) + ",")
        numbers = whole[0].split(",")[:-1] if whole else []
        # No one writes a leading zero, except after a decimal mark.
        padded = any(re.match("0[0-9]", each) for each in numbers[1 : len(numeric)])
        if len(numbers) >= 2 * len(numeric) or padded:
            spilt[row] = say("row.spilt", text=excerpt(",".join(numbers)))
    return spilt
