"""Tests an adjustment, and looks for the observations that make it fail."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from ..distributions import chi_square_limit
from ..messages import Message, say
from ..survey import DISTANCE, Observation
from .adjustment import Adjuster, Fit
from .equations import Task

# Together they call 3 % of clean networks suspect, at most.
GLOBAL_RISK = 0.025
_LOCAL_RISK = 0.005  # shared among a network's observations
_MARGIN = 6.0  # by which the likeliest must explain more of χ² than the next: odds of 20 to 1
_GROSS = 2e-3  # radians, or shares of a distance: residuals that the linear theory may misplace
_TRIFLE = 0.002  # metres; in a network that passes the global test, less is no blunder
_MOST_FINDINGS = 10
_MOST_RIVALS = 24
_EFFORT = 40_000  # observations to adjust again, in all, for one search

# Start coordinates from the given observations, with rough positions to choose by.
Restart = Callable[[Sequence[Observation], dict[str, complex]], dict[str, complex]]


class Finding(NamedTuple):
    message: Message
    culprit: int | None
    points: list[str]


def passes(fit: Fit) -> bool:
    if not fit.converged or fit.redundancy < 1:
        return fit.converged
    if fit.omega > chi_square_limit(fit.redundancy, GLOBAL_RISK):
        return False
    limit = _local_limit(fit)
    return fit.omega <= limit or not any(
        share > limit and _matters(fit, index) for share, index in _ranked(fit)
    )


def examine(fit: Fit, adjust: Adjuster, restart: Restart) -> tuple[Fit, list[Finding]]:
    """The fit to report, and what is wrong with its observations."""
    if passes(fit):
        return fit, []
    findings = []
    gross = not fit.converged or max(map(abs, fit.relative)) > _GROSS
    if gross and fit.redundancy > 1 and (mended := _without_gross(fit, adjust, restart)):
        fit, (index,) = mended, mended.task.muted
        observation = fit.task.observations[index]
        size = _size(observation, -fit.residuals[index])
        message = say("blunder.gross", observation=observation.describe(), size=size)
        findings.append(Finding(message, index, _near(fit, observation)))
    return fit, findings + (_snoop(fit, adjust) if fit.converged else [])


def _matters(fit: Fit, index: int) -> bool:
    """Means of many rounds over short sights stand out for errors that no target is set up to."""
    return abs(fit.relative[index] * fit.lengths[index]) > _TRIFLE * fit.redundancies[index]


def _local_limit(fit: Fit) -> float:
    return chi_square_limit(1, _LOCAL_RISK / len(fit.residuals))


def _ranked(fit: Fit) -> list[tuple[float, int]]:
    """How much of χ² each observation would explain if it alone were wrong, most first."""
    indices = range(len(fit.residuals))
    return sorted(
        (((fit.standardised(index) or 0.0) ** 2, index) for index in indices), reverse=True
    )


def _size(observation: Observation, error: float) -> Message:
    kind = "length" if observation.kind == DISTANCE else "angle"
    return say(f"size.{kind}.{'large' if error > 0 else 'small'}", size=abs(error))


def _near(fit: Fit, observation: Observation) -> list[str]:
    """The new points that an observation names, or else those that its station sights."""
    own = [name for name in observation.names if name in fit.points]
    sighted = (each.to for each in fit.task.observations if each.at == observation.at)
    return own or [name for name in dict.fromkeys(sighted) if name in fit.points]


def _snoop(fit: Fit, adjust: Adjuster) -> list[Finding]:
    """Baarda's data snooping: mutes the worst observation and tests again."""
    observations, findings = fit.task.observations, []
    effort = max(_EFFORT // len(observations), 2)
    while not passes(fit):
        ranked = _ranked(fit)
        explained, worst = ranked[0]
        scatter = max((fit.omega - explained) / max(fit.redundancy - 1, 1), 1.0)
        alone = explained > _local_limit(fit) * scatter or fit.redundancy == 1
        if not alone or len(findings) == _MOST_FINDINGS or effort <= 0 or not fit.converged:
            sigma0 = (fit.omega / max(fit.redundancy, 1)) ** 0.5
            message = say("blunder.scatter", sigma0=sigma0, worst=observations[worst].describe())
            return [*findings, Finding(message, None, list(fit.points))]

        (without,) = adjust([_muting(fit, worst)])
        # A rival explains the same misfit, so that its own fades with the worst one gone.
        tied = [
            index
            for share, index in ranked
            if share >= max(explained - _MARGIN * scatter, explained / 100)
            and (without.standardised(index) or 0.0) ** 2 < share / 2
        ]
        points = list(fit.points)
        if len(points) > 1 and len(tied) <= min(effort, _MOST_RIVALS):
            refits = [without, *adjust([_muting(fit, index) for index in tied[1:]])]
            points, effort = _moved(fit, refits, tied), effort - len(tied) + 1
        effort -= 1
        if len(tied) == 1:
            size = _size(observations[worst], -fit.residuals[worst] / fit.redundancies[worst])
            message = say("blunder.named", observation=observations[worst].describe(), size=size)
        else:
            message = say(
                "blunder.tied", observations=[observations[i].describe() for i in sorted(tied)]
            )
        findings.append(Finding(message, worst if len(tied) == 1 else None, points))
        if fit.redundancy == 1:
            break
        fit = without
    return findings


def _muting(fit: Fit, index: int) -> Task:
    return Task(fit.task.observations, fit.positions, [*fit.task.muted, index])


def _moved(fit: Fit, refits: list[Fit], suspects: list[int]) -> list[str]:
    named = {name for index in suspects for name in fit.task.observations[index].names}
    return [
        name
        for name, point in fit.points.items()
        if name in named
        or not all(abs(r.points[name].position - point.position) < point.error / 2 for r in refits)
    ]


def _without_gross(fit: Fit, adjust: Adjuster, restart: Restart) -> Fit | None:
    """Solves anew without each likely observation. One may stand out as the cause of it all."""
    observations, start = list(fit.task.observations), dict(fit.task.start)
    count = max(min(_EFFORT // len(observations) // 4, 80), 2)
    likely: Sequence[int] = range(len(observations))
    if len(observations) > count:
        at_start = adjust.misclosures(fit.task)
        by_start = sorted(likely, key=lambda index: -at_start[index])
        by_test = [index for _, index in _ranked(fit)]
        likely = list(dict.fromkeys(by_start[: count // 2] + by_test[: count // 2]))
    tasks = []
    for index in likely:
        positions = restart(observations[:index] + observations[index + 1 :], start)
        if positions.keys() >= start.keys():
            tasks.append(Task(observations, {name: positions[name] for name in start}, [index]))
    fits = sorted((each for each in adjust(tasks) if each.converged), key=lambda each: each.omega)
    if not fits:
        return None
    best, scatter = fits[0], max(fits[0].omega / fits[0].redundancy, 1.0)
    (index,) = best.task.muted
    stands_out = len(fits) == 1 or fits[1].omega - best.omega > _MARGIN * scatter
    explains = not fit.converged or best.omega < fit.omega / 100
    return best if stands_out and explains and abs(best.relative[index]) > _GROSS else None
