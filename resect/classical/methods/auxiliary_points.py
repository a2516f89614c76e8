"""Two new points by auxiliary points and their opposite points: Walek 1935, sections 1, 2, 5."""

from math import sin

from ...messages.message import say
from ...values.plane import bearing, turn
from .sheet import Sheet, nonzero, widened


def marek(sheet: Sheet, known: list[complex], angles: list[float]) -> list[complex]:
    sheet.cast("1", "2", "1′", "2′", "P", "Q")
    return _by_opposite_points(sheet, known, angles)


def hansen(sheet: Sheet, known: list[complex], angles: list[float]) -> list[complex]:
    sheet.cast("1 = 1′", "2 = 2′", "P", "Q")
    return _by_opposite_points(sheet, known + known, angles)


def extended(sheet: Sheet, known: list[complex], angles: list[float]) -> list[complex]:
    sheet.cast("2", "1 = 1′", "2′", "P", "Q")
    A, B, C = known
    sides = _both_sides(sheet, [B, A, B, C], [angles[1], angles[0], angles[2], angles[3]])
    a = _slope(sheet, *sides)
    alpha_33 = sheet.bearing("α₃₃′", "₃", "₃′", sides[1].p_3 - sides[0].p_3)
    points = []
    for side in sides:
        i, n, p_3, cot_mu = side.prime, side.name, side.p_3, side.sign * side.cot_mu
        f = (p_3.imag - a * p_3.real) / (1 + a * a)
        sheet.length(f"f{i}", f"(y₃{i} − a x₃{i}) / (1 + a²)", f, "(12)")
        x, y = ("f (cot μ − a)", "f (1 + a cot μ)")
        if i:
            x, y = ("f′ (−cot μ′ − a)", "f′ (1 − a cot μ′)")
        point = sheet.point(f"_{n}", x, y, f * complex(cot_mu - a, 1 + a * cot_mu), "(12)")
        mu = side.sign * side.mu
        by_sines = abs(p_3) * sin(bearing(p_3) - alpha_33) / sin(mu) * turn(alpha_33 + mu)
        sheet.twice(f"x_{n}", ("(12)", "(13)"), "length", point.real, by_sines.real)
        sheet.twice(f"y_{n}", ("(12)", "(13)"), "length", point.imag, by_sines.imag)
        points.append(point)
    return _shift_back(sheet, B, points)


class _Side:
    """One of the two circles. In the primed one every coordinate difference is reversed."""

    def __init__(
        self, sheet: Sheet, primed: bool, p_1: complex, p_2: complex, first: float, second: float
    ) -> None:
        self.sheet, self.p_1, self.p_2 = sheet, p_1, p_2
        self.sign, self.prime, self.name = (-1, "′", "Q") if primed else (1, "", "P")
        i = self.prime
        self.mu = sheet.angle(f"μ{i}", "∠ 1′ Q P" if primed else "∠ Q P 1", self.sign * first)
        nu = sheet.angle(f"ν{i}", "∠ P Q 2′" if primed else "∠ 2 P Q", -self.sign * second)
        self.cot_mu, self.cot_nu = sheet.cot(f"μ{i}", self.mu), sheet.cot(f"ν{i}", nu)
        nonzero(sin(self.mu + nu), f"cot μ{i} + cot ν{i}")

        weighted = self.sign * 1j * (p_2 - p_1) + self.cot_mu * p_1 + self.cot_nu * p_2
        divisor = f"(cot μ{i} + cot ν{i})"
        self.p_3 = sheet.point(
            f"₃{i}",
            f"({self._less('y₁', 'y₂')} + x₁{i} cot μ{i} + x₂{i} cot ν{i}) / {divisor}",
            f"({self._less('x₂', 'x₁')} + y₁{i} cot μ{i} + y₂{i} cot ν{i}) / {divisor}",
            weighted / (self.cot_mu + self.cot_nu),
            "(8)" if primed else "(4)",
        )

    def _less(self, one: str, other: str) -> str:
        return f"({other}′ − {one}′)" if self.prime else f"({one} − {other})"

    def opposite_point(self) -> complex:
        sheet, i, equation = self.sheet, self.prime, "(9)" if self.prime else "(5)"
        from_1 = self.p_1 - self.sign * 1j * self.cot_mu * (self.p_3 - self.p_1)
        from_2 = self.p_2 - self.sign * 1j * self.cot_nu * (self.p_2 - self.p_3)
        X = f"x₁{i} − {self._less('y₁', 'y₃')} cot μ{i}"
        Y = f"y₁{i} − {self._less('x₃', 'x₁')} cot μ{i}"
        sheet.length(f"X₃{i}", X, from_1.real, equation)
        sheet.length(f"Y₃{i}", Y, from_1.imag, equation)
        ways = f"1{i}, μ{i}", f"2{i}, ν{i}"
        scale = widened((abs(from_1 - self.p_1) / abs(self.p_2 - self.p_1) / 100) ** 2)
        sheet.twice(f"X₃{i}", ways, "length", from_1.real, from_2.real, scale=scale)
        sheet.twice(f"Y₃{i}", ways, "length", from_1.imag, from_2.imag, scale=scale)
        return from_1


def _both_sides(sheet: Sheet, known: list[complex], angles: list[float]) -> tuple[_Side, _Side]:
    sheet.remarks.append(say("method.origin"))
    local = [point - known[0] for point in known]
    for index, point in zip(("₂", "₁′", "₂′"), local[1:], strict=True):
        sheet.point(index, f"x{index} − x₁", f"y{index} − y₁", point)
    return (
        _Side(sheet, False, local[0], local[1], angles[0], angles[1]),
        _Side(sheet, True, local[2], local[3], angles[2], angles[3]),
    )


def _slope(sheet: Sheet, left: _Side, right: _Side) -> float:
    line = right.p_3 - left.p_3
    run = nonzero(line.real, "x₃′ − x₃", abs(line))
    return sheet.ratio("a", "(y₃′ − y₃) / (x₃′ − x₃)", line.imag / run)


def _by_opposite_points(sheet: Sheet, known: list[complex], angles: list[float]) -> list[complex]:
    sides = _both_sides(sheet, known, angles)
    opposite = [side.opposite_point() for side in sides]
    a = _slope(sheet, *sides)
    points = []
    for side, R in zip(sides, opposite, strict=True):
        i, x_3, y_3, X_3, Y_3 = side.prime, side.p_3.real, side.p_3.imag, R.real, R.imag
        x = (a * a * x_3 + a * (Y_3 - y_3) + X_3) / (1 + a * a)
        y = (a * a * Y_3 + a * (X_3 - x_3) + y_3) / (1 + a * a)
        formulas = (
            f"(a² x₃{i} + a (Y₃{i} − y₃{i}) + X₃{i}) / (1 + a²)",
            f"(a² Y₃{i} + a (X₃{i} − x₃{i}) + y₃{i}) / (1 + a²)",
        )
        points.append(sheet.point(f"_{side.name}", *formulas, complex(x, y), "(10)"))
    return _shift_back(sheet, known[0], points)


def _shift_back(sheet: Sheet, origin: complex, points: list[complex]) -> list[complex]:
    return [
        sheet.point(f"({name})", f"x₁ + x_{name}", f"y₁ + y_{name}", origin + point)
        for name, point in zip("PQ", points, strict=True)
    ]
