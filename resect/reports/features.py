"""A result as points, lines and ellipses, for drawings, maps and instruments."""

from cmath import rect
from collections.abc import Iterator
from math import cos, degrees, sin, tau
from typing import NamedTuple

from ..messages.errors import InputError
from ..messages.message import say
from ..messages.wording import printable
from ..model.solution import AMBIGUOUS, OK, NewPoint
from ..values.axes import NORTH_EAST
from ..values.plane import ellipse
from .report import Report

KNOWN, DESIGN = "known", "design"  # beside the statuses of new points
Value = str | float | bool | None
# The attributes of a point, and their types.
FIELDS: dict[str, type] = {
    **dict.fromkeys(("id", "code", "status"), str),
    **dict.fromkeys(("north", "east", "z", "s_north", "s_east", "sz", "a", "b", "bearing"), float),
    "reliability": float,
    "checked": bool,
    **dict.fromkeys(("z_status", "figure", "message"), str),
}


class ExportPoint(NamedTuple):
    id: str
    status: str
    position: complex | None
    height: float | None = None
    height_status: str | None = None
    code: str | None = None
    point: NewPoint | None = None


class SightLine(NamedTuple):
    at: str
    to: str
    start: complex
    end: complex
    kinds: str  # what is measured along it


def new_points(report: Report) -> list[ExportPoint]:
    codes = report.survey.codes
    return [
        ExportPoint(
            p.id,
            p.status,
            p.position,
            p.height and p.height.value,
            p.height and p.height.status,
            codes.get(p.id),
            p,
        )
        for p in report.solution.points
    ]


def other_points(report: Report) -> list[ExportPoint]:
    """The known points that were used, the design points, and the candidates of ambiguous ones."""
    survey, solution = report.survey, report.solution
    used = [name for each in survey.observations for name in each.names]
    used += [*survey.route, *(each.leg.start for each in solution.stakes)]
    new = {point.id for point in solution.points}
    marks = [
        ExportPoint(
            name, KNOWN, survey.known[name], survey.levels.get(name), None, survey.codes.get(name)
        )
        for name in dict.fromkeys(used)
        if name in survey.known and name not in new
    ]
    marks += {
        name: ExportPoint(
            name, DESIGN, each.design, each.design_height, None, survey.codes.get(name)
        )
        for each in solution.stakes
        for name in [each.leg.end]
    }.values()
    return marks + [
        ExportPoint(point.id, AMBIGUOUS, at, code=survey.codes.get(point.id))
        for point in solution.points
        for at in point.candidates
    ]


def sights(report: Report) -> list[SightLine]:
    survey, solution = report.survey, report.solution
    places = survey.known | solution.positions()
    kinds: dict[tuple[str, str], dict[str, None]] = {}
    for each in survey.observations:
        for to in each.names[1:]:
            kinds.setdefault((each.at, to), {})[each.kind] = None
    kinds |= {(leg.start, leg.end): {"leg": None} for leg in solution.legs}
    found = [
        SightLine(at, to, places[at], places[to], " ".join(own))
        for (at, to), own in kinds.items()
        if at != to and at in places and to in places
    ]
    staked = ((each.leg.start, each.leg.end, each.design) for each in solution.stakes)
    return found + [SightLine(at, to, places[at], end, "stakeout") for at, to, end in staked]


def attributes(report: Report, mark: ExportPoint) -> dict[str, Value]:
    """In metres and degrees."""
    values: dict[str, Value] = dict.fromkeys(FIELDS)
    values |= {"id": printable(mark.id), "code": mark.code and printable(mark.code)}
    values |= {"status": mark.status, "z": mark.height, "z_status": mark.height_status}
    if mark.position is not None:
        values |= {"north": mark.position.real, "east": mark.position.imag}
    if point := mark.point:
        message = point.told()
        values |= {"figure": point.figure, "message": message and report.words.text(message)}
        values |= {"checked": point.checked, "reliability": point.reliability}
        if point.height and point.height.value is not None:
            values["sz"] = point.height.variance**0.5
        if point.position is not None:
            a, b, heading = ellipse(point.variance, point.pseudovariance)
            north, east = NORTH_EAST.deviations(point.variance, point.pseudovariance)
            values |= {
                "s_north": north,
                "s_east": east,
                "a": a,
                "b": b,
                "bearing": degrees(heading) % 180,
            }
    return values


def ellipses(report: Report) -> Iterator[tuple[NewPoint, list[complex]]]:
    """Standard ellipses at their true size, as closed rings that run counter-clockwise."""
    for point in report.solution.points:
        if point.position is not None and point.variance > 1e-16:
            a, b, heading = ellipse(point.variance, point.pseudovariance)
            turns = (-tau * (step % 36) / 36 for step in range(37))
            yield (
                point,
                [
                    point.position + complex(a * cos(t), b * sin(t)) * rect(1, heading)
                    for t in turns
                ],
            )


def trusted(report: Report, form: str) -> list[ExportPoint]:
    """For a list with no place for a status. What is not ok would pass for it, and stays out."""
    marks = [mark for mark in new_points(report) if mark.position is not None]
    if doubtful := [mark.id for mark in marks if mark.status != OK]:
        report.solution.warnings.append(say("export.left_out", names=doubtful, form=form))
    marks = without_doubtful_heights(report, [e for e in marks if e.status == OK], form)
    if not report.solution.points or report.solution.stakes:  # what the command worked on
        taken = {mark.id for mark in marks}
        wanted = DESIGN if report.solution.stakes else KNOWN
        marks += [e for e in other_points(report) if e.status == wanted and e.id not in taken]
    return marks


def without_doubtful_heights(
    report: Report, marks: list[ExportPoint], form: str
) -> list[ExportPoint]:
    """A height stays where it is ok, or where its point's own status tells as much."""
    doubtful = {
        e.id: None
        for e in marks
        if e.height is not None and e.height_status not in (OK, None, e.status)
    }
    if doubtful:
        report.solution.warnings.append(say("export.no_height", names=list(doubtful), form=form))
    return [each._replace(height=None) if each.id in doubtful else each for each in marks]


def needs_gis(form: str) -> InputError:
    return InputError(say("extra.gis", what=form))
