"""Normal equations, kept small by eliminating leaves.

Leaves are nodes with few observations, no two of which share one: detail points, mostly. Each is
eliminated on its own, and only the rest of a network, its core, forms a dense matrix.
"""

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..values.plane import TINY
from .equations import Complexes, Equations, Floats, Indices

_MOST_LEAF_ROWS = 16


class _Group(NamedTuple):
    """Leaves with equally many observations. Observations with no leaf are those of node 0."""

    leaves: Indices  # (leaves,)
    rows: Indices  # (leaves, k)
    cells: Indices  # (leaves, 6k, 6k): where the products of their core coefficients belong


class Layout:
    """Which nodes are leaves, and where the others' unknowns stand in the cores."""

    def __init__(self, equations: Equations) -> None:
        nodes = equations.nodes
        self.is_leaf = _choose_leaves(equations)
        self.widths = equations.widths
        core_widths = np.where(self.is_leaf, 0, self.widths)
        self.in_core = core_widths > 0
        task = equations.task_of_node
        used = np.bincount(task, core_widths).astype(np.intp)
        sizes = np.maximum(used, 1)
        before = np.cumsum(core_widths) - core_widths - (np.cumsum(used) - used)[task]
        first = np.where(self.in_core, before, 0)
        columns = np.stack([first, first + (core_widths == 2)], axis=1)

        # Cores of one size lie next to each other, to be solved as one stack.
        order = np.argsort(sizes, kind="stable")
        starts, corners = np.empty_like(sizes), np.empty_like(sizes)
        starts[order] = np.cumsum(sizes[order]) - sizes[order]
        corners[order] = np.cumsum(sizes[order] ** 2) - sizes[order] ** 2
        self.stacks = np.transpose(np.unique(sizes, return_counts=True)).tolist()
        self.unknowns, self.cells = int(sizes.sum()), int((sizes**2).sum())

        def cells(tasks: Indices, local: Indices) -> Indices:
            size, corner = sizes[tasks, None, None], corners[tasks, None, None]
            return corner + local[:, :, None] * size + local[:, None, :]

        self.node_slots = starts[task, None] + columns
        self.node_cells = cells(task, columns)
        row_columns = columns[nodes].reshape(-1, 6)
        self.row_slots = starts[equations.task_of_row, None] + row_columns
        self.core_mask, self.leaf_mask = self.in_core[nodes], self.is_leaf[nodes]
        self.groups = [
            _Group(
                leaves,
                rows,
                cells(equations.task_of_row[rows[:, 0]], row_columns[rows].reshape(len(rows), -1)),
            )
            for leaves, rows in _by_size((nodes * self.leaf_mask).sum(axis=1))
        ]

    def matrices(self, flat: Floats) -> Iterator[Floats]:
        corner = 0
        for size, count in self.stacks:
            yield flat[corner : corner + count * size**2].reshape(count, size, size)
            corner += count * size**2


