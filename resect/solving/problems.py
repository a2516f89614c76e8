"""One of the five classical problems, with or without observations to spare."""

from collections.abc import Sequence

from ..classical.calculation import calculate
from ..classical.figures.causes import coincident
from ..classical.figures.problems import PROBLEMS, Problem
from ..classical.figures.recognition import Figure, recognise
from ..messages.errors import InputError
from ..messages.message import say
from ..model.kinds import COORDINATE_KINDS
from ..model.observations import Observation
from ..model.points import WEIGHTED
from ..model.solution import Shift, Solution
from ..model.survey import Choices, Survey
from ..model.ties import bundles, new_names
from .parts import add_figure, completed, solve_survey


def solve_problem(survey: Survey, problem: Problem, choices: Choices) -> Solution:
    ranks = {name: rank for rank, name in enumerate(survey.known)}
    sights = [each for each in survey.observations if each.kind not in COORDINATE_KINDS]
    figure = recognise(sights, survey.known, ranks.get)
    if figure is None:
        return _with_surplus(survey, problem, sights, choices)
    if figure.problem is not problem:
        raise _other_figure(problem, figure)
    if same := coincident(figure.names, figure.known):
        raise InputError(same)
    solution = Solution()
    add_figure(solution, survey, figure, choices)
    if len(sights) < len(survey.observations):
        _add_control_errors(solution, survey, choices)
    return completed(solution, survey, choices)


def _with_surplus(
    survey: Survey, problem: Problem, sights: Sequence[Observation], choices: Choices
) -> Solution:
    """The paper's method on the strongest minimal figure, its checks, and the adjustment."""
    from ..classical.surplus import checks, strongest

    known, new = dict(survey.known), new_names(sights, survey.known)
    if (figure := strongest(problem, sights, known, new, choices.centring)) is None:
        others = (strongest(each, sights, known, new, 0.0) for each in PROBLEMS.values())
        other = next(filter(None, others), None)
        raise _other_figure(problem, other) if other else _no_figure(problem, sights, new)
    solution = solve_survey(survey, choices._replace(method=None))
    adjusted = next((each.position for each in solution.points if each.id == figure.new[0]), None)
    choices = choices if adjusted is None else choices._replace(near={None: adjusted})
    worked = calculate(figure, choices, survey.axes.southern, [])
    if len(found := [p.position for p in worked.points if p.position is not None]) == len(new):
        solution.checks = checks(figure, found, sights, known, choices.centring)
    named = {name for each in sights for name in each.names}
    solution.calculations = [worked._replace(known={n: known[n] for n in known if n in named})]
    solution.has_surplus = True
    return solution


def _add_control_errors(solution: Solution, survey: Survey, choices: Choices) -> None:
    """A figure with nothing to spare moves no known point, but their errors reach its ellipses."""
    from ..adjustment.least_squares import Adjuster
    from ..adjustment.unknowns import Task

    fixed, points = survey.fixed(), solution.points
    start = {each.id: each.position for each in points if each.position is not None}
    if len(start) < len(points):
        return
    start |= {
        name: survey.known[name] for name, roles in survey.roles.items() if roles.plane == WEIGHTED
    }
    (fit,) = Adjuster(fixed, choices.centring)([Task(survey.observations, start)])
    solution.points = [
        each._replace(variance=found.variance, pseudovariance=found.pseudovariance)
        for each in points
        for found in [fit.points[each.id]]
    ]
    solution.shifts = {name: Shift(name, 0j) for name in start if name in survey.known}


def _other_figure(problem: Problem, other: Figure) -> InputError:
    return InputError(
        f"these observations are the figure of '{other.problem.name}', not of "
        f"'{problem.name}'. Run 'resect {other.problem.name}' or 'resect solve' on them."
    )


def _no_figure(problem: Problem, sights: Sequence[Observation], new: list[str]) -> InputError:
    needs = f"{len(problem.known)} known points and {len(problem.angles)} angles"
    needs += f" ({problem.angle_order})"
    if not sights:
        return InputError(
            f"'{problem.name}' needs {needs}, but got no angles. "
            f"See 'resect {problem.name} --help' for an example."
        )
    angles = sum(len(fan.sights) - 1 + fan.oriented for fan in bundles(sights))
    return InputError(
        say("error.not_figure", problem=problem.name, needs=needs, new=new or ["–"], angles=angles)
    )
