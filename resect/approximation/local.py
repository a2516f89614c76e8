"""Builds a part in a frame of its own, and fits it on the points that it shares with the rest."""

from collections.abc import Iterator, Sequence

from ..values.plane import norm
from .branching import WIDEST, Options, advance, two_valued
from .placing import Approximation

_ANY_BASE = 1000.0  # metres, in an approximation without distances


def built_apart(approximation: Approximation, names: Sequence[str]) -> Options:
    """Returns positions for points that hold together, fitted on those that are placed."""
    names = approximation.unplaced(names)
    scope = dict.fromkeys(names)
    for name in names:
        scope.update(
            dict.fromkeys(
                filter(approximation.positions.__contains__, approximation.graph.neighbours(name))
            )
        )
    for scaled in (True, False):
        reached: set[str] = set()
        for one, other, base in _bases(approximation, names, scaled):
            if other not in scope or (one in reached and other in reached):
                continue
            local = Approximation(approximation.graph, scope, local=True, scaled=scaled)
            local.begin({one: 0j, other: complex(base)})
            versions = [local]
            while not all(fits := [_fitted(version, approximation) for version in versions]):
                grown = advance(versions, list(scope), [two_valued])
                if grown is None or len(grown) > WIDEST:
                    break
                versions = grown
            else:
                return fits
            reached.update(versions[0].positions)
    return []


def _bases(
    approximation: Approximation, names: Sequence[str], scaled: bool
) -> Iterator[tuple[str, str, float]]:
    graph = approximation.graph
    for name in names:
        if scaled:
            yield from ((name, other, each.value) for other, each in graph.lengths[name].items())
        else:
            targets = (other for own in graph.own[name] for other in graph.bundles[own].sights)
            yield from ((name, other, _ANY_BASE) for other in targets if graph.own[other])


def _fitted(local: Approximation, approximation: Approximation) -> dict[str, complex]:
    """The local new points, after a similarity transformation. Empty if there is none."""
    common = [name for name in local.positions if name in approximation.positions]
    if not common:
        return {}
    here, there = (
        sum(f.positions[name] for name in common) / len(common) for f in (local, approximation)
    )
    pairs = [
        (local.positions[name] - here, approximation.positions[name] - there) for name in common
    ]
    extent = sum(norm(own) for own, _ in pairs)
    oriented = [number for number in local.orientations if number in approximation.orientations]
    if extent > 1e-6:
        factor = sum(own.conjugate() * true for own, true in pairs) / extent
    elif oriented and local.scaled:
        factor = approximation.orientations[oriented[0]][0] / local.orientations[oriented[0]][0]
    else:
        return {}
    return {
        name: there + factor * (position - here)
        for name, position in local.positions.items()
        if name not in approximation.positions and factor
    }
