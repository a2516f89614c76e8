"""Finds an error so gross that it bends the network, by solving anew without each candidate."""

from collections.abc import Callable, Iterator, Sequence
from itertools import islice

import numpy as np

from ..adjustment.least_squares import Adjuster, Fit
from ..model.kinds import DISTANCE
from ..model.observations import Observation
from .tests import local_limit, passes

GROSS = 2e-3  # radians, or shares of a distance: residuals that the linear theory may misplace
GROSS_MISFIT = 50.0**2  # of χ²
MARGIN = 6.0  # by which the likeliest must explain more of χ² than the next: odds of 20 to 1
EFFORT = 40_000  # observations to adjust again, in all, for one search
_MOST_CANDIDATES = 80

# Start coordinates from the given observations, with rough positions to choose by.
Restart = Callable[[Sequence[Observation], dict[str, complex]], dict[str, complex]]


def without_gross_error(fit: Fit, adjust: Adjuster, restart: Restart | None) -> Fit:
    """Returns the fit without its one gross error, or as it is if no such error stands out."""
    gross = not fit.converged or abs(fit.relative).max() > GROSS
    if not gross or fit.redundancy < 2 or passes(fit):
        return fit
    refits = _explanations(fit, adjust, restart)
    # Rival explanations, such as the two directions of one angle, may give the same points.
    return refits[0] if refits and all(_agree(refits[0], each) for each in refits) else fit


def _agree(one: Fit, other: Fit) -> bool:
    return all(
        abs(other.points[name].position - point.position) < point.error / 2
        for name, point in one.points.items()
    ) and all(
        abs(other.heights[name].height - level.height) < level.variance**0.5 / 2
        for name, level in one.heights.items()
    )


def _explanations(fit: Fit, adjust: Adjuster, restart: Restart | None) -> list[Fit]:
    """Returns the fits that work without one observation, best first.

    They all fit about equally well.
    """
    observations, start = list(fit.task.observations), dict(fit.task.start)
    restart = restart or (lambda _, rough: rough)
    count = max(min(EFFORT // len(observations) // 4, _MOST_CANDIDATES), 3)
    candidates: Sequence[int] = range(len(observations))
    if len(observations) > count:
        rankings = zip(*_rankings(fit, adjust, restart, count), strict=True)
        candidates = list(islice(dict.fromkeys(i for row in rankings for i in row), count))
    tasks = []
    for index in candidates:
        positions = restart(observations[:index] + observations[index + 1 :], start)
        if positions.keys() >= start.keys():
            tasks.append(
                fit.task._replace(start={n: positions[n] for n in start}, excluded=[index])
            )
    fits = sorted((each for each in adjust(tasks) if each.converged), key=lambda each: each.omega)
    if not fits or fits[0].omega > (fit.omega / 100 if fit.converged else 100 * fit.redundancy):
        return []
    best = fits[0]
    if abs(best.relative[best.task.excluded[0]]) <= GROSS:
        return []
    bar = best.omega + MARGIN * max(best.omega / best.redundancy, 1.0)
    return [each for each in fits if each.omega <= bar]


def _rankings(fit: Fit, adjust: Adjuster, restart: Restart, count: int) -> Iterator[list[int]]:
    """Orders of alternatives. Each can be misled by the error, but seldom all."""
    observations, start = fit.task.observations, dict(fit.task.start)

    def by_misclosure(positions: dict[str, complex]) -> list[int]:
        misses = adjust.misclosures(
            fit.continued()._replace(start={n: positions.get(n, start[n]) for n in start})
        )
        return list(np.argsort(-misses, kind="stable").tolist())

    yield by_misclosure(start)
    yield by_misclosure(restart(observations[::-1], start))  # built from the other end
    for _ in range(min(count // 3, 5)):
        worst = int(fit.shares().argmax())
        if not fit.converged or abs(fit.relative[worst]) < GROSS:
            break
        (fit,) = adjust([fit.excluding(worst)])
    yield by_misclosure(fit.positions)


def may_be_gross(fit: Fit) -> bool:
    """Returns whether a misfit is so large that one error behind it could be a gross one."""
    lengths = [each.value if each.kind == DISTANCE else np.inf for each in fit.task.observations]
    errors = np.nan_to_num(abs(fit.errors) / lengths) * (fit.shares() > local_limit(fit))
    excess = fit.omega - fit.redundancy
    return bool(excess > GROSS_MISFIT or max(abs(fit.relative).max(), errors.max()) > GROSS)
