"""Resection and Hansen's problem by vector algebra: Walek 1933, part 1."""

from math import atan, cos, pi, sin

from ...values.plane import turn
from .sheet import Sheet, cot, nonzero, widened


def snellius(sheet: Sheet, known: list[complex], angles: list[float]) -> list[complex]:
    """Returns the station of a resection, and writes the steps on the sheet."""
    sheet.cast("1", "2", "3", "P")
    sheet.known("₁₂₃", known)
    mu, nu = sheet.measured("μ", "1 P 2", angles[0]), sheet.measured("ν", "2 P 3", angles[1])
    to_1, to_3 = known[0] - known[1], known[2] - known[1]
    c = sheet.side("c", "₂", "₁", to_1)
    a = sheet.side("a", "₂", "₃", to_3)
    omega_21 = sheet.bearing("ω₂₁", "₂", "₁", to_1)
    omega_23 = sheet.bearing("ω₂₃", "₂", "₃", to_3)
    beta = sheet.angle("β", "ω₂₁ − ω₂₃", omega_21 - omega_23)

    cot_mu, cot_nu = cot(mu, "μ"), cot(nu, "ν")
    Z = sheet.ratio("Z", "sin(β + ν) − (c/a) sin ν", sin(beta + nu) - c / a * sin(nu), "(6)")
    N = cos(beta + nu) + c / a * sin(nu) * cot_mu
    sheet.ratio("N", "cos(β + ν) + (c/a) sin ν cot μ", N, "(6)")
    tan_phi = sheet.ratio("tan φ", "Z / N", Z / nonzero(N, "N", abs(Z)), "(6)")
    eta = sheet.step("angle", "η", "arctan(tan φ)", atan(tan_phi))
    phi = sheet.either("φ", "η", eta, sin(eta + mu) * sin(mu) < 0, "d₂")
    d_2 = sheet.length("d₂", "c sin(φ + μ) / sin μ", c * sin(phi + mu) / sin(mu), "(7)")
    by_4 = a * (sin(beta - phi) * cot_nu + cos(beta - phi))
    sheet.equal(("d₂", "a (sin(β − φ) cot ν + cos(β − φ))"), "length", d_2, by_4)

    omega = sheet.angle("ω", "ω₂₁ − φ", omega_21 - phi)
    return [sheet.point("", "x₂ + d₂ cos ω", "y₂ + d₂ sin ω", known[1] + d_2 * turn(omega))]


def hansen(sheet: Sheet, known: list[complex], angles: list[float]) -> list[complex]:
    """Returns the two stations of Hansen's problem, and writes the steps on the sheet."""
    sheet.cast("2", "3", "P", "1")
    sheet.known("₂₃", known)
    mu = sheet.measured("μ", "1 P 2", angles[0])
    nu = sheet.measured("ν", "2 P 3", angles[1] - angles[0])
    alpha = sheet.measured("α", "2 1 3", angles[3] - angles[2])
    kappa = sheet.measured("κ", "2 1 P", -angles[2])
    phi = sheet.angle("φ", "180° − μ − κ", pi - mu - kappa)
    cot_mu, cot_nu = sheet.cot("μ", mu), sheet.cot("ν", nu)
    cot_alpha, cot_phi = sheet.cot("α", alpha), sheet.cot("φ", phi)

    divisor = sin(alpha) * nonzero(sin(mu + nu), "sin(μ + ν)")
    cot_beta = sheet.ratio(
        "cot β",
        "((cot ν − cot α) cot φ + 1 − cot α cot μ) / (cot μ + cot ν)",
        (cot_phi * (cot_nu - cot_alpha) + 1 - cot_alpha * cot_mu) / (cot_mu + cot_nu),
        "(5)",
    )
    by_sines = (cot_phi * sin(alpha - nu) * sin(mu) - cos(alpha + mu) * sin(nu)) / divisor
    formula = "(sin(α − ν) sin μ cot φ − cos(α + μ) sin ν) / (sin(μ + ν) sin α)"
    sheet.equal(("cot β", formula), "ratio", cot_beta, by_sines, widened(cot_beta))
    eta = sheet.step("angle", "η", "90° − arctan(cot β)", pi / 2 - atan(cot_beta))
    beta = sheet.either("β", "η", eta, sin(alpha + eta) * sin(alpha) < 0, "c")

    a = sheet.side("a", "₂", "₃", known[1] - known[0])
    omega_23 = sheet.bearing("ω₂₃", "₂", "₃", known[1] - known[0])
    c = sheet.length("c", "a sin(α + β) / sin α", a * sin(alpha + beta) / sin(alpha))
    d_2 = sheet.length("d₂", "c sin(φ + μ) / sin μ", c * sin(phi + mu) / sin(mu), "(7)")
    omega_21 = sheet.angle("ω₂₁", "ω₂₃ + β", omega_23 + beta)
    omega = sheet.angle("ω", "ω₂₁ − φ", omega_21 - phi)
    return [
        sheet.point("_P", "x₂ + d₂ cos ω", "y₂ + d₂ sin ω", known[0] + d_2 * turn(omega)),
        sheet.point("₁", "x₂ + c cos ω₂₁", "y₂ + c sin ω₂₁", known[0] + c * turn(omega_21)),
    ]
