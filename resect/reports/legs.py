"""Lines between points, in tables, in JSON, in CSV and in sketches."""

from collections.abc import Sequence
from math import degrees
from typing import TYPE_CHECKING

from ..messages.wording import Wording, printable
from ..model.cogo import Leg
from ..values.angles import format_angle
from . import tables
from .cells import cell
from .document import NAME, NUMBER, Beside, Block, Heading, Illustrator, Table, without_empty
from .report import JsonRecord, Report
from .sections import section, told, worked

if TYPE_CHECKING:
    from .scene import Scene

_MOST_CAPTIONS = 12


def length_head(words: Wording, key: str) -> tuple[str, str]:
    """Returns the head of a column of lengths."""
    return f"{words(f'head.{key}')} [{words.length_unit}]", NUMBER


def optional(words: Wording, length: float | None) -> str:
    """Returns the cell of a length that may be missing."""
    return "" if length is None else words.coordinate(length)


def _legs(words: Wording, legs: Sequence[Leg]) -> Table:
    rows = [
        [
            *map(printable, (leg.start, leg.end)),
            "" if leg.bearing is None else format_angle(leg.bearing, words.unit),
            *(optional(words, each) for each in (leg.distance, leg.ground, leg.rise)),
        ]
        for leg in legs
    ]
    names = [(words(f"head.{key}"), NAME) for key in ("from", "to")]
    lengths = [length_head(words, key) for key in ("distance", "ground", "rise")]
    return without_empty(Table([*names, tables.angle_head(words, "head.bearing"), *lengths], rows))


def legs_protocol(report: Report, pictures: Illustrator | None) -> list[Block]:
    """Returns the points of the route, the steps, and the table of its legs."""
    network, words = report.network, report.words
    used = {name: network.known[name] for name in network.route}
    given = section(words, "known", tables.known_points(words, used))
    return [
        Beside(given, pictures.overview() if pictures else []),
        *worked(report, pictures),
        Heading(words("title.result")),
        _legs(words, report.solution.legs),
        *told(report),
    ]


def legs_scene(report: Report) -> "Scene":
    """Returns the sketch of the legs, with their lengths where they are few."""
    from .sketch.scenes import of_points

    network, legs, words = report.network, report.solution.legs, report.words
    at = {name: network.known[name] for name in network.route}
    sides = [(at[leg.start], at[leg.end]) for leg in legs]
    captions = [
        (sum(side) / 2, f"{words.coordinate(leg.distance)} {words.length_unit}")
        for side, leg in zip(sides, legs, strict=True)
    ]
    captions = captions if len(captions) <= _MOST_CAPTIONS else []
    return of_points(words, at, [])._replace(sights=sides, captions=captions)


def in_degrees(angle: float | None) -> float | None:
    """Returns an angle that may be missing, for JSON."""
    return None if angle is None else degrees(angle)


def parts(value: complex | None, *keys: str) -> JsonRecord:
    """Returns the two parts of a value that may be missing, for JSON."""
    return dict(zip(keys, (None, None) if value is None else (value.real, value.imag), strict=True))


def xy(words: Wording, point: complex, keys: tuple[str, str] = ("x", "y")) -> JsonRecord:
    """Returns a point or a vector in the user's axes, for JSON."""
    return dict(zip(keys, words.axes.from_plane(point), strict=True))


def leg_record(leg: Leg) -> JsonRecord:
    """Returns a leg for JSON."""
    ground = leg.distance if leg.ground is None else leg.ground
    lengths = {"distance": leg.distance, "ground_distance": ground, "dz": leg.rise}
    return {"from": leg.start, "to": leg.end, "bearing": in_degrees(leg.bearing), **lengths}


def length_cells(words: Wording, *values: float | None, power: int = 1) -> list[str]:
    """Returns lengths, or with ``power`` 2 areas, for CSV in the run's own unit."""
    per_unit, places = words.metres_per_unit**power, words.list_decimals
    return ["" if each is None else f"{each / per_unit:z.{places}f}" for each in values]


def leg_heads(words: Wording, start: str, angle: str, *more: str) -> list[str]:
    """Returns the heads above ``leg_cells`` and further lengths, with their units."""
    lengths = ("distance", "dz", "ground_distance", *more)
    return [
        start,
        "to",
        f"{angle} [{words.unit}]",
        *(f"{e} [{words.length_unit}]" for e in lengths),
    ]


def leg_cells(words: Wording, leg: Leg, angle: float | None) -> list[str]:
    """Returns a leg for CSV, with its bearing or its circle reading."""
    turned = "" if angle is None else format_angle(angle, words.unit, 1)
    ground = leg.distance if leg.ground is None else leg.ground
    lengths = length_cells(words, leg.distance, leg.rise, ground)
    return [cell(leg.start), cell(leg.end), turned, *lengths]
