"""One call's arguments, with the typed values split into their names and their text."""

import re
from collections.abc import Mapping, Sequence
from types import MappingProxyType
from typing import NamedTuple
from unicodedata import normalize

from ..messages.errors import fault
from ..messages.message import Place, excerpt, say
from ..parsing.numbers import Written


class Typed(NamedTuple):
    place: Place
    names: tuple[str, ...]  # empty where only the order says what it is
    values: tuple[Written, ...]


class Request(NamedTuple):
    files: Sequence[str] = ()
    lists: Sequence[str] = ()
    points: Sequence[Typed] = ()
    angles: Sequence[Typed] = ()
    directions: Sequence[Typed] = ()
    distances: Sequence[Typed] = ()
    azimuths: Sequence[Typed] = ()
    zeniths: Sequence[Typed] = ()
    hi: Sequence[Typed] = ()
    ht: Sequence[Typed] = ()
    sides: Sequence[Typed] = ()
    exclude: Sequence[Typed] = ()
    near: Sequence[Typed] = ()
    design: Sequence[str] = ()
    stations: Sequence[str] = ()  # to stake out from
    places: Sequence[Typed] = ()  # to plan for
    with_distances: bool = False
    model: str = "similarity"
    head: Mapping[str, str] = MappingProxyType({})
    unit: str | None = None
    axes: str | None = None
    length_unit: str | None = None
    layout: str | None = None
    sigma: Written | None = None
    sigma_distance: Written | None = None
    centring: Written | None = None
    scale: Written | None = None
    crs: str | None = None
    mean_height: Written | None = None
    constant: Written | None = None
    oriented: bool = False
    heights: bool = False
    spatial: bool = False
    free: bool = False
    refraction: Written | None = None
    sigma_zenith: Written | None = None
    sigma_levelling: Written | None = None
    sigma_control: Written | None = None
    precision: str = "prior"
    method: str | None = None
    encoding: str | None = None
    decimal_mark: str | None = None


def _place(option: str, text: str) -> Place:
    return Place(f"{option} {excerpt(text)}")


def _name(text: str) -> str:
    return normalize("NFC", text.strip())


def typed_point(option: str, text: str, may_pick: bool = False) -> Typed:
    """[NAME=]X,Y, for a known point with ,Z too; or a bare NAME."""
    name, equals, pair = text.rpartition("=")
    place = _place(option, text)
    if may_pick and not equals and not re.search("[,;]", text) and text.strip():
        return Typed(place, (_name(text),), ())
    values = pair.split(";" if ";" in pair else ",")
    if len(values) not in (2, 2 + may_pick) or (equals and not name.strip()):
        raise fault(place, say("option.point"))
    return Typed(place, (_name(name),) if equals else (), tuple(values))


def typed_sight(option: str, text: str, form: str) -> Typed:
    """``form`` is the option's pattern, such as AT:TO=VALUE or [AT:FROM:TO=]VALUE."""
    place = _place(option, text)
    head, _, value = text.rpartition("=") if "=" in form else (text, "", "")
    if form.startswith("[") and "=" not in text:
        return Typed(place, (), (text,))
    names = tuple(map(_name, head.split(":")))
    if len(names) != form.count(":") + 1 or not all(names):
        raise fault(place, f"write this as {form}.")
    return Typed(place, names, (value,))


def typed_value(option: str, text: str) -> Typed:
    return Typed(_place(option, text), (), (text,))
