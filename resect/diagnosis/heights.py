"""Causes in height: an instrument's or a target's height, the index, and a benchmark."""

from collections.abc import Callable, Container, Iterable, Iterator, Sequence
from itertools import groupby, pairwise
from math import sqrt
from operator import attrgetter

from ..messages.message import Message, Place, say
from ..model.kinds import SLOPE, ZENITH
from ..model.observations import Observation, Sighting
from .hypothesis import CONTROL, INDEX, WRONG_HI, WRONG_HT, Claim, Hypothesis, TrialResult

_LARGEST_INDEX = 0.02  # radians
Slope = Callable[[Observation], float]  # by how much a value grows if its target is 1 m higher


def wrong_benchmark(listed: Observation, place: Place | None) -> Hypothesis:
    """Returns the hypothesis that a known height is not as its list has it."""
    name = listed.at

    def claim(result: TrialResult) -> Claim:
        (size,) = result.sizes
        what = say(f"cause.benchmark.{'high' if size > 0 else 'low'}", name=name, size=abs(size))
        return Claim(what, say("advice.benchmark", place=place.message() if place else name), size)

    return Hypothesis(CONTROL, [name], claim, 1, released=name, columns=[{listed: 1.0}])


def wrong_heights(
    sights: Sequence[Observation], checked: Container[Observation], slope: Slope
) -> Iterator[Hypothesis]:
    """Yields the hypotheses that one setup's hi is wrong, or its ht on one sight or from one on."""
    first = sights[0]

    def of_instrument(result: TrialResult) -> Claim:
        (size,) = result.sizes
        what = say("cause.hi", at=first.at, place=first.place.message(), size=_too(size))
        return Claim(what, say("advice.hi"), size)

    column = {each: slope(each) for each in sights}
    yield Hypothesis(WRONG_HI, [first.at], of_instrument, 1, -1.0, columns=[column])

    shots = [list(own) for _, own in groupby(sights, attrgetter("number"))]
    # Where another height is booked, the pole was read again.
    for _, run in groupby(shots, lambda shot: (shot[0].sighting or Sighting()).target):
        alike = list(run)
        checks = [at for at, shot in enumerate(alike) if shot[0] in checked]
        for before, at in pairwise([-1, *checks]):
            later = alike[before + 1 :]
            if at < checks[-1]:
                yield _wrong_target([alike[at]], alike[at], slope)
            if len(later) < len(shots) or len(checks) == 1:
                between = [shot[0].to for shot in alike[before + 1 : at]]
                yield _wrong_target(later, alike[at], slope)._replace(between_checks=between)


def _wrong_target(
    shots: Sequence[Sequence[Observation]], check: Sequence[Observation], slope: Slope
) -> Hypothesis:
    first, names = check[0], list(dict.fromkeys(shot[0].to for shot in shots))

    def claim(result: TrialResult) -> Claim:
        (size,) = result.sizes
        values = {
            "at": first.at,
            "to": first.to,
            "place": first.place.message(),
            "size": _too(size),
        }
        if len(shots) == 1:
            return Claim(say("cause.ht", **values), say("advice.ht"), size)
        return Claim(say("cause.ht_onwards", **values), say("advice.ht_onwards", names=names), size)

    column = {each: -slope(each) for shot in shots for each in shot}
    rarity = 0.5 * (len(shots) > 1)
    return Hypothesis(WRONG_HT, names, claim, 1, rarity, frozenset(check), columns=[column])


def wrong_index(sights: Iterable[Observation]) -> Hypothesis:
    """Returns the hypothesis that all zenith angles in one face are off by one amount."""

    def claim(result: TrialResult) -> Claim:
        (size,) = result.sizes
        too = say(f"size.angle.{'large' if size > 0 else 'small'}", size=abs(size))
        return Claim(say("cause.index", size=too), say("advice.index"), size, angular=True)

    def effect(each: Observation) -> float:
        sighting = each.sighting or Sighting()
        level = (sighting.length or 0.0) ** 2 - (each.value + sighting.lift) ** 2
        return 1.0 if each.kind == ZENITH else -sqrt(max(level, 0.0))

    column = {each: effect(each) for each in sights if each.kind != SLOPE and each.rounds == 1}
    return Hypothesis(INDEX, [], claim, 1, -3.0, columns=[column], largest=_LARGEST_INDEX)


def _too(size: float) -> Message:
    return say(f"size.value.{'large' if size > 0 else 'small'}", size=abs(size))
