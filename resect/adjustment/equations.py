"""The observation equations of many independent networks, side by side in arrays."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ..model.survey import ANGLE, DIRECTION, DISTANCE, Observation
from ..model.ties import Node
from ..values.plane import TINY, bearing_gradient, wrapped

Floats: TypeAlias = NDArray[np.float64]
Complexes: TypeAlias = NDArray[np.complex128]
Indices: TypeAlias = NDArray[np.intp]


class Task(NamedTuple):
    """One network to adjust."""

    observations: Sequence[Observation]
    start: Mapping[str, complex]  # of its new points
    excluded: Sequence[int] = ()  # observations that get a residual but no weight


class Linear(NamedTuple):
    """The equations at one set of coordinates."""

    gradients: Complexes  # (observations, 3): by each of an observation's nodes
    residuals: Floats
    sigmas: Floats
    lengths: Floats  # (observations, 3): the sight that each node lies on


class Equations:
    """A node is a point or a setup's orientation, which uses only the real part of its value.

    Each observation has three: station, target, and its backsight, its orientation or node 0.
    """

    def __init__(
        self, tasks: Sequence[Task], known: Mapping[str, complex], centring: float
    ) -> None:
        self.centring = centring
        self.indices: list[dict[Node, int]] = []
        values, widths, rows = [0j], [0], []
        for task in tasks:
            index: dict[Node, int] = {}
            for kind, at, to, _, _, setup, _, _, back in task.observations:
                for node in (at, to, setup if kind == DIRECTION else back):
                    if node is not None and node not in index:
                        index[node] = len(values)
                        if isinstance(node, int):
                            values.append(0j)
                            widths.append(1)
                        else:
                            values.append(task.start[node] if node in task.start else known[node])
                            widths.append(2 * (node in task.start))
                    rows.append(0 if node is None else index[node])
            self.indices.append(index)
        self.values: Complexes = np.array(values)
        self.widths: Indices = np.array(widths)  # how many unknowns a node has
        self.nodes: Indices = np.array(rows).reshape(-1, 3)

        numbers = np.arange(len(tasks))
        counts = [len(task.observations) for task in tasks]
        self.task_of_row = np.repeat(numbers, counts)
        self.task_of_node = np.append(0, np.repeat(numbers, list(map(len, self.indices))))
        self.first_rows = np.cumsum([0, *counts])
        self.active = np.ones(len(self.nodes), bool)
        for first, task in zip(self.first_rows.tolist(), tasks, strict=False):
            for excluded in task.excluded:
                self.active[first + excluded] = False

        everything = [observation for task in tasks for observation in task.observations]
        kinds = np.array([observation.kind for observation in everything])
        self.is_direction, self.is_angle = kinds == DIRECTION, kinds == ANGLE
        self.is_distance = kinds == DISTANCE
        self.measured = np.array([observation.value for observation in everything])
        self.stated = np.array([observation.sigma for observation in everything])
        self._orient()

    def _orient(self) -> None:
        chosen = self.is_direction & self.active
        sums = np.zeros(len(self.values), complex)
        np.add.at(sums, self.nodes[chosen, 2], np.exp(1j * self.linearise().residuals[chosen]))
        self.values += np.angle(sums)

    def linearise(self) -> Linear:
        at, to, third = self.values[self.nodes].T
        fore, back = to - at, third - at
        length = abs(fore) + TINY
        back_length = np.where(self.is_angle, abs(back) + TINY, length)
        by_target = np.where(self.is_distance, fore / length, bearing_gradient(fore))
        by_back = np.where(self.is_angle, -bearing_gradient(back), 0)
        zero = np.where(self.is_angle, np.angle(back), third.real)
        residuals = np.where(
            self.is_distance, length - self.measured, wrapped(np.angle(fore) - zero - self.measured)
        )
        lateral = np.where(self.is_distance, 1, length**-2 + self.is_angle * back_length**-2)
        return Linear(
            np.stack([-by_target - by_back, by_target, by_back - self.is_direction], axis=1),
            residuals,
            np.sqrt(self.stated**2 + self.centring**2 * lateral),
            np.stack([length, length, back_length], axis=1),
        )

    def weights(self, linear: Linear) -> Floats:
        """The factors that give every equation unit variance."""
        weights: Floats = self.active / linear.sigmas
        return weights
