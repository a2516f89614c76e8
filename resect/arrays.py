"""The five problems for many figures at once.

``points`` has the shape (n, k, 2), with x north and y east, and ``angles`` the shape (n, m), in
radians; both are in the order of the command line's ``-p`` and ``-a``. ``sigma`` is the standard
deviation of one angle, in radians. A figure with no trustworthy answer gives NaN. Weak figures
give their coordinates, and ``status`` tells them apart.
"""

from collections.abc import Iterator
from itertools import product

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .classical.figures.batch import blocks, phasors
from .classical.figures.problems import PROBLEMS
from .classical.figures.roots import FigureSolution, angle_errors, solve_figure
from .messages.errors import InputError
from .values.angles import MGON
from .verdict.judge import status_of

__all__ = ["extended", "gegenschnitt", "hansen", "marek", "snellius", "status"]

_NOWHERE = complex(np.nan, np.nan)


def snellius(points: ArrayLike, angles: ArrayLike, *, sigma: float = MGON) -> NDArray[np.float64]:
    """Returns P, as (n, 2), from A, B, C and the angles at P: A→B, B→C."""
    return _coordinates("snellius", points, angles, sigma)[:, 0]


def hansen(points: ArrayLike, angles: ArrayLike, *, sigma: float = MGON) -> NDArray[np.float64]:
    """Returns P and Q, as (n, 2, 2), from A, B and the angles at P: Q→A, Q→B; at Q: P→A, P→B."""
    return _coordinates("hansen", points, angles, sigma)


def extended(points: ArrayLike, angles: ArrayLike, *, sigma: float = MGON) -> NDArray[np.float64]:
    """Returns P and Q, as (n, 2, 2).

    They follow from A, B, C and the angles at P: Q→A, Q→B; at Q: P→B, P→C.
    """
    return _coordinates("extended", points, angles, sigma)


def marek(points: ArrayLike, angles: ArrayLike, *, sigma: float = MGON) -> NDArray[np.float64]:
    """Returns P and Q, as (n, 2, 2).

    They follow from A, B, C, D and the angles at P: Q→A, Q→B; at Q: P→C, P→D.
    """
    return _coordinates("marek", points, angles, sigma)


def gegenschnitt(
    points: ArrayLike, angles: ArrayLike, *, sigma: float = MGON
) -> NDArray[np.float64]:
    """Returns both roots P, as (n, 2, 2), from A, B, C and the angles at P: A→B; at C: A→P.

    Where only one root is valid, it comes first and the second is NaN.
    """
    roots = _coordinates("gegenschnitt", points, angles, sigma)
    second_only = np.isnan(roots[:, 0, 0])
    roots[second_only] = roots[second_only, ::-1]
    return roots


def status(
    problem: str, points: ArrayLike, angles: ArrayLike, *, sigma: float = MGON
) -> NDArray[np.str_]:
    """Returns each figure's "ok", "weak" (if any new point is), "ambiguous" or "unsolved"."""
    known, measured = _checked(problem, points, angles, sigma)
    truths = (False, True)
    table = np.array([status_of(a, b, False, c) for a, b, c in product(truths, truths, truths)])
    statuses = np.empty(len(known), table.dtype)
    for block, solution in _solutions(problem, known, measured, sigma):
        weak = [root.counts & point.weak for root in solution.roots for point in root.points]
        statuses[block] = table[
            4 * (solution.solved & ~solution.twofold) + 2 * solution.twofold + np.any(weak, axis=0)
        ]
    return statuses


def _coordinates(
    problem: str, points: ArrayLike, angles: ArrayLike, sigma: float
) -> NDArray[np.float64]:
    known, measured = _checked(problem, points, angles, sigma)
    width = 1 if problem == "snellius" else 2
    result = np.empty((len(known), width), np.complex128)
    for block, solution in _solutions(problem, known, measured, sigma):
        solved = solution.solved
        found = ((root.counts, point) for root in solution.roots for point in root.points)
        for column, (counts, point) in enumerate(found):
            result[block, column] = np.where(solved & counts, point.position, _NOWHERE)
    return result.view(np.float64).reshape(len(known), width, 2)


def _solutions(
    name: str, known: NDArray[np.complex128], angles: NDArray[np.float64], sigma: float
) -> Iterator[tuple[slice, FigureSolution]]:
    problem = PROBLEMS[name]
    errors = angle_errors(problem, sigma)
    for block in blocks(len(known)):
        with np.errstate(all="ignore"):
            turns = phasors(np.ascontiguousarray(angles[block].T))
            solution = solve_figure(problem, list(known[block].T), list(turns), errors)
        yield block, solution


def _checked(
    name: str, points: ArrayLike, angles: ArrayLike, sigma: float
) -> tuple[NDArray[np.complex128], NDArray[np.float64]]:
    if name not in PROBLEMS:
        raise InputError(f"unknown problem '{name}'. Use one of {', '.join(PROBLEMS)}.")
    if not 0 < sigma < np.inf:
        raise InputError(f"sigma is {sigma}. Give a positive standard deviation in radians.")
    try:
        known = np.ascontiguousarray(points, np.float64)
        measured = np.asarray(angles, np.float64)
    except (TypeError, ValueError) as error:
        raise InputError(f"points and angles must be arrays of numbers: {error}") from None
    k, m = len(PROBLEMS[name].known), len(PROBLEMS[name].angles)
    if known.shape[1:] != (k, 2) or measured.shape != (len(known), m):
        raise InputError(
            f"{name} needs points of shape (n, {k}, 2) and angles of shape (n, {m}), "
            f"but got {known.shape} and {measured.shape}."
        )
    return known.view(np.complex128)[:, :, 0], measured
