"""``resect area``: the area and the perimeter of a boundary."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from ..cogo.area import parcel_along
from ..messages.wording import Wording
from ..model.cogo import Parcel
from ..pipeline import read_lists, report_of
from ..reports.document import Block, Illustrator, Note
from ..reports.legs import leg_record, legs_protocol, legs_scene, length_cells
from ..reports.report import JsonRecord, Presentation, Report
from ..settings.table import Settings
from .calls import Known, call, known_points, with_keywords
from .command import ALONG, LIST_KEYWORDS, OF_LIST, Command

if TYPE_CHECKING:
    from ..model.results import Result
    from ..reports.scene import Scene

_ACRE = 43_560  # square feet


def _compute(settings: Settings) -> Report:
    survey = read_lists(settings, "area")
    solution, parcel = parcel_along(survey.network, survey.settings)
    return report_of("area", survey, solution, _Boundary(parcel))


class _Boundary(Presentation):
    def __init__(self, parcel: Parcel) -> None:
        self.parcel = parcel

    def blocks(self, report: Report, pictures: Illustrator | None) -> list[Block]:
        return legs_protocol(report, pictures) + _area(report.words, self.parcel)

    def record(self, report: Report) -> JsonRecord:
        legs = list(map(leg_record, report.solution.legs))
        return {"legs": legs, "area": self.parcel.area, "perimeter": self.parcel.perimeter}

    def rows(self, report: Report) -> list[list[str]]:
        parcel, words = self.parcel, report.words
        return [
            [f"area [{words.length_unit}2]", f"perimeter [{words.length_unit}]"],
            [*length_cells(words, parcel.area, power=2), *length_cells(words, parcel.perimeter)],
        ]

    def scene(self, report: Report) -> "Scene":
        shown = legs_scene(report)
        corners = [start for start, _ in shown.sights]
        return shown if self.parcel.area is None else shown._replace(outline=corners)


def _area(words: Wording, parcel: Parcel) -> list[Block]:
    if parcel.area is None:
        return []
    size, unit = parcel.area / words.metres_per_unit**2, words.length_unit
    large = f"{size / 1e4:.4f} ha" if unit == "m" else f"{size / _ACRE:.4f} ac"
    perimeter = f"{words.coordinate(parcel.perimeter)} {unit}"
    return [
        Note(words(f"area.{'clockwise' if parcel.clockwise else 'anticlockwise'}")),
        Note(words("area.perimeter", perimeter=perimeter), "result"),
        Note(words("area.area", area=f"{size:.{words.decimals}f} {unit}²", large=large), "result"),
    ]


COMMAND = Command(
    name="area",
    summary="Give the area and the perimeter of a boundary.",
    drawing=r"""
    A ------- B
    |          \        -p in order, or a whole list
    D --------- C
    """,
    text="Gauss's two formulas control each other. A boundary that crosses itself is refused.",
    example="resect area -p A=40,0 -p B=40,50 -p C=0,60 -p D=0,0",
    own_help=ALONG,
    options={
        "Common": "points lists axes unit output protocol",
        "Reduction": "crs mean_height",
        **OF_LIST,
    },
    compute=_compute,
    idle_keywords=LIST_KEYWORDS,
)


@with_keywords(COMMAND)
def area(points: Known, names: Iterable[str] = (), **options: Any) -> "Result":
    """Returns ``area``, ``perimeter`` and ``legs``. A boundary that crosses itself has no area."""
    return call(COMMAND, options, **known_points(points, names))
