"""One classical figure: the general form gives the answer, the paper's method shows the way."""

from collections.abc import Sequence

from ..messages.message import say
from ..model.evidence import CONTRADICTION, Evidence
from ..model.solution import Calculation, NewPoint, Protocol
from ..settings.table import Settings
from ..values.plane import turn
from .figures.causes import danger_distance, refusal, weakness
from .figures.construction import construct
from .figures.recognition import Figure
from .figures.roots import Root, solve_figure
from .methods import work


def calculate(figure: Figure, settings: Settings, hint: complex | None) -> Calculation:
    """Returns a figure's points and steps. ``hint`` picks the nearer of two solutions."""
    problem = figure.problem
    turns = [turn(angle) for angle in figure.angles]
    found = solve_figure(problem, figure.known, turns, figure.errors, settings.centring)
    roots = [root for root in found.roots if root.counts] if found.solved else []

    protocols: list[Protocol] = []
    if roots and settings.protocol:
        method = settings.method if settings.method in (*problem.methods, "all") else None
        protocols = work(figure, roots, method or problem.methods[0], settings.axes.southern)

    name, notices, evidence = figure.new[0], [], []
    candidates = tuple(root.points[0].position for root in roots)
    if len(roots) > 1 and (index := nearer(candidates, hint)) is not None:
        roots = [roots[index]]
        notices.append(say("near.chosen", name=name, others=[candidates[1 - index]]))

    if len(roots) > 1:
        reason = say("ambiguous.point", name=name, candidates=candidates)
        points = [NewPoint(name, problem.name, candidates=candidates, reason=reason)]
    elif not roots or not roots[0].sound:
        points = [NewPoint(n, problem.name, reason=refusal(figure, found)) for n in figure.new]
    else:
        solved = zip(figure.new, roots[0].points, strict=True)
        points = [NewPoint(name, problem.name, *point[:3]) for name, point in solved]
        evidence = _evidence(figure, roots[0], protocols)
    known = dict(zip(figure.names, figure.known, strict=False))
    drawing = construct(figure, found.form)
    return Calculation(
        problem.name, known, figure.observations, points, protocols, drawing, evidence, notices
    )


def nearer(candidates: Sequence[complex], hint: complex | None) -> int | None:
    """Returns the index of the candidate nearest to a hint, or None if the hint lies midway."""
    if hint is None:
        return None
    ranked = sorted((abs(candidate - hint), index) for index, candidate in enumerate(candidates))
    (closest, index), (second, _) = ranked[:2]
    return (
        index
        if second - closest > 1e-3 * abs(candidates[index] - candidates[ranked[1][1]])
        else None
    )


def _evidence(figure: Figure, root: Root, protocols: list[Protocol]) -> list[Evidence]:
    if failed := [e.name for protocol in protocols for e in protocol.controls if not e.passed]:
        return [Evidence(CONTRADICTION, say("suspect.control", controls=failed), figure.new)]
    return [
        weakness(name, point.error, point.magnification, danger_distance(figure, point.position))
        for name, point in zip(figure.new, root.points, strict=True)
        if point.weak
    ]
