"""The sheet on which a method writes its steps and controls as it computes."""

import math

from ...messages.message import Message, say
from ...model.solution import Control, Step
from ...values.plane import bearing, wrapped

# Below this share of its natural size a divisor costs so many digits that a pocket calculator,
# and soon a double, no longer reaches the millimetre.
_VANISHING = 1e-5
LENGTH_TOLERANCE = 1e-6
ANGLE_TOLERANCE = math.radians(0.01 / 3600)


class Singular(Exception):
    """The paper's form divides by the named quantity, and it vanishes in this figure."""


def nonzero(value: float, symbol: str, size: float = 1.0) -> float:
    if not abs(value) > _VANISHING * size:
        raise Singular(symbol)
    return value


def cot(angle: float, symbol: str) -> float:
    return math.cos(angle) / nonzero(math.sin(angle), f"sin {symbol}")


class Sheet:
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

    def length(self, symbol: str, formula: str, value: float, equation: str = "") -> float:
        return self.step("length", symbol, formula, value, equation)

    def ratio(self, symbol: str, formula: str, value: float, equation: str = "") -> float:
        return self.step("ratio", symbol, formula, value, equation)

    def angle(self, symbol: str, formula: str, value: float, equation: str = "") -> float:
        """An angle from 0 to 360°."""
        return self.step("angle", symbol, formula, value % math.tau, equation)

    def cot(self, symbol: str, angle: float) -> float:
        return self.ratio(f"cot {symbol}", f"cos {symbol} / sin {symbol}", cot(angle, symbol))

    def side(self, symbol: str, start: str, end: str, vector: complex) -> float:
        formula = f"√((x{end} − x{start})² + (y{end} − y{start})²)"
        return self.length(symbol, formula, abs(vector))

    def bearing(self, symbol: str, start: str, end: str, vector: complex) -> float:
        return self.angle(symbol, f"atan2(y{end} − y{start}, x{end} − x{start})", bearing(vector))

    def point(self, index: str, x: str, y: str, value: complex, equation: str = "") -> complex:
        return complex(
            self.length(f"x{index}", x, value.real, equation),
            self.length(f"y{index}", y, value.imag, equation),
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

    def twice(
        self, symbol: str, ways: tuple[str, str], kind: str, *values: float, scale: float = 1.0
    ) -> None:
        """The control that a quantity comes out the same in two ways."""
        name = say("control.twice", symbol=symbol, first=ways[0], second=ways[1])
        self.control(name, kind, values[0], values[1], scale)


def decade(factor: float) -> float:
    """The next power of ten, so that tolerances stay round numbers."""
    return float(10.0 ** math.ceil(math.log10(factor)))


def widened(factor: float) -> float:
    return decade(max(abs(factor), 1.0))
