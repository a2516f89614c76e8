"""Marks that have an azimuth and no coordinates. They orient a setup, and are no new points.

For the adjustment each gets a distance, which nothing checks and which therefore changes nothing.
"""

from collections.abc import Mapping

from ..model.kinds import ANGLE, AZIMUTH, DIRECTION, DISTANCE
from ..model.network import Network
from ..model.observations import Observation
from ..model.solution import Solution

_FAR = 1000.0  # metres


def azimuth_marks(network: Network) -> dict[str, Observation]:
    """Returns each mark with a distance to it, from the one station that sights it."""
    azimuths = [each for each in network.observations if each.kind == AZIMUTH]
    names = {name for each in azimuths for name in each.names} - network.known.keys()
    sights: dict[str, list[Observation]] = {name: [] for name in names}
    for each in network.observations if names else ():
        for name in names.intersection(each.names):
            sights[name].append(each)
    oriented, marks = {frozenset(each.names) for each in azimuths}, {}
    for name, own in sights.items():
        stations = {each.to if each.at == name else each.at for each in own}
        turned = [each for each in own if each.kind in (DIRECTION, ANGLE) and each.at != name]
        if (
            len(stations) > 1
            or not turned
            or any(e.kind != AZIMUTH and e not in turned for e in own)
        ):
            continue
        at, setups = turned[0].at, {each.setup for each in turned}
        others = {n for e in network.observations if e.setup in setups for n in e.names} - {at}
        if name not in network.expected and any(frozenset((at, e)) not in oriented for e in others):
            marks[name] = Observation(DISTANCE, at, name, _FAR, 0.01, turned[0].setup, "", 0)
    return dict(sorted(marks.items()))


def with_marks(network: Network, marks: Mapping[str, Observation]) -> Network:
    """Returns the network in which the marks can be placed."""
    return network._replace(
        observations=[*network.observations, *marks.values()],
        vertical=[each for each in network.vertical if each.to not in marks],
    )


def without_marks(solution: Solution, marks: Mapping[str, Observation]) -> Solution:
    """Returns the solution without the marks' places and distances."""

    def is_real(each: Observation) -> bool:
        return each.kind != DISTANCE or each.to not in marks

    adjustments = [
        each._replace(
            points=[name for name in each.points if name not in marks],
            residuals=[row for row in each.residuals if is_real(row.observation)],
        )
        for each in solution.adjustments
    ]
    network = solution.network
    return solution._replace(
        network=network._replace(observations=list(filter(is_real, network.observations))),
        points=[each for each in solution.points if each.id not in marks],
        adjustments=adjustments,
    )
