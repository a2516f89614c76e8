"""The instrument's own results as a control. No adjustment can tell that a file is misread."""

from collections.abc import Collection, Mapping, Sequence
from statistics import median

from ..messages.message import Message, say
from ..model.evidence import CONTRADICTION, Cause, Evidence
from ..model.instrument import Comparison, Occupation, OwnResult, WrongBacksight
from ..model.kinds import DIRECTION, DISTANCE
from ..model.network import EARTH_RADIUS, Disagreement
from ..model.observations import Observation
from ..model.solution import NewPoint, Solution
from ..model.ties import by_setup
from ..settings.table import Settings
from ..values.plane import wrapped

# Metres, and metres a metre, by which a sight may miss the instrument's coordinates.
_OF_ONE_SHOT = 0.005, 1e-4  # rounding, and the collimation error of one face
_OF_A_MEAN = 0.05, 5e-4
_ADJUSTED = 0.1, 1e-3  # an adjustment on other control turns and stretches the sight too
_CHECKED = 0.1  # the redundancy from which a wrong direction would show
WORTH_TELLING = 0.02  # metres


def with_setups_checked(solution: Solution, settings: Settings) -> tuple[Solution, set[int]]:
    """Returns the solution with the doubts about instruments' setups, and the setups that fail."""
    network, positions = solution.network, solution.places()
    disagreements = list(network.disagreements)
    stretches = {
        (each.observation.setup, each.observation.to): each.observation.value / each.measured
        for each in network.corrections
        if each.observation.kind == DISTANCE
    }
    failed, corrected = (
        set(),
        settings.scale != 1 or settings.constant or settings.free or settings.crs,
    )
    for setup, sights in by_setup(network.observations).items():
        if (own := network.occupations.get(setup)) is None:
            continue
        doubts = dict(own.doubts)
        if own.stood and own.results:
            stretch = {e.target: stretches.get((setup, e.target), own.scale) for e in own.results}
            wrong = _misread(own, own.stood.position, stretch)
            if not wrong and own.frame == "own" and not corrected:
                wrong = _misplaced(own, own.stood.position, positions)
            if wrong:
                failed.add(setup)
                names, why = wrong
                whole = 2 * len(names) > len({each.target for each in own.results}) > 1
                doubts |= dict.fromkeys((e.to for e in sights) if whole else names, why)
        disagreements += [Disagreement(e, doubts[e.to]) for e in sights if e.to in doubts]
        if own.wrong_backsight:
            doubted, told = _wrong_backsight(solution, own, own.wrong_backsight, sights)
            disagreements, solution = disagreements + doubted, solution.adding(notices=told)
    return solution._replace(network=network._replace(disagreements=disagreements)), failed


def _wrong_backsight(
    solution: Solution, own: Occupation, back: WrongBacksight, sights: Sequence[Observation]
) -> tuple[list[Disagreement], list[Message]]:
    """Returns the doubt about a backsight's direction, or a notice if other sights check it."""
    gap = abs(wrapped(back.stated - back.computed))
    what = say("own.backsight", station=own.station, gap=gap, **back._asdict())
    directions = [e for e in sights if e.to == back.name and e.kind == DIRECTION]
    residuals = (each for part in solution.adjustments for each in part.residuals)
    if not directions or any(
        each.redundancy > _CHECKED and each.observation.identity == directions[0].identity
        for each in residuals
    ):
        return [], [own.place.tell(say("own.backsight_checked", what=what))]
    why = own.place.tell(say("own.backsight_doubted", what=what))
    short = say("cause.backsight", station=own.station, name=back.name)
    cause = Cause("backsight", [own.station, back.name], gap, True, why, False, short)
    return [Disagreement(each, why, gap, cause) for each in directions], []


def _beyond(miss: complex, sight: complex, limit: tuple[float, float]) -> bool:
    return abs(miss) > limit[0] + limit[1] * abs(sight)


