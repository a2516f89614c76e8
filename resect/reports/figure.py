"""The protocol of one classical figure, and the parts that larger protocols share with it."""

from collections.abc import Iterable, Sequence

from ..messages.wording import Wording, printable
from ..model.solution import Adjustment, Calculation, NewPoint
from . import instrument, tables, vertical, working
from .document import Beside, Block, Heading, Note
from .remarks import Remark
from .report import Report
from .sections import Illustrator, notes, section


def preparation(report: Report, on_paper: bool) -> list[Block]:
    """What was done to the readings before anything was computed."""
    survey, words = report.survey, report.words
    blocks = section(words, "excluded", tables.observations(words, survey.excluded))
    if not report.choices.protocols:
        return blocks
    blocks += section(words, "amendments", instrument.amendments(words, survey.amendments), True)
    if survey.reductions:
        from .sets import set_tables

        blocks += set_tables(words, survey.reductions, on_paper)
    if any(each.collimation for made in survey.reductions for each in made.readings):
        blocks.append(Note(words("legend.collimation")))
    if not survey.grid or any(each.constant for each in survey.corrections):
        blocks += section(words, "corrections", tables.corrections(words, survey.corrections), True)
    if survey.grid:
        from .grid import reductions

        blocks += reductions(words, survey)
    return blocks + section(words, "turns", instrument.turns(words, survey), True)


def worked_figure(
    report: Report,
    calculation: Calculation,
    pictures: Illustrator | None,
    prepared: list[Block],
    told: Iterable[Remark],
) -> list[Block]:
    words, points = report.words, calculation.points
    given = [
        *section(words, "known", tables.known_points(words, calculation.known)),
        *section(words, "observations", tables.observations(words, calculation.observations)),
    ]
    blocks: list[Block] = [Beside(given, pictures.figure(calculation) if pictures else [])]
    blocks += prepared
    for protocol in calculation.protocols:
        blocks += working.method(words, protocol, bool(pictures))
    if len(calculation.protocols) > 1:
        blocks += working.comparison(words, calculation)
    blocks.append(Heading(words("title.result")))
    if any(point.position is not None for point in points):
        legend = words("legend.precision")
        if not all(point.checked for point in points):
            legend += " " + words("legend.no_surplus")
        ties = tables.ties(words, points, calculation.known)
        blocks += [tables.precise_points(words, points), Beside([ties], [Note(legend)])]
    if report.command != "solve" and report.choices.heights:
        blocks += [*height_working(report), *new_heights(report)]
        blocks += section(words, "global_test", tables.global_tests(words, tested(report)), True)
    return [*blocks, *notes(words, told), *answers(words, points)]


def tested(report: Report) -> list[Adjustment]:
    return [each for each in report.solution.adjustments if each.redundancy > 0]


def new_heights(report: Report) -> list[Block]:
    return section(report.words, "heights", vertical.heights(report.words, report.solution.points))


def height_working(report: Report) -> list[Block]:
    solution, words = report.solution, report.words
    implied = vertical.from_known(words, solution.rises, report.survey.levels, solution.points)
    return [
        *section(words, "rises", vertical.rises(words, solution.rises), legend=True),
        *section(words, "from_known", implied, legend=True),
    ]


def answers(words: Wording, points: Sequence[NewPoint]) -> list[Block]:
    lines = []
    for point in points:
        name, status = printable(point.id), words(f"status.{point.status}")
        if point.position is not None:
            lines.append(
                name + f" ({status})" * bool(point.message) + f": {words.point(point.position)}"
            )
            if (height := point.height) and height.value is not None:
                doubt = f" ({words(f'status.{height.status}')})" * bool(height.message)
                lines[-1] += f", z = {words.coordinate(height.value)}{doubt}"
        for number, candidate in enumerate(point.candidates, 1):
            lines.append(f"{name} ({status}, {number}): {words.point(candidate)}")
    return [Note(line, "result") for line in lines]
