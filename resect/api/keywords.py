"""The keywords that the functions share, and the request that they make up."""

import os
from collections.abc import Iterable, Mapping, Sequence, Sized
from typing import Any, TypeAlias, TypedDict

from ..classical.figures.problems import PROBLEMS
from ..messages.errors import InputError, fault
from ..messages.message import Place
from ..parsing.numbers import Written
from ..readers.arguments import Request, Typed

Value: TypeAlias = str | float
Pair: TypeAlias = Sequence[Value]
Points: TypeAlias = Mapping[str, Pair] | Iterable[Pair]
Path: TypeAlias = str | os.PathLike[str]
Known: TypeAlias = Points | Path | Sequence[Path]
_NUMERIC = (
    "sigma",
    "centring",
    "sigma_zenith",
    "sigma_control",
    "refraction",
    "scale",
    "mean_height",
)
_FLAGS = ("heights", "oriented", "spatial", "free")
_SIGHTS = {"zeniths": 2, "directions": 2, "distances": 2, "azimuths": 2, "angles": 3}


class Options(TypedDict, total=False):
    """The command line's options of the same names."""

    unit: str
    length_unit: str
    axes: str
    sigma: Value
    crs: str
    mean_height: Value
    centring: str
    sigma_control: str
    heights: bool
    zeniths: Iterable[tuple[str, str, Value]]
    hi: Value | Mapping[str, Value]
    ht: Value | Mapping[str, Value]
    sigma_zenith: Value
    refraction: Value
    method: str
    near: Pair | Mapping[str, Pair]


class FigureOptions(Options, total=False):
    """Observations beyond a figure's own, as ``solve`` takes them, which check it."""

    directions: Iterable[tuple[str, str, Value]]
    distances: Iterable[tuple[str, str, Value]]
    azimuths: Iterable[tuple[str, str, Value]]
    sigma_distance: str
    scale: float
    precision: str


class ListOptions(TypedDict, total=False):
    """Those of the functions that work on coordinates."""

    unit: str
    length_unit: str
    axes: str
    layout: str
    encoding: str
    decimal_mark: str
    sigma: Value
    sigma_distance: str
    sigma_control: str
    crs: str
    mean_height: Value
    centring: str
    scale: float
    precision: str


class SurveyOptions(FigureOptions, total=False):
    """All of ``solve``'s."""

    angles: Iterable[tuple[str, str, str, Value]]
    exclude: Iterable[tuple[str, str]]
    constant: str
    oriented: bool
    layout: str
    spatial: bool
    free: bool
    sigma_levelling: str
    encoding: str
    decimal_mark: str


def build_request(command: str, options: Mapping[str, Any], allowed: Any) -> Request:
    """``allowed`` is the class of the options."""
    if unknown := options.keys() - allowed.__optional_keys__:
        raise TypeError(f"{command}() got an unexpected keyword argument {min(unknown)!r}")
    methods = (*PROBLEMS.get(command, PROBLEMS["snellius"]).methods, "all")
    if options.get("method") not in (None, *methods):
        raise InputError(f"unknown method '{options['method']}'. Use one of {', '.join(methods)}.")
    return Request(
        **{key: _field(key, value) for key, value in options.items() if value is not None}
    )


def _field(key: str, value: Any) -> Any:
    if key in _SIGHTS or key == "exclude":
        return typed_sights(key, value, _SIGHTS.get(key, 2), key != "exclude")
    if key == "near":
        return typed_points(key, value if isinstance(value, Mapping) else [value])
    if key in ("hi", "ht"):
        return _heights(key, value)
    return bool(value) if key in _FLAGS else written(value) if key in _NUMERIC else str(value)


def paths(given: Path | Sequence[Path]) -> list[str]:
    return [os.fspath(e) for e in ([given] if isinstance(given, str | os.PathLike) else given)]


def with_known(request: Request, points: Known) -> Request:
    """Typed points, by name or in order, or the paths of lists."""
    if isinstance(points, str | os.PathLike):
        return request._replace(lists=paths(points))
    given: Any = points if isinstance(points, Mapping) else list(points)
    if isinstance(given, list) and given and all(isinstance(e, str | os.PathLike) for e in given):
        return request._replace(lists=paths(given))
    return request._replace(points=typed_points("points", given, with_heights=True))


def written(value: Any) -> Written:
    """Text stays text, and a number of any type stays a number."""
    if isinstance(value, str):
        return value
    try:
        return float(value)
    except (TypeError, ValueError, OverflowError):
        return repr(value)


def _row(place: Place, row: Any, count: int) -> list[Any]:
    items = list(row) if isinstance(row, Iterable) and not isinstance(row, str) else []
    if len(items) != count:
        raise fault(place, f"expected a tuple of {count} items, but got {row!r}.")
    return items


def typed_points(argument: str, points: Points, with_heights: bool = False) -> list[Typed]:
    named = isinstance(points, Mapping)
    typed = []
    for key, pair in points.items() if isinstance(points, Mapping) else enumerate(points):
        place = Place(f"{argument}[{key!r}]")
        has_height = with_heights and isinstance(pair, Sized) and len(pair) == 3
        values = _row(place, pair, 2 + has_height)
        typed.append(Typed(place, (str(key),) * named, tuple(map(written, values))))
    return typed


def _heights(argument: str, given: Value | Mapping[str, Value] | None) -> list[Typed]:
    if isinstance(given, Mapping):
        return typed_sights(argument, given.items(), 1, 1)
    return [] if given is None else [Typed(Place(argument), (), (written(given),))]


def typed_sights(argument: str, rows: Iterable[Any], names: int, values: int) -> list[Typed]:
    typed = []
    for index, row in enumerate(rows):
        place = Place(f"{argument}[{index}]")
        items = _row(place, row, names + values)
        typed.append(
            Typed(place, tuple(map(str, items[:names])), tuple(map(written, items[names:])))
        )
    return typed
