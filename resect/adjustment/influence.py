"""How errors reach the adjusted points, through the weights that gave their coordinates."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..model.deviations import Widening
from ..model.kinds import EAST, HEIGHT, NORTH
from ..model.observations import Observation
from ..model.task import Task
from ..values.vectors import Floats
from .datum import Covariances
from .least_squares import Adjuster, GaussNewton, batches
from .unknowns import HELD
from .weights import Weighted

_AXES = {NORTH: 0, EAST: 1, HEIGHT: 2}
_UNMOVED = 1e-5  # metres
_NUDGE = 0.003  # of a variance: so small a change has a linear effect on the covariances


class Moves(NamedTuple):
    """How far points move in the plane and in height. Those that stay are left out."""

    plane: dict[str, float]
    height: dict[str, float]

    def add(self, other: "Moves") -> None:
        """Keeps the larger of both moves for each point."""
        for own, more in zip(self, other, strict=True):
            own.update((name, size) for name, size in more.items() if size > own.get(name, 0.0))


class Spread(NamedTuple):
    """What wider deviations add to a point's covariance."""

    variance: float
    pseudovariance: complex
    of_height: float


class Influence:
    """Carries errors of the observations and of the known points through finished adjustments."""

    def __init__(self, adjuster: Adjuster, tasks: Sequence[Task]) -> None:
        self._batches = [
            _Batch(adjuster, [tasks[number] for number in numbers], is_sparse)
            for numbers, is_sparse in batches(tasks)
        ]

    def moves(self, errors: Mapping[Observation, float]) -> Moves:
        """Returns the effect of errors. One in a coordinate is one in its point's list."""
        found, names = Moves({}, {}), {each.at for each in errors}
        with np.errstate(all="ignore"):
            for batch in self._batches:
                if not names.isdisjoint(batch.names):
                    found.add(batch.moves(errors))
        return found

    def spreads(self, widening: Widening, of_stated: bool = False) -> dict[str, Spread]:
        """Returns what each point's covariance gains if the widened deviations are true."""
        with np.errstate(all="ignore"):
            spreads = (batch.spreads(widening, of_stated) for batch in self._batches)
            return {name: each for own in spreads for name, each in own.items()}


class _Batch:
    def __init__(self, adjuster: Adjuster, tasks: Sequence[Task], is_sparse: bool) -> None:
        self.adjuster, self.tasks, self.is_sparse = adjuster, tasks, is_sparse
        self.observations = [each for task in tasks for each in task.observations]
        self.names = {name for each in self.observations for name in each.names}

    @cached_property
    def system(self) -> GaussNewton:
        return GaussNewton(self.tasks, self.adjuster.equations(self.tasks), self.is_sparse)

    @cached_property
    def solver(self) -> tuple[Weighted, Covariances]:
        return self.system.factorised(self.system.linear.sigmas)

    @cached_property
    def rows(self) -> dict[Observation, list[int]]:
        rows: dict[Observation, list[int]] = {}
        for row, each in enumerate(self.observations):
            rows.setdefault(each, []).append(row)
        return rows

    @cached_property
    def new_points(self) -> list[tuple[str, int]]:
        indices = zip(self.tasks, self.system.unknowns.indices, strict=True)
        return [(name, own[name]) for task, own in indices for name in {*task.start, *task.heights}]

    def _shifts(self, errors: Floats) -> Floats:
        weighted, covariances = self.solver
        return covariances.shifts(weighted.right_side(weighted.whiten(errors)))

    def _of_held(self, moved: Floats) -> Floats:
        """Returns the errors of the rows that amount to these shifts of the held coordinates."""
        unknowns, gradients = self.system.unknowns, self.system.linear.by_nodes
        errors: Floats = -np.einsum(
            "rna,rna->r", (moved * ~unknowns.free)[unknowns.nodes], gradients
        )
        return errors

    def moves(self, errors: Mapping[Observation, float]) -> Moves:
        unknowns = self.system.unknowns
        of_rows, listed = np.zeros(len(self.observations)), np.zeros(unknowns.values.shape)
        for each, size in errors.items():
            if rows := self.rows.get(each):
                of_rows[rows] = size
            elif each.kind in _AXES and each.at in self.names:
                nodes = [index[each.at] for index in unknowns.indices if each.at in index]
                listed[nodes, _AXES[each.kind]] = size
        shifts = self._shifts(of_rows + self._of_held(listed))
        for datum in self.solver[1].datums:  # a free network follows its known points
            shifts[datum.columns] += (
                datum.motions @ datum.fitting @ listed[unknowns.free][datum.columns]
            )
        by_node = unknowns.by_node(shifts)
        sizes = np.hypot(by_node[:, 0], by_node[:, 1]).tolist(), abs(by_node[:, 2]).tolist()
        return Moves._make(
            {name: own[node] for name, node in self.new_points if own[node] > _UNMOVED}
            for own in sizes
        )

    def spreads(self, widening: Widening, of_stated: bool) -> dict[str, Spread]:
        system, linear = self.system, self.system.linear
        rows = (each._replace(assumed=True) if of_stated else each for each in self.observations)
        factors = np.array(list(map(widening.factor, rows)))
        added = (
            factors**2 - 1
        ) * system.equations.stated**2 + widening.centring**2 * linear.lateral
        added += widening.sigma_control**2 * np.array([e.kind in _AXES for e in self.observations])
        entries = self._covariances(self.solver[1])
        if growth := (added / linear.sigmas**2).max():
            # At the best weights, the covariances grow to first order as if the weights stayed.
            share = _NUDGE / growth
            _, nudged = system.factorised((linear.sigmas**2 + share * added) ** 0.5)
            entries = (self._covariances(nudged) - entries) / share
        else:
            entries[:] = 0.0
        for x, y, z in self._of_known_points() if widening.sigma_control else ():
            entries += widening.sigma_control**2 * np.array([x * x, y * y, z * z, x * y])
        xx, yy, zz, xy = np.nan_to_num(entries).tolist()
        return {
            name: Spread(xx[at] + yy[at], complex(xx[at] - yy[at], 2 * xy[at]), zz[at])
            for name, at in self.new_points
        }

    def _covariances(self, covariances: Covariances) -> Floats:
        """Returns xx, yy, zz and xy of each node."""
        columns = self.system.unknowns.columns
        entries = np.zeros((4, len(columns)))
        for row, pair in enumerate(([0, 0], [1, 1], [2, 2], [0, 1])):
            free = (columns[:, pair] != HELD).all(axis=1)
            entries[row, free] = covariances.at(*columns[free][:, pair].T)
        return entries

    def _of_known_points(self) -> Iterator[Floats]:
        """Yields the shifts by an error of 1 m in one held coordinate of every network at once."""
        unknowns = self.system.unknowns
        used = np.zeros(unknowns.values.shape)
        np.add.at(used, unknowns.nodes, abs(self.system.linear.by_nodes))
        held = (used > 0) & ~unknowns.free & ~unknowns.is_setup[:, None]
        nodes, axes = np.nonzero(held[1:])
        owners = unknowns.task_of_node[nodes + 1]
        ranks = np.arange(len(nodes)) - np.searchsorted(owners, owners)
        for rank in range(int(ranks.max(initial=-1)) + 1):
            moved = np.zeros(held.shape)
            moved[nodes[ranks == rank] + 1, axes[ranks == rank]] = 1.0
            yield unknowns.by_node(self._shifts(self._of_held(moved))).T
