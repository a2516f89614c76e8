"""Finds a table's header, and with it the delimiter and the first row."""

import csv
import re
from collections.abc import Callable, Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from ...messages.errors import fault
from ...messages.message import excerpt, say
from ..ledger import Ledger
from .blanks import head_cells, with_units
from .heads import is_header, is_subhead, with_row_above, with_second_row
from .vocabulary import meaning

BLANKS = " "
DELIMITERS = ("\t", ";", ",", "|", BLANKS)
COMMENT = r'[ \t]*"?(?:#|//)'
NUMBER = r"[+−-]?[0-9][0-9.,'’′ \u00a0\u202f]*(?:[eE][+-]?[0-9]+)?(?: ?(?:m|ft))?"
_HEAD_LINES = 200  # in which the header must stand, not counting empty ones
_LONGEST_HEADER = 10_000  # characters

Numbered = list[tuple[int, str]]
Restate = Callable[[Sequence[str]], list[str]]  # gives heads the meanings that the user states


class Layout(NamedTuple):
    """How a table is delimited, what its heads are, and where its rows begin."""

    delimiter: str
    heads: Sequence[str]
    first_row: int  # as a line's number
    head_line: int
    head_lines: Sequence[str] = ()  # as they are written; none in a list without a header
    written: Sequence[str] = ()  # the heads as they stand in the first of them


def first_lines(lines: list[str]) -> Numbered:
    """Returns the numbered lines in which a header may stand, and some rows after them."""
    filled = ((number, line) for number, line in enumerate(lines, 1) if line.strip(" \t;,"))
    return list(islice(filled, 2 * _HEAD_LINES))


def may_open(start: Numbered) -> Iterator[tuple[int, int, str]]:
    """Yields the index, number and text of each line that may be a header."""
    for index, (number, line) in enumerate(start[:_HEAD_LINES]):
        if len(line) <= _LONGEST_HEADER:
            yield index, number, line


def split_line(line: str, delimiter: str) -> list[str]:
    """Returns the cells of one line."""
    if delimiter == BLANKS:
        return line.split()
    try:
        return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])
    except csv.Error:
        return line.split(delimiter)


def is_number(cell: str) -> bool:
    """Returns whether a cell holds just a number."""
    return bool(re.fullmatch(NUMBER, cell.strip()))


def is_rule(line: str) -> bool:
    """Returns whether a line only draws a rule between rows."""
    return not line.strip(" \t-=_|+:*")


def headed_layout(ledger: Ledger, start: Numbered, stated: Restate) -> Layout | None:
    """Returns the layout of a table with a header, or None if it has none."""
    best = None
    for commented in (False, True):
        for index, layout in _headers(start, commented, stated):
            known = sum(bool(meaning(head).field) for head in layout.heads)
            # A title in prose may have the words of a header among its others.
            convincing = layout.delimiter != BLANKS or 2 * known > len(layout.heads)
            best = (index, layout) if convincing or best is None else best
            if convincing:
                break
        if best:
            layout = _completed(ledger, start, *best)
            return layout._replace(heads=stated(layout.heads))
    return None


def _headers(start: Numbered, commented: bool, stated: Restate) -> Iterator[tuple[int, Layout]]:
    for index, number, line in may_open(start):
        mark = re.match(COMMENT, line)
        if bool(mark) != commented or not re.search(r"[^\W\d_]", line):
            continue
        rows = [row for _, row in start[index + 1 :] if not re.match(COMMENT, row)]
        # A # that stands alone may head the points' numbers.
        for text in (line[mark.end() :], line) if mark else (line,):
            for delimiter, written in _readings(text, rows):
                cells = stated(written)
                # A remark such as "# x north, y east" is no header: all its words must be heads.
                if mark and not all(meaning(cell).field for cell in cells[:3]):
                    continue
                if is_header(cells) and (not rows or any(delimiter in row for row in rows)):
                    yield index, Layout(delimiter, cells, number + 1, number, [line], cells)


def _readings(line: str, rows: list[str]) -> Iterator[tuple[str, list[str]]]:
    for delimiter in DELIMITERS[:-1]:
        if delimiter in line:
            yield delimiter, split_line(line, delimiter)
    if "\t" in line or not any(delimiter in line for delimiter in ";,"):
        for cells in head_cells(line, [row for row in rows[:20] if not is_rule(row)]):
            yield BLANKS, cells


def _completed(ledger: Ledger, start: Numbered, index: int, layout: Layout) -> Layout:
    """Adds the header's other row, and accounts for the lines above it."""
    delimiter, heads, titles = layout.delimiter, layout.heads, start[:index]
    ledger.claim(layout.head_line)
    if titles and (merged := with_row_above(heads, split_line(titles[-1][1], delimiter))):
        ledger.claim(titles[-1][0])
        heads, titles = merged, titles[:-1]
    below = [each for each in start[index + 1 : index + 4] if not is_rule(each[1])]
    for number, line in below[:1]:
        mark = re.match(COMMENT, line)
        cells = split_line(line[mark.end() :] if mark else line, delimiter)
        merged = with_second_row(heads, cells)
        if delimiter == BLANKS and cells and all(is_subhead(c) or is_rule(c) for c in cells):
            merged = merged if len(cells) == len(heads) else with_units(heads, cells)
            if merged is None:
                raise fault(
                    ledger.source.place(number), say("header.units", text=excerpt(line.strip()))
                )
        if merged:
            ledger.claim(layout.head_line, number)
            lines = [*layout.head_lines, line]
            layout, heads = layout._replace(first_row=number + 1, head_lines=lines), merged
    account_for_titles(ledger, titles, delimiter, layout.first_row)
    return layout._replace(heads=heads)


def account_for_titles(ledger: Ledger, titles: Numbered, delimiter: str, first_row: int) -> None:
    """Adds the titles above a header to the ledger as harmless, but for any that look like rows."""
    lines = dict(titles)
    for number in range(1, first_row):
        if (line := lines.get(number)) is None:
            ledger.claim(number)
        elif re.match(COMMENT, line) or not _has_numbers(split_line(line, delimiter)):
            ledger.remark(number, line)


def _has_numbers(cells: list[str]) -> bool:
    numbers = [cell for cell in cells[1:] if is_number(cell)]
    return len(numbers) >= 2 and 2 * len(numbers) >= len(list(filter(str.strip, cells)))
