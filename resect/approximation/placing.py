"""A growing set of placed points. Each placed point gives loci to its neighbours."""

from cmath import phase
from collections.abc import Collection, Container, Iterable, Mapping, Sequence
from copy import copy
from math import hypot
from typing import TypeVar

from ..adjustment.least_squares import Adjuster
from ..model.kinds import AZIMUTH, DISTANCE
from ..model.task import Task
from ..model.ties import new_names
from ..values.plane import TINY, norm, turn
from .graph import Graph
from .loci import Arc, Locus, Placement, Ray, Ring, cost_at, place

_MOST_LOCI = 8  # of one kind; the adjustment uses them all
_STRAINED = 3e-4  # of a sight
_ASTRAY = 0.02  # likewise; such a miss is a gross error
_FEWEST_RELAXED = 25  # points
_Item = TypeVar("_Item")


class Approximation:
    """A local one knows no north, and unless it is ``scaled``, no metre."""

    def __init__(
        self, graph: Graph, scope: Container[str], local: bool = False, scaled: bool = True
    ) -> None:
        self.graph, self.scope, self.local, self.scaled = graph, scope, local, scaled
        self.positions: dict[str, complex] = {}
        self.variances: dict[str, float] = {}  # variance against the points it was placed from
        self.drifts: dict[str, float] = {}  # roughly, the error against the first points
        self.orientations: dict[int, tuple[complex, float]] = {}  # by bundle, with its variance
        if not local:
            oriented = (number for number, bundle in enumerate(graph.bundles) if bundle.oriented)
            self.orientations = dict.fromkeys(oriented, (1 + 0j, 0.0))
        self.waiting: dict[str, Placement] = {}  # points with two loci or more
        self.costs: dict[str, float] = {}  # of the placed points
        self.fixed: Mapping[str, complex] = {}
        self.relaxed_at = 0  # how many points there were when it was last adjusted

    def fork(self) -> "Approximation":
        twin = copy(self)
        twin.positions, twin.variances = dict(self.positions), dict(self.variances)
        twin.drifts, twin.waiting = dict(self.drifts), dict(self.waiting)
        twin.orientations, twin.costs = dict(self.orientations), dict(self.costs)
        return twin

    def misfits(self, names: Iterable[str]) -> dict[str, float]:
        """How badly each point fits its loci, be it placed or not. Points with few are left out."""
        return {
            name: self.costs[name] if name in self.costs else self.waiting[name].cost
            for name in names
            if name in self.costs or name in self.waiting
        }

    def begin(
        self, known: Mapping[str, complex], placed: Mapping[str, complex] | None = None
    ) -> None:
        points = {**known, **(placed or {})}
        self.fixed, self.relaxed_at = known, len(points)
        self.positions.update(points)
        self.variances.update(dict.fromkeys(points, 0.0))
        self.drifts.update(dict.fromkeys(points, 0.0))
        self._grow({other: None for name in points for other in self._news(name)})

    def complete(self, known: Mapping[str, complex], new: Mapping[str, complex]) -> None:
        """Takes all its points, found by other means, so that none is left to place."""
        self.fixed, self.positions = known, {**known, **new}

    def add(self, points: Mapping[str, complex]) -> None:
        """Takes points that were found by other means, and all that follows from them."""
        touched: dict[str, None] = {}
        for name, position in points.items():
            waiting = self.waiting.get(name)
            error = waiting.error if waiting and waiting.positions else 0.0
            self._put(name, position, error, cost_at(self.loci(name), position), touched)
        self._grow(touched)

    def _grow(self, touched: dict[str, None]) -> None:
        """Places the strongest points first, since weaker ones may yet gain from them."""
        ready: dict[str, float] = {}
        while True:
            for name in touched:
                if name not in self.positions and name in self.scope:
                    ready.pop(name, None)
                    if len(loci := self.loci(name)) >= 2:
                        placement = self.waiting[name] = place(loci)
                        if len(placement.positions) == 1:
                            ready[name] = self._drift(name, placement.error)
            if not ready:
                return
            touched, bar = {}, 2 * min(ready.values())
            if self._is_strained(ready):
                self._relax()
                touched = dict.fromkeys(self.waiting)
                continue
            for name in [name for name, drift in ready.items() if drift <= bar]:
                if name not in touched:
                    (position,), error, cost, *_ = self.waiting[name]
                    self._put(name, position, error, cost, touched)
                    del ready[name]

    def _is_strained(self, ready: Iterable[str]) -> bool:
        due = len(self.positions) > 1.2 * self.relaxed_at + _FEWEST_RELAXED
        return due and any(self.waiting[name].strain > _STRAINED for name in ready)

    def _relax(self) -> None:
        """Adjusts what is placed. In a wide net, errors would otherwise grow by a factor a step."""
        self.relaxed_at = len(self.positions)
        observations = [
            each
            for each in self.graph.observations
            if all(name in self.positions for name in each.names)
            and (each.kind != AZIMUTH or not self.local)
            and (each.kind != DISTANCE or self.scaled)
        ]
        start = {name: at for name, at in self.positions.items() if name not in self.fixed}
        adjust, task = Adjuster(self.fixed, 0.0), Task(observations, start)
        sound = [
            o
            for o, off in zip(observations, adjust.misclosures(task), strict=True)
            if off < _ASTRAY
        ]
        held = {name: start[name] for name in new_names(sound, self.fixed)}
        for fit in adjust([Task(sound, held)] if held else []):
            if fit.converged:
                self.positions.update(fit.positions)
        for number in self.orientations:
            bundle = self.graph.bundles[number]
            if bundle.at in self.positions and (self.local or not bundle.oriented):
                self._orient(number)

    def _drift(self, name: str, error: float) -> float:
        drifts = [self.drifts[n] for n in self.graph.neighbours(name) if n in self.drifts]
        return hypot(error, sum(drifts) / max(len(drifts), 1))

    def _put(
        self, name: str, position: complex, error: float, cost: float, touched: dict[str, None]
    ) -> None:
        self.drifts[name] = self._drift(name, error)
        self.positions[name], self.variances[name] = position, error * error
        self.costs[name] = cost
        self.waiting.pop(name, None)
        touched.update(dict.fromkeys(self._news(name)))

    def _news(self, name: str) -> list[str]:
        """Orients what a placed point can orient, and lists the points that gain a locus."""
        graph = self.graph
        gainers = list(graph.lengths[name])
        for number in graph.own[name]:
            if number in self.orientations or self._orient(number):
                gainers += graph.bundles[number].sights
        for number in graph.seen_in[name]:
            bundle = graph.bundles[number]
            if bundle.at not in self.positions:
                gainers.append(bundle.at)
            elif number not in self.orientations and self._orient(number):
                gainers += bundle.sights
        return gainers

    def _orient(self, number: int) -> bool:
        """By the placed target that agrees best with the others."""
        at, sights, _ = self.graph.bundles[number]
        options = []
        for target in _spread([name for name in sights if name in self.positions]):
            line = self.positions[target] - self.positions[at]
            point_variance = (self.variances[at] + self.variances[target]) / (norm(line) + TINY)
            options.append(
                (phase(line) - sights[target].reading, sights[target].variance + point_variance)
            )
        if not options:
            return False
        zero, variance = min(
            options,
            key=lambda option: (
                sum(abs(turn(option[0]) - turn(other)) for other, _ in options) + option[1] ** 0.5
            ),
        )
        self.orientations[number] = turn(zero), variance
        return True

    def loci(self, name: str) -> list[Locus]:
        graph, positions, variances = self.graph, self.positions, self.variances
        rays, arcs = [], []
        for number in graph.seen_in[name]:
            at, sights, _ = graph.bundles[number]
            if at in positions and number in self.orientations:
                rays.append(self._ray(at, number, sights[name].reading, sights[name].variance, 1))
        for number in graph.own[name]:
            sights = graph.bundles[number].sights
            seen = _spread([target for target in sights if target in positions])
            if number in self.orientations:
                rays += [self._ray(target, number, *sights[target][:2], -1) for target in seen]
                continue
            chords = zip(seen, seen[1:] + seen[:1] * (len(seen) > 2), strict=False)
            for one, other in chords:
                angle = turn(sights[other].reading - sights[one].reading)
                variance = sights[one].variance + sights[other].variance
                ends = positions[one], positions[other]
                arcs.append(Arc(*ends, angle, variance, variances[one], variances[other]))
        rings = [
            Ring(positions[other], distance.value, distance.sigma**2, variances[other])
            for other, distance in graph.lengths[name].items()
            if other in positions and self.scaled
        ]
        return [*_spread(rays), *_spread(rings), *arcs]

    def _ray(self, start: str, number: int, reading: float, variance: float, way: int) -> Ray:
        zero, orientation_variance = self.orientations[number]
        heading = way * zero * turn(reading)
        # An angle's backsight is the zero of its bundle, and has its variance on the other sight.
        return Ray(
            self.positions[start],
            heading,
            variance or orientation_variance,
            orientation_variance,
            self.variances[start],
        )

    def unplaced(self, names: Iterable[str]) -> list[str]:
        return [name for name in names if name not in self.positions and name in self.scope]

    def clusters(self, names: Collection[str]) -> list[list[str]]:
        """The unplaced among ``names``, in groups that can tell each other nothing."""
        graph, left = self.graph, dict.fromkeys(self.unplaced(names))
        groups, used = [], set(self.orientations)
        for seed in list(left):
            if seed not in left:
                continue
            del left[seed]
            groups.append(group := [seed])
            for name in group:
                linked = list(graph.neighbours(name))
                for number in graph.seen_in[name]:
                    if number not in used:
                        used.add(number)
                        linked += graph.bundles[number].sights
                for other in linked:
                    if other in left:
                        del left[other]
                        group.append(other)
        return groups


def _spread(items: Sequence[_Item]) -> list[_Item]:
    if len(items) <= _MOST_LOCI:
        return list(items)
    return [items[index * len(items) // _MOST_LOCI] for index in range(_MOST_LOCI)]
