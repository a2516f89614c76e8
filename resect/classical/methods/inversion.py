"""Resection and Hansen's problem by inversion in the unit circle about point 2: Starkl 1958."""

from math import atan2, sin

from ...messages.message import say
from ...values.plane import cross, norm, turn
from .sheet import Sheet, cot, decade, nonzero, widened


def snellius(sheet: Sheet, known: list[complex], angles: list[float]) -> list[complex]:
    """Returns the station of a resection, and writes the steps on the sheet."""
    sheet.cast("1", "2", "3", "4")
    sheet.known("₁₂₃", known)
    alpha, beta = sheet.measured("α", "1 4 2", angles[0]), sheet.measured("β", "2 4 3", angles[1])
    cot_alpha, cot_beta = sheet.cot("α", alpha), sheet.cot("β", beta)
    p_1 = sheet.point("₂₁", "x₁ − x₂", "y₁ − y₂", known[0] - known[1])
    p_3 = sheet.point("₂₃", "x₃ − x₂", "y₃ − y₂", known[2] - known[1])

    M_1 = sheet.length("M₁", "x₂₁ + y₂₁ cot α", p_1.real + p_1.imag * cot_alpha, "(13)")
    N_1 = sheet.length("N₁", "y₂₁ − x₂₁ cot α", p_1.imag - p_1.real * cot_alpha, "(13)")
    M_2 = sheet.length("M₂", "x₂₃ − y₂₃ cot β", p_3.real - p_3.imag * cot_beta, "(13)")
    N_2 = sheet.length("N₂", "y₂₃ + x₂₃ cot β", p_3.imag + p_3.real * cot_beta, "(13)")
    D = sheet.step("area", "D", "M₁ N₂ − M₂ N₁", M_1 * N_2 - M_2 * N_1, "(16)")
    D_x = sheet.length("D_x", "N₂ − N₁", N_2 - N_1, "(16)")
    D_y = sheet.length("D_y", "M₁ − M₂", M_1 - M_2, "(16)")
    nonzero(D, "D", abs(complex(M_1, N_1)) * abs(complex(M_2, N_2)))
    x_inverse = sheet.step("inverse", "x₄′", "D_x / D", D_x / D, "(16)")
    y_inverse = sheet.step("inverse", "y₄′", "D_y / D", D_y / D, "(16)")

    Q = sheet.ratio("Q", "D / (D_x² + D_y²)", D / (D_x**2 + D_y**2), "(17)")
    p_4 = sheet.point("₂₄", "Q D_x", "Q D_y", Q * complex(D_x, D_y), "(17)")

    point = sheet.point("₄", "x₂ + x₂₄", "y₂ + y₂₄", known[1] + p_4)

    # The paper's reading of its result: 4′ is a plain intersection from 1′ and 3′.
    sheet.remarks.append(say("method.intersection"))
    inverse_1, inverse_3 = _inverse(sheet, "₁", p_1), _inverse(sheet, "₃", p_3)
    t_1 = sheet.angle("t₁", "atan2(y₂₁, x₂₁) + α", atan2(p_1.imag, p_1.real) + alpha)
    t_3 = sheet.angle("t₃", "atan2(y₂₃, x₂₃) − β", atan2(p_3.imag, p_3.real) - beta)
    formula = "((x₃′ − x₁′) sin t₃ − (y₃′ − y₁′) cos t₃) / sin(t₃ − t₁)"
    s = sheet.step(
        "inverse", "s", formula, cross(inverse_3 - inverse_1, turn(t_3)) / sin(t_3 - t_1)
    )
    cut, scale = inverse_1 + s * turn(t_1), decade(max(1 / norm(p_4), 1e-4))
    sheet.equal(("x₄′", "x₁′ + s cos t₁"), "inverse", x_inverse, cut.real, scale)
    sheet.equal(("y₄′", "y₁′ + s sin t₁"), "inverse", y_inverse, cut.imag, scale)
    return [point]


def _inverse(sheet: Sheet, index: str, point: complex) -> complex:
    x, y = (f"{axis}₂{index} / (x₂{index}² + y₂{index}²)" for axis in "xy")
    return sheet.point(f"{index}′", x, y, point / norm(point), kind="inverse")


