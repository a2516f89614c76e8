"""The closure of a triangle with three sides and three angles measured: Baeschlin 1928."""

from math import cos, hypot, pi, sin

import numpy as np
from numpy.typing import NDArray

from ..messages.errors import InputError
from ..messages.message import say
from ..model.evidence import warning
from ..model.network import Network
from ..model.observations import Observation
from ..model.solution import Closure, Solution, Triangle
from ..settings.table import Settings
from ..values.distributions import chi_square_limit
from ..values.plane import clockwise, turn
from .methods.misclosure import WORST_EXCESS, by_vectors

_RISK = 0.001


def close_triangle(network: Network, settings: Settings) -> tuple[Solution, Closure]:
    """Returns Baeschlin's steps, and the triangle adjusted by them and by least squares."""
    sides = [each for each in network.observations if not each.angular]
    angles = [each for each in network.observations if each.angular]
    measured = Triangle([side.value for side in sides], [angle.value for angle in angles])
    _check(measured)
    sigmas = _sigmas(sides, angles, settings.centring)
    protocol, excess, W, vector = by_vectors(measured, sigmas)
    rigorous, corners, omega = _least_squares(measured, sigmas, vector.angles)
    solution = Solution(network, worked=[protocol])
    if omega > chi_square_limit(3, _RISK):
        solution = solution.adding([warning(say("closure.suspect", sigma0=(omega / 3) ** 0.5))])
    return solution, Closure(measured, sigmas, excess, W, vector, rigorous, corners)


def _check(measured: Triangle) -> None:
    if len(measured.sides) != 3 or len(measured.angles) != 3:
        raise InputError(
            f"closure needs 3 sides (--side) and the 3 angles opposite them (-a), "
            f"but got {len(measured.sides)} and {len(measured.angles)}."
        )
    if not all(0 < angle < pi for angle in measured.angles):
        raise InputError("a triangle's angles lie between 0 and 180°. Give the interior angles.")
    if abs(sum(measured.angles) - pi) > WORST_EXCESS:
        raise InputError(
            f"the angles add up to {sum(measured.angles) * 180 / pi:.4f}°, not 180°. "
            "Check them and their unit."
        )
    if 2 * max(measured.sides) > sum(measured.sides) * (1 + 1e-3):
        raise InputError("one side is longer than the other two together. Check the sides.")


def _sigmas(sides: list[Observation], angles: list[Observation], centring: float) -> Triangle:
    return Triangle(
        [hypot(side.sigma, centring) for side in sides],
        [
            hypot(angle.sigma, centring / sides[at - 1].value, centring / sides[at - 2].value)
            for at, angle in enumerate(angles)
        ],
    )


def _least_squares(
    measured: Triangle, sigmas: Triangle, rough: list[float]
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
    unknowns = np.array([measured.sides[0], rough[1], rough[2]])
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
