"""Cuts delimited or aligned text into columns."""

import csv
import re
from collections.abc import Sequence
from itertools import compress, repeat
from operator import itemgetter
from typing import NamedTuple

from ...messages.errors import InputError
from ...messages.message import excerpt, say
from ...model.fieldbook import Complaints
from ..ledger import Ledger
from ..source import Source
from .aligned import aligned_rows
from .layout import BLANKS, COMMENT, Layout, split_line
from .vocabulary import NAMES, meaning

_AT_ONCE = 4096  # lines


class CellTable(NamedTuple):
    """A table's cells as text, column by column."""

    source: Source
    layout: Layout
    heads: list[str]
    columns: list[list[str]]
    lines: Sequence[int]
    faults: Complaints
    widths: Sequence[int]  # how many cells each row had; empty if all had all
    commented: dict[int, list[str]]  # lines that start with # and have the cells of a row

    def only(self, rows: Sequence[int]) -> "CellTable":
        """Returns the table with just these rows."""
        return self._replace(
            columns=[[column[row] for row in rows] for column in self.columns],
            lines=[self.lines[row] for row in rows],
            faults={new: self.faults[old] for new, old in enumerate(rows) if old in self.faults},
            widths=[self.widths[row] for row in rows] if self.widths else (),
        )


def cut_table(
    ledger: Ledger, lines: list[str], layout: Layout, kept: Sequence[int] = ()
) -> CellTable:
    """Returns the lines cut into cells. ``kept`` are rows, although they start with #."""
    source, start = ledger.source, layout.first_row
    ledger.claim(start, len(lines))
    del lines[: start - 1]
    while lines and not lines[-1]:
        lines.pop()
    commented = {}
    if "#" in source.text or "//" in source.text:
        is_comment, rows_too = re.compile(COMMENT).match, set(kept)
        for number, line in enumerate(lines, start):
            if is_comment(line) and number not in rows_too:
                ledger.remark(number, line)
                commented[number], lines[number - start] = split_line(line, layout.delimiter), ""
    numbers: Sequence[int] = range(start, start + len(lines))
    heads, widths = list(layout.heads), list[int]()
    complaints: Complaints = {}
    if (columns := _regular_columns(lines, layout)) is None:
        rows, numbers = _rows(lines, numbers, layout, complaints)
        widths = list(map(len, rows))
        _square(rows, layout, complaints)
        columns = [list(map(str.strip, map(itemgetter(at), rows))) for at in range(len(heads))]
    if "'" in source.text:
        for position in _naming(heads):
            columns[position] = list(map(unguarded, columns[position]))
    return CellTable(source, layout, heads, columns, numbers, complaints, widths, commented)


def unguarded(cell: str) -> str:
    """Returns a cell without the apostrophe that keeps a spreadsheet from running it."""
    return cell[1:] if re.match(r"'+(?:[=+@#-]|//)", cell) else cell


def _naming(heads: Sequence[str]) -> list[int]:
    return [
        at for at, head in enumerate(heads) if not at or meaning(head).field in (*NAMES, "code")
    ]


def _regular_columns(lines: list[str], layout: Layout) -> list[list[str]] | None:
    """Cuts lines that are all alike, as programs write them, without making a list of each."""
    delimiter, width, naming = layout.delimiter, len(layout.heads), _naming(layout.heads)
    if delimiter == BLANKS or set(map(str.count, lines, repeat(delimiter))) != {width - 1}:
        return None
    columns: list[list[str]] = [[] for _ in range(width)]
    for start in range(0, len(lines), _AT_ONCE):
        block = lines[start : start + _AT_ONCE]
        text = delimiter.join(block)
        repeated = any(line in block for line in layout.head_lines)
        if '"' in text or repeated or delimiter * width in f"{delimiter}{text}{delimiter}":
            return None
        flat = text.split(delimiter)
        for position, column in enumerate(columns):
            values = list(map(str.strip, flat[position::width]))
            shared: dict[str, str] = {}  # names repeat, and sharing them saves memory
            column += map(shared.setdefault, values, values) if position in naming else values
    return columns


def _rows(
    lines: list[str], numbers: Sequence[int], layout: Layout, faults: Complaints
) -> tuple[list[list[str]], Sequence[int]]:
    """Without the empty ones and repeated headers, and with the lines on which they start."""
    unclear: set[int] = set()
    if layout.delimiter == BLANKS:
        rows, unclear = aligned_rows(layout, lines)
    else:
        rows, numbers = _delimited(lines, numbers, layout.delimiter, len(layout.heads))
    repeated = [split_line(line, layout.delimiter) for line in layout.head_lines]
    keep = [any(row) and row not in repeated for row in rows]
    for row, index in enumerate(compress(range(len(keep)), keep)) if unclear else ():
        if index in unclear:
            faults[row] = say("row.which_column", text=excerpt(rows[index][-1]))
    return list(compress(rows, keep)), list(compress(numbers, keep))


def _delimited(
    lines: list[str], numbers: Sequence[int], delimiter: str, width: int
) -> tuple[list[list[str]], Sequence[int]]:
    try:
        rows = list(csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True))
        if len(rows) == len(lines):
            return rows, numbers
        reader = csv.reader(
            (line + "\n" for line in lines), delimiter=delimiter, skipinitialspace=True
        )
        rows, starts, start = [], [], 0
        for row in reader:
            # A quoted cell may span lines, but stray quotes must not swallow whole rows.
            if any("\n" in cell and cell.count(delimiter) >= max(width - 1, 2) for cell in row):
                raise InputError("stray quote")
            rows.append(row)
            starts.append(numbers[start])
            start = reader.line_num
        return rows, starts
    except (csv.Error, InputError):
        return [split_line(line, delimiter) for line in lines], numbers


def _square(rows: list[list[str]], layout: Layout, faults: Complaints) -> None:
    width = len(layout.heads)
    for index, row in enumerate(rows) if set(map(len, rows)) != {width} else ():
        surplus = [cell for cell in row[width:] if cell.strip()]
        if (
            surplus
            and not layout.head_lines
            and meaning(layout.heads[-1]).field in ("code", "remark")
        ):
            row[width - 1] = layout.delimiter.join([row[width - 1], *surplus])
        elif surplus and not re.match(COMMENT, surplus[0]):
            faults[index] = say("row.surplus", text=excerpt(surplus[0]))
        row += [""] * (width - len(row))
