"""One classical figure: the general form gives the answer, the paper's method shows the way."""

from collections.abc import Mapping, Sequence

from ..messages.message import Message, say
from ..model.solution import AMBIGUOUS, OK, SUSPECT, UNSOLVED, WEAK, Calculation, NewPoint, Protocol
from ..model.survey import Choices
from ..values.plane import Circle, turn
from .figures.causes import refusal, weakness
from .figures.construction import construct
from .figures.problems import SNELLIUS
from .figures.recognition import Figure
from .figures.roots import Estimate, Root, solve_figure
from .methods import work


def calculate(
    figure: Figure, choices: Choices, southern: bool, notices: list[Message]
) -> Calculation:
    problem = figure.problem
    turns = [turn(angle) for angle in figure.angles]
    found = solve_figure(problem, figure.known, turns, figure.errors, choices.centring)
    roots = [root for root in found.roots if root.counts] if found.solved else []
    protocols: list[Protocol] = []
    if roots and choices.protocols:
        protocols = work(figure, roots, choices.method or problem.methods[0], southern)

    name = figure.new[0]
    candidates = tuple(root.points[0].position for root in roots)
    if len(roots) > 1 and (index := nearer(candidates, hint_for(name, choices.near))) is not None:
        roots = [roots[index]]
        notices.append(say("near.chosen", name=name, others=[candidates[1 - index]]))

    if len(roots) > 1:
        message = say("ambiguous.point", name=name, candidates=candidates)
        points = [NewPoint(name, AMBIGUOUS, problem.name, message, candidates=candidates)]
    elif not roots or not roots[0].sound:
        points = [NewPoint(n, UNSOLVED, problem.name, refusal(figure, found)) for n in figure.new]
    else:
        points = _solved(figure, roots[0], protocols)
    known = dict(zip(figure.names, figure.known, strict=False))
    drawing = construct(figure, found.form)
    return Calculation(problem.name, known, figure.observations, points, protocols, drawing)


def hint_for(name: str, near: Mapping[str | None, complex]) -> complex | None:
    return near.get(name, near.get(None))


def nearer(candidates: Sequence[complex], hint: complex | None) -> int | None:
    """Which candidate a rough position picks. One that lies midway picks none."""
    if hint is None:
        return None
    ranked = sorted((abs(candidate - hint), index) for index, candidate in enumerate(candidates))
    (closest, index), (second, _) = ranked[:2]
    return (
        index
        if second - closest > 1e-3 * abs(candidates[index] - candidates[ranked[1][1]])
        else None
    )


def _solved(figure: Figure, root: Root, protocols: list[Protocol]) -> list[NewPoint]:
    failed = [each.name for protocol in protocols for each in protocol.controls if not each.passed]

    def graded(point: Estimate) -> tuple[str, Message | None]:
        if failed:
            return SUSPECT, say("suspect.control", controls=failed)
        if not point.weak:
            return OK, None
        danger = None
        if figure.problem is SNELLIUS:
            danger = Circle.through(*figure.known).distance(point.position)
        return WEAK, weakness(point.error, point.magnification, danger)

    points = []
    for name, point in zip(figure.new, root.points, strict=True):
        status, message = graded(point)
        spread = point.position, point.variance, point.pseudovariance
        points.append(NewPoint(name, status, figure.problem.name, message, *spread))
    return points
