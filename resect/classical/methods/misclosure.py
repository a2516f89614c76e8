"""The misclosure vector of a triangle, and its adjustment in two steps: Baeschlin 1928."""

from math import atan2, cos, hypot, pi, sin

from ...messages.errors import InputError
from ...messages.message import say
from ...model.solution import Protocol, Triangle
from ...values.plane import cross, dot, turn
from .sheet import LENGTH_TOLERANCE, Sheet, widened

WORST_EXCESS = 0.1  # radians, or shares of the perimeter: beyond this nothing is left to adjust
_CLOSED = 1e-7  # metres; a shorter misclosure has no bearing worth the name


def by_vectors(measured: Triangle, sigmas: Triangle) -> tuple[Protocol, float, complex, Triangle]:
    """Returns the protocol, the misclosures of angles and sides, and the adjusted triangle."""
    sheet = Sheet([], widened(max(measured.sides) / 1e5))
    _given(sheet, measured, sigmas)
    excess, angles = _spread_angles(sheet, measured.angles, sigmas.angles)
    headings, W = _misclosure(sheet, measured.sides, angles)
    if abs(W) > WORST_EXCESS * sum(measured.sides):
        raise InputError(
            f"these sides and angles miss a triangle by {abs(W):.3f} m. "
            "Give each angle in the place of the side opposite it."
        )
    _misclosure_vector(sheet, measured.sides, angles, W)
    vector = _two_step(sheet, Triangle(measured.sides, angles), headings, sigmas, W)
    lines = sheet.remarks, sheet.steps, sheet.controls
    return Protocol("baeschlin", "baeschlin1928", *lines, [], more_places=2), excess, W, vector


def _given(sheet: Sheet, measured: Triangle, sigmas: Triangle) -> None:
    kinds = ["length"] * 3 + ["angle"] * 3
    for pattern, triangle in (("{}′", measured), ("σ_{}", sigmas)):
        values = triangle.sides + triangle.angles
        for letter, kind, value in zip("ABCαβγ", kinds, values, strict=True):
            sheet.given(kind, pattern.format(letter), value)


def _spread_angles(
    sheet: Sheet, angles: list[float], sigmas: list[float]
) -> tuple[float, list[float]]:
    excess = sheet.step("angle", "w", "α′ + β′ + γ′ − 180°", sum(angles) - pi)
    total = sum(sigma**2 for sigma in sigmas)
    share = "w/3" if len(set(sigmas)) == 1 else "w σ_{}² / (σ_α² + σ_β² + σ_γ²)"
    return excess, [
        sheet.angle(f"{i}″", f"{i}′ − {share.format(i)}", angle - excess * sigma**2 / total)
        for i, angle, sigma in zip("αβγ", angles, sigmas, strict=True)
    ]


def _misclosure(
    sheet: Sheet, sides: list[float], angles: list[float]
) -> tuple[list[complex], complex]:
    """The sides' headings, with A′ on bearing 0, and what their sum lacks of closing."""
    t_B = sheet.angle("t_B", "180° − γ″", pi - angles[2])
    t_C = sheet.angle("t_C", "180° + β″", pi + angles[1])
    headings = [turn(0), turn(t_B), turn(t_C)]
    W = -sum(side * heading for side, heading in zip(sides, headings, strict=True))
    sheet.length("W_x", "−(A′ + B′ cos t_B + C′ cos t_C)", W.real, "(43)")
    sheet.length("W_y", "−(B′ sin t_B + C′ sin t_C)", W.imag, "(43)")
    sheet.length("W", "√(W_x² + W_y²)", abs(W), "(43)")
    return headings, W


def _misclosure_vector(sheet: Sheet, sides: list[float], angles: list[float], W: complex) -> None:
    (A, B, C), (alpha, beta, gamma) = sides, angles
    equations = (
        ("s_α", "B′ sin γ″ − C′ sin β″", B * sin(gamma) - C * sin(beta)),
        ("p_α", "−A′ + B′ cos γ″ + C′ cos β″", -A + B * cos(gamma) + C * cos(beta)),
        ("s_β", "−A′ sin γ″ + C′ sin α″", -A * sin(gamma) + C * sin(alpha)),
        ("p_β", "A′ cos γ″ − B′ + C′ cos α″", A * cos(gamma) - B + C * cos(alpha)),
        ("s_γ", "A′ sin β″ − B′ sin α″", A * sin(beta) - B * sin(alpha)),
        ("p_γ", "A′ cos β″ + B′ cos α″ − C′", A * cos(beta) + B * cos(alpha) - C),
    )
    values = [sheet.length(*equation, "(47)") for equation in equations]
    pairs = list(zip("αβγ", values[::2], values[1::2], strict=True))
    lengths = [sheet.length(f"W_{i}", f"√(s_{i}² + p_{i}²)", hypot(s, p)) for i, s, p in pairs]
    for letter, length in zip("αβγ", lengths, strict=True):
        sheet.equal((f"W_{letter}", "W"), "length", length, abs(W))
    if abs(W) < _CLOSED:
        sheet.remarks.append(say("closure.closed"))
        return

    to_A, to_B, to_C = turns = [
        sheet.angle(f"∠(W {side}′)", f"atan2(s_{i}, p_{i})", atan2(s, p), "(48)")
        for side, (i, s, p) in zip("ABC", pairs, strict=True)
    ]
    scale = widened(max(sides) * 1e-7 / abs(W))
    for formulas, first, second in (
        (("∠(W A′)", "atan2(−W_y, W_x)"), to_A, atan2(-W.imag, W.real)),
        (("∠(W B′)", "180° + ∠(W A′) − γ″"), to_B, pi + to_A - gamma),
        (("∠(W C′)", "180° + ∠(W A′) + β″"), to_C, pi + to_A + beta),
    ):
        sheet.equal(formulas, "angle", first, second, scale)
    total = sum(side * turn(angle) for side, angle in zip(sides, turns, strict=True))
    scale = widened(max(sides) ** 2 * 1e-8 / abs(W))
    sines, cosines = (" + ".join(f"{S}′ {f} ∠(W {S}′)" for S in "ABC") for f in ("sin", "cos"))
    sheet.equal((sines, "0"), "length", total.imag, 0.0, scale)
    sheet.equal((cosines, "−(W_α + W_β + W_γ)/3"), "length", total.real, -sum(lengths) / 3, scale)


