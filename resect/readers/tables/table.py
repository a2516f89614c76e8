"""Cuts delimited or aligned text into cells, and finds its header."""

import csv
import re
from collections.abc import Iterator, Sequence
from itertools import compress, repeat
from operator import itemgetter
from typing import NamedTuple

from ...messages.errors import InputError, fault, located
from ...messages.message import Message, excerpt, say
from ..text.source import Source
from .aligned import BLANKS, aligned_rows, head_cells
from .headers import Column, columns_of, meaning

_DELIMITERS = ("\t", ";", ",", "|", BLANKS)
_COMMENT = r'[ \t]*"?(?:#|//)'
_HEAD_LINES = 200  # in which the header must stand
_NUMBER = r"[+−-]?[0-9][0-9.,' \u00a0\u202f]*(?:[eE][+-]?[0-9]+)?(?: ?m)?"
_NAMES = ("id", "station", "target")
_AT_ONCE = 4096  # lines
_PLAIN_LIST = {"id": Column(0, "id"), "x": Column(1, "x"), "y": Column(2, "y")}


class Table(NamedTuple):
    source: Source
    delimiter: str
    head_line: int
    columns: dict[str, Column]
    cells: dict[str, list[str]]  # by field
    lines: Sequence[int]
    faults: dict[int, Message | str]  # by row


class _Layout(NamedTuple):
    delimiter: str
    columns: dict[str, Column]
    head: list[str]  # empty without a header
    skipped: int  # lines before the first row


def read_table(source: Source) -> Table | None:
    """None if the text is no table of points or of sights."""
    lines = source.text.split("\n")
    layout = _headed(source, lines, False) or _headed(source, lines, True) or _bare(source, lines)
    if layout is None:
        return None
    head_text = lines[layout.skipped - 1] if layout.head else ""
    del lines[: layout.skipped]
    while lines and not lines[-1]:
        lines.pop()
    if "#" in source.text or "//" in source.text:
        is_comment = re.compile(_COMMENT).match
        lines = ["" if is_comment(line) else line for line in lines]
    numbers: Sequence[int] = range(layout.skipped + 1, layout.skipped + len(lines) + 1)
    faults: dict[int, Message | str] = {}
    if (cells := _regular_cells(lines, layout, head_text)) is None:
        rows, numbers = _rows(lines, numbers, layout, head_text)
        faults = (
            _square(rows, len(layout.head)) if layout.head else _square_bare(rows, layout.delimiter)
        )
        cells = {
            field: list(map(str.strip, map(itemgetter(column.position), rows)))
            for field, column in layout.columns.items()
        }
    if "'" in source.text:
        for field in cells.keys() & _NAMES:
            cells[field] = list(map(unguarded, cells[field]))
    return Table(source, layout.delimiter, layout.skipped, layout.columns, cells, numbers, faults)


def _regular_cells(
    lines: list[str], layout: _Layout, head_text: str
) -> dict[str, list[str]] | None:
    """Cuts lines that are all alike, as programs write them, without making a list of each."""
    delimiter, width = layout.delimiter, len(layout.head)
    if delimiter == BLANKS or set(map(str.count, lines, repeat(delimiter))) != {width - 1}:
        return None
    cells: dict[str, list[str]] = {field: [] for field in layout.columns}
    for start in range(0, len(lines), _AT_ONCE):
        block = lines[start : start + _AT_ONCE]
        text = delimiter.join(block)
        if (
            '"' in text
            or head_text in block
            or delimiter * width in f"{delimiter}{text}{delimiter}"
        ):
            return None
        flat = text.split(delimiter)
        for field, column in layout.columns.items():
            values = list(map(str.strip, flat[column.position :: width]))
            shared: dict[str, str] = {}  # names repeat, and sharing them saves memory
            cells[field] += map(shared.setdefault, values, values) if field in _NAMES else values
    return cells


def _rows(
    lines: list[str], numbers: Sequence[int], layout: _Layout, head_text: str
) -> tuple[list[list[str]], Sequence[int]]:
    """Without the empty ones and repeated headers, and with the lines on which they start."""
    if layout.delimiter == BLANKS:
        rows = aligned_rows(head_text, layout.head, lines)
    else:
        rows, numbers = _delimited(lines, numbers, layout.delimiter, len(layout.head))
    keep = [any(row) and row != layout.head for row in rows]
    return list(compress(rows, keep)), list(compress(numbers, keep))


def unguarded(cell: str) -> str:
    """Takes off the apostrophe that keeps a spreadsheet from reading a name as a formula."""
    return cell[1:] if re.match(r"'+(?:[=+@#-]|//)", cell) else cell


