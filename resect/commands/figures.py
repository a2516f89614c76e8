"""What the five classical problems share: their options, computation and protocol."""

from collections.abc import Iterable
from functools import partial

from ..classical.figures.problems import PROBLEMS, Problem
from ..classical.roles import cast_figure
from ..messages.message import Place
from ..parsing.typed import Typed, typed_points, written
from ..pipeline import complete, read, reduce, report_of, solve
from ..reduction import EVERY_ROW, arranged
from ..reports.document import Block, Illustrator
from ..reports.remarks import about_points
from ..reports.report import Presentation, Report
from ..reports.sections import notes
from ..settings.table import Settings
from ..solving.problems import solve_minimal, strongest_figure, with_checks
from .calls import Points, Value
from .command import DEVIATIONS, HEIGHTS, OF_LIST, TOLERANCES, Command

_OPTIONS = {
    "Common": "points angles directions lists unit axes method output",
    "Check sights": "distances azimuths exclude near",
    "Reduction": "constant scale crs mean_height",
    "Heights": HEIGHTS,
    "Standard deviations": DEVIATIONS,
    "Tolerances": TOLERANCES,
    **OF_LIST,
}
_STEPS_ON_A_PAGE = 25  # with more, the result is overleaf, and warnings open the first page too


def figure_command(name: str, summary: str, drawing: str, text: str, example: str) -> Command:
    """Returns the command of the problem of that name."""
    problem = PROBLEMS[name]
    return Command(
        *(name, summary, drawing, text, example),
        options=_OPTIONS,
        compute=partial(_compute, problem),
        methods=problem.methods,
        hidden="protocol",
        no_keywords="exclude columns layout encoding decimal_mark",
    )


def figure_arguments(points: Points, angles: Iterable[Value]) -> dict[str, list[Typed]]:
    """Returns the settings for a function's known points and angles, both in their order."""
    typed = [Typed(Place(f"angles[{i}]"), (), (written(angle),)) for i, angle in enumerate(angles)]
    return {"points": typed_points("points", points, with_heights=True), "angles": typed}


def _compute(problem: Problem, settings: Settings) -> Report:
    field_book, settings = read(settings)
    # A job's keys for networks have no meaning in a single figure.
    settings = settings._replace(spatial=False, free=False, protocol=True)
    survey = reduce(arranged(cast_figure(field_book, problem)), settings, EVERY_ROW)
    network = survey.network
    if solution := solve_minimal(network, problem, settings):
        return report_of(problem.name, survey, complete(solution, settings), _MinimalFigure())
    figure = strongest_figure(network, problem, settings)
    solution = with_checks(
        solve(network, settings._replace(method=None)), network, figure, settings
    )
    return report_of(problem.name, survey, solution, _CheckedFigure())


class _MinimalFigure(Presentation):
    def blocks(self, report: Report, pictures: Illustrator | None) -> list[Block]:
        from ..reports.figure import worked_figure

        (calculation,) = report.solution.calculations
        points = report.points[: len(calculation.points)]
        blocks = worked_figure(report, calculation, pictures, points, alone=True)
        steps = sum(len(protocol.steps) for protocol in calculation.protocols)
        if pictures and steps > _STEPS_ON_A_PAGE:
            return notes(report.words, about_points(report, points)) + blocks
        return blocks


class _CheckedFigure(Presentation):
    def blocks(self, report: Report, pictures: Illustrator | None) -> list[Block]:
        from ..reports.checked_figure import checked_figure

        return checked_figure(report, pictures)
