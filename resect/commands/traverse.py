"""``resect traverse``: a traverse by the compass rule, the transit rule or least squares."""

from typing import TYPE_CHECKING, Any

from ..cogo.area import parcels_along
from ..cogo.traverse_rules import angle_corrections, by_rule, in_route_order, within_contract
from ..messages.errors import InputError
from ..messages.message import say
from ..model.cogo import Parcel
from ..model.network import Network
from ..pipeline import read_survey, report_of, solve
from ..reports import tables, vertical
from ..reports.areas import area_notes
from ..reports.document import Block, Illustrator, Note
from ..reports.figure import preparation
from ..reports.report import JsonRecord, Presentation, Report
from ..reports.sections import section, told, worked
from ..reports.traverse_page import traverse_page
from ..settings.table import Settings
from .calls import Known, Path, call, known_points, paths, with_keywords
from .command import OF_SURVEY, OF_VERDICT, READING, WRITING, Command

if TYPE_CHECKING:
    from ..model.results import Result


def _compute(settings: Settings) -> Report:
    survey = read_survey(settings._replace(command="traverse"))
    network, settings = survey.network, survey.settings
    if not network.observations:
        raise InputError(say("traverse.nothing"))
    solution = solve(network, settings._replace(protocol=False))
    if coarser := within_contract(solution, settings):
        solution = solve(coarser, settings._replace(protocol=False))
    if not settings.tolerance_traverse and any(e.passed is False for e in solution.traverses):
        solution = solution.adding(notices=[say("traverse.coarse")])
    if not solution.traverses and not any(each.undetermined for each in solution.points):
        solution = solution.adding(notices=[say("traverse.none")])
    solution, parcel = by_rule(in_route_order(solution), settings, solve), None
    loops = [each for each in solution.traverses if each.points[0] == each.points[-1]]
    if len(loops) == 1:
        boundary = Network(known=solution.places(), route=loops[0].points)
        own, (parcel,) = parcels_along(boundary, settings._replace(crs=None, scale=1.0))
        solution = solution._replace(worked=[*solution.worked, *own.worked])
        solution = solution.adding(notices=own.faults)
    return report_of("traverse", survey, solution, _Sheets(parcel))


class _Sheets(Presentation):
    results_first = True

    def __init__(self, parcel: Parcel | None) -> None:
        self.parcel = parcel

    def blocks(self, report: Report, pictures: Illustrator | None) -> list[Block]:
        words, solution, blocks = report.words, report.solution, []
        for each in solution.traverses:
            blocks += traverse_page(report, each, angle_corrections(each))
        failed = not all(e.passed for each in solution.worked for e in each.controls)
        return [
            *blocks,
            *[Note(words("legend.traverse_page"))] * bool(blocks),
            *(area_notes(words, self.parcel) if self.parcel else []),
            *section(
                words, "solve", tables.summary(words, [e for e in report.points if e.in_plane])
            ),
            *section(words, "heights", vertical.heights(words, report.points)),
            *[Note(words("legend.unchecked"))] * any(not each.checked for each in report.points),
            *told(report),
            *(pictures.overview(large=True) if pictures else []),
            *preparation(report, bool(pictures)),
            *(worked(report, pictures) if report.settings.protocol or failed else []),
        ]

    def record(self, report: Report) -> JsonRecord:
        area = self.parcel.area if self.parcel else None
        return {"area": area, "perimeter": self.parcel.perimeter if self.parcel else None}


COMMAND = Command(
    name="traverse",
    summary="Close a traverse, by the compass rule, the transit rule or least squares.",
    drawing=r"""
    A --- 1
           \          station, angle, distance to the next
            2 --- B   or from, to, bearing, distance
    """,
    text="Takes a traverse table as a textbook prints it, or what solve takes. Prints the balanced "
    "angles, latitudes and departures, the misclosure, the coordinates, and a loop's area.",
    example="resect traverse samples/site/traverse.csv -p A=1000,1000 \\\n"
    "    --azimuth A:B=30d --angles left",
    own_help={"protocol": "Show each step of the rule."},
    options={
        "Common": "lists points azimuths turning rule axes unit output protocol",
        **OF_SURVEY,
        "Typed observations": "angles directions distances exclude near",
        "Reduction and datum": "oriented constant scale crs mean_height",
        "Reading": READING,
        **OF_VERDICT,
        **WRITING,
    },
    compute=_compute,
)


@with_keywords(COMMAND)
def traverse(*files: Path, points: Known = (), **options: Any) -> "Result":
    """Returns the points by the ``rule``, the ``traverses``, and the ``area`` of a loop."""
    return call(COMMAND, options, files=paths(files), **known_points(points))
