"""Two new points by auxiliary points and their opposite points: Walek 1935, sections 1, 2, 5."""

from cmath import phase
from math import sin

from ...messages.message import say
from ...values.plane import turn
from .sheet import Sheet, nonzero, summed, widened

# A known point counted from point 1: its index, which is empty for the origin, and its place.
_Local = tuple[str, complex]
_ORIGIN: _Local = "", 0j


def marek(sheet: Sheet, known: list[complex], angles: list[float]) -> list[complex]:
    """Returns the two stations of Marek's problem, and writes the steps on the sheet."""
    sheet.cast("1", "2", "1′", "2′", "P", "Q")
    oriented = _given(sheet, ("₁", "₂", "₁′", "₂′"), known, angles, "1′", "2′")
    p_2, p_1_prime, p_2_prime = _from_origin(sheet, ("₂", "₁′", "₂′"), known)
    sides = _both_sides(sheet, (_ORIGIN, p_2), (p_1_prime, p_2_prime), oriented)
    return _shift_back(sheet, known[0], _by_opposite_points(sheet, sides))


def hansen(sheet: Sheet, known: list[complex], angles: list[float]) -> list[complex]:
    """Returns the two stations of Hansen's problem, and writes the steps on the sheet."""
    sheet.cast("1", "2", "P", "Q")
    oriented = _given(sheet, ("₁", "₂"), known, angles, "1", "2")
    (p_2,) = _from_origin(sheet, ("₂",), known)
    sides = _both_sides(sheet, (_ORIGIN, p_2), (_ORIGIN, p_2), oriented)
    return _shift_back(sheet, known[0], _by_opposite_points(sheet, sides))


def extended(sheet: Sheet, known: list[complex], angles: list[float]) -> list[complex]:
    """Returns the two stations of the extended resection, and writes the steps on the sheet."""
    sheet.cast("2", "1", "2′", "P", "Q")
    known, angles = [known[1], known[0], known[2]], [angles[1], angles[0], *angles[2:]]
    oriented = _given(sheet, ("₁", "₂", "₂′"), known, angles, "1", "2′")
    p_2, p_2_prime = _from_origin(sheet, ("₂", "₂′"), known)
    sides = _both_sides(sheet, (_ORIGIN, p_2), (_ORIGIN, p_2_prime), oriented)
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
        points.append(sheet.point(f"_{n}", x, y, f * complex(cot_mu - a, 1 + a * cot_mu), "(12)"))

        alpha_3 = sheet.angle(f"α₃{i}", f"atan2(y₃{i}, x₃{i})", phase(p_3), "(13)")
        mu, less = side.sign * side.mu, "α₃₃′ − α₃′" if i else "α₃ − α₃₃′"
        formula = f"√(x₃{i}² + y₃{i}²) sin({less}) / sin μ{i}"
        r = sheet.length(f"r_{n}", formula, abs(p_3) * sin(alpha_3 - alpha_33) / sin(mu), "(13)")
        by_sines, heading = r * turn(alpha_33 + mu), "α₃₃′ − μ′" if i else "α₃₃′ + μ"
        sheet.equal((f"x_{n}", f"r_{n} cos({heading})"), "length", points[-1].real, by_sines.real)
        sheet.equal((f"y_{n}", f"r_{n} sin({heading})"), "length", points[-1].imag, by_sines.imag)
    return _shift_back(sheet, known[0], points)


def _given(
    sheet: Sheet, indices: tuple[str, ...], known: list[complex], angles: list[float], *of_Q: str
) -> list[float]:
    """Writes the given values, and returns μ, ν, μ′ and ν′."""
    sheet.remarks.append(say("method.origin"))
    sheet.known(indices, known)
    return [
        sheet.measured("μ", "Q P 1", angles[0]),
        sheet.measured("ν", "2 P Q", -angles[1]),
        sheet.measured("μ′", f"{of_Q[0]} Q P", -angles[2]),
        sheet.measured("ν′", f"P Q {of_Q[1]}", angles[3]),
    ]


def _from_origin(sheet: Sheet, indices: tuple[str, ...], known: list[complex]) -> list[_Local]:
    pairs = zip(indices, known[1:], strict=True)
    return [(index, sheet.offset(index, "₁", point - known[0])) for index, point in pairs]


