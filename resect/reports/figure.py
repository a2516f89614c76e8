"""The protocol of one classical figure, and the parts that larger protocols share with it."""

from collections.abc import Sequence

from ..messages.wording import Wording, printable
from ..model.solution import Adjustment, Calculation
from ..model.verdict import OK, JudgedPoint
from . import instrument, tables, vertical, working
from .document import Beside, Block, Heading, Illustrator, Note
from .remarks import about_points, remarks
from .report import Report
from .sections import notes, section


def preparation(report: Report, on_paper: bool) -> list[Block]:
    """Returns the tables of what was done to the readings before anything was computed."""
    network, words = report.network, report.words
    blocks = section(words, "excluded", tables.observations(words, network.excluded))
    if not report.settings.protocol:
        return blocks
    blocks += section(words, "amendments", instrument.amendments(words, network.amendments), True)
    if network.reductions:
        from .sets import set_tables

        blocks += set_tables(words, network.reductions, on_paper)
    if any(each.collimation for made in network.reductions for each in made.readings):
        blocks.append(Note(words("legend.collimation")))
    if not network.grid or any(each.constant for each in network.corrections):
        blocks += section(
            words, "corrections", tables.corrections(words, network.corrections), True
        )
    if network.grid:
        from .grid import reductions

        blocks += reductions(words, network)
    return blocks + section(words, "turns", instrument.turns(words, network), True)


def worked_figure(
    report: Report,
    calculation: Calculation,
    pictures: Illustrator | None,
    points: Sequence[JudgedPoint],
    alone: bool,
) -> list[Block]:
    """Returns a figure's protocol. One that stands ``alone`` tells all that the run has found."""
    words = report.words
    given = [
        *section(words, "known", tables.known_points(words, calculation.known)),
        *section(words, "observations", tables.observations(words, calculation.observations)),
    ]
    blocks: list[Block] = [Beside(given, pictures.figure(calculation, points) if pictures else [])]
    blocks += preparation(report, bool(pictures)) if alone else []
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
        blocks += [tables.judged_points(words, points), Beside([ties], [Note(legend)])]
    if alone and report.settings.heights:
        blocks += [*height_working(report), *new_heights(report)]
        blocks += section(words, "global_test", tables.global_tests(report, tested(report)), True)
    told = remarks(report) if alone else about_points(report, points)
    return [*blocks, *notes(words, told), *answers(words, points)]


def tested(report: Report) -> list[Adjustment]:
    """Returns the adjustments that have observations to spare."""
    return [each for each in report.solution.adjustments if each.redundancy > 0]


def new_heights(report: Report) -> list[Block]:
    """Returns the section of the new heights."""
    return section(report.words, "heights", vertical.heights(report.words, report.points))


def height_working(report: Report) -> list[Block]:
    """Returns the sections that show how zenith angles gave the heights."""
    solution, words = report.solution, report.words
    implied = vertical.from_known(words, solution.rises, report.network.levels, report.points)
    return [
        *section(words, "rises", vertical.rises(words, solution.rises), legend=True),
        *section(words, "from_known", implied, legend=True),
    ]


def answers(words: Wording, points: Sequence[JudgedPoint]) -> list[Block]:
    """Returns the closing lines, with the coordinates of each point or candidate."""
    lines = []
    for point in points:
        name, status = printable(point.id), words(f"status.{point.status}")
        if point.position is not None:
            lines.append(
                name + f" ({status})" * (point.status != OK) + f": {words.point(point.position)}"
            )
            if (height := point.height) and height.value is not None:
                doubt = f" ({words(f'status.{height.status}')})" * (height.status != OK)
                lines[-1] += f", z = {words.coordinate(height.value)}{doubt}"
        for number, candidate in enumerate(point.candidates, 1):
            lines.append(f"{name} ({status}, {number}): {words.point(candidate)}")
    return [Note(line, "result") for line in lines]
