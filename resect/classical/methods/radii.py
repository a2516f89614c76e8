"""Three-point resection by the radii of the two circles: Gabrielli 1911."""

from math import atan, pi, sin

from ...values.plane import turn
from .sheet import Sheet, cot, nonzero


def snellius(sheet: Sheet, known: list[complex], angles: list[float]) -> list[complex]:
    """Returns the station of a resection, and writes the steps on the sheet."""
    sheet.cast("1", "2", "3", "0")
    sheet.known("₁₂₃", known)
    w_1, w_2 = sheet.measured("w₁", "1 0 2", angles[0]), sheet.measured("w₂", "2 0 3", angles[1])
    to_1, to_3 = known[0] - known[1], known[2] - known[1]
    s_12 = sheet.side("s₁₂", "₂", "₁", to_1)
    s_23 = sheet.side("s₂₃", "₂", "₃", to_3)
    sigma_21 = sheet.bearing("σ₂₁", "₂", "₁", to_1)
    sigma_23 = sheet.bearing("σ₂₃", "₂", "₃", to_3)
    sigma = sheet.angle("σ", "σ₂₁ − σ₂₃", sigma_21 - sigma_23, "1.")

    r_1 = sheet.length("r₁", "s₁₂ / (2 sin w₁)", s_12 / (2 * nonzero(sin(w_1), "sin w₁")), "3.")
    r_2 = sheet.length("r₂", "s₂₃ / (2 sin w₂)", s_23 / (2 * nonzero(sin(w_2), "sin w₂")), "3.")
    gamma = sheet.angle("γ", "σ + w₁ + w₂ − 180°", sigma + w_1 + w_2 - pi, "4.")
    radii = nonzero(r_1 + r_2, "r₁ + r₂", abs(r_1))
    half_sum = sheet.step("angle", "(α + β)/2", "90° − γ/2", pi / 2 - gamma / 2, "4.")
    eta = atan((r_2 - r_1) / radii * cot(gamma / 2, "(γ/2)"))
    eta = sheet.step("angle", "η", "arctan((r₂ − r₁) / (r₁ + r₂) · cot(γ/2))", eta, "4.")
    turned = r_1 * sin(half_sum + eta) < 0
    half_difference = sheet.either("(α − β)/2", "η", eta, turned, "s₂₀", "4.")
    alpha = sheet.angle("α", "(α + β)/2 + (α − β)/2", half_sum + half_difference, "4.")
    beta = sheet.angle("β", "(α + β)/2 − (α − β)/2", half_sum - half_difference, "4.")

    s_20 = sheet.length("s₂₀", "2 r₁ sin α", 2 * r_1 * sin(alpha), "5.")
    sheet.equal(("s₂₀", "2 r₂ sin β"), "length", s_20, 2 * r_2 * sin(beta))
    epsilon = sheet.angle("ε", "180° − α − w₁", pi - alpha - w_1, "6.")
    xi = sheet.angle("ξ", "180° − β − w₂", pi - beta - w_2, "6.")
    sigma_20 = sheet.angle("σ₂₀", "σ₂₁ − ε", sigma_21 - epsilon, "6.")
    sheet.equal(("σ₂₀", "σ₂₃ + ξ"), "angle", sigma_20, sigma_23 + xi)

    offset = s_20 * turn(sigma_20)
    sheet.length("dx", "s₂₀ cos σ₂₀", offset.real)
    sheet.length("dy", "s₂₀ sin σ₂₀", offset.imag)
    return [sheet.point("₀", "x₂ + dx", "y₂ + dy", known[1] + offset)]
