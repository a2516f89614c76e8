"""The bearing and the length of the lines along named points, with their steps and controls."""

from collections.abc import Sequence
from itertools import pairwise
from math import atan2, cos, pi, sin

from ..classical.methods.sheet import Sheet
from ..messages.errors import InputError
from ..messages.message import say
from ..model.cogo import Leg
from ..model.solution import Protocol, Solution
from ..model.survey import Choices, Survey
from ..reduction.ground import End, on_the_ground
from ..values.plane import bearing

_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
MOST_WORKED = 12  # points whose steps are shown unasked


def index(number: int) -> str:
    return str(number).translate(_SUBSCRIPTS)


def difference(start: complex, end: complex) -> complex:
    """Rounding takes off what a double adds to eight-digit coordinates."""
    return complex(round(end.real - start.real, 7), round(end.imag - start.imag, 7))


def leg_between(start: End, end: End, ground: float | None) -> Leg:
    line = difference(start.position, end.position)
    rise = None if start.height is None or end.height is None else end.height - start.height
    return Leg(start.name, end.name, bearing(line) if line else None, abs(line), rise, ground)


def legs_along(survey: Survey, choices: Choices, names: Sequence[str]) -> list[Leg]:
    lines = list(pairwise(End(name, survey.known[name], survey.levels.get(name)) for name in names))
    grounds = on_the_ground(survey, choices, lines)
    return [leg_between(*line, own.distance) for line, own in zip(lines, grounds, strict=True)]


def numbered_sheet(survey: Survey, names: Sequence[str]) -> Sheet:
    """With the points' coordinates given, under the numbers 1, 2, … in their order."""
    sheet = Sheet(list(names))
    sheet.remarks.append(say("method.frame.ne"))
    sheet.cast(*map(str, range(1, len(names) + 1)))
    sheet.known([index(n) for n in range(1, len(names) + 1)], [survey.known[n] for n in names])
    return sheet


def protocol(name: str, sheet: Sheet, shown: bool) -> Protocol:
    """Without its steps, a protocol keeps the controls that fail, or else the last."""
    controls = sheet.controls
    if not shown:
        controls = [each for each in controls if not each.passed] or controls[-1:]
        controls = [each._replace(formulas=()) for each in controls]
    remarks = sheet.remarks if shown else [say("cogo.no_steps")]
    return Protocol(name, name, remarks, sheet.steps * shown, controls, [])


def work_line(sheet: Sheet, mark: str, start: str, end: str, line: complex) -> tuple[float, float]:
    """Bearing and distance from the point with the index ``start`` to that with ``end``."""
    dx = sheet.length(f"Δx{mark}", f"x{end} − x{start}", line.real)
    dy = sheet.length(f"Δy{mark}", f"y{end} − y{start}", line.imag)
    s = sheet.length(f"s{mark}", f"√(Δx{mark}² + Δy{mark}²)", (dx**2 + dy**2) ** 0.5)
    if not s:
        return 0.0, s
    t = sheet.angle(f"t{mark}", f"atan2(Δy{mark}, Δx{mark})", atan2(dy, dx))
    # The customary check: the line turned by half a right angle.
    turned = f"atan2(Δx{mark} + Δy{mark}, Δx{mark} − Δy{mark})"
    sheet.equal((f"t{mark} + 45°", turned), "angle", t + pi / 4, atan2(dx + dy, dx - dy))
    projected = f"Δx{mark} cos t{mark} + Δy{mark} sin t{mark}"
    sheet.equal((f"s{mark}", projected), "length", s, dx * cos(t) + dy * sin(t))
    return t, s


def inverse(survey: Survey, choices: Choices) -> Solution:
    if len(names := survey.route) < 2:
        raise InputError(say("cogo.few", command="inverse", least=2, count=len(names)))
    solution, sheet = Solution(), numbered_sheet(survey, names)
    solution.legs = legs_along(survey, choices, names)
    for number, (start, end) in enumerate(pairwise(names), 1):
        line = difference(survey.known[start], survey.known[end])
        work_line(sheet, index(number), index(number), index(number + 1), line)
        if not line:
            solution.warnings.append(say("cogo.no_bearing", one=start, other=end))
    solution.worked = [protocol("inverse", sheet, choices.protocols or len(names) <= MOST_WORKED)]
    return solution
