"""Causes at one setup: a wrong sight, a turned circle, face II, and two swapped names."""

from collections import Counter
from collections.abc import Container, Iterator, Sequence
from itertools import combinations, pairwise
from math import pi

from ..messages.message import Message, say
from ..model.kinds import COORDINATE_KINDS, DIRECTION, DISTANCE, SLOPE
from ..model.observations import Observation
from ..values.plane import wrapped
from .hypothesis import FACE, NAMES, ORIENTATION, SIGHT, Claim, Hypothesis, TrialResult

Sight = list[Observation]  # from one setup to one target: a direction and a distance, at most
_MOST_SWAPPED = 8  # sights of a setup


class SetupSights:
    """The sights of each setup, in the order of the book."""

    def __init__(self, observations: Sequence[Observation], known: Container[str]) -> None:
        self.sights: dict[int, list[Sight]] = {}
        latest: dict[tuple[int, tuple[str, ...]], list[Sight]] = {}
        for each in observations:
            if each.kind in COORDINATE_KINDS:
                continue
            own = latest.setdefault((each.setup, each.names), [])
            if not own or any(other.kind == each.kind for other in own[-1]):
                own.append([])
                self.sights.setdefault(each.setup, []).append(own[-1])
            own[-1].append(each)
        mentions = Counter(
            name for sights in self.sights.values() for each in sights for name in each[0].names
        )
        self.shots = {name for name, count in mentions.items() if count == 1 and name not in known}

    def checked(self, setup: int) -> list[Sight]:
        return [each for each in self.sights.get(setup, ()) if each[0].to not in self.shots]


def wrong_sight(wrong: Sequence[Observation]) -> Hypothesis:
    """Returns the hypothesis that one observation, or all of one sight, is wrong."""
    first = wrong[0]

    def claim(result: TrialResult) -> Claim:
        errors = dict(zip(wrong, result.sizes, strict=True)) if result.sizes else result.errors
        error = errors.get(first) if len(wrong) == 1 else None
        advice = say("advice.sight")
        if len(wrong) > 1:
            what = say("cause.target", at=first.at, to=first.to, place=first.place.message())
            gap = next((errors.get(e) for e in wrong if e.kind == DISTANCE), None)
            return Claim(what, say("advice.target"), gap)
        if error is None:
            return Claim(first.describe(), advice)
        what = say("cause.sight", observation=first.describe(), size=size_of(first, error))
        return Claim(what, advice, error, first.angular)

    return Hypothesis(
        SIGHT,
        first.names,
        claim,
        len(wrong),
        len(wrong) - 1.0,
        frozenset(wrong),
        columns=[{each: 1.0} for each in wrong],
    )


def turned_circles(
    setups: SetupSights, setup: int, spare: int, gross: bool
) -> Iterator[Hypothesis]:
    """Yields the hypotheses that the circle has another zero from one checked sight on.

    ``spare`` is a setup number that is not in use.
    """
    directions = [e for sight in setups.sights.get(setup, ()) for e in sight if e.kind == DIRECTION]
    checked = [at for at, each in enumerate(directions) if each.to not in setups.shots]
    for last, cut in pairwise(checked):
        shots = [each.to for each in directions[last + 1 :] if each.to in setups.shots]
        closing = cut > last + 1 and directions[cut].to in {e.to for e in directions[:cut]}
        turned = _turned(directions[last], directions[cut:], spare, closing)
        found = [turned._replace(columns=[dict.fromkeys(directions[last + 1 :], 1.0)])]
        found += [_in_face_two(directions[cut:])] * gross
        yield from (
            e._replace(doubted=shots, between_checks=shots[: cut - last - 1]) for e in found
        )


def _turned(
    last: Observation, later: Sequence[Observation], spare: int, closing: bool
) -> Hypothesis:
    def claim(result: TrialResult) -> Claim | None:
        if result.sizes:
            (size,) = result.sizes
        elif spare in result.zeros and last.setup in result.zeros:
            size = float(wrapped(result.zeros[last.setup] - result.zeros[spare]))
        else:
            return None
        what = say(
            "cause.turned", at=last.at, to=last.to, size=abs(size), place=last.place.message()
        )
        return Claim(what, say("advice.turned"), size, angular=True)

    changed = {each: each._replace(setup=spare) for each in later}
    # A closing sight is taken to show just this.
    rarity = -1.0 if closing else 1.5
    return Hypothesis(ORIENTATION, [last.at], claim, 1, rarity, changed=changed)


def _in_face_two(later: Sequence[Observation]) -> Hypothesis:
    first = later[0]
    what = say("cause.face", at=first.at, to=first.to, place=first.place.message())
    claim = Claim(what, say("advice.face"), pi, angular=True)
    changed = {each: each._replace(value=each.value + pi) for each in later}
    return Hypothesis(FACE, [first.at], lambda _: claim, changed=changed)


def swapped_names(sights: Sequence[Sight]) -> Iterator[Hypothesis]:
    """Yields the hypotheses that two targets of a setup have each other's names."""
    for one, other in combinations(sights[:_MOST_SWAPPED], 2):
        if one[0].to != other[0].to and not (one[0].back or other[0].back):
            yield _swapped(one, other)


def _swapped(one: Sight, other: Sight) -> Hypothesis:
    first, second = one[0], other[0]
    changed = {each: each._replace(to=second.to) for each in one}
    changed |= {each: each._replace(to=first.to) for each in other}
    places = [first.place.message(), second.place.message()]
    what = say("cause.names", at=first.at, one=first.to, other=second.to, places=places)
    claim = Claim(what, say("advice.names"))
    return Hypothesis(NAMES, [first.to, second.to], lambda _: claim, changed=changed)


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
