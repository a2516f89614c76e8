"""Three-point resection by opposite points (Gegenpunkte): Walek 1933, part 2."""

from .sheet import Sheet, nonzero, widened


def snellius(sheet: Sheet, known: list[complex], angles: list[float]) -> list[complex]:
    """Returns the station of a resection, and writes the steps on the sheet."""
    sheet.cast("1", "2", "3", "P")
    sheet.known("₁₂₃", known)
    mu, nu = sheet.measured("μ", "1 P 2", angles[0]), sheet.measured("ν", "2 P 3", angles[1])
    cot_mu, cot_nu = sheet.cot("μ", mu), sheet.cot("ν", nu)
    p_1, p_3 = known[0] - known[1], known[2] - known[1]

    X_1 = sheet.length("X₁′", "(x₁ − x₂) + (y₁ − y₂) cot μ", p_1.real + cot_mu * p_1.imag)
    Y_1 = sheet.length("Y₁′", "(y₁ − y₂) − (x₁ − x₂) cot μ", p_1.imag - cot_mu * p_1.real)
    X_3 = sheet.length("X₃′", "(x₃ − x₂) − (y₃ − y₂) cot ν", p_3.real - cot_nu * p_3.imag)
    Y_3 = sheet.length("Y₃′", "(y₃ − y₂) + (x₃ − x₂) cot ν", p_3.imag + cot_nu * p_3.real)
    run = nonzero(X_3 - X_1, "X₃′ − X₁′", abs(Y_3 - Y_1))
    m = sheet.ratio("m", "(Y₃′ − Y₁′) / (X₃′ − X₁′)", (Y_3 - Y_1) / run)
    sheet.ratio("m²", "m · m", m * m)

    Z = sheet.length("Z", "Y₁′ − m X₁′", Y_1 - m * X_1, "(8)")
    sheet.equal(("Z", "Y₃′ − m X₃′"), "length", Z, Y_3 - m * X_3, scale=widened(m / 10))
    y = sheet.length("y′", "Z / (1 + m²)", Z / (1 + m * m))
    x = sheet.length("x′", "−m y′", -m * y)
    return [sheet.point("", "x′ + x₂", "y′ + y₂", complex(x, y) + known[1])]
