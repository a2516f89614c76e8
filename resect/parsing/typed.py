"""Splits typed points and sights, from the command line or from Python, into names and values."""

import re
from collections.abc import Iterable, Mapping, Sequence, Sized
from typing import Any, NamedTuple
from unicodedata import normalize

from ..messages.errors import InputError, fault, located
from ..messages.message import Place, excerpt, say
from ..values.axes import Axes
from .lengths import Lengths, LengthUnits
from .numbers import Numbers, Written


class Typed(NamedTuple):
    """One typed point or observation, whose values are not parsed yet."""

    place: Place
    names: tuple[str, ...]  # empty where only the order says what it is
    values: tuple[Written, ...]


def _name(text: str) -> str:
    return normalize("NFC", text.strip())


def typed_text(flag: str, text: str, form: str) -> Typed:
    """Returns an option's text, split by its pattern, such as AT:TO=VALUE or [NAME=]X,Y."""
    place = Place(f"{flag} {excerpt(text)}")
    if "," in form:
        point = _point(place, text, is_known="Z" in form)
        if not point.names and not form.startswith("["):
            raise fault(place, f"write this as {form}.")
        return point
    if not re.search("[:=]", form) or (form.startswith("[") and "=" not in text):
        return Typed(place, (), (text,))
    head, _, value = text.rpartition("=") if "=" in form else (text, "", "")
    names = tuple(map(_name, head.split(":")))
    if len(names) != form.count(":") + 1 or not all(names):
        raise fault(place, f"write this as {form}.")
    return Typed(place, names, (value,))


def _point(place: Place, text: str, is_known: bool) -> Typed:
    """A known point may have a height, or be a bare name that picks it from a list."""
    name, equals, pair = text.rpartition("=")
    if is_known and not equals and not re.search("[,;]", text) and text.strip():
        return Typed(place, (_name(text),), ())
    values = pair.split(";" if ";" in pair else ",")
    if ";" not in pair:
        with located(place):
            values = with_decimal_commas(
                values, [not e[:1].isspace() for e in values], 2 + is_known
            )
    if len(values) not in (2, 2 + is_known) or (equals and not name.strip()):
        raise fault(place, say("option.point"))
    return Typed(place, (_name(name),) if equals else (), tuple(values))


def with_decimal_commas(parts: Sequence[str], tight: Sequence[bool], most: int) -> list[str]:
    """Returns the values of a list such as 2011,5, 5090,5, which was cut at every comma.

    A part is ``tight`` if no blank follows the comma before it. The list has at ``most`` so many.
    """
    if all(tight[1:]) or not any(tight[1:]) or any("." in each for each in parts):
        return list(parts)
    values, plain = [parts[0].strip()], True
    for part, close in zip(parts[1:], tight[1:], strict=True):
        if close and part.strip().isdigit() and re.fullmatch("[+-]?[0-9]+", values[-1]):
            plain &= len(part.strip()) < len(values[-1].lstrip("+-")) - 1
            values[-1] += f".{part.strip()}"
        else:
            values.append(part.strip())
    if len(values) < len(parts) <= most and not plain:  # both readings make sense
        raise InputError(say("number.commas", text=excerpt(", ".join(values).replace(".", ","))))
    return values


def written(value: Any) -> Written:
    """Returns text as text, and a number of any type as a float."""
    if isinstance(value, str):
        return value
    try:
        return float(value)
    except (TypeError, ValueError, OverflowError):
        return repr(value)


def typed_argument(keyword: str, given: Any, form: str) -> list[Typed]:
    """Returns a Python argument, split by the pattern of the option that it stands for."""
    if "X,Y" in form:
        return typed_points(keyword, given if isinstance(given, Mapping) else [given], "Z" in form)
    if ":" not in form and not isinstance(given, Mapping):  # one value for all
        return [Typed(Place(keyword), (), (written(given),))]
    typed, names = [], form.count(":") + 1
    for index, row in enumerate(given if ":" in form else given.items()):
        place = Place(f"{keyword}[{index}]")
        items = _row(place, row, names + ("=" in form))
        typed.append(
            Typed(place, tuple(map(str, items[:names])), tuple(map(written, items[names:])))
        )
    return typed


def typed_points(keyword: str, points: Any, with_heights: bool = False) -> list[Typed]:
    """Returns Python's points, which are pairs in order or a mapping of names to pairs."""
    named, typed = isinstance(points, Mapping), []
    for key, pair in points.items() if named else enumerate(points):
        place = Place(f"{keyword}[{key!r}]")
        has_height = with_heights and isinstance(pair, Sized) and len(pair) == 3
        values = _row(place, pair, 2 + has_height)
        typed.append(Typed(place, (str(key),) * named, tuple(map(written, values))))
    return typed


def _row(place: Place, row: Any, count: int) -> list[Any]:
    items = list(row) if isinstance(row, Iterable) and not isinstance(row, str) else []
    if len(items) != count:
        raise fault(place, f"expected a tuple of {count} items, but got {row!r}.")
    return items


def typed_lengths(typed: Typed, length_unit: str) -> list[float]:
    """Returns the values of a typed row as lengths in metres."""
    lengths = Lengths(Numbers.typed_in(), LengthUnits(length_unit), None)
    with located(typed.place):
        return list(map(lengths.length, typed.values))


def typed_place(typed: Typed, axes: Axes, length_unit: str) -> complex:
    """Returns the position of a typed place, such as that of --near."""
    return axes.to_plane(*typed_lengths(typed, length_unit))
