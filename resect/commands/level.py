"""``resect level``: the heights of a level book or of a digital level's file."""

from collections.abc import Sequence
from math import fsum
from typing import TYPE_CHECKING, Any

from ..cogo.levels import level_protocol
from ..messages.errors import InputError
from ..messages.message import say
from ..model.levelling import LevelLine
from ..pipeline import read_survey, report_of, solve
from ..reports import vertical
from ..reports.document import Block, Illustrator, Note
from ..reports.level_page import level_page
from ..reports.report import JsonRecord, Presentation, Report
from ..reports.sections import section, told, worked
from ..settings.table import Settings
from .calls import Known, Path, call, known_points, paths, with_keywords
from .command import OF_LIST, Command

if TYPE_CHECKING:
    from ..model.results import Result


def _compute(settings: Settings) -> Report:
    survey = read_survey(settings._replace(heights=True))
    network, settings, lines = survey.network, survey.settings, survey.field_book.levellings
    if network.observations or not network.vertical:
        raise InputError(say("level.nothing"))
    if not settings.free and not any(
        n in network.levels for e in network.vertical for n in e.names
    ):
        lacking = say("level.no_benchmark", name=network.vertical[0].at)
        raise InputError(next(iter(network.faults), lacking))
    solution = solve(network, settings)
    levels = {**solution.levels(), **network.levels}
    worked = [
        level_protocol(each, levels.get(each.ends[0].point, 0.0), settings.protocol)
        for each in lines
        if each.complete
    ]
    return report_of("level", survey, solution._replace(worked=worked), _Pages(lines))


class _Pages(Presentation):
    results_first, has_axes = True, False

    def __init__(self, lines: Sequence[LevelLine]) -> None:
        self.lines = lines

    def blocks(self, report: Report, pictures: Illustrator | None) -> list[Block]:
        words = report.words
        failed = not all(e.passed for each in report.solution.worked for e in each.controls)
        heights = vertical.heights(words, report.points)
        return [
            *(block for line in self.lines for block in level_page(report, line)),
            *[Note(words("legend.level"))] * bool(self.lines),
            *section(words, "loops", vertical.loops(report), legend=True),
            *section(words, "heights", heights),
            *[Note(words("legend.unchecked"))] * any("*" in row[-1] for row in heights.rows),
            *told(report),
            *(worked(report, pictures) if report.settings.protocol or failed else []),
        ]

    def record(self, report: Report) -> JsonRecord:
        pairs = [pair for line in self.lines for pair in line.complete]
        sums = {
            "sum_backsights": fsum(back.reading for back, _ in pairs),
            "sum_foresights": fsum(fore.reading for _, fore in pairs),
            "setups": len(pairs),
        }
        return {"levelling": sums if self.lines else None}


COMMAND = Command(
    name="level",
    summary="Reduce a level book or a digital level's file to heights.",
    drawing=r"""
     bs ---[o]--- fs
     |      |      |  bs ---[o]--- fs      point, bs, is, fs
     BM            CP |             |
    """,
    text="Prints the page with its arithmetic checks, the misclosure beside its limit, and the "
    "final levels. The first printed level is the benchmark, unless you give one. Several lines "
    "are adjusted as one network.",
    example="resect level samples/heights/staff-book.csv --tolerance-levelling 12mm",
    own_help={"protocol": "Show each step of the arithmetic."},
    options={
        "Common": "benchmarks lists points output protocol",
        "Standard deviations": "sigma_levelling sigma_control precision",
        "Tolerances": "tolerance_height tolerance_levelling",
        "Datum": "free exclude",
        **OF_LIST,
    },
    compute=_compute,
    hidden="axes unit",
)


@with_keywords(COMMAND)
def level(*files: Path, points: Known = (), **options: Any) -> "Result":
    """Returns heights, ``loops`` and ``levelling``. ``benchmarks`` maps names to heights."""
    return call(COMMAND, options, files=paths(files), **known_points(points))
