"""The Gegenschnitt, a ray cut with a circle: Walek 1935, section 4, with (14) of section 3."""

from math import acos, cos, pi, sin, tau

from ...messages.message import say
from ...values.plane import turn
from ..figures.problems import GEGENSCHNITT
from ..figures.verdict import reproduces
from .sheet import Sheet, Singular, nonzero, widened


def gegenschnitt(sheet: Sheet, known: list[complex], angles: list[float]) -> list[complex]:
    sheet.cast("1", "2", "2′", "P")
    sheet.remarks.append(say("method.origin"))
    nu = sheet.angle("ν", "∠ 1 P 2", angles[0])
    phi = sheet.angle("φ", "∠ 1 2′ P", angles[1])
    p_2 = sheet.point("₂", "x₂ − x₁", "y₂ − y₁", known[1] - known[0])
    p_2_prime = sheet.point("₂′", "x₂′ − x₁", "y₂′ − y₁", known[2] - known[0])
    r_2, r_2_prime = sheet.side("r₂", "₁", "₂", p_2), sheet.side("r₂′", "₁", "₂′", p_2_prime)
    alpha_2 = sheet.bearing("α₂", "₁", "₂", p_2)
    alpha_2_prime = sheet.bearing("α₂′", "₁", "₂′", p_2_prime)

    total = tau - (alpha_2_prime - alpha_2 + phi + nu)
    total = sheet.angle("ψ + ν′", "360° − (α₂′ − α₂ + φ + ν)", total)
    cosine = 2 * r_2_prime / r_2 * sin(nu) * sin(phi) + cos(total)
    sheet.ratio("cos(ψ − ν′)", "2 (r₂′ / r₂) sin ν sin φ + cos(ψ + ν′)", cosine)
    nonzero(max(1 - cosine**2, 0.0), "sin(ψ − ν′)")
    difference = sheet.angle("|ψ − ν′|", "arccos", acos(cosine))
    cot_nu = sheet.cot("ν", nu)
    X = sheet.length("X₁", "x₂ − y₂ cot ν", p_2.real - p_2.imag * cot_nu, "(5)")
    Y = sheet.length("Y₁", "y₂ + x₂ cot ν", p_2.imag + p_2.real * cot_nu, "(5)")

    roots = []
    for root, sign in (("−", -1), ("+", 1)):
        formula = f"((ψ + ν′) {root} |ψ − ν′|) / 2"
        nu_prime = sheet.angle(f"ν′ ({root})", formula, (total + sign * difference) / 2 % pi)
        try:
            P = _resect(sheet, root, complex(X, Y), p_2_prime, nu_prime)
        except Singular as gap:
            sheet.vanished.append(str(gap))
            sheet.remarks.append(say("method.root_singular", root=root, symbol=str(gap)))
            continue
        at = {"A": 0j, "B": p_2, "C": p_2_prime, "P": P}
        if reproduces(GEGENSCHNITT, at, [turn(nu), turn(phi)]):
            roots.append(sheet.point(f" ({root})", "x₁ + x_P", "y₁ + y_P", known[0] + P))
        else:
            sheet.remarks.append(say("method.root_dropped", root=root))
    return roots


def _resect(sheet: Sheet, root: str, R: complex, p_2_prime: complex, nu_prime: float) -> complex:
    """The resection from 2′, 1 and 2, where R is the opposite point of 1 on the circle over 2."""
    cot_nu_prime = sheet.cot("ν′", nu_prime)
    x, y = p_2_prime.real, p_2_prime.imag
    X = sheet.length("X₁′", "x₂′ + y₂′ cot ν′", x + y * cot_nu_prime, "(9)")
    Y = sheet.length("Y₁′", "y₂′ − x₂′ cot ν′", y - x * cot_nu_prime, "(9)")
    # The two circles may coincide although ray and circle cut well.
    run = nonzero(X - R.real, "X₁′ − X₁", abs(Y - R.imag) + 100 * abs(R))
    a_1 = sheet.ratio("a₁", "(Y₁′ − Y₁) / (X₁′ − X₁)", (Y - R.imag) / run, "(14)")
    Z = R.imag - a_1 * R.real
    ways = "Y₁ − a₁ X₁", "Y₁′ − a₁ X₁′"
    sheet.twice(f"Z ({root})", ways, "length", Z, Y - a_1 * X, scale=widened(a_1 / 10))
    y_P = sheet.length("y_P", "(Y₁ − a₁ X₁) / (1 + a₁²)", Z / (1 + a_1**2), "(14)")
    return complex(sheet.length("x_P", "−a₁ y_P", -a_1 * y_P, "(14)"), y_P)
