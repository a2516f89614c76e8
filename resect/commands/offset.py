"""``resect offset``: chainage and offset along a line, both ways."""

from cmath import rect
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from ..cogo.offsets import along_line
from ..messages.errors import InputError
from ..messages.message import say
from ..messages.wording import printable
from ..model import EMPTY
from ..parsing.lines import TypedLine
from ..parsing.typed import typed_points
from ..pipeline import report_of
from ..reports import tables
from ..reports.cells import cell
from ..reports.document import NAME, Block, Illustrator, Table
from ..reports.legs import length_cells, length_head, parts
from ..reports.report import JsonRecord, Presentation, Report
from ..reports.sections import section, told, worked
from ..settings.table import Settings
from ..values.plane import bearing
from .calls import Known, Pair, call, known_points, with_keywords
from .command import OF_LIST, Command
from .lines import LINE_HELP, line_scene, read_lines

if TYPE_CHECKING:
    from ..model.results import Result
    from ..reports.scene import Scene


def _compute(settings: Settings) -> Report:
    if len(settings.lines) != 1:
        raise InputError(say("offset.usage"))
    survey, (line,) = read_lines(settings, "offset", [each.names[0] for each in settings.offsets])
    solution, offsets = along_line(survey.network, survey.settings, line)
    return report_of("offset", survey, solution, _Offsets(line, offsets))


class _Offsets(Presentation):
    results_first = True

    def __init__(self, line: TypedLine, offsets: Mapping[str, complex]) -> None:
        self.line, self.offsets = line, offsets

    def blocks(self, report: Report, pictures: Illustrator | None) -> list[Block]:
        words = report.words
        rows = [
            [printable(name), words.coordinate(each.real), words.coordinate(each.imag)]
            for name, each in self.offsets.items()
        ]
        heads = [
            (words("head.point"), NAME),
            *(length_head(words, e) for e in ("chainage", "offset")),
        ]
        return [
            *section(words, "solve", tables.summary(words, report.points)),
            *section(words, "offsets", Table(heads, rows), legend=True),
            *told(report),
            *(pictures.overview() if pictures else []),
            *worked(report, pictures),
        ]

    def record(self, report: Report) -> JsonRecord:
        own = self.offsets.items()
        return {"offsets": [{"id": name, **parts(e, "chainage", "offset")} for name, e in own]}

    def rows(self, report: Report) -> list[list[str]] | None:
        if report.points:
            return None
        words, own = report.words, self.offsets.items()
        heads = ["id", f"chainage [{words.length_unit}]", f"offset [{words.length_unit}]"]
        return [heads, *([cell(name), *length_cells(words, e.real, e.imag)] for name, e in own)]

    def scene(self, report: Report) -> "Scene":
        shown = line_scene(report, [self.line], report.network.known)
        start, end = shown.sights[0]
        way = rect(1, bearing(end - start))
        for at in (mark.position for mark in shown.marks):
            shown.sights.append((start + ((at - start) / way).real * way, at))
        return shown


COMMAND = Command(
    name="offset",
    summary="Give chainage and offset along a line, or points from them.",
    drawing=r"""
    A -------+------ B     chainage from A towards B
             |
             N             offset, positive to the right
    """,
    text="Gives the chainage and the offset of every other known point, and the coordinates of "
    "each point of --at.",
    example="resect offset -p A=0,0 -p B=80,60 -p C=20,40 --line A:B --at N=25,-4.5",
    own_help=LINE_HELP,
    options={
        "Common": "lines offsets points lists axes unit crs output protocol",
        "Standard deviations": "sigma sigma_control",
        **OF_LIST,
    },
    compute=_compute,
)


@with_keywords(COMMAND)
def offset(points: Known, *, at: Mapping[str, Pair] = EMPTY, **options: Any) -> "Result":
    """Returns the ``offsets`` of the known points from ``line``, and the new points ``at``."""
    return call(COMMAND, options, offsets=typed_points("at", at), **known_points(points))
