"""The way of the data, for the command line and for Python alike: read, reduce, solve, report."""

from .classical.figures.problems import PROBLEMS
from .classical.roles import cast_figure, cast_triangle
from .messages.wording import Wording
from .model.survey import Choices, Progress, Survey, no_progress
from .readers.arguments import Request
from .readers.request import read_choices, read_field_book
from .reduction import reduce_survey
from .reports.report import Report


def prepare(command: str, request: Request, progress: Progress) -> tuple[Survey, Choices]:
    field_book = read_field_book(request, progress)
    choices = read_choices(request, field_book)
    if command != "solve":  # a job's keys for networks have no meaning in a single figure
        choices = choices._replace(spatial=False, free=False)
    if command == "closure":
        cast_triangle(field_book)
    else:
        cast_figure(field_book, PROBLEMS.get(command))
    exclude = [typed.names for typed in request.exclude]
    return reduce_survey(field_book, choices, exclude, whole=command != "solve"), choices


def run(
    command: str,
    request: Request,
    protocols: bool,
    language: str = "en",
    decimals: int | None = None,
    progress: Progress = no_progress,
) -> Report:
    survey, choices = prepare(command, request, progress)
    choices = choices._replace(protocols=protocols, progress=progress)
    progress("solving", 0, 0)
    if command == "closure":
        from .classical.closure import close_triangle

        solution = close_triangle(survey, choices)
    else:
        from .solving.parts import solve_problem, solve_survey

        problem = PROBLEMS.get(command)
        solution = (
            solve_problem(survey, problem, choices) if problem else solve_survey(survey, choices)
        )
    words = Wording(language, survey.unit, survey.axes, decimals, survey.length_unit)
    return Report(command, survey, solution, choices, words)
