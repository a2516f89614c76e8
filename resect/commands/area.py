"""``resect area``: the area and the perimeter of a boundary."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from math import fsum
from typing import TYPE_CHECKING, Any

from ..cogo.area import parcels_along
from ..messages.wording import printable
from ..model.cogo import Parcel
from ..pipeline import read_lists, report_of
from ..reports.areas import area_cell, area_notes
from ..reports.cells import cell
from ..reports.document import NAME, NUMBER, Block, Illustrator, Note, Table
from ..reports.legs import leg_record, legs_protocol, legs_scene, length_cells
from ..reports.report import JsonRecord, Presentation, Report
from ..settings.table import Settings
from .calls import Known, call, known_points, with_keywords
from .command import ALONG, LIST_KEYWORDS, OF_LIST, Command

if TYPE_CHECKING:
    from ..model.results import Result
    from ..reports.scene import Scene


def _compute(settings: Settings) -> Report:
    survey = read_lists(settings, "area")
    solution, parcels = parcels_along(survey.network, survey.settings)
    return report_of("area", survey, solution, _Boundaries(parcels))


class _Boundaries(Presentation):
    def __init__(self, parcels: Sequence[Parcel]) -> None:
        self.parcels, self.whole = parcels, parcels[0]
        if len(parcels) > 1:
            areas = [each.area for each in parcels if each.area is not None]
            total = fsum(areas) if len(areas) == len(parcels) else None
            self.whole = Parcel(total, fsum(each.perimeter for each in parcels), True)

    def blocks(self, report: Report, pictures: Illustrator | None) -> list[Block]:
        words, blocks = report.words, legs_protocol(report, pictures)
        if len(self.parcels) == 1:
            sense = "clockwise" if self.whole.clockwise else "anticlockwise"
            blocks += [Note(words(f"area.{sense}"))] * (self.whole.area is not None)
        else:
            heads = [(words("head.parcel"), NAME), (f"F [{words.length_unit}²]", NUMBER)]
            rows = [
                [printable(e.id), area_cell(words, e.area), words.coordinate(e.perimeter)]
                for e in self.parcels
            ]
            blocks.append(Table([*heads, (f"U [{words.length_unit}]", NUMBER)], rows))
        return blocks + area_notes(words, self.whole)

    def record(self, report: Report) -> JsonRecord:
        return {
            "legs": list(map(leg_record, report.solution.legs)),
            "area": self.whole.area,
            "perimeter": self.whole.perimeter,
            "parcels": [
                {"id": each.id or None, "area": each.area, "perimeter": each.perimeter}
                for each in self.parcels
            ],
        }

    def rows(self, report: Report) -> list[list[str]]:
        words, several = report.words, len(self.parcels) > 1
        rows = [[f"area [{words.length_unit}2]", f"perimeter [{words.length_unit}]", "parcel"]]
        for each in self.parcels:
            sizes = length_cells(words, each.area, power=2) + length_cells(words, each.perimeter)
            rows.append([*sizes, cell(each.id)])
        return [row[: 2 + several] for row in rows]

    def scene(self, report: Report) -> "Scene":
        outlines = [each.outline for each in self.parcels]
        return legs_scene(report)._replace(
            sights=[side for each in outlines for side in pairwise([*each, each[0]])],
            outlines=[each.outline for each in self.parcels if each.area is not None],
        )


COMMAND = Command(
    name="area",
    summary="Give the area and the perimeter of a boundary.",
    drawing=r"""
    A ------- B
    |          \        -p in order, or a whole list
    D --------- C
    """,
    text="Gauss's two formulas control each other. A boundary that crosses itself is refused. "
    "In a list, a column parcel parts boundaries, and a column radius makes a side an arc.",
    example="resect area -p A=40,0 -p B=40,50 -p C=0,60 -p D=0,0",
    own_help=ALONG,
    options={
        "Common": "points lists arcs axes unit output protocol",
        "Reduction": "crs mean_height",
        **OF_LIST,
    },
    compute=_compute,
    idle_keywords=LIST_KEYWORDS,
)


@with_keywords(COMMAND)
def area(points: Known, names: Iterable[str] = (), **options: Any) -> "Result":
    """Returns ``area``, ``perimeter``, ``parcels`` and ``legs``. A crossed boundary has no area."""
    return call(COMMAND, options, **known_points(points, names))
