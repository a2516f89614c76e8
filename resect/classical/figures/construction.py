"""The circles and auxiliary points of a figure. They exist even where it has no answer."""

from ...model.solution import Construction
from ...values.plane import TINY, Circle, turn
from .forms import Form
from .problems import GEGENSCHNITT, SNELLIUS
from .recognition import Figure


def construct(figure: Figure, form: Form) -> Construction:
    """Returns the circles, rays and auxiliary points that solve a figure on paper."""
    known, turns = figure.known, [turn(angle) for angle in figure.angles]
    if figure.problem is SNELLIUS:
        A, B, C = known
        circles = [Circle.seeing(A, B, turns[0]), Circle.seeing(B, C, turns[1])]
        opposite = [2 * circle.centre - B for circle in circles]
        helpers = list(zip(("R₁", "R₃"), opposite, strict=True))
        return Construction(circles, helpers, danger=Circle.through(A, B, C))
    if figure.problem is GEGENSCHNITT:
        circle = Circle.seeing(known[0], known[1], turns[0])
        return Construction([circle], rays=[(known[2], form.terms["u"])])
    circles = [
        Circle.seeing(known[0], known[1], turns[1] / turns[0]),
        Circle.seeing(known[-2], known[-1], turns[3] / turns[2]),
    ]
    helpers = [
        (label, known[1] + form.terms[f"K_{station}"] / (form.terms[f"k_{station}"] + TINY))
        for label, station in (("H₃", "P"), ("H₃′", "Q"))
    ]
    return Construction(circles, helpers)
