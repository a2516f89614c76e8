"""The bearing and the length of the lines along named points, with their steps and controls."""

from collections.abc import Sequence
from itertools import pairwise
from math import atan2, cos, pi, sin

from ..classical.methods.sheet import Sheet
from ..messages.errors import InputError
from ..messages.message import say
from ..model.cogo import Leg
from ..model.evidence import warning
from ..model.network import Network
from ..model.solution import Protocol, Solution
from ..reduction.ground import End, on_the_ground
from ..settings.table import Settings
from ..values.plane import bearing

_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
MOST_WORKED = 12  # points whose steps are shown unasked


def index(number: int) -> str:
    """Returns a number in subscript digits."""
    return str(number).translate(_SUBSCRIPTS)


def difference(start: complex, end: complex) -> complex:
    """Returns the vector between two points, without the noise of eight-digit coordinates."""
    return complex(round(end.real - start.real, 7), round(end.imag - start.imag, 7))


def leg_between(start: End, end: End, ground: float | None) -> Leg:
    """Returns the bearing, length and height difference between two points."""
    line = difference(start.position, end.position)
    rise = None if start.height is None or end.height is None else end.height - start.height
    return Leg(start.name, end.name, bearing(line) if line else None, abs(line), rise, ground)


def along(network: Network, settings: Settings, names: Sequence[str]) -> Solution:
    """Returns a solution that holds the legs from each of these known points to the next."""
    lines = list(pairwise(End(n, network.known[n], network.levels.get(n)) for n in names))
    grounds, notices = on_the_ground(network, settings, lines)
    legs = [leg_between(*line, own.distance) for line, own in zip(lines, grounds, strict=True)]
    return Solution(network.telling(*notices), legs=legs)


def numbered_sheet(network: Network, names: Sequence[str]) -> Sheet:
    """Returns a sheet that gives the points' coordinates under the numbers 1, 2, …."""
    sheet = Sheet(list(names))
    sheet.remarks.append(say("method.frame.ne"))
    sheet.cast(*map(str, range(1, len(names) + 1)))
    sheet.known([index(n) for n in range(1, len(names) + 1)], [network.known[n] for n in names])
    return sheet


def protocol(name: str, sheet: Sheet, shown: bool) -> Protocol:
    """Returns a sheet as a protocol.

    One that is not ``shown`` keeps only the controls that fail, or else the last.
    """
    controls = sheet.controls
    if not shown:
        controls = [each for each in controls if not each.passed] or controls[-1:]
        controls = [each._replace(formulas=()) for each in controls]
    remarks = sheet.remarks if shown else [say("cogo.no_steps")]
    return Protocol(name, name, remarks, sheet.steps * shown, controls, [])


def work_line(sheet: Sheet, mark: str, start: str, end: str, line: complex) -> tuple[float, float]:
    """Returns bearing and distance between the points of two indices, and writes the steps."""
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


def inverse(network: Network, settings: Settings) -> Solution:
    """Returns the legs along the route, with their steps."""
    if len(names := network.route) < 2:
        raise InputError(say("cogo.few", command="inverse", least=2, count=len(names)))
    sheet, warnings = numbered_sheet(network, names), []
    for number, (start, end) in enumerate(pairwise(names), 1):
        line = difference(network.known[start], network.known[end])
        work_line(sheet, index(number), index(number), index(number + 1), line)
        if not line:
            warnings.append(warning(say("cogo.no_bearing", one=start, other=end)))
    worked = [protocol("inverse", sheet, settings.protocol or len(names) <= MOST_WORKED)]
    return along(network, settings, names)._replace(evidence=warnings, worked=worked)
