"""A free network's own shape: which points it holds together, and in which frame they start."""

from collections.abc import Iterator, Mapping
from itertools import islice
from typing import NamedTuple

from ..messages.message import Message, say
from ..model.kinds import AZIMUTH, DISTANCE
from ..model.points import Hints
from ..values.plane import turn
from .graph import Graph
from .start import find_start

_ANY_BASE = 1000.0  # metres, in a network without distances
_MOST_BASES = 20


class Frame(NamedTuple):
    """The frame in which a free network gets its provisional coordinates."""

    body: set[str]  # the points that the observations alone hold together
    anchors: dict[str, complex]  # from which the others are placed
    local: dict[tuple[str, int], float]  # the coordinates that define a local frame
    notice: Message | None = None


def free_frame(graph: Graph, known: Mapping[str, complex], hints: Hints) -> Frame:
    """Returns the frame of a free network: that of its known points, or else a local one."""
    rough = {**hints.starts, **known}
    kinds = {each.kind for each in graph.observations}
    oriented, scaled = AZIMUTH in kinds, DISTANCE in kinds
    shape = _largest_body(graph, rough, oriented, scaled)
    anchors = {name: known[name] for name in shape if name in known}
    needed = 1 if oriented and scaled else 2
    spare = (name for name in shape if name in rough and name not in anchors)
    anchors |= {name: rough[name] for name in islice(spare, max(needed - len(anchors), 0))}
    if len(anchors) >= needed or not shape:
        return Frame(set(shape), anchors, {})

    origin = next(iter(anchors), None) or next(
        n for o in graph.observations for n in o.names if n in shape
    )
    other = next(
        name for name in (*graph.neighbours(origin), *shape) if name in shape and name != origin
    )
    start, line = anchors.get(origin, 0j), shape[other] - shape[origin]
    line = (line if oriented else abs(line)) * (1 if scaled else _ANY_BASE / abs(line))
    end = start + line
    local = {(origin, 0): start.real, (origin, 1): start.imag}
    parts = [say("frame.known" if anchors else "frame.origin", name=origin)]
    if not oriented:
        local[other, 1] = end.imag
        parts.append(say("frame.north", name=other, origin=origin))
    if not scaled:
        axis = int(abs(line.imag) > abs(line.real))
        local[other, axis] = (end.real, end.imag)[axis]
        parts.append(say("frame.scale", name=other, origin=origin, length=_ANY_BASE))
    return Frame(set(shape), {origin: start, other: end}, local, say("notice.local", parts=parts))


def _largest_body(
    graph: Graph, rough: Mapping[str, complex], oriented: bool, scaled: bool
) -> dict[str, complex]:
    best: dict[str, complex] = {}
    reached: set[str] = set()
    count = len({name for each in graph.observations for name in each.names})
    untried = (
        base for base in _bases(graph, rough, oriented, scaled) if not base.keys() <= reached
    )
    for base in islice(untried, _MOST_BASES):
        # Rough positions can choose between solutions only where the base lies among them.
        hints = Hints({}, rough if base.keys() <= rough.keys() else {})
        shape = base | find_start(graph, base, hints).positions()
        best = shape if len(shape) > max(len(best), 1) else best
        reached.update(shape)
        if 2 * len(best) > count:
            break
    return best


def _bases(
    graph: Graph, rough: Mapping[str, complex], oriented: bool, scaled: bool
) -> Iterator[dict[str, complex]]:
    """Two points whose places assume nothing but a datum, or one where the datum needs no more."""
    kinds = (AZIMUTH,) if oriented else (DISTANCE,) if scaled else ("direction", "angle")
    lines = [each for each in graph.observations if each.kind in kinds]
    for each in sorted(lines, key=lambda each: not (each.at in rough and each.to in rough)):
        start = rough.get(each.at, 0j)
        line = rough[each.to] - start if each.at in rough and each.to in rough else 0j
        heading = turn(each.value) if oriented else line / abs(line) if line else 1
        if leg := graph.lengths[each.at].get(each.to):
            yield {each.at: start, each.to: start + heading * leg.value}
        elif scaled:
            yield {each.at: start}
        else:
            yield {each.at: start, each.to: start + heading * (abs(line) or _ANY_BASE)}
