"""The text of --line: A:B or A=BEARING, perhaps with @OFFSET."""

import re
from typing import NamedTuple
from unicodedata import normalize

from ..messages.errors import fault, located
from ..messages.message import Place, excerpt, say
from .angles import Angle, parse_bearing
from .typed import Typed, typed_lengths


class TypedLine(NamedTuple):
    """A line through a point, towards a second one or along a bearing."""

    place: Place
    names: tuple[str, ...]
    bearing: Angle | None
    offset: float  # metres to the right


def typed_line(text: str, unit: str | None, length_unit: str) -> TypedLine:
    """Returns a line as it is typed. ``unit`` is that of a bare bearing."""
    place = Place(f"--line {excerpt(text)}")
    found = re.fullmatch(r"(.+?)(?:=([^@]+)|:([^=]+?))(?:@ *([+−-]?[.\d][^@]*))?", text.strip())
    if not found:
        raise fault(place, say("line.form"))
    start, bearing, end, offset = found.groups()
    (size,) = typed_lengths(Typed(place, (), (offset or "0",)), length_unit)
    names = tuple(normalize("NFC", each.strip()) for each in (start, end) if each)
    with located(place):
        return TypedLine(place, names, parse_bearing(bearing, unit) if bearing else None, size)
