"""``resect intersect``: where lines and circles meet."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from ..cogo.intersection import intersection
from ..messages.errors import InputError
from ..messages.message import say
from ..messages.wording import printable
from ..model.solution import Construction
from ..parsing.lines import TypedLine
from ..parsing.typed import typed_lengths
from ..pipeline import report_of
from ..reports import tables
from ..reports.document import Beside, Block, Illustrator, Note
from ..reports.report import Presentation, Report
from ..reports.sections import section, told, worked
from ..settings.table import Settings
from ..values.plane import Circle
from .calls import Known, call, known_points, with_keywords
from .command import OF_LIST, Command
from .lines import LINE_HELP, line_scene, read_lines

if TYPE_CHECKING:
    from ..model.results import Result
    from ..reports.scene import Scene


def _compute(settings: Settings) -> Report:
    if len(settings.lines) + len(settings.circles) != 2:
        raise InputError(say("intersect.usage"))
    survey, lines = read_lines(settings, "intersect", [settings.name])
    solution = intersection(survey.network, survey.settings, lines)
    return report_of("intersect", survey, solution, _Crossing(lines))


class _Crossing(Presentation):
    def __init__(self, lines: Sequence[TypedLine]) -> None:
        self.lines = lines

    def _names(self, report: Report) -> list[str]:
        names = [name for each in self.lines for name in each.names]
        return names + [each.names[0] for each in report.settings.circles]

    def blocks(self, report: Report, pictures: Illustrator | None) -> list[Block]:
        words, (point,) = report.words, report.points
        used = {name: report.network.known[name] for name in self._names(report)}
        given = section(words, "known", tables.known_points(words, used))
        answer = [] if point.position is None else [words.point(point.position)]
        return [
            Beside(given, pictures.overview() if pictures else []),
            *worked(report, pictures),
            *section(words, "result", tables.judged_points(words, report.points)),
            *told(report),
            *(Note(f"{printable(point.id)}: {each}", "result") for each in answer),
        ]

    def scene(self, report: Report) -> "Scene":
        settings, known = report.settings, report.network.known
        circles = [
            Circle.around(known[each.names[0]], *typed_lengths(each, settings.length_unit))
            for each in settings.circles
        ]
        shown = line_scene(report, self.lines, self._names(report))
        return shown._replace(construction=Construction(circles))


COMMAND = Command(
    name="intersect",
    summary="Intersect two lines, a line and a circle, or two circles.",
    drawing=r"""
    A       D
      \   /         --line A:B          through two points
        P           --line C=45d@2.5    by a bearing, 2.5 to the right
      /   \         --circle C=30
    C       B
    """,
    text="A line runs both ways. Where a circle gives two solutions, --near picks one. Parallel "
    "lines and circles that miss are refused with their gap, and a flat crossing is weak.",
    example="resect intersect -p A=100,0 -p B=0,100 -p C=0,0 --line A:B --line C=45d@2.5",
    own_help=LINE_HELP,
    options={
        "Common": "lines circles name near points lists axes unit crs output",
        "Standard deviations": "sigma sigma_distance sigma_control",
        **OF_LIST,
    },
    compute=_compute,
    hidden="protocol",
)


@with_keywords(COMMAND)
def intersect(points: Known, **options: Any) -> "Result":
    """Returns the point where two of ``lines``, as for --line, and ``circles``, by centre, meet."""
    return call(COMMAND, options, **known_points(points))
