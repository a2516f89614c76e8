"""Coordinate lists and field books in rows and columns."""

import re

from ...messages.errors import InputError, fault
from ...messages.message import say
from ..draft import Draft
from ..ledger import Ledger
from ..source import Source
from .books import commented_sights, read_book
from .cells import with_whole_angles
from .columns import Columns
from .headless import headless_layout, mark_split_numbers, unknown_header
from .heads import fields_of, is_header, names_sights
from .layout import COMMENT, first_lines, headed_layout
from .levelling import is_levelling, read_levelling
from .lists import read_list
from .table import CellTable, cut_table
from .vocabulary import meaning


def read_table(draft: Draft, ledger: Ledger, as_list: bool) -> bool:
    """Returns whether the text is a table of points or of sights, and adds it to the draft."""
    source = ledger.source
    lines = source.text.split("\n")
    start = first_lines(lines)
    layout = headed_layout(ledger, start) or headless_layout(ledger, start, draft.defaults)
    if layout is None:
        return False
    table = cut_table(ledger, lines, layout)
    del lines
    if not layout.head_lines and not draft.defaults.layout:
        mark_split_numbers(table)
    if not _is_book(table):
        read_list(Columns(draft, ledger, table))
        _refuse_second_header(table)
        return True
    if as_list:
        complaint = say("file.is_book")
        raise fault(source.place(), complaint)
    rows, unsure = commented_sights(table)
    if rows:
        table = cut_table(ledger, source.text.split("\n"), layout, rows)
    for line in unsure:
        ledger.skip("comment", table.commented[line][0].strip(), line)
    columns = Columns(draft, ledger, with_whole_angles(table, draft.defaults.unit))
    (read_levelling if is_levelling(columns) else read_book)(columns)
    _refuse_second_header(table)
    return True


def holds_book(source: Source) -> bool:
    """Returns whether a table's header is that of a field book."""
    ledger, lines = Ledger(source), source.text.split("\n")
    layout = headed_layout(ledger, first_lines(lines))
    return layout is not None and _is_book(cut_table(ledger, lines, layout))


def _refuse_second_header(table: CellTable) -> None:
    """It shows as an unreadable row, and the rows below it would be read by the wrong heads."""
    own = [meaning(head)[:2] for head in table.heads]
    for row in table.faults:
        cells = [column[row] for column in table.columns]
        if is_header(cells) and [meaning(cell)[:2] for cell in cells] != own:
            raise fault(table.source.place(table.lines[row]), say("header.second"))


def _is_book(table: CellTable) -> bool:
    """Some programs export the columns of both, and fill those of one."""
    filled = [
        head if any(cells) else "" for head, cells in zip(table.heads, table.columns, strict=True)
    ]
    fields = fields_of(filled)
    has_points = any(pair <= fields for pair in ({"north", "east"}, {"x", "y"}))
    return names_sights(fields if has_points else fields_of(table.heads))


def unknown_table(source: Source) -> InputError:
    """Returns the error for a text that is no table that can be read."""
    start = first_lines(source.text.split("\n")) or [(1, source.text)]
    number, line = next((each for each in start if not re.match(COMMENT, each[1])), start[0])
    return unknown_header(source, number, line)
