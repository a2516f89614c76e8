"""The entries of an inverse that lie within its matrix's factor, by Takahashi's equations.

Takahashi, Fagan and Chen (1973): with N = L D Lᵀ, the columns J of a supernode and the rows R
below them, and M = L[R, J] L[J, J]⁻¹,

    Z[R, J] = −Z[R, R] M        Z[J, J] = L[J, J]⁻ᵀ D[J]⁻¹ L[J, J]⁻¹ − Mᵀ Z[R, J]

Z[R, R] is a part of what the supernode's parent has computed.
"""

from typing import Any

import numpy as np

from ..values.vectors import Floats, Indices

_AT_ONCE = 1 << 20  # entries of the factor, which bounds the memory for their indices


def _runs(starts: Indices, lengths: Indices) -> Indices:
    """The ranges of these starts and lengths, one after the other."""
    offsets: Indices = np.repeat(starts - (np.cumsum(lengths) - lengths), lengths)
    return offsets + np.arange(len(offsets))


class Supernodes:
    """Runs of columns with the same rows below them. Each is stored as a dense panel."""

    def __init__(self, pattern: Any, widths: Indices) -> None:
        """``pattern`` is the factor's, by groups of unknowns, and ``widths`` are their sizes."""
        pattern.sort_indices()
        bounds, below = pattern.indptr.astype(np.intp), pattern.indices
        counts, groups = np.diff(bounds), np.arange(len(widths))
        parents = np.where(counts > 1, below[np.minimum(bounds[:-1] + 1, len(below) - 1)], -1)
        continued = (parents[:-1] == groups[1:]) & (counts[:-1] == counts[1:] + 1)
        heads = np.flatnonzero(np.append(True, ~continued))
        first_columns = np.cumsum(widths) - widths
        self.count = int(widths.sum())
        self.starts = first_columns[heads]
        self.widths = np.add.reduceat(widths, heads)
        self.of_column = np.repeat(np.arange(len(heads)), self.widths)
        above = parents[np.append(heads[1:], len(widths)) - 1]
        self.parents = np.where(above < 0, -1, self.of_column[first_columns[above]])

        members = below[_runs(bounds[heads], counts[heads])]
        self.heights = np.add.reduceat(widths[members], np.cumsum(counts[heads]) - counts[heads])
        self.first_rows = np.cumsum(self.heights) - self.heights
        self.corners = np.cumsum(self.heights * self.widths) - self.heights * self.widths
        rows, owners = (
            _runs(first_columns[members], widths[members]),
            np.repeat(np.arange(len(heads)), self.heights),
        )
        self.keys = owners * self.count + rows
        # Where each row stands among those of the parent.
        self.in_parent = self._places(np.maximum(self.parents[owners], 0), rows)

    def _places(self, supernodes: Indices, rows: Indices) -> Indices:
        found: Indices = np.searchsorted(self.keys, supernodes * self.count + rows)
        found -= self.first_rows[supernodes]
        return found

    def cells(self, rows: Indices, columns: Indices) -> Indices:
        """Of entries on or below the diagonal."""
        own = self.of_column[columns]
        cells: Indices = self.corners[own] + self._places(own, rows) * self.widths[own]
        cells += columns - self.starts[own]
        return cells


class SelectedInverse:
    """The covariances of unknowns that are neighbours in a sparse network."""

    def __init__(self, supernodes: Supernodes, factor: Any, pivots: Floats) -> None:
        self.supernodes = supernodes
        self.panels = np.zeros(int((supernodes.heights * supernodes.widths).sum()))
        columns = np.repeat(np.arange(supernodes.count), np.diff(factor.indptr))
        for start in range(0, len(columns), _AT_ONCE):
            part = slice(start, start + _AT_ONCE)
            self.panels[supernodes.cells(factor.indices[part], columns[part])] = factor.data[part]
        self._invert(pivots)

    def at(self, first: Indices, second: Indices) -> Floats:
        return self.panels[
            self.supernodes.cells(np.maximum(first, second), np.minimum(first, second))
        ]

    def _invert(self, pivots: Floats) -> None:
        """From the roots down, each panel of L becomes one of Z."""
        tree, panels = self.supernodes, self.panels
        self._prepare(pivots)
        children: list[list[int]] = [[] for _ in range(len(tree.widths) + 1)]
        for supernode, parent in enumerate(tree.parents.tolist()):
            children[parent].append(supernode)
        shapes = np.stack([tree.corners, tree.heights, tree.widths, tree.first_rows], 1).tolist()
        waiting = [(root, np.empty((0, 0))) for root in children[-1]]
        while waiting:
            supernode, above = waiting.pop()
            corner, height, width, first = shapes[supernode]
            panel = panels[corner : corner + height * width].reshape(height, width)
            places = tree.in_parent[first + width : first + height]
            known = above.take(places, 0).take(places, 1)
            beside = known @ panel[width:]
            panel[:width] += panel[width:].T @ beside
            panel[width:] = beside
            if children[supernode]:
                front = np.empty((height, height))
                front[:, :width], front[:width, width:], front[width:, width:] = (
                    panel,
                    beside.T,
                    known,
                )
                waiting += [(child, front) for child in children[supernode]]

    def _prepare(self, pivots: Floats) -> None:
        """Puts L⁻ᵀ D⁻¹ L⁻¹ above −M in each panel. These need no parent, so equal shapes stack."""
        tree = self.supernodes
        shapes = tree.heights * (tree.count + 1) + tree.widths
        order = np.argsort(shapes, kind="stable")
        for same in np.split(order, np.flatnonzero(np.diff(shapes[order])) + 1):
            height, width = int(tree.heights[same[0]]), int(tree.widths[same[0]])
            cells = tree.corners[same, None] + np.arange(height * width)
            stack = np.nan_to_num(self.panels[cells]).reshape(len(same), height, width)
            inverse = np.linalg.inv(stack[:, :width])
            scaled = inverse / pivots[tree.starts[same, None] + np.arange(width)][:, :, None]
            stack[:, width:] = -stack[:, width:] @ inverse
            stack[:, :width] = inverse.transpose(0, 2, 1) @ scaled
            self.panels[cells] = stack.reshape(len(same), -1)
