"""Gives the equations unit variance: row by row, and cluster by cluster where they correlate."""

from typing import NamedTuple, Protocol

import numpy as np

from ..model.observations import Cluster
from ..values.vectors import Floats, Indices
from .equations import Equations, Linear
from .unknowns import HELD

UNCONTROLLED = 1e-3  # below this redundancy number, even a gross error hardly shows

LOCAL_RISK = 0.005  # of the test of standardised residuals, shared among a network's observations


class RowBlock(NamedTuple):
    """Groups of weighted rows. Those of one group have their unknowns in common."""

    columns: Indices  # (groups, k)
    values: Floats  # (groups, rows, k)


class Normals(Protocol):
    """Factorised normal equations, whether dense or sparse."""

    def solve(self, right: Floats) -> Floats: ...

    def inverse(self, first: Indices, second: Indices) -> Floats:
        """Its entries for pairs of unknowns that some group of rows has in common."""


class Statistics(NamedTuple):
    """What the tests need of each observation."""

    redundancies: Floats
    standardised: Floats  # NaN where nothing controls the observation
    errors: Floats  # by how much it is too large, if it alone is wrong
    detectable: Floats  # the standard deviation of that estimate


def cluster_rows(equations: Equations) -> list[tuple[Indices, Floats]]:
    """Returns the active rows of each cluster, with their correlations."""
    found: dict[tuple[int, Cluster], list[tuple[int, int]]] = {}
    if any(clusters := equations.unknowns.fields["cluster"]):
        for row in np.flatnonzero(equations.active).tolist():
            if own := clusters[row]:
                task = int(equations.unknowns.task_of_row[row])
                found.setdefault((task, own[0]), []).append((row, own[1]))
    return [
        (rows, np.asarray(cluster.correlations)[np.ix_(places, places)])
        for (_, cluster), pairs in found.items()
        for rows, places in [np.array(pairs).T]
    ]


class Weighted:
    """The linearised equations, divided by their standard deviations."""

    def __init__(
        self, equations: Equations, linear: Linear, clusters: list[tuple[Indices, Floats]]
    ) -> None:
        self.count, self.columns = equations.unknowns.count, equations.columns
        self.cells = (self.columns % (self.count + 1)).ravel()
        self.factors = equations.active / linear.sigmas
        self.clusters: list[tuple[Indices, Floats]] = []  # rows, and the matrix that whitens them
        self.blocks = []
        for rows, correlations in clusters:
            stated = equations.stated[rows]
            covariance = correlations * np.outer(stated, stated)
            np.fill_diagonal(covariance, linear.sigmas[rows] ** 2)  # with the centring
            whitening = np.linalg.inv(np.linalg.cholesky(np.nan_to_num(covariance)))
            columns, places = np.unique(self.columns[rows], return_inverse=True)
            design = np.zeros((len(rows), len(columns)))
            cells = np.arange(len(rows))[:, None], places.reshape(len(rows), -1)
            np.add.at(design, cells, linear.gradients[rows])
            self.clusters.append((rows, whitening))
            self.blocks.append(RowBlock(columns[None], (whitening @ design)[None]))
            self.factors[rows] = 0.0
        self.rows = linear.gradients * self.factors[:, None]
        self.blocks.append(RowBlock(self.columns, self.rows[:, None, :]))

    def whiten(self, misses: Floats) -> Floats:
        whitened = misses * self.factors
        for rows, whitening in self.clusters:
            whitened[rows] = whitening @ misses[rows]
        return whitened

    def right_side(self, whitened: Floats) -> Floats:
        right = np.zeros(self.count + 1)  # the last takes what is held
        right += np.bincount(self.cells, (self.rows * whitened[:, None]).ravel(), len(right))
        for (rows, _), (columns, values) in zip(self.clusters, self.blocks, strict=False):
            right[columns[0]] += whitened[rows] @ values[0]
        return right[:HELD]

    def statistics(self, normals: Normals, whitened: Floats) -> Statistics:
        """Baarda's w is (P v) / √(P Qᵥᵥ P), which holds under correlation too."""
        self.own_shifts = np.zeros(self.rows.shape)  # of a row's unknowns, by an error of 1 σ in it
        for one, first in enumerate(self.columns.T):
            for other, second in enumerate(self.columns.T[: one + 1]):
                rows = np.flatnonzero(self.rows[:, one] * self.rows[:, other])
                entries = normals.inverse(first[rows], second[rows])
                self.own_shifts[rows, one] += entries * self.rows[rows, other]
                if one != other:
                    self.own_shifts[rows, other] += entries * self.rows[rows, one]
        redundancies = (1 - (self.own_shifts * self.rows).sum(axis=1)).clip(0, 1)
        pulls, own = whitened * self.factors, self.factors**2
        variances = redundancies * own
        for (rows, whitening), (columns, values) in zip(self.clusters, self.blocks, strict=False):
            free = columns[0] != HELD
            design, pairs = values[0][:, free], np.meshgrid(columns[0, free], columns[0, free])
            inverse = normals.inverse(*(each.ravel() for each in pairs)).reshape(pairs[0].shape)
            rest = (np.eye(len(rows)) - design @ inverse @ design.T) @ whitening
            redundancies[rows] = np.diag(np.linalg.solve(whitening, rest))
            pulls[rows], own[rows] = whitened[rows] @ whitening, (whitening**2).sum(axis=0)
            variances[rows] = (whitening * rest).sum(axis=0)
        variances = np.where((variances >= UNCONTROLLED * own) & (own > 0), variances, np.nan)
        return Statistics(redundancies, pulls / variances**0.5, -pulls / variances, variances**-0.5)
