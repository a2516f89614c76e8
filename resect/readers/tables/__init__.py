"""Coordinate lists and field books in rows and columns."""

import re

from ...messages.errors import InputError, fault, reason
from ...messages.message import Message, say
from ...model.inputs import InputFile
from ..draft import Draft
from ..ledger import Ledger
from ..source import Source
from .books import commented_sights, read_book
from .cells import with_signs, with_whole_angles
from .columns import Columns
from .headless import headless_layout, mark_split_numbers, numbered_layout, unknown_header
from .heads import fields_of, is_header, is_traverse, names_sights
from .layout import COMMENT, first_lines, headed_layout
from .levelling import is_levelling, read_levelling
from .lists import commented_corners, read_list
from .rows import classed, with_titled_stations, without_bare_totals
from .staff_heads import as_staff_book
from .stated import StatedColumns, guessed, with_advice
from .table import CellTable, cut_table
from .traverses import with_sights
from .vocabulary import meaning


def read_table(draft: Draft, ledger: Ledger, as_list: bool) -> bool:
    """Returns whether the text is a table of points or of sights, and adds it to the draft."""
    source = ledger.source
    lines, stated = source.text.split("\n"), StatedColumns(draft.settings, source.name)
    start = first_lines(lines)
    layout = headed_layout(ledger, start, stated.heads)
    layout = layout or numbered_layout(ledger, start, stated.without_header())
    layout = layout or headless_layout(ledger, start, draft.defaults, draft.settings.whole_lists)
    if layout is None:
        return False
    table = cut_table(ledger, lines, layout)
    del lines
    is_book = _is_book(table, draft.settings.command == "traverse" and not as_list)
    if is_book and as_list:
        raise fault(source.place(), say("file.is_book"))

    rows, unsure = commented_sights(table) if is_book else commented_corners(table, draft)
    if rows:
        table = cut_table(ledger, source.text.split("\n"), layout, rows)
    for line in unsure:
        ledger.skip("comment", table.commented[line][0].strip(), line)
    table = classed(table, ledger, draft.listed)
    try:
        columns = (_read_book if is_book else _read_list)(draft, ledger, table)
    except InputError as error:
        raise _with_advice(error, table) from None
    _refuse_second_header(table)
    draft.inputs.append(InputFile(source.name, "table", columns=columns.uses()))
    return True


def _read_list(draft: Draft, ledger: Ledger, table: CellTable) -> Columns:
    if not table.layout.head_lines and not draft.defaults.layout:
        mark_split_numbers(table)
    read_list(columns := Columns(draft, ledger, with_signs(table)))
    return columns


def _read_book(draft: Draft, ledger: Ledger, table: CellTable) -> Columns:
    if "bs" in fields_of(table.heads):
        from .staff_books import read_staff_book

        read_staff_book(columns := Columns(draft, ledger, table))
        return columns
    table = with_titled_stations(without_bare_totals(table), ledger)
    table = with_signs(with_whole_angles(table, draft.defaults.unit))
    by_rows = is_traverse(fields_of(table.heads))
    columns = Columns(draft, ledger, with_sights(table) if by_rows else table)
    if by_rows:
        columns.first("line")
    (read_levelling if is_levelling(columns) else read_book)(columns)
    return columns


def _with_advice(error: InputError, table: CellTable) -> InputError:
    """Returns a refusal of the header with the --columns to type, unless it has them."""
    told = reason(error)
    if not isinstance(told, Message) or told.key != "place.tell":
        return error
    what = told.values["what"]
    if (
        isinstance(what, str)
        or not what.key.startswith("header.")
        or what.key.startswith("header.advice")
    ):
        return error
    meanings = guessed(table.layout.heads, list(zip(*(e[:50] for e in table.columns), strict=True)))
    return InputError(told._replace(values=told.values | {"what": with_advice(what, meanings)}))


def holds_book(source: Source) -> bool:
    """Returns whether a table's header is that of a field book."""
    ledger, lines = Ledger(source), source.text.split("\n")
    layout = headed_layout(ledger, first_lines(lines), as_staff_book)
    return layout is not None and _is_book(cut_table(ledger, lines, layout), False)


def _refuse_second_header(table: CellTable) -> None:
    """It shows as an unreadable row, and the rows below it would be read by the wrong heads."""
    own = [meaning(head)[:2] for head in table.heads]
    for row in table.faults:
        cells = [column[row] for column in table.columns]
        if is_header(cells) and [meaning(cell)[:2] for cell in cells] != own:
            raise fault(table.source.place(table.lines[row]), say("header.second"))


def _is_book(table: CellTable, wants_traverse: bool) -> bool:
    """Some programs export the columns of both, and fill those of one."""
    filled = [
        head if any(cells) else "" for head, cells in zip(table.heads, table.columns, strict=True)
    ]
    fields = fields_of(filled)
    has_points = any(pair <= fields for pair in ({"north", "east"}, {"x", "y"}))
    fields = fields if has_points else fields_of(table.heads)
    by_rows = is_traverse(fields) and (wants_traverse or not has_points)
    return by_rows or "bs" in fields or names_sights(fields)


def unknown_table(source: Source) -> InputError:
    """Returns the error for a text that is no table that can be read."""
    start = first_lines(source.text.split("\n")) or [(1, source.text)]
    number, line = next((each for each in start if not re.match(COMMENT, each[1])), start[0])
    return unknown_header(source, number, line, [row for at, row in start if at > number])
