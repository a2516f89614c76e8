"""Coordinate lists without a header."""

import re
from collections.abc import Sequence
from itertools import pairwise
from statistics import pstdev

from ...messages.errors import InputError, fault
from ...messages.message import excerpt, say
from ..draft import Conventions
from ..ledger import Ledger
from ..source import Source
from .blanks import starts_as_number
from .heads import is_header
from .layout import (
    BLANKS,
    COMMENT,
    DELIMITERS,
    Layout,
    Numbered,
    account_for_titles,
    is_number,
    is_rule,
    may_open,
    split_line,
)
from .stated import guessed, with_advice
from .table import CellTable
from .vocabulary import COORDINATES, NUMERIC, meaning

_HEADS = {"P": "id", "N": "north", "E": "east", "X": "x", "Y": "y", "Z": "height", "D": "code"}
# Words that a title has, and no header.
_PROSE = (
    r"(?i)\b(of|the|for|and|at|near|der|die|das|des|für|und|am|bei|points|control|list|survey"
    r"|lot|plot|parcel|flurstück|parzelle|project|job|site|coordinates|festpunkte|projekt|\w*verzeichnis|\w*liste)\b"
)
_TITLE = (
    r"(?i)(lot|plot|parcel|job|site|sheet|page|flur\w*|parzelle|proje[ck]t|blatt|seite)"
    r"( +\d{1,5}){2}"
)
HIGHEST = 30_000  # in metres or feet: a larger number is no height


def headless_layout(
    ledger: Ledger, start: Numbered, defaults: Conventions, nameless: bool
) -> Layout | None:
    """Returns the layout of a list without a header, or None if the text is none.

    One that may be ``nameless`` can start with a coordinate.
    """
    letters = defaults.layout or "PXY"
    numeric = [at for at, letter in enumerate(letters) if letter in "NEXY"]
    for index, number, line in may_open(start):
        if re.match(COMMENT, line) or re.fullmatch(_TITLE, line.strip()):
            continue
        if not (delimiter := _delimiter(line, numeric) or (nameless and _pair(line, defaults))):
            continue
        rows = [
            split_line(row, delimiter) for _, row in start[index:] if not re.match(COMMENT, row)
        ]
        if not defaults.layout:
            if nameless and (_starts_with_coordinate(rows) or not _delimiter(line, numeric)):
                letters = "XY"
            else:
                _refuse_other_orders(ledger.source, number, rows)
            at = len(letters)
            third = [row[at] for row in rows if len(row) > at and row[at].strip()]
            letters += "ZD" if 2 * sum(map(is_number, third)) > len(third) else "D"
        heads = [_HEADS.get(letter, "remark") for letter in letters]
        heads += ["remark"] * (delimiter != BLANKS or letters[-1] != "D")
        stated = bool(defaults.layout or defaults.axes)
        above = [each for each in start[:index] if not _is_header(ledger, *each, rows, stated)]
        headers = {line for line, _ in start[:index]} - {line for line, _ in above}
        account_for_titles(ledger, above, delimiter, number)
        for header in sorted(headers):
            ledger.tell(header, say("notice.no_header", text=excerpt(dict(start)[header].strip())))
        if not stated:
            north, east = (rows[0][letters.index(letter)].strip() for letter in "XY")
            ledger.tell(number, say("notice.order", north=north, east=east))
        # Lines above may be comments, or the rows of points whose names start with #.
        while (
            index
            and re.match(r"#\S", start[index - 1][1])
            and _delimiter(start[index - 1][1], numeric)
        ):
            index -= 1
        return Layout(delimiter, heads, start[index][0], number)
    return None


def numbered_layout(ledger: Ledger, start: Numbered, heads: list[str]) -> Layout | None:
    """Returns the layout of a table without a header, if --columns gives it all its heads."""
    numeric = [at for at, head in enumerate(heads) if meaning(head).field in NUMERIC]
    for index, number, line in may_open(start) if numeric and is_header(heads) else ():
        for delimiter in DELIMITERS if not re.match(COMMENT, line) else ():
            cells = split_line(line, delimiter)
            if len(cells) > numeric[0] and starts_as_number(cells[numeric[0]].strip()):
                account_for_titles(ledger, start[:index], delimiter, number)
                return Layout(delimiter, heads, number, number)
    return None


def _pair(line: str, defaults: Conventions) -> str | None:
    """Returns the delimiter of a row that is just two decimal numbers."""
    found = re.fullmatch(r"-?\d+\.\d+ *([\t;, ]) *-?\d+\.\d+", line.strip())
    return found[1] if found and not defaults.layout else None


def _starts_with_coordinate(rows: list[list[str]]) -> bool:
    """Returns whether each first cell is too long for a name, or has the decimals of the second."""
    pairs = [
        [cell.strip() for cell in row[:2]] for row in rows if len(row) > 1 and is_number(row[1])
    ]
    decimals = [
        [len(re.sub(r"^-?\d+[.,](?=\d+$)|.*", "", e, count=1)) for e in pair] for pair in pairs
    ]
    return bool(pairs) and (
        all(re.fullmatch(r"-?[0-9]{4,}[.,][0-9]{2,}", first) for first, _ in pairs)
        or (all(first == second > 1 for first, second in decimals) and not _counts_up(pairs))
    )


