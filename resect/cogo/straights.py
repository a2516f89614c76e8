"""A typed line on a sheet: its bearing, and the way from coordinates to offsets and back."""

from cmath import rect
from collections.abc import Mapping
from math import cos, hypot, sin, tau
from typing import NamedTuple

from ..classical.methods.sheet import Sheet
from ..messages.errors import fault
from ..messages.message import say
from ..parsing.lines import TypedLine
from ..settings.table import Settings
from ..values.plane import norm
from .lines import difference, index

_ROUNDING = 0.001  # metres: the deviation of a coordinate that nobody states


class Straight(NamedTuple):
    """A line whose steps are on a sheet under the index ``mark``."""

    mark: str
    start: complex  # before it is moved sideways
    bearing: float
    offset: float
    length: float | None  # to its second point

    def place(self, chainage: float, offset: float) -> complex:
        """Returns the point at a chainage from its start, and so far to the right of its points."""
        return self.start + complex(chainage, offset) * rect(1, self.bearing)

    def measures(self, point: str, at: complex) -> list[tuple[str, float]]:
        """Returns the formula and the value of the chainage, and of the offset, of a point."""
        n, t, line = self.mark, self.bearing, at - self.start
        dx, dy = (f"({axis}{point} − {axis}{n})" for axis in "xy")
        return [
            (f"{dx} cos t{n} + {dy} sin t{n}", line.real * cos(t) + line.imag * sin(t)),
            (f"{dy} cos t{n} − {dx} sin t{n}", line.imag * cos(t) - line.real * sin(t)),
        ]

    def polar(self, chainage: str, offset: str) -> tuple[str, str]:
        """Returns the formulas of ``place``."""
        n = self.mark
        return (
            f"x{n} + {chainage} cos t{n} − {offset} sin t{n}",
            f"y{n} + {chainage} sin t{n} + {offset} cos t{n}",
        )

    def sigma(self, chainage: float, settings: Settings) -> float:
        """Returns how well its place is known, across it."""
        stated = settings.sigma_control if isinstance(settings.sigma_control, float) else 0.0
        control = stated or _ROUNDING
        if self.length is None:
            return hypot(control, chainage * settings.sigma)
        return control * hypot(1 - chainage / self.length, chainage / self.length)


def straight(sheet: Sheet, number: int, typed: TypedLine, known: Mapping[str, complex]) -> Straight:
    """Returns a typed line, and writes its points and its bearing."""
    n, points = index(number), [known[name] for name in typed.names]
    marks = [n, f"{n}′"][: len(points)]
    sheet.known(marks, points)
    symbols = (f"{number}", f"{number}′")
    roles = [
        say("method.role", symbol=s, name=e) for s, e in zip(symbols, typed.names, strict=False)
    ]
    sheet.remarks.append(say("method.roles", roles=roles))
    if typed.bearing:
        bearing = sheet.given("angle", f"t{n}", typed.bearing.radians % tau)
        return Straight(n, points[0], bearing, typed.offset, None)
    if not (line := difference(*points)):
        raise fault(typed.place, say("cogo.no_bearing", one=typed.names[0], other=typed.names[1]))
    return Straight(
        n, points[0], sheet.bearing(f"t{n}", n, marks[1], line), typed.offset, abs(line)
    )


def spread(*errors: complex) -> tuple[float, complex]:
    """Returns the variance and the pseudovariance of a point with these independent errors."""
    return sum(map(norm, errors)), sum(each**2 for each in errors)
