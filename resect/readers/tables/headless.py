"""Coordinate lists without a header."""

import re
from statistics import pstdev

from ...messages.errors import InputError, fault
from ...messages.message import excerpt, say
from ..draft import Conventions
from ..ledger import Ledger
from ..source import Source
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
from .table import CellTable
from .vocabulary import COORDINATES, meaning

_HEADS = {"P": "id", "N": "north", "E": "east", "X": "x", "Y": "y", "Z": "height", "D": "code"}
# Words that a title has, and no header.
_PROSE = (
    r"(?i)\b(of|the|for|and|at|near|der|die|das|des|für|und|am|bei|points|control|list|survey"
    r"|project|job|site|coordinates|festpunkte|projekt|\w*verzeichnis|\w*liste)\b"
)
HIGHEST = 30_000  # in metres or feet: a larger number is no height


def headless_layout(ledger: Ledger, start: Numbered, defaults: Conventions) -> Layout | None:
    """Returns the layout of a list without a header, or None if the text is none."""
    letters = defaults.layout or "PXY"
    numeric = [at for at, letter in enumerate(letters) if letter in "NEXY"]
    for index, number, line in may_open(start):
        if re.match(COMMENT, line) or not (delimiter := _delimiter(line, numeric)):
            continue
        rows = [
            split_line(row, delimiter) for _, row in start[index:] if not re.match(COMMENT, row)
        ]
        if not defaults.layout:
            _refuse_other_orders(ledger.source, number, rows)
            third = [row[3] for row in rows if len(row) > 3 and row[3].strip()]
            letters += "ZD" if 2 * sum(map(is_number, third)) > len(third) else "D"
        heads = [_HEADS.get(letter, "remark") for letter in letters]
        heads += ["remark"] * (delimiter != BLANKS or letters[-1] != "D")
        stated = bool(defaults.layout or defaults.axes)
        above = [each for each in start[:index] if not _is_header(ledger, *each, rows[0], stated)]
        headers = {line for line, _ in start[:index]} - {line for line, _ in above}
        account_for_titles(ledger, above, delimiter, number)
        for header in sorted(headers):
            ledger.tell(header, say("notice.no_header", text=excerpt(dict(start)[header].strip())))
        if not stated:
            first = [cell.strip() for cell in rows[0]]
            ledger.tell(number, say("notice.order", north=first[1], east=first[2]))
        # Lines above may be comments, or the rows of points whose names start with #.
        while (
            index
            and re.match(r"#\S", start[index - 1][1])
            and _delimiter(start[index - 1][1], numeric)
        ):
            index -= 1
        return Layout(delimiter, heads, start[index][0], number)
    return None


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


def _is_header(ledger: Ledger, number: int, line: str, row: list[str], stated: bool) -> bool:
    """What stands above the rows must be neither unknown heads nor a damaged row."""
    if re.match(COMMENT, line) or is_rule(line):
        return False
    for delimiter in DELIMITERS:
        cells = [cell for cell in split_line(line, delimiter) if cell.strip()]
        if len(cells) < 3:
            continue
        fields = [meaning(cell).field for cell in cells]
        spaced = len(re.split(r"\s{2,}", line.strip())) >= 3
        certain = any(f in COORDINATES for f in fields[:4]) or any(map(is_number, cells[1:3]))
        likely = (len(cells) <= len(row) or spaced) and not re.search(_PROSE, line)
        if certain or (likely and (not stated or delimiter != BLANKS or fields[0] == "id")):
            if stated and not certain and delimiter != BLANKS:
                return True
            raise unknown_header(ledger.source, number, line)
        return likely
    return False


def unknown_header(source: Source, number: int, line: str) -> InputError:
    """Returns the error for a first line that is neither a header nor a point."""
    return fault(source.place(number), say("header.unknown", text=excerpt(line.strip())))


def _refuse_other_orders(source: Source, number: int, rows: list[list[str]]) -> None:
    """Name, x and y is assumed only where the numbers do not plainly say otherwise."""
    rows = [[cell.strip() for cell in row] for row in rows if len(row) > 2 and is_number(row[2])]
    if rows and all(re.fullmatch(r"-?[0-9]{4,}[.,][0-9]{2,}", row[0]) for row in rows):
        raise fault(source.place(number), say("header.nameless", text=rows[0][0]))
    if not rows or not all(len(row) > 3 and row[1].isdigit() and is_number(row[3]) for row in rows):
        return
    seconds, thirds = ([_roughly(row[at]) for row in rows] for at in (2, 3))
    fractions = sum(bool(re.search("[.,]", row[at])) for row in rows for at in (2, 3))
    # Heights vary far less than coordinates, and codes and zones repeat.
    repeats = len({row[1] for row in rows}) < len(rows)
    plane = fractions > 1.5 * len(rows) and (repeats or pstdev(thirds) > pstdev(seconds) / 4 > 0)
    if plane or min(map(abs, thirds)) > HIGHEST:
        raise fault(source.place(number), say("header.code_first", text=rows[0][1]))


def _roughly(cell: str) -> float:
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
