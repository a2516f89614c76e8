"""Start coordinates of a large network from its polar sights, all at once.

Placing point after point lets errors grow along the way. Here the setups' orientations are one
linear least-squares problem, and then the points' positions are another.
"""

from collections.abc import Mapping
from itertools import combinations
from typing import Any

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import breadth_first_order, connected_components

from ..adjustment.sparse import factorised
from ..values.plane import wrapped
from ..values.vectors import Complexes, Flags, Floats, Indices
from .graph import Graph

_MOST_PAIRED = 12  # targets of one setup
_TARGET_ERROR = 0.005  # metres, for the line between two targets
_ASTRAY = 20.0  # times the median miss: such a link is weighted down
_REWEIGHTINGS = 5
_ROUGH_ANGLE, _ROUGH_PLACE = 2e-4, 0.02  # radians and metres: misses that are never astray


def place_at_once(graph: Graph, known: Mapping[str, complex]) -> dict[str, complex]:
    """Returns the new points that the largest group of mutually oriented setups reaches."""
    names = list({**graph.own, **graph.seen_in})
    number = {name: index for index, name in enumerate(names)}
    rows = [
        (setup, number[at], number[to], sight.reading, sight.variance, leg.value if leg else np.nan)
        for setup, (at, sights, _) in enumerate(graph.bundles, 1)
        for to, sight in sights.items()
        for leg in [graph.lengths[at].get(to)]
    ]
    if not rows:
        return {}
    setups, at, to, readings, variances, lengths = map(np.array, zip(*rows, strict=True))
    given = np.array([known.get(name, np.nan) for name in names], complex)
    sights = _Sights(setups, at, to, readings, variances + 1e-12, lengths, given)
    zeros, members = sights.orientations(
        [0] + [n for n, b in enumerate(graph.bundles, 1) if b.oriented]
    )

    polar = members[setups] & ~np.isnan(lengths)
    at, to = at[polar], to[polar]
    vectors = lengths[polar] * np.exp(1j * (zeros[setups[polar]] + readings[polar]))
    weights, held = 1 / (0.003**2 + lengths[polar] ** 2 * 1e-9), ~np.isnan(given)
    labels = _components(at, to, len(names))
    if not members[0]:  # nothing orients the group, so the known points in it must
        inside = labels == np.bincount(labels).argmax()
        if (anchors := np.flatnonzero(inside & held)).size < 2:
            return {}
        pinned = ~inside | (np.arange(len(names)) == anchors[0])
        local = _fitted(at, to, vectors, weights, np.zeros(len(names), complex), pinned)
        vectors = vectors * _turn(local[anchors], given[anchors])
    reached = np.isin(labels, labels[held]) & ~held
    origin = given[held][0] if held.any() else 0j
    placed = _fitted(at, to, vectors, weights, np.where(held, given - origin, 0), ~reached) + origin
    return {names[index]: complex(placed[index]) for index in np.flatnonzero(reached).tolist()}


