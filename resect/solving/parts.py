"""From a survey to its solution: sorts the observations into figures and networks."""

from collections.abc import Sequence

from ..classical.calculation import calculate
from ..classical.figures.causes import coincident
from ..classical.figures.problems import Problem
from ..classical.figures.recognition import Figure, assign_roles, recognise
from ..diagnosis.disagreements import mark_disagreements
from ..diagnosis.namesakes import namesakes
from ..messages.errors import InputError
from ..messages.message import say
from ..model.solution import UNSOLVED, NewPoint, Solution
from ..model.survey import DISTANCE, Choices, Survey
from ..model.ties import bundles, independent_parts, new_names
from .fallbacks import FALLBACKS

_WORTH_ARRAYS = 3000  # observations; fewer are solved before numpy has loaded


def solve_problem(survey: Survey, problem: Problem, choices: Choices) -> Solution:
    """The one classical figure that the survey must be."""
    ranks = {name: rank for rank, name in enumerate(survey.known)}
    figure = recognise(survey.observations, survey.known, ranks.get)
    if figure is None or figure.problem is not problem:
        raise _not_this_figure(survey, problem, figure)
    if same := coincident(figure.names, figure.known):
        raise InputError(same)
    solution = Solution()
    _add_figure(solution, survey, figure, choices)
    return _completed(solution, survey, choices)


def solve_survey(survey: Survey, choices: Choices) -> Solution:
    """Every new point that the observations determine."""
    if not survey.observations and not survey.expected:
        where = f" in {', '.join(survey.files)}" if survey.files else ""
        raise InputError(
            f"there are no observations{where}. Give a field book, or -d AT:TO=VALUE, "
            "-a AT:FROM:TO=VALUE and --distance AT:TO=LENGTH."
        )
    if not survey.known and not survey.station_records:
        raise InputError(
            "there are no known points, and a free network is not supported. "
            "Give control points with --points FILE or -p NAME=X,Y."
        )
    solution, notices = _solve(survey, choices), []
    for fallback in FALLBACKS:
        while (told := fallback(survey, solution, choices)) is not None:
            solution = _solve(survey, choices)
            notices += told
    solution.notices += notices
    return _completed(solution, survey, choices)


def _solve(survey: Survey, choices: Choices) -> Solution:
    solution = Solution()
    observations = survey.observations
    plain: list[NewPoint] = []
    first_rows: list[int] = []
    rows: Sequence[int] = range(len(observations))
    if not choices.protocols and len(observations) >= _WORTH_ARRAYS:
        from ..classical.figures.batch import solve_resections

        plain, first_rows, rows = solve_resections(observations, survey.known, choices.centring)
        observations = [observations[row] for row in rows]

    networks = []
    parts = independent_parts(observations, survey.known)
    for done, part in enumerate(parts):
        if done % 1000 == 0:
            choices.progress("solving", done, len(parts))
        if figure := recognise(part, survey.known):
            _add_figure(solution, survey, figure, choices)
        else:
            networks.append(part)
    if networks:
        from .networks import NetworkSolver

        NetworkSolver(survey, choices, solution).solve(networks)

    # Points are reported in the order in which the book first names them.
    mentions: dict[str, float] = {}
    for row, observation in zip(rows, observations, strict=True):
        for place, name in enumerate(observation.names):
            mentions.setdefault(name, row + place / 3)
    points = plain + solution.points
    ranks = [*first_rows, *(mentions[point.id] for point in solution.points)]
    solution.points = list(
        map(points.__getitem__, sorted(range(len(ranks)), key=ranks.__getitem__))
    )
    return solution


def _add_figure(solution: Solution, survey: Survey, figure: Figure, choices: Choices) -> None:
    if choices.method not in (None, "all", *figure.problem.methods):
        choices = choices._replace(method=None)
    name = figure.new[0]
    if name in survey.starts and None not in choices.near:
        choices = choices._replace(near={name: choices.near.get(name, survey.starts[name])})
    calculation = calculate(figure, choices, survey.axes.southern, solution.notices)
    solution.points += calculation.points
    if choices.protocols:
        solution.calculations.append(calculation)


def _completed(solution: Solution, survey: Survey, choices: Choices) -> Solution:
    """Adds what the readers know of the points: those without sights, and doubtful readings."""
    if survey.expected:
        found = {point.id for point in solution.points}
        solution.points += [
            NewPoint(name, UNSOLVED, None, cause)
            for name, cause in survey.expected.items()
            if name not in found and name not in survey.known
        ]
    if survey.disagreements:
        mark_disagreements(solution, survey)
    solution.notices += namesakes(solution, survey)
    if strays := [name for name in choices.near if name is not None]:
        new = {point.id for point in solution.points}
        if strays := [name for name in strays if name not in new]:
            solution.notices.append(say("notice.near_unused", names=strays))
    if choices.posterior and not any(each.sigma0 is not None for each in solution.adjustments):
        solution.notices.append(say("notice.no_posterior"))
    return solution


def _not_this_figure(survey: Survey, problem: Problem, other: Figure | None) -> InputError:
    if other:
        return InputError(
            f"these observations are the figure of '{other.problem.name}', not of "
            f"'{problem.name}'. Run 'resect {other.problem.name}' or 'resect solve' on them."
        )
    observations, known = survey.observations, survey.known
    needs = f"{len(problem.known)} known points and {len(problem.angles)} angles"
    needs += f" ({problem.angle_order})"
    fans = bundles(observations)
    angles = sum(len(fan.sights) - 1 + fan.oriented for fan in fans)
    count = angles + sum(each.kind == DISTANCE for each in observations)
    new = new_names(observations, known)
    if assign_roles(fans, known) or (count > len(problem.angles) and count >= 2 * len(new)):
        return InputError(
            f"there are more observations than '{problem.name}' needs, which is {needs}. "
            "'resect solve' uses them all: run it with the same input."
        )
    if not observations:
        return InputError(
            f"'{problem.name}' needs {needs}, but got no angles. "
            f"See 'resect {problem.name} --help' for an example."
        )
    return InputError(
        say("error.not_figure", problem=problem.name, needs=needs, new=new or ["–"], angles=angles)
    )
