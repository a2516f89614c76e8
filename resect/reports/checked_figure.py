"""The protocol of a classical figure with observations to spare."""

from . import tables, traverses, working
from .document import Beside, Block, Heading, Illustrator, Note
from .figure import answers, height_working, new_heights, preparation
from .outcomes import Outcomes
from .remarks import about_points, remarks
from .report import Report
from .sections import notes, section
from .whole_survey import global_test


def checked_figure(report: Report, pictures: Illustrator | None) -> list[Block]:
    """Returns the paper's method on the strongest figure, its checks, and the adjusted result."""
    network, solution, words = report.network, report.solution, report.words
    (calculation,) = solution.calculations
    given = [
        *section(words, "known", tables.known_points(words, calculation.known)),
        *section(words, "minimal", tables.observations(words, calculation.observations)),
    ]
    first = about_points(report, report.points) if pictures else []
    blocks = notes(words, first)
    blocks += [
        Beside(given, pictures.overview() if pictures else []),
        *preparation(report, bool(pictures)),
    ]
    for protocol in calculation.protocols:
        blocks += working.method(words, protocol, bool(pictures))
    if len(calculation.protocols) > 1:
        blocks += working.comparison(words, calculation)
    blocks += section(words, "minimal_result", tables.precise_points(words, calculation.points))
    blocks += [Note(words("check.no_figure"))] * (not calculation.protocols)
    blocks += section(words, "checks", traverses.checks(report), legend=True)
    for each in solution.adjustments:
        blocks.append(
            Heading(
                words("title.adjustment")
                if each.dimensions != "height"
                else tables.adjustment_title(words, each)
            )
        )
        residuals = tables.residuals(words, each, bool(network.corrections))
        blocks += [
            *section(words, "residuals", residuals, legend=True),
            *global_test(Outcomes(report), each),
        ]
    blocks += section(words, "precision", tables.judged_points(words, report.points), legend=True)
    if any(point.position is not None and not point.checked for point in report.points):
        blocks.append(Note(words("legend.unchecked")))
    blocks += [*height_working(report), *new_heights(report)]
    later = [each for each in remarks(report) if each not in first]
    return [*blocks, *notes(words, later), *answers(words, report.points)]
