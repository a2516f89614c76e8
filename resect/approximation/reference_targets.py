"""Reference targets: those without coordinates that only hand a direction on.

An azimuth to a far tower orients a setup, and angles from such a target tie a station's sights
together, though the target itself stays undetermined. A made-up distance holds it during the
adjustment, and changes neither the other points nor the redundancy.
"""

from collections import ChainMap, defaultdict
from collections.abc import Mapping, Sequence

from ..adjustment.least_squares import Fit
from ..model.kinds import CIRCLE_KINDS, DISTANCE, KINDS
from ..model.observations import NO_SETUP, Observation
from ..model.task import Task
from ..values.plane import bearing, turn
from .graph import Graph

_FAR = 1000.0  # metres


def task_for(
    observations: Sequence[Observation],
    graph: Graph,
    positions: dict[str, complex],
    known: Mapping[str, complex],
) -> Task:
    """Returns the adjustment of the observations between placed points and reference targets."""
    placed: Mapping[str, complex] = ChainMap(positions, known)  # type: ignore[arg-type]
    if len(observations) > len(known):  # one dictionary is faster, where it is worth the copy
        placed = {**known, **positions}
    stations: dict[str, list[str]] = defaultdict(list)
    for each in observations:
        for name in each.names[1:] if each.kind in CIRCLE_KINDS and each.at in placed else ():
            if name not in placed:
                stations[name].append(each.at)
    references, holds = {}, []
    for name, (at, *others) in stations.items():
        if set(others) == {at} and (heading := _heading(graph, at, name, placed)) is not None:
            references[name] = placed[at] + _FAR * turn(heading)
            holds.append(Observation(DISTANCE, at, name, _FAR, 0.01, NO_SETUP, "", 0))
    usable = [
        each
        for each in observations
        if not KINDS[each.kind].plane
        or (
            each.at in placed
            and all(
                n in placed or (n in references and each.kind in CIRCLE_KINDS) for n in each.names
            )
        )
    ]
    return Task(usable + holds, positions | references)


def _heading(graph: Graph, at: str, reference: str, placed: Mapping[str, complex]) -> float | None:
    bundle = next(graph.bundles[n] for n in graph.own[at] if reference in graph.bundles[n].sights)
    reading = bundle.sights[reference].reading
    if bundle.oriented:
        return reading
    for name, sight in bundle.sights.items():
        if name in placed:
            return bearing(placed[name] - placed[at]) + reading - sight.reading
    return None


def without_references(fit: Fit) -> Fit:
    """Returns the fit without the made-up positions of its reference targets."""
    observations = fit.task.observations
    if is_measured(observations[-1]):
        return fit
    references = {each.to for each in observations if not is_measured(each)}
    return fit._replace(
        points={name: p for name, p in fit.points.items() if name not in references}
    )


def is_measured(observation: Observation) -> bool:
    """Returns False for the made-up distance that holds a reference target."""
    return observation.kind != DISTANCE or observation.setup != NO_SETUP
