"""The way of the data, for the command line and for Python alike: read, reduce, solve, report."""

from collections.abc import Sequence

from .classical.figures.problems import PROBLEMS
from .classical.roles import cast_figure, cast_triangle
from .messages.errors import InputError
from .messages.message import say
from .messages.wording import Wording
from .model.solution import Solution
from .model.survey import Choices, Progress, Survey, no_progress
from .readers.arguments import Request
from .readers.request import read_choices, read_field_book, read_places
from .reduction import reduce_list, reduce_survey
from .reports.report import Report

_OF_ALL_FILES = ("unit", "axes", "length_unit", "layout", "encoding", "decimal_mark")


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
    survey = reduce_survey(field_book, choices, exclude, whole=command != "solve")
    if choices.projection and command != "closure":
        from .solving.projected import reduce_to_grid

        reduce_to_grid(survey, choices, choices.projection)
    return survey, choices


def run(
    command: str,
    request: Request,
    protocols: bool,
    language: str = "en",
    decimals: int | None = None,
    progress: Progress = no_progress,
) -> Report:
    if command in ("solve", "closure", *PROBLEMS):
        survey, choices = prepare(command, request, progress)
        choices = choices._replace(protocols=protocols, progress=progress)
        progress("solving", 0, 0)
        solution = _solved(command, survey, choices)
    else:
        survey, solution, choices = _computed(command, request, protocols, progress)
    words = Wording(language, survey.unit, survey.axes, decimals, survey.length_unit)
    return Report(command, survey, solution, choices, words)


def _solved(command: str, survey: Survey, choices: Choices) -> Solution:
    if command == "closure":
        from .classical.closure import close_triangle

        return close_triangle(survey, choices)
    if command in PROBLEMS:
        from .solving.problems import solve_problem

        return solve_problem(survey, PROBLEMS[command], choices)
    from .solving.parts import solve_survey

    solution = solve_survey(survey, choices)
    if not solution.points:
        solution.notices.append(say("notice.nothing_new"))
    return solution


def _listed(command: str, request: Request, progress: Progress) -> tuple[Survey, Choices]:
    """All files are lists here, so that an instrument's gives all its coordinates."""
    request = request._replace(files=(), lists=[*request.files, *request.lists])
    field_book = read_field_book(request, progress)
    choices = read_choices(request, field_book)._replace(heights=False, free=False, spatial=False)
    survey = reduce_list(field_book, choices, command)
    if choices.projection:
        from .reduction.grid import check_projection

        check_projection(survey, choices.projection, survey.route)
    return survey, choices


def _beside(survey: Survey, files: Sequence[str], request: Request, command: str) -> Survey:
    """A second list, whose names may be the first's. Its files and notices join the first's."""
    options = {key: getattr(request, key) for key in _OF_ALL_FILES}
    own = Request(lists=files, crs=request.crs if command == "stakeout" else None, **options)
    other, _ = _listed(command, own, no_progress)
    other.route = list(dict.fromkeys(other.route))
    survey.files += other.files
    survey.checksums |= other.checksums
    survey.notices += other.notices
    survey.codes |= other.codes
    return other


def _computed(
    command: str, request: Request, protocols: bool, progress: Progress
) -> tuple[Survey, Solution, Choices]:
    if command == "stakeout":
        from .cogo.stakeout import stake_out

        if not request.design:
            raise InputError(say("stakeout.no_design"))
        survey, choices = prepare("solve", request, progress)
        choices = choices._replace(protocols=protocols, progress=progress)
        design = _beside(survey, request.design, request, command)
        return survey, stake_out(survey, design, request.stations, choices), choices
    if command == "transform":
        from .cogo.transformation import transform

        if not request.files or not (request.lists or request.points):
            raise InputError(say("transform.usage"))
        target, choices = _listed(command, request._replace(files=()), progress)
        source = _beside(target, request.files, request, command)
        source.faults = target.faults
        solution = transform(source, target, request.model, choices._replace(protocols=protocols))
        return target, solution, choices._replace(heights=any(p.height for p in solution.points))
    survey, choices = _listed(command, request, progress)
    choices = choices._replace(protocols=protocols)
    if command == "plan":
        from .cogo.planning import plan

        places = read_places(request, survey)
        return survey, plan(survey, places, request.with_distances, choices), choices
    from .cogo.area import area
    from .cogo.lines import inverse

    return survey, (area if command == "area" else inverse)(survey, choices), choices
