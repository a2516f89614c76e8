"""The sheet on which a method writes its steps and controls as it computes."""

import math
from collections.abc import Sequence
from functools import partial

from ...messages.message import Message, say
from ...model.solution import Control, Step
from ...values.plane import wrapped

# Below this share of its natural size a divisor costs so many digits that a pocket calculator,
# and soon a double, no longer reaches the millimetre.
_VANISHING = 1e-5
_PRINTS_AS_ZERO = 3e-7  # radians; a full circle less this must not pass for a large angle
LENGTH_TOLERANCE = 1e-6
ANGLE_TOLERANCE = math.radians(0.01 / 3600)


class Singular(Exception):
    """The paper's form divides by the named quantity, and it vanishes in this figure."""


def nonzero(value: float, symbol: str, size: float = 1.0) -> float:
    """Returns a divisor, or raises ``Singular`` if it vanishes beside ``size``."""
    if not abs(value) > _VANISHING * size:
        raise Singular(symbol)
    return value


def cot(angle: float, symbol: str) -> float:
    """Returns the cotangent, or raises ``Singular`` where it has none."""
    return math.cos(angle) / nonzero(math.sin(angle), f"sin {symbol}")


class Sheet:
    """The steps, controls and remarks of one protocol, while they are being written."""

    def __init__(self, names: list[str], slack: float = 1.0) -> None:
        """``slack`` widens the tolerances for a figure that magnifies rounding errors."""
        self.names = names
        self.slack = slack
        self.remarks: list[Message] = []
        self.steps: list[Step] = []
        self.controls: list[Control] = []
        self.vanished: list[str] = []  # what vanished on the way to a root that was given up

    def cast(self, *symbols: str) -> None:
        """Says what the paper calls the figure's points, given in the figure's order."""
        pairs = [
            say("method.role", symbol=symbol, name=name)
            for symbol, name in zip(symbols, self.names, strict=True)
            if symbol != name
        ]
        if pairs:
            self.remarks.append(say("method.roles", roles=pairs))

    def step(self, kind: str, symbol: str, formula: str, value: float, equation: str = "") -> float:
        self.steps.append(Step(symbol, formula, equation, kind, value))
        return value

    def given(self, kind: str, symbol: str, value: float, what: str = "") -> float:
        value = self.step(kind, symbol, what, value)
        self.steps[-1] = self.steps[-1]._replace(given=True)
        return value

    def known(self, indices: Sequence[str], points: Sequence[complex]) -> None:
        for index, point in zip(indices, points, strict=True):
            self.given("length", f"x{index}", point.real)
            self.given("length", f"y{index}", point.imag)

    def measured(self, symbol: str, corner: str, value: float) -> float:
        """``corner`` is the angle's first target, its station and its second target."""
        return self.given("angle", symbol, value % math.tau, f"∠ {corner}")

    def because(self, reason: Message) -> None:
        """Says why the last step chose as it did."""
        self.steps[-1] = self.steps[-1]._replace(reason=reason)

    def length(self, symbol: str, formula: str, value: float, equation: str = "") -> float:
        return self.step("length", symbol, formula, value, equation)

    def ratio(self, symbol: str, formula: str, value: float, equation: str = "") -> float:
        return self.step("ratio", symbol, formula, value, equation)

    def angle(
        self, symbol: str, formula: str, value: float, equation: str = "", half_turns: int = 2
    ) -> float:
        """An angle from 0 to 360°, or to 180°. The formula shows the turns that bring it there."""
        period = half_turns * math.pi
        added = -math.floor((value + _PRINTS_AS_ZERO) / period) * period
        return self.step("angle", symbol, formula + _plus(added), value + added, equation)

    def either(
        self, symbol: str, first: str, value: float, turned: bool, positive: str, equation: str = ""
    ) -> float:
        """One of the two angles that share a tangent: that which makes a quantity ``positive``."""
        # Half the difference of two angles may be negative, and no other angle is.
        write = partial(self.step, "angle") if symbol.endswith("/2") else self.angle
        value = write(symbol, first + " + 180°" * turned, value + math.pi * turned, equation)
        self.because(say(f"method.{'turned' if turned else 'unturned'}", positive=positive))
        return value

    def cot(self, symbol: str, angle: float) -> float:
        return self.ratio(f"cot {symbol}", f"cos {symbol} / sin {symbol}", cot(angle, symbol))

    def side(self, symbol: str, start: str, end: str, vector: complex) -> float:
        formula = f"√((x{end} − x{start})² + (y{end} − y{start})²)"
        return self.length(symbol, formula, abs(vector))

    def bearing(self, symbol: str, start: str, end: str, vector: complex) -> float:
        formula = f"atan2(y{end} − y{start}, x{end} − x{start})"
        return self.angle(symbol, formula, math.atan2(vector.imag, vector.real))

    def point(
        self, index: str, x: str, y: str, value: complex, equation: str = "", kind: str = "length"
    ) -> complex:
        return complex(
            self.step(kind, f"x{index}", x, value.real, equation),
            self.step(kind, f"y{index}", y, value.imag, equation),
        )

    def offset(self, index: str, origin: str, vector: complex) -> complex:
        """A known point, counted from another."""
        return complex(
            self.length(f"Δx{index}", f"x{index} − x{origin}", vector.real),
            self.length(f"Δy{index}", f"y{index} − y{origin}", vector.imag),
        )

    def control(
        self, name: Message, kind: str, first: float, second: float, scale: float = 1.0
    ) -> None:
        """``scale`` is how much more this quantity moves than the new point does."""
        if kind == "angle":
            difference, tolerance = wrapped(first - second), ANGLE_TOLERANCE
        else:
            difference, tolerance = first - second, LENGTH_TOLERANCE
        tolerance *= self.slack * scale
        self.controls.append(Control(name, kind, first, second, difference, tolerance))

    def equal(
        self, formulas: tuple[str, str], kind: str, first: float, second: float, scale: float = 1.0
    ) -> None:
        """The control that two formulas give the same value."""
        if kind == "angle":
            added = round((first - second) / math.tau) * math.tau
            formulas, second = (formulas[0], formulas[1] + _plus(added)), second + added
        name = say("control.equal", first=formulas[0], second=formulas[1])
        self.control(name, kind, first, second, scale)
        self.controls[-1] = self.controls[-1]._replace(formulas=formulas)


def _plus(half_turns: float) -> str:
    """A multiple of 180°, given in radians, as the last term of a formula."""
    degrees = round(half_turns / math.pi) * 180
    return f" {'+' if degrees > 0 else '−'} {abs(degrees)}°" if degrees else ""


def summed(*terms: tuple[int, str]) -> str:
    """Returns the formula of terms with their signs. Empty ones are zero, and are left out."""
    text = "".join(f" {'+' if sign > 0 else '−'} {term}" for sign, term in terms if term)
    return text[3:] if text.startswith(" +") else f"−{text[3:]}" if text else "0"


def decade(factor: float) -> float:
    """Returns the next power of ten, so that tolerances stay round numbers."""
    return float(10.0 ** math.ceil(math.log10(factor)))


def widened(factor: float) -> float:
    """Returns the power of ten, at least 1, by which a tolerance grows with this factor."""
    return decade(max(abs(factor), 1.0))
