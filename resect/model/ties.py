"""How observations tie points together: independent parts, and bundles of sights."""

from collections import defaultdict
from collections.abc import Container, Iterable, Sequence
from typing import NamedTuple

from .kinds import ANGLE, AZIMUTH, CIRCLE_KINDS, DIRECTION, DISTANCE, KINDS
from .observations import NO_SETUP, Cluster, Observation

# A point's name; the number of a setup, which stands for the zero of its circle; a point's height
# as a tuple of its name; or a cluster of correlated observations.
Node = str | int | tuple[str] | Cluster
GRID_NORTH: Node = NO_SETUP  # azimuths count from it, as directions do from a setup's zero


def independent_parts(
    observations: Sequence[Observation], known: Container[str], levels: Container[str] = ()
) -> list[list[Observation]]:
    """Returns the groups of observations that share no unknown with any other group."""
    leader: dict[Node, Node] = {}

    def find(node: Node) -> Node:
        while (above := leader.setdefault(node, node)) != node:
            leader[node] = node = leader[above]
        return node

    keys = []
    for observation in observations:
        kind, names = KINDS[observation.kind], observation.names
        unknowns: list[Node] = [name for name in names if name not in known] if kind.plane else []
        if kind.vertical:
            unknowns += [(name,) for name in names if name not in levels]
        if observation.kind == DIRECTION or not unknowns:
            unknowns.append(observation.setup)
        if observation.cluster:
            unknowns.append(observation.cluster[0])
        first = find(unknowns[0])
        for other in unknowns[1:]:
            leader[find(other)] = first
        keys.append(first)
    parts = defaultdict(list)
    for key, observation in zip(keys, observations, strict=True):
        parts[find(key)].append(observation)
    return list(parts.values())


def new_names(observations: Iterable[Observation], known: Container[str]) -> list[str]:
    """Returns the points that are not known, in the order of their first mention."""
    names = dict.fromkeys(name for observation in observations for name in observation.names)
    return [name for name in names if name not in known]


def side_shots(
    observations: Sequence[Observation], known: Container[str]
) -> dict[str, list[Observation]]:
    """Returns the direction and the distance of each new point that nothing else names."""
    sights: dict[str, list[Observation]] = {}
    for each in observations:
        sights.setdefault(each.to, []).append(each)
    tied = {name for each in observations for name in (each.at, each.back)}
    return {
        name: own
        for name, own in sights.items()
        if len(own) == 2 and own[0].kind in (DIRECTION, AZIMUTH) and own[1].kind == DISTANCE
        if own[0].at == own[1].at and name not in known and name not in tied
    }


class BundleSight(NamedTuple):
    """One sight of a bundle, counted from the bundle's zero."""

    reading: float
    variance: float
    path: tuple[tuple[int, int], ...]  # the reading is this signed sum of observations


class Bundle(NamedTuple):
    """Sights from one station whose mutual angles are all known."""

    at: str
    sights: dict[str, BundleSight]
    oriented: bool  # its readings are bearings


def bundles(observations: Sequence[Observation]) -> list[Bundle]:
    """Returns each station's directions, angles and azimuths joined, without surplus ones."""
    links: dict[str, dict[Node, list[tuple[Node, int, int]]]] = {}
    for index, observation in enumerate(observations):
        if observation.kind not in CIRCLE_KINDS:
            continue
        start = GRID_NORTH
        if observation.kind == DIRECTION:
            start = observation.setup
        elif observation.kind == ANGLE and observation.back is not None:
            start = observation.back
        station = links.setdefault(observation.at, {})
        station.setdefault(start, []).append((observation.to, index, 1))
        station.setdefault(observation.to, []).append((start, index, -1))

    found = []
    for at, station in links.items():
        for root in [GRID_NORTH, *station]:
            if root not in station:
                continue
            reached = {root: BundleSight(0.0, 0.0, ())}
            queue = [root]
            for node in queue:
                reading, variance, path = reached[node]
                for other, index, sign in station.pop(node):
                    if other not in reached:
                        step = observations[index]
                        reached[other] = BundleSight(
                            reading + sign * step.value,
                            variance + step.sigma**2,
                            # No classical figure has a longer path, and only they read it.
                            (*path[-4:], (index, sign)),
                        )
                        queue.append(other)
            sights = {name: sight for name, sight in reached.items() if isinstance(name, str)}
            found.append(Bundle(at, sights, root == GRID_NORTH))
    return found


def by_setup(observations: Iterable[Observation]) -> dict[int, list[Observation]]:
    """Returns the observations of each setup, in their order."""
    setups: dict[int, list[Observation]] = {}
    for each in observations:
        setups.setdefault(each.setup, []).append(each)
    return setups
