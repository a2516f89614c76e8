"""``plan``, with its map in letters for a terminal."""

from cmath import rect
from math import tau

from ...messages.wording import Wording, printable
from ...model.cogo import ErrorMap
from ...values.plane import TINY
from .. import tables
from ..document import LABEL, LINE, NAME, NUMBER, PROSE, Block, Chart, Heading, Note, Table
from ..report import Report
from ..sections import Illustrator, section, told, worked

_WIDE, _HIGH = 3, 6  # cells to a letter
_SHADES, _CIRCLE = "#+=:. ", "o"
_LONGEST_LABEL = 10


def classes(words: Wording, plan: ErrorMap) -> list[str]:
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
    for name in report.survey.route:
        put(report.survey.known[name], f" ^{printable(name)[:_LONGEST_LABEL]} ", LABEL, True)
    for each in plan.stands:
        put(each.position, f" @{printable(each.id)[:_LONGEST_LABEL]} ", LABEL, True)
    legend = []
    for shade, text in enumerate(classes(report.words, plan)):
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


def blocks_of(report: Report, pictures: Illustrator | None) -> list[Block]:
    solution, words = report.solution, report.words
    if not (plan := solution.plan):
        return []
    what = words(f"plan.{'free_station' if plan.distances else 'resection'}")
    found: list[Block] = [Heading(words("title.map")), Note(what)]
    if pictures:
        found += pictures.overview(large=True)
    else:
        width = (
            f"{plan.cell * len(plan.classes[0]) / words.metres_per_unit:.0f} {words.length_unit}"
        )
        found += [_chart(report, plan), Note(words("plan.letters", width=width))]
    found += section(words, "stands", tables.precise_points(words, solution.points))
    found += section(words, "errors", _stands(words, plan, len(set(report.survey.route)) > 3))
    return [*found, *told(report), *(worked(report, pictures) if report.choices.protocols else [])]
