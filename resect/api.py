"""The Python functions. They read their arguments as the command line does, and print nothing."""

import os
from collections.abc import Iterable, Mapping, Sequence, Sized
from typing import Any, TypeAlias, TypedDict, Unpack

from .classical.figures.problems import PROBLEMS
from .messages.errors import InputError, fault
from .messages.message import Place
from .model.results import Result, _from_record
from .readers.arguments import Request, Typed
from .readers.text.numbers import Written
from .reports.writers.as_json import record
from .running import run

Value: TypeAlias = str | float
Pair: TypeAlias = Sequence[Value]
Points: TypeAlias = Mapping[str, Pair] | Iterable[Pair]
Path: TypeAlias = str | os.PathLike[str]
_NUMERIC = ("sigma", "centring", "sigma_zenith", "sigma_control", "refraction")


class Options(TypedDict, total=False):
    """The command line's options of the same names."""

    unit: str
    length_unit: str
    axes: str
    sigma: Value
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


def snellius(points: Points, angles: Iterable[Value], **options: Unpack[Options]) -> Result:
    """P from A, B, C and the clockwise angles at P: A→B, B→C.

    Angles are text such as ``"45d"``, or numbers in ``unit``. Unusable input raises
    ``InputError``; a figure without an answer gives a point whose status says so.
    """
    return _problem("snellius", points, angles, options)


def hansen(points: Points, angles: Iterable[Value], **options: Unpack[Options]) -> Result:
    """P and Q from A, B and the angles at P: Q→A, Q→B; at Q: P→A, P→B."""
    return _problem("hansen", points, angles, options)


def extended(points: Points, angles: Iterable[Value], **options: Unpack[Options]) -> Result:
    """P and Q from A, B, C and the angles at P: Q→A, Q→B; at Q: P→B, P→C."""
    return _problem("extended", points, angles, options)


def marek(points: Points, angles: Iterable[Value], **options: Unpack[Options]) -> Result:
    """P and Q from A, B, C, D and the angles at P: Q→A, Q→B; at Q: P→C, P→D."""
    return _problem("marek", points, angles, options)


def gegenschnitt(points: Points, angles: Iterable[Value], **options: Unpack[Options]) -> Result:
    """P from A, B, C and the angles at P: A→B; at C: A→P."""
    return _problem("gegenschnitt", points, angles, options)


def solve(
    *files: Path,
    points: Mapping[str, Pair] | Path | Sequence[Path] = (),
    directions: Iterable[tuple[str, str, Value]] = (),
    angles: Iterable[tuple[str, str, str, Value]] = (),
    azimuths: Iterable[tuple[str, str, Value]] = (),
    distances: Iterable[tuple[str, str, Value]] = (),
    exclude: Iterable[tuple[str, str]] = (),
    sigma_distance: str | None = None,
    scale: float = 1.0,
    constant: str | None = None,
    oriented: bool = False,
    layout: str | None = None,
    spatial: bool = False,
    free: bool = False,
    sigma_levelling: str | None = None,
    precision: str = "prior",
    protocol: bool = False,
    encoding: str | None = None,
    decimal_mark: str | None = None,
    **options: Unpack[Options],
) -> Result:
    """Every new point that the files and the given observations determine.

    ``points`` maps names to (x, y) or (x, y, z), or names coordinate lists. Observations are
    tuples of station, target and value; an angle has station, from, to and value.
    """
    lists = [points] if isinstance(points, str | os.PathLike) else points
    request = _request("solve", options)._replace(
        files=[os.fspath(file) for file in files],
        lists=[] if isinstance(lists, Mapping) else [os.fspath(file) for file in lists],
        points=_points("points", lists, with_heights=True) if isinstance(lists, Mapping) else [],
        directions=_sights("directions", directions, 2, 1),
        angles=_sights("angles", angles, 3, 1),
        azimuths=_sights("azimuths", azimuths, 2, 1),
        distances=_sights("distances", distances, 2, 1),
        exclude=_sights("exclude", exclude, 2, 0),
        sigma_distance=sigma_distance,
        scale=_written(scale),
        constant=constant,
        oriented=oriented,
        layout=layout,
        spatial=spatial,
        free=free,
        sigma_levelling=sigma_levelling,
        precision=precision,
        encoding=encoding,
        decimal_mark=decimal_mark,
    )
    return _from_record(record(run("solve", request, protocol)))


def _problem(name: str, points: Points, angles: Iterable[Value], options: Options) -> Result:
    typed = [Typed(Place(f"angles[{i}]"), (), (_written(angle),)) for i, angle in enumerate(angles)]
    request = _request(name, options)._replace(
        points=_points("points", points, with_heights=True), angles=typed
    )
    return _from_record(record(run(name, request, True)))


def _request(command: str, options: Options) -> Request:
    if unknown := options.keys() - Options.__optional_keys__:
        raise TypeError(f"{command}() got an unexpected keyword argument {min(unknown)!r}")
    methods = (*PROBLEMS.get(command, PROBLEMS["snellius"]).methods, "all")
    if options.get("method") not in (None, *methods):
        raise InputError(f"unknown method '{options['method']}'. Use one of {', '.join(methods)}.")
    near: Any = options.get("near")
    given: dict[str, Any] = {
        key: _written(value) if key in _NUMERIC else str(value)
        for key, value in options.items()
        if key not in ("near", "heights", "zeniths", "hi", "ht") and value is not None
    }
    given |= {
        "heights": bool(options.get("heights")),
        "zeniths": _sights("zeniths", options.get("zeniths") or (), 2, 1),
        "hi": _heights("hi", options.get("hi")),
        "ht": _heights("ht", options.get("ht")),
    }
    hints = [] if near is None else _points("near", near if isinstance(near, Mapping) else [near])
    return Request(near=hints, **given)


def _written(value: Any) -> Written:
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


def _points(argument: str, points: Points, with_heights: bool = False) -> list[Typed]:
    named = isinstance(points, Mapping)
    typed = []
    for key, pair in points.items() if isinstance(points, Mapping) else enumerate(points):
        place = Place(f"{argument}[{key!r}]")
        has_height = with_heights and isinstance(pair, Sized) and len(pair) == 3
        values = _row(place, pair, 2 + has_height)
        typed.append(Typed(place, (str(key),) * named, tuple(map(_written, values))))
    return typed


def _heights(argument: str, given: Value | Mapping[str, Value] | None) -> list[Typed]:
    if isinstance(given, Mapping):
        return _sights(argument, given.items(), 1, 1)
    return [] if given is None else [Typed(Place(argument), (), (_written(given),))]


def _sights(argument: str, rows: Iterable[Any], names: int, values: int) -> list[Typed]:
    typed = []
    for index, row in enumerate(rows):
        place = Place(f"{argument}[{index}]")
        items = _row(place, row, names + values)
        typed.append(
            Typed(place, tuple(map(str, items[:names])), tuple(map(_written, items[names:])))
        )
    return typed