class _Sights:
    def __init__(
        self,
        setups: Indices,
        at: Indices,
        to: Indices,
        readings: Floats,
        variances: Floats,
        lengths: Floats,
        given: Complexes,
    ) -> None:
        self.setups, self.at, self.to, self.given = setups, at, to, given
        self.readings, self.variances, self.lengths = readings, variances, lengths

    def orientations(self, oriented: list[int]) -> tuple[Floats, Flags]:
        """Each setup's zero, and which setups are tied together. Setup 0 is the grid itself."""
        count = int(self.setups.max()) + 1
        lines = [(self.setups, self.at, self.to, self.readings, self.variances)]
        for _ in range(2):
            first, second, turns, weights = self._links(lines, oriented)
            labels = _components(first, second, count)
            if len(set(labels[1:].tolist())) == 1 and (count > 2 or not labels.any()):
                break
            lines += self._between_targets() if len(lines) == 1 else []
        members: Flags = labels == np.bincount(labels[self.setups]).argmax()
        root = int(members.argmax())
        zeros = _along_tree(first, second, turns, root, count)
        pinned = ~members | (np.arange(count) == root)
        return _fitted(first, second, turns, weights, zeros, pinned), members

    def _between_targets(self) -> list[tuple[Any, ...]]:
        """A free station also knows the direction of the line between two of its targets."""
        shared = (np.bincount(self.to)[self.to] > 1) | ~np.isnan(self.given[self.to])
        rows = np.flatnonzero(shared & ~np.isnan(self.lengths))
        runs = np.split(rows, np.flatnonzero(np.diff(self.setups[rows])) + 1)
        ends = (
            np.append(run[: _MOST_PAIRED // 2], run[_MOST_PAIRED // 2 :][-_MOST_PAIRED // 2 :])
            for run in runs
        )
        pairs = [pair for run in ends for pair in combinations(run.tolist(), 2)]
        if not pairs:
            return []
        one, other = np.array(pairs).T
        polar = self.lengths * np.exp(1j * self.readings)
        line = polar[other] - polar[one]
        variances = (_TARGET_ERROR / (abs(line) + 1e-6)) ** 2
        return [(self.setups[one], self.to[one], self.to[other], np.angle(line), variances)]

    def _links(
        self, lines: list[tuple[Any, ...]], oriented: list[int]
    ) -> tuple[Indices, Indices, Floats, Floats]:
        """Setups that see one line differ in orientation as their readings of it do."""
        setups, start, end, readings, variances = map(np.concatenate, zip(*lines, strict=True))
        readings = readings + np.pi * (start > end)
        start, end = np.minimum(start, end), np.maximum(start, end)
        keys = start * len(self.given) + end
        order = np.argsort(keys, kind="stable")
        same = keys[order][1:] == keys[order][:-1]
        one, other = order[:-1][same], order[1:][same]
        bearings = np.angle(self.given[end] - self.given[start])
        fixed, none = np.flatnonzero(~np.isnan(bearings)), np.zeros(len(oriented))
        return (
            np.concatenate([setups[one], 0 * fixed, none.astype(np.intp)]),
            np.concatenate([setups[other], setups[fixed], oriented]),
            np.concatenate([readings[one] - readings[other], (bearings - readings)[fixed], none]),
            1 / np.concatenate([variances[one] + variances[other], variances[fixed], none + 1e-12]),
        )


def _matrix(first: Indices, second: Indices, values: Floats, count: int) -> Any:
    return sparse.csr_array((values, (first, second)), shape=(count, count))


def _components(first: Indices, second: Indices, count: int) -> Indices:
    links = _matrix(first, second, np.ones(len(first)), count)
    labels: Indices = connected_components(links, directed=False)[1]
    return labels


def _along_tree(first: Indices, second: Indices, turns: Floats, root: int, count: int) -> Floats:
    """Rough orientations, which tell the least squares how often each link goes round."""
    steps = dict(
        zip(zip(first.tolist(), second.tolist(), strict=True), turns.tolist(), strict=True)
    )
    order, parents = breadth_first_order(
        _matrix(first, second, np.ones(len(first)), count), root, False
    )
    zeros, above = [0.0] * count, parents.tolist()
    for node in order[1:].tolist():
        forward = (above[node], node) in steps
        step = steps[above[node], node] if forward else -steps[node, above[node]]
        zeros[node] = zeros[above[node]] + step
    return np.array(zeros)


def _fitted(
    first: Indices, second: Indices, steps: Any, weights: Floats, values: Any, held: Flags
) -> Any:
    """Angles or complex positions whose differences are nearest to ``steps``, despite blunders."""
    angular, free = not np.iscomplexobj(steps), np.flatnonzero(~held)
    rows, ones = np.arange(len(first)), np.ones(len(first))
    cells = np.append(rows, rows), np.append(second, first)
    design = sparse.csc_array((np.append(ones, -ones), cells), shape=(len(rows), len(values)))[
        :, free
    ]

    def misses() -> Any:
        differences = steps - (values[second] - values[first])
        return (wrapped(differences) if angular else differences) * (~held[first] | ~held[second])

    trust = ones
    for _ in range(_REWEIGHTINGS if len(free) else 0):
        weighted = design.T @ sparse.diags_array(weights * trust)
        right, factor = weighted @ misses(), factorised(weighted @ design)
        values[free] += factor.solve(right.real) + (0 if angular else 1j * factor.solve(right.imag))
        sizes = abs(misses())
        usual = max(float(np.median(sizes)), (_ROUGH_ANGLE if angular else _ROUGH_PLACE) / _ASTRAY)
        if (sizes * trust).max() < _ASTRAY * usual and (trust is ones or trust.min() < 1e-3):
            break
        # Gently at first: a blunder's neighbours miss too, until it has lost its weight.
        trust = np.maximum(1 / (1 + (sizes / max(sizes.max() / 100, 5 * usual)) ** 2), 1e-8)
    return values


def _turn(local: Complexes, given: Complexes) -> complex:
    """From the local frame to the grid, by the pair of points that the others fit best."""
    some = np.linspace(0, len(local) - 1, min(len(local), 8)).astype(int).tolist()

    def by(one: int, other: int) -> tuple[float, complex]:
        turn = np.exp(
            1j * np.angle((given[other] - given[one]) * np.conj(local[other] - local[one]))
        )
        return float(abs(given - given[one] - turn * (local - local[one])).sum()), complex(turn)

    return min((by(*pair) for pair in combinations(some, 2)), key=lambda each: each[0])[1]
