"""Normal equations of large networks: sparse, and factorised as L D Lᵀ by SciPy."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from ..values.vectors import Floats, Indices
from .selected_inverse import SelectedInverse, Supernodes
from .unknowns import HELD, Unknowns
from .weights import RowBlock

_RIDGE = 1e-13  # of the diagonal: what a singular network leaves free gets a huge variance


def factorised(matrix: Any, ordering: str = "MMD_AT_PLUS_A") -> Any:
    """Returns SciPy's factors of a positive definite matrix. With no pivoting, U is D Lᵀ."""
    options = {"SymmetricMode": True, "Equil": False}
    return splu(matrix.tocsc(), ordering, diag_pivot_thresh=0.0, options=options)


def _rows(block: RowBlock, renumbered: Indices, count: int) -> Any:
    columns = np.broadcast_to(block.columns[:, None, :], block.values.shape)
    columns, free = columns.reshape(-1, columns.shape[2]), columns != HELD
    ends = np.append(0, np.cumsum(free.sum(axis=2)))
    entries = np.nan_to_num(block.values[free]), renumbered[columns[free.reshape(columns.shape)]]
    return sparse.csr_array((*entries, ends), shape=(len(columns), count))


class Sparse:
    """The order of elimination and the factor's structure, found once from the points alone."""

    reusable = True  # a factorisation serves until the network has changed its shape

    def __init__(self, unknowns: Unknowns, blocks: Sequence[RowBlock]) -> None:
        groups = unknowns.groups()
        count = int(groups.max()) + 1
        ones = (
            RowBlock(each.columns, np.ones((len(each.columns), 1, each.columns.shape[1])))
            for each in blocks
        )
        touching = sparse.vstack([_rows(each, groups, count) for each in ones])
        links = (touching.T @ touching).tocsc()
        # SciPy drops a factor's zeros. In that of this Laplacian, no entry cancels to zero.
        links.data[:] = -1.0
        factor = factorised(links + sparse.diags_array(np.diff(links.indptr) + 1e-9))
        order = np.argsort(factor.perm_c[groups], kind="stable")
        self.ranks = np.argsort(order)  # of each unknown in the elimination
        self.pattern, self.widths = factor.L, np.bincount(factor.perm_c[groups])

    def factorise(self, blocks: Sequence[RowBlock]) -> "_Normals":
        count = len(self.ranks)
        design = sparse.vstack([_rows(each, self.ranks, count) for each in blocks])
        matrix = design.T @ design
        for ridge in (0.0, _RIDGE):
            try:
                diagonal = sparse.diags_array(ridge * matrix.diagonal() + 1e-30)
                factor = factorised(matrix + diagonal, "NATURAL")
            except RuntimeError:
                continue
            if (factor.perm_r == np.arange(count)).all():  # or else a pivot was zero
                return _Normals(self, factor)
        return _Normals(self, factorised(sparse.diags_array(np.full(count, 1e-30)), "NATURAL"))


class _Normals:
    def __init__(self, layout: Sparse, factor: Any) -> None:
        self.layout, self.factor = layout, factor
        self.selected: SelectedInverse | None = None

    def solve(self, right: Floats) -> Floats:
        ordered = np.empty(right.shape)
        ordered[self.layout.ranks] = right
        solution: Floats = self.factor.solve(ordered)[self.layout.ranks]
        return solution

    def inverse(self, first: Indices, second: Indices) -> Floats:
        layout = self.layout
        if self.selected is None:
            supernodes = Supernodes(layout.pattern, layout.widths)
            self.selected = SelectedInverse(supernodes, self.factor.L, self.factor.U.diagonal())
        return self.selected.at(layout.ranks[first], layout.ranks[second])
