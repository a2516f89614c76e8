"""``resect plan``: where to stand."""

from cmath import rect
from collections.abc import Iterable, Mapping, Sequence
from itertools import groupby
from math import tau
from numbers import Real
from typing import TYPE_CHECKING, Any

from ..messages.wording import Wording, printable
from ..model.cogo import ErrorMap
from ..parsing.typed import typed_points
from ..pipeline import read_lists, report_of
from ..reports import tables
from ..reports.document import (
    LABEL,
    LINE,
    NAME,
    NUMBER,
    PROSE,
    Block,
    Chart,
    Heading,
    Illustrator,
    Note,
    Table,
)
from ..reports.legs import xy
from ..reports.report import JsonRecord, Presentation, Report
from ..reports.sections import section, told, worked
from ..settings.table import Settings
from ..values.plane import TINY
from .calls import Known, Points, call, known_points, with_keywords
from .command import LIST_KEYWORDS, OF_LIST, Command

if TYPE_CHECKING:
    from ..model.results import Result
    from ..reports.scene import Scene

_WIDE, _HIGH = 3, 6  # cells to a letter
_SHADES, _CIRCLE = "#+=:. ", "o"
_LONGEST_LABEL = 10


def _compute(settings: Settings) -> Report:
    from ..cogo import planning  # it needs NumPy

    survey = read_lists(settings, "plan")
    solution, error_map = planning.plan(survey.network, survey.settings)
    return report_of("plan", survey, solution, _Map(error_map))


class _Map(Presentation):
    results_first = plans_sights = True

    def __init__(self, plan: ErrorMap) -> None:
        self.plan = plan

    def blocks(self, report: Report, pictures: Illustrator | None) -> list[Block]:
        plan, words = self.plan, report.words
        what = words(f"plan.{'free_station' if plan.distances else 'resection'}")
        found: list[Block] = [Heading(words("title.map")), Note(what)]
        if pictures:
            found += pictures.overview(large=True)
        else:
            across = plan.cell * len(plan.classes[0]) / words.metres_per_unit
            width = f"{across:.0f} {words.length_unit}"
            found += [_chart(report, plan), Note(words("plan.letters", width=width))]
        found += section(words, "stands", tables.precise_points(words, report.points))
        found += section(words, "errors", _stands(words, plan, len(set(report.network.route)) > 3))
        return [
            *found,
            *told(report),
            *(worked(report, pictures) if report.settings.protocol else []),
        ]

    def record(self, report: Report) -> JsonRecord:
        keys = ("error", "sights", "error_of_sights")
        stands = [
            {
                "id": each.id,
                **xy(report.words, each.position),
                **{k: getattr(each, k) for k in keys},
            }
            for each in self.plan.stands
        ]
        return {"plan": stands}

    def scene(self, report: Report) -> "Scene":
        from ..reports.scene import DOUBTFUL, Mark
        from ..reports.sketch.scenes import of_points

        plan, network, words = self.plan, report.network, report.words
        shown = of_points(
            words, {name: network.known[name] for name in network.route}, report.points
        )
        shown.marks.extend(
            Mark(printable(e.id), e.position, DOUBTFUL) for e in plan.stands if e.error is None
        )
        shades: list[list[tuple[complex, complex]]] = [[] for _ in range(len(plan.bounds) + 1)]
        for number, row in enumerate(plan.classes):
            start = plan.corner + plan.cell * (0.5 - number - 0.5j)
            for shade, run in groupby(row):
                end = start + 1j * plan.cell * len(list(run))
                shades[shade].append((start, end - plan.cell))
                start = end
        return shown._replace(
            shades=list(zip(_classes(words, plan), shades, strict=True)), dashed=plan.circles
        )


def _classes(words: Wording, plan: ErrorMap) -> list[str]:
    bounds = [
        f"{bound / words.metres_per_unit * (1000 if words.fine_unit == 'mm' else 1):.3g}"
        for bound in plan.bounds
    ]
    return [f"< {bound}" for bound in bounds] + [f"> {bounds[-1]} {words.fine_unit}"]


