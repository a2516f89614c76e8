"""Takes apart the means whose readings disagree, since their order may show the cause."""

from collections import Counter

from ..messages.message import Message, say
from ..model.kinds import DIRECTION, DISTANCE
from ..model.observations import Observation
from ..model.survey import Survey

_APART = 20.0  # deviations of one reading


def single_readings(survey: Survey) -> dict[Observation, list[Observation]]:
    """Only of sights in one face: single readings of both would hold the collimation error."""
    kinds = Counter(
        (observation.setup, observation.to)
        for observation, readings, spread in survey.reductions
        if observation.kind in (DIRECTION, DISTANCE)
        and spread > _APART * readings[0].sigma
        and len({each.face for each in readings}) == 1
    )
    if not kinds:
        return {}
    setups: dict[str, set[int]] = {}
    for each in survey.observations:
        for name in each.names:
            setups.setdefault(name, set()).add(each.setup)
    # A side shot checks nothing else. But with both its values apart, it may be two points.
    apart = {
        (setup, to)
        for (setup, to), count in kinds.items()
        if count > 1 or to in survey.known or len(setups.get(to, ())) > 1
    }
    current = {(e.kind, e.setup, e.to): e for e in (*survey.observations, *survey.excluded)}
    found = {}
    for made, readings, _ in survey.reductions:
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


def taken_apart(disagreement: Message) -> Message:
    """The same, for readings that are no longer averaged."""
    place, doubt = disagreement.values["place"], disagreement.values["what"]
    return say("place.tell", place=place, what=say("disagreement.apart", **doubt.values))
