"""The closure of a triangle with three sides and three angles measured: Baeschlin 1928."""

from math import atan2, cos, hypot, pi, sin, tau

import numpy as np
from numpy.typing import NDArray

from ..messages.errors import InputError
from ..messages.message import say
from ..model.solution import Closure, Protocol, Solution, Triangle
from ..model.survey import Choices, Survey
from ..values.distributions import chi_square_limit
from ..values.plane import bearing, clockwise, dot, turn
from .methods.sheet import Sheet, widened

_RISK = 0.001
_CLOSED = 1e-7  # metres; a shorter misclosure has no bearing worth the name
_GROSS = 0.1  # radians, or shares of the perimeter: beyond this nothing is left to adjust


def close_triangle(survey: Survey, choices: Choices) -> Solution:
    measured = Triangle(
        [side.value * choices.scale for side in survey.sides],
        [angle.value for angle in survey.observations],
    )
    _check(measured)
    sigmas = _sigmas(survey, measured.sides, choices.centring)
    sheet = Sheet([], widened(max(measured.sides) / 1e5))
    excess, angles = _spread_angles(sheet, measured.angles, sigmas.angles)
    headings = [turn(0), turn(pi - angles[2]), turn(pi + angles[1])]
    W = -sum(side * heading for side, heading in zip(measured.sides, headings, strict=True))
    if abs(W) > _GROSS * sum(measured.sides):
        raise InputError(
            f"these sides and angles miss a triangle by {abs(W):.3f} m. "
            "Give each angle in the place of the side opposite it."
        )
    _misclosure_vector(sheet, measured.sides, angles, W)
    vector = _two_step(sheet, Triangle(measured.sides, angles), headings, sigmas, W)
    rigorous, corners, omega = _least_squares(measured, sigmas, angles)

    solution = Solution()
    protocol = Protocol(
        "baeschlin", "baeschlin1928", sheet.remarks, sheet.steps, sheet.controls, []
    )
    solution.closure = Closure(measured, sigmas, excess, W, vector, rigorous, corners, protocol)
    if omega > chi_square_limit(3, _RISK):
        solution.warnings.append(say("closure.suspect", sigma0=(omega / 3) ** 0.5))
    return solution


def _check(measured: Triangle) -> None:
    if len(measured.sides) != 3 or len(measured.angles) != 3:
        raise InputError(
            f"closure needs 3 sides (--side) and the 3 angles opposite them (-a), "
            f"but got {len(measured.sides)} and {len(measured.angles)}."
        )
    if not all(0 < angle < pi for angle in measured.angles):
        raise InputError("a triangle's angles lie between 0 and 180°. Give the interior angles.")
    if abs(sum(measured.angles) - pi) > _GROSS:
        raise InputError(
            f"the angles add up to {sum(measured.angles) * 180 / pi:.4f}°, not 180°. "
            "Check them and their unit."
        )
    if 2 * max(measured.sides) > sum(measured.sides) * (1 + 1e-3):
        raise InputError("one side is longer than the other two together. Check the sides.")


def _sigmas(survey: Survey, sides: list[float], centring: float) -> Triangle:
    return Triangle(
        [hypot(side.sigma, centring) for side in survey.sides],
        [
            hypot(angle.sigma, centring / sides[index - 1], centring / sides[index - 2])
            for index, angle in enumerate(survey.observations)
        ],
    )


def _spread_angles(
    sheet: Sheet, angles: list[float], sigmas: list[float]
) -> tuple[float, list[float]]:
    excess = sheet.step("angle", "w", "α′ + β′ + γ′ − 180°", sum(angles) - pi)
    total = sum(sigma**2 for sigma in sigmas)
    share = "w/3" if len(set(sigmas)) == 1 else "w σ² / Σ σ²"
    return excess, [
        sheet.angle(f"{letter}″", f"{letter}′ − {share}", angle - excess * sigma**2 / total)
        for letter, angle, sigma in zip("αβγ", angles, sigmas, strict=True)
    ]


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
        sheet.twice("W", (f"s_{letter}, p_{letter}", "(43)"), "length", length, abs(W))
    if abs(W) < _CLOSED:
        sheet.remarks.append(say("closure.closed"))
        return

    to_A, to_B, to_C = turns = [
        sheet.angle(f"∠(W {side}′)", f"atan2(s_{i}, p_{i})", atan2(s, p), "(48)")
        for side, (i, s, p) in zip("ABC", pairs, strict=True)
    ]
    scale = widened(max(sides) * 1e-7 / abs(W))
    for symbol, way, first, second in (
        ("∠(W A′)", "(43)", to_A, bearing(W.conjugate())),
        ("∠(W B′)", "(46)", to_B, pi + to_A - gamma),
        ("∠(W C′)", "(46)", to_C, pi + to_A + beta),
    ):
        sheet.twice(symbol, ("(48)", way), "angle", first, second % tau, scale=scale)
    total = sum(side * turn(-angle) for side, angle in zip(sides, turns, strict=True))
    scale = widened(max(sides) ** 2 * 1e-8 / abs(W))
    for formula, value, wanted in (
        ("Σ A′ sin(A′ W) = 0", total.imag, 0.0),
        ("Σ A′ cos(A′ W) = −W", total.real, -sum(lengths) / 3),
    ):
        sheet.control(say("control.sum", formula=formula), "length", value, wanted, scale)


