"""Headers whose heads are parted by blanks, although one head may be several words."""

import re
from collections.abc import Iterator, Sequence
from itertools import combinations, islice, pairwise

from .heads import is_header
from .vocabulary import ANGLES, COORDINATES, NAMES, NUMERIC, meaning, unit_in

_ANGLE_UNITS = ("gon", "deg", "dms", "rad", "mil")
_MOST_GROUPINGS = 2000


def words_of(line: str) -> list[str]:
    """Returns a line's words. What stands in quotes is one word."""
    if '"' not in line:
        return line.split()
    return [quoted or plain for quoted, plain in re.findall(r'"([^"]*)"(?!\S)|(\S+)', line)]


def starts_as_number(cell: str) -> bool:
    """Returns whether a cell begins like a number, a bearing or a mark for a missing one."""
    return bool(re.match(r"[+−-]?[.,]?[0-9]|[NS][0-9]|-+$|#?n/a$", cell, re.IGNORECASE))


def head_cells(line: str, rows: Sequence[str]) -> Iterator[list[str]]:
    """Yields the ways to read a header, the likeliest first."""
    wide = re.split(r"\s{2,}|\t", line.strip())
    if len(wide) > 2:
        yield [cell for part in wide for cell in _cells(part)]
    words, cells = _words(line), [words_of(row) for row in rows]
    if is_header(words) and not _fits(words, cells):
        yield from islice(_regrouped(words, cells), 1)
    yield words


def _words(text: str) -> list[str]:
    """A unit belongs to the word before it, and a word such as "grid" to the next."""
    heads: list[str] = []
    waiting = ""
    for word in re.findall(r"[^\s\[(]+(?:\s?[\[(][^\])]*[\])])?", text):
        head = meaning(word)
        of_length = unit_in(word) not in (None, "deg", "gon", "sec", "unclear", "m")
        if heads and not waiting and of_length:
            heads[-1] += f" {word}"
        elif head.words and not head.concepts and not head.loose and not word.isdigit():
            waiting += f"{word} "
        else:
            heads, waiting = [*heads, waiting + word], ""
    return [*heads[:-1], f"{heads[-1]} {waiting}".strip()] if heads else []


def _cells(text: str) -> list[str]:
    words = _words(text)
    whole = meaning(text)
    return [text] if (whole.field and not whole.loose) or not is_known(words) else words


def is_known(heads: Sequence[str]) -> bool:
    """Returns whether any of the heads has a meaning."""
    return any(meaning(head).field for head in heads)


def _fits(heads: Sequence[str], rows: Sequence[Sequence[str]]) -> bool:
    """Whether most rows have numbers where the heads want them, and no coordinate for a name."""
    fields = [meaning(head).field for head in heads]
    needed = max((at for at, field in enumerate(fields) if field in COORDINATES), default=0)

    def fits(row: Sequence[str]) -> bool:
        return len(row) > needed and all(
            starts_as_number(cell)
            if field in NUMERIC
            else not re.fullmatch(r"-?\d{3,}[.,]\d\d+", cell)
            for field, cell in zip(fields, row, strict=False)
            if field in (*NUMERIC, *NAMES)
        )

    # A book's rows may lack their last cells, but one of them has them all.
    measured = max((at for at, field in enumerate(fields) if field in NUMERIC), default=0)
    reached = needed or not rows or max(map(len, rows)) > measured
    return bool(reached) and 2 * sum(map(fits, rows)) >= len(rows)


def _may_join(first: str, second: str) -> bool:
    """Not where the two are often columns of their own, of which the second may be empty."""
    joined, fields = meaning(f"{first} {second}"), (meaning(first).field, meaning(second).field)
    if fields[1] in ("station", "target", "backsight") or joined.field in (None, "dh"):
        return False
    return not joined.loose and not (first.lower().startswith("hz") and fields[1] == "distance")


def _regrouped(words: list[str], rows: Sequence[Sequence[str]]) -> Iterator[list[str]]:
    """Headers that join some neighbouring words, as in "Point ID", and fit the rows."""
    joints = [at for at, pair in enumerate(pairwise(words[:40]), 1) if _may_join(*pair)]
    for count in range(1, min(len(joints), 8) + 1):
        found = []
        for joined in islice(combinations(joints, count), _MOST_GROUPINGS):
            cuts = [at for at in range(len(words) + 1) if at not in joined]
            heads = [" ".join(words[start:end]) for start, end in pairwise(cuts)]
            fields = [field for head in heads if (field := meaning(head).field) in NUMERIC]
            sensible = all(head in words or meaning(head).field for head in heads)
            if (
                sensible
                and is_header(heads)
                and len(set(fields)) == len(fields)
                and _fits(heads, rows)
            ):
                found.append(heads)
        # The grouping that leaves no word without a meaning is the one that was meant.
        yield from sorted(found, key=lambda heads: -sum(bool(meaning(h).field) for h in heads))


def with_units(heads: Sequence[str], units: Sequence[str]) -> list[str] | None:
    """Returns the heads of angles and lengths with these units, or None if they do not match."""
    numeric = [at for at, head in enumerate(heads) if meaning(head).field in NUMERIC]
    units = [unit for unit in units if unit.strip("-[]()")]
    if len(units) != len(numeric):
        return None
    merged = list(heads)
    for at, unit in zip(numeric, units, strict=True):
        field = meaning(heads[at]).field
        if field != "elevation" and (field in ANGLES) != (unit_in(unit) in _ANGLE_UNITS):
            return None
        merged[at] += f" {unit}"
    return merged
