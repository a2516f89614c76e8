"""Causes at one point: its listed coordinates are wrong, or its name is used twice."""

from collections.abc import Iterator, Mapping, Sequence

from ..messages.message import Place, say
from ..model.observations import Observation
from .hypothesis import CONTROL, SAME_NAME, Claim, Hypothesis, TrialResult
from .sights import SetupSights, Sight

_TWO_POINTS = 0.5  # metres; nearer ones are rather one point, badly measured
_MOSTLY = 10.0  # times the other component of a shift


def wrong_control(name: str, listed: complex, place: Place | None, sights: int) -> Hypothesis:
    """Returns the hypothesis that a known point is not where its list has it."""
    advice = say("advice.control", place=place.message() if place else name)

    def claim(result: TrialResult) -> Claim:
        found = listed - complex(*result.sizes) if result.sizes else result.positions.get(name)
        if found is None or sights < 2:
            return Claim(say("cause.control", name=name), advice)
        shift = listed - found
        if abs(complex(listed.imag, listed.real) - found) < abs(shift) / 1000:
            return Claim(say("cause.control.swapped", name=name), advice, abs(shift))
        ways = [
            say("cause.too_far", size=abs(part), way=say(f"compass.{letters[part < 0]}"))
            for part, letters in ((shift.real, "ns"), (shift.imag, "ew"))
            if abs(part) * _MOSTLY > abs(shift)
        ]
        return Claim(say("cause.control.shifted", name=name, ways=ways), advice, abs(shift))

    # One reading is wrong more often than a list, where that reading is all there is.
    return Hypothesis(CONTROL, [name], claim, 2, 0.0 if sights > 1 else 0.5, released=name)


def shared_names(
    setups: SetupSights, known: Mapping[str, complex], spare: int
) -> Iterator[Hypothesis]:
    """Yields the hypotheses that one name stands for two points."""
    visits: dict[str, list[list[Sight]]] = {}
    seen: dict[str, list[Sight]] = {}
    for sights in setups.sights.values():
        visits.setdefault(sights[0][0].at, []).append(sights)
        for sight in sights:
            seen.setdefault(sight[0].to, []).append(sight)
    for name, sights in seen.items():
        if name not in visits and name not in known and 1 < len(sights) <= 4:
            for sight in sights[len(sights) == 2 :]:
                yield _twins(name, dict.fromkeys(sight, "to"), [], None, 2, len(sights) - 3.0)
    for name, own in visits.items():
        # Two stations of one name that follow each other in the book look like one setup.
        halves = [half for sights in own if (half := _from_first_repeat(sights))]
        for second in [*own[1:4], *halves[:2]]:
            yield _second_station(name, second, own, seen.get(name, []), spare)


def _from_first_repeat(sights: list[Sight]) -> list[Sight]:
    targets = [each[0].to for each in sights]
    repeats = [at for at, to in enumerate(targets) if targets.index(to) < at]
    return sights[repeats[0] :] if len(repeats) > 1 else []


def _second_station(
    name: str, second: list[Sight], visits: list[list[Sight]], seen: list[Sight], spare: int
) -> Hypothesis:
    """A sight to the name goes with the station that sights back. Others are left out."""
    renamed = {each: "at" for sight in second for each in sight}
    theirs = {sight[0].to for sight in second}
    others = {sight[0].to for own in visits for sight in own if sight[0] not in renamed}
    unsure = [e for sight in seen for e in sight if (e.at in theirs) == (e.at in others)]
    renamed |= {e: "to" for sight in seen for e in sight if e.at in theirs - others}
    return _twins(name, renamed, unsure, spare, 3 + len(unsure), 0.0)


def _twins(
    name: str,
    renamed: Mapping[Observation, str],
    unsure: Sequence[Observation],
    setup: int | None,
    freedom: int,
    rarity: float,
) -> Hypothesis:
    first = next(iter(renamed))
    twin = f"{name} ({first.line or 2})"

    def claim(result: TrialResult) -> Claim | None:
        one, other = (result.positions.get(each) for each in (name, twin))
        advice = say("advice.same_name", place=first.place.message())
        if one is None or other is None:
            return Claim(say("cause.same_station", name=name), advice) if setup and other else None
        gap = abs(one - other)
        return (
            Claim(say("cause.same_name", name=name, gap=gap), advice, gap)
            if gap > _TWO_POINTS
            else None
        )

    changed = {
        each: each._replace(at=twin, setup=setup or each.setup)
        if end == "at"
        else each._replace(to=twin)
        for each, end in renamed.items()
    }
    return Hypothesis(
        SAME_NAME, [name], claim, freedom, rarity, frozenset(unsure), changed, twin=twin
    )
