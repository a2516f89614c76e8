"""The papers' methods, one file each. This module runs them and adds the common controls."""

from collections.abc import Callable, Sequence
from importlib import import_module

from ...messages.message import say
from ...model.solution import Protocol
from ...values.plane import clockwise
from ..figures.recognition import Figure
from ..figures.roots import Root
from .sheet import Sheet, Singular, widened

# Problem and method, to the module that has a function named after the problem, and the paper.
_METHODS = {
    ("snellius", "walek"): ("opposite_points", "walek1933.2"),
    ("snellius", "walek-algebraic"): ("vector_algebra", "walek1933.1"),
    ("snellius", "gabrielli"): ("radii", "gabrielli1911"),
    ("snellius", "starkl"): ("inversion", "starkl1958"),
    ("hansen", "walek"): ("auxiliary_points", "walek1935.5"),
    ("hansen", "walek-algebraic"): ("vector_algebra", "walek1933.1"),
    ("hansen", "starkl"): ("inversion", "starkl1958"),
    ("extended", "walek"): ("auxiliary_points", "walek1935.2"),
    ("marek", "walek"): ("auxiliary_points", "walek1935.1"),
    ("gegenschnitt", "walek"): ("gegenschnitt", "walek1935.4"),
}
_PLAIN_LEVER = 1e4  # metres per radian up to which a figure gets the plain tolerances

Method = Callable[[Sheet, list[complex], list[float]], list[complex]]


def work(figure: Figure, roots: Sequence[Root], method: str, southern: bool) -> list[Protocol]:
    """Returns the protocol of one method, or of ``all``, held against the general form."""
    names = figure.problem.methods if method == "all" else (method,)
    return [_protocol(figure, roots, name, -1 if southern else 1) for name in names]


def _protocol(figure: Figure, roots: Sequence[Root], method: str, frame: int) -> Protocol:
    problem = figure.problem
    module, source = _METHODS[problem.name, method]
    compute: Method = getattr(import_module(f".{module}", __name__), problem.name)
    known = [frame * point for point in figure.known]
    answers = [[frame * point.position for point in root.points] for root in roots]
    lever = max(point.error for root in roots for point in root.points)
    slack = widened(lever / min(source.sigma for source in figure.errors) / _PLAIN_LEVER)

    sheet, singular = Sheet(figure.names, slack), False
    try:
        results = compute(sheet, known, figure.angles)
        if sheet.vanished and not all(any(abs(r - a[0]) < 1e-3 for r in results) for a in answers):
            raise Singular(sheet.vanished[0])
    except Singular as vanishing:
        from .general import general_form

        sheet, singular = Sheet(figure.names, slack), True
        sheet.remarks.append(say("method.singular", symbol=str(vanishing)))
        results = general_form(sheet, problem, known, figure.angles)
    sheet.remarks.insert(0, say("method.frame.sw" if frame < 0 else "method.frame.ne"))

    shown = []
    for number, answer in enumerate(answers, 1):
        own = results
        if len(answer) == 1:
            own = [min(results, key=lambda point: abs(point - answer[0]), default=known[0])]
        names = [f"{name} ({number})" for name in figure.new] if len(answers) > 1 else figure.new
        _recompute_angles(sheet, figure, [*known, *own], names)
        if not singular:  # otherwise the general form would only be held against itself
            for name, mine, general in zip(names, own, answer, strict=True):
                for axis, part in (("x", "real"), ("y", "imag")):
                    title = say("control.general", axis=axis, name=name)
                    sheet.control(title, "length", getattr(mine, part), getattr(general, part))
        shown += [frame * point for point in own]
    return Protocol(method, source, sheet.remarks, sheet.steps, sheet.controls, shown, singular)


def _recompute_angles(sheet: Sheet, figure: Figure, points: list[complex], new: list[str]) -> None:
    letters = figure.problem.letters
    at = dict(zip(letters, points, strict=True))
    name_of = dict(zip(letters, figure.names[: len(figure.known)] + new, strict=True))
    for (station, first, second), measured in zip(
        figure.problem.angles, figure.angles, strict=True
    ):
        title = say("control.angle", at=name_of[station], back=name_of[first], to=name_of[second])
        # Coordinates hold 16 digits, which a short sight on a large grid turns into an angle.
        shortest = min(abs(at[target] - at[station]) for target in (first, second)) + 1e-9
        scale = widened(max(abs(at[station]) * 1e-7, 1.0) / shortest)
        recomputed = clockwise(at[station], at[first], at[second])
        sheet.control(title, "angle", recomputed, measured, scale)
