"""``resect inverse``: bearings and distances along points."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from ..cogo import lines
from ..pipeline import read_lists, report_of
from ..reports.document import Block, Illustrator, Note
from ..reports.legs import leg_cells, leg_heads, leg_record, legs_protocol, legs_scene
from ..reports.report import JsonRecord, Presentation, Report
from ..settings.table import Settings
from .calls import Known, call, known_points, with_keywords
from .command import ALONG, LIST_KEYWORDS, OF_LIST, Command

if TYPE_CHECKING:
    from ..model.results import Result
    from ..reports.scene import Scene


def _compute(settings: Settings) -> Report:
    survey = read_lists(settings, "inverse")
    return report_of("inverse", survey, lines.inverse(survey.network, survey.settings), _Legs())


class _Legs(Presentation):
    def blocks(self, report: Report, pictures: Illustrator | None) -> list[Block]:
        legs, words = report.solution.legs, report.words
        length = words.coordinate(sum(leg.distance for leg in legs))
        total = Note(words("inverse.total", total=length, unit=words.length_unit))
        return legs_protocol(report, pictures) + [total] * (len(legs) > 1)

    def record(self, report: Report) -> JsonRecord:
        return {"legs": list(map(leg_record, report.solution.legs))}

    def rows(self, report: Report) -> list[list[str]]:
        rows = (leg_cells(report.words, leg, leg.bearing) for leg in report.solution.legs)
        return [leg_heads(report.words, "from", "bearing"), *rows]

    def scene(self, report: Report) -> "Scene":
        return legs_scene(report)


COMMAND = Command(
    name="inverse",
    summary="Give bearings, distances and height differences along points.",
    drawing=r"""
    A ---> B ---> C     -p in order, or a whole list
    """,
    text="Bearings count clockwise from north, in the unit of --unit.",
    example="resect inverse -p A=100,100,50 -p B=400,500,62.5 --unit dms",
    own_help=ALONG,
    options={
        "Common": "points lists axes unit output protocol",
        "Reduction": "scale crs mean_height",
        **OF_LIST,
    },
    compute=_compute,
    idle_keywords=LIST_KEYWORDS,
)


@with_keywords(COMMAND)
def inverse(points: Known, names: Iterable[str] = (), **options: Any) -> "Result":
    """Returns the ``legs`` along the points, or along those of them that are named."""
    return call(COMMAND, options, **known_points(points, names))
