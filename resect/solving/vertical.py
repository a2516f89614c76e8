"""Sends a survey's vertical observations to the plane's adjustment or to their own."""

from ..messages.message import say
from ..model.kinds import DISTANCE, RISE, SLOPE
from ..model.network import Network
from ..model.observations import Observation
from ..model.points import DATUM, FIXED
from ..model.solution import Height, NewPoint, Solution
from ..model.ties import independent_parts
from ..reduction.height_differences import reduce_zeniths
from ..settings.table import Settings
from .results import Results


def in_space(network: Network, settings: Settings) -> Network:
    """Returns the network with the vertical observations among the plane's, where they can be.

    A slope distance replaces its horizontal one.
    """
    complete = [e for e in network.vertical if not e.sighting or None not in e.sighting[:2]]
    taken: set[Observation] = set()
    for part in independent_parts([each._replace(kind=RISE) for each in complete], ()):
        names = {name for each in part for name in each.names}
        if settings.free or any(
            n in network.levels or network.role(n).height == DATUM for n in names
        ):
            taken.update(part)
    spatial = [each for each in complete if each._replace(kind=RISE) in taken]
    replaced = {(each.setup, each.at, each.to) for each in spatial if each.kind == SLOPE}
    twins = {made.observation.place for made in network.reductions if made.readings[0].zenith}
    observations = [
        each
        for each in network.observations
        if not (
            each.kind == DISTANCE and each.place in twins and (each.setup, *each.names) in replaced
        )
    ] + spatial
    chosen = set(spatial)
    vertical = [each for each in network.vertical if each not in chosen]
    return network._replace(observations=observations, vertical=vertical)


def with_heights(solution: Solution, settings: Settings) -> Solution:
    """Returns the solution with the heights that are left to solve, each on its point."""
    from .heights import solve_heights

    solved = {each.id: each for each in solution.points if each.position is not None}
    lines, rises, axes, expected, notices = reduce_zeniths(_accepted(solution), solved)
    if settings.spatial:  # a height that is adjusted in space gets no second value
        lines = [each for each in lines if solution.heights.keys().isdisjoint(each.names)]
    results = Results(solution.adding(notices=notices))
    results.network = solution.network._replace(expected_heights=expected)
    solve_heights(results, settings, lines)
    for name in axes:
        results.heights.pop(name, None)
    results.adjustments = [
        each._replace(points=[name for name in each.points if name not in axes]) if axes else each
        for each in results.adjustments
    ]
    return _attached(results.solution()._replace(rises=rises))


def _accepted(solution: Solution) -> Network:
    """Returns the network without the sights that the plane has rejected: they give no height."""
    network, rejected = solution.network, solution.rejected
    if not rejected:
        return network
    lost = [each for each in network.vertical if (each.setup, each.to) in rejected]
    reasons = {n: say("height.rejected", at=e.at, to=e.to) for e in lost for n in e.names}
    return network._replace(
        observations=[e for e in network.observations if (e.setup, e.to) not in rejected],
        vertical=[e for e in network.vertical if (e.setup, e.to) not in rejected],
        expected_heights={**network.expected_heights, **reasons},
    )


def _attached(solution: Solution) -> Solution:
    network = solution.network
    heights, unmeasured = dict(solution.heights), Height(measured=False)

    def height_of(name: str) -> Height:
        if name in heights:
            return heights.pop(name)
        if name in network.levels and network.role(name).height == FIXED:
            return Height(value=network.levels[name], checked=True)
        cause = network.expected_heights.get(name)
        return Height(reason=cause) if cause else unmeasured

    points = [point._replace(height=height_of(point.id)) for point in solution.points]
    listed = {point.id for point in points}
    for name in dict.fromkeys((*heights, *network.expected_heights)):
        height = height_of(name)
        # That a known point without a height has none is no news, unless it was asked for.
        wanted = (
            height.value is not None or name not in network.known or network.role(name).reported
        )
        if name not in listed and wanted and network.reports_height(name):
            points.append(NewPoint(name, checked=height.checked, height=height, in_plane=False))
    if bare := [e.id for e in points if e.height == unmeasured and not network.role(e.id).reported]:
        solution = solution.adding(notices=[say("notice.no_height", names=bare)])
    return solution._replace(points=points)
