"""Takes apart the means whose readings disagree, since their order may show the cause."""

from collections import Counter
from collections.abc import Iterable

from ..messages.message import Message, say
from ..model.evidence import warning
from ..model.kinds import DIRECTION, DISTANCE
from ..model.network import Network
from ..model.observations import Observation
from ..model.solution import Solution

_APART = 20.0  # deviations of one reading


def single_readings(network: Network) -> dict[Observation, list[Observation]]:
    """Returns the single readings of each mean whose readings lie far apart.

    Only sights in one face count, since single readings of both would hold the collimation error.
    """
    kinds = Counter(
        (observation.setup, observation.to)
        for observation, readings, spread in network.reductions
        if observation.kind in (DIRECTION, DISTANCE)
        and spread > _APART * readings[0].sigma
        and len({each.face for each in readings}) == 1
    )
    if not kinds:
        return {}
    setups: dict[str, set[int]] = {}
    for each in network.observations:
        for name in each.names:
            setups.setdefault(name, set()).add(each.setup)
    # A side shot checks nothing else. But with both its values apart, it may be two points.
    apart = {
        (setup, to)
        for (setup, to), count in kinds.items()
        if count > 1 or to in network.known or len(setups.get(to, ())) > 1
    }
    current = {(e.kind, e.setup, e.to): e for e in (*network.observations, *network.excluded)}
    found = {}
    for made, readings, _ in network.reductions:
        mean = current.get((made.kind, made.setup, made.to))
        if mean and (made.setup, made.to) in apart and len(readings) > 1:
            correction = mean.value - made.value
            found[mean] = [
                mean._replace(
                    value=each.reduced + correction,
                    sigma=each.sigma,
                    line=each.line,
                    rounds=1,
                    number=each.number,
                )
                for each in readings
            ]
    return found


def without_means(solution: Solution, means: Iterable[Observation], averaged: bool) -> Solution:
    """Returns the solution with only a warning for each of these means, whose cause is known."""
    network, apart = solution.network, {each.identity for each in means}
    told = [why for mean, why, *_ in network.disagreements if mean.identity in apart]
    warnings = [warning(why if averaged else _taken_apart(**why.values)) for why in told]
    others = [each for each in network.disagreements if each[0].identity not in apart]
    return solution._replace(network=network._replace(disagreements=others)).adding(warnings)


def _taken_apart(place: Message, what: Message) -> Message:
    return say("place.tell", place=place, what=say("disagreement.apart", **what.values))
