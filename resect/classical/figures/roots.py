"""Solves a figure and judges its roots. Like the forms, for one figure or an array of them."""

from collections.abc import Sequence
from functools import reduce
from operator import add, and_, or_
from typing import NamedTuple

from ...values.plane import TINY, Complex, Real, Truth, major_axis, norm
from .forms import Form, Points
from .problems import Problem, sight

WEAK_MAGNIFICATION = 30.0  # major semi-axis over (σ · mean sight length)
SIGNIFICANT = 4.0  # what lies within this many standard deviations cannot be told apart
STRAY = 1e-3  # a doubtful root this near a known point, in sight lengths, is that point
FARTHEST = 1e7  # metres; a root beyond this is a point at infinity
_REPRODUCED = 1e-6  # radians; a false root misses by 180°


class ErrorSource(NamedTuple):
    """One independent observation behind a figure's angles."""

    sigma: Real
    signs: Sequence[int]  # with which it enters each angle
    sights: Sequence[str]  # along which it was measured


def angle_errors(problem: Problem, sigma: float) -> list[ErrorSource]:
    """Returns the sources of error for angles that were each measured on their own."""
    return [
        ErrorSource(sigma, [other == angle for other in problem.angles], ())
        for angle in problem.angles
    ]


class Estimate(NamedTuple):
    """A new point with its precision."""

    position: Complex
    variance: Real
    pseudovariance: Complex
    error: Real  # the major semi-axis
    magnification: Real

    @property
    def weak(self) -> Truth:
        return self.magnification > WEAK_MAGNIFICATION


class Root(NamedTuple):
    """One solution of a figure, and whether it can be trusted."""

    points: list[Estimate]
    fits: Truth  # it reproduces the full angles
    sound: Truth  # its error is small enough for its precision to mean something
    counts: Truth  # it fits, and is not just a known point over again


class FigureSolution(NamedTuple):
    """All roots of a figure."""

    roots: list[Root]
    form: Form

    @property
    def solved(self) -> Truth:
        return reduce(or_, (root.counts & root.sound for root in self.roots))

    @property
    def twofold(self) -> Truth:
        return self.solved & (reduce(add, (root.counts * 1 for root in self.roots)) > 1)


def centred(known: Points) -> list[Complex]:
    """Returns the points as seen from the second, which also keeps the digits of a grid."""
    return [point - known[1] for point in known]


def solve_figure(
    problem: Problem,
    known: Points,
    turns: Points,
    errors: Sequence[ErrorSource],
    centring: float = 0.0,
) -> FigureSolution:
    """Returns a figure's roots with their precision. ``turns`` are exp(i·angle)."""
    local = centred(known)
    form = problem.form(local, turns)
    roots = []
    for new in form.roots:
        at = dict(zip(problem.letters, [*local, *new], strict=True))
        squares = {line: norm(at[line[0]] - at[line[1]]) for line in problem.sights}
        sigmas = [_with_centring(source, at, centring) for source in errors]
        mean_sight = _total([square**0.5 for square in squares.values()]) / len(squares)
        fits = reproduces(problem, at, turns) & (mean_sight < FARTHEST)
        plain_error = mean_sight * (_total(sigmas) / len(sigmas)) + TINY

        moves, points = {}, []
        for letter, shifts in zip(problem.new, problem.shifts(local, new), strict=True):
            moves[letter] = [
                _signed_sum(source.signs, shifts) * sigma
                for source, sigma in zip(errors, sigmas, strict=True)
            ]
            variance = _total([norm(move) for move in moves[letter]])
            pseudovariance = _total([move * move for move in moves[letter]])
            error = major_axis(variance, pseudovariance)
            points.append(
                Estimate(
                    at[letter] + known[1], variance, pseudovariance, error, error / plain_error
                )
            )

        # At a critical figure the errors grow as long as the sights, wherever the root landed.
        wander = {letter: point.variance for letter, point in zip(problem.new, points, strict=True)}
        if len(points) == 2:
            wander["PQ"] = _total([norm(p - q) for p, q in zip(*moves.values(), strict=True)])
        sound = reduce(
            and_,
            (
                SIGNIFICANT**2 * wander.get(line, wander[line[1]]) < square
                for line, square in squares.items()
            ),
        )
        counts = fits
        if len(form.roots) == 2:
            apart = reduce(and_, (square > STRAY**2 * mean_sight**2 for square in squares.values()))
            counts = fits & (sound | apart)
            # Roots 4k errors apart have a discriminant k deviations from zero.
            gap = abs(form.roots[0][0] - form.roots[1][0])
            sound = sound & (4 * SIGNIFICANT * points[0].error < gap)
        roots.append(Root(points, fits, sound, counts))
    return FigureSolution(roots, form)


def reproduces(problem: Problem, at: dict[str, Complex], turns: Points) -> Truth:
    """Returns whether the points have the full angles, which the forms use only modulo 180°."""
    fits = []
    for (station, first, second), measured in zip(problem.angles, turns, strict=True):
        miss = (at[second] - at[station]) * ((at[first] - at[station]) * measured).conjugate()
        fits.append(abs(miss.imag) < _REPRODUCED * miss.real)
    return reduce(and_, fits)


def _with_centring(source: ErrorSource, at: dict[str, Complex], centring: float) -> Real:
    if not centring:
        return source.sigma
    lateral = [centring**2 / (norm(at[line[0]] - at[line[1]]) + TINY) for line in source.sights]
    return _total([source.sigma**2, *lateral]) ** 0.5


def _total(values: Sequence[Complex]) -> Complex:
    return reduce(add, values)


def _signed_sum(signs: Sequence[int], values: Points) -> Complex:
    pairs = zip(signs, values, strict=True)
    return _total([value if sign > 0 else -value for sign, value in pairs if sign] or [0j])


def sights_of(letters: Sequence[str]) -> list[str]:
    """Returns the sights of an observation that is given as its station and targets."""
    return [sight(letters[0], target) for target in letters[1:]]