def _misread(
    own: Occupation, stood: complex, stretch: Mapping[str, float]
) -> tuple[set[str], Message] | None:
    """Each sight, as read or with the user's corrections, must give the instrument's point."""
    misses: list[tuple[float, OwnResult]] = []
    ratios = []
    for each in own.results:
        if (polar := each.polar) is not None:
            sight = each.stored.position - stood
            miss = min(abs(polar - sight), abs(polar * stretch[each.target] / own.scale - sight))
            if _beyond(miss, sight, _OF_ONE_SHOT if each.exact else _OF_A_MEAN):
                misses.append((miss, each))
            ratios.append((sight / polar, polar, sight))
    if not misses:
        return None
    miss, worst = max(misses, key=lambda each: each[0])
    ratio = median(abs(each[0]) for each in ratios)
    scaled = not any(
        _beyond(polar * ratio - sight, sight, _OF_ONE_SHOT) for _, polar, sight in ratios
    )
    cure = say("own.scale", scale=f"{ratio * own.scale:.7f}") if scaled else say("own.check")
    cure = cure if len(ratios) > 1 and abs(ratio - 1) < 0.01 else say("own.check")
    what = say("own.misread", station=own.station, name=worst.target, gap=miss, cure=cure)
    return {each.target for _, each in misses}, own.place._replace(line=worst.stored.line).tell(
        what
    )


def _misplaced(
    own: Occupation, stood: complex, positions: Mapping[str, complex]
) -> tuple[set[str], Message] | None:
    if (station := positions.get(own.station)) is None:
        return None
    misses = {
        each.target: abs(miss)
        for each in own.results
        if each.target in positions and each.target not in own.doubts
        if _beyond(
            miss := positions[each.target] - each.stored.position - (station - stood),
            each.stored.position - stood,
            _ADJUSTED,
        )
    }
    if not misses:
        return None
    worst = max(misses, key=misses.__getitem__)
    what = say("own.misplaced", station=own.station, name=worst, gap=misses[worst])
    return set(misses), own.place.tell(what)


def with_comparisons(solution: Solution, failed: Collection[int]) -> Solution:
    """Returns the solution with how far its points lie from the instrument's, setup by setup."""
    network, comparisons, notices, evidence = solution.network, [], [], []
    points = {each.id: each for each in solution.points if each.position is not None}
    seen = {each.target for own in network.occupations.values() for each in own.results}
    for setup, own in network.occupations.items():
        results = list(own.results)
        if own.stood and own.station not in seen and own.station in own.usable:
            seen.add(own.station)
            results.append(OwnResult(own.station, own.stood))
        evidence += (wrong := _misread_heights(own) if solution.heights else [])
        results = [each for each in results if each.target in points]
        if not results or own.frame == "other":
            continue
        made = _compared(own, results, points, setup not in failed and not wrong)
        # Without the station's coordinates, a misread sight cannot be told from another frame.
        if own.stood or made.difference < _ADJUSTED[0]:
            comparisons.append(made)
        elif any(
            abs((points[e.target].position or 0) - e.stored.position) < _ADJUSTED[0]
            for e in results
        ):
            comparisons.append(made._replace(passed=False))
            told = say(
                "own.misplaced", station=own.station, name=made.farthest, gap=made.difference
            )
            notices.append(own.place.tell(told))
    passed = [each for each in comparisons if each.passed]
    if passed and (worst := max(passed, key=lambda e: e.difference)).difference > WORTH_TELLING:
        told = say("own.largest", name=worst.farthest, gap=worst.difference)
        notices.append(worst.place._replace(line=0).tell(told))
    return solution._replace(comparisons=comparisons).adding(evidence, notices)


def _misread_heights(own: Occupation) -> list[Evidence]:
    misses = {}
    for each in own.results if own.stood and (level := own.stood.height) is not None else ():
        if each.climb is not None and each.stored.height is not None and each.polar is not None:
            miss = each.stored.height - (level or 0.0) - each.climb
            # The instrument may or may not have allowed for the earth's curvature.
            curvature = abs(each.polar) ** 2 / (2 * EARTH_RADIUS)
            if _beyond(miss - min(max(miss, 0.0), curvature), each.polar, _OF_ONE_SHOT):
                misses[each.target] = abs(miss)
    if not misses:
        return []
    worst = max(misses, key=misses.__getitem__)
    what = say("own.height", station=own.station, name=worst, gap=misses[worst])
    return [Evidence(CONTRADICTION, own.place.tell(what), heights=list(misses), secondary=True)]


def _compared(
    own: Occupation, results: Sequence[OwnResult], points: Mapping[str, NewPoint], passed: bool
) -> Comparison:
    gaps = [(abs((points[e.target].position or 0) - e.stored.position), e.target) for e in results]
    rises = [
        height.value - each.stored.height
        for each in results
        if (height := points[each.target].height)
        and height.value is not None
        and each.stored.height is not None
    ]
    gap, farthest = max(gaps)
    count = len({each.target for each in results})
    return Comparison(
        own.station, own.place, count, farthest, gap, max(rises, key=abs, default=None), passed
    )
