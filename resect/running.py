"""The way of the data, for the command line and for Python alike: read, solve, report."""

from .classical.figures.problems import PROBLEMS
from .messages.wording import Wording
from .model.survey import Progress, no_progress
from .readers.request import Request, read_choices, read_survey, read_triangle
from .reports.report import Report


def run(
    command: str,
    request: Request,
    protocols: bool,
    language: str = "en",
    decimals: int | None = None,
    progress: Progress = no_progress,
) -> Report:
    problem = PROBLEMS.get(command)
    if command == "closure":
        survey = read_triangle(request, progress)
    else:
        survey = read_survey(request, problem, progress)
    choices = read_choices(request, survey)._replace(protocols=protocols, progress=progress)
    progress("solving", 0, 0)
    if command == "closure":
        from .classical.closure import close_triangle

        solution = close_triangle(survey, choices)
    else:
        from .solving.parts import solve_problem, solve_survey

        solution = (
            solve_problem(survey, problem, choices) if problem else solve_survey(survey, choices)
        )
    words = Wording(language, survey.unit, survey.axes, decimals)
    return Report(command, survey, solution, choices, words)
