"""Free networks: what their observations leave open, and the fit on their datum points."""

from typing import NamedTuple

import numpy as np

from ..model.task import Task
from ..values.vectors import Floats, Indices
from .equations import Equations, Linear
from .weights import Normals, RowBlock, Weighted

_UNSEEN = 1e-9  # of a motion's size: what it may change an observation by, and count as free


class FreeDatum(NamedTuple):
    """The solution is pinned at a few unknowns, and then moved by Baarda's S-transformation."""

    columns: slice  # the network's unknowns
    motions: Floats  # (unknowns, defect)
    fitting: Floats  # (defect, unknowns): the motion that a shift of the datum points holds
    offsets: Floats  # of the datum points from their given coordinates

    @property
    def defect(self) -> int:
        return len(self.fitting)

    def pins(self, weighted: Weighted) -> RowBlock:
        """Rows that hold as many unknowns as there are motions, at their best leverage."""
        rest, chosen = self.motions.copy(), []
        for _ in range(self.defect):
            chosen.append(row := int(np.argmax((rest**2).sum(axis=1))))
            rest -= np.outer(rest @ rest[row], rest[row]) / (rest[row] @ rest[row])
        columns = self.columns.start + np.array(chosen)
        weights = [
            sum(
                ((each.values**2).sum(axis=1) * (each.columns == at)).sum()
                for each in weighted.blocks
            )
            for at in columns
        ]
        return RowBlock(columns[:, None], np.maximum(weights, 1.0)[:, None, None] ** 0.5)

    def fit(self, shifts: Floats, to_given: bool = True) -> None:
        own = shifts[self.columns]
        own -= self.motions @ (self.fitting @ (own + self.offsets * to_given))


def free_datum(equations: Equations, linear: Linear, task: Task, number: int) -> FreeDatum | None:
    """Returns what the observations leave free and the datum points settle, or None if nothing."""
    unknowns = equations.unknowns
    own = unknowns.task_of_node == number
    first = int(unknowns.sizes[:number].sum())
    columns = slice(first, first + int(unknowns.sizes[number]))
    candidates = _motions(unknowns.values[own], unknowns.is_setup[own])[unknowns.free[own]]
    if not len(candidates) or not np.isfinite(candidates).all():
        return None
    basis, sizes, _ = np.linalg.svd(candidates, full_matrices=False)
    basis = basis[:, sizes > _UNSEEN * sizes[0]]

    rows = np.arange(*unknowns.first_rows[number : number + 2])
    rows = rows[equations.active[rows]]
    gradients, local = linear.gradients[rows], np.maximum(equations.columns[rows] - first, 0)
    metric = np.where(equations.angular[rows], linear.lengths[rows, 0], 1.0)
    effects = np.nan_to_num(np.einsum("rk,rkm->rm", gradients * metric[:, None], basis[local]))
    padded = np.vstack([effects, np.zeros((basis.shape[1],) * 2)])
    _, sizes, ways = np.linalg.svd(padded, full_matrices=False)
    motions = basis @ ways[sizes < _UNSEEN].T

    chosen, offsets = np.zeros(len(basis), bool), np.zeros(len(basis))
    for (name, axis), given in task.datum.items():
        if (node := unknowns.indices[number].get(name)) and unknowns.free[node, axis]:
            column = unknowns.columns[node, axis] - first
            chosen[column], offsets[column] = True, unknowns.values[node, axis] - given
    if (
        not motions.size
        or np.linalg.matrix_rank(motions * chosen[:, None], 1e-9) < motions.shape[1]
    ):
        return None
    return FreeDatum(columns, motions, np.linalg.pinv(motions * chosen[:, None]), offsets)


def _motions(values: Floats, is_setup: np.typing.NDArray[np.bool_]) -> Floats:
    """(nodes, 3, motions): three shifts, three turns, and the scales of plane and height."""
    points = values[~is_setup & values.any(axis=1)]
    centred = values - (points.mean(axis=0) if len(points) else 0.0)
    size = max(float(np.ptp(points, axis=0).max()) if len(points) else 0.0, 1.0)
    x, y, z = centred.T / size
    o, i = np.zeros(len(values)), np.ones(len(values))
    motions = np.array(
        [(i, o, o), (o, i, o), (o, o, i), (-y, x, o), (z, o, -x), (o, z, -y), (x, y, o), (o, o, z)]
    ).transpose(2, 1, 0)
    motions[is_setup] = 0.0
    motions[is_setup, 0, 3] = 1 / size
    return motions


class Covariances:
    """The entries of the normal equations' inverse, in the networks' own datums."""

    def __init__(self, normals: Normals, datums: list[FreeDatum], count: int) -> None:
        self.normals, self.datums = normals, datums
        shape = count, max((each.defect for each in datums), default=0)
        self.motions, fitting = np.zeros(shape), np.zeros(shape)
        for each in datums:
            self.motions[each.columns, : each.defect] = each.motions
            fitting[each.columns, : each.defect] = each.fitting.T
        # S Q Sᵀ = Q − G Cᵀ − C Gᵀ, with S = I − G H and C = Q Hᵀ − G H Q Hᵀ / 2.
        self.coupling = normals.solve(fitting) if datums else fitting
        for each in datums:
            own = self.coupling[each.columns, : each.defect]
            own -= each.motions @ (each.fitting @ own) / 2

    def at(self, first: Indices, second: Indices) -> Floats:
        entries = self.normals.inverse(first, second)
        for one, other in ((first, second), (second, first)) if self.datums else ():
            entries = entries - (self.motions[one] * self.coupling[other]).sum(axis=1)
        return entries

    def shifts(self, right: Floats) -> Floats:
        shifts = self.normals.solve(right)
        for each in self.datums:
            each.fit(shifts, to_given=False)
        return shifts
