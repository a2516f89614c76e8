"""Carries a reading that disagrees with its other rounds to the points that rest on it."""

from collections.abc import Container, Sequence
from itertools import groupby
from operator import itemgetter

from ..model.evidence import CONTRADICTION, Evidence
from ..model.kinds import AZIMUTH, SLOPE
from ..model.observations import Observation
from ..model.solution import Solution
from ..model.ties import independent_parts, new_names


def of_disagreements(solution: Solution) -> list[Evidence]:
    """Returns the evidence against the points that rest on doubtful readings."""
    network, placed = solution.network, solution.positions().keys()
    parts = independent_parts(network.observations, network.known, network.levels)
    part_of = {each.identity: part for part in parts for each in part}
    slopes = {(each.setup, each.to): each for each in network.observations if each.kind == SLOPE}
    branches: dict[int, dict[str, list[str]]] = {}  # by setup

    def resting_on(sight: Observation) -> list[str]:
        part = part_of[sight.identity]
        if sight.setup not in branches:
            branches[sight.setup] = _branches(part, sight, network.known)
        # Any other sight helps to place or orient its station, and so moves the whole part.
        return branches[sight.setup].get(sight.to) or new_names(part, network.known)

    evidence, told = [], set()
    for doubt, own in groupby(network.disagreements, itemgetter(1)):  # it may concern many sights
        names, sights = set[str](), [sight for sight, _ in own]
        for sight in sights:
            # In space a slope distance stands for its horizontal one. Apart, a zenith moves none.
            if sight.identity not in part_of:
                sight = slopes.get((sight.setup, sight.to), sight)
            names.update(resting_on(sight) if sight.identity in part_of else ())
        numbers, again = [each.number for each in sights], repr(doubt) in told
        found = Evidence(CONTRADICTION, doubt, placed & names, sights=numbers, secondary=True)
        evidence.append(found if again else found._replace(warning=doubt))
        told.add(repr(doubt))
    return evidence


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
