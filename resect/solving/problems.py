"""One of the five classical problems, with or without observations to spare."""

from collections.abc import Sequence

from ..classical.calculation import calculate
from ..classical.figures.causes import coincident
from ..classical.figures.problems import PROBLEMS, Problem
from ..classical.figures.recognition import Figure, recognise
from ..messages.errors import InputError
from ..messages.message import say
from ..model.kinds import COORDINATE_KINDS
from ..model.network import Network
from ..model.observations import Observation
from ..model.points import WEIGHTED
from ..model.solution import Shift, Solution
from ..model.ties import bundles, new_names
from ..settings.table import Settings
from .results import Results


def solve_minimal(network: Network, problem: Problem, settings: Settings) -> Solution | None:
    """Returns the solution of a problem's figure, or None unless the sights are just that."""
    ranks = {name: rank for rank, name in enumerate(network.known)}
    sights = _sights(network)
    if (figure := recognise(sights, network.known, ranks.get)) is None:
        return None
    if figure.problem is not problem:
        raise _other_figure(problem, figure)
    if same := coincident(figure.names, figure.known):
        raise InputError(same)
    results = Results(Solution(network))
    results.add_figure(calculate(figure, settings, network.hints.of(figure.new[0])), True)
    solution = results.solution()
    moving = len(sights) < len(network.observations)
    return _with_control_errors(solution, settings) if moving else solution


def _sights(network: Network) -> list[Observation]:
    return [each for each in network.observations if each.kind not in COORDINATE_KINDS]


def strongest_figure(network: Network, problem: Problem, settings: Settings) -> Figure:
    """Returns the problem's strongest minimal figure among more observations than it needs."""
    from ..classical.surplus import strongest

    sights, known = _sights(network), network.known
    new = new_names(sights, known)
    if (figure := strongest(problem, sights, known, new, settings.centring)) is None:
        others = (strongest(each, sights, known, new, 0.0) for each in PROBLEMS.values())
        other = next(filter(None, others), None)
        raise _other_figure(problem, other) if other else _no_figure(problem, sights, new)
    return figure


def with_checks(
    solution: Solution, network: Network, figure: Figure, settings: Settings
) -> Solution:
    """Returns the adjusted solution with the paper's method on a figure, and the rest as checks."""
    from ..classical.surplus import checks

    sights, known, first = _sights(network), network.known, figure.new[0]
    worked = calculate(figure, settings, solution.positions().get(first, network.hints.of(first)))
    if len(found := [p.position for p in worked.points if p.position is not None]) == len(
        figure.new
    ):
        solution = solution._replace(checks=checks(figure, found, sights, known, settings.centring))
    named = {name for each in sights for name in each.names}
    used = {name: at for name, at in known.items() if name in named}
    return solution._replace(calculations=[worked._replace(known=used)])


def _with_control_errors(solution: Solution, settings: Settings) -> Solution:
    """A figure with nothing to spare moves no known point, but their errors reach its ellipses."""
    from ..adjustment.least_squares import Adjuster
    from ..model.task import Task

    network, start = solution.network, solution.positions()
    if len(start) < len(solution.points):
        return solution
    start |= {
        name: network.known[name]
        for name, roles in network.roles.items()
        if roles.plane == WEIGHTED
    }
    (fit,) = Adjuster(network.fixed(), settings.centring)([Task(network.observations, start)])
    points = [
        each._replace(variance=found.variance, pseudovariance=found.pseudovariance)
        for each in solution.points
        for found in [fit.points[each.id]]
    ]
    shifts = {name: Shift(name, 0j) for name in start if name in network.known}
    return solution._replace(points=points, shifts=shifts)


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
