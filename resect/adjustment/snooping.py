"""The global test and Baarda's data snooping, which looks for the observations that fail it."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..adjustment.least_squares import Adjuster, Fit
from ..adjustment.weights import LOCAL_RISK
from ..messages.message import Message, say
from ..model.kinds import DISTANCE, SLOPE
from ..model.observations import Observation
from ..values.distributions import chi_square_limit
from .gross_errors import EFFORT, GROSS, MARGIN, Restart, explanations

# Together they call 3 % of clean networks suspect, at most.
GLOBAL_RISK = 0.025
_TRIFLE = 3.0  # deviations of one reading; in a network that passes the global test, less is none
_MOST_FINDINGS = 10
_MOST_RIVALS = 24


class Outlier(NamedTuple):
    """One finding of the data snooping, and the points that it moves."""

    message: Message
    culprit: int | None
    points: list[str]
    suspects: Sequence[int] = ()  # observations that would each explain it


def passes(fit: Fit) -> bool:
    """Returns whether a fit converged, and passes the global test and that of each residual."""
    if not fit.converged or fit.redundancy < 1:
        return fit.converged
    if fit.omega > chi_square_limit(fit.redundancy, GLOBAL_RISK):
        return False
    limit = local_limit(fit)
    return fit.omega <= limit or not any(
        _matters(fit, index) for index in np.flatnonzero(fit.shares() > limit).tolist()
    )


def examine(fit: Fit, adjust: Adjuster, restart: Restart | None) -> tuple[Fit, list[Outlier]]:
    """Returns the fit to report, which may leave a gross error out, and its outliers."""
    if passes(fit):
        return fit, []
    outliers = []
    gross = not fit.converged or abs(fit.relative).max() > GROSS
    if gross and fit.redundancy > 1 and (refits := explanations(fit, adjust, restart)):
        suspects = [each.task.excluded[0] for each in refits]
        observations, best = fit.task.observations, refits[0]
        message = _tie(observations, suspects)
        if len(suspects) == 1:
            size = size_of(observations[suspects[0]], -best.residuals[suspects[0]])
            message = say(
                "blunder.gross", observation=observations[suspects[0]].describe(), size=size
            )
        # Rival explanations, such as the two directions of one angle, may give the same points.
        if not _moved(best, refits, []):
            parts = [message, say("blunder.left_out")]
            near = [name for index in suspects for name in _near(best, observations[index])]
            culprit = suspects[0] if len(suspects) == 1 else None
            outliers.append(
                Outlier(
                    say("word.sentences", parts=parts), culprit, list(dict.fromkeys(near)), suspects
                )
            )
            fit = best
        elif not fit.converged:
            return fit, [Outlier(message, None, fit.names, suspects)]
    return fit, outliers + (_snoop(fit, adjust) if fit.converged else [])


def _tie(observations: Sequence[Observation], suspects: Sequence[int]) -> Message:
    return say("blunder.tied", observations=[observations[i].describe() for i in sorted(suspects)])


def _matters(fit: Fit, index: int) -> bool:
    """Means of many rounds stand out for errors that no target is set up to."""
    single = fit.sigmas[index] * fit.task.observations[index].rounds ** 0.5
    return bool(abs(fit.errors[index]) > _TRIFLE * single)


def local_limit(fit: Fit) -> float:
    """Returns the square of the largest standardised residual that passes."""
    return chi_square_limit(1, LOCAL_RISK / len(fit.residuals))


def size_of(observation: Observation, error: float) -> Message:
    """Returns the words for an observation's error, such as "12 mm too long"."""
    kind = (
        "angle"
        if observation.angular
        else "length"
        if observation.kind in (DISTANCE, SLOPE)
        else "value"
    )
    return say(f"size.{kind}.{'large' if error > 0 else 'small'}", size=abs(error))


def _near(fit: Fit, observation: Observation) -> list[str]:
    """The new points that an observation names, or else those that its station sights."""
    new = set(fit.names)
    own = [name for name in observation.names if name in new]
    sighted = (each.to for each in fit.task.observations if each.at == observation.at)
    return own or [name for name in dict.fromkeys(sighted) if name in new]


def _snoop(fit: Fit, adjust: Adjuster) -> list[Outlier]:
    """Baarda's data snooping: excludes the worst observation and tests again."""
    observations = fit.task.observations
    outliers: list[Outlier] = []
    effort = max(EFFORT // len(observations), 2)
    while not passes(fit):
        shares = fit.shares()
        worst = int(shares.argmax())
        explained = float(shares[worst])
        scatter = max((fit.omega - explained) / max(fit.redundancy - 1, 1), 1.0)
        alone = explained > local_limit(fit) * scatter or fit.redundancy == 1
        if not alone or len(outliers) == _MOST_FINDINGS or effort <= 0 or not fit.converged:
            sigma0 = (fit.omega / max(fit.redundancy, 1)) ** 0.5
            message = say("blunder.scatter", sigma0=sigma0, worst=observations[worst].describe())
            return [*outliers, Outlier(message, None, fit.names)]

        (without,) = adjust([fit.excluding(worst)])
        # A rival explains the same misfit, so that its own fades with the worst one gone.
        rivals = (shares >= max(explained - MARGIN * scatter, explained / 100)) & (
            without.shares() < shares / 2
        )
        tied = [worst, *(each for each in np.flatnonzero(rivals).tolist() if each != worst)]
        points = fit.names
        if len(points) > 1 and len(tied) <= min(effort, _MOST_RIVALS):
            refits = [without, *adjust([fit.excluding(index) for index in tied[1:]])]
            points, effort = _moved(fit, refits, tied), effort - len(tied) + 1
        effort -= 1
        if len(tied) == 1:
            size = size_of(observations[worst], fit.errors[worst])
            message = say("blunder.named", observation=observations[worst].describe(), size=size)
        else:
            message = _tie(observations, tied)
        outliers.append(Outlier(message, worst if len(tied) == 1 else None, points, tied))
        if fit.redundancy == 1:
            break
        fit = without
    return outliers


def _moved(fit: Fit, refits: list[Fit], suspects: list[int]) -> list[str]:
    named = {name for index in suspects for name in fit.task.observations[index].names}

    def stays(name: str, refit: Fit) -> bool:
        point, level = fit.points.get(name), fit.heights.get(name)
        if point and not abs(refit.points[name].position - point.position) < point.error / 2:
            return False
        return not level or abs(refit.heights[name].height - level.height) < level.variance**0.5 / 2

    return [name for name in fit.names if name in named or not all(stays(name, r) for r in refits)]
