"""Says why a figure is weak or has no answer, and what to measure instead."""

from collections.abc import Sequence
from itertools import combinations

from ...messages.message import Message, say
from ...model.evidence import WEAKNESS, Evidence
from ...values.plane import Circle, norm, turn
from .problems import GEGENSCHNITT, SNELLIUS
from .recognition import Figure
from .roots import SIGNIFICANT, FigureSolution, centred, solve_figure

_SAME_PLACE = 1e-4  # metres


def coincident(names: Sequence[str], points: Sequence[complex]) -> Message | None:
    """Returns a message if two of the points lie at one place."""
    for (one, here), (other, there) in combinations(zip(names, points, strict=False), 2):
        if abs(here - there) < _SAME_PLACE:
            return say("figure.coincident", one=one, other=other)
    return None


def weakness(name: str, error: float, magnification: float, danger: float | None) -> Evidence:
    """Returns the evidence of a weak point. ``danger`` is its distance from the danger circle."""
    values = {"error": error, "factor": magnification}
    if danger is None:
        return Evidence(WEAKNESS, say("weak.figure", **values), (name,))
    return Evidence(WEAKNESS, say("weak.snellius", distance=danger, **values), (name,))


def danger_distance(figure: Figure, station: complex) -> float | None:
    """Returns how far a station lies from the danger circle, if its figure has one."""
    return Circle.through(*figure.known).distance(station) if figure.problem is SNELLIUS else None


def refusal(figure: Figure, found: FigureSolution) -> Message:
    """Returns why a figure has no trustworthy answer, and what to do."""
    if same := coincident(figure.names, figure.known):
        return same
    problem, roots = figure.problem, found.roots
    sigma = max(source.sigma for source in figure.errors)
    at_critical = _near_critical(figure, found)
    if problem is SNELLIUS and _parallel(figure, found, sigma):
        return say("critical.parallel", sigma=sigma)
    if problem is GEGENSCHNITT and not at_critical:
        if any(root.fits for root in roots):
            return say("critical.on_known", sigma=sigma)
    elif at_critical or not roots[0].sound:
        return say(f"critical.{problem.name}", sigma=sigma, **figure.name_of)

    misses = problem is GEGENSCHNITT and found.form.critical < 0
    cause = say("impossible.misses", **figure.name_of) if misses else say("impossible.angles")
    mirrored = [turn(-angle) for angle in figure.angles]
    fits_mirrored = solve_figure(problem, figure.known, mirrored, figure.errors).solved
    cure = say("impossible.mirrored") if fits_mirrored else say("impossible.check")
    return say("word.sentences", parts=[cause, cure])


def _near_critical(figure: Figure, found: FigureSolution) -> bool:
    """Whether errors of the stated size could make the figure's determinant vanish."""
    local, value = centred(figure.known), found.form.critical
    variance = 0.0
    for sigma, signs, _ in figure.errors:
        moved = [turn(a + sigma * sign) for a, sign in zip(figure.angles, signs, strict=True)]
        variance += norm(figure.problem.form(local, moved).critical - value)
    return bool(norm(value) <= (1.1 * SIGNIFICANT) ** 2 * variance)


def _parallel(figure: Figure, found: FigureSolution, sigma: float) -> bool:
    """The station is too far off for its three sights to converge."""
    A, B, C = figure.known
    bend = (A - B) * (C - B).conjugate()
    in_line = abs(bend.imag) < 1e-3 * abs(bend)
    narrow = all(abs(turn(angle).imag) < 1e3 * sigma for angle in figure.angles)
    far = abs(found.roots[0].points[0].position - B) > 100 * (abs(A - B) + abs(C - B))
    flat = all(abs(turn(angle).imag) < 2 * SIGNIFICANT * sigma for angle in figure.angles)
    return (flat and not in_line) or (narrow and far and not flat)
