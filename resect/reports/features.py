"""A result as points, lines and ellipses, for drawings, maps and instruments."""

from cmath import rect
from collections.abc import Iterator
from math import cos, degrees, sin, tau
from typing import NamedTuple

from ..messages.errors import InputError
from ..messages.message import say
from ..messages.wording import printable
from ..model.verdict import AMBIGUOUS, OK, JudgedPoint
from ..values.axes import NORTH_EAST
from ..values.plane import ellipse
from .report import NOTICE, WARNING, Remark, Report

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
    """A new, known or design point in an export."""

    id: str
    status: str
    position: complex | None
    height: float | None = None
    height_status: str | None = None
    code: str | None = None
    point: JudgedPoint | None = None

    @property
    def has_values(self) -> bool:
        """Whether it has a position, or is a point of which only the height is wanted."""
        in_plane = self.point is not None and self.point.in_plane
        return self.position is not None or (self.height is not None and not in_plane)


class SightLine(NamedTuple):
    """A line between two points in an export."""

    at: str
    to: str
    start: complex
    end: complex
    kinds: str  # what is measured along it


def new_points(report: Report) -> list[ExportPoint]:
    """Returns all new points, with or without a position."""
    codes = report.network.codes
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
        for p in report.points
    ]


def other_points(report: Report) -> list[ExportPoint]:
    """Returns the known points in use, the design points, and the candidates of ambiguous ones."""
    network, solution = report.network, report.solution
    used = [name for each in network.observations for name in each.names]
    used += [*network.route, *(each.leg.start for each in solution.stakes)]
    new = {point.id for point in report.points}
    marks = [
        ExportPoint(
            name,
            KNOWN,
            network.known.get(name),
            network.levels.get(name),
            None,
            network.codes.get(name),
        )
        for name in dict.fromkeys(used)
        if (name in network.known or name in network.levels) and name not in new
    ]
    marks += {
        name: ExportPoint(
            name, DESIGN, each.design, each.design_height, None, network.codes.get(name)
        )
        for each in solution.stakes
        for name in [each.leg.end]
    }.values()
    return marks + [
        ExportPoint(point.id, AMBIGUOUS, at, code=network.codes.get(point.id))
        for point in report.points
        for at in point.candidates
    ]


def sights(report: Report) -> list[SightLine]:
    """Returns the measured lines, the legs, and the lines to stakes."""
    network, solution = report.network, report.solution
    places = solution.places()
    kinds: dict[tuple[str, str], dict[str, None]] = {}
    for each in network.observations:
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
    """Returns a point's values under the names of ``FIELDS``, in metres and degrees."""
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


def ellipses(report: Report) -> Iterator[tuple[JudgedPoint, list[complex]]]:
    """Yields the standard ellipses at true size, as closed rings that run counter-clockwise."""
    for point in report.points:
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


def trusted(
    report: Report, form: str, holds_heights: bool
) -> tuple[list[ExportPoint], list[Remark]]:
    """Returns the points for a list that has no place for a status, and remarks on the others.

    One that ``holds_heights`` also takes the points that have nothing but a height.
    """
    marks, warnings = [each for each in new_points(report) if each.has_values], []
    if doubtful := [mark.id for mark in marks if mark.status != OK]:
        warnings.append(Remark(WARNING, say("export.left_out", names=doubtful, form=form)))
    marks, more = without_doubtful_heights([each for each in marks if each.status == OK], form)
    if not report.points or report.solution.stakes:  # what the command worked on
        taken = {mark.id for mark in marks}
        wanted = DESIGN if report.solution.stakes else KNOWN
        marks += [e for e in other_points(report) if e.status == wanted and e.id not in taken]
    marks, unplaced = (marks, []) if holds_heights else only_placed(marks, form)
    return marks, warnings + more + unplaced


def only_placed(marks: list[ExportPoint], form: str) -> tuple[list[ExportPoint], list[Remark]]:
    """Returns the points that have a position, and a notice of those with only a height."""
    names = [each.id for each in marks if each.position is None and each.has_values]
    told = Remark(NOTICE, say("export.only_height", names=names, form=form))
    return [each for each in marks if each.position is not None], [told] * bool(names)


def without_doubtful_heights(
    marks: list[ExportPoint], form: str
) -> tuple[list[ExportPoint], list[Remark]]:
    """Returns the points without heights that are worse than their own status, and a warning."""
    doubtful = {
        e.id: None
        for e in marks
        if e.height is not None and e.height_status not in (OK, None, e.status)
    }
    told = Remark(WARNING, say("export.no_height", names=list(doubtful), form=form))
    marks = [each._replace(height=None) if each.id in doubtful else each for each in marks]
    return marks, [told] * bool(doubtful)


def needs_gis(form: str) -> InputError:
    """Returns the error that tells how to install what this format needs."""
    return InputError(say("extra.gis", what=form))
