"""The traverse sheet of the textbooks: angles, latitudes and departures, and coordinates."""

from cmath import rect
from collections.abc import Sequence
from itertools import pairwise
from math import pi, tau

from ..messages.wording import Wording, printable
from ..model.cogo import Traverse
from ..values.angles import format_angle, format_small, small_unit
from ..values.plane import bearing
from . import tables
from .document import NAME, NUMBER, Block, Heading, Note, Strong, Table, without_empty
from .legs import length_head
from .outcomes import FAILED, Outcomes
from .report import Report
from .sections import section
from .traverses import misclosures, title


def traverse_page(
    report: Report, traverse: Traverse, corrections: Sequence[float | None]
) -> list[Block]:
    """Returns one traverse's tables and misclosures. ``corrections`` are those of its angles."""
    words, places = report.words, report.solution.places()
    points = [places[name] for name in traverse.points]
    outcome = Outcomes(report).of(traverse.passed, traverse.points)
    rule = words(f"traverse.rule.{report.settings.rule}")
    return [
        Heading(title(words, traverse)),
        *section(words, "balanced", _angles(report, traverse, corrections)),
        *section(words, "departures", _departures(words, traverse, points)),
        Note(misclosures(words, traverse, outcome), "warning" if outcome == FAILED else "plain"),
        *[Note(rule)] * (traverse.misclosure is not None),
        *section(words, "courses", _courses(words, traverse.points, points)),
    ]


def _as_turned(words: Wording, angle: float, turning: str | None) -> str:
    """Returns a clockwise angle as the table has it."""
    if turning == "deflection":
        return f"{format_angle(abs(angle - pi), words.unit)} {'R' if angle >= pi else 'L'}"
    return format_angle(tau - angle if turning == "left" else angle, words.unit)


def _angles(report: Report, traverse: Traverse, corrections: Sequence[float | None]) -> Table:
    words, turning, rows = report.words, report.settings.turning, []
    is_loop = traverse.points[0] == traverse.points[-1]
    legs = [*traverse.legs, traverse.ends[1] or (traverse.legs[0] if is_loop else None)]
    if first := traverse.ends[0]:
        back = format_angle(((first.bearing or 0.0) + pi) % tau, words.unit)
        rows.append([printable(first.end), "", "", "", back])
    for name, angle, added, leg in zip(
        traverse.points, traverse.angles, corrections, legs, strict=True
    ):
        cells = ["", "", ""]
        if angle is not None:
            cells[0] = _as_turned(words, angle, turning)
        if angle is not None and added is not None and traverse.angular_misclosure is not None:
            turns_left = turning == "left" or (turning == "deflection" and angle < pi)
            cells[1] = format_small(-added if turns_left else added, words.unit)
            cells[2] = _as_turned(words, angle + added, turning)
        ahead = format_angle(leg.bearing or 0.0, words.unit) if leg else ""
        rows.append([printable(name), *cells, ahead])
    heads = [tables.angle_head(words, f"head.{key}") for key in ("angle", "balanced", "bearing")]
    heads.insert(1, (f"{words('head.correction')} [{small_unit(words.unit)}]", NUMBER))
    table = Table([(words("head.point"), NAME), *heads], rows * any(traverse.angles))
    return without_empty(table)


def _departures(words: Wording, traverse: Traverse, points: Sequence[complex]) -> Table:
    def cells(length: float, *vectors: complex) -> list[str]:
        parts = (part for each in vectors for part in (each.real, each.imag))
        return list(map(words.coordinate, (length, *parts)))

    steps = [rect(leg.distance, leg.bearing or 0.0) for leg in traverse.legs]
    shifts = [
        end - start - step for (start, end), step in zip(pairwise(points), steps, strict=True)
    ]
    rows = [
        [
            printable(f"{leg.start} – {leg.end}"),
            format_angle(leg.bearing or 0.0, words.unit),
            *cells(leg.distance, step, shift),
        ]
        for leg, step, shift in zip(traverse.legs, steps, shifts, strict=True)
    ]
    rows.append(list(map(Strong, ["Σ", "", *cells(traverse.length, sum(steps), sum(shifts))])))
    keys = ("length", "latitude", "departure", "of_latitude", "of_departure")
    heads = [(words("head.course"), NAME), tables.angle_head(words, "head.bearing")]
    heads += [length_head(words, keys[0]), *((words(f"head.{key}"), NUMBER) for key in keys[1:])]
    width = 5 if traverse.misclosure is None else 7
    return Table(heads[:width], [row[:width] for row in rows])


def _courses(words: Wording, names: Sequence[str], points: Sequence[complex]) -> Table:
    lines = [end - start for start, end in pairwise(points)]
    courses = [[format_angle(bearing(e), words.unit), words.coordinate(abs(e))] for e in lines]
    rows = [
        [printable(name), *tables.coordinates(words, at), *course]
        for name, at, course in zip(names, points, [*courses, ["", ""]], strict=True)
    ]
    heads = [(f"{axis} [{words.length_unit}]", NUMBER) for axis in "xy"]
    heads += [tables.angle_head(words, "head.bearing"), length_head(words, "length")]
    return Table([(words("head.point"), NAME), *heads], rows)
