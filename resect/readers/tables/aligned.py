"""Tables whose cells are parted by blanks, and perhaps aligned under their heads."""

import re
from collections.abc import Iterator
from itertools import pairwise

from .headers import meaning

BLANKS = " "
_WIDEST = 2000  # characters


def head_cells(line: str) -> Iterator[list[str]]:
    """The ways to read a header: its words may belong together, and its units belong to them."""
    wide = re.split(r"\s{2,}|\t", line.strip())
    if len(wide) > 2:
        yield [cell for part in wide for cell in _regrouped(part, whole=True)]
    yield _regrouped(line, whole=False)


def _regrouped(text: str, whole: bool) -> list[str]:
    words = re.findall(r"[^\s\[(]+(?:\s?[\[(][^\])]*[\])])?", text)
    if whole and (meaning(text)[0] or not any(meaning(word)[0] for word in words)):
        return [text]
    return words


def aligned_rows(head_text: str, head: list[str], lines: list[str]) -> list[list[str]]:
    lines = ["" if not line.strip(" -=_") or line == head_text else line for line in lines]
    rows = [_words(line) for line in lines]
    if not head or all(len(row) in (0, len(head)) for row in rows):
        return rows
    if cuts := _gutters(head_text, head, lines):
        return [[line[start:end].strip() for start, end in pairwise(cuts)] for line in lines]
    for index, (line, row) in enumerate(zip(lines, rows, strict=True)):
        if len(row) > len(head):
            rows[index] = (
                wide if len(wide := re.split(r"\s{2,}", line.strip())) == len(head) else row
            )
        elif row and len(row) < len(head) and line[0].isspace() and not head_text[0].isspace():
            rows[index] = ["", *row]
    return rows


def _words(line: str) -> list[str]:
    if '"' not in line:
        return line.split()
    return [quoted or plain for quoted, plain in re.findall(r'"([^"]*)"(?!\S)|(\S+)', line)]


def _gutters(head_text: str, head: list[str], lines: list[str]) -> list[int] | None:
    """Between each two heads, the widest run of positions that is blank in every line."""
    if (width := max(map(len, [head_text, *lines]))) > _WIDEST:
        return None
    inked = 0
    for shape in {re.sub(r"\S", "1", line).replace("\t", " ") for line in [head_text, *lines]}:
        inked |= int(re.sub(r"\s", "0", shape).ljust(width, "0"), 2)
    profile = f"{inked:0{width}b}"
    cuts, position = [0], head_text.find(head[0]) + len(head[0])
    for cell in head[1:]:
        start = head_text.find(cell, position)
        runs = list(re.compile("0+").finditer(profile, position, start))
        if not runs:
            return None
        cuts.append(max(runs, key=lambda run: len(run[0])).start())
        position = start + len(cell)
    return [*cuts, width]