def hansen(sheet: Sheet, known: list[complex], angles: list[float]) -> list[complex]:
    """Returns the two stations of Hansen's problem, and writes the steps on the sheet."""
    sheet.cast("2", "4", "1", "3")
    sheet.known("₂₄", known)
    gamma = sheet.measured("γ", "2 1 3", -angles[0])
    delta = sheet.measured("δ", "3 1 4", angles[1])
    epsilon = sheet.measured("ε", "1 3 2", angles[2])
    phi = sheet.measured("φ", "4 3 1", -angles[3])
    cot_gamma, cot_delta = sheet.cot("γ", gamma), sheet.cot("δ", delta)
    cot_epsilon, cot_phi = sheet.cot("ε", epsilon), sheet.cot("φ", phi)
    base = sheet.point("", "x₄ − x₂", "y₄ − y₂", known[1] - known[0])
    x, y = base.real, base.imag

    a_1 = sheet.length("a₁", "y + x cot δ", y + x * cot_delta, "(20)")
    b_1 = sheet.length("b₁", "−(x − y cot δ)", y * cot_delta - x, "(20)")
    c_1 = sheet.ratio("c₁", "cot δ + cot γ", cot_delta + cot_gamma, "(20)")
    a_2 = sheet.length("a₂", "−(y − x cot φ)", x * cot_phi - y, "(20)")
    b_2 = sheet.length("b₂", "x + y cot φ", x + y * cot_phi, "(20)")
    c_2 = sheet.ratio("c₂", "cot φ + cot ε", cot_phi + cot_epsilon, "(20)")
    nonzero(sin(gamma + delta), "c₁")
    nonzero(sin(epsilon + phi), "c₂")
    # The paper sets these four in Fraktur.
    AA_1 = sheet.length("A₁*", "a₁ / c₁", a_1 / c_1, "(21)")
    BB_1 = sheet.length("B₁*", "b₁ / c₁", b_1 / c_1, "(21)")
    AA_2 = sheet.length("A₂*", "a₂ / c₂", a_2 / c_2, "(21)")
    BB_2 = sheet.length("B₂*", "b₂ / c₂", b_2 / c_2, "(21)")

    def line(index: str, A: tuple[str, float], B: tuple[str, float]) -> complex:
        return complex(sheet.length(f"A{index}", *A, "(22)"), sheet.length(f"B{index}", *B, "(22)"))

    g_1 = line(
        "₁",
        ("A₁* − B₁* cot γ", AA_1 - BB_1 * cot_gamma),
        ("B₁* + A₁* cot γ", BB_1 + AA_1 * cot_gamma),
    )
    g_2 = line(
        "₂",
        ("A₂* + B₂* cot ε", AA_2 + BB_2 * cot_epsilon),
        ("B₂* − A₂* cot ε", BB_2 - AA_2 * cot_epsilon),
    )
    g_3 = line(
        "₃",
        ("A₂* − B₂* cot γ", AA_2 - BB_2 * cot_gamma),
        ("B₂* + A₂* cot γ", BB_2 + AA_2 * cot_gamma),
    )
    g_4 = line(
        "₄",
        ("A₁* + B₁* cot ε", AA_1 + BB_1 * cot_epsilon),
        ("B₁* − A₁* cot ε", BB_1 - AA_1 * cot_epsilon),
    )
    for formulas, value, cotangent in (
        (("A₁", "x − y cot(γ + δ)"), g_1.real, -cot(gamma + delta, "(γ + δ)")),
        (("A₂", "x + y cot(ε + φ)"), g_2.real, cot(epsilon + phi, "(ε + φ)")),
    ):
        scale = widened((cotangent / 100) ** 2)
        sheet.equal(formulas, "length", value, x + y * cotangent, scale)

    return [
        _invert_back(sheet, known[0], g_1, g_3, "₁₃₃₁₂₁"),
        _invert_back(sheet, known[0], g_2, g_4, "₂₄₄₃₄₂"),
    ]


def _invert_back(sheet: Sheet, centre: complex, g: complex, h: complex, indices: str) -> complex:
    """Cuts two lines and inverts the cut. ``indices`` number the lines, C, both D, and Q."""
    i, j, c, d, e, q = list(indices)
    C = sheet.step("area", f"C{c}", f"A{i} B{j} − A{j} B{i}", cross(g, h), "(24)")
    D_x = sheet.length(f"D{d}", f"B{j} − B{i}", h.imag - g.imag, "(24)")
    D_y = sheet.length(f"D{e}", f"A{i} − A{j}", g.real - h.real, "(24)")
    nonzero(abs(h - g), f"D{d}² + D{e}²", abs(g))
    Q = sheet.ratio(f"Q{q}", f"C{c} / (D{d}² + D{e}²)", C / (D_x**2 + D_y**2), "(25)")
    point = centre + Q * complex(D_x, D_y)
    return sheet.point(d, f"x₂ + Q{q} D{d}", f"y₂ + Q{q} D{e}", point, "(25)")
