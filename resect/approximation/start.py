"""Start coordinates for one independent part of a network, from its observations alone."""

from collections.abc import Container, Mapping, Sequence
from functools import partial
from typing import NamedTuple

from ..messages.message import Message, say
from ..model.points import Hints
from ..model.ties import new_names
from .branching import WIDEST, Move, advance, two_valued
from .graph import Graph
from .joint import shared_orientation
from .local import built_apart
from .placing import Approximation
from .trial import TRIES, by_trial

_MOST_ONE_BY_ONE = 450  # points; more are adjusted with SciPy in any case


class Start(NamedTuple):
    """The provisional coordinates of one part, with each version of its two-valued points."""

    names: list[str]  # all new points of the part
    approximation: Approximation  # with the points that have one position
    versions: list[list[dict[str, complex]]]  # for each two-valued group, its solutions
    notices: list[Message]

    def positions(self, version: int = 0) -> dict[str, complex]:
        placed = self.approximation.positions
        found = {name: placed[name] for name in self.names if name in placed}
        for solutions in self.versions:
            found.update(solutions[version % len(solutions)])
        return found


def find_start(
    graph: Graph,
    known: Mapping[str, complex],
    hints: Hints,
    refused: Container[object] = (),
    tries: int = TRIES,
) -> Start:
    """Returns provisional coordinates for the new points that can be placed, but the refused."""
    names = new_names(graph.observations, known)
    approximation = Approximation(graph, {name for name in names if name not in refused})
    mentioned = (name for each in graph.observations for name in each.names)
    anchors, placed = {name: known[name] for name in mentioned if name in known}, {}
    if len(names) > _MOST_ONE_BY_ONE:
        from .polar import place_at_once

        placed = {
            name: at for name, at in place_at_once(graph, anchors).items() if name not in refused
        }
        if len(placed) == len(names):
            approximation.complete(anchors, placed)
            return Start(names, approximation, [], [])
    approximation.begin(anchors, placed)
    moves: list[Move] = [
        two_valued,
        built_apart,
        shared_orientation,
        partial(by_trial, hint=hints.of, count=tries),
    ]
    versions, notices = [], []
    groups = approximation.clusters(names)
    while groups:
        group = groups.pop()
        approximations = _explore(
            advance([approximation], group, moves) or [approximation], group, moves
        )
        while len(hinted := _nearest(approximations, group, hints)) < len(approximations):
            notices.append(_chosen(approximations, hinted[0], group, hints))
            approximations = _explore(hinted, group, moves)
        if len(approximations) > 1:
            common = [
                name for name in group if all(name in each.positions for each in approximations)
            ]
            versions.append(
                [{name: each.positions[name] for name in common} for each in approximations]
            )
        elif approximations[0] is not approximation:
            approximation = approximations[0]
            groups += approximation.clusters(group)
    return Start(names, approximation, versions, notices)


def _explore(
    approximations: list[Approximation], group: Sequence[str], moves: Sequence[Move]
) -> list[Approximation]:
    """Until one approximation is left, none can go on, or there are too many to follow."""
    while 1 < len(approximations) <= WIDEST and (
        successors := advance(approximations, group, moves)
    ):
        approximations = successors
    return approximations


def _nearest(
    approximations: list[Approximation], group: Sequence[str], hints: Hints
) -> list[Approximation]:
    """The approximations that the hints favour. Hints that lie midway favour none."""
    misses, extent = [0.0] * len(approximations), 0.0
    for name in _disputed(approximations, group):
        if (hint := hints.of(name)) is not None:
            places = [approximation.positions[name] for approximation in approximations]
            misses = [miss + abs(place - hint) for miss, place in zip(misses, places, strict=True)]
            extent += max(abs(place - places[0]) for place in places)
    bar = min(misses) + 1e-3 * extent
    return [
        approximation
        for approximation, miss in zip(approximations, misses, strict=True)
        if miss <= bar
    ]


def _disputed(approximations: list[Approximation], group: Sequence[str]) -> list[str]:
    return [
        name
        for name in group
        if all(name in approximation.positions for approximation in approximations)
        and any(
            abs(f.positions[name] - approximations[0].positions[name]) > 1e-3
            for f in approximations
        )
    ]


def _chosen(
    approximations: list[Approximation], winner: Approximation, group: Sequence[str], hints: Hints
) -> Message:
    name = next(name for name in _disputed(approximations, group) if hints.of(name) is not None)
    places = dict.fromkeys(approximation.positions[name] for approximation in approximations)
    others = [place for place in places if abs(place - winner.positions[name]) > 1e-3]
    return say("near.chosen", name=name, others=others or list(places))