def _choose_leaves(equations: Equations) -> NDArray[np.bool_]:
    nodes, widths = equations.nodes.ravel(), equations.widths
    counts = np.bincount(nodes, minlength=len(widths))
    rows = (np.argsort(nodes, kind="stable") // 3).tolist()
    ends = np.cumsum(counts)
    fit = np.flatnonzero((widths > 0) & (counts <= _MOST_LEAF_ROWS))
    fit = fit[np.argsort(counts[fit] / widths[fit], kind="stable")]
    is_leaf = np.zeros(len(widths), bool)
    taken: set[int] = set()
    for node, end, count in np.stack([fit, ends[fit], counts[fit]], axis=1).tolist():
        own = rows[end - count : end]
        if taken.isdisjoint(own):
            taken.update(own)
            is_leaf[node] = True
    return is_leaf


def _by_size(leaf_of_row: Indices) -> Iterator[tuple[Indices, Indices]]:
    order = np.argsort(leaf_of_row, kind="stable")
    owners = leaf_of_row[order]
    sizes = np.where(owners, np.bincount(owners)[owners], 1)
    for size in np.unique(sizes).tolist():
        chosen = sizes == size
        yield owners[chosen][::size], order[chosen].reshape(-1, size)


class _Elimination(NamedTuple):
    solver: Floats  # (leaves, 2, k): from a leaf's misclosures to its shift
    rest: Floats  # (leaves, k, k): the projection on what the leaf cannot absorb
    blind: NDArray[np.bool_]  # its observations leave it a free direction


def _eliminate(gradients: Complexes) -> _Elimination:
    """By Gram and Schmidt: the leaf's own normal equations would square its condition."""
    x, y = gradients.real, gradients.imag
    r_11 = np.linalg.norm(x, axis=1, keepdims=True) + TINY
    q_1 = x / r_11
    r_12 = (q_1 * y).sum(axis=1, keepdims=True)
    r_22 = np.linalg.norm(y - r_12 * q_1, axis=1, keepdims=True) + TINY
    q_2 = (y - r_12 * q_1) / r_22
    basis = np.stack([q_1, q_2], axis=1)
    return _Elimination(
        np.stack([(q_1 - r_12 * q_2 / r_22) / r_11, q_2 / r_22], axis=1),
        np.eye(x.shape[1]) - basis.transpose(0, 2, 1) @ basis,
        (r_11 * r_22 <= 1e-12 * (r_11**2 + r_12**2 + r_22**2))[:, 0],
    )


class Normals:
    """The normal equations of ``gradients``, which are weighted to unit variance."""

    def __init__(self, layout: Layout, gradients: Complexes) -> None:
        self.layout = layout
        self.core: Floats = (gradients * layout.core_mask).view(np.float64)
        of_leaf = (gradients * layout.leaf_mask).sum(axis=1)
        self.parts = [(group, _eliminate(of_leaf[group.rows])) for group in layout.groups]
        self.inverted = False
        self.flat = np.zeros(layout.cells)
        for group, (_, rest, _) in self.parts:
            a = self.core[group.rows]
            products = a[:, :, :, None, None] * (rest[:, :, None, :, None] * a[:, None, None])
            np.add.at(self.flat, group.cells.ravel(), products.ravel())
        for stack in layout.matrices(self.flat):
            diagonal = np.einsum("nii->ni", stack)
            diagonal += 1e-30

    def shifts(self, misclosures: Floats) -> Complexes:
        """What to add to each node."""
        layout = self.layout
        reduced = np.empty_like(misclosures)
        for group, (_, rest, _) in self.parts:
            reduced[group.rows] = (rest @ misclosures[group.rows, None])[:, :, 0]
        right = np.zeros(layout.unknowns)
        np.add.at(right, layout.row_slots.ravel(), (self.core * reduced[:, None]).ravel())
        start = 0
        for stack in layout.matrices(self.flat):
            side = right[start : start + stack[:, 0].size].reshape(len(stack), -1, 1)
            side[:] = stack @ side if self.inverted else _surely(np.linalg.solve, stack, side)
            start += side.size

        pairs = right[layout.node_slots] * layout.in_core[:, None]
        left = misclosures - (self.core * right[layout.row_slots]).sum(axis=1)
        for group, (solver, _, _) in self.parts:
            pairs[group.leaves] = (solver @ left[group.rows, None])[:, :, 0]
        shifts: Complexes = pairs[:, 0] + 1j * pairs[:, 1] * (layout.widths == 2)
        return shifts

    def precision(self) -> tuple[Floats, Floats]:
        """Each node's covariance (nodes, 2, 2), and each observation's redundancy number."""
        layout = self.layout
        for stack in layout.matrices(self.flat):
            stack[:] = _surely(np.linalg.inv, stack)
        self.inverted = True
        covariances = self.flat[layout.node_cells]
        redundancies = np.empty(len(self.core))
        for group, (solver, rest, blind) in self.parts:
            a = self.core[group.rows]
            inverse = self.flat[group.cells].reshape(*a.shape, *a.shape[1:])
            G = np.einsum("nia,niaj->nij", a, np.einsum("niajb,njb->niaj", inverse, a))
            redundancies[group.rows] = np.einsum("nii->ni", rest - rest @ G @ rest)
            own = solver @ (G + np.eye(a.shape[1])) @ solver.transpose(0, 2, 1)
            own[blind & (layout.widths[group.leaves] == 2)] = np.inf
            covariances[group.leaves] = own
        return covariances, redundancies


def _surely(operation: Callable[..., Floats], stack: Floats, *sides: Floats) -> Floats:
    """One singular network must not stop its neighbours. It gets NaN, and is refused later."""
    try:
        return operation(stack, *sides)
    except np.linalg.LinAlgError:
        if len(stack) == 1:
            return np.full_like(sides[0] if sides else stack, np.nan)
        halves = (slice(len(stack) // 2), slice(len(stack) // 2, None))
        return np.concatenate(
            [_surely(operation, stack[half], *(side[half] for side in sides)) for half in halves]
        )
