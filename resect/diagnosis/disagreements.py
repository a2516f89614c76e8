"""Carries a reading that disagrees with its other rounds to the points that it may move."""

from collections.abc import Container, Iterator, Sequence
from itertools import groupby
from math import inf
from operator import itemgetter

from ..adjustment.influence import Moves
from ..model.evidence import CONTRADICTION, Evidence
from ..model.kinds import AZIMUTH, CIRCLE_KINDS, DIRECTION, DISTANCE, RISE, SLOPE, ZENITH
from ..model.network import Disagreement, Network
from ..model.observations import Observation
from ..model.solution import Solution
from ..model.ties import independent_parts, new_names
from ..settings.table import Settings
from .checks import Parts
from .doubtful_heights import HeightDependence
from .tolerances import beyond_tolerance, tolerance_for, widest_ordinary


def of_disagreements(solution: Solution, settings: Settings) -> list[Evidence]:
    """Returns the evidence against the points and heights that rest on doubtful readings."""
    network, placed = solution.network, solution.positions().keys()
    sights = (*network.observations, *network.vertical)
    tolerance = tolerance_for(widest_ordinary(sights, settings), settings)
    parts = Parts(solution, settings, range(len(solution.adjustments)), with_figures=True)
    levelled = HeightDependence(solution)
    evidence, told, dependence = [], set(), _Dependence(network)
    for doubt, group in groupby(network.disagreements, itemgetter(1)):  # it may concern many sights
        own = list(group)
        if tolerance.plane and tolerance.height and own[0].size:
            moves = Moves({}, {})
            for errors in (errors for each in own for errors in _errors(parts, each)):
                moves.add(parts.influence.moves(errors))
            names, heights = beyond_tolerance(solution, moves, tolerance)
        else:
            names = {name for each in own for name in dependence.resting_on(each.observation)}
            heights = levelled.resting_on(
                [e for e, *_ in own if e.kind in (ZENITH, DISTANCE, RISE)]
            )
        found = Evidence(CONTRADICTION, doubt, placed & names, heights, secondary=True)
        if repr(doubt) not in told:
            found = found._replace(warning=doubt, causes=list(filter(None, [own[0].cause])))
        evidence.append(found)
        told.add(repr(doubt))
    return evidence


def _errors(parts: Parts, doubt: Disagreement) -> Iterator[dict[Observation, float]]:
    """Yields the errors that a disagreement may stand for."""
    mean, size = doubt.observation, doubt.size or 0.0
    setup = parts.setups.get(mean.setup, [])
    errors = {}
    own = [each for each in setup if each.to == mean.to]
    # A row may hold an azimuth beside its reading. Otherwise the reading has become one.
    beside = mean.kind != AZIMUTH and any(each.kind == mean.kind for each in own)
    for each in (each for each in own if not (beside and each.kind == AZIMUTH)):
        length = (each.sighting and each.sighting.length) or inf
        if each.identity == mean.identity or (each.kind, mean.kind) == (SLOPE, DISTANCE):
            errors[each] = size
        elif each.kind == RISE and mean.kind in (ZENITH, DISTANCE):
            errors[each] = size * (length if mean.kind == ZENITH else each.value / length)
    yield errors
    # If the circle has drifted between two readings of a check, each shot may be off by all of it.
    shots = {e.to for e in setup if e.to not in parts.network.known and parts.sighted[e.to] == 1}
    if mean.kind == DIRECTION and mean.to not in shots:
        yield {each: size for each in setup if each.to in shots and each.kind in CIRCLE_KINDS}


class _Dependence:
    """Tells which points rest on a reading, however little."""

    def __init__(self, network: Network) -> None:
        self.known, observations = network.known, network.observations
        parts = independent_parts(observations, network.known, network.levels)
        self.part_of = {each.identity: part for part in parts for each in part}
        self.slopes = {(each.setup, each.to): each for each in observations if each.kind == SLOPE}
        self.branches: dict[int, dict[str, list[str]]] = {}  # by setup

    def resting_on(self, sight: Observation) -> list[str]:
        # In space a slope distance stands for its horizontal one. Apart, a zenith moves no point.
        if sight.identity not in self.part_of:
            sight = self.slopes.get((sight.setup, sight.to), sight)
        if not (part := self.part_of.get(sight.identity)):
            return []
        if sight.setup not in self.branches:
            self.branches[sight.setup] = _branches(part, sight, self.known)
        # Any other sight helps to place or orient its station, and so moves the whole part.
        return self.branches[sight.setup].get(sight.to) or new_names(part, self.known)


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
