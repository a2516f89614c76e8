"""A header as a whole: angles in several columns, a second row, and whether it is one at all."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from .vocabulary import ANGLES, DISTANCES, NAMES, NUMERIC, TURNED, StatedHead, meaning, unit_in

MEASURED = ("direction", "angle", "azimuth", *TURNED, *DISTANCES, "dh", "vd", "rise", "fall")
_WHOLE = r"deg(?:rees?)?|grad|gon|[°ºdg]|ddd?"
_MINUTES = r"min(?:utes?|uten|s)?|['′’mc]|mm"
_SECONDS = r"""sec(?:onds?|s)?|sek(?:unden)?|["″”s]|''|ss|cc"""


class Parted(NamedTuple):
    """An angle whose degrees, minutes and perhaps seconds have a column each."""

    positions: range
    head: str  # for all of it
    centesimal: bool = False


def _split(head: str, part: str) -> tuple[str, str] | None:
    """What a head says besides its part of an angle, and that part."""
    form = rf"(?i)(.*?)[\s_.\[(-]*(?:(?<![^\W\d_])|(?=\W)|(?-i:(?=[A-Z][a-z])))({part})\.?[\])]?"
    found = re.fullmatch(form, head.strip()[:80])
    return (found[1], found[2].lower()) if found else None


def parted_angles(heads: Sequence[str]) -> list[Parted]:
    """Returns the runs of heads that hold one angle in degrees, minutes and seconds."""
    found = []
    for index in range(len(heads) - 1):
        if not (minutes := _split(heads[index + 1], _MINUTES)):
            continue
        stem, whole = _split(heads[index], _WHOLE) or (heads[index], "")
        seconds = _split(heads[index + 2], _SECONDS) if index + 2 < len(heads) else None
        if seconds and seconds[0].lower() not in ("", stem.lower()):
            seconds = None
        if minutes[0].lower() not in ("", stem.lower()) or (not seconds and minutes[1] in "mmc"):
            continue
        if meaning(stem).field in ANGLES or (whole and not stem):
            centesimal = minutes[1] == "c"
            plain = "direction" if any(meaning(e).field == "target" for e in heads) else "angle"
            head = f"{stem or plain} [{'gon' if centesimal else 'dms'}]"
            found.append(Parted(range(index, index + 2 + bool(seconds)), head, centesimal))
    return found


def fields_of(heads: Sequence[str]) -> set[str | None]:
    """Returns the meanings that the heads have."""
    parted = [each.head for each in parted_angles(heads[:200])]
    return {meaning(head).field for head in (*heads[:200], *parted)}


def names_sights(fields: set[str | None]) -> bool:
    """Returns whether these meanings are those of a field book."""
    named = "target" in fields or ("id" in fields and bool(fields & {"station", "backsight"}))
    return named and not fields.isdisjoint(MEASURED)


def is_traverse(fields: set[str | None]) -> bool:
    """Returns whether these meanings are those of a traverse's stations, or of its lines."""
    if "distance" not in fields or not fields.isdisjoint(("target", "backsight")):
        return False
    turns = not fields.isdisjoint(("angle", "azimuth", *TURNED))
    return ("line" in fields and "azimuth" in fields) or (turns and len(fields & set(NAMES)) == 1)


def is_header(heads: Sequence[str]) -> bool:
    """Returns whether the cells of a row are the heads of a list or of a book."""
    fields = fields_of(heads)
    pairs = ({"east", "north"}, {"x", "y"}, {"r", "height"}, {"latitude", "longitude"})
    # A list of benchmarks has nothing but names and heights.
    if (
        fields & {"height", "elevation"}
        and fields & set(NAMES)
        and len(fields - {None}) * 2 > len(heads)
    ):
        return True
    is_book = names_sights(fields) or is_traverse(fields) or {"bs", "fs"} <= fields
    return is_book or any(pair <= fields for pair in pairs)


def is_subhead(cell: str) -> bool:
    """Returns whether a cell is a unit, a part of an angle or a face, as below a head."""
    if unit_in(cell) or re.fullmatch(f"(?i){_WHOLE}|{_MINUTES}|{_SECONDS}", cell.strip(" [().]")):
        return True
    return not cell.strip().isdigit() and bool(meaning(f"hz {cell}").face)


def with_second_row(heads: Sequence[str], cells: Sequence[str]) -> list[str] | None:
    """Returns the heads with the units or faces below them, or None if that row holds data."""
    cells = [*(cell.strip() for cell in cells), *[""] * (len(heads) - len(cells))]
    cells = ["" if re.fullmatch(r"(?i)[\[(]?[-–—]*[\])]?|units?|einheit", c) else c for c in cells]
    named = [cell for head, cell in zip(heads, cells, strict=False) if meaning(head).field in NAMES]
    if not any(cells) or any(named):
        return None
    upper = [*heads, *[""] * (len(cells) - len(heads))]
    if all(map(is_subhead, filter(None, cells))):
        return _stacked(upper, cells)
    # The upper head is merged over several, as Horizontal over Angle and Distance.
    return _spanned(upper, cells) if all(_is_plain(e) for e in cells if e) else None


def with_row_above(heads: Sequence[str], cells: Sequence[str]) -> list[str] | None:
    """Returns the heads joined to wider ones above, such as Bearing over deg, min and sec."""
    cells = [*(cell.strip() for cell in cells), *[""] * (len(heads) - len(cells))]
    spans = [(cell, head) for cell, head in zip(cells, heads, strict=False) if cell]
    if spans and all(meaning(c).field in ANGLES + DISTANCES and is_subhead(h) for c, h in spans):
        return _stacked(cells, heads)
    # A title starts in the first column, and a merged head has only the words of heads.
    if spans and (not cells[0] or len(spans) > 1) and all(_is_plain(cell) for cell, _ in spans):
        return _spanned(cells, heads)
    return None


def _is_plain(cell: str) -> bool:
    """Returns whether a cell has nothing but the words and units that heads have."""
    head = meaning(cell)
    known = not head.loose and (head.field or head.words or head.unit)
    return bool(known) and not re.search(r"\d[.,]\d|^\d+$", cell)


def _spanned(upper: Sequence[str], lower: Sequence[str]) -> list[str]:
    """Returns each lower head with the merged one above it, as far as the two make sense."""
    heads, span = [], ""
    for above, below in zip(upper, lower, strict=False):
        span = above.strip() or (span if below.strip() else "")
        both, own = meaning(f"{span} {below}"), meaning(below)
        if not below.strip():
            heads.append(above)
        elif (
            both.field
            and (both.field in NUMERIC or not own.field or above.strip())
            and not isinstance(below, StatedHead)
        ):
            heads.append(f"{span} {below}".strip())
        else:
            heads.append(below)
            span = ""
    return heads


def _stacked(upper: Sequence[str], lower: Sequence[str]) -> list[str]:
    heads, span = [], ""
    for above, below in zip(upper, lower, strict=False):
        span = above.strip() or (span if is_subhead(below) else "")
        heads.append(f"{span} {below}".strip())
    return heads