def _chart(report: Report, plan: ErrorMap) -> Chart:
    rows = [
        [(_SHADES[shade], shade) for shade in row[_WIDE // 2 :: _WIDE]]
        for row in plan.classes[_HIGH // 2 :: _HIGH]
    ]

    def put(at: complex, text: str, shade: int, centred: bool = False) -> None:
        offset = (at - plan.corner) / plan.cell
        row, column = int((0.5 - offset.real) // _HIGH), int((offset.imag + 0.5) // _WIDE)
        if 0 <= row < len(rows) and 0 <= column < len(rows[0]):
            start = min(max(column - centred, 0), len(rows[0]) - len(text))
            rows[row][start : start + len(text)] = [(letter, shade) for letter in text]

    reach = plan.cell * len(plan.classes[0]) * 1.3
    for circle in plan.circles:
        radius = min(1 / (2 * abs(circle.bend) + TINY), 1e4 * reach)
        centre = circle.on - circle.normal * radius * (1 if circle.bend > 0 else -1)
        span = min(tau, 2 * reach / radius)
        for step in range(600):
            put(centre + (circle.on - centre) * rect(1, span * (step / 600 - 0.5)), _CIRCLE, LINE)
    for name in report.network.route:
        put(report.network.known[name], f" ^{printable(name)[:_LONGEST_LABEL]} ", LABEL, True)
    for each in plan.stands:
        put(each.position, f" @{printable(each.id)[:_LONGEST_LABEL]} ", LABEL, True)
    legend = []
    for shade, text in enumerate(_classes(report.words, plan)):
        legend += [("[", LABEL), (_SHADES[shade] * 2, shade), (f"] {text}  ", LABEL)]
    return Chart(rows, legend)


def _stands(words: Wording, plan: ErrorMap, with_choice: bool) -> Table:
    def error(size: float | None) -> str:
        return "–" if size is None else words.fine(size)

    rows = [
        [
            printable(each.id),
            error(each.error),
            words.listing(each.sights),
            error(each.error_of_sights),
        ]
        for each in plan.stands
    ]
    unit = f" [{words.fine_unit}]"
    heads = [(words("head.point"), NAME), (words("head.error") + unit, NUMBER)]
    heads += [(words("head.best_three"), PROSE), (words("head.error_of_three") + unit, NUMBER)]
    return Table(heads[: 4 if with_choice else 2], [row[: 4 if with_choice else 2] for row in rows])


COMMAND = Command(
    name="plan",
    summary="Map where to stand, by the error that a station would have.",
    drawing=r"""
    A . : + + : . B
    o : + # # + : o     # the best places
      o : + + : o       o the danger circle
         o C o
    """,
    text="Takes the known points and the instrument's deviations. It names the best places, and "
    "with more than three known points the best three to sight from each.",
    example="resect plan -p A=900,100 -p B=1000,800 -p C=200,600 --at 650,480",
    own_help={
        "protocol": "Show the normal equations of each place.",
        "crs": "The projection, for GeoPackage and GeoJSON.",
    },
    options={
        "Common": "points lists places with_distances axes unit crs output protocol",
        "Standard deviations": "sigma sigma_distance centring sigma_control",
        **OF_LIST,
    },
    compute=_compute,
    idle_keywords=LIST_KEYWORDS,
)


@with_keywords(COMMAND)
def plan(
    points: Known,
    names: Iterable[str] = (),
    *,
    at: Points | Sequence[float] = (),
    distances: bool = False,
    **options: Any,
) -> "Result":
    """Returns the precision that a station would have at the places ``at``, or else at the best."""
    places: Any = at if isinstance(at, Mapping) else list(at)
    if places and not isinstance(places, Mapping) and isinstance(places[0], Real | str):
        places = [places]
    own = {"places": typed_points("at", places), "with_distances": bool(distances)}
    return call(COMMAND, options, **own, **known_points(points, names))
