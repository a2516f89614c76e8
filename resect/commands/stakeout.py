"""``resect stakeout``: the readings that set design points out."""

from collections.abc import Iterable, Sequence
from itertools import groupby
from math import degrees
from typing import TYPE_CHECKING, Any

from ..classical.figures.problems import SNELLIUS
from ..cogo.stakeout import stake_out
from ..messages.errors import InputError
from ..messages.message import say
from ..messages.wording import Wording, printable
from ..model.cogo import Stake
from ..model.solution import Solution
from ..model.verdict import OK
from ..pipeline import read_beside, read_survey, report_of, solve
from ..reports import tables
from ..reports.document import (
    NAME,
    NUMBER,
    Alarm,
    Block,
    Heading,
    Illustrator,
    Note,
    Table,
    without_empty,
)
from ..reports.legs import (
    leg_cells,
    leg_heads,
    leg_record,
    length_cells,
    length_head,
    optional,
    parts,
)
from ..reports.report import JsonRecord, Presentation, Report
from ..reports.sections import section, told, worked
from ..settings.table import Settings
from ..values.angles import format_angle
from .calls import Known, Path, call, known_points, paths, with_keywords
from .command import OF_SURVEY, OF_VERDICT, STEPS, WRITING, Command

if TYPE_CHECKING:
    from ..model.results import Result
    from ..reports.scene import Scene


_OFFSETS = ("sigma_along", "sigma_across", "along", "across")
_Judged = tuple[Stake, str]  # a stake and its status


def _compute(settings: Settings) -> Report:
    if not settings.design and not settings.stakes:
        raise InputError(say("stakeout.no_design"))
    survey, design = read_beside(
        read_survey(settings), settings.design, "stakeout", settings.stakes
    )
    if settings.stakes and all(each.values for each in settings.stakes):  # they pick nothing
        design = design._replace(route=list(design.known))
    network, settings = survey.network, survey.settings
    measured = network.observations or network.vertical or network.expected
    solution = solve(network, settings) if measured else Solution(network)
    return report_of("stakeout", survey, stake_out(solution, design, settings, solve), _Stakes())


def _judged(report: Report) -> list[_Judged]:
    return list(zip(report.solution.stakes, report.verdict.stakes, strict=True))


class _Stakes(Presentation):
    results_first = plans_sights = True

    def blocks(self, report: Report, pictures: Illustrator | None) -> list[Block]:
        words, found = report.words, told(report)
        for station, group in groupby(_judged(report), lambda each: each[0].leg.start):
            own = list(group)
            zero = own[0][0].zero
            found += [Heading(words("stakeout.from", name=station)), _to_set(words, own)]
            found += [Note(words("stakeout.zero", name=zero))] * bool(zero)
            found += section(words, "as_built", _as_built(words, own), legend=True)
        found += [Note(words("legend.stakeout"))] * bool(report.solution.stakes)
        in_plane = [point for point in report.points if point.in_plane]
        found += section(words, "solve", tables.summary(words, in_plane))
        found += pictures.overview(large=True) if pictures else []
        return found + worked(report, pictures)

    def record(self, report: Report) -> JsonRecord:
        return {"stakeout": [_record(*each) for each in _judged(report)]}

    def rows(self, report: Report) -> list[list[str]]:
        words = report.words
        rows = [[*leg_heads(words, "at", "direction", *_OFFSETS), "status"]]
        for stake, status in _judged(report):
            offsets = length_cells(words, *_offsets(stake).values())
            rows.append([*leg_cells(words, stake.leg, stake.direction), *offsets, status])
        return rows

    def scene(self, report: Report) -> "Scene":
        from ..reports.scene import DOUBTFUL, KNOWN, NEW, Mark
        from ..reports.sketch.scenes import of_network

        shown = of_network(report)
        places = {mark.label: mark.position for mark in shown.marks}
        for stake, status in _judged(report):
            name, station = printable(stake.leg.end), printable(stake.leg.start)
            if station not in places:
                places[station] = report.network.known[stake.leg.start]
                shown.marks.append(Mark(station, places[station], KNOWN))
            if name not in places:
                places[name] = stake.design
                shown.marks.append(Mark(name, stake.design, NEW if status == OK else DOUBTFUL))
            shown.sights.append((places[station], stake.design))
        return shown


def _offsets(stake: Stake) -> JsonRecord:
    return parts(stake.error, *_OFFSETS[:2]) | parts(stake.difference, *_OFFSETS[2:])


def _record(stake: Stake, status: str) -> JsonRecord:
    leg = leg_record(stake.leg)
    ends = {"at": leg.pop("from"), "to": leg.pop("to"), "direction": degrees(stake.direction)}
    return {**ends, **leg, "status": status, **_offsets(stake), "above": stake.height_difference}


def _fine_heads(words: Wording, *keys: str) -> list[tuple[str, str]]:
    return [(f"{words(f'head.{key}')} [{words.fine_unit}]", NUMBER) for key in keys]


def _parts(words: Wording, value: complex | None) -> list[str]:
    return ["", ""] if value is None else [words.fine(value.real), words.fine(value.imag)]


def _to_set(words: Wording, stakes: Sequence[_Judged]) -> Table:
    rows = [
        [
            printable(each.leg.end),
            format_angle(each.direction, words.unit),
            *(
                optional(words, size)
                for size in (each.leg.distance, each.leg.ground, each.leg.rise)
            ),
            *_parts(words, each.error),
            Alarm(words(f"status.{status}")) if status != OK else "",
        ]
        for each, status in stakes
    ]
    heads = [(words("head.point"), NAME), tables.angle_head(words, "head.circle")]
    heads += [length_head(words, key) for key in ("distance", "ground", "rise")]
    heads += [*_fine_heads(words, "sigma_along", "sigma_across"), (words("head.status"), NAME)]
    return without_empty(Table(heads, rows))


def _as_built(words: Wording, stakes: Sequence[_Judged]) -> Table:
    rows = [
        [
            printable(each.leg.end),
            *_parts(words, each.difference),
            "" if each.height_difference is None else words.fine(each.height_difference),
        ]
        for each, _ in stakes
        if each.difference is not None
    ]
    heads = [(words("head.point"), NAME), *_fine_heads(words, "along", "across", "rise")]
    return without_empty(Table(heads, rows))


COMMAND = Command(
    name="stakeout",
    summary="Give the readings that set design points out from a station.",
    drawing=r"""
    A     B
     \   /
       S - - - - o      circle reading, distance, height difference
    """,
    text="Takes what solve takes, and uses each station's last oriented setup. A design point that "
    "has been measured too gets its difference along and across the sight.",
    example="resect stakeout -p S=100,100 -p B=400,100 -d S:B=0g \\\n"
    "    --design samples/site/design.csv",
    own_help=STEPS,
    options={
        "Common": "design stakes stations lists points axes unit output protocol",
        **OF_SURVEY,
        **OF_VERDICT,
        **WRITING,
    },
    compute=_compute,
    methods=SNELLIUS.methods,
)


@with_keywords(COMMAND)
def stakeout(
    *files: Path,
    design: Path | Sequence[Path] = (),
    points: Known = (),
    at: str | Iterable[str] = (),
    method: str | None = None,
    **options: Any,
) -> "Result":
    """Returns what ``solve`` does, and the ``stakeout`` of the design list from each station."""
    stations = [at] if isinstance(at, str) else list(map(str, at))
    own = {"files": paths(files), "design": paths(design), "stations": stations, "method": method}
    return call(COMMAND, options, **own, **known_points(points))