def _two_step(
    sheet: Sheet, spread: Triangle, headings: list[complex], sigmas: Triangle, W: complex
) -> Triangle:
    """Stretches and turns the sides as little as their weights allow, until they close."""
    sheet.remarks.append(say("closure.derived"))
    direction_variance = sum(sigma**2 for sigma in sigmas.angles) / 6  # (σ_angle / √2)²
    effects = headings + [1j * h * side for h, side in zip(headings, spread.sides, strict=True)]
    variances = np.array([sigma**2 for sigma in sigmas.sides] + [direction_variance] * 3)
    conditions = np.array([[e.real for e in effects], [e.imag for e in effects]])
    k = complex(*np.linalg.solve(conditions * variances @ conditions.T, [W.real, W.imag]))
    changes = [float(v * dot(effect, k)) for v, effect in zip(variances, effects, strict=True)]

    sheet.step("inverse", "k_x", "(Σ σ² e eᵀ) k = W", k.real, "(44)")
    sheet.step("inverse", "k_y", "(Σ σ² e eᵀ) k = W", k.imag, "(44)")
    for side, stretch, twist in zip("ABC", changes[:3], changes[3:], strict=True):
        sheet.length(f"d{side}", f"σ_{side}² (e_{side} · k)", stretch, "(19)")
        sheet.step("angle", f"dw_{side}", f"σ_w² {side}′ (n_{side} · k)", twist, "(19)")
    twists = changes[3:]
    return Triangle(
        [side + stretch for side, stretch in zip(spread.sides, changes[:3], strict=True)],
        [angle + twists[i - 2] - twists[i - 1] for i, angle in enumerate(spread.angles)],
    )


def _least_squares(
    measured: Triangle, sigmas: Triangle, spread: list[float]
) -> tuple[Triangle, list[complex], float]:
    """The triangle nearest to all six measurements, its corners, and the weighted squares."""

    def corners(side: float, beta: float, gamma: float) -> list[complex]:
        return [side * sin(gamma) / sin(beta + gamma) * turn(beta), 0j, complex(side)]

    def elements(unknowns: NDArray[np.float64]) -> NDArray[np.float64]:
        A, B, C = corners(*unknowns.tolist())
        angles = [clockwise(A, B, C), clockwise(B, C, A), clockwise(C, A, B)]
        return np.array([abs(C - B), abs(A - C), abs(B - A), *angles])

    observed = np.array(measured.sides + measured.angles)
    weights = 1 / np.array(sigmas.sides + sigmas.angles)
    unknowns = np.array([measured.sides[0], spread[1], spread[2]])
    for _ in range(20):
        now = elements(unknowns)
        A, B, C, alpha = now[:4]
        # The sine rule's derivatives by A, β and γ.
        design = np.array(
            [
                [1, 0, 0],
                [B / A, C / sin(alpha), B * cos(alpha) / sin(alpha)],
                [C / A, C * cos(alpha) / sin(alpha), B / sin(alpha)],
                [0, -1, -1],
                [0, 1, 0],
                [0, 0, 1],
            ]
        )
        step = np.linalg.lstsq(design * weights[:, None], (observed - now) * weights, rcond=None)[0]
        unknowns += step
        if np.abs(step / unknowns).max() < 1e-11:
            break
    else:
        raise InputError("the adjustment of this triangle does not converge. Check the values.")
    final = elements(unknowns)
    omega = float((((final - observed) * weights) ** 2).sum())
    return Triangle(final[:3].tolist(), final[3:].tolist()), corners(*unknowns.tolist()), omega
