"""The unknowns of many independent networks, side by side in arrays."""

from collections.abc import Mapping, Sequence
from itertools import count
from typing import Any

import numpy as np

from ..model.kinds import COORDINATE_KINDS, DIRECTION
from ..model.observations import Observation
from ..model.task import Task
from ..model.ties import Node
from ..values.vectors import Complexes, Flags, Floats, Indices

HELD = -1  # as the column of what is no unknown


class Unknowns:
    """A node is a point with north, east and height, or a setup with its orientation first.

    Each observation has three: station, target, and its backsight or its setup. Node 0 is held
    at the origin, and stands in where it has fewer.
    """

    def __init__(
        self, tasks: Sequence[Task], known: Mapping[str, complex], levels: Mapping[str, float]
    ) -> None:
        self.indices: list[dict[Node, int]] = []
        everything = [observation for task in tasks for observation in task.observations]
        self.fields: dict[str, Sequence[Any]] = dict(
            zip(Observation._fields, zip(*everything, strict=True), strict=True)
        )
        kinds, stations, targets = (self.fields[name] for name in ("kind", "at", "to"))
        thirds = [
            setup if kind == DIRECTION else back
            for kind, setup, back in zip(
                kinds, self.fields["setup"], self.fields["back"], strict=True
            )
        ]
        self.first_rows = np.cumsum([0, *(len(task.observations) for task in tasks)])
        ends: tuple[list[int], ...] = [], [], []
        nodes = [(0j, 0.0, False, False, False)]
        bounds = self.first_rows.tolist()
        for task, start, end in zip(tasks, bounds, bounds[1:], strict=False):
            own = stations[start:end], targets[start:end], thirds[start:end]
            names = dict.fromkeys([*own[0], *own[1], *own[2]])
            names.pop(None, None)
            index: dict[Any, int] = dict(zip(names, count(len(nodes))))
            nodes += [_node(name, task, known, levels) for name in names]
            for column, keys in zip(ends, own, strict=True):
                column += [index.get(key, 0) for key in keys]
            self.indices.append(index)
        self.nodes: Indices = np.array(ends).T
        if not set(COORDINATE_KINDS).isdisjoint(kinds):
            self.nodes[self.nodes[:, 0] == self.nodes[:, 1], 0] = 0

        positions, heights, *free = map(np.array, zip(*nodes, strict=True))
        self.values: Floats = np.stack([positions.real, positions.imag, heights], axis=1)
        self.free: Flags = np.stack(free, axis=1)
        self.count = int(self.free.sum())
        self.columns: Indices = np.where(self.free, np.cumsum(self.free).reshape(-1, 3) - 1, HELD)
        self.is_setup: Flags = self.free[:, 0] & ~self.free[:, 1]

        numbers = np.arange(len(tasks))
        self.task_of_row = np.repeat(numbers, np.diff(self.first_rows))
        self.task_of_node = np.append(0, np.repeat(numbers, list(map(len, self.indices))))
        self.first_nodes = np.searchsorted(self.task_of_node, numbers)
        self.sizes: Indices = np.add.reduceat(self.free.sum(axis=1), self.first_nodes)

    @property
    def positions(self) -> Complexes:
        positions: Complexes = self.values[:, 0] + 1j * self.values[:, 1]
        return positions

    def by_node(self, vector: Floats) -> Floats:
        """A value for each unknown, as (nodes, 3) with zeros for what is held."""
        spread: Floats = np.append(vector, 0.0)[self.columns]
        return spread

    def groups(self) -> Indices:
        """For each unknown a number that it shares with those that have the same neighbours."""
        owner = np.arange(len(self.free))
        at, third = self.nodes[self.is_setup[self.nodes[:, 2]]][:, [0, 2]].T
        # A station's only setup goes with it.
        setups = np.bincount(at[np.unique(third, return_index=True)[1]], minlength=len(owner))
        owner[third] = np.where(setups[at] == 1, at, third)
        return np.unique(np.broadcast_to(owner[:, None], self.free.shape)[self.free], False, True)[
            1
        ]


def _node(
    name: Node, task: Task, known: Mapping[str, complex], levels: Mapping[str, float]
) -> tuple[complex, float, bool, bool, bool]:
    if not isinstance(name, str):
        return 0j, 0.0, True, False, False
    moves, rises = name in task.start, name in task.heights
    return (
        task.start[name] if moves else known.get(name, 0j),
        task.heights[name] if rises else levels.get(name, 0.0),
        moves,
        moves,
        rises,
    )
