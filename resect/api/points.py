"""The functions that compute new points."""

import os
from collections.abc import Iterable, Mapping, Sequence
from typing import Unpack

from ..messages.message import Place
from ..model.results import Result, _from_record
from ..readers.arguments import Typed
from ..reports.writers.as_json import record
from ..running import run
from .keywords import (
    FigureOptions,
    Options,
    Pair,
    Path,
    Points,
    Value,
    build_request,
    typed_points,
    typed_sights,
    with_known,
    written,
)


def snellius(points: Points, angles: Iterable[Value], **options: Unpack[FigureOptions]) -> Result:
    """P from A, B, C and the clockwise angles at P: A→B, B→C.

    Angles are text such as ``"45d"``, or numbers in ``unit``. Unusable input raises
    ``InputError``; a figure without an answer gives a point whose status says so.
    """
    return _problem("snellius", points, angles, options)


def hansen(points: Points, angles: Iterable[Value], **options: Unpack[FigureOptions]) -> Result:
    """P and Q from A, B and the angles at P: Q→A, Q→B; at Q: P→A, P→B."""
    return _problem("hansen", points, angles, options)


def extended(points: Points, angles: Iterable[Value], **options: Unpack[FigureOptions]) -> Result:
    """P and Q from A, B, C and the angles at P: Q→A, Q→B; at Q: P→B, P→C."""
    return _problem("extended", points, angles, options)


def marek(points: Points, angles: Iterable[Value], **options: Unpack[FigureOptions]) -> Result:
    """P and Q from A, B, C, D and the angles at P: Q→A, Q→B; at Q: P→C, P→D."""
    return _problem("marek", points, angles, options)


def gegenschnitt(
    points: Points, angles: Iterable[Value], **options: Unpack[FigureOptions]
) -> Result:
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
    request = build_request("solve", options, Options)._replace(
        files=[os.fspath(file) for file in files],
        directions=typed_sights("directions", directions, 2, 1),
        angles=typed_sights("angles", angles, 3, 1),
        azimuths=typed_sights("azimuths", azimuths, 2, 1),
        distances=typed_sights("distances", distances, 2, 1),
        exclude=typed_sights("exclude", exclude, 2, 0),
        sigma_distance=sigma_distance,
        scale=written(scale),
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
    return _from_record(record(run("solve", with_known(request, points), protocol)))


def _problem(name: str, points: Points, angles: Iterable[Value], options: FigureOptions) -> Result:
    typed = [Typed(Place(f"angles[{i}]"), (), (written(angle),)) for i, angle in enumerate(angles)]
    request = build_request(name, options, FigureOptions)._replace(
        points=typed_points("points", points, with_heights=True), angles=typed
    )
    return _from_record(record(run(name, request, True)))