class _Side:
    """One of the two circles. In the primed one every coordinate difference is reversed."""

    def __init__(
        self, sheet: Sheet, primed: bool, points: tuple[_Local, _Local], mu: float, nu: float
    ) -> None:
        self.sheet, self.mu = sheet, mu
        (one, self.p_1), (two, self.p_2) = points
        self.sign, self.prime, self.name = (-1, "′", "Q") if primed else (1, "", "P")
        i, sign = self.prime, self.sign
        self.x_1, self.y_1, self.x_2, self.y_2 = (
            index and f"Δ{axis}{index}" for index in (one, two) for axis in "xy"
        )
        self.cot_mu, self.cot_nu = sheet.cot(f"μ{i}", mu), sheet.cot(f"ν{i}", nu)
        nonzero(sin(mu + nu), f"cot μ{i} + cot ν{i}")

        def mean(across: tuple[str, str], first: str, second: str) -> str:
            weighted = (1, first and f"{first} cot μ{i}"), (1, f"{second} cot ν{i}")
            terms = summed((sign, across[0]), (-sign, across[1]), *weighted)
            return f"({terms}) / (cot μ{i} + cot ν{i})"

        weighted = (
            sign * 1j * (self.p_2 - self.p_1) + self.cot_mu * self.p_1 + self.cot_nu * self.p_2
        )
        self.p_3 = sheet.point(
            f"₃{i}",
            mean((self.y_1, self.y_2), self.x_1, self.x_2),
            mean((self.x_2, self.x_1), self.y_1, self.y_2),
            weighted / (self.cot_mu + self.cot_nu),
            "(8)" if primed else "(4)",
        )

    def _across(self, start: str, one: str, other: str, angle: str) -> str:
        """start − (one − other) cot angle, without the terms that are zero."""
        sign, factor = -self.sign, f"({one} − {other})"
        if not (one and other):
            sign, factor = sign if one else -sign, one or other
        return summed((1, start), (sign, f"{factor} cot {angle}{self.prime}"))

    def opposite_point(self) -> complex:
        sheet, i, equation = self.sheet, self.prime, "(9)" if self.prime else "(5)"
        from_1 = self.p_1 - self.sign * 1j * self.cot_mu * (self.p_3 - self.p_1)
        from_2 = self.p_2 - self.sign * 1j * self.cot_nu * (self.p_2 - self.p_3)
        X, Y, x_3, y_3 = f"X₃{i}", f"Y₃{i}", f"x₃{i}", f"y₃{i}"
        sheet.length(X, self._across(self.x_1, self.y_1, y_3, "μ"), from_1.real, equation)
        sheet.length(Y, self._across(self.y_1, x_3, self.x_1, "μ"), from_1.imag, equation)
        scale = widened((abs(from_1 - self.p_1) / abs(self.p_2 - self.p_1) / 100) ** 2)
        for symbol, formula, first, second in (
            (X, self._across(self.x_2, y_3, self.y_2, "ν"), from_1.real, from_2.real),
            (Y, self._across(self.y_2, self.x_2, x_3, "ν"), from_1.imag, from_2.imag),
        ):
            sheet.equal((symbol, formula), "length", first, second, scale)
        return from_1


def _both_sides(
    sheet: Sheet, of_P: tuple[_Local, _Local], of_Q: tuple[_Local, _Local], angles: list[float]
) -> tuple[_Side, _Side]:
    return _Side(sheet, False, of_P, *angles[:2]), _Side(sheet, True, of_Q, *angles[2:])


def _slope(sheet: Sheet, left: _Side, right: _Side) -> float:
    line = right.p_3 - left.p_3
    run = nonzero(line.real, "x₃′ − x₃", abs(line))
    return sheet.ratio("a", "(y₃′ − y₃) / (x₃′ − x₃)", line.imag / run)


def _by_opposite_points(sheet: Sheet, sides: tuple[_Side, _Side]) -> list[complex]:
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
    return points


def _shift_back(sheet: Sheet, origin: complex, points: list[complex]) -> list[complex]:
    return [
        sheet.point(f"({name})", f"x₁ + x_{name}", f"y₁ + y_{name}", origin + point)
        for name, point in zip("PQ", points, strict=True)
    ]
