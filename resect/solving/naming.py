"""Names the figure that fixes each point. The names follow from the sights, not their values."""

from collections import deque
from collections.abc import Container, Iterator, Sequence

from ..approximation.graph import Graph
from ..classical.figures.problems import EXTENDED, GEGENSCHNITT, HANSEN, MAREK, SNELLIUS

POLAR, TRAVERSE, FREE_STATION, NETWORK = "polar", "traverse", "free-station", "network"


def stages(graph: Graph, names: Sequence[str]) -> Iterator[tuple[str | None, list[str]]]:
    """Yields the new points with their figures, so that each follows from earlier ones."""
    left = dict.fromkeys(names)
    queue, paired = deque(names), deque(names)
    opened: set[int] = set()
    while left and (queue or paired):
        if queue:
            name = queue.popleft()
            figure, group = (_single(graph, name, left) if name in left else None), [name]
        else:
            figure, group = _pair(graph, paired.popleft(), left)
        if figure is None:
            continue
        yield figure, group
        for name in group:
            del left[name]
        gainers = [other for name in group for other in graph.neighbours(name)]
        for number in (number for name in group for number in graph.seen_in[name]):
            if number not in opened and graph.bundles[number].at not in left:
                opened.add(number)
                gainers += graph.bundles[number].sights
        gainers = [other for other in dict.fromkeys(gainers) if other in left]
        queue += gainers
        paired += gainers
    for name in left:
        figure = _single(graph, name, (name,))
        yield (figure if figure in (POLAR, TRAVERSE, FREE_STATION) else None), [name]


def _single(graph: Graph, name: str, left: Container[str]) -> str | None:
    rays, fans = [], []
    for number in graph.seen_in[name]:
        at, sights, oriented = graph.bundles[number]
        if at not in left and (oriented or any(target not in left for target in sights)):
            rays.append(at)
    for number in graph.own[name]:
        seen = [target for target in graph.bundles[number].sights if target not in left]
        if graph.bundles[number].oriented:
            rays += seen
        elif len(seen) > 1:
            fans.append(seen)
    rings = [other for other in graph.lengths[name] if other not in left]
    arcs = sum(len(fan) - 1 for fan in fans)
    if len(set(rays)) + len(rings) + arcs < 2:
        return None
    if rings and (legs := _legs(graph, name)):
        return TRAVERSE if legs <= 2 else NETWORK
    if rings and rays:
        return POLAR if not set(rays).isdisjoint(rings) else NETWORK
    if rings:
        return FREE_STATION if arcs else "arc-section"
    if not rays:
        return SNELLIUS.name if arcs == 2 and len(fans) == 1 else "resection"
    if len(set(rays)) > 1:
        return "intersection"
    return "side-intersection" if any(rays[0] in fan for fan in fans) else GEGENSCHNITT.name


def _legs(graph: Graph, name: str) -> int:
    """For a station with two distances or more, how many are sighted from their far ends."""
    lengths = graph.lengths[name]
    if not graph.own[name] or len(lengths) < 2:
        return 0
    return len({graph.bundles[number].at for number in graph.seen_in[name]} & lengths.keys())


def _pair(graph: Graph, name: str, left: Container[str]) -> tuple[str | None, list[str]]:
    """Two stations that sight each other and two earlier points each."""
    if name not in left:
        return None, []
    for number in graph.own[name]:
        sights = graph.bundles[number].sights
        own = {target for target in sights if target not in left}
        for other in graph.seen_in[name] if len(own) == 2 else ():
            at, across, _ = graph.bundles[other]
            theirs = {target for target in across if target not in left}
            if at in left and at in sights and len(theirs) == 2:
                return (MAREK, EXTENDED, HANSEN)[len(own & theirs)].name, [name, at]
    return None, []