def _counts_up(pairs: list[list[str]]) -> bool:
    """Returns whether first cells such as 1.01 and 1.02 follow each other as names do."""
    numbers = [int(re.sub(r"\D", "", first)) for first, _ in pairs]
    return 2 * sum(b - a == 1 for a, b in pairwise(numbers)) >= len(numbers) - 1


def _delimiter(line: str, numeric: list[int]) -> str | None:
    for delimiter in DELIMITERS:
        cells = split_line(line, delimiter)
        # In "A 11,5 6,25" the commas are decimal marks.
        blanks = delimiter == "," and re.match(
            r"\S+(?:\s+-?[\d.]+(?:,\d+)?){2}(\s|$)", line.strip()
        )
        if len(cells) > numeric[-1] and all(is_number(cells[at]) for at in numeric) and not blanks:
            return delimiter
    return None


def _is_header(ledger: Ledger, number: int, line: str, rows: list[list[str]], stated: bool) -> bool:
    """What stands above the rows must be neither unknown heads nor a damaged row."""
    if re.match(COMMENT, line) or is_rule(line):
        return False
    for delimiter in DELIMITERS:
        cells = [cell for cell in split_line(line, delimiter) if cell.strip()]
        if len(cells) < 3:
            continue
        fields = [meaning(cell).field for cell in cells]
        spaced = len(re.split(r"\s{2,}", line.strip())) >= 3
        # A damaged row has a decimal number, or nothing of a title's words.
        numbers = [cell for cell in cells[1:3] if is_number(cell)]
        damaged = numbers and (not re.search(_PROSE, line) or re.search("[.,]", "".join(numbers)))
        certain = any(f in COORDINATES for f in fields[:4]) or damaged
        likely = (len(cells) <= len(rows[0]) or spaced) and not re.search(_PROSE, line)
        if certain or (likely and (not stated or delimiter != BLANKS or fields[0] == "id")):
            if stated and not certain and delimiter != BLANKS:
                return True
            raise unknown_header(ledger.source, number, line, list(map(delimiter.join, rows)))
        return likely
    return False


def unknown_header(source: Source, number: int, line: str, rows: Sequence[str]) -> InputError:
    """Returns the error for a first line that is neither a header nor a point."""
    complaint = say("header.unknown", text=excerpt(line.strip()))
    delimiter = next((each for each in DELIMITERS if each in line.strip()), BLANKS)
    heads, *cells = (split_line(each[:2000], delimiter) for each in (line, *rows[:50]))
    if len(heads) < 2 or not cells:
        return fault(source.place(number), complaint)
    if any(map(is_number, heads[1:])):
        heads, cells = [""] * len(heads), [heads, *cells]
    return fault(source.place(number), with_advice(complaint, guessed(heads, cells)))


def _refuse_other_orders(source: Source, number: int, rows: list[list[str]]) -> None:
    """Name, x and y is assumed only where the numbers do not plainly say otherwise."""
    rows = [[cell.strip() for cell in row] for row in rows if len(row) > 2 and is_number(row[2])]
    if _starts_with_coordinate(rows):
        raise fault(source.place(number), say("header.nameless", text=rows[0][0]))
    if not rows or not all(len(row) > 3 and row[1].isdigit() and is_number(row[3]) for row in rows):
        return
    seconds, thirds = ([roughly(row[at]) for row in rows] for at in (2, 3))
    fractions = sum(bool(re.search("[.,]", row[at])) for row in rows for at in (2, 3))
    # Heights vary far less than coordinates, and codes and zones repeat.
    repeats = len({row[1] for row in rows}) < len(rows)
    plane = fractions > 1.5 * len(rows) and (repeats or pstdev(thirds) > pstdev(seconds) / 4 > 0)
    if plane or min(map(abs, thirds)) > HIGHEST:
        raise fault(source.place(number), say("header.code_first", text=rows[0][1]))


def roughly(cell: str) -> float:
    """Returns the whole part of a number, however its marks are meant."""
    whole = re.sub(r"[^0-9]", "", re.sub(r"[.,][0-9]*\D*$", "", cell))
    return float(whole[:15] or 0)


def mark_split_numbers(table: CellTable) -> None:
    """Adds a fault to each row whose numbers may have been cut in two.

    11,5,6,25 may be two numbers with decimal commas, and 5 012.31 one with a blank.
    """
    delimiter = table.layout.delimiter
    split = {",": r"-?\d+,\d+,-?\d+,\d+(,|$)", BLANKS: r"-?\d{1,3} \d{3}\b\S* \S"}.get(delimiter)
    for row, cells in enumerate(zip(*table.columns, strict=True)) if split else ():
        if re.match(split or "", delimiter.join(filter(None, cells[1:]))):
            text = excerpt(delimiter.join(filter(None, cells)))
            table.faults[row] = say("row.split_numbers", text=text)
