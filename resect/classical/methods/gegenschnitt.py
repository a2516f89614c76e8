"""The Gegenschnitt, a ray cut with a circle: Walek 1935, section 4, with (14) of section 3."""

from cmath import phase
from math import acos, cos, sin, tau

from ...messages.message import say
from ...values.plane import turn
from ..figures.problems import GEGENSCHNITT
from ..figures.roots import reproduces
from .sheet import Sheet, Singular, nonzero, widened

_MARKS = {"−": "₋", "+": "₊"}


def gegenschnitt(sheet: Sheet, known: list[complex], angles: list[float]) -> list[complex]:
    """Returns the roots of the Gegenschnitt, and writes the steps on the sheet."""
    sheet.cast("1", "2", "2′", "P")
    sheet.remarks.append(say("method.origin"))
    sheet.known(("₁", "₂", "₂′"), known)
    nu, phi = sheet.measured("ν", "1 P 2", angles[0]), sheet.measured("φ", "1 2′ P", angles[1])
    p_2 = sheet.offset("₂", "₁", known[1] - known[0])
    p_2_prime = sheet.offset("₂′", "₁", known[2] - known[0])
    (r_2, alpha_2), (r_2_prime, alpha_2_prime) = (
        (
            sheet.length(f"r{i}", f"√(Δx{i}² + Δy{i}²)", abs(point)),
            sheet.angle(f"α{i}", f"atan2(Δy{i}, Δx{i})", phase(point)),
        )
        for i, point in (("₂", p_2), ("₂′", p_2_prime))
    )

    total = tau - (alpha_2_prime - alpha_2 + phi + nu)
    total = sheet.angle("ψ + ν′", "360° − (α₂′ − α₂ + φ + ν)", total)
    cosine = 2 * r_2_prime / r_2 * sin(nu) * sin(phi) + cos(total)
    sheet.ratio("cos(ψ − ν′)", "2 (r₂′ / r₂) sin ν sin φ + cos(ψ + ν′)", cosine)
    nonzero(max(1 - cosine**2, 0.0), "sin(ψ − ν′)")
    difference = sheet.angle("|ψ − ν′|", "arccos(cos(ψ − ν′))", acos(cosine))
    cot_nu = sheet.cot("ν", nu)
    X = sheet.length("X₁", "Δx₂ − Δy₂ cot ν", p_2.real - p_2.imag * cot_nu, "(5)")
    Y = sheet.length("Y₁", "Δy₂ + Δx₂ cot ν", p_2.imag + p_2.real * cot_nu, "(5)")

    roots = []
    for root, sign in (("−", -1), ("+", 1)):
        mark = _MARKS[root]
        formula = f"((ψ + ν′) {root} |ψ − ν′|) / 2"
        nu_prime = sheet.angle(f"ν′{mark}", formula, (total + sign * difference) / 2, half_turns=1)
        sheet.because(say("method.root", root=root))
        try:
            P = _resect(sheet, mark, complex(X, Y), p_2_prime, nu_prime)
        except Singular as gap:
            sheet.vanished.append(str(gap))
            sheet.remarks.append(say("method.root_singular", root=root, symbol=str(gap)))
            continue
        at = {"A": 0j, "B": p_2, "C": p_2_prime, "P": P}
        if reproduces(GEGENSCHNITT, at, [turn(nu), turn(phi)]):
            roots.append(sheet.point(mark, f"x₁ + x_P{mark}", f"y₁ + y_P{mark}", known[0] + P))
        else:
            sheet.remarks.append(say("method.root_dropped", root=root))
    return roots


def _resect(sheet: Sheet, k: str, R: complex, p_2_prime: complex, nu_prime: float) -> complex:
    """The resection from 2′, 1 and 2, where R is the opposite point of 1 on the circle over 2.

    ``k`` marks the symbols of this root.
    """
    cot_nu_prime = sheet.cot(f"ν′{k}", nu_prime)
    x, y = p_2_prime.real, p_2_prime.imag
    X = sheet.length(f"X₁′{k}", f"Δx₂′ + Δy₂′ cot ν′{k}", x + y * cot_nu_prime, "(9)")
    Y = sheet.length(f"Y₁′{k}", f"Δy₂′ − Δx₂′ cot ν′{k}", y - x * cot_nu_prime, "(9)")
    # The two circles may coincide although ray and circle cut well.
    run = nonzero(X - R.real, "X₁′ − X₁", abs(Y - R.imag) + 100 * abs(R))
    a_1 = sheet.ratio(f"a₁{k}", f"(Y₁′{k} − Y₁) / (X₁′{k} − X₁)", (Y - R.imag) / run, "(14)")
    Z = sheet.length(f"Z{k}", f"Y₁ − a₁{k} X₁", R.imag - a_1 * R.real, "(14)")
    sheet.equal((f"Z{k}", f"Y₁′{k} − a₁{k} X₁′{k}"), "length", Z, Y - a_1 * X, widened(a_1 / 10))
    y_P = sheet.length(f"y_P{k}", f"Z{k} / (1 + a₁{k}²)", Z / (1 + a_1**2), "(14)")
    return complex(sheet.length(f"x_P{k}", f"−a₁{k} y_P{k}", -a_1 * y_P, "(14)"), y_P)
