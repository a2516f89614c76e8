"""What the commands on lines share: their known points, their options and their sketch."""

from cmath import rect
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from ..messages.errors import InputError, fault
from ..messages.message import excerpt, say
from ..parsing.lines import TypedLine, typed_line
from ..parsing.typed import Typed
from ..pipeline import Survey, read_lists
from ..reports.report import Report
from ..settings.table import Settings
from ..values.plane import bearing
from .command import STEPS

if TYPE_CHECKING:
    from ..reports.scene import Scene

LINE_HELP = {"crs": "The projection, for GeoPackage and GeoJSON.", **STEPS}


def read_lines(
    settings: Settings, command: str, new: Sequence[str]
) -> tuple[Survey, list[TypedLine]]:
    """Returns the known points and the typed lines. No known point may have a ``new`` name."""
    unit = settings.unit if "unit" in settings.origins else None
    lines = [typed_line(each, unit, settings.length_unit) for each in settings.lines]
    used = {name: each.place for each in lines for name in each.names}
    used |= {each.names[0]: each.place for each in settings.circles}
    if settings.files or settings.lists:  # a point that is picked is checked as one that is used
        picks = [Typed(place, (name,), ()) for name, place in used.items()]
        settings = settings._replace(points=[*settings.points, *picks])
    survey = read_lists(settings, command)
    for name in used.keys() - survey.network.known.keys():
        raise fault(used[name], say("option.unlisted", name=excerpt(name)))
    for name, times in Counter([*new, *survey.network.known]).items():
        if times > 1:
            raise InputError(say("line.taken", name=excerpt(name)))
    if not unit and (written := next((each.bearing.unit for each in lines if each.bearing), None)):
        survey = survey._replace(settings=survey.settings._replace(unit=written))
    return survey, lines


def line_scene(report: Report, lines: Sequence[TypedLine], names: Iterable[str]) -> "Scene":
    """Returns the sketch of these known points, the new ones, and the lines."""
    from ..reports.sketch.scenes import of_points

    known = report.network.known
    shown = of_points(report.words, {name: known[name] for name in names}, report.points)
    for each in lines:
        start, *end = (known[name] for name in each.names)
        way = rect(1, each.bearing.radians if each.bearing else bearing(end[0] - start))
        reach = [((mark.position - start) / way).real for mark in shown.marks]
        one, other = (start + complex(u, each.offset) * way for u in (min(reach), max(reach)))
        shown.sights.append((one, other))
    return shown
