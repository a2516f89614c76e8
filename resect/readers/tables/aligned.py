"""Rows whose cells are parted by blanks, and perhaps aligned under their heads."""

import re
from collections.abc import Sequence
from itertools import pairwise

from .blanks import starts_as_number, words_of
from .layout import Layout, is_rule
from .vocabulary import COORDINATES, NAMES, NUMERIC, meaning

_WIDEST = 2000  # characters


def aligned_rows(layout: Layout, lines: list[str]) -> tuple[list[list[str]], set[int]]:
    """Returns each line's cells, and the lines whose last number may be another column's."""
    lines = ["" if is_rule(line) or line in layout.head_lines else line for line in lines]
    rows, width = [words_of(line) for line in lines], len(layout.heads)
    if not layout.head_lines or all(len(row) in (0, width) for row in rows):
        return rows, set()
    fields = [meaning(head).field for head in layout.heads]
    head_text = layout.head_lines[0]
    if cuts := _gutters(head_text, layout.written, lines):
        cells = [[line[start:end].strip() for start, end in pairwise(cuts)] for line in lines]
        first = next((at for at, field in enumerate(fields) if field in NUMERIC), 0)
        if any(row[first] for row in cells) and not any(_holds_two(fields, row) for row in cells):
            return [row if any(row) else [] for row in cells], set()

    ends_in_text = fields[-1] not in (*NUMERIC, *NAMES)
    codes = {row[-1].isdigit() for row in rows if len(row) == width and ends_in_text}
    unclear = set()
    for index, (line, row) in enumerate(zip(lines, rows, strict=True)):
        if len(row) > width and len(wide := re.split(r"\s{2,}", line.strip())) == width:
            rows[index] = wide
            continue
        if len(row) > width and "azimuth" in fields:
            rows[index] = row = _with_bearing(row, fields.index("azimuth"))
        indented = line[:1].isspace() and not head_text[0].isspace()
        if row and len(row) < width and indented and _lacks_station(fields, row):
            rows[index] = row = ["", *row]
        if row and ends_in_text:
            rows[index] = _with_text_last(fields, row)
            last = len(row) - 1
            if (
                last < width - 1
                and fields[last] in NUMERIC
                and row[last].isdigit()
                and True in codes
            ):
                written = (each[last] for each in rows if len(each) == width)
                unclear |= {index} if not any(map(str.isdigit, written)) else set()
    return rows, unclear


def _holds_two(fields: Sequence[str | None], row: Sequence[str]) -> bool:
    """Whether the gutters left two values in one cell, so that they are only by chance."""
    numbers = (cell for field, cell in zip(fields, row, strict=False) if field in NUMERIC)
    names = (cell for field, cell in zip(fields, row, strict=False) if field in NAMES)
    return any(
        re.search(r"[.,][0-9]+\s+(?:[+-]?[0-9]|[^\W\d]{3})", cell) for cell in numbers
    ) or any(re.search(r"\s-?[0-9]+[.,][0-9]{3}", cell) for cell in names)


def _with_bearing(row: list[str], at: int) -> list[str]:
    """A bearing by quadrant may be several words: N 45 30 00 W."""
    ends = (end for end in range(at + 2, min(at + 5, len(row))) if row[end] in ("E", "W"))
    if row[at] in ("N", "S") and (end := next(ends, None)):
        return [*row[:at], " ".join(row[at : end + 1]), *row[end + 1 :]]
    return row


def _lacks_station(fields: Sequence[str | None], row: Sequence[str]) -> bool:
    """Names may be aligned to the right too, so an indent alone does not tell."""
    if fields[0] != "station" or not set(fields).isdisjoint(COORDINATES):
        return False
    return len(row) < 2 or fields[1] not in NAMES or bool(re.search(r"[0-9][.,°-][0-9]", row[1]))


def _with_text_last(fields: Sequence[str | None], row: list[str]) -> list[str]:
    """A code may be several words, and may follow at once where the last numbers are missing."""
    last = len(fields) - 1
    needed = max(
        (at for at, field in enumerate(fields) if field in (*NAMES, *COORDINATES)), default=0
    )
    start = next(
        (
            at
            for at, cell in enumerate(row[:last])
            if at > needed
            and fields[at] in NUMERIC
            and cell[:1].isalpha()
            and not starts_as_number(cell)
        ),
        last,
    )
    # Text with a value after it is no code, and neither is a value that found no column.
    if len(row) <= start or any(re.fullmatch(r"-?\d+[.,]\d{2,}", cell) for cell in row[start:]):
        return row
    return [*row[:start], *[""] * (last - start), " ".join(row[start:])]


def _gutters(head_text: str, head: Sequence[str], lines: list[str]) -> list[int] | None:
    """Between each two heads, the widest run of positions that is blank in every line."""
    lines = [line.rstrip() for line in lines if line]
    if (width := max(map(len, [head_text, *lines]))) > _WIDEST:
        return None
    inked = 0
    for shape in {re.sub(r"\S", "1", line).replace("\t", " ") for line in [head_text, *lines]}:
        inked |= int(re.sub(r"\s", "0", shape).ljust(width, "0"), 2)
    profile = f"{inked:0{width}b}"
    cuts, position = [0], head_text.find(head[0]) + len(head[0])
    for cell in head[1:]:
        if (start := head_text.find(cell, position)) < 0:
            return None
        runs = list(re.compile("0+").finditer(profile, position, start))
        if not runs:
            return None
        cuts.append(max(runs, key=lambda run: len(run[0])).start())
        position = start + len(cell)
    return [*cuts, width]
