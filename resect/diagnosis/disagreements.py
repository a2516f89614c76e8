"""Carries a reading that disagrees with its other rounds to the points that rest on it."""

from collections.abc import Container, Sequence

from ..messages.message import Message, joined
from ..model.kinds import AZIMUTH, SLOPE
from ..model.observations import Observation
from ..model.solution import OK, SUSPECT, WEAK, Solution
from ..model.survey import Survey
from ..model.ties import independent_parts, new_names


def mark_disagreements(solution: Solution, survey: Survey) -> None:
    points = {point.id: point for point in solution.points}
    parts = independent_parts(survey.observations, survey.known, survey.levels)
    part_of = {each: part for part in parts for each in part}
    slopes = {(each.setup, each.to): each for each in survey.observations if each.kind == SLOPE}
    branches: dict[int, dict[str, list[str]]] = {}  # by setup

    def resting_on(sight: Observation) -> list[str]:
        part = part_of[sight]
        if sight.setup not in branches:
            branches[sight.setup] = _branches(part, sight, survey.known)
        # Any other sight helps to place or orient its station, and so moves the whole part.
        return branches[sight.setup].get(sight.to) or new_names(part, survey.known)

    told: dict[int, Message] = {}
    for observation, doubt in survey.disagreements:
        told[id(doubt)] = doubt  # one doubt may concern many sights
        # In space a slope distance stands for its horizontal one; apart, a zenith moves no point.
        sight = slopes.get((observation.setup, observation.to), observation)
        sight = observation if observation in part_of else sight
        for name in resting_on(sight) if sight in part_of else ():
            if name not in points:
                continue
            point = points[name]
            if point.status in (OK, WEAK):
                points[name] = point._replace(status=SUSPECT, message=joined(doubt, point.message))
    solution.warnings += told.values()
    solution.points = list(points.values())


def _branches(
    part: Sequence[Observation], sight: Observation, known: Container[str]
) -> dict[str, list[str]]:
    """For each target that hangs on the sight's setup alone: it, and the points that hang on it."""
    own = [each for each in part if each.setup == sight.setup]
    branches = {each.to: [each.to] for each in own if each.to not in known}
    for each in own:
        if each.kind == AZIMUTH:  # it may orient the setup
            branches.pop(each.to, None)
    fixed = {name for each in part for name in each.names if name in known} - {sight.at}
    others = [each for each in part if each.setup != sight.setup]
    ends = fixed | {sight.at}
    for group in independent_parts(others, ends):
        names = new_names(group, ends)
        anchored = any(each.kind == AZIMUTH or not fixed.isdisjoint(each.names) for each in group)
        branches |= dict.fromkeys(names, [] if anchored else names)
    return branches