def _split(line: str, delimiter: str) -> list[str]:
    if delimiter == BLANKS:
        return line.split()
    try:
        return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])
    except csv.Error:
        return line.split(delimiter)


def _readings(line: str) -> Iterator[tuple[str, list[str]]]:
    for delimiter in _DELIMITERS[:-1]:
        if delimiter in line:
            yield delimiter, _split(line, delimiter)
    for cells in head_cells(line):
        yield BLANKS, cells


def _headed(source: Source, lines: list[str], commented: bool) -> _Layout | None:
    for number, line in enumerate(lines[:_HEAD_LINES], 1):
        mark = re.match(_COMMENT, line)
        if bool(mark) != commented or len(line) > 10_000:
            continue
        for delimiter, cells in _readings(line[mark.end() :] if mark else line):
            # A remark such as "# x north, y east" is no header: all its words must be heads.
            if mark and not all(meaning(cell)[0] for cell in cells[:3]):
                continue
            if delimiter == BLANKS and any(d in line for d in ";,") and "\t" not in line:
                continue
            with located(source.place(number)):
                columns = columns_of(cells)
            if columns and _rows_follow(lines[number : number + _HEAD_LINES], delimiter):
                return _Layout(delimiter, columns, cells, number)
    return None


def _rows_follow(lines: list[str], delimiter: str) -> bool:
    rows = [line for line in lines if line.strip() and not re.match(_COMMENT, line)]
    return not rows or any(delimiter in row for row in rows)


def _bare(source: Source, lines: list[str]) -> _Layout | None:
    """A list of id, x and y without a header, perhaps below a title."""
    above: list[tuple[int, str]] = []
    for number, line in enumerate(lines[:_HEAD_LINES], 1):
        if not line.strip(" \t;,") or re.match(_COMMENT, line) or len(line) > 10_000:
            continue
        for delimiter in _DELIMITERS:
            cells = _split(line, delimiter)
            numeric = [bool(re.fullmatch(_NUMBER, cell.strip())) for cell in cells[1:3]]
            # In "A 11,5 6,25" the commas are decimal marks.
            blanks = delimiter == "," and re.fullmatch(
                r"\S+(?:\s+-?[\d.]+(?:,\d+)?){2,}", line.strip()
            )
            if numeric == [True, True] and not blanks:
                if above:
                    _check_title(source, *above[-1], delimiter)
                return _Layout(delimiter, _PLAIN_LIST, [], number - 1)
        above.append((number, line))
    return None


def _check_title(source: Source, number: int, line: str, delimiter: str) -> None:
    """What stands above a bare list must be neither unknown heads nor a damaged row."""
    cells = [cell for cell in _split(line, delimiter) if cell.strip()]
    known_word = any(meaning(cell)[0] or re.fullmatch(_NUMBER, cell.strip()) for cell in cells[:3])
    if len(cells) >= 3 and (known_word or delimiter != BLANKS):
        raise fault(source.place(number), unknown_header(line))


def unknown_header(line: str) -> str:
    return (
        f"'{excerpt(line.strip())}' is neither a known header nor a point. A coordinate list has "
        "the columns id, x, y (or east, north); a field book has station, target and direction, "
        "distance or azimuth. Put # before a line that is only a title."
    )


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
        return [_split(line, delimiter) for line in lines], numbers


def _square(rows: list[list[str]], width: int) -> dict[int, Message | str]:
    faults: dict[int, Message | str] = {}
    if set(map(len, rows)) != {width}:
        for index, row in enumerate(rows):
            surplus = [cell for cell in row[width:] if cell.strip()]
            if surplus and not re.match(_COMMENT, surplus[0]):
                faults[index] = say("row.surplus", text=excerpt(surplus[0]))
            row += [""] * (width - len(row))
    return faults


def _square_bare(rows: list[list[str]], delimiter: str) -> dict[int, Message | str]:
    faults: dict[int, Message | str] = {}
    for index, row in enumerate(rows):
        # 11,5,6,25 may be two numbers with decimal commas, and 5 012.31 one with a blank.
        if delimiter == "," and re.match(r"-?\d+,\d+,-?\d+,\d+(,|$)", ",".join(row[1:])):
            faults[index] = say("row.split_numbers", text=excerpt(",".join(row)))
        if delimiter == BLANKS and re.match(r"-?\d{1,3} \d{3}\b\S* \S", " ".join(row[1:])):
            faults[index] = say("row.split_numbers", text=excerpt(" ".join(row)))
        row += [""] * (3 - len(row))
    return faults