def _two_step(
    sheet: Sheet, spread: Triangle, headings: list[complex], sigmas: Triangle, W: complex
) -> Triangle:
    """Stretches and turns the sides as little as their weights allow, until they close."""
    sheet.remarks.append(say("closure.derived"))
    sheet.step("angle", "ρ", "180° / π", 1.0)
    of_turn = (sum(sigma**2 for sigma in sigmas.angles) / 6) ** 0.5  # σ_angle / √2
    sheet.step("angle", "σ_w", "√((σ_α² + σ_β² + σ_γ²) / 6)", of_turn)
    lateral = [
        sheet.length(f"τ_{S}", f"{S}′ σ_w / ρ", side * of_turn)
        for S, side in zip("ABC", spread.sides, strict=True)
    ]
    k = _correlate(sheet, headings, sigmas.sides, lateral, W)
    stretches, twists = [], []
    for S, heading, sigma, tau_S, side in zip(
        "ABC", headings, sigmas.sides, lateral, spread.sides, strict=True
    ):
        along, across = f"(k_x cos t_{S} + k_y sin t_{S})", f"(k_y cos t_{S} − k_x sin t_{S})"
        along, across = ("k_x", "k_y") if S == "A" else (along, across)
        stretch, twist = sigma**2 * dot(heading, k), tau_S**2 * cross(heading, k) / side
        stretches.append(sheet.length(f"d{S}", f"σ_{S}² {along}", stretch, "(19)"))
        twists.append(sheet.step("angle", f"dw_{S}", f"ρ τ_{S}² {across} / {S}′", twist, "(19)"))

    A, B, C = sides = [
        sheet.length(S, f"{S}′ + d{S}", side + stretch)
        for S, side, stretch in zip("ABC", spread.sides, stretches, strict=True)
    ]
    _, beta, gamma = angles = [
        sheet.angle(
            letter,
            f"{letter}″ + dw_{'ABC'[i - 2]} − dw_{'ABC'[i - 1]}",
            spread.angles[i] + twists[i - 2] - twists[i - 1],
        )
        for i, letter in enumerate("αβγ")
    ]
    # The step is linear, and leaves a gap of the second order.
    second_order = sum(
        abs(twist) * (abs(stretch) + side * abs(twist))
        for side, stretch, twist in zip(sides, stretches, twists, strict=True)
    )
    scale = widened(second_order / LENGTH_TOLERANCE)
    sheet.equal(("A", "B cos γ + C cos β"), "length", A, B * cos(gamma) + C * cos(beta), scale)
    sheet.equal(("B sin γ", "C sin β"), "length", B * sin(gamma), C * sin(beta), scale)
    return Triangle(sides, angles)


def _correlate(
    sheet: Sheet, headings: list[complex], along: list[float], across: list[float], W: complex
) -> complex:
    """The k with N k = W, where N is the covariance of the misclosure."""
    sides = list(zip(headings, along, across, strict=True))

    def diagonal(symbol: str, first: str, ways: tuple[str, str], value: float) -> float:
        terms = (f"(σ_{S} {ways[0]} t_{S})² + (τ_{S} {ways[1]} t_{S})²" for S in "BC")
        return sheet.step("area", symbol, " + ".join([first, *terms]), value, "(44)")

    N_11 = sum((s * h.real) ** 2 + (t * h.imag) ** 2 for h, s, t in sides)
    N_22 = sum((s * h.imag) ** 2 + (t * h.real) ** 2 for h, s, t in sides)
    N_11 = diagonal("N₁₁", "σ_A²", ("cos", "sin"), N_11)
    N_22 = diagonal("N₂₂", "τ_A²", ("sin", "cos"), N_22)
    formula = " + ".join(f"(σ_{S}² − τ_{S}²) sin t_{S} cos t_{S}" for S in "BC")
    N_12 = sum((s * s - t * t) * h.real * h.imag for h, s, t in sides)
    N_12 = sheet.step("area", "N₁₂", formula, N_12, "(44)")
    k = complex(N_22 * W.real - N_12 * W.imag, N_11 * W.imag - N_12 * W.real)
    k, divisor = k / (N_11 * N_22 - N_12**2), "(N₁₁ N₂₂ − N₁₂²)"
    return complex(
        sheet.step("inverse", "k_x", f"(N₂₂ W_x − N₁₂ W_y) / {divisor}", k.real, "(44)"),
        sheet.step("inverse", "k_y", f"(N₁₁ W_y − N₁₂ W_x) / {divisor}", k.imag, "(44)"),
    )
